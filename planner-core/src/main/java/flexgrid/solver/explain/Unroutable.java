package flexgrid.solver.explain;

import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Protection;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.optics.FixedChannels;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Verdict;
import flexgrid.routing.Arcs;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteSearchResult;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains a request that has no candidate. */
final class Unroutable {
    static final Reason NO_TIME =
            new Reason(Reason.Cause.OTHER, null, "There was no time to find it a route. Plan for longer.");

    static final Reason NO_TIME_TO_EXPLAIN = new Reason(
            Reason.Cause.OTHER,
            null,
            "No usable route was found, and there was no time to say why. Plan for longer, or plan it alone.");

    private final Problem problem;
    private final RouteFinder finder;

    private final SiteAdvice advice;
    private @Nullable EmptyNetwork empty;

    Unroutable(Problem problem, SiteAdvice advice) {
        this.advice = advice;
        this.problem = problem;
        finder = new RouteFinder(problem.network(), problem.network().lengthWeights());
    }

    private EmptyNetwork empty() {
        if (empty == null) {
            empty = new EmptyNetwork(problem, finder);
        }
        return empty;
    }

    /** A way to serve the request, whatever the spectrum holds; null if {@link #reason} applies. */
    @Nullable
    Candidate inEmptyNetwork(int r) {
        Request request = problem.request(r);
        if (!request.pinned()) {
            return empty().candidate(r);
        }
        RouteLimit limit = request.hasSegments()
                ? RouteLimit.NONE
                : RouteLimit.metres(problem.modes().maxReachMetres(request));
        return finder.find(problem.pool().query(r), limit, Tuning.Routes.FIRST).routes().stream()
                .flatMap(routes -> problem.pool().inEmptyBand(r, routes).stream())
                .findFirst()
                .orElse(null);
    }

    Reason reason(int r) {
        Request request = problem.request(r);
        String ends = request.from() + " to " + request.to();
        RouteSearchResult<RoutePair> single =
                finder.find(problem.pool().query(r).unprotected(), RouteLimit.NONE, 1);
        if (single.routes().isEmpty()) {
            return new Reason(
                    Reason.Cause.NO_ROUTE,
                    null,
                    rules(request.rules()).isEmpty()
                            ? "No route: no links join " + ends + "."
                            : "No route from " + ends + (single.complete() ? " obeys" : " was found that obeys")
                                    + " its rules: " + rules(request.rules()) + ".");
        }
        RouteSearchResult<RoutePair> both = finder.find(problem.pool().query(r), RouteLimit.NONE, 1);
        Protection protection = request.protection();
        if (protection != null && both.routes().isEmpty()) {
            return new Reason(
                    Reason.Cause.NOT_DISJOINT,
                    null,
                    "No pair of " + protection.disjoint().id() + "-disjoint routes from " + ends
                            + (problem.complete(r) ? " exists" : " was found")
                            + (rules(request.rules()).isEmpty()
                                    ? "."
                                    : " within its rules: " + rules(request.rules()) + "."));
        }
        RoutePair shortest = both.routes().get(0);
        return request.pinned() ? ofPin(r, shortest) : firstBrokenRule(r, shortest);
    }

    private Reason ofPin(int r, RoutePair shortest) {
        if (shortest.metres() > problem.modes().maxReachMetres(problem.request(r))) {
            return tooFar(r, shortest, true);
        }
        return fixedLinks(shortest)
                .findFirst()
                .map(
                        link -> new Reason(
                                Reason.Cause.FIXED_GRID,
                                link.id(),
                                "Fixed grid: " + gridOf(link)
                                        + ", and no route was found that carries it in its pin. Correct the pin, or give it a route."))
                .orElse(new Reason(
                        Reason.Cause.TOO_WIDE,
                        null,
                        "Too wide: no mode that reaches " + Phrases.km(shortest.metres())
                                + " carries its rate within its pin."));
    }

    /** The cause is the first rule under which no route is left. */
    private Reason firstBrokenRule(int r, RoutePair shortest) {
        RoutePair last = shortest;
        for (EmptyNetwork.Rule rule : EmptyNetwork.Rule.values()) {
            RouteSearchResult<RoutePair> found = empty().routes(r, rule);
            if (found.routes().isEmpty()) {
                boolean proved = found.complete();
                return switch (rule) {
                    case REACH -> tooFar(r, shortest, proved);
                    case MARGIN -> lackOfMargin(r, proved);
                    case BAND -> tooWide(r);
                    case TUNING ->
                        new Reason(
                                Reason.Cause.TOO_WIDE,
                                null,
                                "No mode that its route allows can tune the carriers that it needs, side by side, within the band's "
                                        + Phrases.slots(problem.slots())
                                        + ". Check the modes' tuning ranges and grids, or split the request.");
                    case FIXED_GRID -> offGrid(r, last, proved);
                    case REGENERATORS ->
                        new Reason(
                                Reason.Cause.REGENERATORS,
                                null,
                                "Too few regenerators: "
                                        + noRoute(proved, "has sites with one for each of its carriers")
                                        + siteAdvice(r));
                    case REGENERATIONS ->
                        new Reason(
                                Reason.Cause.REGENERATORS,
                                null,
                                "Too many regenerations: a leg is regenerated at most " + Limits.REGENERATIONS
                                        + " times, and " + noRoute(proved, "needs so few")
                                        + " Split the request at a site on its way.");
                };
            }
            last = found.routes().get(0);
        }
        return noChannel(last);
    }

    /** Such as "no route has it." or "no route was found that has it." */
    private static String noRoute(boolean proved, String predicate) {
        return "no route " + (proved ? "" : "was found that ") + predicate + ".";
    }

    Reason tooFar(int r, RoutePair shortest, boolean proved) {
        Request request = problem.request(r);
        String mode = ((Demand.Rate) request.demand()).mode();
        return new Reason(
                Reason.Cause.TOO_FAR,
                null,
                "Too far for " + (mode == null ? "every mode" : "mode " + mode) + ": its shortest "
                        + (request.protection() == null ? "route" : "backup") + " is " + Phrases.km(shortest.metres())
                        + ", and the reach is at most "
                        + Phrases.km(problem.modes().maxReachMetres(request)) + "."
                        + (proved ? "" : " No other route that would do was found.") + siteAdvice(r));
    }

    private Reason tooWide(int r) {
        Request request = problem.request(r);
        List<Mode> permitted = problem.modes().permitted(request);
        boolean anyFits = permitted.stream().anyMatch(mode -> empty().obeys(request, mode, EmptyNetwork.Rule.BAND));
        boolean carrierFits = permitted.isEmpty()
                || permitted.stream()
                        .anyMatch(mode -> problem.scenario().grid().slotsFor(mode.widthMHz()) <= problem.slots());
        return new Reason(
                Reason.Cause.TOO_WIDE,
                null,
                "Too wide: " + (anyFits ? "in the modes that work on its routes, " : "")
                        + "it needs more than the band's " + Phrases.slots(problem.slots())
                        + (carrierFits ? ". Split the request." : ". Widen the band, or add a narrower mode."));
    }

    /** The routes obey every rule before that of the fixed grid. */
    private Reason offGrid(int r, RoutePair routes, boolean proved) {
        Request request = problem.request(r);
        Link link = Collections.max(
                fixedLinks(routes).toList(), Comparator.comparingLong(each -> barredModes(request, each)));
        boolean crossable =
                problem.modes().minSlots(request.withEnds(link.from(), link.to()), List.of(List.of(link))) > 0;
        return new Reason(
                Reason.Cause.FIXED_GRID,
                link.id(),
                "Fixed grid: " + gridOf(link) + ". "
                        + (crossable
                                ? "The modes whose carriers suit it do not work along the whole route"
                                : whyBarred(request, link))
                        + ", and " + noRoute(proved, "keeps off such links"));
    }

    /** How many of the request's choices a link bars. */
    private long barredModes(Request request, Link link) {
        Route hop = problem.network()
                .along(new int[] {Arcs.forward(problem.network().link(link.id()))});
        return problem.modes().reaches(request).stream()
                .filter(reach -> !reach.limit().permits(hop))
                .count();
    }

    private String whyBarred(Request request, Link link) {
        Grid grid = problem.scenario().grid();
        int channelSlots = Objects.requireNonNull(link.gridMHz()) / grid.slotMHz();
        FixedChannels channels = problem.modes().fixedGrid().along(List.of(link.id()));
        List<Integer> widths = request.demand() instanceof Demand.Width
                ? List.of(problem.modes().minSlots(request, List.of()))
                : problem.modes().permitted(request).stream()
                        .filter(mode -> mode.reachMetres() >= link.lengthMetres())
                        .map(mode -> grid.slotsFor(mode.widthMHz()))
                        .sorted()
                        .toList();
        if (widths.isEmpty() || widths.get(0) > channelSlots) {
            return "Its carriers are wider than that";
        }
        if (channels.open().isEmpty()) {
            return "None of them lies in the band, clear of reserved spectrum";
        }
        if (widths.stream().noneMatch(slots -> channels.suits(slots, 1))) {
            return "A carrier of " + Phrases.slots(widths.get(0)) + " cannot be centred on a channel in slots of "
                    + grid.widthGHz(1).toPlainString() + " GHz from this band's edge";
        }
        return "Its carriers do not work there, or do not fill whole channels side by side";
    }

    /** Each link by itself allows the request, so it is where they meet that no channel is left. */
    private Reason noChannel(RoutePair routes) {
        return fixedLinks(routes)
                .findFirst()
                .map(
                        link -> new Reason(
                                Reason.Cause.FIXED_GRID,
                                link.id(),
                                "Fixed grid: " + gridOf(link)
                                        + ". Along the shortest route that would do, no channel lies in the band, clear of reserved spectrum, where its carriers can be tuned."))
                .orElse(new Reason(
                        Reason.Cause.OTHER,
                        null,
                        "No sites and modes were found that carry it. Plan for longer, or give it a route."));
    }

    private Stream<Link> fixedLinks(RoutePair routes) {
        return routes.legs().stream()
                .flatMapToInt(leg -> Arrays.stream(leg.links()))
                .mapToObj(problem.scenario().topology().links()::get)
                .filter(link -> link.gridMHz() != null);
    }

    private static String gridOf(Link link) {
        return link.id() + " has channels of " + Phrases.number(Objects.requireNonNull(link.gridMHz()) / 1000.0)
                + " GHz";
    }

    Reason lackOfMargin(int r, boolean proved) {
        record Trial(Mode mode, RoutePair routes, Verdict verdict) {}
        Request request = problem.request(r);
        SignalQuality quality = problem.modes().quality().orElseThrow();
        List<RoutePair> routes = finder.find(
                        problem.pool().query(r),
                        RouteLimit.metres(problem.modes().maxReachMetres(request)),
                        Tuning.Routes.FIRST_FIT)
                .routes();
        if (request.minGsnrDb() != null) {
            return LackOfGsnr.reason(problem, request, routes, proved, siteAdvice(r));
        }
        String start = "No margin: " + (proved ? "no route gives it one." : "no route that gives it one was found.");
        return routes.stream()
                .flatMap(pair -> problem.modes().permitted(request).stream()
                        .filter(mode -> mode.signal() != null && mode.reachMetres() >= pair.metres())
                        .map(mode -> new Trial(
                                mode,
                                pair,
                                quality.verdict(
                                        mode,
                                        pair.legs().stream().map(Route::arcs).toList(),
                                        request.oneWay()))))
                .max(Comparator.comparingDouble((Trial trial) -> trial.verdict().marginDb())
                        .thenComparingDouble(trial -> trial.verdict().gsnrDb()
                                - trial.verdict().signal().requiredOsnrDb()))
                .filter(best -> !best.verdict().hasMargin())
                .map(best -> {
                    String link = quality.of(best.mode())
                            .noisiestLink(best.verdict().route())
                            .id();
                    String lack = best.verdict().lack();
                    return new Reason(
                            Reason.Cause.SIGNAL_QUALITY,
                            link,
                            start + " On the best of its shortest routes, "
                                    + Phrases.km(best.routes().metres()) + " long, its best mode, "
                                    + best.mode().name() + ", " + lack + ". The link that costs most is " + link + "."
                                    + siteAdvice(r));
                })
                .orElseGet(() -> new Reason(Reason.Cause.SIGNAL_QUALITY, null, start + siteAdvice(r)));
    }

    private String siteAdvice(int r) {
        return advice.of(
                r,
                finder.find(problem.pool().query(r), RouteLimit.NONE, Tuning.Routes.FIRST)
                        .routes());
    }

    private static String rules(RouteRules rules) {
        List<String> parts = new ArrayList<>();
        if (!rules.via().isEmpty()) {
            parts.add("pass " + Phrases.list(rules.via()));
        }
        List<String> avoided = Stream.concat(rules.avoidNodes().stream(), rules.avoidLinks().stream())
                .toList();
        if (!avoided.isEmpty()) {
            parts.add("avoid " + Phrases.list(avoided));
        }
        if (rules.maxKm() != null) {
            parts.add("at most " + Phrases.km(Math.round(rules.maxKm() * 1000)));
        }
        if (rules.maxLatencyMs() != null) {
            parts.add("at most " + Phrases.number(rules.maxLatencyMs()) + " ms");
        }
        return String.join("; ", parts);
    }
}
