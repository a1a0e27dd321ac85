package flexgrid.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import flexgrid.io.TextFiles;
import flexgrid.model.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published schemas agree with the readers and the writers. */
public class SchemasTest {
    private static final String BASE = "urn-base:/";
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder -> builder.schemas(iri -> iri.startsWith(BASE)
                    ? TextFiles.read(Fixtures.ROOT.resolve("docs/schemas/" + iri.substring(BASE.length())))
                    : null));

    public static List<?> errors(String kind, String json) {
        return SCHEMAS.getSchema(SchemaLocation.of(BASE + kind + ".schema.json"))
                .validate(json, InputFormat.JSON);
    }

    @Test
    void acceptEveryField() {
        for (String kind : List.of("scenario", "topology", "plan")) {
            assertThat(errors(kind, Fixtures.text(kind + ".json"))).isEmpty();
        }
        assertThat(errors("scenario", Fixtures.text("min-spectrum-scenario.json")))
                .isEmpty();
        assertThat(errors("plan", Fixtures.text("min-spectrum-plan.json"))).isEmpty();
        assertThat(errors("scenario", ScenarioJson.toText(Fixtures.scenario()))).isEmpty();
    }

    @Test
    void acceptTheSamples() throws IOException {
        assertThat(Fixtures.samples("topologies", TopologyJson.FORMAT))
                .hasSizeGreaterThanOrEqualTo(5)
                .allSatisfy(file ->
                        assertThat(errors("topology", TextFiles.read(file))).isEmpty());
        List<Path> scenarios = Fixtures.samples("scenarios", ScenarioJson.FORMAT);
        assertThat(scenarios)
                .hasSizeGreaterThanOrEqualTo(7)
                .allSatisfy(file ->
                        assertThat(errors("scenario", TextFiles.read(file))).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `maxSlots`: 8       | `maxSlots`: 8.5
            `maxSlots`: 8       | `maxslots`: 8
            `maxSlots`: 8       | `maxSlots`: 8, `gbps`: 100
            `gbps`: 200         | `gbps`: 200, `minGbps`: 100
            `gbps`: 200         | `gbps`: 200, `stepSlots`: 2
            `profitPerSlot`: 1  | `profitPerSlot`: 0
            `slots`: 64,        |
            `node`              | `site`
            `links`: [`CV`]     | `links`: []
            `topology.json`     | `topology.json`, `nodes`: []
            """)
    void refuseWhatTheReaderRefuses(String before, String after) {
        String text = Fixtures.edited(Fixtures.text("scenario.json"), before, after);
        assertThat(errors("scenario", text)).isNotEmpty();
        assertThatThrownBy(() -> ScenarioJson.parse(text, Fixtures.FOLDER)).isInstanceOf(InputException.class);
    }
}
