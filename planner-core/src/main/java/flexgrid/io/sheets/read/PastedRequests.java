package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.ServiceTypes;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.AsServices;
import flexgrid.io.sheets.detect.ColumnDetector;
import flexgrid.io.sheets.detect.MatrixLayout;
import flexgrid.io.sheets.detect.UnitsRow;
import flexgrid.io.table.CsvReader;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads rows that were copied from a spreadsheet, with a header or without, into a scenario. */
public final class PastedRequests {
    private PastedRequests() {}

    /**
     * Adds the rows after the scenario's own requests, or throws an {@link InputException} that lists every faulty
     * row. The scenario need not be complete, before or after: rates may come before the links have lengths.
     *
     * <p>Without a header the columns are: an id if there is one, the two ends, and then a width; a least and a
     * greatest width; or those and a profit. Widths are slots unless they carry a unit, as in 50 GHz or 400G, or are
     * all multiples of 100, which are Gb/s. Services have a type or a rate after their ends, and then a quantity and a customer.
     *
     * @param assigned the user's meanings for some headers, by {@link Headers#key}
     */
    public static Imported read(String text, Scenario scenario, Map<String, Column> assigned, ImportOptions options) {
        Sheet sheet = UnitsRow.joinToHeader(CsvReader.parse(text));
        if (sheet.isEmpty()) {
            throw new InputException("", "There is nothing to paste. Copy some rows with their two ends and a width.");
        }
        Draft draft = new Draft(options);
        draft.add(scenario);
        draft.requireNetwork();
        ColumnMapping mapping = mapping(sheet, assigned, draft).withUnknownAsTags(sheet, assigned.keySet());
        SheetSteps.of(sheet, mapping).forEach(step -> step.action().accept(draft));
        return draft.finishAsEdit(scenario);
    }

    /** Whether an import would take the text for a table of requests or services, by its header. */
    public static boolean hasHeader(String text) {
        try {
            Sheet sheet = CsvReader.parse(text);
            return !sheet.isEmpty()
                    && EnumSet.of(TableKind.REQUESTS, TableKind.SERVICES)
                            .contains(new ColumnDetector(sheet, Map.of())
                                    .detect("")
                                    .kind());
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static ColumnMapping mapping(Sheet sheet, Map<String, Column> assigned, Draft draft) {
        ColumnDetector mappings = new ColumnDetector(sheet, assigned);
        ColumnMapping found = mappings.detect("requests");
        List<String> header = sheet.row(found.headerRow());
        if (found.kind() == TableKind.MATRIX
                && MatrixLayout.isHeader(sheet, found.headerRow(), false)
                && !found.columns().contains(Column.LENGTH)) {
            return found;
        }
        // Nodes named A and B look like headers, but a header has no amounts.
        if (found.headerRow() >= 0
                && found.kind() != TableKind.NONE
                && found.kind() != TableKind.MATRIX
                && header.stream().noneMatch(Numbers::isNumber)) {
            ColumnMapping requests = mappings.as(TableKind.REQUESTS, found.headerRow());
            return found.kind() == TableKind.SERVICES
                            || (draft.options().services()
                                    && AsServices.mapping(sheet, requests, Set.of())
                                            .isPresent())
                    ? mappings.as(TableKind.SERVICES, found.headerRow())
                    : requests;
        }
        int width = sheet.columnCount();
        int from = nodeNames(sheet, 2, draft) > nodeNames(sheet, 0, draft) && width > 3 ? 1 : 0;
        List<Column> columns = new ArrayList<>(
                from == 1 ? List.of(Column.ID, Column.FROM, Column.TO) : List.of(Column.FROM, Column.TO));
        int first = columns.size();
        // 10GE and 100GbE are rates too, so they alone do not make services.
        if (draft.options().services()
                || sheet.below(-1, first)
                        .anyMatch(cell -> ServiceTypes.isProtocol(cell) && !ServiceTypes.isAlsoARate(cell))) {
            columns.add(
                    sheet.below(-1, first).allMatch(cell -> cell.matches("[\\d.,]+"))
                            ? Column.GBPS
                            : Column.SERVICE_TYPE);
            if (width > columns.size() && sheet.below(-1, columns.size()).allMatch(Numbers::isNumber)) {
                columns.add(Column.COUNT);
            }
            if (width > columns.size()) {
                columns.add(Column.CUSTOMER);
            }
            return withoutHeader(TableKind.SERVICES, columns, draft);
        }
        int amounts = width - first;
        List<String> cells = sheet.rows().stream()
                .flatMap(row -> row.stream().skip(from + 2L).limit(2))
                .filter(cell -> !cell.isEmpty())
                .toList();
        List<Column> range = List.of(Column.SLOTS, Column.MIN_SLOTS, Column.MAX_SLOTS);
        if (cells.stream()
                .anyMatch(cell -> Numbers.isNumber(cell) && Character.isLetter(cell.charAt(cell.length() - 1)))) {
            range = List.of(Column.WIDTH, Column.MIN_WIDTH, Column.MAX_WIDTH);
        } else if (cells.stream().allMatch(cell -> cell.matches("\\d+00"))) {
            range = List.of(Column.GBPS, Column.MIN_GBPS, Column.MAX_GBPS);
        }
        columns.addAll(amounts < 2 ? range.subList(0, 1) : range.subList(1, 3));
        if (amounts > 2) {
            columns.add(Column.PROFIT);
        }
        return withoutHeader(TableKind.REQUESTS, columns, draft);
    }

    private static ColumnMapping withoutHeader(TableKind kind, List<Column> columns, Draft draft) {
        draft.log()
                .assume("With no header, the columns are: "
                        + columns.stream().map(Column::label).collect(Collectors.joining("; ")) + ".");
        return new ColumnMapping(kind, -1, columns);
    }

    private static long nodeNames(Sheet sheet, int column, Draft draft) {
        return IntStream.range(0, sheet.rows().size())
                .filter(row ->
                        draft.network().nodes().find(sheet.cell(row, column)).isPresent())
                .count();
    }
}
