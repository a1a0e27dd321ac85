package flexgrid.study.sites;

import flexgrid.edit.Renames;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import java.util.List;

/**
 * Where should regenerators go?
 *
 * @param among the nodes that may regenerate; empty for all
 * @param further how many sites are added, one by one, to the fewest that were found
 */
public record RegeneratorSitesQuestion(List<String> among, int further) implements Question {
    public static final int DEFAULT_FURTHER = 3;

    public RegeneratorSitesQuestion {
        among = List.copyOf(among);
    }

    @Override
    public String title() {
        return "Where regenerators should go";
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new RegeneratorSitesSolver(this, base);
    }

    @Override
    public Question following(Renames renames) {
        return new RegeneratorSitesQuestion(renames.nodes(among), further);
    }
}
