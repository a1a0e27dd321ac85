package flexgrid.live;

import flexgrid.check.PlanValidator;
import flexgrid.edit.ChangeNotes;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.model.Algorithm;
import flexgrid.model.ClientPlan;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.CustomerPriority;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanTotals;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.solver.engine.FreedChannels;
import flexgrid.solver.engine.PlanningRun;
import flexgrid.solver.engine.ValidLightpaths;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one entry to planning on top of what is lit. A plan learns here what that was. Where live channels may move, it plans three times:
 * without them, for the bounds; with all of them in place; and with a search for the changes.
 */
public final class LivePlanner {
    private static final String NO_TIME = "The run ended before any change was tried. Plan for longer.";

    private final Scenario scenario;
    private final Options options;
    private final Progress progress;
    private final Budget whole;
    private final Layer below;
    private final MovablePins pins;
    private final EarlierPlan earlier;
    private final boolean swaps;

    private LivePlanner(Scenario scenario, Options options, Progress progress, Budget whole, Layer below) {
        this.scenario = scenario;
        this.options = options;
        this.progress = progress;
        this.whole = whole;
        this.below = below;
        pins = new MovablePins(scenario, options, whole);
        earlier = earlier(options, List.copyOf(pins.lit.values()));
        swaps = Boolean.TRUE.equals(options.swapCards());
    }

    /** The scenario has been checked, and the plan has not been validated yet. */
    public static Plan plan(Scenario scenario, Options options, Progress progress, Budget whole, Layer below) {
        return withFixedNamed(
                scenario,
                options,
                scenario.requests().stream().anyMatch(Request::mayMove)
                        ? new LivePlanner(scenario, options, progress, whole, below).plan()
                        : withNoneMovable(scenario, options, progress, whole, below));
    }

    private static Plan withNoneMovable(
            Scenario scenario, Options options, Progress progress, Budget whole, Layer below) {
        Plan plan = below.plan(
                scenario.requests().stream().anyMatch(Request::movable)
                        ? RequestEdits.change(
                                scenario, scenario.requestsById().keySet(), request -> request.withMovable(false))
                        : scenario,
                options,
                progress,
                whole);
        if (options.live().isEmpty()) {
            return plan;
        }
        Set<String> live = scenario.requests().stream()
                .filter(Request::live)
                .map(Request::id)
                .collect(Collectors.toSet());
        Provenance how = plan.provenance();
        boolean kept = Boolean.FALSE.equals(options.swapCards()) && Objects.requireNonNullElse(how.maxChanges(), 0) > 0;
        return plan.withProvenance(how.withGuarantee(how.guarantee() + (kept ? " Each keeps its transceivers." : ""))
                .withEarlier(earlier(
                        options,
                        plan.lightpaths().stream()
                                .filter(lightpath -> live.contains(lightpath.request()))
                                .toList())));
    }

    /** Those lightpaths that can stay lit in a checked scenario. That of a movable channel may lie off its pin. */
    public static List<Lightpath> stillValid(Scenario scenario, List<Lightpath> lightpaths) {
        return ValidLightpaths.of(withMovesMade(scenario, lightpaths), lightpaths);
    }

    /** A scenario with the same sites' limits in effect, in which each movable channel is pinned where its lightpath lies. */
    public static Scenario withMovesMade(Scenario scenario, List<Lightpath> lightpaths) {
        return scenario.requests().stream().anyMatch(Request::mayMove)
                ? new MovablePins(scenario, Options.DEFAULT.withLive(lightpaths), Budget.unlimited()).fixed(List.of())
                : scenario;
    }

    /** Where changes are allowed, and something is blocked or no channel is movable, it says which live channels could not make room. */
    private static Plan withFixedNamed(Scenario scenario, Options options, Plan plan) {
        long fixed = scenario.requests().stream()
                .filter(request -> request.live() && !request.movable())
                .count();
        boolean matters = !ChangeNotes.blocked(plan).isEmpty()
                || scenario.requests().stream().noneMatch(Request::mayMove);
        return fixed == 0 || options.maxChanges() == 0 || !matters
                ? plan
                : plan.withNote(ChangeNotes.why(Words.count(fixed, "live channel") + (fixed == 1 ? " is" : " are")
                        + " not movable, and so cannot make room."));
    }

    private static EarlierPlan earlier(Options options, List<Lightpath> live) {
        Map<String, Lightpath> lit = Changes.byRequest(live);
        lit.putAll(Changes.byRequest(options.live()));
        return options.live().isEmpty()
                ? new EarlierPlan(List.copyOf(lit.values()), ClientPlan.NONE)
                : new EarlierPlan(List.copyOf(lit.values()), options.earlierClients(), options.earlierRestorations());
    }

    private Plan plan() {
        if (options.maxChanges() == 0) {
            return inPlace("No movable channel was moved, since no changes were allowed.");
        }
        if (options.algorithm() != Algorithm.AUTO) {
            return inPlace("No movable channel was moved, since only the algorithm auto moves them.");
        }
        // The further plans take about as long to prepare and to check as the pins did to lay.
        Duration laying = options.timeLimit() == null ? Duration.ZERO : whole.elapsed();
        if (!laying.isZero() && whole.keeping(laying).over()) {
            return inPlace(NO_TIME);
        }
        EmptiedNetwork emptied =
                new EmptiedNetwork(scenario, pins, options, below, whole.share(Tuning.Changes.WITHOUT_TIME));
        Progress follower = follower(emptied);
        Plan unchanged = around(List.of(), follower, whole.share(Tuning.Changes.IN_PLACE_TIME));
        Plan stated = stated(unchanged, emptied, null);
        if (stated.status() == Status.OPTIMAL && changes(unchanged) == 0) {
            return noted(stated, Stream.of(ChangeNotes.bought(scenario, unchanged, unchanged, 0)));
        }
        // A default limit may be spent on the first plans, and then gives way.
        Duration least = Duration.ofMillis(Tuning.Changes.LEAST_MILLIS);
        Budget rest = options.timeLimit() == null && whole.keeping(least).over()
                ? whole.lasting(least)
                : whole.keeping(laying.dividedBy(2));
        if (rest.over()) {
            return noted(stated, Stream.of(ChangeNotes.why(NO_TIME)));
        }
        FreedChannels freed =
                FreedChannels.of(pins.free(List.of(), earlier.clients()), pins.lightpaths(), options, rest);
        Scenario free = pins.free(freed.stuck(), earlier.clients());
        Options lit = pins.withLit(options, List.of());
        boolean groomed = !scenario.services().isEmpty();
        Plan found = groomed
                ? withTrunks(new RoomForTrunks(scenario, free, lit), unchanged, emptied.plan, follower, rest)
                : PlanningRun.plan(free, lit.withStart(unchanged.lightpaths()), follower, rest.share(1));
        boolean bounds = !groomed
                && freed.complete()
                && Objects.equals(found.provenance().maxChanges(), options.maxChanges());
        Plan best = isValid(found) && !isBetter(unchanged, found) ? found : unchanged;
        return noted(
                stated(best, emptied, bounds ? found : null),
                Stream.concat(
                        Stream.of(ChangeNotes.bought(scenario, unchanged, best, changes(best))),
                        cautions(best, freed.stuck())));
    }

    /** With every movable channel where it is. If something is blocked, it says why none made room. */
    private Plan inPlace(String why) {
        Plan plan = around(List.of(), progress, whole);
        return noted(
                plan.provenance().maxChanges() != null
                        ? plan
                        : plan.withProvenance(scope(0, false).limit(plan.provenance())),
                ChangeNotes.blocked(plan).isEmpty() ? Stream.empty() : Stream.of(ChangeNotes.why(why)));
    }

    private Stream<String> cautions(Plan plan, List<String> stuck) {
        List<String> notes = new ArrayList<>();
        if (!stuck.isEmpty() && !ChangeNotes.blocked(plan).isEmpty()) {
            notes.add(ChangeNotes.why(Words.some(stuck) + " cannot move, having no margin or reach on any route"
                    + (swaps ? "." : " with the same transceivers.")));
        }
        List<String> unknown = scenario.requests().stream()
                .filter(Request::mayMove)
                .flatMap(CustomerPriority::unknown)
                .distinct()
                .map(Suggestions::quoted)
                .toList();
        if (!unknown.isEmpty()) {
            notes.add("Warning: these priorities are not known, and count as 3: " + Words.some(unknown)
                    + ". Use 1, the highest, to 5.");
        }
        return notes.stream();
    }

    /** With some channels in new places, and the changes that those leave for the earlier plan. */
    private Plan around(List<Lightpath> moved, Progress follower, Budget budget) {
        Options left = (options.live().isEmpty() ? options : pins.withLit(options, moved))
                .withMaxChanges(options.maxChanges() - moved.size());
        return below.plan(pins.fixed(moved), left, follower, budget);
    }

    private Plan withTrunks(RoomForTrunks room, Plan unchanged, Plan better, Progress follower, Budget rest) {
        List<Lightpath> moved = pins.movedIn(room.wishedFor(unchanged, better, rest.share(Tuning.Changes.ROOM_TIME)));
        if (rest.over() || moved.size() + changes(unchanged) > options.maxChanges()) {
            return unchanged;
        }
        if (moved.isEmpty() || !options.live().isEmpty()) {
            return around(moved, follower, rest.share(1));
        }
        Plan plan = around(moved, follower, rest.share(1 - Tuning.Changes.ROOM_TIME));
        return room.calmed(plan, rest.share(1))
                .filter(calm -> isValid(calm) && !isBetter(plan, calm))
                .orElse(plan);
    }

    /** Of lightpaths and of services. */
    private int changes(Plan plan) {
        Set<String> carried = plan.clients().carriedIds();
        Set<ServicePath> paths = new HashSet<>(plan.clients().services());
        return Changes.between(earlier.lightpaths(), plan.lightpaths())
                        .changed()
                        .size()
                + (int) earlier.clients().services().stream()
                        .filter(path -> carried.contains(path.service()) && !paths.contains(path))
                        .count();
    }

    /** The sites' limits are whole numbers below, so a plan can exceed one by a fraction. */
    private boolean isValid(Plan plan) {
        Plan unproved = plan.withStatus(servesAll(plan) ? Status.FEASIBLE : Status.INCOMPLETE)
                .withUpperBound(plan.profit())
                .withLowerBound(0)
                .withCostLowerBound(BigDecimal.ZERO);
        return PlanValidator.faults(
                        scenario,
                        onTop(unproved.withProvenance(plan.provenance().withMaxChanges(options.maxChanges()))))
                .isEmpty();
    }

    private boolean servesAll(Plan plan) {
        return plan.clients().blocked().isEmpty()
                && PlanTotals.of(scenario, plan.lightpaths()).missing() == 0;
    }

    /** By the services that are carried, the objective, the spend, and then the number of changes. */
    private boolean isBetter(Plan one, Plan other) {
        ObjectiveFunction objective = ObjectiveFunction.of(scenario);
        PlanTotals ours = PlanTotals.of(scenario, one.lightpaths());
        PlanTotals theirs = PlanTotals.of(scenario, other.lightpaths());
        int order = ours.missing() == theirs.missing() ? carriedGbps(other).compareTo(carriedGbps(one)) : 0;
        boolean byCost = scenario.objective() == Objective.MIN_COST;
        if (order == 0 && !(byCost && ours.missing() == 0 && theirs.missing() == 0)) {
            order = Boolean.compare(objective.isBetter(theirs, ours), objective.isBetter(ours, theirs));
        }
        if (order == 0 && (byCost || !scenario.services().isEmpty())) {
            order = spend(one).compareTo(spend(other));
        }
        return order == 0 ? changes(one) < changes(other) : order < 0;
    }

    private BigDecimal carriedGbps(Plan plan) {
        return plan.clients().carriedGbps(scenario.services());
    }

    private BigDecimal spend(Plan plan) {
        Order order = Order.of(scenario, onTop(plan));
        return order.costToBuy().add(order.costPerYear().multiply(BigDecimal.valueOf(scenario.leaseYears())));
    }

    /** With the bounds of the emptied network, and those of a search whose own bounds hold for any moves. */
    private Plan stated(Plan plan, EmptiedNetwork emptied, @Nullable Plan search) {
        BigDecimal links = emptied.linkCost(plan.lightpaths());
        Plan bounded = plan;
        if (scenario.objective() == Objective.MIN_COST) {
            BigDecimal carriers = search == null
                    ? BigDecimal.ZERO
                    : Objects.requireNonNullElse(search.costLowerBound(), BigDecimal.ZERO);
            BigDecimal least = emptied.leastCost().max(carriers).add(links);
            bounded = plan.withCostLowerBound(servesAll(plan) ? least : least.min(Objects.requireNonNull(plan.cost())));
        } else if (scenario.objective() == Objective.MIN_SPECTRUM) {
            bounded = plan.withLowerBound(Stream.concat(Stream.of(emptied.plan), Stream.ofNullable(search))
                    .mapToInt(each -> Objects.requireNonNullElse(each.lowerBound(), 0))
                    .max()
                    .orElseThrow());
        }
        BigDecimal most =
                search == null ? emptied.mostProfit() : emptied.mostProfit().min(search.upperBound());
        bounded = bounded.withUpperBound(most.max(plan.profit()));
        boolean infeasible = emptied.provesInfeasible() || (search != null && search.status() == Status.INFEASIBLE);
        Claim claim = Claim.of(scenario, bounded)
                .with(Claim.Required.of(servesAll(plan), infeasible), scope(options.maxChanges(), links.signum() > 0));
        return scenario.services().isEmpty() ? claim.statedIn(bounded) : claim.statedWithServices(bounded);
    }

    private Claim.Scope scope(int changes, boolean paysForLinks) {
        return new Claim.Scope(
                changes == 0
                        ? " That holds among plans that move no live channel."
                        : " That holds among plans that change at most " + Words.count(changes, "lit channel")
                                + (swaps ? "" : ", with no new card for a movable one")
                                + (paysForLinks && scenario.objective() == Objective.MIN_COST
                                        ? ", and darken no further link."
                                        : "."),
                changes);
    }

    private Plan noted(Plan plan, Stream<String> why) {
        Changes changes = Changes.between(scenario, earlier.lightpaths(), plan.lightpaths());
        List<String> notes = Stream.of(
                        Stream.of(ChangeNotes.what("the live network", changes)),
                        why,
                        plan.provenance().notes().stream().filter(note -> !ChangeNotes.isOfChoice(note)))
                .flatMap(each -> each)
                .toList();
        return onTop(plan.withProvenance(plan.provenance().withNotes(notes)));
    }

    private Plan onTop(Plan plan) {
        return plan.withProvenance(plan.provenance().withEarlier(earlier).withSwapsCards(swaps || pins.swapped));
    }

    /** A step's own bound does not hold for the whole run. */
    private Progress follower(EmptiedNetwork emptied) {
        double bound = switch (scenario.objective()) {
            case MAX_PROFIT -> emptied.mostProfit().doubleValue();
            case MIN_COST ->
                emptied.leastCost().add(emptied.linkCost(pins.lightpaths())).doubleValue();
            case MIN_SPECTRUM -> Objects.requireNonNullElse(emptied.plan.lowerBound(), 0);
        };
        return Progress.of(
                update -> progress.report(new Progress.Update(
                        whole.elapsed(), Math.min(1, whole.used(0)), update.value(), bound, update.unserved())),
                progress::cancelled);
    }
}
