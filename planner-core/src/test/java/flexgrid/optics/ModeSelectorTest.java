package flexgrid.optics;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.edit.Obstruction;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.routing.Network;
import flexgrid.routing.RoutePair;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModeSelectorTest {
    private static final Scenario SCENARIO = Sketch.scenario(16, Sketch.topology("A-B:400", "B-C:400"))
            .withModes(List.of(
                    Mode.of("far", 100, 50, 1000.0),
                    Mode.of("near", 200, 50, 500.0).withCost(BigDecimal.TEN),
                    Mode.of("near and cheap", 200, 50, 450.0).withCost(BigDecimal.ONE)));
    private static final Request RATE = Sketch.request("r", "AC", Demand.gbps(100, 300, 1));

    private static List<String> levels(Scenario scenario, Request request, long km) {
        Scenario stretched = scenario.withTopology(Sketch.topology("A-B:" + (km - 100), "B-C:100"));
        RoutePair routes = new RoutePair(new Network(stretched.topology()).follow(0, List.of("A-B", "B-C")), null);
        return new ModeSelector(stretched, List.of(request))
                .options(request, routes).stream()
                        .flatMap(widths ->
                                IntStream.rangeClosed(1, widths.maxLevel()).mapToObj(widths::option))
                        .map(option -> option.carriers() + " x " + option.mode().name() + ": " + option.quantity()
                                + " in " + option.slots())
                        .toList();
    }

    @Test
    void aLongerRouteLeavesFewerModes() {
        assertThat(levels(SCENARIO, RATE, 450))
                .containsExactly("1 x near and cheap: 200 in 4", "2 x near and cheap: 300 in 8");
        assertThat(levels(SCENARIO, RATE, 451)).containsExactly("1 x near: 200 in 4", "2 x near: 300 in 8");
        assertThat(levels(SCENARIO, RATE, 800))
                .containsExactly("1 x far: 100 in 4", "2 x far: 200 in 8", "3 x far: 300 in 12");
        assertThat(levels(SCENARIO, RATE, 1001)).isEmpty();
    }

    @Test
    void theObjectiveAndAPinEachLeaveOneLevel() {
        assertThat(levels(SCENARIO.withObjective(Objective.MIN_SPECTRUM), RATE, 800))
                .containsExactly("3 x far: 300 in 12");
        assertThat(levels(SCENARIO, RATE.withPin(List.of(new SlotRange(0, 9))), 800))
                .containsExactly("2 x far: 200 in 9");
    }

    @Test
    void aWidthInSlotsKeepsToItsStepAndTheBand() {
        Request request = Sketch.request("r", "AC", Demand.slots(4, 40, 1).withStepSlots(3));
        WidthOptions widths = new ModeSelector(SCENARIO, List.of(request))
                .optionsAtBest(request)
                .get(0);
        assertThat(IntStream.iterate(widths.maxLevel(), level -> level > 0, widths::below))
                .containsExactly(15, 12, 9, 6);
        assertThat(IntStream.of(5, 8, 99).map(widths::fit)).containsExactly(0, 6, 15);
    }

    @Test
    void aHandEditIsToldTheWidthThatThePlannerNeeds() {
        List<String> route = List.of("A-B", "B-C");
        Map<Request, Integer> needed = Map.of(
                RATE,
                4,
                RATE.withPin(List.of(new SlotRange(0, 9))),
                9,
                RATE.withDemand(Demand.slots(2, 8, 1)).withPin(List.of(new SlotRange(0, 5))),
                5,
                RATE.withDemand(Demand.gbps(500, 500, 1)),
                20);
        needed.forEach((request, slots) -> assertThat(Obstruction.on(
                                route, new Reason(Reason.Cause.FULL, null, "Full."), SCENARIO, List.of(), request)
                        .neededSlots())
                .isEqualTo(slots));
    }
}
