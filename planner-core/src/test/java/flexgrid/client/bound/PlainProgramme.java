package flexgrid.client.bound;

import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The plain linear programme of docs/developers/solver.md, with a variable for every path of every service, solved by ojAlgo. It shares no code
 * with the bound, and knows no regenerators, signals or latency.
 */
final class PlainProgramme {
    private final Scenario scenario;
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final Map<String, Expression> switched = new HashMap<>();
    /** By pair of sites and rate: the Gb/s of the paths, less those given to them. */
    private final Map<List<Object>, Expression> unserved = new HashMap<>();

    private PlainProgramme(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Infinite if it has no solution. */
    static double optimum(Scenario scenario) {
        PlainProgramme programme = new PlainProgramme(scenario);
        for (Service service : scenario.services()) {
            programme.addPaths(
                    service,
                    List.of(node(scenario, service.from())),
                    programme.model.addExpression().level(gbps(service)));
        }
        programme.addTrunks();
        Optimisation.Result result = programme.model.minimise();
        return result.getState().isOptimal() ? result.getValue() : Double.POSITIVE_INFINITY;
    }

    private static Node node(Scenario scenario, String id) {
        return scenario.topology().nodes().stream()
                .filter(node -> node.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static double gbps(Service service) {
        return service.gbps().doubleValue() * (service.protection() == null ? 1 : 2);
    }

    private void addPaths(Service service, List<Node> path, Expression carried) {
        Node last = path.get(path.size() - 1);
        if (last.id().equals(service.to())) {
            Variable flow = model.addVariable().lower(0);
            carried.set(flow, 1);
            double cost = 0;
            for (int i = 1; i < path.size(); i++) {
                unserved(Set.of(path.get(i - 1).id(), path.get(i).id()), service)
                        .set(flow, 1);
                SiteSwitch at = path.get(i).siteSwitch();
                if (i + 1 < path.size()) {
                    cost += at.costPerGbps().doubleValue();
                    switched.computeIfAbsent(
                                    path.get(i).id(),
                                    id -> model.addExpression().upper(at.maxGbps()))
                            .set(flow, 1);
                }
            }
            flow.weight(cost);
        } else if (path.size() == 1
                || (switches(last, service)
                        && (service.maxSwitches() == null || path.size() - 1 <= service.maxSwitches()))) {
            scenario.topology().nodes().stream()
                    .filter(next -> !path.contains(next))
                    .forEach(next -> addPaths(
                            service,
                            Stream.concat(path.stream(), Stream.of(next)).toList(),
                            carried));
        }
    }

    private static boolean switches(Node node, Service service) {
        SiteSwitch at = node.siteSwitch();
        return at != null && (at.maxGbps() == null || at.maxGbps().compareTo(service.gbps()) >= 0);
    }

    private Expression unserved(Set<String> pair, Service like) {
        return unserved.computeIfAbsent(
                List.of(pair, like.gbps()), key -> model.addExpression().upper(0));
    }

    private void addTrunks() {
        List<String> sites = scenario.topology().nodes().stream()
                .filter(node -> node.siteSwitch() != null
                        || scenario.services().stream().anyMatch(service -> endsAt(service, node.id())))
                .map(Node::id)
                .toList();
        Map<String, Map<Variable, Double>> ending = new HashMap<>();
        for (String a : sites) {
            for (String b : sites.subList(0, sites.indexOf(a))) {
                for (Mode mode : scenario.modes()) {
                    List<Service> riders = scenario.services().stream()
                            .filter(service -> service.gbps().compareTo(mode.gbps()) <= 0)
                            .filter(service -> mode.clientGbps().isEmpty()
                                    || mode.clientGbps().contains(service.gbps()))
                            .toList();
                    if (km(a, b, List.of()) <= mode.reachKm() && !riders.isEmpty()) {
                        Variable trunks = model.addVariable().lower(0).weight(mode.cost());
                        share(
                                model.addExpression()
                                        .upper(0)
                                        .set(trunks, mode.gbps().negate()),
                                Set.of(a, b),
                                riders);
                        Stream.of(a, b)
                                .forEach(site -> ending.computeIfAbsent(site, key -> new HashMap<>())
                                        .put(trunks, mode.gbps().doubleValue()));
                    }
                }
                double[] spares = spares(List.of(a, b));
                share(
                        model.addExpression().upper(Arrays.stream(spares).sum()),
                        Set.of(a, b),
                        scenario.services().stream()
                                .filter(service -> Arrays.stream(spares)
                                        .anyMatch(
                                                spare -> spare >= service.gbps().doubleValue()))
                                .toList());
            }
        }
        ending.forEach(this::addSiteRow);
    }

    /** Lets the rates of some services take of a capacity. */
    private void share(Expression capacity, Set<String> pair, List<Service> riders) {
        Set<Object> rates = new HashSet<>();
        for (Service rider : riders) {
            if (rates.add(rider.gbps())) {
                Variable given = model.addVariable().lower(0);
                capacity.set(given, 1);
                unserved(pair, rider).set(given, -1);
            }
        }
    }

    /** All but the last trunk are counted as the largest. One that could be the last counts in full, and a smaller one by its share. */
    private void addSiteRow(String site, Map<Variable, Double> trunks) {
        double gbps = scenario.services().stream()
                        .filter(service -> endsAt(service, site))
                        .mapToDouble(PlainProgramme::gbps)
                        .sum()
                - Arrays.stream(spares(List.of(site))).sum();
        double largest = Collections.max(trunks.values());
        double count = Math.ceil(gbps / largest - 1e-9);
        if (count > 0) {
            Expression row = model.addExpression().lower(count);
            trunks.forEach((variable, capacity) ->
                    row.set(variable, Math.min(1, capacity / (gbps - (count - 1) * largest))));
        }
    }

    /** Of the live channels that end at all of some sites, and whose other end may be of use. */
    private double[] spares(List<String> ends) {
        return scenario.requests().stream()
                .filter(live -> List.of(live.from(), live.to()).containsAll(ends))
                .filter(live -> Stream.of(live.from(), live.to())
                        .allMatch(end -> node(scenario, end).siteSwitch() != null
                                || scenario.services().stream().anyMatch(service -> endsAt(service, end))))
                .map(Request::spareGbps)
                .mapToDouble(Number::doubleValue)
                .toArray();
    }

    private static boolean endsAt(Service service, String site) {
        return service.from().equals(site) || service.to().equals(site);
    }

    private double km(String from, String to, List<Link> used) {
        double least = from.equals(to) ? 0 : Double.POSITIVE_INFINITY;
        for (Link link : scenario.topology().links()) {
            if (least > 0
                    && !used.contains(link)
                    && (link.from().equals(from) || link.to().equals(from))) {
                List<Link> longer = new ArrayList<>(used);
                longer.add(link);
                least = Math.min(least, link.lengthKm() + km(link.farEnd(from), to, longer));
            }
        }
        return least;
    }
}
