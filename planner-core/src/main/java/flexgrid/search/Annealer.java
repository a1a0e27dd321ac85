package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Budget;
import flexgrid.problem.Problem;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Improves a plan's profit by simulated annealing, on several threads.
 *
 * <p>In each short round, every {@link Lane} makes moves from the same plan. The lane that ends best then takes over
 * those of the others' moves that still fit. In a large problem nearly all do, and in a small one the lanes compete.
 */
public final class Annealer {
    /** A problem whose quick plans miss the bound by more than this is treated no differently. */
    public static final double MOST_SHORTFALL = 0.12;

    private static final int STEPS_BETWEEN_LOOKS = 16;
    private static final int LEAST_ROUNDS = 64;

    /** A lane makes this many steps in a round, or more where starting a round takes long. */
    private static final int ROUND_STEPS = 600;

    private static final int REQUESTS_PER_ROUND_STEP = 5;
    private final Budget budget;
    private final Goal goal;
    private final Crew crew;
    private final Lane[] lanes;
    private final Assignment current;
    private final int movable;

    private Annealer(Problem problem, Menu menu, Temper temper, Budget budget, Goal goal, Crew crew, Dice dice) {
        this.budget = budget;
        this.goal = goal;
        this.crew = crew;
        current = goal.best().copy();
        Rivals rivals = new Rivals(problem, menu);
        movable = rivals.alongTheNetwork().length;
        lanes = new Lane[crew.lanes()];
        Arrays.setAll(
                lanes, lane -> new Lane(problem, menu, rivals, temper, (double) lane / lanes.length, dice.next()));
    }

    /**
     * Cools once, from the goal's best plan, over the whole of a budget.
     *
     * @param shortfall the share by which quick plans of this problem miss the bound
     */
    public static void cool(
            Problem problem, Menu menu, double shortfall, Budget budget, int threads, long seed, Goal goal) {
        try (Crew crew = new Crew(problem, budget, threads)) {
            new Annealer(problem, menu, Temper.of(shortfall), budget, goal, crew, new Dice(seed)).cool();
        }
    }

    private void cool() {
        long roundSteps =
                Math.min(budget.steps() / LEAST_ROUNDS + 1, Math.max(ROUND_STEPS, movable / REQUESTS_PER_ROUND_STEP));
        long taken = 0;
        for (double used = budget.used(0);
                movable > 0 && used < 1 && !goal.metBy(goal.best());
                used = budget.used(taken)) {
            long made = round(Math.min(roundSteps, (budget.steps() - taken - 1) / lanes.length + 1), used);
            taken += made;
            goal.stepped(made);
            merge();
            goal.offer(current);
        }
    }

    /** Under a deadline the lanes draw on one pool of steps, so that no core waits for another. */
    private long round(long steps, double done) {
        AtomicLong taken = new AtomicLong();
        long total = steps * lanes.length;
        crew.run(number -> {
            Lane lane = lanes[number];
            lane.begin(current, done);
            for (long made = 0;
                    (budget.timed() ? taken.get() < total : made < steps)
                            && !budget.over()
                            && !goal.metBy(lane.plan()); ) {
                long batch = budget.timed() ? STEPS_BETWEEN_LOOKS : Math.min(STEPS_BETWEEN_LOOKS, steps - made);
                for (int step = 0; step < batch && !goal.metBy(lane.plan()); step++) {
                    lane.step();
                }
                made += batch;
                taken.addAndGet(batch);
            }
        });
        return taken.get();
    }

    private void merge() {
        int best = 0;
        for (int lane = 1; lane < lanes.length; lane++) {
            best = lanes[lane].plan().betterThan(lanes[best].plan()) ? lane : best;
        }
        for (int lane = 0; lane < lanes.length && !goal.metBy(lanes[best].plan()); lane++) {
            if (lane != best) {
                lanes[best].takeOver(lanes[lane]);
            }
        }
        current.adoptAll(lanes[best].plan());
    }
}
