package flexgrid.io.export;

import flexgrid.io.report.ChannelLists;
import flexgrid.io.report.FieldSheet;
import flexgrid.io.report.LineSheets;
import flexgrid.io.table.Table;
import flexgrid.io.table.XlsxWriter;
import flexgrid.optics.KnownLines;
import flexgrid.optics.LegMargins;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A channel list for each site or link, or the line of each link and place, after a sheet that sums each up. As CSV, the lists are one table. */
final class FieldSheets {
    /** Nobody finds a tab among more, so the lists then share one sheet. */
    private static final int MAX_SHEETS = 300;

    /** Each of these is printed for another place, so more are worth their tabs. */
    private static final int MAX_LINE_SHEETS = 1_000;

    private FieldSheets() {}

    static Export.Prepared sites(ExportJob job) {
        return prepare(job, "site", lists(job).sites(true).toList());
    }

    static Export.Prepared links(ExportJob job) {
        return prepare(job, "link", lists(job).links().toList());
    }

    /** A sheet to print for each link, hut and site. Its last column is left for what the installer measures. */
    static Export.Prepared lines(ExportJob job) {
        KnownLines.require(job.scenario());
        LineSheets lines = new LineSheets(job.scenario());
        if (job.writes(".csv")) {
            return job.table(lines.all());
        }
        List<FieldSheet> sheets = Stream.concat(lines.links(), lines.places()).toList();
        List<Table> tables = new ArrayList<>(List.of(FieldSheet.overview(sheets)));
        if (sheets.size() <= MAX_LINE_SHEETS) {
            sheets.forEach(sheet -> tables.add(withRoomToWrite(sheet.table().withoutEmptyColumns(0))));
        } else {
            tables.add(lines.all());
        }
        return job.file(out -> XlsxWriter.writeToPrint(tables, lines.notes(), out));
    }

    private static Table withRoomToWrite(Table table) {
        return new Table(
                table.name(),
                Stream.concat(table.header().stream(), Stream.of("measured on site"))
                        .toList(),
                table.rows().stream()
                        .map(row -> Stream.concat(row.stream(), Stream.of("")).toList())
                        .toList());
    }

    private static ChannelLists lists(ExportJob job) {
        return new ChannelLists(job.withTrunks(), job.plan(), LegMargins.of(job.withTrunks()));
    }

    private static Export.Prepared prepare(ExportJob job, String noun, List<FieldSheet> sheets) {
        if (job.writes(".csv")) {
            return job.table(inOne(noun, sheets));
        }
        return job.tables(Stream.concat(
                        Stream.of(FieldSheet.overview(sheets)),
                        sheets.size() > MAX_SHEETS
                                ? Stream.of(inOne(noun, sheets))
                                : sheets.stream()
                                        .map(sheet -> sheet.table().rows().isEmpty()
                                                ? sheet.table()
                                                : sheet.table().withoutEmptyColumns(0)))
                .toList());
    }

    private static Table inOne(String noun, List<FieldSheet> sheets) {
        return Table.stacked(
                "Channels", noun, sheets.stream().map(FieldSheet::table).toList());
    }
}
