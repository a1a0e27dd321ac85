package flexgrid.io;

import flexgrid.model.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Puts the system's failures to read or write in the user's terms. */
public final class FileFaults {
    private FileFaults() {}

    public static InputException cannotRead(Path file, IOException failure) {
        return new InputException(
                file.toString(),
                failure instanceof NoSuchFileException
                        ? "No such file. Check the name and the folder."
                        : "Cannot be read: " + cause(failure) + ".");
    }

    public static InputException cannotWrite(Path file, IOException failure) {
        return cannotWrite(file, cause(failure));
    }

    static InputException cannotWrite(Path file, String cause) {
        return new InputException(
                file.toString(), "Cannot be written: " + cause + ". Correct that, or choose another file.");
    }

    private static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "its folder takes no new files";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the system gave no reason");
    }
}
