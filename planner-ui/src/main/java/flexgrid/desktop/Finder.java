package flexgrid.desktop;

import flexgrid.chart.Captions;
import flexgrid.desktop.fields.LineEntry;
import flexgrid.desktop.session.Riders;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Chooser;
import flexgrid.model.Scenario;
import flexgrid.physics.Hut;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;

/** Finds a site, a link, a hut, a request, a service or a command by a few letters of its name. */
final class Finder {
    private Finder() {}

    /** Things are selected in the workbench, and commands are run. */
    static void show(Shell shell, MenuBar menus) {
        Scenario scenario = shell.context().session().scenario();
        Riders riders = shell.context().session().snapshot().riders();
        List<Chooser.Option<Runnable>> options = new ArrayList<>();
        scenario.topology().nodes().forEach(node -> options.add(thing(shell, Selection.Kind.NODE, node.id(), "Site")));
        scenario.topology()
                .links()
                .forEach(link -> options.add(
                        thing(shell, Selection.Kind.LINK, link.id(), "Link, " + link.from() + " to " + link.to())));
        scenario.topology()
                .links()
                .forEach(link -> Hut.of(link)
                        .forEach(hut -> options.add(new Chooser.Option<>(
                                hut.name(),
                                "Hut on " + link.id() + ", " + Captions.number(hut.km(), 1) + " km from " + link.from(),
                                () -> shell.openLine(LineEntry.selecting(scenario, hut))))));
        menus.getMenus().forEach(menu -> addCommands(menu, words(menu), options));
        shell.context()
                .session()
                .snapshot()
                .withTrunks()
                .requests()
                .forEach(request -> options.add(thing(
                        shell,
                        Selection.Kind.REQUEST,
                        request.id(),
                        Stream.concat(
                                        Stream.of(
                                                riders.isTrunk(request.id()) ? "Trunk" : "Request",
                                                request.from() + " to " + request.to()),
                                        request.tags().values().stream())
                                .collect(Collectors.joining(", ")))));
        scenario.services()
                .forEach(service -> options.add(thing(
                        shell,
                        Selection.Kind.SERVICE,
                        service.id(),
                        Stream.concat(
                                        Stream.of("Service", service.from() + " to " + service.to()),
                                        service.tags().values().stream())
                                .collect(Collectors.joining(", ")))));
        scenario.requests()
                .forEach(request -> request.clients()
                        .forEach(client -> options.add(new Chooser.Option<>(
                                client.id(),
                                Stream.concat(
                                                Stream.of("Client", "combined into " + request.id()),
                                                client.tags().values().stream())
                                        .collect(Collectors.joining(", ")),
                                thing(shell, Selection.Kind.REQUEST, request.id(), "")
                                        .value()))));
        String prompt = "Type part of a site, link, hut, request"
                + (scenario.services().isEmpty() ? "" : ", service, customer") + " or command";
        shell.context().dialogs().show(new Chooser<>("Find", prompt, options)).ifPresent(Runnable::run);
    }

    private static Chooser.Option<Runnable> thing(Shell shell, Selection.Kind kind, String id, String detail) {
        return new Chooser.Option<>(id, detail, () -> {
            shell.shownView().set(Shell.WORKBENCH);
            shell.context().session().select(Selection.of(kind, id));
        });
    }

    private static void addCommands(Menu menu, String path, List<Chooser.Option<Runnable>> options) {
        for (MenuItem item : menu.getItems().filtered(each -> !each.isDisable())) {
            if (item instanceof Menu inner) {
                addCommands(inner, path + " > " + words(inner), options);
            } else if (item instanceof CheckMenuItem || item.getOnAction() != null) {
                options.add(new Chooser.Option<>(
                        words(item),
                        path
                                + (item.getAccelerator() == null
                                        ? ""
                                        : ", " + item.getAccelerator().getDisplayText()),
                        () -> MenuKeys.choose(item)));
            }
        }
    }

    private static String words(MenuItem item) {
        return item.isMnemonicParsing() ? item.getText().replace("_", "") : item.getText();
    }
}
