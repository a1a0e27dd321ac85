package flexgrid.io.map;

import flexgrid.model.GeoPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Finds the things near a point: a tree of boxes in degrees, each halved across its longer side. */
final class BoxTree<T> {

    static final double KM_IN_A_DEGREE = 111.195;

    private static final int LEAF = 8;

    /** Its longitudes may lie beyond 180 degrees. */
    record Box(double west, double south, double east, double north) {
        static Box of(double lon, double lat) {
            return new Box(lon, lat, lon, lat);
        }

        Box with(Box other) {
            return new Box(
                    Math.min(west, other.west),
                    Math.min(south, other.south),
                    Math.max(east, other.east),
                    Math.max(north, other.north));
        }

        boolean meets(Box other) {
            if (south > other.north || north < other.south) {
                return false;
            }
            for (int turn = -360; turn <= 360; turn += 360) {
                if (west <= other.east + turn && east >= other.west + turn) {
                    return true;
                }
            }
            return false;
        }
    }

    private final Function<T, Box> boxes;
    private final Box box;
    private final List<T> items;
    private final List<BoxTree<T>> halves;

    BoxTree(List<T> all, Function<T, Box> boxes) {
        this.boxes = boxes;
        box = all.stream().map(boxes).reduce(Box::with).orElse(Box.of(0, 0));
        if (all.size() <= LEAF) {
            items = List.copyOf(all);
            halves = List.of();
            return;
        }
        boolean wide = box.east - box.west > box.north - box.south;
        List<T> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparing(
                boxes, Comparator.comparingDouble(each -> wide ? each.west + each.east : each.south + each.north)));
        int half = sorted.size() / 2;
        items = List.of();
        halves = List.of(
                new BoxTree<>(sorted.subList(0, half), boxes),
                new BoxTree<>(sorted.subList(half, sorted.size()), boxes));
    }

    /** All that lie within this distance, and some that lie a little farther. */
    List<T> near(GeoPoint centre, double km) {
        double north = 1.01 * km / KM_IN_A_DEGREE;
        double east = Math.min(180, north / Math.cos(Math.toRadians(Math.min(90, Math.abs(centre.lat()) + north))));
        double lon = Math.IEEEremainder(centre.lon(), 360);
        List<T> found = new ArrayList<>();
        collect(new Box(lon - east, centre.lat() - north, lon + east, centre.lat() + north), found);
        return found;
    }

    private void collect(Box wanted, List<T> found) {
        if (box.meets(wanted)) {
            for (T item : items) {
                if (boxes.apply(item).meets(wanted)) {
                    found.add(item);
                }
            }
            halves.forEach(half -> half.collect(wanted, found));
        }
    }
}
