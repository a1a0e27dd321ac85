package flexgrid.advice;

import flexgrid.model.Scenario;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.SignalQuality;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses changes to the line one at a time, each time the one that takes most from a lightpath's shortfall. Each is judged by
 * working the changed lines out again. After the first step, a change is tried again only if it brought more than the best so far.
 */
final class LineSearch {
    private static final int MOST_STEPS = 6;

    /** One step tries changes until it has worked out so many spans and amplifiers. */
    private static final int STAGES_PER_STEP = 40_000;

    private static final double LEAST_GAIN_DB = 0.015;

    /** A scenario, and the margin of each direction of each section in it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record State(Scenario scenario, LineNetwork network, double[] marginsDb) {
        double leastDb() {
            return Arrays.stream(marginsDb).min().orElseThrow();
        }

        /** Minus the sum of the shortfalls, since one amplifier helps one direction only. Of equals, more margin is better. */
        double score() {
            return Arrays.stream(marginsDb).map(db -> Math.min(0, db)).sum() + leastDb() / 1000;
        }
    }

    private record Trial(LineChanges.Change change, State state) {}

    private final List<Section> sections;
    private final List<int[]> directions;
    private final BooleanSupplier cancelled;
    private final State start;

    /** By the text of a change: how much it added to the score when it was last tried. */
    private Map<String, Double> brought = new HashMap<>();

    /** The same as a first step. */
    private final Map<String, Double> broughtFirst = new HashMap<>();

    LineSearch(Scenario scenario, List<Section> sections, BooleanSupplier cancelled) {
        this.sections = sections;
        this.cancelled = cancelled;
        directions = sections.stream().flatMap(Section::directions).toList();
        start = judged(scenario);
    }

    Advice advise(Advice.Kind kind) {
        if (start.leastDb() == Double.NEGATIVE_INFINITY) {
            return new Advice(
                    kind,
                    List.of(),
                    start.leastDb(),
                    "Less noise would not make its mode work on this route.",
                    start.scenario);
        }
        brought = new HashMap<>(broughtFirst);
        List<Advice.Step> steps = new ArrayList<>();
        State now = start;
        while (now.leastDb() < 0 && steps.size() < MOST_STEPS && !cancelled.getAsBoolean()) {
            Trial best = best(now, kind);
            if (best == null) {
                break;
            }
            steps.add(new Advice.Step(best.change.text(), gainDb(now, best.state)));
            if (steps.size() == 1) {
                broughtFirst.putAll(brought);
            }
            // Later steps tend to bring less, but each counts for more as the noise falls.
            boolean hopeless =
                    2 * (best.state.score() - now.score()) * (MOST_STEPS - steps.size()) < -best.state.score();
            now = best.state;
            if (hopeless) {
                break;
            }
        }
        return new Advice(kind, steps, now.leastDb(), steps.isEmpty() ? whyNone(kind) : "", now.scenario);
    }

    private static String whyNone(Advice.Kind kind) {
        return switch (kind) {
            case AMPLIFIER -> "No other amplifier type of the scenario was found to do better.";
            case REPAIR -> "No span was found whose repair would help.";
            default -> "No span was found in which a hut would help.";
        };
    }

    private @Nullable Trial best(State now, Advice.Kind kind) {
        List<LineChanges.Change> changes = IntStream.range(0, directions.size())
                .filter(i -> now.marginsDb[i] < 0)
                .flatMap(i -> Arrays.stream(directions.get(i)))
                .boxed()
                .takeWhile(line -> !cancelled.getAsBoolean())
                .flatMap(line -> new LineChanges(now.scenario, now.network, line).on(line).stream())
                .filter(change -> kind == Advice.Kind.MIXED || change.kind() == kind)
                .sorted(Comparator.comparingDouble((LineChanges.Change change) -> -promise(change))
                        .thenComparingDouble(LineChanges.Change::weakestDbm))
                .toList();
        int stages = directions.stream()
                .flatMapToInt(Arrays::stream)
                .map(line -> now.network.line(line).stages().size())
                .sum();
        Set<String> tried = new HashSet<>();
        Trial best = null;
        double most = LEAST_GAIN_DB;
        for (LineChanges.Change change : changes) {
            if (promise(change) <= most || (long) tried.size() * stages > STAGES_PER_STEP || cancelled.getAsBoolean()) {
                break;
            }
            if (tried.add(change.text())) {
                State next = judged(change.made().get());
                double gain = next.score() - now.score();
                brought.put(change.text(), gain);
                if (gain > most) {
                    most = gain;
                    best = new Trial(change, next);
                }
            }
        }
        return best;
    }

    private double promise(LineChanges.Change change) {
        return brought.getOrDefault(change.text(), Double.POSITIVE_INFINITY);
    }

    private static double gainDb(State before, State after) {
        return IntStream.range(0, before.marginsDb.length)
                .filter(i -> before.marginsDb[i] < 0)
                .mapToDouble(i -> after.marginsDb[i] - before.marginsDb[i])
                .max()
                .orElse(0);
    }

    private State judged(Scenario scenario) {
        SignalQuality quality = new SignalQuality(scenario);
        return new State(
                scenario,
                quality.network(),
                sections.stream()
                        .flatMapToDouble(section -> section.marginsDb(quality))
                        .toArray());
    }
}
