package flexgrid.io.study;

import flexgrid.chart.Captions;
import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.report.HtmlPage;
import flexgrid.io.table.Table;
import flexgrid.objective.Claim;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Question;
import flexgrid.study.StudyResult;
import flexgrid.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A study as one file: a page for a manager, and then for each question its findings, chart, cases and details. */
final class StudyReport {
    private static final int MAX_BLOCKED_LISTED = 50;
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])[A-Z]");

    private StudyReport() {}

    static HtmlPage page(StudyResult result) {
        HtmlPage page = StudyOverview.open(result);
        if (result.study().questions().stream().anyMatch(Question::needsPlanOfBase)) {
            base(page, result);
        }
        result.answers().forEach(answer -> section(page, result, answer));
        return page;
    }

    private static void base(HtmlPage page, StudyResult result) {
        CaseResult base = result.base().result();
        Claim score = base.score(base.judgedBy());
        page.heading("The base and its bound")
                .tiles(List.of(
                        new HtmlPage.Tile(
                                score.objective().wording().name() + " in the base",
                                score.valueText(),
                                "bound " + score.boundText()),
                        new HtmlPage.Tile("Base gap", score.gapText(), ""),
                        new HtmlPage.Tile(
                                "Carried in the base",
                                Captions.number(base.served(), 0),
                                Captions.number(base.blocked(), 0) + " blocked"),
                        new HtmlPage.Tile(
                                "Cases",
                                Captions.number(result.cases().size(), 0),
                                "for " + Words.count(result.answers().size(), "question"))));
        page.paragraph(
                "The best possible result of a case lies between its plan and its bound. A change is proved only if"
                        + " those ranges of the two cases do not overlap; otherwise it may be the luck of the search.");
    }

    private static void section(HtmlPage page, StudyResult result, Answer answer) {
        AnswerFormat format = StudyKinds.formatOf(answer);
        UnaryOperator<Table> wording = StudyTables.inWordsOf(result, answer);
        page.heading(answer.question().title())
                .list(answer.findings())
                .figure(StudyCharts.of(result, answer).svg(answer.question().title()), format.chartCaption())
                .table(cases(result, answer));
        for (AnswerFormat.Captioned details : format.inReport(result.study().base(), answer)) {
            if (!details.table().rows().isEmpty()) {
                page.paragraph(details.caption())
                        .table(inWords(wording.apply(details.table().withoutEmptyColumns(1))));
            }
        }
        Table blocked = StudyTables.blocked(answer.cases().stream()
                .filter(each -> !format.explainsBlocked(each))
                .toList());
        if (!blocked.rows().isEmpty()) {
            page.paragraph(
                            blocked.rows().size() > MAX_BLOCKED_LISTED
                                    ? "The first " + MAX_BLOCKED_LISTED
                                            + " blocked requests. The workbook has them all."
                                    : "The blocked requests.")
                    .table(new Table(
                                    blocked.name(),
                                    blocked.header(),
                                    blocked.rows().stream()
                                            .limit(MAX_BLOCKED_LISTED)
                                            .toList())
                            .select("case", "request", "reason"));
        }
    }

    /** Beside the columns that count the channels hit there is no room for notes, which say the same. */
    private static Table cases(StudyResult result, Answer answer) {
        Table brief = StudyTables.inWordsOf(result, answer).apply(StudyTables.brief(result, answer));
        boolean counted =
                brief.header().contains("lost") && answer.cases().stream().allMatch(Case::isDone);
        return inWords(counted ? brief.without("note") : brief);
    }

    /** Heads a column "upper bound" where a script would read upperBound. */
    private static Table inWords(Table table) {
        return new Table(
                table.name(),
                table.header().stream()
                        .map(name -> WORD_START
                                .matcher(name.replace("Percent", " %").replaceAll("[GT]Hz", " $0"))
                                .replaceAll(letter -> " " + letter.group().toLowerCase(Locale.ROOT)))
                        .toList(),
                table.rows());
    }
}
