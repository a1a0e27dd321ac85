package flexgrid.desktop.service;

import flexgrid.chart.Palette;
import flexgrid.io.AtomicFiles;
import flexgrid.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** What is remembered from one run to the next: the theme, the layout and the recent files. Losing it loses no work. */
public final class Settings {
    private static final String DARK = "dark";

    private final Path folder;
    private final Properties values = new Properties();
    private final BooleanProperty dark = new SimpleBooleanProperty();

    /** Settings that cannot be read count as none. */
    public Settings(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            values.clear();
        }
        dark.set(Boolean.parseBoolean(values.getProperty(DARK)));
        dark.addListener(changed -> put(DARK, Boolean.toString(dark.get())));
    }

    /** The platform's place for an application's settings, unless the variable FLEXGRID_SETTINGS names another. */
    public static Path usualFolder() {
        String home = System.getProperty("user.home");
        Path base = System.getProperty("os.name").startsWith("Mac")
                ? Path.of(home, "Library", "Application Support")
                : variable("APPDATA").or(() -> variable("XDG_CONFIG_HOME")).orElse(Path.of(home, ".config"));
        return variable("FLEXGRID_SETTINGS").orElse(base.resolve("flexgrid-planner"));
    }

    public Path folder() {
        return folder;
    }

    public BooleanProperty dark() {
        return dark;
    }

    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    public Optional<String> text(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    public double number(String key, double fallback) {
        try {
            return text(key).map(Double::valueOf).filter(Double::isFinite).orElse(fallback);
        } catch (NumberFormatException damaged) {
            return fallback;
        }
    }

    public void put(String key, String value) {
        values.setProperty(key, value);
    }

    /** Writes the settings, from any thread, and says whether it could. */
    public synchronized boolean store() {
        try {
            Files.createDirectories(folder);
            AtomicFiles.write(file(), out -> values.store(out, "Flexgrid Planner"));
            return true;
        } catch (IOException | InputException unwritable) {
            return false;
        }
    }

    private Path file() {
        return folder.resolve("desktop.properties");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
