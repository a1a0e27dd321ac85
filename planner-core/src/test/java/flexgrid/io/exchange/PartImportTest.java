package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.equipment.GenericParts;
import flexgrid.equipment.Order;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.model.Stock;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartImportTest {
    private static final String LINKS = "from,to,km\nA,B,200\nB,C,60\n";
    private static final String SERVICES = "from,to,service type,count\nA,C,100GE,2\nA,B,10GE,3\n";
    private static final String MODES = """
            Mode,Gb/s,Width GHz,Cost,Part number,Power W
            slow,200,75,26000,MXP,150
            fast,400,75,26000,MXP,190
            """;
    private static final ImportOptions GENERIC = ImportOptions.DEFAULT.withGenericParts(true);

    @TempDir
    Path folder;

    private Imported read(Scenario base, ImportOptions options, String... tables) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String table : tables) {
            files.add(Files.writeString(folder.resolve("t" + files.size() + ".csv"), table));
        }
        return Importer.join(Importer.open(files, Map.of()), base, null, List.of(), options);
    }

    private Imported read(String... tables) throws IOException {
        return read(null, ImportOptions.DEFAULT, tables);
    }

    private static String report(Imported imported) {
        return imported.report().toText(remedies -> remedies.toString());
    }

    @Test
    void aPriceListIsReadAsPeopleKeepIt() throws IOException {
        Imported imported = read(LINKS, """
                P/N;Description;Category;Unit price (€);Power (kW);Slots;Height RU;Ports;Rate;In stock
                MXP;Card;Muxponder;13.000,50;0,19;2;;4;400;3
                LR4;;Client transceiver;600;4 W;;;;100;
                MCS;;ROADM add/drop;9000;;2;;16;;
                CH;;ROADM chassis;4000;;12;5U;;;
                CH2;;Shelf;5000;;14;;;;
                ANY;;Grey optic;1;;;;;;
                FAN;;Shelf fan;90;;;;;;
                """, "Site,Part no,Qty\nb,mxp,2\nWarehouse,MCS,1\nA,FAN,4\n");
        Scenario scenario = imported.scenario();

        assertThat(scenario.catalogue().currency()).isEqualTo("EUR");
        assertThat(scenario.catalogue().parts())
                .hasSize(6)
                .startsWith(
                        Part.of("MXP", Role.TRANSCEIVER, 13000.5)
                                .withWatts(BigDecimal.valueOf(190))
                                .withShelfSlots(2)
                                .withDescription("Card"),
                        Part.of("LR4", Role.CLIENT_OPTIC, 600)
                                .withWatts(BigDecimal.valueOf(4))
                                .withGbps(BigDecimal.valueOf(100)),
                        Part.of("MCS", Role.ADD_DROP, 9000).withShelfSlots(2).withPorts(16),
                        Part.of("CH", Role.SHELF, 4000).withHoldsSlots(12).withRackUnits(BigDecimal.valueOf(5)));
        assertThat(scenario.catalogue().stock())
                .containsExactly(new Stock("MXP", null, 3), new Stock("MXP", "B", 2), new Stock("MCS", null, 1));
        assertThat(report(imported))
                .contains("No rule counts these parts", "FAN (Shelf fan)", "The stock of parts that are not counted")
                .contains("roles that have no part: protection-switch, degree, amplifier.", "GENERIC_PARTS")
                .contains(
                        "the first of its role is used: CH",
                        "use the first transceiver, MXP",
                        "takes a service of any rate: ANY");
    }

    @Test
    void modesWithOnePartNumberShareACardAtHalfTheirCost() throws IOException {
        Imported imported = read(LINKS, MODES + "licensed,600,75,30000,MXP,190\n");
        Scenario scenario = imported.scenario();

        assertThat(scenario.catalogue().parts())
                .containsExactly(Part.of("MXP", Role.TRANSCEIVER, 13000).withWatts(BigDecimal.valueOf(190)));
        assertThat(scenario.modes()).extracting(Mode::cost).containsExactly(null, null, new BigDecimal(30000));
        assertThat(scenario.usableModes())
                .extracting(mode -> mode.cost().intValue())
                .containsExactly(26000, 26000, 30000);
        assertThat(report(imported)).contains("costs half of it: MXP", "priced at their own cost: licensed");
    }

    @Test
    void theHeaderOfALeaseNamesTheCurrency() throws IOException {
        String links = "from,to,km,Lease EUR/yr\nA,B,200,5\n";

        assertThat(read(links).scenario().catalogue().currency()).isEqualTo("EUR");
        assertThatThrownBy(() -> read(links, MODES.replace("Cost", "Cost USD")))
                .hasMessageContaining("Convert them to one currency");
    }

    @Test
    void neitherAQuoteNorStockWithNoCatalogueIsOnHand() throws IOException {
        assertThatThrownBy(() -> read(LINKS, MODES, "part,qty,price\nMXP,4,13000\n"))
                .hasMessageContaining("No table is recognised");
        assertThat(report(read(LINKS, "part,qty\nMXP,4\n"))).contains("The stock of parts that are not counted: MXP");
    }

    @Test
    void aPartNumberWithNoPriceIsATag() throws IOException {
        Imported imported = read(LINKS, "Mode,Gb/s,Width GHz,Part number\nslow,200,75,MXP\n");

        assertThat(imported.scenario().modes().get(0).tags()).containsEntry("Part number", "MXP");
        assertThat(report(imported)).contains("kept as a tag: MXP");
    }

    @Test
    void kmAndDemandsGiveAWholeOrder() throws IOException {
        Imported imported = read(null, GENERIC, LINKS, SERVICES);
        Order order = Order.of(imported.scenario(), Sketch.plan(imported.scenario()));

        assertThat(order.rows()).allMatch(row -> row.part().illustrative());
        assertThat(order.rows())
                .extracting(row -> row.part().role())
                .contains(Role.TRANSCEIVER, Role.CLIENT_OPTIC, Role.ADD_DROP, Role.DEGREE, Role.AMPLIFIER, Role.SHELF);
        assertThat(order.unpriced()).isEmpty();
        assertThat(report(imported)).contains("figures are illustrative").doesNotContain("each carrier costs 1");
    }

    @Test
    void genericPartsFillOnlyWhatIsLackingAndGiveWayToATable() throws IOException {
        Imported imported = read(null, GENERIC, LINKS, MODES);
        Scenario filled = imported.scenario();
        Scenario quoted = read(filled, ImportOptions.DEFAULT, "part,role,cost\nWSS,degree,7\nMXP,transceiver,5\n")
                .scenario();

        assertThat(filled.catalogue().parts())
                .filteredOn(part -> !part.illustrative())
                .extracting(Part::id)
                .containsExactly("MXP");
        assertThat(report(imported)).contains("takes 2 slots of the generic shelf: MXP");
        assertThat(GenericParts.addTo(filled)).isEqualTo(filled);
        assertThat(quoted.catalogue().first(Role.DEGREE)).contains(Part.of("WSS", Role.DEGREE, 7));
        assertThat(quoted.usableModes().get(0).cost()).isEqualByComparingTo("10");
    }

    @Test
    void genericPricesSuitModesInRelativeUnits() throws IOException {
        Scenario scenario = read(null, GENERIC, LINKS, "mode,Gb/s,GHz,cost\nslow,100,50,1\nfast,400,75,2.5\n")
                .scenario();

        assertThat(scenario.usableModes())
                .extracting(mode -> mode.cost().doubleValue())
                .containsExactly(1.0, 2.5);
        assertThat(scenario.catalogue().first(Role.DEGREE).orElseThrow().cost()).isEqualByComparingTo("1.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            part,role,price|W,wss,                                # row 2 # The price is missing. Give the cost of one
            part,role,price|W,wss,-1                              # row 2 # -1 is not positive
            part,role,price,watts|W,wss,1,-5                      # row 2 # -5 is negative
            part,role,price,watts|W,wss,1,5 dBm                   # row 2 # is not in W or kW
            part,role,price,slots|S,shelf,1,2|W,wss,1,3           # row 3 # It takes 3 slots, and the shelf "S" holds 2. Correct either
            part,role,price|S,shelf,1                             # row 2 # Say how many slots the shelf has
            part,role,price|M,add-drop,1                          # row 2 # Say how many carriers one unit adds
            part,role,price,holds slots|W,wss,1,4                 # row 2 # Only the role shelf has this
            part,role,price,currency|W,wss,1,EUR|E,edfa,1,USD     # row 3 # This is in USD, and earlier costs are in EUR
            part,role,price|W,wss,1|W,wss,2                       # row 3 # is a duplicate
            part,role,cost of a pair|W,wss,1                      # row 1 # has no column for "cost of one"
            part,qty|XYZ,1                                        # row 2 # Unknown part "XYZ"
            part,qty,site|MXP,1,Z                                 # row 2 # There is no site "Z"
            part,role,price|MXP,edfa,1                            # row 2 # "MXP" is no transceiver
            part,role,price,Gb/s|LR,client optic,1,10             # row 2 # No client optic among the parts takes 100 Gb/s
            """)
    void aFaultHasItsPlaceAndItsRemedy(String table, String place, String message) {
        assertThatThrownBy(() -> read(LINKS, MODES, SERVICES, table.replace('|', '\n')))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.faults().get(0).toString()).contains(place, message));
    }

    @ParameterizedTest
    @CsvSource({
        "Lease k€/yr,5,kEUR",
        "Annual lease (MEUR),5,MEUR",
        "Lease CHF/yr,5,CHF",
        "Lease per year,5 EUR,EUR",
        "Lease USD/yr,$5,USD",
        "Annual lease (KWD),5,KWD",
        "Annual lease (all in),5,''"
    })
    void aHeaderOrACellNamesTheCurrencyAndItsThousands(String header, String cell, String currency) throws IOException {
        Scenario scenario =
                read("from,to,km," + header + "\nA,B,200," + cell + "\n").scenario();

        assertThat(scenario.catalogue().currency()).isEqualTo(currency);
        assertThat(scenario.topology().links().get(0).leasePerYear()).isEqualByComparingTo("5");
    }

    @Test
    void pricesThatCannotBeAddedUpStopTheImport() {
        assertThatThrownBy(() -> read("from,to,km,Lease k€/yr\nA,B,200,5\n", MODES.replace("Cost", "Cost EUR")))
                .hasMessageContaining("kEUR")
                .hasMessageContaining("Convert them to one currency");
        assertThatThrownBy(() -> read(LINKS, "part number,role,Price EUR\nX,transceiver,5 USD\n"))
                .hasMessageContaining("Convert them to one currency");
        assertThatThrownBy(() -> read("from,to,km,Lease per year (EUR/km)\nA,B,200,5\n"))
                .hasMessageContaining("is a price by length. Give what the whole link costs.");
    }

    @Test
    void aFigureThatIsNotKnownIsNeverTakenInSilence() throws IOException {
        Imported imported = read(
                LINKS,
                "part number,role,cost,watts,in stock\nX,transceiver,5,n/a,N/A\nY,degree,5,-,none\n",
                "Site,Rack units free,Power available W,Max degrees\nA,none,n/a,-\nB,4,100,3\nC,4,100,3\n");

        assertThat(imported.report().warnings())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line)
                                .endsWith("These have no figure for \"watts\", so the order counts 0: X."),
                        line -> assertThat(line)
                                .endsWith("These have no figure for \"in stock\", so the order counts 0: X."),
                        line -> assertThat(line)
                                .endsWith(
                                        "These sites have no figure for \"Power available W\", so it sets them no limit. Write 0 where there is none: A."),
                        line -> assertThat(line).contains("\"Max degrees\""));
        assertThat(imported.scenario().topology().nodes().get(0).limits())
                .isEqualTo(new SiteLimits(null, null, null, 0, null));
        assertThatThrownBy(() -> read(LINKS, MODES, "part,qty\nMXP,n/a\n"))
                .hasMessageContaining("\"n/a\" is no count. Write how many are on hand, or remove the row.");
    }

    @Test
    void aModeWithNoCostNeverTakesThePriceOfAnotherCard() throws IOException {
        Imported shared = read(LINKS, MODES + "third,100,50,,MXP,\n");
        Imported other = read(LINKS, MODES + "third,100,50,,TRX,\n");

        assertThat(shared.scenario().usableModes().get(2).cost()).isEqualByComparingTo("26000");
        assertThat(report(shared)).contains("A mode with no cost has that of another mode on its card: third");
        assertThat(other.scenario().catalogue().parts()).isEmpty();
        assertThat(other.scenario().usableModes())
                .extracting(Mode::cost)
                .containsExactly(new BigDecimal(26000), new BigDecimal(26000), null);
        assertThat(report(other))
                .contains(
                        "Some modes have no cost, so part numbers are kept as tags and each mode keeps its own cost.");
    }

    @Test
    void aPriceIsNeverGuessedToHaveThreeDecimals() throws IOException {
        String parts = "Part;Role;Price\nAMP;amplifier;9.000\nWSS;degree;800\n";

        assertThatThrownBy(() -> read(LINKS, parts))
                .hasMessageContaining(
                        "\"9.000\" may have thousands or decimals. Write it with neither mark, or with two decimals.");
        assertThatThrownBy(() -> read("From;To;km;Lease per year\nA;B;80;12.500\n"))
                .hasMessageContaining("\"12.500\" may have thousands or decimals.");
        assertThat(read(LINKS, parts.replace("800", "800,50"))
                        .scenario()
                        .catalogue()
                        .parts()
                        .get(0)
                        .cost())
                .isEqualByComparingTo("9000");
    }

    @Test
    void freeWattsAreNeverCutToTheirThousands() throws IOException {
        String sites = "Site;Power available W\nA;1.500\nB;750\nC;750\n";

        assertThatThrownBy(() -> read(LINKS, sites))
                .hasMessageContaining("\"1.500\" may have thousands or decimals. Write it with neither mark.");
        assertThat(read(LINKS, sites.replace(" W", " kW").replace("750", "0.75"))
                        .scenario()
                        .topology()
                        .nodes()
                        .get(0)
                        .limits()
                        .freeWatts())
                .isEqualTo(1500);
    }
}
