package flexgrid.chart;

import java.util.List;
import java.util.stream.DoubleStream;

/** A place in a plane. */
public record Point(double x, double y) {

    public double distanceTo(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The distance to the nearest point between two others. */
    double distanceTo(Point from, Point to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = ((x - from.x) * dx + (y - from.y) * dy) / Math.max(1e-12, dx * dx + dy * dy);
        double share = Math.max(0, Math.min(1, along));
        return distanceTo(new Point(from.x + share * dx, from.y + share * dy));
    }

    /** As x and y in turn. */
    static double[] flat(List<Point> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                .toArray();
    }
}
