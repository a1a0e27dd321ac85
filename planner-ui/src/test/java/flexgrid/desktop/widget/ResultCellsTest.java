package flexgrid.desktop.widget;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultCellsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "marginDb|2|2.00",
                "Loss dB|-6.6|-6.60",
                "Power dBm|-0.0|0.00",
                "gsnrDb|4.935|4.935",
                "km|1053.3|1,053.3",
                "changeGHz|50|+50"
            })
    void decibelsHaveAtLeastTwoDecimals(String column, double value, String shown) {
        assertThat(ResultCells.text(column, value)).isEqualTo(shown);
    }
}
