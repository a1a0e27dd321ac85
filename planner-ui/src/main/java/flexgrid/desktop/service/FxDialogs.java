package flexgrid.desktop.service;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.service.Dialogs.FileType;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Dialogs over the main window. */
public final class FxDialogs implements Dialogs {
    private static final String FOLDER = "folder";
    private static final int CHOICES_IN_A_ROW_CHARACTERS = 60;
    private static final int LONG_TEXT = 500;

    private final Stage owner;
    private final Settings settings;
    private final Deque<Window> openDialogs = new ArrayDeque<>();

    public FxDialogs(Stage owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public void error(String headline, String cause) {
        show(message(Feather.ALERT_CIRCLE, Styles.DANGER, headline, cause, List.of(ButtonType.OK)));
    }

    @Override
    public void inform(String headline, String text) {
        show(message(Feather.INFO, Styles.ACCENT, headline, text, List.of(ButtonType.OK)));
    }

    @Override
    public Optional<String> choose(String headline, String text, String... choices) {
        if (String.join("", choices).length() > CHOICES_IN_A_ROW_CHARACTERS) {
            return chooseFromColumn(headline, text, choices);
        }
        List<ButtonType> buttons = new ArrayList<>();
        for (String choice : choices) {
            buttons.add(new ButtonType(
                    choice, buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT));
        }
        buttons.add(ButtonType.CANCEL);
        return show(message(Feather.HELP_CIRCLE, Styles.ACCENT, headline, text, buttons))
                .filter(button -> !button.equals(ButtonType.CANCEL))
                .map(ButtonType::getText);
    }

    private Optional<String> chooseFromColumn(String headline, String text, String... choices) {
        VBox column = new VBox(6);
        Dialog<ButtonType> dialog =
                message(Feather.HELP_CIRCLE, Styles.ACCENT, headline, text, List.of(ButtonType.CANCEL), column);
        for (String choice : choices) {
            Button button = new Button(choice);
            button.setMnemonicParsing(false);
            button.setMaxWidth(Double.MAX_VALUE);
            button.setAlignment(Pos.CENTER_LEFT);
            button.setOnAction(event -> dialog.setResult(new ButtonType(choice)));
            column.getChildren().add(button);
        }
        return show(dialog).filter(button -> !button.equals(ButtonType.CANCEL)).map(ButtonType::getText);
    }

    @Override
    public Optional<String> askText(String headline, String label, String value) {
        TextField field = new TextField(value);
        field.setId("answer");
        field.setAccessibleText(label);
        field.setPrefColumnCount(24);
        Dialog<String> dialog = new Dialog<>();
        Label title = wrapped(headline);
        title.getStyleClass().add("heading");
        title.setPrefWidth(340);
        VBox content = new VBox(6, title, new Label(label), field);
        content.getStyleClass().add("dialog-body");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.setResultConverter(button -> ButtonType.OK.equals(button) ? field.getText() : null);
        dialog.setOnShown(event -> Platform.runLater(field::requestFocus));
        return show(dialog);
    }

    @Override
    public Optional<Path> fileToOpen(String title, List<FileType> types) {
        return Optional.ofNullable(overTop(chooser(title, types)::showOpenDialog))
                .map(this::remembered);
    }

    @Override
    public List<Path> filesToOpen(String title, List<FileType> types) {
        List<File> files = overTop(chooser(title, types)::showOpenMultipleDialog);
        return files == null ? List.of() : files.stream().map(this::remembered).toList();
    }

    @Override
    public Optional<Path> fileToSave(String title, String suggestedName, List<FileType> types) {
        FileChooser chooser = chooser(title, types);
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(overTop(chooser::showSaveDialog)).map(this::remembered);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        lastFolder().ifPresent(chooser::setInitialDirectory);
        Optional<File> chosen = Optional.ofNullable(overTop(chooser::showDialog));
        chosen.ifPresent(folder -> settings.put(FOLDER, folder.getAbsolutePath()));
        return chosen.map(File::toPath);
    }

    @Override
    public <R> Optional<R> show(Dialog<R> dialog) {
        if (owner.getScene() != null) {
            dialog.initOwner(top());
        }
        if (dialog.getTitle() == null || dialog.getTitle().isEmpty()) {
            dialog.setTitle("Flexgrid Planner");
        }
        settle(dialog);
        openDialogs.push(dialog.getDialogPane().getScene().getWindow());
        try {
            if (!wouldShrink()) {
                return dialog.showAndWait();
            }
            dialog.initModality(Modality.NONE);
            return holdingBackInput(dialog::showAndWait);
        } finally {
            openDialogs.pop();
        }
    }

    /** The latest dialog, or else the main window. What is opened over any other would lie behind that dialog. */
    private Window top() {
        return Objects.requireNonNullElse(openDialogs.peek(), owner);
    }

    /** Shows a file chooser, which is modal to the window that it is given, and to that window's owner. */
    private <T> @Nullable T overTop(Function<@Nullable Window, @Nullable T> chooser) {
        return wouldShrink()
                ? holdingBackInput(() -> Optional.ofNullable(chooser.apply(null)))
                        .orElse(null)
                : chooser.apply(top());
    }

    /**
     * Under X11 whatever is modal fixes its owner's size, and some window managers then un-maximise the owner. So
     * nothing is modal to a maximised window there, and its input is held back instead.
     */
    private boolean wouldShrink() {
        return owner.isMaximized() && System.getProperty("os.name").startsWith("Linux");
    }

    /** Under X11 a new window may jump to the screen's corner, or shrink, as it gets its frame. Either is put right. */
    private void settle(Dialog<?> dialog) {
        Timeline settling = new Timeline(new KeyFrame(Duration.millis(100), event -> {
            DialogPane pane = dialog.getDialogPane();
            if (dialog.isShowing()
                    && (pane.getScene().getWidth() + 1 < pane.minWidth(-1)
                            || pane.getScene().getHeight() + 1 < pane.prefHeight(pane.getWidth()))) {
                pane.getScene().getWindow().sizeToScene();
            }
            if (dialog.isShowing() && dialog.getX() <= 1 && dialog.getY() <= 1) {
                // Its size may be wrong at that moment too.
                double width = pane.prefWidth(-1);
                double height = pane.prefHeight(width);
                dialog.setX(owner.getX() + (owner.getWidth() - width) / 2);
                dialog.setY(owner.getY() + Math.max(0, owner.getHeight() - height) / 2);
            }
        }));
        settling.setCycleCount(15);
        dialog.showingProperty().addListener((property, before, now) -> settling.playFromStart());
    }

    private static <R> R holdingBackInput(Supplier<R> showAndWait) {
        List<Window> others = List.copyOf(Window.getWindows());
        EventHandler<Event> holdBack = event -> {
            if (event instanceof InputEvent || event.getEventType().equals(WindowEvent.WINDOW_CLOSE_REQUEST)) {
                event.consume();
            }
        };
        others.forEach(window -> window.addEventFilter(Event.ANY, holdBack));
        try {
            return showAndWait.get();
        } finally {
            others.forEach(window -> window.removeEventFilter(Event.ANY, holdBack));
        }
    }

    private static Dialog<ButtonType> message(
            Ikon ikon, String style, String headline, String text, List<ButtonType> buttons, Region... below) {
        FontIcon icon = new FontIcon(ikon);
        icon.getStyleClass().addAll("message-icon", style);
        Label title = wrapped(headline);
        title.getStyleClass().add("heading");
        Control body = wrapped(text);
        if (text.length() > LONG_TEXT) {
            TextArea area = new TextArea(text);
            area.setEditable(false);
            area.setAccessibleText(headline);
            area.setWrapText(true);
            area.setPrefSize(620, 340);
            body = area;
        }
        body.setId("message");
        Dialog<ButtonType> dialog = new Dialog<>();
        VBox lines = new VBox(8, title, body);
        lines.getChildren().addAll(below);
        dialog.getDialogPane().setContent(new StackPane(new HBox(14, icon, lines)));
        dialog.getDialogPane().getContent().getStyleClass().add("dialog-body");
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return dialog;
    }

    private static Label wrapped(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setPrefWidth(440);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    private FileChooser chooser(String title, List<FileType> types) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        types.forEach(type ->
                chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(type.name(), type.patterns())));
        lastFolder().ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    private Optional<File> lastFolder() {
        return settings.text(FOLDER).map(File::new).filter(File::isDirectory);
    }

    private Path remembered(File file) {
        settings.put(FOLDER, String.valueOf(file.getAbsoluteFile().getParent()));
        return file.toPath();
    }
}
