package flexgrid.io.question;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.study.Answer;
import flexgrid.study.Question;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Every kind of question. */
public final class StudyKinds {
    /** In the order of the menu, and in which the command line asks them. */
    public static final List<StudyKind<?>> ALL = List.of(
            new SweepKind(),
            new VariantKind(),
            new CutKind(),
            new GrowthKind(),
            new ForecastKind(),
            new NewServiceKind(),
            new DefragmentKind(),
            new NextFibreKind(),
            new RegeneratorSitesKind(),
            new SwitchSitesKind(),
            new LoadKind(),
            new AlgorithmsKind());

    private StudyKinds() {}

    public static StudyKind<?> of(Question question) {
        return ALL.stream()
                .filter(kind -> kind.type().isInstance(question))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No kind is listed for " + question.getClass()));
    }

    public static AnswerFormat formatOf(Answer answer) {
        return of(answer.question()).format();
    }

    /** Reads one question of a study file. Its field "ask" says which others it has. Empty after a fault was recorded. */
    public static Optional<Question> read(JsonObject question, StudyFolder folder) {
        StudyKind<?> kind =
                question.choiceOrNull(question.required("ask"), ALL.toArray(StudyKind<?>[]::new), StudyKind::id);
        if (kind == null) {
            question.skipTheRest();
            return Optional.empty();
        }
        return Optional.ofNullable(kind.read(question, folder));
    }

    public static void write(JsonOutput out, Question question, StudyFolder folder) throws IOException {
        StudyKind<?> kind = of(question);
        out.text("ask", kind.id());
        kind.writeAny(out, question, folder);
    }
}
