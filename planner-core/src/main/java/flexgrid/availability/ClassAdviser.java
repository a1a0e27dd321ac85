package flexgrid.availability;

import flexgrid.availability.Availability.Upgrade;
import flexgrid.availability.Exposure.Detour;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Disjointness;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import flexgrid.text.Words;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest class that meets a target. It keeps the paths that a class can keep, and takes the shortest routes for the
 * rest. It cannot know which restorations a new plan will let share, so it takes every cut for a rival of every other.
 */
final class ClassAdviser {
    private static final int DECIMALS = 5;

    /** The remedy is null if no class was found to meet the target. */
    record Verdict(@Nullable Upgrade remedy, String text) {}

    private final Causes causes;
    private final Downtime downtime;
    private final RouteFinder finder;
    private final BitSet everyCut = new BitSet();
    private final Map<List<Object>, Optional<List<BitSet>>> found = new HashMap<>();

    ClassAdviser(Causes causes, Downtime downtime) {
        this.causes = causes;
        this.downtime = downtime;
        finder = new RouteFinder(causes.network, causes.network.lengthWeights());
        everyCut.set(0, causes.cuts());
    }

    Verdict advise(Carriage now, double targetPercent) {
        Upgrade best = null;
        for (ServiceClass tried : ServiceClass.values()) {
            // Its own class is worth a try only if two new paths would part at a duct that both are in.
            boolean worthTrying =
                    tried.compareTo(now.serviceClass()) > 0 || (tried == now.serviceClass() && mayPart(now));
            Carriage then = worthTrying ? in(tried, now) : null;
            if (then != null) {
                Upgrade upgrade = new Upgrade(tried, downtime.share(then));
                if (Availability.meets(upgrade.shareDown(), targetPercent)) {
                    return new Verdict(
                            upgrade,
                            "The cheapest class that would meet its target is " + describe(upgrade)
                                    + ", if there is room on the shortest routes"
                                    + (tried.twoPaths() && causes.hasDucts() ? " that share no duct." : "."));
                }
                best = Double.isNaN(upgrade.shareDown()) || (best != null && best.shareDown() <= upgrade.shareDown())
                        ? best
                        : upgrade;
            }
        }
        if (best != null) {
            return new Verdict(null, "No class was found to meet its target. The best is " + describe(best) + ".");
        }
        return new Verdict(
                null,
                now.serviceClass() == ServiceClass.PROTECTED_AND_RESTORED
                        ? "It misses its target in the highest class. It needs shorter or more diverse routes, or quicker repairs."
                        : "No class was found to meet its target: no other route within its rules avoids every cut.");
    }

    private static String describe(Upgrade upgrade) {
        return upgrade.serviceClass().label() + ", with "
                + Words.number(Objects.requireNonNull(Availability.percent(upgrade.shareDown(), DECIMALS))) + "%";
    }

    /** Whether its two paths share a cut, and can be told not to without giving up a rule on sites. */
    private boolean mayPart(Carriage carriage) {
        Protection protection = carriage.request().protection();
        return protection != null
                && protection.disjoint() != Disjointness.NODE
                && carriage.paths().size() == 2
                && carriage.paths()
                        .get(0)
                        .causes()
                        .get(0, causes.cuts())
                        .intersects(carriage.paths().get(1).causes());
    }

    /** Null if the routes that the class needs were not found. Each path has the transceivers that the working one has. */
    private @Nullable Carriage in(ServiceClass wanted, Carriage now) {
        Request request = now.request();
        Protection protection = wanted.twoPaths() ? Protection.of(Disjointness.RISK_GROUP) : null;
        List<Exposure> paths = now.paths();
        if (wanted.twoPaths() && (paths.size() == 1 || mayPart(now))) {
            double transceivers = paths.get(0).ownWeight();
            paths = routes(request.withProtection(protection)).orElse(List.of()).stream()
                    .map(route -> new Exposure(route, transceivers, Map.of()))
                    .toList();
        }
        if (wanted.restored()) {
            List<Exposure> both = paths;
            paths = IntStream.range(0, both.size())
                    .mapToObj(i -> restored(
                            request,
                            both.get(i),
                            both.size() == 1 ? new BitSet() : both.get(1 - i).causes()))
                    .toList();
        }
        Carriage then = new Carriage(
                request.withProtection(protection).withRestoration(wanted.restored()),
                now.service(),
                now.gbps(),
                paths);
        boolean outlivesEveryCut = !paths.isEmpty()
                && paths.get(0).causes().get(0, causes.cuts()).stream()
                        .allMatch(cut -> then.paths().stream().anyMatch(path -> path.survives(cut)));
        return outlivesEveryCut ? then : null;
    }

    /** A detour keeps off the other path's links if it can, as the planner's does. */
    private Exposure restored(Request request, Exposure path, BitSet otherPath) {
        Request free = request.withProtection(null)
                .withRoute(List.of())
                .withRules(request.rules().withVia(List.of()));
        Request apart = avoiding(free, otherPath.stream().takeWhile(cause -> cause < causes.network.links()));
        Map<Integer, Detour> detours = new HashMap<>();
        path.causes().get(0, causes.cuts()).stream()
                .forEach(cut -> routes(avoiding(apart, IntStream.of(causes.links(cut))))
                        .or(() -> routes(avoiding(free, IntStream.of(causes.links(cut)))))
                        .ifPresent(route -> detours.put(cut, new Detour(route.get(0), path.ownWeight(), everyCut))));
        return new Exposure(path.causes(), path.ownWeight(), detours);
    }

    private Request avoiding(Request request, IntStream links) {
        return RequestEdits.alsoAvoiding(
                request, links.mapToObj(causes.network::linkId).toList());
    }

    /** The causes on the shortest route or pair that a request may take. */
    private Optional<List<BitSet>> routes(Request request) {
        return found.computeIfAbsent(
                List.of(request.from(), request.to(), request.route(), request.rules(), request.protection() == null),
                absent -> finder.find(RouteQuery.of(causes.network, request), RouteLimit.NONE, 1).routes().stream()
                        .findFirst()
                        .map(RoutePair::legs)
                        .map(legs ->
                                legs.stream().map(leg -> causesOf(request, leg)).toList()));
    }

    private BitSet causesOf(Request request, Route route) {
        BitSet all = new BitSet();
        causes.addSegment(all, request.from(), route.linkIds(), request.to());
        return all;
    }
}
