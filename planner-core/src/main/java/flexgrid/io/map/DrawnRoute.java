package flexgrid.io.map;

import flexgrid.model.GeoPoint;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Thins a surveyed line to the points that a map needs. */
final class DrawnRoute {
    private static final int MAX_POINTS = 100;

    /** About 50 m. */
    private static final double TOLERANCE_DEGREES = 0.0005;

    /** A stretch of the line, and its point that lies farthest from the straight line between its ends. */
    private record Stretch(int first, int last, int farthest, double degrees) {}

    private DrawnRoute() {}

    /** The points between the two ends, by Douglas and Peucker's method with the greatest deviations first. */
    static List<GeoPoint> of(List<GeoPoint> drawn) {
        List<GeoPoint> line = new ArrayList<>();
        for (GeoPoint point : drawn) {
            // Across 180 degrees the longitudes run on.
            double before =
                    line.isEmpty() ? point.lon() : line.get(line.size() - 1).lon();
            line.add(new GeoPoint(point.lat(), before + DrawnLine.wrapped(point.lon() - before)));
        }
        BitSet kept = new BitSet();
        PriorityQueue<Stretch> open =
                new PriorityQueue<>(Comparator.comparingDouble(Stretch::degrees).reversed());
        open.add(stretch(line, 0, line.size() - 1));
        for (int count = 0; count < MAX_POINTS && open.element().degrees > TOLERANCE_DEGREES; count++) {
            Stretch worst = open.remove();
            kept.set(worst.farthest);
            open.add(stretch(line, worst.first, worst.farthest));
            open.add(stretch(line, worst.farthest, worst.last));
        }
        return kept.stream()
                .mapToObj(line::get)
                .map(point -> new GeoPoint(rounded(point.lat()), rounded(DrawnLine.wrapped(point.lon()))))
                .toList();
    }

    private static Stretch stretch(List<GeoPoint> line, int first, int last) {
        GeoPoint from = line.get(first);
        GeoPoint to = line.get(last);
        Stretch found = new Stretch(first, last, first, 0);
        for (int i = first + 1; i < last; i++) {
            double degrees = Line2D.ptSegDist(
                    from.lon(),
                    from.lat(),
                    to.lon(),
                    to.lat(),
                    line.get(i).lon(),
                    line.get(i).lat());
            found = degrees > found.degrees ? new Stretch(first, last, i, degrees) : found;
        }
        return found;
    }

    private static double rounded(double degrees) {
        return Math.round(degrees * 1e5) / 1e5;
    }
}
