package flexgrid.client.bound;

import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.physics.SignalQuality;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The least cost of trunks and switching, with spectrum ignored, by trying everything. It shares only the model and the physics with
 * the planner. It first puts each path on channels, and then gives each new channel a route, regenerators and modes.
 */
final class GroomingBruteForce {
    private static final double TOLERANCE = 1e-9;

    /** One way to light a channel. */
    private record Build(List<Link> route, List<String> regenerated, List<Mode> modes, double gbps, double cost) {
        boolean holds(List<Service> riders) {
            double load = 0;
            for (Service rider : riders) {
                load += rider.gbps().doubleValue();
                if (!hasPort(modes.get(0), rider) || !hasPort(modes.get(modes.size() - 1), rider)) {
                    return false;
                }
            }
            return load <= gbps + TOLERANCE;
        }

        private static boolean hasPort(Mode mode, Service service) {
            return mode.clientGbps().isEmpty() || mode.clientGbps().contains(service.gbps());
        }
    }

    private static final class Channel {
        final String from;
        final String to;
        /** The cheapest first. */
        final List<Build> builds;

        final List<Service> riders = new ArrayList<>();
        double leastCost;
        Build chosen;

        Channel(String from, String to, List<Build> builds) {
            this.from = from;
            this.to = to;
            this.builds = builds;
        }
    }

    private record Path(Service service, List<Channel> channels) {}

    private final Scenario scenario;
    private final SignalQuality quality;
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, List<Build>> builds = new HashMap<>();
    private final List<Channel> channels = new ArrayList<>();
    /** A backup follows its working path. */
    private final List<Path> paths = new ArrayList<>();

    private final Map<String, Double> switchedGbps = new HashMap<>();
    private double best = Double.POSITIVE_INFINITY;

    private GroomingBruteForce(Scenario scenario) {
        this.scenario = scenario;
        quality = scenario.usableModes().stream().anyMatch(mode -> mode.signal() != null)
                ? new SignalQuality(scenario)
                : null;
        scenario.topology().nodes().forEach(node -> nodes.put(node.id(), node));
        for (Request live : scenario.requests()) {
            Mode mode = scenario.modes().stream()
                    .filter(each -> each.name().equals(((Demand.Rate) live.demand()).mode()))
                    .findFirst()
                    .orElseThrow();
            List<Link> route = live.route().stream()
                    .map(scenario.topology().linksById()::get)
                    .toList();
            channels.add(new Channel(
                    live.from(),
                    live.to(),
                    List.of(new Build(
                            route, List.of(), List.of(mode), live.spareGbps().doubleValue(), 0))));
        }
        scenario.services().stream()
                .sorted(Comparator.comparing(Service::gbps).reversed())
                .forEach(service -> {
                    paths.add(new Path(service, new ArrayList<>()));
                    if (service.protection() != null) {
                        paths.add(new Path(service, new ArrayList<>()));
                    }
                });
    }

    /** Infinite if no plan carries every service. Every request must be a live channel with a mode and spare capacity. */
    static double optimum(Scenario scenario) {
        if (scenario.services().size() > 1
                && scenario.services().stream()
                        .anyMatch(one -> Double.isInfinite(optimum(scenario.withServices(List.of(one)))))) {
            return Double.POSITIVE_INFINITY;
        }
        GroomingBruteForce search = new GroomingBruteForce(scenario);
        search.begin(0, 0);
        return search.best;
    }

    /** @param switching the cost of the switching so far */
    private void begin(int path, double switching) {
        if (path == paths.size()) {
            best = light(0, switching + leastCost(), false);
        } else {
            walk(path, List.of(paths.get(path).service().from()), switching);
        }
    }

    private double leastCost() {
        double sum = 0;
        for (Channel channel : channels) {
            sum += channel.leastCost;
        }
        return sum;
    }

    private void walk(int path, List<String> visited, double switching) {
        String at = visited.get(visited.size() - 1);
        for (Channel channel : List.copyOf(channels)) {
            if (channel.from.equals(at) || channel.to.equals(at)) {
                ride(path, visited, channel, channel.from.equals(at) ? channel.to : channel.from, switching);
            }
        }
        List<Node> destinationFirst = new ArrayList<>(scenario.topology().nodes());
        Collections.swap(
                destinationFirst,
                0,
                destinationFirst.indexOf(nodes.get(paths.get(path).service().to())));
        for (Node next : destinationFirst) {
            if (!visited.contains(next.id())) {
                Channel fresh = new Channel(at, next.id(), builds(at, next.id()));
                channels.add(fresh);
                ride(path, visited, fresh, next.id(), switching);
                channels.remove(fresh);
            }
        }
    }

    private void ride(int path, List<String> visited, Channel channel, String next, double switching) {
        Service service = paths.get(path).service();
        if (visited.contains(next) || channel.riders.contains(service)) {
            return;
        }
        double oldCost = channel.leastCost;
        channel.riders.add(service);
        paths.get(path).channels().add(channel);
        channel.leastCost = Double.POSITIVE_INFINITY;
        for (int i = 0; i < channel.builds.size() && Double.isInfinite(channel.leastCost); i++) {
            channel.leastCost = channel.builds.get(i).holds(channel.riders)
                    ? channel.builds.get(i).cost()
                    : channel.leastCost;
        }
        if (switching + leastCost() < best - TOLERANCE && light(0, switching + leastCost(), true) < best) {
            if (next.equals(service.to())) {
                begin(path + 1, switching);
            } else {
                switchAt(path, plus(visited, next), switching);
            }
        }
        channel.leastCost = oldCost;
        channel.riders.remove(service);
        paths.get(path).channels().remove(channel);
    }

    private void switchAt(int path, List<String> visited, double switching) {
        Service service = paths.get(path).service();
        String site = visited.get(visited.size() - 1);
        SiteSwitch at = nodes.get(site).siteSwitch();
        double gbps = service.gbps().doubleValue();
        double before = switchedGbps.getOrDefault(site, 0.0);
        if (at != null
                && (at.maxGbps() == null || before + gbps <= at.maxGbps().doubleValue() + TOLERANCE)
                && (service.maxSwitches() == null || visited.size() - 1 <= service.maxSwitches())) {
            switchedGbps.put(site, before + gbps);
            walk(path, visited, switching + gbps * at.costPerGbps().doubleValue());
            switchedGbps.put(site, before);
        }
    }

    /**
     * The least cost below the best with which the channels from one on can be lit; or else the best.
     *
     * @param cost with each of those channels at its least
     * @param any whether the first such cost will do
     */
    private double light(int index, double cost, boolean any) {
        if (index == channels.size()) {
            return Math.min(best, cost);
        }
        Channel channel = channels.get(index);
        double least = best;
        List<Build> tried = new ArrayList<>();
        for (Build build : channel.builds) {
            double withBuild = cost - channel.leastCost + build.cost();
            if (withBuild < least - TOLERANCE
                    && !(any && least < best)
                    && build.holds(channel.riders)
                    && tried.stream().noneMatch(cheaper -> standsIn(cheaper, build, channel))) {
                tried.add(build);
                channel.chosen = build;
                least = isLawful() ? Math.min(least, light(index + 1, withBuild, any)) : least;
                channel.chosen = null;
            }
        }
        return least;
    }

    /** Whether one build breaks no rule that another keeps. Its route matters only to protection and latency. */
    private boolean standsIn(Build one, Build other, Channel channel) {
        return one.regenerated().stream()
                        .allMatch(site -> nodes.get(site).regenerators() == Node.UNLIMITED
                                || other.regenerated().contains(site))
                && (one.route() == other.route()
                        || channel.riders.stream()
                                .allMatch(rider -> rider.protection() == null && rider.maxLatencyMs() == null));
    }

    /** Whether the channels that are lit so far keep to the regenerators, the latency and the protection. */
    private boolean isLawful() {
        Map<String, Integer> regenerated = new HashMap<>();
        for (Channel channel : channels) {
            for (String site : channel.chosen == null ? List.<String>of() : channel.chosen.regenerated()) {
                if (regenerated.merge(site, 1, Integer::sum) > nodes.get(site).regenerators()) {
                    return false;
                }
            }
        }
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i);
            Double maxMs = path.service().maxLatencyMs();
            if (maxMs != null
                    && 0.0049 * links(path).mapToDouble(Link::lengthKm).sum() > maxMs + TOLERANCE) {
                return false;
            }
            if (i > 0
                    && paths.get(i - 1).service() == path.service()
                    && !Collections.disjoint(risks(paths.get(i - 1)), risks(path))) {
                return false;
            }
        }
        return true;
    }

    private static Stream<Link> links(Path path) {
        return path.channels().stream()
                .filter(channel -> channel.chosen != null)
                .flatMap(channel -> channel.chosen.route().stream());
    }

    private static Set<String> risks(Path path) {
        Service service = path.service();
        Set<String> risks = new HashSet<>();
        links(path).forEach(link -> {
            risks.add("link " + link.id());
            if (service.protection() == Disjointness.NODE) {
                risks.addAll(List.of("node " + link.from(), "node " + link.to()));
            } else if (service.protection() == Disjointness.RISK_GROUP) {
                risks.addAll(link.riskGroups());
            }
        });
        risks.removeAll(List.of("node " + service.from(), "node " + service.to()));
        return risks;
    }

    private List<Build> builds(String from, String to) {
        return builds.computeIfAbsent(from + " " + to, key -> {
            List<Build> found = new ArrayList<>();
            route(List.of(from), List.of(), to, found);
            found.sort(Comparator.comparingDouble(Build::cost));
            return found;
        });
    }

    private void route(List<String> sites, List<Link> route, String to, List<Build> found) {
        String at = sites.get(route.size());
        if (at.equals(to)) {
            segment(sites, 0, new Build(route, List.of(), List.of(), Double.POSITIVE_INFINITY, 0), found);
            return;
        }
        for (Link link : scenario.topology().links()) {
            if ((link.from().equals(at) || link.to().equals(at)) && !sites.contains(link.farEnd(at))) {
                route(plus(sites, link.farEnd(at)), plus(route, link), to, found);
            }
        }
    }

    private void segment(List<String> sites, int start, Build begun, List<Build> found) {
        int last = begun.route().size();
        for (int end = start + 1; end <= last; end++) {
            for (Mode mode : scenario.usableModes()) {
                if ((end == last || nodes.get(sites.get(end)).regenerators() > 0)
                        && works(mode, sites.get(start), begun.route().subList(start, end))) {
                    Build longer = new Build(
                            begun.route(),
                            end == last ? begun.regenerated() : plus(begun.regenerated(), sites.get(end)),
                            plus(begun.modes(), mode),
                            Math.min(begun.gbps(), mode.gbps().doubleValue()),
                            begun.cost() + (mode.cost() == null ? BigDecimal.ONE : mode.cost()).doubleValue());
                    if (end == last) {
                        found.add(longer);
                    } else {
                        segment(sites, end, longer, found);
                    }
                }
            }
        }
    }

    private boolean works(Mode mode, String from, List<Link> route) {
        if (mode.reachKm() != null && route.stream().mapToDouble(Link::lengthKm).sum() > mode.reachKm()) {
            return false;
        }
        List<String> ids = route.stream().map(Link::id).toList();
        return mode.signal() == null
                || quality.verdict(mode, List.of(quality.network().along(from, ids)), false)
                        .hasMargin();
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return longer;
    }
}
