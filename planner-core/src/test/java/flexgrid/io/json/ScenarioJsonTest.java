package flexgrid.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioJsonTest {
    private static final Scenario INLINE =
            Fixtures.scenario().withTopology(Fixtures.scenario().topology());
    private static final String TEXT = ScenarioJson.toText(INLINE);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `maxSlots`: 8        | `maxSlot`: 8                 | line 17, requests[0].maxSlot (wide): Unknown field "maxSlot". Did you mean "maxSlots"?
            `maxSlots`: 8        | `maxSlots`: 8, `colour`: 1   | Unknown field "colour". Remove it. The fields here are id, from, to, minSlots
            `maxSlots`: 8        | `maxSlots`: 8.5              | requests[0].maxSlots (wide): 8.5 is not a whole number
            `maxSlots`: 8        | `maxSlots`: `8`              | Found the text "8". Use a whole number
            `maxSlots`: 8        | `maxSlots`: 4294967304       | 4294967304 is out of range
            `maxSlots`: 8        | `maxSlots`: 8e999999999      | requests[0].maxSlots: The number 8e999999999 is out of every range
            `maxSlots`: 8,       |                              | requests[0].maxSlots (wide): This field is missing
            `maxSlots`: 8        | `maxSlots`: 8, `maxSlots`: 9 | Duplicate key "maxSlots"
            `maxSlots`: 8        | `maxSlots`: 8, `gbps`: 100   | has both minSlots and gbps
            `maxSlots`: 8        | `maxSlots`: 8 // wide        | Comments are not allowed
            `maxSlots`: 8,       | `maxSlots`: 8                | Look for a missing comma
            `gbps`: 200          | `gbps`: 200, `maxGbps`: 300  | both a rate and a range
            `slots`: 8}          | `slots`: 8,}                 | Remove the comma
            `slots`: 8}          | `slots`: 8, `n`: 1}          | requests[2].pin.n (safe): Unknown field
            `required`: true     | `required`: `yes`            | Use true or false
            `node`               | `site`                       | Use one of link, node, risk-group
            `slotGHz`: 12.5      | `slotGHz`: 12500000000       | grid.slotGHz: 12500000000 is out of range. Give it in GHz
            `slotGHz`: 12.5      | `slotGHz`: 12.5001           | finer than 1 MHz
            `slots`: 64          | `band`: `C`, `slots`: 64     | The C band has 384 slots from 191.3 THz
            `requests`: [        | `requests`: [7,              | requests[0]: Found 7. Use an object
            `via`: [`B`]         | `via`: `B`                   | Use a list in square brackets
            scenario/1           | scenario/2                   | flexgrid-scenario/2 is newer than this version reads
            scenario/1           | plan/1                       | This file is a plan (flexgrid-plan/1). A scenario is needed
            topology.json        | gone.json                    | The topology file "gone.json" is missing
            topology.json        | plan.json                    | A topology is needed
            """)
    void namesOneFaultWithItsPlace(String before, String after, String message) {
        String text = Fixtures.edited(Fixtures.text("scenario.json"), before, after);
        InputException refusal =
                catchThrowableOfType(InputException.class, () -> ScenarioJson.parse(text, Fixtures.FOLDER));
        assertThat(refusal).hasMessageContaining(message);
        assertThat(refusal.faults()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | The file is empty
            '  '               | The file is empty
            // note            | Comments are not allowed
            [1]                | This is not a scenario file
            id,from,to         | flexgrid import
            {"elements": []}   | flexgrid import
            {"grid": {}} {}    | more text after the closing brace
            {"x": 1, "format": "flexgrid-scenario/7"} | newer
            """)
    void namesWhatAFileIsInstead(String text, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("s.json"), text);
        assertThatThrownBy(() -> ScenarioJson.read(file))
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(message);
    }

    @Test
    void callsAFileCutAtAnyByteTruncated() throws IOException {
        byte[] whole = TEXT.strip().getBytes(UTF_8);
        Path file = folder.resolve("s.json");
        for (int length = 1; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> ScenarioJson.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void opensAnyUsualEncodingLikeACleanFile(String encoding, boolean mark) throws IOException {
        String saved = (mark ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("s.json"), saved.getBytes(Charset.forName(encoding)));
        assertThat(ScenarioJson.read(file)).isEqualTo(INLINE);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Новосибирск", "GBK, 北京上海", "x-windows-949, 서울부산", "windows-31j, 東京・大阪"})
    void refusesACodePageThatItWouldGarble(String encoding, String name) throws IOException {
        Path file = Files.write(
                folder.resolve("s.json"), TEXT.replace("Västerås", name).getBytes(Charset.forName(encoding)));
        assertThatThrownBy(() -> ScenarioJson.read(file))
                .hasMessageContaining("s.json: line ")
                .hasMessageContaining("as UTF-8");
    }

    @Test
    void refusesAMixtureOfEncodings() throws IOException {
        byte[] bytes = TEXT.getBytes(UTF_8);
        bytes[TEXT.indexOf("Every")] = (byte) 0xC9;
        Path file = Files.write(folder.resolve("s.json"), bytes);
        assertThatThrownBy(() -> ScenarioJson.read(file)).hasMessageContaining("line 3: The text is UTF-8, but");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            `maxSlots`: 8                    | `maxSlots`: 8.0
            `maxSlots`: 8                    | `maxSlots`: 8, `route`: null
            `format`: `flexgrid-scenario/1`, | `$schema`: `scenario.schema.json`,
            `name`: `Square`                 | `format`: `flexgrid-topology/1`, `name`: `Square`
            """)
    void readsOtherSpellingsTheSame(String before, String after) {
        assertThat(ScenarioJson.parse(Fixtures.edited(TEXT, before, after), null))
                .isEqualTo(INLINE);
    }

    @Test
    void readsAnIdTypedAsANumber() {
        assertThat(ScenarioJson.parse(Fixtures.edited(TEXT, "`huge`", "1"), null)
                        .requestsById())
                .containsKey("1");
    }

    @Test
    void keepsNamesAndDecimalsInAnyLocale() {
        Demand fine = new Demand.Width(0, 3, 1, new BigDecimal("123456789012.000000000000000000000000000001"));
        Scenario scenario = INLINE.withDisjointPairs(List.of())
                .withRequests(List.of(Request.of("A → B \uD83D\uDE00 \\", "A", "B", fine)));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            ScenarioJson.write(scenario, folder.resolve("s.json"));
            assertThat(ScenarioJson.read(folder.resolve("s.json"))).isEqualTo(scenario);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void savesTheTopologyInlineWhereItsFileIsMissingOrDiffers() throws IOException {
        Path file = folder.resolve("s.json");
        ScenarioJson.write(Fixtures.scenario(), file);
        assertThat(ScenarioJson.read(file)).isEqualTo(INLINE);

        Files.writeString(
                folder.resolve("topology.json"), Fixtures.edited(Fixtures.text("topology.json"), "100.5", "99"));
        ScenarioJson.write(Fixtures.scenario(), file);
        assertThat(ScenarioJson.read(file)).isEqualTo(INLINE);
    }

    @Test
    void reopensWorkInProgressAsADraft() {
        Scenario draft = INLINE.withRequests(List.of(Request.of("", "A", "nowhere", Demand.slots(9, -1, 0))));
        Path file = folder.resolve("s.json");
        ScenarioJson.write(draft, file);
        assertThat(ScenarioJson.readDraft(file)).isEqualTo(draft);
        assertThatThrownBy(() -> ScenarioJson.read(file)).hasMessageContaining("Unknown site \"nowhere\"");
    }

    @Test
    void refusesInputPastItsLimits() throws IOException {
        assertThatThrownBy(() -> ScenarioJson.parse("{\"grid\": " + "[".repeat(100_000), null))
                .hasMessageContaining("nesting is deeper than the limit of 32");
        assertThatThrownBy(() -> ScenarioJson.parse("{\"grid\": " + "9".repeat(5_000) + "}", null))
                .hasMessageContaining("A number is longer than the limit");
        assertThatThrownBy(() -> ScenarioJson.parse("{\"name\": \"" + "x".repeat(1_100_000) + "\"}", null))
                .hasMessageContaining("1,000,000 characters");
        assertThatThrownBy(() -> ScenarioJson.parse("{\"modes\": [" + "{},".repeat(Limits.MODES) + "{}]}", null))
                .hasMessageContaining("modes: There are more than 1,000");
        Path sparse = folder.resolve("big.json");
        try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> ScenarioJson.read(sparse)).hasMessageContaining("larger than the limit of 1024 MB");
    }

    @Test
    void namesAFileThatCannotBeRead() {
        assertThatThrownBy(() -> ScenarioJson.read(folder.resolve("none.json")))
                .hasMessageContaining("none.json: No such file");
        assertThatThrownBy(() -> ScenarioJson.read(folder)).hasMessageContaining("This is a folder");
    }
}
