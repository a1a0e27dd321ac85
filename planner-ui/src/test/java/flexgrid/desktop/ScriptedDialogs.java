package flexgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.service.Dialogs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import javafx.scene.control.Dialog;

/** Dialogs that give the answers they were handed, and keep what they were asked. */
public final class ScriptedDialogs implements Dialogs {
    public final List<String> shown = new java.util.concurrent.CopyOnWriteArrayList<>();
    /** Choices, texts and file names in the order they will be asked for. With none left, the user cancels. */
    public final Queue<String> answers = new java.util.concurrent.ConcurrentLinkedQueue<>();

    @Override
    public void error(String headline, String cause) {
        shown.add(headline + ": " + cause);
    }

    @Override
    public void inform(String headline, String text) {
        shown.add(headline + ": " + text);
    }

    @Override
    public Optional<String> choose(String headline, String text, String... choices) {
        shown.add(headline);
        Optional<String> answer = Optional.ofNullable(answers.poll());
        answer.ifPresent(choice -> assertThat(choices).contains(choice));
        return answer;
    }

    @Override
    public Optional<String> askText(String headline, String label, String value) {
        shown.add(label);
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> fileToOpen(String title, List<FileType> types) {
        return Optional.ofNullable(answers.poll()).map(Path::of);
    }

    @Override
    public List<Path> filesToOpen(String title, List<FileType> types) {
        return fileToOpen(title, types).stream().toList();
    }

    @Override
    public Optional<Path> fileToSave(String title, String suggestedName, List<FileType> types) {
        return fileToOpen(title, types);
    }

    @Override
    public Optional<Path> folder(String title) {
        return fileToOpen(title, List.of());
    }

    @Override
    public <R> Optional<R> show(Dialog<R> dialog) {
        return dialog.showAndWait();
    }
}
