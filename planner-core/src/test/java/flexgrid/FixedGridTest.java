package flexgrid;

import static flexgrid.Sketch.lightpath;
import static flexgrid.Sketch.plan;
import static flexgrid.Sketch.reason;
import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.BlockMove;
import flexgrid.io.gnpy.NetworkExport;
import flexgrid.io.report.ChannelLists;
import flexgrid.io.report.FieldSheet;
import flexgrid.io.report.PlanTables;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Fault;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The band starts at 191.3 THz, so a channel of 50 GHz takes slots 2 to 5, and one of 100 GHz slots 4 to 11. */
class FixedGridTest {
    private static final Mode WIDE = Mode.of("400G", 400, 75, null);
    private static final Mode NARROW = Mode.of("200G", 200, 50, null);
    private static final Request RATE = request("r", "AC", Demand.gbps(400, 400, 1));

    /** A-B has the grid. */
    private static Scenario scenario(int gridGHz, List<String> links, Request... requests) {
        Topology topology = Sketch.topology(links.toArray(String[]::new));
        return Sketch.scenario(
                        32,
                        topology.withLinks(topology.links().stream()
                                .map(link -> link.id().equals("A-B") ? link.withGridMHz(1000 * gridGHz) : link)
                                .toList()),
                        requests)
                .withModes(List.of(WIDE, NARROW));
    }

    private static Scenario line(int gridGHz, Request... requests) {
        return scenario(gridGHz, List.of("A-B", "B-C"), requests);
    }

    @Test
    void aRateTakesCarriersThatSuitTheChannels() {
        Lightpath lightpath = lightpath(plan(line(50, RATE)), "r");

        assertThat(lightpath.transmission().mode()).isEqualTo("200G");
        assertThat(lightpath.working().ranges()).containsExactly(new SlotRange(2, 8));
    }

    @Test
    void aWideCarrierGoesRoundOrIsRegenerated() {
        Scenario ring = scenario(50, List.of("A-B", "B-C", "A-C:900"), RATE).withModes(List.of(WIDE));
        Scenario line = line(50, RATE)
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(
                        WIDE.withCost(BigDecimal.ONE).withReachKm(100.0),
                        NARROW.withCost(BigDecimal.TEN).withReachKm(100.0)));
        Scenario regenerating = line.withTopology(line.topology()
                .withNodes(line.topology().nodes().stream()
                        .map(node -> node.withRegenerators(2))
                        .toList()));

        assertThat(lightpath(plan(ring), "r").working().route()).containsExactly("A-C");
        assertThat(lightpath(plan(regenerating), "r").segments())
                .extracting(segment -> segment.transmission().mode())
                .containsExactly("200G", "400G");
    }

    @Test
    void aNarrowCarrierHoldsItsChannelOnThatLinkAloneAndTheBoundKnowsIt() {
        Scenario scenario = line(
                100,
                Stream.concat(
                                IntStream.range(0, 20).mapToObj(i -> rigid("over" + i, "AC", 4)),
                                Stream.of(rigid("beside", "BC", 4), rigid("too", "BC", 4)))
                        .toArray(Request[]::new));
        Plan plan = plan(scenario, Algorithm.FIRST_FIT);

        assertThat(plan.profit()).isEqualByComparingTo("20");
        assertThat(plan.upperBound()).isEqualByComparingTo("20");
        assertThat(plan.links().get(0))
                .extracting(LinkUse::usedSlots, LinkUse::freeSlots)
                .containsExactly(24, 0);
        assertThat(reason(plan, "over3").text()).startsWith("Full: A-B has 0 slots free");
        assertThat(new PlanTables(scenario, plan).linkUse().rows().get(0))
                .last()
                .isEqualTo(new BigDecimal("100"));
    }

    @Test
    void eachWayToMissTheGridHasItsReason() {
        Scenario reserved = line(100, rigid("r", "AC", 4))
                .withReserved(IntStream.of(4, 12, 20)
                        .mapToObj(slot -> Reservation.of(List.of("A-B"), slot, 1))
                        .toList());

        assertThat(reason(plan(line(50, RATE).withModes(List.of(WIDE))), "r"))
                .extracting(Reason::cause, Reason::link, Reason::text)
                .containsExactly(
                        Reason.Cause.FIXED_GRID,
                        "A-B",
                        "Fixed grid: A-B has channels of 50 GHz. Its carriers are wider than that, and no route keeps off such links.");
        assertThat(reason(plan(line(50, rigid("r", "AC", 3))), "r").text())
                .contains(
                        "A carrier of 3 slots cannot be centred on a channel in slots of 12.5 GHz from this band's edge");
        assertThat(reason(plan(line(100, RATE).withModes(List.of(NARROW))), "r").text())
                .contains("do not fill whole channels side by side");
        assertThat(reason(plan(line(50, RATE).withModes(List.of(WIDE, NARROW.withReachKm(150.0)))), "r")
                        .text())
                .contains("The modes whose carriers suit it do not work along the whole route");
        assertThat(reason(plan(reserved), "r").text())
                .contains("None of them lies in the band, clear of reserved spectrum");
        assertThat(reason(plan(reserved.withRequests(List.of(RATE))), "r").text())
                .contains("no channel lies in the band, clear of reserved spectrum");
        assertThat(lightpath(plan(line(50, request("r", "AC", Demand.slots(1, 7, 1)))), "r")
                        .narrowed()
                        .text())
                .isEqualTo(
                        "Fixed grid: more would not fit the channels of the fixed-grid links on its route, such as A-B.");
    }

    @Test
    void theValidatorRefusesWhatMissesTheGrid() {
        assertThat(faults(line(50, rigid("r", "AC", 6)), 1))
                .contains("Link A-B has a fixed grid of 50 GHz, and a carrier takes 75 GHz.");
        assertThat(faults(line(50, rigid("r", "AC", 4)), 0))
                .contains("a carrier is centred on 191.325 THz, which is not on that grid.");
        assertThat(faults(
                        line(100, rigid("r", "AC", 4)).withReserved(List.of(Reservation.of(List.of("A-B"), 4, 1))), 6))
                .contains("must hold its whole channel on the fixed grid of link A-B");
        assertThat(faults(line(100, rigid("r", "AC", 4)), 6)).isEmpty();
    }

    /** Those of a plan that has the first request at a slot. */
    private static String faults(Scenario scenario, int firstSlot) {
        Request request = scenario.requests().get(0);
        Scenario flexible = Sketch.scenario(
                32,
                Sketch.topology("A-B", "B-C"),
                request.withPin(List.of(new SlotRange(firstSlot, ((Demand.Width) request.demand()).maxSlots()))));
        return PlanValidator.faults(scenario, plan(flexible)).stream()
                .map(Fault::toString)
                .collect(Collectors.joining());
    }

    @Test
    void aPinOffTheGridAndASpacingBetweenSlotsAreRefused() {
        assertThat(ScenarioChecker.faults(line(50, RATE.withPin(List.of(new SlotRange(2, 6))))))
                .singleElement()
                .asString()
                .contains("a carrier takes 75 GHz. Correct the pin, its route or the link's gridGHz.");
        assertThat(ScenarioChecker.faults(line(50, RATE.withPin(List.of(new SlotRange(2, 8))))))
                .isEmpty();
        assertThat(ScenarioChecker.faults(line(40)))
                .singleElement()
                .asString()
                .contains("gridGHz", "40 GHz is no whole number of slots of 12.5 GHz.");
    }

    @Test
    void aBlockThatIsMovedByHandSnapsToAChannelAndCannotOutgrowIt() {
        Scenario scenario = line(50, request("r", "AC", Demand.slots(4, 8, 1)));
        Plan plan = plan(scenario);
        BlockMove move = new BlockMove(
                scenario, plan.lightpaths(), scenario.requests().get(0), lightpath(plan, "r"), 0, new SlotRange(2, 4));

        assertThat(move.shifted(BlockMove.Grip.WHOLE, 7).range()).isEqualTo(new SlotRange(10, 4));
        assertThat(move.shifted(BlockMove.Grip.WHOLE, 7).allowed()).isTrue();
        assertThat(move.shifted(BlockMove.Grip.HIGH_EDGE, 4).culprits()).containsExactly("the fixed grid of A-B");
    }

    @Test
    void theLinkSheetNamesTheGridAndTheExportForGnpyOwnsUpToLeavingItOut() {
        Scenario scenario = line(50, RATE);
        ChannelLists lists = new ChannelLists(scenario, List.of());

        assertThat(lists.links().map(FieldSheet::summary).toList())
                .satisfiesExactly(
                        fixed -> assertThat(fixed).contains(". Fixed grid of 50 GHz."),
                        flexible -> assertThat(flexible).doesNotContain("Fixed grid"));
        assertThat(NetworkExport.of(scenario).remarks())
                .filteredOn(remark -> remark.contains("Fixed grids"))
                .singleElement()
                .asString()
                .contains("Fixed grids, which GNPy does not have for a link", "A-B")
                .doesNotContain("B-C");
    }
}
