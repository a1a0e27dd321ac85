package flexgrid.client;

import flexgrid.client.bound.GroomingBound;
import flexgrid.model.Algorithm;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Progress;
import flexgrid.objective.Claim;
import flexgrid.solver.Budget;
import flexgrid.solver.search.FastRandom;
import flexgrid.solver.search.WorkerPool;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a {@link GroomingSearch} on every thread, proves the bound beside them, and reports the best so far. */
final class ParallelGrooming {
    /** Each is a share of the time that is left when its step starts. */
    private static final double FIRST_PATHS_TIME = 0.5;

    private static final double BOUND_TIME = 0.4;
    private static final double BOUND_TIME_ON_ONE_THREAD = 0.25;

    /** A search ends after so many steps, and so many more for the square of the number of services. */
    private static final long MIN_STEPS = 3000;

    private static final long STEPS_PER_SQUARE = 200;
    private static final long STEPS_PER_BOUND_ROUND = 50;
    private static final long MIN_BOUND_ROUNDS = 400;
    private static final int MAX_WORKERS = 16;
    private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

    private final ClientProblem problem;
    private final Options options;
    private final Progress progress;
    private final Budget whole;
    private final SpectrumPrices prices;
    private final Claim ofRequests;
    private final boolean byCost;
    private final FastRandom seeds;
    private final int threads;
    private volatile double bound;
    private volatile long reportedNanos;

    ParallelGrooming(ClientProblem problem, OpticalLayer optical, Options options, Progress progress, Budget whole) {
        this.problem = problem;
        this.options = options;
        this.progress = progress;
        this.whole = whole;
        prices = optical.prices;
        ofRequests = Claim.of(problem.scenario, optical.ofRequests);
        byCost = problem.scenario.objective() == Objective.MIN_COST;
        seeds = new FastRandom(options.seed());
        threads = WorkerPool.threads(options);
    }

    /** On the cost of the trunks and the switching; 0 until it is proved. */
    double bound() {
        return bound;
    }

    /** Proves the bound, which need not pass the cost of some plan. */
    void proveBound(double knownCost) {
        if (byCost) {
            Budget budget = whole.share(threads == 1 ? BOUND_TIME_ON_ONE_THREAD : BOUND_TIME);
            long rounds = options.algorithm() == Algorithm.AUTO
                    ? Math.max(MIN_BOUND_ROUNDS, whole.steps() / STEPS_PER_BOUND_ROUND)
                    : MIN_BOUND_ROUNDS;
            bound = GroomingBound.lower(problem.scenario, knownCost, budget::over, rounds);
        }
    }

    ServiceRouting search(GroomingRound round, Budget given) {
        return search(round, given, null);
    }

    /** Cools on every thread. One of them does some other work first, if there is any. */
    ServiceRouting search(GroomingRound round, Budget given, @Nullable Runnable otherWork) {
        long services = problem.from.length;
        long steps = options.algorithm() == Algorithm.AUTO ? MIN_STEPS + STEPS_PER_SQUARE * services * services : 0;
        int workers = given.timed() ? Math.min(threads, MAX_WORKERS) : 1;
        if (otherWork != null && workers == 1) {
            otherWork.run();
        }
        GroomingSearch.Shared shared = new GroomingSearch.Shared();
        boolean priced = prices.any();
        Budget budget = given.share(1).atMost(steps).until(() -> !priced && shared.isAtMost(bound));
        List<GroomingSearch> searches = Stream.generate(
                        () -> new GroomingSearch(problem, round.topology(), round.earlier(), seeds.next()))
                .limit(workers)
                .toList();
        GroomingSearch main = searches.get(0);
        main.start(round.paths(), Deadlines.late(whole, FIRST_PATHS_TIME));
        round.earlier().requireKept(main.routing(), options.maxChanges());
        int[][] start = main.routing().paths();
        WorkerPool.sideBySide(workers, worker -> {
            if (worker == 1 && otherWork != null) {
                otherWork.run();
            }
            if (worker > 0) {
                searches.get(worker).startLike(main, start);
            }
            searches.get(worker).cool(budget, shared, workers == 1, () -> report(shared));
        });
        main.routing().load(Objects.requireNonNull(shared.best()).paths());
        return main.routing();
    }

    private void report(GroomingSearch.Shared shared) {
        Duration elapsed = whole.elapsed();
        GroomingSearch.Found best = shared.best();
        if (best != null && elapsed.toNanos() - reportedNanos > NANOS_BETWEEN_REPORTS) {
            reportedNanos = elapsed.toNanos();
            progress.report(new Progress.Update(
                    elapsed,
                    Math.min(1, whole.used(0)),
                    ofRequests.value().doubleValue() + (byCost ? best.cost() : 0),
                    Objects.requireNonNullElse(ofRequests.bound(), BigDecimal.ZERO)
                                    .doubleValue()
                            + (Double.isFinite(bound) ? bound : 0),
                    best.unplaced()));
        }
    }
}
