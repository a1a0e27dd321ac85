package flexgrid.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.RandomScenarios;
import flexgrid.TrafficFamilies;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.solver.Budget;
import flexgrid.solver.bound.CostBound;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Recount;
import flexgrid.solver.problem.SegmentedProblems;
import flexgrid.solver.problem.SpectrumState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every move, whether it is kept, undone or made again by another worker, leaves the totals and the bitsets true. */
class MovesTest {
    static Stream<Arguments> problems() {
        Stream<Problem> random = IntStream.range(0, 24)
                .mapToObj(seed -> Problem.of(
                        RandomScenarios.of(seed, seed % 3 > 0, 7, 70, 50, 9).withObjective(Objective.MAX_PROFIT),
                        4,
                        () -> false));
        Stream<Problem> segmented = IntStream.range(0, 8).mapToObj(seed -> SegmentedProblems.of(seed, 60, 70, false));
        List<Problem> all = Stream.concat(random, segmented).toList();
        return IntStream.range(0, all.size()).mapToObj(seed -> Arguments.of(seed, all.get(seed)));
    }

    @ParameterizedTest(name = "problem {0}")
    @MethodSource("problems")
    void theMovesOfTheAnnealing(int seed, Problem problem) {
        PricedCandidates priced = priced(problem);
        RequestsByFibre byFibre = new RequestsByFibre(problem, priced);
        List<AnnealingWorker> workers = IntStream.range(0, 2)
                .mapToObj(worker -> new AnnealingWorker(
                        problem,
                        priced,
                        byFibre,
                        new CoolingSchedule(priced, 0.05, Chaining.values()[(int) (seed + worker) % 3]),
                        worker / 2.0,
                        2L * seed + worker))
                .toList();
        Assignment current = Greedy.firstFit(problem);
        int changed = 0;
        int steps = 0;
        for (int round = 0; round < 10; round++) {
            for (AnnealingWorker worker : workers) {
                worker.begin(current, round / 10.0);
                for (int step = 0; step < 15; step++, steps++) {
                    Assignment before = worker.plan().copy();
                    worker.step();
                    Recount.assertSound(worker.state());
                    assertThat(worker.plan().missing()).isLessThanOrEqualTo(before.missing());
                    changed += IntStream.range(0, problem.requests()).allMatch(r -> before.agrees(r, worker.plan()))
                            ? 0
                            : 1;
                }
            }
            workers.get(0).takeOver(workers.get(1));
            Recount.assertSound(workers.get(0).state());
            current = workers.get(0).plan().copy();
        }
        assertThat(changed).as("some moves are kept, and some are not").isStrictlyBetween(0, steps);
    }

    @ParameterizedTest(name = "{0} regenerators a site")
    @ValueSource(ints = {1, 3, Node.UNLIMITED})
    void theMovesOfTheSearchForTheLeastCost(int regenerators) {
        Problem problem = Problem.of(TrafficFamilies.leastCost(4, 50, 64, regenerators, 1), 3, () -> false);
        PricedCandidates priced = new PricedCandidates(
                problem, CostBound.solve(problem, () -> false).prices(), 16);
        CostedRoutes routes = new CostedRoutes(problem, priced.prices, () -> false);
        List<CostMoves> workers =
                List.of(new CostMoves(problem, priced, routes, 1), new CostMoves(problem, priced, routes, 2));
        Assignment start = Greedy.firstFit(problem);
        Assignment current = start;
        for (int round = 0; round < 10; round++) {
            for (CostMoves worker : workers) {
                worker.begin(current, round / 10.0);
                for (int step = 0; step < 15; step++) {
                    worker.step();
                    Recount.assertSound(worker.state());
                }
            }
            workers.get(0).takeOver(workers.get(1));
            Recount.assertSound(workers.get(0).state());
            current = workers.get(0).state().assignment().copy();
        }
        assertThat(current.missing()).isLessThan(start.missing());
    }

    @Test
    void ejection() {
        int ejected = 0;
        for (int seed = 0; seed < 16; seed++) {
            Problem problem = seed % 4 == 0
                    ? SegmentedProblems.of(seed, 30, 70, true)
                    : Problem.of(
                            RandomScenarios.of(seed, true, 7, 70, 30, 6).withObjective(Objective.MIN_SPECTRUM),
                            4,
                            () -> false);
            Assignment start = Greedy.firstFit(problem);
            EjectionSearch search = new EjectionSearch(problem, priced(problem), seed);
            search.begin(start, Math.max(new Assignment(problem).slotsSpanned(), 20));
            for (int step = 0; step < 150; step++) {
                int missing = search.found().missing();
                search.run(Budget.unlimited().withSteps(1));
                search.state().commit();
                Recount.assertSound(search.state());
                assertThat(search.found().slotsSpanned()).isLessThanOrEqualTo(search.ceiling());
                ejected += search.found().missing() > missing ? 1 : 0;
            }
        }
        assertThat(ejected).isPositive();
    }

    @ParameterizedTest(name = "problem {0}")
    @MethodSource("problems")
    void anUndoRestoresTheLastCommit(int seed, Problem problem) {
        SpectrumState state = new SpectrumState(problem, true);
        Assignment start = Greedy.firstFit(problem);
        state.load(start);
        PricedCandidates priced = priced(problem);
        Placer placer = new Placer(state, priced, new FastRandom(seed), false);
        int[] movable = priced.inOrderOf(r -> r);
        Arrays.stream(movable).forEach(state::remove);
        Arrays.stream(movable).forEach(r -> placer.insert(r, r % 2 == 0));
        Recount.assertSound(problem, state.assignment());
        assertThat(Arrays.stream(movable)).anyMatch(r -> !start.agrees(r, state.assignment()));

        state.undo();
        Recount.assertSound(state);
        assertThat(Arrays.stream(movable)).allMatch(r -> start.agrees(r, state.assignment()));
    }

    private static PricedCandidates priced(Problem problem) {
        return new PricedCandidates(
                problem,
                ProfitBound.solve(problem, LineGroups.of(problem), false, () -> false)
                        .prices(),
                16);
    }
}
