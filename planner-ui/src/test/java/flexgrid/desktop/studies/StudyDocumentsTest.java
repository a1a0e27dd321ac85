package flexgrid.desktop.studies;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.document.Autosave;
import flexgrid.desktop.document.Documents;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.shell.Shell;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Options;
import flexgrid.study.Question;
import flexgrid.study.algorithms.AlgorithmsQuestion;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.variant.VariantQuestion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyDocumentsTest {
    private final AtomicInteger quits = new AtomicInteger();

    @TempDir
    Path folder;

    private Desk desk;
    private Documents documents;
    private Autosave autosave;
    private StudiesViewModel model;

    @BeforeEach
    void askAQuestion() {
        start(folder.resolve("first"));
        ScenarioJson.write(Desk.LINE, folder.resolve("line.json"));
        documents.open(folder.resolve("line.json"));
        model.add(new AlgorithmsQuestion());
    }

    private void start(Path home) {
        desk = new Desk(home);
        documents = new Documents(desk.context);
        autosave = new Autosave(desk.context, documents);
        model = new StudiesViewModel(desk.context, Options.DEFAULT.withIterations(100));
        new StudyDocuments(new Shell(desk.context, documents), model);
    }

    private void killAndRecover() throws IOException {
        Desk.copyAsAKillWouldLeave(folder.resolve("first/settings"), folder.resolve("next/settings"));
        autosave.close();
        start(folder.resolve("next"));
        desk.dialogs.answers.add("Recover");
        autosave.offerRecovery(() -> {});
    }

    @AfterEach
    void letGoOfTheAutosave() {
        autosave.close();
    }

    private void quit(String... answers) {
        desk.dialogs.answers.addAll(List.of(answers));
        documents.afterSaving(quits::incrementAndGet);
    }

    @Test
    void theStockAndTheFailureRatesOutdateAnAnswerAndANameDoesNot() {
        model.run();
        desk.session.edit("rename", scenario -> scenario.withName("West"));
        assertThat(model.outdated().get()).isFalse();

        desk.session.edit(
                "stock", scenario -> scenario.withCatalogue(scenario.catalogue().withStock(Desk.PARTS.stock())));
        assertThat(model.outdated().get()).isTrue();
        assertThat(desk.session.snapshot().stale()).isFalse();
        desk.session.undo();
        assertThat(model.outdated().get()).isFalse();

        desk.session.edit(
                "repair time",
                scenario -> scenario.withTopology(scenario.topology()
                        .withLinks(scenario.topology().links().stream()
                                .map(link -> link.withRepairHours(48.0))
                                .toList())));
        assertThat(model.outdated().get()).isTrue();
    }

    @Test
    void closingAsksAboutUnsavedQuestions() {
        documents.close();
        assertThat(desk.dialogs.shown).containsExactly("Save the changes to line.json?");
        assertThat(documents.isOpen().get()).isTrue();
        assertThat(model.questions).hasSize(1);

        desk.dialogs.answers.add("Don't save");
        documents.close();
        assertThat(documents.isOpen().get()).isFalse();
        assertThat(model.questions).isEmpty();
    }

    @Test
    void oneSaveKeepsTheQuestionsAndTheirResultsAndOpeningBringsThemBack() {
        model.run();
        List<String> findings = model.answer().orElseThrow().findings();
        quit("Save");
        quit();
        assertThat(quits).hasValue(2);
        assertThat(desk.dialogs.shown).containsExactly("Save the changes to line.json?");

        autosave.close();
        start(folder.resolve("first"));
        documents.open(folder.resolve("line.json"));

        assertThat(model.questions).containsExactly(new AlgorithmsQuestion());
        assertThat(model.answer().orElseThrow().findings()).isNotEmpty().isEqualTo(findings);
        assertThat(model.outdated().get()).isFalse();
        assertThat(documents.dirty().get()).isFalse();
    }

    @Test
    void aDamagedArchiveIsReportedAndNotOverwrittenUnasked() throws IOException {
        documents.save();
        Path archive = Files.writeString(folder.resolve("line.studies.zip"), "half a file");
        documents.open(folder.resolve("line.json"));
        documents.save();
        model.add(new AlgorithmsQuestion());
        documents.save();

        assertThat(desk.dialogs.shown)
                .hasSize(2)
                .first()
                .asString()
                .contains("saved study could not be read", "damaged");
        assertThat(archive).hasContent("half a file");
    }

    @Test
    void questionsFollowARenamedSiteAndUndoTakesBothBack() {
        CutQuestion cut = new CutQuestion(CutQuestion.Part.NODE, List.of("B"), true);
        model.add(cut);
        Listings.NODES.set(desk.session, Set.of("B"), Listings.NODES.field("Id").orElseThrow(), "Bonn");
        assertThat(model.question()).contains(new CutQuestion(CutQuestion.Part.NODE, List.of("Bonn"), true));

        desk.session.undo();
        assertThat(model.question()).contains(cut);
        desk.session.undo();
        assertThat(model.questions).containsExactly(new AlgorithmsQuestion());
    }

    @Test
    void unsavedQuestionsAreRecoveredAfterAKillThoughTheScenarioWasSaved() throws IOException {
        model.add(new DefragmentQuestion(List.of(3, 5), List.of("r2")));
        model.add(VariantQuestion.of(folder.resolve("line.json"), Desk.LINE));
        List<String> titles = model.questions.stream().map(Question::title).toList();
        killAndRecover();

        assertThat(model.questions).extracting(Question::title).isEqualTo(titles);
        assertThat(model.questions).contains(new DefragmentQuestion(List.of(3, 5), List.of("r2")));
        assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);
        assertThat(documents.file()).contains(folder.resolve("line.json"));
    }

    @Test
    void aRecoveredVariantStillNamesItsFileOnceTheAutosaveIsGone() throws IOException {
        model.add(VariantQuestion.of(folder.resolve("line.json"), Desk.LINE));
        killAndRecover();
        autosave.close();

        assertThat(((VariantQuestion) model.questions.get(1)).source().file()).exists();
    }

    @Test
    void aVariantIsRecoveredThoughItsFileIsGone() throws IOException {
        model.add(VariantQuestion.of(folder.resolve("gone.json"), Desk.LINE));
        desk.addSlot();
        killAndRecover();

        assertThat(desk.session.scenario().grid().slots()).isEqualTo(17);
        assertThat(((VariantQuestion) model.questions.get(1)).source().scenario())
                .isEqualTo(Desk.LINE);
    }

    @Test
    void theArchiveGoesWithTheLastQuestion() {
        documents.save();
        assertThat(folder.resolve("line.studies.zip")).exists();
        model.removeChosen();
        assertThat(documents.title().get()).startsWith("*");
        documents.save();
        assertThat(folder.resolve("line.studies.zip")).doesNotExist();
    }

    @Test
    void usingAnOutdatedCaseIsAskedAboutFirst() {
        model.run();
        desk.addSlot();
        assertThat(model.adopt(model.answer().orElseThrow().cases().get(0))).isFalse();

        assertThat(desk.session.scenario().grid().slots()).isEqualTo(17);

        desk.dialogs.answers.add("Use the case");
        assertThat(model.adopt(model.answer().orElseThrow().cases().get(0))).isTrue();
        assertThat(desk.session.scenario().grid().slots()).isEqualTo(16);
    }

    @Test
    void savedQuestionsLeaveNoAutosave() {
        assertThat(Desk.autosaved(folder.resolve("first/settings"))).isNotEmpty();
        quit("Save");

        assertThat(Desk.autosaved(folder.resolve("first/settings"))).isEmpty();
    }

    @Test
    void aCancelledSaveDoesNotQuit() throws IOException {
        Files.writeString(folder.resolve("line.studies.zip"), "someone else's");
        quit("Save");

        assertThat(quits).hasValue(0);
        assertThat(desk.dialogs.shown).last().isEqualTo("line.studies.zip has changed on disk");
    }
}
