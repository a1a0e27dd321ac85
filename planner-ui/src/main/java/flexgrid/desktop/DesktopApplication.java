package flexgrid.desktop;

import flexgrid.Planner;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.FxDialogs;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.widget.Fonts;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The JavaFX entry: the main window with the real dialogs, threads, settings and planner. */
public final class DesktopApplication extends Application {

    @Override
    public void start(Stage stage) {
        Fonts.install();
        Settings settings = new Settings(Settings.usualFolder());
        Dialogs dialogs = new FxDialogs(stage, settings);
        AtomicBoolean reporting = new AtomicBoolean();
        // A fault in drawing would come back with every frame, so only one is reported at a time.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            if (reporting.compareAndSet(false, true)) {
                Platform.runLater(() -> {
                    dialogs.error("Something went wrong in Flexgrid Planner", failure);
                    reporting.set(false);
                });
            }
        });
        MainWindow window = new MainWindow(
                stage, new Context(new Session(), dialogs, Background.threads(), settings), Planner::plan);
        window.show(getParameters().getRaw().stream().map(Path::of).toList());
    }
}
