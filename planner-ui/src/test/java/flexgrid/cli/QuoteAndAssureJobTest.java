package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Quoting for an operator's services and assuring them, on the command line. Both jobs make the same plan. */
class QuoteAndAssureJobTest {
    @Test
    void theCommandsOfTheManualGiveTheQuoteAndShowThatEachServiceIsAssuredOrWhatItLacks(@TempDir Path folder)
            throws IOException {
        Path demands = Ran.ROOT.resolve("scenarios/operator/demands.csv");
        // The first rows have all four classes, and take a fraction of the time to plan.
        Path first = Files.write(
                folder.resolve("demands.csv"), Files.readAllLines(demands).subList(0, 8));
        Set<List<Object>> commands = new LinkedHashSet<>(Walkthrough.commands("jobs/quote.md", folder, 1));
        commands.addAll(Walkthrough.commands("jobs/assure.md", folder, 1));
        for (List<Object> command : commands) {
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

        assertThat(folder.toFile().list()).contains("order.xlsx", "site-sheets.xlsx", "line-sheets.xlsx");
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
