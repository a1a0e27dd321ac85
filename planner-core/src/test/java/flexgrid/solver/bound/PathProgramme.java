package flexgrid.solver.bound;

import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The relaxation of docs/developers/solver.md as a linear programme, with a variable for every route, width, site and mode, solved by ojAlgo. It shares no code with
 * the solvers, and knows two-way requests with no rules in an empty band.
 */
final class PathProgramme {
    /** What a way takes of each row, and what it adds to the objective. */
    private record Way(Map<String, Integer> loads, double value) {
        Way plus(Way other) {
            Map<String, Integer> sum = new HashMap<>(loads);
            other.loads.forEach((row, load) -> sum.merge(row, load, Integer::sum));
            return new Way(sum, value + other.value);
        }
    }

    private final Scenario scenario;
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final Map<String, Expression> rows = new HashMap<>();

    private PathProgramme(Scenario scenario) {
        this.scenario = scenario;
    }

    /** The profit, the slots spanned or the cost, as the scenario's objective has it. */
    static double optimum(Scenario scenario) {
        return new PathProgramme(scenario).solve();
    }

    private double solve() {
        boolean bySpan = scenario.objective() == Objective.MIN_SPECTRUM;
        Variable span =
                model.addVariable().lower(0).upper(scenario.grid().slots()).weight(bySpan ? 1 : 0);
        scenario.topology()
                .links()
                .forEach(link ->
                        rows.put(link.id(), model.addExpression().upper(0).set(span, -1)));
        for (Node node : scenario.topology().nodes()) {
            rows.put(
                    "through " + node.id(),
                    model.addExpression()
                            .upper(0)
                            .set(span, -(linksAt(node.id()).size() / 2)));
            rows.put("site " + node.id(), model.addExpression().upper(node.regenerators()));
        }
        for (Request request : scenario.requests()) {
            Expression once = model.addExpression()
                    .lower(scenario.mustServe(request) ? 1 : 0)
                    .upper(1);
            for (Way way : ways(request, List.of(request.from()), List.of())) {
                Variable share = model.addVariable().lower(0).weight(bySpan ? 0 : way.value());
                once.set(share, 1);
                way.loads().forEach((row, load) -> rows.get(row).set(share, load));
            }
        }
        Optimisation.Result result = scenario.objective() == Objective.MAX_PROFIT ? model.maximise() : model.minimise();
        if (!result.getState().isOptimal()) {
            throw new AssertionError("The programme is " + result.getState());
        }
        return result.getValue();
    }

    private List<Link> linksAt(String node) {
        return scenario.topology().links().stream()
                .filter(link -> link.from().equals(node) || link.to().equals(node))
                .toList();
    }

    /** The ways whose route starts with these nodes and links. */
    private List<Way> ways(Request request, List<String> nodes, List<Link> route) {
        String end = nodes.get(route.size());
        if (end.equals(request.to())) {
            return request.demand() instanceof Demand.Width width
                    ? Stream.of(width.minSlots(), width.maxSlots())
                            .distinct()
                            .map(slots -> segment(
                                    nodes,
                                    route,
                                    0,
                                    route.size(),
                                    slots,
                                    slots * width.profitPerSlot().doubleValue()))
                            .toList()
                    : chains(((Demand.Rate) request.demand()).maxGbps().intValueExact(), nodes, route, 0, 0);
        }
        return linksAt(end).stream()
                .filter(link -> !nodes.contains(link.farEnd(end)))
                .flatMap(link -> ways(
                        request,
                        Stream.concat(nodes.stream(), Stream.of(link.farEnd(end)))
                                .toList(),
                        Stream.concat(route.stream(), Stream.of(link)).toList())
                        .stream())
                .toList();
    }

    /** The ways to light a route from one hop on, at which so many carriers arrive. */
    private List<Way> chains(int gbps, List<String> nodes, List<Link> route, int from, int arriving) {
        if (from == route.size()) {
            return List.of(new Way(Map.of(), 0));
        }
        List<Way> ways = new ArrayList<>();
        boolean isSite = scenario.topology().nodes().stream()
                .anyMatch(node -> node.id().equals(nodes.get(from)) && node.regenerators() > 0);
        for (int to = from + 1; to <= route.size() && (from == 0 || isSite); to++) {
            long metres = route.subList(from, to).stream()
                    .mapToLong(Link::lengthMetres)
                    .sum();
            for (Mode mode : scenario.modes()) {
                int carriers = (int) Math.ceil(gbps / mode.gbps().doubleValue());
                Way first = segment(
                                nodes,
                                route,
                                from,
                                to,
                                carriers * scenario.grid().slotsFor(mode.widthMHz()),
                                carriers * mode.cost().doubleValue())
                        .plus(new Way(
                                from == 0 ? Map.of() : Map.of("site " + nodes.get(from), Math.max(arriving, carriers)),
                                0));
                if (metres <= mode.reachMetres()) {
                    chains(gbps, nodes, route, to, carriers).forEach(rest -> ways.add(first.plus(rest)));
                }
            }
        }
        return ways;
    }

    private static Way segment(List<String> nodes, List<Link> route, int from, int to, int slots, double value) {
        Map<String, Integer> loads = new HashMap<>();
        route.subList(from, to).forEach(link -> loads.put(link.id(), slots));
        nodes.subList(from + 1, to).forEach(node -> loads.put("through " + node, slots));
        return new Way(loads, value);
    }
}
