package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.chart.MapLayout;
import flexgrid.chart.Point;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.NetworkEdits;
import flexgrid.edit.RequestEdits;
import flexgrid.io.exchange.Importer;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.json.SchemasTest;
import flexgrid.io.json.TopologyJson;
import flexgrid.model.AmplifierType;
import flexgrid.model.Client;
import flexgrid.model.ClientLayer;
import flexgrid.model.Demand;
import flexgrid.model.DesignRules;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Favour;
import flexgrid.model.FibreType;
import flexgrid.model.FrequencyBand;
import flexgrid.model.GeoPoint;
import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Plan;
import flexgrid.model.PowerTarget;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RoadmType;
import flexgrid.model.RouteMetric;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Signal;
import flexgrid.model.SiteLimits;
import flexgrid.model.SiteSwitch;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.model.TuningRange;
import flexgrid.model.Years;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One scenario with every field set goes through all that copies a scenario. A field that the model gains must be set here. */
class EveryFieldTest {
    private static final Map<String, String> TAGS = Map.of("owner", "north");

    private static final LineSystem LINE_SYSTEM = new LineSystem(
            1.5,
            new DesignRules(
                    120,
                    11,
                    0.3,
                    0.4,
                    0.7,
                    0.5,
                    1,
                    -1,
                    2,
                    0.1,
                    64,
                    75_000,
                    new FrequencyBand(191_350_000, 196_000_000),
                    true,
                    2,
                    0.24,
                    0.002),
            List.of(new FibreType("old", 0.25, 17, 0.058, 80, 0.1, 1560, table(0.26, 0.24), table(19, 16))),
            List.of(
                    new AmplifierType(
                            "rippled",
                            9,
                            26,
                            22,
                            new AmplifierType.Noise(AmplifierType.NoiseModel.BY_GAIN, List.of(-0.2, 6.0), List.of()),
                            new FrequencyBand(191_000_000, 196_500_000),
                            new AmplifierType.Ripple(List.of(0.2, -0.1), List.of(0.1, -0.1), List.of(1.0, 2.0)),
                            0.5,
                            0.2,
                            true,
                            true,
                            false,
                            List.of("a guess")),
                    AmplifierType.of(
                                    "hybrid",
                                    25,
                                    52,
                                    22,
                                    new AmplifierType.Noise(
                                            AmplifierType.NoiseModel.TWO_STAGE,
                                            List.of(),
                                            List.of("rippled", "rippled")))
                            .withRaman(true)
                            .withAutomatic(false),
                    AmplifierType.of("long", 9, 26, 22, AmplifierType.Noise.fixed(6))
                            .withBand(new FrequencyBand(186_000_000, 190_500_000))
                            .withAutomatic(false)),
            List.of(
                    new RoadmType(
                            "wss",
                            new PowerTarget(-19, PowerTarget.Per.BAUD_50_GBD),
                            new RoadmType.Passage(11, 40.0, 1, 0.5),
                            new RoadmType.Passage(12, 60.0, 2, 0.6),
                            new RoadmType.Passage(13, 39.0, 3, 0.7),
                            List.of("rippled"),
                            List.of("rippled", "hybrid"),
                            List.of(new LineElement.Splice("mux", 4)),
                            List.of(new LineElement.Splice("demux", 3)),
                            false),
                    RoadmType.DEFAULTS.get(0).withName("none").withTerminal(true)),
            List.of("filters, too, are left out"),
            LineSystem.Neighbours.WORST);
    private static final Line FORWARD = new Line(
            List.of(
                    new LineElement.Amplifier(
                            "booster",
                            List.of("rippled"),
                            19.5,
                            0.5,
                            1.0,
                            -0.5,
                            0.3,
                            List.of(new LineElement.Amplifier(
                                    "L", List.of("long"), 19.0, 0.4, 0.9, -0.4, 0.2, List.of()))),
                    new LineElement.Fibre("duct 1", 40.5, "old", 0.24, 11.0, 0.2, 0.3, 1, 0.4),
                    new LineElement.Splice("patch", 0.6),
                    LineElement.Fibre.of(40)),
            new PowerTarget(-21, PowerTarget.Per.CHANNEL),
            List.of("Raman pumps are left out"),
            true,
            List.of("a remote pump"),
            27.5);
    private static final Signal SIGNAL = new Signal(
            31.6,
            14,
            36,
            0.5,
            List.of(new Signal.Penalty(-1000, 0), new Signal.Penalty(24_000, 0.5)),
            List.of(new Signal.Penalty(30, 0.5)),
            List.of(new Signal.Penalty(4, 2.5)),
            -45.0,
            3.0);
    private static final Topology TOPOLOGY = new Topology(
            "Ring",
            "Four sites",
            List.of(
                    new Node("A", 52.0, 4.0, 1.0, 2.0, TAGS, "wss", 3),
                    Node.at("B", 52.5, 5).withRegenerators(Node.UNLIMITED),
                    Node.at("C", 52, 6),
                    Node.at("D", 51.5, 5).withRegenerators(2)),
            List.of(
                    new Link(
                            "ab",
                            "A",
                            "B",
                            80.5,
                            List.of("duct"),
                            TAGS,
                            FORWARD,
                            Line.of(List.of(LineElement.Fibre.of(79))),
                            List.of(new GeoPoint(52.25, 4.5))),
                    Link.of("bc", "B", "C", 90),
                    Link.of("cd", "C", "D", 70),
                    Link.of("da", "D", "A", 60).withCost(BigDecimal.TEN).withLeasePerYear(BigDecimal.ONE),
                    Link.of("ac", "A", "C", 120).withGridMHz(50_000)));

    private static final List<Request> REQUESTS = List.of(
            Request.of("ruled", "A", "C", new Demand.Width(2, 8, 2, new BigDecimal("2.5"), 12.5))
                    .withRequired(true)
                    .withRules(new RouteRules(List.of("B"), List.of("D"), List.of("ac"), 250.0, 0, 1.5))
                    .withTags(TAGS),
            Request.of(
                            "live",
                            "A",
                            "C",
                            new Demand.Rate(BigDecimal.valueOf(150), BigDecimal.valueOf(200), BigDecimal.TEN, "metro"))
                    .withRoute(List.of("ab", "bc"))
                    .withPin(List.of(new SlotRange(4, 8)))
                    .withToBuild(true)
                    .withProtection(
                            new Protection(Disjointness.NODE, List.of("da", "cd"), List.of(new SlotRange(8, 8))))
                    .withTags(TAGS),
            Request.of("east", "D", "C", Demand.slots(3, 3, 1)).withOneWay(true).withTags(TAGS),
            Request.of("regenerated", "A", "C", Demand.gbps(110, 110, 1))
                    .withRoute(List.of("ab", "bc"))
                    .withSegments(List.of(pinned(20, "metro", "ab"), pinned(28, null, "bc")))
                    .withProtection(Protection.of(Disjointness.LINK)
                            .withRoute(List.of("da", "cd"))
                            .withSegments(List.of(pinned(20, "metro", "da"), pinned(20, "metro", "cd"))))
                    .withClients(List.of(
                            new Client("bank", BigDecimal.TEN, TAGS),
                            new Client("cloud", BigDecimal.valueOf(100), Map.of()))),
            Request.of("split", "B", "D", Demand.slots(2, 2, 1))
                    .withProtection(Protection.of(Disjointness.LINK).withSameFrequency(true)));

    private static final Scenario SCENARIO = new Scenario(
            "Every field",
            "Nothing is left at its default",
            new Grid(96, 6_250, 191_400_000, 1, List.of(new SlotRange(60, 4))),
            TOPOLOGY,
            "ring.json",
            REQUESTS,
            List.of(new Reservation(List.of("cd"), new SlotRange(40, 4), "alien")),
            List.of(new Mode(
                    "metro",
                    BigDecimal.valueOf(200),
                    37_500,
                    320.0,
                    new BigDecimal("1.5"),
                    TAGS,
                    SIGNAL,
                    new TuningRange(191_350_000, 196_100_000, 6_250))),
            List.of(new DisjointPair("ruled", "east", Disjointness.RISK_GROUP)),
            false,
            Objective.MIN_SPECTRUM,
            LINE_SYSTEM,
            RouteMetric.HOPS,
            ClientLayer.NONE,
            Favour.REQUESTS);

    /** A topology that is edited no longer is that of its file. */
    static final Scenario INLINE = SCENARIO.withTopologyFile(null);

    /** The same with the layer of services. */
    static final Scenario WITH_SERVICES = INLINE.withTopology(TOPOLOGY.withNodes(TOPOLOGY.nodes().stream()
                    .map(node -> switch (node.id()) {
                        case "A" ->
                            node.withSiteSwitch(new SiteSwitch(new BigDecimal("0.002"), BigDecimal.valueOf(800)));
                        case "B" -> node.withSiteSwitch(SiteSwitch.FREE).withLimits(new SiteLimits(9, 96, 2, 42, 6000));
                        default -> node;
                    })
                    .toList()))
            .withModes(List.of(
                    INLINE.modes().get(0).withClientGbps(List.of(new BigDecimal("9.953"), BigDecimal.valueOf(100)))))
            .withRequests(REQUESTS.stream()
                    .map(request -> request.id().equals("live")
                            ? request.withSpareGbps(BigDecimal.valueOf(40))
                                    .withMovable(true)
                                    .withYears(new Years(2027, 2030))
                                    .withRestoration(true)
                            : request)
                    .toList())
            .withServices(List.of(
                    Service.of("stm #1", "B", "D", 9.953)
                            .withProtection(Disjointness.NODE)
                            .withMaxSwitches(0)
                            .withMaxLatencyMs(4.5)
                            .withTags(Map.of(Service.CUSTOMER, "Bank", Service.TYPE, "STM-64"))
                            .withRestoration(true)
                            .withAvailabilityTargetPercent(99.999),
                    Service.of("plain", "A", "C", 10).withYears(new Years(2028, 2031))));

    static final Scenario WITH_PARTS = EveryPart.addedTo(WITH_SERVICES);

    @TempDir
    Path folder;

    private static List<FibreType.AtFrequency> table(double low, double high) {
        return List.of(new FibreType.AtFrequency(186, low), new FibreType.AtFrequency(197, high));
    }

    private static PinnedSegment pinned(int firstSlot, String mode, String link) {
        return new PinnedSegment(List.of(link), List.of(new SlotRange(firstSlot, 6)), mode);
    }

    @Test
    void everyFieldIsSet() {
        Scenario plain = Scenario.of(
                        Grid.of(8),
                        Topology.of(
                                List.of(Node.of("x"), Node.of("x").withSiteSwitch(SiteSwitch.FREE)),
                                List.of(
                                        Link.of("x", "x", "x"),
                                        Link.of("x", "x", "x")
                                                .withDrawnRoute(List.of(new GeoPoint(0, 0)))
                                                .withForward(Line.of(List.of(
                                                        LineElement.Fibre.of(1),
                                                        LineElement.Amplifier.AUTOMATIC,
                                                        new LineElement.Splice("", 0)))))),
                        List.of(
                                Request.of("x", "x", "x", Demand.slots(1, 1, 1)),
                                Request.of("x", "x", "x", Demand.slots(1, 1, 1))
                                        .withSegments(List.of(new PinnedSegment(List.of(), List.of(), null)))
                                        .withClients(List.of(new Client("", BigDecimal.ONE, Map.of()))),
                                Request.of("x", "x", "x", Demand.gbps(1, 1, 1))
                                        .withProtection(Protection.of(Disjointness.LINK))))
                .withModes(List.of(
                        Mode.of("x", 1, 1, null),
                        Mode.of("x", 1, 1, null)
                                .withSignal(Signal.of(1, 1).withCdPenalties(List.of(new Signal.Penalty(0, 0))))))
                .withLineSystem(LineSystem.DEFAULT
                        .withFibreTypes(List.of(
                                FibreType.DEFAULTS.get(0),
                                FibreType.DEFAULTS
                                        .get(0)
                                        .withLossByFrequency(List.of(new FibreType.AtFrequency(0, 0)))))
                        .withAmplifierTypes(AmplifierType.DEFAULTS)
                        .withRoadmTypes(RoadmType.DEFAULTS))
                .withServices(List.of(Service.of("x", "x", "x", 1)))
                .withReserved(List.of(Reservation.of(List.of(), 0, 1)))
                .withDisjointPairs(List.of(new DisjointPair("x", "x", Disjointness.LINK)));
        Map<String, Set<Object>> defaults = RecordFields.values(EveryPart.plainOnesAddedTo(plain));

        assertThat(ScenarioChecker.faults(WITH_PARTS)).isEmpty();
        assertThat(RecordFields.values(WITH_PARTS.withTopologyFile("ring.json")))
                .containsOnlyKeys(defaults.keySet())
                .allSatisfy((field, values) -> assertThat(defaults.get(field).containsAll(values))
                        .as(field + " has only its default")
                        .isFalse());
    }

    @Test
    void aWithMethodChangesNothingElse() throws ReflectiveOperationException {
        Plan plan = Sketch.plan(SCENARIO);
        int tried = 0;
        for (Record record : RecordFields.records(List.of(
                        WITH_PARTS,
                        plan,
                        Options.DEFAULT
                                .withIterations(5)
                                .withSeed(7)
                                .withThreads(3)
                                .withTimeLimit(Duration.ZERO)))
                .toList()) {
            for (Method method : record.getClass().getMethods()) {
                if (record instanceof Scenario scenario && method.getName().equals("withServices")) {
                    assertThat(scenario.withServices(scenario.services())).isEqualTo(scenario);
                } else if (method.getName().matches("with(?!Note$)[A-Z].*")) {
                    List<RecordComponent> named = fieldsOf(method, record);
                    Object[] same = named.stream()
                            .map(component -> RecordFields.get(component, record))
                            .toArray();
                    assertThat(method.invoke(record, same))
                            .as(method.toString())
                            .isEqualTo(record);
                    tried++;
                }
            }
        }
        assertThat(tried).isPositive();
    }

    private static List<RecordComponent> fieldsOf(Method method, Record record) {
        String name = method.getName().substring("with".length());
        List<String> fields = method.getParameterCount() == 1
                ? List.of(name)
                : Map.of(
                                "Ends",
                                List.of("from", "to"),
                                "Coordinates",
                                List.of("lat", "lon"),
                                "Position",
                                List.of("x", "y"),
                                "Requests",
                                List.of("first", "second"))
                        .get(name);
        return RecordFields.components(record)
                .filter(component -> fields.stream().anyMatch(component.getName()::equalsIgnoreCase))
                .toList();
    }

    /** The window's cells are tried on this file. */
    @Test
    void itIsTheScenarioOfItsFile() throws IOException {
        Path module = Path.of(System.getProperty("flexgrid.root"), "planner-core");
        Path today = Files.createDirectories(module.resolve("target")).resolve("every-field.json");
        ScenarioJson.write(INLINE, today);

        assertThat(ScenarioJson.read(module.resolve("src/test/resources/flexgrid/every-field.json")))
                .as("Copy " + today + " to the test's resources.")
                .isEqualTo(INLINE);
    }

    @Test
    void itSurvivesJson() {
        TopologyJson.write(TOPOLOGY, folder.resolve("ring.json"));
        ScenarioJson.write(SCENARIO, folder.resolve("scenario.json"));
        assertThat(ScenarioJson.read(folder.resolve("scenario.json"))).isEqualTo(SCENARIO);
        assertThat(SchemasTest.errors("scenario", ScenarioJson.toText(WITH_PARTS)))
                .isEmpty();
        assertThat(ScenarioJson.parse(ScenarioJson.toText(WITH_PARTS), null)).isEqualTo(WITH_PARTS);
        ScenarioJson.write(WITH_PARTS, folder.resolve("services.json"));
        assertThat(Importer.read(List.of(folder.resolve("services.json"))).scenario())
                .isEqualTo(WITH_PARTS);
        assertThat(Importer.read(List.of(folder.resolve("scenario.json"))).scenario())
                .isEqualTo(INLINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables.xlsx", "tables.csv"})
    void itSurvivesSheets(String name) {
        Export.Prepared sheets = Exports.named("tables").prepare(WITH_PARTS, null, folder.resolve(name));
        sheets.write();
        assertThat(Importer.read(List.copyOf(sheets.files().keySet())).scenario())
                .isEqualTo(WITH_PARTS);
    }

    @Test
    void itSurvivesEditsThatAreTakenBack() {
        assertThat(NetworkEdits.renameNode(NetworkEdits.renameNode(INLINE, "A", "Z"), "Z", "A"))
                .isEqualTo(INLINE);
        for (String link : TOPOLOGY.linksById().keySet()) {
            assertThat(NetworkEdits.renameLink(NetworkEdits.renameLink(INLINE, link, "z"), "z", link))
                    .isEqualTo(INLINE);
            assertThat(NetworkEdits.deleteLinks(NetworkEdits.addParallelFibre(INLINE, link), Set.of(link + " (2)")))
                    .isEqualTo(INLINE);
        }
        assertThat(RequestEdits.rename(RequestEdits.rename(INLINE, "ruled", "z"), "z", "ruled"))
                .isEqualTo(INLINE);
        assertThat(RequestEdits.delete(RequestEdits.add(INLINE, List.of(Sketch.rigid("z", "AB", 1))), Set.of("z")))
                .isEqualTo(INLINE);
        Scenario wider =
                NetworkEdits.connect(MapLayout.of(TOPOLOGY).place(INLINE, Node.of("Z"), new Point(5, 60)), "A", "Z");
        assertThat(NetworkEdits.deleteNodes(wider, Set.of("Z"))).isEqualTo(INLINE);
    }

    @Test
    void anyOtherEditChangesOnlyWhatItIsFor() {
        assertThat(RecordFields.changed(INLINE, MapLayout.of(TOPOLOGY).place(INLINE, Node.of("A"), new Point(5, 60))))
                .containsOnly("Node.lat", "Node.lon");
        assertThat(RecordFields.changed(
                        INLINE, RequestEdits.pin(INLINE, Sketch.plan(INLINE).lightpaths())))
                .containsOnly(
                        "Request.route",
                        "Request.pin",
                        "Request.toBuild",
                        "Request.segments",
                        "Protection.route",
                        "Protection.pin");
        assertThat(RecordFields.changed(INLINE, RequestEdits.change(INLINE, Set.of("live"), RequestEdits::released)))
                .containsOnly("Request.route", "Request.pin", "Request.toBuild", "Protection.route", "Protection.pin");
        assertThat(RecordFields.changed(INLINE, NetworkEdits.deleteLinks(INLINE, Set.of("da"))))
                .containsOnly(
                        "Request.route",
                        "Request.segments",
                        "Protection.segments",
                        "Request.pin",
                        "Request.toBuild",
                        "Protection.route",
                        "Protection.pin");
        assertThat(RecordFields.changed(
                        INLINE,
                        NetworkEdits.deleteLinks(
                                INLINE, Set.of("da"), NetworkEdits.Rerouting.KEEP_LIVE_CHANNELS_REQUIRED)))
                .containsOnly(
                        "Request.route",
                        "Request.segments",
                        "Protection.segments",
                        "Request.pin",
                        "Request.toBuild",
                        "Protection.route",
                        "Protection.pin",
                        "Request.required");
    }
}
