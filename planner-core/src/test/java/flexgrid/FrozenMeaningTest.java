package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.io.exchange.Importer;
import flexgrid.io.json.Fixtures;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.study.StudyJson;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeMargins;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What release e67f667 saved means today what it meant then. One scenario sets every field, and the other leaves all that it can to the
 * defaults. Beside each file stand the values that the release read from it, and the margins that it worked out.
 */
class FrozenMeaningTest {
    static final Path FOLDER = Fixtures.FOLDER.resolve("e67f667");

    private static Scenario scenario(String name) {
        return ScenarioJson.read(FOLDER.resolve(name + ".json"));
    }

    private static List<String> lines(String file) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-field", "defaults"})
    void aScenarioHasItsValuesAndMargins(String name) throws IOException {
        Scenario scenario = scenario(name);

        assertThat(values("", scenario)).containsAll(lines(name + ".values.txt"));
        assertThat(margins(scenario)).containsExactlyElementsOf(lines(name + ".margins.txt"));
        assertThat(ScenarioJson.parse(ScenarioJson.toText(scenario), null)).isEqualTo(scenario);
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-field", "defaults"})
    void itsPlanHasItsValuesAndIsStillValid(String name) throws IOException {
        var plan = PlanJson.read(FOLDER.resolve(name + ".plan.json"));

        assertThat(values("", plan)).containsAll(lines(name + ".plan.values.txt"));
        assertThat(PlanValidator.faults(scenario(name), plan)).isEmpty();
    }

    @Test
    void exportedTablesImportWithTheirValues() throws IOException {
        Scenario imported =
                Importer.read(List.of(FOLDER.resolve("every-field.xlsx"))).scenario();

        assertThat(values("", imported)).containsAll(lines("every-field.values.txt"));
        assertThat(margins(imported)).containsExactlyElementsOf(lines("every-field.margins.txt"));
    }

    @Test
    void questionsHaveTheirDefaults() throws IOException {
        var questions =
                StudyJson.read(FOLDER.resolve("defaults.study.json")).study().questions();

        assertThat(values("", questions)).containsAll(lines("defaults.study.values.txt"));
    }

    /** A line for each value that a record holds, with its place. */
    static Stream<String> values(String place, Object value) {
        if (value instanceof Record record) {
            return RecordFields.components(record)
                    .flatMap(part -> values(place + "/" + part.getName(), RecordFields.get(part, record)));
        }
        if (value instanceof List<?> list) {
            return Stream.concat(
                    Stream.of(place + " has " + list.size()),
                    IntStream.range(0, list.size()).boxed().flatMap(i -> values(place + "/" + i, list.get(i))));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream().flatMap(entry -> values(place + "/" + entry.getKey(), entry.getValue()));
        }
        Object shown =
                value instanceof BigDecimal number ? number.stripTrailingZeros().toPlainString() : value;
        return Stream.of(place + " = " + shown);
    }

    static Stream<String> margins(Scenario scenario) {
        return ModeMargins.of(scenario).stream()
                .filter(margin -> margin.quality() != null)
                .map(margin -> margin.request().id() + " in " + margin.mode().name() + ": GSNR "
                        + margin.quality().gsnrDb() + " dB, margin "
                        + margin.quality().marginDb() + " dB");
    }
}
