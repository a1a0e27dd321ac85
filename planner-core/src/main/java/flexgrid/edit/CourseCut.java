package flexgrid.edit;

import flexgrid.model.GeoPoint;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Topology;
import flexgrid.routing.GreatCircle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The course of a link on the map, parted at a share of its way.
 *
 * @param before the drawn route up to that point, from the link's {@code from} end
 * @param point a node at that point; it has no place if the link's ends have none
 */
record CourseCut(List<GeoPoint> before, Node point, List<GeoPoint> after) {
    static CourseCut of(Topology topology, Link link, double share) {
        Node from = node(topology, link.from());
        Node to = node(topology, link.to());
        Node point = Node.of("");
        if (from.x() != null && from.y() != null && to.x() != null && to.y() != null) {
            point = point.withPosition(between(from.x(), to.x(), share), between(from.y(), to.y(), share));
        }
        List<GeoPoint> drawn = new ArrayList<>(link.drawnRoute());
        if (from.lat() == null || from.lon() == null || to.lat() == null || to.lon() == null) {
            int cut = (int) Math.round(share * drawn.size());
            return new CourseCut(drawn.subList(0, cut), point, drawn.subList(cut, drawn.size()));
        }
        GeoPoint start = new GeoPoint(from.lat(), from.lon());
        GeoPoint end = new GeoPoint(to.lat(), to.lon());
        // A drawn route may run either way.
        if (!drawn.isEmpty()
                && km(start, drawn.get(0)) + km(end, drawn.get(drawn.size() - 1))
                        > km(end, drawn.get(0)) + km(start, drawn.get(drawn.size() - 1))) {
            Collections.reverse(drawn);
        }
        List<GeoPoint> course = new ArrayList<>(drawn);
        course.add(0, start);
        course.add(end);
        double[] steps = IntStream.rangeClosed(0, drawn.size())
                .mapToDouble(i -> km(course.get(i), course.get(i + 1)))
                .toArray();
        double left = share * Arrays.stream(steps).sum();
        int step = 0;
        while (step < drawn.size() && left > steps[step]) {
            left -= steps[step++];
        }
        double part = steps[step] > 0 ? left / steps[step] : 0;
        return new CourseCut(
                drawn.subList(0, step),
                point.withCoordinates(
                        between(course.get(step).lat(), course.get(step + 1).lat(), part),
                        between(course.get(step).lon(), course.get(step + 1).lon(), part)),
                drawn.subList(step, drawn.size()));
    }

    /** A site with no place of its own is put at the point. */
    Node placed(Node site) {
        return site.lat() != null || site.x() != null
                ? site
                : site.withCoordinates(point.lat(), point.lon()).withPosition(point.x(), point.y());
    }

    private static Node node(Topology topology, String id) {
        return topology.nodes().stream()
                .filter(node -> node.id().equals(id))
                .findFirst()
                .orElse(Node.of(id));
    }

    private static double km(GeoPoint one, GeoPoint other) {
        return GreatCircle.exactKm(Node.at("", one.lat(), one.lon()), Node.at("", other.lat(), other.lon()));
    }

    private static double between(double from, double to, double share) {
        return Math.rint(1e4 * (from + share * (to - from))) / 1e4;
    }
}
