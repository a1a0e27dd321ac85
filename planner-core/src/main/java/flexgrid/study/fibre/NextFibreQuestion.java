package flexgrid.study.fibre;

import flexgrid.edit.Renames;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Words;
import java.util.List;

/**
 * Where should the next fibre go?
 *
 * @param confirm how many of the likeliest links are planned again with a second fibre
 * @param links the links to try in place of those; may be empty
 */
public record NextFibreQuestion(int confirm, List<String> links) implements Question {
    public static final int DEFAULT_CONFIRM = 3;

    public NextFibreQuestion {
        links = List.copyOf(links);
    }

    @Override
    public String title() {
        return links.isEmpty() ? "Where the next fibre should go" : "A second fibre beside " + Words.some(links);
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new NextFibreSolver(this, base);
    }

    @Override
    public Question following(Renames renames) {
        return new NextFibreQuestion(confirm, renames.links(links));
    }
}
