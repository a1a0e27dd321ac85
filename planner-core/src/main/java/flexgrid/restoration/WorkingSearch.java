package flexgrid.restoration;

import flexgrid.model.Objective;
import flexgrid.model.SlotRange;
import flexgrid.restoration.Channel.Freedom;
import flexgrid.restoration.Channel.Hit;
import flexgrid.restoration.RestorationState.Score;
import flexgrid.restoration.SlotFitter.Fit;
import flexgrid.solver.Budget;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.search.FastRandom;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Arranges the working lightpaths so that their restoration fits, and costs little. A move darkens a channel and some that are in its
 * way, and lights them again, on other routes, slots or cards. Between moves, each lit channel is restored in full, unless it
 * {@link Channel#staysLit}.
 */
final class WorkingSearch {
    private static final int MOST_IN_THE_WAY = 4;
    private static final int MOST_TRIES = 12;
    private static final int ROUTES_FOR_A_CARD = 3;
    /** The search ends after so many moves without a gain, and so many more for each channel that is worse off. */
    private static final int PATIENCE = 600;

    private static final int PATIENCE_FOR_A_CHANNEL = 60;

    private final RestorationState state;
    private final LegPlacer placer;
    private final FastRandom random;
    private final List<Channel> movable;

    WorkingSearch(RestorationState state, LegPlacer placer, FastRandom random) {
        this.state = state;
        this.placer = placer;
        this.random = random;
        movable = state.channels.stream()
                .filter(channel -> channel.freedom != Freedom.NONE)
                .toList();
    }

    /**
     * Places the hits that have no place, those of the weightiest channels first, and darkens the channels for which that fails.
     *
     * @param pace while more of its time is gone than of the work, it hurries, and takes more spare spectrum
     */
    void settle(Budget pace, BooleanSupplier stop) {
        List<Channel> open = state.channels.stream()
                .filter(channel -> channel.unplaced > 0)
                .sorted(Comparator.comparingLong(channel -> -channel.weight))
                .toList();
        for (int done = 0; done < open.size(); done++) {
            Channel channel = open.get(done);
            if (pace.timed() && pace.used(0) > (done + 1.0) / open.size() && !stop.getAsBoolean()) {

                placer.placeOnOneRoute(channel);
            }
            if ((stop.getAsBoolean() || !placer.complete(channel)) && !channel.staysLit()) {
                state.darken(channel);
            }
            state.commit();
        }
    }

    /** Goes on while the score is worse than that of the working lightpaths alone. A step of the budget is one move. */
    void run(Score withoutRestoration, Budget budget) {
        Score score = state.score();
        if (score.missing() > withoutRestoration.missing() && budget.used(0) < 1) {
            score = kept(score, lightAllAgain(budget));
        }
        long lastGain = 0;
        for (long moves = 0;
                score.compareTo(withoutRestoration) > 0 && !movable.isEmpty() && budget.used(moves) < 1;
                moves++) {
            List<Channel> worseOff =
                    state.channels.stream().filter(WorkingSearch::isWorseOff).toList();
            if (moves - lastGain > PATIENCE + (long) PATIENCE_FOR_A_CHANNEL * worseOff.size()) {
                return;
            }
            Score before = score;
            score = kept(score, move(any(worseOff.isEmpty() || random.below(4) == 0 ? movable : worseOff)));
            lastGain = score.compareTo(before) < 0 ? moves : lastGain;
        }
    }

    private Score kept(Score before, boolean valid) {
        if (!valid || state.score().compareTo(before) > 0) {
            state.rollBack(0);
        }
        state.commit();
        return state.score();
    }

    private static boolean isWorseOff(Channel channel) {
        return channel.unplaced > 0
                || channel.carried(channel.legs).compareTo(channel.carried(channel.planned)) < 0
                || channel.hits.stream()
                        .anyMatch(hit -> hit.restored != null
                                && !hit.restored.way().spareEnds().isEmpty());
    }

    /** What must be served and restored goes first, with the least that it asks for. */
    private boolean lightAllAgain(Budget budget) {
        Map<Channel, List<LitLeg>> before = darkened(movable.stream()
                .filter(channel -> !channel.planned.isEmpty())
                .sorted(Comparator.comparing((Channel channel) -> channel.weight == 0)
                        .thenComparing(channel -> !channel.restored))
                .toList());
        state.channels.forEach(placer::complete);
        return before.keySet().stream()
                .allMatch(channel -> !budget.over()
                        && lightAgain(
                                channel,
                                channel.weight > 0
                                                && channel.cards.size() > 1
                                                && state.scenario.objective() == Objective.MAX_PROFIT
                                                && !channel.trunk
                                        ? List.of()
                                        : channel.planned,
                                channel.weight > 0));
    }

    private boolean move(Channel target) {
        Set<Channel> chosen = new LinkedHashSet<>(List.of(target));
        if (random.below(4) > 0) {
            inTheWay(target)
                    .filter(channel -> channel.freedom != Freedom.NONE)
                    .distinct()
                    .limit(MOST_IN_THE_WAY)
                    .forEach(chosen::add);
        }
        for (int more = random.below(3); more > 0; more--) {
            chosen.add(any(movable));
        }
        Map<Channel, List<LitLeg>> before = darkened(chosen.stream()
                .filter(channel -> channel.freedom != Freedom.NONE)
                .toList());
        List<Channel> order = new ArrayList<>(chosen);
        placer.shuffle(order.subList(random.below(4) == 0 ? 0 : 1, order.size()));
        for (Channel channel : order) {
            List<LitLeg> legs = before.get(channel);
            if (legs == null) {
                placer.complete(channel);
            } else if (!lightAgain(
                    channel, random.below(channel == target ? 4 : 2) == 0 ? legs : List.of(), random.below(4) == 0)) {
                return false;
            }
        }
        return true;
    }

    private Map<Channel, List<LitLeg>> darkened(List<Channel> channels) {
        Map<Channel, List<LitLeg>> before = new LinkedHashMap<>();
        for (Channel channel : channels) {
            before.put(channel, List.copyOf(channel.legs));
            state.darken(channel);
        }
        return before;
    }

    /** The channels that work in some slots that a channel could use: on a detour that it lacked, or else on a working route. */
    private Stream<Channel> inTheWay(Channel channel) {
        List<LegRoute> ways = channel.lastFailed != null && random.below(3) > 0
                ? placer.detours(channel.lastFailed).listed()
                : channel.cards.isEmpty() ? List.of() : state.routes.working(channel, 0, any(channel.cards));
        if (ways.isEmpty()) {
            return Stream.empty();
        }
        return any(ways).parts().stream().flatMap(part -> {
            int first = Math.max(
                    Bits.nextSet(
                            part.starts(), random.below(state.scenario.grid().slots())),
                    Bits.nextSet(part.starts(), 0));
            SlotRange range = state.guarded(new SlotRange(first, part.card().slots()));
            return Arrays.stream(part.fibres()).boxed().flatMap(fibre -> state.workingIn(fibre, range).stream());
        });
    }

    /**
     * Lights a blocked channel if it can be restored too. It is false only for a trunk that found no place at all.
     *
     * @param favoured the legs to try first; may be empty
     * @param modest whether the cards that carry least go first
     */
    private boolean lightAgain(Channel channel, List<LitLeg> favoured, boolean modest) {
        List<LitLeg> first = channel.freedom == Freedom.PLACE ? channel.planned : favoured;
        return (!first.isEmpty() && light(channel, first, true))
                || lightAnywhere(channel, modest, true)
                || !channel.trunk
                || light(channel, channel.planned, false)
                || lightAnywhere(channel, modest, false);
    }

    /** Says whether it was lit. With {@code inFull} it must be restored after each cut too. */
    boolean lightAnywhere(Channel channel, boolean modest, boolean inFull) {
        int tries = 0;
        for (Card card : inOrder(channel, modest)) {
            Fit fit = any(List.of(Fit.values()));
            for (int route = 0; route < ROUTES_FOR_A_CARD && tries < MOST_TRIES; route++) {
                List<LitLeg> legs = fitted(channel, card, route, fit);
                tries += legs.isEmpty() ? 0 : 1;
                if (!legs.isEmpty() && light(channel, legs, inFull)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The best for the objective first. Now and then, some are passed over. */
    private List<Card> inOrder(Channel channel, boolean modest) {
        Comparator<Card> byCost = Comparator.<Card>comparingDouble(card -> card.carriers() * card.unitCost());
        Comparator<Card> byWidth = Comparator.comparingInt(Card::slots);
        Comparator<Card> order = state.scenario.objective() == Objective.MIN_COST || channel.trunk
                ? byCost.thenComparing(byWidth)
                : modest
                        ? byWidth
                        : Comparator.<Card, BigDecimal>comparing(channel::carried)
                                .reversed()
                                .thenComparing(byWidth);
        List<Card> cards = channel.cards.stream().sorted(order).collect(Collectors.toCollection(ArrayList::new));
        if (!modest && cards.size() > 1 && random.below(3) == 0) {
            Collections.rotate(cards, -random.below(cards.size()));
        }
        return cards;
    }

    /** Each leg on a route with room; none if one has none. The first try is mostly on the first route that has. */
    private List<LitLeg> fitted(Channel channel, Card card, int attempt, Fit fit) {
        List<LitLeg> legs = new ArrayList<>();
        int wanted = channel.request.protection() == null ? 1 : 2;
        for (int leg = 0; leg < wanted && legs.size() == leg; leg++) {
            List<LegRoute> ways = state.routes.working(channel, leg, card);
            int start = ways.isEmpty() || (attempt == 0 && random.below(3) > 0) ? 0 : random.below(ways.size());
            for (int i = 0; i < ways.size() && legs.size() == leg; i++) {
                LitLeg lit =
                        placer.slots.fitted(channel, SharedSpectrum.NO_CUT, ways.get((start + i) % ways.size()), fit);
                if (lit != null) {
                    legs.add(lit);
                    state.addAndDrop(channel, lit, 1);
                }
            }
        }
        legs.forEach(lit -> state.addAndDrop(channel, lit, -1));
        return legs.size() == wanted ? legs : List.of();
    }

    /** Lights a blocked channel on some legs, and moves the restored legs that are in their way. If that fails, nothing has changed. */
    boolean light(Channel channel, List<LitLeg> legs, boolean inFull) {
        if (!legs.stream().allMatch(leg -> placer.slots.isFree(channel, SharedSpectrum.NO_CUT, leg))) {
            return false;
        }
        int mark = state.mark();
        List<Hit> evicted = state.light(channel, legs);
        boolean lit = state.sitesHold(legs)
                && (!inFull
                        || channel.hits.stream()
                                .noneMatch(hit -> placer.detours(hit).listed().isEmpty()))
                && evicted.stream().allMatch(placer::placeMovingOthers)
                && (placer.complete(channel) || !inFull);
        if (!lit) {
            state.rollBack(mark);
        }
        return lit;
    }

    private <T> T any(List<T> items) {
        return items.get(random.below(items.size()));
    }
}
