package flexgrid.chart;

import flexgrid.model.Link;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A link as it is drawn, from one end to the other. */
record Trace(Link link, List<Point> points) {
    double length() {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distanceTo(points.get(i)))
                .sum();
    }

    /** The point that lies a share of the way along. */
    Point at(double share) {
        double left = share * length();
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double step = from.distanceTo(to);
            if (left < step) {
                return new Point(
                        from.x() + left / step * (to.x() - from.x()), from.y() + left / step * (to.y() - from.y()));
            }
            left -= step;
        }
        return points.get(points.size() - 1);
    }

    /** A share of the way from the link's {@code from} end as one of the way that it is drawn, and the reverse. */
    double asDrawn(double share) {
        return MapLayout.pairOf(link).get(0).equals(link.from()) ? share : 1 - share;
    }

    /** The share of the way at which it comes nearest to a pixel. */
    double shareNearest(Point pixel) {
        int steps = 1000;
        return IntStream.rangeClosed(0, steps)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                step -> at((double) step / steps).distanceTo(pixel)))
                        .orElseThrow()
                / (double) steps;
    }

    double distanceTo(Point pixel) {
        double least = Double.MAX_VALUE;
        for (int i = 1; i < points.size(); i++) {
            least = Math.min(least, pixel.distanceTo(points.get(i - 1), points.get(i)));
        }
        return least;
    }

    void stroke(Painter painter, double thickness, int colour) {
        if (points.size() == 2) {
            painter.line(
                    points.get(0).x(),
                    points.get(0).y(),
                    points.get(1).x(),
                    points.get(1).y(),
                    thickness,
                    colour);
        } else {
            painter.polyline(Point.flat(points), thickness, colour);
        }
    }
}
