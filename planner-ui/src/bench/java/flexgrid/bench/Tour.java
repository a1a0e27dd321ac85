package flexgrid.bench;

import static flexgrid.bench.Controls.get;
import static flexgrid.bench.Controls.shows;
import static flexgrid.bench.Controls.table;
import static flexgrid.bench.UiWatch.onUi;

import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** Takes the window through some actions, and prints how long each holds the UI thread. */
abstract class Tour {
    private static final long SETTLING_MILLIS = 900;
    private static final long PATIENCE_MILLIS = 300_000;

    private final UiWatch watch = new UiWatch();

    /** From the start page on. */
    abstract void run() throws Exception;

    /** There are lightpaths, and the button to plan is back. */
    static boolean planned() {
        return shows("plan") && shows("tab-lightpaths") && !shows("stop");
    }

    /** Whether no background task is at work. */
    private static boolean idle() {
        return Thread.getAllStackTraces().entrySet().stream()
                .noneMatch(thread -> thread.getKey().getState() == Thread.State.RUNNABLE
                        && !thread.getKey().getName().equals(UiWatch.THREAD)
                        && Stream.of(thread.getValue())
                                .anyMatch(frame -> frame.getClassName().startsWith("flexgrid.desktop.service.")));
    }

    static void choose(String table, int row) {
        table(table).getSelectionModel().clearAndSelect(row);
    }

    static <T> void sortByFirstColumn(TableView<T> table) {
        table.getColumns().get(0).setSortType(TableColumn.SortType.DESCENDING);
        table.getSortOrder().add(table.getColumns().get(0));
    }

    static boolean says(String start) {
        return get(Label.class, "status").getText().startsWith(start);
    }

    void step(String name, Runnable action) throws Exception {
        step(name, action, () -> true);
    }

    /** The action is not waited for, since one that opens a dialog returns only when that is closed. */
    void step(String name, Runnable action, Callable<Boolean> finished) throws Exception {
        watch.takeLongestMillis();
        watch.takeBusiestMillis();
        Platform.runLater(() -> {
            try {
                action.run();
            } catch (RuntimeException failure) {
                failure.printStackTrace();
                Runtime.getRuntime().halt(1);
            }
        });
        await(finished);
        Thread.sleep(50);
        patiently(() -> idle() || onUi(() -> shows("stop")));
        Thread.sleep(SETTLING_MILLIS);
        onUi(() -> null);
        print("Longest hold: " + name, watch.takeLongestMillis());
        print("Processor time in a hold: " + name, watch.takeBusiestMillis());
    }

    static void await(Callable<Boolean> condition) throws Exception {
        patiently(() -> onUi(condition));
    }

    private static void patiently(Callable<Boolean> condition) throws Exception {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!condition.call()) {
            if (System.currentTimeMillis() > end) {
                throw new IllegalStateException("The application did not get there");
            }
            Thread.sleep(50);
        }
    }

    static void print(String name, double millis) {
        System.out.println(name + "\t" + millis);
    }
}
