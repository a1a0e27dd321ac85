package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.io.report.LeaseTable;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.Topology;
import flexgrid.model.TuningRange;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeaseTest {
    private static final Options OPTIONS = Options.DEFAULT.withIterations(50).withThreads(1);

    /** A to C directly over a bad fibre, or by B over two good ones. */
    private static Scenario triangle(Demand demand) {
        return Scenario.of(
                Grid.of(32),
                Topology.of(
                        List.of(Node.of("A"), Node.of("B"), Node.of("C")),
                        List.of(
                                Link.of("ac", "A", "C", 90)
                                        .withForward(Line.of(
                                                List.of(LineElement.Fibre.of(90).withLossDb(34.0)))),
                                Link.of("ab", "A", "B", 80),
                                Link.of("bc", "B", "C", 80))),
                List.of(Request.of("r", "A", "C", demand)));
    }

    private static Plan plan(Scenario scenario) {
        return Planner.plan(scenario, OPTIONS, Progress.NONE);
    }

    private static Object cell(Scenario scenario, String column) {
        return LeaseTable.of(scenario, plan(scenario))
                .table()
                .select(column)
                .rows()
                .get(0)
                .get(0);
    }

    private static Mode needing(String name, double gbps, double widthGHz, double osnrDb) {
        return Mode.of(name, gbps, widthGHz, null)
                .withSignal(Signal.of(0.64 * widthGHz, osnrDb).withTxOsnrDb(90));
    }

    @Test
    void thePromiseIsJustWhatAnIdealTransceiverOfTheReferenceSignalCanAskFor() {
        Scenario lease = triangle(Demand.slots(9, 9, 1));
        double promisedDb = (Double) cell(lease, "promised GSNR dB");

        assertThat((Double) cell(lease, "GSNR dB")).isCloseTo(promisedDb + 2, within(1e-9));
        assertThat(cell(lease, "density dBm/GHz")).isEqualTo(-36.99);
        assertThat(LeaseTable.of(lease, plan(lease)).summary()).contains("32 GBd in 50 GHz", "system margin of 2 dB");
        Scenario catalogue = lease.withModes(List.of(
                needing("just", 200, 50, promisedDb),
                needing("too much", 300, 50, promisedDb + 0.02),
                needing("wide", 350, 100, 5)));
        assertThat(List.of(cell(catalogue, "best Gb/s"), cell(catalogue, "best mode"), cell(catalogue, "carriers")))
                .containsExactly(BigDecimal.valueOf(400), "just", 2);
    }

    @Test
    void theBestRateCountsOnlyCarriersThatReachAndTuneInTheBlock() {
        Scenario lease = triangle(Demand.slots(11, 11, 1));
        Mode tuned = Mode.of("tuned", 100, 50, null).withTuning(new TuningRange(null, null, 100_000));

        assertThat(cell(lease.withModes(List.of(tuned, Mode.of("short", 400, 50, 50.0))), "best Gb/s"))
                .isEqualTo(BigDecimal.valueOf(100));
        assertThat(cell(lease.withModes(List.of(Mode.of("wide", 400, 150, null))), "best Gb/s"))
                .isEqualTo(BigDecimal.ZERO);
    }
}
