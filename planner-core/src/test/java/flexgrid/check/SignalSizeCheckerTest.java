package flexgrid.check;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignalSizeCheckerTest {
    private static Scenario scenario(int links, double km, int modes, double widthGHz) {
        return Sketch.scenario(
                        384,
                        Sketch.topology(Collections.nCopies(links, "A-B:" + km).toArray(String[]::new)))
                .withModes(IntStream.range(0, modes)
                        .mapToObj(i -> Mode.of("m" + i, 100, widthGHz, null).withSignal(Signal.of(5 + i / 1000.0, 12)))
                        .toList());
    }

    @Test
    void theLongestCablesAndLargeNetworksPass() {
        assertThat(ScenarioChecker.faults(scenario(1, 20_000, 20, 50))).isEmpty();
        assertThat(ScenarioChecker.faults(scenario(500, 600, 40, 50))).isEmpty();
    }

    @Test
    void metresTypedAsKmAreNamedOnlyWhereMarginsAreWorkedOut() {
        assertThat(ScenarioChecker.faults(scenario(1, 336_900, 1, 50)))
                .singleElement()
                .asString()
                .contains("A-B", "336900 km in 3,369 spans", "limit of 1,000", "not metres");
        assertThat(ScenarioChecker.faults(scenario(1, 336_900, 0, 50))).isEmpty();
    }

    @Test
    void tooManySpansInAllAreRefused() {
        assertThat(ScenarioChecker.faults(scenario(101, 100_000, 1, 150)))
                .singleElement()
                .asString()
                .contains("more than 100,000 spans");
    }

    @Test
    void manyModesOrNarrowOnesAreRefusedOnALargeNetwork() {
        for (Scenario scenario : List.of(scenario(100, 400, 1_000, 50), scenario(100, 400, 10, 6.25))) {
            assertThat(ScenarioChecker.faults(scenario))
                    .singleElement()
                    .asString()
                    .contains("400 spans", "limit of 2,000,000,000");
        }
    }
}
