package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.draft.ImportStep.Phase;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.AsServices;
import flexgrid.io.sheets.detect.EdgeList;
import flexgrid.io.sheets.detect.OpenColumns;
import flexgrid.io.table.Sheet;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.text.Remedy;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a sheet and its mapping into the steps that read it. */
public final class SheetSteps {
    private final Sheet sheet;
    private final ColumnMapping mapping;

    private SheetSteps(Sheet sheet, ColumnMapping mapping) {
        this.sheet = sheet;
        this.mapping = mapping;
    }

    public static List<ImportStep> of(Sheet sheet, ColumnMapping mapping) {
        SheetSteps steps = new SheetSteps(sheet, mapping);
        return Stream.concat(
                        Stream.of(steps.step(Phase.SETTINGS, draft -> steps.raiseDoubts(draft))),
                        Stream.concat(
                                steps.steps().stream(),
                                Stream.of(new ImportStep(
                                                Phase.LINE_SITES,
                                                draft -> draft.network()
                                                        .lineSites()
                                                        .join()))
                                        .filter(step -> EnumSet.of(TableKind.NODES, TableKind.LINKS, TableKind.SPANS)
                                                .contains(mapping.kind()))))
                .toList();
    }

    /** A filter hides rows that may be live channels, so what is hidden is read, and pointed out. */
    private void raiseDoubts(Draft draft) {
        ImportLog log = draft.log();
        new OpenColumns(sheet, asServices(draft).orElse(mapping)).ask(log);
        if (mapping.kind() != TableKind.NONE) {
            if (sheet.hidden().sheet()) {
                log.warn("Hidden sheets are read like the others. Delete them if they do not count", sheet.name());
            }
            sheet.hidden()
                    .rows()
                    .forEach(row -> log.warn(
                            sheet.within("Hidden rows are read like the others. Delete them if they do not count"),
                            Integer.toString(row + 1)));
        }
    }

    private List<ImportStep> steps() {
        boolean positioned = mapping.hasAny(Column.POSITIONS);
        return switch (mapping.kind()) {
            case REQUESTS ->
                List.of(
                        step(Phase.GRID_HINTS, this::inferGrid),
                        step(positioned ? Phase.CHANNELS : Phase.REQUESTS, draft -> readRequests(draft, positioned)));
            case SERVICES -> List.of(step(Phase.REQUESTS, draft -> new ServiceRows(rows(draft), draft).read()));
            case LINKS ->
                List.of(
                        mapping.headerRow() < 0
                                ? step(Phase.EDGE_LISTS, this::readEdgeList)
                                : step(Phase.LINKS, draft -> new LinkRows(rows(draft), draft).read()));
            case SPANS -> List.of(step(Phase.SPANS, draft -> new SpanRows(rows(draft), draft).read()));
            case NODES -> List.of(step(Phase.NODES, draft -> new NodeRows(rows(draft), draft).read()));
            case MATRIX ->
                List.of(step(
                        mapping.columns().contains(Column.LENGTH) ? Phase.LINKS : Phase.REQUESTS,
                        draft -> new MatrixRows(sheet, mapping, draft).read()));
            case MODES -> List.of(step(Phase.MODES, draft -> ModeRows.read(rows(draft), draft)));
            case PARTS -> List.of(step(Phase.PARTS, draft -> new PartRows(rows(draft), draft).readParts()));
            case STOCK -> List.of(step(Phase.RULES, draft -> new PartRows(rows(draft), draft).readStock()));
            case RESERVED -> List.of(step(Phase.RULES, this::readReserved));
            case NETWORK_IDS -> {
                NetworkIdRows ids = new NetworkIdRows();
                yield List.of(
                        step(Phase.SETTINGS, draft -> ids.read(rows(draft), draft)),
                        step(Phase.RULES, ids::warnOfStrays));
            }
            case PAIRS -> List.of(step(Phase.RULES, this::readPairs));
            case SETTINGS -> List.of(step(Phase.SETTINGS, draft -> SettingRows.read(sheet, mapping, draft)));
            case NONE ->
                List.of(step(
                        Phase.RULES,
                        draft -> draft.log()
                                .leaveOut(
                                        "Sheets that hold no table to import",
                                        sheet.name().isEmpty() ? "the whole file" : sheet.name())));
        };
    }

    private ImportStep step(Phase phase, Consumer<Draft> action) {
        return new ImportStep(phase, draft -> draft.log().attempt(sheet.place(), () -> action.accept(draft)));
    }

    private Rows rows(Draft draft) {
        return new Rows(sheet, mapping, draft.log());
    }

    /** How to read a table of requests, if the user has asked for services and it can be read so. */
    private Optional<ColumnMapping> asServices(Draft draft) {
        return draft.options().services()
                ? AsServices.mapping(sheet, mapping, draft.options().leftOut())
                : Optional.empty();
    }

    private void readRequests(Draft draft, boolean positioned) {
        Optional<ColumnMapping> services = asServices(draft);
        if (services.isPresent()) {
            new ServiceRows(new Rows(sheet, services.get(), draft.log()), draft).read();
            return;
        }
        new RequestRows(rows(draft), draft).read(positioned);
        if (AsServices.isLikely(sheet, mapping)) {
            String sentence = sheet.within(
                    "Each row is a request with carriers of its own. The rows look like services, which can share carriers.");
            draft.log().assume(sentence);
            draft.log().offer(sentence, Remedy.Setting.SERVICES);
        } else if (draft.options().services() && !positioned) {
            draft.log().assume(sheet.within("The table asks for spectrum, so its rows are requests and not services."));
        }
    }

    private void inferGrid(Draft draft) {
        if (draft.gridGiven()
                || !mapping.columns().contains(Column.FIRST_SLOT)
                || !mapping.hasAny(List.of(Column.N, Column.CENTRE_THZ))) {
            return;
        }
        Rows rows = new Rows(sheet, mapping, new ImportLog());
        Positions positions = new Positions(rows, draft);
        int row = mapping.headerRow();
        do {
            rows.moveTo(++row);
        } while (row < sheet.rows().size() && !positions.inferGrid());
    }

    private void readEdgeList(Draft draft) {
        if (draft.network().links().size() > 0
                && EdgeList.mapping(sheet).filter(mapping::equals).isPresent()) {
            throw new InputException(
                    "",
                    "The table has no header, and could hold further links or requests. Add a first row such as \"from,to,km\" or \"from,to,slots\".");
        }
        draft.log()
                .assume("With no header, each row is a link: "
                        + mapping.columns().stream().map(Column::label).collect(Collectors.joining(", ")) + ".");
        new LinkRows(rows(draft), draft).read();
    }

    private void readReserved(Draft draft) {
        Rows rows = rows(draft);
        Positions positions = new Positions(rows, draft);
        rows.forEach("reserved spectrum", () -> {
            String cell = rows.text(Column.LINKS);
            boolean all =
                    cell.equalsIgnoreCase("all") && !draft.network().links().has(cell);
            List<String> links = rows.at(
                    Column.LINKS,
                    List.of(),
                    () -> Lists.resolve(all ? "" : cell, draft.network().links()));
            FrequencyRange span = positions.read(() -> (long) draft.options().liveWidthMHz());
            if (span != null) {
                draft.reserve(links, span, rows.text(Column.ID), rows.place());
            } else if (!rows.faulty()) {
                rows.fault(Column.FIRST_SLOT, "The row has no position. Give its first slot, its THz or its n.");
            }
        });
    }

    private void readPairs(Draft draft) {
        Rows rows = rows(draft);
        rows.forEach("disjoint pairs", () -> {
            List<String> ids = Stream.of(Column.FIRST_REQUEST, Column.SECOND_REQUEST)
                    .map(field -> {
                        rows.requireFilled(field);
                        return rows.text(field).isEmpty()
                                ? ""
                                : rows.at(field, "", () -> draft.requests().require(rows.text(field)));
                    })
                    .toList();
            Disjointness disjoint = RequestFields.disjointness(rows, draft.log());
            if (!rows.faulty()) {
                draft.keepApart(new DisjointPair(ids.get(0), ids.get(1), disjoint));
            }
        });
    }
}
