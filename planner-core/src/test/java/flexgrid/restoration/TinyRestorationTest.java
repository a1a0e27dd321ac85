package flexgrid.restoration;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.RandomLines;
import flexgrid.RandomRegenerators;
import flexgrid.RandomScenarios;
import flexgrid.RandomSiteLimits;
import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.equipment.Order;
import flexgrid.io.json.PlanJson;
import flexgrid.model.Block;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.SpareSpectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plans with restoration against a brute force, in which a lightpath is a set of bits: one for each slot of each link. */
class TinyRestorationTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 15);
    private static final int SLOTS = 3;
    private static final Options OPTIONS = Sketch.BRIEFLY.withIterations(20_000);

    private static Scenario scenario(long seed) {
        Random random = new Random(31 * seed + 7);
        Topology ring = Sketch.topology("A-B", "B-C", "C-D", "D-A", "A-C");
        int duct = random.nextInt(10);
        Topology topology = ring.withLinks(IntStream.range(0, 5)
                .mapToObj(i -> ring.links()
                        .get(i)
                        .withRiskGroups(duct < 4 && (i == duct || i == 4) ? List.of("duct") : List.of()))
                .toList());
        List<String> ends = List.of("AB", "AC", "AD", "BC", "BD", "CD");
        return Sketch.scenario(
                SLOTS,
                topology,
                IntStream.range(0, 4)
                        .mapToObj(i -> {
                            int least = 1 + random.nextInt(2);
                            return Sketch.request(
                                            "r" + i,
                                            ends.get(random.nextInt(6)),
                                            Demand.slots(least, least + random.nextInt(4) / 3, 1 + random.nextInt(5)))
                                    .withRestoration(i == 0 || random.nextInt(3) > 0);
                        })
                        .toArray(Request[]::new));
    }

    @Test
    void theProfitAndTheSpareSlotsAreTheBest() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenario(seed);
            Plan plan = Planner.plan(scenario, OPTIONS, Progress.NONE);
            Enumeration all = new Enumeration(scenario);
            int best = all.mostProfit(new int[4], 0, 0);
            int leastSpare = all.spares(all.bits(plan)).stream()
                    .mapToInt(Integer::bitCount)
                    .min()
                    .orElseThrow();

            assertThat(plan.profit().intValue()).as("seed " + seed).isEqualTo(best);
            assertThat(plan.upperBound().intValue()).as("seed " + seed).isGreaterThanOrEqualTo(best);
            assertThat(SpareSpectrum.of(scenario.topology(), plan).totalSlots())
                    .as("seed " + seed)
                    .isEqualTo(leastSpare);
            assertThat(SpareBound.of(scenario, plan, 50)).as("seed " + seed).isLessThanOrEqualTo(leastSpare + 1e-6);
        }
    }

    /** The planner validates its own plan, and throws if it is not valid. */
    @Test
    void everyKindOfScenarioGetsAValidPlanThatSurvivesItsFile() {
        int restored = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            for (Scenario given : List.of(
                    RandomScenarios.of(seed, true, 5, 12, 6, 3),
                    RandomScenarios.withFixedGrids(RandomScenarios.of(seed, true, 5, 16, 5, 3), seed),
                    RandomRegenerators.of(seed, 5, 12, 4),
                    RandomSiteLimits.of(seed, 5, 12, 4),
                    RandomLines.withEveryEffect(seed, 4, 24, 3))) {
                Scenario scenario = given.withRequests(given.requests().stream()
                        .map(request -> request.withRestoration(random.nextInt(3) > 0))
                        .toList());
                Plan plan = Planner.plan(scenario, Sketch.BRIEFLY.withIterations(500), Progress.NONE);
                assertThat(PlanValidator.faults(scenario, PlanJson.parse(PlanJson.toText(plan))))
                        .as("seed " + seed)
                        .isEmpty();
                if (plan.cost() != null) {
                    assertThat(Order.of(scenario, plan).cost()).isEqualByComparingTo(plan.cost());
                }
                restored += plan.restorations().size();
            }
        }
        assertThat(restored).isGreaterThan(SEEDS);
    }

    private static final class Enumeration {
        private final List<Link> links;
        private final List<Request> requests;
        /** All the bits of the links that each cut takes down. */
        private final List<Integer> cuts = new ArrayList<>();
        /** By request and width. */
        private final Map<List<Integer>, List<Integer>> places = new HashMap<>();

        Enumeration(Scenario scenario) {
            links = scenario.topology().links();
            requests = scenario.requests();
            int duct = 0;
            for (int link = 0; link < links.size(); link++) {
                cuts.add(block(link, 0, SLOTS));
                duct |= links.get(link).riskGroups().isEmpty() ? 0 : block(link, 0, SLOTS);
            }
            cuts.add(duct);
        }

        private static int block(int link, int first, int slots) {
            return ((1 << slots) - 1) << (link * SLOTS + first);
        }

        int[] bits(Plan plan) {
            int[] bits = new int[requests.size()];
            List<String> ids = links.stream().map(Link::id).toList();
            for (Lightpath lightpath : plan.lightpaths()) {
                Block own = lightpath.working().blocks().get(0);
                lightpath
                        .working()
                        .route()
                        .forEach(link -> bits[lightpath.request().charAt(1) - '0'] |=
                                block(ids.indexOf(link), own.firstSlot(), own.slots()));
            }
            return bits;
        }

        private List<Integer> places(int r, int slots) {
            return places.computeIfAbsent(List.of(r, slots), key -> {
                List<Integer> found = new ArrayList<>();
                for (int first = 0; first + slots <= SLOTS; first++) {
                    walk(requests.get(r).from(), requests.get(r).to(), new SlotRange(first, slots), 0, found);
                }
                return found;
            });
        }

        /** The nodes so far are the letters of a text. */
        private void walk(String visited, String to, SlotRange range, int bits, List<Integer> found) {
            String at = visited.substring(visited.length() - 1);
            if (at.equals(to)) {
                found.add(bits);
                return;
            }
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(i);
                if ((link.from().equals(at) || link.to().equals(at)) && !visited.contains(link.farEnd(at))) {
                    walk(
                            visited + link.farEnd(at),
                            to,
                            range,
                            bits | block(i, range.firstSlot(), range.slots()),
                            found);
                }
            }
        }

        private static int width(int bits) {
            return Integer.bitCount(bits & block(Integer.numberOfTrailingZeros(bits) / SLOTS, 0, SLOTS));
        }

        int mostProfit(int[] working, int r, int used) {
            if (r == working.length) {
                return cuts.stream().allMatch(cut -> !restorations(working, cut).isEmpty()) ? 0 : Integer.MIN_VALUE;
            }
            int best = mostProfit(working, r + 1, used);
            Demand.Width demand = (Demand.Width) requests.get(r).demand();
            for (int slots = demand.minSlots(); slots <= demand.maxSlots(); slots++) {
                for (int place : places(r, slots)) {
                    if ((place & used) == 0) {
                        working[r] = place;
                        best = Math.max(
                                best,
                                slots * demand.profitPerSlot().intValue() + mostProfit(working, r + 1, used | place));
                        working[r] = 0;
                    }
                }
            }
            return best;
        }

        /** Each set of bits that the restored lightpaths of a cut could take together. */
        private Set<Integer> restorations(int[] working, int cut) {
            IntPredicate moves = r -> requests.get(r).restoration() && (working[r] & cut) != 0;
            int closed = cut
                    | IntStream.range(0, working.length)
                            .filter(moves.negate())
                            .map(r -> working[r])
                            .sum();
            Set<Integer> taken = Set.of(0);
            for (int r : IntStream.range(0, working.length).filter(moves).toArray()) {
                taken = taken.stream()
                        .flatMap(bits -> places(r, width(working[r])).stream()
                                .filter(place -> (place & (bits | closed)) == 0)
                                .map(place -> place | bits))
                        .collect(Collectors.toSet());
            }
            return taken;
        }

        /** Each set of spare bits that serves all cuts. */
        Set<Integer> spares(int[] working) {
            int lit = Arrays.stream(working).sum();
            Set<Integer> spares = Set.of(0);
            for (int cut : cuts) {
                Set<Integer> own = restorations(working, cut);
                spares = spares.stream()
                        .flatMap(bits -> own.stream().map(taken -> bits | (taken & ~lit)))
                        .collect(Collectors.toSet());
            }
            return spares;
        }
    }
}
