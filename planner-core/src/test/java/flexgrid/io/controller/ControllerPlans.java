package flexgrid.io.controller;

import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans of each kind that a controller's file must be able to say. */
public final class ControllerPlans {
    /** A ring with a chord, and two links side by side. */
    public static final Topology RING = Topology.of(
            Stream.of("A", "B", "C", "D").map(Node::of).toList(),
            List.of(
                    Link.of("AB", "A", "B", 100),
                    Link.of("BC", "B", "C", 100),
                    Link.of("CD", "C", "D", 200),
                    Link.of("DA", "D", "A", 200),
                    Link.of("DA2", "D", "A", 210)));

    private ControllerPlans() {}

    public static Scenario ring(Request... requests) {
        return Scenario.of(Band.C.grid(12_500, 0), RING, List.of(requests));
    }

    /** In the mode of 200 Gb/s that takes four slots. Slot 0 starts at 191.3 THz. */
    public static Request live(String id, String from, String to, int carriers, int firstSlot, String... route) {
        return Request.of(
                        id,
                        from,
                        to,
                        Demand.gbps(200 * carriers, 200 * carriers, 1).withMode("200G-16QAM"))
                .withRoute(List.of(route))
                .withPin(List.of(new SlotRange(firstSlot, 4 * carriers)));
    }

    public static Request rate(String id, String from, String to, int gbps) {
        return Request.of(id, from, to, Demand.gbps(gbps, gbps, 1)).withRequired(true);
    }

    public static Map<String, Scenario> kinds() {
        Map<String, Scenario> kinds = new LinkedHashMap<>();
        kinds.put("plain", ring(live("one", "A", "C", 1, 8, "AB", "BC"), live("three", "C", "A", 3, 20, "CD", "DA2")));
        kinds.put("protected", ring(rate("p", "A", "C", 400).withProtection(Protection.of(Disjointness.NODE))));
        kinds.put(
                "one-way",
                ring(
                        live("there", "A", "C", 1, 0, "AB", "BC").withOneWay(true),
                        live("back", "C", "A", 1, 0, "BC", "AB").withOneWay(true)));
        kinds.put(
                "slots",
                ring(
                                Request.of("odd", "A", "C", Demand.slots(3, 3, 1)),
                                Request.of("split", "B", "D", Demand.slots(3, 3, 1))
                                        .withRoute(List.of("BC", "CD"))
                                        .withPin(List.of(new SlotRange(10, 1), new SlotRange(14, 2))))
                        .withContiguous(false));
        kinds.put(
                "regenerated",
                ring(rate("far", "A", "C", 200).withProtection(Protection.of(Disjointness.LINK)))
                        .withModes(List.of(Mode.of("short", 200, 50, 150.0), Mode.of("long", 100, 37.5, 250.0)))
                        .withTopology(RING.withNodes(RING.nodes().stream()
                                .map(node -> node.withRegenerators(Node.UNLIMITED))
                                .toList())));
        kinds.put(
                "trunks",
                ring().withServices(List.of(Service.of("s1", "A", "C", 10), Service.of("s2", "B", "D", 100))));
        kinds.put(
                "two-bands",
                ring(live("L", "A", "B", 1, 0, "AB"), live("C", "A", "B", 1, 700, "AB"))
                        .withGrid(Band.C_PLUS_L.grid(12_500, 0)));
        kinds.put(
                "off-grid",
                ring(Request.of("narrow", "A", "B", Demand.slots(1, 1, 1)))
                        .withGrid(Grid.of(10).withSlotMHz(10_000).withStartMHz(191_301_000)));
        List<String> names = List.of("Orléans/1 'a\" ..", "東京 \uD83D\uDE80", "a:b", "A:B");
        kinds.put(
                "names",
                Scenario.of(
                        Band.C.grid(12_500, 0),
                        Topology.of(
                                names.stream().map(Node::of).toList(),
                                IntStream.range(0, 3)
                                        .mapToObj(i -> Link.of("<%2F&/" + i, names.get(i), names.get(i + 1), 50))
                                        .toList()),
                        List.of(rate("=Σ/1\\ 'x\"", names.get(0), names.get(3), 100))));
        kinds.put("empty", ring());
        return kinds;
    }
}
