package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Assuring an operator's services on the command line. */
class AssureJobTest {
    @Test
    void theCommandsOfTheManualShowThatEachServiceIsAssuredOrWhatItLacks(@TempDir Path folder) throws IOException {
        Path demands = Ran.ROOT.resolve("scenarios/operator/demands.csv");
        // The first rows have all four classes, and take a fraction of the time to plan.
        Path first = Files.write(
                folder.resolve("demands.csv"), Files.readAllLines(demands).subList(0, 8));
        for (List<Object> command : Walkthrough.commands("jobs/assure.md", folder, 1)) {
            Ran ran = flexgrid(command.stream()
                    .map(word -> word.equals(demands) ? first : word)
                    .toArray());
            assertThat(ran.status())
                    .as(command + ran.err())
                    .isIn(0, command.get(0).equals("plan") ? 1 : 0);
        }
        Path table = folder.resolve("availability.csv");
        Ran ran = flexgrid(
                "export", "availability", folder.resolve("network.json"), folder.resolve("plan.json"), "-o", table);
        List<String> services = Files.readAllLines(table).stream()
                .filter(line -> line.contains(",service,"))
                .toList();

        assertThat(ran.err()).startsWith("Targets met: ").doesNotContain("no repair hours");
        assertThat(services)
                .hasSize(24)
                .allMatch(line -> line.endsWith(",yes,yes,,,") || line.matches(".*,(yes|no),(yes|no),.*\\.\"?"));
        for (String sold : List.of("unprotected", "restored", "1+1", "1+1 with restoration")) {
            assertThat(services).anyMatch(line -> line.contains("," + sold + ",99.") && line.endsWith(",yes,yes,,,"));
        }
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Short of their availability", "Summary and bounds", "Targets met: ");
    }
}
