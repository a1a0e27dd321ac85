package flexgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class QuickCompilerTest {
    @Test
    void onlyAShortLimitSuitsIt() {
        assertThat(QuickCompiler.suits(Duration.ofSeconds(2))).isTrue();
        assertThat(QuickCompiler.suits(Duration.ofSeconds(10))).isFalse();
        assertThat(QuickCompiler.suits(null)).isFalse();
    }

    /** The tests run on the quick compiler anyway. */
    @Test
    void javaAcceptsTheDirective() {
        assertThat(QuickCompiler.choose()).isTrue();
    }
}
