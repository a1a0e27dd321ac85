package flexgrid.bench;

import flexgrid.desktop.service.Settings;
import flexgrid.io.json.ScenarioJson;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The desktop's speed with 10,000 lightpaths, and with 10,000 services: the time to a window, the time of a frame, and the longest that each action
 * holds the UI thread. Each run is a {@link DesktopTour} of the packaged application in a fresh process, on the display.
 * {@code -Druns=N} sets their number, and other JVM options are passed on.
 */
public final class DesktopBenchmark {

    /** Those of one list share a folder. */
    private static final List<List<String>> TOURS = List.of(
            List.of(DesktopTour.FROM_START_PAGE),
            List.of(DesktopTour.FROM_FILE),
            List.of(DesktopTour.PLAN_SERVICES, DesktopTour.SERVICES));

    private DesktopBenchmark() {}

    public static void main(String[] args) throws Exception {
        Map<String, List<Double>> millis = new LinkedHashMap<>();
        for (int run = 0; run < Integer.getInteger("runs", 5); run++) {
            for (List<String> tours : TOURS) {
                Path folder = Files.createTempDirectory("flexgrid-benchmark");
                try {
                    prepare(folder);
                    for (String tour : tours) {
                        measure(tour, folder, millis);
                    }
                } finally {
                    try (Stream<Path> files = Files.walk(folder)) {
                        files.sorted(Comparator.reverseOrder())
                                .map(Path::toFile)
                                .forEach(File::delete);
                    }
                }
            }
        }
        System.out.println("| Measure | Median of the runs, ms | Worst, ms |\n|---|---|---|");
        millis.forEach((name, runs) -> {
            runs.sort(null);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,.1f | %,.1f |%n",
                    name,
                    runs.get(runs.size() / 2),
                    runs.get(runs.size() - 1));
        });
    }

    /** The tour opens its files from the list of recent ones, since it cannot work the system's file chooser. */
    static void prepare(Path folder) throws IOException {
        ScenarioJson.write(LargeScenarios.requests(), folder.resolve(RequestsTour.SCENARIO));
        ScenarioJson.write(LargeScenarios.services(), folder.resolve(ServicesTour.SCENARIO));
        Files.write(
                folder.resolve(RequestsTour.TABLE),
                Stream.concat(
                                Stream.of("From,To,Slots,Profit"),
                                IntStream.range(0, 1000).mapToObj(i -> "N" + i % 50 + ",N" + (50 + i % 47) + ",3,2"))
                        .toList());
        Settings settings = new Settings(folder);
        settings.put("recent.0", folder.resolve(RequestsTour.SCENARIO).toString());
        settings.put("recent.1", folder.resolve(RequestsTour.TABLE).toString());
        settings.put("recent.2", folder.resolve(ServicesTour.SCENARIO).toString());
        settings.store();
    }

    private static void measure(String tour, Path folder, Map<String, List<Double>> millis) throws Exception {
        Path root = Path.of(System.getProperty("flexgrid.root"));
        Path jar = root.resolve("planner-ui/target/flexgrid-planner.jar");
        Path tourClasses = Path.of(DesktopTour.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + root.resolve("bin/java.options"));

        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-cp", jar + File.pathSeparator + tourClasses, DesktopTour.class.getName(), tour, folder.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("FLEXGRID_SETTINGS", folder.toString());
        Process process = builder.start();
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            lines.lines()
                    .map(line -> line.split("\t", -1))
                    .filter(cells -> cells.length == 2)
                    .forEach(cells -> millis.computeIfAbsent(cells[0], name -> new ArrayList<>())
                            .add(Double.valueOf(cells[1])));
        }
        if (process.waitFor() != 0) {
            throw new IllegalStateException("The tour ended with status " + process.exitValue());
        }
    }
}
