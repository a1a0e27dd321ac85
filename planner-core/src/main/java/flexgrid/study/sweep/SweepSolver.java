package flexgrid.study.sweep;

import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Difference;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.study.Ranking;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A case for every combination of some settings' values. The last setting changes fastest. */
final class SweepSolver implements QuestionSolver {
    private final SweepQuestion question;
    private final List<Combination> combinations;

    private record Combination(String name, Function<Scenario, Scenario> change, int maxChanges) {}

    SweepSolver(SweepQuestion question) {
        this.question = question;
        if (question.values().isEmpty()) {
            String all = Stream.of(Setting.values()).map(Setting::id).collect(Collectors.joining(", "));
            throw new InputException("", "Nothing is varied. Give values for one or more of " + all + ".");
        }
        List<Combination> crossed = List.of(new Combination("", Function.identity(), 0));
        for (Map.Entry<Setting, List<String>> axis : question.values().entrySet()) {
            Setting setting = axis.getKey();
            QuestionChecks.cases(
                    setting.id(), (long) crossed.size() * axis.getValue().size());
            crossed = crossed.stream()
                    .flatMap(earlier -> axis.getValue().stream()
                            .map(value -> new Combination(
                                    (earlier.name() + " " + setting.id() + "=" + value).strip(),
                                    earlier.change().andThen(setting.to(value)),
                                    earlier.maxChanges() + setting.changes(value))))
                    .toList();
        }
        combinations = crossed;
    }

    @Override
    public int size() {
        return combinations.size();
    }

    @Override
    public boolean afresh() {
        return true;
    }

    @Override
    public List<Job> jobs(Case base) {
        return combinations.stream()
                .map(each -> Job.afresh(each.name(), base, each.change()::apply, each.maxChanges()))
                .toList();
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        int run = question.values().values().stream()
                .map(List::size)
                .reduce((earlier, last) -> last)
                .orElseThrow();
        List<Case> judged = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            Difference step =
                    i % run == 0 || !cases.get(i).isValid() || !cases.get(i - 1).isValid()
                            ? null
                            : cases.get(i).versus(cases.get(i - 1)).change();
            judged.add(cases.get(i).versus(base).noting(step == null ? "" : "It " + step.text() + "."));
        }
        if (question.values().keySet().equals(Set.of(Setting.MAX_CHANGES))) {
            return new Answer(
                    question,
                    judged,
                    FurtherChanges.findings(
                            base,
                            cases,
                            combinations.stream().map(Combination::maxChanges).toList()));
        }
        Ranking ranking = Ranking.of(judged);
        List<String> findings = new ArrayList<>(
                ranking.valid().size() > 1
                        ? List.of(ranking.best(), ranking.worst())
                        : ranking.valid().stream().map(Case::verdict).toList());
        findings.addAll(ranking.failures());
        return new Answer(question, judged, findings);
    }
}
