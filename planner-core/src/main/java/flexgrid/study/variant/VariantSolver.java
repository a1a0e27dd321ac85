package flexgrid.study.variant;

import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.QuestionSolver;
import java.util.List;

/** One case: the base, or another scenario, with some edits. */
final class VariantSolver implements QuestionSolver {
    private final VariantQuestion question;
    private final Scenario edited;

    VariantSolver(VariantQuestion question, Scenario base) {
        if (question.name().isBlank()) {
            throw new InputException("name", "The variant has no name. Give it one.");
        }
        this.question = question;
        edited = question.edits()
                .applyTo(question.source() == null ? base : question.source().scenario());
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public boolean afresh() {
        return true;
    }

    @Override
    public List<Job> jobs(Case base) {
        return List.of(Job.afresh(question.name(), base, scenario -> edited));
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        List<Case> compared = QuestionSolver.compared(cases, base);
        return new Answer(
                question,
                compared,
                compared.stream()
                        .filter(Case::isDone)
                        .map(each -> (each.verdict() + " " + each.note()).strip())
                        .toList());
    }
}
