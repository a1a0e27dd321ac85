package flexgrid.io.exchange;

import flexgrid.io.map.OfdsTables;
import flexgrid.io.table.Sheet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The Open Fibre Data Standard as a workbook or as CSV tables. A workbook's other sheets are read as tables. */
final class OfdsTablesFormat implements ImportFormat {

    @Override
    public String name() {
        return "OFDS tables";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "xlsx");
    }

    @Override
    public Optional<Reading> read(FileContent file) {
        Map<Boolean, List<Sheet>> sheets = file.sheets().orElse(List.of()).stream()
                .filter(sheet -> !sheet.isEmpty())
                .collect(Collectors.partitioningBy(
                        sheet -> OfdsTables.recognises(sheet, sheet.name().isEmpty() ? file.stem() : sheet.name())));
        List<Sheet> own = sheets.getOrDefault(true, List.of());
        List<Sheet> others = sheets.getOrDefault(false, List.of());
        // Among a user's own sheets, one that is called "networks" is no sign of the standard.
        return own.isEmpty() || (!others.isEmpty() && own.stream().noneMatch(sheet -> OfdsTables.recognises(sheet, "")))
                ? Optional.empty()
                : Optional.of(new Reading("fibre map", OfdsTables.steps(own), others));
    }
}
