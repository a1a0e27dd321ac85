package flexgrid.client.bound;

import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeSelector;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RouteTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;

/**
 * For each pair of sites, kinds of trunk such that any real trunk can be replaced by one of them at no more cost.
 *
 * <p>A segment is allowed if the shortest route is within reach, and the least sums of the mode's quality figures, each on its own
 * best route, may pass. Regenerators are not counted, and a regenerated trunk has the ports of every mode that is fast enough.
 */
final class PossibleTrunks {
    /** A node at a distance, or a segment in a mode from a node with the cost at its far end. */
    private record Label(double value, int node, int mode) implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return Double.compare(value, other.value);
        }
    }

    private final ClientTraffic traffic;
    private final Network network;
    private final int[] nodeOf;
    private final BitSet regenerators = new BitSet();
    /** By node and mode, the nodes at which a segment may end. */
    private final BitSet[][] reached;

    private final double[][] metres;
    /** By the higher site and the lower. Pairs with the same kinds share one array. */
    private final TrunkKind[][][] kinds;

    private final Map<List<TrunkKind>, TrunkKind[]> shared = new HashMap<>();

    private PossibleTrunks(Scenario scenario, ClientTraffic traffic) {
        this.traffic = traffic;
        network = new Network(scenario.topology());
        nodeOf = traffic.siteIds.stream().mapToInt(network::node).toArray();
        for (int node = 0; node < network.nodes(); node++) {
            regenerators.set(node, scenario.topology().nodes().get(node).regenerators() > 0);
        }
        reached = new BitSet[network.nodes()][];
        metres = new double[traffic.sites][];
        kinds = new TrunkKind[traffic.sites][][];
    }

    /** Empty if it is stopped. */
    static Optional<PossibleTrunks> of(Scenario scenario, ClientTraffic traffic, BooleanSupplier stop) {
        PossibleTrunks trunks = new PossibleTrunks(scenario, traffic);
        if (!trunks.findSegments(scenario, stop)) {
            return Optional.empty();
        }
        for (int site = 0; site < traffic.sites; site++) {
            if (!trunks.findKinds(site, stop)) {
                return Optional.empty();
            }
        }
        return Optional.of(trunks);
    }

    TrunkKind[] between(int a, int b) {
        return a > b ? kinds[a][b] : kinds[b][a];
    }

    /** Of the shortest route. */
    double metres(int a, int b) {
        return metres[a][b];
    }

    private boolean findSegments(Scenario scenario, BooleanSupplier stop) {
        ModeSelector selector = new ModeSelector(scenario, List.of());
        List<Mode> modes = scenario.usableModes();
        double[] arcMetres = new double[2 * network.links()];
        Arrays.setAll(
                arcMetres,
                arc -> scenario.topology().links().get(Arcs.link(arc)).lengthMetres());
        for (int node = 0; node < network.nodes(); node++) {
            int site = Arrays.binarySearch(nodeOf, node);
            if (site < 0 && !regenerators.get(node)) {
                continue;
            }
            double[] away = distances(node, arcMetres);
            if (site >= 0) {
                metres[site] =
                        Arrays.stream(nodeOf).mapToDouble(other -> away[other]).toArray();
            }
            reached[node] = new BitSet[modes.size()];
            for (int mode = 0; mode < modes.size(); mode++) {
                if (stop.getAsBoolean()) {
                    return false;
                }
                reached[node][mode] = within(node, away, selector.limits().limit(modes.get(mode), false));
            }
        }
        return true;
    }

    private BitSet within(int from, double[] awayMetres, RouteLimit limit) {
        RouteTest test = limit.test();
        double[][] least = test == null
                ? new double[0][]
                : Arrays.stream(test.arcFigures())
                        .map(figure -> distances(from, figure))
                        .toArray(double[][]::new);
        double[] sums = new double[least.length];
        BitSet within = new BitSet();
        for (int node = 0; node < awayMetres.length; node++) {
            if (node != from && awayMetres[node] <= (double) limit.maxMetres()) {
                for (int figure = 0; figure < sums.length; figure++) {
                    sums[figure] = least[figure][node];
                }
                within.set(node, test == null || test.mayPass(sums));
            }
        }
        return within;
    }

    private double[] distances(int from, double[] arcWeights) {
        double[] distance = new double[network.nodes()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[from] = 0;
        PriorityQueue<Label> open = new PriorityQueue<>(List.of(new Label(0, from, 0)));
        while (!open.isEmpty()) {
            Label label = open.remove();
            if (label.value() > distance[label.node()]) {
                continue;
            }
            for (int arc : network.arcsFrom(label.node())) {
                double through = label.value() + arcWeights[arc];
                if (through < distance[network.head(arc)]) {
                    distance[network.head(arc)] = through;
                    open.add(new Label(through, network.head(arc), 0));
                }
            }
        }
        return distance;
    }

    private boolean findKinds(int site, BooleanSupplier stop) {
        List<List<TrunkKind>> found = new ArrayList<>();
        for (int other = 0; other < site; other++) {
            found.add(new ArrayList<>());
            for (int mode = 0; mode < traffic.modes.size(); mode++) {
                if (reached[nodeOf[site]][mode].get(nodeOf[other])) {
                    keep(traffic.modes.get(mode), found.get(other));
                }
            }
        }
        for (int level = 0; level < traffic.capacities.length && !regenerators.isEmpty(); level++) {
            if (stop.getAsBoolean()) {
                return false;
            }
            double[] costs = regeneratedCosts(site, level);
            BitSet rates = ratesAt(level);
            for (int other = 0; other < site; other++) {
                if (Double.isFinite(costs[nodeOf[other]])) {
                    keep(
                            new TrunkKind(level, traffic.capacities[level], costs[nodeOf[other]], rates),
                            found.get(other));
                }
            }
        }
        kinds[site] = found.stream()
                .map(list -> shared.computeIfAbsent(list, key -> key.toArray(TrunkKind[]::new)))
                .toArray(TrunkKind[][]::new);
        return !stop.getAsBoolean();
    }

    private static void keep(TrunkKind kind, List<TrunkKind> kept) {
        for (TrunkKind other : kept) {
            if (other.replaces(kind)) {
                return;
            }
        }
        if (!kind.rates().isEmpty()) {
            kept.removeIf(kind::replaces);
            kept.add(kind);
        }
    }

    private BitSet ratesAt(int level) {
        BitSet rates = new BitSet();
        traffic.modes.stream().filter(mode -> mode.level() >= level).forEach(mode -> rates.or(mode.rates()));
        for (int rate = 0; rate < traffic.rates.length; rate++) {
            rates.set(rate, rates.get(rate) && traffic.rates[rate] <= traffic.capacities[level]);
        }
        return rates;
    }

    /**
     * By node, the least cost of two or more segments of a level or above, to each lower site. It is Dijkstra's algorithm, in which
     * one label stands for all segments that leave a node in a mode, since they cost the same.
     */
    private double[] regeneratedCosts(int site, int level) {
        double[] costs = new double[network.nodes()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        BitSet wanted = new BitSet();
        Arrays.stream(nodeOf, 0, site).forEach(wanted::set);
        BitSet unvisited = (BitSet) regenerators.clone();
        unvisited.clear(nodeOf[site]);
        PriorityQueue<Label> open = new PriorityQueue<>();
        leave(nodeOf[site], 0, level, open);
        while (!open.isEmpty() && !wanted.isEmpty()) {
            Label label = open.remove();
            BitSet ends = reached[label.node()][label.mode()];
            if (label.node() != nodeOf[site] && wanted.intersects(ends)) {
                take(wanted, ends).stream().forEach(node -> costs[node] = label.value());
            }
            if (unvisited.intersects(ends)) {
                take(unvisited, ends).stream().forEach(node -> leave(node, label.value(), level, open));
            }
        }
        return costs;
    }

    private void leave(int node, double cost, int level, PriorityQueue<Label> open) {
        for (int mode = 0; mode < traffic.modes.size(); mode++) {
            if (traffic.modes.get(mode).level() >= level) {
                open.add(new Label(cost + traffic.modes.get(mode).cost(), node, mode));
            }
        }
    }

    /** Removes and returns what two sets share. */
    private static BitSet take(BitSet from, BitSet these) {
        BitSet taken = (BitSet) from.clone();
        taken.and(these);
        from.andNot(these);
        return taken;
    }
}
