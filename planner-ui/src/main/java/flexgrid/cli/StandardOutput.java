package flexgrid.cli;

import flexgrid.io.FileFaults;
import flexgrid.model.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output, which remembers that a write failed. A {@link java.io.PrintWriter} would hide that. */
final class StandardOutput extends OutputStream {
    private final OutputStream out;
    private @Nullable IOException failure;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (failure == null) {
            try {
                out.write(bytes, offset, length);
                out.flush();
            } catch (IOException e) {
                failure = e;
            }
        }
    }

    /** Why some output was lost. A reader that closes its pipe, as {@code head} does, has all that it wants. */
    Optional<InputException> loss() {
        return Optional.ofNullable(failure)
                .filter(e ->
                        !String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe"))
                .map(e -> FileFaults.cannotWrite(Path.of("standard output"), e));
    }
}
