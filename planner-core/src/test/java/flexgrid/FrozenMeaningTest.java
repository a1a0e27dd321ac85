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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release saved means today what it meant then. In each release's folder, one scenario sets every field, and the other leaves all
 * that it can to the defaults. Beside each file stand the values that the release read from it, and the margins that it worked out.
 */
class FrozenMeaningTest {
    static final List<String> SCENARIOS = List.of("every-field", "defaults");

    static Stream<Path> releases() {
        return Stream.of("e67f667", "services").map(Fixtures.FOLDER::resolve);
    }

    static Stream<Arguments> scenarios() {
        return releases().flatMap(release -> SCENARIOS.stream().map(name -> Arguments.of(release, name)));
    }

    private static List<String> lines(Path release, String file) throws IOException {
        return Files.readAllLines(release.resolve(file));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aScenarioHasItsValuesAndMargins(Path release, String name) throws IOException {
        Scenario scenario = ScenarioJson.read(release.resolve(name + ".json"));

        assertThat(values("", scenario)).containsAll(lines(release, name + ".values.txt"));
        assertThat(margins(scenario)).containsExactlyElementsOf(lines(release, name + ".margins.txt"));
        assertThat(ScenarioJson.parse(ScenarioJson.toText(scenario), null)).isEqualTo(scenario);
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void itsPlanHasItsValuesAndIsStillValid(Path release, String name) throws IOException {
        var plan = PlanJson.read(release.resolve(name + ".plan.json"));

        assertThat(values("", plan)).containsAll(lines(release, name + ".plan.values.txt"));
        assertThat(PlanValidator.faults(ScenarioJson.read(release.resolve(name + ".json")), plan))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void exportedTablesImportWithTheirValues(Path release) throws IOException {
        Scenario imported =
                Importer.read(List.of(release.resolve("every-field.xlsx"))).scenario();

        assertThat(values("", imported)).containsAll(lines(release, "every-field.values.txt"));
        assertThat(margins(imported)).containsExactlyElementsOf(lines(release, "every-field.margins.txt"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void questionsHaveTheirDefaults(Path release) throws IOException {
        var questions =
                StudyJson.read(release.resolve("defaults.study.json")).study().questions();

        assertThat(values("", questions)).containsAll(lines(release, "defaults.study.values.txt"));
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
