package flexgrid.io.map;

import flexgrid.io.draft.Draft;
import flexgrid.io.table.Table;
import flexgrid.model.GeoPoint;
import flexgrid.model.Link;
import flexgrid.text.Remedy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes links of lines whose joints are known. Pieces that meet end to end are one link, and any other joint is a node. */
final class DrawnLinks {

    /** A shorter loop is a slip of the pen. */
    private static final double SHORTEST_LOOP_KM = 0.01;

    /** The tag with the names of a link's further lines. */
    private static final String PIECES = "also drawn as";

    /**
     * A line between two of its joints, in either direction.
     *
     * @param scale its stated length over its drawn one
     */
    private record Piece(Cable cable, DrawnLine line, double fromKm, double toKm, double scale) {
        Joint from() {
            return line.cut(fromKm).root();
        }

        Joint to() {
            return line.cut(toKm).root();
        }

        double km() {
            return Math.abs(toKm - fromKm) * scale;
        }

        Piece between(double newFromKm, double newToKm) {
            return new Piece(cable, line, newFromKm, newToKm, scale);
        }

        Piece reversed() {
            return between(toKm, fromKm);
        }
    }

    /** A link, the cable that it is named after, all that it is made of, and its length before rounding. */
    record Made(Cable cable, Link link, List<Cable> pieces, double km) {}

    private final Draft draft;
    private final boolean hasSites;
    private final Map<Joint, List<Piece>> leaving = new HashMap<>();
    private final Set<Map.Entry<DrawnLine, Double>> used = new HashSet<>();
    private final List<Made> links = new ArrayList<>();
    private int junctions;

    private DrawnLinks(Draft draft, boolean hasSites) {
        this.draft = draft;
        this.hasSites = hasSites;
    }

    /**
     * Adds the junctions to the draft, and returns the links, each with its cable's place as its id.
     *
     * @param hasSites whether there are sites to tell the nodes; if not, lines of different names meet at a node
     */
    static List<Made> of(List<Cable> cables, boolean hasSites, Draft draft) {
        DrawnLinks made = new DrawnLinks(draft, hasSites);
        List<Piece> pieces =
                cables.stream().flatMap(cable -> made.pieces(cable).stream()).toList();
        for (Piece piece : pieces) {
            made.leaving
                    .computeIfAbsent(piece.from(), joint -> new ArrayList<>())
                    .add(piece);
            made.leaving.computeIfAbsent(piece.to(), joint -> new ArrayList<>()).add(piece.reversed());
        }
        pieces.forEach(made::follow);
        return made.links;
    }

    private List<Piece> pieces(Cable cable) {
        double scale = cable.statedKm() == null ? 1 : cable.statedKm() / cable.drawnKm();
        List<Piece> pieces = new ArrayList<>();
        for (DrawnLine line : cable.lines()) {
            List<Double> places = List.copyOf(line.joints().keySet());
            for (int i = 1; i < places.size(); i++) {
                Piece piece = new Piece(cable, line, places.get(i - 1), places.get(i), scale);
                if (!piece.from().equals(piece.to()) || piece.km() > SHORTEST_LOOP_KM) {
                    pieces.add(piece);
                }
            }
        }
        if (pieces.isEmpty() && !cable.lines().isEmpty()) {
            draft.log().enter(cable.file());
            draft.log().leaveOut("Lines of under 10 m that end where they start", cable.label());
        }
        return pieces;
    }

    private void follow(Piece first) {
        if (!use(first)) {
            return;
        }
        Deque<Piece> chain = new ArrayDeque<>(List.of(first));
        for (Piece next = next(first); next != null && use(next); next = next(next)) {
            chain.addLast(next);
        }
        for (Piece next = next(first.reversed()); next != null && use(next); next = next(next)) {
            chain.addFirst(next.reversed());
        }
        draft.log().enter(first.cable().file());
        if (chain.getFirst().from().equals(chain.getLast().to())) {
            addLoop(chain);
        } else {
            add(List.copyOf(chain));
        }
    }

    private boolean use(Piece piece) {
        return used.add(Map.entry(piece.line(), Math.min(piece.fromKm(), piece.toKm())));
    }

    /** The piece that continues this one; null at a node, at a branch, and where the fibre changes. */
    private @Nullable Piece next(Piece piece) {
        List<Piece> there = leaving.getOrDefault(piece.to(), List.of());
        if (piece.to().node() != null || there.size() != 2) {
            return null;
        }
        Piece next = there.get(there.get(0).equals(piece.reversed()) ? 1 : 0);
        Cable one = piece.cable();
        Cable other = next.cable();
        boolean sameWay = (piece.fromKm() < piece.toKm()) == (next.fromKm() < next.toKm());
        return one.oneWay() == other.oneWay()
                        && (sameWay || !one.oneWay())
                        && one.fibre().equals(other.fibre())
                        && (hasSites || one.name().equals(other.name()))
                ? next
                : null;
    }

    /** No link ends where it starts, so a loop gets a node half way round. */
    private void addLoop(Deque<Piece> loop) {
        draft.log()
                .assume(
                        "A line that ends where it starts has a node half way round",
                        loop.getFirst().cable().label());
        double halfKm = loop.stream().mapToDouble(Piece::km).sum() / 2;
        List<Piece> out = new ArrayList<>();
        while (loop.size() > 1 && loop.getFirst().km() < halfKm) {
            halfKm -= loop.getFirst().km();
            out.add(loop.removeFirst());
        }
        Piece middle = loop.removeFirst();
        double km =
                middle.fromKm() + (middle.toKm() - middle.fromKm()) * Math.max(0, Math.min(1, halfKm / middle.km()));
        out.add(middle.between(middle.fromKm(), km));
        loop.addFirst(middle.between(km, middle.toKm()));
        add(out);
        add(List.copyOf(loop));
    }

    private void add(List<Piece> chain) {
        Piece first = chain.get(0);
        Piece last = chain.get(chain.size() - 1);
        Cable main = Collections.max(
                        chain,
                        Comparator.<Piece, Boolean>comparing(
                                        piece -> !piece.cable().name().isEmpty())
                                .thenComparingDouble(Piece::km))
                .cable();
        Set<String> risks = new LinkedHashSet<>();
        Map<String, Set<String>> tags = new HashMap<>();
        List<GeoPoint> points = new ArrayList<>();
        for (Piece piece : chain) {
            Cable cable = piece.cable();
            risks.addAll(cable.riskGroups());
            cable.tags()
                    .forEach((key, value) -> tags.computeIfAbsent(key, absent -> new LinkedHashSet<>())
                            .add(value));
            if (!cable.name().isEmpty() && !cable.name().equals(main.name())) {
                tags.computeIfAbsent(PIECES, absent -> new LinkedHashSet<>()).add(cable.name());
            }
            points.addAll(piece.line().between(piece.fromKm(), piece.toKm()));
        }
        double km = chain.stream().mapToDouble(Piece::km).sum();
        links.add(new Made(
                main,
                Link.of(
                                main.place(),
                                node(first.from(), points.get(0)),
                                node(last.to(), points.get(points.size() - 1)),
                                Math.max(1, Math.round(1000 * km)) / 1000.0)
                        .withRiskGroups(List.copyOf(risks))
                        .withTags(tags.entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, tag -> String.join("; ", tag.getValue()))))
                        .withDrawnRoute(DrawnRoute.of(points)),
                chain.stream().map(Piece::cable).toList(),
                km));
    }

    private String node(Joint joint, GeoPoint at) {
        String id = joint.node();
        if (id == null) {
            id = MapNetwork.addNode("Junction " + ++junctions, at, draft);
            joint.setNode(id);
            if (leaving.getOrDefault(joint, List.of()).size() == 1) {
                String topic = "Lines end at no site, and new nodes stand there. If they should reach a site more than "
                        + Table.text(draft.options().snapKm()) + " km away, raise that distance";
                draft.log().warn(topic, id);
                draft.log().offer(topic, Remedy.Setting.SNAP_KM);
            } else {
                draft.log()
                        .warn(
                                "Lines branch or meet at no site, and new nodes stand there, which are planned as ROADMs",
                                id);
            }
        }
        return id;
    }
}
