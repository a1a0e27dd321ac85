package flexgrid.io.sheets.read;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.FibrePairing;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.ServiceState;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Table;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of links, in which a row is a pair of fibres or one fibre. */
final class LinkRows {

    /** Finding a near name costs a pass over all of them. */
    private static final int MAX_NODES_COMPARED = 500;

    private static final double MAX_SPAN_LOSS_DB = 60;
    private static final int MAX_SPANS = 1000;

    private static final Pattern POINT = Pattern.compile("(-?\\d{1,3}(?:\\.\\d+)?)\\s+(-?\\d{1,3}(?:\\.\\d+)?)");

    private final Rows rows;
    private final Draft draft;
    private final DraftNetwork network;
    private final FibreCells fibres;
    private final Directions directions;
    private final List<FibrePairing.Listed> read = new ArrayList<>();
    private final List<Integer> slots = new ArrayList<>();

    LinkRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        network = draft.network();
        fibres = new FibreCells(rows, draft);
        directions = new Directions(rows);
    }

    void read() {
        if (!rows.require(Column.FROM) || !rows.require(Column.TO)) {
            return;
        }
        int faults = draft.log().faults().size();
        int nodesBefore = network.nodes().size();
        PartRows.readCurrency(rows, draft, Column.LINK_COST, Column.LEASE, Column.MONTHLY_LEASE);
        rows.forEach("links", this::readRow);
        List<String> ids = FibrePairing.add(draft, read);
        List<String> added =
                ids.stream().distinct().filter(network.links()::has).toList();
        if (draft.log().faults().size() == faults) {
            fibres.compareTotals(
                    "The links",
                    ids.stream()
                            .mapToDouble(id -> network.links().get(id).lengthMetres() / 1000.0)
                            .sum(),
                    added.stream()
                            .map(network.links()::get)
                            .flatMap(link -> Stream.of(link.forward(), link.backward()))
                            .filter(Objects::nonNull)
                            .mapToDouble(line -> FibreCells.lossDb(line.elements()))
                            .sum());
            limitSlots(ids);
        }
        if (draft.estimatesLengths()) {
            network.estimateLengths(added);
        }
        if (network.nodes().size() > nodesBefore) {
            doubtNearNames();
        }
    }

    private void readRow() {
        String name = rows.text(Column.ID);
        if (!ServiceState.keepsLink(rows.value(Column.STATUS), name.isEmpty() ? rows.place() : name, draft.log())) {
            rows.passOver();
            return;
        }
        if (fibres.isAtOtherWavelength()) {
            return;
        }
        List<String> ends = List.of(end(Column.FROM), end(Column.TO));
        int first = directions.runsAgainstItsEnds() ? 1 : 0;
        Link link = Link.of(rows.place(), ends.get(first), ends.get(1 - first))
                .withLengthKm(rows.real(Column.LENGTH))
                .withRiskGroups(Lists.splitFree(rows.value(Column.RISK_GROUPS)))
                .withDrawnRoute(
                        rows.at(Column.DRAWN_ROUTE, List.of(), () -> drawnRoute(rows.value(Column.DRAWN_ROUTE))))
                .withGridMHz(rows.<Optional<Integer>>at(
                                Column.FIXED_GRID,
                                Optional.empty(),
                                () -> Optional.ofNullable(GridCells.spacingMHz(rows.value(Column.FIXED_GRID))))
                        .orElse(null))
                .withCost(price(Column.LINK_COST))
                .withLeasePerYear(leasePerYear())
                .withCutsPerYear(AvailabilityCells.cutsPerYear(rows))
                .withRepairHours(AvailabilityCells.hours(rows, Column.REPAIR_HOURS))
                .withTags(rows.tags());
        link = withLines(link, name.isEmpty() ? link.from() + "-" + link.to() : name);
        if (link.lengthKm() != null && link.lengthKm() < 0) {
            rows.fault(Column.LENGTH, rows.text(Column.LENGTH) + " is negative. Give the length in km.");
        }
        String opposite = rows.value(Column.OPPOSITE);
        boolean stated = directions.isOneOfTwo()
                || Stream.of(Column.ONE_WAY, Column.TWO_WAY, Column.OPPOSITE)
                        .anyMatch(field -> !rows.value(field).isEmpty());
        boolean oneWay =
                rows.flag(Column.ONE_WAY, !rows.flag(Column.TWO_WAY, opposite.isEmpty() && !directions.isOneOfTwo()));
        if (!link.from().isEmpty() && link.from().equals(link.to())) {
            rows.fault(Column.TO, "Both ends are " + link.from() + ". Join two different sites.");
        } else if (!link.from().isEmpty() && !link.to().isEmpty()) {
            // A link with a faulty length is kept, so that routes over it are not faulted too.
            slots.add(Objects.requireNonNullElse(rows.whole(Column.SLOTS, 1), 0));
            read.add(new FibrePairing.Listed(
                    name,
                    rows.faulty() ? link.withLengthKm(0.0).withForward(null).withBackward(null) : link,
                    stated ? oneWay : null,
                    opposite));
        }
    }

    private BigDecimal leasePerYear() {
        BigDecimal yearly = price(Column.LEASE);
        BigDecimal byMonths = price(Column.MONTHLY_LEASE).multiply(BigDecimal.valueOf(12));
        if (yearly.signum() > 0
                && byMonths.signum() > 0
                && yearly.subtract(byMonths).abs().doubleValue() > 0.01 * yearly.doubleValue()) {
            rows.fault(
                    Column.MONTHLY_LEASE,
                    "Twelve months come to " + Table.text(byMonths) + ", and the lease per year is "
                            + Table.text(yearly) + ". Correct or clear one of them.",
                    new Remedy.LeaveOut(rows.header(Column.MONTHLY_LEASE)));
        }
        return yearly.signum() > 0 ? yearly : byMonths;
    }

    private BigDecimal price(Column field) {
        BigDecimal price = Objects.requireNonNullElse(rows.number(field), BigDecimal.ZERO);
        if (price.signum() > 0 && rows.header(field).matches("(?i).*(/|per) ?(km|mi|mile|m|metre|meter)\\b.*")) {
            rows.fault(
                    field,
                    Suggestions.quoted(rows.header(field)) + " is a price by length. Give what the whole link costs.");
        }
        if (price.signum() < 0) {
            rows.fault(field, rows.text(field) + " is negative. Give what the link costs, or leave the cell empty.");
        }
        return price.signum() > 0 ? price : BigDecimal.ZERO;
    }

    /** A loss that was measured from end to end passed no amplifier, unless it is more than any span has. */
    private Link withLines(Link link, String name) {
        Integer spans = spans();
        List<String> unmodelled = Lists.splitFree(rows.value(Column.UNMODELLED));
        Double gsnrDb = rows.real(Column.LINE_GSNR);
        if (spans == null && !fibres.describesFibre() && unmodelled.isEmpty() && gsnrDb == null) {
            return link;
        }
        FibreCells.Pair pair = fibres.read("");
        Double lossDb = pair.there().lossDb();
        int count = spans != null ? spans : lossDb != null && lossDb <= MAX_SPAN_LOSS_DB ? 1 : 0;
        if (spans == null && count == 1) {
            draft.log().assume("A link with a measured loss and no number of huts is one span", name);
            fibres.doubtLength(pair.there().lengthKm(), name);
        } else if (count > 1) {
            draft.log().assume("The huts of a link stand at equal distances", name);
        }
        return link.withForward(
                        line(pair.there(), count).withUnmodelled(unmodelled).withGsnrDb(gsnrDb))
                .withBackward(
                        pair.back() == null
                                ? null
                                : line(pair.back(), count)
                                        .withUnmodelled(unmodelled)
                                        .withGsnrDb(gsnrDb));
    }

    /** Null if the row leaves the number of spans to the planner. */
    private @Nullable Integer spans() {
        String huts = rows.text(Column.HUTS);
        Integer byHuts = null;
        if (Numbers.isNumber(huts)) {
            byHuts = Objects.requireNonNullElse(rows.whole(Column.HUTS, 0), 0) + 1;
        } else if (huts.equalsIgnoreCase("none") || !rows.flag(Column.HUTS, true)) {
            byHuts = 1;
        }
        Integer spans = rows.whole(Column.SPAN_COUNT, 1);
        if (spans != null && byHuts != null && !spans.equals(byHuts)) {
            rows.fault(
                    Column.SPAN_COUNT,
                    Words.count(spans, "span") + " do not go with " + Words.count(byHuts - 1, "hut")
                            + ". Correct or clear one of them.");
        }
        Integer count = spans == null ? byHuts : spans;
        if (count != null && count > MAX_SPANS) {
            rows.fault(
                    spans == null ? Column.HUTS : Column.SPAN_COUNT,
                    "A link has at most " + MAX_SPANS + " spans. Correct the number.");
            return null;
        }
        return rows.flag(Column.AS_BUILT, false) && count == null ? Integer.valueOf(1) : count;
    }

    /** The fibre as so many equal spans, which are as built; with 0, as the planner designs it. */
    private static Line line(LineElement.Fibre fibre, int spans) {
        if (spans <= 1) {
            return Line.of(List.of(fibre)).withAsBuilt(spans == 1);
        }
        List<LineElement> elements = new ArrayList<>();
        for (int span = 0; span < spans; span++) {
            elements.add(fibre.withLengthKm(share(fibre.lengthKm(), span, spans))
                    .withLossDb(fibre.lossDb() == null ? null : share(fibre.lossDb(), span, spans))
                    .withPmdPs(
                            fibre.pmdPs() == null ? null : Math.ceil(1000 * fibre.pmdPs() / Math.sqrt(spans)) / 1000));
            elements.add(LineElement.Amplifier.AUTOMATIC);
        }
        return Line.of(elements.subList(0, elements.size() - 1)).withAsBuilt(true);
    }

    /** One of the equal parts of an amount, in thousandths that add up to it. */
    private static double share(double whole, int part, int parts) {
        return (Math.round(1000 * whole * (part + 1) / parts) - Math.round(1000 * whole * part / parts)) / 1000.0;
    }

    private void limitSlots(List<String> ids) {
        Map<String, Integer> usable = new LinkedHashMap<>();
        if (slots.stream().anyMatch(count -> count > 0)) {
            IntStream.range(0, ids.size())
                    .forEach(i -> usable.merge(
                            ids.get(i),
                            slots.get(i) > 0 ? slots.get(i) : draft.grid().slots(),
                            Math::min));
        }
        draft.limitSlots(usable);
    }

    private static List<GeoPoint> drawnRoute(String cell) {
        return Stream.of(cell.split("\\|", -1))
                .filter(point -> !point.isBlank())
                .map(point -> {
                    Matcher degrees = POINT.matcher(point.strip());
                    if (!degrees.matches()) {
                        throw new InputException(
                                "",
                                Suggestions.quoted(point.strip())
                                        + " is not a latitude and a longitude. Write the points as in 48.1 11.5 | 48.3 11.2.");
                    }
                    return new GeoPoint(Double.parseDouble(degrees.group(1)), Double.parseDouble(degrees.group(2)));
                })
                .toList();
    }

    /** The node with this name. Unless a table listed the nodes, a new name is a new node. */
    static String node(String name, String place, Draft draft) {
        Catalogue<Node> nodes = draft.network().nodes();
        if (!draft.nodeListClosed() && nodes.find(name).isEmpty()) {
            nodes.add(name, Node.of(name), place);
            draft.log().assume("The links' ends are sites", name);
        }
        return nodes.require(name);
    }

    private String end(Column field) {
        rows.requireFilled(field);
        String name = rows.text(field);
        return name.isEmpty() ? "" : rows.at(field, "", () -> node(name, rows.place(), draft));
    }

    /** With no list of nodes to check against, a mistyped name becomes a node at the end of one link. */
    private void doubtNearNames() {
        Set<String> ids = network.nodes().ids();
        if (ids.size() > MAX_NODES_COMPARED) {
            return;
        }
        Map<String, Long> degrees = network.links().all().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        for (String id : ids) {
            if (degrees.getOrDefault(id, 0L) == 1
                    && id.length() > 4
                    && id.chars().noneMatch(Character::isDigit)) {
                Suggestions.didYouMean(
                                id,
                                ids.stream().filter(other -> !other.equals(id)).toList())
                        .ifPresent(near -> draft.log()
                                .assume(
                                        "Sites with nearly the same name are different sites",
                                        String.join(" and ", new TreeSet<>(List.of(id, near)))));
            }
        }
    }
}
