package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A budget by year on the command line. */
class BudgetJobTest {
    @Test
    void theCommandsOfTheManualGiveYearsThatCarryEverything(@TempDir Path folder) throws IOException {
        String printed = "";
        for (List<Object> command : Walkthrough.commands("jobs/budget.md", folder, 100)) {
            if (command.get(0).equals("study")) {
                command.addAll(List.of("--last-year", 2029));
            }
            Ran ran = flexgrid(command.toArray());
            assertThat(ran.status()).as(command + ran.err()).isZero();
            printed = ran.out();
        }

        assertThat(printed)
                .contains(
                        "to carry everything.", "more watts at Paris-N", "so looking ahead saves", "Proved from 2029");
        List<String> rows = Files.readAllLines(folder.resolve("budget.csv"));
        assertThat(rows.get(0))
                .contains(
                        ",blocked,",
                        ",year,forecast,spend,yearlyCost,watts,presentValue,blindSpend,blindPresentValue,blindBlocked,leastPresentValue,relief,");
        assertThat(rows.stream().skip(1).map(row -> row.split(",", -1)).map(cells -> cells[0] + " " + cells[4]))
                .containsExactly("2027 0", "2028 0", "2029 0");
        assertThat(folder.resolve("budget.html"))
                .content()
                .contains("What makes room, and when.", "What to buy in each year.", "What to light in each year.");
    }
}
