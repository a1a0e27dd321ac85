package flexgrid.io.study;

import flexgrid.chart.BandChart;
import flexgrid.chart.CaseChart;
import flexgrid.io.question.StudyKinds;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Question;
import flexgrid.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An answer as a chart: each case's plan, and the band up to its bound. */
public final class StudyCharts {
    private StudyCharts() {}

    public static CaseChart of(StudyResult result, Answer answer) {
        return StudyKinds.formatOf(answer).chart(answer).orElseGet(() -> bands(result, answer));
    }

    private static CaseChart bands(StudyResult result, Answer answer) {
        List<Case> done = StudyTables.withBase(result, answer).stream()
                .filter(Case::isDone)
                .toList();
        ObjectiveFunction judge =
                CaseResult.judgeOf(done.stream().map(Case::result).toList());
        Question question = answer.question();

        List<BandChart.Column> columns = new ArrayList<>(done.stream()
                .map(each -> column(each, question.shortName(each), judge))
                .toList());
        if (question.startsFromLiveChannels()) {
            // The live channels are a given, so their bound would only squeeze the cases into a corner.
            BandChart.Column base = columns.get(0);
            columns.set(0, new BandChart.Column(base.label(), base.value(), base.value(), true));
        }
        return new BandChart(judge.studyWording().name(), columns, question.isSeries());
    }

    private static BandChart.Column column(Case each, String label, ObjectiveFunction judge) {
        Claim score = each.result().inStudyUnit(judge);
        return new BandChart.Column(
                label,
                score.value().doubleValue(),
                Objects.requireNonNull(score.bound()).doubleValue(),
                each.change() == null || each.change().proved());
    }
}
