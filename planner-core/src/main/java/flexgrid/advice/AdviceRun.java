package flexgrid.advice;

import flexgrid.solver.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** Asks a {@link MarginAdviser} until a time limit or Cancel. What was under way at that moment counts as not reached. */
public final class AdviceRun {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(20);

    /** Advice takes up to some seconds for each, so no more get it unless they are asked for by name. */
    public static final int MOST_ADVISED = 20;

    /**
     * The lightpaths that were found to lack margin.
     *
     * @param more whether there are more than were asked for
     * @param unchecked the requests that were not reached, which may lack margin too
     */
    public record Found(List<MarginAdviser.Shortfall> shortfalls, boolean more, List<String> unchecked) {}

    /** One lightpath's options, which are none if it was not reached. */
    public record Advised(MarginAdviser.Shortfall shortfall, List<Advice> options) {}

    /** What was found, and an entry for each of its shortfalls. */
    public record Result(Found found, List<Advised> advised) {}

    private final Budget budget;
    private final BooleanSupplier cancelled;

    /** The time counts from here. */
    public AdviceRun(Duration timeLimit, BooleanSupplier cancelled) {
        this(System::nanoTime, timeLimit, cancelled);
    }

    AdviceRun(LongSupplier nanoClock, Duration timeLimit, BooleanSupplier cancelled) {
        budget = Budget.of(nanoClock, timeLimit, null, cancelled);
        this.cancelled = cancelled;
    }

    public boolean wasCancelled() {
        return cancelled.getAsBoolean();
    }

    /** Advises on one request, or with an empty id on the first that lack margin. Half of the time is kept for the advice. */
    public Result adviseAll(MarginAdviser adviser, String request) {
        Found found = request.isEmpty()
                ? find(adviser, adviser.suspects(), MOST_ADVISED, budget.share(0.5))
                : find(adviser, List.of(adviser.request(request).id()), 1, budget);
        return new Result(
                found,
                found.shortfalls.stream().map(each -> advise(adviser, each)).toList());
    }

    /** The first so many that lack margin, the live channels before the blocked requests. */
    public Found find(MarginAdviser adviser, int most) {
        return find(adviser, adviser.suspects(), most, budget);
    }

    private static Found find(MarginAdviser adviser, List<String> suspects, int most, Budget budget) {
        List<MarginAdviser.Shortfall> found = new ArrayList<>();
        for (int i = 0; i < suspects.size(); i++) {
            Optional<MarginAdviser.Shortfall> shortfall =
                    budget.over() ? Optional.empty() : adviser.shortfall(suspects.get(i), budget::over);
            if (budget.over()) {
                return new Found(found, false, suspects.subList(i, suspects.size()));
            }
            if (shortfall.isPresent() && found.size() == most) {
                return new Found(found, true, List.of());
            }
            shortfall.ifPresent(found::add);
        }
        return new Found(found, false, List.of());
    }

    public Advised advise(MarginAdviser adviser, MarginAdviser.Shortfall shortfall) {
        List<Advice> options = budget.over() ? List.of() : adviser.advise(shortfall, budget::over);
        return new Advised(shortfall, budget.over() ? List.of() : options);
    }
}
