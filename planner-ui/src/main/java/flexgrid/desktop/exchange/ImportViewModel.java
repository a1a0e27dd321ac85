package flexgrid.desktop.exchange;

import flexgrid.desktop.document.Samples;
import flexgrid.desktop.exchange.ImportAnswers.Box;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.Dialogs.FileType;
import flexgrid.desktop.service.FaultWords;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.exchange.ImportFile;
import flexgrid.io.exchange.ImportFormats;
import flexgrid.io.exchange.Importer;
import flexgrid.io.export.Export;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.sheets.detect.ColumnDetector;
import flexgrid.model.InputException;
import flexgrid.model.Objective;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeCatalogue;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import flexgrid.text.Remedy;
import flexgrid.text.Words;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** An import that is being prepared. Every change is tried at once, and nothing touches the open scenario. */
public final class ImportViewModel {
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
    record Item(Path file, int part, String title, String holds, boolean aside) {
        TableChoice.Place place() {
            return new TableChoice.Place(file, part);
        }
    }

    /** What importing now would give. With neither a result nor faults, it is still being worked out. */
    public record Outcome(@Nullable Imported imported, List<LocatedFault> faults) {
        static final Outcome PENDING = new Outcome(null, List.of());
    }

    /** A fault that the user can settle, with the ways to do so. */
    record OpenQuestion(String text, List<ImportAnswers.Choice> choices) {}

    final ObservableList<Item> items = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Item>> selected = new SimpleObjectProperty<>(Optional.empty());
    public final BooleanProperty addToOpen = new SimpleBooleanProperty();
    final BooleanProperty combine = new SimpleBooleanProperty();

    /** The goal that the scenario would have. Setting it overrules the files. */
    final ObjectProperty<Objective> goal = new SimpleObjectProperty<>(Objective.MAX_PROFIT);

    /** What is wrong with the caller's own questions, which holds the import back; empty if nothing. */
    public final StringProperty objection = new SimpleStringProperty("");

    final ImportAnswers answers;
    final ImportPurpose purpose;

    private final Context context;
    private final @Nullable Scenario open;
    /** Counts the imports that were started. All but the latest end early. */
    private final AtomicInteger joins = new AtomicInteger();

    private final LatestTaskRunner latest;
    private final OpenedFiles files = new OpenedFiles();
    private final ReadOnlyObjectWrapper<Outcome> outcome = new ReadOnlyObjectWrapper<>(Outcome.PENDING);
    private final ReadOnlyObjectWrapper<Optional<ImportFile.Part>> preview =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper asksAboutServices = new ReadOnlyBooleanWrapper();

    private final Map<TableChoice.Place, Boolean> chosenTables = new HashMap<>();
    private TableChoice choice;
    private @Nullable Objective chosenGoal;
    private int filesLoading;

    /** The open scenario is null while the start page is shown. */
    public ImportViewModel(Context context, @Nullable Scenario open, ImportPurpose purpose) {
        this.purpose = purpose;
        chosenGoal = purpose.goal();
        goal.set(Objects.requireNonNullElse(chosenGoal, goal.get()));
        choice = new TableChoice(purpose, List.of(), Map.of());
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
        goal.addListener((property, before, now) -> {
            if (!result().map(Scenario::objective).equals(Optional.of(now))) {
                chosenGoal = now;
                tryImport();
            }
        });
        outcome.addListener(
                (property, before, now) -> result().map(Scenario::objective).ifPresent(goal::set));
        if (purpose.isJob()) {
            addToOpen.set(open != null);
            tryImport();
        }
    }

    public ReadOnlyObjectProperty<Outcome> outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** Whether it gives a scenario with all that its purpose needs. */
    public boolean isReady() {
        return result().isPresent() && missing().isEmpty() && objection.get().isEmpty();
    }

    /** That of an import which {@linkplain #isReady is ready}. */
    public Scenario scenario() {
        return result().orElseThrow();
    }

    Optional<Scenario> result() {
        return Optional.ofNullable(outcome.get().imported()).map(Imported::scenario);
    }

    /** In a sentence or two: what the import would give, or what stands in its way. */
    public String verdict() {
        int faults = outcome.get().faults().size();
        if (outcome.get().equals(Outcome.PENDING)) {
            return "Reading…";
        }
        if (!missing().isEmpty()) {
            return "Still needed: " + ImportPurpose.listed(missing().stream().map(TableRole::noun)) + ".";
        }
        if (faults > 0) {
            return Words.count(faults, "fault")
                    + (questions().isEmpty() ? ". Reassign columns here" : ". Choose an answer")
                    + ", or mend the files and read them again.";
        }
        if (!objection.get().isEmpty()) {
            return objection.get();
        }
        return isComparing()
                ? "Ready to compare. The scenario stays as it is."
                : ("Ready: " + Exchange.size(scenario()) + ". " + leftAside()).strip();
    }

    /** What a job says while it has no file. */
    public String invitation() {
        if (!missing().isEmpty()) {
            return "Drop your tables here, paste them, or choose their files.";
        }
        return isReady()
                ? "The open scenario has what this job needs. You can add tables to it."
                : outcome.get().faults().stream()
                        .findFirst()
                        .map(FaultWords::of)
                        .orElseGet(this::verdict);
    }

    /** Names the tables that are left aside; empty if there are none. */
    String leftAside() {
        List<String> titles =
                items.stream().filter(Item::aside).map(Item::title).toList();
        return titles.isEmpty() ? "" : "Left aside: " + Words.some(titles) + ".";
    }

    /** Until the files make a scenario, it goes by their tables. */
    boolean has(TableRole role) {
        return result().map(role::isIn)
                .orElseGet(() -> choice.reads(role)
                        || (open != null && addToOpen.get() && role.isIn(open))
                        || (role == TableRole.MODES && answers.catalogue.get().isPresent()));
    }

    /** What a file without tables holds is not known until it has been read. */
    List<TableRole> missing() {
        return result().isEmpty() && items.stream().anyMatch(item -> item.part() < 0)
                ? List.of()
                : purpose.missing(this::has);
    }

    /** Whether a table that is read has such a column. */
    public boolean hasColumn(Column meaning) {
        return choice.read().stream()
                .flatMap(source -> source.parts().stream())
                .anyMatch(part -> part.mapping().columns().contains(meaning));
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

    /** Whether the files are read into the given scenario whatever they hold, and only to be compared. */
    boolean isComparing() {
        return purpose.equals(ImportPurpose.AUDIT);
    }

    boolean canAddToOpen() {
        return open != null;
    }

    /** Takes cells that were copied from a spreadsheet, with their header, as a further table. */
    public void paste(String text) {
        if (text.isBlank()) {
            context.dialogs().inform("There is nothing to paste", "Copy a table with its header first.");
        } else {
            addContents(Map.of("Pasted " + (files.heldCount() + 1), text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Reads tables that are in no file, by their names. */
    public void addContents(Map<String, byte[]> tables) {
        add(files.hold(tables));
    }

    /** Overrules the purpose on whether the selected sheet is read. */
    void useSelected(boolean used) {
        selected.get().map(Item::place).ifPresent(place -> {
            chosenTables.put(place, used);
            refresh(item -> item.place().equals(place));
        });
    }

    /** Writes the tables of the operator's sample, to fill in or to drop as they are. */
    void saveExamples() {
        context.run("The examples could not be read", Samples::operatorTables, tables -> {
            Map<String, ExportViewModel.Maker> examples = new LinkedHashMap<>();
            tables.forEach((name, bytes) -> examples.put(
                    "example-" + name,
                    (file, stop) -> new Export.Prepared(
                            Map.of(file, out -> out.write(bytes)),
                            List.of("Put your own rows in place of theirs, and drop the files on the job."))));
            new ExportViewModel(context).exportToFolder("A folder for the example tables", examples);
        });
    }

    void askForFiles() {
        add(context.dialogs().filesToOpen("Add files to the import", TYPES));
    }

    /** Reads files, or reads them again. Files with no network of their own are taken to be for the open scenario. */
    public void add(List<Path> paths) {
        if (paths.isEmpty()) {
            return;
        }
        boolean first = files.isEmpty();
        String page = answers.text(Box.CODE_PAGE).get();
        filesLoading++;
        outcome.set(Outcome.PENDING);
        context.background()
                .run(
                        files.reading(paths, page),
                        opened -> {
                            IntStream.range(0, paths.size()).forEach(i -> files.put(paths.get(i), opened.get(i)));
                            if (first) {
                                addToOpen.set(isComparing()
                                        || (open != null
                                                && files.sources().stream().noneMatch(ImportFile::hasNetwork)));
                            }
                            filesLoading--;
                            refresh(item -> paths.contains(item.file()) && !item.aside());
                        },
                        failure -> {
                            filesLoading--;
                            outcome.set(new Outcome(null, faultsOf(failure)));
                        });
    }

    /** Reads every file again, after the user has mended one. A sheet whose header is unchanged keeps its columns. */
    void reload() {

        Optional<Item> shown = selected.get();
        String page = answers.text(Box.CODE_PAGE).get();
        outcome.set(Outcome.PENDING);
        latest.run(files.rereading(page), opened -> {
            opened.forEach(files::replace);
            refresh(item ->
                    shown.filter(old -> old.title().equals(item.title())).isPresent());
        });
    }

    void removeSelectedFile() {
        selected.get().ifPresent(item -> files.remove(item.file()));
        chosenTables.keySet().removeIf(place -> !files.has(place.file()));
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
                .ifPresent(item -> files.source(item).ifPresent(source -> {
                    files.put(
                            item.file(),
                            new OpenedFiles.Opened(
                                    source.withMapping(
                                            item.part(),
                                            change.apply(source.parts().get(item.part()))),
                                    List.of()));
                    refresh(other -> other.file().equals(item.file()) && other.part() == item.part());
                }));
    }

    private void refresh(Predicate<Item> toSelect) {
        choice = new TableChoice(purpose, files.sources(), chosenTables);
        List<Item> listed = files.items(choice);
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

        List<LocatedFault> faults = files.isEmpty() && !(purpose.isJob() && addToOpen.get())
                ? List.of(new LocatedFault(Location.named(""), "Add a file to import."))
                : files.faults();
        List<ImportFile> sources = choice.read();
        Scenario base = addToOpen.get() ? open : null;
        outcome.set(Outcome.PENDING);
        Supplier<ImportOptions> answered = answers.options();
        Objective wanted = chosenGoal;
        Supplier<ImportOptions> options =
                () -> wanted == null ? answered.get() : answered.get().withObjective(wanted);
        List<ModeCatalogue> catalogues = answers.catalogue.get().stream().toList();
        UnaryOperator<Imported> finish = combine.get() ? Importer::combined : UnaryOperator.identity();
        int own = joins.incrementAndGet();
        latest.run(
                () -> faults.isEmpty()
                        ? new Outcome(
                                finish.apply(Importer.join(
                                        sources, base, null, catalogues, options.get(), () -> joins.get() != own)),
                                faults)
                        : new Outcome(null, faults),
                result -> {
                    if (filesLoading == 0) {
                        outcome.set(result);
                    }
                });
    }

    /** Ends the import that is being worked out, since its dialog has closed. */
    void cancel() {
        joins.incrementAndGet();
        latest.run(() -> true, nothing -> {});
    }

    private Optional<ImportFile.Part> part(Item item) {
        return files.source(item).map(source -> source.parts().get(item.part()));
    }

    private static List<LocatedFault> faultsOf(Throwable failure) {
        return failure instanceof InputException input
                ? LocatedFault.of(input)
                : List.of(new LocatedFault(Location.named(""), Dialogs.causeOf(failure)));
    }
}
