package flexgrid.bench;

import static flexgrid.bench.Controls.get;
import static flexgrid.bench.Controls.menu;
import static flexgrid.bench.Controls.press;
import static flexgrid.bench.Controls.shows;
import static flexgrid.bench.Controls.table;
import static flexgrid.bench.Controls.type;
import static flexgrid.bench.UiWatch.onUi;

import flexgrid.chart.ColourBy;
import flexgrid.cli.Main;
import flexgrid.desktop.spectrum.SpectrumPane;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.stage.Window;

/** Starts the application as its launcher does, works through its controls, and prints a line for each measure. */
public final class DesktopTour {
    static final String FROM_START_PAGE = "start-page";
    static final String FROM_FILE = "file";
    static final String SCENARIO = "mesh.json";
    static final String TABLE = "requests.csv";

    private static final long SETTLING_MILLIS = 900;
    /** By then the samples are listed, and the workbench is built behind the page. */
    private static final long START_PAGE_NANOS = 2_000_000_000;

    private static final long PATIENCE_MILLIS = 60_000;

    private final UiWatch watch = new UiWatch();

    private DesktopTour() {}

    public static void main(String[] args) throws Exception {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        boolean fromFile = args[0].equals(FROM_FILE);
        String[] arguments = fromFile ? new String[] {Path.of(args[1], SCENARIO).toString()} : new String[0];
        new Thread(() -> Main.main(arguments)).start();
        awaitWindow();
        long shown = System.nanoTime();
        DesktopTour tour = new DesktopTour();
        if (fromFile) {
            tour.step("start on a file, and plan it", () -> {}, DesktopTour::planned);
        } else {
            tour.step("show the start page", () -> {}, () -> System.nanoTime() - shown > START_PAGE_NANOS);
            tour.step("open a file, and plan it", () -> press(SCENARIO), DesktopTour::planned);
            FrameTimes.measure(DesktopTour::print);
            tour.select();
            tour.edit();
            tour.look();
            tour.study();
            tour.dialogs();
        }
        Runtime.getRuntime().halt(0);
    }

    /** Waits until the screen shows the window. */
    private static void awaitWindow() throws Exception {
        while (Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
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

    private static boolean planned() {
        return shows("plan") && shows("Gain over first fit");
    }

    private void select() throws Exception {
        step("select a request", () -> choose("requests", 5000));
        step("show the lightpaths", () -> press("tab-lightpaths"));
        step("show the blocked requests", () -> press("tab-blocked"));
        step("select a blocked request", () -> choose("blocked", 3));
        step("show the links", () -> press("tab-links"));
        step("select a link", () -> choose("links", 40));
        step("show the nodes", () -> press("tab-nodes"));
        step("select a node", () -> choose("nodes", 40));
        step("show the scenario's settings", () -> press("tab-scenario"));
        step("show the requests again", () -> press("tab-requests"));
    }

    private void edit() throws Exception {
        step("select another request", () -> choose("requests", 700));
        step("pin it", () -> Controls.key(get(SpectrumPane.class, "spectrum"), KeyCode.ENTER));
        step("edit it", () -> type("request-profit", "9"));
        step("plan again, from the plan shown", () -> press("plan"), () -> shows("stop"));
        step("scroll the table while planning", () -> table("requests").scrollTo(9000));
        step("sort it while planning", () -> sortByFirstColumn(table("requests")));
        step("stop", () -> menu("Stop").fire(), DesktopTour::planned);
        step("select every row", () -> menu("Select all rows").fire());
        step("copy them", () -> menu("Copy rows").fire(), () -> says("Copied"));
        step("edit every row", () -> type("request-profit", "7"));
        step("undo", () -> menu("Undo").fire());
        step("delete every row", () -> menu("Delete rows").fire());
        step(
                "paste them back",
                () -> menu("Paste").fire(),
                () -> table("requests").getItems().size() > 0);
        step("undo twice", () -> {
            menu("Undo").fire();
            menu("Undo").fire();
        });
        step("filter the table", () -> type("filter", "n1"));
        step("clear the filter", () -> type("filter", ""));
        step("pin all", () -> press("Pin all"));
        step("undo that", () -> menu("Undo").fire());
        step("save", () -> menu("Save").fire(), () -> says("Saved"));
    }

    @SuppressWarnings("unchecked") // The list of that name holds colourings.
    private void look() throws Exception {
        step("colour by profit", () -> get(ComboBox.class, "Colour by").setValue(ColourBy.PROFIT));
        step("enlarge a panel", () -> menu("Enlarge").fire());
        step("restore it", () -> menu("Enlarge").fire());
        step("switch to the dark theme", () -> ((CheckMenuItem) menu("Dark theme")).setSelected(true));
        step("switch back", () -> ((CheckMenuItem) menu("Dark theme")).setSelected(false));
        step("open a menu", () -> ((Menu) menu("File")).show());
        step("close the menu", () -> ((Menu) menu("File")).hide());
        step("show the advanced options", () -> press("options"));
        step("open the algorithm list", () -> get(ComboBox.class, "algorithm").show());
        step("close the list", () -> get(ComboBox.class, "algorithm").hide());
    }

    private void study() throws Exception {
        step("show the studies", () -> press("tab-studies"));
        step(
                "open a question's form",
                () -> get(MenuButton.class, "Ask").getItems().stream()
                        .filter(item -> item.getText().contains("fibre is cut"))
                        .findFirst()
                        .orElseThrow()
                        .fire());
        step("ask the question", () -> press("OK"));
        step("run the study", () -> press("Run study"), () -> says("Study:"));
        step("compare two cases", () -> press("tab-side by side"));
        step("show a case's details", () -> press("tab-details"));
        step("show the workbench again", () -> press("tab-workbench"));
    }

    private void dialogs() throws Exception {
        step("open the traffic generator", () -> menu("Generate traffic").fire());
        step("generate", () -> press("Generate"));
        step("open the help", () -> menu("Mouse and keys").fire());
        step("close it", () -> press("OK"));
        step("open a table to import", () -> menu(TABLE).fire(), () -> shows("preview"));
        step("cancel the import", () -> press("Cancel"));
    }

    private static void choose(String table, int row) {
        table(table).getSelectionModel().clearAndSelect(row);
    }

    private static <T> void sortByFirstColumn(TableView<T> table) {
        table.getColumns().get(0).setSortType(TableColumn.SortType.DESCENDING);
        table.getSortOrder().add(table.getColumns().get(0));
    }

    private static boolean says(String start) {
        return get(Label.class, "status").getText().startsWith(start);
    }

    private void step(String name, Runnable action) throws Exception {
        step(name, action, () -> true);
    }

    /** The action is not waited for, since one that opens a dialog returns only when that is closed. */
    private void step(String name, Runnable action, Callable<Boolean> finished) throws Exception {
        watch.takeLongestMillis();
        Platform.runLater(() -> {
            try {
                action.run();
            } catch (RuntimeException failure) {
                failure.printStackTrace();
                Runtime.getRuntime().halt(1);
            }
        });
        await(finished);
        Thread.sleep(SETTLING_MILLIS);
        onUi(() -> null);
        print("Longest hold: " + name, watch.takeLongestMillis());
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!onUi(condition)) {
            if (System.currentTimeMillis() > end) {
                throw new IllegalStateException("The application did not get there");
            }
            Thread.sleep(50);
        }
    }

    private static void print(String name, double millis) {
        System.out.println(name + "\t" + millis);
    }
}
