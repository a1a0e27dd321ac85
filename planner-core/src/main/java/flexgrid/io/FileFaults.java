package flexgrid.io;

import flexgrid.model.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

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

    static InputException openElsewhere(Path file, List<Path> kept) {
        return new InputException(
                file.toString(),
                "Not replaced: it is open in another program, such as Excel. " + keptAs(kept)
                        + " To use the old name, close the file there and save again.");
    }

    /** Windows gives the same answer for a file that is in use and for one that is forbidden. */
    static InputException cannotReplace(Path file, IOException failure, List<Path> kept) {
        return new InputException(
                file.toString(),
                "Not replaced: " + cause(failure) + ". It may be open in another program. " + keptAs(kept));
    }

    private static String keptAs(List<Path> kept) {
        return "The new version is saved beside it as "
                + kept.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", "))
                + ".";
    }

    private static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "its folder takes no new files";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        // Windows ends its reasons with a full stop.
        return Objects.requireNonNullElse(reason, "the system gave no reason").replaceFirst("[.\\s]+$", "");
    }
}
