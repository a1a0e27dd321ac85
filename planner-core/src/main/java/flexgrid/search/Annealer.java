package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Budget;
import flexgrid.problem.Problem;
import flexgrid.problem.Tune;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Improves a plan's profit by simulated annealing, on several threads. In each round the plan is divided into
 * {@link Territories}, each {@link Lane} makes moves in its own, and the results are put together.
 */
public final class Annealer {
    private static final int STEPS_BETWEEN_LOOKS = 32;
    private static final int LEAST_ROUNDS = 64;

    private final Budget budget;
    private final Goal goal;
    private final Crew crew;
    private final Lane[] lanes;
    private final Territories territories;
    private final Assignment current;

    private Annealer(Problem problem, Menu menu, Budget budget, Goal goal, Crew crew, Dice dice) {
        this.budget = budget;
        this.goal = goal;
        this.crew = crew;
        current = goal.best().copy();
        Rivals rivals = new Rivals(problem, menu);
        lanes = new Lane[crew.lanes()];
        Arrays.setAll(lanes, lane -> new Lane(problem, menu, rivals, dice.next()));
        territories = new Territories(problem, menu, current, lanes.length, dice.next());
    }

    /**
     * Cools once, from the goal's best plan, over the whole of a budget.
     *
     * @param shortfall the share by which quick plans of this problem miss the bound. The more they do, the more a move
     *     tends to change the profit, and the hotter the search must be.
     */
    public static void cool(
            Problem problem, Menu menu, double shortfall, Budget budget, int threads, long seed, Goal goal) {
        try (Crew crew = new Crew(problem, budget, threads)) {
            double hot = menu.slotProfit * (Tune.T0 + Tune.d("h", 15) * shortfall);
            double cold = menu.slotProfit * (Tune.T1 + Tune.d("cc", 3) * shortfall);
            new Annealer(problem, menu, budget, goal, crew, new Dice(seed)).cool(hot, cold);
        }
    }

    private void cool(double hot, double cold) {
        long roundSteps = Math.min(
                budget.steps() / LEAST_ROUNDS + 1, Math.max(Tune.EPOCH, territories.alongTheNetwork().length / 2));
        long taken = 0;
        for (double used = budget.used(0); used < 1 && !goal.metBy(goal.best()); used = budget.used(taken)) {
            territories.divide(current);
            long made = round(
                    Math.min(roundSteps, (budget.steps() - taken - 1) / lanes.length + 1),
                    hot * Math.pow(cold / hot, used),
                    Tune.G0 * (1 - used));
            taken += made;
            goal.stepped(made);
            merge();
            goal.offer(current);
        }
        if (Tune.LOG) {
            Tune.log("steps " + taken + " cur " + current.profit());
        }
    }

    /** Under a deadline, a round ends as soon as one lane has made its steps, so that no core waits for another. */
    private long round(long steps, double temperature, double priceShare) {
        AtomicBoolean ended = new AtomicBoolean();
        AtomicLong taken = new AtomicLong();
        crew.run(number -> {
            Lane lane = lanes[number];
            boolean busy = lane.begin(current, territories, number % territories.count());
            long step = 0;
            while (busy
                    && step < steps
                    && !goal.metBy(lane.plan())
                    && (step % STEPS_BETWEEN_LOOKS != 0 || !(ended.get() || budget.over()))) {
                lane.step(temperature, priceShare);
                step++;
            }
            ended.compareAndSet(false, busy && budget.timed());
            taken.addAndGet(Math.max(1, step));
        });
        for (Lane lane : lanes) {
            if (goal.metBy(lane.plan())) {
                goal.offer(lane.plan());
            }
        }
        return taken.get();
    }

    private void merge() {
        for (int territory = 0; territory < territories.count(); territory++) {
            Assignment best = lanes[territory].plan();
            for (int rival = territory; rival < lanes.length; rival += territories.count()) {
                best = lanes[rival].plan().betterThan(best) ? lanes[rival].plan() : best;
            }
            for (int r : territories.alongTheNetwork()) {
                if (territories.owns(territory, r) && !current.agrees(r, best)) {
                    current.adopt(r, best);
                }
            }
        }
    }
}
