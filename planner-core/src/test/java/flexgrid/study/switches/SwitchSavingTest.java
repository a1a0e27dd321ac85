package flexgrid.study.switches;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchSavingTest {
    @ParameterizedTest
    @CsvSource({
        "9, 1, 12, 20, PAYS",
        "9, 0, 12, 8, ABOVE_NOISE",
        "9, 0, 12, 9, WITHIN_NOISE",
        "9, 0, 12, , NOISE_UNKNOWN",
        "0, 0, 12, 0, NONE_FOUND",
        "0, 0, 0, 5, DOES_NOT_PAY"
    })
    void onlyTheBoundsProveAVerdict(
            BigDecimal found, BigDecimal atLeast, BigDecimal atMost, BigDecimal noise, SwitchSaving.Verdict expected) {
        assertThat(SwitchSaving.verdict(found, atLeast, atMost, noise)).isEqualTo(expected);
    }
}
