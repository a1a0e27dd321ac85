package flexgrid.desktop;

import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.inspector.InspectorView;
import flexgrid.desktop.planning.OptionsView;
import flexgrid.desktop.planning.PlanView;
import flexgrid.desktop.planning.PlanningViewModel;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Widgets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The inspector, the plan's details, the scenario's settings and the advanced options, of which the one that has news comes forward. */
final class SidePanel extends BorderPane {
    static final String INSPECTOR = "Inspector";
    static final String PLAN = "Plan";
    static final String SCENARIO = "Scenario";
    static final String ADVANCED = "Advanced";

    private final Map<String, ToggleButton> tabs = new LinkedHashMap<>();

    SidePanel(Shell shell, PlanningViewModel planning, Runnable compareAlgorithms) {
        Context context = shell.context();
        Session session = context.session();
        ToggleGroup group = Widgets.oneAlwaysChosen();
        add(group, INSPECTOR, new InspectorView(shell));
        add(group, PLAN, Widgets.scrolling(new PlanView(context, planning)));
        add(group, SCENARIO, InspectorView.settingsForm(session, Listings.SCENARIO));
        add(group, ADVANCED, Widgets.scrolling(new OptionsView(planning, compareAlgorithms)));
        HBox bar = Widgets.bar(new HBox(tabs.values().toArray(ToggleButton[]::new)));
        bar.getStyleClass().add("tabbed");
        setTop(bar);
        setMinSize(0, 110);
        session.onSelect(() -> {
            if (!session.selection().keys().isEmpty()) {
                show(INSPECTOR);
            }
        });
        session.onOpen(() -> show(session.snapshot().hasTraffic() ? PLAN : SCENARIO));
        planning.running().addListener((property, before, running) -> {
            // A run does not take the options from someone who is trying them, nor its end the settings.
            if (!isShown(ADVANCED) && (running || !isShown(SCENARIO))) {
                show(running || session.selection().keys().isEmpty() ? PLAN : INSPECTOR);
            }
        });
        show(SCENARIO);
    }

    void focus(String title) {
        show(title);
        Objects.requireNonNull(tabs.get(title)).requestFocus();
    }

    private boolean isShown(String title) {
        return Objects.requireNonNull(tabs.get(title)).isSelected();
    }

    private void show(String title) {
        Objects.requireNonNull(tabs.get(title)).setSelected(true);
    }

    private void add(ToggleGroup group, String title, Region page) {
        tabs.put(title, Widgets.tab(group, title, () -> setCenter(page)));
    }
}
