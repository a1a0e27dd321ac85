package flexgrid.desktop.exchange;

import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.Dialogs.FileType;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.io.TextFiles;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.exchange.ImportFile;
import flexgrid.io.exchange.ImportFormats;
import flexgrid.io.exchange.Importer;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.ColumnDetector;
import flexgrid.io.tree.Scalars;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** An import that is being prepared. Every change is tried at once, and nothing touches the open scenario. */
final class ImportViewModel {
    static final List<FileType> TYPES = List.of(
            FileType.of(
                    "Tables and networks",
                    ImportFormats.extensions().stream()
                            .map(extension -> "*." + extension)
                            .toArray(String[]::new)),
            FileType.of("All files", "*"));

    /**
     * A line in the list of what is imported: a sheet, or a file that has none to show.
     *
     * @param part the sheet's place in its source; -1 for none
     */
    record Item(Path file, int part, String title, String holds) {}

    /** What importing now would give. With neither a result nor faults, it is still being worked out. */
    record Outcome(@Nullable Imported imported, List<LocatedFault> faults) {
        static final Outcome PENDING = new Outcome(null, List.of());
    }

    /** A file as it was opened, or the reason why it could not be. */
    private record Opened(@Nullable ImportFile source, List<LocatedFault> faults) {}

    final ObservableList<Item> items = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Item>> selected = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty addToOpen = new SimpleBooleanProperty();
    final BooleanProperty combine = new SimpleBooleanProperty();

    // The answers as they were typed. An empty one leaves the default.
    final StringProperty codePage = new SimpleStringProperty("");
    final StringProperty liveWidthGHz = new SimpleStringProperty("");
    final StringProperty trafficUnit = new SimpleStringProperty("");
    final StringProperty snapKm = new SimpleStringProperty("");
    final StringProperty leftOut = new SimpleStringProperty("");

    private final Context context;
    private final @Nullable Scenario open;
    private final LatestTaskRunner latest;
    private final Map<Path, Opened> files = new LinkedHashMap<>();
    private final ReadOnlyObjectWrapper<Outcome> outcome = new ReadOnlyObjectWrapper<>(Outcome.PENDING);
    private final ReadOnlyObjectWrapper<Optional<ImportFile.Part>> preview =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private int filesLoading;

    /** The open scenario is null while the start page is shown. */
    ImportViewModel(Context context, @Nullable Scenario open) {
        this.context = context;
        this.open = open;
        latest = new LatestTaskRunner(
                context.background(), failure -> outcome.set(new Outcome(null, faultsOf(failure))));
        selected.addListener((property, before, now) -> showSelected());
        addToOpen.addListener((property, before, now) -> tryImport());
        combine.addListener((property, before, now) -> tryImport());
        Stream.of(liveWidthGHz, trafficUnit, snapKm, leftOut)
                .forEach(answer -> answer.addListener((property, before, now) -> tryImport()));
        codePage.addListener((property, before, now) -> reload());
    }

    ReadOnlyObjectProperty<Outcome> outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** The selected sheet with its mapping. */
    ReadOnlyObjectProperty<Optional<ImportFile.Part>> preview() {
        return preview.getReadOnlyProperty();
    }

    boolean canAddToOpen() {
        return open != null;
    }

    void askForFiles() {
        add(context.dialogs().filesToOpen("Add files to the import", TYPES));
    }

    /** Reads files, or reads them again. Files with no network of their own are taken to be for the open scenario. */
    void add(List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        boolean first = files.isEmpty();
        String page = codePage.get();
        filesLoading++;
        outcome.set(Outcome.PENDING);
        context.background()
                .run(
                        () -> paths.stream().map(path -> open(path, page)).toList(),
                        opened -> {
                            IntStream.range(0, paths.size()).forEach(i -> files.put(paths.get(i), opened.get(i)));
                            if (first) {
                                addToOpen.set(open != null && sources().stream().noneMatch(ImportFile::hasNetwork));
                            }
                            filesLoading--;
                            refresh(item -> item.file().equals(paths.get(0)));
                        },
                        failure -> {
                            filesLoading--;
                            outcome.set(new Outcome(null, faultsOf(failure)));
                        });
    }

    /** Reads every file again, after the user has mended one. A sheet whose header is unchanged keeps its columns. */
    void reload() {
        Map<Path, Opened> before = Map.copyOf(files);
        Optional<Item> shown = selected.get();
        String page = codePage.get();
        outcome.set(Outcome.PENDING);
        latest.run(
                () -> before.keySet().stream()
                        .collect(Collectors.toMap(
                                path -> path,
                                path -> reopen(
                                        path,
                                        page,
                                        Objects.requireNonNull(before.get(path)).source()))),
                opened -> {
                    opened.forEach(files::replace);
                    refresh(item -> shown.filter(old -> old.title().equals(item.title()))
                            .isPresent());
                });
    }

    void removeSelectedFile() {
        selected.get().ifPresent(item -> files.remove(item.file()));
        refresh(item -> true);
    }

    void setKind(TableKind kind) {
        changeMapping(part -> new ColumnDetector(part.sheet(), Map.of())
                .as(kind, part.mapping().headerRow()));
    }

    /** The row as a spreadsheet numbers it; 0 for no header. */
    void setHeaderRow(int number) {
        changeMapping(part ->
                new ColumnDetector(part.sheet(), Map.of()).as(part.mapping().kind(), number - 1));
    }

    void assign(int column, Column field) {
        changeMapping(part -> part.mapping().with(column, field));
    }

    /** The meanings that a column of the selected sheet can be given. */
    List<Column> choices(int column) {
        return preview.get()
                .filter(part -> part.mapping().kind() != TableKind.MATRIX
                        || column == part.mapping().columns().size() - 1)
                .map(part -> Stream.concat(
                                part.mapping().field(column) == Column.UNDECIDED
                                        ? Stream.of(Column.UNDECIDED, Column.IGNORED)
                                        : Stream.of(Column.IGNORED),
                                part.mapping().kind().fields().stream())
                        .toList())
                .orElse(List.of());
    }

    private void changeMapping(Function<ImportFile.Part, ColumnMapping> change) {
        selected.get()
                .ifPresent(item -> source(item).ifPresent(source -> {
                    files.put(
                            item.file(),
                            new Opened(
                                    source.withMapping(
                                            item.part(),
                                            change.apply(source.parts().get(item.part()))),
                                    List.of()));
                    refresh(other -> other.file().equals(item.file()) && other.part() == item.part());
                }));
    }

    private void refresh(Predicate<Item> toSelect) {
        List<Item> listed = new ArrayList<>();
        files.forEach((path, opened) -> {
            String name = String.valueOf(path.getFileName());
            ImportFile source = opened.source();
            if (source == null || source.parts().isEmpty()) {
                listed.add(new Item(path, -1, name, source == null ? "Cannot be read" : source.kind()));
                return;
            }
            for (int i = 0; i < source.parts().size(); i++) {
                ImportFile.Part part = source.parts().get(i);
                TableKind kind = part.mapping().kind();
                listed.add(new Item(
                        path,
                        i,
                        part.sheet().name().isEmpty() ? name : part.sheet().name() + " in " + name,
                        kind == TableKind.NONE ? "Left out" : kind.label()));
            }
        });
        if (!listed.equals(items)) {
            items.setAll(listed);
        }
        selected.set(listed.stream()
                .filter(toSelect)
                .findFirst()
                .or(() -> listed.stream().findFirst()));
        showSelected();
        tryImport();
    }

    private void showSelected() {
        Optional<ImportFile.Part> part = selected.get()
                .flatMap(item -> source(item).map(source -> source.parts().get(item.part())));
        if (!part.equals(preview.get())) {
            preview.set(part);
        }
    }

    private void tryImport() {
        if (filesLoading > 0) {
            return;
        }
        List<LocatedFault> unreadable = files.values().stream()
                .flatMap(opened -> opened.faults().stream())
                .toList();
        List<LocatedFault> faults =
                files.isEmpty() ? List.of(new LocatedFault(Location.named(""), "Add a file to import.")) : unreadable;
        List<ImportFile> sources = sources();
        Scenario base = addToOpen.get() ? open : null;
        outcome.set(Outcome.PENDING);
        Supplier<ImportOptions> options = options();
        UnaryOperator<Imported> finish = combine.get() ? Importer::combined : UnaryOperator.identity();
        latest.run(
                () -> faults.isEmpty()
                        ? new Outcome(
                                finish.apply(Importer.join(sources, base, null, List.of(), options.get())), faults)
                        : new Outcome(null, faults),
                result -> {
                    if (filesLoading == 0) {
                        outcome.set(result);
                    }
                });
    }

    /** Takes the answers now, and checks them when they are used, so that a wrong one is shown as a fault. */
    private Supplier<ImportOptions> options() {
        String width = liveWidthGHz.get().strip();
        String unit = trafficUnit.get().strip();
        String snap = snapKm.get().strip();
        Set<String> attributes =
                Lists.splitFree(leftOut.get()).stream().map(Headers::key).collect(Collectors.toSet());
        return () -> {
            ImportOptions options = ImportOptions.DEFAULT.withLeftOut(attributes);
            options = width.isEmpty() ? options : options.withLiveWidthGHz(number(width, "The width"));
            options = unit.isEmpty() ? options : options.withTrafficUnit(unit);
            return snap.isEmpty() ? options : options.withSnapKm(number(snap, "The distance"));
        };
    }

    private static double number(String text, String what) {
        return Objects.requireNonNull(Scalars.real(text.replace(',', '.'), what));
    }

    private List<ImportFile> sources() {
        return files.values().stream()
                .map(Opened::source)
                .filter(Objects::nonNull)
                .toList();
    }

    private Optional<ImportFile> source(Item item) {
        return Optional.ofNullable(files.get(item.file()))
                .map(Opened::source)
                .filter(source ->
                        item.part() >= 0 && item.part() < source.parts().size());
    }

    private static Opened open(Path path, String page) {
        try {
            return new Opened(
                    ImportFile.open(path, Map.of(), page.isBlank() ? null : TextFiles.codePage(page.strip())),
                    List.of());
        } catch (InputException e) {
            return new Opened(null, LocatedFault.of(e));
        }
    }

    private static Opened reopen(Path path, String page, @Nullable ImportFile old) {
        Opened fresh = open(path, page);
        return fresh.source() == null || old == null
                ? fresh
                : new Opened(fresh.source().withMappingsOf(old), List.of());
    }

    private static List<LocatedFault> faultsOf(Throwable failure) {
        return failure instanceof InputException input
                ? LocatedFault.of(input)
                : List.of(new LocatedFault(Location.named(""), Dialogs.causeOf(failure)));
    }
}
