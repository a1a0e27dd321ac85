package flexgrid.desktop.inspector;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.widget.Frames;
import flexgrid.desktop.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A line for each field: a name, an editor or a fact, and under it what is wrong with the last entry. */
final class Form<T> extends VBox {
    private static final int MAX_CHOICES = 200;
    private static final String MIXED = "(several values)";

    private final FormViewModel<T> model;
    private final List<Line> lines = new ArrayList<>();
    private boolean showing;

    Form(FormViewModel<T> model, List<Field<T>> fields) {
        this.model = model;
        getStyleClass().add("form");
        Frames.fill(
                this,
                fields.stream()
                        .<Supplier<VBox>>map(field -> () -> addLine(field))
                        .toList());
    }

    private VBox addLine(Field<T> field) {
        Line line = new Line(field);
        lines.add(line);
        refresh(List.of(line), false);
        return line.box;
    }

    /** Enters what has been typed and not yet entered, as must be done before the form turns to other rows. */
    void finishTyping() {
        lines.forEach(Line::enterTyped);
    }

    /** Shows the rows' values. What was typed and refused stays, with its error, unless these are other rows. */
    void refresh(boolean otherRows) {
        refresh(lines, otherRows);
    }

    private void refresh(List<Line> some, boolean otherRows) {
        showing = true;
        some.forEach(line -> line.refresh(otherRows));
        showing = false;
    }

    private final class Line {
        private final Field<T> field;
        private final Control editor;
        private final Label error = Widgets.paragraph("", "error");
        private final VBox box;
        private boolean typed;

        Line(Field<T> field) {
            this.field = field;
            editor = editorFor(field);
            editor.setId(model.listing().noun().replace(' ', '-') + "-"
                    + field.name().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"));
            editor.setAccessibleText(field.name());
            editor.setAccessibleHelp(field.help());
            editor.setMaxWidth(Double.MAX_VALUE);
            editor.setPrefWidth(60);
            HBox.setHgrow(editor, Priority.ALWAYS);
            Label name = Widgets.named(Widgets.label(field.name(), "field-name"), field.help());
            name.setAccessibleText(field.name());
            name.setLabelFor(editor);
            HBox row = new HBox(name, editor);
            row.setAlignment(
                    field.editable() && field.content() != Field.Content.PROSE ? Pos.CENTER_LEFT : Pos.TOP_LEFT);
            box = new VBox(2, row, Widgets.shownWhen(error, error.textProperty().isNotEmpty()));
            box.managedProperty().bind(box.visibleProperty());
        }

        private Control editorFor(Field<T> shown) {
            if (!shown.editable()) {
                return Widgets.paragraph("");
            }
            if (shown.content() == Field.Content.FLAG) {
                CheckBox flag = new CheckBox();
                flag.setOnAction(event -> enter(flag.isSelected() ? Field.YES : ""));
                return flag;
            }
            List<String> choices = model.choices(shown);
            if (!choices.isEmpty() && choices.size() <= MAX_CHOICES) {
                return new ChoiceList(
                        MIXED,
                        choice -> {
                            if (!showing) {
                                enter(choice);
                            }
                        },
                        () -> Form.this.refresh(false));
            }
            return textEditor(shown.content() == Field.Content.PROSE);
        }

        private TextInputControl textEditor(boolean prose) {
            TextInputControl text = new TextField();
            if (prose) {
                TextArea area = Widgets.textArea();
                area.setWrapText(true);
                area.setPrefRowCount(5);
                text = area;
            }
            text.textProperty().addListener((property, before, now) -> typed = !showing);
            text.focusedProperty().addListener((property, before, now) -> enterTyped());
            text.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
            return text;
        }

        private void key(KeyEvent event) {
            if (event.getCode() == KeyCode.ENTER && !event.isShiftDown()) {
                enterTyped();
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                typed = false;
                Form.this.refresh(true);
            }
        }

        private void enterTyped() {
            if (typed && editor instanceof TextInputControl text) {
                typed = false;
                enter(text.getText());
            }
        }

        private void enter(String text) {
            error.setText(model.set(field, text).orElse(""));
            Form.this.refresh(false);
        }

        private void refresh(boolean otherRows) {
            if (otherRows) {
                error.setText("");
            }
            boolean refused = !error.getText().isEmpty();
            editor.pseudoClassStateChanged(Styles.STATE_DANGER, refused);
            Optional<String> value = model.value(field);
            box.setVisible(model.offers(field));
            if (editor instanceof CheckBox flag) {
                flag.setSelected(value.equals(Optional.of(Field.YES)));
                flag.setIndeterminate(value.isEmpty());
            } else if (editor instanceof ChoiceList list) {
                if (!list.getItems().equals(model.choices(field))) {
                    list.getItems().setAll(model.choices(field));
                }
                list.setValue(value.orElse(null));
            } else if (editor instanceof TextInputControl text && !refused && !typed) {
                if (!text.getText().equals(value.orElse(""))) {
                    text.setText(value.orElse(""));
                }
                text.setPromptText(value.isEmpty() ? MIXED : "");
            } else if (editor instanceof Label fact) {
                fact.setText(value.orElse(""));
                box.setVisible(!fact.getText().isEmpty());
            }
        }
    }
}
