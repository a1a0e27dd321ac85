package flexgrid.io.map;

import flexgrid.io.draft.Draft;
import flexgrid.io.table.Table;
import flexgrid.model.GeoPoint;
import flexgrid.model.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ends a drawn cable at the nodes that it names, in whichever direction it was drawn. */
final class NamedEnds {

    /** A named site may lie this share of a line's length from its end before the drawing is believed instead. */
    private static final double GREATEST_GAP = 0.1;

    private final Snapping snapping;
    private final Draft draft;

    NamedEnds(Snapping snapping, Draft draft) {
        this.snapping = snapping;
        this.draft = draft;
    }

    /**
     * Returns the cable as it runs from its start to its end. Where it names one node twice, or a name that several
     * sites have, its drawing decides.
     *
     * @param start empty if it names none
     * @param find gives the node that an id or a name stands for
     */
    Cable bind(
            Cable cable, String start, String end, Function<String, Optional<String>> find, Set<String> repeatedNames) {
        if (start.equals(end)) {
            return cable;
        }
        GeoPoint from = position(find.apply(start));
        GeoPoint to = position(find.apply(end));
        List<GeoPoint> ends = cable.lines().stream()
                .flatMap(line -> Stream.of(line.at(0), line.at(line.km())))
                .toList();
        int first = from == null && to == null ? 0 : nearest(ends, from, to, -1);
        int last = from == null && to == null ? ends.size() - 1 : nearest(ends, to, from, first);
        if (from != null && to != null) {
            int otherLast = nearest(ends, to, from, -1);
            int otherFirst = nearest(ends, from, to, otherLast);
            if (misfit(from, ends.get(otherFirst)) + misfit(to, ends.get(otherLast))
                    < misfit(from, ends.get(first)) + misfit(to, ends.get(last))) {
                first = otherFirst;
                last = otherLast;
            }
        }
        int turn = first % 2;
        Cable turned = turn == 0
                ? cable
                : cable.withLines(
                        cable.lines().stream().map(DrawnLine::reversed).toList());
        boolean startBound = bindEnd(turned, first ^ turn, start, find.apply(start), find.apply(end), repeatedNames);
        if (bindEnd(turned, last ^ turn, end, find.apply(end), find.apply(start), repeatedNames) && startBound) {
            snapping.keepWhole(turned.lines());
        }
        return turned;
    }

    /** The index counts the starts and the ends of the cable's lines. A name that no site has is that of a new node, unless a site lies there. */
    private boolean bindEnd(
            Cable cable,
            int index,
            String name,
            Optional<String> known,
            Optional<String> otherEnd,
            Set<String> repeatedNames) {
        if (name.isEmpty() || (known.isEmpty() && repeatedNames.contains(name))) {
            return false;
        }
        DrawnLine line = cable.lines().get(index / 2);
        double km = index % 2 == 0 ? 0 : line.km();
        GeoPoint at = line.at(km);
        Optional<String> near =
                known.isPresent() ? known : snapping.siteAt(at, draft.options().snapKm());
        if (known.isEmpty()) {
            draft.log()
                    .assume(
                            near.isPresent()
                                    ? "An end whose name no site has is at the nearest site"
                                    : "The lines' named ends are nodes",
                            name);
        }
        String node = asDrawn(near.orElseGet(() -> MapNetwork.addNode(name, at, draft)), at, cable, otherEnd);
        snapping.bind(line.cut(km), node);
        GeoPoint site = position(Optional.of(node));
        if (site != null && DrawnLine.km(site, at) > draft.options().snapKm()) {
            draft.log()
                    .warn(
                            "These lines end more than "
                                    + Table.text(draft.options().snapKm())
                                    + " km from the site that they name, so their links may be too short",
                            cable.label());
        }
        return true;
    }

    /** Published ids are often wrong. One that is far off would make a short cut across the map, so the site at the drawn end is taken. */
    private String asDrawn(String named, GeoPoint end, Cable cable, Optional<String> otherEnd) {
        GeoPoint site = position(Optional.of(named));
        double withinKm = Math.max(draft.options().snapKm(), GREATEST_GAP * cable.drawnKm());
        Optional<String> drawn = (site == null || DrawnLine.km(site, end) <= withinKm)
                ? Optional.empty()
                : snapping.siteAt(end, withinKm).filter(id -> !otherEnd.equals(Optional.of(id)));
        drawn.ifPresent(id -> draft.log()
                .warn(
                        "These lines are drawn to another site than they name, and end as drawn",
                        cable.label() + " (" + id + ", not " + named + ")"));
        return drawn.orElse(named);
    }

    /** By the root, one end that fits exactly counts for more than two that lie somewhat near. */
    private static double misfit(GeoPoint site, GeoPoint end) {
        return Math.sqrt(DrawnLine.km(site, end));
    }

    /** The end nearest to a site, or if that has no place, the farthest from the other site. */
    private static int nearest(List<GeoPoint> ends, @Nullable GeoPoint site, @Nullable GeoPoint other, int taken) {
        return IntStream.range(0, ends.size())
                .filter(i -> i != taken)
                .boxed()
                .min(Comparator.comparingDouble(i -> site == null
                        ? -DrawnLine.km(Objects.requireNonNull(other), ends.get(i))
                        : DrawnLine.km(site, ends.get(i))))
                .orElseThrow();
    }

    private @Nullable GeoPoint position(Optional<String> id) {
        Node node = id.map(draft.network().nodes()::get).orElse(null);
        return node == null || node.lat() == null || node.lon() == null ? null : new GeoPoint(node.lat(), node.lon());
    }
}
