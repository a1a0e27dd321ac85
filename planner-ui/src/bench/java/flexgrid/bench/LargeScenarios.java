package flexgrid.bench;

import flexgrid.Planner;
import flexgrid.edit.RequestEdits;
import flexgrid.edit.TrafficGenerator;
import flexgrid.equipment.GenericParts;
import flexgrid.model.Algorithm;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Topology;
import flexgrid.optics.ModeCatalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** What the tours open. */
final class LargeScenarios {
    private static final int REQUESTS = 12_000;
    private static final int SERVICES = 10_000;
    private static final int LIVE_CHANNELS = 150;

    private LargeScenarios() {}

    /** A lattice of 100 sites with a little too few slots, so that the search takes all of its time and cores. */
    static Scenario requests() {
        Scenario network = Scenario.of(Grid.of(1920), lattice(10), List.of());
        return network.withRequests(
                new TrafficGenerator(REQUESTS, 1, TrafficGenerator.Unit.SLOTS, List.of(2, 3, 4), 1, 1, 5)
                        .requestsFor(network));
    }

    /** A lattice of 36 sites with switches. One service in ten is protected, and one in ten restored. All have a target. */
    static Scenario services() {
        Topology lattice = lattice(6);
        Scenario network = ModeCatalogue.OPENZR.addTo(Scenario.of(
                Grid.of(384),
                lattice.withNodes(lattice.nodes().stream()
                        .map(node -> node.withSiteSwitch(SiteSwitch.FREE))
                        .toList()),
                List.of()));
        Scenario channels = network.withRequests(
                new TrafficGenerator(LIVE_CHANNELS, 1, TrafficGenerator.Unit.GBPS, List.of(100, 200), 1, 1, 1)
                        .requestsFor(network));
        Plan lit = Planner.plan(channels, Options.DEFAULT.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE);
        Random random = new Random(1);
        List<Service> services = IntStream.range(0, SERVICES)
                .mapToObj(i -> {
                    int[] ends = random.ints(0, lattice.nodes().size())
                            .distinct()
                            .limit(2)
                            .toArray();
                    return Service.of("s" + i, "N" + ends[0], "N" + ends[1], i % 101 == 0 ? 100 : i % 7 == 0 ? 10 : 1)
                            .withProtection(i % 10 == 1 ? Disjointness.LINK : null)
                            .withRestoration(i % 10 == 2)
                            .withAvailabilityTargetPercent(99.9)
                            .withTags(Map.of(Service.CUSTOMER, "Customer " + i % 200));
                })
                .toList();
        List<Request> live = RequestEdits.pin(channels, lit.lightpaths()).requests().stream()
                .map(request -> request.withToBuild(false))
                .toList();
        return GenericParts.addTo(
                network.withRequests(live).withServices(services).withObjective(Objective.MIN_COST));
    }

    private static Topology lattice(int side) {
        List<Node> nodes = IntStream.range(0, side * side)
                .mapToObj(i -> Node.at("N" + i, 40 + i / side, i % side))
                .toList();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            if (i % side < side - 1) {
                links.add(Link.of("h" + i, "N" + i, "N" + (i + 1), 80 + i % 7));
            }
            if (i + side < side * side) {
                links.add(Link.of("v" + i, "N" + i, "N" + (i + side), 80 + i % 11));
            }
        }
        return Topology.of(nodes, links);
    }
}
