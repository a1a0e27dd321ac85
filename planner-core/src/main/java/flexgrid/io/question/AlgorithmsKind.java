package flexgrid.io.question;

import flexgrid.io.answer.TimingFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.algorithms.AlgorithmsQuestion;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** How a {@link AlgorithmsQuestion} is asked. */
final class AlgorithmsKind extends StudyKind<AlgorithmsQuestion> {
    private static final Flag COMPARE =
            Flag.withoutValue("--compare-algorithms", "Plan with every algorithm that applies.");

    AlgorithmsKind() {
        super(
                "algorithms",
                AlgorithmsQuestion.class,
                "Which algorithm?",
                "Plans with every algorithm that applies.",
                new TimingFormat());
    }

    @Override
    AlgorithmsQuestion read(JsonObject fields, StudyFolder folder) {
        return new AlgorithmsQuestion();
    }

    @Override
    void write(JsonOutput out, AlgorithmsQuestion question, StudyFolder folder) {}

    @Override
    public List<Flag> flags() {
        return List.of(COMPARE);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        if (given.has(COMPARE)) {
            questions.accept(COMPARE, new AlgorithmsQuestion());
        }
    }

    @Override
    public List<FormField> form(Scenario base) {
        return List.of();
    }

    @Override
    public AlgorithmsQuestion fromForm(FormValues form, Scenario base) {
        return new AlgorithmsQuestion();
    }

    @Override
    Optional<FormValues> toForm(AlgorithmsQuestion question, Scenario base) {
        return Optional.empty();
    }
}
