package flexgrid;

import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded synthetic traffic on the 384-slot C band. On a line it asks for about twice what the links hold. */
public final class TrafficFamilies {
    public static final int SLOTS = 384;

    private static final int[] USUAL_WIDTHS = {3, 4, 4, 6, 6, 7, 8, 9, 12, 16};
    private static final int[] WIDE_WIDTHS = {4, 8, 12, 16, 32, 48, 64, 96};

    private TrafficFamilies() {}

    /**
     * The families: flex, any width up to a maximum; bounded, at least half of it; rigid, all or nothing; wide, flex
     * with maxima up to 96; proper, flex with no route inside another; uniform, one maximum and one profit.
     */
    private static Demand demand(String family, Random random) {
        int[] widths = widths(family);
        int max = widths[random.nextInt(widths.length)];
        int min = switch (family) {
            case "bounded" -> (max + 1) / 2;
            case "rigid" -> max;
            default -> 1;
        };
        return Demand.slots(min, max, family.equals("uniform") ? 1 : 1 + random.nextInt(10));
    }

    private static int[] widths(String family) {
        return switch (family) {
            case "wide" -> WIDE_WIDTHS;
            case "uniform" -> new int[] {7};
            default -> USUAL_WIDTHS;
        };
    }

    public static Scenario line(String family, int count, int links, long seed) {
        Random random = new Random(seed);
        double meanHops = Math.max(
                1,
                2.0
                        * SLOTS
                        * links
                        / count
                        / Arrays.stream(widths(family)).average().orElseThrow());
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int hops = (int) Math.min(
                    links,
                    family.equals("proper") ? Math.round(meanHops) : 1 + random.nextLong(Math.round(2 * meanHops - 1)));
            int start = random.nextInt(links - hops + 1);
            requests.add(Request.of("r" + i, "N" + start, "N" + (start + hops), demand(family, random)));
        }
        List<Link> line = IntStream.range(0, links)
                .mapToObj(i -> Link.of("L" + i, "N" + i, "N" + (i + 1), 80))
                .toList();
        return Scenario.of(Grid.of(SLOTS), Topology.of(nodes(links + 1), line), requests)
                .withName(family + "-" + count + "-" + links);
    }

    /** Requests between random pairs of nodes. */
    public static Scenario mesh(String name, Topology topology, String family, int count, long seed) {
        Random random = new Random(seed);
        List<Node> nodes = topology.nodes();
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = random.nextInt(nodes.size());
            int to = (from + 1 + random.nextInt(nodes.size() - 1)) % nodes.size();
            requests.add(Request.of("r" + i, nodes.get(from).id(), nodes.get(to).id(), demand(family, random)));
        }
        return Scenario.of(Grid.of(SLOTS), topology, requests).withName(name + "-" + family + "-" + count);
    }

    /** A square grid of nodes, with random lengths. */
    public static Topology lattice(int side, long seed) {
        Random random = new Random(seed);
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < side * side; node++) {
            for (int next : new int[] {(node + 1) % side == 0 ? -1 : node + 1, node + side}) {
                if (next >= 0 && next < side * side) {
                    links.add(Link.of("L" + links.size(), "N" + node, "N" + next, 50 + random.nextInt(300)));
                }
            }
        }
        return Topology.of(nodes(side * side), links);
    }

    /** An irregular network: each node joins the nearest one or two of those before it. Wavelengths run between a few hubs. */
    public static Scenario wavelengthsBetweenHubs(int size, int hubs, int count, long seed) {
        Random random = new Random(seed);
        double[] x = random.doubles(size, 0, 2).toArray();
        double[] y = random.doubles(size).toArray();
        List<Link> links = new ArrayList<>();
        for (int node : IntStream.range(1, size).toArray()) {
            IntStream.range(0, node)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> Math.hypot(x[node] - x[other], y[node] - y[other])))
                    .limit(node < hubs || random.nextInt(3) > 0 ? 2 : 1)
                    .forEach(other -> links.add(Link.of("L" + links.size(), "N" + other, "N" + node)));
        }
        Scenario betweenHubs = mesh("hubs", Topology.of(nodes(hubs), List.of()), "rigid", count, seed);
        return betweenHubs
                .withTopology(Topology.of(nodes(size), links))
                .withObjective(Objective.MIN_SPECTRUM)
                .withRequests(betweenHubs.requests().stream()
                        .map(request -> request.withOneWay(true).withDemand(Demand.slots(1, 1, 1)))
                        .toList());
    }

    public static List<Node> nodes(int count) {
        return IntStream.range(0, count).mapToObj(i -> Node.of("N" + i)).toList();
    }

    /** Bit rates on a lattice, for the least cost. Every other node may regenerate so many carriers, and the narrower modes cost more. */
    public static Scenario leastCost(int side, int count, int slots, int regenerators, long seed) {
        Topology lattice = lattice(side, seed);
        Scenario pairs = mesh("cost", lattice, "rigid", count, seed);
        Random random = new Random(~seed);
        return pairs.withObjective(Objective.MIN_COST)
                .withGrid(Grid.of(slots))
                .withTopology(lattice.withNodes(IntStream.range(0, side * side)
                        .mapToObj(i -> lattice.nodes().get(i).withRegenerators(i % 2 == 1 ? regenerators : 0))
                        .toList()))
                .withModes(List.of(
                        Mode.of("100G", 100, 50, 2_500.0).withCost(BigDecimal.valueOf(10)),
                        Mode.of("100G narrow", 100, 25, 500.0).withCost(BigDecimal.valueOf(13)),
                        Mode.of("400G", 400, 125, 400.0).withCost(BigDecimal.valueOf(15)),
                        Mode.of("400G narrow", 400, 75, 400.0).withCost(BigDecimal.valueOf(19))))
                .withRequests(pairs.requests().stream()
                        .map(request -> {
                            int gbps = 100 << random.nextInt(3);
                            return request.withDemand(Demand.gbps(gbps, gbps, 1));
                        })
                        .toList());
    }

    /** Required requests of two hops round a ring of five links. Each channel holds only two, which no count of a link shows. */
    public static Scenario oddRing(int copies, int slots) {
        List<Link> links = IntStream.range(0, 5)
                .mapToObj(i -> Link.of("L" + i, "N" + i, "N" + (i + 1) % 5, 10))
                .toList();
        return line("rigid", 1, 1, 1)
                .withTopology(Topology.of(nodes(5), links))
                .withGrid(Grid.of(slots))
                .withRequests(IntStream.range(0, 5 * copies)
                        .mapToObj(r -> {
                            int i = r / copies;
                            return Request.of("r" + r, "N" + i, "N" + (i + 2) % 5, Demand.slots(1, 1, 1))
                                    .withRoute(List.of("L" + i, "L" + (i + 1) % 5))
                                    .withRequired(true);
                        })
                        .toList());
    }

    /** First fit on the first requests of a scenario, as an earlier plan that leaves much to improve. */
    public static List<Lightpath> firstFitOf(Scenario scenario, int requests) {
        return Sketch.plan(scenario.withRequests(scenario.requests().subList(0, requests)), Algorithm.FIRST_FIT)
                .lightpaths();
    }
}
