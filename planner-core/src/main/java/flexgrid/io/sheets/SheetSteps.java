package flexgrid.io.sheets;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.Log;
import flexgrid.io.draft.Span;
import flexgrid.io.draft.Step;
import flexgrid.io.draft.Step.Phase;
import flexgrid.io.table.Sheet;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns a sheet and its layout into the steps that read it. */
public final class SheetSteps {
    private final Sheet sheet;
    private final Layout layout;

    private SheetSteps(Sheet sheet, Layout layout) {
        this.sheet = sheet;
        this.layout = layout;
    }

    public static List<Step> of(Sheet sheet, Layout layout) {
        return new SheetSteps(sheet, layout).steps();
    }

    private List<Step> steps() {
        boolean positioned = layout.hasAny(Positions.FIELDS);
        return switch (layout.kind()) {
            case REQUESTS ->
                List.of(
                        step(Phase.GRID_HINTS, this::inferGrid),
                        step(
                                positioned ? Phase.CHANNELS : Phase.REQUESTS,
                                draft -> new RequestRows(rows(draft), draft).read(positioned)));
            case LINKS -> List.of(step(Phase.LINKS, draft -> new NetworkRows(rows(draft), draft).readLinks()));
            case NODES -> List.of(step(Phase.NODES, draft -> new NetworkRows(rows(draft), draft).readNodes()));
            case MATRIX ->
                List.of(step(
                        layout.columns().contains(Field.LENGTH) ? Phase.LINKS : Phase.REQUESTS,
                        draft -> new MatrixRows(sheet, layout, draft).read()));
            case MODES -> List.of(step(Phase.MODES, this::readModes));
            case RESERVED -> List.of(step(Phase.RULES, this::readReserved));
            case PAIRS -> List.of(step(Phase.RULES, this::readPairs));
            case SETTINGS -> List.of(step(Phase.SETTINGS, draft -> SettingRows.read(sheet, layout, draft)));
            case NONE ->
                List.of(step(
                        Phase.RULES,
                        draft -> draft.log()
                                .leaveOut(
                                        "Sheets that hold no table to import",
                                        sheet.name().isEmpty() ? "the whole file" : sheet.name())));
        };
    }

    private Step step(Phase phase, Consumer<Draft> action) {
        return new Step(phase, draft -> draft.log().attempt(sheet.place(), () -> action.accept(draft)));
    }

    private Rows rows(Draft draft) {
        return new Rows(sheet, layout, draft.log());
    }

    private void inferGrid(Draft draft) {
        if (draft.gridGiven()
                || !layout.columns().contains(Field.FIRST_SLOT)
                || !layout.hasAny(List.of(Field.N, Field.CENTRE_THZ))) {
            return;
        }
        Rows rows = new Rows(sheet, layout, new Log());
        Positions positions = new Positions(rows, draft);
        int row = layout.headerRow();
        do {
            rows.moveTo(++row);
        } while (row < sheet.rows().size() && !positions.inferGrid());
    }

    private void readModes(Draft draft) {
        Rows rows = rows(draft);
        if (!rows.require(Field.ID) || !rows.require(Field.GBPS) || !rows.require(Field.GHZ, Field.SLOTS)) {
            return;
        }
        rows.forEach("modes", () -> {
            rows.requireFilled(Field.ID);
            BigDecimal gbps = rows.positive(Field.GBPS);
            BigDecimal mhz = rows.positive(Field.GHZ);
            Integer slots = rows.whole(Field.SLOTS, 1);
            mhz = mhz == null && slots != null
                    ? BigDecimal.valueOf((long) slots * draft.grid().slotMHz())
                    : mhz;
            Double reachKm = rows.real(Field.REACH);
            BigDecimal cost = rows.number(Field.COST);
            if (rows.faulty()) {
                return;
            }
            if (gbps == null || mhz == null) {
                throw new InputException("", "The mode lacks its rate or its width. Give both.");
            }
            if (reachKm == null) {
                draft.log().assume(sheet.within("A mode with no reach has no limit"), rows.text(Field.ID));
            }
            draft.addMode(
                    new Mode(rows.text(Field.ID), draft.rate(gbps), Widths.widthMHz(mhz), reachKm, cost, rows.tags()),
                    rows.place());
        });
    }

    private void readReserved(Draft draft) {
        Rows rows = rows(draft);
        Positions positions = new Positions(rows, draft);
        rows.forEach("reserved spectrum", () -> {
            String cell = rows.text(Field.LINKS);
            boolean all =
                    cell.equalsIgnoreCase("all") && !draft.network().links().has(cell);
            List<String> links = rows.at(
                    Field.LINKS,
                    List.of(),
                    () -> Lists.resolve(all ? "" : cell, draft.network().links()));
            Span span = positions.read(() -> 0L);
            if (span != null) {
                draft.reserve(links, span, rows.text(Field.ID), rows.place());
            } else if (!rows.faulty()) {
                rows.fault(Field.FIRST_SLOT, "The row has no position. Give its first slot, its THz or its n.");
            }
        });
    }

    private void readPairs(Draft draft) {
        Rows rows = rows(draft);
        rows.forEach("disjoint pairs", () -> {
            List<String> ids = Stream.of(Field.FIRST_REQUEST, Field.SECOND_REQUEST)
                    .map(field -> rows.at(field, "", () -> draft.requests().require(rows.text(field))))
                    .toList();
            Disjointness disjoint = RequestRows.disjointness(rows, Field.DISJOINT, draft.log());
            if (!rows.faulty()) {
                draft.keepApart(new DisjointPair(ids.get(0), ids.get(1), disjoint));
            }
        });
    }
}
