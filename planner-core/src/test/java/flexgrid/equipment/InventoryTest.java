package flexgrid.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import flexgrid.Sketch;
import flexgrid.equipment.Equipment.LineAmplifier;
import flexgrid.equipment.Equipment.Transceiver;
import flexgrid.io.json.Fixtures;
import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InventoryTest {
    private static final Request LIVE = Sketch.request("live", "AB", Demand.gbps(100, 100, 1))
            .withRoute(List.of("A-B"))
            .withPin(List.of(new SlotRange(0, 4)));
    /** Too far for one segment, so it is regenerated at B. It passes through C. */
    private static final Request FAR = Sketch.request("far", "AD", Demand.gbps(200, 200, 1));

    private static Scenario scenario(Request... requests) {
        Topology line = Sketch.topology("A-B:200", "B-C:60", "C-D:70", "D-E:50");
        return Sketch.scenario(
                        32,
                        line.withNodes(line.nodes().stream()
                                .map(node -> node.id().equals("B") ? node.withRegenerators(Node.UNLIMITED) : node)
                                .toList()),
                        requests)
                .withModes(List.of(Mode.of("100G", 100, 50, 250.0)));
    }

    private static Inventory planned(Request... requests) {
        Scenario scenario = scenario(requests);
        return Inventory.of(scenario, Sketch.plan(scenario).lightpaths());
    }

    private static Stream<Equipment> all(Inventory inventory) {
        return Stream.<Stream<? extends Equipment>>of(
                        inventory.fibres(),
                        inventory.amplifiers(),
                        inventory.degrees(),
                        inventory.ports(),
                        inventory.transceivers())
                .flatMap(items -> items);
    }

    private static List<String> ids(Stream<? extends Equipment> items) {
        return items.map(item -> item.id() + (item.installed() ? " installed" : ""))
                .toList();
    }

    @Test
    void eachCarrierHasATransceiverAndAPortAtBothEndsOfEachSegment() {
        Inventory inventory = planned(LIVE, FAR);

        assertThat(ids(inventory.transceivers().filter(each -> each.end().site().equals("B"))))
                .containsExactlyInAnyOrder(
                        "B/transceiver/live/working/z/1 installed",
                        "B/transceiver/far/working/z/1",
                        "B/transceiver/far/working/z/2",
                        "B/transceiver/far/working/a/1",
                        "B/transceiver/far/working/a/2");
        assertThat(inventory.transceivers().map(Transceiver::end).filter(Equipment.End::regenerated))
                .extracting(Equipment.End::link)
                .containsExactly("A-B", "A-B", "B-C", "B-C");
    }

    @Test
    void onlyLitLinksHaveDegreesAndAmplifiers() {
        Inventory inventory = planned(LIVE, FAR);

        assertThat(ids(inventory.degrees()))
                .containsExactly(
                        "A/degree/A-B installed",
                        "B/degree/A-B installed",
                        "B/degree/B-C",
                        "C/degree/B-C",
                        "C/degree/C-D",
                        "D/degree/C-D");
        assertThat(inventory.amplifiers().filter(each -> each.fibre().from().equals("B")))
                .extracting(LineAmplifier::id, LineAmplifier::km, LineAmplifier::site, LineAmplifier::installed)
                .containsExactly(
                        tuple("B/amplifier/A-B/1", 0.0, "B", true),
                        tuple("B/amplifier/A-B/2", 100.0, null, true),
                        tuple("B/amplifier/A-B/3", 200.0, "A", true),
                        tuple("B/amplifier/B-C/1", 0.0, "B", false),
                        tuple("B/amplifier/B-C/2", 60.0, "C", false));
    }

    @Test
    void aRequestInSlotsHasPortsAndNoTransceivers() {
        Inventory inventory = planned(Sketch.rigid("alien", "DE", 6));

        assertThat(inventory.transceivers()).isEmpty();
        assertThat(ids(inventory.ports())).containsExactly("D/port/alien/working/a/1", "E/port/alien/working/z/1");
    }

    @Test
    void idsOutlastOtherLightpathsTheirOrderAndARetune() {
        Inventory before = planned(LIVE);
        Inventory after = planned(FAR, LIVE.withPin(List.of(new SlotRange(20, 4))));

        assertThat(ids(Stream.concat(after.transceivers(), after.ports()).filter(Equipment::installed)))
                .isNotEmpty()
                .isEqualTo(ids(Stream.concat(before.transceivers(), before.ports())));
    }

    @Test
    void noTwoItemsShareAnId() {
        Scenario slashes = Sketch.scenario(
                8,
                Topology.of(
                        Stream.of("A", "A/degree/x", "A%2Fdegree%2Fx")
                                .map(Node::of)
                                .toList(),
                        List.of(
                                Link.of("x/degree/y", "A", "A/degree/x", 10),
                                Link.of("y", "A/degree/x", "A%2Fdegree%2Fx"))),
                Request.of("r", "A", "A%2Fdegree%2Fx", Demand.slots(1, 1, 1)));

        assertThat(all(Inventory.of(slashes, Sketch.plan(slashes).lightpaths())).map(Equipment::id))
                .hasSize(14)
                .doesNotHaveDuplicates();
        assertThat(all(Inventory.of(Fixtures.scenario(), Fixtures.plan().lightpaths()))
                        .map(Equipment::id))
                .contains("A/transceiver/safe/working/a/2", "A/transceiver/safe/backup/a/2")
                .doesNotHaveDuplicates();
    }
}
