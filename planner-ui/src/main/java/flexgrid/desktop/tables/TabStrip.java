package flexgrid.desktop.tables;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import flexgrid.desktop.widget.Widgets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row of tabs. Those that do not fit are in a menu at its end, but never the chosen one. */
final class TabStrip extends Region {
    private final ToggleGroup group = Widgets.oneAlwaysChosen();
    private final Map<ToggleButton, ObservableValue<Boolean>> tabs = new LinkedHashMap<>();
    private final MenuButton further =
            Widgets.named(new MenuButton("", new FontIcon(Feather.CHEVRONS_RIGHT)), "Further tables");

    TabStrip() {
        further.getStyleClass().addAll(Styles.FLAT, "tool", Tweaks.NO_ARROW);
        further.setVisible(false);
        getChildren().add(further);
        setMinWidth(0);
        group.selectedToggleProperty().addListener((property, before, now) -> requestLayout());
    }

    /** Adds a tab, which is there while it is offered or chosen. An empty count is not shown. */
    ToggleButton add(String title, ObservableValue<String> count, ObservableValue<Boolean> offered, Runnable chosen) {
        Label number = Widgets.label("", "count");
        number.textProperty().bind(count);
        ToggleButton tab = Widgets.tab(group, title, chosen);
        tab.graphicProperty().bind(count.map(text -> text.isEmpty() ? null : number));
        tab.accessibleTextProperty().bind(count.map(text -> text.isEmpty() ? title : title + ", " + text));
        tab.setContentDisplay(ContentDisplay.RIGHT);
        offered.addListener((property, before, now) -> requestLayout());
        getChildren().add(tabs.size(), tab);
        tabs.put(tab, offered);
        return tab;
    }

    ObservableValue<Toggle> chosen() {
        return group.selectedToggleProperty();
    }

    /** Chooses the next tab, or with -1 the one before. */
    void step(int by) {
        List<Toggle> offered = List.copyOf(offered());
        offered.get(Math.floorMod(offered.indexOf(group.getSelectedToggle()) + by, offered.size()))
                .setSelected(true);
    }

    private List<ToggleButton> offered() {
        return tabs.entrySet().stream()
                .filter(tab -> tab.getKey().isSelected() || tab.getValue().getValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    protected double computePrefWidth(double height) {
        return width(offered());
    }

    @Override
    protected void layoutChildren() {
        List<ToggleButton> shown = new ArrayList<>(offered());
        List<MenuItem> rest = new ArrayList<>();
        for (int last = shown.size() - 1;
                last >= 0 && width(shown) + (rest.isEmpty() ? 0 : further.prefWidth(-1)) > getWidth();
                last--) {
            ToggleButton tab = shown.get(last);
            if (!tab.isSelected()) {
                shown.remove(last);
                rest.add(0, Widgets.item(tab.getText(), () -> tab.setSelected(true)));
            }
        }
        tabs.keySet().forEach(tab -> tab.setVisible(shown.contains(tab)));
        double x = 0;
        for (ToggleButton tab : shown) {
            tab.resizeRelocate(x, 0, width(List.of(tab)), getHeight());
            x += tab.getWidth();
        }
        if (!texts(rest).equals(texts(further.getItems()))) {
            further.getItems().setAll(rest);
        }
        further.setVisible(!rest.isEmpty());
        layoutInArea(further, x, 0, getWidth() - x, getHeight(), 0, HPos.LEFT, VPos.CENTER);
    }

    private static List<String> texts(List<MenuItem> items) {
        return items.stream().map(MenuItem::getText).toList();
    }

    private double width(List<ToggleButton> some) {
        return some.stream().mapToDouble(tab -> snapSizeX(tab.prefWidth(-1))).sum();
    }
}
