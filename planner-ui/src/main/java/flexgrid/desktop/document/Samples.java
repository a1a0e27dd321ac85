package flexgrid.desktop.document;

import flexgrid.io.exchange.ImportFile;
import flexgrid.io.exchange.Importer;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The sample scenarios that are packed with the application. Every method reads files, so is for a background thread. */
public final class Samples {
    private static final String FOLDER = "/flexgrid/samples/scenarios";

    private static final String SPECTRUM = "germany-17.json";
    private static final List<String> NETWORK_TABLES =
            List.of("sites.csv", "links.csv", "spans.csv", "modes.csv", "live.csv");

    /** A sample, by the name of its file. Its scenario may take a while to read. */
    public record Sample(String fileName, String name, String description, Callable<Scenario> scenario) {}

    private static final Sample OPERATOR = new Sample(
            "operator.json",
            "France, an operator's network",
            "New services with protection classes, over live channels, measured spans and sites with limited power."
                    + " The network and its prices are invented.",
            Samples::operator);

    private interface Reading<T> {
        T in(Path folder) throws IOException;
    }

    private Samples() {}

    /** The samples with their topologies inline, in the order of their names. */
    public static List<Sample> all() throws IOException, URISyntaxException {
        return packed(folder -> {
            try (Stream<Path> files = Files.list(folder)) {
                Stream<Sample> saved = files.filter(file -> file.toString().matches(".*(?<!\\.study|\\.plan)\\.json"))
                        .map(Samples::saved);
                return Stream.concat(saved, Stream.of(OPERATOR))
                        .sorted(Comparator.comparing(Sample::name))
                        .toList();
            }
        });
    }

    /** A mesh that needs nothing but a spectrum plan. */
    public static Scenario spectrum() throws IOException, URISyntaxException {
        return packed(folder -> read(folder.resolve(SPECTRUM)));
    }

    /** The tables of the operator's network, by the names of their files. */
    public static Map<String, byte[]> operatorTables() throws IOException, URISyntaxException {
        return operatorTablesWith("demands.csv", "orders.csv", "forecast.csv");
    }

    private static Map<String, byte[]> operatorTablesWith(String... traffic) throws IOException, URISyntaxException {
        return packed(folder -> {
            Map<String, byte[]> tables = new LinkedHashMap<>();
            for (String name :
                    Stream.concat(NETWORK_TABLES.stream(), Stream.of(traffic)).toList()) {
                tables.put(name, Files.readAllBytes(folder.resolve("operator").resolve(name)));
            }
            return tables;
        });
    }

    private static Scenario operator() throws IOException, URISyntaxException {
        List<ImportFile> files = operatorTablesWith("demands.csv").entrySet().stream()
                .map(table -> ImportFile.read(Path.of(table.getKey()), table.getValue(), Map.of(), null))
                .toList();
        return Importer.join(files, null, null)
                .scenario()
                .withName(OPERATOR.name)
                .withDescription(OPERATOR.description);
    }

    /** The folder is found by a file in it, since a jar need not list its folders. */
    private static synchronized <T> T packed(Reading<T> reading) throws IOException, URISyntaxException {
        URI uri = Objects.requireNonNull(Samples.class.getResource(FOLDER + "/" + SPECTRUM), FOLDER)
                .toURI();
        if (!"jar".equals(uri.getScheme())) {
            return reading.in(Objects.requireNonNull(Path.of(uri).getParent()));
        }
        try (FileSystem jar = FileSystems.newFileSystem(uri, Map.of())) {
            return reading.in(jar.getPath(FOLDER));
        }
    }

    private static Sample saved(Path file) {
        Scenario scenario = read(file);
        return new Sample(file.getFileName().toString(), scenario.name(), scenario.description(), () -> scenario);
    }

    private static Scenario read(Path file) {
        Scenario scenario = ScenarioJson.readDraft(file);
        return scenario.withTopology(scenario.topology());
    }
}
