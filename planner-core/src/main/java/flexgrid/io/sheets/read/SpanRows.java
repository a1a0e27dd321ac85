package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.PowerTarget;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of spans into the lines of links. Rows follow on from each other in the direction of travel. A row's ends
 * are those of its link, or those of the span itself, in which case a site that is no node holds an amplifier.
 */
final class SpanRows {
    /** The two directions of a link may differ by this share of its length, or by a km. */
    private static final double LENGTH_TOLERANCE = 0.05;

    private record Row(double number, List<LineElement> elements) {}

    /** The rows of one direction. The link or the ends are empty where the table does not give them. */
    private static final class Chain {
        final String link;
        final String start;
        final String place;
        final List<Row> rows = new ArrayList<>();
        String end = "";
        String lastFrom = "";
        boolean asBuilt;

        @Nullable
        PowerTarget target;

        final List<String> caveats = new ArrayList<>();

        Chain(String link, String start, String place) {
            this.link = link;
            this.start = start;
            this.place = place;
        }
    }

    private final Rows rows;
    private final Draft draft;
    private final DraftNetwork network;
    private final List<Chain> chains = new ArrayList<>();
    private final Map<String, Chain> lastOfLink = new HashMap<>();
    private final Map<List<String>, Chain> byWholeEnds = new HashMap<>();
    private final boolean nodesKnown;

    SpanRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        network = draft.network();
        nodesKnown = network.nodes().size() > 0;
    }

    void read() {
        if (!rows.require(Column.LINK, Column.FROM) || !rows.require(Column.LENGTH, Column.ELEMENT)) {
            return;
        }
        int faults = draft.log().faults().size();
        rows.forEach("spans", this::readRow);
        Set<List<String>> given = new HashSet<>();
        for (Chain chain : draft.log().faults().size() == faults ? chains : List.<Chain>of()) {
            draft.log().attempt(chain.place, () -> add(chain, given));
        }
        given.stream()
                .map(way -> network.links().get(way.get(0)))
                .filter(link -> link.forward() == null || link.backward() == null)
                .map(Link::id)
                .sorted()
                .forEach(link -> draft.log()
                        .assume("A link whose spans are given one way has the same fibres the other way", link));
    }

    private void readRow() {
        String link = rows.text(Column.LINK);
        String from = site(rows.text(Column.FROM));
        String to = site(rows.text(Column.TO));
        if (link.isEmpty()) {
            rows.requireFilled(rows.hasColumn(Column.FROM) ? Column.FROM : Column.LINK);
            rows.requireFilled(rows.hasColumn(Column.FROM) ? Column.TO : Column.LINK);
        }
        Chain chain = chainOf(link, from, to);
        chain.lastFrom = from;
        chain.end = to;
        chain.asBuilt |= rows.flag(Column.AS_BUILT, false);
        chain.rows.add(new Row(
                Objects.requireNonNullElse(rows.real(Column.SPAN_NUMBER), (double) chain.rows.size() + 1),
                SpanCells.read(rows, draft, nodesKnown && !endsLine(link, to) ? to : "")));
        chain.caveats.addAll(Lists.splitFree(rows.value(Column.CAVEATS)));
        Double dbm = rows.real(Column.TARGET);
        if (dbm != null) {
            chain.target = new PowerTarget(
                    dbm,
                    rows.value(Column.TARGET_PER).isEmpty()
                            ? PowerTarget.Per.CHANNEL
                            : rows.at(
                                    Column.TARGET_PER,
                                    PowerTarget.Per.CHANNEL,
                                    () -> CellText.choice(
                                            rows.value(Column.TARGET_PER),
                                            PowerTarget.Per.values(),
                                            PowerTarget.Per::id)));
        }
    }

    private String site(String name) {
        return network.nodes().find(name).orElse(name);
    }

    /** With no nodes to go by, only a link's name can tell that its spans go on. */
    private boolean endsLine(String link, String site) {
        return site.isEmpty() || (nodesKnown ? network.nodes().has(site) : link.isEmpty());
    }

    private Chain chainOf(String link, String from, String to) {
        Chain last = lastOfLink.get(link);
        boolean goesOn = last != null && from.equals(last.end) && !to.equals(last.lastFrom) && !endsLine(link, from);
        Chain chain = last != null && goesOn ? last : byWholeEnds.get(List.of(link, from, to));
        if (chain == null) {
            chain = new Chain(link, from, rows.place());
            chains.add(chain);
            if (endsLine(link, to) || !nodesKnown) {
                byWholeEnds.put(List.of(link, from, to), chain);
            }
        }
        lastOfLink.put(link, chain);
        return chain;
    }

    private void add(Chain chain, Set<List<String>> given) {
        Line line = new Line(
                chain.rows.stream()
                        .sorted(Comparator.comparingDouble(Row::number))
                        .flatMap(row -> row.elements().stream())
                        .toList(),
                chain.target,
                chain.caveats,
                chain.asBuilt);
        Link link = network.links().get(linkOf(chain));
        String start = chain.start.isEmpty() ? link.from() : network.nodes().require(chain.start);
        if (!List.of(link.from(), link.to()).contains(start)
                || !(chain.end.isEmpty() || link.farEnd(start).equals(site(chain.end)))) {
            throw new InputException(
                    "",
                    "These spans run from " + start + " to " + chain.end + ", and link " + link.id() + " joins "
                            + link.from() + " and " + link.to()
                            + ". List its spans in order from one end to the other.");
        }
        boolean first = !given.contains(List.of(link.id(), link.farEnd(start)));
        if (!given.add(List.of(link.id(), start))) {
            throw new InputException(
                    "",
                    "The spans of link " + link.id() + " from " + start
                            + " are given twice. Remove one set, or name the links of parallel fibres.");
        }
        Double km = network.givenKm(link.id());
        // A list of elements, as the export writes it, may have two directions of any lengths.
        if (km != null
                && !rows.hasColumn(Column.ELEMENT)
                && Math.abs(line.lengthKm() - km) > Math.max(1, LENGTH_TOLERANCE * km)) {
            throw new InputException(
                    "",
                    "The spans of link " + link.id() + " from " + start + " add up to " + Table.text(line.lengthKm())
                            + " km, and the link is " + Table.text(km)
                            + " km long. Correct the length, or add or correct the spans.");
        }
        Link bare = first ? link.withForward(null).withBackward(null) : link;
        Link lined = start.equals(link.from()) ? bare.withForward(line) : bare.withBackward(line);
        double longestKm = Stream.of(lined.forward(), lined.backward())
                .filter(Objects::nonNull)
                .mapToDouble(Line::lengthKm)
                .max()
                .orElse(0);
        boolean keepsLength = rows.hasColumn(Column.ELEMENT) && km != null;
        if (km != null && !keepsLength && km != longestKm) {
            draft.log().assume("A link is as long as its spans add up to", link.id());
        }
        network.links().update(link.id(), old -> keepsLength ? lined : lined.withLengthKm(longestKm));
    }

    /** The link that is named, or the only one between the ends. If there is none, it is made. */
    private String linkOf(Chain chain) {
        Optional<String> named = network.links().find(chain.link);
        if (named.isPresent() || chain.start.isEmpty() || chain.end.isEmpty()) {
            return named.orElseGet(() -> network.links().require(chain.link));
        }
        String from =
                nodesKnown ? network.nodes().require(chain.start) : LinkRows.node(chain.start, chain.place, draft);
        String to = nodesKnown ? network.nodes().require(chain.end) : LinkRows.node(chain.end, chain.place, draft);
        List<String> between = network.between(from, to);
        if (chain.link.isEmpty() && between.size() == 1) {
            return between.get(0);
        }
        if (!between.isEmpty() && (chain.link.isEmpty() || !between.stream().allMatch(lastOfLink::containsKey))) {
            throw new InputException(
                    "",
                    "The links between " + from + " and " + to + " are " + Words.some(between)
                            + ". Name one of them in a column \"link\".");
        }
        Link link = Link.of(chain.link, from, to);
        if (chain.link.isEmpty()) {
            return network.addLink("", link, chain.place);
        }
        network.addLink(link, chain.place);
        return chain.link;
    }
}
