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
import java.util.stream.Stream;

/** The sample scenarios that are packed with the application. Every method reads files, so is for a background thread. */
public final class Samples {
    private static final String FOLDER = "/flexgrid/samples/scenarios";

    private static final String SPECTRUM = "germany-17.json";
    private static final List<String> NETWORK_TABLES =
            List.of("sites.csv", "links.csv", "spans.csv", "modes.csv", "live.csv");

    /** A sample, by the name of its file. */
    public record Sample(String fileName, Scenario scenario) {}

    private interface Reading<T> {
        T in(Path folder) throws IOException;
    }

    private Samples() {}

    /** The samples with their topologies inline, in the order of their names. */
    public static List<Sample> all() throws IOException, URISyntaxException {
        return packed(Samples::in);
    }

    /** A mesh that needs nothing but a spectrum plan. */
    public static Scenario spectrum() throws IOException, URISyntaxException {
        return packed(folder -> read(folder.resolve(SPECTRUM)).scenario());
    }

    /** The tables of the operator's network, by the names of their files. */
    public static Map<String, byte[]> operatorTables() throws IOException, URISyntaxException {
        return packed(folder -> tables(folder, "demands.csv", "orders.csv", "forecast.csv"));
    }

    private static synchronized <T> T packed(Reading<T> reading) throws IOException, URISyntaxException {
        URI uri = Objects.requireNonNull(Samples.class.getResource(FOLDER + "/" + SPECTRUM), "The samples are missing.")
                .toURI();
        if (!"jar".equals(uri.getScheme())) {
            return reading.in(Path.of(uri).getParent());
        }
        try (FileSystem jar = FileSystems.newFileSystem(uri, Map.of())) {
            return reading.in(jar.getPath(FOLDER));
        }
    }

    private static Map<String, byte[]> tables(Path folder, String... traffic) throws IOException {
        Map<String, byte[]> tables = new LinkedHashMap<>();
        for (String name :
                Stream.concat(NETWORK_TABLES.stream(), Stream.of(traffic)).toList()) {
            tables.put(name, Files.readAllBytes(folder.resolve("operator").resolve(name)));
        }
        return tables;
    }

    /** The operator's network with its demands, as its tables are imported. */
    private static Sample operator(Path folder) throws IOException {
        List<ImportFile> files = tables(folder, "demands.csv").entrySet().stream()
                .map(table -> ImportFile.read(Path.of(table.getKey()), table.getValue(), Map.of(), null))
                .toList();
        return new Sample(
                "operator.json",
                Importer.join(files, null, null)
                        .scenario()
                        .withName("France, an operator's network")
                        .withDescription(
                                "New services with protection classes, over live channels, measured spans and sites with limited power. The network and its prices are invented."));
    }

    private static List<Sample> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Stream<Sample> saved = files.filter(
                            file -> file.getFileName().toString().matches(".*(?<!\\.study|\\.plan)\\.json"))
                    .map(Samples::read);
            return Stream.concat(saved, Stream.of(operator(folder)))
                    .sorted(Comparator.comparing(sample -> sample.scenario().name()))
                    .toList();
        }
    }

    private static Sample read(Path file) {
        Scenario scenario = ScenarioJson.readDraft(file);
        return new Sample(file.getFileName().toString(), scenario.withTopology(scenario.topology()));
    }
}
