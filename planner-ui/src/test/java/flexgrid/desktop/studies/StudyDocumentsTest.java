package flexgrid.desktop.studies;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.document.Documents;
import flexgrid.desktop.shell.Shell;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.study.StudyJson;
import flexgrid.model.Options;
import flexgrid.study.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyDocumentsTest {
    private final AtomicInteger quits = new AtomicInteger();

    @TempDir
    Path folder;

    private Desk desk;
    private Documents documents;
    private StudiesViewModel model;

    @BeforeEach
    void askAQuestion() {
        desk = new Desk(folder);
        documents = new Documents(desk.context);
        model = new StudiesViewModel(desk.context, Options.DEFAULT.withIterations(100));
        new StudyDocuments(new Shell(desk.context, documents), model);
        ScenarioJson.write(Desk.LINE, folder.resolve("line.json"));
        documents.open(folder.resolve("line.json"));
        model.add(new Question.Algorithms());
    }

    private void quit(String... answers) {
        desk.dialogs.answers.addAll(List.of(answers));
        documents.afterSavingAll(quits::incrementAndGet);
    }

    @Test
    void closingAsksAboutUnsavedQuestions() {
        documents.close();
        assertThat(desk.dialogs.shown).containsExactly("Save the study?");
        assertThat(documents.isOpen().get()).isTrue();
        assertThat(model.questions).hasSize(1);

        desk.dialogs.answers.add("Don't save");
        documents.close();
        assertThat(documents.isOpen().get()).isFalse();
        assertThat(model.questions).isEmpty();
    }

    @Test
    void quittingSavesTheScenarioAndThenTheStudyAndAsksNoMore() {
        desk.addSlot();
        Path file = folder.resolve("line.study.json");
        quit("Save", "Save", file.toString());
        quit();

        assertThat(quits).hasValue(2);
        assertThat(desk.dialogs.shown).containsExactly("Save the changes to line.json?", "Save the study?");
        assertThat(StudyJson.read(file).study().questions()).containsExactly(new Question.Algorithms());
        assertThat(StudyJson.read(file).scenario().getFileName()).hasToString("line.json");
    }

    @Test
    void aCancelledOrFailedSaveDoesNotQuit() throws IOException {
        quit("Save");
        quit(
                "Save",
                Files.createFile(folder.resolve("file")).resolve("x.study.json").toString());

        assertThat(quits).hasValue(0);
        assertThat(desk.dialogs.shown).last().asString().startsWith("The study could not be saved");
    }
}
