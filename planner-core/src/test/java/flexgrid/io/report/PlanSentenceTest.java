package flexgrid.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.edit.RequestEdits;
import flexgrid.io.report.Concern.Weight;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.optics.PlanWarnings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The sentence that leads a result, and the concerns that follow it. */
class PlanSentenceTest {
    private static final Topology LINE = Sketch.topology("A-B:80", "B-C:80");
    private static final List<Mode> MODES =
            List.of(Mode.of("100G", 100, 50, null).withCost(BigDecimal.TEN));
    private static final Scenario TWO =
            Sketch.scenario(16, LINE, Sketch.rigid("a", "AB", 4), Sketch.rigid("b", "AC", 4));
    private static final Scenario PRICED = Sketch.scenario(
                    16, LINE, Sketch.request("a", "AB", Demand.gbps(100, 100, 1)))
            .withModes(MODES)
            .withObjective(Objective.MIN_COST);

    private static String of(Scenario scenario, Plan plan) {
        return PlanSentence.of(scenario, plan, Spend.of(scenario, plan));
    }

    private static String of(Scenario scenario) {
        return of(scenario, Sketch.plan(scenario));
    }

    @Test
    void eachGoalSaysItsOwnWorthAndProof() {
        assertThat(of(TWO)).isEqualTo("The plan carries all 2 requests; no plan carries more.");
        assertThat(of(TWO.withObjective(Objective.MIN_SPECTRUM)))
                .isEqualTo("The plan carries all 2 requests, in 100 GHz; no plan needs less spectrum.");
        assertThat(of(PRICED)).isEqualTo("The plan carries 1 of 1 request, for a spend of 10; no plan costs less.");
        assertThat(of(RequestEdits.change(
                        RequestEdits.pin(PRICED, Sketch.plan(PRICED).lightpaths()),
                        Set.of("a"),
                        request -> request.withToBuild(false))))
                .isEqualTo("The plan carries 1 live channel, with nothing to buy; no plan costs less.");
        assertThat(of(Sketch.scenario(16, LINE, Sketch.request("a", "AB", Demand.slots(4, 4, 3)))))
                .isEqualTo("The plan carries 1 of 1 request, and earns 12; no plan earns more.");
    }

    @Test
    void aGapIsSaidAsTheShareThatItIs() {
        Scenario narrow = TWO.withObjective(Objective.MIN_SPECTRUM);

        assertThat(of(TWO, Sketch.plan(TWO).withStatus(Status.FEASIBLE).withUpperBound(BigDecimal.TEN)))
                .endsWith("; it comes within 20.00% of the most that any plan could carry.");
        assertThat(of(
                        PRICED,
                        Sketch.plan(PRICED).withStatus(Status.FEASIBLE).withCostLowerBound(BigDecimal.valueOf(8))))
                .endsWith("; no plan can save more than 20.00% of the whole cost.");
        assertThat(of(narrow, Sketch.plan(narrow).withStatus(Status.FEASIBLE).withLowerBound(6)))
                .endsWith("; no plan can save more than 25.00% of that spectrum.");
    }

    @Test
    void nothingIsClaimedThatIsNotProved() {
        Scenario groomed = Sketch.scenario(16, LINE, Sketch.pin("old", "BC", 0, 4))
                .withModes(MODES)
                .withServices(List.of(Service.of("s1", "A", "B", 10), Service.of("s2", "A", "B", 10)));

        assertThat(of(groomed))
                .startsWith("The plan carries all 2 services beside 1 live channel")
                .doesNotContain(";");
        assertThat(of(TWO, Sketch.plan(TWO).withStatus(Status.FEASIBLE))).doesNotContain(";");
        assertThat(of(PRICED, Sketch.plan(PRICED).withStatus(Status.FEASIBLE).withCostLowerBound(BigDecimal.ZERO)))
                .doesNotContain(";");
        assertThat(of(TWO, Sketch.plan(TWO).withStatus(Status.INCOMPLETE)))
                .endsWith("; no way was found to carry all that is required, though one may exist.");
    }

    @Test
    void aClaimNamesThePlansAmongWhichItHolds() {
        List<Lightpath> lit = Sketch.plan(TWO).lightpaths();
        Scenario mixed = PRICED.withRequests(List.of(Sketch.request("a", "AB", Demand.gbps(500, 500, 1))))
                .withGrid(PRICED.grid().withSlots(64))
                .withModes(List.of(MODES.get(0), Mode.of("400G", 400, 75, null).withCost(BigDecimal.valueOf(25))));

        assertThat(of(TWO, Planner.plan(TWO, Sketch.BRIEFLY.withLive(lit), Progress.NONE)))
                .endsWith("; with what is lit in place, no plan carries more.");
        assertThat(of(TWO, Planner.plan(TWO, Sketch.BRIEFLY.withLive(lit).withMaxChanges(1), Progress.NONE)))
                .endsWith("; within this run's limits on change, no plan carries more.");
        assertThat(of(mixed)).endsWith("; with one mode and block to a request, no plan costs less.");
    }

    @Test
    void whatIsRequiredWeighsMoreThanWhatTheGoalAllows() {
        Scenario full = Sketch.scenario(
                8,
                LINE,
                Sketch.rigid("spare", "AB", 5),
                Sketch.rigid("a", "AB", 7).withRequired(true),
                Sketch.rigid("b", "AB", 6).withRequired(true),
                Sketch.request("c", "BC", Demand.slots(1, 9, 1)));
        Plan plan = Sketch.plan(full);

        assertThat(of(full, plan))
                .isEqualTo(
                        "The plan carries 2 of 4 requests, 1 of them narrowed; no plan can carry all that is required.");
        assertThat(Concern.of(full, plan, PlanWarnings.NONE))
                .extracting(Concern::weight, Concern::brief, Concern::ids)
                .containsExactly(
                        tuple(Weight.FAULT, "1 required request blocked", List.of("b")),
                        tuple(Weight.NOTE, "1 request blocked", List.of("spare")),
                        tuple(Weight.NOTE, "1 request narrowed", List.of("c")));
        assertThat(Concern.of(full, plan, PlanWarnings.NONE))
                .extracting(Concern::detail)
                .contains(
                        "1 required request blocked. b: "
                                + Sketch.reason(plan, "b").text(),
                        "These get less than their maximum: c.");
    }

    @Test
    void onlyALackOfMarginIsAFault() {
        PlanWarnings warnings = new PlanWarnings(Stream.of(PlanWarnings.Kind.values())
                .map(kind -> new PlanWarnings.Warning(kind, "p", "why"))
                .toList());

        assertThat(Concern.of(warnings))
                .extracting(Concern::weight, Concern::brief)
                .containsExactly(
                        tuple(Weight.FAULT, "1 channel with no margin"),
                        tuple(Weight.RISK, "1 unknown margin"),
                        tuple(Weight.RISK, "1 backup at shared risk"),
                        tuple(Weight.RISK, "1 disjoint pair at shared risk"));
    }

    @Test
    void aGoalIsCalledProfitOnlyOnceThereIsOne() {
        Scenario paid = Sketch.scenario(16, LINE, Sketch.request("a", "AB", Demand.slots(4, 4, 3)));

        assertThat(Stream.of(Objective.values()).map(goal -> Goals.name(TWO, goal)))
                .containsExactly("Carry the most", "Least spectrum", "Least cost");
        assertThat(Goals.name(paid.withObjective(Objective.MIN_COST), Objective.MAX_PROFIT))
                .isEqualTo("Most profit");
        assertThat(Stream.of(Objective.values()).map(Goals::meaning))
                .containsExactly(
                        "Narrow or block what does not fit",
                        "Carry everything, in the fewest slots",
                        "Carry everything, for the least money");
        assertThat(Stream.of(Status.values()).map(PlanSentence::name))
                .containsExactly("Proved best", "Planned", "Does not fit", "Some blocked");
    }
}
