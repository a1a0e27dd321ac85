package flexgrid.io.map;

import flexgrid.model.GeoPoint;
import flexgrid.model.Node;
import flexgrid.routing.GreatCircle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One unbroken line of a map, and the joints along it. A place on it is given in km from its start. Between two points
 * it runs as a map draws it, straight in degrees and the shorter way round the globe, and is as long as the great circle.
 */
final class DrawnLine {

    /** Where the line stays within some distance of a point, and where it comes closest. */
    record Pass(DrawnLine line, double fromKm, double toKm, double closestKm, double apartKm) {
        NavigableMap<Double, Joint> joints() {
            return line.joints.subMap(fromKm, true, toKm, true);
        }

        Pass followedBy(Pass next) {
            Pass closer = next.apartKm < apartKm ? next : this;
            return new Pass(line, fromKm, next.toKm, closer.closestKm, closer.apartKm);
        }
    }

    private final List<GeoPoint> points;
    private final double[] along;
    private final NavigableMap<Double, Joint> joints = new TreeMap<>();

    DrawnLine(List<GeoPoint> points) {
        this.points = points;
        along = new double[points.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + km(points.get(i - 1), points.get(i));
        }
        joints.put(0.0, new Joint(1));
        joints.put(km(), new Joint(1));
    }

    static double km(GeoPoint one, GeoPoint other) {
        return GreatCircle.exactKm(Node.at("", one.lat(), one.lon()), Node.at("", other.lat(), other.lon()));
    }

    double km() {
        return along[along.length - 1];
    }

    int segments() {
        return along.length - 1;
    }

    DrawnLine reversed() {
        List<GeoPoint> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return new DrawnLine(reversed);
    }

    NavigableMap<Double, Joint> joints() {
        return Collections.unmodifiableNavigableMap(joints);
    }

    /** The joint at this place, which is made if there is none. */
    Joint cut(double km) {
        return joints.computeIfAbsent(km, absent -> new Joint(2));
    }

    GeoPoint at(double km) {
        int found = Arrays.binarySearch(along, km);
        if (found >= 0) {
            return points.get(found);
        }
        int i = -found - 2;
        double share = (km - along[i]) / (along[i + 1] - along[i]);
        GeoPoint from = points.get(i);
        return new GeoPoint(
                from.lat() + share * (points.get(i + 1).lat() - from.lat()), wrapped(from.lon() + share * eastward(i)));
    }

    /** The points from one place to another, which may lie before it. */
    List<GeoPoint> between(double fromKm, double toKm) {
        List<GeoPoint> inner = new ArrayList<>(List.of(at(Math.min(fromKm, toKm))));
        int first = Math.abs(Arrays.binarySearch(along, Math.min(fromKm, toKm)) + 1);
        for (int i = first; i < along.length && along[i] < Math.max(fromKm, toKm); i++) {
            inner.add(points.get(i));
        }
        inner.add(at(Math.max(fromKm, toKm)));
        if (fromKm > toKm) {
            Collections.reverse(inner);
        }
        return inner;
    }

    BoxTree.Box box(int segment) {
        double lon = wrapped(points.get(segment).lon());
        return BoxTree.Box.of(lon, points.get(segment).lat())
                .with(BoxTree.Box.of(
                        lon + eastward(segment), points.get(segment + 1).lat()));
    }

    /** How one segment passes a point, measured on a flat map around that point; null if it stays farther away. */
    @Nullable
    Pass pass(int segment, GeoPoint centre, double withinKm) {
        GeoPoint from = points.get(segment);
        double kmEast = BoxTree.KM_IN_A_DEGREE * Math.cos(Math.toRadians(centre.lat()));
        double x = wrapped(from.lon() - centre.lon()) * kmEast;
        double y = (from.lat() - centre.lat()) * BoxTree.KM_IN_A_DEGREE;
        double dx = eastward(segment) * kmEast;
        double dy = (points.get(segment + 1).lat() - from.lat()) * BoxTree.KM_IN_A_DEGREE;
        double squared = dx * dx + dy * dy;
        double foot = squared == 0 ? 0 : -(x * dx + y * dy) / squared;
        double closest = Math.max(0, Math.min(1, foot));
        double apart = length(x + closest * dx, y + closest * dy);
        if (apart > withinKm) {
            return null;
        }
        double across = length(x + foot * dx, y + foot * dy);
        double reach = squared == 0 ? 1 : Math.sqrt(Math.max(0, withinKm * withinKm - across * across) / squared);
        return new Pass(
                this,
                place(segment, Math.min(closest, foot - reach)),
                place(segment, Math.max(closest, foot + reach)),
                place(segment, closest),
                apart);
    }

    private double place(int segment, double share) {
        return Math.min(
                along[segment + 1],
                share >= 1
                        ? along[segment + 1]
                        : along[segment] + Math.max(0, share) * (along[segment + 1] - along[segment]));
    }

    private double eastward(int segment) {
        return wrapped(points.get(segment + 1).lon() - points.get(segment).lon());
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** From -180 to 180. */
    static double wrapped(double degrees) {
        return degrees - 360 * Math.rint(degrees / 360);
    }
}
