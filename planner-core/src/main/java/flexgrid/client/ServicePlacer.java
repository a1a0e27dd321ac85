package flexgrid.client;

import flexgrid.model.Disjointness;
import flexgrid.routing.MinHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a service the path, or the two disjoint paths, that add least to the cost. Dijkstra's search does that, and a search
 * over labels where the cheapest path has too many switches or too much latency. Not thread-safe.
 */
final class ServicePlacer {
    private static final int MAX_LABELS = 4000;
    private static final int TRIES_BETWEEN_LOOKS = 8;

    /** Among paths of equal cost the shorter is taken, by this share of a carrier's cost for each hop and 1,000 km. */
    private static final double TIE_SHARE = 1e-6;

    private record Label(@Nullable Label before, int link, int site, int hops, long metres, double weight) {}

    private final ServiceRouting routing;
    private final ClientProblem problem;
    private final VirtualTopology topology;
    private final double[] tieWeight;
    private final double[] weights;
    private final int[] arrivedBy;
    private final MinHeap open = new MinHeap();

    /** What the path may not cross has the current mark. */
    private final int[] marks;

    private int mark;
    private boolean avoiding;

    /** How much of a hop's weight is the service's share of a full carrier, and not what it adds to the cost. */
    private double shareWeight;

    private int offered = -1;
    private int closed = -1;
    private int mostHops = Integer.MAX_VALUE;

    ServicePlacer(ServiceRouting routing) {
        this.routing = routing;
        problem = routing.problem;
        topology = routing.topology;
        double tie = TIE_SHARE * topology.usualCarrierCost;
        tieWeight = Stream.of(topology.links)
                .mapToDouble(link -> tie * (1 + (double) link.metres() / 1e6))
                .toArray();
        weights = new double[problem.sites()];
        arrivedBy = new int[problem.sites()];
        marks = new int[problem.crossings.count()];
    }

    /**
     * Sets how the next paths are weighed.
     *
     * @param offeredLink one on which a new carrier weighs only the service's share of it; negative for none
     * @param closedLink one that gets no new carrier; negative for none
     */
    void weigh(double newShareWeight, int offeredLink, int closedLink) {
        shareWeight = newShareWeight;
        offered = offeredLink;
        closed = closedLink;
    }

    /** Offers another link, or with a negative number none. */
    void offer(int link) {
        offered = link;
    }

    /** From now on no service is switched. */
    void forbidSwitching() {
        mostHops = 1;
    }

    /**
     * Returns whether the service now has all its paths.
     *
     * @param guide the number of the disjoint route whose way a protected service's first path leaves free; beyond them for none
     */
    boolean place(int service, int guide) {
        if (placeLegs(service, guide)
                && !(routing.sitesHold(routing.path(service, 0)) && routing.sitesHold(routing.path(service, 1)))) {
            routing.remove(service);
        }
        return routing.isPlaced(service);
    }

    private boolean placeLegs(int service, int guide) {
        Disjointness kind = problem.protection(service);
        if (kind == null) {
            avoiding = false;
            routing.set(service, 0, cheapest(service));
            return routing.isPlaced(service);
        }
        int[][] guides = topology.disjointRoutes[service];
        for (int attempt = 0; attempt <= guides.length; attempt++) {
            int number = (Math.min(guide, guides.length) + attempt) % (guides.length + 1);
            startAvoiding();
            avoid(service, number < guides.length ? guides[number] : ServiceRouting.NO_PATH, kind);
            int[] first = cheapest(service);
            routing.set(service, 0, first);
            avoidPath(service, first, kind);
            routing.set(service, 1, first.length == 0 ? first : cheapest(service));
            if (routing.path(service, 1).length > 0) {
                return true;
            }
            routing.remove(service);
        }
        return false;
    }

    /** Places at most so many of the services that have no path, by falling rate, and returns how many it placed. */
    int placeRest(IntPredicate tried, int most, BooleanSupplier stop) {
        weigh(1, -1, -1);
        int placed = 0;
        int tries = 0;
        for (int service : problem.byFallingRate) {
            if (placed < most && !routing.isPlaced(service) && tried.test(service)) {
                if (tries++ % TRIES_BETWEEN_LOOKS == 0 && stop.getAsBoolean()) {
                    break;
                }
                placed += place(service, Integer.MAX_VALUE) ? 1 : 0;
            }
        }
        return placed;
    }

    /** Gives a service paths that it had before, if they still obey all its rules. */
    boolean placeAt(int service, int[] working, int[] backup) {
        Disjointness kind = problem.protection(service);
        avoiding = false;
        if ((kind == null) != (backup.length == 0) || !routing.equip(service) || !fits(service, working)) {
            routing.remove(service);
            return false;
        }
        routing.set(service, 0, working);
        if (kind != null) {
            avoidPath(service, working, kind);
            if (!fits(service, backup)) {
                routing.remove(service);
                return false;
            }
            routing.set(service, 1, backup);
        }
        return true;
    }

    private boolean fits(int service, int[] path) {
        int site = problem.from[service];
        BitSet passed = new BitSet();
        for (int hop = 0; hop < path.length; hop++) {
            VirtualLink link = topology.links[path[hop]];
            if ((site != link.from() && site != link.to())
                    || passed.get(site)
                    || (hop > 0 && !routing.canSwitch(site, problem.mbps(service)))
                    || Double.isInfinite(routing.addedCost(problem.rate[service], path[hop]))
                    || isAvoided(path[hop])) {
                return false;
            }
            passed.set(site);
            site = link.farEnd(site);
        }
        return site == problem.to[service] && isWithinLimits(service, path);
    }

    private void avoidPath(int service, int[] path, Disjointness kind) {
        startAvoiding();
        for (int link : path) {
            avoid(service, topology.links[link].crossed(), kind);
        }
    }

    private void startAvoiding() {
        avoiding = true;
        if (++mark == Integer.MAX_VALUE) {
            Arrays.fill(marks, 0);
            mark = 1;
        }
    }

    private void avoid(int service, int[] crossed, Disjointness kind) {
        for (int each : crossed) {
            marks[each] = problem.crossings.counts(each, kind) ? mark : 0;
        }
        marks[problem.crossings.ofNode(problem.nodeOfSite[problem.from[service]])] = 0;
        marks[problem.crossings.ofNode(problem.nodeOfSite[problem.to[service]])] = 0;
    }

    private boolean isAvoided(int link) {
        if (avoiding) {
            for (int crossed : topology.links[link].crossed()) {
                if (marks[crossed] == mark) {
                    return true;
                }
            }
        }
        return false;
    }

    private double weight(int rate, double mbps, int link) {
        double added = routing.addedCost(rate, link);
        double share = mbps * topology.costPerMbps[link];
        if (added > 0 && added < Double.POSITIVE_INFINITY) {
            if (link == closed) {
                return Double.POSITIVE_INFINITY;
            }
            added = link == offered ? 0 : added;
        }
        return added + shareWeight * share + tieWeight[link];
    }

    private int[] cheapest(int service) {
        if (!routing.equip(service)) {
            return ServiceRouting.NO_PATH;
        }
        if (mostHops == 1) {
            return cheapestWithinLimits(service);
        }
        int[] path = cheapestOfAll(service);
        return path.length == 0 || isWithinLimits(service, path) ? path : cheapestWithinLimits(service);
    }

    /** No path ends for less than the lightest hop into the target, which stops the search early. */
    private int[] cheapestOfAll(int service) {
        int source = problem.from[service];
        int target = problem.to[service];
        int rate = problem.rate[service];
        long mbps = problem.rateMbps[rate];
        double lastHop = Double.POSITIVE_INFINITY;
        for (int i = 0; i < topology.linksAt[target].length; i++) {
            int link = topology.linksAt[target][i];
            int before = topology.farEnds[target][i];
            if (before == source || routing.canSwitch(before, mbps)) {
                double weight = weight(rate, (double) mbps, link);
                lastHop = weight < lastHop && !isAvoided(link) ? weight : lastHop;
            }
        }
        Arrays.fill(weights, Double.POSITIVE_INFINITY);
        weights[source] = 0;
        open.clear();
        open.push(0, source);
        while (open.leastKey() + lastHop < weights[target]) {
            double weight = open.leastKey();
            int site = open.pop();
            if (weight > weights[site]) {
                continue;
            }
            int[] links = topology.linksAt[site];
            int[] ends = topology.farEnds[site];
            for (int i = 0; i < links.length; i++) {
                int next = ends[i];
                if (weights[next] <= weight || (next != target && !routing.canSwitch(next, mbps))) {
                    continue;
                }
                double reached = weight
                        + weight(rate, (double) mbps, links[i])
                        + (next == target ? 0 : (double) mbps * problem.switchCostPerMbps[next]);
                if (reached < weights[next]
                        && reached + (next == target ? 0 : lastHop) < weights[target]
                        && !isAvoided(links[i])) {
                    weights[next] = reached;
                    arrivedBy[next] = links[i];
                    open.push(reached, next);
                }
            }
        }
        if (weights[target] == Double.POSITIVE_INFINITY) {
            return ServiceRouting.NO_PATH;
        }
        int hops = 0;
        for (int site = target; site != source; site = topology.links[arrivedBy[site]].farEnd(site)) {
            hops++;
        }
        int[] path = new int[hops];
        for (int site = target; site != source; site = topology.links[arrivedBy[site]].farEnd(site)) {
            path[--hops] = arrivedBy[site];
        }
        return path;
    }

    private boolean isWithinLimits(int service, int[] path) {
        long metres = 0;
        for (int link : path) {
            metres += topology.links[link].metres();
        }
        return metres <= problem.maxMetres[service] && path.length <= Math.min(mostHops, problem.maxHops[service]);
    }

    /** Labels leave the queue by weight, so one is of use only if it has fewer hops or metres than all before it at its site. */
    private int[] cheapestWithinLimits(int service) {
        int target = problem.to[service];
        long mbps = problem.mbps(service);
        int maxHops = Math.min(mostHops, problem.maxHops[service]);
        long maxMetres = problem.maxMetres[service];
        List<Label> labels = new ArrayList<>(List.of(new Label(null, -1, problem.from[service], 0, 0, 0)));
        Map<Integer, List<Label>> settled = new HashMap<>();
        double best = Double.POSITIVE_INFINITY;
        open.clear();
        open.push(0, 0);
        while (!open.isEmpty()) {
            Label label = labels.get(open.pop());
            if (label.site() == target) {
                return pathOf(label);
            }
            List<Label> rivals = settled.computeIfAbsent(label.site(), site -> new ArrayList<>());
            if (rivals.stream()
                    .anyMatch(rival -> (maxHops == Integer.MAX_VALUE || rival.hops() <= label.hops())
                            && (maxMetres == Long.MAX_VALUE || rival.metres() <= label.metres()))) {
                continue;
            }
            rivals.add(label);
            for (int link : topology.linksAt[label.site()]) {
                int next = topology.links[link].farEnd(label.site());
                long metres = label.metres() + topology.links[link].metres();
                if (metres > maxMetres
                        || (next != target
                                && (label.hops() + 2 > maxHops
                                        || labels.size() > MAX_LABELS
                                        || !routing.canSwitch(next, mbps)))) {
                    continue;
                }
                double weight = label.weight()
                        + weight(problem.rate[service], (double) mbps, link)
                        + (next == target ? 0 : (double) mbps * problem.switchCostPerMbps[next]);
                if (weight < best && !isAvoided(link)) {
                    best = next == target ? weight : best;
                    open.push(weight, labels.size());
                    labels.add(new Label(label, link, next, label.hops() + 1, metres, weight));
                }
            }
        }
        return ServiceRouting.NO_PATH;
    }

    private static int[] pathOf(Label last) {
        int[] path = new int[last.hops()];
        for (Label label = last; label.before() != null; label = label.before()) {
            path[label.hops() - 1] = label.link();
        }
        return path;
    }
}
