package flexgrid.restoration;

import flexgrid.model.Link;
import flexgrid.restoration.Channel.Hit;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RouteTest;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.search.FastRandom;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the route and the block in which a hit adds the fewest spare slots, among all routes. {@link CheapBlocks} names a few blocks, and
 * a shortest-path search prices each exactly. It keeps one label for a site, so a limit on reach can hide the best route. Not thread-safe.
 */
final class DetourSearch {
    /** The price is in slots of one fibre. */
    record Found(Route route, int firstSlot, double price) {}

    /** Of two places that add as much, the shorter leaves more to others. */
    static final double SLOT_IN_USE_PRICE = 0.002;

    private static final int BLOCKS_PRICED = 2;

    private final Network network;
    private final LegRoutes routes;
    private final SharedSpectrum spectrum;
    private final SharedEquipment equipment;
    private final RestorationPrices prices;
    private final FastRandom random;
    private final CheapBlocks blocks;
    private final NodeQueue queue;
    private final long[] linkMetres;
    /** By site, of the cheapest route to it. */
    private final double[] price;

    private final int[] lastArc;
    private final long[] metres;
    private final double[][] figures;
    private double[] further = new double[0];
    private @Nullable Found best;
    private double least;
    private boolean exact;

    DetourSearch(RestorationState state, RestorationPrices prices, FastRandom random) {
        routes = state.routes;
        network = routes.network;
        spectrum = state.spectrum;
        equipment = state.equipment;
        this.prices = prices;
        this.random = random;
        blocks = new CheapBlocks(routes, spectrum, state.scenario.grid().guardSlots());
        queue = new NodeQueue(network.nodes());
        linkMetres = state.scenario.topology().links().stream()
                .mapToLong(Link::lengthMetres)
                .toArray();
        price = new double[network.nodes()];
        lastArc = new int[network.nodes()];
        metres = new long[network.nodes()];
        figures = new double[network.nodes()][0];
    }

    /**
     * Null if it finds none below a price. It ignores the via sites.
     *
     * @param limit how far the route may go
     * @param anyBelow of blocks that are as cheap, any that ends at this slot or below is tried, and otherwise the lowest
     */
    @Nullable
    Found cheapest(Hit hit, Detours detours, RouteLimit limit, int anyBelow, double mostPrice) {
        best = null;
        least = mostPrice;
        exact = true;
        long[] cheap = blocks.find(hit, detours, mostPrice);
        int low = Bits.countBelow(cheap, anyBelow - detours.reach.card.slots() + 1);
        for (int tried = 0; tried < BLOCKS_PRICED && Bits.nextSet(cheap, 0) >= 0; tried++) {
            int first = Bits.nthSet(cheap, low > tried ? random.below(low - tried) : 0);
            Bits.clear(cheap, first, first + 1);
            search(hit, detours, limit, first);
        }
        // There it can keep what the cut leaves of its working route.
        search(hit, detours, limit, hit.working.blocks().get(0).get(0).firstSlot());
        return best;
    }

    /** Whether the last search never ran into a limit on length or reach. */
    boolean wasExact() {
        return exact;
    }

    private void search(Hit hit, Detours detours, RouteLimit limit, int first) {
        if (!Bits.get(detours.starts, 0, first)) {
            return;
        }
        Route working = hit.working.way().route();
        int from = working.node(0);
        int to = working.node(working.hops());
        RouteTest test = limit.test();
        double[][] arcFigures = test == null ? new double[0][] : test.arcFigures();
        long mostMetres = Math.min(limit.maxMetres(), detours.maxMetres);
        Arrays.fill(price, least);
        price[from] = 0;
        metres[from] = 0;
        figures[from] = new double[arcFigures.length];
        for (queue.add(from); !queue.isEmpty(); ) {
            int node = queue.remove();
            for (int arc : network.arcsFrom(node)) {
                int next = network.head(arc);
                double toBeat = Math.min(price[next], price[to]);
                double sum = price[node] < toBeat ? price[node] + priceOf(hit, detours, arc, first) : toBeat;
                if (sum >= toBeat) {
                    continue;
                }
                long length = metres[node] + linkMetres[Arcs.link(arc)];
                if (length > mostMetres || (test != null && !test.mayPass(summed(figures[node], arcFigures, arc)))) {
                    exact = false;
                    continue;
                }
                price[next] = sum;
                lastArc[next] = arc;
                metres[next] = length;
                if (test != null) {
                    figures[next] = further.clone();
                }
                if (next != to) {
                    queue.add(next);
                }
            }
        }
        Route route = price[to] < least ? routeTo(from, to) : null;
        // A label on the way may have changed for a longer one.
        if (route != null && route.metres() <= mostMetres) {
            least = price[to];
            best = new Found(route, first, least);
        }
    }

    private double[] summed(double[] before, double[][] arcFigures, int arc) {
        further = further.length == before.length ? further : new double[before.length];
        Arrays.setAll(further, i -> before[i] + arcFigures[i][arc]);
        return further;
    }

    /** Infinite if the block has no room. */
    private double priceOf(Hit hit, Detours detours, int arc, int first) {
        int link = Arcs.link(arc);
        if (detours.banned.get(link) || !detours.reach.mayStart(arc, first)) {
            return Double.POSITIVE_INFINITY;
        }
        int slots = detours.reach.card.slots();
        double sum = SLOT_IN_USE_PRICE * slots
                + (detours.surviving.get(link) ? RestorationPrices.SHARED_LINK : 0)
                + prices.ofMoney(equipment.costToLight(link));
        for (int fibre : routes.fibres(hit.channel.request.oneWay(), arc)) {
            sum += spectrum.priceOn(hit.cut, fibre, first, slots);
        }
        return sum;
    }

    private Route routeTo(int from, int to) {
        int hops = 0;
        for (int node = to; node != from; node = network.tail(lastArc[node])) {
            hops++;
        }
        int[] arcs = new int[hops];
        for (int node = to; node != from; node = network.tail(lastArc[node])) {
            arcs[--hops] = lastArc[node];
        }
        return network.along(arcs);
    }
}
