package flexgrid.study;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.io.study.StudyCharts;
import flexgrid.io.study.StudyTables;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Scenario;
import flexgrid.study.growth.GrowthQuestion;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class GrowthBoundsTest {
    @Test
    void aPeriodThatBlocksHasNoGapAndNoCostBoundAndTheChartGivesTheBaseNone() {
        Scenario base = StudyFixtures.network(8, "AB", Sketch.request("r", "AB", Demand.gbps(100, 100, 1)))
                .withModes(List.of(Mode.of("100G", 100, 50, null).withCost(BigDecimal.TEN)))
                .withObjective(Objective.MIN_COST);

        StudyResult result =
                StudyFixtures.run(base, new GrowthQuestion.ByFactor(List.of(BigDecimal.valueOf(2), BigDecimal.TEN)));

        assertThat(StudyTables.cases(result)
                        .select("blocked", "cost", "costLowerBound", "gapPercent")
                        .rows())
                .extracting(row -> row.stream().map(Table::text).toList())
                .containsExactly(List.of("0", "20", "20", "0"), List.of("8", "20", "", ""));
        assertThat(StudyCharts.of(result, result.answers().get(0))
                        .markAt(90, 100, 640, 300)
                        .orElseThrow()
                        .description())
                .startsWith("base")
                .doesNotContain("bound");
    }
}
