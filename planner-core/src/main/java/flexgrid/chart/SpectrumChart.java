package flexgrid.chart;

import flexgrid.model.Block;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.FixedChannels;
import flexgrid.optics.FixedGrid;
import flexgrid.optics.LegMargins;
import flexgrid.optics.UsableSpectrum;
import flexgrid.routing.RoutedSegment;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the spectrum chart shows, in rows and slots. It draws whatever it is given, so a plan may be out of date with
 * its scenario: lightpaths of unknown requests and unknown links are left out.
 */
public final class SpectrumChart {

    /** Reserved spectrum across neighbouring rows. The index is its place in the scenario's list, or past that for what amplifiers do not pass. */
    public record Reserved(int index, Reservation reservation, int firstRow, int rows) {}

    private static final Pattern BEFORE_NUMBER = Pattern.compile("(?s)^.*\\D");
    /** Fewer would be taken for a width or a slot. */
    private static final int LEAST_DIGITS = 3;

    private final Scenario scenario;
    private final Map<String, Link> links;
    private final List<Row> rows;
    private final Map<String, List<Integer>> rowsOfLink = new HashMap<>();
    private final List<Tile> tiles = new ArrayList<>();
    private final Map<String, List<Tile>> tilesOfRequest = new HashMap<>();
    private final List<List<Tile>> tilesInRow = new ArrayList<>();
    private final List<Reserved> reserved = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final int[] litSlots;
    private final FixedGrid fixedGrid;
    private final double labelWidth;
    private final TileTable table;
    private final List<String> stations;
    private final Map<String, String> numbers;

    /** Every link, with the margins as the lightpaths state them. */
    public static SpectrumChart of(Scenario scenario, List<Lightpath> lightpaths) {
        return of(scenario, lightpaths, List.of(), LegMargins.AS_STATED);
    }

    /** The links of a route or corridor, or every link if none is named. */
    public static SpectrumChart of(
            Scenario scenario, List<Lightpath> lightpaths, List<String> linkIds, LegMargins margins) {
        Map<String, Link> links = scenario.topology().linksById();
        List<Link> shown = linkIds.stream()
                .distinct()
                .map(links::get)
                .filter(Objects::nonNull)
                .toList();
        return new SpectrumChart(
                scenario,
                lightpaths,
                LinkOrder.trails(shown.isEmpty() ? List.copyOf(links.values()) : shown),
                links,
                margins);
    }

    /** Every link of a sound scenario, with those that another topology has too in the order that its chart gives them. */
    public static SpectrumChart orderedAs(Topology other, Scenario scenario, List<Lightpath> lightpaths) {
        Map<String, Link> links = scenario.topology().linksById();
        List<Row> rows = new ArrayList<>(LinkOrder.trails(other.links()).stream()
                .filter(row -> links.containsKey(row.link().id()))
                .toList());
        Set<String> known = other.linksById().keySet();
        rows.addAll(LinkOrder.trails(links.values().stream()
                .filter(link -> !known.contains(link.id()))
                .toList()));
        return new SpectrumChart(scenario, lightpaths, rows, links, LegMargins.of(scenario));
    }

    private SpectrumChart(
            Scenario scenario,
            List<Lightpath> lightpaths,
            List<Row> shown,
            Map<String, Link> links,
            LegMargins margins) {
        this.scenario = scenario;
        this.links = links;
        Map<String, Integer> order = new HashMap<>();
        for (int i = 0; i < scenario.requests().size(); i++) {
            order.putIfAbsent(scenario.requests().get(i).id(), i);
        }
        Set<String> lopsided = new HashSet<>();
        for (Lightpath lightpath : lightpaths) {
            Integer index = order.get(lightpath.request());
            if (index != null && scenario.requests().get(index).oneWay()) {
                lightpath.legs().forEach(leg -> lopsided.addAll(leg.route()));
            }
        }
        rows = splitDirections(shown, lopsided);
        litSlots = new int[rows.size()];
        fixedGrid = new FixedGrid(scenario);
        indexRows();
        stations = LinkOrder.isLine(rows)
                ? Stream.concat(Stream.of(rows.get(0).near()), rows.stream().map(Row::far))
                        .toList()
                : List.of();
        labelWidth = (stations.isEmpty() ? 0 : Axes.TRACK)
                + (stations.isEmpty() ? labels : stations)
                        .stream()
                                .mapToDouble(label -> Captions.width(label, Axes.TEXT))
                                .max()
                                .orElse(0);
        for (Lightpath lightpath : lightpaths) {
            Integer index = order.get(lightpath.request());
            if (index != null) {
                addTiles(index, lightpath, margins);
            }
        }
        table = new TileTable(tiles);
        numbers = numbers(tilesOfRequest.keySet());
        List<Reservation> reservations = UsableSpectrum.reservations(scenario);
        for (int i = 0; i < reservations.size(); i++) {
            addReserved(i, reservations.get(i));
        }
    }

    /** A line is drawn once for each direction, so that its blocks stay whole. Elsewhere a link takes two rows. */
    private static List<Row> splitDirections(List<Row> links, Set<String> lopsided) {
        List<Row> split = new ArrayList<>();
        if (LinkOrder.isLine(links)
                && links.stream().anyMatch(row -> lopsided.contains(row.link().id()))) {
            links.forEach(row -> split.add(row.with(Row.Fibres.NEAR_TO_FAR)));
            links.forEach(row -> split.add(row.with(Row.Fibres.FAR_TO_NEAR)));
        } else {
            for (Row row : links) {
                split.addAll(
                        lopsided.contains(row.link().id())
                                ? List.of(row.with(Row.Fibres.NEAR_TO_FAR), row.with(Row.Fibres.FAR_TO_NEAR))
                                : List.of(row));
            }
        }
        return List.copyOf(split);
    }

    /** The digits that end each name, where no other name ends in the same. */
    private static Map<String, String> numbers(Set<String> ids) {
        Map<String, List<String>> byNumber = ids.stream()
                .collect(Collectors.groupingBy(id -> BEFORE_NUMBER.matcher(id).replaceFirst("")));
        Map<String, String> numbers = new HashMap<>();
        byNumber.forEach((number, named) -> {
            if (named.size() == 1 && number.length() >= LEAST_DIGITS) {
                numbers.put(named.get(0), number);
            }
        });
        return numbers;
    }

    private void indexRows() {

        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            rowsOfLink
                    .computeIfAbsent(row.link().id(), id -> new ArrayList<>(2))
                    .add(i);
            tilesInRow.add(new ArrayList<>());

            String direction = row.fibres() == Row.Fibres.BOTH ? "" : ": " + row.ends();
            Integer gridMHz = row.link().gridMHz();
            String grid = gridMHz == null ? "" : " (" + Words.number(BigDecimal.valueOf(gridMHz, 3)) + " GHz)";
            labels.add(row.link().id() + grid + direction);
        }
    }

    private void addTiles(int order, Lightpath lightpath, LegMargins margins) {
        Request request = scenario.requests().get(order);
        for (RoutedSegment routed : margins.segments(links::get, request, lightpath)) {
            forEachRun(
                    rowsOf(request, routed.from(), routed.segment().route()), this::joinsRowAbove, (first, count) -> {
                        for (Block block : routed.segment().blocks()) {
                            Tile tile = new Tile(request, order, lightpath, routed, block.range(), first, count);
                            tiles.add(tile);
                            tilesOfRequest
                                    .computeIfAbsent(request.id(), id -> new ArrayList<>(2))
                                    .add(tile);
                            for (int row = first; row < first + count; row++) {
                                tilesInRow.get(row).add(tile);
                                litSlots[row] +=
                                        Math.max(block.slots(), channels(row).leastHeldSlots());
                            }
                        }
                    });
        }
    }

    private void addReserved(int index, Reservation reservation) {
        BitSet covered = new BitSet();
        if (UsableSpectrum.holdsEverywhere(reservation)) {
            covered.set(0, rows.size());
        }
        reservation.links().forEach(link -> rowsOf(link).forEach(covered::set));
        forEachRun(covered, (first, count) -> reserved.add(new Reserved(index, reservation, first, count)));
    }

    private boolean joinsRowAbove(int row) {
        return rows.get(row - 1).joins(rows.get(row));
    }

    /** Gives the first row and the number of rows of each run of neighbouring rows. */
    public static void forEachRun(BitSet covered, BiConsumer<Integer, Integer> run) {
        forEachRun(covered, row -> true, run);
    }

    private static void forEachRun(BitSet covered, IntPredicate continues, BiConsumer<Integer, Integer> run) {
        int first = covered.nextSetBit(0);
        while (first >= 0) {
            int end = first + 1;
            while (covered.get(end) && continues.test(end)) {
                end++;
            }
            run.accept(first, end - first);
            first = covered.nextSetBit(end);
        }
    }

    /** The rows that a request lights on a route. */
    public BitSet rowsOf(Request request, List<String> route) {
        return rowsOf(request, request.from(), route);
    }

    /** The same for a part of it, which starts at some node. */
    public BitSet rowsOf(Request request, String from, List<String> route) {
        BitSet lit = new BitSet();
        String node = from;
        for (String id : route) {
            for (int row : rowsOf(id)) {
                if (!request.oneWay() || rows.get(row).carriesFrom(node)) {
                    lit.set(row);
                }
            }
            Link link = links.get(id);
            node = link == null ? node : link.farEnd(node);
        }
        return lit;
    }

    public List<Integer> rowsOf(String link) {
        return rowsOfLink.getOrDefault(link, List.of());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Grid grid() {
        return scenario.grid();
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Tile> tiles() {
        return Collections.unmodifiableList(tiles);
    }

    public List<Tile> tilesOf(String request) {
        return Collections.unmodifiableList(tilesOfRequest.getOrDefault(request, List.of()));
    }

    /** The tiles that cross a row, in no order. */
    public List<Tile> tilesIn(int row) {
        return row < 0 || row >= rows.size() ? List.of() : Collections.unmodifiableList(tilesInRow.get(row));
    }

    public List<Reserved> reserved() {
        return Collections.unmodifiableList(reserved);
    }

    /** The tile at a place; a pinned one if, in a plan that is out of date, there are several. */
    public Optional<Tile> tileAt(int row, int slot) {
        return tilesIn(row).stream()
                .filter(tile -> tile.range().overlaps(new SlotRange(slot, 1)))
                .max(Comparator.comparing(tile -> tile.request().pinned()));
    }

    public Optional<Reserved> reservedAt(int row, int slot) {
        return reserved.stream()
                .filter(area -> row >= area.firstRow() && row < area.firstRow() + area.rows())
                .filter(area -> area.reservation().range().overlaps(new SlotRange(slot, 1)))
                .findFirst();
    }

    /** The share of a row's slots that are lit, not counting those between two bands. */
    public double use(int row) {
        return UsableSpectrum.shareInUse(grid(), litSlots[row]);
    }

    /** Its headline figures. */
    public String summary() {
        return Words.count(tilesOfRequest.size(), "lightpath") + " on " + Words.count(rowsOfLink.size(), "link") + "."
                + IntStream.range(0, rows.size())
                        .boxed()
                        .max(Comparator.comparingInt(row -> litSlots[row]))
                        .filter(row -> litSlots[row] > 0)
                        .map(row -> " The fullest is " + rows.get(row).link().id() + ", "
                                + Captions.percent(use(row), 0) + " used.")
                        .orElse("");
    }

    TileTable table() {
        return table;
    }

    FixedChannels channels(int row) {
        return fixedGrid.isEmpty()
                ? FixedChannels.NONE
                : fixedGrid.along(List.of(rows.get(row).link().id()));
    }

    boolean hasFixedGrid() {
        return rows.stream().anyMatch(row -> row.link().gridMHz() != null);
    }

    /** A short form of a request's name, such as 1008 for OCH-1008. */
    Optional<String> numberOf(String request) {
        return Optional.ofNullable(numbers.get(request));
    }

    String label(int row) {
        return labels.get(row);
    }

    /** If the rows are one line, its nodes from top to bottom, which are named in place of the links; otherwise none. */
    List<String> stations() {
        return stations;
    }

    double labelWidth() {
        return labelWidth;
    }
}
