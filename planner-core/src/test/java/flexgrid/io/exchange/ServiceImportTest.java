package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ServiceTypes;
import flexgrid.io.sheets.read.PastedRequests;
import flexgrid.io.sheets.write.ScenarioTables;
import flexgrid.io.table.Table;
import flexgrid.model.Disjointness;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.text.Remedy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceImportTest {
    private static final String MODES =
            "mode,Gb/s,width GHz,cost,Client ports\nM100,100,50,2,10x10GE or 1x100GE\nM400,400,75,5,4x100GE or 1x400GE\n";
    private static final ImportOptions AS_SERVICES = ImportOptions.DEFAULT.withServices(true);

    @TempDir
    Path path;

    private Imported read(ImportOptions options, String... texts) {
        Folder folder = new Folder(path);
        List<Path> files = new ArrayList<>(List.of(folder.file("net", Folder.LINKS)));
        Stream.of(texts).forEach(text -> files.add(folder.file("file" + files.size(), text)));
        return Importer.join(Importer.open(files, Map.of()), null, null, List.of(), options);
    }

    private Imported read(String... texts) {
        return read(ImportOptions.DEFAULT, texts);
    }

    private static List<String> services(Imported imported) {
        return imported.scenario().services().stream()
                .map(service -> service.id() + "=" + service.gbps().toPlainString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "10GE,10",
        "10 GbE,10",
        "10GigE LAN-PHY,10",
        "100GBASE-LR4,100",
        "400G,400",
        "GE,1",
        "2.5G,2.5",
        "100 Gb/s,100",
        "OTU2e,10",
        "OTU-4,100",
        "OTUC4,400",
        "STM-64,9.953",
        "OC-192,9.953",
        "STM16,2.488",
        "FC-1200,10.519",
        "16GFC,14.025",
        "FC 32G,28.05",
        "8G Fibre Channel,8.5"
    })
    void aTypeHasItsRate(String type, BigDecimal gbps) {
        assertThat(ServiceTypes.gbps(type)).contains(gbps);
    }

    @Test
    void aTableWithTypesNeedsNoOption() {
        Imported imported = read(MODES, """
                Service ID,A end,Z end,Service type,Qty,Protection class,Availability target %,Max latency (ms),Customer
                S-1,Paris,Lyon,10GE,2,1+1+R,99.99,12,Bank
                S-2,Dijon,Lyon,400GE,1,Restoration,99.9,,Cloud
                S-3,Dijon,Paris,2x100GE,,Unprotected,,,
                S-4,Dijon,Paris,100GE,0,1+1,,,
                """);

        assertThat(services(imported)).containsExactly("S-1 #1=10", "S-1 #2=10", "S-2=400", "S-3 #1=100", "S-3 #2=100");
        assertThat(imported.scenario().services().get(1))
                .isEqualTo(Service.of("S-1 #2", "Paris", "Lyon", 10)
                        .withProtection(Disjointness.LINK)
                        .withRestoration(true)
                        .withMaxLatencyMs(12.0)
                        .withTags(Map.of("type", "10GE", "customer", "Bank"))
                        .withAvailabilityTargetPercent(99.99));
        assertThat(imported.scenario().services().get(2).protection()).isNull();
        assertThat(imported.scenario().objective()).isEqualTo(Objective.MIN_COST);
        assertThat(imported.scenario().modes().get(1).clientGbps())
                .map(BigDecimal::intValue)
                .containsExactly(100, 400);
        assertThat(imported.scenario().services())
                .map(Service::restoration)
                .containsExactly(true, true, true, false, false);
        assertThat(imported.report().warnings()).isEmpty();
        assertThat(imported.report().toText()).contains("5 services of 620 Gb/s", "quantity is 0: S-4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Type", "Service", "Bandwidth", "Rate", "Interface"})
    void typesAreKnownUnderAnyHeader(String header) {
        assertThat(services(read("id,from,to," + header + "\na,Paris,Lyon,OTU4\nb,Paris,Lyon,10GE\n")))
                .containsExactly("a=100", "b=10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Max latency\nParis,Lyon,10GE,2.5 ms",
                "Max latency (µs)\nParis,Lyon,10GE,2500",
                "Max latency\n,,,us\nParis,Lyon,10GE,2500"
            })
    void aLatencyMayNameItsUnit(String rest) {
        assertThat(read("from,to,type," + rest + "\n").scenario().services())
                .extracting(Service::maxLatencyMs)
                .containsExactly(2.5);
    }

    @Test
    void linksWithATypeStayLinks() {
        assertThat(read("from,to,km,type\nLyon,Nice,470,100GE\n")
                        .scenario()
                        .topology()
                        .links())
                .hasSize(3);
    }

    @Test
    void aTableWithRatesIsRequestsUntilTheUserSaysOtherwise() {
        String table = "id,from,to,Gb/s,type,qty,customer\na,Paris,Lyon,20,10GE,2,Bank\nb,Paris,Lyon,100,Wave,1,\n";
        Imported requests = read(table);
        assertThat(requests.scenario().requests()).hasSize(3);
        assertThat(requests.scenario().objective()).isEqualTo(Objective.MAX_PROFIT);
        assertThat(requests.report().remedies().values()).contains(List.of(Remedy.Setting.SERVICES));
        assertThat(read("from,to,Gb/s\nParis,Lyon,400\n").report().remedies().values())
                .doesNotContain(List.of(Remedy.Setting.SERVICES));

        Imported services = read(AS_SERVICES, table, "id,from,to,slots\nwide,Paris,Dijon,4\n");
        assertThat(services(services)).containsExactly("a #1=10", "a #2=10", "b=100");
        assertThat(services.scenario().services().get(0).tags()).containsEntry("customer", "Bank");
        assertThat(services.scenario().requests()).extracting(Request::id).containsExactly("wide");
        assertThat(services.scenario().modes()).isNotEmpty().allMatch(mode -> BigDecimal.ONE.equals(mode.cost()));
    }

    @Test
    void idsThatLookLikeTypesStayIds() {
        assertThat(read("service,from,to,Gb/s\n100G,Paris,Lyon,100\n10GE,Paris,Lyon,10\n")
                        .scenario()
                        .requests())
                .extracting(Request::id)
                .containsExactly("100G", "10GE");
    }

    @Test
    void aMeaningThatTheUserGivesHoldsForServices() {
        Folder folder = new Folder(path);
        List<ImportFile> files = Importer.open(
                List.of(
                        folder.file("net", Folder.LINKS),
                        folder.file("rows", "from,to,Gb/s,Buyer\nParis,Lyon,10,GE\n")),
                Map.of("buyer", Column.CUSTOMER));
        assertThat(Importer.join(files, null, null, List.of(), AS_SERVICES)
                        .scenario()
                        .services())
                .extracting(Service::tags)
                .containsExactly(Map.of("customer", "GE"));
    }

    @Test
    void theTemplateTakesServices() {
        String[] sheets = ScenarioTables.template().stream()
                .flatMap(table -> Stream.of(
                        table.name(),
                        Stream.concat(Stream.of(table.header()), table.rows().stream())
                                        .map(row -> row.stream()
                                                .map(cell -> Table.text(cell).replace(';', ','))
                                                .collect(Collectors.joining(";")))
                                        .collect(Collectors.joining("\n"))
                                + Map.of("Links", "\nA;B;80", "Services", "\ns;A;B;10GE;;2;Bank;;0;5")
                                        .getOrDefault(table.name(), "")))
                .toArray(String[]::new);
        Imported imported = Folder.read(new Folder(path).workbook("filled.xlsx", sheets));
        assertThat(services(imported)).containsExactly("s #1=10", "s #2=10");
        assertThat(imported.scenario().objective()).isEqualTo(Objective.MIN_COST);
    }

    @Test
    void anObjectiveThatIsGivenStays() {
        String table = "from,to,type\nParis,Lyon,10GE\n";
        assertThat(read(table, "setting,value\nobjective,max-profit\n")
                        .scenario()
                        .objective())
                .isEqualTo(Objective.MAX_PROFIT);
        assertThat(read(ImportOptions.DEFAULT.withObjective(Objective.MIN_SPECTRUM), table)
                        .scenario()
                        .objective())
                .isEqualTo(Objective.MIN_SPECTRUM);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"id,from,to,Gb/s\nParis-Lyon,Paris,Lyon,1250\n", "Gb/s,Paris,Lyon\nParis,,1250\nLyon,300,\n"})
    void bulkTrafficBecomesUnitsOfAStatedSize(String table) {
        assertThatThrownBy(() -> read(AS_SERVICES, table))
                .satisfies(
                        refusal -> assertThat(Folder.remedies(refusal)).containsExactly(Remedy.Setting.SERVICE_UNIT));
        Imported imported = read(ImportOptions.DEFAULT.withUnitGbps(400), table);
        assertThat(services(imported))
                .containsExactly("Paris-Lyon #1=400", "Paris-Lyon #2=400", "Paris-Lyon #3=400", "Paris-Lyon #4=400");
        assertThat(imported.report().toText()).contains("from 1250 to 1600");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type|FC|is no type with a known rate", "type,Gb/s|10GE,2|its type 10GE has 10 Gb/s",
                        "type,protection|10GE,Gold|is no class of protection",
                "type,via|10GE,Dijon|only a request can have", "type,Latency|10GE,5|a limit on latency",
                        "type,qty|10GE,999999|more than 200,000 services"
            })
    void whatCouldGiveAWrongPlanIsAsked(String headers, String cells, String message) {
        assertThatThrownBy(() -> read(AS_SERVICES, "from,to,service " + headers + "\nParis,Lyon," + cells + "\n"))
                .hasMessageContaining(message);
    }

    @Test
    void switchesAndSpareCapacityHaveColumns() {
        String nodes =
                "site,switch,switch cost per Gb/s,Switch capacity (Tb/s)\nParis,OTN,,\nDijon,,0.5,1.2\nLyon,no,,\n";
        String live = "id,from,to,centre THz,mode,Spare (Gb/s)\nw,Paris,Dijon,193.1,M100,80\n";
        Scenario scenario = read(MODES, nodes, live).scenario();
        assertThat(scenario.topology().nodes())
                .extracting(Node::siteSwitch)
                .containsExactly(
                        SiteSwitch.FREE, new SiteSwitch(new BigDecimal("0.5"), BigDecimal.valueOf(1200)), null);
        assertThat(scenario.requests().get(0).spareGbps()).isEqualByComparingTo("80");
        assertThat(read(ImportOptions.DEFAULT.withSwitchCost(2), nodes)
                        .scenario()
                        .topology()
                        .nodes())
                .extracting(node -> node.siteSwitch().costPerGbps().doubleValue())
                .containsExactly(0.0, 0.5, 2.0);
    }

    @Test
    void portsThatAreOnlyCountedOrTooFewAreNotBelieved() {
        assertThat(read("mode,Gb/s,width GHz,client ports\nM,400,75,4\n")
                        .scenario()
                        .modes()
                        .get(0)
                        .clientGbps())
                .isEmpty();
        assertThat(read("mode,Gb/s,width GHz,client ports\nM,400,75,10x10GE\n")
                        .report()
                        .warnings())
                .singleElement()
                .asString()
                .contains("not counted");
        assertThat(read(MODES, "from,to,type\nParis,Lyon,STM-64\n").report().warnings())
                .singleElement()
                .asString()
                .contains("client port", "9.953");
    }

    @Test
    void servicesArePasted() {
        Scenario base = read(MODES).scenario();
        Scenario one = PastedRequests.read(
                        "From\tTo\tType\tQty\nParis\tLyon\t10GE\t2\n", base, Map.of(), ImportOptions.DEFAULT)
                .scenario();
        Imported two = PastedRequests.read("Paris\tDijon\tOTU4\t1\tBank\n", one, Map.of(), ImportOptions.DEFAULT);
        Imported three = PastedRequests.read("x\tParis\tDijon\t100\n", two.scenario(), Map.of(), AS_SERVICES);
        assertThat(services(three)).containsExactly("s1 #1=10", "s1 #2=10", "s2=100", "x=100");
        assertThat(three.scenario().services().get(2).tags()).containsEntry("customer", "Bank");

        Imported requests = PastedRequests.read("Paris\tDijon\t10GE\n", base, Map.of(), ImportOptions.DEFAULT);
        assertThat(requests.scenario().requests()).hasSize(1);
        assertThat(requests.report().remedies().values()).contains(List.of(Remedy.Setting.SERVICES));
    }
}
