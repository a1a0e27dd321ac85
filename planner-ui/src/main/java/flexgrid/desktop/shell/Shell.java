package flexgrid.desktop.shell;

import flexgrid.desktop.document.Documents;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.io.FileFaults;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.study.Question;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/**
 * What a feature needs of the window, and where it adds its views, menu items and file types. Features are installed in
 * {@code flexgrid.desktop.Features}, before the window is built.
 */
public final class Shell {

    /**
     * A view that takes the workbench's place while it is chosen. It is built when it is first shown.
     *
     * @param topic what a scenario must use for the top bar to have it
     */
    public record View(String title, Ikon icon, Supplier<Node> content, Topic topic) {}

    /** A button on the start page. */
    public record StartAction(String title, Ikon icon, Runnable action) {}

    /** Something to ask about the selected links. */
    public record LinkAction(String title, Consumer<List<String>> action) {}

    private record Opener(Predicate<Path> accepts, Consumer<Path> open) {}

    /** The title of the view that holds the spectrum, the map and the tables. */
    public static final String WORKBENCH = "Workbench";

    /** That of the view of a link's spans and amplifiers. */
    public static final String LINE = "Line";

    private static final int BYTES_SNIFFED = 1 << 16;

    private final Context context;
    private final Documents documents;
    private final List<View> views = new ArrayList<>();
    private final List<MenuItem> fileMenuItems = new ArrayList<>();
    private final List<MenuItem> planMenuItems = new ArrayList<>();
    private final List<StartAction> startActions = new ArrayList<>();
    private final List<LinkAction> linkActions = new ArrayList<>();
    private final List<Opener> openers = new ArrayList<>();
    private final StringProperty shownView = new SimpleStringProperty(WORKBENCH);
    private final ReadOnlyObjectWrapper<Set<Topic>> usedTopics = new ReadOnlyObjectWrapper<>(Set.of());
    private final ObjectProperty<Optional<List<Topic>>> jobTopics = new SimpleObjectProperty<>(Optional.empty());
    private final Map<String, Supplier<Export>> shownExports = new HashMap<>();
    private @Nullable Consumer<List<Path>> importer;
    private @Nullable Consumer<Question> studies;

    public Shell(Context context, Documents documents) {
        this.context = context;
        this.documents = documents;
        Session session = context.session();
        session.onOpen(() -> shownView.set(WORKBENCH));
        Runnable findTopics = () -> usedTopics.set(Stream.of(Topic.values())
                .filter(topic -> topic.isUsedIn(session))
                .collect(Collectors.toSet()));
        session.onChange(findTopics);
        session.onStudy(findTopics);
    }

    /** The session, dialogs, background work and settings. */
    public Context context() {
        return context;
    }

    public Documents documents() {
        return documents;
    }

    public void addView(String title, Ikon icon, Supplier<Node> content, Topic topic) {
        views.add(new View(title, icon, content, topic));
    }

    /** Those that the open scenario uses. */
    public ReadOnlyObjectProperty<Set<Topic>> usedTopics() {
        return usedTopics.getReadOnlyProperty();
    }

    /** While there is a job, the top bar has the views of these topics, in place of all that are used. */
    public ObjectProperty<Optional<List<Topic>>> jobTopics() {
        return jobTopics;
    }

    /** Shows the first view of a topic. */
    public void show(Topic topic) {
        views.stream().filter(view -> view.topic == topic).findFirst().ifPresent(view -> shownView.set(view.title));
    }

    /** Has an export write what a view shows, with the choices that were made there. */
    public void exportAsShown(String id, Supplier<Export> shown) {
        shownExports.put(id, shown);
    }

    public Export export(String id) {
        return shownExports.getOrDefault(id, () -> Exports.named(id)).get();
    }

    /** Selects a link or a row of its line, and shows that line. */
    public void openLine(Selection selection) {
        context.session().select(selection);
        shownView.set(LINE);
    }

    /** The title of the view that is shown. Set it to show another. */
    public StringProperty shownView() {
        return shownView;
    }

    /** Adds to the File menu, below Save. */
    public void addFileMenuItems(MenuItem... items) {
        fileMenuItems.addAll(List.of(items));
    }

    /** Adds to the end of the Plan menu. */
    public void addPlanMenuItems(MenuItem... items) {
        planMenuItems.addAll(List.of(items));
    }

    public void addStartAction(String title, Ikon icon, Runnable action) {
        startActions.add(new StartAction(title, icon, action));
    }

    /** Takes the files that it accepts by name, when one is opened or dropped on the window. */
    public void addOpener(Predicate<Path> accepts, Consumer<Path> open) {
        openers.add(new Opener(accepts, open));
    }

    /** Takes whatever else is opened or dropped and is not a scenario. */
    public void setImporter(Consumer<List<Path>> files) {
        importer = files;
    }

    /** Opens files that were chosen, dropped or named on the command line, each kind in its way. */
    public void open(List<Path> files) {
        Path first = files.get(0);
        Optional<Opener> opener = openers.stream()
                .filter(candidate -> candidate.accepts.test(first))
                .findFirst();
        Consumer<List<Path>> foreign = importer;
        if (files.size() == 1 && opener.isPresent()) {
            opener.get().open.accept(first);
        } else if (foreign == null) {
            documents.open(first);
        } else {
            context.run("The file could not be opened", () -> files.size() > 1 || isForeign(first), imported -> {
                if (imported) {
                    foreign.accept(files);
                } else {
                    documents.open(first);
                }
            });
        }
    }

    /** Takes the questions that other parts ask with {@link #study}. */
    public void setStudies(Consumer<Question> run) {
        studies = run;
    }

    /** Asks a question, shows it, and runs the study. */
    public void study(Question question) {
        Objects.requireNonNull(studies).accept(question);
    }

    public void addLinkAction(String title, Consumer<List<String>> action) {
        linkActions.add(new LinkAction(title, action));
    }

    public List<LinkAction> linkActions() {
        return List.copyOf(linkActions);
    }

    public List<View> views() {
        return List.copyOf(views);
    }

    public List<MenuItem> fileMenuItems() {
        return List.copyOf(fileMenuItems);
    }

    public List<MenuItem> planMenuItems() {
        return List.copyOf(planMenuItems);
    }

    public List<StartAction> startActions() {
        return List.copyOf(startActions);
    }

    /** A file that is meant to be a scenario, however faulty, gets the scenario reader's messages. */
    private static boolean isForeign(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(BYTES_SNIFFED), StandardCharsets.ISO_8859_1).replace("\0", "");
            return !start.isBlank()
                    && Stream.of("\"flexgrid-scenario/", "\"flexgrid-plan/", "\"grid\"", "\"maxSlots\"")
                            .noneMatch(start::contains);
        } catch (IOException e) {
            throw FileFaults.cannotRead(file, e);
        }
    }
}
