package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.io.report.Concern;
import javafx.scene.control.Labeled;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** How the weight of a concern looks. Each has a shape of its own besides its colour. */
final class Weights {
    private Weights() {}

    static <L extends Labeled> L marked(L control, Concern.Weight weight) {
        control.setGraphic(new FontIcon(
                switch (weight) {
                    case FAULT -> Feather.X_OCTAGON;
                    case RISK -> Feather.ALERT_TRIANGLE;
                    case NOTE -> Feather.INFO;
                }));
        control.pseudoClassStateChanged(Styles.STATE_DANGER, weight == Concern.Weight.FAULT);
        control.pseudoClassStateChanged(Styles.STATE_WARNING, weight == Concern.Weight.RISK);
        return control;
    }
}
