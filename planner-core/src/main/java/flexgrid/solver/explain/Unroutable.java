package flexgrid.solver.explain;

import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Protection;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.TuningRange;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Verdict;
import flexgrid.routing.Route;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteSearchResult;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    Unroutable(Problem problem) {
        this.problem = problem;
        finder = new RouteFinder(problem.network(), problem.network().lengthWeights());
    }

    /** The request on its shortest routes, whatever the spectrum holds; null if {@link #reason} applies. */
    @Nullable
    Candidate shortest(int r) {
        List<RoutePair> routes = finder.find(
                        problem.pool().query(r),
                        RouteLimit.metres(problem.modes().maxReachMetres(problem.request(r))),
                        1)
                .routes();
        return routes.stream()
                .flatMap(shortest -> problem.pool().inEmptyBand(r, shortest).stream())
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
        long metres = both.routes().get(0).metres();
        long reach = problem.modes().maxReachMetres(request);
        if (metres > reach && request.demand() instanceof Demand.Rate rate) {
            return new Reason(
                    Reason.Cause.TOO_FAR,
                    null,
                    "Too far for " + (rate.mode() == null ? "every mode" : "mode " + rate.mode()) + ": its shortest "
                            + (protection == null ? "route" : "backup") + " is " + Phrases.km(metres)
                            + ", and the reach is at most " + Phrases.km(reach) + "." + siteAdvice(r));
        }
        if (request.pinned()) {
            return new Reason(
                    Reason.Cause.TOO_WIDE,
                    null,
                    "Too wide: no mode that reaches " + Phrases.km(metres) + " carries its rate within its pin.");
        }
        Optional<Reason> noisy = problem.modes().quality().flatMap(quality -> lackOfMargin(r, quality));
        if (noisy.isPresent()) {
            return noisy.get();
        }
        if (problem.modes().permitted(request).stream()
                .anyMatch(mode -> !mode.tuning().equals(TuningRange.ANY))) {
            return new Reason(
                    Reason.Cause.TOO_WIDE,
                    null,
                    "No mode that its route allows can tune the carriers that it needs, side by side, within the band's "
                            + Phrases.slots(problem.slots())
                            + ". Check the modes' tuning ranges and grids, or split the request.");
        }
        return new Reason(
                Reason.Cause.TOO_WIDE,
                null,
                "Too wide: it needs more than the band's " + Phrases.slots(problem.slots()) + ". Split the request.");
    }

    /** Empty if a mode that needs a margin has it on one of the shortest routes, or none that reaches needs one. */
    private Optional<Reason> lackOfMargin(int r, SignalQuality quality) {
        record Trial(Mode mode, RoutePair routes, Verdict verdict) {}
        Request request = problem.request(r);
        List<Mode> fitting = problem.modes().reaches(request).stream()
                .flatMap(reach -> reach.widths().stream())
                .filter(widths -> !widths.inSlots())
                .map(widths -> widths.option(widths.minLevel()).mode())
                .filter(mode -> mode.signal() != null)
                .toList();
        List<RoutePair> routes = finder.find(
                        problem.pool().query(r),
                        RouteLimit.metres(problem.modes().maxReachMetres(request)),
                        Tuning.Routes.FIRST_FIT)
                .routes();
        return routes.stream()
                .flatMap(pair -> fitting.stream()
                        .filter(mode -> mode.reachMetres() >= pair.metres())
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
                    String lack = best.verdict()
                            .obstacle()
                            .map(obstacle -> "cannot work: " + obstacle)
                            .orElse("falls short by " + Words.db(-best.verdict().marginDb()));
                    return new Reason(
                            Reason.Cause.SIGNAL_QUALITY,
                            link,
                            "No margin: "
                                    + (problem.complete(r)
                                            ? "no route gives it one. "
                                            : "no route that gives it one was found. ")
                                    + "On the best of its shortest routes, "
                                    + Phrases.km(best.routes().metres()) + " long, its best mode, "
                                    + best.mode().name() + ", " + lack
                                    + ". The link that costs most is " + link + "." + siteAdvice(r));
                });
    }

    private String siteAdvice(int r) {
        return SiteAdvice.of(
                problem,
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
