package flexgrid.io.map;

import flexgrid.io.map.DrawnLine.Pass;
import flexgrid.io.table.Table;
import flexgrid.model.GeoPoint;
import flexgrid.model.Node;
import flexgrid.text.LocatedFault;
import flexgrid.text.Remedy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * Finds where drawn lines meet one another and the sites, and puts joints there. Lines that only cross are not joined.
 *
 * <p>Near a site, lines that are already joined to one another reach it once, where they come closest. So no short
 * piece becomes a loop, and no length is lost.
 */
final class Snapping {

    /** Lines that come this close touch. */
    static final double TOUCHING_KM = 0.001;

    /** As close as lines are drawn by hand. */
    private static final double ROUGHLY_KM = 0.05;

    /** A joint is taken in place of a new cut unless it lies this many times as far away. */
    private static final int PREFERENCE = 4;

    private static final int SEGMENTS_IN_A_BOX = 8;

    /** How many distances may be worked out. */
    private static final long MAX_STEPS = 100_000_000;

    private record Site(String id, GeoPoint at, BoxTree.Box box) {}

    /** Some segments of a line. The order is that of the lines, and along each. */
    private record Stretch(int order, DrawnLine line, int first, int end, BoxTree.Box box) {}

    /** A place on a line, and its distance from what is to be joined to it. */
    private record Landing(DrawnLine line, double km, double apartKm) {}

    private final double snapKm;
    private final List<Site> sites = new ArrayList<>();
    private final BoxTree<Site> siteTree;
    private final Map<String, Joint> siteJoints = new HashMap<>();
    private final Set<DrawnLine> named = new HashSet<>();
    private BoxTree<Stretch> stretches = new BoxTree<>(List.of(), Stretch::box);
    private long steps;

    Snapping(Collection<Node> nodes, double snapKm) {
        this.snapKm = snapKm;
        for (Node node : nodes) {
            if (node.lat() != null && node.lon() != null) {
                sites.add(new Site(
                        node.id(),
                        new GeoPoint(node.lat(), node.lon()),
                        BoxTree.Box.of(DrawnLine.wrapped(node.lon()), node.lat())));
            }
        }
        siteTree = new BoxTree<>(sites, Site::box);
    }

    /** Ends a line at the node that it names. */
    void bind(Joint end, String node) {
        siteJoints.computeIfAbsent(node, absent -> end).join(end);
        end.setNode(node);
    }

    /** Notes lines whose file says which two nodes they join. They are split only at sites that no other line reaches. */
    void keepWhole(List<DrawnLine> lines) {
        named.addAll(lines);
    }

    /** Makes all joints, and tells of each line whose end lay some way from the line that it was joined to. */
    void join(List<DrawnLine> lines, Consumer<DrawnLine> bridged) {
        index(lines);
        Map<GeoPoint, Joint> ends = new HashMap<>();
        forEachEnd(lines, (line, km) -> {
            Joint end = line.cut(km);
            if (end.node() == null) {
                Joint earlier = ends.putIfAbsent(line.at(km), end);
                if (earlier == null) {
                    joinTouching(end, line.at(km), false);
                } else {
                    earlier.join(end);
                }
            }
        });
        // Two pieces that meet on a third line only cross it, or share its trench.
        forEachEnd(lines, (line, km) -> {
            if (line.cut(km).isLoose()) {
                joinTouching(line.cut(km), line.at(km), true);
            }
        });
        sites.forEach(site -> reach(site, line -> !named.contains(line)));
        sites.stream().filter(site -> !siteJoints.containsKey(site.id())).forEach(site -> reach(site, line -> true));
        forEachEnd(lines, (line, km) -> {
            if (line.cut(km).isLoose() && bridge(line.cut(km), line.at(km)) > ROUGHLY_KM) {
                bridged.accept(line);
            }
        });
    }

    private static void forEachEnd(List<DrawnLine> lines, BiConsumer<DrawnLine, Double> action) {
        for (DrawnLine line : lines) {
            action.accept(line, 0.0);
            action.accept(line, line.km());
        }
    }

    private void index(List<DrawnLine> lines) {
        List<Stretch> all = new ArrayList<>();
        for (DrawnLine line : lines) {
            for (int first = 0; first < line.segments(); first += SEGMENTS_IN_A_BOX) {
                int end = Math.min(line.segments(), first + SEGMENTS_IN_A_BOX);
                all.add(new Stretch(
                        all.size(),
                        line,
                        first,
                        end,
                        IntStream.range(first, end)
                                .mapToObj(line::box)
                                .reduce(BoxTree.Box::with)
                                .orElseThrow()));
            }
        }
        stretches = new BoxTree<>(all, Stretch::box);
    }

    /** Joins an end to the joints that it touches, and if it may cut, to the lines too. */
    private void joinTouching(Joint end, GeoPoint at, boolean mayCut) {
        for (Pass pass : passes(at, TOUCHING_KM)) {
            if (pass.joints().values().stream().noneMatch(joint -> joint.root().equals(end.root()))) {
                pass.joints().keySet().stream()
                        .min(Comparator.comparingDouble(km -> Math.abs(km - pass.closestKm())))
                        .or(() -> mayCut ? Optional.of(pass.closestKm()) : Optional.empty())
                        .ifPresent(km -> end.join(pass.line().cut(km)));
            }
        }
    }

    /** A line reaches a site at a place that no other site is nearer to. */
    private void reach(Site site, Predicate<DrawnLine> mayBeSplit) {
        BiPredicate<DrawnLine, Double> isFree = (line, km) -> {
            Joint joint = line.joints().get(km);
            GeoPoint at = line.at(km);
            return (joint == null || joint.node() == null)
                    && siteAt(at, DrawnLine.km(at, site.at()) + TOUCHING_KM).equals(Optional.of(site.id()));
        };
        List<Pass> passes = passes(site.at(), snapKm).stream()
                .filter(pass -> mayBeSplit.test(pass.line()))
                .toList();
        for (List<Pass> group : joinedGroups(passes, siteJoints.get(site.id()))) {
            landing(group, site.at(), isFree)
                    .ifPresent(found -> bind(found.line().cut(found.km()), site.id()));
        }
    }

    /** Joins a loose end to the nearest other line, and returns the gap; 0 if there is none within reach. */
    private double bridge(Joint end, GeoPoint at) {
        Optional<Landing> nearest = joinedGroups(passes(at, snapKm), end).stream()
                .flatMap(group -> landing(group, at, (line, km) -> !named.contains(line)).stream())
                .min(Comparator.comparingDouble(Landing::apartKm));
        nearest.ifPresent(found -> end.join(found.line().cut(found.km())));
        return nearest.map(Landing::apartKm).orElse(0.0);
    }

    /** Where a group comes closest, or a joint next to that place. A line that overshoots thus leaves no stub. */
    private static Optional<Landing> landing(List<Pass> group, GeoPoint centre, BiPredicate<DrawnLine, Double> isFree) {
        Pass closest = Collections.min(group, Comparator.comparingDouble(Pass::apartKm));
        DrawnLine line = closest.line();
        Stream<Landing> beside = Stream.of(
                        closest.joints().floorKey(closest.closestKm()),
                        closest.joints().ceilingKey(closest.closestKm()))
                .filter(Objects::nonNull)
                .map(km -> new Landing(line, km, DrawnLine.km(line.at(km), centre)))
                .filter(joint -> line.cut(joint.km()).isLoose()
                        || joint.apartKm() <= Math.max(ROUGHLY_KM, PREFERENCE * closest.apartKm()))
                .sorted(Comparator.comparingDouble(Landing::apartKm));
        Stream<Landing> looseEnds = group.stream()
                .flatMap(pass -> pass.joints().entrySet().stream()
                        .filter(joint -> joint.getValue().isLoose())
                        .map(joint -> new Landing(
                                pass.line(),
                                joint.getKey(),
                                DrawnLine.km(pass.line().at(joint.getKey()), centre))));
        return Stream.of(beside, Stream.of(new Landing(line, closest.closestKm(), closest.apartKm())), looseEnds)
                .flatMap(landings -> landings)
                .filter(landing -> isFree.test(landing.line(), landing.km()))
                .findFirst();
    }

    /** The passes in groups that share joints, less the group of this joint. */
    private Collection<List<Pass>> joinedGroups(List<Pass> passes, @Nullable Joint own) {
        UnionFind<Integer> groups =
                new UnionFind<>(IntStream.rangeClosed(-1, passes.size()).boxed().collect(Collectors.toSet()));
        Map<Joint, Integer> holders = new HashMap<>();
        if (own != null) {
            holders.put(own.root(), -1);
        }
        for (int i = 0; i < passes.size(); i++) {
            for (Joint joint : passes.get(i).joints().values()) {
                count(SEGMENTS_IN_A_BOX);
                groups.union(i, Objects.requireNonNullElse(holders.putIfAbsent(joint.root(), i), i));
            }
        }
        Map<Integer, List<Pass>> others = new LinkedHashMap<>();
        IntStream.range(0, passes.size())
                .filter(i -> !groups.inSameSet(i, -1))
                .forEach(i -> others.computeIfAbsent(groups.find(i), absent -> new ArrayList<>())
                        .add(passes.get(i)));
        return others.values();
    }

    private List<Pass> passes(GeoPoint centre, double withinKm) {
        List<Stretch> near = stretches.near(centre, withinKm);
        count((long) SEGMENTS_IN_A_BOX * near.size());
        near.sort(Comparator.comparingInt(Stretch::order));
        List<Pass> passes = new ArrayList<>();
        for (Stretch stretch : near) {
            for (int segment = stretch.first(); segment < stretch.end(); segment++) {
                Pass pass = stretch.line().pass(segment, centre, withinKm);
                Pass last = passes.isEmpty() ? null : passes.get(passes.size() - 1);
                if (pass != null && last != null && last.line().equals(pass.line()) && last.toKm() >= pass.fromKm()) {
                    passes.set(passes.size() - 1, last.followedBy(pass));
                } else if (pass != null) {
                    passes.add(pass);
                }
            }
        }
        return passes;
    }

    /** The nearest site within this distance. */
    Optional<String> siteAt(GeoPoint point, double withinKm) {
        List<Site> near = siteTree.near(point, withinKm);
        count(near.size());
        return near.stream()
                .map(site -> Map.entry(site.id(), DrawnLine.km(site.at(), point)))
                .filter(site -> site.getValue() <= withinKm)
                .min(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }

    private void count(long more) {
        steps += more;
        if (steps > MAX_STEPS) {
            throw LocatedFault.question(
                    "So many lines and sites lie within " + Table.text(snapKm)
                            + " km of one another that joining them takes more than " + MAX_STEPS
                            + " comparisons, which is the limit. Lower that distance, or import a part of the map.",
                    Remedy.Setting.SNAP_KM);
        }
    }
}
