package flexgrid.study.defragment;

import flexgrid.edit.Renames;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Words;
import java.util.List;

/**
 * Is defragmenting worth it?
 *
 * @param retunes the most retunes of each case
 * @param keep the requests whose channels may not be retuned
 */
public record DefragmentQuestion(List<Integer> retunes, List<String> keep) implements Question {
    public DefragmentQuestion {
        retunes = List.copyOf(retunes);
        keep = List.copyOf(keep);
    }

    @Override
    public String title() {
        return "Defragment with up to " + Words.count(retunes.stream().reduce(0, Math::max), "retune");
    }

    @Override
    public boolean startsFromLiveChannels() {
        return true;
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new DefragmentSolver(this, base);
    }

    @Override
    public boolean isSeries() {
        return true;
    }

    @Override
    public Question following(Renames renames) {
        return new DefragmentQuestion(retunes, renames.requests(keep));
    }
}
