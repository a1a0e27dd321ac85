package flexgrid.desktop.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.desktop.exchange.ImportAnswers.Choice;
import flexgrid.desktop.exchange.ImportViewModel.OpenQuestion;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.export.Exports;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.TableKind;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.optics.ModeCatalogue;
import flexgrid.text.Remedy;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeViewModelsTest {
    private static final Scenario OPEN = Scenario.of(
            Grid.of(16),
            Topology.of(List.of(Node.of("A"), Node.of("B")), List.of(Link.of("A-B", "A", "B", 80))),
            List.of(Request.of("old", "A", "B", Demand.slots(4, 4, 1))));

    private final List<String> messages = new ArrayList<>();
    private final Session session = new Session();
    private Path folder;
    private Path chosen;
    private String typed;
    private Context context;

    /** The user picks {@link #chosen} in a chooser, types {@link #typed}, and cancels every other question. */
    @BeforeEach
    void start(@TempDir Path path) {
        folder = path;
        Dialogs dialogs = (Dialogs) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Dialogs.class}, (proxy, method, args) -> {
                    if (method.getName().equals("fileToSave")) {
                        return Optional.of(chosen);
                    }
                    if (method.getName().equals("askText")) {
                        return Optional.ofNullable(typed);
                    }
                    messages.add(args[0] + ": " + args[1]);
                    return Optional.empty();
                });
        context = new Context(session, dialogs, Background.DIRECT, new Settings(path));
        session.open(Snapshot.unplanned(OPEN));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void reassignedColumnsSurviveMendingTheFile() throws IOException {
        ImportViewModel model = new ImportViewModel(context, OPEN, ImportPurpose.IMPORT);
        model.add(List.of(file("orders.csv", "Near,Far,Need\nA,B,four")));
        assertThat(model.addToOpen.get()).isTrue();
        assertThat(model.outcome().get().faults().toString()).contains("No table is recognised");

        model.setKind(TableKind.REQUESTS);
        model.assign(0, Column.FROM);
        model.assign(1, Column.TO);
        model.assign(2, Column.SLOTS);
        assertThat(model.outcome().get().faults().toString()).contains("row 2, column C");

        file("orders.csv", "Near,Far,Need\nA,B,4");
        model.reload();
        assertThat(model.outcome().get().imported().scenario().requests())
                .extracting(Request::id)
                .containsExactly("old", "r1");
        assertThat(session.scenario()).isEqualTo(OPEN);
    }

    @Test
    void genericPartsAreAddedByTheirBoxOrByTheirButton() throws IOException {
        ImportViewModel model = new ImportViewModel(context, OPEN, ImportPurpose.IMPORT);
        model.add(List.of(file("net.csv", "from,to,km\nB,C,10")));
        assertThat(model.outcome().get().imported().scenario().catalogue().parts())
                .isEmpty();

        ImportAnswers.Choice button = model.answers
                .choices(List.of(Remedy.Setting.GENERIC_PARTS), (header, meaning) -> false)
                .get(0);
        button.take().run();

        assertThat(button.label()).isEqualTo("Add generic parts");
        assertThat(model.answers.genericParts.get()).isTrue();
        assertThat(model.outcome().get().imported().scenario().catalogue().parts())
                .isNotEmpty();
    }

    @Test
    void aNetworkStartsANewScenarioAndAnUnreadableFileHoldsTheImportUp() throws IOException {
        ImportViewModel model = new ImportViewModel(context, OPEN, ImportPurpose.IMPORT);
        model.add(List.of(file("cut.json", "{\"nodes\": ["), file("net.csv", "from,to,km\nB,C,10")));
        assertThat(model.items).extracting(ImportViewModel.Item::holds).containsExactly("Cannot be read", "Links");
        assertThat(model.outcome().get().imported()).isNull();

        model.removeSelectedFile();
        assertThat(model.outcome().get().imported().scenario().topology().links())
                .hasSize(1);
        model.addToOpen.set(true);
        assertThat(model.outcome().get().imported().scenario().topology().links())
                .hasSize(2);
    }

    @Test
    void aQuestionIsAnsweredByAButtonAndOnlyForItsOwnSheet() throws IOException {
        ImportViewModel model = new ImportViewModel(context, OPEN, ImportPurpose.IMPORT);
        model.add(List.of(
                file("old-live.csv", "Id,From,To,Centre THz,GHz,Status\nx,A,B,191.325,50,In service"),
                file("live.csv", "From,To,Channel,Rate,Status\nA,B,C14,100G,In service\nA,B,,100G,In service")));
        assertThat(model.questions())
                .flatExtracting(OpenQuestion::choices)
                .extracting(Choice::label)
                .containsExactly("Give their width…", "Leave out \"Status\"");

        take(model.questions(), "Leave out");
        assertThat(model.selected.get().orElseThrow().title()).isEqualTo("live.csv");
        assertThat(model.preview().get().orElseThrow().mapping().field(4)).isEqualTo(Column.IGNORED);
        typed = "50";
        take(model.questions(), "Give their width");
        assertThat(model.outcome().get().imported().scenario().requests())
                .extracting(Request::pinned)
                .containsExactly(false, true, true, false);

        model.selected.set(Optional.of(model.items.get(0)));
        assertThat(model.preview().get().orElseThrow().mapping().field(5)).isEqualTo(Column.STATUS);
    }

    @Test
    void anAttributeIsLeftOutAndACatalogueIsAddedByAButton() throws IOException {
        ImportViewModel model = new ImportViewModel(context, null, ImportPurpose.IMPORT);
        model.add(List.of(
                file(
                        "net.gml",
                        "graph [ node [ id 0 label \"A\" ] node [ id 1 label \"B\" ] edge [ source 0 target 1 km 80 conduit_ref \"D1\" ] ]"),
                file("orders.csv", "From,To,Gb/s\nA,B,400")));

        take(model.questions(), "Leave out \"conduit_ref\"");
        take(model.suggestions(), "Use the OpenZR+");
        assertThat(model.outcome().get().imported().scenario().modes()).isEqualTo(ModeCatalogue.OPENZR.modes());
    }

    @Test
    void everyAnswerThatIsOfferedSettlesItsQuestion() throws IOException {
        for (String table : List.of(
                "Link,From,To,Span,km,Loss dB,Loss back dB,Repair allowance (dB)\nA-B,A,B,1,80,19,20,1.5",
                "Link,From,To,Span,km,,Loss dB,Loss back dB\nA-B,A,B,1,80,1.5,19,20",
                "Gb/s,A,B,Spare\nA,,100,7\nB,100,,7")) {
            int offered = 1;
            for (int choice = 0; choice < offered; choice++) {
                ImportViewModel model = new ImportViewModel(context, OPEN, ImportPurpose.IMPORT);
                model.add(List.of(file("table.csv", table)));
                model.addToOpen.set(true);
                assertThat(model.questions())
                        .as(table + model.outcome().get().faults())
                        .hasSize(1);
                List<Choice> choices = model.questions().get(0).choices();
                offered = choices.size();

                choices.get(choice).take().run();
                assertThat(model.outcome().get().faults())
                        .as(choices.get(choice).label())
                        .isEmpty();
            }
        }
    }

    private static void take(List<OpenQuestion> questions, String label) {
        assertThat(questions.stream()
                        .flatMap(question -> question.choices().stream())
                        .filter(choice -> choice.label().startsWith(label)))
                .singleElement()
                .satisfies(choice -> choice.take().run());
    }

    @Test
    void onlyACurrentPlanIsExported() {
        chosen = folder.resolve("report");
        ExportViewModel model = new ExportViewModel(context);
        model.export(Exports.named("report"), "net", Optional.empty());
        assertThat(messages).singleElement().asString().startsWith("Plan first");

        session.planned(
                new Snapshot(OPEN, Planner.plan(OPEN, Options.DEFAULT.withIterations(10), Progress.NONE), OPEN), false);
        model.export(Exports.named("report"), "net", Optional.empty());
        assertThat(folder.resolve("report.html")).content().contains("191.325");
    }

    @Test
    void cancelInTheStatusBarEndsAnExport() throws IOException {
        Deque<Runnable> work = new ArrayDeque<>();
        Context later =
                new Context(session, context.dialogs(), Background.of(work::add, Runnable::run), context.settings());
        chosen = file("net.xlsx", "mine");
        new ExportViewModel(later).export(Exports.named("tables"), "net", Optional.empty());
        work.remove().run();
        assertThat(session.message().get()).startsWith("Exporting to ");

        session.cancelWork().get().run();
        work.remove().run();

        assertThat(session.message().get()).isEqualTo("The export was cancelled. No file was changed.");
        assertThat(session.cancelWork().get()).isNull();
        assertThat(chosen).hasContent("mine");
        assertThat(messages).isEmpty();
    }

    @Test
    void anExportOverAFileThatIsOpenElsewhereSaysSoAndIsKept() throws IOException {
        chosen = file("net.xlsx", "mine");
        try (RandomAccessFile held = new RandomAccessFile(chosen.toFile(), "rw")) {
            held.getChannel().lock();
            new ExportViewModel(context).export(Exports.named("tables"), "net", Optional.empty());
        }
        assertThat(messages).singleElement().asString().contains("open in another program", "net-new.xlsx");
        assertThat(chosen).hasContent("mine");
        assertThat(folder.resolve("net-new.xlsx")).isNotEmptyFile();
    }

    @Test
    void anExportReplacesNothingUnasked() throws IOException {
        session.planned(
                new Snapshot(OPEN, Planner.plan(OPEN, Options.DEFAULT.withIterations(10), Progress.NONE), OPEN), false);
        ExportViewModel model = new ExportViewModel(context);
        chosen = file("net.json", "mine");
        model.export(Exports.named("gnpy"), "net", Optional.of(chosen));
        assertThat(chosen).hasContent("mine");

        Path links = file("net-links.csv", "mine");
        chosen = folder.resolve("net.csv");
        model.export(Exports.named("tables"), "net", Optional.empty());
        assertThat(links).hasContent("mine");
        assertThat(messages.toString()).contains("would overwrite the input", "Replace 1 file?: net-links.csv");
    }
}
