package flexgrid.measured;

import flexgrid.physics.Decibels;
import flexgrid.physics.LineNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Finds the few links whose noise, raised or lowered, explains how far some measurements lie from the model. It is a least-squares
 * fit in dB with forward selection. All measurements share one offset, since a band that is not full and a receiver's own noise
 * move them all.
 */
final class LinkFit {
    /**
     * The modelled noise of one measurement in one direction, as a ratio to the signal.
     *
     * @param total with that of the ROADMs and the transmitter
     */
    record Noise(Map<Integer, Double> byLine, double total) {}

    /** A measured figure, and the directions of which it is the worse. */
    record Observation(double measuredDb, List<Noise> directions) {}

    /**
     * A cause of disagreement: more noise on one or both lines of a link, or else in one measurement alone.
     *
     * @param lines none for a single measurement
     * @param observations those that it bears on
     */
    record Cause(List<Integer> lines, List<Integer> observations) {}

    /**
     * A cause with its size.
     *
     * @param extraDb how much more noise it has than the model
     * @param explained how much the sum of squared differences rises without it, in dB²
     * @param rivals the causes that would explain about as much in its place
     */
    record Finding(Cause cause, double extraDb, double explained, List<Cause> rivals) {}

    private record Trial(Cause cause, double extraDb, double explained) {}

    private static final int MOST_CAUSES = 20;
    private static final double MOST_EXTRA_DB = 20;

    /** A link that is closer to its model agrees with it, as far as a receiver's figures can tell. */
    private static final double LEAST_EXTRA_DB = 1;

    private static final double LEAST_EXPLAINED_DB2 = 1;

    /** No receiver is taken to scatter less. */
    private static final double LEAST_SCATTER_DB = 0.2;

    /** A cause must explain so many times the variance of the scatter, which is about 3.5 standard deviations. */
    private static final double SIGNIFICANT = 12;

    /** Two causes whose sums differ by less than so many times that variance cannot be told apart. */
    private static final double DISTINCT = 6;

    private final List<Observation> observations;
    private final List<Cause> causes = new ArrayList<>();
    private final Map<Cause, Double> chosen = new LinkedHashMap<>();
    private final Map<Integer, Double> factorOfLine = new HashMap<>();
    private final double[] ownDb;
    private final double[] residualsDb;
    private double sumDb;

    LinkFit(List<Observation> observations, BooleanSupplier cancelled) {
        this.observations = observations;
        ownDb = new double[observations.size()];
        residualsDb = new double[observations.size()];
        Arrays.setAll(residualsDb, this::residualDb);
        sumDb = Arrays.stream(residualsDb).sum();
        listCauses();
        for (int round = 0; round < MOST_CAUSES && !cancelled.getAsBoolean(); round++) {
            Optional<Trial> best = open().map(this::fitted)
                    .filter(trial -> Math.abs(trial.extraDb) >= LEAST_EXTRA_DB)
                    .max(Comparator.comparingDouble(LinkFit::merit));
            if (best.isEmpty() || best.get().explained < LEAST_EXPLAINED_DB2) {
                break;
            }
            set(best.get().cause, best.get().extraDb);
            refit(0);
        }
        refit(Math.max(LEAST_EXPLAINED_DB2, SIGNIFICANT * variance()));
    }

    /** Of causes that explain as much, a link goes before one of its directions, and that before a single measurement. */
    private static double merit(Trial trial) {
        return trial.explained * (1 + 0.01 * trial.cause.lines.size());
    }

    private void listCauses() {
        Map<Integer, Set<Integer>> byLink = new TreeMap<>();
        Set<Integer> measuredAlone = new HashSet<>();
        for (int i = 0; i < observations.size(); i++) {
            List<Noise> directions = observations.get(i).directions;
            for (int line : directions.get(0).byLine.keySet()) {
                byLink.computeIfAbsent(Math.min(line, LineNetwork.opposite(line)), key -> new TreeSet<>())
                        .add(i);
                if (directions.size() == 1) {
                    measuredAlone.add(line);
                }
            }
            causes.add(new Cause(List.of(), List.of(i)));
        }
        byLink.forEach((line, crossing) -> {
            List<Integer> both = List.of(line, LineNetwork.opposite(line));
            causes.add(new Cause(both, List.copyOf(crossing)));
            if (measuredAlone.containsAll(both)) {
                both.forEach(one -> causes.add(new Cause(
                        List.of(one),
                        crossing.stream()
                                .filter(i -> observations.get(i).directions.stream()
                                        .anyMatch(noise -> noise.byLine.containsKey(one)))
                                .toList())));
            }
        });
    }

    /** Those that share no line with a chosen one. */
    private Stream<Cause> open() {
        return causes.stream()
                .filter(cause ->
                        !chosen.containsKey(cause) && cause.lines.stream().noneMatch(factorOfLine::containsKey))
                .toList()
                .stream();
    }

    /** Sizes each chosen cause again beside the others, and drops one that then explains too little. */
    private void refit(double leastExplained) {
        for (int pass = 0; pass < 3; pass++) {
            for (Cause cause : List.copyOf(chosen.keySet())) {
                set(cause, 0);
                Trial trial = fitted(cause);
                if (Math.abs(trial.extraDb) >= LEAST_EXTRA_DB && trial.explained >= leastExplained) {
                    set(cause, trial.extraDb);
                }
            }
        }
    }

    /** The best size of a cause that is not chosen, by ternary search. */
    private Trial fitted(Cause cause) {
        double low = -MOST_EXTRA_DB;
        double high = MOST_EXTRA_DB;
        while (high - low > 0.02) {
            double third = (high - low) / 3;
            if (explained(cause, low + third) > explained(cause, high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return new Trial(cause, low, explained(cause, low));
    }

    private double explained(Cause cause, double extraDb) {
        apply(cause, extraDb);
        double squares = 0;
        double sum = sumDb;
        for (int i : cause.observations) {
            double now = residualDb(i);
            squares += residualsDb[i] * residualsDb[i] - now * now;
            sum += now - residualsDb[i];
        }
        apply(cause, 0);
        return squares + (sum * sum - sumDb * sumDb) / offsetWeight();
    }

    /** The offset counts as one more measurement, of none. Otherwise it would hide a link that every channel crosses. */
    private int offsetWeight() {
        return observations.size() + 1;
    }

    private void apply(Cause cause, double extraDb) {
        cause.lines.forEach(
                line -> factorOfLine.compute(line, (key, old) -> extraDb == 0 ? null : Decibels.ratio(extraDb)));
        if (cause.lines.isEmpty()) {
            ownDb[cause.observations.get(0)] = extraDb;
        }
    }

    private void set(Cause cause, double extraDb) {
        apply(cause, extraDb);
        chosen.compute(cause, (key, old) -> extraDb == 0 ? null : extraDb);
        for (int i : cause.observations) {
            double now = residualDb(i);
            sumDb += now - residualsDb[i];
            residualsDb[i] = now;
        }
    }

    private double residualDb(int i) {
        double worst = 0;
        for (Noise noise : observations.get(i).directions) {
            double total = noise.total;
            for (Map.Entry<Integer, Double> line : noise.byLine.entrySet()) {
                total += (factorOfLine.getOrDefault(line.getKey(), 1.0) - 1) * line.getValue();
            }
            worst = Math.max(worst, total);
        }
        return observations.get(i).measuredDb + Decibels.of(worst) + ownDb[i];
    }

    /** How far all measurements lie above the model, once the causes are allowed for. */
    double offsetDb() {
        return sumDb / Math.max(1, observations.size());
    }

    /** What is left of one measurement's difference after the offset and the causes. */
    double unexplainedDb(int i) {
        return residualsDb[i] - ownDb[i] - offsetDb();
    }

    /** The standard deviation of what is left, with a degree of freedom less for the offset and for each cause. */
    double scatterDb() {
        return Math.sqrt(Arrays.stream(residualsDb)
                        .map(db -> Math.pow(db - offsetDb(), 2))
                        .sum()
                / Math.max(1, observations.size() - 1 - chosen.size()));
    }

    private double variance() {
        return Math.pow(Math.max(LEAST_SCATTER_DB, scatterDb()), 2);
    }

    /** The one that explains most first. */
    List<Finding> findings() {
        double distinct = DISTINCT * variance();
        List<Finding> findings = new ArrayList<>();
        new LinkedHashMap<>(chosen).forEach((cause, extraDb) -> {
            set(cause, 0);
            double explained = explained(cause, extraDb);
            List<Cause> rivals = open().filter(
                            other -> !other.equals(cause) && fitted(other).explained > explained - distinct)
                    .toList();
            set(cause, extraDb);
            findings.add(new Finding(cause, extraDb, explained, rivals));
        });
        findings.sort(Comparator.comparingDouble(finding -> -finding.explained));
        return findings;
    }
}
