package flexgrid.restoration;

import flexgrid.edit.RequestEdits;
import flexgrid.model.Cut;
import flexgrid.model.Demand;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Transmission;
import flexgrid.restoration.Channel.Hit;
import flexgrid.routing.ShortestRoutes;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.Lightpaths;
import flexgrid.solver.engine.PlanningRun;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Has the last word on a leg that the searches could not restore. They know only a few routes, so the solver tries all, in what the cut
 * leaves free. It finds a place, or says what the leg lacks.
 */
final class Shortfalls {
    /** Each run of the solver lays out the whole network, so later legs get a short reason. */
    private static final int MOST_RUNS = 60;

    private static final long STEPS = 200;

    private final RestorationState state;
    private final LegPlacer placer;
    private final CarriedServices riders;
    private final Budget budget;
    private final Scenario plain;
    private int runs;

    Shortfalls(RestorationState state, LegPlacer placer, CarriedServices riders, Budget budget) {
        this.state = state;
        this.placer = placer;
        this.riders = riders;
        this.budget = budget;
        plain = state.scenario.withObjective(Objective.MAX_PROFIT).withServices(List.of());
    }

    /** A cut that leaves no route between two sites, whatever else is planned. */
    static Optional<Cut> separating(LegRoutes routes, ShortestRoutes shortest, Request request) {
        Request anyRoute = Request.of(request.id(), request.from(), request.to(), request.demand())
                .withRules(RouteRules.NONE
                        .withAvoidLinks(request.rules().avoidLinks())
                        .withAvoidNodes(request.rules().avoidNodes()));
        return shortest.shortest(anyRoute, 1).stream()
                .flatMapToInt(route -> Arrays.stream(routes.cutsOf(
                        Objects.requireNonNull(routes.network.follow(routes.network.node(request.from()), route)))))
                .filter(cut -> shortest.shortest(RequestEdits.alsoAvoiding(anyRoute, routes.cutLinks.get(cut)), 1)
                        .isEmpty())
                .mapToObj(routes.cuts::get)
                .findFirst();
    }

    boolean isOutOfTime() {
        return budget.over();
    }

    /** Restores a hit, or says why not. */
    Optional<Reason> restore(Hit hit) {
        if (hit.restored != null || (!budget.over() && placer.placeMovingOthers(hit))) {
            return Optional.empty();
        }
        if (budget.over() || runs++ >= MOST_RUNS) {
            return worded(
                    hit,
                    new Reason(
                            Reason.Cause.OTHER,
                            null,
                            budget.over()
                                    ? "The time ran out before a place was found."
                                    : "No place was found for it."));
        }
        if (hit.channel.hasSameFrequency()) {
            return worded(
                    hit,
                    new Reason(
                            Reason.Cause.OTHER,
                            null,
                            "Its legs share one frequency, and no route was found on which it is free and in reach."));
        }
        Restoration.Down down = down(hit);
        Restoration.Outcome outcome = new Restoration(
                        plain,
                        lit(hit),
                        List.of(down),
                        state.routes.cutLinks.get(hit.cut),
                        node -> regenerators(hit, node))
                .run((part, share) -> PlanningRun.plan(
                        part,
                        Options.DEFAULT.withThreads(1).withIterations(STEPS),
                        Progress.NONE,
                        budget.share(share).withSteps(STEPS)));
        Request found = outcome.restored().get(down.asked().id());
        return found == null
                ? worded(
                        hit,
                        Objects.requireNonNull(outcome.lost().get(down.asked().id())))
                : adopted(hit, found);
    }

    private Optional<Reason> adopted(Hit hit, Request found) {
        List<Segment> was = down(hit).lightpath().segments();
        List<PinnedSegment> pins = found.pinnedSegments(false);
        LitLeg leg = state.routes.lit(
                hit.channel.request,
                IntStream.range(0, pins.size())
                        .mapToObj(i -> was.get(Math.min(i, was.size() - 1))
                                .withRoute(pins.get(i).route())
                                .withBlocks(LegWriter.blocks(
                                        plain.grid(), pins.get(i).pin())))
                        .toList());
        int mark = state.mark();
        boolean free = placer.slots.isFree(hit.channel, hit.cut, leg)
                && leg.way().first().equals(hit.working.way().first())
                && leg.way().route().metres() <= placer.detours(hit).maxMetres;
        if (!free) {
            return worded(hit, new Reason(Reason.Cause.OTHER, null, "No place was found for it."));
        }
        state.place(hit, new LitLeg(placer.detours(hit).adapted(leg.way()), leg.blocks()));
        String lack = state.equipment.lack(leg.way().route());
        if (lack == null) {
            return Optional.empty();
        }
        state.rollBack(mark);
        return worded(
                hit,
                new Reason(
                        Reason.Cause.SITE,
                        null,
                        "It has room on " + String.join(", ", leg.way().route().linkIds()) + ", but " + lack + "."));
    }

    /** A leg that is regenerated keeps its sites. */
    private int regenerators(Hit hit, Node node) {
        LegRoute working = hit.working.way();
        return working.parts().size() > 1 || node.regenerators() == 0
                ? 0
                : state.equipment.regeneratorsLeft(hit.cut, state.routes.network.node(node.id()), working.first());
    }

    private Restoration.Down down(Hit hit) {
        Request request = hit.channel.request;
        List<LegRoute.Part> parts = hit.working.way().parts();
        Card card = parts.get(0).card();
        BigDecimal gbps = hit.channel.carried(hit.channel.legs);
        List<Segment> segments = LegWriter.segments(
                plain.grid(),
                hit.working,
                part -> part.card().mode() == null
                        ? null
                        : new Transmission(part.card().kind(), part.card().carriers(), gbps, null));
        Demand demand = request.demand() instanceof Demand.Width width
                ? width.withMinSlots(card.slots()).withMaxSlots(card.slots())
                : new Demand.Rate(gbps, gbps, BigDecimal.ONE, parts.size() == 1 ? card.kind() : null);
        Set<String> cut = state.routes.cutLinks.get(hit.cut);
        return new Restoration.Down(
                Request.of(request.id(), request.from(), request.to(), demand)
                        .withOneWay(request.oneWay())
                        .withRequired(true)
                        .withRules(placer.detours(hit).rules()),
                Lightpaths.of(request.id(), List.of(segments)),
                IntStream.range(0, parts.size())
                        .filter(i -> !Collections.disjoint(cut, segments.get(i).route()))
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    /** A pin for each other leg that holds slots after the cut. */
    private List<Request> lit(Hit down) {
        List<Request> pins = new ArrayList<>();
        Set<String> ids = new HashSet<>(Set.of(down.channel.request.id()));
        for (Channel channel : state.channels) {
            for (LitLeg leg : channel.legsAfter(down.cut)) {
                List<PinnedSegment> segments = LegWriter.segments(plain.grid(), leg, part -> null).stream()
                        .map(PinnedSegment::of)
                        .toList();
                Request request = channel.request;
                pins.add(request.withId(Names.take(request.id(), Names.Suffix.BRACKETS, ids))
                        .withProtection(null)
                        .withRoute(leg.way().route().linkIds())
                        .withSegments(segments));
            }
        }
        return pins;
    }

    private Optional<Reason> worded(Hit hit, Reason lack) {
        Cut cut = state.routes.cuts.get(hit.cut);
        Card card = hit.working.way().first();
        long latencyMetres = riders.maxMetres(hit, state.routes.cutLinks.get(hit.cut));
        return Optional.of(lack.withRoutes(List.of(), List.of())
                .withPlace(null)
                .withText("After the cut of " + cut.name() + ", " + (hit.leg == 0 ? "it" : "its backup")
                        + " cannot be restored"
                        + (card.mode() == null ? "" : " in " + card.kind())
                        + (latencyMetres == Long.MAX_VALUE
                                ? ""
                                : " within the " + Words.number(BigDecimal.valueOf(latencyMetres, 3))
                                        + " km that latency allows")
                        + ". " + lack.text()));
    }
}
