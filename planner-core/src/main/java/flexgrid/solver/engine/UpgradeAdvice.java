package flexgrid.solver.engine;

import flexgrid.model.Algorithm;
import flexgrid.model.Blocked;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.OwnProfits;
import flexgrid.solver.Budget;
import flexgrid.text.Words;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what would make room for a plan's blocked requests: second fibre pairs, or regenerators. */
public final class UpgradeAdvice {
    /** The most that it takes after a run with no time limit. */
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    /** A larger scenario takes too long to prepare a second time. */
    private static final int MAX_REQUESTS = 5_000;

    /** Nothing stops that preparing, so with more requests it does not start after the limit. */
    private static final int MAX_REQUESTS_IN_OVERTIME = 500;

    /** What the search leaves it of a time limit. */
    private static final double SHARE_OF_LIMIT = 0.04;

    /** About how long that preparing takes. Less time than this is of no use to it. */
    private static final Duration PREPARING_A_REQUEST = Duration.ofNanos(150_000);
    /** What it is left besides, of the time that remains once requests are known to stay blocked. */
    private static final double SHARE_ONCE_BLOCKED = 0.3;

    /** A run that only iterations limit has as many looks for a route, and at least these. */
    private static final long LEAST_LOOKS = 10_000;

    private static final int MAX_BLOCKED = 500;

    private UpgradeAdvice() {}

    /** The budget of the search, which would otherwise take all of a time limit. */
    public static Budget leavingTime(Scenario scenario, Options options, Budget whole) {
        Duration left = whole.part(SHARE_OF_LIMIT);
        boolean enough = left.compareTo(
                        PREPARING_A_REQUEST.multipliedBy(scenario.requests().size()))
                >= 0;
        return enough && isGiven(scenario, options) ? whole.keeping(left) : whole;
    }

    /** The budget of a last search that will serve no more requests, so that the advice is sure to be wanted. */
    static Budget leavingTimeOnceBlocked(Budget rest) {
        return rest.keeping(rest.part(SHARE_ONCE_BLOCKED));
    }

    private static boolean isGiven(Scenario scenario, Options options) {
        return options.algorithm() == Algorithm.AUTO
                && scenario.services().isEmpty()
                && scenario.requests().size() <= MAX_REQUESTS
                && (!OwnProfits.in(scenario)
                        || scenario.requests().stream()
                                .anyMatch(request -> !request.pinned() && scenario.mustServe(request)));
    }

    /** The plan of a checked scenario, with the advice as its last note if there is any. The budget is that of the whole run. */
    public static Plan addedTo(Scenario scenario, Plan plan, Options options, Budget whole) {
        return isGiven(scenario, options) ? addedTo(scenario, plan, stop(scenario, options, whole)) : plan;
    }

    private static BooleanSupplier stop(Scenario scenario, Options options, Budget whole) {
        if (options.timeLimit() != null) {
            return scenario.requests().size() > MAX_REQUESTS_IN_OVERTIME ? whole::over : PlanningRun.overtime(whole);
        }
        if (whole.timed()) {
            return whole.lasting(DEFAULT_TIME)::over;
        }
        AtomicLong looksLeft = new AtomicLong(Math.max(LEAST_LOOKS, whole.steps()));
        return () -> looksLeft.decrementAndGet() < 0 || whole.over();
    }

    static Plan addedTo(Scenario scenario, Plan plan, BooleanSupplier stop) {
        List<Blocked> wanted = wanted(scenario, plan);
        if (wanted.isEmpty()) {
            return plan;
        }
        List<Upgrade> upgrades = stop.getAsBoolean() ? List.of() : upgrades(scenario, plan, stop);
        if (upgrades.isEmpty() && !stop.getAsBoolean()) {
            return plan;
        }
        String note = upgrades.isEmpty()
                ? "The run ended before it found what would make room. Plan for longer."
                : note(upgrades, wanted.size(), wanted.size() < plan.blocked().size());
        return plan.withNote(note);
    }

    /** The links whose second fibre pair would make room for some requests beside a plan's lightpaths, with nothing moved. */
    public static List<String> secondFibres(Scenario scenario, Plan plan, List<String> wanted, BooleanSupplier stop) {
        Set<String> ids = wanted.stream().limit(MAX_BLOCKED).collect(Collectors.toSet());
        return new UpgradeSearch(scenario, plan, ids, false, stop).withFibres().fibres();
    }

    /** One with fibres, one with regenerators alone, both if they serve as many, or none. */
    static List<Upgrade> upgrades(Scenario scenario, Plan plan, BooleanSupplier stop) {
        List<Blocked> wanted = wanted(scenario, plan);
        Set<String> ids =
                wanted.stream().limit(MAX_BLOCKED).map(Blocked::request).collect(Collectors.toSet());
        // A first site lets a backup have a mode of its own, so a search that has sites only counts if it buys one.
        boolean outOfReach = wanted.stream()
                .map(blocked -> blocked.reason().cause())
                .anyMatch(cause -> cause == Reason.Cause.TOO_FAR || cause == Reason.Cause.SIGNAL_QUALITY);
        List<Upgrade> found = both(new UpgradeSearch(scenario, plan, ids, scenario.hasOwnModes() || outOfReach, stop));
        return !scenario.hasOwnModes()
                        && outOfReach
                        && found.stream().anyMatch(upgrade -> upgrade.regeneratorCount() == 0)
                ? both(new UpgradeSearch(scenario, plan, ids, false, stop))
                : found;
    }

    private static List<Upgrade> both(UpgradeSearch search) {
        Upgrade fibres = search.withFibres();
        Upgrade alone = fibres.fibres().isEmpty() ? fibres : search.withoutFibres();
        return Stream.of(fibres, alone)
                .distinct()
                .filter(upgrade -> upgrade.lightpaths().size()
                                >= Math.max(
                                        fibres.lightpaths().size(),
                                        alone.lightpaths().size())
                        && !upgrade.words().isEmpty())
                .toList();
    }

    /** Those that must be served. If there are none, then all; unless profits were entered, which say what is worth serving. */
    private static List<Blocked> wanted(Scenario scenario, Plan plan) {
        if (plan.blocked().isEmpty()) {
            return List.of();
        }
        Map<String, Request> requests = scenario.requestsById();
        List<Blocked> required = plan.blocked().stream()
                .filter(blocked -> scenario.mustServe(Objects.requireNonNull(requests.get(blocked.request()))))
                .toList();
        return !required.isEmpty() || OwnProfits.in(scenario) ? required : plan.blocked();
    }

    private static String note(List<Upgrade> upgrades, int wanted, boolean requiredOnly) {
        int served = upgrades.get(0).lightpaths().size();
        String noun = requiredOnly ? "blocked required request" : "blocked request";
        return "To make room for "
                + (served < wanted ? served + " of the " : wanted == 1 ? "the " : "all ")
                + (wanted == 1 ? noun : Words.count(wanted, noun))
                + " and move nothing, add "
                + upgrades.stream().map(Upgrade::words).collect(Collectors.joining("; or else "))
                + ". That is the least that was found.";
    }
}
