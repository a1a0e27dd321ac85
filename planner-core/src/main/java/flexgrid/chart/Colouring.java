package flexgrid.chart;

import flexgrid.edit.Change;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Transmission;
import flexgrid.optics.Margins;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The colour and label of each tile of a chart, and the legend that explains them. */
public final class Colouring {
    private static final int MAX_MODES_LISTED = 10;

    private final SpectrumChart chart;
    private final Palette palette;
    private final Map<String, Change> changes;
    private final List<Legend.Entry> entries = new ArrayList<>();
    private final int[] colours;

    /** Colours by a property of each lightpath. */
    public static Colouring of(SpectrumChart chart, Palette palette, ColourBy by) {
        Colouring colouring = new Colouring(chart, palette, Map.of());
        switch (by) {
            case REQUEST, CHANGE -> colouring.byRequest();
            case PROFIT -> colouring.byProfit();
            case MODE -> colouring.byMode();
            case MARGIN -> colouring.byMargin();
            case SHARE -> colouring.byScale(Colouring::shareOfMaximum, "Share of maximum 0%", "100%");
        }
        colouring.listKinds();
        return colouring;
    }

    /** Marks the lightpaths that changed, by request id, and greys the others. */
    public static Colouring ofChanges(SpectrumChart chart, Palette palette, Map<String, Change> changes) {
        Colouring colouring = new Colouring(chart, palette, Map.copyOf(changes));
        colouring.paint(tile -> {
            Change change = changes.get(tile.request().id());
            return change == null ? colouring.neutral() : colour(change);
        });
        for (Change change : new TreeSet<>(changes.values())) {
            colouring.entries.add(
                    Legend.Entry.colour(sign(change) + " " + Words.capitalised(change.word()), colour(change)));
        }
        colouring.entries.add(Legend.Entry.colour("Unchanged", colouring.neutral()));
        colouring.listKinds();
        return colouring;
    }

    private Colouring(SpectrumChart chart, Palette palette, Map<String, Change> changes) {
        this.chart = chart;
        this.palette = palette;
        this.changes = changes;
        this.colours = new int[chart.tiles().size()];
    }

    public Palette palette() {
        return palette;
    }

    public Legend legend() {
        return new Legend(entries);
    }

    /** By the tile's place in the chart. */
    int colour(int tile) {
        return colours[tile];
    }

    /** What to write on a tile: the first of these that fits. The last is the sign of its change, or the number in its name. */
    List<String> labels(Tile tile) {
        String id = tile.request().id();
        Change change = changes.get(id);
        if (change != null) {
            return List.of(sign(change) + " " + id, sign(change));
        }
        return chart.numberOf(id).map(number -> List.of(id, number)).orElse(List.of(id));
    }

    /** Each kind has a sign, so colour is not needed to tell them apart. */
    private static String sign(Change change) {
        return switch (change) {
            case ADDED -> "+";
            case NEW_CARD -> "#";
            case REROUTED -> "↕";
            case NEW_MODE -> "~";
            case RETUNED -> "→";
            case RESIZED -> "↔";
            case DROPPED -> "×";
        };
    }

    private static int colour(Change change) {
        return Palette.category(
                switch (change) {
                    case ADDED -> 2;
                    case NEW_CARD -> 3;
                    case REROUTED -> 1;
                    case NEW_MODE -> 4;
                    case RETUNED -> 0;
                    case RESIZED -> 5;
                    case DROPPED -> 6;
                });
    }

    private void byRequest() {
        Arrays.setAll(colours, tile -> Palette.category(chart.table().order[tile]));
        entries.add(Legend.Entry.colour("Lightpath", Palette.category(0)));
    }

    private void byProfit() {
        double[] profits = new double[chart.scenario().requests().size()];
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        forEachSegment(index -> {
            Tile tile = chart.tiles().get(index);
            profits[tile.order()] = profitPerSlot(tile);
            range.accept(profits[tile.order()]);
        });
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 0 : range.getMax();
        byScale(
                tile -> most > least ? (profits[tile.order()] - least) / (most - least) : 1,
                "Profit per slot " + Captions.number(least, 2),
                Captions.number(most, 2));
    }

    private void byScale(ToDoubleFunction<Tile> share, String low, String high) {
        paint(tile -> palette.scale(share.applyAsDouble(tile)));
        entries.addAll(Legend.Entry.scale(low, high));
    }

    private void byMargin() {
        paint(tile -> Margins.of(tile.routed().segment())
                .filter(db -> !db.isNaN())
                .map(db -> db < 0 ? palette.danger : palette.scale(LinkShading.tightness(db)))
                .orElse(neutral()));
        entries.addAll(Legend.Entry.scale("Margin " + LinkShading.AMPLE_MARGIN, LinkShading.NO_MARGIN));
        Set<Integer> used = Arrays.stream(colours).boxed().collect(Collectors.toSet());
        if (used.contains(palette.danger)) {
            entries.add(Legend.Entry.colour("No margin", palette.danger));
        }
        if (used.contains(neutral())) {
            entries.add(Legend.Entry.colour(
                    chart.tiles().stream()
                                    .flatMap(tile -> Margins.of(tile.routed().segment()).stream())
                                    .anyMatch(db -> db.isNaN())
                            ? "Margin unknown"
                            : "Not calculated",
                    neutral()));
        }
    }

    private void byMode() {
        List<String> names =
                chart.scenario().usableModes().stream().map(Mode::name).toList();
        Set<Integer> used = new TreeSet<>();
        paint(tile -> {
            Transmission transmission = tile.routed().segment().transmission();
            int index = transmission == null ? -1 : names.indexOf(transmission.mode());
            used.add(index);
            return index < 0 ? neutral() : Palette.category(index);
        });
        used.stream()
                .limit(MAX_MODES_LISTED)
                .forEach(index -> entries.add(
                        index < 0
                                ? Legend.Entry.colour("No mode", neutral())
                                : Legend.Entry.colour(names.get(index), Palette.category(index))));
    }

    private void paint(ToIntFunction<Tile> colour) {
        BitSet painted = new BitSet();
        forEachSegment(tile -> {
            colours[tile] = colour.applyAsInt(chart.tiles().get(tile));
            painted.set(tile);
        });
        for (int tile = painted.nextClearBit(0); tile < colours.length; tile = painted.nextClearBit(tile + 1)) {
            colours[tile] = colours[tile - 1];
        }
    }

    /** Visits the first tile of each segment. A route through a mesh has many, which follow that one. */
    private void forEachSegment(IntConsumer visit) {
        TileTable tiles = chart.table();
        for (int tile = 0; tile < tiles.order.length; tile++) {
            if (tile == 0
                    || tiles.order[tile] != tiles.order[tile - 1]
                    || tiles.segment[tile] != tiles.segment[tile - 1]) {
                visit.accept(tile);
            }
        }
    }

    private void listKinds() {
        TileTable tiles = chart.table();
        list(any(tile -> tiles.pinned[tile] && !tiles.movable[tile]), "Pinned", Legend.Swatch.PINNED);
        list(any(tile -> tiles.movable[tile]), "Movable", Legend.Swatch.MOVABLE);
        list(any(tile -> tiles.backup[tile]), "Backup", Legend.Swatch.BACKUP);
        list(any(tile -> tiles.regenerated[tile]), "Regenerated", Legend.Swatch.REGENERATED);
        list(!chart.reserved().isEmpty(), "Reserved", Legend.Swatch.RESERVED);
        list(chart.hasFixedGrid(), "Fixed grid", Legend.Swatch.FIXED_GRID);
        list(chart.grid().guardSlots() > 0, "Guard", Legend.Swatch.GUARD);
        list(!chart.grid().gaps().isEmpty(), "Between bands", Legend.Swatch.GAP);
        list(true, "Free", Legend.Swatch.FREE);
    }

    private boolean any(IntPredicate tile) {
        return IntStream.range(0, colours.length).anyMatch(tile);
    }

    private void list(boolean present, String label, Legend.Swatch swatch) {
        if (present) {
            entries.add(new Legend.Entry(label, swatch, Palette.category(0)));
        }
    }

    private int neutral() {
        return Palette.mix(palette.muted, palette.paper, 0.6);
    }

    private static double profitPerSlot(Tile tile) {
        return tile.lightpath().profit(tile.request().demand()).doubleValue()
                / Math.max(1, tile.lightpath().working().slots());
    }

    private static double shareOfMaximum(Tile tile) {
        Transmission transmission = tile.lightpath().transmission();
        if (tile.request().demand() instanceof Demand.Width width) {
            return (double) tile.lightpath().working().slots() / Math.max(1, width.maxSlots());
        }
        double most = ((Demand.Rate) tile.request().demand()).maxGbps().doubleValue();
        return transmission == null || most <= 0 ? 1 : transmission.gbps().doubleValue() / most;
    }
}
