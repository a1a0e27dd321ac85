package flexgrid.io.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flexgrid.io.json.Fixtures;
import flexgrid.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every later version must open the archives of version 1, whole. Between them they hold each kind of question, and
 * scenarios and plans with line equipment, margins, regenerators and costs.
 */
class FrozenArchivesTest {
    @ParameterizedTest
    @ValueSource(strings = {"every-question.studies.zip", "min-cost.studies.zip", "services/defaults.studies.zip"})
    void everyValueSurvivesOpeningAndSaving(String name, @TempDir Path folder) throws IOException {
        Path frozen = Fixtures.FOLDER.resolve(name);
        Path saved = folder.resolve(frozen.getFileName());

        StudyArchive.write(StudyArchive.read(frozen), saved);

        Map<String, String> before = values(frozen);
        Map<String, String> after = values(saved);
        assertThat(before).hasSizeGreaterThan(500);
        before.forEach((place, value) -> assertThat(after.get(place)).as(place).isEqualTo(value));
    }

    private static Map<String, String> values(Path archive) throws IOException {
        Map<String, String> values = new HashMap<>();
        ObjectMapper json = new ObjectMapper();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                collect(entry.getName(), json.readTree(zip.getInputStream(entry)), values);
            }
        }
        return values;
    }

    private static void collect(String place, JsonNode node, Map<String, String> values) {
        if (node.isObject()) {
            node.properties().forEach(field -> collect(place + "/" + field.getKey(), field.getValue(), values));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(place + "/" + i, node.get(i), values);
            }
        } else {
            values.put(place, node.toString());
        }
    }

    @Test
    void aChangedBitGivesAnErrorOrTheSameStudy(@TempDir Path folder) throws IOException {
        Path frozen = Fixtures.FOLDER.resolve("min-cost.studies.zip");
        ProjectStudy whole = StudyArchive.read(frozen);
        Path damaged = folder.resolve("damaged.studies.zip");
        Random random = new Random(1);
        List<String> errors = new ArrayList<>();
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = Files.readAllBytes(frozen);
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(damaged, bytes);
            try {
                assertThat(StudyArchive.read(damaged)).isEqualTo(whole);
            } catch (InputException e) {
                errors.add(e.getMessage());
            }
        }

        assertThat(errors).anyMatch(error -> error.contains("index.json: This entry is damaged"));
    }
}
