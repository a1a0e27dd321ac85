package flexgrid.design;

import flexgrid.design.DemandRouter.Routed;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.solver.Budget;
import flexgrid.solver.search.FastRandom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Anneals the choice of links on a quick model, which counts a link's slots and does not place them. The state is a route for each
 * demand. A move takes the demands off a few links, may offer some dark links for nothing, and routes those demands again, each at
 * the least added cost. A step of its budget is the routing of one demand.
 */
final class LinkSearch {
    /** The temperatures, as shares of the mean charge of a link. */
    private static final double HOT = 0.25;

    private static final double COLD = 0.01;

    /** A move that comes within this share of the mean charge has the other demands look for better routes. */
    private static final double PROMISING = 1;

    /** In the mean charge of one slot. */
    private static final double FIRST_SLOT_PRICE = 10;

    private static final double SLOT_PRICE_STEP = 1.03;
    private static final int MOST_POLISHED = 200;
    private static final int MOVES_PER_LINK = 60;
    private static final int MOST_CLOSED = 3;

    private static final int CHOICES_KEPT = 32;

    @SuppressWarnings("ArrayRecordComponent") // States are told apart by identity.
    private record State(@Nullable Routed[] routes, double cost) {}

    private final Map<BitSet, State> good = new LinkedHashMap<>();
    private final DesignProblem problem;
    private final Network network;
    private final DemandRouter router;
    private final FastRandom random;
    private final int demands;
    private final double meanCharge;

    /** For a demand with no route, a link too many at a site, or a slot too many on a link of a choice that is kept. */
    private final double penalty;

    /** What the annealing pays for a slot too many. It rises while the state is overloaded, and falls while it is not. */
    private double slotPrice;

    private final BitSet paid;
    private final double[] capacity;
    private final int[] maxDegree;
    private final int[] riders;
    private final double[] load;
    private final int[] degree;
    private final double[] weights;

    /** What a link's charge is multiplied by during a move. */
    private final double[] factor;

    private final BitSet shut = new BitSet();
    private final @Nullable Routed[] routes;
    private @Nullable Routed[] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private Budget budget = Budget.unlimited();
    private long steps;

    LinkSearch(DesignProblem problem, long seed) {
        this.problem = problem;
        network = problem.network;
        router = new DemandRouter(problem);
        random = new FastRandom(seed);
        demands = problem.demands.size();
        meanCharge = problem.onOffer.stream()
                .mapToDouble(link -> problem.charges[link])
                .average()
                .orElse(1);
        penalty = meanCharge * (problem.onOffer.cardinality() + 1);
        slotPrice = meanCharge / problem.scenario.grid().slots() * FIRST_SLOT_PRICE;
        paid = (BitSet) problem.lit.clone();
        capacity = problem.capacities();
        maxDegree = IntStream.range(0, network.nodes()).map(problem::maxDegree).toArray();
        riders = new int[problem.links];
        load = new double[problem.links];
        degree = new int[network.nodes()];
        weights = new double[2 * problem.links];
        factor = new double[problem.links];
        Arrays.fill(factor, 1);
        routes = new Routed[demands];
        best = new Routed[demands];
    }

    /** The best choices that were met and cost less than so much on the quick model, the cheapest first. */
    List<BitSet> choicesBelow(double cost) {
        return good.entrySet().stream()
                .filter(choice ->
                        choice.getValue().cost() < cost || choice.getValue().cost() <= bestCost)
                .sorted(Comparator.comparingDouble(choice -> choice.getValue().cost()))
                .map(choice -> (BitSet) choice.getKey().clone())
                .toList();
    }

    /** That of the best choice on the quick model, with its penalties; infinite before the first. */
    double bestCost() {
        return bestCost;
    }

    /** Has every link hold a share of what it held, and makes a slot too many dear at once.  */
    void shrink(double share) {
        Arrays.setAll(capacity, link -> share * capacity[link]);
        slotPrice = Math.max(slotPrice, meanCharge);
    }

    /** Learns that a choice could not be lit: the fullest of some links holds just a share of what it put there, or others are needed too. */
    void correct(BitSet choice, BitSet full, double share, BitSet needed) {
        List<State> met = List.copyOf(good.values());
        restore(good.getOrDefault(choice, new State(best, bestCost)).routes());
        full.stream()
                .boxed()
                .max(Comparator.comparingDouble(link -> load[link] / (1 + capacity[link])))
                .ifPresent(link -> capacity[link] = Math.min(capacity[link], share * load[link]));
        paid.or(needed);
        good.clear();
        bestCost = Double.POSITIVE_INFINITY;
        for (State state : met) {
            restore(state.routes());
            keepIfGood(cost());
        }
    }

    /** Cools once, from a routing on some links that look good, or from the best so far if that is much better. */
    void run(Budget within, BitSet suggested) {
        budget = within;
        steps = 0;
        if (Double.isInfinite(bestCost) || !suggested.isEmpty()) {
            if (Double.isFinite(bestCost)) {
                restore(new Routed[demands]);
            }
            suggested.stream().forEach(link -> factor[link] = 0);
            reroute(shuffled(
                    IntStream.range(0, demands).filter(d -> routes[d] == null).toArray()));
            Arrays.fill(factor, 1);
            if (budget.over()) {
                return;
            }
            polish();
            keepIfGood(cost());
        }
        if (cost() > bestCost + 2 * meanCharge) {
            restore(best);
        }
        double mostMoves = (double) MOVES_PER_LINK * problem.onOffer.cardinality();
        for (int moves = 0; moves < mostMoves && budget.used(steps) < 1; moves++) {
            double temperature =
                    meanCharge * HOT * Math.pow(COLD / HOT, Math.max(budget.used(steps), moves / mostMoves));
            move(cost() - temperature * Math.log(1 - random.unit()));
            slotPrice = overload() > 0
                    ? Math.min(penalty, slotPrice * SLOT_PRICE_STEP)
                    : Math.max(meanCharge / problem.scenario.grid().slots(), slotPrice / SLOT_PRICE_STEP);
        }
    }

    private void keepIfGood(double annealed) {
        double cost = annealed + (penalty - slotPrice) * overload();
        if (cost > bestCost + PROMISING * meanCharge) {
            return;
        }
        BitSet links = litLinks();
        links.or(paid);
        State known = good.get(links);
        if (known == null || cost < known.cost()) {
            good.put(links, new State(routes.clone(), cost));
        }
        if (good.size() > CHOICES_KEPT) {
            good.values().remove(Collections.max(good.values(), Comparator.comparingDouble(State::cost)));
        }
        if (cost < bestCost) {
            bestCost = cost;
            best = routes.clone();
        }
    }

    /**
     * A move is taken back if the cost would be above a threshold. Of four moves, one offers a dark path
     * to all demands, one to those that it moves, one blurs the charges, and one does no more than close links. */
    private void move(double threshold) {
        steps++;
        @Nullable Routed[] earlier = routes.clone();
        int kind = random.below(4);
        int near = -1;
        BitSet emptied = new BitSet();
        for (int i = kind == 0 ? MOST_CLOSED : random.below(MOST_CLOSED); i < MOST_CLOSED; i++) {
            near = pick(true, near);
            if (near >= 0) {
                emptied.set(near);
                shut.set(near, !paid.get(near) && (i == MOST_CLOSED - 1 || random.below(2) == 0));
            }
        }
        if (kind <= 1) {
            offerDarkPath(near);
        } else if (kind == 2) {
            Arrays.setAll(factor, link -> 0.5 + random.unit());
        }
        BitSet litBefore = litLinks();
        int[] moved = shuffled(IntStream.range(0, demands)
                .filter(d -> crosses(routes[d], emptied))
                .toArray());
        for (int d : moved) {
            assign(d, null);
        }
        reroute(moved);
        if (kind == 0) {
            polish();
        }
        Arrays.fill(factor, 1);
        shut.clear();
        double after = cost();
        if (after < threshold + PROMISING * meanCharge
                && (overload() > 0 || !litLinks().equals(litBefore))) {
            polish();
            after = cost();
        }
        keepIfGood(after);
        if (after > threshold) {
            restore(earlier);
        }
    }

    /** A lit or a dark link that is worth a move, mostly near another if one is given; -1 if none is found. */
    private int pick(boolean lit, int near) {
        for (int tries = 0; tries < 2 * problem.links; tries++) {
            int link = random.below(problem.links);
            if (near >= 0 && tries < problem.links) {
                int arc = Arcs.forward(near) + random.below(2);
                for (int hops = 1 + random.below(8); hops > 0; hops--) {
                    int[] onward = network.arcsFrom(network.head(arc));
                    arc = onward[random.below(onward.length)];
                }
                link = Arcs.link(arc);
            }
            if (riders[link] > 0 == lit && (problem.onOffer.get(link) || load[link] > capacity[link])) {
                return link;
            }
        }
        return -1;
    }

    /** A dark link, and further ones from either end until they meet a site that is lit. */
    private void offerDarkPath(int near) {
        int link = pick(false, near);
        for (int end = 0; link >= 0 && end < 2; end++) {
            int arc = Arcs.forward(link) + end;
            factor[link] = 0;
            for (int tries = 0; tries < 16 && degree[network.head(arc)] == 0; tries++) {
                int[] onward = network.arcsFrom(network.head(arc));
                int next = onward[random.below(onward.length)];
                arc = next == Arcs.reverse(arc) ? arc : next;
                factor[Arcs.link(arc)] = 0;
            }
        }
    }

    private void polish() {
        int[] all = shuffled(IntStream.range(0, demands).toArray());
        reroute(Arrays.copyOf(all, Math.min(demands, MOST_POLISHED)));
    }

    private void reroute(int[] some) {
        for (int d : some) {
            if (budget.over()) {
                return;
            }
            Routed old = routes[d];
            DesignDemand demand = problem.demands.get(d);
            if (old == null || !demand.request().pinned()) {
                assign(d, null);
                weigh(old != null ? old.slots() : router.slots(demand, 0));
                steps++;
                Routed found = router.route(demand, weights, budget::over);
                assign(d, found == null || (old != null && addedCost(old) <= addedCost(found)) ? old : found);
            }
        }
    }

    private double addedCost(Routed route) {
        double cost = route.cost();
        for (int link : route.links()) {
            cost += weights[Arcs.forward(link)];
        }
        return cost;
    }

    /** Each link's weight is what a demand of so many slots would add to the cost there, and a little for its length. */
    private void weigh(double slots) {
        for (int link = 0; link < problem.links; link++) {
            double weight = meanCharge * (1e-7 + 1e-11 * problem.metres[link]);
            if (riders[link] == 0) {
                int from = network.tail(Arcs.forward(link));
                int to = network.head(Arcs.forward(link));
                weight += paid.get(link) ? 0 : factor[link] * problem.charges[link];
                weight += degree[from] >= maxDegree[from] || degree[to] >= maxDegree[to] ? penalty : 0;
            }
            weight += shut.get(link) ? penalty : 0;
            weight += slotPrice * Math.max(0, Math.min(slots, load[link] + slots - capacity[link]));
            weights[Arcs.forward(link)] = weight;
            weights[Arcs.backward(link)] = weight;
        }
    }

    private double cost() {
        double cost = 0;
        for (Routed route : routes) {
            cost += route == null ? penalty * problem.links : route.cost();
        }
        for (int link = 0; link < problem.links; link++) {
            cost += riders[link] > 0 || paid.get(link) ? problem.charges[link] : 0;
        }
        for (int node = 0; node < degree.length; node++) {
            cost += penalty * Math.max(0, degree[node] - maxDegree[node]);
        }
        return cost + slotPrice * overload();
    }

    /** The slots that the links lack. */
    private double overload() {
        double slots = 0;
        for (int link = 0; link < problem.links; link++) {
            slots += load[link] > capacity[link] + 1e-6 ? load[link] - capacity[link] : 0;
        }
        return slots;
    }

    private void restore(@Nullable Routed[] state) {
        for (int d = 0; d < demands; d++) {
            assign(d, state[d]);
        }
    }

    private void assign(int demand, @Nullable Routed route) {
        count(routes[demand], -1);
        routes[demand] = route;
        count(route, 1);
    }

    private void count(@Nullable Routed route, int sign) {
        for (int i = 0; route != null && i < route.links().length; i++) {
            int link = route.links()[i];
            riders[link] += sign;
            load[link] += sign * route.slots();
            if (riders[link] == Math.max(0, sign)) {
                degree[network.tail(Arcs.forward(link))] += sign;
                degree[network.head(Arcs.forward(link))] += sign;
            }
        }
    }

    private BitSet litLinks() {
        BitSet lit = new BitSet();
        for (int link = 0; link < problem.links; link++) {
            lit.set(link, riders[link] > 0);
        }
        return lit;
    }

    /** A demand with no route is always tried again. */
    private static boolean crosses(@Nullable Routed route, BitSet links) {
        for (int i = 0; route != null && i < route.links().length; i++) {
            if (links.get(route.links()[i])) {
                return true;
            }
        }
        return route == null;
    }

    private int[] shuffled(int[] items) {
        for (int i = items.length - 1; i > 0; i--) {
            int other = random.below(i + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
        return items;
    }
}
