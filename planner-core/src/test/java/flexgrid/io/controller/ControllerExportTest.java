package flexgrid.io.controller;

import static flexgrid.io.controller.ControllerPlans.live;
import static flexgrid.io.controller.ControllerPlans.rate;
import static flexgrid.io.controller.ControllerPlans.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flexgrid.Sketch;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.Changes;
import flexgrid.edit.NetworkEdits;
import flexgrid.edit.RequestEdits;
import flexgrid.io.draft.Imported;
import flexgrid.io.exchange.Importer;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.tree.JsonTree;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.NetworkId;
import flexgrid.model.NetworkIds;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A YANG validator takes any unit, so the files are read back here, and their frequencies worked out anew from the slots. */
class ControllerExportTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, Scenario> KINDS = ControllerPlans.kinds();
    private static final Map<Scenario, Plan> PLANS = new HashMap<>();
    private static final Scenario PLAIN = KINDS.get("plain");

    @TempDir
    Path folder;

    private List<String> remarks = List.of();

    static Set<String> kinds() {
        return KINDS.keySet();
    }

    private static Plan plan(Scenario scenario) {
        return PLANS.computeIfAbsent(scenario, Sketch::plan);
    }

    private Path export(String id, Scenario scenario, Map<Export.Choice, String> choices) {
        Export export = Exports.named(id);
        Path file = folder.resolve(
                id + (id.equals("network-ids") ? ".csv" : export.extensions().get(0)));
        Export.Prepared prepared = export.prepare(scenario, plan(scenario), file, choices);
        prepared.write();
        remarks = prepared.remarks();
        return file;
    }

    private Path export(String id, Scenario scenario) {
        return export(id, scenario, Map.of());
    }

    private static List<JsonNode> services(Path file) throws IOException {
        return JsonTree.items(JSON.readTree(file.toFile()).findPath("connectivity-service"));
    }

    private static List<String> titles(Path file) throws IOException {
        return services(file).stream()
                .map(service -> service.at("/name/0/value").asText())
                .toList();
    }

    private static Map<String, JsonNode> devices(Path file) throws IOException {
        Map<String, JsonNode> devices = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                devices.put(entry.getName(), JSON.readTree(zip.getInputStream(entry)));
            }
        }
        return devices;
    }

    private static List<String> edges(JsonNode holder) {
        return holder.findParents("lower-frequency").stream()
                .map(band -> band.get("lower-frequency").textValue() + "-"
                        + band.get("upper-frequency").textValue())
                .toList();
    }

    private static List<String> paths(JsonNode roadm) {
        return JsonTree.items(roadm.findPath("channel")).stream()
                .map(channel -> String.join(" > ", channel.findValuesAsText("port-name")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachSegmentIsAServiceOnItsSlotsAndComesBackTheSame(String kind) throws IOException {
        Scenario scenario = KINDS.get(kind);
        Plan plan = plan(scenario);
        Grid grid = scenario.grid();
        Path file = export("tapi", scenario);

        assertThat(plan.blocked()).isEmpty();
        assertThat(services(file).stream()
                        .map(service -> edges(service.at("/end-point/1").findPath("mc-config"))))
                .containsExactlyElementsOf(plan.lightpaths().stream()
                        .flatMap(lightpath -> lightpath.segments().stream())
                        .map(segment -> segment.blocks().stream()
                                .map(block -> (grid.startMHz() + (long) block.firstSlot() * grid.slotMHz()) + "-"
                                        + (grid.startMHz() + (long) block.endSlot() * grid.slotMHz()))
                                .toList())
                        .toList());
        Scenario back = Importer.read(List.of(file)).scenario();
        assertThat(back.topology()).isEqualTo(scenario.topology());
        assertThat(back.grid()).isEqualTo(grid);
        assertThat(back.networkIds()).isEqualTo(NetworkIds.NONE);
        assertThat(back.requests()).allMatch(Request::live);
        assertThat(Changes.between(plan.lightpaths(), Sketch.plan(back).lightpaths())
                        .byRequest())
                .isEmpty();
        assertThat(back.requests())
                .allSatisfy(request -> assertThat(
                                scenario.includingTrunks(plan).requestsById().get(request.id()))
                        .returns(request.from(), Request::from)
                        .returns(request.oneWay(), Request::oneWay));
    }

    @Test
    void carriersAreInMegahertzSideBySide() throws IOException {
        JsonNode three = services(export("tapi", PLAIN)).get(1);
        JsonNode carriers = three.at("/end-point/0").findPath("otsi-config");

        assertThat(carriers)
                .extracting(carrier ->
                        carrier.at("/central-frequency/central-frequency").textValue())
                .containsExactly("191575000", "191625000", "191675000");
        assertThat(three.at("/requested-capacity/total-size")).hasToString("{\"value\":\"150\",\"unit\":\"GHz\"}");
        assertThat(services(export("tapi", KINDS.get("slots"))).get(0).at("/requested-capacity/total-size"))
                .hasToString("{\"value\":\"37500\",\"unit\":\"MHz\"}");
        assertThat(services(export("tapi", KINDS.get("off-grid"))).get(0).findValuesAsText("grid-type"))
                .containsOnly("GRIDLESS");
        assertThat(remarks)
                .containsExactly(
                        "UUIDs of links and ports: 3 of 3 are the planner's, which the network will not know. Export the network ids, fill in its own, and import that table.");

        Map<String, JsonNode> devices = devices(export("openconfig", PLAIN));
        assertThat(devices)
                .containsOnlyKeys(
                        "A-roadm.json",
                        "A-transponders.json",
                        "B-roadm.json",
                        "C-roadm.json",
                        "C-transponders.json",
                        "D-roadm.json");
        assertThat(devices.get("A-transponders.json").findValuesAsText("frequency"))
                .containsExactly("191425000", "191575000", "191625000", "191675000");
        assertThat(devices.get("A-transponders.json").findValuesAsText("allocation"))
                .containsOnly("200");
        assertThat(edges(devices.get("D-roadm.json"))).containsExactly("191550000-191700000", "191550000-191700000");
        assertThat(edges(devices.get("C-roadm.json")).stream().distinct())
                .containsExactly(
                        "191400000-191450000", "191550000-191600000", "191600000-191650000", "191650000-191700000");
        assertThat(paths(devices.get("B-roadm.json")))
                .containsExactly("B/degree/AB/in > B/degree/BC/out", "B/degree/BC/in > B/degree/AB/out");
    }

    @Test
    void lightGoesOneWayOrStopsAtARegeneratorAsThePlanSays() throws IOException {
        assertThat(paths(devices(export("openconfig", KINDS.get("one-way"))).get("A-roadm.json")))
                .containsExactly(
                        "A/port/there/working/a/1/in > A/degree/AB/out",
                        "A/degree/AB/in > A/port/back/working/z/1/out");
        assertThat(titles(export("tapi", KINDS.get("regenerated"))))
                .containsExactly("far segment 1", "far segment 2", "far backup segment 1", "far backup segment 2");
        Map<String, JsonNode> devices = devices(export("openconfig", KINDS.get("regenerated")));
        assertThat(paths(devices.get("B-roadm.json"))).hasSize(4).allMatch(path -> path.contains("/port/"));
        assertThat(devices.get("D-transponders.json").findValuesAsText("operational-mode"))
                .containsExactly("2", "2", "2", "2");
        assertThat(devices(export("openconfig", KINDS.get("slots"))).keySet())
                .allMatch(name -> name.endsWith("-roadm.json"));
        assertThat(remarks).contains("These have no mode, so only their ROADMs are set: odd, split.");
        assertThat(devices(export("openconfig", KINDS.get("names"))).keySet())
                .contains("Orléans_1__a____-roadm.json", "a_b-roadm.json", "A_B (2)-roadm.json");
    }

    @Test
    void idsOutlastOtherChannelsAndARetune() throws IOException {
        Scenario later = ring(live("new", "A", "C", 1, 0, "AB", "BC"), live("one", "A", "C", 1, 40, "AB", "BC"));

        assertThat(services(export("tapi", later)).get(1).get("uuid"))
                .isEqualTo(services(export("tapi", PLAIN)).get(0).get("uuid"));
        assertThat(devices(export("openconfig", later)).get("B-roadm.json").findValuesAsText("index"))
                .containsAll(
                        devices(export("openconfig", PLAIN)).get("B-roadm.json").findValuesAsText("index"));
    }

    @Test
    void theChangesAreAgainstThePinsAndAnEarlierPlan() throws IOException {
        Request old = live("old", "A", "B", 1, 0, "AB");
        Scenario now = ring(old, live("moved", "B", "C", 1, 20, "BC").withToBuild(true), rate("new", "C", "D", 100));
        Path earlier = folder.resolve("earlier.json");
        PlanJson.write(
                plan(ring(old, live("moved", "B", "C", 1, 8, "AB", "DA", "CD"), live("gone", "A", "D", 1, 30, "DA2"))),
                earlier);
        Map<Export.Choice, String> lit = Map.of(Exports.LIVE, earlier.toString());

        assertThat(titles(export("tapi-changes", now))).containsExactly("moved", "new");
        assertThat(titles(folder.resolve("tapi-changes-remove.json"))).isEmpty();
        assertThat(export("tapi-changes", now)).content().doesNotContain(TapiWriter.NETWORK);
        assertThat(export("tapi", now)).content().contains(TapiWriter.NETWORK);
        assertThat(titles(export("tapi", now, lit))).containsExactly("moved", "new");
        assertThat(titles(folder.resolve("tapi-remove.json"))).containsExactly("gone");
        assertThat(remarks.get(0))
                .startsWith("Channels: 1 added")
                .endsWith(" The files give the end state. Take the order of the work from the steps.");
        Map<String, JsonNode> devices = devices(export("openconfig-changes", now, lit));
        assertThat(devices).doesNotContainKeys("A-roadm.json", "A-transponders.json", "remove/B-roadm.json");
        assertThat(devices.get("remove/A-roadm.json").findPath("channel").findValuesAsText("name"))
                .containsExactly("moved", "moved back", "gone", "gone back");
        assertThat(devices.get("B-transponders.json").findValuesAsText("frequency"))
                .containsExactly("191575000");

        assertThat(devices(export("openconfig-changes", PLAIN))).isEmpty();
        assertThat(remarks).containsExactly("The plan changes no channel, so there is nothing to set.");
    }

    private Imported withIds(Scenario scenario, String table) throws IOException {
        return Importer.join(
                Importer.open(List.of(Files.writeString(folder.resolve("ids.csv"), table)), Map.of()), scenario, null);
    }

    @Test
    void theTemplateTakesTheNetworksOwnIds() throws IOException {
        String template = Files.readString(export("network-ids", PLAIN));
        assertThat(withIds(PLAIN, template).scenario()).isEqualTo(PLAIN);
        assertThat(template).contains("200G-16QAM/mode,,,,,name 200G-16QAM | number 5");

        Scenario named = withIds(
                        PLAIN,
                        template.replace("\nB/degree/AB,,,,", "\nB/degree/AB,,1/TX,1/RX,")
                                .replace("\nB/degree/BC,,,,", "\nB/degree/BC,,2/TXRX,,")
                                .replace("\nB/roadm,,,,", "\nB/roadm,,rdm-b,,")
                                .replace("\nAB/link,,", "\nAB/link,link-1,")
                                .replace(
                                        "\nB/media-channel/one/working/through-1/1/back,,,,",
                                        "\nB/media-channel/one/working/through-1/1/back,,,,2000000000")
                                .replace("/mode,,,,", "/mode,,OR-200,,4711"))
                .scenario();
        Map<String, JsonNode> devices =
                devices(export("openconfig", ScenarioJson.parse(ScenarioJson.toText(named), null)));

        assertThat(paths(devices.get("rdm-b-roadm.json"))).containsExactly("1/RX > 2/TXRX", "2/TXRX > 1/TX");
        assertThat(devices.get("rdm-b-roadm.json").findValuesAsText("index")).endsWith("2000000000");
        assertThat(devices.get("A-transponders.json").findValuesAsText("operational-mode"))
                .containsOnly("4711");
        assertThat(remarks).singleElement().asString().startsWith("Names of ports: 22 of 24 are the planner's");
        Path file = export("tapi", named);
        assertThat(services(file).get(0).at("/include-link/0").asText()).isEqualTo("link-1");
        assertThat(services(file).get(0).findValuesAsText("application-code")).containsOnly("OR-200");
        assertThat(Importer.read(List.of(file)).scenario().requests()).isEqualTo(PLAIN.requests());
    }

    @Test
    void idsFollowARename() throws IOException {
        Scenario named = withIds(
                        PLAIN, "Planner ID,Name\nB/degree/AB,p1\nA/port/one/working/a/1,p2\nX%2F1/roadm,stale\n")
                .scenario();
        Scenario renamed = RequestEdits.rename(
                NetworkEdits.renameLink(NetworkEdits.renameNode(named, "B", "X/1"), "AB", "L"), "one", "A");

        assertThat(renamed.networkIds().entries())
                .containsExactly(
                        NetworkId.of("X%2F1/degree/L").withName("p1"),
                        NetworkId.of("A/port/A/working/a/1").withName("p2"));
    }

    @Test
    void wrongIdsAreRefusedOrPointedOut() throws IOException {
        String header = "planner id,name in network,number in network\n";
        assertThat(withIds(PLAIN, header + "Q/roadm,q,\n").report().warnings())
                .containsExactly(
                        "ids.csv: These ids name a site, a link or a mode that the scenario lacks, so they are not used: Q/roadm.");
        Map.of(
                        "A/rodam,a,\n", "\"A/rodam\" is no id of the planner. Export the network ids",
                        "A/roadm,a,\nA/roadm,b,\n", "\"A/roadm\" has other ids in an earlier row.",
                        "100G-QPSK/mode,,1.5\n", "\"1.5\" is no index and no mode's number.",
                        "100G-QPSK/mode,,65536\n", "65536")
                .forEach((rows, message) -> assertThatThrownBy(() -> withIds(PLAIN, header + rows))
                        .hasMessageContaining("ids.csv")
                        .hasMessageContaining(message));
        Scenario alike =
                withIds(PLAIN, header + "B/degree/AB,p,\nB/degree/BC,p,\n").scenario();
        assertThatThrownBy(() -> export("openconfig", alike))
                .hasMessageContaining(
                        "\"B/degree/AB\" and \"B/degree/BC\" are both the degree \"p\". Give each its own in the table of network ids.");
        NetworkId id = NetworkId.of("A/roadm");
        assertThat(ScenarioChecker.faults(PLAIN.withNetworkIds(new NetworkIds(List.of(id, id))))
                        .toString())
                .contains("\"A/roadm\" is listed twice. Remove one of them.");
    }

    @Test
    void aCharacterThatYangForbidsIsReplaced() throws IOException {
        assertThat(titles(export("tapi", ring(rate("a\u0007\tb", "A", "B", 100)))))
                .containsExactly("a\uFFFD\tb");
    }

    @Test
    void aMovableChannelIsAChangeOnlyOnceItMoves() throws IOException {
        Request movable = live("m", "A", "B", 1, 0, "AB").withMovable(true);
        Scenario scenario = ring(movable);
        assertThat(titles(export("tapi-changes", scenario))).isEmpty();

        PLANS.put(
                scenario,
                plan(ring(movable.withPin(List.of(new SlotRange(8, 4)))))
                        .withProvenance(plan(scenario).provenance()));

        assertThat(services(export("tapi-changes", scenario)))
                .singleElement()
                .satisfies(service -> assertThat(edges(service)).containsOnly("191400000-191450000"));
    }

    @Test
    void noPriceGoesToTheController() throws IOException {
        Scenario priced = PLAIN.withModes(List.of(Mode.DEFAULTS.get(4).withCost(BigDecimal.valueOf(77_123))))
                .withTopology(PLAIN.topology()
                        .withLinks(PLAIN.topology().links().stream()
                                .map(link -> link.withCost(BigDecimal.valueOf(77_123)))
                                .toList()));

        assertThat(Files.readString(export("tapi", priced))).contains("DA2").doesNotContain("77123");
    }
}
