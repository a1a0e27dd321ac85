package flexgrid.study.algorithms;

import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;

/** Which algorithm? */
public record AlgorithmsQuestion() implements Question {

    @Override
    public String title() {
        return "Algorithms side by side";
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new AlgorithmsSolver(this, base);
    }
}
