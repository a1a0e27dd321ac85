package flexgrid.migration;

import flexgrid.check.StepValidator;
import flexgrid.edit.Changes;
import flexgrid.limits.Cancel;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.solver.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * The steps of a transition, in order. They have been replayed by {@link StepValidator}.
 *
 * @param safe the numbers of steps after which all traffic is up with all its legs, rising. The number of all steps is the last.
 */
public record Migration(Transition transition, List<Step> steps, List<Integer> safe) {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);
    public static final int DEFAULT_WINDOW_STEPS = 10;

    public Migration {
        steps = List.copyOf(steps);
        safe = List.copyOf(safe);
    }

    /**
     * A maintenance window. Its way back is its steps from the last to the first, each undone.
     *
     * @param number from 1
     * @param first the index of its first step
     * @param end the index after its last
     */
    public record MaintenanceWindow(int number, int first, int end) {
        public int size() {
            return end - first;
        }
    }

    /**
     * Works out the steps. Only what the plan changes is touched.
     *
     * @throws CancellationException once it is cancelled
     * @throws InputException if the time is up first
     */
    public static Migration of(Transition transition, Duration timeLimit, BooleanSupplier cancelled) {
        Budget budget = Budget.of(System::nanoTime, timeLimit, null, cancelled);
        return through(transition, List.of(), () -> {
            Cancel.check(cancelled);
            if (budget.over()) {
                throw new InputException(
                        "",
                        "The steps were not found within the time limit. Allow more time, or plan with fewer changes.");
            }
        });
    }

    /**
     * The same by way of some stages. Each lists the lightpaths that change in it, and is reached before the next is begun.
     *
     * @param checkpoint is called often, and throws to end the work
     */
    public static Migration through(Transition transition, List<List<Lightpath>> stages, Runnable checkpoint) {
        LitNetwork lit = new LitNetwork(transition);
        StepValidator validator = transition.validator();
        List<Step> steps = new ArrayList<>();
        List<Integer> safe = new ArrayList<>();
        Set<Mover<?>> down = new HashSet<>();
        for (int stage = 0; stage <= stages.size(); stage++) {
            boolean last = stage == stages.size();
            Map<String, Lightpath> goals = Changes.byRequest(last ? transition.after() : stages.get(stage));
            lit.headFor(last ? lit.requests.keySet() : goals.keySet(), goals);
            for (Mover.Turn<?> turn : new Sequencer(lit, checkpoint).turns()) {
                checkpoint.run();
                Step step = turn.step();
                turn.take();
                steps.add(step);
                requireValid(replay(step, validator), "Step " + steps.size());
                down.add(turn.mover());
                lit.servicesAmong(step.hit().services().stream()).forEach(down::add);
                down.removeIf(mover -> !mover.isDown());
                if (down.isEmpty()) {
                    safe.add(steps.size());
                }
            }
        }
        requireValid(validator.faultsAtEnd(), "The last state");
        return new Migration(transition, steps, safe);
    }

    private static List<String> replay(Step step, StepValidator validator) {
        return step instanceof Step.OfChannel channel
                ? validator.light(step.id(), channel.to(), step.hit().bothLegs())
                : validator.ride(
                        step.id(), ((Step.OfService) step).to(), step.hit().bothLegs());
    }

    private static void requireValid(List<String> faults, String what) {
        if (!faults.isEmpty()) {
            throw new IllegalStateException(what + " is not valid, which is a defect in the planner: " + faults.get(0));
        }
    }

    /** The maintenance windows. Each ends in a safe state, and has more than so many steps only if none comes sooner. */
    public List<MaintenanceWindow> windows(int mostSteps) {
        List<MaintenanceWindow> windows = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < safe.size(); i++) {
            if (i + 1 == safe.size() || safe.get(i + 1) - first > mostSteps) {
                windows.add(new MaintenanceWindow(windows.size() + 1, first, safe.get(i)));
                first = safe.get(i);
            }
        }
        return windows;
    }

    /** What is lit after so many steps. */
    public List<Lightpath> lightpathsAfter(int count) {
        Map<String, Lightpath> lit = Changes.byRequest(transition.before());
        for (Step step : steps.subList(0, count)) {
            if (step instanceof Step.OfChannel channel) {
                lit.compute(step.id(), (id, old) -> channel.to());
            }
        }
        return List.copyOf(lit.values());
    }
}
