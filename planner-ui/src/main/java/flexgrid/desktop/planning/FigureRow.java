package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.report.Headlines;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Headline figures, in as many lines as they need. */
public final class FigureRow extends FlowPane {
    private static final int MAX_FIGURES = 12;

    private final List<FigureBox> figures =
            Stream.generate(FigureBox::new).limit(MAX_FIGURES).toList();

    public FigureRow() {
        super(17, 4);
        getChildren().addAll(figures);
        setMinWidth(0);
    }

    public void show(List<Headlines.Figure> all) {
        for (int i = 0; i < MAX_FIGURES; i++) {
            figures.get(i).show(i < all.size() ? all.get(i) : null);
        }
    }

    /** A figure's labels. They are reused, since a run changes its figures many times a second. */
    private static final class FigureBox extends VBox {
        private final Label name = Widgets.label("", "figure-name");
        private final Label value = Widgets.label("", "figure-value");
        private final Label note = Widgets.label("", "figure-name");

        FigureBox() {

            HBox line = new HBox(5, value, note);
            line.setAlignment(Pos.BASELINE_LEFT);
            getChildren().addAll(name, line);
            getStyleClass().add("figure");
            managedProperty().bind(visibleProperty());
        }

        void show(Headlines.@Nullable Figure figure) {
            setVisible(figure != null);
            if (figure != null) {
                name.setText(figure.name());
                value.setText(figure.value());
                value.setAccessibleText(figure.name() + " " + figure.value());
                value.pseudoClassStateChanged(Styles.STATE_DANGER, figure.alarming());
                note.setText(figure.note());
            }
        }
    }
}
