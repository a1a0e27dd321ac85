package flexgrid.bench;

import flexgrid.desktop.MainWindow;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.service.FxDialogs;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.spectrum.SpectrumPane;
import flexgrid.edit.TrafficGenerator;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Algorithm;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;

/**
 * The desktop's speed: the time to a window, the time of a frame with 10,000 lightpaths, and the longest that any action
 * holds the UI thread. It measures in a fresh process: on the display if there is one, else on a headless screen with
 * software rendering.
 */
public final class DesktopBenchmark {
    private static final int SIDE = 10;
    private static final int LIGHTPATHS = 10_000;
    private static final int FRAMES = 40;

    private final Session session = new Session();
    private final AtomicLong longestWaitNanos = new AtomicLong();
    private final AtomicLong mostCpuNanos = new AtomicLong();
    private Stage stage;
    private MainWindow window;

    private DesktopBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (args.length > 0) {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
                failure.printStackTrace();
                Runtime.getRuntime().halt(1);
            });
            new DesktopBenchmark().measure(Path.of(args[0]));
            Runtime.getRuntime().halt(0);
        }
        Path folder = Files.createTempDirectory("flexgrid-benchmark");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        if (System.getProperty("os.name").startsWith("Linux") && System.getenv("DISPLAY") == null) {
            command.addAll(List.of(
                    "-Dglass.platform=Monocle",
                    "-Dmonocle.platform=Headless",
                    "-Dprism.order=sw",
                    "-Dheadless.geometry=1920x1080-32"));
        }
        command.addAll(List.of(DesktopBenchmark.class.getName(), folder.toString()));
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
        if (status != 0) {
            throw new IllegalStateException("The measuring process ended with status " + status);
        }
    }

    private void measure(Path folder) throws Exception {
        java.util.logging.Logger log = java.util.logging.Logger.getLogger("javafx");
        log.setLevel(java.util.logging.Level.SEVERE);
        Platform.startup(() -> {
            stage = new Stage();
            Settings settings = new Settings(folder);
            window = new MainWindow(
                    stage,
                    new Context(session, new FxDialogs(stage, settings), Background.threads(), settings),
                    DesktopBenchmark::firstFit);
            window.show(List.of());
        });
        onUi(() -> stage.getScene().snapshot(null));
        System.out.println("| Measure | ms | Of which CPU on the UI thread | Target |\n|---|---|---|---|");
        row(
                "From the start of Java to a drawn window",
                System.currentTimeMillis()
                        - ManagementFactory.getRuntimeMXBean().getStartTime(),
                onUi(DesktopBenchmark::cpuNanos) / 1e6,
                "3,000");
        watchUiThread();
        action(
                "the start page, while the workbench is built",
                () -> {},
                () -> stage.getScene().lookup("#tab-inspector") != null);
        Path file = folder.resolve("mesh.json");
        ScenarioJson.write(mesh(), file);
        action("(idle)", () -> {});
        action(
                "open and plan " + LIGHTPATHS + " requests",
                () -> window.shell().open(List.of(file)),
                () -> session.currentPlan().isPresent() && stage.getScene().lookup("#tab-inspector") != null);

        actions();
        frames();
    }

    /** The same plan on any machine, however slow. */
    private static Plan firstFit(Scenario scenario, Options options, Progress progress) {
        return flexgrid.Planner.plan(
                scenario, Options.DEFAULT.withAlgorithm(Algorithm.FIRST_FIT).withIterations(0), progress);
    }

    /** A grid of 100 nodes, with enough slots to serve every request. */
    private static Scenario mesh() {
        List<Node> nodes = IntStream.range(0, SIDE * SIDE)
                .mapToObj(i -> Node.at("N" + i, 40 + i / SIDE, i % SIDE))
                .toList();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < SIDE * SIDE; i++) {
            if (i % SIDE < SIDE - 1) {
                links.add(Link.of("h" + i, "N" + i, "N" + (i + 1), 80 + i % 7));
            }
            if (i + SIDE < SIDE * SIDE) {
                links.add(Link.of("v" + i, "N" + i, "N" + (i + SIDE), 80 + i % 11));
            }
        }
        Scenario network = Scenario.of(Grid.of(16_384), Topology.of(nodes, links), List.of());
        return network.withRequests(
                new TrafficGenerator(LIGHTPATHS, 1, TrafficGenerator.Unit.SLOTS, List.of(2, 3, 4), 1, 1, 5)
                        .requestsFor(network));
    }

    private void actions() throws Exception {
        Field<Request> profit = Listings.REQUESTS.field("Profit").orElseThrow();
        TableView<?> table = onUi(() -> (TableView<?>) stage.getScene().lookup("#requests"));
        action("select a request", () -> session.select(Selection.of(Selection.Kind.REQUEST, "r5000")));
        action("edit it", () -> Listings.REQUESTS.set(session, Set.of("r5000"), profit, "9"));
        action("undo", session::undo);
        action("sort the table", () -> sortByFirstColumn(table));
        action("select every row", () -> table.getSelectionModel().selectAll());
        action(
                "edit every row",
                () -> Listings.REQUESTS.set(session, session.selection().keys(), profit, "7"));
        action("filter the table", () -> ((TextField) stage.getScene().lookup("#filter")).setText("n1"));
        action(
                "show the lightpaths table",
                () -> ((ToggleButton) stage.getScene().lookup("#tab-lightpaths")).fire());
        action(
                "undo, and save",
                () -> {
                    session.undo();
                    window.shell().documents().save();
                },
                () -> session.message().get().startsWith("Saved"));
        onUi(() -> {
            session.select(Selection.NONE);
            return null;
        });
    }

    private static <T> void sortByFirstColumn(TableView<T> table) {
        table.getColumns().get(0).setSortType(TableColumn.SortType.DESCENDING);
        table.getSortOrder().add(table.getColumns().get(0));
    }

    /** A snapshot waits for the renderer and reads its pixels back, so it takes longer than a frame on screen. */
    private void frames() throws Exception {
        SpectrumPane pane = onUi(() -> (SpectrumPane) stage.getScene().lookup("#spectrum"));
        WritableImage image = new WritableImage((int) pane.getWidth(), (int) pane.getHeight());
        for (double zoom : new double[] {1, 4, 16, 64}) {
            double[] drawn = new double[FRAMES];
            double[] rendered = new double[FRAMES];
            double[] cpu = new double[FRAMES];
            for (int i = -FRAMES / 2; i < FRAMES; i++) {
                int frame = i;
                onUi(() -> {
                    long cpuAtStart = cpuNanos();
                    long start = System.nanoTime();
                    pane.fit();
                    double factor = zoom * (1 + 0.001 * Math.abs(frame));
                    pane.setViewport(pane.viewport()
                            .zoomed(factor, Math.min(12, factor), 250, 150)
                            .panned(frame, 0));
                    pane.layout();
                    drawn[Math.max(0, frame)] = (System.nanoTime() - start) / 1e6;
                    cpu[Math.max(0, frame)] = (cpuNanos() - cpuAtStart) / 1e6;
                    pane.snapshot(null, image);
                    rendered[Math.max(0, frame)] = (System.nanoTime() - start) / 1e6;
                    return null;
                });
            }
            String name = String.format(
                    Locale.ROOT,
                    "Median frame of %,d lightpaths, %.0f x %.0f, zoom %.0f",
                    session.snapshot().lightpaths().size(),
                    image.getWidth(),
                    image.getHeight(),
                    zoom);
            row(name + ": drawn", median(drawn), median(cpu), "16");
            row(name + ": drawn and rendered", median(rendered), median(cpu), "16");
        }
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Asks the UI thread for a turn every two milliseconds, and keeps the longest wait. */
    private void watchUiThread() throws Exception {
        AtomicLong cpuAtLastTurn = new AtomicLong(onUi(DesktopBenchmark::cpuNanos));
        Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(
                        () -> {
                            long asked = System.nanoTime();
                            long cpu = CompletableFuture.supplyAsync(DesktopBenchmark::cpuNanos, Platform::runLater)
                                    .join();
                            mostCpuNanos.accumulateAndGet(cpu - cpuAtLastTurn.getAndSet(cpu), Math::max);
                            longestWaitNanos.accumulateAndGet(System.nanoTime() - asked, Math::max);
                        },
                        0,
                        2,
                        TimeUnit.MILLISECONDS);
    }

    private void action(String name, Runnable action) throws Exception {
        action(name, action, () -> true);
    }

    private void action(String name, Runnable action, Callable<Boolean> finished) throws Exception {
        longestWaitNanos.set(0);
        mostCpuNanos.set(0);
        onUi(Executors.callable(action));
        while (!onUi(finished)) {
            Thread.sleep(50);
        }
        Thread.sleep(1200);
        onUi(() -> null);
        row("Longest hold on the UI thread: " + name, longestWaitNanos.get() / 1e6, mostCpuNanos.get() / 1e6, "100");
    }

    private static <T> T onUi(Callable<T> work) throws Exception {
        java.util.concurrent.FutureTask<T> task = new java.util.concurrent.FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }

    private static void row(String name, double millis, double cpuMillis, String target) {
        System.out.printf(Locale.ROOT, "| %s | %,.1f | %,.1f | %s |%n", name, millis, cpuMillis, target);
    }
}
