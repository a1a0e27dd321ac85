package flexgrid.cli;

import flexgrid.model.InputException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens the desktop application, or says why it cannot. No other class here loads JavaFX. */
final class Window {
    private Window() {}

    static void open(@Nullable Path scenario) {
        throw new InputException("", "There is no display. Use flexgrid plan " + scenario);
    }
}
