package flexgrid.solver.explain;

import static flexgrid.Sketch.pin;
import static flexgrid.Sketch.request;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.edit.Obstruction;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.model.TuningRange;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The words for a request that the planner has no candidate for. */
class UnroutableTest {
    private static final Request NEW = request("new", "AC", Demand.gbps(400, 400, 1));
    private static final Mode MODE = Mode.of("400G", 400, 75, 500.0);

    private static Scenario line(int slots, int regenerators, Request... requests) {
        return withRegenerators(
                Sketch.scenario(slots, Sketch.topology("A-B:400", "B-C:400"), requests)
                        .withModes(List.of(MODE)),
                regenerators);
    }

    private static Scenario withRegenerators(Scenario scenario, int count) {
        return scenario.withTopology(scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> node.withRegenerators(count))
                        .toList()));
    }

    private static String why(Scenario scenario) {
        return Sketch.reason(Sketch.plan(scenario), "new").text();
    }

    @Test
    void whereASiteRegeneratesAlreadyTheCauseIsWhatIsInTheWay() {
        Scenario untunable = line(8, Node.UNLIMITED, NEW)
                .withModes(List.of(MODE.withTuning(TuningRange.ANY.withMinMHz(195_000_000))));

        assertThat(why(line(8, Node.UNLIMITED, pin("live", "AB", 0, 6), NEW))).startsWith("Full: A-B has 2 slots free");
        assertThat(why(line(8, Node.UNLIMITED, NEW).withReserved(List.of(Reservation.of(List.of(), 0, 6)))))
                .startsWith("Full: ");
        assertThat(why(untunable))
                .isEqualTo(
                        "No mode that its route allows can tune the carriers that it needs, side by side, within the band's 8 slots. Check the modes' tuning ranges and grids, or split the request.");
        assertThat(why(line(5, Node.UNLIMITED, NEW)))
                .isEqualTo("Too wide: it needs more than the band's 5 slots. Widen the band, or add a narrower mode.");
    }

    @Test
    void adviceOnSitesSaysWhetherThereIsRoomToo() {
        assertThat(why(line(8, 0, NEW))).endsWith("Regenerators at B would carry it.");
        assertThat(why(line(8, 0, pin("live", "AB", 0, 6), NEW)))
                .endsWith("Regenerators at B would bring it within reach, but that route has no room for it.");
        assertThat(reasonOfFirst(line(16, 1, NEW.withDemand(Demand.gbps(800, 800, 1)))))
                .isEqualTo(
                        "Too few regenerators: no route has sites with one for each of its carriers. More regenerators at B would carry it.");
    }

    @Test
    void aModeThatFitsTheBandMayNotReach() {
        assertThat(why(line(8, 0, NEW).withModes(List.of(MODE, Mode.of("100G", 100, 50, null)))))
                .isEqualTo(
                        "Too wide: in the modes that work on its routes, it needs more than the band's 8 slots. Split the request.");
    }

    @Test
    void theLimitOnRegenerationsIsNamed() {
        Topology topology = Sketch.topology(IntStream.range(0, 40)
                .mapToObj(i -> "n" + i + "-n" + (i + 1) + ":400")
                .toArray(String[]::new));
        Scenario scenario =
                Sketch.scenario(8, topology, NEW.withEnds("n0", "n40")).withModes(List.of(MODE));

        assertThat(why(withRegenerators(scenario, Node.UNLIMITED)))
                .isEqualTo(
                        "Too many regenerations: a leg is regenerated at most 31 times, and no route needs so few. Split the request at a site on its way.");
        assertThat(why(scenario)).endsWith("It would be regenerated 39 times, and the limit is 31.");
    }

    /** Both legs have one mode, so the backup's length decides the width on the short leg too. */
    @Test
    void aReasonThatNamesNoPlaceAgreesWithWhatItsRouteShows() {
        Request request =
                request("new", "AB", Demand.gbps(400, 400, 1)).withProtection(Protection.of(Disjointness.LINK));
        Scenario scenario = Sketch.scenario(20, Sketch.topology("A-B", "A-C:400", "C-B:400"), request)
                .withModes(List.of(MODE, Mode.of("100G", 100, 50, null)))
                .withReserved(List.of(Reservation.of(List.of("A-B"), 0, 10)));
        Reason reason = Sketch.reason(Sketch.plan(scenario), "new").withPlace(null);

        assertThat(reason.text()).contains("it needs 16 for 4 × 100G");
        assertThat(Obstruction.on(reason.route(), reason, scenario, List.of(), request)
                        .neededSlots())
                .isEqualTo(16);
    }

    @Test
    void aRequestWithNoRouteOrNoPairSaysWhichRulesItHas() {
        Request safe = NEW.withProtection(Protection.of(Disjointness.LINK)).withRules(RouteRules.NONE.withMaxKm(900.0));

        assertThat(why(Sketch.scenario(8, Sketch.topology("A-B", "C-D"), NEW).withModes(List.of(MODE))))
                .isEqualTo("No route: no links join A to C.");
        assertThat(why(line(8, 0, safe)))
                .isEqualTo("No pair of link-disjoint routes from A to C exists within its rules: at most 900 km.");
    }

    @Test
    void aPinThatNoModeOrChannelSuitsSaysSo() {
        Request live = NEW.withPin(List.of(new SlotRange(0, 6)));
        Scenario far = line(16, 0, live).withModes(List.of(MODE, Mode.of("200G", 200, 75, 900.0)));
        Scenario fixed = far.withModes(List.of(MODE.withReachKm(900.0)))
                .withTopology(far.topology()
                        .withLinks(far.topology().links().stream()
                                .map(link -> link.withGridMHz(50_000))
                                .toList()));

        assertThat(reasonOfFirst(far))
                .isEqualTo("Too wide: no mode that reaches 800 km carries its rate within its pin.");
        assertThat(reasonOfFirst(fixed))
                .isEqualTo(
                        "Fixed grid: A-B has channels of 50 GHz, and no route was found that carries it in its pin. Correct the pin, or give it a route.");
    }

    @Test
    void adviceOnSitesNamesTheSameFrequencyRule() {
        Request safe = NEW.withProtection(Protection.of(Disjointness.LINK).withSameFrequency(true));

        assertThat(why(Sketch.scenario(8, Sketch.topology("A-B:400", "B-C:400", "A-C:400"), safe)
                        .withModes(List.of(MODE))))
                .contains("if its legs need not have the same frequency");
    }

    @Test
    void onlyACompleteSearchSaysThatNoRouteWillDo() {
        Problem far = Problem.of(line(8, 0, NEW), 1, () -> false);
        RoutePair shortest = new RoutePair(far.network().follow(0, List.of("A-B", "B-C")), null);
        Unroutable noisy = unroutable(Problem.of(
                line(8, 0, NEW).withModes(List.of(Mode.of("400G", 400, 75, null).withSignal(Signal.of(64, 39)))),
                1,
                () -> false));

        assertThat(unroutable(far).tooFar(0, shortest, true).text())
                .contains("the reach is at most 500 km. Regenerators");
        assertThat(unroutable(far).tooFar(0, shortest, false).text())
                .contains("the reach is at most 500 km. No other route that would do was found.");
        assertThat(noisy.reason(0).text()).startsWith("No margin: no route gives it one. On the best");
        assertThat(noisy.lackOfMargin(0, false).text())
                .startsWith("No margin: no route that gives it one was found. On the best");
    }

    private static String reasonOfFirst(Scenario scenario) {
        return unroutable(Problem.of(scenario, 1, () -> false)).reason(0).text();
    }

    private static Unroutable unroutable(Problem problem) {
        SiteAdvice advice =
                new SiteAdvice(problem, new Assignment(problem), new FreeSlots(problem, problem.fixedSpectrum()));
        return new Unroutable(problem, advice);
    }
}
