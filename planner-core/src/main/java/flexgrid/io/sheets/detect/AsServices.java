package flexgrid.io.sheets.detect;

import flexgrid.io.draft.DraftServices;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.ServiceTypes;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Sheet;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of requests, looked at as one of services. */
public final class AsServices {
    private static final Set<Column> OF_SPECTRUM =
            EnumSet.of(Column.SLOTS, Column.MIN_SLOTS, Column.MAX_SLOTS, Column.GHZ, Column.MIN_GHZ, Column.MAX_GHZ);

    /** Less than any coherent carrier. */
    private static final double SMALL_GBPS = 40;

    private AsServices() {}

    /**
     * The mapping as services, which keeps the meanings that both kinds have. It is empty for a table of another kind, of live
     * channels or of requests for spectrum.
     *
     * @param leftOut the keys of the headers that the user leaves out
     */
    public static Optional<ColumnMapping> mapping(Sheet sheet, ColumnMapping requests, Set<String> leftOut) {
        if (requests.kind() != TableKind.REQUESTS || requests.headerRow() < 0) {
            return Optional.empty();
        }
        Map<String, Column> assigned = new HashMap<>();
        leftOut.forEach(key -> assigned.put(key, Column.IGNORED));
        for (int column = 0; column < requests.columns().size(); column++) {
            Column field = requests.field(column);
            if (isOfSpectrum(field, sheet.below(requests.headerRow(), column))) {
                return Optional.empty();
            }
            if (field == Column.WIDTH || TableKind.SERVICES.fields().contains(field)) {
                assigned.put(Headers.key(ColumnMapping.header(sheet, requests.headerRow(), column)), field);
            }
        }
        return Optional.of(new ColumnDetector(sheet, assigned).as(TableKind.SERVICES, requests.headerRow()))
                .filter(services -> services.hasAny(List.of(Column.SERVICE_TYPE, Column.SERVICE_GBPS, Column.GBPS)));
    }

    private static boolean isOfSpectrum(Column field, Stream<String> cells) {
        return (field == Column.WIDTH || field == Column.MAX_WIDTH)
                ? cells.anyMatch(cell -> cell.matches("(?i).*(hz|slots?)"))
                : (OF_SPECTRUM.contains(field) || Column.POSITIONS.contains(field))
                        && !cells.allMatch(CellText::isNothing);
    }

    /** Whether a table that is read as requests has types, customers or small client rates. */
    public static boolean isLikely(Sheet sheet, ColumnMapping requests) {
        if (requests.headerRow() < 0) {
            return sheet.below(-1, requests.columns().indexOf(Column.TO) + 1).anyMatch(ServiceTypes::isProtocol);
        }
        // A pasted table has its unknown columns as tags.
        ColumnMapping untagged = new ColumnMapping(
                requests.kind(),
                requests.headerRow(),
                requests.columns().stream()
                        .map(field -> field == Column.TAG ? Column.IGNORED : field)
                        .toList());
        return !requests.columns().contains(Column.PART_OF)
                && mapping(sheet, untagged, Set.of())
                        .filter(services -> IntStream.range(
                                        0, services.columns().size())
                                .anyMatch(column -> sheet.below(services.headerRow(), column)
                                        .anyMatch(cell -> isOfAService(services.field(column), cell))))
                        .isPresent();
    }

    private static boolean isOfAService(Column field, String cell) {
        return switch (field) {
            case SERVICE_TYPE -> ServiceTypes.signals(cell).isPresent();
            case CUSTOMER, MAX_SWITCHES -> !CellText.isNothing(cell);
            case GBPS ->
                ServiceTypes.gbps(cell)
                        .map(BigDecimal::doubleValue)
                        .filter(gbps -> gbps <= SMALL_GBPS && DraftServices.isUsual(gbps))
                        .isPresent();
            default -> false;
        };
    }
}
