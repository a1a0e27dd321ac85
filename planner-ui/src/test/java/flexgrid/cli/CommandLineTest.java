package flexgrid.cli;

import static flexgrid.cli.Ran.flexgrid;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final String TOPOLOGY = """
            {"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"id": "A-B", "from": "A", "to": "B"}]}
            """;
    private static final String SCENARIO = """
            {"format": "flexgrid-scenario/1", "grid": {"slots": 8}, "topology": {"file": "topology.json"}, "requests": [
              {"id": "five", "from": "A", "to": "B", "minSlots": 5, "maxSlots": 5},
              {"id": "four", "from": "A", "to": "B", "minSlots": 4, "maxSlots": 4},
              {"id": "more", "from": "A", "to": "B", "minSlots": 4, "maxSlots": 4}]}
            """;

    @TempDir
    Path folder;

    private Path scenario;
    private Path plan;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("topology.json"), TOPOLOGY);
        scenario = Files.writeString(folder.resolve("scenario.json"), SCENARIO);
        plan = folder.resolve("plan.json");
    }

    @Test
    void theSummaryLeadsWithThePlanInOneSentence() {
        assertThat(flexgrid("plan", scenario, "--iterations", 100).out().lines())
                .first()
                .isEqualTo("Result      The plan carries 2 of 3 requests; no plan carries more.");
    }

    @Test
    void favoursWhatItIsToldToAndSaysWhatWouldMakeRoom() throws IOException {
        Path full = Files.writeString(folder.resolve("full.json"), """
                {"objective": "min-spectrum", "grid": {"slots": 4},
                 "topology": {"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"id": "AB", "from": "A", "to": "B"}]},
                 "requests": [{"id": "big", "from": "A", "to": "B", "maxSlots": 4},
                              {"id": "a", "from": "A", "to": "B", "maxSlots": 1},
                              {"id": "b", "from": "A", "to": "B", "maxSlots": 1}]}
                """);
        Path report = folder.resolve("report.html");

        assertThat(flexgrid("plan", full, "--iterations", 100).out()).contains("1 served, 2 blocked");
        assertThat(flexgrid("plan", full, "--iterations", 100, "--favour", "requests", "-o", report)
                        .out())
                .contains("2 served, 1 blocked", "add a second fibre pair on AB");
        assertThat(report).content().contains("then the most requests.", "add a second fibre pair on AB");
        assertThat(flexgrid("plan", full, "--favour", "most").err())
                .contains("cannot be favoured. Use gbps or requests.");
    }

    @Test
    void plansSummarisesAndWritesEachOutput() throws IOException {
        Ran ran = flexgrid("plan", scenario, "-o", plan, "-o", folder.resolve("a.svg"), "-o", folder.resolve("a.PNG"));
        assertThat(ran.status()).isZero();
        assertThat(ran.err()).isEmpty();
        assertThat(ran.out()).contains("optimal", "8, upper bound 8, gap 0.00%", "2 served, 1 blocked", "five: ");
        assertThat(Files.readString(folder.resolve("a.svg"))).contains("<svg", "four");
        assertThat(ImageIO.read(folder.resolve("a.PNG").toFile()).getWidth()).isPositive();
        assertThat(flexgrid("check", scenario, plan))
                .extracting(Ran::status, Ran::err)
                .containsExactly(0, "");
    }

    @Test
    void printsThePlanAloneForADash() {
        Ran ran = flexgrid("plan", scenario, "--algorithm", "first-fit", "-o", "-");
        assertThat(PlanJson.parse(ran.out()).profit()).isEqualByComparingTo("5");
    }

    @Test
    void writesThePlanAndExitsWith1WhenRequiredRequestsDoNotFit() throws IOException {
        Files.writeString(scenario, SCENARIO.replace("\"minSlots\"", "\"required\": true, \"minSlots\""));
        Ran ran = flexgrid("plan", scenario, "-o", plan);
        assertThat(ran.status()).isEqualTo(1);
        assertThat(ran.out()).contains("(required)");
        assertThat(PlanJson.read(plan).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void checksAnotherToolsPlan() throws IOException {
        String text = """
                {"format": "flexgrid-plan/1", "algorithm": "mine", "status": "feasible", "profit": 8, "upperBound": 9,
                 "slotsSpanned": 8, "blocked": [{"request": "five", "reason": "no room"}], "lightpaths": [
                  {"request": "four", "route": ["A-B"], "blocks": [{"firstSlot": 0, "slots": 4, "n": -284, "m": 4}]},
                  {"request": "more", "route": ["A-B"], "blocks": [{"firstSlot": 4, "slots": 4, "n": -276, "m": 4}]}]}
                """;
        assertThat(flexgrid("check", scenario, Files.writeString(plan, text)).status())
                .isZero();
        Ran collides = flexgrid(
                "check", scenario, Files.writeString(plan, text.replace("\"firstSlot\": 4", "\"firstSlot\": 3")));
        assertThat(collides.status()).isEqualTo(1);
        assertThat(collides.out()).contains("more (slots 3..6) and four (slots 0..3) overlap on link A-B, in slot 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan                                         | Missing required parameter: 'SCENARIO'
            plna ~scenario.json                          | Did you mean "plan"?
            chek                                         | Did you mean "check"?
            plan ~none.json                              | none.json: No such file
            plan ~topology.json                          | This is not a scenario file
            check ~scenario.json ~scenario.json          | A plan is needed here
            plan ~scenario.json --algorithm firstfit     | Did you mean "first-fit"?
            plan ~scenario.json --algorithm max-small    | scenario.json:
            plan ~scenario.json --time-limit -1          | not a time in seconds
            plan ~scenario.json --time-limit NaN         | not a time in seconds
            plan ~scenario.json --epsilon 2              | between 0 and 1
            plan ~scenario.json --threads -1             | negative
            plan ~scenario.json --sead 1                 | --seed
            plan ~scenario.json -o ~plan.pdf             | Use one of .json, .svg, .png
            plan ~scenario.json -o ~none/plan.json       | does not exist
            plan ~scenario.json -o ~./scenario.json      | would overwrite the input
            plan ~scenario.json -o ~topology.json        | would overwrite the input
            corridor ~scenario.json --links A-B -o ~scenario.json | would overwrite the input
            import ~scenario.json -o ~topology.json      | would overwrite the input
            corridor ~scenario.json --links B-C -o ~line.json     | B-C
            """)
    void refusesBadInputWithStatus2AndChangesNothing(String line, String message) {
        Ran ran = flexgrid(Stream.of(line.split(" "))
                .map(word -> word.replace("~", folder + "/"))
                .toArray());
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(scenario).hasContent(SCENARIO);
        assertThat(folder.resolve("topology.json")).hasContent(TOPOLOGY);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void takesACorridorOutOfAPlannedMesh() {
        Path mesh = Ran.ROOT.resolve("scenarios/germany-17.json");
        Path line = folder.resolve("line.json");
        flexgrid("plan", mesh, "--algorithm", "first-fit", "-o", plan);
        assertThat(flexgrid("corridor", mesh, "--plan", plan, "--links", "F-MA,KA-MA,KA-S", "-o", line)
                        .err())
                .isEmpty();
        Scenario corridor = ScenarioJson.read(line);
        assertThat(corridor.topology().links()).hasSize(3);
        assertThat(corridor.requests()).anyMatch(Request::pinned);
    }

    @Test
    void helpHasExamples() {
        assertThat(flexgrid("--version").out()).startsWith("Flexgrid Planner ");
        assertThat(flexgrid("--help").out()).contains("Examples:");
        for (String command : new String[] {"plan", "check", "corridor"}) {
            assertThat(flexgrid(command, "--help").out()).contains("Example", "  flexgrid " + command + " scenarios/");
        }
    }
}
