package flexgrid.chart;

import java.util.List;
import java.util.function.BiConsumer;

/** The key to a picture. It wraps onto as many lines as it needs. */
public final class Legend {
    private static final double LINE = 20;
    private static final double MARGIN = 12;
    private static final int SCALE_STEPS = 24;

    /** The sample before an entry's words. */
    enum Swatch {
        NONE(0),
        COLOUR(14),
        SCALE(72),
        PINNED(14),
        MOVABLE(14),
        BACKUP(14),
        REGENERATED(14),
        RESERVED(14),
        GUARD(14),
        FIXED_GRID(14),
        GAP(14),
        SWITCH(14),
        HUT(14),
        DESIGNED_HUT(14),
        RISK_GROUP(14),
        FREE(14);

        private final double width;

        Swatch(double width) {
            this.width = width;
        }
    }

    record Entry(String label, Swatch swatch, int colour) {
        static Entry colour(String label, int colour) {
            return new Entry(label, Swatch.COLOUR, colour);
        }

        static List<Entry> scale(String low, String high) {
            return List.of(new Entry(low, Swatch.NONE, 0), new Entry(high, Swatch.SCALE, 0));
        }

        double width() {
            return Captions.width(label, Axes.TEXT) + (swatch == Swatch.NONE ? 5 : swatch.width + 17);
        }
    }

    private final List<Entry> entries;

    Legend(List<Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    /** The words of the entries. */
    public List<String> labels() {
        return entries.stream().map(Entry::label).toList();
    }

    double height(double width) {
        return LINE * place(width, (entry, at) -> {}) + 4;
    }

    void draw(Painter painter, Palette palette, double top, double width) {
        place(width, (entry, at) -> {
            double y = top + at.y() + LINE / 2;
            drawSwatch(painter, palette, entry, Math.rint(at.x()), Math.rint(y - 7));
            double indent = entry.swatch == Swatch.NONE ? 0 : entry.swatch.width + 5;
            painter.text(entry.label, at.x() + indent, y, Axes.TEXT, Painter.Anchor.START, palette.muted);
        });
    }

    /** Gives each entry its place, and returns the number of lines. */
    private int place(double width, BiConsumer<Entry, Point> placed) {
        double x = MARGIN;
        int line = 0;
        for (Entry entry : entries) {
            if (x > MARGIN && x + entry.width() > width) {
                x = MARGIN;
                line++;
            }
            placed.accept(entry, new Point(x, line * LINE));
            x += entry.width();
        }
        return line + 1;
    }

    private static void drawSwatch(Painter painter, Palette palette, Entry entry, double x, double y) {
        Textures textures = new Textures(painter, palette);
        double side = Swatch.COLOUR.width;
        switch (entry.swatch) {
            case NONE -> {}
            case COLOUR -> textures.block(x, y, side, side, entry.colour, false);
            case PINNED, MOVABLE -> {
                textures.block(x, y, side, side, entry.colour, false);
                textures.pin(x, y, side, side, entry.colour, entry.swatch == Swatch.MOVABLE);
            }
            case BACKUP -> textures.block(x, y, side, side, entry.colour, true);
            case REGENERATED -> {
                textures.block(x, y, side, side, entry.colour, false);
                textures.regenerated(x, y, side, side);
            }
            case RESERVED -> textures.reserved(x, y, side, side);
            case SWITCH -> textures.siteSwitch(x + side / 2, y + side / 2, side / 2, entry.colour);
            case FIXED_GRID -> {
                textures.fixedGrid(x, y, side, side);
                textures.channelEdge(x + 2, y, side);
                textures.channelEdge(x + side - 3, y, side);
            }
            case HUT, DESIGNED_HUT ->
                textures.hut(new Point(x + side / 2, y + side / 2), 4, entry.swatch == Swatch.DESIGNED_HUT);
            case RISK_GROUP ->
                textures.riskGroup(List.of(new Point(x + 1, y + side / 2), new Point(x + side - 1, y + side / 2)));
            case GAP -> textures.gap(x, y, side, side);
            case GUARD -> textures.guard(x + 3, y - side / 2, side - 6, 2 * side);
            case FREE -> {
                painter.fill(x, y, side, side, palette.free);
                painter.outline(x, y, side, side, 1, palette.rule);
            }
            case SCALE -> {
                double step = Swatch.SCALE.width / SCALE_STEPS;
                for (int i = 0; i < SCALE_STEPS; i++) {
                    painter.fill(x + i * step, y + 2, step, side - 4, palette.scale(i / (SCALE_STEPS - 1.0)));
                }
            }
        }
    }
}
