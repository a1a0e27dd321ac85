package flexgrid.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes the names and lengths on a map. One that would cover an earlier one, or a mark, is left out. */
final class MapLabels {
    static final double SMALL_TEXT = 9;

    private record Box(double x, double y, double width, double height) {
        /** From the line of its text. */
        double distanceTo(Point point) {
            return point.distanceTo(new Point(x, y + height / 2), new Point(x + width, y + height / 2));
        }

        boolean overlaps(Box other) {
            return x < other.x + other.width
                    && other.x < x + width
                    && y < other.y + other.height
                    && other.y < y + height;
        }
    }

    private final Painter painter;
    private final Palette palette;
    private final MapViewport view;
    private final List<Trace> traces;
    private final double radius;
    private final List<Point> marks = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();

    /** Nothing is written below {@code bottom}, nor within {@code radius} of the point that it names. */
    MapLabels(Painter painter, Palette palette, MapViewport view, List<Trace> traces, double radius, double bottom) {
        this.painter = painter;
        this.palette = palette;
        this.view = view;
        this.traces = traces;
        this.radius = radius;
        taken.add(new Box(0, bottom, view.width(), view.height()));
        taken.add(new Box(0, -view.height(), view.width(), view.height()));
    }

    /** For a text that ends at the right edge, just above {@code bottom}. */
    void keepCornerClear(String text, double bottom) {
        double width = Captions.width(text, SMALL_TEXT) + 4;
        taken.add(new Box(view.width() - width, bottom - SMALL_TEXT - 3, width, SMALL_TEXT + 3));
    }

    void keepClear(Point mark) {
        marks.add(mark);
        taken.add(new Box(mark.x() - 3, mark.y() - 3, 6, 6));
    }

    /** On the side of a point that the fewest links cross, and if it can be, where it is nearer to no other mark. */
    void drawName(String id, Point at, double size, int ink) {
        String name = Captions.shortened(id, size, 150);
        List<Trace> near =
                traces.stream().filter(trace -> trace.distanceTo(at) < 60).toList();
        sides(at, Captions.width(name, size), size + 2).stream()
                .filter(box -> box.x >= 0
                        && box.x + box.width <= view.width()
                        && taken.stream().noneMatch(box::overlaps))
                .min(Comparator.comparing((Box box) -> marks.stream()
                                .anyMatch(mark -> box.distanceTo(mark) < box.distanceTo(at) + 1 && !mark.equals(at)))
                        .thenComparingLong(box -> crossings(box, near)))
                .ifPresent(box -> {
                    taken.add(box);
                    painter.fill(box.x, box.y, box.width, box.height, Palette.translucent(palette.paper, 0.6));
                    painter.text(name, box.x + box.width / 2, box.y + box.height / 2, size, Painter.Anchor.MIDDLE, ink);
                });
    }

    /** On the middle of a link, or beside it among huts, if the names and the other links leave room. */
    void drawLength(Trace trace, boolean amongHuts) {
        Double km = trace.link().lengthKm();
        if (km == null) {
            return;
        }
        String text = Captions.number(km, km < 10 ? 1 : 0) + " km";
        double width = Captions.width(text, SMALL_TEXT);
        for (double share : new double[] {0.5, 0.3, 0.7}) {
            Point middle = trace.at(share);
            Box box = new Box(middle.x() - width / 2, middle.y() - SMALL_TEXT / 2 - 1, width, SMALL_TEXT + 2);
            if (trace.length() > 1.6 * width
                    && view.shows(middle, radius)
                    && taken.stream().noneMatch(box::overlaps)
                    && traces.stream()
                                    .filter(other -> other.distanceTo(middle) < SMALL_TEXT)
                                    .count()
                            == 1) {
                taken.add(box);
                painter.fill(box.x, box.y, box.width, box.height, Palette.translucent(palette.paper, 0.85));
                painter.text(text, middle.x(), middle.y(), SMALL_TEXT, Painter.Anchor.MIDDLE, palette.muted);
                return;
            }
            if (!amongHuts) {
                return;
            }
        }
    }

    private List<Box> sides(Point at, double width, double height) {
        double gap = radius + 3;

        return List.of(
                new Box(at.x() + gap, at.y() - height / 2, width, height),
                new Box(at.x() - gap - width, at.y() - height / 2, width, height),
                new Box(at.x() - width / 2, at.y() - gap - height, width, height),
                new Box(at.x() - width / 2, at.y() + gap, width, height),
                new Box(at.x() + radius, at.y() - radius - height, width, height),
                new Box(at.x() - radius - width, at.y() + radius, width, height),
                new Box(at.x() + radius, at.y() + radius, width, height),
                new Box(at.x() - radius - width, at.y() - radius - height, width, height));
    }

    private static long crossings(Box box, List<Trace> near) {
        long count = 0;
        for (int along = 0; along <= box.width; along += 6) {
            Point probe = new Point(box.x + along, box.y + box.height / 2);
            for (Trace trace : near) {
                count += (long) Math.max(0, box.height - 3 - trace.distanceTo(probe));
            }
        }
        return count;
    }
}
