package flexgrid.io.sheets.write;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines of links, with one element to a row. */
final class SpanTable {
    static final List<Column> COLUMNS = List.of(
            Column.LINK,
            Column.FROM,
            Column.TO,
            Column.ELEMENT,
            Column.ID,
            Column.LENGTH,
            Column.FIBRE_TYPE,
            Column.LOSS_PER_KM,
            Column.LOSS,
            Column.CONNECTOR_IN,
            Column.CONNECTOR_OUT,
            Column.ATTENUATOR,
            Column.AMPLIFIER,
            Column.GAIN,
            Column.POWER_OFFSET,
            Column.TARGET,
            Column.TARGET_PER,
            Column.CAVEATS,
            Column.PMD,
            Column.AS_BUILT,
            Column.TILT,
            Column.INPUT_ATTENUATOR,
            Column.UNMODELLED,
            Column.LINE_GSNR);

    private SpanTable() {}

    /** A row for each element of each line that a link lists. */
    static List<List<Object>> rows(Link link) {
        return Stream.concat(rows(link, link.from(), link.forward()), rows(link, link.to(), link.backward()))
                .toList();
    }

    private static Stream<List<Object>> rows(Link link, String from, @Nullable Line line) {
        if (line == null) {
            return Stream.empty();
        }
        List<Map<Column, Object>> rows = new ArrayList<>(
                line.elements().stream().flatMap(SpanTable::rows).toList());
        if (rows.isEmpty()) {
            rows.add(new EnumMap<>(Map.of(Column.ELEMENT, "none")));
        }
        if (line.target() != null) {
            rows.get(0)
                    .putAll(Map.of(
                            Column.TARGET,
                            line.target().dbm(),
                            Column.TARGET_PER,
                            line.target().per().id()));
        }
        rows.get(0).put(Column.AS_BUILT, line.asBuilt() ? "yes" : "");
        rows.get(0).put(Column.CAVEATS, Lists.joinFree(line.caveats()));
        rows.get(0)
                .putAll(cells(
                        List.of(Column.UNMODELLED, Column.LINE_GSNR),
                        Table.row(Lists.joinFree(line.unmodelled()), line.gsnrDb())));
        rows.forEach(
                row -> row.putAll(Map.of(Column.LINK, link.id(), Column.FROM, from, Column.TO, link.farEnd(from))));
        return rows.stream()
                .map(row -> COLUMNS.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList());
    }

    /** An amplifier for another band has a row of its own, after that of the first. */
    private static Stream<Map<Column, Object>> rows(LineElement element) {
        List<Map<Column, Object>> rows = new ArrayList<>(List.of(cells(element)));
        if (element instanceof LineElement.Amplifier amplifier) {
            for (LineElement other : amplifier.otherBands()) {
                rows.add(cells(other));
                rows.get(rows.size() - 1).put(Column.ELEMENT, "other band");
            }
        }
        return rows.stream();
    }

    private static Map<Column, Object> cells(LineElement element) {
        if (element instanceof LineElement.Fibre fibre) {
            return cells(
                    List.of(
                            Column.ELEMENT,
                            Column.ID,
                            Column.LENGTH,
                            Column.FIBRE_TYPE,
                            Column.LOSS_PER_KM,
                            Column.LOSS,
                            Column.CONNECTOR_IN,
                            Column.CONNECTOR_OUT,
                            Column.ATTENUATOR,
                            Column.PMD),
                    Table.row(
                            "fibre",
                            fibre.name(),
                            fibre.lengthKm(),
                            fibre.type(),
                            fibre.lossDbPerKm(),
                            fibre.lossDb(),
                            fibre.connectorInDb(),
                            fibre.connectorOutDb(),
                            fibre.attenuatorDb() == 0 ? null : fibre.attenuatorDb(),
                            fibre.pmdPs()));
        }
        if (element instanceof LineElement.Amplifier amplifier) {
            return cells(
                    List.of(
                            Column.ELEMENT,
                            Column.ID,
                            Column.AMPLIFIER,
                            Column.GAIN,
                            Column.POWER_OFFSET,
                            Column.ATTENUATOR,
                            Column.TILT,
                            Column.INPUT_ATTENUATOR),
                    Table.row(
                            "amplifier",
                            amplifier.name(),
                            Lists.joinFree(amplifier.types()),
                            amplifier.gainDb(),
                            amplifier.powerOffsetDb(),
                            amplifier.attenuatorDb(),
                            amplifier.tiltDb(),
                            amplifier.inputAttenuatorDb() == 0 ? null : amplifier.inputAttenuatorDb()));
        }
        return cells(
                List.of(Column.ELEMENT, Column.ID, Column.LOSS),
                Table.row("splice", element.name(), ((LineElement.Splice) element).lossDb()));
    }

    private static Map<Column, Object> cells(List<Column> columns, List<Object> values) {
        Map<Column, Object> cells = new EnumMap<>(Column.class);
        IntStream.range(0, columns.size()).forEach(i -> cells.put(columns.get(i), values.get(i)));
        return cells;
    }
}
