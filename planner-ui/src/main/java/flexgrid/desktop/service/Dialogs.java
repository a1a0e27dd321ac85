package flexgrid.desktop.service;

import flexgrid.model.InputException;
import flexgrid.text.LocatedFault;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Dialog;

/** Questions and messages for the user. Each call waits for the answer, on the UI thread. */
public interface Dialogs {

    /** A kind of file in a chooser, such as "Scenarios" and "*.json". */
    record FileType(String name, List<String> patterns) {
        public static FileType of(String name, String... patterns) {
            return new FileType(name, List.of(patterns));
        }
    }

    void error(String headline, String cause);

    void inform(String headline, String text);

    /** Offers choices, of which the first is the default, and Cancel. Returns the one taken. */
    Optional<String> choose(String headline, String text, String... choices);

    Optional<String> askText(String headline, String label, String value);

    Optional<Path> fileToOpen(String title, List<FileType> types);

    List<Path> filesToOpen(String title, List<FileType> types);

    /** The chooser asks before it returns a file that exists. */
    Optional<Path> fileToSave(String title, String suggestedName, List<FileType> types);

    Optional<Path> folder(String title);

    /** Shows a dialog of the caller's own over the main window, in its style. */
    <R> Optional<R> show(Dialog<R> dialog);

    default void error(String headline, Throwable cause) {
        error(headline, causeOf(cause));
    }

    /** A failure in words for the user. */
    static String causeOf(Throwable failure) {
        if (failure instanceof InputException input) {
            return LocatedFault.of(input).stream().map(FaultWords::of).collect(Collectors.joining("\n"));
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Your work is unchanged: save it, and start again with a larger heap.";
        }
        return failure + "\nYour work is unchanged.";
    }
}
