package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.advice.Advice;
import flexgrid.advice.AdviceRun;
import flexgrid.advice.MarginAdviser;
import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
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
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.model.TuningRange;
import flexgrid.optics.PlanWarnings;
import java.math.BigDecimal;
import java.time.Duration;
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

    private static Scenario asking(double gsnrDb) {
        return triangle(Demand.slots(4, 4, 1).withMinGsnrDb(gsnrDb));
    }

    @Test
    void aLeastGsnrIsMetToTheHundredthOrTakesTheLongerRoute() {
        double directDb = (Double) cell(asking(0), "promised GSNR dB");
        Plan direct = plan(asking(directDb));

        assertThat(direct.lightpaths().get(0).working().route()).containsExactly("ac");
        assertThat(plan(asking(directDb + 0.01)).lightpaths().get(0).working().route())
                .containsExactly("ab", "bc");
        assertThat(PlanValidator.faults(asking(25), direct))
                .singleElement()
                .asString()
                .contains("It asks for a GSNR of 25 dB, which this route cannot promise.");
        assertThat(Planner.stillValid(asking(25), direct.lightpaths())).isEmpty();
    }

    @Test
    void aLeaseThatNoRouteServesIsToldWhyAndAdvised() {
        Scenario scenario = asking(24);
        Plan plan = plan(scenario);
        MarginAdviser adviser = new MarginAdviser(scenario, plan);

        assertThat(plan.blocked().get(0).reason().text())
                .matches(
                        "Too little GSNR: no route can promise a GSNR of 24 dB. The best of its shortest routes falls short by \\S+ dB. The link that costs most is ab. Regenerators at B would carry it.");
        assertThat(new AdviceRun(Duration.ofDays(1), () -> false)
                        .adviseAll(adviser, "r")
                        .advised()
                        .get(0)
                        .options())
                .filteredOn(Advice::isEnough)
                .isNotEmpty()
                .allMatch(advice -> plan(advice.followed()).blocked().isEmpty());
    }

    @Test
    void aLiveLeaseStaysWithAWarning() {
        Scenario scenario = asking(25);
        Scenario live = scenario.withRequests(
                List.of(scenario.requests().get(0).withRoute(List.of("ac")).withPin(List.of(new SlotRange(0, 4)))));

        assertThat(PlanWarnings.of(live, plan(live).lightpaths()).sentences())
                .singleElement()
                .asString()
                .matches("These live channels have no margin under full load: r \\(-\\S+ dB\\).");
    }

    @Test
    void aLeastGsnrNeedsLengthsAndASensibleValue() {
        Scenario scenario = asking(20);

        assertThat(ScenarioChecker.faults(
                        scenario.withTopology(scenario.topology().withLinks(List.of(Link.of("ac", "A", "C"))))))
                .singleElement()
                .asString()
                .contains("needs it for its minGsnrDb");
        assertThat(ScenarioChecker.faults(asking(200)))
                .singleElement()
                .asString()
                .contains("minGsnrDb");
    }
}
