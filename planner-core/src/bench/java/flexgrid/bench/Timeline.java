package flexgrid.bench;

import flexgrid.Planner;
import flexgrid.model.Algorithm;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** One run of the planner, with the best value at each moment. */
final class Timeline implements Progress {
    private final List<Update> updates = Collections.synchronizedList(new ArrayList<>());
    final Plan plan;
    final double seconds;

    Timeline(Scenario scenario, Algorithm algorithm, double limitSeconds) {
        long began = System.nanoTime();
        plan = Planner.plan(
                scenario,
                Options.DEFAULT.withAlgorithm(algorithm).withTimeLimit(Duration.ofMillis((long) (1000 * limitSeconds))),
                this);
        seconds = (System.nanoTime() - began) / 1e9;
    }

    @Override
    public void report(Update update) {
        updates.add(update);
    }

    double firstPlanSeconds() {
        return updates.get(0).elapsed().toNanos() / 1e9;
    }

    double valueAfter(double elapsedSeconds) {
        return updates.stream()
                .filter(update -> update.elapsed().toNanos() <= elapsedSeconds * 1e9)
                .mapToDouble(Update::value)
                .max()
                .orElse(0);
    }

    /** The profit of the plan that auto starts from. */
    double sortedFirstFit() {
        return plan.provenance().candidates().get(0).profit().doubleValue();
    }

    /** A profit in percent of this run's bound, rounded down. */
    String share(double profit) {
        return String.format(
                Locale.ROOT, "%.2f", Math.floor(1e4 * profit / plan.upperBound().doubleValue()) / 100);
    }

    String share() {
        return share(plan.profit().doubleValue());
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.2f", seconds);
    }

    static void header(String... columns) {
        row(columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
