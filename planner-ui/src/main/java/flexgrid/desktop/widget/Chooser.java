package flexgrid.desktop.widget;

import atlantafx.base.theme.Styles;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A list to pick one thing from, which narrows as the user types. The arrows move in it, and Enter or a click picks. */
public final class Chooser<T> extends Dialog<T> {
    private static final int MAX_SHOWN = 200;
    private static final double LIST_HEIGHT = 290;
    private static final Pattern MARKS = Pattern.compile("\\p{M}");

    /** The detail stands beside the name, and is searched too. */
    public record Option<T>(String name, String detail, T value) {}

    /** With its texts as they are compared. */
    private record Searched<T>(Option<T> option, String name, String detail) {
        boolean holds(List<String> words) {
            return words.stream().allMatch(word -> name.contains(word) || detail.contains(word));
        }
    }

    public Chooser(String title, String prompt, List<Option<T>> options) {
        setTitle(title);
        TextField typed = Widgets.named(new TextField(), prompt);
        typed.setId("chooser");
        ListView<Option<T>> list = new ListView<>();
        list.setAccessibleText(title);
        list.getStyleClass().add(Styles.DENSE);
        list.setFixedCellSize(26);
        list.setPrefWidth(480);
        list.setPrefHeight(LIST_HEIGHT);
        list.setMinHeight(LIST_HEIGHT);
        list.setFocusTraversable(false);
        list.setPlaceholder(Widgets.label("Nothing matches.", Styles.TEXT_MUTED));
        list.setCellFactory(view -> new OptionCell());
        Function<String, List<Option<T>>> search = searchOf(options);
        Runnable narrow = () -> {
            list.getItems().setAll(search.apply(typed.getText()));
            list.getSelectionModel().selectFirst();
            list.scrollTo(0);
        };
        typed.textProperty().addListener((property, before, now) -> narrow.run());
        typed.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int step = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
            if (step != 0) {
                list.getSelectionModel()
                        .select(Math.max(0, list.getSelectionModel().getSelectedIndex() + step));
                list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 5));
                event.consume();
            }
        });
        narrow.run();

        VBox content = new VBox(6, Widgets.label(prompt, Styles.TEXT_MUTED), typed, list);
        content.getStyleClass().add("dialog-body");
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        getDialogPane()
                .lookupButton(ButtonType.OK)
                .disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        setResultConverter(button -> ButtonType.OK.equals(button)
                ? list.getSelectionModel().getSelectedItem().value()
                : null);
        setOnShown(event -> Platform.runLater(typed::requestFocus));
    }

    /** Gives the first options that hold every word. A name that is the text comes first, and then those that start with it. */
    static <T> Function<String, List<Option<T>>> searchOf(List<Option<T>> options) {
        List<Searched<T>> all = options.stream()
                .map(option -> new Searched<>(option, plain(option.name), plain(option.detail)))
                .toList();
        return typed -> {
            String text = plain(typed).strip();
            List<String> words = List.of(text.split(" +", -1));
            return all.stream()
                    .filter(each -> each.holds(words))
                    .sorted(Comparator.comparingInt(each -> rank(each.name, text)))
                    .limit(MAX_SHOWN)
                    .map(Searched::option)
                    .toList();
        };
    }

    private static int rank(String name, String text) {
        return name.equals(text) ? 0 : name.startsWith(text) ? 1 : 2;
    }

    /** "zurich" finds Zürich, and "el paso" finds El_Paso. */
    private static String plain(String text) {
        String bare = text.chars().allMatch(letter -> letter < 128)
                ? text
                : MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return bare.replace('_', ' ').toLowerCase(Locale.ROOT);
    }

    private final class OptionCell extends ListCell<Option<T>> {
        OptionCell() {
            setPrefWidth(0);
            styleProperty()
                    .bind(selectedProperty().map(chosen -> chosen ? "-fx-background-color: -color-accent-muted" : ""));
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    setResult(getItem().value());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Option<T> option, boolean empty) {
            super.updateItem(option, empty);
            setAccessibleText(option == null ? "" : option.name + " " + option.detail);
            HBox line = option == null
                    ? null
                    : new HBox(10, Widgets.label(option.name), Widgets.label(option.detail, Styles.TEXT_MUTED));
            if (line != null) {
                line.setAlignment(Pos.CENTER_LEFT);
            }
            setGraphic(line);
        }
    }
}
