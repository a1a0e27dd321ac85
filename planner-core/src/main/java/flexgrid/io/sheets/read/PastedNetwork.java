package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.ColumnDetector;
import flexgrid.io.sheets.detect.UnitsRow;
import flexgrid.io.table.CsvReader;
import flexgrid.io.table.Sheet;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads links, spans or sites that were copied from a spreadsheet with their header into a scenario. */
public final class PastedNetwork {

    private PastedNetwork() {}

    /** What the text holds, if its header leaves no doubt. Two ends alone may be links or requests. */
    public static Optional<TableKind> kindOf(String text) {
        try {
            Sheet sheet = UnitsRow.joinToHeader(CsvReader.parse(text));
            return Optional.of(sheet)
                    .filter(read -> !read.isEmpty())
                    .map(read -> mapping(read, Map.of()))
                    .filter(found -> found.headerRow() >= 0
                            && (found.kind() == TableKind.SPANS
                                    || found.kind() == TableKind.NODES
                                    || (found.kind() == TableKind.LINKS
                                            && found.hasAny(List.of(Column.LENGTH, Column.RISK_GROUPS)))))
                    .map(ColumnMapping::kind);
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /**
     * Adds the rows, and the sites that they end at, or throws an {@link InputException} that lists every faulty row.
     *
     * @param assigned the user's meanings for some headers, by {@link Headers#key}
     */
    public static Imported read(String text, Scenario scenario, Map<String, Column> assigned, ImportOptions options) {
        Sheet sheet = UnitsRow.joinToHeader(CsvReader.parse(text));
        Draft draft = new Draft(options);
        draft.add(scenario);
        SheetSteps.of(sheet, mapping(sheet, assigned).withUnknownAsTags(sheet, assigned.keySet()))
                .forEach(step -> step.action().accept(draft));
        return draft.finishAsEdit(scenario);
    }

    private static ColumnMapping mapping(Sheet sheet, Map<String, Column> assigned) {
        return new ColumnDetector(sheet, assigned).detect("");
    }
}
