package flexgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.spectrum.SpectrumPane;
import flexgrid.desktop.widget.Frames;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, with its real threads, on a headless screen, and the ways to work it. */
abstract class WindowFixture {
    final FxRobot robot = new FxRobot();
    final ScriptedDialogs dialogs = new ScriptedDialogs();

    @TempDir
    Path folder;

    Session session;
    Stage stage;
    MainWindow window;

    void start(PlanningViewModel.Engine engine, Path settings, Path... files) throws Exception {
        FxToolkit.registerPrimaryStage();
        session = new Session();
        // The headless screen overflows its buffer if any window, even a tooltip's shadow, crosses its edge.
        Settings inset = new Settings(settings);
        Map.of("x", "100", "y", "100", "width", "1366", "height", "768")
                .forEach((name, value) -> inset.put("window." + name, value));
        robot.interact(() -> {
            stage = new Stage();
            window = new MainWindow(stage, new Context(session, dialogs, Background.threads(), inset), engine);
            window.show(List.of(files));
            stage.requestFocus();
        });
    }

    @AfterEach
    void quit() throws Exception {
        dialogs.answers.add("Don't save");
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(stage.isShowing()).isFalse();
        FxToolkit.cleanupStages();
    }

    <T> T read(Callable<T> value) throws Exception {
        return WaitForAsyncUtils.asyncFx(value).get();
    }

    void await(Callable<Boolean> condition) throws Exception {
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> read(condition));
        settle();
    }

    String text(String query) {
        return ((Labeled) stage.getScene().lookup(query)).getText();
    }

    SpectrumPane spectrum() {
        return (SpectrumPane) stage.getScene().lookup("#spectrum");
    }

    /** Waits until the controls that are built over several frames are there. */
    void settle() throws Exception {
        CompletableFuture<Void> built = new CompletableFuture<>();
        robot.interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            Frames.last(() -> built.complete(null));
        });
        built.get(60, TimeUnit.SECONDS);
    }

    Point2D onScreen(String query, double x, double y) throws Exception {
        WaitForAsyncUtils.waitFor(
                60, TimeUnit.SECONDS, () -> read(() -> stage.getScene().lookup(query) != null));
        settle();
        return read(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            return stage.getScene().lookup(query).localToScreen(x, y);
        });
    }

    void click(String query, double x, double y) throws Exception {

        robot.clickOn(onScreen(query, x, y), org.testfx.robot.Motion.DIRECT);
    }

    void click(String query) throws Exception {
        click(query, 10, 10);
    }

    Path saved(Scenario scenario) {
        Path file = folder.resolve("line.json");
        ScenarioJson.write(scenario, file);
        return file;
    }
}
