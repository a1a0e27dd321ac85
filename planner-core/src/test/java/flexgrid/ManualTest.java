package flexgrid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.json.Fixtures;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples in docs/ do what their pages say. */
class ManualTest {
    @Test
    void theLibraryExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
        String page = Files.readString(Fixtures.ROOT.resolve("docs/library.md"));
        Files.writeString(folder.resolve("Example.java"), fenced(page, "java"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Example.java")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .isEqualToNormalizingNewlines(fenced(page, "text"));
        assertThat(PlanJson.read(folder.resolve("plan.json")).lightpaths()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"reference/formats.md, 424, 0"})
    void theExampleScenariosPlan(String name, String profit, int blocked) throws IOException {
        String text = fenced(Files.readString(Fixtures.ROOT.resolve("docs").resolve(name)), "json");
        Plan plan = Planner.plan(ScenarioJson.parse(text, null), Options.DEFAULT.withIterations(1_000), Progress.NONE);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.profit()).isEqualByComparingTo(profit);
        assertThat(plan.blocked()).hasSize(blocked);
    }

    private static String fenced(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
