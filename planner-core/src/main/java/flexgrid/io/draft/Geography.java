package flexgrid.io.draft;

import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.routing.GreatCircle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells whether the positions in a file are degrees or places on a drawing. */
public final class Geography {

    /** Fibre is no shorter than the great circle, but lengths and coordinates are both rounded. */
    private static final double MIN_DETOUR = 0.7;

    private static final double GREATEST_DETOUR = 5;

    private Geography() {}

    /**
     * Settles what the x and y of these nodes are, for formats that hold degrees and drawing positions in the same
     * fields. They are longitude and latitude if the median link's length agrees with that, and nothing if all are
     * equal.
     */
    public static void settle(Draft draft, Collection<String> nodeIds) {
        Catalogue<Node> nodes = draft.network().nodes();
        Map<String, Node> onGlobe = new LinkedHashMap<>();
        Set<List<Double>> positions = new HashSet<>();
        boolean inRange = true;
        for (String id : nodeIds) {
            Node node = nodes.get(id);
            if (node.lat() == null && node.x() != null && node.y() != null) {
                onGlobe.put(id, node.withCoordinates(node.y(), node.x()).withPosition(null, null));
                positions.add(List.of(node.x(), node.y()));
                inRange &= Math.abs(node.x()) <= 180 && Math.abs(node.y()) <= 90;
            }
        }
        if (positions.size() <= 1) {
            onGlobe.forEach((id, node) ->
                    nodes.update(id, old -> old.withCoordinates(null, null).withPosition(null, null)));
        } else if (inRange && agree(onGlobe, draft.network().links().all())) {
            onGlobe.forEach((id, node) -> nodes.update(id, old -> node));
            draft.log().assume("Site positions are longitude and latitude, since the links' lengths agree with that.");
        } else {
            draft.log()
                    .assume("Site positions are schematic, since no lengths show them to be longitude and latitude.");
        }
    }

    private static boolean agree(Map<String, Node> nodes, Collection<Link> links) {
        List<Double> detours = new ArrayList<>();
        for (Link link : links) {
            Node from = nodes.get(link.from());
            Node to = nodes.get(link.to());
            Double km = from == null || to == null ? null : GreatCircle.km(from, to);
            if (km != null && link.lengthKm() != null) {
                detours.add(link.lengthKm() / km);
            }
        }
        Collections.sort(detours);
        double median = detours.isEmpty() ? 0 : detours.get(detours.size() / 2);
        return median >= MIN_DETOUR && median <= GREATEST_DETOUR;
    }
}
