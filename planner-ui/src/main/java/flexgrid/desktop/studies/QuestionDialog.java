package flexgrid.desktop.studies;

import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.widget.Chooser;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.question.FormField;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows a question's form, and stays open while something in it is wrong. */
final class QuestionDialog extends Dialog<QuestionForm> {
    QuestionDialog(QuestionForm form, Dialogs dialogs) {
        setTitle(form.kind.title());
        GridPane fields = new GridPane();
        fields.setHgap(12);
        fields.setVgap(6);
        for (FormField field : form.fields) {
            Control editor = editor(field, form.text(field.prompt().id()));
            editor.setAccessibleText(field.prompt().label());
            editor.setPrefWidth(290);
            Label label = Widgets.label(field.prompt().label());
            label.setLabelFor(editor);
            label.setMinWidth(150);
            int row = fields.getRowCount();
            fields.addRow(row, label, editor);
            if (field.names() != null && editor instanceof TextInputControl text) {
                Button pick =
                        Widgets.iconButton(Feather.LIST, "Pick from a list", () -> pick(form, field, text, dialogs));
                pick.setId("pick-" + field.prompt().id());
                fields.add(pick, 2, row);
            }
        }
        Label problem = Widgets.paragraph("", "error");
        problem.setMinHeight(36);
        VBox content = new VBox(10, Widgets.paragraph(form.kind.advice()), fields, problem);
        content.setPrefWidth(530);
        content.setStyle("-fx-padding: 14 14 0 14");
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().setAll(ButtonType.OK, ButtonType.CANCEL);
        getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            Optional<String> fault = form.fault();
            problem.setText(fault.orElse(""));
            fault.ifPresent(text -> event.consume());
        });
        setOnShown(event -> Platform.runLater(fields.getChildren().get(1)::requestFocus));
        setResultConverter(button -> ButtonType.OK.equals(button) ? form : null);
    }

    private static void pick(QuestionForm form, FormField field, TextInputControl text, Dialogs dialogs) {
        List<Chooser.Option<String>> names = form.names(field).stream()
                .map(name -> new Chooser.Option<>(name, "", name))
                .toList();
        dialogs.show(new Chooser<>(field.prompt().label(), "Type to find a name", names))
                .ifPresent(name -> text.setText(field.withName(text.getText(), name)));
        text.requestFocus();
        text.end();
    }

    private static Control editor(FormField field, StringProperty value) {
        if (!field.choices().isEmpty()) {
            return Widgets.choice(field.prompt().label(), field.choices(), choice -> choice, value);
        }
        TextInputControl text = field.lines() ? Widgets.textArea() : new TextField();
        if (text instanceof TextArea area) {
            area.setPrefRowCount(2);
        }
        text.setPromptText(field.example());
        text.textProperty().bindBidirectional(value);
        return text;
    }
}
