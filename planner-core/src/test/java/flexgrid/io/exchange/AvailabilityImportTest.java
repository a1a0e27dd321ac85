package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.draft.Imported;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns of availability, as operators and vendors write them. */
class AvailabilityImportTest {
    private static final String LINKS = "from;to;km\nParis;Lyon;400\n";

    @TempDir
    Path folder;

    private Imported read(String... tables) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String table : tables) {
            files.add(Files.writeString(folder.resolve("t" + files.size() + ".csv"), table));
        }
        return Importer.read(files);
    }

    private Link link(String header, String cell) throws IOException {
        return read("from;to;km;" + header + "\nParis;Lyon;400;" + cell + "\n")
                .scenario()
                .topology()
                .links()
                .get(0);
    }

    private Imported service(String header, String cell) throws IOException {
        return read(LINKS, "id;from;to;service type;" + header + "\ns;Paris;Lyon;10GE;" + cell + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MTTR h|8|8",
                "MTTR|7,5|7.5",
                "MTTR (min)|90|1.5",
                "Repair time|2 days|48",
                "Mean time to repair [hrs]|6|6",
                "MTTR h|30 min|0.5",
                "MTTR|n/a|",
                "MTTR|next day|"
            })
    void aRepairTimeHasItsUnitInTheCellOrTheHeader(String header, String cell, Double hours) throws IOException {
        assertThat(link(header, cell).repairHours()).isEqualTo(hours);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Availability target %|99.999|99.999",
                "Availability|99,999|99.999",
                "Uptime|≥ 99.9 %|99.9",
                "Contracted availability|99.95%|99.95",
                "Availability|0.9999|99.99",
                "Availability|9.995E+01|99.95",
                "Availability|９９.９|99.9",
                "Availability|-|"
            })
    void aTargetIsInPerCent(String header, String cell, Double percent) throws IOException {
        assertThat(service(header, cell).scenario().services().get(0).availabilityTargetPercent())
                .isEqualTo(percent);
    }

    @Test
    void unitsMayStandInARowOfTheirOwn() throws IOException {
        assertThat(link("MTTR\n;;km;min", "90").repairHours()).isEqualTo(1.5);
        assertThat(service("Availability\n;;;;%", "99.9")
                        .scenario()
                        .services()
                        .get(0)
                        .availabilityTargetPercent())
                .isEqualTo(99.9);
    }

    @Test
    void aShareIsSaidToBeOneAndANameIsATag() throws IOException {
        assertThat(service("Availability", "0.999").report().toText())
                .contains("An availability target up to 1 is a share, so 0.999 is 99.9%");
        assertThat(service("Availability", "Gold").scenario().services().get(0).tags())
                .containsEntry("Availability", "Gold");
    }

    @Test
    void requestsPartsAndSettingsHaveTheirFigures() throws IOException {
        Scenario scenario = read(
                        "from;to;km;Cuts/yr\nParis;Lyon;400;0,5\n",
                        "id;from;to;slots;Availability %\nr;Paris;Lyon;4;99.9\n",
                        "part number;role;cost;FIT\nA1;amplifier;10;2000\n",
                        "setting;value\ncuts per 1000 km;3,5\n")
                .scenario();

        assertThat(scenario.topology().links().get(0).cutsPerYear()).isEqualTo(0.5);
        assertThat(scenario.requests().get(0).availabilityTargetPercent()).isEqualTo(99.9);
        assertThat(scenario.catalogue().parts().get(0).mtbfHours()).isEqualTo(500_000);
        assertThat(scenario.failureRates().cutsPer1000Km()).isEqualTo(3.5);
    }

    @Test
    void aRateOfCutsTakesNoUnit() {
        assertThatThrownBy(() -> read("from;to;km\nParis;Lyon;400\n", "setting;value\nrepair hours;3 km\n"))
                .hasMessageContaining("has a unit. Write the number alone.");
    }

    @Test
    void theCutsOfLinksThatAreJoinedAddUp() throws IOException {
        Link joined = read(
                        "site;type\nParis;ROADM\nHut;ILA\nLyon;ROADM\n",
                        "from;to;km;cuts per year;MTTR\nParis;Hut;80;0.5;6\nHut;Lyon;100;;9\n")
                .scenario()
                .topology()
                .links()
                .get(0);

        assertThat(joined.cutsPerYear()).isEqualTo(0.7);
        assertThat(joined.repairHours()).isEqualTo(9);
    }

    @Test
    void whatWouldGiveAWrongFigureIsRefused() {
        assertThatThrownBy(() -> link("Cuts per year (per 1000 km)", "3"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is a rate by length");
        assertThatThrownBy(() -> link("MTTR (weeks)", "3")).hasMessageContaining("\"weeks\" is not a unit of time");
        assertThatThrownBy(() -> link("MTTR", "-3"))
                .hasMessageContaining("-3 is out of range. Use 0 to 8,760, in hours.");
        assertThatThrownBy(() -> service("Availability", "5 nines"))
                .hasMessageContaining("\"5 nines\" is not a percentage");
        assertThatThrownBy(() -> service("Availability", "9.99"))
                .hasMessageContaining("Use 50 to 100, in per cent, such as 99.99.");
        assertThatThrownBy(() -> read(LINKS, "setting;value\nrepair hours;2 days\n"))
                .hasMessageContaining("\"2 days\" has a unit");
    }
}
