package flexgrid.cli;

import flexgrid.io.question.StudyKinds;
import flexgrid.io.study.StudyTables;
import flexgrid.io.table.Table;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.StudyResult;
import flexgrid.study.restoration.Impacts;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A study's findings and tables as text. */
final class StudySummary {
    private static final int ROWS_WHEN_BRIEF = 12;
    private static final int BLOCKED_SHOWN = 5;

    private final PrintWriter out;
    private final int mostRows;

    /** Long tables are cut short if {@code brief}, since a file has them in full. */
    StudySummary(PrintWriter out, boolean brief) {
        this.out = out;
        mostRows = brief ? ROWS_WHEN_BRIEF : Integer.MAX_VALUE;
    }

    void print(StudyResult result) {
        out.println(result.study().title() + ": "
                + ConsoleSummary.size(result.study().base()));
        for (Answer answer : result.answers()) {
            out.println();
            out.println(answer.question().title());
            answer.findings().forEach(finding -> out.println("  " + finding));
            print(StudyTables.brief(result, answer).without("note"), mostRows);
            StudyKinds.formatOf(answer)
                    .inSummary(result.study().base(), answer)
                    .forEach(table -> print(table.withoutEmptyColumns(1), mostRows));
            // The tables above have named the services that a cut loses.
            List<Case> unexplained = answer.cases().stream()
                    .filter(each -> Impacts.of(each).services().isEmpty())
                    .toList();
            print(StudyTables.blocked(unexplained).select("case", "request", "reason"), BLOCKED_SHOWN);
        }
        out.println();
    }

    private void print(Table table, int most) {
        if (table.rows().isEmpty()) {
            return;
        }
        List<List<?>> rows = new ArrayList<>(List.of(table.header()));
        table.rows().stream().limit(most).forEach(rows::add);
        StringBuilder format = new StringBuilder();
        IntStream.range(0, table.header().size()).forEach(column -> {
            boolean numbers = rows.stream().anyMatch(row -> row.get(column) instanceof Number);
            int width = rows.stream()
                    .mapToInt(row -> Table.text(row.get(column)).length())
                    .max()
                    .orElseThrow();
            format.append(numbers ? "  %" : "  %-").append(width).append('s');
        });
        out.println();
        rows.forEach(row -> out.println(String.format(
                        Locale.ROOT,
                        format.toString(),
                        row.stream().map(Table::text).toArray())
                .stripTrailing()));
        if (table.rows().size() > most) {
            out.println("  and " + (table.rows().size() - most) + " more");
        }
    }
}
