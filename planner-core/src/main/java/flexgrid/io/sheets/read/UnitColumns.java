package flexgrid.io.sheets.read;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Unit;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the column that each column of units belongs to. */
final class UnitColumns {

    private UnitColumns() {}

    /**
     * The index of each field's units. A header such as "length unit" names its column. Otherwise it is the nearest one that the
     * first unit fits, the left one first.
     */
    static Map<Column, Integer> of(Sheet sheet, ColumnMapping mapping) {
        Map<Column, Integer> owners = new EnumMap<>(Column.class);
        for (int column = 0; column < mapping.columns().size(); column++) {
            if (mapping.field(column) == Column.UNIT) {
                int units = column;
                List<String> words = Headers.words(sheet.cell(mapping.headerRow(), units));
                Set<Unit.Measure> measures = sheet.below(mapping.headerRow(), units)
                        .distinct()
                        .flatMap(cell -> Unit.named(cell).stream())
                        .map(Unit::measure)
                        .collect(Collectors.toSet());
                IntPredicate named =
                        other -> !Collections.disjoint(words, Headers.words(sheet.cell(mapping.headerRow(), other)));
                List<Integer> fitting = IntStream.range(0, mapping.columns().size())
                        .filter(other -> fits(mapping.field(other), measures)
                                || (isAmount(mapping.field(other))
                                        && (named.test(other) || (measures.isEmpty() && other == units - 1))))
                        .boxed()
                        .sorted(Comparator.<Integer, Boolean>comparing(other -> !named.test(other))
                                .thenComparing(other -> Math.abs(2 * (other - units) + 1)))
                        .toList();
                // One column of units also serves the least and the most of the same amount.
                fitting.stream()
                        .map(mapping::field)
                        .filter(field ->
                                field.unit() == mapping.field(fitting.get(0)).unit())
                        .forEach(field -> {
                            if (field == mapping.field(fitting.get(0))) {
                                owners.put(field, units);
                            } else if (Column.AMOUNTS.contains(field) && words.size() == 1) {
                                owners.putIfAbsent(field, units);
                            }
                        });
            }
        }
        return owners;
    }

    private static boolean isAmount(Column field) {
        Unit usual = field.unit();
        return usual == null ? Column.AMOUNTS.contains(field) : usual.isAmount();
    }

    private static boolean fits(Column field, Set<Unit.Measure> measures) {
        Unit usual = field.unit();
        return usual != null
                ? measures.contains(usual.measure())
                : Column.AMOUNTS.contains(field)
                        && measures.stream().anyMatch(measure -> measure.compareTo(Unit.Measure.SLOTS) <= 0);
    }
}
