package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.edit.Changes;
import flexgrid.equipment.Order;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.CustomerPriority;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changing a running network on the command line. */
class ChangeJobTest {
    @TempDir
    Path folder;

    @Test
    void theCommandsOfTheManualAddTheOrdersAndBuyOnlyTheirTrunks() throws IOException {
        for (List<Object> command : Walkthrough.commands("jobs/change.md", folder, 100)) {
            Ran ran = flexgrid(command.toArray());
            assertThat(ran.status()).as(command + ran.err()).isZero();
        }
        Scenario scenario = ScenarioJson.read(folder.resolve("network.json"));
        Plan plan = PlanJson.read(folder.resolve("change.json"));
        assertThat(scenario.requests())
                .hasSize(150)
                .allMatch(request -> request.mayMove() && request.tags().containsKey("Customer"));
        assertThat(plan.clients().services()).hasSize(37);
        assertThat(Changes.between(plan.provenance().earlier().lightpaths(), plan.lightpaths())
                        .changed())
                .isEmpty();
        assertThat(Order.of(scenario, plan).rows().stream()
                        .mapToLong(Order.Row::installed)
                        .sum())
                .isEqualTo(300);
    }

    @Test
    void columnsMarkChannelsAndOptionsWithNoEffectAreRefused() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "from,to,km\nA,B,80\n");
        Path live = Files.writeString(
                folder.resolve("live.csv"),
                "Circuit,From,To,Centre (THz),Width (GHz),Movable,Customer priority\na,A,B,193.1,50,Yes,Gold\nb,A,B,193.2,50,,P5\n");
        Path file = folder.resolve("s.json");
        assertThat(flexgrid("import", links, live, "-o", file).status()).isZero();
        List<Request> channels = ScenarioJson.read(file).requests();
        assertThat(channels).extracting(Request::movable).containsExactly(true, false);
        assertThat(channels).extracting(CustomerPriority::weight).containsExactly(8, 1);

        assertThat(flexgrid("plan", file, "--swap-cards").err()).contains("Add --max-changes N, or leave it out.");
        assertThat(flexgrid("import", links, "--movable", "-o", file).err())
                .contains("The files have no live channel.");
        flexgrid("import", links, "-o", file);
        assertThat(flexgrid("plan", file, "--max-changes", 1).err()).contains("import them with --movable.");
    }
}
