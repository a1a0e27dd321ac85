package flexgrid.io.exchange;

import flexgrid.io.sheets.detect.EdgeList;
import flexgrid.io.sheets.detect.UnitsRow;
import flexgrid.io.table.Sheet;
import flexgrid.model.InputException;
import java.util.List;
import java.util.Optional;

/** Tables of any mapping, in a workbook or as text. */
final class TableFormat implements ImportFormat {
    @Override
    public String name() {
        return "tables (CSV, TSV, XLSX, XLS), edge lists";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv", "txt", "xlsx", "xls");
    }

    @Override
    public Optional<Reading> read(FileContent file) {
        return file.sheets().map(sheets -> {
            List<Sheet> tables = sheets.stream()
                    .filter(sheet -> !sheet.isEmpty())
                    .map(UnitsRow::joinToHeader)
                    .map(EdgeList::tidy)
                    .toList();
            if (tables.isEmpty()) {
                throw new InputException("", "Every cell is empty. " + ImportFormats.sentence());
            }
            return new Reading(file.isWorkbook() ? "workbook" : "table", List.of(), tables);
        });
    }
}
