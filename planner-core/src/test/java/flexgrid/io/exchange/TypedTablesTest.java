package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.ProtectionClass;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.text.Remedy;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes, counts, years, prices and limits in the words that people use for them. A slash with spaces parts the rows. */
class TypedTablesTest {
    @TempDir
    Path path;

    private Imported read(String table) {
        return new Folder(path).texts(Folder.LINKS, table.replace(" / ", "\n"));
    }

    private Scenario services(String headers, String cells) {
        return read("from,to,service type," + headers + " / Paris,Lyon,10GE," + cells)
                .scenario();
    }

    private Scenario link(String headers, String cells) {
        return new Folder(path)
                .texts("from,to,km," + headers + "\nParis,Lyon,400," + cells)
                .scenario();
    }

    private SiteLimits site(String header, String cell) {
        return read("site," + header + " / Paris," + cell + " / Dijon, / Lyon,")
                .scenario()
                .topology()
                .nodes()
                .get(0)
                .limits();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Protection|✓|link",
                "Protection|ja|link",
                "Protection|1.0|link",
                "Protection|1:1|link",
                "Protection|Protected (1+1)|link",
                "Protection|SNCP 1+1|link",
                "Protection|1+1 node diverse|node",
                "Protection|1+1 SRLG-disjoint|risk-group",
                "Protection|1+1 risk group|risk-group",
                "Protection|PRC|link + restoration",
                "Protection|1+1, no restoration|link",
                "Protection|1+R|restoration",
                "Protection|1+0+R|restoration",
                "Protection|Restoration only|restoration",
                "Protection|nein|''",
                "Protection|Unprotected (1+0)|''",
                "Protection|Non-protected|''",
                "Protection|--|''",
                "Schutz|ja|link",
                "Class of service|1+1+R|link + restoration",
                "Class of service|Restoration|restoration",
                "Restorable|yes|restoration",
                "Restoration (min)|15|''"
            })
    void aClassIsReadInAnyOrderOfItsWords(String header, String cell, String expected) {
        Service service = services(header, '"' + cell + '"').services().get(0);

        assertThat(ProtectionClass.cell(service.protection(), service.restoration()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"?", "1:N", "1+1 unprotected", "node and link and SRLG", "protection"})
    void anUnclearClassIsRefused(String cell) {
        assertThatThrownBy(() -> services("Protection", cell)).hasMessageContaining("is no class of protection");
    }

    @Test
    void restorationAddsToTheProtectionOfARequest() {
        assertThat(read("from,to,slots,protection,restoration / Paris,Dijon,4,node,yes")
                        .scenario()
                        .requests())
                .singleElement()
                .matches(request -> request.restoration() && request.protection() != null);
    }

    @ParameterizedTest
    @CsvSource({"SLA,99.95%", "SLA,0.9995", "Verfügbarkeit,99.95"})
    void aTargetMayHaveAnotherHeader(String header, String cell) {
        assertThat(services(header, cell).services().get(0).availabilityTargetPercent())
                .isEqualTo(99.95);
    }

    @ParameterizedTest
    @ValueSource(strings = {"No. of services", "# circuits", "Units", "Menge"})
    void servicesAreCounted(String header) {
        assertThat(services(header, "12").services()).hasSize(12);
    }

    @Test
    void subtotalsAreNoServices() {
        Imported read =
                read("from,to,type,qty / Paris,Lyon,10GE,2 / Paris Total,,,2 / Dijon,Lyon,10GE,3 / Total services,,,5");

        assertThat(read.scenario().services()).hasSize(5);
        assertThat(read.report().toText()).contains("row 3 \"Paris Total\", row 5 \"Total services\"");
        assertThatThrownBy(() -> read("customer,from,to,type / Total Energies,Paris,,10GE"))
                .hasMessageContaining("The cell for \"to\" is empty.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Traffic in Tb/s / from,to,2027,2028 / Paris,Lyon,0.2,0.3|100",
                "Forecast of 10 Gb/s circuits / from,to,type,2027,2028 / Paris,Lyon,10GE,2,3|10",
                "from,to,type,unit,2027,2028 / Paris,Lyon,100GE,Gb/s,200,300|100",
                "from,to,2027/28,2028/29 / Paris,Lyon,200,300|100"
            })
    void aForecastHasTheUnitThatItStates(String table, int gbps) {
        assertThat(read(table).scenario().services().stream()
                        .map(service -> service.years().fromYear() + ":"
                                + service.gbps().intValue())
                        .collect(Collectors.joining(" ")))
                .isEqualTo("2027:# 2027:# 2028:#".replace("#", Integer.toString(gbps)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q1 2027,Q2 2027", "FY27/28,FY28/29", "2027 Gb/s,Peak 2028 Gb/s"})
    void aColumnOfAYearThatIsNotUnderstoodIsAskedAbout(String headers) {
        assertThatThrownBy(() -> read("from,to," + headers + " / Paris,Lyon,100,200"))
                .hasMessageContaining("\"200\", looks like the traffic of a year");
    }

    @Test
    void growthThatMayBeAFactorIsRefused() {
        assertThatThrownBy(() -> read("from,to,Gb/s,Growth / Paris,Lyon,200,1.2"))
                .hasMessageContaining("\"1.2\" is no clear rate of growth");
        assertThat(read("from,to,Gb/s,Growth % / Paris,Lyon,200,1.2").scenario().services())
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lease (EUR/month)", "Monthly lease", "MRC"})
    void aMonthlyLeaseIsPaidTwelveTimes(String header) {
        assertThat(link(header, "1000").topology().links().get(0).leasePerYear())
                .isEqualByComparingTo("12000");
        assertThatThrownBy(() -> link(header + ",Lease per year", "1000,9000"))
                .hasMessageContaining("Twelve months come to 12000, and the lease per year is 9000.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Price ('000 EUR)|12|kEUR",
                "Price (€k)|12|kEUR",
                "Price (k€)|12|kEUR",
                "Price (k)|12|k",
                "Price (USD m)|12|MUSD",
                "Price|EUR 12|EUR"
            })
    void thousandsAreACurrencyOfTheirOwn(String header, String cell, String currency) {
        Scenario scenario =
                read("part number,role," + header + " / T,transceiver," + cell).scenario();

        assertThat(scenario.catalogue().currency()).isEqualTo(currency);
        assertThat(scenario.catalogue().parts().get(0).cost()).isEqualByComparingTo("12");
    }

    @Test
    void aLeaseInThousandsIsNotAddedToACostInUnits() {
        assertThatThrownBy(() -> link("IRU cost (EUR),Annual cost (000s)", "50000,85"))
                .hasMessageContaining("This is in k, and earlier costs are in EUR.");
    }

    @Test
    void eitherOfTwoPricesCanBeLeftOut() {
        assertThat(Folder.remedies(
                        catchThrowable(() -> read("part number,role,List price,Net price / T,transceiver,12,8"))))
                .containsExactly(new Remedy.LeaveOut("Net price"), new Remedy.LeaveOut("List price"));
    }

    @ParameterizedTest
    @CsvSource({
        "Transponder with protection,transceiver",
        "Muxponder 10x10G client,transceiver",
        "ROADM with amplifier,degree",
        "Client transceiver,client-optic"
    })
    void aRoleIsThatOfThePartItself(String words, String role) {
        Imported read = read("part number,role,price / P," + words + ",12");

        assertThat(read.scenario().catalogue().parts().get(0).role().id()).isEqualTo(role);
        assertThat(read.report().toText()).contains("The roles were read: \"" + words + "\" as " + role + ".");
    }

    @Test
    void aUnitInBracketsIsNotPassedOver() {
        assertThatThrownBy(() -> site("Free power (A)", "30"))
                .hasMessageContaining("\"Free power (A)\" is not in W or kW.");
        assertThatThrownBy(() -> site("Free rack space (mm)", "400")).hasMessageContaining("is not in rack units.");
        assertThatThrownBy(() -> services("Max latency (s)", "0.01")).hasMessageContaining("is not in ms one way.");
        assertThatThrownBy(() -> services("Max latency (RTT ms)", "12")).hasMessageContaining("is not in ms one way.");
        assertThat(site("Free power (DC)", "300").freeWatts()).isEqualTo(300);
    }

    @Test
    void aLimitIsNeverGuessed() {
        assertThatThrownBy(() -> site("Free power", "1.5")).hasMessageContaining("\"1.5\" may be in W or in kW.");
        assertThat(site("Max degrees", "unlimited")).isEqualTo(SiteLimits.NONE);
    }

    @Test
    void aSpanMayHeadItsLength() {
        assertThat(read("link,span no,Span (km),loss dB / Dijon-Lyon,1,95.5,21 / Dijon-Lyon,2,100,22")
                        .report()
                        .toText())
                .contains("2 rows of spans: 195.5 km, 43 dB.");
    }

    @Test
    void powerAndSpaceMayHaveTheirUnitsInARowOfTheirOwn() {
        assertThat(site("Free power / ,kW", "1.5").freeWatts()).isEqualTo(1500);
        assertThat(read("part number,role,price,power / ,,,kW / T,transceiver,12,0.2")
                        .scenario()
                        .catalogue()
                        .parts()
                        .get(0)
                        .watts())
                .isEqualByComparingTo("200");
    }
}
