package flexgrid.bench;

import static flexgrid.bench.Tour.await;
import static flexgrid.bench.Tour.print;
import static flexgrid.bench.UiWatch.onUi;

import flexgrid.cli.Main;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.stage.Window;

/** Starts the application as its launcher does, works through its controls, and prints a line for each measure. */
public final class DesktopTour {
    static final String FROM_START_PAGE = "start-page";
    static final String FROM_FILE = "file";
    static final String PLAN_SERVICES = "plan-services";
    static final String SERVICES = "services";

    /** By then the samples are listed, and the workbench is built behind the page. */
    private static final long START_PAGE_NANOS = 2_000_000_000;

    private DesktopTour() {}

    public static void main(String[] args) throws Exception {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        boolean fromFile = args[0].equals(FROM_FILE);
        String[] arguments =
                fromFile ? new String[] {Path.of(args[1], RequestsTour.SCENARIO).toString()} : new String[0];
        new Thread(() -> Main.main(arguments)).start();
        awaitWindow();
        long shown = System.nanoTime();
        if (fromFile) {
            new RequestsTour().step("start on a file, and plan it", () -> {}, Tour::planned);
        } else {
            Tour tour = switch (args[0]) {
                case PLAN_SERVICES, SERVICES -> new ServicesTour(args[0].equals(SERVICES));
                default -> new RequestsTour();
            };
            tour.step("show the start page", () -> {}, () -> System.nanoTime() - shown > START_PAGE_NANOS);
            tour.run();
        }
        Runtime.getRuntime().halt(0);
    }

    /** Waits until the screen shows the window. */
    private static void awaitWindow() throws Exception {
        while (Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals(UiWatch.THREAD))) {
            Thread.sleep(100);
        }
        await(() -> !Window.getWindows().isEmpty());
        Color expected = onUi(
                () -> scene().snapshot(new WritableImage(1, 1)).getPixelReader().getColor(0, 0));
        await(() -> {
            Point2D corner = scene().getRoot().localToScreen(0, 0);
            return new Robot().getPixelColor(corner).equals(expected);
        });
        long now = System.currentTimeMillis();
        print(
                "From the start of Java to a drawn window",
                now - ManagementFactory.getRuntimeMXBean().getStartTime());
    }

    private static Scene scene() {
        return Window.getWindows().get(0).getScene();
    }
}
