package flexgrid.desktop;

import java.nio.file.Path;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Starts the desktop application. */
public final class Desktop {
    private Desktop() {}

    /** Opens the window, on a scenario or else on the start page, and returns when it is closed. */
    public static void launch(@Nullable Path file) {
        // JavaFX before 23 can lose track of what has changed, and leave part of a window as it was (JDK-8322619).
        // So each frame is drawn whole.
        System.getProperties().putIfAbsent("prism.dirtyopts", "false");
        Application.launch(
                DesktopApplication.class,
                file == null
                        ? new String[0]
                        : new String[] {file.toAbsolutePath().toString()});
    }
}
