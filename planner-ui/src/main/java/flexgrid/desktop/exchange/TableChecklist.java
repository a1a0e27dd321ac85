package flexgrid.desktop.exchange;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.Widgets;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tables that a job takes, and which of them it has. */
final class TableChecklist {
    private TableChecklist() {}

    /** One line of names, each with its mark. */
    static FlowPane brief(ImportViewModel model) {
        FlowPane line = new FlowPane(16, 4);
        roles(model).forEach(role -> line.getChildren().add(name(model, role)));
        return line;
    }

    /** A row for each table, with columns that would do for it. */
    static GridPane full(ImportViewModel model) {
        GridPane rows = new GridPane(24, 9);
        rows.addRow(
                0,
                Widgets.label("Table", "figure-name"),
                new Label(),
                Widgets.label("Columns, such as", "figure-name"));
        roles(model)
                .forEach(role -> rows.addRow(
                        rows.getRowCount(),
                        name(model, role),
                        isNeeded(model, role)
                                ? Widgets.label("needed", Styles.TEXT_BOLD)
                                : Widgets.label("optional", Styles.TEXT_MUTED),
                        Widgets.label(role.columns, Styles.TEXT_MUTED)));
        return rows;
    }

    private static Stream<TableRole> roles(ImportViewModel model) {
        return Stream.concat(
                model.purpose.needed().stream().map(ImportPurpose.Need::role), model.purpose.optional().stream());
    }

    private static boolean isNeeded(ImportViewModel model, TableRole role) {
        return !model.purpose.optional().contains(role);
    }

    private static Label name(ImportViewModel model, TableRole role) {
        FontIcon mark = new FontIcon();
        Label name = new Label(role.label, mark);
        name.getStyleClass().add("wanted-table");
        name.setTooltip(Widgets.tooltip(role.columns));
        Runnable show = () -> {
            boolean given = model.has(role);
            boolean missing = !given && isNeeded(model, role);
            mark.setIconCode(given ? Feather.CHECK_CIRCLE : Feather.CIRCLE);
            name.pseudoClassStateChanged(Styles.STATE_SUCCESS, given);
            name.pseudoClassStateChanged(Styles.STATE_WARNING, missing);
            name.setAccessibleText(role.label + (given ? ": given" : missing ? ": needed" : ": optional"));
        };
        model.outcome().addListener((property, before, now) -> {
            if (!now.equals(ImportViewModel.Outcome.PENDING)) {
                show.run();
            }
        });
        show.run();
        return name;
    }
}
