package flexgrid.io.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flexgrid.Sketch;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.Imported;
import flexgrid.io.exchange.ImportFile;
import flexgrid.io.exchange.Importer;
import flexgrid.io.export.Exports;
import flexgrid.io.json.Fixtures;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.NetworkId;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerImportTest {
    private static final String ROADMS = "seed-openroadm.json";
    private static final String TAPI = "seed-tapi.json";
    private static final String XML = "seed-tapi.xml";

    @TempDir
    Path folder;

    /** A sample, with each text of a pair replaced by the next. */
    private Path sample(String name, String... edits) throws IOException {
        String text = Files.readString(
                Fixtures.FOLDER.resolveSibling("fuzz/controller").resolve(name));
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            text = text.replace(edits[i], edits[i + 1]);
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private Path table(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Imported read(Path... files) {
        return Importer.read(List.of(files));
    }

    private static List<String> reserved(Scenario scenario) {
        return scenario.reserved().stream()
                .map(kept -> kept.links() + " "
                        + FrequencyRange.of(scenario.grid(), kept.range()).describe() + " " + kept.name())
                .toList();
    }

    private static List<String> channels(Scenario scenario) {
        return scenario.requests().stream()
                .map(live -> live.id() + " " + live.route() + " "
                        + FrequencyRange.of(scenario.grid(), live.pin().get(0)).describe())
                .toList();
    }

    private Path exported(Scenario scenario) {
        Path file = folder.resolve("export.json");
        Exports.named("tapi").write(scenario, Sketch.plan(scenario), file);
        return file;
    }

    @Test
    void anOpenRoadmTopologyGivesLinksPortsAndTheSpectrumInUse() throws IOException {
        Imported imported = read(sample(ROADMS));
        Scenario scenario = imported.scenario();

        assertThat(scenario.topology().links())
                .extracting(link -> link.id() + " " + link.lengthKm() + link.riskGroups() + link.tags())
                .containsExactly("A-B 80.5[12]{spanloss-current=17.5}", "B-C 40.5[12]{spanloss-current=17.5}");
        assertThat(reserved(scenario))
                .containsExactly(
                        "[A-B] 191.325 to 191.35 THz in use",
                        "[A-B] 191.425 to 191.475 THz in use",
                        "[B-C] 191.475 to 191.525 THz outside the ROADM's band");
        assertThat(scenario.networkIds().entries())
                .contains(
                        NetworkId.of("B/degree/B-C").withName("DEG2-TX").withInName("DEG2-RX"),
                        NetworkId.of("C/fibre/B-C").withName("C-DEG1toB-DEG2"));
        assertThat(imported.report().toText())
                .contains(
                        "3 ROADMs and 4 one-way fibres.",
                        "SRLG-length is in metres.",
                        "The band is that of the ROADMs, 191.325 to 191.525 THz, with no guard.",
                        "Spectrum that is in use, and is no live channel's, is reserved on: A-B.",
                        "Spectrum outside the band of a link's ROADMs is reserved on: B-C.",
                        "Add/drop groups, transponders and other nodes that are no degree: A-SRG1.",
                        "Links inside a site, of the types: ADD-LINK.",
                        "The fibres' losses, types and PMD are kept as tags",
                        "Other data: network.network-id",
                        "avail-freq-maps.map-name");
    }

    @Test
    void aChannelOfATableTakesItsSpectrumFromWhatIsReserved() throws IOException {
        Scenario scenario = read(
                        sample(ROADMS), table("live.csv", "id,from,to,centre THz,width GHz\nc,A,B,191.45,50\n"))
                .scenario();

        assertThat(reserved(scenario)).hasSize(2).noneMatch(kept -> kept.contains("191.425"));
        assertThat(Sketch.served(Sketch.plan(scenario))).containsExactly("c");
    }

    @Test
    void aTapiContextGivesItsNetworkAndChannelsAndItsIdsGoBackOut() throws IOException {
        Imported imported = read(sample(TAPI));
        Scenario scenario = imported.scenario();

        assertThat(channels(scenario)).containsExactly("wave 1 [A-B, B-C] 193.175 to 193.225 THz");
        assertThat(reserved(scenario)).containsExactly("[A-B] 194 to 194.1 THz in use");
        assertThat(imported.report().toText())
                .contains(
                        "3 ROADMs and 3 links.",
                        "2 photonic services, as 1 live channel.",
                        "Services that ride in the spectrum of another: its carrier.",
                        "Services of other layers than the photonic: client.");
        JsonNode context = new ObjectMapper().readTree(exported(scenario).toFile());
        assertThat(context.findValuesAsText("uuid")).containsExactly("ctx", "sip-A", "sip-C", "s1");
        assertThat(context.findPath("include-link")).hasToString("[\"l1\",\"l2\"]");
    }

    @Test
    void xmlInHertzHasItsChannelsInConnectionsBetweenTransponders() throws IOException {
        Imported imported = read(sample(XML));

        assertThat(imported.scenario().topology().links())
                .extracting(Link::id, Link::lengthKm)
                .singleElement()
                .hasToString("(\"A-B\", 75.0)");
        assertThat(channels(imported.scenario())).containsExactly("s1 [A-B] 196.05 to 196.1 THz");
        assertThat(imported.report().toText())
                .contains("Transponders are at the site of the ROADM that they are patched to: TA, TB.");
    }

    @Test
    void aSlotMayBeNAndM() throws IOException {
        Path file = sample(
                XML,
                "<end-point>",
                "<end-point><mc-flexi-grid-config-pac><n>16</n><m>6</m></mc-flexi-grid-config-pac>");

        assertThat(channels(read(file).scenario())).containsExactly("s1 [A-B] 193.1625 to 193.2375 THz");
    }

    @Test
    void aLinkForEachDirectionGoesBackOutAsTwo() throws IOException {
        String back =
                "<link><uuid>back</uuid><direction>UNIDIRECTIONAL</direction><node-edge-point><node-edge-point-uuid>B-line</node-edge-point-uuid></node-edge-point>"
                        + "<node-edge-point><node-edge-point-uuid>A-line</node-edge-point-uuid></node-edge-point></link>";
        Scenario scenario = read(sample(
                        XML,
                        "<link><uuid>line</uuid>",
                        back + "<link><uuid>line</uuid><direction>UNIDIRECTIONAL</direction>"))
                .scenario();

        assertThat(scenario.topology().links()).hasSize(1);
        assertThat(new ObjectMapper().readTree(exported(scenario).toFile()).findPath("include-link"))
                .hasToString("[\"line\",\"back\"]");
    }

    @Test
    void aKnownNetworkIsMatchedAndGetsTheIds() throws IOException {
        Path links = table("links.csv", "link,from,to,km\nab,A,B,10\nbc,B,Sea,10\nac,A,Sea,10\nac2,A,Sea,12\n");
        assertThat(read(links, sample(TAPI)).report().toText())
                .contains(
                        "These ROADMs are no site of the scenario, and are added. If they are, give the sites their names in a table of network ids: C.");
        String ids = "planner id,uuid,name\nSea/roadm,,C\n";
        assertThatThrownBy(() -> read(links, sample(TAPI), table("ids.csv", ids)))
                .hasMessageContaining(
                        "l3: Several links join A and Sea, so this may or may not be ac or ac2. Say which in a table of network ids, and import that too.");

        Imported imported = read(links, sample(TAPI), table("ids.csv", ids + "ac2/link,l3,\n"));

        assertThat(imported.scenario().topology().links()).hasSize(4);
        assertThat(channels(imported.scenario())).containsExactly("wave 1 [ab, bc] 193.175 to 193.225 THz");
        assertThat(imported.scenario().networkIds().entries())
                .contains(NetworkId.of("bc/link").withUuid("l2"));
        assertThat(imported.report().toText())
                .contains("Links that the scenario has keep their lengths and lines: ab, bc, ac2.");
    }

    @Test
    void aLiveChannelOfATableGetsTheIdsOfItsServiceAndIsKnownByThemOnceRetuned() throws IOException {
        Imported imported = read(
                sample(TAPI),
                table("live.csv", "id,from,to,route,centre THz,width GHz\nmine,C,A,C > B > A,193.2,50\n"));

        assertThat(channels(imported.scenario())).containsExactly("mine [B-C, A-B] 193.175 to 193.225 THz");
        assertThat(imported.scenario().networkIds().entries())
                .contains(
                        NetworkId.of("mine/service/working/1").withUuid("s1"),
                        NetworkId.of("C/port/mine/working/a/1").withUuid("sip-C"));
        assertThat(imported.report().toText())
                .contains(
                        "A service with the ends and the spectrum of a live channel is that channel, and gives it its ids: mine.");
        List<ImportFile> retuned = Importer.open(List.of(sample(TAPI, "1931", "1951", "1932", "1952")), Map.of());
        Scenario later = Importer.join(retuned, imported.scenario(), null).scenario();
        assertThat(channels(later)).containsExactly("mine [B-C, A-B] 195.175 to 195.225 THz");
        assertThat(reserved(later)).containsExactly("[A-B] 194 to 194.1 THz in use");
    }

    @Test
    void theOwnExportPinsTheRequestsOfItsScenario() throws IOException {
        Scenario scenario = ControllerPlans.kinds().get("regenerated");
        Path file = exported(scenario);
        List<ImportFile> files = Importer.open(List.of(file), Map.of());
        Imported imported = Importer.join(files, scenario, null);

        assertThat(imported.scenario().requests())
                .singleElement()
                .returns(true, Request::hasSegments)
                .returns(true, Request::required);
        assertThat(imported.report().toText())
                .contains(
                        "The network that the planner wrote into the file, since there is one already.",
                        "A service with the id of an earlier request pins that request, which keeps its demand: far.");
        assertThat(Importer.join(files, imported.scenario(), null).scenario()).isEqualTo(imported.scenario());
        assertThat(read(file).report().toText()).contains("The network that the planner wrote into the file.");
        assertThatThrownBy(() -> Importer.join(
                        files, scenario.withRequests(List.of(ControllerPlans.rate("far", "A", "B", 100))), null))
                .hasMessageContaining(
                        "An earlier request of this name runs from A to B. Give it the service's ends, or another id.");
        String text = Files.readString(file);
        assertThatThrownBy(() -> read(table("a.json", text.replace("\"value\" : \"1\"", "\"value\" : \"3\""))))
                .hasMessageContaining("The file has only some segments of this channel, or one twice.");
        Path backups = table(
                "b.json", text.replaceAll("(\"REQUEST\",\\s*\"value\" : \")far(\"[^\\]]*\"working\")", "$1other$2"));
        assertThatThrownBy(() -> read(backups)).hasMessageContaining("The file has this channel's backup alone.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            seed-openroadm.json | `"191.325"` | `"191325"` | A-DEG1: The map covers 191325 to 191325.2 THz, which is no band of a fibre. Give start-edge-freq in THz
            seed-openroadm.json | 8P///w== | ?? | The freq-map "??" is not Base64.
            seed-openroadm.json | `"DEGREE"` | `"ROADM"` | No node is a DEGREE, so this layer has no fibres.
            seed-openroadm.json | `"dest-node": "C-DEG1"` | `"dest-node": "X"` | B-DEG2toC-DEG1: There is no degree "X". Export the whole topology again.
            seed-openroadm.json | `"node-id": "C-DEG1",` | `` | A node has no "node-id". Add it, or export the file again.
            seed-openroadm.json | `"spanloss-current"` | `"raman-gain": 9, "spanloss-current"` | looks like a figure that a margin or a reach may rest on
            seed-tapi.json | 193175000 | 193.175 | is no spectrum of a fibre. Give the lower and the upper frequency in MHz or in Hz.
            seed-tapi.json | `"node-edge-point-uuid": "c2"` | `"node-edge-point-uuid": "x"` | l3: The link does not join two edge points of the file's nodes.
            seed-tapi.json | mapped-service-interface-point | other | wave 1: The service interface point "sip-A" is at no known site.
            seed-tapi.json | DSR | PHOTONIC_MEDIA | client: The service has 0 end points, and a channel has two.
            """)
    void faultsNameThePlaceAndTheRemedy(String name, String before, String after, String message) {
        assertThatThrownBy(() -> read(sample(name, before, after)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            seed-openroadm.json | 8P///w== | AAAAAA== | The file shows no free spectrum on: A-B.
            seed-openroadm.json | avail-freq-maps | other | These degrees have no avail-freq-maps, so all their spectrum is taken to be free: A-DEG1
            seed-openroadm.json | `"source":` | `"operational-state": "degraded", "source":` | Links that are out of service or degraded are planned like the others
            seed-tapi.json | `"uuid": "l3",` | `"uuid": "l3", "operational-state": "DISABLED",` | Links that are disabled are planned like the others: l3.
            seed-tapi.json | `"uuid": "top",` | `"uuid": "top", "x:link": [{"uuid": "e", "layer-protocol-name": "ETH"}],` | Links of other layers than the photonic: e.
            seed-tapi.json | `"uuid": "top",` | `"uuid": "top", "x:node": [{"uuid": "t", "layer-protocol-name": "ETH"}],` | Transponders that are patched to no ROADM: t.
            seed-tapi.json | occupied-spectrum | other | The file does not show the route of these live channels, so the planner chooses one: its carrier.
            seed-tapi.json | `"uuid": "s1",` | `"uuid": "s1", "vendor:colour": "red",` | connectivity-service.colour
            seed-tapi.json | `"uuid": "l3",` | `"uuid": "l3", "owner": "x",` | Other data of the links: link.owner.
            seed-tapi.xml | occupied-spectrum | other | These services give no spectrum, or stay within one site, so they are no live channels: s1.
            """)
    void doubtsAndOmissionsAreReported(String name, String before, String after, String line) throws IOException {
        assertThat(read(sample(name, before, after)).report().toText()).contains(line);
    }

    @Test
    void unknownJsonIsToldTheKeysOfBothKinds() {
        assertThatThrownBy(() -> read(table("other.json", "{\"a\": 1}")))
                .hasMessageContaining(
                        "A T-API context has \"tapi-common:context\". An OpenROADM topology has a \"network\" with nodes of the type DEGREE.");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> read(table("deep.json", "{\"tapi-a\":".repeat(40) + "1" + "}".repeat(40))))
                .hasMessageContaining("The nesting is deeper than the limit of 32.");
    }

    @Test
    void spectrumIsSubtractedAsBitsAre() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            List<List<FrequencyRange>> lists = Stream.generate(() -> random.ints(random.nextInt(5), 0, 30)
                            .mapToObj(low -> new FrequencyRange(low, low + 1 + random.nextInt(9)))
                            .toList())
                    .limit(2)
                    .toList();
            List<FrequencyRange> bits = IntStream.range(0, 40)
                    .filter(bit -> covers(lists.get(0), bit) && !covers(lists.get(1), bit))
                    .mapToObj(bit -> new FrequencyRange(bit, bit + 1))
                    .toList();

            assertThat(FrequencyRange.without(lists.get(0), lists.get(1))).isEqualTo(FrequencyRange.joined(bits));
        }
    }

    private static boolean covers(List<FrequencyRange> ranges, int bit) {
        return ranges.stream().anyMatch(range -> range.lowMHz() <= bit && bit < range.highMHz());
    }
}
