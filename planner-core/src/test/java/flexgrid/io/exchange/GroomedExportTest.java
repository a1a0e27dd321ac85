package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.io.TextFiles;
import flexgrid.io.export.Exports;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Status;
import flexgrid.model.Trunk;
import flexgrid.routing.Corridor;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the line A-B-C, "long" rides the live channel to B and a trunk from there, beside "short". No mode takes "huge". */
class GroomedExportTest {
    private static Scenario scenario;
    private static Plan plan;

    @TempDir
    static Path path;

    @BeforeAll
    static void groom() {
        scenario = new Folder(path)
                .texts(
                        "from,to,km\nA,B,100\nB,C,200\n",
                        "node,switch cost per Gb/s,switch max Gb/s\nA,,\nB,0.1,50\nC,,\n",
                        "mode,Gb/s,width GHz,cost,GBd,required OSNR dB\nM,100,50,4,32,12\n",
                        "id,from,to,route,centre THz,mode,spare Gb/s\nwave,A,B,A-B,193.1,M,80\n",
                        "id,from,to,type,customer\nlong,A,C,10GE,<b>Bank</b>\nshort,C,B,40GE,\nhuge,A,C,400GE,\n")
                .scenario();
        Trunk trunk = new Trunk("T1", "B", "C", BigDecimal.valueOf(100));
        Plan lit = Folder.plan(scenario.withServices(List.of())
                .withRequests(List.of(scenario.requests().get(0), trunk.toRequest())));
        plan = lit.withProfit(BigDecimal.valueOf(100))
                .withClients(new ClientPlan(
                        List.of(trunk),
                        List.of(
                                new ServicePath("long", List.of("wave", "T1"), List.of()),
                                new ServicePath("short", List.of("T1"), List.of())),
                        List.of(new BlockedService(
                                "huge", new Reason(Reason.Cause.NO_PORT, null, "No mode has a port for it.")))))
                .withCost(BigDecimal.valueOf(9))
                .withStatus(Status.INCOMPLETE);
        assertThat(PlanValidator.faults(scenario, plan)).isEmpty();
    }

    private static Path export(String id, String extension) {
        Path file = path.resolve(id + extension);
        Exports.named(id).write(scenario, plan, file);
        return file;
    }

    private static List<String> rows(String id) {
        return TextFiles.read(export(id, ".csv")).lines().skip(1).toList();
    }

    @Test
    void tablesGivePathsFillAndSwitching() {
        assertThat(rows("services"))
                .containsExactly(
                        "long,A,C,10GE,<b>Bank</b>,10,carried,,wave | T1,A > B > C,A-B | B-C,300,1.47,,,,,,",
                        "short,C,B,40GE,,40,carried,,T1,C > B,B-C,200,0.98,,,,,,",
                        "huge,A,C,400GE,,400,blocked,,,,,,,,,,,,No mode has a port for it.");
        assertThat(rows("trunks"))
                .containsExactly(
                        "T1,B,C,trunk,M,100,50,50,50,2,long | short,B > C,",
                        "wave,A,B,live channel,M,80,10,70,12.5,1,long,A > B,");
        assertThat(rows("switches")).containsExactly("B,10,50,0.1,1");
        assertThat(rows("blocked")).singleElement().asString().startsWith("huge,A,C,a service of 400 Gb/s");
        assertThat(rows("bill")).endsWith("B,switching,10 Gb/s,,,,0.1,1,1", "Total,,,4,2,2,,5,9");
    }

    @Test
    void theOtherExportsHaveTheTrunk() {
        for (String id : List.of("channels", "site-sheets", "link-sheets")) {
            assertThat(rows(id)).as(id).anyMatch(row -> row.contains("T1,"));
        }
        assertThat(export("gnpy", ".json")).content().contains("\"T1\"");
        assertThat(export("chart", ".svg")).content().contains("T1");
        assertThat(rows("quality")).anyMatch(row -> row.startsWith("trunk A-C,M,"));
        assertThat(export("report", ".html"))
                .content()
                .contains(
                        "3 services and 1 request",
                        "Blocked services",
                        "1 trunk, 50% full; 10 Gb/s ride on 1 live channel",
                        "&lt;b&gt;Bank",
                        "10 Gb/s at 1 site, at a cost of 1");
    }

    @Test
    void aCorridorHasTheTrunkAndNoServices() {
        Scenario corridor = Corridor.extract(scenario, plan, List.of("B-C"));
        assertThat(corridor.requests()).extracting(Request::id).containsExactly("T1");
        assertThat(ScenarioChecker.faults(corridor)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {".json", ".csv", ".xlsx"})
    void aPlanImportsAsLiveChannelsWithWhatItsServicesLeave(String extension) {
        Path saved = path.resolve("scenario.json");
        ScenarioJson.write(scenario, saved);
        PlanJson.write(plan, path.resolve("plan.json"));
        Scenario live = Folder.read(
                        saved, extension.equals(".json") ? path.resolve("plan.json") : export("channels", extension))
                .scenario();

        assertThat(live.requests())
                .allMatch(Request::pinned)
                .extracting(request -> request.id() + " " + request.spareGbps().toPlainString() + " "
                        + request.tags().get("services"))
                .containsExactly("wave 70 long", "T1 50 long | short");
        assertThat(live.services()).extracting(Service::id).containsExactly("huge");
        assertThat(live.topology().nodes().get(1).siteSwitch().maxGbps()).isEqualByComparingTo("40");
    }
}
