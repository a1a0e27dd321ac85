package flexgrid.study;

import flexgrid.model.Status;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The cases of a question by what they are worth. One that leaves out a required request is not ranked.
 *
 * @param valid the best first
 * @param invalid those that are done, but infeasible or incomplete
 */
public record Ranking(List<Case> valid, List<Case> invalid, ObjectiveFunction judge) {
    public static Ranking of(List<Case> cases) {
        List<Case> valid = cases.stream().filter(Case::isValid).toList();
        ObjectiveFunction judge =
                CaseResult.judgeOf(valid.stream().map(Case::result).toList());
        return new Ranking(
                valid.stream()
                        .sorted(Comparator.comparing((Case each) -> judge.gain(
                                BigDecimal.ZERO,
                                each.result().inStudyUnit(judge).value())))
                        .toList(),
                cases.stream().filter(each -> each.isDone() && !each.isValid()).toList(),
                judge);
    }

    /** Such as "Best: slots=400 earns 120 more than base." There must be a valid case. */
    public String best() {
        Case best = valid.get(0);
        boolean proved = valid.stream().skip(1).allMatch(other -> isNoWorse(best, other))
                && invalid.stream().allMatch(each -> each.result().status() == Status.INFEASIBLE);
        return "Best: " + best.verdict() + (proved ? "" : " That no other case can do better is not proved.");
    }

    public String worst() {
        Case worst = valid.get(valid.size() - 1);
        boolean proved = valid.stream().limit(valid.size() - 1L).allMatch(other -> isNoWorse(other, worst));
        return (invalid.isEmpty() ? "Worst: " : "Worst of those that carry the required requests: ")
                + worst.verdict()
                + (proved ? "" : " That it is the worst is not proved.");
    }

    /** A sentence for the infeasible cases and one for the incomplete, where there are any. */
    public List<String> failures() {
        boolean services = invalid.stream()
                .anyMatch(each -> !each.result().plan().clients().blocked().isEmpty());
        return Stream.of(Status.INFEASIBLE, Status.INCOMPLETE)
                .flatMap(status -> {
                    List<String> names = invalid.stream()
                            .filter(each -> each.result().status() == status)
                            .map(Case::name)
                            .toList();
                    return names.isEmpty()
                            ? Stream.empty()
                            : Stream.of(
                                    status == Status.INFEASIBLE
                                            ? "The " + (services ? "services and " : "")
                                                    + "required requests cannot all fit in these cases: "
                                                    + Words.some(names) + "."
                                            : "A " + (services ? "service or a " : "")
                                                    + "required request is blocked in these cases, though it is not proved that it cannot fit: "
                                                    + Words.some(names) + ".");
                })
                .toList();
    }

    /** Whether the one's plan is at least as good as the other's bound. */
    private boolean isNoWorse(Case one, Case other) {
        return judge.gain(
                                one.result().inStudyUnit(judge).value(),
                                Objects.requireNonNull(
                                        other.result().inStudyUnit(judge).bound()))
                        .signum()
                >= 0;
    }
}
