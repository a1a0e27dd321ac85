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
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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

    /** The scatter includes the causes that are still to be found, so the first are held to it only at the end. */
    private static final int CAUSES_ON_TRUST = 5;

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

    /** The noise of the first and the last direction of each observation, with the chosen links. */
    private final double[] fittedTotals;

    private final BooleanSupplier cancelled;
    private double sumDb;

    LinkFit(List<Observation> observations, BooleanSupplier cancelled) {
        this.observations = observations;
        ownDb = new double[observations.size()];
        residualsDb = new double[observations.size()];
        this.cancelled = cancelled;
        fittedTotals = new double[2 * observations.size()];
        IntStream.range(0, observations.size()).forEach(this::update);
        listCauses();
        for (int round = 0; round < MOST_CAUSES; round++) {
            Optional<Trial> best = open().map(this::fitted)
                    .filter(trial -> Math.abs(trial.extraDb) >= LEAST_EXTRA_DB)
                    .max(Comparator.comparingDouble(LinkFit::merit));
            if (best.isEmpty()
                    || best.get().explained < (round < CAUSES_ON_TRUST ? LEAST_EXPLAINED_DB2 : significantDb2())) {
                break;
            }
            set(best.get().cause, best.get().extraDb);
            refit(0);
        }
        refit(significantDb2());
    }

    /** The more causes are tried, the more the best of them explains by chance. */
    private double significantDb2() {
        return Math.max(LEAST_EXPLAINED_DB2, Math.max(SIGNIFICANT, 4 + 2 * Math.log(causes.size())) * variance());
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
                .takeWhile(cause -> !cancelled.getAsBoolean());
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
        DoubleUnaryOperator explained = explainedBy(cause);
        double low = -MOST_EXTRA_DB;
        double high = MOST_EXTRA_DB;
        while (high - low > 0.02) {
            double third = (high - low) / 3;
            if (explained.applyAsDouble(low + third) > explained.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return new Trial(cause, low, explained.applyAsDouble(low));
    }

    /** For each size of a cause that is not chosen, how far the sum of squares would fall. */
    private DoubleUnaryOperator explainedBy(Cause cause) {
        int[] indices = cause.observations.stream().mapToInt(Integer::intValue).toArray();
        // For the first and the last direction of each observation: its noise, and the cause's part of that.
        double[] totals = new double[2 * indices.length];
        double[] parts = new double[totals.length];
        for (int k = 0; k < totals.length; k++) {
            List<Noise> directions = observations.get(indices[k / 2]).directions;
            Noise noise = directions.get(k % 2 * (directions.size() - 1));
            totals[k] = fittedTotals[2 * indices[k / 2] + k % 2];
            parts[k] = cause.lines.isEmpty() ? totals[k] : 0;
            for (int line : cause.lines) {
                parts[k] += noise.byLine.getOrDefault(line, 0.0);
            }
        }
        return extraDb -> {
            double more = Decibels.ratio(extraDb) - 1;
            double squares = 0;
            double sum = sumDb;
            for (int k = 0; k < totals.length; k += 2) {
                double shiftDb = Decibels.of(Math.max(totals[k] + more * parts[k], totals[k + 1] + more * parts[k + 1])
                        / Math.max(totals[k], totals[k + 1]));
                squares -= shiftDb * (2 * residualsDb[indices[k / 2]] + shiftDb);
                sum += shiftDb;
            }
            return squares + (sum * sum - sumDb * sumDb) / offsetWeight();
        };
    }

    /** The offset counts as one more measurement, of none. Otherwise it would hide a link that every channel crosses. */
    private int offsetWeight() {
        return observations.size() + 1;
    }

    /** A size of 0 takes a cause out. */
    private void set(Cause cause, double extraDb) {
        chosen.compute(cause, (key, old) -> extraDb == 0 ? null : extraDb);
        cause.lines.forEach(
                line -> factorOfLine.compute(line, (key, old) -> extraDb == 0 ? null : Decibels.ratio(extraDb)));
        if (cause.lines.isEmpty()) {
            ownDb[cause.observations.get(0)] = extraDb;
        }
        cause.observations.forEach(this::update);
    }

    private void update(int i) {
        List<Noise> directions = observations.get(i).directions;
        fittedTotals[2 * i] = fittedTotal(directions.get(0));
        fittedTotals[2 * i + 1] = fittedTotal(directions.get(directions.size() - 1));
        sumDb -= residualsDb[i];
        residualsDb[i] = observations.get(i).measuredDb
                + Decibels.of(Math.max(fittedTotals[2 * i], fittedTotals[2 * i + 1]))
                + ownDb[i];
        sumDb += residualsDb[i];
    }

    private double fittedTotal(Noise noise) {
        return noise.total
                + noise.byLine.entrySet().stream()
                        .mapToDouble(line -> (factorOfLine.getOrDefault(line.getKey(), 1.0) - 1) * line.getValue())
                        .sum();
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
            double explained = explainedBy(cause).applyAsDouble(extraDb);
            Set<Integer> own = Set.copyOf(cause.observations);
            List<Cause> rivals = open().filter(other -> !other.equals(cause)
                            && other.observations.stream().anyMatch(own::contains)
                            && fitted(other).explained > explained - distinct)
                    .toList();
            set(cause, extraDb);
            findings.add(new Finding(cause, extraDb, explained, rivals));
        });
        findings.sort(Comparator.comparingDouble(finding -> -finding.explained));
        return findings;
    }
}
