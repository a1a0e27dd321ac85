package flexgrid.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Sketch;
import flexgrid.io.export.Exports;
import flexgrid.io.study.StudyOutput;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.model.Years;
import flexgrid.study.Question;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyRunner;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.fibre.NextFibreQuestion;
import flexgrid.study.forecast.ForecastQuestion;
import flexgrid.study.growth.GrowthQuestion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page for a manager, as the text that a browser shows. */
class OverviewTest {
    private static final Topology LINE = Sketch.topology("A-B:365", "B-C:365");
    private static final Scenario PRICED = Sketch.scenario(
                    8,
                    LINE.withNodes(LINE.nodes().stream()
                                    .map(node -> node.id().equals("A")
                                            ? node.withLimits(SiteLimits.NONE.withFreeWatts(110))
                                            : node)
                                    .toList())
                            .withLinks(LINE.links().stream()
                                    .map(link -> link.withLeasePerYear(BigDecimal.valueOf(700)))
                                    .toList()))
            .withName("Ring")
            .withObjective(Objective.MIN_COST)
            .withModes(List.of(Mode.of("m", 100, 50, null)))
            .withCatalogue(PartCatalogue.NONE
                    .withCurrency("EUR")
                    .withParts(
                            List.of(Part.of("card", Part.Role.TRANSCEIVER, 6000).withWatts(BigDecimal.valueOf(100)))))
            .withServices(IntStream.rangeClosed(1, 2)
                    .mapToObj(i -> Service.of("s" + i, "A", "B", 10)
                            .withAvailabilityTargetPercent(99.95)
                            .withTags(Map.of(Service.CUSTOMER, "<Bank>")))
                    .toList());

    @TempDir
    Path folder;

    /** Its texts, parted by bars, without the pictures. */
    private static String firstPage(String html) {
        int start = html.indexOf("<div class=\"overview");
        int end = start;
        for (int depth = 0; end == start || depth > 0; end = html.indexOf("div", end) + 3) {
            depth += html.charAt(html.indexOf("div", end) - 1) == '<'
                    ? 1
                    : html.charAt(html.indexOf("div", end) - 1) == '/' ? -1 : 0;
        }
        return html.substring(start, end + 1)
                .replaceAll("(?s)<svg.*?</svg>", "")
                .replaceAll("(\\s*<[^>]*>\\s*)+", "|")
                .replace("&#39;", "'")
                .replace("&quot;", "\"");
    }

    private static String of(Scenario scenario, Plan plan) {
        return firstPage(PlanReport.of(scenario, plan).toHtml());
    }

    private String of(Scenario base, Question... questions) throws IOException {
        Path file = folder.resolve("study.html");
        StudyOutput.HTML.write(StudyRunner.run(Study.of(base, questions), Sketch.BRIEFLY, StudyProgress.NONE), file);
        return firstPage(Files.readString(file));
    }

    @Test
    void aPricedPlanGivesItsSpendItsShortagesAndWhatIsAtRisk() {
        Plan plan = Sketch.plan(PRICED);

        assertThat(of(PRICED, plan))
                .contains(
                        "|Can the network carry 2 services, and at what cost?|Yes. The plan carries all 2 services, for a spend of 12,000 EUR once "
                                + "and 700 a year; no plan costs less. 2 of these fall short of the availability that was sold.|",
                        "|To spend once|12,000|EUR|Leases each year|700|EUR|Services carried|2|of 2|Short of their availability|2|",
                        "|Spend|on|EUR|transceiver|12,000|What runs out|where|what|A|Power: 100 of 110 free W taken|What is built|",
                        "|A halo marks each site that gets equipment, and each link that is newly lit.",
                        "|s1 and 1 more|&lt;Bank&gt;|A – B|20|Up 99.9% of the year, against 99.95%. No class was found to meet that.|")
                .doesNotContain("bound", "proved");
        assertThat(PlanReport.of(PRICED, plan).toHtml())
                .containsPattern(
                        "(?s)Services at risk.*?Summary and bounds.*?<h2>Availability.*?Links and ducts by the traffic at risk");
    }

    @Test
    void aPlainPlanHasOnlyWhatApplies() {
        Scenario fits = Sketch.scenario(16, LINE, Sketch.rigid("a", "AB", 4));
        Scenario least = fits.withObjective(Objective.MIN_SPECTRUM);
        Scenario full = Sketch.scenario(
                8,
                LINE,
                Sketch.rigid("a", "AB", 7),
                Sketch.rigid("b", "AB", 4),
                Sketch.request("c", "BC", Demand.slots(1, 9, 1)));
        Plan some = Sketch.plan(full);

        assertThat(of(fits, Sketch.plan(fits)))
                .endsWith(
                        "|Can the network carry 1 request?|Yes. The plan carries 1 of 1 request; no plan carries more.|Requests carried|1|of 1|The network|A link's colour shows how full it is.|");
        assertThat(PlanReport.of(fits, Sketch.plan(fits)).toHtml()).doesNotContain("vailability");
        assertThat(of(least, Sketch.plan(least)))
                .contains(", and in how much spectrum?|", ", in 50 GHz; no plan needs less spectrum.|");
        assertThat(of(full, some))
                .contains(
                        "|In part. The plan carries 2 of 3 requests, 1 of them narrowed; no plan carries more.|",
                        "|A-B|Spectrum: 88% used, and 1 blocked|B-C|Spectrum: 100% used|",
                        "|Requests at risk|request|between|why|b|A – B|Blocked. There is no room on A-B.|");
        assertThat(of(full, some.withStatus(Status.INFEASIBLE))).contains("|No. The plan");
        assertThat(of(full, some.withStatus(Status.INCOMPLETE))).contains("|Not yet. The plan");
    }

    @Test
    void aCutStudyIsTitledByItsQuestionAndSaysWhatIsLost() throws IOException {
        assertThat(of(PRICED, new CutQuestion(CutQuestion.Part.LINK, List.of(), true)))
                .startsWith(
                        "|Cut each link|Ring|1 of the 2 cuts takes traffic down, and \"cut A-B\" the most: 2 services, with 20 Gb/s.|")
                .contains("|A halo marks the links of the worst cut.", "|cut A-B|2|20|&lt;Bank&gt;|s1, s2|")
                .doesNotContain("bound", "proved");
        assertThat(of(PRICED, new CutQuestion(CutQuestion.Part.LINK, List.of("B-C"), true)))
                .contains("|No service or channel is lost to this cut.|");
        assertThat(of(
                        Sketch.scenario(8, LINE, Sketch.rigid("a", "AB", 7), Sketch.rigid("b", "AB", 4)),
                        new CutQuestion(CutQuestion.Part.LINK, List.of("A-B"), true)))
                .contains(
                        "|This cut takes down 1 channel.|Before any cut, the plan leaves out 1 of what is asked for. No cut counts those as lost.|");
    }

    @Test
    void growthGivesEachYearsSpendAndWhatRunsOutWhen() throws IOException {
        Scenario base = Sketch.scenario(8, LINE, Sketch.request("a", "AB", Demand.gbps(100, 100, 1)))
                .withModes(PRICED.modes())
                .withCatalogue(PRICED.catalogue());

        assertThat(of(base, new GrowthQuestion.ByYear(BigDecimal.valueOf(100), 2, 2030)))
                .startsWith(
                        "|Traffic growth of 100% a year|The first plan to block traffic is that of year 2031; new transceivers cost 12,000 EUR.|")
                .contains(
                        "|Spend by period|period|EUR|transceivers|blocked|year 2030|12,000|2|0|year 2031|2|",
                        "|year 2031|Spectrum on A-B|")
                .doesNotContain("bound", "proved");
        assertThat(of(
                        base,
                        new GrowthQuestion.ByYear(BigDecimal.valueOf(100), 1, 2030),
                        new NextFibreQuestion(1, List.of())))
                .startsWith(
                        "|Traffic growth of 100% a year, and 1 more question|The plans block nothing up to year 2030;")
                .contains("|Where the next fibre should go: ");
    }

    @Test
    void aForecastGivesEachYearsSpendAndItsRelief() throws IOException {
        Scenario base = PRICED.withTopology(LINE)
                .withServices(IntStream.range(0, 3)
                        .mapToObj(i -> Service.of("s" + i, "A", "B", 100).withYears(new Years(2030 + i, null)))
                        .toList());
        assertThat(of(
                        base,
                        new ForecastQuestion(
                                BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, 0, null, false, null, null)))
                .startsWith("|What to buy and light in each year|Ring|From 2030 to 2032, spend 24,000 EUR")
                .contains(
                        "|To spend in 3 years|24,000|EUR|Present value|24,000|EUR with leases|Blocked in 2032|1|",
                        "|Spend by year, EUR|year|spend|blocked|2030|12,000|2031|12,000|2032|0|1|",
                        "|What runs out when|year|what it would take|2032|A second fibre pair on A-B|What is built|A halo marks where something is bought.",
                        "|Services at risk in 2032|service|between|Gb/s|why|s2|A – B|100|Blocked. ");
        assertThat(of(
                        base,
                        new ForecastQuestion(
                                BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.TEN, 0, null, true, null, null)))
                .contains(
                        "|If traffic is low|",
                        "|If traffic is high|",
                        "|year|what is built for it|2032|",
                        "|Some of what must be built for lack of room has no price, and is not in the spend.|");
    }

    @Test
    void whatWouldNotFitOnTheSheetIsLeftForTheNext() {
        Overview overview = new Overview("", "a".repeat(999))
                .warning("one")
                .warning("w".repeat(999))
                .warning("three")
                .atRisk(new Table(
                        "At risk",
                        List.of("id"),
                        IntStream.range(0, 50).mapToObj(Table::row).toList()));

        assertThat(firstPage(new HtmlPage("Title", "s".repeat(999), overview).toHtml()))
                .hasSizeLessThan(1100)
                .endsWith("|6|And 43 more rows, which the pages that follow cover.|");
        assertThat(overview.scale()).isOne();
        assertThat(overview.point("p".repeat(999))
                        .point("q".repeat(999))
                        .map("Map", "<svg/>", "")
                        .scale())
                .isBetween(0.6, 0.99);
        assertThat(overview.warningsLeft()).containsExactly("w".repeat(999), "three");
    }

    @Test
    void aPointInANameEndsNoSentence() {
        Scenario apart = Scenario.of(
                Grid.of(8),
                Topology.of(
                        List.of(Node.of("A"), Node.of("B"), Node.of("St. Louis")),
                        List.of(Link.of("ab", "A", "B", 10))),
                List.of(Request.of("r", "A", "St. Louis", Demand.slots(1, 1, 1))));

        assertThat(of(apart, Sketch.plan(apart))).containsPattern("\\|Blocked\\. [^|]*St\\. Louis[^|]*\\.\\|");
    }

    @ParameterizedTest
    @CsvSource({"report,report.html", "advice,advice.csv"})
    void aLongExportObeysCancel(String id, String name) {
        Plan plan = Sketch.plan(PRICED);

        assertThatThrownBy(() -> Exports.named(id).prepare(PRICED, plan, folder.resolve(name), Map.of(), () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
