package flexgrid.study.forecast;

import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What must we buy and light in each year?
 *
 * @param priceFallPercent by how much equipment and switching get cheaper each year
 * @param spreadPercent how much less and more of the dated traffic a low and a high forecast have; 0 for none
 * @param maxChanges the most lightpaths and services that may move in one year
 * @param lastYear null for the last that a demand names
 * @param buildsRelief whether the years are planned with what makes room, and not only told of it
 * @param fibreCostPerKm paid once for a second fibre pair; null for the cost of the first
 * @param bandCostPerLink paid once to light the L band on a link; null for its degrees and amplifiers over again
 */
public record ForecastQuestion(
        BigDecimal discountPercent,
        BigDecimal priceFallPercent,
        BigDecimal spreadPercent,
        int maxChanges,
        @Nullable Integer lastYear,
        boolean buildsRelief,
        @Nullable BigDecimal fibreCostPerKm,
        @Nullable BigDecimal bandCostPerLink)
        implements Question {
    @Override
    public String title() {
        return "What to buy and light in each year";
    }

    @Override
    public boolean needsPlanOfBase() {
        return false;
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new ForecastSolver(this, base);
    }
}
