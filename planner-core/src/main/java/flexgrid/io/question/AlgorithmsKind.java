package flexgrid.io.question;

import flexgrid.io.answer.TimingFormat;
import flexgrid.study.algorithms.AlgorithmsQuestion;
import java.util.List;

/** How a {@link AlgorithmsQuestion} is asked. */
final class AlgorithmsKind extends DeclaredKind<AlgorithmsQuestion> {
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
    List<Parameter<AlgorithmsQuestion, ?>> parameters() {
        return List.of();
    }

    @Override
    AlgorithmsQuestion question(Given values) {
        return new AlgorithmsQuestion();
    }

    @Override
    public List<Flag> flags() {
        return List.of(COMPARE);
    }
}
