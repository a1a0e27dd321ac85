package flexgrid.desktop.exchange;

import flexgrid.desktop.shell.Topic;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** The menu of every export. Those that go beyond a spectrum plan stand in a submenu for each topic. */
final class ExportMenu {
    /** The ids are a regular expression. */
    private record Group(String title, Topic topic, String ids) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Ser_vices", Topic.SERVICES, "services|trunks|switches"),
            new Group("_Order", Topic.PRICES, "order|bill"),
            new Group("Cha_nge", Topic.LIVE_CHANNELS, "steps|as-built"),
            new Group("_For controllers", Topic.LIVE_CHANNELS, "(tapi|openconfig|network-ids).*"),
            new Group("_Availability", Topic.AVAILABILITY, "availability"),
            new Group("L_ine system", Topic.LINE_SYSTEM, "line-sheets|quality|advice|lease"),
            new Group("For _GNPy", Topic.LINE_SYSTEM, "gnpy.*"));

    private ExportMenu() {}

    static Menu of(Consumer<Export> write) {
        List<Export> left = new ArrayList<>(Exports.ALL);
        left.removeIf(export -> export.input() == Export.Input.NOTHING);
        List<MenuItem> groups = new ArrayList<>();
        for (Group group : GROUPS) {
            List<Export> own = left.stream()
                    .filter(export -> export.id().matches(group.ids))
                    .toList();
            left.removeAll(own);
            groups.add(group.topic.of(
                    own.size() == 1
                            ? Widgets.item(group.title + types(own.get(0)), () -> write.accept(own.get(0)))
                            : menu(group.title, own, write)));
        }
        Menu menu = menu("_Export", left, write);
        menu.getItems().get(0).setAccelerator(KeyCombination.keyCombination("Shortcut+E"));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(groups);
        return menu;
    }

    private static Menu menu(String title, List<Export> exports, Consumer<Export> write) {
        Menu menu = new Menu(title);
        Set<Character> mnemonics = new HashSet<>();
        exports.forEach(export -> menu.getItems()
                .add(Widgets.item(marked(export.title(), mnemonics) + types(export), () -> write.accept(export))));
        return menu;
    }

    /** The mnemonic is the first letter of a word that no earlier item has taken. */
    private static String marked(String title, Set<Character> taken) {
        for (int at = 0; at < title.length(); at++) {
            if ((at == 0 || title.charAt(at - 1) == ' ') && taken.add(Character.toLowerCase(title.charAt(at)))) {
                return title.substring(0, at) + "_" + title.substring(at);
            }
        }
        return title;
    }

    /** Such as " (SVG, PNG)…". */
    private static String types(Export export) {
        return export.extensions().stream()
                .map(extension -> extension.substring(1).toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(", ", " (", ")…"));
    }
}
