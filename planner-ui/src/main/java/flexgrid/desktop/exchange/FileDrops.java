package flexgrid.desktop.exchange;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;

/** Takes the files that are dropped on a part of a window. */
public final class FileDrops {
    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("drop-target");

    private FileDrops() {}

    /** A node inside another takes the files first. */
    public static void accept(Node node, Consumer<List<Path>> take) {
        node.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                node.pseudoClassStateChanged(TARGET, true);
                event.consume();
            }
        });
        node.setOnDragExited(event -> node.pseudoClassStateChanged(TARGET, false));
        node.setOnDragDropped(event -> {
            List<Path> files = in(event.getDragboard());
            event.setDropCompleted(!files.isEmpty());
            event.consume();
            if (!files.isEmpty()) {
                // A dialog inside the drop would hold up the program that the files came from.
                Platform.runLater(() -> take.accept(files));
            }
        });
    }

    static List<Path> in(Clipboard board) {
        return board.hasFiles() ? board.getFiles().stream().map(File::toPath).toList() : List.of();
    }
}
