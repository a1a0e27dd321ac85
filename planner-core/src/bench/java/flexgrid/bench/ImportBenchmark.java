package flexgrid.bench;

import flexgrid.io.exchange.Importer;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.table.CsvWriter;
import flexgrid.io.table.Table;
import flexgrid.io.table.XlsxWriter;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times the import of tables of requests, from the file to a checked scenario. The first row is in a cold JVM. */
public final class ImportBenchmark {
    private static final int NODES = 100;

    private ImportBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("flexgrid-import");
        try {
            Path links = folder.resolve("links.csv");
            write(
                    new Table(
                            "Links",
                            List.of("from", "to", "km"),
                            IntStream.range(0, NODES)
                                    .mapToObj(i -> Table.row(site(i), site(i + 1), 80.5))
                                    .toList()),
                    links);
            System.out.println("| Table | Rows | Import, s | Scenario written, s |\n|---|---|---|---|");
            time("CSV, first run", 100_000, links, folder.resolve("requests.csv"));
            time("CSV", 100_000, links, folder.resolve("requests.csv"));
            time("CSV", 1_000_000, links, folder.resolve("requests.csv"));
            time("XLSX", 100_000, links, folder.resolve("requests.xlsx"));
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static void time(String name, int rows, Path links, Path file) throws IOException {
        write(requests(rows), file);
        System.gc();
        long start = System.nanoTime();
        Scenario scenario = Importer.read(List.of(links, file)).scenario();
        long read = System.nanoTime();
        ScenarioJson.write(scenario, file.resolveSibling("scenario.json"));
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.2f | %.2f |%n",
                name,
                scenario.requests().size(),
                (read - start) / 1e9,
                (System.nanoTime() - read) / 1e9);
    }

    private static Table requests(int count) {
        Random random = new Random(1);
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = random.nextInt(NODES);
            int least = 1 + random.nextInt(4);
            rows.add(Table.row(
                    "order " + i,
                    site(from),
                    site(from + 1 + random.nextInt(NODES - 1)),
                    least,
                    least + random.nextInt(8),
                    (1 + random.nextInt(999)) / 100.0,
                    i % 50 == 0));
        }
        return new Table(
                "Requests",
                List.of("ID", "A-end", "Z-end", "Min slots", "Max slots", "Profit per slot", "Required"),
                rows);
    }

    private static void write(Table table, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            if (file.toString().endsWith(".csv")) {
                CsvWriter.write(table, out);
            } else {
                XlsxWriter.write(List.of(table), out);
            }
        }
    }

    private static String site(int number) {
        return "Site " + number % NODES;
    }
}
