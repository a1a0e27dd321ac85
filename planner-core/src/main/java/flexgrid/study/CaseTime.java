package flexgrid.study;

import flexgrid.run.Clocks;
import flexgrid.run.TimeSpent;
import flexgrid.run.WorkClock;
import flexgrid.solver.Budget;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The budget of the case that a job has in hand. A case takes its time when it first asks, so a job that has ended takes none. */
final class CaseTime implements Supplier<Budget> {
    static final String NO_TIME = "The time ended before its turn.";

    private final QuestionClock question;
    private final Clocks clocks;
    private final WorkClock work;
    private final boolean limitGiven;
    private final BooleanSupplier cancelled;
    private @Nullable Budget budget;
    private Duration share = Duration.ZERO;
    private TimeSpent before = TimeSpent.NONE;

    /** The work clock is that of the job's thread. It counts the time where no limit was given. */
    CaseTime(QuestionClock question, Clocks clocks, WorkClock work, boolean limitGiven, BooleanSupplier cancelled) {
        this.question = question;
        this.clocks = clocks;
        this.work = work;
        this.limitGiven = limitGiven;
        this.cancelled = cancelled;
    }

    /** Throws {@link CancellationException} for a case that would break a limit that was given. */
    @Override
    public synchronized Budget get() {
        if (budget == null) {
            if (limitGiven && question.tooLate()) {
                throw new CancellationException(NO_TIME);
            }
            share = limitGiven ? question.nextCaseInTime() : question.nextCase();
            before = work.spent();
            budget = Budget.of(limitGiven ? clocks.wall() : work, share, null, cancelled);
        }
        return budget;
    }

    /** What is left for all cases of the question. */
    Budget ofQuestion() {
        return get().lasting(question.left());
    }

    /** Ends the case in hand, if there is one. */
    synchronized void end() {
        if (budget != null) {
            question.ended(share, work.spent().minus(before), !limitGiven);
            budget = null;
        }
    }
}
