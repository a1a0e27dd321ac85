package flexgrid.io.sheets.read;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.LineSites;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Lists;
import flexgrid.io.table.Table;
import flexgrid.model.FibreType;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.PowerTarget;
import flexgrid.physics.LineNetwork;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table of spans into the lines of links. A row is one span, so the lines are as built. */
final class SpanRows {
    /** A link's spans may differ from its length by this share, or by a km. */
    private static final double LENGTH_TOLERANCE = 0.05;

    /** After more loss than this, no receiver works without a preamplifier. */
    private static final double MAX_UNAMPLIFIED_DB = 20;

    private static final List<Column> EXPORTED =
            List.of(Column.LINK, Column.FROM, Column.TO, Column.ELEMENT, Column.ID, Column.LENGTH);

    private final Rows rows;
    private final Draft draft;
    private final DraftNetwork network;
    private final FibreCells fibres;
    private final Directions directions;
    private final SpanCells cells;
    private final List<SpanChains.Row> read = new ArrayList<>();
    private final Set<String> namedLinks = new HashSet<>();
    private final Set<List<String>> given = new HashSet<>();
    private final boolean nodesKnown;

    /** An export lists a line's elements as the scenario has them, and says if the line is as built. */
    private final boolean exported;

    private double keptKm;
    private double keptDb;

    SpanRows(Rows rows, Draft draft) {
        this.rows = rows;
        this.draft = draft;
        network = draft.network();
        fibres = new FibreCells(rows, draft);
        directions = new Directions(rows);
        cells = new SpanCells(rows, draft, fibres);
        nodesKnown = network.nodes().size() > 0;
        exported = EXPORTED.stream()
                .allMatch(
                        column -> rows.hasColumn(column) && rows.header(column).equals(column.label()));
    }

    void read() {
        if (!rows.require(Column.LINK, Column.FROM) || !rows.require(Column.LENGTH, Column.ELEMENT)) {
            return;
        }
        ImportLog log = draft.log();
        int faults = log.faults().size();
        rows.forEach("spans", this::readRow);
        SpanChains order = new SpanChains(read, network);
        List<List<SpanChains.Row>> chains = log.faults().size() == faults ? order.chains(log) : List.of();
        for (List<SpanChains.Row> chain : log.faults().size() == faults ? chains : List.<List<SpanChains.Row>>of()) {
            log.attempt(chain.get(0).place(), () -> add(chain, order));
        }
        fibres.compareTotals("The spans", keptKm, keptDb);
        given.stream()
                .map(way -> network.links().get(way.get(0)))
                .filter(link -> link.forward() == null || link.backward() == null)
                .map(Link::id)
                .sorted()
                .forEach(link ->
                        log.assume("A link whose spans are given one way has the same fibres the other way", link));
    }

    private void readRow() {
        if (fibres.isAtOtherWavelength()) {
            return;
        }
        String link = rows.text(Column.LINK);
        if (link.isEmpty()) {
            rows.requireFilled(rows.hasColumn(Column.FROM) ? Column.FROM : Column.LINK);
            rows.requireFilled(rows.hasColumn(Column.FROM) ? Column.TO : Column.LINK);
        }
        link = network.links().find(link).orElse(link);
        namedLinks.add(link);
        boolean back = directions.runsAgainstItsEnds();
        if (back && rows.text(Column.FROM).isEmpty()) {
            rows.fault(
                    Column.DIRECTION,
                    "A span of the way back needs its ends. Give them under \"from\" and \"to\", or its loss in a column \"loss back dB\".");
        }
        Double number = rows.real(Column.SPAN_NUMBER);
        Double dbm = rows.real(Column.TARGET);
        read.add(new SpanChains.Row(
                link,
                site(back ? Column.TO : Column.FROM),
                site(back ? Column.FROM : Column.TO),
                back ? Double.valueOf(number == null ? -read.size() : -number) : number,
                cells.read(),
                new Line(
                        List.of(),
                        dbm == null ? null : new PowerTarget(dbm, targetPer()),
                        Lists.splitFree(rows.value(Column.CAVEATS)),
                        rows.flag(Column.AS_BUILT, !exported),
                        Lists.splitFree(rows.value(Column.UNMODELLED)),
                        rows.real(Column.LINE_GSNR)),
                Lists.splitFree(rows.value(Column.RISK_GROUPS)),
                rows.tags(),
                rows.place()));
    }

    private PowerTarget.Per targetPer() {
        String cell = rows.value(Column.TARGET_PER);
        return cell.isEmpty()
                ? PowerTarget.Per.CHANNEL
                : rows.at(
                        Column.TARGET_PER,
                        PowerTarget.Per.CHANNEL,
                        () -> CellText.choice(cell, PowerTarget.Per.values(), PowerTarget.Per::id));
    }

    private String site(Column end) {
        return network.nodes().find(rows.text(end)).orElse(rows.text(end));
    }

    private void add(List<SpanChains.Row> chain, SpanChains order) {
        SpanChains.Row first = chain.get(0);
        String end = chain.get(chain.size() - 1).to();
        Link link = network.links().get(linkOf(chain));
        String start = first.from().isEmpty() ? link.from() : network.nodes().require(first.from());
        if (!List.of(link.from(), link.to()).contains(start)
                || !(end.isEmpty()
                        || link.farEnd(start).equals(network.nodes().find(end).orElse(end)))) {
            throw new InputException(
                    "",
                    "These spans run from " + start + " to " + end + ", and link " + link.id() + " joins " + link.from()
                            + " and " + link.to() + ". List its spans from one end to the other.");
        }
        Line there = line(chain, order, link.id(), false);
        boolean bothWays = chain.stream().anyMatch(row -> row.described().back() != null);
        Line back = bothWays ? LineNetwork.mirrored(line(chain, order, link.id(), true)) : null;
        if (chain.get(chain.size() - 1).described().end() == SpanCells.End.NO_AMPLIFIER) {
            back = withoutPreamplifier(back == null ? LineNetwork.mirrored(there) : back, link.id());
            there = withoutPreamplifier(there, link.id());
        }
        boolean untouched = !given.contains(List.of(link.id(), link.farEnd(start)));
        if (!given.add(List.of(link.id(), start)) || (bothWays && !given.add(List.of(link.id(), link.farEnd(start))))) {
            throw new InputException(
                    "",
                    "The spans of link " + link.id()
                            + " are given twice in one direction. Remove one set, or name the links of parallel fibres.");
        }
        Link lined = untouched ? withLine(link, link.farEnd(start), back) : link;
        Link whole = described(withLength(withLine(lined, start, there), there, start), chain);
        network.links().update(link.id(), old -> whole);
        keptKm += there.lengthKm();
        keptDb += FibreCells.lossDb(there.elements())
                + (bothWays && back != null ? FibreCells.lossDb(back.elements()) : 0);
    }

    private static Link withLine(Link link, String from, @Nullable Line line) {
        return from.equals(link.from()) ? link.withForward(line) : link.withBackward(line);
    }

    /** The line in the direction of its rows, with the figures of that direction or of the other. */
    private Line line(List<SpanChains.Row> chain, SpanChains order, String link, boolean figuresBack) {
        List<LineElement> elements = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            SpanChains.Row row = chain.get(i);
            SpanCells.Described described = row.described();
            if (described.end() == SpanCells.End.OTHER_BAND) {
                addBand(elements, (LineElement.Amplifier) described.elements().get(0));
                continue;
            }
            String site = order.isOnTheWay(row.link(), row.to()) ? row.to() : "";
            List<LineElement> own = figuresBack && described.back() != null ? described.back() : described.elements();
            if (figuresBack && described.back() == null) {
                fibres.repeat(FibreCells.lossDb(own));
            }
            for (LineElement element : own) {
                if (element instanceof LineElement.Fibre fibre && !exported) {
                    fibres.doubtLength(fibre.lengthKm(), link);
                }
                elements.add(
                        element instanceof LineElement.Amplifier amplifier
                                        && amplifier.name().isEmpty()
                                ? amplifier.withName(site)
                                : element);
            }
            List<LineElement> next =
                    i + 1 < chain.size() ? chain.get(i + 1).described().elements() : List.of();
            if (!exported
                    && !own.isEmpty()
                    && own.get(own.size() - 1) instanceof LineElement.Fibre
                    && !next.isEmpty()
                    && next.get(0) instanceof LineElement.Fibre) {
                elements.add(between(described.end(), site, link));
            }
            network.lineSites().pass(site);
        }
        List<Line> said = chain.stream().map(SpanChains.Row::ofLine).toList();
        return Line.of(elements)
                .withTarget(said.stream()
                        .map(Line::target)
                        .filter(Objects::nonNull)
                        .reduce((earlier, later) -> later)
                        .orElse(null))
                .withCaveats(
                        said.stream().flatMap(line -> line.caveats().stream()).toList())
                .withUnmodelled(said.stream()
                        .flatMap(line -> line.unmodelled().stream())
                        .distinct()
                        .toList())
                .withGsnrDb(gsnrDb(said, link))
                .withAsBuilt(
                        exported
                                ? said.stream().anyMatch(Line::asBuilt)
                                : said.stream().allMatch(Line::asBuilt));
    }

    private static void addBand(List<LineElement> elements, LineElement.Amplifier other) {
        if (elements.isEmpty() || !(elements.get(elements.size() - 1) instanceof LineElement.Amplifier first)) {
            throw new InputException(
                    "", "A row \"other band\" follows no amplifier. Put it after the amplifier that it stands beside.");
        }
        elements.set(
                elements.size() - 1,
                first.withOtherBands(Stream.concat(first.otherBands().stream(), Stream.of(other))
                        .toList()));
    }

    /** It is that of the whole line, so its rows must not differ. */
    private static @Nullable Double gsnrDb(List<Line> said, String link) {
        List<Double> figures = said.stream()
                .map(Line::gsnrDb)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (figures.size() > 1) {
            throw new InputException(
                    "",
                    "The spans of link " + link
                            + " give different GSNRs. Give one for the whole line, in any of its rows.");
        }
        return figures.isEmpty() ? null : figures.get(0);
    }

    /** What stands between two fibres where no row lists it. */
    private LineElement between(SpanCells.End end, String site, String link) {
        if (end == SpanCells.End.SPAN || (end == SpanCells.End.LISTED && !site.isEmpty())) {
            return network.lineSites().element(site);
        }
        draft.log()
                .assume(
                        "Two fibres with no amplifier between them are patched through as one span",
                        site.isEmpty() ? link : link + " at " + site);
        return new LineElement.Splice(site, 0);
    }

    /** No amplifier adds no noise, so a line that cannot do without one would get a margin that is far too high. */
    private Line withoutPreamplifier(Line line, String link) {
        double lossDb = 0;
        for (LineElement element : line.elements()) {
            if (element instanceof LineElement.Fibre fibre) {
                lossDb += fibre.attenuatorDb()
                        + Objects.requireNonNullElse(
                                fibre.lossDb(),
                                fibre.lengthKm()
                                        * Objects.requireNonNullElse(
                                                fibre.lossDbPerKm(),
                                                FibreType.DEFAULTS.get(0).lossDbPerKm()));
            } else {
                lossDb = element instanceof LineElement.Splice splice ? lossDb + splice.lossDb() : 0;
            }
        }
        if (lossDb > MAX_UNAMPLIFIED_DB) {
            draft.log()
                    .warn(
                            "The last span has no amplifier after it, and more loss than a receiver bears. The ROADM's preamplifier is taken to be there",
                            link);
            return line;
        }
        return line.withElements(Stream.concat(line.elements().stream(), Stream.of(new LineElement.Splice("", 0)))
                        .toList())
                .withCaveats(Stream.concat(
                                line.caveats().stream(),
                                Stream.of("a link has no preamplifier, and the power at the receiver is not checked"))
                        .toList());
    }

    private Link withLength(Link link, Line line, String start) {
        Double km = network.givenKm(link.id());
        // A list of elements may have two directions of any lengths.
        if (km != null && rows.hasColumn(Column.ELEMENT)) {
            return link;
        }
        if (km != null && Math.abs(line.lengthKm() - km) > Math.max(1, LENGTH_TOLERANCE * km)) {
            throw new InputException(
                    "",
                    "The spans of link " + link.id() + " from " + start + " add up to " + Table.text(line.lengthKm())
                            + " km, and the link is " + Table.text(km)
                            + " km long. Correct the length, or add or correct the spans.");
        }
        double longestKm = Stream.of(link.forward(), link.backward())
                .filter(Objects::nonNull)
                .mapToDouble(Line::lengthKm)
                .max()
                .orElse(0);
        if (km != null && Math.abs(km - longestKm) > 1) {
            draft.log()
                    .warn(
                            "These links differ from their spans, and take the spans' length",
                            link.id() + " (" + Table.text(km) + " and " + Table.text(longestKm) + " km)");
        } else if (km != null && km != longestKm) {
            draft.log().assume("A link is as long as its spans add up to", link.id());
        }
        return link.withLengthKm(longestKm);
    }

    /** The link in all its spans' risk groups, and with their tags. */
    private static Link described(Link link, List<SpanChains.Row> chain) {
        Link described = link;
        for (SpanChains.Row row : chain) {
            described = LineSites.withAlso(described, row.riskGroups(), row.tags());
        }
        return described;
    }

    /** The link that is named, or the only one between the ends. If there is none, it is made. */
    private String linkOf(List<SpanChains.Row> chain) {
        SpanChains.Row first = chain.get(0);
        String end = chain.get(chain.size() - 1).to();
        Optional<String> named = network.links().find(first.link());
        if (named.isPresent() || first.from().isEmpty() || end.isEmpty()) {
            return named.orElseGet(() -> network.links().require(first.link()));
        }
        String from =
                nodesKnown ? network.nodes().require(first.from()) : LinkRows.node(first.from(), first.place(), draft);
        String to = nodesKnown ? network.nodes().require(end) : LinkRows.node(end, first.place(), draft);
        List<String> between = network.between(from, to);
        if (first.link().isEmpty() && between.size() == 1) {
            return between.get(0);
        }
        if (!between.isEmpty() && (first.link().isEmpty() || !namedLinks.containsAll(between))) {
            throw new InputException(
                    "",
                    "The links between " + from + " and " + to + " are " + Words.some(between)
                            + ". Name one of them in a column \"link\".");
        }
        if (!first.link().isEmpty()) {
            network.addLink(Link.of(first.link(), from, to), first.place());
            return first.link();
        }
        List<LineElement> elements = first.described().elements();
        String name = chain.size() == 1 && !elements.isEmpty() ? elements.get(0).name() : "";
        return network.addLink(network.links().has(name) ? "" : name, Link.of("", from, to), first.place());
    }
}
