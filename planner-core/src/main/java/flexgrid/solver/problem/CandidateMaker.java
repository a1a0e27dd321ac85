package flexgrid.solver.problem;

import flexgrid.limits.Limits;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.FixedChannels;
import flexgrid.optics.ModeSelector;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a request's candidates from its routes. Any number of threads may use one. */
public final class CandidateMaker {
    /** A stretch, and how it is lit. */
    record Piece(Stretch stretch, SegmentOption option) {}

    private record Key(Route route, boolean oneWay, boolean pinned) {}

    private final FibreIndex fibres;
    private final ModeSelector modes;
    private final Profits profits;
    private final Resources resources;
    private final int[] regenerators;
    private final int sites;
    private final ServiceLevels levels;
    private final boolean ownModes;
    private final boolean byCost;
    private final boolean contiguous;
    private final Map<Key, Stretch> stretches = new ConcurrentHashMap<>();

    /** No segment is wider than the most room. */
    public CandidateMaker(Scenario scenario, FibreIndex fibres, ModeSelector modes, int maxRoomSlots) {
        this.fibres = fibres;
        this.modes = modes;
        profits = new Profits(scenario, modes);
        resources = new Resources(scenario, fibres);
        regenerators = scenario.topology().nodes().stream()
                .mapToInt(Node::regenerators)
                .toArray();
        sites = (int)
                Arrays.stream(regenerators).filter(carriers -> carriers > 0).count();
        levels = new ServiceLevels(
                scenario, modes, profits, maxRoomSlots, resources.sites().parts());
        ownModes = scenario.hasOwnModes();
        byCost = scenario.objective() == Objective.MIN_COST;
        contiguous = scenario.contiguous();
    }

    boolean hasFixedGrids() {
        return !modes.fixedGrid().isEmpty();
    }

    Profits profits() {
        return profits;
    }

    /** Under min-cost, the scaled cost of one unit of {@link SegmentOption#equipment}. */
    public double costPerEquipment() {
        return 1 / profits.value(1.0);
    }

    Resources resources() {
        return resources;
    }

    /** The most carriers that a node regenerates; 0 if it is no site. */
    public int regenerators(int node) {
        return regenerators[node];
    }

    public ServiceLevels levels() {
        return levels;
    }

    /** Whether each segment of the request chooses its own mode. Otherwise the narrowest mode that its routes allow is the best. */
    public boolean choosesModes(Request request) {
        return ownModes && !request.pinned();
    }

    /** The most sites on a leg that its rules allow; {@link Integer#MAX_VALUE} for any number. */
    public int maxRegenerations(Request request) {
        return request.pinned() || hasSameFrequency(request) || sites == 0
                ? 0
                : Objects.requireNonNullElse(request.rules().maxRegenerators(), Integer.MAX_VALUE);
    }

    /** The same, for the candidates that are made. */
    public int madeRegenerations(Request request) {
        return Math.min(Math.min(maxRegenerations(request), sites), Limits.REGENERATIONS);
    }

    public static boolean hasSameFrequency(Request request) {
        return request.protection() != null && request.protection().sameFrequency();
    }

    public Routing routing(Request request, RoutePair routes) {
        int most = madeRegenerations(request);
        SplitRoute[] legs = routes.legs().stream()
                .map(route -> new SplitRoute(
                        route, node -> most > 0 && regenerators[node] > 0, part -> stretch(request, part)))
                .toArray(SplitRoute[]::new);
        boolean sameFrequency = hasSameFrequency(request);
        return new Routing(routes, legs, most, legs.length > 1 && (sameFrequency || !ownModes), sameFrequency);
    }

    private Stretch stretch(Request request, Route route) {
        return stretches.computeIfAbsent(
                new Key(route, request.oneWay(), request.pinned()), key -> newStretch(request, route));
    }

    /** A live channel lies where it lies, so no channels narrow its first slots. */
    private Stretch newStretch(Request request, Route route) {
        return new Stretch(
                route,
                fibres.along(route, request),
                resources.junctions().along(route, request),
                request.pinned() ? FixedChannels.NONE : modes.fixedGrid().along(route));
    }

    /** Each leg is one segment, and both have the same widths. */
    public Candidate transparent(Request request, RoutePair routes, WidthOptions widths) {
        List<Route> legs = routes.legs();
        return of(request, routes, legs, Collections.nCopies(legs.size(), byCost ? highest(widths) : widths));
    }

    /** A live channel on the segments that it lists, with the most that they all carry; none if one has no mode. */
    public List<Candidate> live(Request request, RoutePair routes) {
        List<Route> parts = new ArrayList<>();
        List<WidthOptions> widths = new ArrayList<>();
        for (int leg = 0; leg < routes.legs().size(); leg++) {
            int hop = 0;
            for (PinnedSegment segment : request.pinnedSegments(leg > 0)) {
                Route part =
                        routes.legs().get(leg).part(hop, hop + segment.route().size());
                hop += part.hops();
                parts.add(part);
                modes.options(segment.asRequest(request), new RoutePair(part, null)).stream()
                        .limit(1)
                        .forEach(widths::add);
            }
        }
        if (widths.size() < parts.size()) {
            return List.of();
        }
        List<WidthOptions> common = widths.get(0).inSlots() ? widths : ServiceLevels.inCommon(widths);
        return List.of(of(
                request,
                routes,
                parts,
                common.stream().map(CandidateMaker::highest).toList()));
    }

    private static WidthOptions highest(WidthOptions widths) {
        return widths.inSlots() ? widths : WidthOptions.of(List.of(widths.option(widths.maxLevel())));
    }

    /** With these segments, in the order of the legs. Each has every level of its mode that the others can carry too. */
    public Candidate of(Request request, RoutePair routes, List<Route> parts, List<WidthOptions> widths) {
        List<Stretch> lit = new ArrayList<>(parts.size());
        for (Route part : parts) {
            lit.add(newStretch(request, part));
        }
        return of(
                routes,
                lit,
                widths,
                hasSameFrequency(request) && !request.pinned(),
                request.pinned() && !request.toBuild());
    }

    Candidate of(Routing routing, List<Piece> pieces) {
        List<Stretch> parts = new ArrayList<>(pieces.size());
        List<WidthOptions> widths = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            parts.add(piece.stretch());
            widths.add(piece.option().widths());
        }
        return of(routing.routes, parts, widths, routing.sameFrequency, false);
    }

    private Candidate of(
            RoutePair routes, List<Stretch> parts, List<WidthOptions> anywhere, boolean sameFrequency, boolean live) {
        List<WidthOptions> own = hasFixedGrids() ? onChannels(parts, anywhere, sameFrequency) : anywhere;
        List<WidthOptions> widths = haveOneSetOfLevels(own) ? own : ServiceLevels.inCommon(own);
        CandidateSegment[] segments = new CandidateSegment[parts.size()];
        long cost = 0;
        for (int i = 0; i < segments.length; i++) {
            WidthOptions each = widths.get(i);
            segments[i] = parts.get(i).lit(each);
            cost += each.inSlots() ? 0 : profits.cost(each.option(each.maxLevel()));
        }
        if (sameFrequency) {
            Stretch working = parts.get(0);
            Stretch backup = parts.get(1);
            Stretch both = new Stretch(
                    working.route,
                    joined(working.fibres, backup.fibres),
                    joined(working.junctions, backup.junctions),
                    inCommon(parts));
            return new Candidate(routes, resources, cost, live, both.lit(widths.get(0)));
        }
        return new Candidate(routes, resources, cost, live, segments);
    }

    private List<WidthOptions> onChannels(List<Stretch> parts, List<WidthOptions> widths, boolean sameFrequency) {
        if (parts.stream().noneMatch(part -> part.channels.isFixed())) {
            return widths;
        }
        List<FixedChannels> all = parts.stream()
                .map(part -> sameFrequency ? inCommon(parts) : part.channels)
                .toList();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> widths.get(i).on(all.get(i), all, contiguous))
                .toList();
    }

    private FixedChannels inCommon(List<Stretch> parts) {
        return parts.stream().map(part -> part.channels).reduce(FixedChannels.NONE, modes.fixedGrid()::inCommon);
    }

    private static int[] joined(int[] one, int[] other) {
        return IntStream.concat(Arrays.stream(one), Arrays.stream(other)).toArray();
    }

    private static boolean haveOneSetOfLevels(List<WidthOptions> widths) {
        WidthOptions first = widths.get(0);
        for (WidthOptions other : widths) {
            if (other != first
                    && !first.inSlots()
                    && !(first.maxLevel() == 1 && other.maxLevel() == 1 && first.quantity(1) == other.quantity(1))) {
                return false;
            }
        }
        return true;
    }

    /** Every candidate on some routes that a best plan might need; null if there are more than so many. */
    @Nullable
    List<Candidate> all(Request request, Routing routing, int most) {
        List<Candidate> all = new ArrayList<>();
        if (Arrays.stream(routing.legs).anyMatch(leg -> leg.stops() - 2 > Limits.REGENERATIONS)) {
            return null;
        }
        for (ServiceLevel level : levels.of(request)) {
            List<List<Piece>> ways = new ArrayList<>();
            if (!new Listing(routing, level, ways, most).from(0, 0, 0)) {
                return null;
            }
            ways.stream()
                    .map(pieces -> of(routing, pieces))
                    .forEach(candidate -> CandidatePool.addIfNew(all, candidate));
        }
        return all.size() > most ? null : all;
    }

    /** Lists the ways to cut and light a routing at one level, depth first. */
    private final class Listing {
        private final Routing routing;
        private final ServiceLevel level;
        private final List<List<Piece>> ways;
        private final List<Piece> pieces = new ArrayList<>();
        private long stepsLeft;

        Listing(Routing routing, ServiceLevel level, List<List<Piece>> ways, int most) {
            this.routing = routing;
            this.level = level;
            this.ways = ways;
            stepsLeft = 8L * most;
        }

        /** Returns false once there are too many. */
        boolean from(int leg, int stop, int regenerations) {
            if (leg == routing.legs.length) {
                return ways.add(List.copyOf(pieces));
            }
            SplitRoute route = routing.legs[leg];
            int last = route.stops() - 1;
            boolean within = --stepsLeft >= 0;
            for (int next = last;
                    within && next >= (regenerations < routing.maxRegenerations ? stop + 1 : last);
                    next--) {
                for (SegmentOption option : options(leg, route.stretch(stop, next))) {
                    pieces.add(new Piece(route.stretch(stop, next), option));
                    within = within && (next == last ? from(leg + 1, 0, 0) : from(leg, next, regenerations + 1));
                    pieces.remove(pieces.size() - 1);
                }
            }
            return within;
        }

        private List<SegmentOption> options(int leg, Stretch stretch) {
            if (routing.oneMode && leg > 0) {
                return List.of(pieces.get(0).option());
            }
            List<SegmentOption> kept = new ArrayList<>();
            for (SegmentOption option : level.options()) {
                if (stretch.allows(option)
                        && (!routing.oneMode || routing.legs[1].whole().allows(option))
                        && (!levels.dropsWorseOptions()
                                || kept.stream().noneMatch(other -> other.isNoWorseThan(option)))) {
                    kept.removeIf(other -> levels.dropsWorseOptions() && option.isNoWorseThan(other));
                    kept.add(option);
                }
            }
            return kept;
        }
    }
}
