package flexgrid.restoration;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.RandomRegenerators;
import flexgrid.RandomSiteLimits;
import flexgrid.Sketch;
import flexgrid.TrafficFamilies;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.equipment.Order;
import flexgrid.equipment.SpareRegenerators;
import flexgrid.io.json.PlanJson;
import flexgrid.migration.AsBuilt;
import flexgrid.model.CutPlan;
import flexgrid.model.Demand;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Stock;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plans on top of an earlier one, and of a network that is marked as built. */
class EarlierRestorationTest {
    private static final Topology RING = Sketch.topology("A-B:100", "B-C:100", "C-D:100", "D-A:100");

    /** The way round the ring needs a regenerator, at C or at D. */
    private static Scenario ring(String regenerating, boolean restored) {
        return Sketch.scenario(
                        8,
                        RING.withNodes(RING.nodes().stream()
                                .map(node -> node.withRegenerators(regenerating.contains(node.id()) ? 1 : 0))
                                .toList()),
                        Sketch.request("AB", "AB", Demand.gbps(100, 100, 1)).withRestoration(restored))
                .withModes(List.of(Mode.of("short", 100, 25, 250.0).withCost(BigDecimal.TEN)))
                .withObjective(Objective.MIN_COST);
    }

    private static Plan onTop(Scenario scenario, Plan earlier) {
        return PlanJson.parse(PlanJson.toText(Planner.plan(scenario, Sketch.BRIEFLY.onTopOf(earlier), Progress.NONE)));
    }

    private static List<List<Object>> places(Plan plan) {
        return plan.restorations().stream()
                .flatMap(cut -> cut.lightpaths().stream()
                        .map(lightpath -> List.<Object>of(cut.cut(), lightpath.request(), lightpath.legs())))
                .toList();
    }

    @Test
    void spareRegeneratorsAreBoughtOnce() {
        for (String site : List.of("C", "D")) {
            Plan first = Sketch.plan(ring(site, true));
            Scenario either = ring("CD", true);
            Scenario retuned = either.withReserved(List.of(Reservation.of(List.of("C-D"), 0, 4)));
            Scenario built = AsBuilt.of(either, first);

            assertThat(built.catalogue().stock()).containsExactly(new Stock("short", site, 2));
            assertThat(Order.of(either, onTop(either, first)).costToBuy()).isZero();
            assertThat(BillOfMaterials.of(either, onTop(either, first)).summary())
                    .endsWith("; 0 to buy");
            assertThat(places(onTop(retuned, first))).isNotEqualTo(places(first));
            assertThat(Order.of(retuned, onTop(retuned, first)).costToBuy()).isZero();
            assertThat(Order.of(built, Sketch.plan(built)).costToBuy()).isZero();
            assertThat(AsBuilt.of(built, Sketch.plan(built)).catalogue()).isEqualTo(built.catalogue());
        }
    }

    @Test
    void thoseThatTheEarlierPlanLackedAreBought() {
        Scenario restored = ring("C", true);
        Plan plan = onTop(restored, Sketch.plan(ring("C", false)));

        assertThat(Order.of(restored, plan).costToBuy()).isEqualByComparingTo("10");
    }

    @Test
    void aBuiltRegeneratorTakesItsPowerOnce() {
        Scenario plain = ring("C", true);
        Scenario scenario = plain.withCatalogue(plain.catalogue()
                        .withParts(List.of(
                                Part.of("card", Part.Role.TRANSCEIVER, 5).withWatts(BigDecimal.TEN))))
                .withTopology(plain.topology()
                        .withNodes(plain.topology().nodes().stream()
                                .map(node -> node.withLimits(node.limits().withFreeWatts(20)))
                                .toList()));
        Scenario built = AsBuilt.of(scenario, Sketch.plan(scenario));
        Plan again = Sketch.plan(built);

        assertThat(SpareRegenerators.of(built, again)).containsExactly(new SpareRegenerators.Spare("C", "short", 2));
        assertThat(Order.of(built, again).costToBuy()).isZero();
    }

    @Test
    void newRequestsKeepOffTheEarlierRestoration() {
        Scenario pairs = TrafficFamilies.mesh("", TrafficFamilies.lattice(3, 1), "rigid", 20, 1);
        List<Request> all = pairs.requests().stream()
                .map(request -> request.withDemand(Demand.slots(4, 4, 1)).withRestoration(true))
                .toList();
        Plan first = Sketch.plan(pairs.withRequests(all.subList(0, 10)));
        Plan second = onTop(pairs.withRequests(all), first);

        assertThat(second.blocked()).isEmpty();
        assertThat(places(second))
                .containsAll(places(first))
                .hasSizeGreaterThan(places(first).size());
    }

    @Test
    void aRouteThatBreaksANewRuleIsGivenUp() {
        Request request = Sketch.rigid("one", "AB", 2).withRoute(List.of("A-B")).withRestoration(true);
        Scenario scenario = Sketch.scenario(8, Sketch.topology("A-B", "A-C", "C-B", "A-D", "D-E", "E-B"), request);
        Plan plan = onTop(
                scenario.withRequests(List.of(request.withRules(request.rules().withAvoidNodes(List.of("C"))))),
                Sketch.plan(scenario));

        assertThat(plan.restorations())
                .flatMap(CutPlan::lightpaths)
                .map(Lightpath::working)
                .map(Leg::route)
                .containsExactly(List.of("A-D", "D-E", "E-B"));
    }

    /** The planner validates its own plan, and throws if it is not valid. */
    @Test
    void theRestorationOfAnyOtherPlanDoesNoHarm() {
        int restored = 0;
        for (int seed = 0; seed < Integer.getInteger("flexgrid.seeds", 6); seed++) {
            for (Scenario given : List.of(RandomRegenerators.of(seed, 5, 12, 4), RandomSiteLimits.of(seed, 5, 12, 4))) {
                Scenario scenario = given.withRequests(given.requests().stream()
                        .map(request -> request.withRestoration(true))
                        .toList());
                Plan first = Sketch.plan(scenario);
                Plan other = Sketch.plan(scenario.withDisjointPairs(List.of())
                        .withRequests(scenario.requests().subList(0, 2)));
                restored += Stream.of(first, first.withRestorations(other.restorations()), other)
                        .filter(earlier -> Planner.stillValid(scenario, earlier.lightpaths())
                                        .size()
                                == earlier.lightpaths().size())
                        .mapToInt(earlier ->
                                onTop(scenario, earlier).restorations().size())
                        .sum();
            }
        }
        assertThat(restored).isPositive();
    }
}
