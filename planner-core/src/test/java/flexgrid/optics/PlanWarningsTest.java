package flexgrid.optics;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.chart.LinkShading;
import flexgrid.chart.SpectrumChart;
import flexgrid.edit.RequestEdits;
import flexgrid.io.report.ChannelLists;
import flexgrid.io.report.PlanReport;
import flexgrid.io.report.PlanTables;
import flexgrid.io.report.QualityTable;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Lightpath;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.text.Words;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanWarningsTest {
    private static final Mode MODE = Mode.of("100G", 100, 50, 5000.0).withSignal(Signal.of(32, 11.5));
    private static final Request ALONE = Sketch.request("p", "AB", Demand.gbps(100, 100, 1));
    private static final Request PROTECTED = ALONE.withProtection(Protection.of(Disjointness.LINK));

    /** A short way from A to B, and a long one. */
    private static Scenario triangle(Request... requests) {
        return Sketch.scenario(64, Sketch.topology("A-B:50", "A-C:600", "C-B:600"), requests)
                .withModes(List.of(MODE));
    }

    private static Scenario inOneDuct(Scenario scenario) {
        return scenario.withTopology(scenario.topology()
                .withLinks(scenario.topology().links().stream()
                        .map(link -> link.withRiskGroups(
                                link.from().equals("A") ? List.of("duct", link.id()) : List.of("bridge")))
                        .toList()));
    }

    /** The margin of a lightpath that has this route and no other. */
    private static double marginOn(String... route) {
        return Margins.least(
                        Sketch.plan(triangle(ALONE.withRoute(List.of(route)))).lightpaths())
                .orElseThrow();
    }

    private static List<Object> column(Table table, String name) {
        return table.select(name).rows().stream().map(row -> row.get(0)).toList();
    }

    @Test
    void eachLegShowsTheMarginThatItWouldHaveAlone() {
        Scenario scenario = triangle(PROTECTED);
        Plan plan = Sketch.plan(scenario);
        double near = marginOn("A-B");
        double far = marginOn("A-C", "C-B");
        assertThat(near).isGreaterThan(far + 5);
        assertThat(Margins.least(plan.lightpaths())).contains(far);

        Table channels = new PlanTables(scenario, plan).channels();
        assertThat(column(channels, "margin dB")).containsExactly(near, far);
        assertThat(column(channels, "reach margin km")).containsExactly(4950.0, 3800.0);
        assertThat(column(
                        new ChannelLists(scenario, plan.lightpaths())
                                .site("A", true)
                                .table(),
                        "margin dB"))
                .containsExactly(near, far);
        Table quality = QualityTable.of(ModeMargins.of(scenario));
        assertThat(quality.select("marginDb", "workingMarginDb", "backupMarginDb")
                        .rows())
                .containsExactly(List.of(far, near, far));
        SpectrumChart chart = SpectrumChart.of(scenario, plan.lightpaths(), List.of(), LegMargins.of(scenario));
        assertThat(chart.tilesOf("p"))
                .isNotEmpty()
                .allMatch(tile ->
                        tile.describe(scenario.grid()).contains("Margin " + Words.db(tile.backup() ? far : near)));
        assertThat(LinkShading.byMargin(chart).shares().get("A-B"))
                .isLessThan(LinkShading.byMargin(chart).shares().get("A-C"));
    }

    @Test
    void theLegThatLacksItsMarginIsNamedAlsoIfThePlanStatesNoMargins() {
        Scenario planned = triangle(PROTECTED);
        Scenario scenario = RequestEdits.pin(planned, Sketch.plan(planned).lightpaths())
                .withModes(List.of(MODE.withSignal(Signal.of(32, 21.5))));
        Plan plan = Sketch.plan(scenario);
        String expected = "no margin (backup, " + Words.db(marginOn("A-C", "C-B") - 10) + ")";

        for (List<Lightpath> lightpaths : List.of(
                plan.lightpaths(),
                plan.lightpaths().stream().map(Margins::removedFrom).toList())) {
            assertThat(PlanWarnings.of(scenario, lightpaths).all())
                    .extracting(PlanWarnings.Warning::text)
                    .containsExactly(expected);
        }
    }

    @Test
    void legsInOneRiskGroupLeadTheReportOnceWhetherOrNotThePlanNotesThem() {
        Scenario scenario = inOneDuct(triangle(PROTECTED));
        Plan plan = Sketch.plan(scenario);
        assertThat(plan.provenance().notes())
                .singleElement()
                .asString()
                .startsWith("Warning")
                .endsWith("p (duct).");

        for (Plan shown : List.of(plan, plan.withProvenance(Provenance.UNKNOWN))) {
            assertThat(PlanReport.of(scenario, shown).toHtml())
                    .containsOnlyOnce(": p (duct)")
                    .containsSubsequence("</header>", "p (duct)", "<div class=\"tiles\">");
        }
    }

    @Test
    void aDisjointPairInOneRiskGroupIsWarnedOfAndRoutesThatShareNoneAreNot() {
        Scenario pair = triangle(ALONE, ALONE.withId("q"))
                .withDisjointPairs(List.of(new DisjointPair("p", "q", Disjointness.LINK)));
        List<Lightpath> lightpaths = Sketch.plan(pair).lightpaths();

        assertThat(PlanWarnings.of(pair, lightpaths).all()).isEmpty();
        assertThat(PlanWarnings.of(inOneDuct(pair), lightpaths).all())
                .containsExactly(new PlanWarnings.Warning(PlanWarnings.Kind.PAIR_SHARES_RISK, "p", "duct, with q"));
    }

    @Test
    void theReportSaysFirstHowManyAmplifiersItAssumesAndThenListsEach() {
        Scenario scenario = triangle(PROTECTED);

        assertThat(PlanReport.of(scenario, Sketch.plan(scenario)).toHtml())
                .containsSubsequence(
                        "adds 24 in-line amplifiers",
                        "<h2>Network",
                        "<h2>Amplifiers that the planner adds",
                        ">C-B<",
                        ">85.7, 171.4, 257.1, 342.9, 428.6, 514.3<");
    }

    @Test
    void theReportWarnsOnceOfAMeasuredFibreThatIsCutWhetherOrNotThePlanNotesIt() {
        Link measured = Link.of("A-B", "A", "B", 140)
                .withForward(Line.of(List.of(LineElement.Fibre.of(140).withLossDb(33.0))));
        Scenario scenario = triangle(ALONE).withTopology(Sketch.topology("A-B").withLinks(List.of(measured)));
        Plan plan = Sketch.plan(scenario);

        for (Plan shown : List.of(plan, plan.withProvenance(Provenance.UNKNOWN))) {
            assertThat(PlanReport.of(scenario, shown).toHtml())
                    .containsOnlyOnce("The planner cuts a fibre")
                    .containsSubsequence("The planner cuts a fibre", "<div class=\"tiles\">");
        }
    }
}
