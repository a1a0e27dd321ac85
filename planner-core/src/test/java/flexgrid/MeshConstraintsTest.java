package flexgrid;

import static flexgrid.Sketch.lightpath;
import static flexgrid.Sketch.pin;
import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.reason;
import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.served;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Provenance;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeshConstraintsTest {
    private static final Topology TRIANGLE = topology("A-B", "A-C", "C-B");
    private static final Topology BOW_TIE = topology("A-B", "A-W", "B-W", "W-C", "W-D", "C-D");

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FIRST_FIT"})
    void parallelLinksAreDistinct(Algorithm algorithm) {
        assertThat(served(
                        plan(scenario(8, topology("A-B", "A-B"), rigid("a", "AB", 8), rigid("b", "AB", 8)), algorithm)))
                .hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FIRST_FIT"})
    void aFullDirectLinkIsPassedByUnlessTheRouteIsFixed(Algorithm algorithm) {
        Plan plan = plan(
                scenario(
                        8,
                        TRIANGLE,
                        rigid("fixed", "AB", 4).withRoute(List.of("A-B")),
                        rigid("free", "AB", 4),
                        pin("live", "AB", 0, 8).withRoute(List.of("A-B"))),
                algorithm);
        assertThat(lightpath(plan, "free").working().route()).containsExactly("A-C", "C-B");
        assertThat(reason(plan, "fixed").link()).isEqualTo("A-B");
    }

    @Test
    void routeRulesAreObeyedAndARequestWithNoRouteIsBlockedAlone() {
        Plan plan = plan(scenario(
                8,
                BOW_TIE,
                rigid("via", "AC", 1).withRules(new RouteRules(List.of("B", "D"), List.of(), List.of(), null)),
                rigid("around", "AC", 1).withRules(new RouteRules(List.of(), List.of("B"), List.of("W-C"), null)),
                rigid("cut off", "AC", 1).withRules(new RouteRules(List.of(), List.of("W"), List.of(), null)),
                rigid("capped", "AC", 1).withRules(new RouteRules(List.of(), List.of(), List.of(), 199.0))));
        assertThat(lightpath(plan, "via").working().route()).containsExactly("A-B", "B-W", "W-D", "C-D");
        assertThat(lightpath(plan, "around").working().route()).containsExactly("A-W", "W-D", "C-D");
        assertThat(reason(plan, "cut off"))
                .isEqualTo(new Reason(Reason.Cause.NO_ROUTE, null, "No route from A to C obeys its rules: avoid W."));
        assertThat(reason(plan, "capped").text()).contains("at most 199 km");
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aRouteThroughFarApartNodesIsFoundInALargeLattice() {
        List<String> links = new ArrayList<>();
        for (int node = 0; node < 144; node++) {
            if (node % 12 < 11) {
                links.add("N" + node + "-N" + (node + 1));
            }
            if (node < 132) {
                links.add("N" + node + "-N" + (node + 12));
            }
        }
        Scenario scenario = scenario(
                8,
                topology(links.toArray(String[]::new)),
                Request.of("zigzag", "N126", "N16", Demand.slots(1, 1, 1))
                        .withRules(new RouteRules(List.of("N29", "N130", "N77"), List.of(), List.of(), null)));
        assertThat(served(plan(scenario, Algorithm.FIRST_FIT))).containsExactly("zigzag");
    }

    @Test
    void nodeDisjointProtectionCannotCrossAWaist() {
        Plan plan = plan(scenario(
                8,
                BOW_TIE,
                rigid("node", "AC", 2).withProtection(Protection.of(Disjointness.NODE)),
                rigid("link", "AC", 2).withProtection(Protection.of(Disjointness.LINK)),
                rigid("plain", "AC", 2)));
        assertThat(served(plan)).containsExactly("link", "plain");
        assertThat(reason(plan, "node"))
                .isEqualTo(new Reason(
                        Reason.Cause.NOT_DISJOINT, null, "No pair of node-disjoint routes from A to C exists."));
    }

    @Test
    void aNodeDisjointPairCannotBothCrossAWaist() {
        Plan plan = plan(scenario(8, BOW_TIE, rigid("a", "AC", 3), rigid("b", "BD", 2), rigid("plain", "AC", 2))
                .withDisjointPairs(List.of(new DisjointPair("a", "b", Disjointness.NODE))));
        assertThat(served(plan)).containsExactly("a", "plain");
        assertThat(reason(plan, "b").cause()).isEqualTo(Reason.Cause.NOT_DISJOINT);
    }

    @Test
    void aWaistIsProvedInANetworkWithTooManyRoutesToList() {
        List<String> links = new ArrayList<>();
        for (String side : List.of("L", "R")) {
            for (int i = 0; i < 9; i++) {
                links.add(side + i + "-W");
                for (int j = 0; j < i; j++) {
                    links.add(side + j + "-" + side + i);
                }
            }
        }
        Plan plan = plan(scenario(
                8,
                topology(links.toArray(String[]::new)),
                Request.of("p", "L0", "R0", Demand.slots(1, 2, 1)).withProtection(Protection.of(Disjointness.NODE))));
        assertThat(reason(plan, "p").text()).endsWith("exists.");
        assertThat(plan.upperBound()).isZero();
    }

    @Test
    void aBackupHasSlotsOfItsOwnAndNeitherLegIsLitAlone() {
        Scenario scenario = scenario(4, TRIANGLE, rigid("p", "AB", 2).withProtection(Protection.of(Disjointness.LINK)));
        Reservation low = Reservation.of(List.of("A-B"), 0, 2);
        Lightpath both =
                lightpath(plan(scenario.withReserved(List.of(low, Reservation.of(List.of("A-C"), 2, 2)))), "p");
        assertThat(both.working().ranges()).containsExactly(new SlotRange(2, 2));
        assertThat(both.backup().ranges()).containsExactly(new SlotRange(0, 2));
        assertThat(served(plan(scenario.withReserved(List.of(low, Reservation.of(List.of("A-C"), 0, 3))))))
                .isEmpty();
    }

    @Test
    void theModeAndCarriersFollowFromTheLength() {
        Plan plan = plan(scenario(
                        64,
                        topology("A-B:400", "B-C:1600", "C-D:600"),
                        request("near", "AB", Demand.gbps(400, 400, 1)),
                        request("far", "AC", Demand.gbps(250, 250, 1)),
                        request("too far", "AD", Demand.gbps(100, 100, 1)))
                .withModes(List.of(Mode.of("QPSK", 100, 50, 2500.0), Mode.of("16QAM", 400, 75, 500.0))));
        assertThat(lightpath(plan, "near").transmission())
                .isEqualTo(new Transmission("16QAM", 1, new BigDecimal("400"), 100.0));
        assertThat(lightpath(plan, "far").transmission())
                .isEqualTo(new Transmission("QPSK", 3, new BigDecimal("250"), 500.0));
        assertThat(lightpath(plan, "far").working().slots()).isEqualTo(12);
        assertThat(reason(plan, "too far"))
                .isEqualTo(
                        new Reason(
                                Reason.Cause.TOO_FAR,
                                null,
                                "Too far for every mode: its shortest route is 2600 km, and the reach is at most 2500 km. Regenerators at C would carry it."));
    }

    @Test
    void theCheaperOfTwoEqualModesIsUsed() {
        List<Mode> modes = Stream.of(5, 2)
                .map(cost -> new Mode(
                        "costs " + cost, BigDecimal.valueOf(100), 50_000, null, BigDecimal.valueOf(cost), Map.of()))
                .toList();
        assertThat(lightpath(
                                plan(scenario(8, TRIANGLE, request("a", "AB", Demand.gbps(100, 100, 1)))
                                        .withModes(modes)),
                                "a")
                        .transmission()
                        .mode())
                .isEqualTo("costs 2");
    }

    @Test
    void anOverloadedCutIsNamedThoughNoSingleLinkIsForced() {
        Request[] requests = IntStream.range(0, 21)
                .mapToObj(i -> rigid("r" + i, "AB", 1).withRequired(true))
                .toArray(Request[]::new);
        Plan plan = plan(scenario(10, topology("A-B", "A-B"), requests));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.provenance().notes())
                .hasSize(4)
                .asString()
                .contains("However they are routed", "r0", "A-B and A-B'", "A-B lacks 1 slot.");
    }

    @Test
    void minSpectrumProvesMoreThanTheLoadOnAnOddRing() {
        Request[] requests = IntStream.range(0, 5)
                .mapToObj(i -> Request.of("r" + i, "N" + i, "N" + (i + 2) % 5, Demand.slots(1, 1, 1))
                        .withRules(new RouteRules(List.of(), List.of(), List.of(), 200.0)))
                .toArray(Request[]::new);
        Plan plan = plan(scenario(9, topology("N0-N1", "N1-N2", "N2-N3", "N3-N4", "N4-N0"), requests)
                .withObjective(Objective.MIN_SPECTRUM));
        assertThat(plan)
                .extracting(Plan::status, Plan::slotsSpanned, Plan::lowerBound)
                .containsExactly(Status.OPTIMAL, 3, 3);
    }

    @Test
    void thePapersAlgorithmsPlanALineInsideAMesh() {
        Demand demand = Demand.slots(1, 3, 1);
        Scenario scenario = scenario(
                5,
                BOW_TIE,
                request("a", "AC", demand).withRoute(List.of("A-W", "W-C")),
                request("b", "WD", demand).withRoute(List.of("W-C", "C-D")));
        assertThat(plan(scenario, Algorithm.PROPER_FSAP).profit()).isEqualByComparingTo("5");
        assertThat(plan(scenario).provenance().candidates())
                .extracting(Provenance.Candidate::name)
                .contains("uniform-ptas");
        assertThat(Planner.obstacles(scenario.withRequests(List.of(request("a", "AC", demand))))
                        .get(Algorithm.PROPER_FSAP))
                .contains("a, A to C, can take more than one route");
    }

    @Test
    void aStartThatBreaksTheRulesIsLeftOut() {
        Scenario scenario = scenario(8, TRIANGLE, rigid("a", "AB", 4), rigid("b", "AB", 4));
        List<Lightpath> start = List.of(
                Lightpath.of("a", List.of("A-C"), List.of(scenario.grid().block(0, 4))),
                Lightpath.of("b", List.of("A-B"), List.of(scenario.grid().block(6, 4))),
                Lightpath.of("gone", List.of("A-B"), List.of(scenario.grid().block(0, 4))));
        assertThat(served(Planner.plan(scenario, Sketch.BRIEFLY.withStart(start), Progress.NONE)))
                .containsExactly("a", "b");
    }
}
