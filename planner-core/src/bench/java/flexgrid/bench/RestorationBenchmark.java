package flexgrid.bench;

import flexgrid.Planner;
import flexgrid.TrafficFamilies;
import flexgrid.io.exchange.Importer;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.optics.SpareSpectrum;
import flexgrid.restoration.SpareBound;
import flexgrid.routing.Network;
import flexgrid.routing.RouteFinder;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RoutePair;
import flexgrid.routing.RouteQuery;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The spare spectrum of restoration, beside that of 1+1 for the same requests and beside its {@link SpareBound}. 1+1 is given twice: on the
 * routes that take least spectrum in all, and on those whose backups take least. Each run has 30 s, or
 * the property {@code iterations}. The rows on CONUS need the property {@code flexgrid.publicData}.
 */
public final class RestorationBenchmark {
    private static final int[] WIDTHS = {4, 4, 6, 9};
    private static final int BOUND_STEPS = 1000;

    private static final int FIRST_LEGS = 200;

    /** The links of both legs, and those of the longer, which is the backup. */
    private record Pair(int links, int backup) {}

    private RestorationBenchmark() {}

    public static void main(String[] args) {
        Topology germany = ScenarioJson.read(
                        Path.of(System.getProperty("flexgrid.root"), "scenarios", "germany-17.json"))
                .topology();
        Timeline.header(
                "Network",
                "Requests",
                "Blocked",
                "Working slots",
                "Spare restored",
                "1+1, least in all",
                "Of that",
                "1+1, least spare",
                "Of that",
                "Bound",
                "Above it",
                "Seconds");
        row("Germany 17", germany, 120);
        String data = System.getProperty("flexgrid.publicData", "");
        if (!data.isEmpty()) {
            row(
                    "CONUS",
                    Importer.read(List.of(Path.of(data, "xlron/conus_undirected.json")))
                            .scenario()
                            .topology(),
                    100);
        }
    }

    private static void row(String name, Topology given, int count) {
        long seed = Long.getLong("seed", 1);
        Random random = new Random(seed);
        Topology topology = given.withLinks(given.links().stream()
                .map(link -> link.withRiskGroups(List.of()))
                .toList());
        Scenario pairs = TrafficFamilies.mesh(name, topology, "rigid", count, seed);
        List<Request> requests = pairs.requests().stream()
                .map(request -> {
                    int slots = WIDTHS[random.nextInt(WIDTHS.length)];
                    return request.withDemand(Demand.slots(slots, slots, 1)).withRequired(true);
                })
                .toList();
        Long iterations = Long.getLong("iterations");
        Options options = (iterations == null
                        ? Options.DEFAULT.withTimeLimit(Duration.ofSeconds(30))
                        : Options.DEFAULT.withIterations(iterations))
                .withSeed(seed);
        Scenario scenario = pairs.withRequests(
                requests.stream().map(request -> request.withRestoration(true)).toList());
        long began = System.nanoTime();
        Plan plan = Planner.plan(scenario, options, Progress.NONE);
        double seconds = (System.nanoTime() - began) / 1e9;
        Network network = new Network(topology);
        long backups = backupSlots(
                network, requests, Comparator.comparingInt(Pair::links).thenComparingInt(Pair::backup));
        long fewestBackups = backupSlots(network, requests, Comparator.comparingInt(Pair::backup));
        long spare = SpareSpectrum.of(topology, plan).totalSlots();
        long bound = (long) Math.ceil(SpareBound.of(scenario, plan, BOUND_STEPS) - 1e-6);
        Timeline.row(
                name,
                "" + count,
                "" + plan.blocked().size(),
                "" + slots(plan.lightpaths().stream().map(Lightpath::working)),
                "" + spare,
                "" + backups,
                percent(spare, backups),
                "" + fewestBackups,
                percent(spare, fewestBackups),
                "" + bound,
                percent(spare - bound, bound),
                Timeline.seconds(seconds));
    }

    /** Each request on its best pair of link-disjoint routes, as if all fitted. */
    private static long backupSlots(Network network, List<Request> requests, Comparator<Pair> order) {
        RouteFinder finder = new RouteFinder(network, network.weights(RouteMetric.HOPS));
        long slots = 0;
        for (Request request : requests) {
            RouteQuery query = RouteQuery.of(network, request);
            Pair best = finder.find(query, RouteLimit.NONE, FIRST_LEGS).routes().stream()
                    .map(RoutePair::working)
                    .flatMap(first ->
                            finder
                                    .find(query.avoiding(network, first, Disjointness.LINK), RouteLimit.NONE, 1)
                                    .routes()
                                    .stream()
                                    .map(second -> new Pair(
                                            first.hops() + second.working().hops(),
                                            Math.max(
                                                    first.hops(),
                                                    second.working().hops()))))
                    .min(order)
                    .orElseThrow();
            slots += (long) best.backup() * ((Demand.Width) request.demand()).maxSlots();
        }
        return slots;
    }

    private static long slots(Stream<Leg> legs) {
        return legs.mapToLong(leg -> (long) leg.slots() * leg.route().size()).sum();
    }

    private static String percent(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * part / whole);
    }
}
