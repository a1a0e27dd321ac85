package flexgrid.solver.explain;

import static flexgrid.Sketch.pin;
import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.LinkUse;
import flexgrid.model.Mode;
import flexgrid.model.Protection;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.model.TuningRange;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each case lays out a plan by hand on the line A-B-C of 8 slots, and asks about the last request. */
class ExplainerTest {

    private static final List<String> ROUTE = List.of("A-B", "B-C");

    private Problem problem;
    private Assignment plan;

    private void given(Request... requests) {
        given(scenario(8, topology("A-B", "B-C"), requests));
    }

    private void given(Scenario scenario) {
        problem = Problem.of(scenario, 3, () -> false);
        plan = new Assignment(problem);
    }

    private void serve(int r, int firstSlot, int slots) {
        plan.serve(r, problem.candidates(r)[0], slots, new int[] {firstSlot});
    }

    private SpectrumState state() {
        SpectrumState state = new SpectrumState(problem, false);
        state.load(plan);
        return state;
    }

    private Reason whyBlocked() {
        return new Explainer(problem, plan, state(), true).whyBlocked(problem.requests() - 1);
    }

    private String whyNarrowed() {
        return new Explainer(problem, plan, state(), true)
                .whyNarrowed(problem.requests() - 1)
                .text();
    }

    @Test
    void aFullLinkIsNamedWithItsFreeSlots() {
        given(rigid("a", "BC", 6), rigid("late", "AC", 3));
        serve(0, 0, 6);
        assertThat(whyBlocked())
                .isEqualTo(new Reason(
                        Reason.Cause.FULL,
                        "B-C",
                        "Full: B-C has 2 slots free, and it needs 3. In its way at slots 0 to 2: a.",
                        ROUTE,
                        List.of(),
                        new Reason.Place(ROUTE, new SlotRange(0, 3))));
    }

    @Test
    void freeSlotsThatDoNotLineUpAreFragmented() {
        given(rigid("a", "AB", 3), rigid("b", "BC", 4), rigid("late", "AC", 3));
        serve(0, 0, 3);
        serve(1, 4, 4);
        assertThat(whyBlocked())
                .isEqualTo(new Reason(
                        Reason.Cause.FRAGMENTED,
                        "B-C",
                        "Fragmented: the widest run along its route has 1 slot free, and it needs 3. The tightest link is B-C. In its way at slots 0 to 2: a.",
                        ROUTE,
                        List.of(),
                        new Reason.Place(ROUTE, new SlotRange(0, 3))));
    }

    @Test
    void aRequestIsOutbidOnlyByTrafficThatEarnsMore() {
        given(request("rich", "BC", Demand.slots(8, 8, 4)), rigid("poor", "AC", 3));
        serve(0, 0, 8);
        assertThat(whyBlocked().text())
                .isEqualTo(
                        "Outbid: B-C has 0 slots free, and it needs 3. In its way at slots 0 to 2: rich. Every other lightpath on that link earns 4 a slot or more, and it would earn 1.");
        assertThat(new Explainer(problem, plan, state(), false).whyBlocked(1).cause())
                .isEqualTo(Reason.Cause.FULL);

        given(rigid("cheap", "BC", 6).withRequired(true), request("silver", "AC", Demand.slots(3, 3, 5)));
        serve(0, 0, 6);
        assertThat(whyBlocked().cause()).isEqualTo(Reason.Cause.FULL);
    }

    @Test
    void theSlotsThatANarrowedRateLacksAreValuedAtWhatTheyAdd() {
        given(scenario(
                        8,
                        topology("A-B", "B-C"),
                        request("rich", "BC", Demand.slots(4, 4, 20)),
                        request("rate", "AC", Demand.gbps(100, 150, 1)))
                .withModes(List.of(Mode.of("m", 100, 37.5, null))));
        serve(0, 0, 4);
        serve(1, 4, 1);
        assertThat(new Explainer(problem, plan, state(), true).whyNarrowed(1).text())
                .endsWith("earns 20 a slot or more, and the slots that it lacks would earn 16.67.");
    }

    @Test
    void freeSlotsThatHoldNoWholeCarrierAreNoRoom() {
        given(scenario(8, topology("A-B", "B-C"), rigid("a", "AB", 2), request("rate", "AB", Demand.gbps(100, 100, 1)))
                .withContiguous(false));
        serve(0, 3, 2);
        assertThat(whyBlocked().cause()).isEqualTo(Reason.Cause.OTHER);
        given(problem.scenario().withModes(List.of(Mode.of("m", 100, 50, null))));
        serve(0, 3, 2);
        assertThat(whyBlocked().text())
                .startsWith("Fragmented: its route has 6 slots free, but not in runs that hold whole carriers");
    }

    @Test
    void aFullBackupRouteIsNamedAsThat() {
        given(scenario(
                8,
                topology("A-B", "A-C", "C-B"),
                rigid("a", "CB", 7).withRoute(List.of("C-B")),
                rigid("safe", "AB", 2).withProtection(Protection.of(Disjointness.LINK))));
        serve(0, 0, 7);
        assertThat(whyBlocked().text())
                .isEqualTo(
                        "Full: C-B, on the backup's route, has 1 slot free, and it needs 2. In its way at slots 0 to 1: a. The route is A > B, with its backup A > C > B.");
        assertThat(whyBlocked().backupRoute()).containsExactly("A-C", "C-B");
    }

    @Test
    void whatNoPlanCouldChangeComesBeforePrices() {
        given(pin("live", "AB", 0, 6), rigid("late", "AC", 3));
        assertThat(whyBlocked().text())
                .isEqualTo(
                        "Full: A-B has 2 slots free outside reserved spectrum and live channels, and it needs 3. In its way at slots 0 to 2: live.");
    }

    @Test
    void roomThatWasNotUsedIsOwnedUpTo() {
        given(request("late", "AC", Demand.slots(3, 5, 1)));
        assertThat(whyBlocked().cause()).isEqualTo(Reason.Cause.OTHER);
        assertThat(whyBlocked().text())
                .isEqualTo(
                        "Its route still has room, but the algorithm ended without using it. Plan with auto, or for longer.");
        serve(0, 0, 3);
        assertThat(whyNarrowed())
                .isEqualTo(
                        "Its route still has room for more, but the algorithm ended without using it. Plan with auto, or for longer.");
    }

    @Test
    void aRequestWithNoCandidateSaysWhichRuleStopsIt() {
        given(rigid("wide", "AC", 9));
        assertThat(whyBlocked().cause()).isEqualTo(Reason.Cause.TOO_WIDE);
        given(rigid("barred", "AC", 1).withRules(RouteRules.NONE.withAvoidNodes(List.of("B"))));
        assertThat(whyBlocked().text()).isEqualTo("No route from A to C obeys its rules: avoid B.");
        given(rigid("safe", "AC", 1).withProtection(Protection.of(Disjointness.LINK)));
        assertThat(whyBlocked().cause()).isEqualTo(Reason.Cause.NOT_DISJOINT);
        given(scenario(8, topology("A-B", "B-C"), request("far", "AC", Demand.gbps(100, 100, 1)))
                .withModes(List.of(Mode.of("short", 100, 50, 150.0))));
        assertThat(whyBlocked().text())
                .isEqualTo(
                        "Too far for every mode: its shortest route is 200 km, and the reach is at most 150 km. Regenerators at B would carry it.");
    }

    @Test
    void aNarrowedRequestSaysWhatItLacks() {
        given(rigid("a", "BC", 5), request("flexible", "AC", Demand.slots(1, 6, 1)));
        serve(0, 0, 5);
        serve(1, 5, 3);
        Explainer explainer = new Explainer(problem, plan, state(), true);
        assertThat(explainer.whyNarrowed(0)).isNull();
        assertThat(explainer.whyNarrowed(1))
                .isEqualTo(new Reason(
                        Reason.Cause.FULL,
                        "B-C",
                        "Full: B-C has 3 slots free, its own included, and in full it needs 6."));
    }

    @Test
    void aLinkReportsItsUseItsWidestFreeRunAndItsPrice() {
        given(rigid("a", "AB", 2));
        serve(0, 2, 2);
        assertThat(LinkStates.of(problem, plan, state(), Prices.ofFibres(problem, 1.5, 0)))
                .containsExactly(new LinkUse("A-B", 2, 6, 4, 1.5), new LinkUse("B-C", 0, 8, 8, 0));
    }

    @Test
    void anOverloadNamesTheLinkAndTheRequests() {
        given(
                rigid("a", "AC", 5).withRequired(true),
                rigid("b", "BC", 4).withRequired(true),
                rigid("optional", "BC", 4));
        assertThat(Overloads.plain(problem))
                .containsExactly(
                        "Link B-C is overloaded: the required requests a and b need 9 slots, and it has 8 for them.");
    }

    @Test
    void aRequestThatFillsTheBandSaysThatMoreWouldNotFit() {
        given(request("wide", "AC", Demand.slots(1, 12, 1)));
        serve(0, 0, 8);
        assertThat(whyNarrowed()).isEqualTo("More would not fit in the band's 8 slots.");
    }

    @Test
    void theOtherRoutesThatWereTriedAreCounted() {
        Request full = rigid("full", "AB", 8).withRoute(List.of("A-B"));
        given(scenario(8, topology("A-B", "B-C", "B-D", "D-C"), full, rigid("late", "AC", 1)));
        serve(0, 0, 8);
        assertThat(whyBlocked().text())
                .endsWith("The route is A > B > C; the other that was tried has no room either.");
        given(scenario(8, topology("A-B", "B-C", "B-D", "D-C", "B-E", "E-C"), full, rigid("late", "AC", 1)));
        serve(0, 0, 8);
        assertThat(whyBlocked().text()).endsWith("; the 2 others that were tried have no room either.");
    }

    @Test
    void aPartnerThatLeavesNoDisjointRouteIsNamed() {
        given(scenario(8, topology("A-B", "B-C"), rigid("a", "AC", 1), rigid("b", "AC", 1))
                .withDisjointPairs(List.of(new DisjointPair("a", "b", Disjointness.LINK))));
        serve(0, 0, 1);
        assertThat(whyBlocked().text())
                .isEqualTo("It must be link-disjoint from a, and no such route with room was found.");
    }

    @Test
    void aPinSaysWhoHasItsSlots() {
        given(pin("a", "AB", 0, 4), pin("b", "AB", 2, 4));
        serve(0, 0, 4);
        assertThat(whyBlocked().text()).isEqualTo("Its pinned slots are not free on A-B. In its way: a.");
        given(scenario(8, topology("A-B"), pin("b", "AB", 2, 4))
                .withReserved(List.of(Reservation.of(List.of(), 0, 4))));
        assertThat(whyBlocked().text()).isEqualTo("Its pinned slots are not free on A-B, where they are reserved.");
    }

    @Test
    void freeSlotsOutOfAModesTuningRangeAreOfNoUse() {
        given(scenario(8, topology("A-B"), rigid("a", "AB", 4), request("tuned", "AB", Demand.gbps(100, 100, 1)))
                .withModes(List.of(Mode.of("low", 100, 50, null).withTuning(TuningRange.ANY.withMaxMHz(191_330_000)))));
        serve(0, 0, 4);
        assertThat(whyBlocked().text())
                .startsWith(
                        "Fragmented: its route has 4 slots free, but not where its mode can be tuned, and it needs 4");
    }

    @Test
    void freeSlotsOffAFixedGridAreOfNoUse() {
        Topology line = topology("A-B", "B-C");
        given(scenario(
                16,
                line.withLinks(List.of(
                        line.links().get(0).withGridMHz(50_000), line.links().get(1))),
                rigid("low", "BC", 4),
                rigid("high", "BC", 8),
                rigid("late", "AC", 4)));
        serve(0, 0, 4);
        serve(1, 8, 8);
        assertThat(whyBlocked().text()).contains("but not on channels of its fixed grid that it can use");
    }
}
