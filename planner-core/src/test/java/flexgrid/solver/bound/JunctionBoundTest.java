package flexgrid.solver.bound;

import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.scenario;
import static flexgrid.Sketch.topology;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.BruteForce;
import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.check.ScenarioChecker;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds know that light which passes through a node needs the same slots on two of its links. */
class JunctionBoundTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 300);

    /** Each link holds both of its requests, but any two requests share a link. */
    private static Scenario star(int slots) {
        return scenario(
                slots, topology("A-H", "B-H", "C-H"), rigid("a", "AB", 4), rigid("b", "BC", 4), rigid("c", "CA", 4));
    }

    private static Problem problem(Scenario scenario) {
        return Problem.of(scenario, 1, () -> false);
    }

    private static ProfitBound profitBound(Problem problem) {
        return ProfitBound.solve(problem, LineGroups.of(problem), true, Tuning.Relaxation.TOLERANCE, () -> false);
    }

    @Test
    void aSlotPassesANodeOfThreeLinksOnlyOnce() {
        assertThat(profitBound(problem(star(8))).profit()).isEqualTo(8);
        assertThat(SpanBound.solve(problem(star(20).withObjective(Objective.MIN_SPECTRUM)), () -> false)
                        .slots())
                .isEqualTo(12);
    }

    @Test
    void oneWayRequestsPassOnFibresOfTheirOwn() {
        Scenario oneWay = star(4).withRequests(star(4).requests().stream()
                .map(request -> request.withOneWay(true))
                .toList());
        assertThat(profitBound(problem(oneWay)).profit()).isEqualTo(12);
    }

    @Test
    void aSlotThatIsFreeOnOneSideOfANodeCannotPassIt() {
        Scenario ring = scenario(
                        12,
                        topology("A-B", "B-C", "C-D", "D-A"),
                        rigid("a", "AC", 4),
                        rigid("b", "AC", 4),
                        rigid("c", "AC", 4),
                        rigid("d", "AC", 4))
                .withReserved(List.of(
                        Reservation.of(List.of("A-B", "D-A"), 0, 4), Reservation.of(List.of("B-C", "C-D"), 8, 4)));
        assertThat(profitBound(problem(ring)).profit()).isEqualTo(8);
    }

    @Test
    void theProofThatRequestsDoNotFitNamesTheNode() {
        Plan plan = plan(star(8).withObjective(Objective.MIN_SPECTRUM));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.provenance().notes())
                .anySatisfy(note -> assertThat(note).contains("the way through H", "the same slots on two"));
    }

    @ParameterizedTest(name = "regenerators: {0}")
    @ValueSource(booleans = {false, true})
    void theBoundsHoldAroundAHub(boolean regenerators) {
        int priced = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = aroundAHub(
                    regenerators ? RandomRegenerators.of(seed, 3, 4, 4) : RandomScenarios.of(seed, true, 3, 5, 5, 3),
                    seed,
                    regenerators);
            if (!ScenarioChecker.faults(scenario).isEmpty()) {
                continue;
            }
            BruteForce truth = new BruteForce(scenario);
            if (truth.feasible()) {
                Problem problem = problem(scenario);
                Prices prices = checkedPrices(problem, truth, "seed " + seed);
                priced += Arrays.stream(prices.throughNodes()).anyMatch(price -> price > 0) ? 1 : 0;
            }
        }
        assertThat(priced).isGreaterThan(SEEDS / 50);
    }

    private static Prices checkedPrices(Problem problem, BruteForce truth, String which) {
        if (problem.scenario().objective() == Objective.MIN_SPECTRUM) {
            SpanBound bound = SpanBound.solve(problem, () -> false);
            assertThat(bound.slots()).as(which).isLessThanOrEqualTo(truth.span());
            return bound.prices();
        }
        if (problem.scenario().objective() == Objective.MIN_COST) {
            Prices prices = CostBound.solve(problem, () -> false).prices();
            long least = -CostBound.proved(problem, prices, () -> false).profit();
            assertThat(problem.profits().value(least)).as(which).isLessThanOrEqualTo(truth.cost());
            return prices;
        }
        ProfitBound bound = profitBound(problem);
        assertThat(problem.profits().value(bound.profit())).as(which).isGreaterThanOrEqualTo(truth.profit());
        return bound.prices();
    }

    /** The same requests, between three nodes that hang on a hub. Some seeds add a link between two of them. */
    private static Scenario aroundAHub(Scenario scenario, int seed, boolean regenerators) {
        List<Node> nodes = new ArrayList<>(scenario.topology().nodes());
        List<Link> links = new ArrayList<>();
        for (Node node : nodes) {
            links.add(Link.of("L" + links.size(), node.id(), "H", 100));
        }
        if (seed % 4 == 0) {
            links.add(Link.of("L3", nodes.get(0).id(), nodes.get(1).id(), 200));
        }
        nodes.add(Node.of("H")
                .withRegenerators(regenerators ? List.of(0, 1, Node.UNLIMITED).get(seed % 3) : 0));
        return scenario.withTopology(Topology.of(nodes, links));
    }
}
