package flexgrid.desktop.exchange;

import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.draft.Imported;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;

/** Adds importing and exporting to the window. */
public final class Exchange {
    /** The ids of the exports that have a menu of their own. */
    private static final String FOR_CONTROLLERS = "(tapi|openconfig|network-ids).*";

    private final Shell shell;
    private final Context context;
    private final ExportViewModel exports;
    private final StringProperty lastReport = new SimpleStringProperty("");

    private Exchange(Shell shell) {
        this.shell = shell;
        context = shell.context();
        exports = new ExportViewModel(context);
    }

    public static void install(Shell shell) {
        Exchange exchange = new Exchange(shell);
        shell.addFileMenuItems(
                Widgets.item("_Import…", "Shortcut+I", exchange::askForFiles),
                exchange.reportItem(),
                Widgets.item("Save a blank _template…", exchange::saveTemplate),
                exchange.exportMenu());
        shell.addStartAction("Import…", Feather.DOWNLOAD, exchange::askForFiles);
        shell.setImporter(exchange::importFiles);
    }

    /** Asks where one export goes, and writes it, as its item of the menu does. */
    public static void export(Shell shell, String id) {
        export(shell, Exports.named(id));
    }

    /** The same for an export that is in no menu. */
    public static void export(Shell shell, Export export) {
        new Exchange(shell).export(export);
    }

    /** Asks for a list of channels, and reads it into a network with the import's dialog. The open scenario stays as it is. */
    public static Optional<Imported> askToCompare(Shell shell, Scenario network) {
        Dialogs dialogs = shell.context().dialogs();
        List<Path> files = dialogs.filesToOpen("Channel list", ImportViewModel.TYPES);
        if (files.isEmpty()) {
            return Optional.empty();
        }
        ImportViewModel model = new ImportViewModel(shell.context(), network);
        model.onlyCompare();
        model.add(files);
        return dialogs.show(new ImportDialog(model, new Exchange(shell)::saveTemplate));
    }

    /** Asks for files, and imports them, as the item of the menu does. */
    public static void askToImport(Shell shell) {
        new Exchange(shell).askForFiles();
    }

    static String size(Scenario scenario) {
        return Words.count(scenario.topology().nodes().size(), "node") + ", "
                + Words.count(scenario.topology().links().size(), "link") + " and " + Listings.traffic(scenario);
    }

    private MenuItem reportItem() {
        MenuItem item =
                Widgets.item("_Last import report", () -> context.dialogs().inform("Import report", lastReport.get()));
        item.disableProperty().bind(lastReport.isEmpty());
        return item;
    }

    private Menu exportMenu() {
        Menu menu = new Menu("_Export");
        Menu controllers = new Menu("For controllers");
        Set<Character> mnemonics = new HashSet<>();
        for (Export.Input input : List.of(Export.Input.PLAN, Export.Input.SCENARIO)) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().addAll(controllers, new SeparatorMenuItem());
            }
            for (Export export : Exports.ALL) {
                if (export.input() == input) {
                    Menu parent = export.id().matches(FOR_CONTROLLERS) ? controllers : menu;
                    parent.getItems().add(Widgets.item(menuText(export, mnemonics), () -> export(export)));
                }
            }
        }
        menu.getItems().get(0).setAccelerator(KeyCombination.keyCombination("Shortcut+E"));
        menu.disableProperty().bind(shell.documents().isOpen().not());
        return menu;
    }

    /** Such as "_Map (SVG)…". The mnemonic is the first letter of a word that no earlier item has taken. */
    private static String menuText(Export export, Set<Character> taken) {
        String types = export.extensions().stream()
                .map(extension -> extension.substring(1).toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(", ", " (", ")…"));
        StringBuilder text = new StringBuilder(export.title());
        IntStream.range(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == ' ')
                .filter(at -> !taken.contains(Character.toLowerCase(text.charAt(at))))
                .findFirst()
                .ifPresent(at -> {
                    taken.add(Character.toLowerCase(text.charAt(at)));
                    text.insert(at, '_');
                });
        return text + types;
    }

    private void export(Export export) {
        exports.export(export, shell.documents().baseName(), shell.documents().file());
    }

    private void saveTemplate() {
        exports.export(Exports.named("template"), "flexgrid", Optional.empty());
    }

    private void askForFiles() {
        List<Path> files = context.dialogs().filesToOpen("Import tables and networks", ImportViewModel.TYPES);
        if (!files.isEmpty()) {
            importFiles(files);
        }
    }

    private void importFiles(List<Path> files) {
        ImportViewModel model = new ImportViewModel(
                context, shell.documents().isOpen().get() ? context.session().scenario() : null);
        model.add(files);
        context.dialogs().show(new ImportDialog(model, this::saveTemplate)).ifPresent(imported -> {
            lastReport.set(imported.report().toText());
            if (model.addToOpen.get()) {
                context.session().edit("import", before -> imported.scenario());
                context.session().say("Imported. The scenario now has " + size(imported.scenario()) + ".");
            } else {
                shell.documents().openUnsaved(imported.scenario());
            }
        });
    }
}
