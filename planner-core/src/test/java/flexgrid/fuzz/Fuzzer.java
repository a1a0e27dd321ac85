package flexgrid.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flexgrid.io.json.Fixtures;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.sheets.write.ScenarioTables;
import flexgrid.io.table.CsvWriter;
import flexgrid.io.table.Table;
import flexgrid.io.table.XlsxWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs Jazzer on each reader in turn, from the {@code fuzz} profile. Findings and logs go to target/fuzz.
 *
 * <p>Random bytes seldom make a number that is well formed but absurd, so the corpus starts with each value of each seed
 * replaced by each of some such values.
 */
public final class Fuzzer {
    private static final Path WORK = Path.of("target", "fuzz").toAbsolutePath();
    private static final int LONGEST_INPUT = 32_768;
    private static final int LONGEST_VARIED = 4_096;
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\d.]*(e\\d+)?");
    private static final Pattern TEXT_VALUE = Pattern.compile("(?<=: |=|\\[|label )\"[^\"]*\"");
    private static final List<String> ODD_NUMBERS = List.of(
            "0",
            "-1",
            "-0.0",
            "0.0000001",
            "2147483647",
            "-2147483648",
            "1e19",
            "1e309",
            "1e99999999",
            "1e-99999999",
            "NaN",
            "");
    private static final List<String> ODD_TEXTS = List.of("\"\"", "\"A\"", "null", "[]", "{}", "7");

    private static Reader reader;
    private static Path folder;

    private Fuzzer() {}

    /** Takes a reader's name or "all", and the seconds to spend on each. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<Reader> readers = args[0].equals("all") ? List.of(Reader.values()) : List.of(named(args[0]));
        boolean clean = true;
        for (Reader each : readers) {
            Path work = Files.createDirectories(WORK.resolve(each.id()));
            int status = jazzer(each, work, args[1]).waitFor();
            long findings = Reader.files(work).stream()
                    .filter(file -> file.getFileName().toString().matches("(crash|timeout|oom)-.*"))
                    .count();
            System.out.println(each.id() + ": " + findings + " findings, exit status " + status + "; see " + work);
            clean &= status == 0 && findings == 0;
        }
        System.exit(clean ? 0 : 1);
    }

    /** Jazzer calls this once. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        reader = named(args[0]);
        folder = Reader.furnish(WORK.resolve(reader.id()).resolve("scratch"));
        // Classes are instrumented as they load. On a busy machine, that would time the first input out.
        reader.accepts(new byte[0], folder);
        for (Path input : reader.inputs()) {
            reader.accepts(Files.readAllBytes(input), folder);
        }
    }

    /** Jazzer calls this with each input. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        reader.accepts(bytes, folder);
    }

    private static Reader named(String id) {
        return Reader.valueOf(id.toUpperCase(Locale.ROOT));
    }

    private static Process jazzer(Reader target, Path work, String seconds) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-Dflexgrid.root=" + Fixtures.ROOT,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Fuzzer.class.getName(),
                        "--target_args=" + target.id(),
                        "--instrumentation_includes=flexgrid.**",
                        "--custom_hook_includes=flexgrid.**",
                        "--keep_going=30",
                        "-max_total_time=" + seconds,
                        "-max_len=" + LONGEST_INPUT,
                        "-timeout=25",
                        corpus(target, work).toString())
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(work.resolve("jazzer.log").toFile())
                .start();
    }

    private static Path corpus(Reader target, Path work) throws IOException {
        Path corpus = Files.createDirectories(work.resolve("corpus"));
        List<String> seeds = new ArrayList<>();
        for (Path input : target.inputs()) {
            seeds.add(Files.readString(input, ISO_8859_1));
        }
        List<Table> tables = ScenarioTables.of(Fixtures.scenario());
        if (target == Reader.WORKBOOK) {
            try (OutputStream out = Files.newOutputStream(corpus.resolve("tables"))) {
                XlsxWriter.write(tables, out);
            }
        } else if (target == Reader.TABLE || target == Reader.PASTE) {
            tables.forEach(table ->
                    seeds.add(CsvWriter.toText(table).replace("Västerås", "V").replace("\uFEFF", "")));
        } else if (target == Reader.SCENARIO) {
            seeds.add(ScenarioJson.toText(Fixtures.scenario()));
        }
        List<String> inputs = new ArrayList<>(seeds);
        for (String seed : seeds) {
            if (seed.length() <= LONGEST_VARIED) {
                vary(seed, NUMBER, ODD_NUMBERS, inputs);
                vary(seed, TEXT_VALUE, ODD_TEXTS, inputs);
            }
        }
        for (int i = 0; i < inputs.size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), inputs.get(i), ISO_8859_1);
        }
        return corpus;
    }

    private static void vary(String seed, Pattern value, List<String> replacements, List<String> inputs) {
        for (Matcher found = value.matcher(seed); found.find(); ) {
            for (String replacement : replacements) {
                inputs.add(seed.substring(0, found.start()) + replacement + seed.substring(found.end()));
            }
        }
    }
}
