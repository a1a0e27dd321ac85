package flexgrid.study.switches;

import flexgrid.edit.Renames;
import flexgrid.model.Scenario;
import flexgrid.study.Case;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;

/**
 * At which sites would a switch pay?
 *
 * @param costPerGbps of what passes through the new switch
 * @param among the sites to try, one at a time; empty for all that have no switch
 */
public record SwitchSitesQuestion(BigDecimal costPerGbps, List<String> among) implements Question {
    public SwitchSitesQuestion {
        among = List.copyOf(among);
    }

    @Override
    public String title() {
        return "Where a switch at " + Words.number(costPerGbps) + " per Gb/s would pay";
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new SwitchSitesSolver(this, base);
    }

    @Override
    public String shortName(Case each) {
        return each.name().replaceFirst("^" + SwitchSitesSolver.PREFIX, "");
    }

    @Override
    public Question following(Renames renames) {
        return new SwitchSitesQuestion(costPerGbps, renames.nodes(among));
    }
}
