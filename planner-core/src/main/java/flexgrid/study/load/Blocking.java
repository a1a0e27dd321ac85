package flexgrid.study.load;

import flexgrid.solver.load.Policy;
import flexgrid.solver.load.Simulation;
import flexgrid.study.Case;
import flexgrid.study.Detail;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the independent runs of one load and policy found.
 *
 * @param byGbps null if no request is in Gb/s
 * @param causes the refusals by cause
 * @param links the refusals by the link to blame, the most first
 */
public record Blocking(
        BigDecimal erlang,
        Policy policy,
        long arrivals,
        long refused,
        Estimate byRequest,
        @Nullable Estimate byGbps,
        long retunes,
        Map<Simulation.Refusal, Long> causes,
        Map<String, Long> links)
        implements Detail {
    static final int RUNS = 10;

    /** With fewer refusals there is only an upper limit. */
    private static final int MIN_REFUSALS = 10;

    /** Student's t for 95% and one degree of freedom fewer than the runs. */
    private static final double T_95 = 2.262;

    /** For each small count, the mean of a Poisson distribution that gives no more than it with a chance of 5%. */
    private static final double[] POISSON_LIMITS = {3.00, 4.74, 6.30, 7.75, 9.15, 10.51, 11.84, 13.15, 14.43, 15.71};

    /**
     * A share with its 95% confidence interval.
     *
     * @param upperLimit whether there were too few refusals for an estimate. The percent is then the upper end.
     */
    public record Estimate(double percent, double lowPercent, double highPercent, boolean upperLimit) {
        /** Such as "0.12% (0.1 to 0.14)" or "at most 0.003%". */
        public String text() {
            return upperLimit
                    ? "at most " + rounded(percent).toPlainString() + "%"
                    : rounded(percent).toPlainString() + "% ("
                            + rounded(lowPercent).toPlainString() + " to "
                            + rounded(highPercent).toPlainString() + ")";
        }
    }

    /** To as many digits as are worth reading. */
    public static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    }

    /** Empty for a case that is no simulation, or did not finish. */
    public static Optional<Blocking> of(Case each) {
        return each.detail() instanceof Blocking blocking ? Optional.of(blocking) : Optional.empty();
    }

    static Blocking of(BigDecimal erlang, Policy policy, List<Simulation.Counts> runs) {
        long arrivals = runs.stream().mapToLong(Simulation.Counts::arrivals).sum();
        long refused = runs.stream().mapToLong(Simulation.Counts::refused).sum();
        double limit = refused < MIN_REFUSALS ? Math.min(1, POISSON_LIMITS[(int) refused] / arrivals) : 0;
        Map<Simulation.Refusal, Long> causes = new EnumMap<>(Simulation.Refusal.class);
        Map<String, Long> blamed = new TreeMap<>();
        for (Simulation.Counts run : runs) {
            run.causes().forEach((cause, count) -> causes.merge(cause, count, Long::sum));
            run.links().forEach((link, count) -> blamed.merge(link, count, Long::sum));
        }
        Map<String, Long> links = new LinkedHashMap<>();
        blamed.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .forEach(entry -> links.put(entry.getKey(), entry.getValue()));
        double offeredGbps =
                runs.stream().mapToDouble(Simulation.Counts::offeredGbps).sum();
        // Each of a few refusals could have been of the greatest rate.
        double gbpsLimit = offeredGbps == 0
                ? 0
                : Math.min(1, limit * arrivals * runs.get(0).maxGbps() / offeredGbps);
        return new Blocking(
                erlang,
                policy,
                arrivals,
                refused,
                estimate(runs, run -> (double) run.refused() / Math.max(1, run.arrivals()), limit),
                offeredGbps == 0
                        ? null
                        : estimate(
                                runs,
                                run -> run.offeredGbps() == 0 ? 0 : run.refusedGbps() / run.offeredGbps(),
                                gbpsLimit),
                runs.stream().mapToLong(Simulation.Counts::retunes).sum(),
                Collections.unmodifiableMap(causes),
                Collections.unmodifiableMap(links));
    }

    /** A limit above 0 says that the refusals are too few. */
    private static Estimate estimate(
            List<Simulation.Counts> runs, ToDoubleFunction<Simulation.Counts> share, double limit) {
        double mean = runs.stream().mapToDouble(share).average().orElseThrow();
        double squares = runs.stream()
                .mapToDouble(share)
                .map(each -> (each - mean) * (each - mean))
                .sum();
        double half = T_95 * Math.sqrt(squares / (runs.size() - 1) / runs.size());
        double high = 100 * Math.min(1, Math.max(limit, mean + half));
        return limit > 0
                ? new Estimate(high, 0, high, true)
                : new Estimate(100 * mean, 100 * Math.max(0, mean - half), high, false);
    }
}
