package flexgrid.desktop.document;

import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The sample scenarios that are packed with the application. Every method reads files, so is for a background thread. */
public final class Samples {
    private static final String FOLDER = "/flexgrid/samples/scenarios";

    /** A sample, by the name of its file. */
    public record Sample(String fileName, Scenario scenario) {}

    private Samples() {}

    /** The samples with their topologies inline, in the order of their names. */
    public static synchronized List<Sample> all() throws IOException, URISyntaxException {
        URL url = Samples.class.getResource(FOLDER);
        if (url == null) {
            return List.of();
        }
        URI uri = url.toURI();
        if (!"jar".equals(uri.getScheme())) {
            return in(Path.of(uri));
        }
        try (FileSystem jar = FileSystems.newFileSystem(uri, Map.of())) {
            return in(jar.getPath(FOLDER));
        }
    }

    private static List<Sample> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.toString().endsWith(".study.json")
                            && !file.toString().endsWith(".plan.json"))
                    .map(Samples::read)
                    .sorted(Comparator.comparing(sample -> sample.scenario().name()))
                    .toList();
        }
    }

    private static Sample read(Path file) {
        Scenario scenario = ScenarioJson.readDraft(file);
        return new Sample(file.getFileName().toString(), scenario.withTopology(scenario.topology()));
    }
}
