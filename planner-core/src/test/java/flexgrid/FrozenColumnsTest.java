package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.TextFiles;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.json.Fixtures;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.study.StudyArchive;
import flexgrid.io.study.StudyOutput;
import flexgrid.model.ClientPlan;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Scripts read CSV files by position, so their columns keep the order that {@code csv-columns.txt} gives. Some files leave out a column
 * that is empty in every row, so each is written for several scenarios. Columns of tags come after all others, and are not held.
 */
class FrozenColumnsTest {
    private static final Map<String, List<String>> HELD = new TreeMap<>();
    /** Each file's header, once for each time that it was written. */
    private static final Map<String, List<List<String>>> WRITTEN = new TreeMap<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeEveryCsv() throws IOException {
        for (String line : Files.readAllLines(Fixtures.FOLDER.resolveSibling("csv-columns.txt"))) {
            if (!line.startsWith("#")) {
                String[] parts = line.split(": ", 2);
                HELD.put(parts[0], List.of(parts[1].split(",")));
            }
        }
        export(EveryFieldTest.INLINE, Sketch.plan(EveryFieldTest.INLINE));
        export(Fixtures.scenario(), Fixtures.plan());
        Scenario served = EveryFieldTest.WITH_PARTS;
        export(
                served,
                Sketch.plan(served.withServices(List.of()))
                        .withClients(new ClientPlan(
                                List.of(), List.of(new ServicePath("plain", List.of("live"), List.of())), List.of())));
        export(
                ScenarioJson.read(Fixtures.FOLDER.resolve("e67f667/defaults.json")),
                PlanJson.read(Fixtures.FOLDER.resolve("e67f667/defaults.plan.json")));
        for (String archive : List.of("every-question", "min-cost")) {
            Path file = folder.resolve("study.csv");
            StudyOutput.CSV.write(
                    StudyArchive.read(Fixtures.FOLDER.resolve(archive + StudyArchive.EXTENSION))
                            .result(),
                    file);
            note(file);
        }
    }

    private static void export(Scenario scenario, Plan plan) {
        for (Export export : Exports.ALL) {
            if (export.extensions().contains(".csv")) {
                Export.Prepared prepared = export.prepare(scenario, plan, folder.resolve(export.id() + ".csv"));
                prepared.write();
                prepared.files().keySet().forEach(FrozenColumnsTest::note);
            }
        }
    }

    private static void note(Path file) {
        String header = TextFiles.read(file).lines().findFirst().orElseThrow();
        WRITTEN.computeIfAbsent(file.getFileName().toString(), name -> new ArrayList<>())
                .add(Stream.of(header.split(","))
                        .filter(column -> !column.startsWith("tag:"))
                        .toList());
    }

    @Test
    void everyCsvIsHeld() {
        assertThat(WRITTEN.keySet())
                .as("Give each new CSV file a line in csv-columns.txt. Today's headers are " + WRITTEN)
                .isEqualTo(HELD.keySet());
    }

    @Test
    void noColumnIsLostOrMovedAndNewOnesGoLast() {
        HELD.forEach((file, held) -> {
            List<List<String>> headers = WRITTEN.getOrDefault(file, List.of());
            assertThat(headers.stream().flatMap(List::stream)).as(file).containsAll(held);
            headers.forEach(header -> assertThat(keepsOrder(header, held))
                    .as(
                            "%s has the columns%n%s, but those that are held come first, in the order%n%s",
                            file, header, held)
                    .isTrue());
        });
    }

    @Test
    void aColumnInTheMiddleOrASwapIsFound() {
        List<String> held = List.of("a", "b", "c");

        assertThat(keepsOrder(List.of("a", "c", "new"), held)).isTrue();
        assertThat(keepsOrder(List.of("a", "new", "c"), held)).isFalse();
        assertThat(keepsOrder(List.of("b", "a", "c"), held)).isFalse();
    }

    private static boolean keepsOrder(List<String> header, List<String> held) {
        List<String> old = held.stream().filter(header::contains).toList();
        return header.subList(0, old.size()).equals(old);
    }

    /** The command line and the window make no CSV file of their own, which this test would not see. */
    @Test
    void onlyExportsAndStudiesWriteCsvFiles() throws IOException {
        for (String module : List.of("planner-core", "planner-ui")) {
            try (Stream<Path> sources = Files.walk(Fixtures.ROOT.resolve(module + "/src/main/java"))) {
                assertThat(sources.filter(Files::isRegularFile)
                                .filter(source -> TextFiles.read(source).contains("CsvWriter.write("))
                                .map(source -> source.getFileName().toString()))
                        .isSubsetOf("ExportJob.java", "StudyOutput.java");
            }
        }
    }
}
