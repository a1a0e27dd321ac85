package flexgrid.edit;

import flexgrid.check.ScenarioChecker;
import flexgrid.limits.Limits;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RoadmType;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Topology;
import flexgrid.optics.LinkMargin;
import flexgrid.optics.Margins;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site that is put into a link. The two links that take its place keep its spans, its risk groups, its grid and its drawn
 * route, and whatever named it names both. Channels pass through the new ROADM on the frequencies that they had.
 */
public final class LinkSplit {
    private final Scenario before;
    private final Map<String, Link> links;
    private final Link whole;
    private final Link first;
    private final Link second;
    private final boolean sharesMeasuredLoss;
    private final Scenario after;

    /**
     * At a hut, its amplifiers become the site's preamplifiers.
     *
     * @param km from the link's {@code from} end; of no account if the link has no length
     * @param site a new node, which is put on the link's course if it has no place; or one that the scenario has
     * @throws InputException if the place is not between the ends, or a route cannot take the site
     */
    public LinkSplit(Scenario scenario, String linkId, double km, Node site) {
        before = scenario;
        links = scenario.topology().linksById();
        whole = HutEdits.link(scenario, linkId);
        if (site.id().equals(whole.from()) || site.id().equals(whole.to())) {
            throw new InputException("", site.id() + " is an end of " + linkId + " already. Choose another site.");
        }
        RowEdits rows = new RowEdits(scenario, whole);
        double lengthKm = rows.listed(true).lengthKm();
        List<Link> halves = List.of(whole, whole);
        List<LineCut> cuts = List.of();
        if (lengthKm > 0) {
            HutEdits.requireInside(rows, whole, km);
            cuts = LineCut.bothWays(rows, km);
            boolean plain = whole.forward() == null && whole.backward() == null && LineCut.hutNear(rows, km) == null;
            halves = plain
                    ? List.of(
                            whole.withLengthKm(LineCut.rounded(km)), whole.withLengthKm(LineCut.rounded(lengthKm - km)))
                    : List.of(
                            SpanEdits.withLines(whole, upTo(cuts.get(0)), onFrom(cuts.get(1)), false),
                            SpanEdits.withLines(whole, onFrom(cuts.get(0)), upTo(cuts.get(1)), false));
        }
        sharesMeasuredLoss = cuts.stream().anyMatch(LineCut::sharesMeasuredLoss);
        double share = lengthKm > 0 ? km / lengthKm : 0.5;
        CourseCut course = CourseCut.of(scenario.topology(), whole, share);
        Set<String> taken = new HashSet<>(links.keySet());
        first = half(halves.get(0), whole.from(), site.id(), "-a", taken)
                .withDrawnRoute(course.before())
                .withCutsPerYear(cuts(whole, share))
                .withCost(part(whole.cost(), share))
                .withLeasePerYear(part(whole.leasePerYear(), share));
        second = half(halves.get(1), site.id(), whole.to(), "-b", taken)
                .withDrawnRoute(course.after())
                .withCutsPerYear(cuts(whole, 1 - share))
                .withCost(whole.cost().subtract(first.cost()))
                .withLeasePerYear(whole.leasePerYear().subtract(first.leasePerYear()));
        after = split(course.placed(site));
    }

    private static @Nullable Double cuts(Link whole, double share) {
        return whole.cutsPerYear() == null ? null : Math.rint(whole.cutsPerYear() * share * 1e6) / 1e6;
    }

    /** To the decimals that the price has. */
    private static BigDecimal part(BigDecimal price, double share) {
        return price.multiply(BigDecimal.valueOf(share)).setScale(Math.max(0, price.scale()), RoundingMode.HALF_UP);
    }

    private static Line upTo(LineCut cut) {
        return cut.line()
                .withElements(LineCut.joined(cut.before(), cut.site(), cut.isAmplified() ? List.of() : atRoadm(cut)))
                .withGsnrDb(null);
    }

    private static Line onFrom(LineCut cut) {
        return cut.line()
                .withElements(LineCut.joined(atRoadm(cut), cut.after()))
                .withTarget(null)
                .withGsnrDb(null);
    }

    /** The design adds an amplifier at a ROADM by itself, but not one for each band. */
    private static List<LineElement> atRoadm(LineCut cut) {
        return cut.newAmplifier().otherBands().isEmpty() ? List.of() : List.of(cut.newAmplifier());
    }

    /** A link that is named after its ends passes that on. */
    private Link half(Link link, String from, String to, String suffix, Set<String> taken) {
        String id = whole.id().equals(whole.from() + "-" + whole.to()) ? from + "-" + to : whole.id() + suffix;
        String fitting = id.substring(0, Math.min(id.length(), Limits.ID_CHARACTERS - 4));
        return link.withEnds(from, to).withId(Names.take(fitting, Names.Suffix.HYPHEN, taken));
    }

    private Scenario split(Node site) {
        Topology topology = before.topology();
        List<Node> nodes = new ArrayList<>(topology.nodes());
        if (nodes.stream().noneMatch(node -> node.id().equals(site.id()))) {
            nodes.add(site);
        }
        List<RoadmType> types = before.lineSystem().usableRoadmTypes();
        if (types.get(0).terminal()) {
            // Channels must pass through it.
            types.stream()
                    .filter(type -> !type.terminal())
                    .findFirst()
                    .ifPresent(type -> nodes.replaceAll(node ->
                            node.id().equals(site.id()) && node.roadm() == null ? node.withRoadm(type.name()) : node));
        }
        Scenario split = before.withTopology(topology.withNodes(nodes)
                        .withLinks(topology.links().stream()
                                .flatMap(link -> link.equals(whole) ? Stream.of(first, second) : Stream.of(link))
                                .toList()))
                .withReserved(before.reserved().stream()
                        .map(area -> area.withLinks(replaced(area.links(), true)))
                        .toList())
                .withRequests(before.requests().stream().map(this::applyTo).toList());
        List<Fault> faults = ScenarioChecker.faults(split);
        if (!faults.isEmpty() && faults.size() > ScenarioChecker.faults(before).size()) {
            Set<Fault> known = new HashSet<>(ScenarioChecker.faults(before));
            throw new InputException(
                    faults.stream().filter(fault -> !known.contains(fault)).toList());
        }
        return split;
    }

    public Scenario scenario() {
        return after;
    }

    /** The links that take the place of the one, from its {@code from} end. */
    public List<Link> halves() {
        return List.of(first, second);
    }

    private List<String> replaced(List<String> ids, boolean forward) {
        return !ids.contains(whole.id())
                ? ids
                : ids.stream()
                        .flatMap(id -> !id.equals(whole.id())
                                ? Stream.of(id)
                                : forward ? Stream.of(first.id(), second.id()) : Stream.of(second.id(), first.id()))
                        .toList();
    }

    /** What becomes of any part of a route that starts at a node. */
    private UnaryOperator<List<String>> along(String from, List<String> route) {
        String at = from;
        for (String id : route.subList(0, Math.max(0, route.indexOf(whole.id())))) {
            Link link = links.get(id);
            at = link == null ? at : link.farEnd(at);
        }
        boolean forward = at.equals(whole.from());
        return part -> replaced(part, forward);
    }

    private Request applyTo(Request request) {
        UnaryOperator<List<String>> working = along(request.from(), routeOf(request.route(), request.segments()));
        Request routed = request.withRules(
                        request.rules().withAvoidLinks(replaced(request.rules().avoidLinks(), true)))
                .withRoute(working.apply(request.route()))
                .withSegments(pinned(request.segments(), working));
        Protection protection = request.protection();
        if (protection == null) {
            return routed;
        }
        UnaryOperator<List<String>> backup = along(request.from(), routeOf(protection.route(), protection.segments()));
        return routed.withProtection(protection
                .withRoute(backup.apply(protection.route()))
                .withSegments(pinned(protection.segments(), backup)));
    }

    private static List<String> routeOf(List<String> route, List<PinnedSegment> segments) {
        return segments.isEmpty()
                ? route
                : segments.stream().flatMap(segment -> segment.route().stream()).toList();
    }

    private static List<PinnedSegment> pinned(List<PinnedSegment> segments, UnaryOperator<List<String>> change) {
        return segments.stream()
                .map(segment -> segment.withRoute(change.apply(segment.route())))
                .toList();
    }

    /** Lightpaths of these requests over the two links. They keep the margins that they state. */
    public List<Lightpath> applyTo(List<Lightpath> lightpaths, Map<String, Request> requests) {
        return lightpaths.stream()
                .map(lightpath -> {
                    Request request = requests.get(lightpath.request());
                    Leg backup = lightpath.backup();
                    return request == null
                            ? lightpath
                            : lightpath
                                    .withWorking(applyTo(request, lightpath.working()))
                                    .withBackup(backup == null ? null : applyTo(request, backup));
                })
                .toList();
    }

    private Leg applyTo(Request request, Leg leg) {
        UnaryOperator<List<String>> change = along(request.from(), leg.route());
        List<Segment> segments = leg.segments().stream()
                .map(segment -> segment.withRoute(change.apply(segment.route())))
                .toList();
        return leg.withRoute(change.apply(leg.route())).withSegments(segments);
    }

    /** What the new ROADM does to the margins of some lightpaths of these requests, in a few sentences. */
    public String effect(List<Lightpath> lightpaths, List<Request> requests) {
        Scenario old = before.withRequests(requests);
        Map<String, Double> had = new HashMap<>();
        LinkMargin.on(old, lightpaths, whole.id()).forEach(margin -> had.put(margin.name(), margin.marginDb()));
        List<LinkMargin> now = LinkMargin.on(
                after.withRequests(requests.stream().map(this::applyTo).toList()),
                applyTo(lightpaths, old.requestsById()),
                first.id());
        String done = whole.id() + " became " + first.id() + " and " + second.id() + "."
                + (sharesMeasuredLoss ? " The measured loss of the span that was cut is shared out by length." : "")
                + (Stream.of(whole.forward(), whole.backward()).anyMatch(line -> line != null && line.gsnrDb() != null)
                        ? " The GSNR that was given for the whole link is cleared."
                        : "");
        if (now.isEmpty()) {
            return done;
        }
        DoubleSummaryStatistics changes = now.stream()
                .mapToDouble(margin -> margin.marginDb() - Objects.requireNonNull(had.get(margin.name())))
                .filter(Double::isFinite)
                .summaryStatistics();
        List<String> unknown = now.stream()
                .filter(margin -> Double.isNaN(margin.marginDb()))
                .map(LinkMargin::name)
                .toList();
        List<String> lost = now.stream()
                .filter(margin -> margin.marginDb() < 0 && Objects.requireNonNull(had.get(margin.name())) >= 0)
                .map(LinkMargin::name)
                .toList();
        return done
                + (changes.getCount() == 0
                        ? ""
                        : " The ROADM at " + first.to() + " changes " + Words.count(changes.getCount(), "margin")
                                + " by " + range(changes) + ".")
                + now.stream()
                        .filter(margin -> !Double.isNaN(margin.marginDb()))
                        .findFirst()
                        .map(least ->
                                " The least margin is " + Margins.text(least.marginDb()) + ", of " + least.name() + ".")
                        .orElse("")
                + (unknown.isEmpty() ? "" : " These have an unknown margin: " + Words.some(unknown) + ".")
                + (lost.isEmpty() ? "" : " These lose their margin: " + Words.some(lost) + ".");
    }

    private static String range(DoubleSummaryStatistics db) {
        String least = Words.db(db.getMin());
        String most = Words.db(db.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }
}
