package flexgrid.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.io.json.Fixtures;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the model against what GNPy 2.14.1 answered for the exports of two scenarios. docs/developers/measuring.md says how. */
class GnpyAgreementTest {
    private static final Path FOLDER = Fixtures.ROOT.resolve("planner-core/src/test/resources/flexgrid/gnpy-agreement");

    @ParameterizedTest
    @CsvSource({"scenario.json, gnpy.csv, 0.01", "effects.json, effects.csv, 0.03"})
    void theGsnrAndThePenaltiesAreGnpysInBothDirections(String lines, String answers, double toleranceDb)
            throws IOException {
        Scenario scenario = ScenarioJson.read(FOLDER.resolve(lines));
        SignalQuality quality = new SignalQuality(scenario);
        List<String> rows = Files.readAllLines(FOLDER.resolve(answers));
        assertThat(rows).hasSize(1 + 2 * scenario.requests().size());
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Request request = scenario.requestsById().get(cells[0]);
            Mode mode = scenario.modes().stream()
                    .filter(each -> each.name().equals(((Demand.Rate) request.demand()).mode()))
                    .findFirst()
                    .orElseThrow();
            int[] route = quality.network().along(request.from(), request.route());
            Verdict ours = quality.of(mode).on(cells[1].equals("back") ? LineNetwork.reversed(route) : route);
            assertThat(ours.gsnrDb()).as(row).isCloseTo(Double.parseDouble(cells[2]), within(toleranceDb));
            assertThat(ours.penaltyDb())
                    .as(row)
                    .isCloseTo(
                            Stream.of(cells)
                                    .skip(3)
                                    .mapToDouble(Double::parseDouble)
                                    .sum(),
                            within(toleranceDb));
        }
    }
}
