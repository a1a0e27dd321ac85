package flexgrid.desktop;

import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.widget.Widgets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The tabs of the top bar: the views of the job, or with no job those that the scenario uses, and any that the user has
 * been to. With the workbench alone there are no tabs.
 */
final class ViewSwitch extends HBox {
    private final Shell shell;
    private final ToggleGroup group = Widgets.oneAlwaysChosen();
    private final Map<String, ToggleButton> tabs = new HashMap<>();
    private final Set<String> visited = new HashSet<>();
    private final MenuButton more = Widgets.named(new MenuButton("More"), "The other views of this scenario");

    ViewSwitch(Shell shell) {
        this.shell = shell;
        setId("views");
        setAlignment(Pos.CENTER_LEFT);
        addTab(Shell.WORKBENCH, Feather.LAYOUT);
        shell.views().forEach(view -> addTab(view.title(), view.icon()));
        more.getStyleClass().add("tool");
        more.setMinWidth(USE_PREF_SIZE);
        getChildren().add(more);
        Stream.of(shell.shownView(), shell.usedTopics(), shell.jobTopics())
                .forEach(value -> value.addListener((property, before, now) -> refresh()));
        shell.context().session().onOpen(() -> {
            visited.clear();
            refresh();
        });
        refresh();
    }

    private void addTab(String title, Ikon icon) {
        ToggleButton tab = Widgets.tab(group, title, () -> shell.shownView().set(title));
        Widgets.named(tab, title).setGraphic(new FontIcon(icon));
        tabs.put(title, tab);
        getChildren().add(tab);
    }

    private void refresh() {
        String shown = shell.shownView().get();
        visited.add(shown);
        Set<Topic> used = shell.usedTopics().get();
        Set<Topic> wanted = shell.jobTopics().get().map(Set::copyOf).orElse(used);
        Set<String> offered = new HashSet<>();
        more.getItems().clear();
        for (Shell.View view : shell.views()) {
            if (wanted.contains(view.topic()) || visited.contains(view.title())) {
                offered.add(view.title());
            } else if (used.contains(view.topic())) {
                more.getItems()
                        .add(Widgets.item(view.title(), () -> shell.shownView().set(view.title())));
            }
        }
        if (!offered.isEmpty() || !more.getItems().isEmpty()) {
            offered.add(Shell.WORKBENCH);
        }
        tabs.forEach((title, tab) -> {
            show(tab, offered.contains(title));
            if (title.equals(shown)) {
                tab.setSelected(true);
            }
        });
        show(more, !more.getItems().isEmpty());
    }

    private static void show(Control control, boolean shown) {
        control.setVisible(shown);
        control.setManaged(shown);
    }
}
