package flexgrid.io.export;

import flexgrid.io.report.ChannelLists;
import flexgrid.io.report.FieldSheet;
import flexgrid.io.table.Table;
import java.util.List;
import java.util.stream.Stream;

/** A channel list for each site or for each link, after a sheet that sums each up. As CSV, the lists are one table. */
final class FieldSheets {
    /** Nobody finds a tab among more, so the lists then share one sheet. */
    private static final int MAX_SHEETS = 300;

    private FieldSheets() {}

    static Export.Prepared sites(ExportJob job) {
        return prepare(job, "site", lists(job).sites(true).toList());
    }

    static Export.Prepared links(ExportJob job) {
        return prepare(job, "link", lists(job).links().toList());
    }

    private static ChannelLists lists(ExportJob job) {
        return new ChannelLists(job.withTrunks(), job.plan().lightpaths());
    }

    private static Export.Prepared prepare(ExportJob job, String noun, List<FieldSheet> sheets) {
        if (job.writes(".csv")) {
            return job.table(inOne(noun, sheets));
        }
        Table overview = new Table(
                "Overview",
                List.of("sheet", "summary"),
                sheets.stream()
                        .map(sheet -> Table.row(sheet.table().name(), sheet.summary()))
                        .toList());
        return job.tables(Stream.concat(
                        Stream.of(overview),
                        sheets.size() > MAX_SHEETS
                                ? Stream.of(inOne(noun, sheets))
                                : sheets.stream()
                                        .map(sheet -> sheet.table().rows().isEmpty()
                                                ? sheet.table()
                                                : sheet.table().withoutEmptyColumns(0)))
                .toList());
    }

    private static Table inOne(String noun, List<FieldSheet> sheets) {
        return new Table(
                "Channels",
                Stream.concat(
                                Stream.of(noun),
                                sheets.stream().limit(1).flatMap(sheet -> sheet.table().header().stream()))
                        .toList(),
                sheets.stream()
                        .map(FieldSheet::table)
                        .flatMap(table -> table.rows().stream()
                                .map(row -> Stream.concat(Stream.<Object>of(table.name()), row.stream())
                                        .toList()))
                        .toList());
    }
}
