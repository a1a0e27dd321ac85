package flexgrid.cli;

import flexgrid.desktop.Desktop;
import flexgrid.model.InputException;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** Opens the desktop application, or says why it cannot. No other class here loads JavaFX. */
final class Window {
    /** Held here because a logger that nothing holds forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Window() {}

    /** Whether the arguments can mean nothing else. Setting up the commands would delay the window by a quarter second. */
    static boolean isAllThatIsAsked(String[] args) {
        return args.length == 0
                || (args.length == 1
                        && args[0].endsWith(".json")
                        && !args[0].startsWith("-")
                        && new File(args[0]).isFile());
    }

    /** Opens the window on such arguments, and returns the exit status. */
    static int run(String[] args, PrintWriter err) {
        try {
            open(args.length == 0 ? null : Path.of(args[0]));
            return ExitStatus.DONE;
        } catch (RuntimeException failure) {
            return Failures.report(failure, err);
        }
    }

    static void open(@Nullable Path scenario) {
        if (System.getProperty("os.name").startsWith("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
            throw noWindow("There is no display", scenario);
        }
        // JavaFX warns when it is loaded from a single jar, where it works just the same.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            Desktop.launch(scenario);
        } catch (UnsupportedOperationException e) {
            // This is how JavaFX says that the display does not answer, or that GTK is missing.
            throw noWindow("There is no usable display (" + e.getMessage() + ")", scenario);
        }
    }

    /** Shows a message where there is no console. It uses Swing, since the failure may be that JavaFX does not start. */
    static void showFailure(String message) {
        System.setProperty("java.awt.headless", "false");
        JTextArea text = new JTextArea(message, 8, 70);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JOptionPane.showMessageDialog(null, new JScrollPane(text), "Flexgrid Planner", JOptionPane.ERROR_MESSAGE);
    }

    private static InputException noWindow(String cause, @Nullable Path scenario) {
        return new InputException(
                "",
                cause + ", so the window cannot open. To plan without one, run:\n  flexgrid plan "
                        + (scenario == null ? "SCENARIO" : scenario) + " -o plan.json -o plan.svg");
    }
}
