package flexgrid.desktop.exchange;

import flexgrid.desktop.exchange.ImportAnswers.Box;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.Dialogs.FileType;
import flexgrid.desktop.service.FaultWords;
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
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.ColumnDetector;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeCatalogue;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import flexgrid.text.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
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

    /** A fault that the user can settle, with the ways to do so. */
    record OpenQuestion(String text, List<ImportAnswers.Choice> choices) {}

    /** A file as it was opened, or the reason why it could not be. */
    private record Opened(@Nullable ImportFile source, List<LocatedFault> faults) {}

    final ObservableList<Item> items = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Item>> selected = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty addToOpen = new SimpleBooleanProperty();
    final BooleanProperty combine = new SimpleBooleanProperty();

    final ImportAnswers answers;

    private final Context context;
    private final @Nullable Scenario open;
    private final LatestTaskRunner latest;
    private final Map<Path, Opened> files = new LinkedHashMap<>();
    private final ReadOnlyObjectWrapper<Outcome> outcome = new ReadOnlyObjectWrapper<>(Outcome.PENDING);
    private final ReadOnlyObjectWrapper<Optional<ImportFile.Part>> preview =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper asksAboutServices = new ReadOnlyBooleanWrapper();
    private int filesLoading;
    private boolean comparing;

    /** The open scenario is null while the start page is shown. */
    ImportViewModel(Context context, @Nullable Scenario open) {
        this.context = context;
        this.open = open;
        answers = new ImportAnswers(context.dialogs(), () -> {});
        latest = new LatestTaskRunner(
                context.background(), failure -> outcome.set(new Outcome(null, faultsOf(failure))));
        selected.addListener((property, before, now) -> showSelected());
        outcome.addListener((property, before, now) -> asksAboutServices.set(asksAboutServices.get()
                || answers.services.get()
                || !answers.text(Box.SERVICE_UNIT).get().isEmpty()
                || (now.imported() != null
                        && !now.imported().scenario().services().isEmpty())));
        addToOpen.addListener((property, before, now) -> tryImport());
        combine.addListener((property, before, now) -> tryImport());
        answers.services.addListener((property, before, now) -> tryImport());
        answers.genericParts.addListener((property, before, now) -> tryImport());
        answers.leftOut.addListener((property, before, now) -> tryImport());
        answers.catalogue.addListener((property, before, now) -> tryImport());
        for (Box box : Box.values()) {
            Runnable again = box == Box.CODE_PAGE ? this::reload : this::tryImport;
            answers.text(box).addListener((property, before, now) -> again.run());
        }
    }

    ReadOnlyObjectProperty<Outcome> outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** The selected sheet with its mapping. */
    ReadOnlyObjectProperty<Optional<ImportFile.Part>> preview() {
        return preview.getReadOnlyProperty();
    }

    /** The faults that have remedies. Of those with the same remedies, the first stands for all. */
    List<OpenQuestion> questions() {
        Set<List<Remedy>> offered = new HashSet<>();
        return outcome.get().faults().stream()
                .filter(fault -> !fault.remedies().isEmpty() && offered.add(fault.remedies()))
                .map(fault -> new OpenQuestion(
                        FaultWords.of(fault),
                        choices(fault.remedies(), fault.location().toString())))
                .toList();
    }

    /** The answers that would change what the report says, in the order of its lines. */
    List<OpenQuestion> suggestions() {
        Imported imported = outcome.get().imported();
        Set<List<Remedy>> offered = new HashSet<>(Set.of(List.of()));
        return imported == null
                ? List.of()
                : imported.report().sections().values().stream()
                        .flatMap(List::stream)
                        .flatMap(line -> Stream.of(imported.report().remedies().getOrDefault(line, List.of()))
                                .filter(offered::add)
                                .map(remedies -> new OpenQuestion(line, choices(remedies, line))))
                        .toList();
    }

    private List<ImportAnswers.Choice> choices(List<Remedy> remedies, String place) {
        return answers.choices(remedies, (header, meaning) -> assign(place, header, meaning));
    }

    /** Gives a meaning to the column with this header in the sheet that a place names, and shows it. Other sheets may have the same header. */
    private boolean assign(String place, String header, Column meaning) {
        Optional<Item> named = items.stream()
                .filter(item -> place.contains(String.valueOf(item.file().getFileName())))
                .filter(item -> part(item)
                        .filter(part -> place.contains(part.sheet().place()) && columnOf(part, header) >= 0)
                        .isPresent())
                .max(Comparator.comparingInt(item -> item.title().length()));
        named.ifPresent(item -> {
            selected.set(named);
            changeMapping(part -> part.mapping().with(columnOf(part, header), meaning));
        });
        return named.isPresent();
    }

    /** Of several with one header, that which is undecided; negative if there is none. The columns of a matrix have no meanings. */
    private static int columnOf(ImportFile.Part part, String header) {
        return IntStream.range(
                        0,
                        part.mapping().kind() == TableKind.MATRIX
                                ? 0
                                : part.sheet().columnCount())
                .filter(column -> Headers.key(ColumnMapping.header(
                                part.sheet(), part.mapping().headerRow(), column))
                        .equals(Headers.key(header)))
                .boxed()
                .min(Comparator.comparing(column -> part.mapping().field(column) != Column.UNDECIDED))
                .orElse(-1);
    }

    /** Whether the answers that only services need are offered. Once they are they stay, so that a box does not vanish while it is typed in. */
    ReadOnlyBooleanProperty asksAboutServices() {
        return asksAboutServices.getReadOnlyProperty();
    }

    /** The files are read into the given scenario whatever they hold, and only to be compared. */
    void onlyCompare() {
        comparing = true;
    }

    boolean isComparing() {
        return comparing;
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
        String page = answers.text(Box.CODE_PAGE).get();
        filesLoading++;
        outcome.set(Outcome.PENDING);
        context.background()
                .run(
                        () -> paths.stream().map(path -> open(path, page)).toList(),
                        opened -> {
                            IntStream.range(0, paths.size()).forEach(i -> files.put(paths.get(i), opened.get(i)));
                            if (first) {
                                addToOpen.set(comparing
                                        || (open != null && sources().stream().noneMatch(ImportFile::hasNetwork)));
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
        String page = answers.text(Box.CODE_PAGE).get();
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
        Optional<ImportFile.Part> part = selected.get().flatMap(this::part);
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
        Supplier<ImportOptions> options = answers.options();
        List<ModeCatalogue> catalogues = answers.catalogue.get().stream().toList();
        UnaryOperator<Imported> finish = combine.get() ? Importer::combined : UnaryOperator.identity();
        latest.run(
                () -> faults.isEmpty()
                        ? new Outcome(
                                finish.apply(Importer.join(sources, base, null, catalogues, options.get())), faults)
                        : new Outcome(null, faults),
                result -> {
                    if (filesLoading == 0) {
                        outcome.set(result);
                    }
                });
    }

    private List<ImportFile> sources() {
        return files.values().stream()
                .map(Opened::source)
                .filter(Objects::nonNull)
                .toList();
    }

    private Optional<ImportFile.Part> part(Item item) {
        return source(item).map(source -> source.parts().get(item.part()));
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
