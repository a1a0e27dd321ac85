package flexgrid.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.TrafficFamilies;
import flexgrid.model.Grid;
import flexgrid.model.Objective;
import flexgrid.model.Scenario;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bound on a mesh is the optimum of its linear programme, so that one which is true but loose fails. */
class MeshRelaxationTest {
    /** How far from that optimum the method of multipliers may end, as a share of it. */
    private static final double SLACK = 0.002;

    private static Problem withOneRouteEach(Scenario scenario) {
        return Problem.of(scenario, 1, () -> false);
    }

    private static Scenario mesh(String family, long seed) {
        return TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(3, seed), family, 24, seed);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theMostProfit(int seed) {
        Scenario scenario = mesh("flex", seed).withGrid(Grid.of(16));
        Problem problem = withOneRouteEach(scenario);
        double optimum = PathProgramme.optimum(scenario);

        long bound = ProfitBound.solve(problem, LineGroups.of(problem), true, Tuning.Relaxation.TOLERANCE, () -> false)
                .profit();

        assertThat((double) ProfitBound.trivial(problem).profit()).isGreaterThan(1.1 * optimum);
        assertThat(problem.profits().value(bound).doubleValue())
                .isBetween(Math.floor(optimum + 1e-6), optimum * (1 + SLACK));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theFewestSlots(int seed) {
        Scenario scenario = mesh("rigid", seed).withObjective(Objective.MIN_SPECTRUM);

        assertThat(SpanBound.solve(withOneRouteEach(scenario), () -> false).slots())
                .isEqualTo((int) Math.ceil(PathProgramme.optimum(scenario) - 1e-6));
    }

    /** In the last case a walk that turns back at a site beats every route, so the bound is tight only with the routes listed. */
    @ParameterizedTest(name = "{0} slots, {1} regenerators a site")
    @CsvSource({"24, 99, 5, 1", "384, 1, 2, 1", "24, 99, 1, 250"})
    void theLeastCost(int slots, int regenerators, int seed, int routes) {
        Scenario scenario = TrafficFamilies.leastCost(3, 14, slots, regenerators, seed);
        Problem problem = Problem.of(scenario, routes, () -> false);
        double optimum = PathProgramme.optimum(scenario);

        long bound = -CostBound.solve(problem, () -> false).profit();

        assertThat((double) -CostBound.alone(problem, () -> false).profit()).isLessThan(optimum * (1 - 2 * SLACK));
        assertThat(problem.profits().value(bound).doubleValue())
                .isBetween(optimum * (1 - SLACK), Math.ceil(optimum - 1e-6));
    }
}
