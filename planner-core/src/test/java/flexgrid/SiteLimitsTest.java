package flexgrid;

import static flexgrid.Sketch.pin;
import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.reason;
import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static flexgrid.Sketch.served;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.model.ClientPlan;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Fault;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.solver.Budget;
import flexgrid.solver.load.OfferedTraffic;
import flexgrid.solver.load.Policy;
import flexgrid.solver.load.Simulation;
import flexgrid.study.LiveNetwork;
import flexgrid.study.retune.Retuner;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each limit at the hub H of a star: what it stops, and in which words. */
class SiteLimitsTest {
    private static final SiteLimits NONE = SiteLimits.NONE;
    private static final Topology STAR = Sketch.topology("H-A:80", "H-B:80", "H-C:80");
    private static final PartCatalogue PARTS = PartCatalogue.NONE.withParts(List.of(
            part(Role.TRANSCEIVER, 100, 2),
            part(Role.CLIENT_OPTIC, 5, 0),
            part(Role.DEGREE, 60, 1),
            part(Role.AMPLIFIER, 25, 1),
            part(Role.ADD_DROP, 30, 1).withPorts(8),
            part(Role.SHELF, 150, 0).withHoldsSlots(6).withRackUnits(BigDecimal.valueOf(5))));

    private static Part part(Role role, int watts, int slots) {
        return Part.of(role.id(), role, 1).withWatts(BigDecimal.valueOf(watts)).withShelfSlots(slots);
    }

    private static Scenario star(int slots, Request... requests) {
        return Sketch.scenario(slots, STAR, requests).withModes(List.of(Mode.of("100G", 100, 50, 2000.0)));
    }

    private static Scenario limited(Scenario scenario, SiteLimits atHub) {
        return scenario.withTopology(STAR.withNodes(STAR.nodes().stream()
                .map(node -> node.id().equals("H") ? node.withLimits(atHub) : node)
                .toList()));
    }

    private static Request carrier(String id, String ends, double profit) {
        return request(id, ends, Demand.gbps(100, 100, profit));
    }

    /** The second request is stopped, and the plan that serves both is found at fault. */
    private static void stops(Scenario open, SiteLimits limits, String reason, String fault) {
        Plan plan = plan(limited(open, limits));

        assertThat(served(plan)).containsExactly("a");
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(reason(plan, "b").text()).isEqualTo(reason);
        assertThat(PlanValidator.faults(limited(open, limits), plan(open).lightpaths()))
                .extracting(Fault::message)
                .containsExactly(fault);
    }

    @Test
    void eachLimitStopsARequestAndSaysWhatTheSiteLacks() {
        Scenario open = star(4, carrier("a", "HA", 2), carrier("b", "HB", 1)).withCatalogue(PARTS);

        stops(
                open,
                NONE.withDegrees(1),
                "Site limit: H has 0 degrees free, and it needs 1 there.",
                "H lights 2 links, and has 1 degree.");
        stops(
                open,
                NONE.withAddDropPorts(1),
                "Site limit: H has 0 add/drop ports free, and it needs 1 there.",
                "H ends 2 carriers, and has 1 add/drop port.");
        stops(
                open,
                NONE.withAddDropUnits(1),
                "Contention: every block that is free on its route is taken in the add/drop at H (1 unit). A unit takes each frequency once, so add one there.",
                "H adds slot 0 2 times, for a, b, and has 1 add/drop unit with contention.");
        stops(
                open,
                NONE.withFreeWatts(500),
                "Site limit: H has 110 watts free, and it needs 360 there.",
                "The new equipment at H takes 750 watts, and it has 500 free.");
        stops(
                open,
                NONE.withFreeRackUnits(9),
                "Site limit: H has 4 rack units free, and it needs 5 there.",
                "The new equipment at H takes 10 rack units, and it has 9 free.");
    }

    @Test
    void aPlanFitsJustWhenItsOrderDoes() {
        Scenario open = star(
                        16,
                        pin("live", "HA", 0, 4),
                        carrier("a", "HA", 1),
                        carrier("b", "HB", 1),
                        carrier("c", "BC", 1))
                .withCatalogue(PARTS);
        Order order = Order.of(open, plan(open));
        Function<Function<Part, BigDecimal>, Integer> added = figure -> order.rows().stream()
                .filter(row -> row.place().name().equals("H"))
                .mapToInt(row -> figure.apply(row.part()).intValueExact() * (int) row.toBuy())
                .sum();
        int watts = added.apply(Part::watts);
        int rackUnits = added.apply(Part::rackUnits);

        assertThat(plan(limited(open, NONE.withFreeWatts(watts).withFreeRackUnits(rackUnits)))
                        .blocked())
                .isEmpty();
        assertThat(plan(limited(open, NONE.withFreeWatts(watts - 1))).blocked()).hasSize(1);
        assertThat(plan(limited(open, NONE.withFreeRackUnits(rackUnits - 1))).blocked())
                .isNotEmpty();
    }

    @Test
    void liveChannelsStayBeyondEveryLimitAndLightPassesThrough() {
        Scenario open = star(8, pin("a", "HA", 0, 4), pin("b", "HB", 0, 4), rigid("through", "AB", 4))
                .withCatalogue(PARTS);

        assertThat(plan(limited(open, new SiteLimits(1, 1, 1, 0, 0))).blocked()).isEmpty();
    }

    @Test
    void theNoteOfAnInfeasiblePlanAddsUpWhatASiteLacks() {
        Scenario open = star(8, rigid("a", "HA", 1), rigid("b", "HB", 1), rigid("c", "HC", 1));
        Plan plan = plan(limited(open.withObjective(Objective.MIN_SPECTRUM), NONE.withAddDropPorts(1)));

        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.provenance().notes()).anyMatch(note -> note.endsWith("H lacks 2 add/drop ports."));
    }

    @Test
    void badLimitsAndALiveChannelWithNoRouteAreRefused() {
        Topology ring = Sketch.topology("H-A:80", "A-B:80", "B-H:80");
        Scenario scenario = star(8, pin("a", "HA", 0, 4))
                .withCatalogue(PARTS)
                .withTopology(ring.withNodes(ring.nodes().stream()
                        .map(node -> node.withLimits(NONE.withFreeWatts(100)))
                        .toList()));

        assertThatThrownBy(() -> ScenarioChecker.require(scenario))
                .hasMessageContaining("A live channel's route says which links are installed");
        assertThatThrownBy(() -> ScenarioChecker.require(limited(star(8), NONE.withAddDropUnits(0))))
                .hasMessageContaining("0 is out of range. Use a whole number from 1 to 1,000,000.");
    }

    @Test
    void servicesTakeWhatTheirTrunksAndOpticsNeed() {
        Scenario open = star(64).withCatalogue(PARTS)
                .withObjective(Objective.MIN_COST)
                .withServices(IntStream.range(0, 3)
                        .mapToObj(i -> Service.of("s" + i, "H", "A", 100))
                        .toList());
        Function<SiteLimits, List<String>> reasons = limits -> plan(limited(open, limits)).clients().blocked().stream()
                .map(blocked -> blocked.reason().text())
                .toList();

        assertThat(reasons.apply(NONE.withAddDropPorts(2)))
                .containsExactly(
                        "Site limit: the trunks that are lit have no room for it. H has 0 add/drop ports free, and it needs 1 there for a new trunk.");
        assertThat(reasons.apply(NONE.withFreeWatts(755))).isEmpty();
        assertThat(reasons.apply(NONE.withFreeWatts(754))).hasSize(1);
        assertThat(reasons.apply(NONE.withFreeWatts(2)))
                .contains(
                        "Site limit: H has 2 watts free, and it needs 5 there for its client optics and any protection switch.");
    }

    @Test
    void theRetunerAndTheLoadSimulationObeyTheLimits() {
        Scenario open = star(4, rigid("a", "HA", 4), rigid("b", "HB", 4));
        List<Lightpath> first = List.of(Sketch.lightpath(plan(open), "a"));

        for (SiteLimits limits :
                List.of(NONE, NONE.withDegrees(1), NONE.withAddDropPorts(1), NONE.withAddDropUnits(1))) {
            Scenario scenario = limited(open, limits);
            OfferedTraffic traffic = OfferedTraffic.onShortestRoutes(
                    scenario, RouteMetric.HOPS, 1, Budget.of(() -> 0, null, null, () -> false));
            Simulation simulation = new Simulation(traffic, 100, Policy.BEST, 0, 1);
            simulation.run(200);

            assertThat(new Retuner(scenario, first, Set.of(), () -> false)
                            .admitWithFewestMoves(open.requests().get(1), 2)
                            .isPresent())
                    .isEqualTo(limits.equals(NONE));
            assertThat(simulation.lightpaths()).hasSize(limits.equals(NONE) ? 2 : 1);
            assertThat(simulation.counts().causes().containsKey(Simulation.Refusal.SITE))
                    .isEqualTo(!limits.equals(NONE));
            if (limits.addDropUnits() != null) {
                assertThatThrownBy(() -> new Simulation(traffic, 1, Policy.BEST, 1, 1))
                        .hasMessageStartingWith("Retunes are not simulated");
            }
        }
    }

    @Test
    void aStudyCountsTheBasePlanAgainstWhatIsFree() {
        Scenario scenario = limited(star(16, carrier("a", "HA", 1)).withCatalogue(PARTS), NONE.withFreeWatts(400));
        Scenario grown = new LiveNetwork(
                        scenario,
                        Changes.byRequest(plan(scenario).lightpaths()),
                        true,
                        List.of(),
                        ClientPlan.NONE,
                        scenario.topology())
                .pinnedWith(List.of(carrier("b", "HA", 1)));

        assertThat(served(plan(grown))).containsExactly("a");
    }

    @Test
    void bothLegsOfOneRequestContendForTheUnitWhereTheyEnd() {
        Topology ring = Sketch.topology("H-A:80", "H-B:80", "A-B:80");
        Scenario scenario = star(4).withTopology(ring.withNodes(ring.nodes().stream()
                .map(node -> node.id().equals("H") ? node.withLimits(NONE.withAddDropUnits(1)) : node)
                .toList()));
        Protection safe = Protection.of(Disjointness.LINK);
        Function<Protection, String> why = protection -> Sketch.reason(
                        Sketch.plan(RequestEdits.add(
                                scenario, List.of(carrier("a", "HA", 1).withProtection(protection)))),
                        "a")
                .text();

        assertThat(why.apply(safe.withSameFrequency(true)))
                .startsWith(
                        "Contention: no free block can be added twice, as both its legs need, in the add/drop at H (1 unit).");
        assertThat(why.apply(safe))
                .startsWith(
                        "Contention: the only free blocks of its segments share a frequency in the add/drop at H (1 unit).");
    }
}
