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
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.model.Algorithm;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.LinkUse;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineConstraintsTest {
    private static final Topology LINK = topology("A-B");
    private static final Topology LINE = topology("C-D", "B-A", "B-C");

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FIRST_FIT"})
    void aReservationLeavesRunsTooNarrowForAWideRequest(Algorithm algorithm) {
        Plan plan = plan(
                scenario(16, LINK, rigid("a", "AB", 6), rigid("b", "AB", 6), rigid("c", "AB", 7))
                        .withReserved(List.of(Reservation.of(List.of(), 6, 4))),
                algorithm);
        assertThat(served(plan)).containsExactly("a", "b");
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(reason(plan, "c").cause()).isEqualTo(Reason.Cause.FRAGMENTED);
        assertThat(reason(plan, "c").text()).contains("needs 7", "widest run", "has 6 slots", "A-B");
    }

    @Test
    void twoFoursBeatTheFiveThatComesFirst() {
        Plan plan = plan(scenario(8, LINK, rigid("five", "AB", 5), rigid("a", "AB", 4), rigid("b", "AB", 4)));
        assertThat(plan.profit()).isEqualByComparingTo("8");
        assertThat(reason(plan, "five").text())
                .isEqualTo("Full: A-B has 0 slots free, and it needs 5. In its way at slots 0 to 4: a, b.");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void twoFreeSlotsAtABandEdgeHoldOnlyTheTwo(int firstReserved) {
        Plan plan = plan(scenario(64, LINK, rigid("four", "AB", 4), rigid("two", "AB", 2))
                .withReserved(List.of(Reservation.of(List.of(), firstReserved, 62))));
        assertThat(served(plan)).containsExactly("two");
        assertThat(lightpath(plan, "two").working().ranges())
                .containsExactly(new SlotRange(firstReserved == 0 ? 62 : 0, 2));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FIRST_FIT"})
    void pinsStayWhereTheyAreWhateverIsListedBeforeThem(Algorithm algorithm) {
        Plan plan = plan(
                scenario(
                        20,
                        LINK,
                        rigid("new", "AB", 5),
                        pin("p", "AB", 0, 3),
                        pin("q", "BA", 4, 4),
                        pin("r", "AB", 14, 6)),
                algorithm);
        assertThat(plan.lightpaths())
                .extracting(lightpath -> lightpath.working().blocks().get(0).firstSlot())
                .containsExactly(8, 0, 4, 14);
    }

    @Test
    void overlappingPinsAreRefusedByName() {
        assertThatThrownBy(() -> plan(scenario(20, LINK, pin("first", "AB", 0, 4), pin("second", "BA", 3, 4))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("first", "second", "A-B", "3");
    }

    @Test
    void oppositeDirectionsShareSlotsOnlyWhenOneWay() {
        Request there = rigid("there", "AB", 8);
        Request back = rigid("back", "BA", 8);
        assertThat(served(plan(scenario(8, LINK, there, back)))).hasSize(1);
        assertThat(served(plan(scenario(8, LINK, there.withOneWay(true), back.withOneWay(true)))))
                .hasSize(2);
    }

    @Test
    void aGuardIsNeededBetweenBlocksButNotAtEdgesOrBesideReservedSlots() {
        Scenario scenario = scenario(
                        15, LINK, rigid("a", "AB", 3), rigid("b", "AB", 3), rigid("c", "AB", 4), rigid("d", "AB", 1))
                .withGrid(Grid.of(15).withGuardSlots(2))
                .withReserved(List.of(Reservation.of(List.of(), 8, 3)));
        assertThat(served(plan(scenario))).containsExactly("a", "b", "c");
    }

    @Test
    void noBlockStraddlesTheGapBetweenTwoBands() {
        Grid grid = Band.C_PLUS_L.grid(12_500, 0);
        Plan plan = plan(scenario(
                        1,
                        LINK,
                        request("a", "AB", Demand.slots(1, 800, 2)),
                        request("b", "AB", Demand.slots(1, 800, 1)))
                .withGrid(grid));
        assertThat(plan.lightpaths())
                .flatExtracting(lightpath -> lightpath.working().ranges())
                .containsExactlyInAnyOrder(new SlotRange(0, 384), new SlotRange(416, 384));
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void widthsKeepToTheirStep() {
        Plan plan = plan(scenario(11, LINK, request("a", "AB", new Demand.Width(1, 12, 3, BigDecimal.ONE))));
        assertThat(lightpath(plan, "a").working().slots()).isEqualTo(9);
        assertThat(lightpath(plan, "a").narrowed().cause()).isEqualTo(Reason.Cause.TOO_WIDE);
    }

    @Test
    void aNonContiguousRequestSurroundsAPin() {
        Plan plan = plan(
                scenario(10, LINK, rigid("a", "AB", 8), pin("p", "AB", 4, 2)).withContiguous(false));
        assertThat(lightpath(plan, "a").working().ranges()).containsExactly(new SlotRange(0, 4), new SlotRange(6, 4));
    }

    @Test
    void anOutbidRequestLearnsThePriceAndTheLinkShowsIt() {
        Plan plan = plan(scenario(
                4,
                LINE,
                request("rich", "BC", Demand.slots(1, 3, 9)),
                request("middling", "BD", Demand.slots(1, 3, 5)),
                request("poor", "AC", Demand.slots(1, 2, 2))));
        assertThat(reason(plan, "poor"))
                .isEqualTo(new Reason(
                        Reason.Cause.OUTBID,
                        "B-C",
                        "Outbid: B-C has 0 slots free, and it needs 1. In its way at slot 0: rich. Every other lightpath on that link earns 5 a slot or more, and it would earn 2.",
                        List.of("B-A", "B-C"),
                        List.of(),
                        new Reason.Place(List.of("B-A", "B-C"), new SlotRange(0, 1))));
        assertThat(lightpath(plan, "middling").narrowed().link()).isEqualTo("B-C");
        assertThat(plan.links()).contains(new LinkUse("B-C", 4, 0, 0, 5), new LinkUse("B-A", 0, 4, 4, 0));
    }

    @Test
    void anOverloadNamesTheLinkAndItsRequests() {
        Plan plan = plan(scenario(
                8,
                LINE,
                rigid("a", "AC", 5).withRequired(true),
                rigid("b", "BD", 4).withRequired(true),
                rigid("c", "AB", 3).withRequired(true)));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.provenance().notes())
                .containsExactly(
                        "Link B-C is overloaded: the required requests a and b need 9 slots, and it has 8 for them.",
                        "Not everything is carried. The plan favours live channels, then the most slots of what is required, then profit.",
                        "To carry the 1 blocked request beside the others, on the least crowded routes found, B-C lacks 1 slot.",
                        "To make room for the blocked request and move nothing, add a second fibre pair on B-C. That is the least that was found.");
        assertThat(plan.blocked()).hasSize(1);
    }

    @Test
    void decimalProfitsAddUpExactly() {
        Plan plan = plan(scenario(
                4, LINK, request("a", "AB", Demand.slots(1, 3, 0.1)), request("b", "AB", Demand.slots(1, 3, 0.07))));
        assertThat(plan.profit()).isEqualTo(new BigDecimal("0.37")).isEqualTo(plan.upperBound());
    }

    @Test
    void profitsTooFineToScaleKeepAnExactSumAndAValidBound() {
        Plan plan = plan(scenario(
                4, LINK, request("a", "AB", Demand.slots(1, 3, 1.0 / 3)), request("b", "AB", Demand.slots(1, 3, 1e6))));
        assertThat(plan.profit()).isEqualByComparingTo("3000000.3333333333333333");
        assertThat(plan.upperBound()).isBetween(plan.profit(), new BigDecimal("3000000.3334"));
    }

    @Test
    void aCaseWhoseRelaxationIsNotTightIsStillProved() {
        int[][] spans = {{0, 3}, {1, 4}, {2, 5}, {3, 6}, {4, 7}, {5, 8}, {6, 9}, {7, 11}, {8, 10}};
        int[] profits = {2, 1, 3, 1, 3, 1, 3, 1, 2};
        Topology line = topology(
                IntStream.range(0, 11).mapToObj(i -> "N" + i + "-N" + (i + 1)).toArray(String[]::new));
        Scenario scenario = scenario(
                5,
                line,
                IntStream.range(0, 9)
                        .mapToObj(i -> Request.of(
                                "r" + i, "N" + spans[i][0], "N" + spans[i][1], Demand.slots(1, 2, profits[i])))
                        .toArray(Request[]::new));
        assertThat(plan(scenario))
                .extracting(Plan::status, plan -> plan.profit().intValue())
                .containsExactly(Status.OPTIMAL, 29);
        assertThat(plan(scenario.withContiguous(false), Algorithm.FLOW))
                .extracting(Plan::status, plan -> plan.profit().intValue())
                .containsExactly(Status.OPTIMAL, 30);
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyAlgorithmPlansAUniformProperLineAndAnEmptyScenario(Algorithm algorithm) {
        Demand demand = Demand.slots(1, 3, 1);
        Plan plan = plan(
                scenario(5, LINE, request("a", "AC", demand), request("b", "DB", demand))
                        .withContiguous(false),
                algorithm);
        assertThat(plan.upperBound()).isEqualByComparingTo("5").isEqualByComparingTo(plan.profit());
        assertThat(plan.algorithm()).isEqualTo(algorithm.id());
        assertThat(plan.provenance().instanceClass()).isEqualTo("proper uniform line, non-contiguous");
        assertThat(plan(scenario(5, topology()).withContiguous(false), algorithm)
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aFailedPreconditionSaysWhyAndWhatToUse() {
        Demand demand = Demand.slots(1, 3, 1);
        Scenario nested = scenario(5, LINE, request("r2", "AD", demand), request("r7", "BC", demand));
        assertThatThrownBy(() -> plan(nested, Algorithm.PROPER_FSAP))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "r7, B to C, lies inside r2, A to D", "Use auto, or uniform-ptas or max-small.");
        assertThat(Planner.obstacles(nested).get(Algorithm.FLOW)).contains("\"contiguous\": false");
        assertThat(Planner.obstacles(nested.withGrid(Grid.of(5).withGuardSlots(1)))
                        .get(Algorithm.MAX_SMALL))
                .contains("guard");
        assertThat(Planner.obstacles(nested)).doesNotContainKey(Algorithm.MAX_SMALL);
    }
}
