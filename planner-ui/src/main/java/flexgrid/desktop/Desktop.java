package flexgrid.desktop;

import java.nio.file.Path;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/** Starts the desktop application. */
public final class Desktop {
    private Desktop() {}

    /** Opens the window, on a scenario or else on the start page, and returns when it is closed. */
    public static void launch(@Nullable Path file) {
        Application.launch(
                DesktopApplication.class,
                file == null
                        ? new String[0]
                        : new String[] {file.toAbsolutePath().toString()});
    }
}
