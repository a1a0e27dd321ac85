package flexgrid.desktop.planning;

import atlantafx.base.theme.Styles;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.widget.Widgets;
import flexgrid.edit.ChangeNotes;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The strip that says what the next run may do to the plan, with which options, and what the last one did. */
public final class ReplanningView extends VBox {
    public ReplanningView(Session session, PlanningViewModel model) {
        super(2);
        setId("replanning");
        getStyleClass().add("replanning");
        setMinWidth(0);
        HBox choices = new HBox(10, unshrunk(Widgets.label("Plan again:", Styles.TEXT_MUTED)));
        choices.setAlignment(Pos.CENTER_LEFT);
        ToggleGroup group = new ToggleGroup();
        for (Replanning choice : Replanning.values()) {
            RadioButton button = unshrunk(Widgets.named(new RadioButton(choice.label), choice.help));
            button.setId("replan-" + choice.name().toLowerCase(Locale.ROOT));
            button.setToggleGroup(group);
            button.setSelected(model.replanning().get() == choice);
            button.selectedProperty().addListener((property, before, now) -> {
                if (now) {
                    model.replanning().set(choice);
                }
            });
            model.replanning().addListener((property, before, now) -> button.setSelected(now == choice));
            choices.getChildren().add(choice == Replanning.SOME_CHANGES ? withCount(button, model) : button);
        }
        Label changes = Widgets.paragraph("", Styles.TEXT_MUTED);
        changes.setId("changes");
        changes.textProperty().bind(session.snapshotProperty().map(ReplanningView::lastRun));
        Label options = Widgets.paragraph("", Styles.ACCENT);
        options.setId("unusual-options");
        options.textProperty()
                .bind(model.options()
                        .unusual()
                        .map(all -> all.isEmpty() ? "" : "Advanced options: " + String.join(", ", all) + "."));
        getChildren()
                .addAll(
                        choices,
                        Widgets.shownWhen(options, options.textProperty().isNotEmpty()),
                        Widgets.shownWhen(changes, changes.textProperty().isNotEmpty()));
        Widgets.shownWhen(this, model.replanningMatters());
    }

    /** What it changed, and why; or why it changed nothing. */
    private static String lastRun(Snapshot snapshot) {
        return ((snapshot.changes().kinds().isEmpty()
                                ? ""
                                : "Last run: " + snapshot.changes().counts() + ". ")
                        + snapshot.currentPlan()
                                .map(plan -> String.join(" ", ChangeNotes.reasons(plan)))
                                .orElse(""))
                .strip();
    }

    private static HBox withCount(RadioButton button, PlanningViewModel model) {
        TextField count = Widgets.named(new TextField(), "The most lightpaths that may change");
        count.setId("max-changes");
        count.setPrefWidth(48);
        count.setAlignment(Pos.CENTER_RIGHT);
        count.textProperty().bindBidirectional(model.maxChanges());
        count.textProperty().addListener((property, before, now) -> button.setSelected(true));
        count.setOnAction(event -> model.plan());
        CheckBox swaps = Widgets.named(
                new CheckBox("Swap cards"), "A channel that changes may get other transceivers, which are then bought");
        swaps.setId("swap-cards");
        swaps.selectedProperty().bindBidirectional(model.swapCards());
        Widgets.shownWhen(swaps, button.selectedProperty());
        HBox box = unshrunk(new HBox(6, button, count, swaps));
        box.setAlignment(Pos.CENTER_LEFT);
        return box;
    }

    private static <T extends Region> T unshrunk(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }
}
