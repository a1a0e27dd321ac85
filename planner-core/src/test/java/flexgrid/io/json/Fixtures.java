package flexgrid.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.io.TextFiles;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The frozen files of each format, and the samples. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("flexgrid.root"));
    public static final Path FOLDER = ROOT.resolve("planner-core/src/test/resources/flexgrid/formats-1");

    private Fixtures() {}

    public static String text(String name) {
        return TextFiles.read(FOLDER.resolve(name));
    }

    public static Scenario scenario() {
        return ScenarioJson.read(FOLDER.resolve("scenario.json"));
    }

    public static Plan plan() {
        return PlanJson.read(FOLDER.resolve("plan.json"));
    }

    /** Replaces the first occurrence, which must exist. A backtick in the edit stands for a double quote. */
    public static String edited(String text, String before, String after) {
        String old = before.replace('`', '"');
        assertThat(text).contains(old);
        int at = text.indexOf(old);
        return text.substring(0, at)
                + (after == null ? "" : after.replace('`', '"'))
                + text.substring(at + old.length());
    }

    /** The files of a folder of the checkout that are in one format. */
    public static List<Path> samples(String folder, String format) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".json")
                            && TextFiles.read(file).contains(format))
                    .sorted()
                    .toList();
        }
    }
}
