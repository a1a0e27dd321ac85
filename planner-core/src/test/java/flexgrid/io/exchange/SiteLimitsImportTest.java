package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.RoadmClass;
import flexgrid.model.Node;
import flexgrid.model.SiteLimits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteLimitsImportTest {
    @TempDir
    Path path;

    private Imported read(String sites) {
        Folder folder = new Folder(path);
        return Folder.read(folder.file("sites.csv", sites), folder.file("links.csv", Folder.LINKS));
    }

    @Test
    void anOperatorsColumnsAreReadAndTheReportSaysHow() {
        Imported imported = read("""
                Site,Latitude,Longitude,Node type,Rack units free,Power available W
                Paris,48.9,2.4,CDC-F 9-deg,20,1500
                Dijon,47.3,5.0,CD 4-deg,12 U,1.5 kW
                Lyon,45.8,4.8,ROADM,,99.9
                """);

        assertThat(imported.scenario().topology().nodes())
                .extracting(Node::limits)
                .containsExactly(
                        new SiteLimits(9, null, null, 20, 1500),
                        new SiteLimits(4, null, 1, 12, 1500),
                        SiteLimits.NONE.withFreeWatts(99));
        assertThat(String.join("\n", imported.report().assumed()))
                .contains("\"CDC-F 9-deg\" as at most 9 degrees with contentionless add/drop")
                .contains("\"CD 4-deg\" as at most 4 degrees with 1 add/drop unit that takes each frequency once")
                .contains("beside the equipment of its live channels: \"Rack units free\", \"Power available W\"");
    }

    @Test
    void aColumnOfFiguresGoesBeforeTheName() {
        Imported imported = read("""
                Site,lat,lon,Node type,Max degrees,Add/drop ports,Add/drop units,Contentionless,Free power (kW)
                Paris,48.9,2.4,CD 4-deg,6,48,2,,2
                Dijon,47.3,5.0,CD 4-deg,,,,yes,
                Lyon,45.8,4.8,,,,,no,
                """);

        assertThat(imported.scenario().topology().nodes())
                .extracting(Node::limits)
                .containsExactly(
                        new SiteLimits(6, 48, 2, null, 2000),
                        SiteLimits.NONE.withDegrees(4),
                        SiteLimits.NONE.withAddDropUnits(1));
    }

    @Test
    void aFigureInAnotherUnitIsRefused() {
        assertThatThrownBy(() -> read("Site,lat,lon,Free watts\nParis,48.9,2.4,30 km\nDijon,47.3,5,1\nLyon,45.8,4.8,1"))
                .hasMessageContaining("Write it in W or kW.");
    }

    @ParameterizedTest
    @CsvSource({
        "CDCF 8D,8,true",
        "4-degree CD-F,4,false",
        "CD-C,,true",
        "non-contentionless,,false",
        "Cdn hub 2,,",
        "R4D,,"
    })
    void theNameOfARoadmIsRead(String name, Integer degrees, Boolean contentionless) {
        assertThat(RoadmClass.of(name)).isEqualTo(new RoadmClass(degrees, contentionless));
    }
}
