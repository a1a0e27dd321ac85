package flexgrid.model;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to plan. Start from {@link #DEFAULT}.
 *
 * @param epsilon the accuracy asked of proper-fsap and uniform-ptas
 * @param timeLimit when to stop, bound included. If null: never if {@code iterations} is set, and otherwise after
 *     {@link #DEFAULT_TIME_LIMIT}. That stretches up to {@link #LONGEST_DEFAULT_RUN} while the machine is busy, or
 *     required requests are still to be placed, and the plan's notes then say so.
 * @param iterations the most search steps. With no time limit, a seed then gives the same plan on any machine and any
 *     number of threads.
 * @param threads the most threads to use; 0 for one on each core
 * @param start lightpaths to start from, usually those of a similar scenario's plan. Those that are not valid here are
 *     left out. If all are valid, {@code auto} returns a plan that is no worse.
 * @param live the lightpaths of an earlier plan, which stay served. One whose request is gone is dropped.
 * @param maxChanges the most of those, and of the movable channels, that may change route, slots or mode. Those that are not valid any more count too.
 * @param earlierClients the trunks and the paths of services in the earlier plan, which stay as they are. With no
 *     {@code live} lightpaths nothing stays, and the ids of those trunks only go to no other trunks.
 * @param swapCards whether a change may give a channel other transceivers. If null, a {@code live} lightpath may get them, and a
 *     movable channel may not.
 * @param earlierRestorations the cuts of the earlier plan. Their routes are kept where they still hold, and their spare regenerators are
 *     installed. They count only beside {@code live} lightpaths.
 */
public record Options(
        Algorithm algorithm,
        double epsilon,
        @Nullable Duration timeLimit,
        @Nullable Long iterations,
        long seed,
        int threads,
        List<Lightpath> start,
        List<Lightpath> live,
        int maxChanges,
        ClientPlan earlierClients,
        @Nullable Boolean swapCards,
        List<CutPlan> earlierRestorations) {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(5);
    public static final Duration LONGEST_DEFAULT_RUN = Duration.ofMinutes(1);
    public static final Options DEFAULT = new Options(Algorithm.AUTO, 0.05, null, null, 1, 0, List.of());

    /** Refuses values out of range with an {@link InputException}. */
    public Options {
        if (!(epsilon > 0 && epsilon < 1)) {
            throw new InputException(
                    "epsilon", epsilon + " is out of range. Use a number between 0 and 1, such as 0.05.");
        }
        if (timeLimit != null && timeLimit.isNegative()) {
            throw new InputException("time limit", timeLimit.toMillis() / 1000.0 + " s is negative. Use 0 or more.");
        }
        if (iterations != null && iterations < 0) {
            throw new InputException("iterations", iterations + " is negative. Use 0 or more.");
        }
        if (threads < 0) {
            throw new InputException("threads", threads + " is negative. Use 1 or more, or 0 for every core.");
        }
        if (maxChanges < 0) {
            throw new InputException("max changes", maxChanges + " is negative. Use 0 or more.");
        }
        start = List.copyOf(start);
        live = List.copyOf(live);
        earlierRestorations = List.copyOf(earlierRestorations);
    }

    /** Options with no earlier restoration. */
    public Options(
            Algorithm algorithm,
            double epsilon,
            @Nullable Duration timeLimit,
            @Nullable Long iterations,
            long seed,
            int threads,
            List<Lightpath> start,
            List<Lightpath> live,
            int maxChanges,
            ClientPlan earlierClients,
            @Nullable Boolean swapCards) {
        this(
                algorithm,
                epsilon,
                timeLimit,
                iterations,
                seed,
                threads,
                start,
                live,
                maxChanges,
                earlierClients,
                swapCards,
                List.of());
    }

    /** Options that leave {@code swapCards} open. */
    public Options(
            Algorithm algorithm,
            double epsilon,
            @Nullable Duration timeLimit,
            @Nullable Long iterations,
            long seed,
            int threads,
            List<Lightpath> start,
            List<Lightpath> live,
            int maxChanges,
            ClientPlan earlierClients) {
        this(algorithm, epsilon, timeLimit, iterations, seed, threads, start, live, maxChanges, earlierClients, null);
    }

    /** Options with no earlier services. */
    public Options(
            Algorithm algorithm,
            double epsilon,
            @Nullable Duration timeLimit,
            @Nullable Long iterations,
            long seed,
            int threads,
            List<Lightpath> start,
            List<Lightpath> live,
            int maxChanges) {
        this(algorithm, epsilon, timeLimit, iterations, seed, threads, start, live, maxChanges, ClientPlan.NONE);
    }

    /** Options with no earlier plan. */
    public Options(
            Algorithm algorithm,
            double epsilon,
            @Nullable Duration timeLimit,
            @Nullable Long iterations,
            long seed,
            int threads,
            List<Lightpath> start) {
        this(algorithm, epsilon, timeLimit, iterations, seed, threads, start, List.of(), 0);
    }

    public Options withAlgorithm(Algorithm value) {
        return with(copy -> copy.algorithm = value);
    }

    public Options withEpsilon(double value) {
        return with(copy -> copy.epsilon = value);
    }

    public Options withTimeLimit(@Nullable Duration value) {
        return with(copy -> copy.timeLimit = value);
    }

    public Options withIterations(long value) {
        return with(copy -> copy.iterations = value);
    }

    public Options withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    public Options withThreads(int value) {
        return with(copy -> copy.threads = value);
    }

    public Options withStart(List<Lightpath> value) {
        return with(copy -> copy.start = value);
    }

    public Options withLive(List<Lightpath> value) {
        return with(copy -> copy.live = value);
    }

    public Options withMaxChanges(int value) {
        return with(copy -> copy.maxChanges = value);
    }

    public Options withEarlierClients(ClientPlan value) {
        return with(copy -> copy.earlierClients = value);
    }

    public Options withSwapCards(@Nullable Boolean value) {
        return with(copy -> copy.swapCards = value);
    }

    public Options withEarlierRestorations(List<CutPlan> value) {
        return with(copy -> copy.earlierRestorations = value);
    }

    /** These options on top of an earlier plan: its lightpaths, its trunks, its services and its restoration. */
    public Options onTopOf(Plan earlier) {
        return withLive(earlier.lightpaths())
                .withEarlierRestorations(earlier.restorations())
                .withEarlierClients(earlier.clients());
    }

    private Options with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new Options(
                copy.algorithm,
                copy.epsilon,
                copy.timeLimit,
                copy.iterations,
                copy.seed,
                copy.threads,
                copy.start,
                copy.live,
                copy.maxChanges,
                copy.earlierClients,
                copy.swapCards,
                copy.earlierRestorations);
    }

    private final class Copy {
        Algorithm algorithm = algorithm();
        double epsilon = epsilon();

        @Nullable
        Duration timeLimit = timeLimit();

        @Nullable
        Long iterations = iterations();

        long seed = seed();
        int threads = threads();
        List<Lightpath> start = start();
        List<Lightpath> live = live();
        int maxChanges = maxChanges();
        ClientPlan earlierClients = earlierClients();

        @Nullable
        Boolean swapCards = swapCards();

        List<CutPlan> earlierRestorations = earlierRestorations();
    }
}
