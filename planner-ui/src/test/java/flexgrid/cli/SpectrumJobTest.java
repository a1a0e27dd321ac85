package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Planning spectrum on the command line. */
class SpectrumJobTest {
    @Test
    void theCommandsOfTheManualGiveAValidPlanAndItsFiles(@TempDir Path folder) throws IOException {
        for (List<Object> command : Walkthrough.commands("jobs/spectrum.md", folder, 1)) {
            Ran ran = flexgrid(command.toArray());
            assertThat(ran.status()).as(command + ran.err()).isZero();
        }

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plan.json", "channels.xlsx", "report.html");
    }
}
