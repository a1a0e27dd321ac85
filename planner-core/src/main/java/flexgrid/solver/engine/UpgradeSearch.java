package flexgrid.solver.engine;

import static java.util.Objects.requireNonNull;

import flexgrid.edit.Changes;
import flexgrid.edit.NetworkEdits;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.routing.Arcs;
import flexgrid.routing.OpenRoutes;
import flexgrid.routing.Route;
import flexgrid.routing.RoutePair;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.RoutingTime;
import flexgrid.solver.search.Filler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Finds an {@link Upgrade} by building it. The plan is laid in a network where every link has a second fibre pair and every
 * site regenerates. Each blocked request then takes the way that needs least of what is not there yet.
 */
final class UpgradeSearch {
    /** The links are those of the scenario, each followed by its second fibre pair. */
    private final Problem problem;

    private final Scenario scenario;
    private final BooleanSupplier stop;
    private final Assignment lit;
    private final int[] blocked;
    /** By node, what the plan leaves of the scenario's regenerators. */
    private final int[] spare;

    private final double[] lengths;
    /** More than any route weighs. */
    private final double longest;

    /** With no further sites, only the scenario's own can get more regenerators. */
    UpgradeSearch(Scenario scenario, Plan plan, Set<String> wanted, boolean furtherSites, BooleanSupplier stop) {
        this.scenario = scenario;
        this.stop = stop;
        Map<String, Lightpath> served = Changes.byRequest(plan.lightpaths());
        List<Request> requests = scenario.requests().stream()
                .filter(request -> served.containsKey(request.id()) || wanted.contains(request.id()))
                .map(request -> served.containsKey(request.id())
                        ? RequestEdits.held(request, served.get(request.id()))
                        : request.withRequired(true))
                .toList();
        Scenario doubled = NetworkEdits.addParallelFibres(
                RequestEdits.replaceAll(scenario, requests),
                scenario.topology().linksById().keySet());
        problem = Problem.of(
                doubled.withTopology(doubled.topology()
                        .withNodes(scenario.topology().nodes().stream()
                                .map(node -> furtherSites || node.regenerators() > 0
                                        ? node.withRegenerators(Node.UNLIMITED)
                                        : node)
                                .toList())),
                1,
                RoutingTime.LEAST);
        lit = WarmStart.of(problem, plan.lightpaths());
        blocked = problem.priorities()
                .inOrder(IntStream.range(0, problem.requests()).filter(r -> !problem.pinned(r)));
        spare = scenario.topology().nodes().stream()
                .mapToInt(Node::regenerators)
                .toArray();
        requests.stream()
                .filter(request -> served.containsKey(request.id()))
                .forEach(request -> takeRegenerators(request, requireNonNull(served.get(request.id())), spare));
        lengths = problem.network().lengthWeights();
        longest = Arrays.stream(lengths).sum();
    }

    /** With regenerators alone. */
    Upgrade withoutFibres() {
        return new Attempt(new BitSet()).upgrade();
    }

    /** With regenerators only where fibres do not help. Each fibre is then tried without, the longest first. */
    Upgrade withFibres() {
        BitSet all = new BitSet();
        all.set(0, scenario.topology().links().size());
        Attempt best = new Attempt(all);
        for (int link : best.bought.stream()
                .boxed()
                .sorted(Comparator.comparingLong(each -> -link(each).lengthMetres()))
                .toList()) {
            if (best.bought.get(link) && !stop.getAsBoolean()) {
                BitSet others = (BitSet) best.bought.clone();
                others.clear(link);
                Attempt without = new Attempt(others);
                best = without.upgrade().doesAsWellAs(best.upgrade()) ? without : best;
            }
        }
        return best.upgrade();
    }

    private Link link(int index) {
        return scenario.topology().links().get(index);
    }

    /** Places the blocked requests in turn. What one has bought is free for the rest. */
    private final class Attempt {
        /** The scenario's links whose second fibre pair is in use. */
        final BitSet bought = new BitSet();

        private final double[] weights = lengths.clone();
        /** Negative where regenerators must be bought. */
        private final int[] left = spare.clone();

        private final List<Lightpath> lightpaths = new ArrayList<>();
        private boolean buysRegenerators;

        Attempt(BitSet mayBuy) {
            for (int arc = 0; arc < weights.length; arc++) {
                int link = Arcs.link(arc);
                if (link % 2 == 1) {
                    // A fibre costs more the longer it is, and a short one still needs its ROADM degrees.
                    weights[arc] = mayBuy.get(link / 2)
                            ? longest * (1 + lengths[arc] * lengths.length / longest)
                            : Double.POSITIVE_INFINITY;
                }
            }
            Filler filler = new Filler(problem, lit, weights, new OpenRoutes.Sites(this::room, this::weight), stop);
            for (int r : blocked) {
                buysRegenerators = false;
                if (filler.add(r, this::keepsLegsApart) != Filler.Outcome.SERVED) {
                    buysRegenerators = true;
                    filler.add(r, this::keepsLegsApart);
                }
                Candidate candidate = filler.plan().candidate(r);
                if (candidate != null) {
                    Lightpath lightpath = Lightpaths.of(problem, filler.plan(), r);
                    lightpaths.add(lightpath);
                    takeRegenerators(problem.request(r), lightpath, left);
                    buyFibres(candidate);
                }
            }
        }

        private int room(int node) {
            return buysRegenerators ? problem.pool().maker().regenerators(node) : Math.max(0, left[node]);
        }

        /** One that is there weighs little, and one at a new site most. */
        private double weight(int node, int carriers) {
            boolean isSite = scenario.topology().nodes().get(node).regenerators() > 0 || left[node] < 0;
            return longest * (carriers <= left[node] ? 0.1 : carriers + (isSite ? 0 : 1));
        }

        /** The two fibre pairs of one link do not protect each other. */
        private boolean keepsLegsApart(RoutePair routes) {
            int[] links = routes.legs().stream()
                    .flatMapToInt(route -> Arrays.stream(route.links()))
                    .map(link -> link / 2)
                    .toArray();
            return Arrays.stream(links).distinct().count() == links.length;
        }

        private void buyFibres(Candidate candidate) {
            for (Route route : candidate.routes().legs()) {
                Arrays.stream(route.links()).filter(link -> link % 2 == 1).forEach(link -> {
                    bought.set(link / 2);
                    weights[Arcs.forward(link)] = lengths[Arcs.forward(link)];
                    weights[Arcs.backward(link)] = lengths[Arcs.backward(link)];
                });
            }
        }

        Upgrade upgrade() {
            Map<String, Integer> regenerators = new TreeMap<>();
            IntStream.range(0, left.length)
                    .filter(node -> left[node] < 0)
                    .forEach(node -> regenerators.put(problem.network().nodeId(node), -left[node]));
            return new Upgrade(
                    bought.stream().mapToObj(index -> link(index).id()).toList(), regenerators, lightpaths);
        }
    }

    private void takeRegenerators(Request request, Lightpath lightpath, int[] left) {
        int from = problem.network().node(request.from());
        for (Leg leg : lightpath.legs()) {
            List<Segment> segments = lightpath.segments(leg);
            for (int i = 1, site = from; i < segments.size(); i++) {
                Route part = requireNonNull(
                        problem.network().follow(site, segments.get(i - 1).route()));
                site = part.node(part.hops());
                left[site] -=
                        Math.max(segments.get(i - 1).carriers(), segments.get(i).carriers());
            }
        }
    }
}
