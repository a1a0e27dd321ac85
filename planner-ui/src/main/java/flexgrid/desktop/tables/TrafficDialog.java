package flexgrid.desktop.tables;

import flexgrid.desktop.widget.Widgets;
import flexgrid.edit.TrafficGenerator;
import flexgrid.model.InputException;
import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Asks for the traffic generator's settings, and stays open while one is wrong. */
final class TrafficDialog extends Dialog<TrafficGenerator> {
    private final GridPane grid = new GridPane();

    TrafficDialog(TrafficForm form) {
        setTitle("Generate traffic");
        grid.setHgap(12);
        grid.setVgap(6);
        text("Requests", form.count);
        line(
                "Unit",
                Widgets.choice(
                        "Unit",
                        List.of(TrafficGenerator.Unit.values()),
                        unit -> unit == TrafficGenerator.Unit.SLOTS ? "slots" : "Gb/s",
                        form.unit));
        text("Sizes to draw the maximum from", form.sizes);
        text("Minimum, in % of the maximum", form.leastPercent);
        text("Lowest profit per unit", form.lowProfit);
        text("Highest profit per unit", form.highProfit);
        text("Seed", form.seed);
        Label error = Widgets.paragraph("", "error");
        error.setMinHeight(32);
        VBox content = new VBox(
                10,
                Widgets.paragraph(
                        "Adds synthetic requests between random pairs of sites. The same seed gives the same requests."),
                grid,
                error);
        content.setPrefWidth(440);
        content.getStyleClass().add("dialog-body");
        ButtonType generate = new ButtonType("Generate", ButtonBar.ButtonData.OK_DONE);
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().addAll(generate, ButtonType.CANCEL);
        getDialogPane().lookupButton(generate).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                form.generator();
            } catch (InputException wrong) {
                error.setText(wrong.getMessage());
                event.consume();
            }
        });
        setResultConverter(button -> generate.equals(button) ? form.generator() : null);
    }

    private void text(String name, StringProperty value) {
        TextField field = new TextField();
        field.textProperty().bindBidirectional(value);
        line(name, field);
    }

    private void line(String name, Control editor) {
        Label label = new Label(name);
        label.setLabelFor(editor);
        editor.setAccessibleText(name);
        editor.setPrefWidth(170);
        grid.addRow(grid.getRowCount(), label, editor);
    }
}
