package flexgrid.restoration;

import flexgrid.equipment.SpareRegenerators;
import flexgrid.live.Layer;
import flexgrid.live.LivePlanner;
import flexgrid.model.ClientPlan;
import flexgrid.model.CutPlan;
import flexgrid.model.Demand;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.Claim;
import flexgrid.optics.ModeSelector;
import flexgrid.restoration.Channel.Hit;
import flexgrid.routing.ShortestRoutes;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.search.FastRandom;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The one entry to the layer of restoration. The layers below plan as if nothing were restored, which gives the bounds. This one finds a
 * place for each restored leg after each cut, moves working lightpaths until all fits, blocks what still does not, and then shrinks the
 * spare spectrum.
 */
public final class RestorationPlanner {
    /** Each is a share of the time that is left when its step starts. */
    private static final double BELOW_TIME = 0.5;

    private static final double BELOW_TIME_WITH_SERVICES = 0.7;

    /** Before that, time is kept for a first place for each hit: so much for each restored request, up to a share of the limit. */
    private static final Duration FIRST_ANSWER_FOR_A_REQUEST = Duration.ofNanos(500_000);

    private static final double FIRST_ANSWER_TIME = 0.5;
    private static final double ARRANGING_TIME = 0.5;
    private static final double SPARE_TIME_IF_BLOCKED = 0.5;
    /** A short limit should still say what a leg lacks. */
    private static final Duration SHORTFALL_OVERTIME = Duration.ofMillis(200);
    /** For writing and validating the plan of each cut. */
    private static final double FINISH_TIME = 0.2;
    /** That takes no longer than so much, and so much more for each channel and hit. */
    private static final Duration FINISH = Duration.ofSeconds(1);

    private static final Duration FINISH_OF_A_HIT = Duration.ofMillis(2);
    /** A move takes about as long as so many steps of the solver. */
    private static final long STEPS_IN_A_SPARE_MOVE = 10;

    private static final long STEPS_IN_A_WORKING_MOVE = 20;
    /** What stands in for a limit, for an algorithm that needs none. */
    private static final long STEPS_WITH_NO_LIMIT = 20_000;

    private final Scenario scenario;
    private final Plan below;
    private final Budget whole;
    private final ModeSelector modes;
    private final CarriedServices riders;
    private final FastRandom random;
    private final RestorationState state;
    private final LegPlacer placer;
    private final WorkingSearch working;
    private final List<CutPlan> earlier;
    private final Map<String, Reason> blocked = new HashMap<>();
    private final Map<Hit, Reason> lost = new HashMap<>();

    private RestorationPlanner(Scenario scenario, Plan below, Options options, Budget budget) {
        this.scenario = scenario;
        this.below = below;
        whole = budget.timed()
                ? budget
                : budget.atMost(options.iterations() == null ? STEPS_WITH_NO_LIMIT : Long.MAX_VALUE);
        Scenario optical = scenario.includingTrunks(below);
        modes = new ModeSelector(optical, optical.requests());
        riders = new CarriedServices(
                scenario, below, options.live().isEmpty() ? ClientPlan.NONE : options.earlierClients());
        earlier = options.live().isEmpty() ? List.of() : options.earlierRestorations();
        random = new FastRandom(options.seed());
        LegRoutes routes = new LegRoutes(optical, modes, whole::over);
        state = new RestorationState(
                optical,
                routes,
                Channels.of(optical, below, options, modes, routes, riders),
                scenario.topology().hasSiteLimits()
                        ? SiteRoom.beside(LivePlanner.withMovesMade(scenario, below.lightpaths()), below)
                                .orElse(null)
                        : null,
                SpareRegenerators.owned(scenario, below));
        placer = new LegPlacer(state, hit -> riders.maxMetres(hit, routes.cutLinks.get(hit.cut)), random);
        working = new WorkingSearch(state, placer, random);
    }

    /** The scenario has been checked, and the plan has not been validated yet. The budget ends when the run is cancelled. */
    public static Plan plan(Scenario scenario, Options options, Progress progress, Budget budget, Layer below) {
        if (!scenario.asksForRestoration()) {
            return below.plan(scenario, options, progress, budget);
        }
        Progress early = Progress.of(
                update -> progress.report(update.at(budget.elapsed(), update.fraction() * BELOW_TIME)),
                progress::cancelled);
        Duration firstAnswer = Collections.min(List.of(
                budget.part(FIRST_ANSWER_TIME),
                FIRST_ANSWER_FOR_A_REQUEST.multipliedBy(scenario.requests().stream()
                        .filter(Request::restoration)
                        .count())));
        Plan plan = below.plan(
                scenario.withoutRestoration(),
                options,
                early,
                budget.keeping(firstAnswer)
                        .share(scenario.services().isEmpty() ? BELOW_TIME : BELOW_TIME_WITH_SERVICES)
                        .withSteps(budget.steps()));
        return new RestorationPlanner(scenario, plan, options, budget).restored(progress);
    }

    private Plan restored(Progress progress) {
        Duration finish = FINISH.plus(FINISH_OF_A_HIT.multipliedBy(state.channels.stream()
                .mapToLong(channel -> 1 + channel.hits.size())
                .sum()));
        Budget budget = whole.keeping(Collections.min(List.of(finish, whole.part(FINISH_TIME))));
        BooleanSupplier late = () -> budget.farOver() || progress.cancelled();
        RestorationState.Score alone = state.scoreIfAllFitted();
        new EarlierRestoration(state, placer).keep(earlier, late);
        working.settle(budget.share(ARRANGING_TIME).withSteps(Long.MAX_VALUE), late);
        working.run(alone, moves(budget.share(ARRANGING_TIME), STEPS_IN_A_WORKING_MOVE));
        Shortfalls shortfalls = new Shortfalls(state, placer, riders, budget.overdrawn(SHORTFALL_OVERTIME));
        blockServices(shortfalls, late);
        List<Channel> dark = state.channels.stream()
                .filter(channel -> !channel.isLit() && !channel.trunk)
                .sorted(Comparator.comparingLong(channel -> -channel.weight))
                .toList();
        Progress.Update planned = update(below);
        new SpareSearch(state, placer, random)
                .run(
                        moves(budget.share(dark.isEmpty() ? 1 : SPARE_TIME_IF_BLOCKED), STEPS_IN_A_SPARE_MOVE),
                        done -> progress.report(planned.at(whole.elapsed(), BELOW_TIME + done * (1 - BELOW_TIME))));
        for (Channel channel : dark) {
            if (!channel.planned.isEmpty() || !budget.over()) {
                lightOrExplain(channel, shortfalls, late);
            }
        }
        Plan plan = new RestoredPlan(scenario, below, state, modes)
                .assemble(riders, blocked, lost, proof(), whole.share(1));
        progress.report(update(plan));
        return plan;
    }

    private Progress.Update update(Plan plan) {
        Claim claim = Claim.of(scenario, plan);
        return new Progress.Update(
                whole.elapsed(),
                1,
                claim.value().doubleValue(),
                Objects.requireNonNullElse(claim.bound(), BigDecimal.ZERO).doubleValue(),
                plan.clients().blocked().size());
    }

    private Budget moves(Budget budget, long stepsInAMove) {
        return whole.steps() == Long.MAX_VALUE ? budget : budget.withSteps(whole.steps() / stepsInAMove);
    }

    /** Each channel that stays lit is restored, or loses its restored services. That frees room for the next, or may take some. */
    private void blockServices(Shortfalls shortfalls, BooleanSupplier late) {
        for (boolean again = true; again; ) {
            again = false;
            lost.clear();
            for (Channel channel : state.channels) {
                for (Hit hit : List.copyOf(channel.hits)) {
                    Reason reason =
                            channel.hits.contains(hit) ? shortfalls.restore(hit).orElse(null) : null;
                    if (reason != null && riders.blockRestored(channel.request.id(), reason)) {
                        again = true;
                        if (!shortfalls.isOutOfTime()) {
                            releaseUnneeded(late);
                        }
                        break;
                    } else if (reason != null) {
                        lost.put(hit, reason);
                    }
                }
            }
            if (again) {
                releaseUnneeded(late);
            }
        }
    }

    /** A trunk with no service goes dark, and a channel with no restored service keeps its slots through every cut. */
    private void releaseUnneeded(BooleanSupplier late) {
        for (Channel channel : state.channels) {
            String id = channel.request.id();
            List<LitLeg> legs = List.copyOf(channel.legs);
            if (channel.trunk
                    && channel.freedom != Channel.Freedom.NONE
                    && riders.on(id).isEmpty()) {
                state.darken(channel);
            } else if (channel.restored && !channel.request.restoration() && !riders.needRestoring(id)) {
                state.darken(channel);
                channel.restored = false;
                state.light(channel, legs);
            }
        }
        working.settle(Budget.unlimited(), late);
    }

    /** Lights a blocked request once more, to find the cut that fails. It stays lit if none does. */
    private void lightOrExplain(Channel channel, Shortfalls shortfalls, BooleanSupplier late) {
        state.commit();
        if (late.getAsBoolean()) {
            if (channel.restored && !channel.planned.isEmpty()) {
                blocked.put(
                        channel.request.id(),
                        new Reason(Reason.Cause.OTHER, null, "The time ran out before its restoration was planned."));
            }
        } else if ((!channel.planned.isEmpty() && working.light(channel, channel.planned, false))
                || working.lightAnywhere(channel, true, false)) {
            channel.hits.stream()
                    .flatMap(hit -> shortfalls.restore(hit).stream())
                    .findFirst()
                    .ifPresent(reason -> {
                        blocked.put(channel.request.id(), reason);
                        state.rollBack(0);
                    });
        }
    }

    /** Only a cut that leaves no route at all proves that no plan will do. */
    private Optional<String> proof() {
        ShortestRoutes shortest = ShortestRoutes.of(scenario);
        Stream<Request> requests = state.channels.stream()
                .filter(channel -> channel.request.restoration()
                        && scenario.mustServe(channel.request)
                        && (!channel.isLit() || channel.unplaced > 0))
                .map(channel -> channel.request);
        Stream<Request> services = scenario.services().stream()
                .filter(riders::isBlocked)
                .map(service -> Request.of(service.id(), service.from(), service.to(), Demand.slots(1, 1, 1)));
        return Stream.concat(requests, services)
                .takeWhile(request -> !whole.farOver())
                .flatMap(request -> Shortfalls.separating(state.routes, shortest, request).stream()
                        .map(cut -> "Proved: " + request.id() + " cannot be restored, since the cut of " + cut.name()
                                + " leaves it no route."))
                .findFirst();
    }
}
