package flexgrid.fuzz;

import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.io.TextFiles;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.exchange.Importer;
import flexgrid.io.json.Fixtures;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.json.TopologyJson;
import flexgrid.io.sheets.read.PastedNetwork;
import flexgrid.io.sheets.read.PastedRequests;
import flexgrid.io.study.StudyJson;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Each reader of users' files. Whatever the bytes, it gives a sound result or an {@link InputException}. */
enum Reader {
    SCENARIO,
    TOPOLOGY,
    PLAN,
    STUDY,
    TABLE,
    WORKBOOK,
    GNPY,
    GRAPH,
    MAP,
    NET2PLAN,
    CONTROLLER,
    PASTE;

    private static final Path INPUTS = Fixtures.FOLDER.resolveSibling("fuzz");
    private static final Path LINKS = INPUTS.resolve("table/seed-links.csv");
    private static final Scenario EVERY_FIELD = Fixtures.scenario();

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The seeds and earlier findings. */
    List<Path> inputs() throws IOException {
        List<Path> inputs = new ArrayList<>(files(INPUTS.resolve(id())));
        files(Fixtures.FOLDER).stream()
                .filter(file -> file.toString().endsWith(id() + ".json"))
                .forEach(inputs::add);
        return inputs;
    }

    /** Whether the bytes were accepted. The folder must have been {@linkplain #furnish furnished}. */
    boolean accepts(byte[] bytes, Path folder) throws IOException {
        Path file = Files.write(folder.resolve("input"), bytes);
        return switch (this) {
            case SCENARIO -> accepted(() -> requireSound(ScenarioJson.read(file)));
            case TOPOLOGY -> accepted(() -> TopologyJson.read(file));
            case PLAN -> accepted(() -> judge(PlanJson.read(file)));
            case STUDY -> accepted(() -> StudyJson.read(file));
            case PASTE ->
                accepted(() -> PastedRequests.read(TextFiles.read(file), EVERY_FIELD, Map.of(), ImportOptions.DEFAULT))
                        || accepted(() ->
                                PastedNetwork.read(TextFiles.read(file), EVERY_FIELD, Map.of(), ImportOptions.DEFAULT));
            case GNPY ->
                imports(file, gnpy("equipment"), gnpy("services"))
                        || imports(file, gnpy("network"), gnpy("equipment"))
                        || imports(file, gnpy("network"), gnpy("services"));
            case TABLE, WORKBOOK, GRAPH, MAP, NET2PLAN, CONTROLLER -> imports(file) || imports(file, LINKS);
        };
    }

    /** Puts the files that a scenario or a study names beside the input. */
    static Path furnish(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Path file : files(Fixtures.FOLDER)) {
            Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
        }
        return folder;
    }

    static List<Path> files(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static Path gnpy(String kind) {
        return INPUTS.resolve("gnpy/seed-" + kind + ".json");
    }

    private static boolean imports(Path... files) {
        return accepted(() -> requireSound(Importer.read(List.of(files)).scenario()));
    }

    private static boolean accepted(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (InputException e) {
            // The inputs are small, so running out of memory is a fault in the reader.
            if (e.getMessage().isBlank() || e.getMessage().contains(Limits.outOfMemory())) {
                throw new AssertionError("Not a clear refusal: " + e.getMessage(), e);
            }
            return false;
        }
    }

    private static void requireSound(Scenario scenario) {
        if (!ScenarioChecker.faults(scenario).isEmpty()) {
            throw new AssertionError("Accepted with faults: " + ScenarioChecker.faults(scenario));
        }
        requireSame(
                scenario.withTopology(scenario.topology()),
                () -> ScenarioJson.parse(ScenarioJson.toText(scenario), null));
    }

    private static void judge(Plan plan) {
        PlanValidator.faults(EVERY_FIELD, plan);
        requireSame(plan, () -> PlanJson.parse(PlanJson.toText(plan)));
    }

    private static void requireSame(Object saved, Supplier<Object> reopen) {
        try {
            if (!saved.equals(reopen.get())) {
                throw new AssertionError("Saving and opening changed " + saved + " to " + reopen.get());
            }
        } catch (InputException e) {
            throw new AssertionError("What was saved cannot be opened", e);
        }
    }
}
