package flexgrid.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Natural Earth's coasts and borders, as they lie under a geographic map. */
final class Basemap {
    static final String CREDIT = "Natural Earth";

    /** Closer in, the outlines are so coarse that they would put sites on the wrong side of a coast. */
    private static final double MAX_PIXELS_PER_DEGREE = 400;

    private static final double MIN_STEP_PIXELS = 1.5;
    private static final List<Outline> OUTLINES = read();

    private enum Kind {
        LAND,
        WATER,
        BORDER
    }

    /** The places are x and y in turn, in the units of the map. */
    private record Outline(Kind kind, double[] places, Point southWest, Point northEast) {}

    private Basemap() {}

    /** The credit stands at the right edge, just above {@code creditY}. */
    static void draw(Painter painter, Palette palette, MapViewport view, double creditY) {
        if (view.scale() > MAX_PIXELS_PER_DEGREE) {
            return;
        }
        int sea = Palette.mix(palette.paper, palette.accent, 0.1);
        int edge = Palette.mix(palette.rule, palette.muted, 0.25);
        painter.fill(0, 0, view.width(), view.height(), sea);
        Point southWest = view.toMap(new Point(0, view.height()));
        Point northEast = view.toMap(new Point(view.width(), 0));
        for (Outline outline : OUTLINES) {
            for (int shift = -360; shift <= 360; shift += 360) {
                boolean inSight = outline.northEast.x() + shift > southWest.x()
                        && outline.southWest.x() + shift < northEast.x()
                        && outline.northEast.y() > southWest.y()
                        && outline.southWest.y() < northEast.y();
                double[] pixels = inSight ? pixels(outline.places, shift, view) : new double[0];
                if (pixels.length >= 4 && outline.kind == Kind.BORDER) {
                    painter.polyline(pixels, 0.8, edge);
                } else if (pixels.length >= 8) {
                    painter.polygon(pixels, outline.kind == Kind.LAND ? palette.paper : sea);
                    painter.polyline(pixels, 0.6, edge);
                }
            }
        }
        painter.text(CREDIT, view.width() - 4, creditY - 7, 9, Painter.Anchor.END, palette.muted);
    }

    /** Leaves out a point that is too near the one before it, or lies beyond one edge together with both of its neighbours. */
    private static double[] pixels(double[] places, int shift, MapViewport view) {
        double[] kept = new double[places.length];
        int count = 0;
        for (int i = 0; i < places.length; i += 2) {
            Point at = view.toScreen(new Point(places[i] + shift, places[i + 1]));
            if (count >= 4
                    && (beyond(at.x(), at.y(), view)
                                    & beyond(kept[count - 2], kept[count - 1], view)
                                    & beyond(kept[count - 4], kept[count - 3], view))
                            != 0) {
                count -= 2;
            } else if (count > 0
                    && i + 2 < places.length
                    && Math.abs(at.x() - kept[count - 2]) + Math.abs(at.y() - kept[count - 1]) < MIN_STEP_PIXELS) {
                continue;
            }
            kept[count++] = at.x();
            kept[count++] = at.y();
        }
        return Arrays.copyOf(kept, count);
    }

    /** A bit for each edge that a pixel lies beyond. */
    private static int beyond(double x, double y, MapViewport view) {
        return (x < -2 ? 1 : 0) | (x > view.width() + 2 ? 2 : 0) | (y < -2 ? 4 : 0) | (y > view.height() + 2 ? 8 : 0);
    }

    private static List<Outline> read() {
        try (InputStream in = Objects.requireNonNull(Basemap.class.getResourceAsStream("basemap.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(Basemap::outline)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Outline outline(String line) {
        String[] words = line.split(" ", -1);
        Kind kind = Kind.valueOf(words[0].toUpperCase(Locale.ROOT));
        double[] places = new double[words.length + (kind == Kind.BORDER ? -1 : 1)];
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics up = new DoubleSummaryStatistics();
        int east = 0;
        int north = 0;
        for (int i = 0; i + 1 < words.length; i += 2) {
            east += Integer.parseInt(words[i + 1]);
            north += Integer.parseInt(words[i + 2]);
            places[i] = east / 100.0;
            places[i + 1] = MapLayout.northing(north / 100.0);
            across.accept(places[i]);
            up.accept(places[i + 1]);
        }
        if (kind != Kind.BORDER) {
            System.arraycopy(places, 0, places, places.length - 2, 2);
        }
        return new Outline(
                kind, places, new Point(across.getMin(), up.getMin()), new Point(across.getMax(), up.getMax()));
    }
}
