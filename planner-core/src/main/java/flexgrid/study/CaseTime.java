package flexgrid.study;

import flexgrid.run.TimeSpent;
import flexgrid.run.WorkClock;
import flexgrid.solver.Budget;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The budget of the case that a job has in hand. A case takes its time when it first asks, so a job that has ended takes none. */
final class CaseTime implements Supplier<Budget> {

    private final QuestionClock question;
    private final LongSupplier nanoClock;
    private final WorkClock work;
    private final BooleanSupplier cancelled;
    private @Nullable Budget budget;
    private Duration share = Duration.ZERO;
    private TimeSpent before = TimeSpent.NONE;

    /** The budgets run on the nano clock. The work clock is that of the job's thread. */
    CaseTime(QuestionClock question, LongSupplier nanoClock, WorkClock work, BooleanSupplier cancelled) {
        this.question = question;
        this.nanoClock = nanoClock;
        this.work = work;
        this.cancelled = cancelled;
    }

    /** Throws {@link CancellationException} for a case that would break a limit that was given. */
    @Override
    public synchronized Budget get() {
        if (budget == null) {
            if (question.tooLate()) {
                throw new CancellationException(CasePlanner.NO_TIME);
            }
            share = question.nextCase();
            before = work.spent();
            budget = Budget.of(nanoClock, share, null, cancelled);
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
            question.ended(share, work.spent().minus(before));
            budget = null;
        }
    }
}
