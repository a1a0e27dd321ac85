package flexgrid.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.RandomScenarios;
import flexgrid.TrafficFamilies;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.bound.CostBound;
import flexgrid.solver.bound.ProfitBound;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.LineGroups;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Recount;
import flexgrid.solver.problem.SegmentedProblems;
import flexgrid.solver.problem.SpectrumState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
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
    void theMovesForProfit(int seed, Problem problem) {
        anneal(
                problem,
                Annealing.forProfit(problem, priced(problem), 0.05, Chaining.values()[seed % 3]),
                (before, after) -> assertThat(after.missing()).isLessThanOrEqualTo(before.missing()));
    }

    @ParameterizedTest(name = "problem {0}")
    @MethodSource("problems")
    void theMovesForFewChanges(int seed, Problem problem) {
        Assignment earlier = Greedy.firstFit(problem);
        BitSet served = new BitSet();
        IntStream.range(0, problem.requests()).filter(earlier::served).forEach(served::set);
        int allowed = 3 + seed % 3;

        anneal(
                problem,
                Annealing.forFewChanges(
                        problem,
                        priced(problem),
                        new ChangeRules(problem, earlier, allowed, served, new BitSet(), new BitSet()),
                        0,
                        () -> false),
                (before, after) -> {
                    assertThat(served.stream().allMatch(after::served)).isTrue();
                    assertThat(served.stream()
                                    .filter(r -> !after.isAlike(r, earlier))
                                    .count())
                            .isLessThanOrEqualTo(allowed);
                });
    }

    /** Two workers make some rounds from first fit. The rule is given the plans before and after each step and each merger. */
    private static Assignment anneal(Problem problem, Annealing annealing, BiConsumer<Assignment, Assignment> rule) {
        List<AnnealingWorker> workers = IntStream.range(0, 2)
                .mapToObj(worker -> annealing
                        .workers()
                        .make(new SpectrumState(problem, true), new FastRandom(worker), worker / 2.0))
                .toList();
        Assignment current = Greedy.firstFit(problem);
        int changed = 0;
        int steps = 0;
        for (int round = 0; round < 10; round++) {
            for (AnnealingWorker worker : workers) {
                worker.begin(current, annealing.acceptor(), round / 10.0);
                for (int step = 0; step < 15; step++, steps++) {
                    Assignment before = worker.plan().copy();
                    changed += worker.step() ? 1 : 0;
                    Recount.assertSound(worker.state);
                    rule.accept(before, worker.plan());
                }
            }
            workers.get(0).takeOver(workers.get(1));
            Recount.assertSound(workers.get(0).state);
            rule.accept(current, workers.get(0).plan());
            current = workers.get(0).plan().copy();
        }
        assertThat(changed).as("some moves are kept, and some are not").isStrictlyBetween(0, steps);
        return current;
    }

    @ParameterizedTest(name = "{0} regenerators a site")
    @ValueSource(ints = {1, 3, Node.UNLIMITED})
    void theMovesForTheLeastCost(int regenerators) {
        Problem problem = Problem.of(TrafficFamilies.leastCost(4, 50, 64, regenerators, 1), 3, () -> false);
        PricedCandidates priced = new PricedCandidates(
                problem, CostBound.solve(problem, () -> false).prices(), 16);

        Assignment end = anneal(problem, Annealing.forCost(problem, priced, false, () -> false), (before, after) -> {});

        assertThat(end.missing()).isLessThan(Greedy.firstFit(problem).missing());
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
                ProfitBound.solve(problem, LineGroups.of(problem), false, Tuning.Relaxation.TOLERANCE, () -> false)
                        .prices(),
                16);
    }
}
