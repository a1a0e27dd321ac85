package flexgrid.bench;

import flexgrid.edit.Grooming;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.json.TopologyJson;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Seeded services of 10, 100 and 400 Gb/s: groomed, combined as requests, and given to a MIP solver. The properties {@code seed},
 * {@code seconds}, {@code mipSeconds} and {@code cases} (how many of the first to run) change the run.
 */
public final class GroomingBenchmark {
    /** A pluggable and an embedded transponder, each at several rates. The figures are synthetic. */
    private static final List<Mode> MODES = List.of(
            mode(100, 50, 4000, 14),
            mode(200, 75, 3000, 20),
            mode(300, 75, 1500, 20),
            mode(400, 75, 600, 20),
            mode(300, 112.5, 5500, 36),
            mode(400, 112.5, 3600, 36),
            mode(600, 112.5, 1800, 36),
            mode(800, 112.5, 700, 36));

    private static final SiteSwitch SWITCH = new SiteSwitch(new BigDecimal("0.01"), null);

    /** @param leastLinks a site with so many links has a switch */
    private record Case(Topology topology, int services, int leastLinks) {}

    private GroomingBenchmark() {}

    public static void main(String[] args) {
        Path root = Path.of(System.getProperty("flexgrid.root"));
        Topology germany = TopologyJson.read(root.resolve("topologies/germany-17.json"));
        Topology nsfnet = TopologyJson.read(root.resolve("topologies/nsfnet.json"));
        Topology europe = ScenarioJson.read(root.resolve("scenarios/europe-min-cost.json"))
                .topology();
        List<Case> cases = List.of(
                new Case(TopologyJson.read(root.resolve("topologies/bay-area-ring.json")), 60, 0),
                new Case(germany, 500, 0),
                new Case(germany, 1500, 3),
                new Case(nsfnet, 800, 0),
                new Case(europe, 1000, 3));
        int seconds = Integer.getInteger("seconds", 10);
        Timeline.header(
                "Network",
                "Services",
                "Switches",
                "Combined",
                "Groomed",
                "Lower bound",
                "Gap",
                "Seconds",
                "SCIP",
                "SCIP's bound");
        for (Case each : cases.subList(0, Integer.getInteger("cases", cases.size()))) {
            Scenario scenario = scenario(each.topology(), each.services(), each.leastLinks(), Long.getLong("seed", 1));
            Timeline groomed = new Timeline(scenario, Algorithm.AUTO, seconds);
            GroomingMip mip = new GroomingMip(scenario, Integer.getInteger("mipSeconds", 60));
            double bound = groomed.plan.costLowerBound().doubleValue();
            Timeline.row(
                    each.topology().name(),
                    "" + each.services(),
                    ""
                            + scenario.topology().nodes().stream()
                                    .filter(node -> node.siteSwitch() != null)
                                    .count(),
                    cost(new Timeline(combined(scenario), Algorithm.AUTO, seconds).plan),
                    cost(groomed.plan),
                    figure(bound),
                    figure(100 * (1 - bound / groomed.plan.cost().doubleValue())) + "%",
                    Timeline.seconds(groomed.seconds),
                    figure(mip.cost),
                    Double.isNaN(mip.bound) ? "" : figure(mip.bound));
        }
    }

    /** Sites have log-normal sizes, and a service's ends are drawn by size. No site regenerates. */
    static Scenario scenario(Topology topology, int count, int leastLinks, long seed) {
        List<Node> nodes = topology.nodes().stream()
                .map(node ->
                        node.withRegenerators(0).withSiteSwitch(links(topology, node) >= leastLinks ? SWITCH : null))
                .toList();
        Random random = new Random(seed);
        double[] sizes = DoubleStream.generate(() -> Math.exp(0.7 * random.nextGaussian()))
                .limit(nodes.size())
                .toArray();
        List<Service> services = new ArrayList<>();
        while (services.size() < count) {
            int from = draw(sizes, random);
            int to = draw(sizes, random);
            int gbps = new int[] {10, 100, 400}[draw(new double[] {70, 27, 3}, random)];
            if (from != to) {
                services.add(Service.of(
                        "s" + services.size(),
                        nodes.get(from).id(),
                        nodes.get(to).id(),
                        gbps));
            }
        }
        return Scenario.of(Grid.of(384), topology.withNodes(nodes), List.of())
                .withModes(MODES)
                .withObjective(Objective.MIN_COST)
                .withServices(services);
    }

    /** The services as requests, with those of the same ends combined. These may be split over carriers, which services may not. */
    private static Scenario combined(Scenario scenario) {
        return Grooming.combine(scenario.withServices(List.of())
                .withRequests(scenario.services().stream()
                        .map(service -> Request.of(
                                service.id(),
                                service.from(),
                                service.to(),
                                new Demand.Rate(service.gbps(), service.gbps(), BigDecimal.ONE, null)))
                        .toList()));
    }

    private static long links(Topology topology, Node node) {
        return topology.links().stream()
                .filter(link -> link.from().equals(node.id()) || link.to().equals(node.id()))
                .count();
    }

    private static int draw(double[] weights, Random random) {
        double left = random.nextDouble(DoubleStream.of(weights).sum());
        int index = 0;
        for (; index + 1 < weights.length && left >= weights[index]; index++) {
            left -= weights[index];
        }
        return index;
    }

    private static Mode mode(int gbps, double widthGHz, double reachKm, int cost) {
        return Mode.of(gbps + "G-" + widthGHz, gbps, widthGHz, reachKm).withCost(BigDecimal.valueOf(cost));
    }

    private static String cost(Plan plan) {
        int blocked = plan.blocked().size() + plan.clients().blocked().size();
        return figure(plan.cost().doubleValue()) + (blocked == 0 ? "" : ", " + blocked + " blocked");
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? "no plan" : String.format(Locale.ROOT, "%.1f", value);
    }
}
