package flexgrid.desktop.studies;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.io.study.ProjectStudy;
import flexgrid.io.study.StudyArchive;
import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.variant.VariantEdits;
import flexgrid.study.variant.VariantQuestion;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Editing a question changes only what was edited. */
class QuestionFormTest {
    @Test
    void everySavedQuestionComesOutOfItsFormAsItWentIn() {
        ProjectStudy saved = StudyArchive.read(Path.of(
                System.getProperty("flexgrid.root"),
                "planner-core/src/test/resources/flexgrid/formats-1/every-question.studies.zip"));
        Scenario base = saved.result().study().base();
        List<Question> withForms = saved.questions().stream()
                .filter(question -> QuestionForm.of(question, base).isPresent())
                .toList();

        assertThat(withForms)
                .hasSizeGreaterThan(5)
                .allSatisfy(question -> assertThat(
                                QuestionForm.of(question, base).orElseThrow().question())
                        .isEqualTo(question));
    }

    @Test
    void whatAVariantAddsKeepsItsIds() {
        VariantEdits edits = new VariantEdits(
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(Link.of("leased", "A", "C", 70)),
                List.of(),
                List.of(Request.of("new", "A", "C", Demand.slots(3, 3, 1))),
                List.of(),
                List.of(),
                List.of(),
                Map.of());
        VariantQuestion question = new VariantQuestion("v", null, edits);
        QuestionForm form = QuestionForm.of(question, Desk.LINE).orElseThrow();
        assertThat(form.question()).isEqualTo(question);

        VariantEdits edited = ((VariantQuestion) form.set("addLinks", "A, C, 75")
                        .set("addRequests", "A, B, 1\nA, C, 3")
                        .question())
                .edits();
        assertThat(edited.links()).containsExactly(Link.of("leased", "A", "C", 75));
        assertThat(edited.requests())
                .endsWith(edits.requests().get(0))
                .extracting(Request::id)
                .doesNotHaveDuplicates();
    }
}
