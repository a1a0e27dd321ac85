package flexgrid.migration;

import static java.util.Objects.requireNonNull;

import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Segment;
import flexgrid.optics.HeldBlock;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A lightpath that is added, moved or removed. */
final class ChannelMover extends Mover<Lightpath> {
    private final LitNetwork lit;
    private final Request request;
    private final Legs legs;

    private boolean done;

    ChannelMover(LitNetwork lit, String id, @Nullable Lightpath start, @Nullable Lightpath goal) {
        super(id, start, goal);
        this.lit = lit;
        request = lit.request(id);
        legs = new Legs(lit, request);
        done = isGoal(start);
    }

    @Override
    @Nullable
    Lightpath now() {
        return lit.lightpath(id);
    }

    @Override
    void put(@Nullable Lightpath place) {
        lit.put(id, place);
        done = isGoal(place);
    }

    @Override
    boolean done() {
        return done;
    }

    private boolean isGoal(@Nullable Lightpath place) {
        return (place == null || goal == null) ? Objects.equals(place, goal) : Legs.areAlike(place, goal);
    }

    @Override
    boolean isDown() {
        return now() == null && start != null && goal != null;
    }

    @Override
    long leastCost() {
        Lightpath now = now();
        boolean drops = now != null && goal != null && now.backup() == null && lit.riders.hasOwnTraffic(request);
        return done() ? 0 : 1 + (drops ? DROP : 0);
    }

    @Override
    List<Turn<Lightpath>> advances() {
        Lightpath now = now();
        return now == null || goal == null
                ? List.of(turnTo(goal))
                : legs.towards(now, goal).stream().map(this::turnTo).toList();
    }

    @Override
    List<Turn<Lightpath>> parkings(boolean every) {
        // Only services could gain from a channel that is lit before its place is free.
        return (now() == null && lit.services.isEmpty() ? List.<Lightpath>of() : lit.parking.places(this, legs, every))
                .stream().map(this::turnTo).toList();
    }

    @Override
    List<Turn<Lightpath>> lastResorts() {
        if (now() == null) {
            return List.of();
        }
        return goal == null || goal.backup() == null ? List.of(turnTo(null)) : List.of(turnTo(goal), turnTo(null));
    }

    @Override
    Set<Mover<?>> blockers(@Nullable Lightpath place) {
        List<String> exposed = lit.riders.withNoOtherLeg(id);
        if (now() != null && !exposed.isEmpty()) {
            return pendingAmong(exposed.stream().flatMap(lit.riders::moversOf));
        }
        if (place == null) {
            return Set.of();
        }
        List<String> met = Stream.concat(
                        lit.blocks(place).stream()
                                .flatMap(block -> lit.fibres.inTheWay(block.fibres(), block.range()).stream())
                                .map(HeldBlock::request)
                                .filter(other -> !other.equals(id)),
                        keepsRoute(place) ? Stream.empty() : lit.partnersMet(place))
                .toList();
        if (!met.isEmpty()) {
            return pendingAmong(lit.channelsAmong(met.stream()));
        }
        return lit.sites.couldStop(place) || !lit.riders.on(id).isEmpty() ? blockersOnceThere(place) : Set.of();
    }

    private boolean keepsRoute(Lightpath place) {
        Lightpath now = now();
        return now != null && now.working().route().equals(place.working().route());
    }

    /** A limit that is broken already may stay so, but not get worse. */
    private Set<Mover<?>> blockersOnceThere(Lightpath place) {
        Lightpath now = now();
        List<String> sites = sites(place).toList();
        long[] excess = sites.stream().mapToLong(this::excess).toArray();
        Set<String> unsound = lit.riders.unsoundOn(id);
        put(place);
        List<String> full = IntStream.range(0, excess.length)
                .filter(i -> excess(sites.get(i)) > excess[i])
                .mapToObj(sites::get)
                .toList();
        Set<String> harmed = lit.riders.unsoundOn(id);
        put(now);
        harmed.removeAll(unsound);
        if (full.isEmpty() && harmed.isEmpty()) {
            return Set.of();
        }
        Stream<ChannelMover> there = full.isEmpty()
                ? Stream.empty()
                : lit.channels.values().stream().filter(other -> other.passes(full.get(0)));
        return pendingAmong(Stream.concat(there, harmed.stream().flatMap(lit.riders::moversOf)));
    }

    private long excess(String site) {
        return lit.sites.excess(lit.network.node(site));
    }

    private Stream<String> sites(Lightpath lightpath) {
        return lit.segments(lightpath).stream().flatMap(segment -> segment.nodes().stream());
    }

    private boolean passes(String site) {
        Lightpath now = now();
        return now != null && !done() && sites(now).anyMatch(site::equals);
    }

    /** A trunk stays lit until its riders have left. */
    @Override
    Set<Mover<?>> blockersOfAdvance(@Nullable Lightpath place) {
        return place == null && !lit.riders.on(id).isEmpty()
                ? pendingAmong(lit.servicesAmong(lit.riders.on(id).stream()))
                : blockers(place);
    }

    @Override
    boolean losesBothLegs(@Nullable Lightpath place) {
        Lightpath now = now();
        if (now == null || (place != null && Legs.kept(now, place) > 0)) {
            return false;
        }
        return (now.backup() != null && goal != null && goal.backup() != null)
                || !lit.riders.withNoOtherLeg(id).isEmpty();
    }

    @Override
    Step step(@Nullable Lightpath place) {
        Effect effect = effect(place);
        return new Step.OfChannel(
                id,
                now(),
                place,
                !isGoal(place),
                new Step.Hit(
                        effect,
                        lit.riders.namesOn(request),
                        lit.riders.customersOn(request),
                        effect == Effect.DROPS ? spare(requireNonNull(place)) : "",
                        losesBothLegs(place)));
    }

    @Override
    Effect effect(@Nullable Lightpath place) {
        Lightpath now = now();
        Effect onRiders = lit.riders.effectOfLosing(request);
        boolean own = lit.riders.hasOwnTraffic(request);
        if (now == null) {
            return start != null && (own || onRiders == Effect.DROPS) ? Effect.RETURNS : Effect.NONE;
        }
        if (place == null && goal == null && (own || !request.clients().isEmpty())) {
            return Effect.ENDS;
        }
        if (!own && onRiders != Effect.DROPS) {
            return onRiders;
        }
        if (place == null) {
            return Effect.DARK;
        }
        if (Legs.kept(now, place) == 0) {
            return Effect.DROPS;
        }
        return now.backup() == null ? Effect.NONE : Effect.PROTECTED;
    }

    /** With transceivers of its own, the new channel can be lit before the old one goes off, unless the two meet. */
    private String spare(Lightpath place) {
        List<HeldBlock> old = lit.heldBy(id);
        if (lit.blocks(place).stream()
                .anyMatch(block -> !Collections.disjoint(lit.fibres.inTheWay(block.fibres(), block.range()), old))) {
            return "";
        }
        int pairs = place.segments().stream().mapToInt(Segment::carriers).sum();
        return pairs == 1 ? "a second pair of transceivers" : pairs + " more pairs of transceivers";
    }
}
