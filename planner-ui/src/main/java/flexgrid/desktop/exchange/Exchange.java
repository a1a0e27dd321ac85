package flexgrid.desktop.exchange;

import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.draft.Imported;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;

/** Adds importing and exporting to the window. */
public final class Exchange {
    private final Shell shell;
    private final Context context;
    private final ExportViewModel exports;
    private final StringProperty lastReport = new SimpleStringProperty("");

    private Exchange(Shell shell) {
        this.shell = shell;
        context = shell.context();
        exports = new ExportViewModel(context);
    }

    public static Exchange install(Shell shell) {
        Exchange exchange = new Exchange(shell);
        shell.addFileMenuItems(
                Widgets.item("_Import…", "Shortcut+I", exchange::askForFiles),
                exchange.reportItem(),
                Widgets.item("Save a blank _template…", exchange::saveTemplate),
                exchange.exportMenu());
        shell.addStartAction("Import…", Feather.DOWNLOAD, exchange::askForFiles);
        shell.setImporter(exchange::importFiles);
        return exchange;
    }

    /** Asks where one export goes, and writes it, as its item of the menu does. */
    public static void export(Shell shell, String id) {
        export(shell, shell.export(id));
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
        ImportViewModel model = new ImportViewModel(shell.context(), network, ImportPurpose.AUDIT);
        model.add(files);
        return dialogs.show(new ImportDialog(model, new Exchange(shell)::saveTemplate, List.of()));
    }

    /** Such as "3 sites, 2 links, 1 live channel and 4 requests". */
    static String size(Scenario scenario) {
        long live = scenario.requests().stream().filter(Request::live).count();
        return ImportPurpose.listed(Stream.of(
                        Words.count(scenario.topology().nodes().size(), "site"),
                        Words.count(scenario.topology().links().size(), "link"),
                        Words.count(live, "live channel"),
                        Words.count(scenario.requests().size() - live, "request"),
                        Words.count(scenario.services().size(), "service"))
                .filter(count -> !count.startsWith("0 ")));
    }

    private MenuItem reportItem() {
        MenuItem item =
                Widgets.item("_Last import report", () -> context.dialogs().inform("Import report", lastReport.get()));
        item.disableProperty().bind(lastReport.isEmpty());
        return item;
    }

    private Menu exportMenu() {
        Menu menu = ExportMenu.of(export -> export(shell.export(export.id())));
        menu.disableProperty().bind(shell.documents().isOpen().not());
        return menu;
    }

    private void export(Export export) {
        exports.export(export, shell.documents().baseName(), shell.documents().file());
    }

    private void saveTemplate() {
        exports.export(Exports.named("template"), "flexgrid", Optional.empty());
    }

    /** Asks for files, and imports them. */
    public void askForFiles() {
        List<Path> files = context.dialogs().filesToOpen("Import tables and networks", ImportViewModel.TYPES);
        if (!files.isEmpty()) {
            importFiles(files);
        }
    }

    /** Shows an import, with a job's own questions, and says whether the user accepts it. */
    public boolean confirm(ImportViewModel model, List<Node> ofJob) {
        Optional<Imported> accepted = context.dialogs().show(new ImportDialog(model, this::saveTemplate, ofJob));
        accepted.ifPresent(imported -> lastReport.set(imported.report().toText() + model.leftAside()));
        return accepted.isPresent();
    }

    private void importFiles(List<Path> files) {
        ImportViewModel model = new ImportViewModel(
                context, shell.documents().isOpen().get() ? context.session().scenario() : null, ImportPurpose.IMPORT);
        model.add(files);
        if (!confirm(model, List.of())) {
            return;
        }
        if (model.addToOpen.get()) {
            context.session().edit("import", before -> model.scenario());
            context.session().say("Imported. The scenario now has " + size(model.scenario()) + ".");
        } else {
            shell.documents().openUnsaved(model.scenario());
        }
    }
}
