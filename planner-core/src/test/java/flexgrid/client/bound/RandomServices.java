package flexgrid.client.bound;

import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.ModeCatalogue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded scenarios of services on a ring with chords, in a band that is never short. */
final class RandomServices {
    private static final double[] RATES = {9.953, 10, 40, 62.5, 100, 100, 111.81, 200, 400};

    private final SplittableRandom random;
    private final int sites;

    private RandomServices(long seed, int leastSites, int mostSites) {
        random = new SplittableRandom(seed);
        sites = random.nextInt(leastSites, mostSites + 1);
    }

    /** Three to five sites and up to six paths, with any of the model's features. */
    static Scenario tiny(long seed) {
        return new RandomServices(seed, 3, 5).scenario(2, 5, true);
    }

    /** Many services between three to five sites, with no latency, regenerators or signals. */
    static Scenario busy(long seed) {
        return new RandomServices(seed, 3, 5).scenario(8, 40, false);
    }

    private Scenario scenario(int leastPaths, int mostPaths, boolean optical) {
        boolean signals = optical && oneIn(10);
        boolean regenerates = optical && oneIn(2);
        List<Node> nodes = IntStream.range(0, sites)
                .mapToObj(site -> node(site, regenerates))
                .toList();
        List<Link> links = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            links.add(link(links.size(), site, (site + 1) % sites));
        }
        if (oneIn(2)) {
            links.add(link(links.size(), 0, 2));
        }
        double[] rates = {pick(RATES), pick(RATES), pick(RATES)};
        List<Mode> modes = new ArrayList<>();
        for (int count = random.nextInt(2, 4); modes.size() < count; ) {
            modes.add(signals ? withSignal(modes.size()) : mode(modes.size(), rates));
        }
        List<Request> live = new ArrayList<>();
        for (int count = signals || oneIn(2) ? 0 : random.nextInt(1, 3); live.size() < count; ) {
            live.add(liveChannel(live.size(), links.get(random.nextInt(links.size())), modes.get(0)));
        }
        List<Service> services = new ArrayList<>();
        for (int paths = random.nextInt(leastPaths, mostPaths + 1); paths > 0; ) {
            Service service = service(services, rates, optical);
            services.add(service);
            paths -= service.protection() == null ? 1 : 2;
        }
        return Scenario.of(Grid.of(320), Topology.of(nodes, links), live)
                .withObjective(Objective.MIN_COST)
                .withModes(modes)
                .withServices(services);
    }

    private Node node(int site, boolean regenerates) {
        Node node = Node.of("N" + site).withRegenerators(regenerates && oneIn(2) ? (oneIn(4) ? 1 : Node.UNLIMITED) : 0);
        return oneIn(4)
                ? node
                : node.withSiteSwitch(new SiteSwitch(
                        BigDecimal.valueOf(pick(0, 0.01, 0.01, 0.035)),
                        oneIn(3) ? BigDecimal.valueOf(pick(50, 100, 250)) : null));
    }

    private Link link(int index, int from, int to) {
        Link link = Link.of("L" + index, "N" + from, "N" + to, 100 * random.nextInt(1, 7));
        return oneIn(4) ? link.withRiskGroups(List.of("duct")) : link;
    }

    /** The first mode reaches over any link, and has room for any rate. */
    private Mode mode(int index, double[] rates) {
        Mode mode = index == 0
                ? Mode.of("M0", pick(400, 400, 450), 75, pick(600, 900, 2000))
                : Mode.of("M" + index, pick(100, 150, 200, 300, 600, 800), 75, pick(300, 600, 1000, 2000));
        return mode.withCost(BigDecimal.valueOf(mode.gbps().intValue() / 100 * 2 + pick(1, 4, 6.5, 9)))
                .withClientGbps(
                        oneIn(index == 0 ? 10 : 3)
                                ? List.of(pick(rates), pick(rates)).stream()
                                        .distinct()
                                        .map(BigDecimal::valueOf)
                                        .toList()
                                : List.of());
    }

    private Mode withSignal(int index) {
        List<Mode> known = ModeCatalogue.OPENROADM.modes();
        return known.get(index == 0 ? 6 : random.nextInt(known.size())).withName("M" + index);
    }

    private Request liveChannel(int index, Link link, Mode mode) {
        return Request.of(
                        "live" + index,
                        link.from(),
                        link.to(),
                        Demand.gbps(400, 400, 1).withMode(mode.name()))
                .withRoute(List.of(link.id()))
                .withPin(List.of(new SlotRange(6 * index, 6)))
                .withSpareGbps(BigDecimal.valueOf(pick(30, 80, 100, 250)));
    }

    private Service service(List<Service> earlier, double[] rates, boolean latency) {
        String id = "s" + earlier.size();
        if (!earlier.isEmpty() && oneIn(5)) {
            return earlier.get(random.nextInt(earlier.size())).withId(id);
        }
        int from = random.nextInt(sites);
        return Service.of(id, "N" + from, "N" + (from + random.nextInt(1, sites)) % sites, pick(rates))
                .withProtection(oneIn(6) ? Disjointness.values()[random.nextInt(3)] : null)
                .withMaxSwitches(oneIn(5) ? Integer.valueOf(random.nextInt(2)) : null)
                .withMaxLatencyMs(latency && oneIn(6) ? Double.valueOf(0.49 * random.nextInt(5, 14)) : null);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }
}
