package flexgrid.design;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.BruteForce;
import flexgrid.Planner;
import flexgrid.RandomRegenerators;
import flexgrid.edit.NetworkEdits;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the choice of links, and its bound, to the brute force on every set of links. */
class TinyLinkChoicesTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 40);

    private static Scenario priced(long seed) {
        Scenario scenario = RandomRegenerators.of(seed, 4, 4, 2).withObjective(Objective.MIN_COST);
        Random random = new Random(seed);
        return scenario.withLeaseYears(2)
                .withTopology(scenario.topology()
                        .withLinks(scenario.topology().links().stream()
                                .map(link -> link.withCost(
                                                BigDecimal.valueOf(random.nextInt(3) * random.nextInt(40), 1))
                                        .withLeasePerYear(BigDecimal.valueOf(random.nextInt(3))))
                                .toList()));
    }

    /** Null if not everything can be served. */
    private static BigDecimal leastCost(Scenario scenario) {
        List<Link> links = scenario.topology().links();
        BigDecimal least = null;
        for (int mask = (1 << links.size()) - 1; mask >= 0; mask--) {
            Set<String> dark = new HashSet<>();
            BigDecimal cost = BigDecimal.ZERO;
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(i);
                if ((mask >> i & 1) == 0) {
                    dark.add(link.id());
                } else {
                    cost = cost.add(link.cost()).add(link.leasePerYear()).add(link.leasePerYear());
                }
            }
            Scenario rest = NetworkEdits.deleteLinks(scenario, dark, NetworkEdits.Rerouting.RELEASE);
            if ((least == null || cost.compareTo(least) < 0) && keepsItsRoutes(scenario, rest)) {
                BruteForce force = new BruteForce(rest);
                if (force.feasible()) {
                    least = least == null ? cost.add(force.cost()) : least.min(cost.add(force.cost()));
                } else if (dark.isEmpty()) {
                    return null;
                }
            }
        }
        return least;
    }

    private static boolean keepsItsRoutes(Scenario scenario, Scenario rest) {
        return scenario.requests().stream().allMatch(request -> {
            var after = rest.requestsById().get(request.id());
            return request.withRules(after.rules()).equals(after);
        });
    }

    @Test
    void thePlanIsTheCheapestAndNoBoundIsAboveIt() {
        int served = 0;
        int proved = 0;
        int tight = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = priced(seed);
            if (scenario.modes().isEmpty() || scenario.modes().stream().anyMatch(mode -> mode.cost() == null)) {
                continue;
            }
            BigDecimal least = leastCost(scenario);
            Plan plan =
                    Planner.plan(scenario, Options.DEFAULT.withIterations(5000).withThreads(1), Progress.NONE);
            assertThat(plan.status().servesRequired()).as("seed %d", seed).isEqualTo(least != null);
            assertThat(plan.links()).hasSameSizeAs(scenario.topology().links());
            if (least != null) {
                LinkBound alone = new LinkBound(new DesignProblem(scenario, Options.DEFAULT));
                alone.start(Budget.unlimited());
                alone.run(Budget.unlimited().withSteps(20_000), 2 * least.doubleValue() + 1);
                assertThat(alone.proved()).as("seed %d", seed).isLessThanOrEqualTo(least);
                assertThat(plan.costLowerBound()).as("seed %d", seed).isLessThanOrEqualTo(least);
                assertThat(plan.cost()).as("seed %d", seed).isEqualByComparingTo(least);
                served++;
                proved += plan.status() == Status.OPTIMAL ? 1 : 0;
                tight += alone.proved().doubleValue() >= 0.95 * least.doubleValue() ? 1 : 0;
            }
        }
        assertThat(served).isGreaterThan(SEEDS / 8);
        assertThat(proved).isGreaterThanOrEqualTo(served * 9 / 10);
        assertThat(tight).isGreaterThanOrEqualTo(served / 2);
    }

    /** Three or four requests, some protected, on a ring of four sites with a chord and a second fibre. Every other seed has parts. */
    private static Scenario withSecondFibre(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Link> links = new ArrayList<>();
        for (String ends : List.of("AB", "BC", "CD", "DA", "AC", random.nextBoolean() ? "AB" : "CD")) {
            links.add(Link.of(ends + links.size(), ends.substring(0, 1), ends.substring(1), 100 * random.nextInt(1, 4))
                    .withCost(BigDecimal.valueOf(random.nextInt(30))));
        }
        List<Node> nodes = Stream.of("A", "B", "C", "D").map(Node::of).toList();
        List<Request> requests = IntStream.range(0, random.nextInt(3, 5))
                .mapToObj(r -> {
                    int from = random.nextInt(4);
                    return Request.of(
                                    "r" + r,
                                    nodes.get(from).id(),
                                    nodes.get((from + random.nextInt(1, 4)) % 4).id(),
                                    Demand.gbps(100, 100, 1))
                            .withProtection(r == 0 && random.nextBoolean() ? Protection.of(Disjointness.LINK) : null);
                })
                .toList();
        List<Part> parts = List.of(
                Part.of("near", Role.TRANSCEIVER, 2).withShelfSlots(random.nextInt(1, 4)),
                Part.of("far", Role.TRANSCEIVER, 5).withShelfSlots(1),
                Part.of("switch", Role.PROTECTION_SWITCH, 1).withShelfSlots(1),
                Part.of("unit", Role.ADD_DROP, random.nextInt(8))
                        .withPorts(random.nextInt(1, 4))
                        .withShelfSlots(1),
                Part.of("wss", Role.DEGREE, random.nextInt(5)).withShelfSlots(1),
                Part.of("shelf", Role.SHELF, random.nextInt(8)).withHoldsSlots(random.nextInt(3, 5)));
        return Scenario.of(Grid.of(48), Topology.of(nodes, links), requests)
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(
                        Mode.of("near", 100, 50, 300.0).withPart("near"),
                        Mode.of("far", 100, 50, 2000.0).withPart("far")))
                .withCatalogue(PartCatalogue.NONE
                        .withParts(seed % 2 == 0 ? parts : parts.subList(0, 2))
                        .withSparesPercent(BigDecimal.valueOf(seed % 4 == 0 ? 25 : 0)));
    }

    /** The least cost of the order over every route and mode of each further leg. The band is never short. */
    private static double leastOrder(Scenario scenario, List<Request> legs, List<List<Link>> routes, List<Mode> modes) {
        if (routes.size() == legs.size()) {
            return orderCost(scenario, legs, routes, modes);
        }
        Request leg = legs.get(routes.size());
        List<Link> taken = !routes.isEmpty() && legs.get(routes.size() - 1).equals(leg)
                ? routes.get(routes.size() - 1)
                : List.of();
        double least = Double.POSITIVE_INFINITY;
        for (List<Link> route : routesFrom(scenario, List.of(leg.from()), leg.to())) {
            for (Mode mode : scenario.modes()) {
                if (Collections.disjoint(route, taken)
                        && route.stream().mapToLong(Link::lengthMetres).sum() <= mode.reachMetres()) {
                    least = Math.min(least, leastOrder(scenario, legs, with(routes, route), with(modes, mode)));
                }
            }
        }
        return least;
    }

    private static List<List<Link>> routesFrom(Scenario scenario, List<String> passed, String to) {
        String at = passed.get(passed.size() - 1);
        return at.equals(to)
                ? List.of(List.of())
                : scenario.topology().links().stream()
                        .filter(link ->
                                (link.from().equals(at) || link.to().equals(at)) && !passed.contains(link.farEnd(at)))
                        .flatMap(link -> routesFrom(scenario, with(passed, link.farEnd(at)), to).stream()
                                .map(rest -> with(rest, link)))
                        .toList();
    }

    private static <T> List<T> with(List<T> items, T more) {
        List<T> all = new ArrayList<>(items);
        all.add(more);
        return all;
    }

    /** A site's parts are counted in the order of the catalogue. */
    private static double orderCost(Scenario scenario, List<Request> legs, List<List<Link>> routes, List<Mode> modes) {
        List<Part> parts = scenario.catalogue().parts();
        int[][] counts = new int[4][6];
        double cost = 0;
        for (int leg = 0; leg < legs.size(); leg++) {
            for (String end : List.of(legs.get(leg).from(), legs.get(leg).to())) {
                counts[end.charAt(0) - 'A'][scenario.modes().indexOf(modes.get(leg))]++;
                counts[end.charAt(0) - 'A'][2] += leg > 0 && legs.get(leg - 1).equals(legs.get(leg)) ? 1 : 0;
            }
        }
        for (Link link : routes.stream().flatMap(List::stream).distinct().toList()) {
            cost += link.cost().doubleValue();
            counts[link.from().charAt(0) - 'A'][4]++;
            counts[link.to().charAt(0) - 'A'][4]++;
        }
        for (int[] site : parts.size() > 2 ? counts : new int[0][]) {
            site[3] =
                    (int) Math.ceil((double) (site[0] + site[1]) / parts.get(3).ports());
            site[5] = (int) Math.ceil(IntStream.range(0, 5)
                            .mapToDouble(part -> site[part] * parts.get(part).shelfSlots())
                            .sum()
                    / parts.get(5).holdsSlots());
        }
        for (int part = 0; part < parts.size(); part++) {
            int count = counts[0][part] + counts[1][part] + counts[2][part] + counts[3][part];
            cost += parts.get(part).cost().doubleValue()
                    * Math.ceil(
                            count * (1 + scenario.catalogue().sparesPercent().doubleValue() / 100));
        }
        return cost;
    }

    /** Only whole units, shelves and spares are beyond the search and the bound. */
    @Test
    void withPartsProtectionAndASecondFibreNoBoundIsAboveTheCheapestOrder() {
        double optima = 0;
        double bounds = 0;
        double costs = 0;
        for (long seed = 0; seed < SEEDS / 5; seed++) {
            Scenario scenario = withSecondFibre(seed);
            List<Request> legs = scenario.requests().stream()
                    .flatMap(request -> Collections.nCopies(request.protection() == null ? 1 : 2, request).stream())
                    .toList();
            double least = leastOrder(scenario, legs, List.of(), List.of());

            Plan plan =
                    Planner.plan(scenario, Options.DEFAULT.withIterations(2000).withThreads(1), Progress.NONE);

            assertThat(plan.costLowerBound().doubleValue()).as("seed %d", seed).isLessThanOrEqualTo(least);
            assertThat(plan.cost().doubleValue())
                    .as("seed %d", seed)
                    .isBetween(least, seed % 2 == 0 ? 1.15 * least : least);
            optima += least;
            bounds += plan.costLowerBound().doubleValue();
            costs += plan.cost().doubleValue();
        }
        assertThat(bounds).isGreaterThan(0.85 * optima);
        assertThat(costs).isLessThan(1.02 * optima);
    }
}
