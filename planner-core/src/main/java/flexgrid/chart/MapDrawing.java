package flexgrid.chart;

import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Topology;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The network map as it lies on a surface: draws it, and finds what is at a pixel. */
public final class MapDrawing {
    private static final double PARALLEL_GAP = 8;
    private static final double TRUNK_GAP = 4;
    private static final double WIDEST_BUNDLE = 20;
    private static final double REACH = 6;
    private static final int MAX_NAMES = 250;
    /** Where the middling link has fewer pixels, marks and names are small, and huts and lengths are left out. */
    private static final double ROOMY_LINK = 45;
    /** A link's huts are drawn once each span has this many pixels, and named once it has the second figure. */
    private static final double SPAN_FOR_HUTS = 9;

    private static final double SPAN_FOR_HUT_NAMES = 90;

    /** What stands out: nodes, links, the links of backup routes, which are dashed, and the nodes that regenerate, which are square. */
    public record Emphasis(Set<String> nodes, Set<String> links, Set<String> backupLinks, Set<String> regenerators) {
        public static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), Set.of(), Set.of());

        boolean lights(Link link) {
            return links.contains(link.id()) || backupLinks.contains(link.id());
        }
    }

    /** A hut as it is drawn, with the mean length in pixels of its link's spans. */
    private record HutMark(Hut hut, boolean designed, Point at, double span) {}

    private final MapViewport view;
    private final Map<String, Point> nodes = new LinkedHashMap<>();
    private final Set<String> switches;
    private final boolean geographic;
    private final boolean trunks;
    private final List<Trace> traces = new ArrayList<>();
    private final List<HutMark> huts = new ArrayList<>();
    private final List<RiskTie> ties;
    private final boolean crowded;
    private final double radius;

    public MapDrawing(Topology topology, MapLayout layout, MapViewport view) {
        this(topology, layout, view, List.of(), false);
    }

    /**
     * Lays the map out.
     *
     * @param designedHuts see {@link DesignedHuts}
     * @param trunks whether the links stand for trunks, which are many and cross each other. They are drawn thin, and pale while others stand out.
     */
    public MapDrawing(Topology topology, MapLayout layout, MapViewport view, List<Hut> designedHuts, boolean trunks) {
        this.trunks = trunks;
        this.view = view;
        geographic = layout.geographic();
        switches = topology.nodes().stream()
                .filter(node -> node.siteSwitch() != null)
                .map(Node::id)
                .collect(Collectors.toSet());
        layout.places().forEach((id, place) -> nodes.put(id, view.toScreen(place)));

        Map<List<String>, List<Link>> bundles = new LinkedHashMap<>();
        topology.links()
                .forEach(link -> bundles.computeIfAbsent(MapLayout.pairOf(link), ends -> new ArrayList<>())
                        .add(link));
        bundles.forEach((ends, links) -> {
            Point from = nodes.get(ends.get(0));
            Point to = nodes.get(ends.get(1));
            if (from != null && to != null) {
                addSideBySide(links, from, to);
            }
        });
        crowded = traces.stream()
                        .mapToDouble(Trace::length)
                        .sorted()
                        .skip(traces.size() / 2)
                        .findFirst()
                        .orElse(ROOMY_LINK)
                < ROOMY_LINK;
        radius = nodes.size() > 300 ? 2.5 : crowded || nodes.size() > 40 ? 4 : 5.5;
        ties = RiskTie.among(traces);
        if (!crowded) {
            Map<String, List<Hut>> designed = designedHuts.stream().collect(Collectors.groupingBy(Hut::link));
            traces.forEach(
                    trace -> addHuts(trace, designed.getOrDefault(trace.link().id(), List.of())));
        }
    }

    private void addHuts(Trace trace, List<Hut> designed) {
        Link link = trace.link();
        List<Hut> along =
                Stream.concat(Hut.of(link).stream(), designed.stream()).toList();
        double span = trace.length() / (along.size() + 1);
        if (!along.isEmpty() && span >= SPAN_FOR_HUTS) {
            double km = LineNetwork.given(link, link.from()).lengthKm();
            along.forEach(hut ->
                    huts.add(new HutMark(hut, designed.contains(hut), trace.at(trace.asDrawn(hut.km() / km)), span)));
        }
    }

    private void addSideBySide(List<Link> links, Point from, Point to) {
        double gap = trunks ? Math.min(TRUNK_GAP, WIDEST_BUNDLE / links.size()) : PARALLEL_GAP;
        for (int i = 0; i < links.size(); i++) {
            double offset = (i - (links.size() - 1) / 2.0) * gap / Math.max(1e-9, from.distanceTo(to));
            double dx = (from.y() - to.y()) * offset;
            double dy = (to.x() - from.x()) * offset;
            traces.add(new Trace(
                    links.get(i),
                    course(links.get(i), from, to).stream()
                            .map(point -> new Point(point.x() + dx, point.y() + dy))
                            .toList()));
        }
    }

    /** The drawn route may run either way, so it is joined to the ends by the shorter lines. */
    private List<Point> course(Link link, Point from, Point to) {
        List<Point> points = new ArrayList<>();
        if (geographic && !link.drawnRoute().isEmpty()) {
            link.drawnRoute()
                    .forEach(point ->
                            points.add(view.toScreen(new Point(point.lon(), MapLayout.northing(point.lat())))));
            Point first = points.get(0);
            Point last = points.get(points.size() - 1);
            if (from.distanceTo(first) + to.distanceTo(last) > from.distanceTo(last) + to.distanceTo(first)) {
                Collections.reverse(points);
            }
        }
        points.add(0, from);
        points.add(to);
        return points;
    }

    public Optional<String> nodeAt(Point pixel) {
        return nodes.entrySet().stream()
                .filter(node -> node.getValue().distanceTo(pixel) <= radius + REACH)
                .min(Comparator.comparingDouble(node -> node.getValue().distanceTo(pixel)))
                .map(Map.Entry::getKey);
    }

    public Optional<Link> linkAt(Point pixel) {
        return traces.stream()
                .filter(trace -> trace.distanceTo(pixel) <= REACH)
                .min(Comparator.comparingDouble(trace -> trace.distanceTo(pixel)))
                .map(Trace::link);
    }

    public Optional<Hut> hutAt(Point pixel) {
        return huts.stream()
                .filter(mark -> mark.at.distanceTo(pixel) <= Math.min(REACH, mark.span / 3))
                .min(Comparator.comparingDouble(mark -> mark.at.distanceTo(pixel)))
                .map(HutMark::hut);
    }

    /** How far along a link its point nearest to a pixel lies, from 0 at its {@code from} end to 1. */
    public double shareAlong(Link link, Point pixel) {
        return traces.stream()
                .filter(trace -> trace.link().equals(link))
                .mapToDouble(trace -> trace.asDrawn(trace.shareNearest(pixel)))
                .findFirst()
                .orElse(0.5);
    }

    public Optional<Point> pixelOf(String node) {
        return Optional.ofNullable(nodes.get(node));
    }

    public void draw(Painter painter, Palette palette, LinkShading shading, Emphasis emphasis) {
        painter.fill(0, 0, view.width(), view.height(), palette.paper);
        List<Legend.Entry> key = key(palette, shading);
        Textures textures = new Textures(painter, palette);
        Legend legend = new Legend(key);
        double bottom = view.height() - (key.isEmpty() ? 0 : legend.height(view.width()));
        if (geographic) {
            Basemap.draw(painter, palette, view, bottom);
        }
        // Where lines cross, those that stand out lie on top.
        traces.stream()
                .sorted(Comparator.comparing(trace -> emphasis.lights(trace.link())))
                .forEach(trace -> drawLink(painter, palette, trace, shading, emphasis));
        ties.forEach(tie -> textures.riskGroup(tie.points()));
        huts.stream().filter(mark -> inSight(mark.at)).forEach(mark -> {
            painter.describeNext(mark.hut::name);
            textures.hut(mark.at, Math.min(4, 1.5 + mark.span / 12), mark.designed);
        });
        nodes.forEach((id, at) -> {
            boolean selected = emphasis.nodes().contains(id);
            if (selected) {
                painter.disc(at.x(), at.y(), radius + 5, Palette.translucent(palette.accent, 0.35));
            }
            if (inSight(at) && emphasis.regenerators().contains(id)) {
                painter.fill(at.x() - radius - 2, at.y() - radius - 2, 2 * radius + 4, 2 * radius + 4, palette.paper);
                painter.fill(
                        at.x() - radius - 1,
                        at.y() - radius - 1,
                        2 * radius + 2,
                        2 * radius + 2,
                        selected ? palette.accent : palette.ink);
                if (switches.contains(id)) {
                    textures.cross(at.x(), at.y(), radius, palette.paper);
                }
            } else if (inSight(at) && switches.contains(id)) {
                textures.siteSwitch(at.x(), at.y(), radius + 1.5, selected ? palette.accent : palette.ink);
            } else if (inSight(at)) {
                painter.disc(at.x(), at.y(), radius, selected ? palette.accent : palette.ink);
                painter.disc(at.x(), at.y(), radius - 1.8, palette.paper);
            }
        });
        drawLabels(painter, palette, emphasis, bottom);
        if (!key.isEmpty()) {
            painter.fill(0, bottom, view.width(), view.height() - bottom, Palette.translucent(palette.paper, 0.85));
            legend.draw(painter, palette, bottom, view.width());
        }
    }

    private List<Legend.Entry> key(Palette palette, LinkShading shading) {
        List<Legend.Entry> key = new ArrayList<>(
                shading.shares().isEmpty() ? List.of() : Legend.Entry.scale(shading.low(), shading.high()));
        if (!ties.isEmpty()) {
            key.add(new Legend.Entry("Risk group", Legend.Swatch.RISK_GROUP, Palette.RISK));
        }
        if (!switches.isEmpty()) {
            key.add(new Legend.Entry("Switch", Legend.Swatch.SWITCH, palette.ink));
        }
        if (huts.stream().anyMatch(mark -> !mark.designed)) {
            key.add(new Legend.Entry("Hut", Legend.Swatch.HUT, palette.ink));
        }
        if (huts.stream().anyMatch(HutMark::designed)) {
            key.add(new Legend.Entry("Designed hut", Legend.Swatch.DESIGNED_HUT, palette.ink));
        }
        return key;
    }

    private void drawLink(Painter painter, Palette palette, Trace trace, LinkShading shading, Emphasis emphasis) {
        String id = trace.link().id();
        Double share = shading.shares().get(id);
        if (trunks && share != null && !emphasis.lights(trace.link())) {
            double opacity = emphasis.links().isEmpty() ? 1 : 0.25;
            trace.stroke(painter, 1.9, Palette.translucent(palette.muted, 0.5 * opacity));
            trace.stroke(painter, 1.3, Palette.translucent(palette.scale(share), opacity));
            return;
        }
        double thickness = (share == null ? 2 : 2 + 2.5 * share) * radius / 5.5;
        int halo = Palette.translucent(palette.accent, 0.45);
        if (emphasis.links().contains(id)) {
            trace.stroke(painter, thickness + 8, halo);
        } else if (emphasis.backupLinks().contains(id)) {
            int dashes = (int) Math.max(1, Math.min(200, trace.length() / 12));
            for (int i = 0; i < dashes; i++) {
                new Trace(trace.link(), List.of(trace.at((i + 0.2) / dashes), trace.at((i + 0.8) / dashes)))
                        .stroke(painter, thickness + 8, halo);
            }
        }
        if (share != null) {
            // The low end of the scale is too near to the background to show without an edge.
            trace.stroke(
                    painter,
                    thickness + 1.2,
                    Palette.mix(palette.muted, palette.paper, palette == Palette.DARK ? 0.6 : 0));
        }
        painter.describeNext(() -> id);
        trace.stroke(painter, thickness, share == null ? palette.muted : palette.scale(share));
    }

    private void drawLabels(Painter painter, Palette palette, Emphasis emphasis, double bottom) {
        List<Map.Entry<String, Point>> named = nodes.entrySet().stream()
                .filter(node -> inSight(node.getValue()))
                .sorted(Comparator.comparing(node -> !emphasis.nodes().contains(node.getKey())))
                .toList();
        if (named.size() > MAX_NAMES) {
            return;
        }
        MapLabels labels = new MapLabels(painter, palette, view, traces, radius, bottom);
        if (geographic) {
            labels.keepCornerClear(Basemap.CREDIT, bottom);
        }
        named.forEach(node -> labels.keepClear(node.getValue()));
        named.forEach(node -> labels.drawName(
                node.getKey(),
                node.getValue(),
                crowded ? MapLabels.SMALL_TEXT : Axes.TEXT,
                emphasis.nodes().contains(node.getKey()) ? palette.accent : palette.ink));
        huts.stream().map(HutMark::at).filter(this::inSight).forEach(labels::keepClear);
        ties.forEach(tie -> tie.points().forEach(labels::keepClear));
        if (!crowded) {
            ties.stream()
                    .filter(tie -> inSight(tie.middle()))
                    .forEach(tie -> labels.drawName(tie.group(), tie.middle(), MapLabels.SMALL_TEXT, Palette.RISK));
        }
        huts.stream()
                .filter(mark -> mark.span >= SPAN_FOR_HUT_NAMES && inSight(mark.at))
                .limit(MAX_NAMES)
                .forEach(mark -> labels.drawName(mark.hut.name(), mark.at, MapLabels.SMALL_TEXT, palette.muted));
        if (!crowded && traces.size() <= MAX_NAMES) {
            traces.forEach(trace -> labels.drawLength(trace, !huts.isEmpty()));
        }
    }

    private boolean inSight(Point at) {
        return view.shows(at, radius);
    }
}
