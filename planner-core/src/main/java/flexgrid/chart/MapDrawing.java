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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The network map as it lies on a surface: draws it, and finds what is at a pixel. */
public final class MapDrawing {
    private static final double PARALLEL_GAP = 8;
    private static final double TRUNK_GAP = 4;
    private static final double WIDEST_BUNDLE = 20;
    private static final double REACH = 6;
    private static final int MAX_NAMES = 250;
    private static final double LENGTH_TEXT = 9;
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

    /** A link as it is drawn, from one end to the other. */
    private record Trace(Link link, List<Point> points) {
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
                MapDrawing.stroke(painter, points.get(0), points.get(1), thickness, colour);
            } else {
                painter.polyline(
                        points.stream()
                                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                                .toArray(),
                        thickness,
                        colour);
            }
        }
    }

    /** A hut as it is drawn, with the mean length in pixels of its link's spans. */
    private record HutMark(Hut hut, Point at, double span) {}

    private record Box(double x, double y, double width, double height) {
        boolean overlaps(Box other) {
            return x < other.x + other.width
                    && other.x < x + width
                    && y < other.y + other.height
                    && other.y < y + height;
        }
    }

    private final MapViewport view;
    private final Map<String, Point> nodes = new LinkedHashMap<>();
    private final Set<String> switches;
    private final boolean geographic;
    private final boolean trunks;
    private final List<Trace> traces = new ArrayList<>();
    private final List<HutMark> huts = new ArrayList<>();
    private final double radius;

    public MapDrawing(Topology topology, MapLayout layout, MapViewport view) {
        this(topology, layout, view, false);
    }

    /** Links that stand for trunks are many and cross each other. They are drawn thin, and pale while others stand out. */
    public MapDrawing(Topology topology, MapLayout layout, MapViewport view, boolean trunks) {
        this.trunks = trunks;
        this.view = view;
        geographic = layout.geographic();
        switches = topology.nodes().stream()
                .filter(node -> node.siteSwitch() != null)
                .map(Node::id)
                .collect(Collectors.toSet());
        layout.places().forEach((id, place) -> nodes.put(id, view.toScreen(place)));
        radius = nodes.size() > 300 ? 2.5 : nodes.size() > 40 ? 4 : 5.5;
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
        traces.forEach(this::addHuts);
    }

    private void addHuts(Trace trace) {
        List<Hut> along = trace.length() < 2 * SPAN_FOR_HUTS ? List.of() : Hut.of(trace.link);
        double span = along.isEmpty() ? 0 : trace.length() / (along.size() + 1);
        if (span >= SPAN_FOR_HUTS) {
            double km = LineNetwork.given(trace.link, trace.link.from()).lengthKm();
            along.forEach(hut -> huts.add(new HutMark(hut, trace.at(trace.asDrawn(hut.km() / km)), span)));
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
                .filter(trace -> trace.link.equals(link))
                .mapToDouble(trace -> trace.asDrawn(trace.shareNearest(pixel)))
                .findFirst()
                .orElse(0.5);
    }

    public Optional<Point> pixelOf(String node) {
        return Optional.ofNullable(nodes.get(node));
    }

    public void draw(Painter painter, Palette palette, LinkShading shading, Emphasis emphasis) {
        painter.fill(0, 0, view.width(), view.height(), palette.paper);
        List<Legend.Entry> key = new ArrayList<>(
                shading.shares().isEmpty() ? List.of() : Legend.Entry.scale(shading.low(), shading.high()));
        if (!switches.isEmpty()) {
            key.add(new Legend.Entry("Switch", Legend.Swatch.SWITCH, palette.ink));
        }
        if (!huts.isEmpty()) {
            key.add(new Legend.Entry("Hut", Legend.Swatch.HUT, palette.ink));
        }
        Legend legend = new Legend(key);
        double bottom = view.height() - (key.isEmpty() ? 0 : legend.height(view.width()));
        if (geographic) {
            Basemap.draw(painter, palette, view, bottom);
        }
        // Where lines cross, those that stand out lie on top.
        traces.stream()
                .sorted(Comparator.comparing(trace -> emphasis.lights(trace.link)))
                .forEach(trace -> drawLink(painter, palette, trace, shading, emphasis));
        huts.stream().filter(mark -> inSight(mark.at)).forEach(mark -> drawHut(painter, palette, mark));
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
                    new Textures(painter, palette).cross(at.x(), at.y(), radius, palette.paper);
                }
            } else if (inSight(at) && switches.contains(id)) {
                new Textures(painter, palette)
                        .siteSwitch(at.x(), at.y(), radius + 1.5, selected ? palette.accent : palette.ink);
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

    private static void drawHut(Painter painter, Palette palette, HutMark mark) {
        double size = Math.min(4, 1.5 + mark.span / 12);
        drawHut(painter, mark.at, 1.3 * size, palette.paper);
        painter.describeNext(mark.hut::name);
        drawHut(painter, mark.at, size, palette.ink);
    }

    /** A small triangle, as amplifiers are drawn. */
    static void drawHut(Painter painter, Point at, double size, int colour) {
        double base = at.y() + 0.7 * size;
        painter.polygon(new double[] {at.x() - size, base, at.x() + size, base, at.x(), at.y() - 1.1 * size}, colour);
    }

    private void drawLink(Painter painter, Palette palette, Trace trace, LinkShading shading, Emphasis emphasis) {
        String id = trace.link.id();
        Double share = shading.shares().get(id);
        if (trunks && share != null && !emphasis.lights(trace.link)) {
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
                stroke(painter, trace.at((i + 0.2) / dashes), trace.at((i + 0.8) / dashes), thickness + 8, halo);
            }
        }
        if (share != null) {
            // The ends of the scale are too near to one theme's background or the other's to show without an edge.
            trace.stroke(painter, thickness + 1.2, palette.muted);
        }
        painter.describeNext(() -> id);
        trace.stroke(painter, thickness, share == null ? palette.muted : palette.scale(share));
    }

    private static void stroke(Painter painter, Point from, Point to, double thickness, int colour) {
        painter.line(from.x(), from.y(), to.x(), to.y(), thickness, colour);
    }

    /** Each name takes the side of its node that the fewest links cross. One that would cover another is left out. */
    private void drawLabels(Painter painter, Palette palette, Emphasis emphasis, double bottom) {
        List<String> named = nodes.keySet().stream()
                .filter(id -> inSight(Objects.requireNonNull(nodes.get(id))))
                .sorted(Comparator.comparing(id -> !emphasis.nodes().contains(id)))
                .toList();
        if (named.size() > MAX_NAMES) {
            return;
        }
        List<Box> taken = new ArrayList<>(List.of(
                new Box(0, bottom, view.width(), view.height()),
                new Box(0, -view.height(), view.width(), view.height())));
        named.stream().map(nodes::get).forEach(at -> taken.add(new Box(at.x() - 3, at.y() - 3, 6, 6)));
        for (String id : named) {
            int ink = emphasis.nodes().contains(id) ? palette.accent : palette.ink;
            drawName(painter, palette, id, Objects.requireNonNull(nodes.get(id)), Axes.TEXT, ink, taken);
        }
        huts.forEach(mark -> taken.add(new Box(mark.at.x() - 3, mark.at.y() - 3, 6, 6)));
        huts.stream()
                .filter(mark -> mark.span >= SPAN_FOR_HUT_NAMES && inSight(mark.at))
                .limit(MAX_NAMES)
                .forEach(mark ->
                        drawName(painter, palette, mark.hut.name(), mark.at, LENGTH_TEXT, palette.muted, taken));
        if (traces.size() <= MAX_NAMES) {
            traces.forEach(trace -> drawLength(painter, palette, trace, taken));
        }
    }

    private void drawName(
            Painter painter, Palette palette, String id, Point at, double size, int ink, List<Box> taken) {
        String name = Captions.shortened(id, size, 150);
        List<Trace> near =
                traces.stream().filter(trace -> trace.distanceTo(at) < 60).toList();
        sides(at, Captions.width(name, size)).stream()
                .filter(box -> box.x >= 0
                        && box.x + box.width <= view.width()
                        && taken.stream().noneMatch(box::overlaps))
                .min(Comparator.comparingLong(box -> crossings(box, near)))
                .ifPresent(box -> {
                    taken.add(box);
                    painter.fill(box.x, box.y, box.width, box.height, Palette.translucent(palette.paper, 0.6));
                    painter.text(name, box.x + box.width / 2, box.y + box.height / 2, size, Painter.Anchor.MIDDLE, ink);
                });
    }

    /** On the middle of a link, or beside it among huts, if the names and the other links leave room. */
    private void drawLength(Painter painter, Palette palette, Trace trace, List<Box> taken) {
        Double km = trace.link.lengthKm();
        if (km == null) {
            return;
        }
        String text = Captions.number(km, km < 10 ? 1 : 0) + " km";
        double width = Captions.width(text, LENGTH_TEXT);
        for (double share : new double[] {0.5, 0.3, 0.7}) {
            Point middle = trace.at(share);
            Box box = new Box(middle.x() - width / 2, middle.y() - LENGTH_TEXT / 2 - 1, width, LENGTH_TEXT + 2);
            if (trace.length() > 1.6 * width
                    && inSight(middle)
                    && taken.stream().noneMatch(box::overlaps)
                    && traces.stream()
                                    .filter(other -> other.distanceTo(middle) < LENGTH_TEXT)
                                    .count()
                            == 1) {
                taken.add(box);
                painter.fill(box.x, box.y, box.width, box.height, Palette.translucent(palette.paper, 0.85));
                painter.text(text, middle.x(), middle.y(), LENGTH_TEXT, Painter.Anchor.MIDDLE, palette.muted);
                return;
            }
            if (huts.isEmpty()) {
                return;
            }
        }
    }

    private List<Box> sides(Point at, double width) {
        double gap = radius + 3;
        double height = Axes.TEXT + 2;
        return List.of(
                new Box(at.x() + gap, at.y() - height / 2, width, height),
                new Box(at.x() - gap - width, at.y() - height / 2, width, height),
                new Box(at.x() - width / 2, at.y() - gap - height, width, height),
                new Box(at.x() - width / 2, at.y() + gap, width, height),
                new Box(at.x() + radius, at.y() - radius - height, width, height),
                new Box(at.x() - radius - width, at.y() + radius, width, height),
                new Box(at.x() + radius, at.y() + radius, width, height),
                new Box(at.x() - radius - width, at.y() - radius - height, width, height));
    }

    private static long crossings(Box box, List<Trace> near) {
        long count = 0;
        for (int along = 0; along <= box.width; along += 6) {
            Point probe = new Point(box.x + along, box.y + box.height / 2);
            for (Trace trace : near) {
                count += (long) Math.max(0, box.height - 3 - trace.distanceTo(probe));
            }
        }
        return count;
    }

    private boolean inSight(Point at) {
        return at.x() >= -radius
                && at.y() >= -radius
                && at.x() <= view.width() + radius
                && at.y() <= view.height() + radius;
    }
}
