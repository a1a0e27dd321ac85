package flexgrid.desktop.document;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.chart.MapLayout;
import flexgrid.chart.Point;
import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.Desk;
import flexgrid.edit.RequestEdits;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    @TempDir
    Path folder;

    private Path file;
    private Desk desk;
    private Documents documents;

    @BeforeEach
    void openAFile() {
        file = folder.resolve("line.json");
        ScenarioJson.write(Desk.LINE, file);
        restart();
    }

    private void restart() {
        desk = new Desk(folder);
        documents = new Documents(desk.context);
        documents.open(file);
    }

    private void planAndSave() {
        desk.session.planned(Desk.planned(desk.session.scenario()), false);
        documents.save();
    }

    @Test
    void anEditMarksTheTitleAndUndoClearsTheMark() {
        desk.session.planned(Desk.planned(Desk.LINE), false);
        assertThat(documents.title().get()).isEqualTo("line.json – Flexgrid Planner");
        desk.addSlot();
        assertThat(documents.title().get()).isEqualTo("*line.json – Flexgrid Planner");
        assertThat(desk.session.snapshot().stale()).isTrue();
        desk.session.undo();
        assertThat(documents.dirty().get()).isFalse();
        assertThat(desk.session.currentPlan()).isPresent();
        desk.session.redo();
        assertThat(desk.session.scenario().grid().slots()).isEqualTo(17);
    }

    @Test
    void reopeningShowsTheSavedPlanAsItWas() {
        planAndSave();
        Plan plan = desk.session.currentPlan().orElseThrow();
        restart();

        assertThat(desk.session.currentPlan()).contains(plan);
        assertThat(documents.recentFiles()).containsExactly(file);
    }

    @Test
    void aPlanThatIsStillValidAfterAnEditElsewhereIsNotShownAsOptimal() {
        planAndSave();
        Scenario wider = Desk.LINE.withGrid(Grid.of(32));
        assertThat(PlanValidator.faults(
                        wider, desk.session.currentPlan().orElseThrow().lightpaths()))
                .isEmpty();
        ScenarioJson.write(wider, file);
        restart();

        assertThat(desk.session.snapshot().stale()).isTrue();
        planAndSave();
        restart();
        assertThat(desk.session.currentPlan()).isPresent();
    }

    @Test
    void aPlanThatWasOutOfDateWhenSavedStaysSo() {
        planAndSave();
        desk.addSlot();
        documents.save();
        restart();
        documents.save();
        restart();

        assertThat(desk.session.snapshot().stale()).isTrue();
    }

    @Test
    void aNewNameOrAMovedNodeKeepsThePlanCurrent() {
        planAndSave();
        desk.session.edit(
                "tidy",
                scenario -> MapLayout.of(scenario.topology())
                        .place(scenario.withName("Tidy"), Node.of("A"), new Point(1, 2)));
        documents.save();
        restart();

        assertThat(desk.session.currentPlan()).isPresent();
    }

    @Test
    void workThatDoesNotMakeSenseYetIsSavedAndReopened() {
        Scenario draft = RequestEdits.add(Desk.LINE, List.of(Request.of("r1", "A", "Nowhere", Demand.slots(9, 2, 0))));
        desk.session.edit("draft", scenario -> draft);
        documents.save();
        restart();

        assertThat(desk.session.scenario()).isEqualTo(draft);
    }

    @Test
    void aFileThatChangedOnDiskIsOverwrittenOnlyIfTheUserSaysSo() {
        ScenarioJson.write(Desk.LINE.withName("theirs"), file);
        desk.addSlot();
        documents.save();
        assertThat(desk.dialogs.shown).containsExactly("line.json has changed on disk");
        assertThat(ScenarioJson.read(file).name()).isEqualTo("theirs");
        assertThat(documents.dirty().get()).isTrue();

        desk.dialogs.answers.add("Overwrite");
        documents.save();
        desk.addSlot();
        documents.save();
        assertThat(desk.dialogs.shown).hasSize(2);
        assertThat(ScenarioJson.read(file)).isEqualTo(desk.session.scenario());
    }

    @Test
    void anUnreadablePlanIsReportedAndNotOverwrittenUnasked() throws IOException {
        Path plan = Files.writeString(folder.resolve("line.plan.json"), "{ my notes");
        restart();
        planAndSave();

        assertThat(desk.dialogs.shown).hasSize(2).first().asString().contains("saved plan could not be read");
        assertThat(plan).hasContent("{ my notes");
    }

    @Test
    void anExtensionThatWasAddedDoesNotOverwriteUnasked() throws IOException {
        Path other = Files.writeString(folder.resolve("other.json"), "precious");
        desk.dialogs.answers.add(folder.resolve("other").toString());
        documents.saveAs();

        assertThat(desk.dialogs.shown).containsExactly("other.json exists already");
        assertThat(other).hasContent("precious");
    }

    @Test
    void aFailedSaveKeepsTheWorkAndCancelsClosing() {
        documents.openUnsaved(Desk.LINE);
        desk.dialogs.answers.addAll(
                List.of("Save", folder.resolve("missing/x.json").toString()));
        documents.close();

        assertThat(desk.dialogs.shown).last().asString().contains("could not be saved", "does not exist");
        assertThat(documents.isOpen().get()).isTrue();
        assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);
    }

    @Test
    void aFileThatCannotBeOpenedLeavesTheWorkAsItWas() throws IOException {
        documents.open(Files.writeString(folder.resolve("cut.json"), "{\"grid\": {"));

        assertThat(desk.dialogs.shown).singleElement().asString().contains("cut.json");
        assertThat(documents.file()).contains(file);
    }

    @Test
    void unsavedWorkIsOfferedOnlyOnceItsWindowIsGone() throws IOException {
        Autosave autosave = new Autosave(desk.context, documents);
        desk.session.edit("draft", scenario -> scenario.withGrid(Grid.of(0)));
        Scenario draft = desk.session.scenario();
        restart();
        Autosave next = new Autosave(desk.context, documents);
        next.offerRecovery(() -> {});
        assertThat(desk.dialogs.shown).isEmpty();

        Desk.copyAsAKillWouldLeave(folder.resolve("settings"), folder.resolve("settings"));
        autosave.close();
        desk.dialogs.answers.add("Recover");
        next.offerRecovery(() -> {});
        assertThat(desk.session.scenario()).isEqualTo(draft);
        assertThat(documents.title().get()).startsWith("*line.json");
        documents.save();
        assertThat(folder.resolve("settings/recovery")).isEmptyDirectory();
    }

    /** The plan's note holds a digest of the scenario's text, which therefore must never change for the same scenario. */
    @Test
    void whatTheFirstReleaseSavedOpensWithItsPlanConfirmed() throws Exception {
        documents.open(
                Path.of(getClass().getResource("/flexgrid/released/saved.json").toURI()));

        assertThat(desk.dialogs.shown).isEmpty();
        assertThat(documents.title().get()).startsWith("saved.json");
        assertThat(desk.session.currentPlan()).isPresent();
    }

    @Test
    void everySampleIsSoundAndStandsAlone() throws Exception {
        assertThat(Samples.all()).hasSizeGreaterThan(5).allSatisfy(sample -> {
            assertThat(ScenarioChecker.faults(sample.scenario().call())).isEmpty();
            assertThat(sample.scenario().call().topologyFile()).isNull();
        });
    }
}
