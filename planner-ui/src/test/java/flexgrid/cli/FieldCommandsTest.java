package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldCommandsTest {
    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void write() {
        scenario = folder.resolve("scenario.json");
        ScenarioJson.write(
                Scenario.of(
                                Grid.of(16),
                                Topology.of(List.of(Node.of("A"), Node.of("B")), List.of(Link.of("ab", "A", "B", 99))),
                                List.of(Request.of("live", "A", "B", Demand.gbps(100, 100, 1))
                                        .withPin(List.of(new SlotRange(0, 4)))))
                        .withModes(List.of(Mode.of("m", 100, 50, null).withSignal(Signal.of(32, 25)))),
                scenario);
    }

    @Test
    void adviceIsPrintedSavedAndFollowed() throws IOException {
        Path better = folder.resolve("better.json");
        Path table = folder.resolve("advice.csv");

        assertThat(flexgrid("advise", scenario, "--request", "live", "--follow", 1, "-o", better)
                        .out())
                .contains("1. One more hut: Enough", "Wrote");
        assertThat(flexgrid("advise", better).out()).startsWith("No live channel lacks margin");
        assertThat(flexgrid("advise", better, "--request", "live").out())
                .startsWith("live is not known to lack margin.");
        assertThat(flexgrid("advise", scenario, "-o", table).status()).isZero();
        assertThat(Files.readString(table)).contains("live,1,one more hut,yes,");
        assertThat(flexgrid("advise", scenario, "--follow", 1).err()).contains("Give the request with --request");
        assertThat(flexgrid("advise", scenario, "--request", "live", "--follow", 4, "-o", better)
                        .err())
                .contains("There is no option 4 with a change");
        assertThat(flexgrid("advise", scenario, "--request", "liv").err()).contains("\"liv\" is not a request.");
        assertThat(flexgrid("advise", scenario, "--request", "nothing like it").err())
                .contains("is not a request. Give the id of one.");
    }

    @Test
    void measurementsAreComparedAndNeverWrittenOver() throws IOException {
        Path table = Files.writeString(folder.resolve("m-channels.csv"), "Circuit ID,GSNR dB\nlive,27.5\n");

        assertThat(flexgrid("measured", scenario, table, "-o", folder.resolve("out.xlsx"))
                        .out())
                .contains("1 measurement compared. No link stands out.", "Wrote");
        assertThat(flexgrid("measured", scenario, table, "-o", folder.resolve("m.csv"))
                        .status())
                .isEqualTo(2);
        assertThat(flexgrid("measured", scenario, Files.writeString(table, "id,GSNR\nother,20\n"))
                        .err())
                .contains("No lit channel has the id: other (row 2).");
    }

    @Test
    void adviceThatTheTimeLimitCutsOffIsNamedAndNotFollowed() {
        Path better = folder.resolve("better.json");

        assertThat(flexgrid("advise", scenario, "--time-limit", 0).out())
                .startsWith("The time ran out. Not checked for margin: live.");
        assertThat(flexgrid("advise", scenario, "--time-limit", 0, "--request", "live", "--follow", 1, "-o", better)
                        .err())
                .contains("There is no advice to follow yet. Allow more time with --time-limit.");
        assertThat(better).doesNotExist();
    }

    @Test
    void anExportNeverWritesOverTheEarlierPlanAndNamesAnIdleOption() throws IOException {
        Path plan = folder.resolve("plan.json");
        flexgrid("plan", scenario, "--iterations", 10, "-o", plan);
        Path earlier = Files.copy(plan, folder.resolve("earlier.json"));

        assertThat(flexgrid("export", "steps", scenario, plan, "--live", earlier, "-o", earlier)
                        .status())
                .isEqualTo(2);
        assertThat(earlier).hasSameBinaryContentAs(plan);
        assertThat(flexgrid("export", "bill", scenario, plan, "--live", earlier, "-o", folder.resolve("bill.csv"))
                        .err())
                .contains("--live has no effect on this export.");
        assertThat(flexgrid("export", "tapi", scenario, plan, "--live", earlier, "-o", folder.resolve("tapi.json"))
                        .err())
                .doesNotContain("no effect");
    }
}
