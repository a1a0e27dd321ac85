package flexgrid.restoration;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The least cost with spare regenerators against a brute force over all routes, modes and regenerating sites, in which a leg keeps its
 * mode. There is spectrum for all.
 */
class TinySpareRegeneratorsTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 12);
    private static final String SITES = "ABCD";
    private static final int[] REACH_KM = {220, 400};
    private static final int[] COST = {10, 16};

    /** The links as bits, and for each site and mode four bits that count its regenerators. */
    private record Way(int mode, int links, int regenerators) {}

    private static Scenario scenario(long seed) {
        Random random = new Random(17 * seed + 3);
        Topology mesh = Sketch.topology(Stream.of("A-B", "B-C", "C-D", "D-A", "A-C")
                .map(link -> link + ":" + (100 + 20 * random.nextInt(7)))
                .toArray(String[]::new));
        List<String> ends = List.of("AB", "AC", "AD", "BC", "BD", "CD");
        return Sketch.scenario(
                        32,
                        mesh.withNodes(mesh.nodes().stream()
                                .map(node -> node.withRegenerators(random.nextInt(4) > 0 ? Node.UNLIMITED : 0))
                                .toList()),
                        IntStream.range(0, 3)
                                .mapToObj(i -> Sketch.request(
                                                "r" + i, ends.get(random.nextInt(6)), Demand.gbps(100, 100, 1))
                                        .withRestoration(true))
                                .toArray(Request[]::new))
                .withModes(IntStream.range(0, COST.length)
                        .mapToObj(i ->
                                Mode.of("m" + i, 100, 25, (double) REACH_KM[i]).withCost(BigDecimal.valueOf(COST[i])))
                        .toList())
                .withObjective(Objective.MIN_COST);
    }

    @Test
    void theCostIsTheLeast() {
        int regenerated = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenario(seed);
            Plan plan = Planner.plan(scenario, Sketch.BRIEFLY.withIterations(20_000), Progress.NONE);
            int least = new Enumeration(scenario).leastCost(new ArrayList<>());

            assertThat(plan.blocked().isEmpty()).as("seed " + seed).isEqualTo(least < Integer.MAX_VALUE);
            if (plan.blocked().isEmpty()) {
                assertThat(plan.cost().intValue()).as("seed " + seed).isEqualTo(least);
                regenerated += plan.provenance().notes().get(0).contains("spare transceiver") ? 1 : 0;
            }
        }
        assertThat(regenerated).isPositive();
    }

    private static final class Enumeration {
        private final Topology topology;
        private final List<List<Way>> ways = new ArrayList<>();

        Enumeration(Scenario scenario) {
            topology = scenario.topology();
            for (Request request : scenario.requests()) {
                List<Way> found = new ArrayList<>();
                for (int mode = 0; mode < COST.length; mode++) {
                    walk(request.from(), request.to(), 0, new Way(mode, 0, 0), found);
                }
                ways.add(found);
            }
        }

        /** The sites so far are the letters of a text. */
        private void walk(String visited, String to, long litKm, Way way, List<Way> found) {
            String at = visited.substring(visited.length() - 1);
            if (at.equals(to)) {
                found.add(way);
                return;
            }
            int site = SITES.indexOf(at);
            if (litKm > 0
                    && topology.nodes().stream().anyMatch(node -> node.id().equals(at) && node.regenerators() > 0)) {
                walk(
                        visited,
                        to,
                        0,
                        new Way(way.mode, way.links, way.regenerators + (1 << 4 * (2 * site + way.mode))),
                        found);
            }
            for (int i = 0; i < topology.links().size(); i++) {
                Link link = topology.links().get(i);
                long km = litKm + link.lengthMetres() / 1000;
                if ((link.from().equals(at) || link.to().equals(at))
                        && !visited.contains(link.farEnd(at))
                        && km <= REACH_KM[way.mode]) {
                    walk(
                            visited + link.farEnd(at),
                            to,
                            km,
                            new Way(way.mode, way.links | 1 << i, way.regenerators),
                            found);
                }
            }
        }

        int leastCost(List<Way> working) {
            if (working.size() == ways.size()) {
                List<Integer> owned =
                        List.of(working.stream().mapToInt(Way::regenerators).sum());
                for (int cut = 0; cut < topology.links().size(); cut++) {
                    List<Integer> needs = needs(working, cut);
                    owned = owned.stream()
                            .flatMap(one -> needs.stream().map(other -> most(one, other)))
                            .distinct()
                            .toList();
                }
                int ends = working.stream().mapToInt(way -> COST[way.mode]).sum();
                return owned.stream().mapToInt(each -> ends + cost(each)).min().orElse(Integer.MAX_VALUE);
            }
            return ways.get(working.size()).stream()
                    .mapToInt(way -> leastCost(
                            Stream.concat(working.stream(), Stream.of(way)).toList()))
                    .min()
                    .orElse(Integer.MAX_VALUE);
        }

        /** Each count of regenerators that could be in use after a cut. */
        private List<Integer> needs(List<Way> working, int cut) {
            List<Integer> needs = List.of(0);
            for (int r = 0; r < working.size(); r++) {
                Way own = working.get(r);
                List<Way> after = (own.links >> cut & 1) == 0
                        ? List.of(own)
                        : ways.get(r).stream()
                                .filter(way -> way.mode == own.mode && (way.links >> cut & 1) == 0)
                                .toList();
                needs = needs.stream()
                        .flatMap(need -> after.stream().map(way -> need + way.regenerators))
                        .distinct()
                        .toList();
            }
            return needs;
        }

        private static int most(int one, int other) {
            return IntStream.range(0, 8)
                    .map(kind -> Math.max(one >> 4 * kind & 15, other >> 4 * kind & 15) << 4 * kind)
                    .sum();
        }

        private static int cost(int regenerators) {
            return IntStream.range(0, 8)
                    .map(kind -> (regenerators >> 4 * kind & 15) * COST[kind % 2])
                    .sum();
        }
    }
}
