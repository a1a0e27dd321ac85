package flexgrid.io.report;

import flexgrid.io.table.Table;
import java.util.List;
import java.util.stream.Stream;

/** A table about one thing, with the sentences that sum it up. */
public record FieldSheet(String summary, Table table) {
    /** A row for each of some sheets. */
    public static Table overview(List<FieldSheet> sheets) {
        return new Table(
                "Overview",
                List.of("sheet", "summary"),
                sheets.stream()
                        .map(sheet -> Table.row(sheet.table.name(), sheet.summary))
                        .toList());
    }

    /** For a workbook: the table, and then the sentences on a sheet of their own. */
    public List<Table> withSummary() {
        return List.of(
                table,
                new Table(
                        "Notes",
                        List.of(table.name()),
                        Stream.of(summary.split("(?<=\\.) ", -1))
                                .map(Table::row)
                                .toList()));
    }
}
