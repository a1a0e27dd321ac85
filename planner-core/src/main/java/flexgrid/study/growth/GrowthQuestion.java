package flexgrid.study.growth;

import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When do we run out? */
public sealed interface GrowthQuestion extends Question {
    /** Each factor is a period's traffic, as a multiple of the base's. */
    record ByFactor(List<BigDecimal> factors) implements GrowthQuestion {
        public ByFactor {
            factors = List.copyOf(factors);
        }

        @Override
        public String title() {
            return "Traffic growth by factor";
        }

        @Override
        public QuestionSolver solver(Scenario base) {
            return GrowthSolver.of(this, base);
        }
    }

    /**
     * Compound growth.
     *
     * @param firstYear the calendar year of the first period, or null to count from 1
     */
    record ByYear(
            BigDecimal percentPerYear, int years, @Nullable Integer firstYear) implements GrowthQuestion {
        public static final int DEFAULT_YEARS = 5;

        @Override
        public String title() {
            return "Traffic growth of " + Words.number(percentPerYear) + "% a year";
        }

        @Override
        public QuestionSolver solver(Scenario base) {
            return GrowthSolver.of(this, base);
        }
    }

    @Override
    default boolean startsFromLiveChannels() {
        return true;
    }

    @Override
    default boolean isSeries() {
        return true;
    }
}
