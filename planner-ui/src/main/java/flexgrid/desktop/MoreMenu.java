package flexgrid.desktop;

import flexgrid.desktop.shell.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Keeps a menu short: the items of a topic that the scenario does not use stand in its submenu More. */
final class MoreMenu {
    private MoreMenu() {}

    /** Arranges a menu and those inside it, now and whenever the topics change. */
    static void install(Menu menu, ObservableValue<Set<Topic>> used) {
        List<MenuItem> all = List.copyOf(menu.getItems());
        all.stream().filter(Menu.class::isInstance).forEach(inner -> install((Menu) inner, used));
        if (all.stream().anyMatch(item -> item.getUserData() instanceof Topic)) {
            Menu more = new Menu("More");
            used.addListener((property, before, now) -> arrange(menu, all, more, now));
            arrange(menu, all, more, used.getValue());
        }
    }

    private static void arrange(Menu menu, List<MenuItem> all, Menu more, Set<Topic> used) {
        List<MenuItem> shown = new ArrayList<>();
        List<MenuItem> others = new ArrayList<>();
        for (MenuItem item : all) {
            if (item.getUserData() instanceof Topic topic && !used.contains(topic)) {
                others.add(item);
            } else if (!(item instanceof SeparatorMenuItem
                    && (shown.isEmpty() || shown.get(shown.size() - 1) instanceof SeparatorMenuItem))) {
                shown.add(item);
            }
        }
        if (!others.isEmpty()) {
            shown.add(more);
        }
        // An item is in one menu at a time.
        menu.getItems().removeAll(others);
        more.getItems().setAll(others);
        menu.getItems().setAll(shown);
    }
}
