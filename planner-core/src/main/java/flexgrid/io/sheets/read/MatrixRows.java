package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.FibrePairing;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.MatrixLayout;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Table;
import flexgrid.io.table.Unit;
import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.text.Remedy;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a matrix with the sources down its first column and the destinations along its header. A symmetric or
 * triangular one gives two-way requests, and any other one-way requests. A matrix of km gives links.
 */
final class MatrixRows {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum)");

    private final Sheet sheet;
    private final Draft draft;
    private final ImportLog log;
    private final SheetLedger ledger;
    private final int headerRow;
    private final int corner;
    private final Column field;
    private final Map<List<String>, BigDecimal> amounts = new LinkedHashMap<>();
    private final Map<List<String>, String> places = new HashMap<>();

    MatrixRows(Sheet sheet, ColumnMapping mapping, Draft draft) {
        this.sheet = sheet;
        this.draft = draft;
        log = draft.log();
        ledger = new SheetLedger(sheet, mapping, log);
        headerRow = mapping.headerRow();
        corner = MatrixLayout.corner(sheet, headerRow);
        field = mapping.columns().stream()
                .filter(TableKind.MATRIX.fields()::contains)
                .findFirst()
                .orElse(Column.IGNORED);
    }

    void read() {
        Unit usual = Objects.requireNonNullElse(field.unit(), Unit.GBPS);
        Unit unit = MatrixLayout.unit(sheet, headerRow, measure -> measure == usual.measure())
                .orElse(usual);
        if (field == Column.IGNORED) {
            log.assume(sheet.within("The matrix is in Gb/s. Write slots or GHz in its corner cell if it is not."));
        }
        if (field != Column.LENGTH) {
            draft.requireNetwork();
        }
        int width = sheet.columnCount();
        Numbers numbers = new Numbers(
                sheet, headerRow + 1, IntStream.range(corner + 1, width).boxed().toList());
        Set<Integer> remarks = IntStream.range(corner + 1, width)
                .filter(this::isRemarks)
                .boxed()
                .collect(Collectors.toSet());
        List<String> targets = IntStream.range(0, width)
                .mapToObj(column -> column <= corner || remarks.contains(column) ? "" : node(headerRow, column))
                .toList();
        ledger.forEach(row -> {
            String source = sheet.row(row).size() > corner + 1
                            || draft.network().nodes().has(sheet.cell(row, corner))
                            || targets.contains(sheet.cell(row, corner))
                    ? node(row, corner)
                    : "";
            for (int column = corner + 1; column < sheet.row(row).size(); column++) {
                if (!remarks.contains(column)) {
                    readCell(numbers, unit, row, column, List.of(source, targets.get(column)));
                }
            }
        });
        boolean triangular = amounts.keySet().stream()
                        .map(ends -> targets.indexOf(ends.get(0)) < targets.indexOf(ends.get(1)))
                        .distinct()
                        .count()
                <= 1;
        boolean symmetric = amounts.entrySet().stream()
                .allMatch(cell ->
                        cell.getValue().compareTo(amounts.getOrDefault(opposite(cell.getKey()), BigDecimal.ZERO)) == 0);
        if (field == Column.LENGTH) {
            addLinks();
        } else if (draft.options().services() && unit.measure() == Unit.Measure.RATE) {
            draft.services().addMatrix(amounts, ends -> places.getOrDefault(ends, ""));
        } else {
            addRequests(unit, triangular || symmetric);
        }
    }

    private void readCell(Numbers numbers, Unit unit, int row, int column, List<String> ends) {
        String cell = ledger.take(row, column);
        String place = sheet.place(row, column);
        if (MatrixLayout.isNothing(cell)) {
            return;
        }
        if (sheet.cell(row, corner).isEmpty() || sheet.cell(headerRow, column).isEmpty()) {
            log.fault(place, "This cell's row or column has no site's name. Add the name, or clear the cell.");
        } else if (!ends.contains("")) {
            log.attempt(place, () -> readAmount(numbers.parse(cell, false), unit, ends, place));
        }
    }

    private void readAmount(Numbers.Value value, Unit usual, List<String> ends, String place) {
        Unit unit = value.unit().isEmpty() ? usual : Unit.named(value.unit()).orElse(Unit.MONEY);
        if (unit.measure() != usual.measure() || value.number().signum() < 0) {
            throw new InputException(
                    "",
                    Table.text(value.number()) + value.unit() + " is no amount of " + usual.label()
                            + ". Use a number from 0 up, and name the matrix's unit in its corner cell.");
        }
        if (!value.doubt().isEmpty()) {
            log.assume(sheet.within("Numbers that can be read in two ways were read"), value.doubt());
        }
        if (value.number().signum() > 0 && ends.get(0).equals(ends.get(1))) {
            log.leaveOut(sheet.within("Cells from a site to itself"), ends.get(0));
        } else if (value.number().signum() > 0) {
            if (amounts.putIfAbsent(ends, unit.toBase(value.number())) != null) {
                throw new InputException(
                        "",
                        ends.get(0) + " to " + ends.get(1) + " is given already, at " + places.get(ends)
                                + ". Remove the repeated row or column.");
            }
            places.put(ends, place);
        }
    }

    private void addLinks() {
        List<Link> fibres = new ArrayList<>();
        amounts.forEach((ends, km) ->
                fibres.add(Link.of(places.getOrDefault(ends, ""), ends.get(0), ends.get(1), km.doubleValue())));
        log.read(sheet.within("A matrix of "
                + Words.count(
                        FibrePairing.add(draft, fibres, Collections.nCopies(fibres.size(), ""))
                                .size(),
                        "link") + "."));
    }

    private void addRequests(Unit unit, boolean twoWay) {
        Set<List<String>> added = new HashSet<>();
        amounts.forEach((ends, amount) -> {
            String place = places.getOrDefault(ends, "");
            if (!(twoWay && added.contains(opposite(ends))) && added.add(ends)) {
                log.attempt(place, () -> {
                    String id = draft.requests().freeId(ends.get(0) + "-" + ends.get(1));
                    draft.requests()
                            .add(
                                    id,
                                    DraftRequest.free(Request.of(id, ends.get(0), ends.get(1), demand(amount, unit))
                                            .withOneWay(!twoWay)),
                                    place);
                });
            }
        });
        log.read(sheet.within("A matrix of " + Words.count(added.size(), "request") + "."));
        log.assume(sheet.within((twoWay
                        ? "The matrix is symmetric or triangular, so each pair of sites is one two-way request"
                        : "The matrix is not symmetric, so each cell is a one-way request")
                + ". It is carried whole or not at all, and earns 1 per "
                + (unit.measure() == Unit.Measure.RATE ? "Gb/s." : "slot.")));
    }

    private Demand demand(BigDecimal amount, Unit unit) {
        if (unit.measure() == Unit.Measure.RATE) {
            return new Demand.Rate(draft.rate(amount), draft.rate(amount), BigDecimal.ONE, null);
        }
        if (unit == Unit.SLOTS
                && (amount.stripTrailingZeros().scale() > 0 || amount.doubleValue() > Limits.REQUEST_SLOTS)) {
            throw new InputException("", Table.text(amount) + " is no count of slots. Use a whole number.");
        }
        int slots = unit == Unit.SLOTS ? amount.intValue() : Widths.slotsFor(amount, draft);
        return Demand.slots(slots, slots, 1);
    }

    /** A column that is no node's and holds no number is left out, as is one that the user leaves out. */
    private boolean isRemarks(int column) {
        String name = sheet.cell(headerRow, column);
        return draft.options().leftOut().contains(Headers.key(name))
                || (!name.isEmpty()
                        && draft.network().nodes().find(name).isEmpty()
                        && IntStream.range(headerRow + 1, sheet.rows().size())
                                .noneMatch(row -> Numbers.isNumber(sheet.cell(row, column))
                                        || sheet.cell(row, corner).equals(name)));
    }

    /** The node that a label names; empty for none, a total or a fault. */
    private String node(int row, int column) {
        String name = ledger.take(row, column);
        if (name.isEmpty()) {
            return "";
        }
        if (TOTAL.matcher(name).matches() && !draft.network().nodes().has(name)) {
            log.leaveOut(sheet.within("The matrix's totals."));
            return "";
        }
        try {
            return field == Column.LENGTH
                    ? LinkRows.node(name, sheet.place(row, column), draft)
                    : draft.network().nodes().require(name);
        } catch (InputException e) {
            log.fault(
                    sheet.place(row, column),
                    e.faults().get(0).message(),
                    row == headerRow ? new Remedy[] {new Remedy.LeaveOut(name)} : new Remedy[0]);
            return "";
        }
    }

    private static List<String> opposite(List<String> ends) {
        return List.of(ends.get(1), ends.get(0));
    }
}
