package flexgrid.restoration;

import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A lower bound on the spare slots that a plan's working lightpaths need, if each link may be cut. They have one leg, in slots.
 *
 * <p>The linear programme gives each link e some spare slots s(e), and asks that after each cut c the legs that are hit can flow over
 * s(e) and the slots that they free. It drops contiguity and continuity. This is its Lagrangian dual: any prices y(c, e) that add up to
 * at most 1 on each link give a bound, and a subgradient ascent looks for good ones.
 */
public final class SpareBound {
    private record Flow(int from, int to, int slots) {}

    private final Network network;
    private final List<List<Flow>> flows = new ArrayList<>();
    private final double[][] freed;

    private SpareBound(Scenario scenario, Plan plan) {
        network = new Network(scenario.topology());
        freed = new double[network.links()][network.links()];
        IntStream.range(0, network.links()).forEach(cut -> flows.add(new ArrayList<>()));
        Map<String, Request> requests = scenario.requestsById();
        for (Lightpath lightpath : plan.lightpaths()) {
            Request request = requests.get(lightpath.request());
            Leg leg = lightpath.working();
            for (String cut : request.restoration() ? leg.route() : List.<String>of()) {
                flows.get(network.link(cut))
                        .add(new Flow(network.node(request.from()), network.node(request.to()), leg.slots()));
                leg.route().forEach(link -> freed[network.link(cut)][network.link(link)] += leg.slots());
            }
        }
    }

    public static double of(Scenario scenario, Plan plan, int steps) {
        return new SpareBound(scenario, plan).ascend(steps);
    }

    private double ascend(int steps) {
        int links = network.links();
        double[][] prices = new double[links][links];
        double[][] direction = new double[links][links];
        Arrays.stream(prices).forEach(row -> Arrays.fill(row, 1.0 / links));
        double best = 0;
        for (int step = 0; step < steps; step++) {
            double value = 0;
            for (int cut = 0; cut < links; cut++) {
                double[] excess = excess(cut, prices);
                for (int link = 0; link < links; link++) {
                    value += prices[link][cut] * excess[link];
                    direction[link][cut] = 0.7 * direction[link][cut] + 0.3 * excess[link];
                }
            }
            best = Math.max(best, value);
            double length = 0.2 * Math.pow(0.005, (double) step / steps);
            for (int link = 0; link < links; link++) {
                double norm = 1
                        + Math.sqrt(Arrays.stream(direction[link])
                                .map(each -> each * each)
                                .sum());
                for (int cut = 0; cut < links; cut++) {
                    prices[link][cut] += length * direction[link][cut] / norm;
                }
                project(prices[link]);
            }
        }
        return best;
    }

    /** By link, the slots that a cut takes on its cheapest routes, less those that it frees. */
    private double[] excess(int cut, double[][] prices) {
        double[] excess = Arrays.stream(freed[cut]).map(slots -> -slots).toArray();
        excess[cut] = 0;
        Map<Integer, int[]> trees = new HashMap<>();
        for (Flow flow : flows.get(cut)) {
            int[] arcTo = trees.computeIfAbsent(flow.from(), from -> tree(from, cut, prices));
            for (int node = flow.to(); node != flow.from(); node = network.tail(arcTo[node])) {
                excess[Arcs.link(arcTo[node])] += flow.slots();
            }
        }
        return excess;
    }

    /** For each node, the last arc of its cheapest route. */
    private int[] tree(int from, int cut, double[][] prices) {
        double[] distance = new double[network.nodes()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[from] = 0;
        int[] arcTo = new int[network.nodes()];
        Deque<Integer> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            int node = open.remove();
            for (int arc : network.arcsFrom(node)) {
                double further = distance[node] + prices[Arcs.link(arc)][cut];
                if (Arcs.link(arc) != cut && further < distance[network.head(arc)]) {
                    distance[network.head(arc)] = further;
                    arcTo[network.head(arc)] = arc;
                    open.add(network.head(arc));
                }
            }
        }
        return arcTo;
    }

    /** To the nearest prices that are not negative, and add up to at most 1. */
    private static void project(double[] prices) {
        double[] sorted = Arrays.stream(prices).sorted().toArray();
        double shift = 0;
        double sum = 0;
        for (int count = 1; count <= sorted.length; count++) {
            sum += sorted[sorted.length - count];
            shift = Math.max(shift, (sum - 1) / count);
        }
        for (int cut = 0; cut < prices.length; cut++) {
            prices[cut] = Math.max(0, prices[cut] - shift);
        }
    }
}
