package flexgrid.study;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a study.
 *
 * @param solved null unless the case is done
 * @param note what else to know; for a failed case, why
 * @param change against the case that it is to be judged by; null if there is none
 * @param detail null if its kind of study found nothing beyond the plan
 */
public record Case(
        String name,
        State state,
        @Nullable CaseResult solved,
        Duration time,
        String note,
        @Nullable Difference change,
        @Nullable Detail detail) {

    /** How a case ended. */
    public enum State {
        DONE,
        FAILED,
        CANCELLED
    }

    public Case {
        detail = detail == null || detail.isEmpty() ? null : detail;
    }

    public static Case done(String name, CaseResult solved) {
        return new Case(name, State.DONE, solved, Duration.ZERO, "", null, null);
    }

    static Case unfinished(String name, State state, String why) {
        return new Case(name, state, null, Duration.ZERO, why, null, null);
    }

    /** The plan's status, or "failed" or "cancelled". */
    public String status() {
        return solved == null
                ? state.name().toLowerCase(Locale.ROOT)
                : solved.status().id();
    }

    /** The result of a case that is done. */
    public CaseResult result() {
        return Objects.requireNonNull(solved, name);
    }

    public boolean isDone() {
        return solved != null;
    }

    public Case withName(String value) {
        return new Case(value, state, solved, time, note, change, detail);
    }

    Case withSolved(CaseResult value) {
        return new Case(name, state, value, time, note, change, detail);
    }

    Case withTime(Duration value) {
        return new Case(name, state, solved, value, note, change, detail);
    }

    /** Adds a sentence to the note. */
    public Case noting(String sentence) {
        return new Case(name, state, solved, time, (note + " " + sentence).strip(), change, detail);
    }

    /** Puts a sentence before the note. */
    public Case notingFirst(String sentence) {
        return new Case(name, state, solved, time, (sentence + " " + note).strip(), change, detail);
    }

    public Case withDetail(Detail value) {
        return new Case(name, state, solved, time, note, change, value);
    }

    public Case versus(Case other) {
        Difference difference =
                solved == null || other.solved == null ? null : Difference.of(solved, other.name, other.solved);
        return new Case(name, state, solved, time, note, difference, detail);
    }

    public Case versusLive(Case base) {
        Difference difference = solved == null ? null : Difference.fromLive(solved, base.name, base.result());
        return new Case(name, state, solved, time, note, difference, detail);
    }

    /** Such as "slots=400 earns 120 more than base." The case must have been compared with another. */
    public String verdict() {
        return name + " " + Objects.requireNonNull(change).text() + ".";
    }

    /** Whether it is done, and serves every required request. */
    public boolean isValid() {
        return solved != null && solved.status().servesRequired();
    }

    public Case unproved() {
        return new Case(name, state, solved, time, note, change == null ? null : change.withProved(false), detail);
    }

    public BigDecimal gain() {
        return change == null ? BigDecimal.ZERO : change.gain();
    }
}
