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
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The colour and label of each tile of a chart, and the legend that explains them. */
public final class Colouring {
    private static final int MAX_MODES_LISTED = 10;

    private final Palette palette;
    private final Map<String, Change> changes;
    private final List<Legend.Entry> entries = new ArrayList<>();
    private final int[] colours;

    /** Colours by a property of each lightpath. */
    public static Colouring of(SpectrumChart chart, Palette palette, ColourBy by) {
        Colouring colouring = new Colouring(chart, palette, Map.of());
        switch (by) {
            case REQUEST, CHANGE -> colouring.byRequest(chart);
            case PROFIT -> colouring.byProfit(chart);
            case MODE -> colouring.byMode(chart);
            case MARGIN -> colouring.byMargin(chart);
            case SHARE -> colouring.byScale(chart, Colouring::shareOfMaximum, "Share of maximum 0%", "100%");
        }
        colouring.listKinds(chart);
        return colouring;
    }

    /** Marks the lightpaths that changed, by request id, and greys the others. */
    public static Colouring ofChanges(SpectrumChart chart, Palette palette, Map<String, Change> changes) {
        Colouring colouring = new Colouring(chart, palette, Map.copyOf(changes));
        colouring.paint(chart, tile -> {
            Change change = changes.get(tile.request().id());
            return change == null ? colouring.neutral() : colour(change);
        });
        for (Change change : new TreeSet<>(changes.values())) {
            colouring.entries.add(
                    Legend.Entry.colour(sign(change) + " " + Words.capitalised(change.word()), colour(change)));
        }
        colouring.entries.add(Legend.Entry.colour("Unchanged", colouring.neutral()));
        colouring.listKinds(chart);
        return colouring;
    }

    private Colouring(SpectrumChart chart, Palette palette, Map<String, Change> changes) {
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

    String label(Tile tile) {
        Change change = changes.get(tile.request().id());
        return change == null
                ? tile.request().id()
                : sign(change) + " " + tile.request().id();
    }

    /** The sign of a changed lightpath, for a tile that is too small for its label; otherwise empty. */
    String sign(Tile tile) {
        Change change = changes.get(tile.request().id());
        return change == null ? "" : sign(change);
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

    private void byRequest(SpectrumChart chart) {
        Arrays.setAll(colours, tile -> Palette.category(chart.table().order[tile]));
        entries.add(Legend.Entry.colour("Lightpath", Palette.category(0)));
    }

    private void byProfit(SpectrumChart chart) {
        double[] profits = new double[chart.scenario().requests().size()];
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        forEachSegment(chart, index -> {
            Tile tile = chart.tiles().get(index);
            profits[tile.order()] = profitPerSlot(tile);
            range.accept(profits[tile.order()]);
        });
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 0 : range.getMax();
        byScale(
                chart,
                tile -> most > least ? (profits[tile.order()] - least) / (most - least) : 1,
                "Profit per slot " + Captions.number(least, 2),
                Captions.number(most, 2));
    }

    private void byScale(SpectrumChart chart, ToDoubleFunction<Tile> share, String low, String high) {
        paint(chart, tile -> palette.scale(share.applyAsDouble(tile)));
        entries.addAll(Legend.Entry.scale(low, high));
    }

    private void byMargin(SpectrumChart chart) {
        paint(
                chart,
                tile -> Margins.of(tile.routed().segment())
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

    private void byMode(SpectrumChart chart) {
        List<String> names =
                chart.scenario().usableModes().stream().map(Mode::name).toList();
        Set<Integer> used = new TreeSet<>();
        paint(chart, tile -> {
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

    private void paint(SpectrumChart chart, ToIntFunction<Tile> colour) {
        BitSet painted = new BitSet();
        forEachSegment(chart, tile -> {
            colours[tile] = colour.applyAsInt(chart.tiles().get(tile));
            painted.set(tile);
        });
        for (int tile = painted.nextClearBit(0); tile < colours.length; tile = painted.nextClearBit(tile + 1)) {
            colours[tile] = colours[tile - 1];
        }
    }

    /** Visits the first tile of each segment. A route through a mesh has many, which follow that one. */
    private static void forEachSegment(SpectrumChart chart, IntConsumer visit) {
        TileTable tiles = chart.table();
        for (int tile = 0; tile < tiles.order.length; tile++) {
            if (tile == 0
                    || tiles.order[tile] != tiles.order[tile - 1]
                    || tiles.segment[tile] != tiles.segment[tile - 1]) {
                visit.accept(tile);
            }
        }
    }

    private void listKinds(SpectrumChart chart) {
        list(any(chart.table().pinned), "Pinned", Legend.Swatch.PINNED);
        list(any(chart.table().backup), "Backup", Legend.Swatch.BACKUP);
        list(any(chart.table().regenerated), "Regenerated", Legend.Swatch.REGENERATED);
        list(!chart.reserved().isEmpty(), "Reserved", Legend.Swatch.RESERVED);
        list(chart.hasFixedGrid(), "Fixed grid", Legend.Swatch.FIXED_GRID);
        list(chart.grid().guardSlots() > 0, "Guard", Legend.Swatch.GUARD);
        list(!chart.grid().gaps().isEmpty(), "Between bands", Legend.Swatch.GAP);
        list(true, "Free", Legend.Swatch.FREE);
    }

    private static boolean any(boolean[] flags) {
        for (boolean flag : flags) {
            if (flag) {
                return true;
            }
        }
        return false;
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
