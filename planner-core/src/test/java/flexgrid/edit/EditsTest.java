package flexgrid.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.chart.MapLayout;
import flexgrid.chart.Point;
import flexgrid.check.ScenarioChecker;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.SlotOccupancy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final Grid GRID = Grid.of(24).withGuardSlots(1);
    private static final Request LIVE = Request.of("live", "A", "C", Demand.slots(4, 4, 1))
            .withRoute(List.of("ab", "bc"))
            .withPin(List.of(new SlotRange(0, 4)));
    private static final Request LOOSE = Request.of("loose", "B", "C", Demand.slots(2, 4, 1))
            .withRules(new RouteRules(List.of(), List.of("A"), List.of("ab"), null));
    private static final Request MOVER = Request.of("mover", "A", "C", new Demand.Width(2, 4, 2, BigDecimal.ONE));
    private static final Scenario SCENARIO = Scenario.of(
                    GRID,
                    Topology.of(
                            Stream.of("A", "B", "C").map(Node::of).toList(),
                            List.of(Link.of("ab", "A", "B"), Link.of("bc", "B", "C"))),
                    List.of(LIVE, LOOSE, MOVER))
            .withReserved(List.of(Reservation.of(List.of("ab"), 22, 2)))
            .withDisjointPairs(List.of(new DisjointPair("live", "loose", Disjointness.LINK)));
    private static final List<Lightpath> LIT =
            List.of(lit("live", 0, 4, "ab", "bc"), lit("loose", 8, 2, "bc"), lit("mover", 14, 4, "ab", "bc"));

    private static Lightpath lit(String id, int firstSlot, int slots, String... route) {
        return Lightpath.of(id, List.of(route), List.of(GRID.block(firstSlot, slots)));
    }

    @Test
    void renamingKeepsEveryReferenceSound() {
        Scenario renamed = RequestEdits.rename(
                NetworkEdits.renameLink(NetworkEdits.renameNode(SCENARIO, "A", "Oslo"), "ab", "north"), "live", "old");

        assertThat(ScenarioChecker.faults(renamed)).isEmpty();
        assertThat(renamed.requests().get(1).rules())
                .isEqualTo(new RouteRules(List.of(), List.of("Oslo"), List.of("north"), null));
    }

    @Test
    void deletingALinkFreesItsPinsAndDoesNotSpreadItsReservation() {
        Scenario cut = NetworkEdits.deleteLinks(SCENARIO, Set.of("ab"));

        assertThat(cut.reserved()).isEmpty();
        assertThat(cut.requests().get(0).pinned()).isFalse();
        assertThat(ScenarioChecker.faults(cut)).isEmpty();
    }

    @Test
    void deletingTheLinkOfAPinnedBackupFreesBothLegs() {
        Scenario ring = NetworkEdits.connect(SCENARIO, "A", "C")
                .withDisjointPairs(List.of())
                .withRequests(
                        List.of(LIVE.withProtection(new Protection(Disjointness.LINK, List.of("A-C"), LIVE.pin()))));
        assertThat(ScenarioChecker.faults(ring)).isEmpty();
        Scenario cut = NetworkEdits.deleteLinks(ring, Set.of("A-C"));

        assertThat(cut.requests().get(0).pinned()).isFalse();
        assertThat(ScenarioChecker.faults(cut)).isEmpty();
    }

    @Test
    void deletingANodeTakesWhatEndsThere() {
        Scenario rest = NetworkEdits.deleteNodes(SCENARIO, Set.of("A"));

        assertThat(rest.requests()).containsExactly(LOOSE.withRules(RouteRules.NONE));
        assertThat(ScenarioChecker.faults(rest)).isEmpty();
    }

    @Test
    void movingOneNodeLeavesTheOthersWhereTheyWereShown() {
        MapLayout before = MapLayout.of(SCENARIO.topology());
        MapLayout after = MapLayout.of(
                before.place(SCENARIO, Node.of("B"), new Point(7, 9)).topology());

        assertThat(after.places().get("B")).isEqualTo(new Point(7, 9));
        assertThat(after.places().get("A").distanceTo(before.places().get("A"))).isLessThan(1e-3);
    }

    @Test
    void aDraggedBlockSnapsAndMeetsGuardsPinsAndReservations() {
        BlockMove move = new BlockMove(SCENARIO, LIT, MOVER, LIT.get(2), 0, new SlotRange(14, 4));

        assertThat(move.shifted(BlockMove.Grip.WHOLE, -3.4).inTheWay()).isEmpty();
        assertThat(move.shifted(BlockMove.Grip.WHOLE, -3.6))
                .returns(true, BlockMove.Outcome::allowed)
                .returns(List.of("loose"), BlockMove.Outcome::culprits);
        assertThat(move.shifted(BlockMove.Grip.WHOLE, -10))
                .returns(false, BlockMove.Outcome::allowed)
                .returns(List.of("live"), BlockMove.Outcome::culprits);
        assertThat(move.shifted(BlockMove.Grip.WHOLE, 4).inTheWay())
                .as("no guard beside reserved spectrum")
                .isEmpty();
        assertThat(move.shifted(BlockMove.Grip.WHOLE, 99))
                .returns(new SlotRange(20, 4), BlockMove.Outcome::range)
                .returns(false, BlockMove.Outcome::allowed);
        assertThat(move.shifted(BlockMove.Grip.HIGH_EDGE, 1.2).range()).isEqualTo(new SlotRange(14, 6));
        assertThat(move.shifted(BlockMove.Grip.LOW_EDGE, 99).range()).isEqualTo(new SlotRange(16, 2));
    }

    @Test
    void aBlockThatIsWidenedByHandMakesASoundPin() {
        Scenario pinned = RequestEdits.pin(SCENARIO, List.of(lit("mover", 12, 8, "ab", "bc")));

        assertThat(ScenarioChecker.faults(pinned)).isEmpty();
        assertThat(RequestEdits.lightpathsAfterEdit(pinned, LIT))
                .containsExactly(LIT.get(0), LIT.get(1), lit("mover", 12, 8, "ab", "bc"));
    }

    @Test
    void oneWayLightpathsInOppositeDirectionsDoNotMeet() {
        Scenario scenario = SCENARIO.withReserved(List.of()).withRequests(List.of(MOVER.withOneWay(true)));

        SlotOccupancy lit = new SlotOccupancy(scenario, LIT);

        assertThat(lit.freeRuns(lit.fibres("C", List.of("bc", "ab"), true))).containsExactly(new SlotRange(0, 24));
        assertThat(lit.freeRuns(lit.fibres("C", List.of("bc", "ab"), false)))
                .containsExactly(new SlotRange(0, 13), new SlotRange(19, 5));
    }

    @Test
    void aBlockedRequestIsShownTheFreeRunsAndTheLeastThatIsInItsWay() {
        List<String> route = List.of("ab", "bc");
        SlotOccupancy lit = new SlotOccupancy(SCENARIO, LIT);
        SlotRange easiest = lit.conflicts(lit.fibres("A", route, false), 6, null, null)
                .easiestPlace()
                .orElseThrow();
        Reason reason =
                new Reason(Reason.Cause.FRAGMENTED, "ab", "No room.").withPlace(new Reason.Place(route, easiest));

        Obstruction found =
                Obstruction.on(route, reason, SCENARIO, LIT, Request.of("wide", "A", "C", Demand.slots(6, 6, 1)));

        assertThat(found.freeRuns()).containsExactly(new SlotRange(5, 2), new SlotRange(11, 2), new SlotRange(19, 3));
        assertThat(found.place()).isEqualTo(new SlotRange(5, 6));
        assertThat(found.inTheWay()).extracting(SlotOccupancy.Obstacle::name).containsExactly("loose");
    }

    @Test
    void generatedTrafficIsSoundAndFollowsItsSeed() {
        Function<Long, List<Request>> generate =
                seed -> new TrafficGenerator(50, seed, TrafficGenerator.Unit.SLOTS, List.of(3, 8), 0.5, 1, 2)
                        .requestsFor(SCENARIO);

        assertThat(generate.apply(1L)).hasSize(50).isEqualTo(generate.apply(1L)).isNotEqualTo(generate.apply(2L));
        assertThat(generate.apply(1L).stream()
                        .map(request -> (Demand.Width) request.demand())
                        .map(width -> width.minSlots() + "-" + width.maxSlots()))
                .containsOnly("2-3", "4-8");
        assertThat(ScenarioChecker.faults(RequestEdits.add(SCENARIO, generate.apply(1L))))
                .isEmpty();
        assertThatThrownBy(() -> new TrafficGenerator(0, 1, TrafficGenerator.Unit.GBPS, List.of(100), 1, 1, 1))
                .hasMessageContaining("Requests: 0 is out of range");
        assertThatThrownBy(() -> new TrafficGenerator(1, 1, TrafficGenerator.Unit.GBPS, List.of(100), 1, 1, 1)
                        .requestsFor(SCENARIO.withTopology(Topology.of(List.of(), List.of()))))
                .hasMessageContaining("Traffic needs at least two sites. Draw them on the map first.");
    }
}
