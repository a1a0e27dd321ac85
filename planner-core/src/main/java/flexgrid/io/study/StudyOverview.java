package flexgrid.io.study;

import flexgrid.chart.ChartFiles;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.report.HtmlPage;
import flexgrid.io.report.Overview;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Study;
import flexgrid.study.StudyResult;
import flexgrid.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page for a manager that opens a study's report. It is that of the first question, with a line for each other. */
final class StudyOverview {
    private static final String NO_ANSWER = "The study has no finding.";

    private StudyOverview() {}

    static HtmlPage open(StudyResult result) {
        Study study = result.study();
        List<Answer> answers = result.answers();
        Overview page = answers.isEmpty()
                ? new Overview("", NO_ANSWER)
                : of(result.base().result(), answers.get(0), answers.size() == 1);
        answers.stream().skip(1).forEach(other -> page.point(other.question().title() + ": " + firstFinding(other)));
        for (Case.State state : List.of(Case.State.FAILED, Case.State.CANCELLED)) {
            if (result.count(state) > 0) {
                page.warning("Cases " + state.name().toLowerCase(Locale.ROOT) + ": " + result.count(state) + ".");
            }
        }
        return new HtmlPage(
                answers.isEmpty()
                        ? study.title()
                        : answers.get(0).question().title()
                                + (answers.size() == 1
                                        ? ""
                                        : ", and " + Words.count(answers.size() - 1, "more question")),
                Stream.of(study.name().isEmpty() ? study.base().name() : study.name(), study.description())
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" · ")),
                page);
    }

    private static Overview of(CaseResult base, Answer answer, boolean alone) {
        Optional<Overview> own = answer.cases().stream().anyMatch(Case::isDone)
                ? StudyKinds.formatOf(answer).overview(base, answer)
                : Optional.empty();
        return own.orElseGet(() -> {
            Overview page = new Overview("", firstFinding(answer));
            answer.findings().stream().skip(1).filter(finding -> alone).forEach(page::point);
            return base.scenario().topology().links().isEmpty()
                    ? page
                    : page.map(
                            "The network",
                            ChartFiles.smallMapSvg(
                                    base.scenario().includingTrunks(base.plan()), base.plan(), Set.of(), Set.of()),
                            "A link's colour shows how full it is before any change.");
        });
    }

    private static String firstFinding(Answer answer) {
        return answer.findings().stream().findFirst().orElse(NO_ANSWER);
    }
}
