package flexgrid.io.sheets.detect;

import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Figures;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.ImpairmentHeaders;
import flexgrid.io.sheets.LongHeaders;
import flexgrid.io.sheets.ServiceState;
import flexgrid.io.sheets.SiteKind;
import flexgrid.io.sheets.Subject;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Unit;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that would not be read although a plan may depend on them, and asks about them. */
public final class OpenColumns {

    /** The figures that the planner's own list of channels has beside each position. */
    private static final Set<String> RESULTS = Set.of("carriersthz", "reachmarginkm", "gsnrdb", "margindb");

    private static final Pattern ROW_NUMBER = Pattern.compile("|no|nr|num|index|idx|row|rowno|line|item|unnamed0");
    private static final Set<Column> MAIN_FIGURES =
            EnumSet.of(Column.LOSS, Column.LENGTH, Column.REACH, Column.GHZ, Column.REQUIRED_OSNR);
    private static final Set<Column> RULES_OF_REQUESTS = EnumSet.of(
            Column.ROUTE,
            Column.VIA,
            Column.AVOID_NODES,
            Column.AVOID_LINKS,
            Column.MAX_KM,
            Column.MAX_REGENERATORS,
            Column.MODE,
            Column.PART_OF);
    private static final int MEANINGS_OFFERED = 3;

    /** What a column looks like, and the meanings that it may have. */
    private record Doubt(String words, List<Column> meanings) {}

    private final Sheet sheet;
    private final ColumnMapping mapping;

    public OpenColumns(Sheet sheet, ColumnMapping mapping) {
        this.sheet = sheet;
        this.mapping = mapping;
    }

    /** The mapping with those of the open columns that matter marked as undecided, and with harmless numbers of spans and modes as tags. */
    ColumnMapping marked(IntPredicate open) {
        ColumnMapping marked = mapping;
        for (int column = 0; column < mapping.columns().size(); column++) {
            if (mapping.field(column) == Column.IGNORED && open.test(column)) {
                if (doubt(column).isPresent()) {
                    marked = marked.with(column, Column.UNDECIDED);
                } else if (isStrict()
                        && Figures.areOfStock(header(column))
                        && !Figures.areDates(header(column))
                        && cells(column).stream().anyMatch(Figures::isNumber)) {
                    marked = marked.with(column, Column.TAG);
                }
            }
        }
        return marked;
    }

    /** Notes a fault for each undecided column. */
    public void ask(ImportLog log) {
        for (int column = 0; column < mapping.columns().size(); column++) {
            if (mapping.field(column) == Column.UNDECIDED) {
                Doubt doubt = doubt(column).orElse(new Doubt(Subject.CHANNEL.words(), List.of(Column.CHANNEL)));
                String header = header(column);
                List<String> cells = cells(column);
                List<Remedy> remedies = new ArrayList<>();
                doubt.meanings().stream()
                        .filter(field -> mapping.kind().fields().contains(field)
                                && (field == Column.YEAR_GBPS
                                        || !mapping.columns().contains(field)))
                        .limit(MEANINGS_OFFERED)
                        .forEach(field -> remedies.add(new Remedy.ReadAs(header, field.label())));
                if (mapping.kind().fields().contains(Column.TAG)) {
                    remedies.add(new Remedy.KeepAsTag(header));
                }
                remedies.add(new Remedy.LeaveOut(header));
                log.fault(
                        sheet.place(Math.max(0, mapping.headerRow()), column),
                        "The column " + Suggestions.quoted(header) + ", with values such as "
                                + Suggestions.quoted(
                                        Stream.concat(cells.stream().filter(Figures::isNumber), cells.stream())
                                                .findFirst()
                                                .orElse(""))
                                + ", looks like " + doubt.words()
                                + (mapping.kind() == TableKind.NONE
                                        ? ", but the table has no known columns for its ends. Assign those as \"from\" and \"to\","
                                        : " and would not be read. Rename it or give it a meaning,")
                                + " or leave it out.",
                        remedies.toArray(Remedy[]::new));
            }
        }
    }

    /** Whether a cell that is not read must be asked about: an optical figure, or any number of a span or a mode. */
    public boolean isFigure(int column, Collection<String> cells) {
        return Figures.areOptical(header(column), cells)
                || (isStrict()
                        && !Figures.areOfStock(header(column))
                        && !Figures.areDates(header(column))
                        && cells.stream().anyMatch(Figures::isNumber));
    }

    private boolean isStrict() {
        return mapping.kind() == TableKind.SPANS || mapping.kind() == TableKind.MODES;
    }

    private Optional<Doubt> doubt(int column) {
        List<String> cells = cells(column);
        Optional<Subject> subject = Subject.of(sheet.cell(mapping.headerRow(), column), cells);
        if (subject.isPresent() && matters(subject.get(), column)) {
            return subject.map(known -> new Doubt(known.words(), List.of(known.field())));
        }
        if (mapping.kind() == TableKind.SERVICES && !cells.stream().allMatch(CellText::isNothing)) {
            if (RULES_OF_REQUESTS.contains(Headers.field(header(column)))) {
                return Optional.of(new Doubt("a rule that only a request can have,", List.of()));
            }
            if (YearColumns.mayHoldTraffic(sheet, mapping.headerRow(), column)) {
                return Optional.of(new Doubt("the traffic of a year", List.of(Column.YEAR_GBPS)));
            }
            if (Headers.words(header(column)).stream().anyMatch(word -> word.matches("latency|delay|rtt|rtd"))) {
                return Optional.of(new Doubt("a limit on latency", List.of(Column.MAX_LATENCY)));
            }
        }
        if (saysWhatASiteHolds(cells)) {
            return Optional.of(new Doubt("what a site holds", List.of(Column.NODE_TYPE, Column.AMPLIFIER)));
        }
        boolean repeatsAPosition = subject.filter(Subject::isPosition).isPresent() && mapping.hasAny(Column.POSITIONS);
        return !repeatsAPosition && isFigure(column, cells) && !addsNothing(column, cells)
                ? Optional.of(new Doubt("a figure that a margin or a reach may rest on", meaningsOfFigure(column)))
                : Optional.empty();
    }

    /** A node may be no ROADM, and a span may end in no amplifier. */
    private boolean saysWhatASiteHolds(List<String> cells) {
        return switch (mapping.kind()) {
            case NODES ->
                !mapping.columns().contains(Column.NODE_TYPE)
                        && cells.stream().distinct().anyMatch(cell -> SiteKind.of(cell) == SiteKind.AMPLIFIER);
            case SPANS ->
                !mapping.hasAny(List.of(Column.AMPLIFIER, Column.ELEMENT))
                        && cells.stream().distinct().anyMatch(cell -> SiteKind.of(cell) == SiteKind.PASSIVE);
            default -> false;
        };
    }

    /** A row's number, a result that a plan works out afresh, or a loss at 1310 nm beside the one at 1550. */
    private boolean addsNothing(int column, List<String> cells) {
        String header = header(column);
        if (mapping.kind() == TableKind.REQUESTS || mapping.kind() == TableKind.SERVICES) {
            return RESULTS.contains(Headers.key(header)) || Headers.meaning(header) == Column.LENGTH;
        }
        if (ImpairmentHeaders.isLossAtOtherWavelength(header)) {
            return mapping.hasAny(List.of(Column.LOSS, Column.LOSS_PER_KM));
        }
        int first = cells.get(0).equals("0") ? 0 : 1;
        return ROW_NUMBER
                        .matcher(Headers.key(sheet.cell(mapping.headerRow(), column)))
                        .matches()
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
    }

    /** The columns that measure what the header's unit does, and that the table cannot do without or that it names. */
    private List<Column> meaningsOfFigure(int column) {
        String header = header(column).replaceAll("(?i)db ?(/|per) ?km", "dbkm").replaceAll("(?i)/nm", "");
        Optional<Unit.Measure> measure = Unit.in(header, unit -> true).map(Unit::measure);
        List<String> words = Headers.words(header.replaceAll("(?i)\\batt\\p{L}*", "loss"));
        return mapping.kind().fields().stream()
                .filter(field -> field.unit() != null
                        && measure.equals(Optional.of(field.unit().measure())))
                .filter(field -> (field != Column.LOSS && field != Column.LOSS_BACK) || couldBeLosses(column))
                .filter(field -> MAIN_FIGURES.contains(field)
                        || words.containsAll(Headers.words(field.label()).stream()
                                .filter(word -> !word.matches("back|tolerance|required")
                                        && Unit.named(word).isEmpty())
                                .toList()))
                .toList();
    }

    /** A span loses more than a connector or a splice does. */
    private boolean couldBeLosses(int column) {
        return cells(column).stream().anyMatch(cell -> cell.matches("([4-9]|\\d\\d).*"));
    }

    private String header(int column) {
        return ColumnMapping.header(sheet, mapping.headerRow(), column);
    }

    private List<String> cells(int column) {
        String header = sheet.cell(mapping.headerRow(), column);
        return sheet.below(mapping.headerRow(), column)
                .filter(cell -> !cell.equals(header))
                .toList();
    }

    private boolean matters(Subject subject, int column) {
        ChannelColumns channels = new ChannelColumns(sheet, mapping.headerRow());
        return switch (mapping.kind()) {
            case SERVICES -> subject != Subject.STATUS;
            case REQUESTS, RESERVED ->
                switch (subject) {
                    case FREQUENCY, WAVELENGTH, CHANNEL ->
                        channels.isOnlyPosition(column, mapping.columns()) || differsFromItsLike(column);
                    // A row that has a position is live whatever it is called.
                    case STATUS ->
                        channels.isOnlyPosition(column, mapping.columns())
                                && !mapping.hasAny(List.of(Column.STATUS, Column.IN_SERVICE));
                    case PROTECTION, RISK_GROUP, UNIT -> true;
                };
            case LINKS -> true;
            case SPANS ->
                subject == Subject.UNIT
                        || subject == Subject.RISK_GROUP
                        || cells(column).stream().anyMatch(cell -> ServiceState.of(cell) == ServiceState.GONE);
            case MODES -> subject == Subject.UNIT;
            case NONE -> subject.isPosition();
            case NODES, PARTS, STOCK, MATRIX, PAIRS, NETWORK_IDS, SETTINGS -> false;
        };
    }

    /** "Rx frequency" beside "Tx frequency" adds nothing only if the two are equal. */
    private boolean differsFromItsLike(int column) {
        Column field = LongHeaders.field(sheet.cell(mapping.headerRow(), column));
        int read = field == Column.IGNORED ? -1 : mapping.columns().indexOf(field);
        return read >= 0
                && IntStream.range(mapping.headerRow() + 1, sheet.rows().size())
                        .anyMatch(row -> !CellText.isNothing(sheet.cell(row, column))
                                && !sheet.cell(row, column).equals(sheet.cell(row, read)));
    }
}
