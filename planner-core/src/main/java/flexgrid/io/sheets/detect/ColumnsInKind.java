package flexgrid.io.sheets.detect;

import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.FibreNames;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.PartHeaders;
import flexgrid.io.sheets.ProtectionClass;
import flexgrid.io.sheets.RoadmClass;
import flexgrid.io.sheets.ServiceTypes;
import flexgrid.io.sheets.SiteKind;
import flexgrid.io.sheets.Subject;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.model.Service;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Corrects the meanings of headers by the kind of their table and by the values below them. */
final class ColumnsInKind {
    /** What some headers mean in a table of modes. */
    private static final Map<Column, Column> OF_MODES = Map.of(
            Column.MAX_KM,
            Column.REACH,
            Column.LENGTH,
            Column.REACH,
            Column.WIDTH,
            Column.GHZ,
            Column.PMD,
            Column.PMD_TOLERANCE);

    private static final Map<Column, Column> OF_PARTS = Map.of(
            Column.NODE_TYPE,
            Column.PART_ROLE,
            Column.COST,
            Column.PART_COST,
            Column.PROFIT,
            Column.PART_COST,
            Column.SLOTS,
            Column.SHELF_SLOTS,
            Column.COUNT,
            Column.ON_HAND);
    /** The short headers of a table of ids. */
    private static final Map<Column, String> OF_IDS = Map.of(
            Column.OWN_UUID,
            "uuid",
            Column.OWN_NAME,
            "(own|port|network)?name",
            Column.OWN_IN_NAME,
            "in(put)?name",
            Column.OWN_NUMBER,
            "(mode|own)?number|index|operationalmode");

    private static final Pattern OF_SPAN = Pattern.compile("(span|section|segment).*");

    private static final Pattern COUNTS_SERVICES =
            Pattern.compile("((number|no|num|nr|qty|quantity)(of)?)?(services|circuits|waves|wavelengths|units)");
    private static final int VALUES_SAMPLED = 50;

    private final Sheet sheet;
    private final int headerRow;
    private final List<Column> fields;
    private final IntPredicate open;

    /** The meanings are changed in place, in the columns that the user has left open. */
    ColumnsInKind(Sheet sheet, int headerRow, List<Column> fields, IntPredicate open) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.fields = fields;
        this.open = open;
    }

    /** A column of names such as G.655 gives the type whatever its header. One of "dark" and "leased" does not. */
    void findFibreTypes() {
        change(
                Set.of(Column.FIBRE_TYPE),
                column -> FibreNames.saysNothingOfTheGlass(cells(column).toList()),
                Column.TAG);
        changeFirst(
                Set.of(Column.IGNORED, Column.LINK, Column.NODE_TYPE),
                column -> cells(column).limit(1).anyMatch(FibreNames::isOne),
                Column.FIBRE_TYPE);
    }

    /**
     * Beside two ends, a column of names such as 10GE gives the type whatever its header. One of rates stays so while every cell is a
     * number with a unit.
     */
    void findServiceTypes() {
        if (fields.contains(Column.FROM) && Collections.disjoint(fields, Column.POSITIONS)) {
            changeFirst(Set.of(Column.IGNORED, Column.NODE_TYPE), this::holdsTypes, Column.SERVICE_TYPE);
            changeFirst(
                    Set.of(Column.ID, Column.CUSTOMER),
                    column -> key(column).matches("service|circuit|client")
                            && cells(column).findAny().isPresent()
                            && cells(column).allMatch(ColumnsInKind::isType)
                            && !couldNameRequests(column),
                    Column.SERVICE_TYPE);
            changeFirst(
                    Set.of(Column.GBPS, Column.WIDTH),
                    column -> cells(column)
                            .anyMatch(cell -> ServiceTypes.isProtocol(cell) && !ServiceTypes.isAlsoARate(cell)),
                    Column.SERVICE_TYPE);
        }
    }

    /** Not every value need be one, so that a slip is a fault of its row. */
    private boolean holdsTypes(int column) {
        List<String> values = cells(column).limit(VALUES_SAMPLED).toList();
        boolean called = key(column).matches(".*(type|interface|port|signal|product|service)");
        long types = values.stream()
                .filter(called ? ColumnsInKind::isType : ServiceTypes::isProtocol)
                .count();
        return called ? types > 0 : 2 * types > values.size();
    }

    private static boolean isType(String cell) {
        return cell.matches(".*\\p{L}.*") && ServiceTypes.signals(cell).isPresent();
    }

    private boolean couldNameRequests(int column) {
        return fields.get(column) == Column.ID
                && !Collections.disjoint(fields, Column.AMOUNTS)
                && cells(column).count() == sheet.below(headerRow, column).count();
    }

    void settle(TableKind kind) {

        // Such a column may name a level of service instead, as "Gold" or "next day".
        change(
                Set.of(Column.AVAILABILITY_TARGET, Column.REPAIR_HOURS, Column.MTBF),
                column -> cells(column).findAny().isPresent()
                        && cells(column).noneMatch(cell -> cell.matches("[-+>≥=\\h]*[.,]?\\p{Nd}.*")),
                Column.IGNORED);
        if (kind == TableKind.REQUESTS || kind == TableKind.SERVICES) {
            change(Set.of(Column.IGNORED), column -> key(column).matches("(customer|service)?priority"), Column.TAG);
            changeFirst(
                    Set.of(Column.IGNORED),
                    column -> key(column).matches(".*availab.*|sla(target|percent)?")
                            && cells(column).anyMatch(cell -> cell.matches("9\\d[.,]\\d+\\h*%?|0[.,]9\\d+")),
                    Column.AVAILABILITY_TARGET);
            // Such a column may give a time instead.
            change(
                    Set.of(Column.RESTORATION),
                    column -> cells(column).findAny().isPresent()
                            && cells(column).noneMatch(cell -> CellText.isYes(cell) || CellText.isNo(cell)),
                    Column.IGNORED);
        }
        if (kind == TableKind.REQUESTS && !Collections.disjoint(fields, Column.POSITIONS)) {
            change(Set.of(Column.CUSTOMER), column -> key(column).equals(Service.CUSTOMER), Column.TAG);
        }
        switch (kind) {
            case RESERVED ->
                fields.replaceAll(field -> field == Column.LINK || field == Column.ROUTE ? Column.LINKS : field);
            case REQUESTS ->
                fields.replaceAll(
                        field -> field == Column.LINKS && !fields.contains(Column.ROUTE) ? Column.ROUTE : field);
            case SERVICES -> settleServices();
            case NETWORK_IDS ->
                OF_IDS.forEach((field, words) ->
                        changeFirst(Set.copyOf(fields), column -> key(column).matches(words), field));
            case PARTS, STOCK -> settleParts(kind);
            case MODES -> {
                fields.replaceAll(field -> OF_MODES.getOrDefault(field, field));
                // Watts belong to a card, so with no part number they are only a remark.
                change(Set.of(Column.WATTS), column -> true, Column.IGNORED);
                changeFirst(
                        Set.of(Column.IGNORED),
                        column -> fields.contains(Column.PART) && PartHeaders.isWatts(sheet.cell(headerRow, column)),
                        Column.WATTS);
                // Bare numbers under "client ports" count them, and a name such as QSFP28 gives no rate.
                change(
                        Set.of(Column.CLIENT_GBPS),
                        column -> key(column).contains("port")
                                && cells(column)
                                        .allMatch(cell -> cell.matches("\\d+") || !ServiceTypes.namesAPort(cell)),
                        Column.TAG);
            }
            case LINKS -> {
                // Graph tools write a link's length under this header.
                changeFirst(Set.of(Column.PROFIT), column -> key(column).equals("weight"), Column.LENGTH);
                change(
                        Set.of(Column.HUTS),
                        column ->
                                cells(column).noneMatch(cell -> Numbers.isNumber(cell) || SiteKind.isNoAmplifier(cell)),
                        Column.IGNORED);
            }
            case SPANS -> settleSpans();
            case NODES -> {
                // Such a column may name a device instead.
                change(
                        Set.of(Column.SWITCH),
                        column -> cells(column)
                                .noneMatch(
                                        cell -> CellText.isYes(cell) || CellText.isNo(cell) || SiteKind.isSwitch(cell)),
                        Column.IGNORED);
                IntPredicate lineSites = column -> cells(column)
                        .anyMatch(cell -> SiteKind.ofNode(sheet.cell(headerRow, column), cell) != SiteKind.OTHER);
                IntPredicate roadms = column -> cells(column)
                        .distinct()
                        .anyMatch(cell -> RoadmClass.of(cell).saysAnything());
                change(Set.of(Column.NODE_TYPE), lineSites.or(roadms).negate(), Column.IGNORED);
                changeFirst(
                        Set.of(Column.NODE, Column.HUTS, Column.AMPLIFIER),
                        lineSites.and(
                                column -> cells(column).allMatch(cell -> CellText.isYes(cell) || CellText.isNo(cell))),
                        Column.NODE_TYPE);
            }
            default -> {}
        }
    }

    private void settleParts(TableKind kind) {
        for (int column = 0; column < fields.size(); column++) {
            Column own = PartHeaders.field(sheet.cell(headerRow, column));
            if (own != Column.IGNORED && open.test(column) && fields.get(column) != Column.TAG) {
                fields.set(column, own);
            }
        }
        changeFirst(
                Set.of(Column.ID, Column.IGNORED),
                column -> key(column).matches("id|code|ref|reference|model|item|product"),
                Column.PART);
        changeFirst(
                Set.of(Column.ID),
                column -> true,
                fields.contains(Column.PART) ? Column.PART_DESCRIPTION : Column.PART);
        if (kind == TableKind.STOCK) {
            changeFirst(Set.of(Column.COUNT), column -> true, Column.ON_HAND);
        }
        // The user may call a column by a short name, which means something else in other tables.
        IntStream.range(0, fields.size())
                .filter(open.negate())
                .forEach(column -> fields.set(column, OF_PARTS.getOrDefault(fields.get(column), fields.get(column))));
    }

    private void settleServices() {
        for (Column rate : List.of(Column.WIDTH, Column.MAX_GBPS, Column.MAX_WIDTH)) {
            IntStream.range(0, fields.size())
                    .filter(column -> fields.get(column) == rate
                            && !fields.contains(Column.GBPS)
                            && cells(column).findAny().isPresent())
                    .forEach(column -> fields.set(column, Column.GBPS));
        }
        if (!fields.contains(Column.SERVICE_TYPE)) {
            IntStream.range(0, fields.size())
                    .filter(column -> fields.get(column) == Column.GBPS
                            && cells(column).findAny().isPresent()
                            && cells(column).allMatch(ServiceTypes::isProtocol))
                    .forEach(column -> fields.set(column, Column.SERVICE_TYPE));
        }
        changeFirst(
                Set.of(Column.IGNORED),
                column ->
                        Subject.of(sheet.cell(headerRow, column), cells(column).toList())
                                        .equals(Optional.of(Subject.PROTECTION))
                                && cells(column)
                                        .anyMatch(
                                                cell -> ProtectionClass.of(cell).isPresent()),
                Column.PROTECTION);
        changeFirst(
                Set.of(Column.IGNORED, Column.UNIT),
                column -> COUNTS_SERVICES.matcher(key(column)).matches()
                        && cells(column).anyMatch(cell -> cell.matches("\\d+")),
                Column.COUNT);
        change(Set.of(Column.IGNORED), column -> key(column).contains("availab"), Column.TAG);
    }

    private void settleSpans() {
        // Such a column numbers or names the span, and not its link.
        boolean linkNamedOtherwise = fields.contains(Column.ROUTE) || Collections.frequency(fields, Column.LINK) > 1;
        IntPredicate ofSpan = column -> key(column).startsWith("span")
                || (linkNamedOtherwise && OF_SPAN.matcher(key(column)).matches());
        changeFirst(
                Set.of(Column.LINK, Column.SEGMENT),
                ofSpan.and(column -> cells(column).limit(1).anyMatch(Numbers::isNumber)),
                Column.SPAN_NUMBER);
        change(Set.of(Column.LINK), ofSpan, Column.ID);
        changeFirst(Set.of(Column.ROUTE), column -> true, Column.LINK);
        changeFirst(
                Set.of(Column.HUTS, Column.NODE_TYPE),
                column -> cells(column).anyMatch(cell -> SiteKind.isNoAmplifier(cell) && !Numbers.isNumber(cell)),
                Column.AMPLIFIER);
    }

    private void change(Set<Column> from, IntPredicate when, Column to) {
        matching(from, when).forEach(column -> fields.set(column, to));
    }

    /** Only if no column has that meaning yet. */
    private void changeFirst(Set<Column> from, IntPredicate when, Column to) {
        if (!fields.contains(to)) {
            matching(from, when).findFirst().ifPresent(column -> fields.set(column, to));
        }
    }

    private IntStream matching(Set<Column> from, IntPredicate when) {
        return IntStream.range(0, fields.size())
                .filter(column -> from.contains(fields.get(column)) && open.test(column) && when.test(column));
    }

    private String key(int column) {
        return Headers.key(sheet.cell(headerRow, column));
    }

    private Stream<String> cells(int column) {
        return sheet.below(headerRow, column)
                .filter(cell -> !CellText.isNothing(cell) || cell.equalsIgnoreCase("none"))
                .distinct();
    }
}
