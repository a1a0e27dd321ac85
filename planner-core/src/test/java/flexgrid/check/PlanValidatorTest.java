package flexgrid.check;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.json.Fixtures;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Block;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Fault;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanValidatorTest {
    private static final Scenario SCENARIO = Fixtures.scenario();
    private static final Scenario MIN_SPECTRUM = ScenarioJson.parse(Fixtures.text("min-spectrum-scenario.json"), null);

    @Test
    void acceptsValidPlans() {
        assertThat(PlanValidator.faults(SCENARIO, Fixtures.plan())).isEmpty();
        assertThat(PlanValidator.faults(SCENARIO, Fixtures.plan().lightpaths().subList(1, 3)))
                .isEmpty();
        assertThat(PlanValidator.faults(MIN_SPECTRUM, PlanJson.parse(Fixtures.text("min-spectrum-plan.json"))))
                .isEmpty();
        assertThat(PlanValidator.faults(SCENARIO, edited("plan.json", "244", "243.99999999999997")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `profit`: 244              | `profit`: 244.001          | It says 244.001, and the lightpaths earn 244
            `upperBound`: 250          | `upperBound`: 243          | 243 is below the 244
            feasible                   | optimal                    | called optimal, but earns 244 with a bound of 250
            feasible                   | infeasible                 | blocks no required request
            `slotsSpanned`: 26         | `slotsSpanned`: 25         | the blocks span 26
            `request`: `huge`          | `request`: `rate`          | rate is listed twice
            `request`: `huge`          | `request`: `other`         | Request huge is neither carried nor blocked
            `request`: `wide`          | `request`: `other`         | The scenario has no request "other"
            Wider than the band.       |                            | blocked with no reason
            `n`: -282                  | `n`: -281                  | should have n -282, m 6
            , `n`: -282, `m`: 6        |                            | has no n, no m
            [`AB`, `BC`]               | [`BC`, `AB`]               | lightpaths[0].route (wide): The route breaks at link BC
            [`AB`, `BC`]               | [`AB`, `B`]                | Unknown link "B"
            [`AB`, `BC`]               | []                         | The route ends at A
            [`AB`, `BC`]               | [`AC`]                     | does not pass B
            [`AB`, `BC`]               | [`VA`, `CV`]               | passes Västerås, which is in avoidNodes
            [`AB`]                     | [`BC`, `AC`]               | left its fixed route, AB
            [`VA`, `CV`]               | [`AB`, `BC`]               | shares link AB with the working route
            [`CV`]                     | [`VA`, `AC`]               | wide and rate must be disjoint, and share risk group duct
            [`CV`]                     | [`VA`, `AC`]               | 100G reaches 320 km, and the route is 450 km long
            `firstSlot`: 0, `slots`: 6 | `firstSlot`: 0, `slots`: 5 | no multiple of stepSlots
            `firstSlot`: 0, `slots`: 6 | `firstSlot`: 27, `slots`: 10 | Its width is 10 slots, and must be from 2 to 8
            `firstSlot`: 0, `slots`: 6 | `firstSlot`: 0, `slots`: 0 | holds nothing
            `firstSlot`: 0, `slots`: 6 | `firstSlot`: -1, `slots`: 6 | outside the band
            `firstSlot`: 0, `slots`: 6 | `firstSlot`: 5, `slots`: 6 | safe (slots 10..17) and wide (slots 5..10) overlap on link AB, in slot 10
            `firstSlot`: 0, `slots`: 6 | `firstSlot`: 4, `slots`: 6 | closer than the guard
            `firstSlot`: 0, `slots`: 6 | `firstSlot`: 35, `slots`: 6 | the gap between two bands
            `firstSlot`: 0, `slots`: 6 | `firstSlot`: 55, `slots`: 6 | reserved slots 60..63
            `firstSlot`: 24            | `firstSlot`: 25            | moved from its pin
            `firstSlot`: 0, `slots`: 8 | `firstSlot`: 0, `slots`: 4 | The backup has 4 slots and the working leg 8
            `slots`: 12                | `slots`: 13                | are not 3 whole carriers
            `carriers`: 2              | `carriers`: 3              | are not 3 whole carriers
            `carriers`: 3, `gbps`: 250 | `carriers`: 3, `gbps`: 300 | its request asks for at most 250
            `carriers`: 3, `gbps`: 250 | `carriers`: 1, `gbps`: 100 | must carry at least 150
            `mode`: `100G`             | `mode`: `short`            | allows only 100G
            `mode`: `100G`             | `mode`: `other`            | Unknown mode
            `reachMarginKm`: 20        | `reachMarginKm`: 119.5     | is not the mode's reach less the route's length, which leaves 20 km
            , `mode`: `100G`, `carriers`: 3, `gbps`: 250, `reachMarginKm`: 170 | | needs mode, carriers and gbps
            `request`: `live`,         | `request`: `live`, `mode`: `100G`, `carriers`: 1, `gbps`: 1, | has no mode
            `request`: `live`,         | `request`: `live`, `backup`: {`blocks`: []}, | is not protected
            , `backup`: {`route`: [`VA`, `CV`], `blocks`: [{`firstSlot`: 0, `slots`: 8, `n`: -280, `m`: 8}]} | | has no backup
            """)
    void namesTheCulprit(String before, String after, String message) {
        assertThat(PlanValidator.faults(SCENARIO, edited("plan.json", before, after)))
                .map(Fault::toString)
                .anyMatch(fault -> fault.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `lowerBound`: 3, | `lowerBound`: 4, | above the 3 slots
            `lowerBound`: 3, | `lowerBound`: 2, | called optimal
            `lowerBound`: 3, |                  | It is missing
            `slots`: 3}      | `slots`: 2}      | must be 3
            `slots`: 3}      | `slots`: 2}, {`firstSlot`: 2, `slots`: 1} | must have exactly one
            """)
    void holdsAMinSpectrumPlanToFullWidthsAndItsBound(String before, String after, String message) {
        assertThat(PlanValidator.faults(MIN_SPECTRUM, edited("min-spectrum-plan.json", before, after))
                        .toString())
                .contains(message);
    }

    @Test
    void aBlockedRequiredRequestNeedsTheRightStatus() {
        Scenario strict = SCENARIO.withRequests(SCENARIO.requests().stream()
                .map(request -> request.withRequired(true))
                .toList());
        assertThat(PlanValidator.faults(strict, Fixtures.plan()).toString())
                .contains("(huge): It is required, but blocked");
        assertThat(PlanValidator.faults(strict, edited("plan.json", "feasible", "infeasible")))
                .isEmpty();
    }

    @Test
    void nodeDisjointRoutesMayShareOnlyANodeWhereBothEnd() {
        Request through = Request.of("through", "B", "Västerås", Demand.slots(1, 1, 1));
        Request ends = Request.of("ends", "A", "C", Demand.slots(1, 1, 1));
        Scenario scenario = SCENARIO.withRequests(List.of(through, ends))
                .withDisjointPairs(List.of(new DisjointPair("through", "ends", Disjointness.NODE)));
        List<Block> block = List.of(scenario.grid().block(0, 1));
        List<Lightpath> lightpaths = List.of(
                Lightpath.of("through", List.of("AB", "VA"), block), Lightpath.of("ends", List.of("AC"), block));
        assertThat(PlanValidator.faults(scenario, lightpaths).toString()).contains("share site A");
    }

    @Test
    void findsCollisionsExactlyWhereArithmeticDoes() {
        Topology link = Topology.of(List.of(Node.of("A"), Node.of("B")), List.of(Link.of("L", "A", "B")));
        Random random = new Random(2);
        int valid = 0;
        for (int round = 0; round < 20_000; round++) {
            Grid grid = Grid.of(1 + random.nextInt(260)).withGuardSlots(random.nextInt(3));
            List<SlotRange> ranges = Stream.generate(() -> {
                        int first = random.nextInt(grid.slots());
                        return new SlotRange(first, 1 + random.nextInt(Math.min(70, grid.slots() - first)));
                    })
                    .limit(3)
                    .toList();
            Request a = Request.of("a", "A", "B", Demand.slots(1, 70, 1)).withOneWay(random.nextBoolean());
            Request b = (random.nextBoolean() ? a : a.withEnds("B", "A"))
                    .withId("b")
                    .withOneWay(random.nextBoolean());
            Scenario scenario = Scenario.of(grid, link, List.of(a, b))
                    .withReserved(List.of(new Reservation(List.of("L"), ranges.get(2), "")));
            int apart = Math.max(
                    ranges.get(0).firstSlot() - ranges.get(1).endSlot(),
                    ranges.get(1).firstSlot() - ranges.get(0).endSlot());
            boolean opposite = a.oneWay() && b.oneWay() && !a.from().equals(b.from());
            boolean right = (opposite || apart >= grid.guardSlots())
                    && !ranges.get(2).overlaps(ranges.get(0))
                    && !ranges.get(2).overlaps(ranges.get(1));
            List<Lightpath> lightpaths = List.of(on("a", grid, ranges.get(0)), on("b", grid, ranges.get(1)));
            assertThat(PlanValidator.faults(scenario, lightpaths).isEmpty()).isEqualTo(right);
            valid += right ? 1 : 0;
        }
        assertThat(valid).isBetween(2_000, 18_000);
    }

    private static Lightpath on(String request, Grid grid, SlotRange range) {
        return Lightpath.of(request, List.of("L"), List.of(grid.block(range.firstSlot(), range.slots())));
    }

    private static Plan edited(String name, String before, String after) {
        return PlanJson.parse(Fixtures.edited(Fixtures.text(name), before, after));
    }
}
