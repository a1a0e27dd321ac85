package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.PartHeaders;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Unit;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells what a table holds from the meanings of its columns. A column with no values has no say. */
final class KindDetector {
    private static final Set<Column> NAMES = EnumSet.of(Column.ID, Column.REQUEST, Column.LINK, Column.NODE);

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

    private static final Pattern NAMED_PARTS = Pattern.compile("\\bparts\\b|price|stock");
    private static final Pattern NAMED_NODES = Pattern.compile("node|site|cities|location");

    /** Headers of the tables of results that stand beside an exported channel plan. */
    private static final Set<String> RESULTS =
            Set.of("usedslots", "cause", "carriedby", "riders", "switchedgbs", "tobuy", "donehere", "takenby");

    /** The lists of a site and of a link have positions too, but name each channel many times, and free spectrum as well. */
    private static final Set<String> FIELD_SHEETS = Set.of("donehere", "takenby");

    private static final Set<Column> ONLY_OF_LINKS = EnumSet.of(
            Column.ONE_WAY,
            Column.TWO_WAY,
            Column.OPPOSITE,
            Column.STATUS,
            Column.DRAWN_ROUTE,
            Column.HUTS,
            Column.SPAN_COUNT);

    /** Some operators call a whole link a span. No fibre between two amplifiers is longer than this. */
    private static final double LONGEST_SPAN_KM = 400;

    private final Sheet sheet;
    private final int headerRow;
    private final List<Column> fields;
    private final String name;

    /** With the sheet's name in lower case, which decides only what the content cannot. */
    KindDetector(Sheet sheet, int headerRow, List<Column> meanings, String name) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.name = name;
        List<Column> filled = IntStream.range(0, meanings.size())
                .mapToObj(column -> sheet.below(headerRow, column).allMatch(CellText::isNothing)
                        ? Column.IGNORED
                        : meanings.get(column))
                .toList();
        // Without a length or a width to go by, an empty column is the only sign of what the table is for.
        fields = filled.contains(Column.LENGTH) ? filled : meanings;
    }

    static boolean holdsResults(Sheet sheet, int headerRow) {
        return sheet.row(headerRow).stream().map(Headers::key).anyMatch(RESULTS::contains);
    }

    TableKind detect() {
        if (fields.contains(Column.ITEM) && !fields.contains(Column.FROM)) {
            return TableKind.NETWORK_IDS;
        }
        boolean positioned = has(Column.POSITIONS);
        boolean sized = has(Column.AMOUNTS);
        if ((holdsResults(sheet, headerRow) && !positioned)
                || sheet.row(headerRow).stream().map(Headers::key).anyMatch(FIELD_SHEETS::contains)) {
            return TableKind.NONE;
        }
        if (!positioned && !sized && holdsSpans()) {
            return TableKind.SPANS;
        }
        if (fields.contains(Column.FROM)
                || fields.contains(Column.TO)
                || (positioned && fields.contains(Column.ROUTE))) {
            return positioned ? TableKind.REQUESTS : requestsOrLinks(sized);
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
        if (fields.contains(Column.REACH)
                || (fields.contains(Column.GBPS) && has(List.of(Column.GHZ, Column.BAUD, Column.REQUIRED_OSNR)))) {
            return TableKind.MODES;
        }
        boolean placed = fields.contains(Column.LAT) || fields.contains(Column.X);
        TableKind ofParts = placed ? TableKind.NONE : partsOrStock();
        if (ofParts != TableKind.NONE) {
            return ofParts;
        }
        boolean namedNodes =
                fields.contains(Column.NODE) || NAMED_NODES.matcher(name).find();
        return !sized && has(NAMES) && (placed || namedNodes) ? TableKind.NODES : TableKind.NONE;
    }

    /** A list of quantities with prices is a quote, and not what is on hand, unless it is called stock. */
    private TableKind partsOrStock() {
        boolean named = NAMED_PARTS.matcher(name).find();
        if (!named && !fields.contains(Column.PART)) {
            return TableKind.NONE;
        }
        boolean priced = hasOfParts(Column.PART_COST);
        boolean typed = hasOfParts(Column.PART_ROLE);
        boolean atSites = fields.contains(Column.NODE);
        boolean counted =
                hasOfParts(Column.ON_HAND) || (fields.contains(Column.COUNT) && (!priced || name.contains("stock")));
        if (counted && (atSites || !priced || !typed)) {
            return TableKind.STOCK;
        }
        return !atSites && (typed || (priced && named)) ? TableKind.PARTS : TableKind.NONE;
    }

    private boolean hasOfParts(Column field) {
        return fields.contains(field)
                || sheet.row(headerRow).stream().map(PartHeaders::field).anyMatch(field::equals);
    }

    private boolean has(Collection<Column> anyOf) {
        return !Collections.disjoint(fields, anyOf);
    }

    /** Rows of links may have a loss too. Rows of spans have more, or are numbered along a link, or are called spans. */
    private boolean holdsSpans() {
        boolean ends = fields.contains(Column.FROM) && fields.contains(Column.TO);
        boolean optical = has(OPTICAL);
        if (!ends && !fields.contains(Column.LINK)) {
            return false;
        }
        if (fields.contains(Column.ELEMENT) || (optical && has(ONLY_OF_SPANS))) {
            return true;
        }
        List<Integer> ofSpans = IntStream.range(0, fields.size())
                .filter(column -> Headers.key(sheet.cell(headerRow, column)).startsWith("span"))
                .boxed()
                .toList();
        boolean named = ofSpans.stream().anyMatch(column -> fields.get(column) == Column.LINK);
        boolean called = name.contains("span")
                || (!name.contains("link") && (named || (!ofSpans.isEmpty() && (optical || !ends))));
        if (!fields.contains(Column.LENGTH)) {
            return optical && called;
        }
        if (!ends) {
            return optical || called || named;
        }
        return repeats(Column.SPAN_NUMBER)
                || followOn()
                || (called
                        && !fields.contains(Column.SPAN_COUNT)
                        && cells(Column.HUTS).stream().noneMatch(Numbers::isNumber)
                        && (optical || !has(ONLY_OF_LINKS))
                        && couldBeSpans());
    }

    /** Whether a column numbers the rows, and some rows belong together: they have the same ends, or its numbers start again. */
    private boolean repeats(Column number) {
        List<String> numbers = cells(number);
        List<String> from = cells(Column.FROM);
        List<String> to = cells(Column.TO);
        return fields.contains(number)
                && (Set.copyOf(numbers).size() < numbers.size()
                        || IntStream.range(1, from.size())
                                .anyMatch(i -> from.get(i).equals(from.get(i - 1))
                                        && to.get(i).equals(to.get(i - 1))));
    }

    /** Whether two rows have the same link, and one starts where the other ends. */
    private boolean followOn() {
        List<String> links = cells(Column.LINK);
        List<String> from = cells(Column.FROM);
        List<String> to = cells(Column.TO);
        Map<List<String>, String> starts = new HashMap<>();
        IntStream.range(0, links.size())
                .filter(i -> !links.get(i).isEmpty())
                .forEach(i -> starts.put(List.of(links.get(i), from.get(i)), to.get(i)));
        return Collections.frequency(fields, Column.LINK) > 1
                ? has(OPTICAL) || Set.copyOf(links).size() < links.size()
                : IntStream.range(0, links.size())
                        .anyMatch(i -> !starts.getOrDefault(List.of(links.get(i), to.get(i)), from.get(i))
                                .equals(from.get(i)));
    }

    private boolean couldBeSpans() {
        Unit unit = Headers.unit(sheet.cell(headerRow, fields.indexOf(Column.LENGTH)), Unit.Measure.LENGTH)
                .orElse(Unit.KM);
        return fields.contains(Column.UNIT)
                || cells(Column.LENGTH).stream()
                        .map(cell -> cell.replaceFirst("[.,]\\d{1,2}$", ""))
                        .noneMatch(cell -> cell.matches("\\d{1,9}")
                                && unit.toBase(new BigDecimal(cell)).doubleValue() > LONGEST_SPAN_KM);
    }

    /** A column's cell in each row that has both ends. */
    private List<String> cells(Column field) {
        int column = fields.indexOf(field);
        int from = fields.indexOf(Column.FROM);
        int to = fields.indexOf(Column.TO);
        return IntStream.range(headerRow + 1, sheet.rows().size())
                .filter(row ->
                        !sheet.cell(row, from).isEmpty() && !sheet.cell(row, to).isEmpty())
                .mapToObj(row -> sheet.cell(row, column))
                .toList();
    }

    /** Both have two ends. The other columns decide, and then the name of the sheet. */
    private TableKind requestsOrLinks(boolean sized) {
        if (has(Column.OF_FORECASTS) || (!sized && holdsServices())) {
            return TableKind.SERVICES;
        }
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

    /** A link may have a type such as 100GE too, but then has a length or is called a link. */
    private boolean holdsServices() {
        boolean ofLinks = has(List.of(Column.LENGTH, Column.RISK_GROUPS, Column.LINK))
                || NAMED_LINKS.matcher(name).find();
        boolean byYear = IntStream.range(0, fields.size())
                        .filter(column -> YearColumns.mayHoldTraffic(sheet, headerRow, column))
                        .count()
                > 1;
        return (has(List.of(Column.SERVICE_TYPE, Column.SERVICE_GBPS)) || (byYear && !ofLinks))
                && (!ofLinks || NAMED_REQUESTS.matcher(name).find() || has(List.of(Column.COUNT, Column.CUSTOMER)));
    }
}
