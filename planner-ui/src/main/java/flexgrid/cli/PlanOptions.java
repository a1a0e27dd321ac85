package flexgrid.cli;

import flexgrid.model.Algorithm;
import flexgrid.model.Options;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that plans; a picocli mixin. */
final class PlanOptions {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            converter = AlgorithmName.class,
            completionCandidates = AlgorithmName.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
    Algorithm algorithm = Options.DEFAULT.algorithm();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description =
                    "Stop after this long. Default: 5, or up to 60 if the machine is busy or required requests are blocked; no limit if --iterations is given.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description =
                    "Stop after this many search steps. With no time limit, a seed then always gives the same plan.")
    @Nullable
    Long iterations;

    @Option(names = "--seed", paramLabel = "N", description = "The search's random seed. Default: ${DEFAULT-VALUE}.")
    long seed = Options.DEFAULT.seed();

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: one on each core.")
    int threads = Options.DEFAULT.threads();

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "The accuracy of proper-fsap and uniform-ptas. Default: ${DEFAULT-VALUE}.")
    double epsilon = Options.DEFAULT.epsilon();

    Options toOptions() {
        return new Options(algorithm, epsilon, timeLimit, iterations, seed, threads, List.of());
    }

    static final class AlgorithmName implements ITypeConverter<Algorithm>, Iterable<String> {
        private final List<String> ids =
                Arrays.stream(Algorithm.values()).map(Algorithm::id).toList();

        @Override
        public Iterator<String> iterator() {
            return ids.iterator();
        }

        @Override
        public Algorithm convert(String name) {
            for (Algorithm algorithm : Algorithm.values()) {
                if (algorithm.id().equals(name)) {
                    return algorithm;
                }
            }
            throw new TypeConversionException(Suggestions.quoted(name) + " is not an algorithm. "
                    + Suggestions.remedy(name, ids, "Use one of " + String.join(", ", ids) + "."));
        }
    }

    static final class Seconds implements ITypeConverter<Duration> {
        private static final double MOST = 1e9;

        @Override
        public Duration convert(String text) {
            double seconds;
            try {
                seconds = new BigDecimal(text).doubleValue();
            } catch (NumberFormatException e) {
                seconds = Double.NaN;
            }
            if (!(seconds >= 0 && seconds <= MOST)) {
                throw new TypeConversionException(
                        Suggestions.quoted(text) + " is not a time in seconds. Use a number such as 10 or 0.5.");
            }
            return Duration.ofNanos(Math.round(seconds * 1e9));
        }
    }
}
