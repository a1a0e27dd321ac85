package flexgrid.study;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.study.StudyCharts;
import flexgrid.io.study.StudyTables;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.model.Topology;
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

    @Test
    void aPeriodBuysOnlyWhatItAddsAlsoWhereSitesHaveLimits() {
        Scenario base = StudyFixtures.network(64, "AB")
                .withModes(List.of(Mode.of("100G", 100, 50, null).withCost(BigDecimal.TEN)))
                .withRequests(List.of(Request.of("r", "A", "B", Demand.gbps(100, 100, 1))));
        Scenario limited = base.withTopology(base.topology()
                .withNodes(base.topology().nodes().stream()
                        .map(node -> node.withLimits(SiteLimits.NONE.withAddDropPorts(9)))
                        .toList()));
        Question doubling = new GrowthQuestion.ByFactor(List.of(BigDecimal.valueOf(2), BigDecimal.valueOf(4)));

        for (Scenario scenario : List.of(base, limited)) {
            assertThat(StudyFixtures.run(Study.of(scenario, doubling), Sketch.BRIEFLY)
                            .cases())
                    .extracting(Case::note)
                    .containsExactly("Buy 2 transceivers, for 10.", "Buy 4 transceivers, for 20.");
        }
    }

    @Test
    void aPeriodDoesNotBuyTheSpareRegeneratorsAgain() {
        Topology ring = Sketch.topology("A-B:100", "A-C:100", "C-B:100");
        Scenario base = Sketch.scenario(
                        64,
                        ring.withNodes(ring.nodes().stream()
                                .map(node -> node.withRegenerators(9))
                                .toList()),
                        Sketch.request("r", "AB", Demand.gbps(100, 100, 1)).withRestoration(true))
                .withModes(List.of(Mode.of("100G", 100, 50, 150.0).withCost(BigDecimal.TEN)));

        assertThat(StudyFixtures.run(
                                Study.of(base, new GrowthQuestion.ByFactor(List.of(BigDecimal.ONE))), Sketch.BRIEFLY)
                        .cases()
                        .get(0)
                        .result()
                        .bill()
                        .count(BillOfMaterials.Item::toBuy))
                .isZero();
    }
}
