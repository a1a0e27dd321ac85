package flexgrid.study;

import flexgrid.model.Options;
import flexgrid.run.Clocks;
import flexgrid.run.WorkClock;
import flexgrid.solver.Budget;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time of a whole study. It has a {@link QuestionClock} for each question, unless only iterations limit the cases. */
final class StudyClock {
    /** Under a limit that was given, cases have at most so long to take each other's plans. */
    private static final Duration RECONCILING = Duration.ofMillis(500);

    private final @Nullable Duration given;
    private final @Nullable Duration limit;
    private final Clocks clocks;
    private final ThreadLocal<WorkClock> workClocks;
    private final Map<Integer, QuestionClock> questions = new ConcurrentHashMap<>();
    private Duration baseOverdraft = Duration.ZERO;

    StudyClock(Options options, Clocks clocks) {
        this.clocks = clocks;
        given = options.timeLimit();
        limit = given == null && options.iterations() == null ? Options.DEFAULT_TIME_LIMIT : given;
        workClocks = ThreadLocal.withInitial(() -> new WorkClock(clocks));
    }

    /** What the base overdrew of a given limit counts against the next question. */
    void baseTook(Duration time) {
        baseOverdraft = given == null || time.compareTo(given) < 0 ? Duration.ZERO : time.minus(given);
    }

    /** Call this before a question's jobs run. It has so many cases, of which some run at once. */
    void open(int question, int cases, int abreast) {
        if (limit != null) {
            QuestionClock clock = new QuestionClock(limit, given != null, cases, abreast, clocks.wall());
            clock.follow(baseOverdraft);
            baseOverdraft = Duration.ZERO;
            questions.put(question, clock);
        }
    }

    /** For a job on the calling thread; null if no time limits it. Where no limit was given, its time is counted in work. */
    @Nullable
    CaseTime ofJob(int question, BooleanSupplier cancelled) {
        QuestionClock clock = questions.get(question);
        if (clock == null) {
            return null;
        }
        WorkClock work = workClocks.get();
        return new CaseTime(clock, given == null ? work : clocks.wall(), work, cancelled);
    }

    /** Starts now. To take another's plan costs about what a case overdraws. */
    Budget toReconcile() {
        Duration time = Stream.concat(
                        Stream.of(RECONCILING), questions.values().stream().map(QuestionClock::spare))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return Budget.of(clocks.wall(), given == null ? null : time, null, () -> false);
    }

    /** What to say if the machine was too busy for a question's cases. */
    Optional<String> remark(int question) {
        return Optional.ofNullable(questions.get(question)).flatMap(QuestionClock::remark);
    }
}
