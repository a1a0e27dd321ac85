package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.LineSystem;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualityCommandTest {
    @TempDir
    Path folder;

    private Path scenario;

    private Ran imported(Object... options) throws IOException {
        scenario = folder.resolve("scenario.json");
        Path links = Files.writeString(folder.resolve("links.csv"), "from,to,km\nA,B,80\nB,C,1900\n");
        Path requests =
                Files.writeString(folder.resolve("requests.csv"), "id,from,to,Gb/s\nnear,A,B,400\nfar,A,C,400\n");
        return flexgrid(Stream.concat(Stream.of("import", links, requests, "-o", scenario), Stream.of(options))
                .toArray());
    }

    @Test
    void anImportWithoutModesSuggestsTheCatalogues() throws IOException {
        assertThat(imported().out()).contains("--catalogue");
        assertThat(flexgrid("quality", scenario).err()).contains("only reach is judged");
        assertThat(imported("--catalogue", "openzr+x").err()).contains("openroadm", "openzr");
    }

    @Test
    void aTableOfKmGivesAMarginInEachMode() throws IOException {
        assertThat(imported("--catalogue", "openzr").status()).isZero();
        Path file = folder.resolve("quality.csv");
        assertThat(flexgrid("quality", scenario, "-o", file).status()).isZero();
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(11);
        assertThat(lines.get(0)).contains("request", "mode", "gsnrDb", "marginDb", "feasible");
        assertThat(lines).anyMatch(line -> line.matches("near,.*ZR400-16QAM.*,yes,.*"));
        assertThat(lines).anyMatch(line -> line.matches("far,.*ZR400-16QAM.*,no,.*"));
        assertThat(flexgrid("plan", scenario, "--iterations", "10").out()).containsPattern("(?i)margin.* dB");
    }

    @Test
    void aNewImportIsJudgedAmongTheWorstNeighboursAndAnOlderScenarioStaysAsItIs() throws IOException {
        imported("--catalogue", "openzr");
        Scenario made = ScenarioJson.read(scenario);
        assertThat(made.lineSystem().neighbours()).isEqualTo(LineSystem.Neighbours.WORST);
        ScenarioJson.write(made.withLineSystem(LineSystem.DEFAULT), scenario);
        Path tables = folder.resolve("tables.xlsx");
        flexgrid("export", "tables", scenario, "-o", tables);
        for (Path older : List.of(scenario, tables)) {
            Path again = folder.resolve("again.json");
            assertThat(flexgrid("import", older, "--catalogue", "openroadm", "-o", again)
                            .status())
                    .isZero();
            assertThat(ScenarioJson.read(again).lineSystem()).isEqualTo(LineSystem.DEFAULT);
        }
    }

    @Test
    void aTableOfLinksMaySayWhatIsNotModelledAndGiveAGsnr() throws IOException {
        imported("--catalogue", "openzr");
        Path links = Files.writeString(
                folder.resolve("links.csv"),
                "from,to,km,not modelled,line GSNR dB\nA,B,80,Raman pumps,33\nB,C,90,Raman pumps,\n");
        flexgrid("import", links, folder.resolve("requests.csv"), "--catalogue", "openzr", "-o", scenario);
        assertThat(flexgrid("quality", scenario).out())
                .containsPattern("near .* yes")
                .containsPattern("far .* unknown +unknown +unknown +Not modelled: Raman pumps on B-C");
        assertThat(flexgrid("plan", scenario, "--iterations", "10").out()).contains("under full load; 1 unknown");
    }

    @Test
    void anImportCanCombineRequestsAndAskForTheLeastCost() throws IOException {
        assertThat(imported("--objective", "min-cost").err()).contains("The default modes have no cost");
        Path twin = Files.writeString(folder.resolve("more.csv"), "id,from,to,Gb/s\ntwin,B,A,100\n");
        assertThat(imported(twin, "--combine", "--objective", "min-cost", "--catalogue", "openzr")
                        .out())
                .contains("3 requests became 2");
        assertThat(flexgrid("plan", scenario, "--iterations", "10").out())
                .containsPattern("Cost +[0-9.]+, lower bound")
                .contains("Equipment");
    }

    @Test
    void planAndCheckSayWhatIsWrongWithAValidPlan() {
        scenario = folder.resolve("scenario.json");
        Path plan = folder.resolve("plan.json");
        ScenarioJson.write(Desk.withoutMargin(), scenario);

        assertThat(flexgrid("plan", scenario, "--iterations", "10", "-o", plan).out())
                .containsSubsequence(
                        "Status", "Warning", "no margin", "backup, -", "Warning", "risk group", "(duct)", "Spectrum")
                .containsOnlyOnce("(duct)");
        Ran check = flexgrid("check", scenario, plan);
        assertThat(check.status()).isZero();
        assertThat(check.out())
                .contains("Warning: p: no margin (backup, -", "Warning: p: both legs in one risk group (duct).");
    }
}
