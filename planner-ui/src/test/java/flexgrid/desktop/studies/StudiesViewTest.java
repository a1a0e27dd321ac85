package flexgrid.desktop.studies;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerLight;
import flexgrid.Planner;
import flexgrid.desktop.document.Documents;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.desktop.shell.Shell;
import flexgrid.desktop.spectrum.SpectrumPane;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.io.question.FormValues;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.study.StudyJson;
import flexgrid.io.study.StudyOutput;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.study.Question;
import flexgrid.study.variant.VariantQuestion;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

class StudiesViewTest extends ApplicationTest {
    /** One link of 8 slots with a live channel in the middle, and a request that it keeps out. */
    private static final Scenario BASE = Scenario.of(
            Grid.of(8),
            Topology.of(List.of(Node.of("A"), Node.of("B")), List.of(Link.of("A-B", "A", "B", 50))),
            List.of(
                    Request.of("live", "A", "B", Demand.slots(2, 2, 1)).withPin(List.of(new SlotRange(3, 2))),
                    Request.of("wide", "A", "B", Demand.slots(6, 6, 2))));

    @TempDir
    Path folder;

    private final Session session = new Session();
    private final List<String> errors = new ArrayList<>();
    private Path chosenFile;
    private StudiesViewModel model;
    private StudyDocuments files;

    @Override
    public void start(Stage stage) {
        Dialogs dialogs = (Dialogs) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Dialogs.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("error")) {
                        errors.add(String.valueOf(arguments[1]));
                    }
                    return Optional.ofNullable(method.getName().startsWith("fileTo") ? chosenFile : null);
                });
        Background atOnce = Background.of(Runnable::run, action -> {
            if (Platform.isFxApplicationThread()) {
                action.run();
            } else {
                Platform.runLater(action);
            }
        });
        Context context = new Context(session, dialogs, atOnce, new Settings(folder));
        Shell shell = new Shell(context, new Documents(context));
        model = new StudiesViewModel(context, Options.DEFAULT.withIterations(100));
        files = new StudyDocuments(shell, model);
        session.open(Snapshot.unplanned(BASE));
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        stage.setScene(new Scene(new StudiesView(shell, model, files), 1200, 700));
        stage.show();
    }

    private QuestionForm form(String kind) {
        return new QuestionForm(
                StudyKinds.ALL.stream()
                        .filter(each -> each.id().equals(kind))
                        .findFirst()
                        .orElseThrow(),
                BASE);
    }

    private void run(QuestionForm form) {
        assertThat(form.fault()).isEmpty();
        interact(() -> {
            model.accept(form, null);
            model.run();
        });
        assertThat(errors).isEmpty();
    }

    private List<String> column(String table, int index) {
        return table(table).getItems().stream()
                .map(row -> Table.text(row.get(index)))
                .toList();
    }

    private ResultTable table(String name) {
        return lookup((ResultTable table) -> table.getAccessibleText().equals(name))
                .query();
    }

    private void showTab(String title) {
        interact(() -> lookup((ToggleButton tab) -> tab.getText().equals(title))
                .<ToggleButton>query()
                .setSelected(true));
    }

    @Test
    void showsSortsAndAdoptsTheCasesOfASweep() {
        run(form("sweep").set("slots", "100, 9, 11"));
        assertThat(column("Cases", 2)).containsExactly("2", "14", "2", "14");
        ResultTable cases = table("Cases");
        interact(() -> cases.getSortOrder().add(cases.getColumns().get(2)));
        assertThat(column("Cases", 0)).containsExactly("base", "slots=9", "slots=100", "slots=11");

        interact(() -> {
            cases.getSelectionModel().clearAndSelect(3);
            lookup("Use as working scenario").queryButton().fire();
        });
        assertThat(session.scenario().grid().slots()).isEqualTo(11);
        assertThat(session.currentPlan().orElseThrow().profit()).isEqualByComparingTo("14");
        assertThat(model.outdated().get()).isTrue();
        interact(session::undo);
        assertThat(model.outdated().get()).isFalse();
    }

    @Test
    void listsTheMovesAndMarksThemSideBySide() {
        run(form("defragment").set("retunes", "3"));
        showTab("Details");
        assertThat(column("Details", 1)).containsExactly("live");
        showTab("Side by side");
        assertThat(lookup((SpectrumPane pane) -> true).<SpectrumPane>queryAll())
                .extracting(pane -> pane.chart().tiles().size())
                .containsExactly(1, 2);
        assertThat(lookup("up to 3 retunes earns 12 more than no retunes. Lightpaths: 1 added, 1 changed, 0 dropped.")
                        .tryQuery())
                .isPresent();
    }

    @Test
    void aVariantFormMakesItsEdits() {
        run(form("variant")
                .set("name", "more")
                .set("addLinks", "A, B, 70")
                .set("addRequests", "A, B, 3, 1\nB, A, 1-2, 10")
                .set("reserve", "0-2")
                .set("reserveOn", "A-B")
                .set("factor", "2"));
        assertThat(column("Cases", 2)).containsExactly("2", "74");
    }

    @Test
    void formsSayWhatIsWrongAndReopenAsTheyWere() {
        assertThat(form("cut").set("ids", "A-C").fault().orElseThrow()).startsWith("There is no link \"A-C\"");
        assertThat(form("new-service").set("size", "big").fault().orElseThrow())
                .startsWith("Size: \"big\" is not a size");
        for (String kind : List.of("growth", "cut", "defragment", "next-fibre")) {
            Question question = form(kind).question();
            assertThat(QuestionForm.of(question, BASE).orElseThrow().question()).isEqualTo(question);
        }
    }

    @Test
    void aStudyOfUnsavedWorkIsSavedWithItsBaseAndPlan() throws IOException {
        Plan plan = Planner.plan(BASE, Options.DEFAULT.withIterations(100), Progress.NONE);
        interact(() -> session.planned(new Snapshot(BASE, plan, BASE), false));
        run(form("new-service").set("size", "400G"));
        Path other = Files.writeString(folder.resolve("x.base.json"), "not ours");
        chosenFile = folder.resolve("x");
        interact(() -> {
            files.save();
            files.export(StudyOutput.CSV);
        });
        assertThat(StudyJson.read(folder.resolve("x.study.json")).study()).isEqualTo(model.study());
        assertThat(model.study().live()).isEqualTo(plan);
        assertThat(other).hasContent("not ours");
        assertThat(folder.resolve("x.csv")).content().contains("add new by retuning,402");
    }

    @Test
    void aBareSizeHasTheUnitOfTheScenario() {
        Scenario rates = BASE.withRequests(List.of(Request.of("r", "A", "B", Demand.gbps(100, 100, 1))));
        VariantQuestion asked = (VariantQuestion) StudyKinds.ALL.stream()
                .filter(kind -> kind.id().equals("variant"))
                .map(kind -> kind.fromForm(
                        new FormValues(kind.form(rates).stream()
                                .collect(Collectors.toMap(
                                        field -> field.prompt().id(),
                                        field -> Map.of("name", "more", "addRequests", "A, B, 400")
                                                .getOrDefault(field.prompt().id(), "")))),
                        rates))
                .findFirst()
                .orElseThrow();
        assertThat(asked.edits().requests().get(0).demand()).isEqualTo(Demand.gbps(400, 400, 1));
    }
}
