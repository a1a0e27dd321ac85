package flexgrid;

import static flexgrid.Sketch.lightpath;
import static flexgrid.Sketch.pin;
import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.served;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.check.PlanValidator;
import flexgrid.edit.Changes;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Favour;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanTotals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whom a plan serves when it cannot serve all, and that a live channel is never the one to go. */
class NotEverythingFitsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 6);

    private static Mode mode(String name, int gbps, double widthGHz, double cost) {
        return Mode.of(name, gbps, widthGHz, 1000.0).withCost(BigDecimal.valueOf(cost));
    }

    private static Request rate(String id, String ends, int gbps) {
        return request(id, ends, Demand.gbps(gbps, gbps, 1));
    }

    /** The link holds 400 Gb/s. Under max-profit all requests are required. */
    private static Scenario onOneLink(Objective objective, Request... requests) {
        Scenario scenario = scenario(16, topology("A-B"), requests)
                .withModes(List.of(mode("100G", 100, 50, 1)))
                .withObjective(objective);
        return scenario.withRequests(scenario.requests().stream()
                .map(request -> request.withRequired(request.required() || objective == Objective.MAX_PROFIT))
                .toList());
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void theMostGbpsAreServedOrTheMostRequests(Objective objective) {
        Scenario scenario = onOneLink(objective, rate("a", "AB", 100), rate("big", "AB", 400), rate("b", "AB", 100));
        Plan byGbps = plan(scenario);
        Plan byRequests = plan(scenario.withFavour(Favour.REQUESTS));

        assertThat(served(byGbps)).containsExactly("big");
        assertThat(served(byRequests)).containsExactly("a", "b");
        String order = objective == Objective.MAX_PROFIT
                ? "the most %s of what is required, then profit."
                : "required requests, then the most %s.";
        String note = "Not everything is carried. The plan favours live channels, then " + order;
        assertThat(byGbps.provenance().notes()).contains(note.formatted("Gb/s"));
        assertThat(byRequests.provenance().notes()).contains(note.formatted("requests"));
        assertThat(ObjectiveFunction.of(scenario)
                        .isBetter(
                                PlanTotals.of(scenario, byGbps.lightpaths()),
                                PlanTotals.of(scenario, byRequests.lightpaths())))
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void ofEqualGbpsTheMostRequestsAreServed(Objective objective) {
        Request[] requests = IntStream.range(0, 5)
                .mapToObj(i -> rate("r" + i, "AB", i == 0 ? 400 : 100))
                .toArray(Request[]::new);

        assertThat(served(plan(onOneLink(objective, requests)))).containsExactly("r1", "r2", "r3", "r4");
    }

    @ParameterizedTest
    @EnumSource(names = {"MIN_COST", "MIN_SPECTRUM"})
    void aRequiredRequestGoesBeforeMoreGbps(Objective objective) {
        assertThat(served(plan(onOneLink(
                        objective,
                        rate("big", "AB", 400),
                        rate("needed", "AB", 100).withRequired(true),
                        rate("middle", "AB", 200)))))
                .containsExactly("needed", "middle");
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aPinWithNoRouteGoesBeforeTwoRequiredRequests(Objective objective) {
        Scenario ring = scenario(
                        2,
                        topology("A-B", "B-C", "A-D", "D-C"),
                        rigid("ab", "AB", 2).withRequired(true),
                        rigid("bc", "BC", 2).withRequired(true),
                        rigid("ad", "AD", 2).withRequired(true),
                        rigid("dc", "DC", 2).withRequired(true),
                        pin("live", "AC", 0, 1))
                .withObjective(objective);

        assertThat(served(plan(ring))).hasSize(3).contains("live");
    }

    /** On one link the best choice is that of a knapsack. There are too many requests for the complete search. */
    @Test
    void theChoiceIsThatOfAKnapsack() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            int[] widths = random.ints(24, 3, 14).toArray();
            Favour favour = Favour.values()[seed % 2];
            int[] best = new int[62];
            for (int width : widths) {
                for (int room = best.length - 1; room >= width; room--) {
                    best[room] = Math.max(best[room], best[room - width] + (favour == Favour.GBPS ? width : 1));
                }
            }
            Plan plan = plan(scenario(
                            best.length - 1,
                            topology("A-B"),
                            IntStream.range(0, widths.length)
                                    .mapToObj(i -> rigid("r" + i, "AB", widths[i]))
                                    .toArray(Request[]::new))
                    .withObjective(seed % 4 < 2 ? Objective.MIN_COST : Objective.MIN_SPECTRUM)
                    .withFavour(favour));

            assertThat(
                            favour == Favour.GBPS
                                    ? plan.links().get(0).usedSlots()
                                    : plan.lightpaths().size())
                    .as("seed " + seed)
                    .isEqualTo(best[best.length - 1]);
        }
    }

    /** Its second segment has room for three carriers of the cheap mode, or two of the fast one. */
    private static Scenario regeneratedPin(int regenerators, Objective objective) {
        Topology line = topology("A-B", "B-C");
        Request live = request("live", "AC", Demand.gbps(300, 300, 1))
                .withRoute(List.of("A-B", "B-C"))
                .withSegments(List.of(
                        new PinnedSegment(List.of("A-B"), List.of(new SlotRange(0, 2)), "fast"),
                        new PinnedSegment(List.of("B-C"), List.of(new SlotRange(0, 3)), null)));
        return scenario(
                        3,
                        line.withNodes(line.nodes().stream()
                                .map(node -> node.withRegenerators(node.id().equals("B") ? regenerators : 0))
                                .toList()),
                        rate("new", "BC", 100),
                        live)
                .withModes(List.of(mode("cheap", 100, 12.5, 1), mode("fast", 150, 12.5, 3)))
                .withObjective(objective);
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aLiveChannelTakesTheModeThatItsSiteHasRegeneratorsFor(Objective objective) {
        Plan plan = plan(regeneratedPin(2, objective));

        assertThat(served(plan)).containsExactly("live");
        assertThat(lightpath(plan, "live").segments().get(1).carriers()).isEqualTo(2);
    }

    @Test
    void liveChannelsThatContradictTheScenarioAreNamed() {
        assertThatThrownBy(() -> plan(regeneratedPin(1, Objective.MIN_COST)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "It has 1, and the live channels that are regenerated there (live) need at least 2. Raise it, or unpin a channel.");
        assertThatThrownBy(() -> plan(scenario(8, topology("A-B"), pin("a", "AB", 0, 2), pin("b", "AB", 4, 2))
                        .withDisjointPairs(List.of(new DisjointPair("a", "b", Disjointness.LINK)))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "a and b are both live, and share link A-B. Unpin one of them, or remove the pair.");
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void anEarlierLightpathKeepsTheCarriersThatItsRequestNoLongerNeeds(Objective objective) {
        Plan today = plan(onOneLink(objective, rate("r", "AB", 200)));
        Scenario lowered = onOneLink(objective, rate("r", "AB", 100), rate("new", "AB", 200));
        Plan next = Planner.plan(lowered, Sketch.BRIEFLY.onTopOf(today), Progress.NONE);

        assertThat(Changes.between(today.lightpaths(), next.lightpaths()).counts())
                .isEqualTo("1 added, 0 changed, 0 dropped");
        assertThat(lightpath(next, "r").transmission().gbps()).isEqualByComparingTo("100");
        assertThat(PlanValidator.faults(lowered, today.lightpaths()).get(0).message())
                .isEqualTo("It says 200 Gb/s, and its request asks for at most 100.");
    }

    @Test
    void costsOfManyDigitsNeedNoRequest() {
        Scenario empty = onOneLink(Objective.MIN_COST)
                .withModes(List.of(mode("third", 100, 50, 0.333333333333333), mode("dear", 400, 75, 12_000)));

        assertThat(plan(empty).status()).isEqualTo(Status.OPTIMAL);
    }
}
