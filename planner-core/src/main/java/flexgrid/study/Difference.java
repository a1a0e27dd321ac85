package flexgrid.study;

import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * How one case compares with another.
 *
 * @param versus the other case's name
 * @param amount this case's value less the other's, in the unit in which studies count the objective
 * @param proved whether the best possible plans of the two cases differ in the same direction, or for an amount of 0 are
 *     equal. A difference smaller than the gaps could be the luck of the search.
 * @param status this case's. If it or the other leaves out a required request, what they earn proves nothing.
 */
public record Difference(
        String versus,
        BigDecimal amount,
        ObjectiveFunction objective,
        boolean proved,
        Status status,
        Status otherStatus) {
    /** Compares two cases. Each one's optimum lies between its plan and its bound. */
    public static Difference of(CaseResult result, String versus, CaseResult other) {
        return of(result, versus, other, false);
    }

    /** Compares a case with the live channels that it started from. Those are a given, so their gap does not count. */
    static Difference fromLive(CaseResult result, String versus, CaseResult live) {
        return of(result, versus, live, true);
    }

    private static Difference of(CaseResult result, String versus, CaseResult other, boolean otherIsGiven) {
        ObjectiveFunction judge = CaseResult.judgeOf(List.of(result, other));
        Range mine = Range.of(result.inStudyUnit(judge), other, false);
        Range theirs = Range.of(other.inStudyUnit(judge), result, otherIsGiven);
        BigDecimal amount = mine.value.subtract(theirs.value);
        boolean apart = judge.gain(mine.value, theirs.bound).signum() > 0
                || judge.gain(theirs.value, mine.bound).signum() > 0;
        boolean same = (mine.exact() && theirs.exact())
                || (amount.signum() == 0 && result.scenario().equals(other.scenario()));
        boolean comparable = result.status().servesRequired()
                && other.status().servesRequired()
                // The bound of a plan that was made on top of an earlier one does not hold for every plan.
                && (otherIsGiven
                        || (result.plan().provenance().maxChanges() == null
                                && other.plan().provenance().maxChanges() == null));
        return new Difference(versus, amount, judge, comparable && (apart || same), result.status(), other.status());
    }

    public Difference withProved(boolean value) {
        return new Difference(versus, amount, objective, value, status, otherStatus);
    }

    /** Such as "earns 120 more than base (not proved)". */
    public String text() {
        ObjectiveFunction.StudyWording wording = objective.studyWording();
        String size = (Words.number(amount.abs()) + " " + wording.unit()).strip();
        String words =
                amount.signum() == 0 ? "the same as " : size + (amount.signum() > 0 ? " more than " : " less than ");
        String figure = wording.verb() + " " + words + versus + (proved ? "" : " (not proved)");
        if (objective.equals(ObjectiveFunction.ofServices())) {
            return (status.servesRequired() ? "" : "blocks some, and ") + figure;
        }
        if (!status.servesRequired()) {
            return "blocks a required request, and " + figure;
        }
        return otherStatus.servesRequired()
                ? figure
                : "carries every required request, which " + versus + " does not, and " + figure;
    }

    /** Positive if this case is the better one. */
    BigDecimal gain() {
        return objective.gain(amount, BigDecimal.ZERO);
    }

    /** Where a case's optimum lies. */
    private record Range(BigDecimal value, BigDecimal bound) {
        /** To as many digits as the case that it is compared with is sure of. */
        static Range of(Claim score, CaseResult other, boolean given) {
            return new Range(
                    other.shown(score.value()),
                    other.shown(given ? score.value() : Objects.requireNonNull(score.bound())));
        }

        boolean exact() {
            return value.compareTo(bound) == 0;
        }
    }
}
