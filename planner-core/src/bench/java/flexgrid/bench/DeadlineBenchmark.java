package flexgrid.bench;

import flexgrid.Planner;
import flexgrid.TrafficFamilies;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How late a run returns after its time limit, and after Cancel, on jobs that are large or whose routes are hard to find. */
public final class DeadlineBenchmark {
    private DeadlineBenchmark() {}

    public static void main(String[] args) {
        Timeline.header("Job", "After the limit, s", "After Cancel, s");
        run("100 via a dead-end site, on 101 nodes", viaDeadEnd(lattice(10, 100)));
        run("1,000 with three via sites each, on 100 nodes", viaThreeSites(lattice(10, 1_000)));
        run("1,000 protected by risk group, on 1,024 nodes", riskGroups(lattice(32, 1_000)));
        run("5,000 protected, on 100 nodes", protect(lattice(10, 5_000), Disjointness.LINK));
        run("10,000 on 400 nodes", lattice(20, 10_000));
        run("2,000 for the fewest slots, on 100 nodes", lattice(10, 2_000).withObjective(Objective.MIN_SPECTRUM));
        run("3,000 for the least cost, on 100 nodes", leastCost(lattice(10, 3_000)));
        run("10,000 on a line of 600 links", TrafficFamilies.line("flex", 10_000, 600, 1));
        run("100,000 on a line of 6,000 links", TrafficFamilies.line("flex", 100_000, 6_000, 1));
    }

    /** Each figure is the worst of three runs. */
    private static void run(String job, Scenario scenario) {
        Timeline.row(
                job,
                worst(DoubleStream.of(1, 2, 5).map(limit -> seconds(scenario, limit, Double.MAX_VALUE) - limit)),
                worst(DoubleStream.of(0.5, 1.5, 3).map(moment -> seconds(scenario, 10, moment) - moment)));
    }

    private static String worst(DoubleStream lateSeconds) {
        return Timeline.seconds(lateSeconds.reduce(0, Math::max));
    }

    private static double seconds(Scenario scenario, double limitSeconds, double cancelSeconds) {
        long began = System.nanoTime();
        Planner.plan(
                scenario,
                Options.DEFAULT.withTimeLimit(Duration.ofMillis((long) (1000 * limitSeconds))),
                new Progress() {
                    @Override
                    public void report(Update update) {}

                    @Override
                    public boolean cancelled() {
                        return System.nanoTime() - began >= cancelSeconds * 1e9;
                    }
                });
        return (System.nanoTime() - began) / 1e9;
    }

    private static Scenario lattice(int side, int requests) {
        return TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(side, 1), "rigid", requests, 1);
    }

    private static Scenario viaDeadEnd(Scenario mesh) {
        Topology lattice = mesh.topology();
        Topology withSpur = Topology.of(
                Stream.concat(lattice.nodes().stream(), Stream.of(Node.of("spur")))
                        .toList(),
                Stream.concat(lattice.links().stream(), Stream.of(Link.of("to spur", "spur", "N55", 10)))
                        .toList());
        return each(
                mesh.withTopology(withSpur),
                request -> request.withRules(request.rules().withVia(List.of("spur"))));
    }

    private static Scenario viaThreeSites(Scenario mesh) {
        Random random = new Random(1);
        List<Node> nodes = mesh.topology().nodes();
        return each(
                mesh,
                request -> request.withRules(request.rules()
                        .withVia(random.ints(0, nodes.size())
                                .distinct()
                                .mapToObj(node -> nodes.get(node).id())
                                .filter(id -> !id.equals(request.from()) && !id.equals(request.to()))
                                .limit(3)
                                .toList())));
    }

    private static Scenario riskGroups(Scenario mesh) {
        Random random = new Random(1);
        List<Link> links = mesh.topology().links();
        List<Link> inDucts = links.stream()
                .map(link -> link.withRiskGroups(List.of("duct " + random.nextInt(links.size() / 8))))
                .toList();
        return protect(mesh.withTopology(mesh.topology().withLinks(inDucts)), Disjointness.RISK_GROUP);
    }

    private static Scenario protect(Scenario mesh, Disjointness disjointness) {
        return each(mesh, request -> request.withProtection(Protection.of(disjointness)));
    }

    private static Scenario leastCost(Scenario mesh) {
        List<Node> sites = mesh.topology().nodes().stream()
                .map(node -> node.withRegenerators(Node.UNLIMITED))
                .toList();
        return each(mesh, request -> request.withDemand(Demand.gbps(200, 200, 1)))
                .withTopology(mesh.topology().withNodes(sites))
                .withModes(List.of(
                        Mode.of("200G", 200, 37.5, 600.0).withCost(BigDecimal.valueOf(3)),
                        Mode.of("100G", 100, 37.5, 1500.0).withCost(BigDecimal.valueOf(2))))
                .withObjective(Objective.MIN_COST);
    }

    private static Scenario each(Scenario scenario, UnaryOperator<Request> change) {
        return scenario.withRequests(scenario.requests().stream().map(change).toList());
    }
}
