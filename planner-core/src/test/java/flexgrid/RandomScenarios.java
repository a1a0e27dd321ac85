package flexgrid;

import flexgrid.check.ScenarioChecker;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded scenarios with any mix of the constraints. */
public final class RandomScenarios {
    private final Random random;
    private final int nodes;
    private final int slots;
    private final boolean mesh;

    private RandomScenarios(long seed, int nodes, int slots, boolean mesh) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.nodes = nodes;
        this.slots = slots;
        this.mesh = mesh;
    }

    /** A scenario that passes the checker. Its widths go up to {@code widest}. */
    public static Scenario of(long seed, boolean mesh, int nodes, int slots, int requests, int widest) {
        RandomScenarios maker = new RandomScenarios(seed, nodes, slots, mesh);
        Scenario scenario = maker.make(requests, widest);
        while (!ScenarioChecker.faults(scenario).isEmpty()) {
            scenario = maker.make(requests, widest);
        }
        return scenario;
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private Scenario make(int count, int widest) {
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < nodes - 1 + (mesh ? 1 + random.nextInt(nodes / 2 + 1) : 0); i++) {
            int a = i < nodes - 1 ? i : random.nextInt(nodes);
            int b = i < nodes - 1 ? i + 1 : (a + 1 + random.nextInt(nodes - 1)) % nodes;
            boolean flip = random.nextBoolean();
            links.add(new Link(
                    "L" + i,
                    "N" + (flip ? b : a),
                    "N" + (flip ? a : b),
                    100.0 * (1 + random.nextInt(3)),
                    oneIn(3) ? List.of("duct") : List.of(),
                    Map.of()));
        }
        Collections.shuffle(links, random);
        boolean contiguous = !oneIn(4);
        boolean oneWays = oneIn(3);
        boolean rates = contiguous && oneIn(3);
        int rarity = oneIn(2) ? count : 10 * count;
        List<Request> requests = IntStream.range(0, count)
                .mapToObj(i -> request("r" + i, widest, rates, rarity, links).withOneWay(oneWays && !oneIn(4)))
                .toList();
        List<Reservation> reserved = new ArrayList<>();
        while (oneIn(3)) {
            reserved.add(Reservation.of(
                    oneIn(3) ? List.of() : List.of(links.get(0).id()),
                    random.nextInt(slots - 1),
                    1 + random.nextInt(2)));
        }
        Grid grid = new Grid(
                slots,
                12_500,
                191_300_000,
                oneIn(3) ? 1 + random.nextInt(2) : 0,
                oneIn(8) ? List.of(new SlotRange(slots / 2, 1)) : List.of());
        return Scenario.of(
                        grid,
                        Topology.of(
                                IntStream.range(0, nodes)
                                        .mapToObj(i -> Node.of("N" + i))
                                        .toList(),
                                links),
                        requests)
                .withReserved(reserved)
                .withContiguous(contiguous)
                .withModes(List.of(
                        Mode.of("far", 100, 25, 150.0 * nodes),
                        Mode.of("near", 100, 12.5, 200.0),
                        Mode.of("fast", 250, 37.5, 300.0)))
                .withDisjointPairs(oneIn(4) ? List.of(new DisjointPair("r0", "r1", kind())) : List.of())
                .withObjective(oneIn(5) ? Objective.MIN_SPECTRUM : Objective.MAX_PROFIT);
    }

    private Disjointness kind() {
        return Disjointness.values()[random.nextInt(3)];
    }

    private Request request(String id, int widest, boolean rates, int rarity, List<Link> links) {
        int from = random.nextInt(nodes);
        int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
        int step = oneIn(6) ? 2 : 1;
        int max = step * (1 + random.nextInt(widest / step));
        int min = oneIn(3) ? max : 1 + random.nextInt(max);
        BigDecimal profit = BigDecimal.valueOf(1 + random.nextInt(9), oneIn(4) ? 1 : 0);
        Request request = Request.of(id, "N" + from, "N" + to, new Demand.Width(oneIn(2) ? 1 : min, max, step, profit))
                .withRequired(oneIn(rarity));
        if (oneIn(rarity)) {
            return request.withPin(List.of(new SlotRange(random.nextInt(slots - max + 1), max)));
        }
        if (rates && oneIn(2)) {
            request =
                    request.withDemand(Demand.gbps(100, 100 + 50 * random.nextInt(4), 0.02 * (1 + random.nextInt(2))));
        }
        if (mesh && oneIn(6)) {
            request = request.withProtection(Protection.of(kind()));
        }
        String other = "N" + random.nextInt(nodes);
        List<String> third = other.equals(request.from()) || other.equals(request.to()) ? List.of() : List.of(other);
        return request.withRules(
                switch (mesh ? random.nextInt(12) : -1) {
                    case 0 -> new RouteRules(third, List.of(), List.of(), null);
                    case 1 -> new RouteRules(List.of(), third, List.of(), null);
                    case 2 ->
                        new RouteRules(
                                List.of(), List.of(), List.of(links.get(0).id()), null);
                    case 3 -> new RouteRules(List.of(), List.of(), List.of(), 100.0 * nodes);
                    default -> RouteRules.NONE;
                });
    }

    /** A scenario with a fixed grid of 1 to 4 slots on about half its links, in a band that starts at or between slots of that grid. Pins that are off it are freed. */
    public static Scenario withFixedGrids(Scenario scenario, long seed) {
        Random random = new Random(new SplittableRandom(seed).split().nextLong());
        Grid grid = scenario.grid();
        Scenario fixed = scenario.withGrid(grid.withStartMHz(grid.startMHz() + random.nextInt(8) * grid.slotMHz() / 2))
                .withTopology(scenario.topology()
                        .withLinks(scenario.topology().links().stream()
                                .map(link -> random.nextBoolean()
                                        ? link
                                        : link.withGridMHz(grid.slotMHz()
                                                * List.of(1, 2, 2, 3, 4).get(random.nextInt(5))))
                                .toList()));
        return fixed.withRequests(fixed.requests().stream()
                .map(request -> !request.pinned()
                                || ScenarioChecker.faults(fixed.withDisjointPairs(List.of())
                                                .withRequests(List.of(request)))
                                        .isEmpty()
                        ? request
                        : request.withPin(List.of()))
                .toList());
    }
}
