package flexgrid.search;

import flexgrid.problem.Assignment;
import flexgrid.problem.Budget;
import flexgrid.problem.Problem;
import flexgrid.problem.Tune;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** Improves a plan's profit by simulated annealing over ruin-and-recreate moves, on several threads. */
public final class Annealer implements AutoCloseable {
    private static final int STEPS_BETWEEN_LOOKS = 32;

    private final Problem problem;
    private final Menu menu;
    private final Crew crew;
    private final Lane[] lanes;
    private final Territories territories; private final int[] order;

    public Annealer(Problem problem, Menu menu, Budget budget, int threads, long seed) {
        this.problem = problem;
        this.menu = menu;
        crew = new Crew(problem, budget, threads);
        Dice dice = new Dice(seed);
        Rivals rivals = new Rivals(problem, menu);
        lanes = new Lane[crew.lanes()];
        Arrays.setAll(lanes, lane -> new Lane(problem, menu, rivals, dice.next()));
        territories = new Territories(problem, menu, lanes.length, dice.next()); order = territories.alongTheNetwork();
    }

    /** Cools once, from a plan, over the whole of a budget. */
    public void cool(Assignment start, Budget budget, Goal goal) {
        Assignment current = start.copy();
        territories.cover(current);
        long taken = 0;
        for (double used = budget.used(0); used < 1 && !goal.metBy(goal.best()); used = budget.used(taken)) {
            double temperature = menu.slotProfit * Tune.T0 * Math.pow(Tune.T1 / Tune.T0, used);
            long left = (budget.steps() - taken - 1) / lanes.length + 1;
            long steps =
                    Math.min(Math.min(left, budget.steps() / 64 + 1), Math.max(Tune.EPOCH, problem.requests() / 2));
            boolean shared = lanes.length == 1 || Tune.MODE == 3;
            if (shared) {
                territories.share();
            } else {
                territories.divide(current);
            }
            long made = round(current, steps, temperature, Tune.G0 * (1 - used), budget, goal);
            taken += made;
            goal.stepped(made);
            if (shared) {
                current = bestLane().copy();
            } else {
                merge(current);
            }
            goal.offer(current);
        }
        if (Tune.LOG) {
            Tune.log("steps " + taken + " cur " + current.profit());
        }
    }

    /** Under a deadline, a round ends as soon as one lane has made its steps, so that no core waits for another. */
    private long round(Assignment current, long steps, double temperature, double priceShare, Budget budget, Goal goal) {
        AtomicBoolean ended = new AtomicBoolean();
        AtomicLong taken = new AtomicLong();
        crew.run(number -> {
            Lane lane = lanes[number];
            lane.begin(current, territories, number, order);
            long step = 0;
            while (step < steps
                    && !goal.metBy(lane.plan())
                    && (step % STEPS_BETWEEN_LOOKS != 0 || !(ended.get() || budget.over()))) {
                lane.step(temperature, priceShare);
                step++;
            }
            ended.set(budget.timed());
            taken.addAndGet(Math.max(1, step));
        });
        for (Lane lane : lanes) {
            if (goal.metBy(lane.plan())) {
                goal.offer(lane.plan());
            }
        }
        return taken.get();
    }

    private Assignment bestLane() {
        Assignment best = lanes[0].plan();
        for (Lane lane : lanes) {
            best = lane.plan().betterThan(best) ? lane.plan() : best;
        }
        return best;
    }

    private void merge(Assignment current) {
        for (int number = 0; number < lanes.length; number++) {
            for (int r = 0; r < problem.requests(); r++) {
                if (territories.owns(number, r) && !current.agrees(r, lanes[number].plan())) {
                    current.adopt(r, lanes[number].plan());
                }
            }
        }
    }

    @Override
    public void close() {
        crew.close();
    }
}
