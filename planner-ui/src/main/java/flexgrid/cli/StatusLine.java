package flexgrid.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A line of progress on standard error. A terminal has it rewritten in place; a log gets a new line each second. */
final class StatusLine implements AutoCloseable {
    private final PrintWriter err;
    private final boolean inPlace = errorIsTerminal();
    private boolean shown;
    private long dueNanos = System.nanoTime();
    private int width;

    /** If {@code wanted} is null, the line is shown on a terminal only. */
    StatusLine(PrintWriter err, @Nullable Boolean wanted) {
        this.err = err;
        shown = wanted == null ? inPlace : wanted;
    }

    synchronized void show(String text) {
        long now = System.nanoTime();
        if (!shown || now - dueNanos < 0) {
            return;
        }
        dueNanos = now + TimeUnit.MILLISECONDS.toNanos(inPlace ? 100 : 1000);
        if (inPlace) {
            width = Math.max(width, text.length());
            err.print("\r" + text + " ".repeat(width - text.length()));
            err.flush();
        } else {
            err.println(text);
        }
    }

    @Override
    public synchronized void close() {
        shown = false;
        if (width > 0) {
            // Two more columns hold the "^C" that the terminal may have echoed.
            err.print("\r" + " ".repeat(width + 2) + "\r");
            err.flush();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private static boolean hasConsole() {
        return System.console() != null;
    }

    /** Java's console stands for standard input and output, so Linux is asked about standard error itself. */
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return hasConsole();
        }
    }
}
