package flexgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flexgrid.check.PlanValidator;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.limits.Limits;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: its heap, its signals, its locale and what its libraries print. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    private static final Path MESH = Ran.ROOT.resolve("scenarios/germany-17.json");

    @TempDir
    Path folder;

    @Test
    void withNoDisplayPointsToPlan() throws Exception {
        Ran ran = Ran.of(Ran.start("-Xmx256m", MESH));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("no display", "flexgrid plan " + MESH).hasLineCount(2);
    }

    @Test
    void aNormalRunPrintsNoWarningsAndKeepsNamesInAGermanAsciiLocale() throws Exception {
        Path proper = Ran.ROOT.resolve("scenarios/amsterdam-milan-proper.json");
        Path scenario = folder.resolve("s.json");
        ScenarioJson.write(ScenarioJson.read(proper).withName("Västerås → B"), scenario);
        Ran ran = Ran.of(Ran.start(
                "-Duser.language=de",
                "plan",
                scenario,
                "--algorithm",
                "proper-fsap",
                "-o",
                folder.resolve("p.png"),
                "-o",
                folder.resolve("p.xlsx")));
        assertThat(ran.err()).isEmpty();
        assertThat(ran.out())
                .startsWith("Result      The plan carries ")
                .contains("Scenario    Västerås → B")
                .containsPattern("gap \\d+\\.\\d\\d%");
    }

    @Test
    void ctrlCWritesTheBestPlanSoFar() throws Exception {
        Path plan = folder.resolve("p.json");
        Process process = Ran.start("-Xmx256m", "plan", MESH, "--time-limit", "150", "--progress", "-o", plan);
        try {
            assertThat(process.errorReader().readLine()).contains("profit", "bound", "gap");
            assumeFalse(ignoresInterrupts(process), "A shell's background job cannot be interrupted.");
            new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
            assertThat(process.errorReader().lines()).contains("Stopped early. This is the best plan so far.");
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
        assertThat(PlanValidator.faults(ScenarioJson.read(MESH), PlanJson.read(plan)))
                .isEmpty();
    }

    @Test
    void thePlannerWarmsUpWhileABriefPlanStarts() throws Exception {
        assertThat(WarmUpThread.isBriefPlan(List.of("plan", "a.json", "--time-limit=2.5")))
                .isTrue();
        assertThat(WarmUpThread.isBriefPlan(List.of("plan", "a.json", "--time-limit", "10")))
                .isFalse();
        assertThat(WarmUpThread.isBriefPlan(List.of("plan", "a.json"))).isFalse();
        assertThat(WarmUpThread.isBriefPlan(List.of("study", "a.json", "--time-limit", "1")))
                .isFalse();
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);

        assertThat(Ran.of(Ran.start("-verbose:class", "plan", MESH, "--time-limit", "0.1"))
                        .out())
                .contains("flexgrid.run.WarmUp ");
    }

    @Test
    void refusesTooManyRequestsInASmallHeap() throws Exception {
        Ran ran = Ran.of(Ran.start("-Xmx256m", "plan", requests(Limits.REQUESTS + 1)));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err())
                .contains("requests: There are more than 2,000,000")
                .hasLineCount(1);
    }

    @Test
    void saysHowToGetMoreMemory() throws Exception {
        Ran ran = Ran.of(Ran.start("-Xmx16m", "check", requests(200_000)));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("MB of memory", "-Xmx").hasLineCount(1);
    }

    private static boolean ignoresInterrupts(Process process) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .anyMatch(line ->
                        line.startsWith("SigIgn:") && (Character.digit(line.charAt(line.length() - 1), 16) & 2) != 0);
    }

    private Path requests(int count) throws IOException {
        Path file = folder.resolve("many.json");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("""
                    {"grid": {"slots": 8},
                     "topology": {"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"id": "L", "from": "A", "to": "B"}]},
                     "requests": [""");
            for (int i = 0; i < count; i++) {
                out.write((i == 0 ? "" : ",") + "{\"id\":\"r" + i + "\",\"from\":\"A\",\"to\":\"B\",\"maxSlots\":4}");
            }
            out.write("]}");
        }
        return file;
    }
}
