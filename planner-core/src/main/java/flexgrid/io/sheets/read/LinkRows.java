package flexgrid.io.sheets.read;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.FibrePairing;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.ServiceState;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    private static final Pattern POINT = Pattern.compile("(-?\\d{1,3}(?:\\.\\d+)?)\\s+(-?\\d{1,3}(?:\\.\\d+)?)");

    private final Rows rows;
    private final Draft draft;
    private final DraftNetwork network;
    private final List<Row> read = new ArrayList<>();

    /**
     * @param link with the row's place as its id
     * @param oneWay null if the row does not say
     */
    private record Row(String name, Link link, @Nullable Boolean oneWay, String opposite) {}

    LinkRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        network = draft.network();
    }

    void read() {
        if (!rows.require(Column.FROM) || !rows.require(Column.TO)) {
            return;
        }
        int nodesBefore = network.nodes().size();
        rows.forEach("links", this::readRow);
        List<Row> pairs = those(false);
        List<Row> fibres = those(true);
        List<Row> unstated = those(null);
        List<String> added = new ArrayList<>(FibrePairing.addEach(draft, links(pairs), names(pairs)));
        added.addAll(FibrePairing.pair(
                draft,
                links(fibres),
                names(fibres),
                partners(fibres),
                (forward, backward) -> fibres.get(forward).link().tags()));
        added.addAll(FibrePairing.add(draft, links(unstated), names(unstated)));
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
            return;
        }
        Link link = Link.of(rows.place(), end(Column.FROM), end(Column.TO))
                .withLengthKm(rows.real(Column.LENGTH))
                .withRiskGroups(Lists.splitFree(rows.value(Column.RISK_GROUPS)))
                .withForward(SpanCells.describesFibre(rows) ? Line.of(List.of(SpanCells.fibre(rows, draft, ""))) : null)
                .withDrawnRoute(
                        rows.at(Column.DRAWN_ROUTE, List.of(), () -> drawnRoute(rows.value(Column.DRAWN_ROUTE))))
                .withTags(rows.tags());
        if (link.lengthKm() != null && link.lengthKm() < 0) {
            rows.fault(Column.LENGTH, rows.text(Column.LENGTH) + " is negative. Give the length in km.");
        }
        String opposite = rows.value(Column.OPPOSITE);
        boolean stated = Stream.of(Column.ONE_WAY, Column.TWO_WAY, Column.OPPOSITE)
                .anyMatch(field -> !rows.value(field).isEmpty());
        boolean oneWay = rows.flag(Column.ONE_WAY, !rows.flag(Column.TWO_WAY, opposite.isEmpty()));
        if (!link.from().isEmpty() && link.from().equals(link.to())) {
            rows.fault(Column.TO, "Both ends are " + link.from() + ". Join two different nodes.");
        } else if (!link.from().isEmpty() && !link.to().isEmpty()) {
            // A link with a faulty length is kept, so that routes over it are not faulted too.
            read.add(new Row(name, rows.faulty() ? link.withLengthKm(0.0) : link, stated ? oneWay : null, opposite));
        }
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

    /** Fibres that name their opposites are paired so, and the others by their ends and lengths. */
    private int[] partners(List<Row> fibres) {
        if (fibres.stream().allMatch(fibre -> fibre.opposite().isEmpty())) {
            return FibrePairing.partners(links(fibres));
        }
        Map<String, Integer> byName = new HashMap<>();
        IntStream.range(0, fibres.size())
                .forEach(i -> byName.putIfAbsent(fibres.get(i).name(), i));
        int[] partners = new int[fibres.size()];
        Arrays.fill(partners, -1);
        for (int i = 0; i < partners.length; i++) {
            Row fibre = fibres.get(i);
            Integer other = fibre.opposite().isEmpty() ? null : byName.get(fibre.opposite());
            if (other != null
                    && partners[other] < 0
                    && partners[i] < 0
                    && fibres.get(other).link().from().equals(fibre.link().to())
                    && fibres.get(other).link().to().equals(fibre.link().from())) {
                partners[i] = other;
                partners[other] = i;
            } else if (!fibre.opposite().isEmpty() && (other == null || partners[i] != other)) {
                draft.log()
                        .fault(
                                fibre.link().id(),
                                "The opposite " + Suggestions.quoted(fibre.opposite()) + " is no fibre from "
                                        + fibre.link().to() + " to "
                                        + fibre.link().from()
                                        + " that is still unpaired. Correct it, or leave that column out.");
            }
        }
        return partners;
    }

    private List<Row> those(@Nullable Boolean oneWay) {
        return read.stream().filter(row -> Objects.equals(row.oneWay(), oneWay)).toList();
    }

    private static List<Link> links(List<Row> rows) {
        return rows.stream().map(Row::link).toList();
    }

    private static List<String> names(List<Row> rows) {
        return rows.stream().map(Row::name).toList();
    }

    /** The node with this name. Unless a table listed the nodes, a new name is a new node. */
    static String node(String name, String place, Draft draft) {
        Catalogue<Node> nodes = draft.network().nodes();
        if (!draft.nodeListClosed() && nodes.find(name).isEmpty()) {
            nodes.add(name, Node.of(name), place);
            draft.log().assume("The links' ends are nodes", name);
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
                                .assume("Nodes with nearly the same name are different nodes", id + " and " + near));
            }
        }
    }
}
