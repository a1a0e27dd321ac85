package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.LongHeaders;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a sheet's header, what the sheet holds and what each column means. */
public final class ColumnDetector {
    private static final int ROWS_SEARCHED = 40;
    private static final Set<Column> NAMES = EnumSet.of(Column.ID, Column.REQUEST, Column.LINK, Column.NODE);
    private static final Set<String> MAY_BE_AMOUNT = Set.of("demand", "volume", "amount");
    private static final Set<Column> ONLY_OF_REQUESTS = EnumSet.of(
            Column.REQUEST,
            Column.MIN_SLOTS,
            Column.MIN_GBPS,
            Column.PROFIT_PER_SLOT,
            Column.PROFIT_PER_GBPS,
            Column.TOTAL_PROFIT,
            Column.REQUIRED,
            Column.ROUTE,
            Column.VIA);
    private static final Set<Column> OPTICAL = EnumSet.range(Column.FIBRE_TYPE, Column.GAIN);
    private static final Set<Column> ONLY_OF_SPANS = EnumSet.of(
            Column.ELEMENT,
            Column.SPAN_NUMBER,
            Column.AMPLIFIER,
            Column.GAIN,
            Column.CONNECTOR_IN,
            Column.CONNECTOR_OUT);
    private static final Pattern NAMED_LINKS = Pattern.compile("link|fib(re|er)|span|edge|topolog|cable");
    private static final Pattern NAMED_REQUESTS =
            Pattern.compile("request|demand|service|traffic|channel|circuit|lightpath");
    private static final Pattern NAMED_NODES = Pattern.compile("node|site|cities|location");
    /** Headers of the tables of results that stand beside an exported channel plan. */
    private static final Set<String> RESULTS =
            Set.of("usedslots", "cause", "carriedby", "tobuy", "donehere", "takenby");

    /** The lists of a site and of a link have positions too, but name each channel many times, and free spectrum as well. */
    private static final Set<String> FIELD_SHEETS = Set.of("donehere", "takenby");

    /** Headers that give way when another column has the same meaning: beside "Source", "Start" is a date. */
    private static final Set<String> VAGUE = Set.of(
            "start",
            "end",
            "a",
            "b",
            "z",
            "u",
            "v",
            "head",
            "tail",
            "target",
            "weight",
            "value",
            "price",
            "p",
            "capacity",
            "traffic",
            "speed",
            "size");

    private final Sheet sheet;
    private final Map<String, Column> assigned;

    /** With the user's own meanings for some headers, by {@link Headers#key}. */
    public ColumnDetector(Sheet sheet, Map<String, Column> assigned) {
        this.sheet = sheet;
        this.assigned = assigned;
    }

    /** The likeliest mapping. The sheet's name, or else this name of its file, decides only what the content cannot. */
    public ColumnMapping detect(String fileName) {
        int best = -1;
        long bestScore = 0;
        int searched = 0;
        for (int row = 0; row < sheet.rows().size() && searched < ROWS_SEARCHED; row++) {
            if (!sheet.rows().get(row).isEmpty()) {
                searched++;
                if (bestScore < 2 && MatrixLayout.isHeader(sheet, row, true)) {
                    return as(TableKind.MATRIX, row);
                }
                long score = meanings(row).stream()
                        .filter(field -> field != Column.IGNORED)
                        .distinct()
                        .count();
                // Below a header, a node named A or a link named Link 1 is data.
                if (score > bestScore
                        && !looksLikeData(row, score)
                        && (bestScore < 2 || kindOf(best, "") == TableKind.NONE)) {
                    best = row;
                    bestScore = score;
                }
            }
        }
        String name = (sheet.name().matches("(?i)(sheet|tabelle|feuil|hoja)? ?\\d*") ? fileName : sheet.name())
                .toLowerCase(Locale.ROOT);
        TableKind kind = best < 0 ? TableKind.NONE : kindOf(best, name);
        for (int row = 0;
                kind == TableKind.NONE
                        && row < Math.min(ROWS_SEARCHED, sheet.rows().size());
                row++) {
            if (MatrixLayout.isHeader(sheet, row, false)) {
                return as(TableKind.MATRIX, row);
            }
        }
        if (kind == TableKind.NONE) {
            int header = bestScore < 2 ? likeliestHeader() : best;
            return EdgeList.mapping(sheet)
                    .orElseGet(() -> holdsResults(header)
                            ? as(TableKind.NONE, header)
                            : new OpenColumns(sheet, as(TableKind.NONE, header)).marked(open(header)));
        }
        return as(kind, best);
    }

    /** Where hardly a word is known, the first of the fullest rows. */
    private int likeliestHeader() {
        return IntStream.range(0, Math.min(ROWS_SEARCHED, sheet.rows().size()))
                .boxed()
                .max(Comparator.<Integer>comparingLong(row -> sheet.row(row).stream()
                                .filter(cell -> !cell.isEmpty())
                                .count())
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(0);
    }

    private boolean holdsResults(int row) {
        return sheet.row(row).stream().map(Headers::key).anyMatch(RESULTS::contains);
    }

    /** The columns whose meaning the user has not given. */
    private IntPredicate open(int headerRow) {
        return column -> !assigned.containsKey(Headers.key(sheet.cell(headerRow, column)));
    }

    /** The mapping of a table of this kind under this header. */
    public ColumnMapping as(TableKind kind, int headerRow) {
        if (kind == TableKind.MATRIX) {
            return MatrixLayout.mapping(sheet, headerRow);
        }
        List<Column> meanings = meanings(headerRow);
        List<Column> columns = new ArrayList<>();
        for (Column field : meanings) {
            if (kind == TableKind.SPANS && field == Column.LINK && isSpanHeader(headerRow, columns.size())) {
                columns.add(holdsNumbers(headerRow, columns.size()) ? Column.SPAN_NUMBER : Column.IGNORED);
            } else if (kind == TableKind.RESERVED && (field == Column.LINK || field == Column.ROUTE)) {
                columns.add(Column.LINKS);
            } else if (kind == TableKind.REQUESTS && field == Column.LINKS && !meanings.contains(Column.ROUTE)) {
                columns.add(Column.ROUTE);
            } else if (field == Column.UNDECIDED && kind.fields().contains(Column.FROM)) {
                columns.add(field);
            } else if (kind == TableKind.MODES && (field == Column.MAX_KM || field == Column.LENGTH)) {
                columns.add(Column.REACH);
            } else {
                columns.add(field != Column.ID && kind.fields().contains(field) ? field : Column.IGNORED);
            }
        }
        for (int column = 0; column < columns.size(); column++) {
            String key = Headers.key(sheet.cell(headerRow, column));
            if (VAGUE.contains(key)
                    && !assigned.containsKey(key)
                    && Collections.frequency(columns, columns.get(column)) > 1) {
                columns.set(column, Column.IGNORED);
            }
        }
        List<Integer> names = IntStream.range(0, meanings.size())
                .filter(column -> names(kind, meanings.get(column)))
                .boxed()
                .sorted(Comparator.comparingInt(column -> rank(sheet.cell(headerRow, column), meanings.get(column))))
                .toList();
        if (!names.isEmpty()) {
            columns.set(names.get(0), Column.ID);
        }
        if (names.size() > 1 && kind == TableKind.NODES && !columns.contains(Column.ALIAS)) {
            columns.set(names.get(1), Column.ALIAS);
        }
        ColumnMapping mapping = new ColumnMapping(kind, headerRow, columns);
        return kind == TableKind.NONE ? mapping : new OpenColumns(sheet, mapping).marked(open(headerRow));
    }

    /** In a table of spans, such a column numbers or names the span, and not its link. */
    private boolean isSpanHeader(int headerRow, int column) {
        String key = Headers.key(sheet.cell(headerRow, column));
        return key.startsWith("span") && !assigned.containsKey(key);
    }

    private boolean holdsNumbers(int headerRow, int column) {
        return Numbers.isNumber(sheet.cell(headerRow + 1, column));
    }

    /** A row that starts "A, B" or "N, M" may name nodes. It does if it holds numbers, or stands among rows like it. */
    private boolean looksLikeData(int row, long score) {
        List<String> cells = sheet.row(row);
        if (score > 2) {
            return false;
        }
        if (cells.stream().anyMatch(Numbers::isNumber)) {
            return true;
        }
        List<String> known = cells.stream()
                .filter(cell -> Headers.field(cell) != Column.IGNORED)
                .toList();
        return !known.isEmpty()
                && known.stream().allMatch(cell -> cell.length() == 1)
                && (sheet.row(row - 1).size() >= cells.size() || !Collections.disjoint(sheet.row(row + 1), known));
    }

    private static boolean names(TableKind kind, Column field) {
        return kind.fields().contains(Column.ID)
                && (field == Column.ID
                        || (field == Column.REQUEST && kind == TableKind.REQUESTS)
                        || (field == Column.LINK && kind == TableKind.LINKS)
                        || (field == Column.NODE && kind == TableKind.NODES)
                        || (field == Column.MODE && kind == TableKind.MODES));
    }

    /** Among several columns that could name a row, the lowest rank does. */
    private int rank(String header, Column field) {
        String key = Headers.key(header);
        if (assigned.containsKey(key)) {
            return 0;
        }
        if (key.endsWith("id")) {
            return 1;
        }
        return field == Column.ID && !key.equals("name") ? 3 : 2;
    }

    private TableKind kindOf(int row, String name) {
        List<Column> fields = meanings(row);
        List<String> keys = sheet.rows().get(row).stream().map(Headers::key).toList();
        boolean positioned = !Collections.disjoint(fields, Column.POSITIONS);
        boolean sized = !Collections.disjoint(fields, Column.AMOUNTS);
        if ((holdsResults(row) && !positioned) || !Collections.disjoint(keys, FIELD_SHEETS)) {
            return TableKind.NONE;
        }
        boolean calledSpans = name.contains("span")
                || (!name.contains("link") && keys.stream().anyMatch(key -> key.startsWith("span")));
        if (!positioned && !sized && holdsSpans(fields, calledSpans)) {
            return TableKind.SPANS;
        }
        if (fields.contains(Column.FROM)
                || fields.contains(Column.TO)
                || (positioned && fields.contains(Column.ROUTE))) {
            return positioned ? TableKind.REQUESTS : requestsOrLinks(fields, sized, name);
        }
        if (fields.contains(Column.SETTING)) {
            return TableKind.SETTINGS;
        }
        if (fields.contains(Column.FIRST_REQUEST) && fields.contains(Column.SECOND_REQUEST)) {
            return TableKind.PAIRS;
        }
        if (positioned) {
            // Channels whose ends have unknown headers must not pass for spectrum reserved on every link.
            return fields.contains(Column.LINKS) || fields.contains(Column.LINK) || name.contains("reserv")
                    ? TableKind.RESERVED
                    : TableKind.NONE;
        }
        if (fields.contains(Column.REACH) || (fields.contains(Column.GBPS) && fields.contains(Column.GHZ))) {
            return TableKind.MODES;
        }
        boolean placed = fields.contains(Column.LAT) || fields.contains(Column.X);
        boolean namedNodes =
                fields.contains(Column.NODE) || NAMED_NODES.matcher(name).find();
        return !sized && !Collections.disjoint(fields, NAMES) && (placed || namedNodes)
                ? TableKind.NODES
                : TableKind.NONE;
    }

    /** Rows of links may have a loss too. Rows of spans have more, or a link to belong to, or are called so. */
    private static boolean holdsSpans(List<Column> fields, boolean calledSpans) {
        boolean ends = fields.contains(Column.FROM) && fields.contains(Column.TO);
        boolean optical = !Collections.disjoint(fields, OPTICAL);
        return (ends || fields.contains(Column.LINK))
                && !fields.contains(Column.RISK_GROUPS)
                && (fields.contains(Column.ELEMENT)
                        || (fields.contains(Column.LENGTH) && !ends && (optical || calledSpans))
                        || (optical
                                && (calledSpans
                                        || !Collections.disjoint(fields, ONLY_OF_SPANS)
                                        || Collections.frequency(fields, Column.LINK) > 1)));
    }

    /** Both have two ends. The other columns decide, and then the name of the sheet. */
    private static TableKind requestsOrLinks(List<Column> fields, boolean sized, String name) {
        if (!Collections.disjoint(fields, ONLY_OF_REQUESTS)) {
            return TableKind.REQUESTS;
        }
        boolean measured = fields.contains(Column.LENGTH) || fields.contains(Column.RISK_GROUPS);
        boolean namedLinks =
                fields.contains(Column.LINK) || NAMED_LINKS.matcher(name).find();
        boolean namedRequests = NAMED_REQUESTS.matcher(name).find();
        if (sized != measured) {
            return measured || (namedLinks && !namedRequests) ? TableKind.LINKS : TableKind.REQUESTS;
        }
        return namedRequests || (!namedLinks && fields.contains(Column.PROFIT) && sized)
                ? TableKind.REQUESTS
                : TableKind.LINKS;
    }

    /** "Demand" names a request, unless no other column says how much the request asks for. */
    private List<Column> meanings(int row) {
        List<String> headers = sheet.row(row);
        List<Column> fields = headers.stream()
                .map(header -> assigned.getOrDefault(Headers.key(header), Headers.field(header)))
                .collect(Collectors.toCollection(ArrayList::new));
        LongHeaders.complete(headers, fields, open(row));
        new ChannelColumns(sheet, row).settle(fields, open(row));
        if (fields.contains(Column.FROM)
                && Collections.disjoint(fields, Column.AMOUNTS)
                && Collections.disjoint(fields, Column.POSITIONS)) {
            IntStream.range(0, headers.size())
                    .filter(column -> {
                        String key = Headers.key(headers.get(column));
                        return MAY_BE_AMOUNT.contains(key) && !assigned.containsKey(key);
                    })
                    .max()
                    .ifPresent(column -> fields.set(column, Column.WIDTH));
        }
        return fields;
    }
}
