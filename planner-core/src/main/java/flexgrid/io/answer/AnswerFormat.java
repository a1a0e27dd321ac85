package flexgrid.io.answer;

import flexgrid.chart.CaseChart;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.report.Overview;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Detail;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of study saves and shows what it finds beyond plans. The archive, the exports, the command line and the window ask
 * here, and know no kind. The defaults are for a kind that finds nothing more.
 */
public interface AnswerFormat {
    AnswerFormat PLAIN = new AnswerFormat() {};

    /** A table for the report, with the sentence before it. */
    record Captioned(String caption, Table table) {}

    /** Writes the {@link Detail} of a case or of an answer, as fields of its object in the archive. */
    default void write(JsonOutput out, Detail detail) throws IOException {
        throw new IllegalArgumentException(getClass() + " does not save " + detail.getClass());
    }

    default @Nullable Detail readOfCase(JsonObject fields) {
        return null;
    }

    default @Nullable Detail readOfAnswer(JsonObject fields) {
        return null;
    }

    /** The columns that it adds at the end of the table of cases. */
    default List<String> columns() {
        return List.of();
    }

    /** Those that it adds where the base has services. They follow all others. */
    default List<String> serviceColumns() {
        return List.of();
    }

    /** The services that some cases hit, if this kind of study hits any. */
    default Table servicesHit(List<Case> cases) {
        return new Table("", List.of(), List.of());
    }

    /** What a case that is done has in those columns, or in the table's own. */
    default Map<String, Object> cells(Case each) {
        return Map.of();
    }

    /** Those {@link #cells} of a row that has one for each column. */
    static Map<String, Object> byColumn(List<String> columns, List<Object> row) {
        return IntStream.range(0, columns.size()).boxed().collect(Collectors.toMap(columns::get, row::get));
    }

    /** The details of some of an answer's cases, as sheets of the workbook. The window shows the first that has rows. */
    default List<Table> details(Answer answer, List<Case> cases) {
        return List.of();
    }

    /** What the report shows of the details. Tables with no rows are left out. */
    default List<Captioned> inReport(Scenario base, Answer answer) {
        return List.of();
    }

    /** The report's page for a manager, where it has more to say than the findings. The base and some case are done. */
    default Optional<Overview> overview(CaseResult base, Answer answer) {
        return Optional.empty();
    }

    /** What the command line prints of them. */
    default List<Table> inSummary(Scenario base, Answer answer) {
        return List.of();
    }

    /** Whether its details say why a case blocks what it does, so that the report need not. */
    default boolean explainsBlocked(Case each) {
        return false;
    }

    /** A row for each case, where the values and bounds of their plans are not the point. */
    default Optional<Table> brief(Answer answer) {
        return Optional.empty();
    }

    /** The same for the chart. */
    default Optional<CaseChart> chart(Answer answer) {
        return Optional.empty();
    }

    default String chartCaption() {
        return "Each case's plan, and the band up to its bound.";
    }
}
