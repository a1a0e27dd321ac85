package flexgrid.study.forecast;

import static flexgrid.study.forecast.Forecasts.FIRST;
import static flexgrid.study.forecast.Forecasts.PLAIN;
import static flexgrid.study.forecast.Forecasts.asking;
import static flexgrid.study.forecast.Forecasts.building;
import static flexgrid.study.forecast.Forecasts.figures;
import static flexgrid.study.forecast.Forecasts.growing;
import static flexgrid.study.forecast.Forecasts.network;
import static flexgrid.study.forecast.Forecasts.run;
import static flexgrid.study.forecast.Forecasts.spend;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.RequestEdits;
import flexgrid.io.answer.ForecastFormat;
import flexgrid.io.study.Comparison;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.Stock;
import flexgrid.model.Years;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyRunner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final Scenario STEADY = network(40, "A-B:100").withServices(growing("AB", 1, 1, 1, 1));

    /** It has room for one carrier of 400 Gb/s, and needs a second in its second year. */
    private static final Scenario FULL = network(384, "A-B:100")
            .withReserved(List.of(Reservation.of(List.of(), 4, 380)))
            .withServices(growing("AB", 4, 4));

    /** Each way round the ring may be regenerated at either of two sites. */
    @Test
    void spareRegeneratorsStayWhereTheyWereBought() {
        Scenario ring = Forecasts.network(32, "A-B:100", "B-C:100", "C-D:100", "D-A:100");
        Scenario scenario = ring.withTopology(ring.topology()
                        .withNodes(ring.topology().nodes().stream()
                                .map(node -> node.withRegenerators(4))
                                .toList()))
                .withModes(List.of(Mode.of("short", 100, 50, 250.0).withCost(BigDecimal.TEN)))
                .withServices(Stream.concat(
                                Forecasts.growing("AB", 1, 0, 1, 0).stream(),
                                Forecasts.growing("CD", 0, 1, 0, 1).stream())
                        .map(service -> service.withRestoration(true))
                        .toList());

        assertThat(figures(run(scenario, PLAIN), year -> year.blind().spend())).containsExactly(20.0, 20.0, 20.0, 20.0);
    }

    @Test
    void theLargerCardIsBoughtAtOnceWhereThatIsCheaper() {
        Answer answer = run(STEADY, PLAIN);

        assertThat(spend(answer)).containsExactly(22.0, 0.0, 0.0, 0.0);
        assertThat(figures(answer, year -> year.blind().spend())).containsExactly(10.0, 10.0, 10.0, 10.0);
        assertThat(answer.findings())
                .containsExactly(
                        "From 2027 to 2030, spend 22 to carry everything.",
                        "The present value is 22, at a discount of 0% a year.",
                        "Planning each year blind has a present value of 40, so looking ahead saves 18.",
                        "Proved from 2030 alone: no plans that carry everything on this network have a present value below 22.");
        List<Table> details = new ForecastFormat().details(answer, answer.cases());
        assertThat(details.get(0).rows())
                .extracting(row -> row.stream().map(Table::text).toList())
                .containsExactly(List.of("2027", "A", "400G", "1", "11"), List.of("2027", "B", "400G", "1", "11"));
        assertThat(details.get(1).rows())
                .singleElement()
                .satisfies(row -> assertThat(row).contains("2027", "400G"));
        assertThat(answer.cases().get(0).result().plan().provenance().guarantee())
                .isEqualTo("This is one year of a budget. Nothing is proved of that year alone.");
    }

    @Test
    void twoYearsAreComparedByWhatTheyLightAndNotByTheirCosts() {
        List<Case> years = run(STEADY, asking(25, 50, 0)).cases();

        assertThat(Comparison.of(years.get(0), years.get(1)).text())
                .startsWith("2028 against 2027. Lightpaths: 1 added");
    }

    @Test
    void itWaitsWherePricesFallFastEnough() {
        Answer answer = run(STEADY, asking(25, 50, 0));

        assertThat(spend(answer)).containsExactly(10.0, 5.0, 2.5, 1.25);
        assertThat(figures(answer, year -> year.cost().presentValue())).containsExactly(10.0, 4.0, 1.6, 0.64);
        assertThat(answer.findings()).contains("Looking ahead found nothing cheaper than planning each year blind.");
    }

    @Test
    void aPlanIgnoresTheYearsAndTheForecastIgnoresThePlan() {
        Plan plan = Sketch.plan(STEADY);
        Answer answer = StudyRunner.run(Study.of(STEADY, PLAIN).withLive(plan), Forecasts.OPTIONS, StudyProgress.NONE)
                .answers()
                .get(0);

        assertThat(plan.clients().services()).hasSize(4);
        assertThat(spend(answer)).startsWith(22.0);
        assertThat(answer.findings())
                .endsWith(
                        "The years start from the live channels, and not from the base's plan. Mark a plan as built to start from it.");
    }

    @Test
    void roomIsKeptForWhatComes() {
        Scenario base = network(4, "A-B:100", "B-C:100", "A-C:100")
                .withRequests(List.of(
                        Sketch.rigid("early", "AB", 4).withYears(new Years(FIRST, null)),
                        Sketch.rigid("direct", "AB", 4)
                                .withRoute(List.of("A-B"))
                                .withYears(new Years(FIRST + 1, null))));

        Answer answer = run(base, PLAIN);

        assertThat(figures(answer, year -> year.cost().blocked())).containsExactly(0.0, 0.0);
        assertThat(figures(answer, year -> year.blind().blocked())).containsExactly(0.0, 1.0);
    }

    @Test
    void aLargeCardKeepsRoomThatSmallOnesWouldFill() {
        Scenario tight = STEADY.withGrid(STEADY.grid().withSlots(8));

        Answer answer = run(tight, PLAIN);

        assertThat(spend(run(tight, building(BigDecimal.ONE, null)))).containsExactly(22.0, 0.0, 0.0, 0.0);

        assertThat(figures(answer, year -> year.cost().blocked())).containsOnly(0.0);
        assertThat(answer.findings())
                .contains("Planning each year blind has a present value of 20, and blocks 1 demand in 2029.");
    }

    @Test
    void cardsThatFallFreeAreUsedAgainAndLiveOnesAreNotBought() {
        Demand rate = Demand.gbps(100, 100, 1).withMode("100G");
        Request live = Sketch.pin("live", "AB", 0, 4).withDemand(rate).withYears(new Years(1999, FIRST));
        Scenario base = network(40, "A-B:100")
                .withRequests(List.of(
                        live,
                        Sketch.request("first", "AB", rate).withYears(new Years(FIRST, FIRST + 1)),
                        Sketch.request("second", "AB", rate).withYears(new Years(FIRST + 1, FIRST + 2))));

        Answer answer = run(base, PLAIN);

        assertThat(spend(answer)).containsExactly(10.0, 0.0, 0.0);
        assertThat(answer.cases()).extracting(each -> each.result().served()).containsExactly(2, 2, 1);
    }

    @Test
    void aServiceOutlivesTheChannelThatItRodeOn() {
        Request live = Sketch.pin("live", "AB", 0, 4)
                .withDemand(Demand.gbps(400, 400, 1).withMode("400G"))
                .withSpareGbps(BigDecimal.valueOf(100))
                .withYears(new Years(null, FIRST));

        Answer answer =
                run(network(40, "A-B:100").withRequests(List.of(live)).withServices(growing("AB", 1, 1)), PLAIN);

        assertThat(figures(answer, year -> year.cost().blocked())).containsOnly(0.0);
    }

    @Test
    void leasesPowerAndStockCount() {
        Part card = Part.of("card", Part.Role.TRANSCEIVER, 5).withWatts(BigDecimal.valueOf(100));
        Scenario base = network(40, "A-B:100")
                .withModes(List.of(Forecasts.mode(100, 50, 10)))
                .withCatalogue(PartCatalogue.NONE
                        .withParts(List.of(card))
                        .withCurrency("EUR")
                        .withStock(List.of(new Stock("card", null, 3))))
                .withServices(growing("AB", 1, 1));
        base = base.withTopology(base.topology()
                .withLinks(List.of(base.topology()
                        .links()
                        .get(0)
                        .withCost(BigDecimal.valueOf(7))
                        .withLeasePerYear(BigDecimal.valueOf(22)))));

        Answer answer = run(base, asking(10, 0, 0));

        assertThat(spend(answer)).containsExactly(7.0, 5.0);
        assertThat(figures(answer, YearBudget::watts)).containsExactly(200.0, 400.0);
        assertThat(answer.findings())
                .contains(
                        "The present value is 53.55 EUR, at a discount of 10% a year, with leases of 44 EUR in all.",
                        "Proved from 2028 alone: no plans that carry everything on this network have a present value below 10.9 EUR.");
    }

    @Test
    void protectedAndRestoredServicesKeepTheirClassInEveryYear() {
        List<Service> services = Stream.concat(
                        growing("AB", 1, 1, 1).stream().map(service -> service.withProtection(Disjointness.LINK)),
                        growing("BC", 1, 1, 1).stream().map(service -> service.withRestoration(true)))
                .toList();

        Answer answer = run(network(40, "A-B:100", "B-C:100", "A-C:100").withServices(services), PLAIN);

        assertThat(spend(answer)).containsExactly(66.0, 0.0, 0.0);
    }

    @Test
    void whatDoesNotGrowKeepsItsTrunkAndItsCutsWhileTheRestLooksAhead() {
        List<Service> services = Stream.concat(
                        growing("AB", 1, 1, 1).stream(),
                        Stream.of(Service.of("steady", "B", "C", 100).withRestoration(true)))
                .toList();

        Answer answer = run(network(12, "A-B:100", "B-C:100", "A-C:100").withServices(services), PLAIN);

        assertThat(spend(answer)).containsExactly(32.0, 0.0, 0.0);
        assertThat(answer.cases())
                .extracting(each -> each.result().plan().restorations())
                .containsOnly(answer.cases().get(0).result().plan().restorations());
    }

    @Test
    void aYearWithNothingNewToRestoreKeepsTheCutsAndOneWithMoreDoesNot() {
        Scenario first = network(12, "A-B:100", "B-C:100", "A-C:100")
                .withServices(List.of(Service.of("sold", "B", "C", 100).withRestoration(true)));
        CaseResult before = CaseResult.of(first, Sketch.plan(first));
        Function<Boolean, Optional<CaseResult>> next = restored -> KeptCuts.plan(
                first.withServices(List.of(
                        first.services().get(0),
                        Service.of("new", "A", "B", 100).withRestoration(restored))),
                before,
                bare -> CaseResult.of(
                        bare, Planner.plan(bare, Forecasts.OPTIONS.onTopOf(before.plan()), Progress.NONE)));

        assertThat(next.apply(false).orElseThrow().plan().restorations())
                .isNotEmpty()
                .isEqualTo(before.plan().restorations());
        assertThat(next.apply(true)).isEmpty();
    }

    @Test
    void aReliefIsProposedWithItsYearAndLeftOutOfTheSpend() {
        Answer answer = run(FULL, PLAIN);

        assertThat(spend(answer)).containsExactly(22.0, 0.0);
        assertThat(answer.findings())
                .startsWith(
                        "From 2027 to 2028, spend 22, which leaves 4 demands blocked in 2028.",
                        "2028 needs a second fibre pair on A-B (no price given).",
                        "These reliefs are proposed, and are not in the spend. Have the study build them to see what the years then cost.")
                .noneMatch(finding -> finding.startsWith("Proved"));
    }

    @Test
    void aLinkThatRunsOutTwiceGetsAFurtherPair() {
        Answer answer = run(network(4, "A-B:100").withServices(growing("AB", 4, 4, 4)), building(BigDecimal.ONE, null));

        assertThat(answer.findings())
                .contains(
                        "2028 needs a second fibre pair on A-B (100).",
                        "2029 needs a further fibre pair on A-B (100).");
    }

    @Test
    void theCheaperOfAFibreAndABandIsBuilt() {
        Answer fibre = run(FULL, building(BigDecimal.ONE, BigDecimal.valueOf(150)));
        Answer band = run(FULL, building(BigDecimal.ONE, BigDecimal.valueOf(60)));

        assertThat(spend(fibre)).containsExactly(22.0, 122.0);
        assertThat(fibre.findings())
                .startsWith(
                        "From 2027 to 2028, spend 144 to carry everything.",
                        "2028 needs a second fibre pair on A-B (100).",
                        "The years are planned with these reliefs. The spend leaves out those that have no price.");
        assertThat(spend(band)).containsExactly(22.0, 82.0);
        assertThat(band.findings()).contains("2028 needs the L band on A-B (60).");
    }

    @Test
    void aRetuneComesFirstAndIsNotMadeUnasked() {
        Scenario base = network(12, "A-B:100")
                .withRequests(List.of(
                        Sketch.pin("live", "AB", 4, 4).withMovable(true),
                        Sketch.rigid("small", "AB", 1).withYears(new Years(FIRST, FIRST)),
                        Sketch.rigid("wide", "AB", 8).withYears(new Years(FIRST + 1, null))));

        Answer proposed = run(base, PLAIN);
        Answer built = run(base, building(null, null));
        Answer allowed = run(
                base,
                new ForecastQuestion(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, 1, null, false, null, null));

        assertThat(figures(proposed, year -> year.cost().blocked())).containsExactly(0.0, 1.0);
        assertThat(proposed.findings()).contains("2028 needs a retune with 1 change.");
        assertThat(figures(built, year -> year.cost().blocked())).containsOnly(0.0);
        assertThat(figures(allowed, year -> year.cost().blocked())).containsOnly(0.0);
        assertThat(figures(allowed, year -> year.reliefs().size())).containsOnly(0.0);
    }

    @Test
    void aSiteSaysWhatItLacksAndWhen() {
        Part card = Part.of("card", Part.Role.TRANSCEIVER, 5)
                .withWatts(BigDecimal.valueOf(100))
                .withRackUnits(BigDecimal.ONE);
        Scenario base = network(40, "A-B:100")
                .withModes(List.of(Forecasts.mode(100, 50, 10)))
                .withCatalogue(PartCatalogue.NONE.withParts(List.of(card)))
                .withServices(growing("AB", 1, 1, 1));
        SiteLimits limits =
                SiteLimits.NONE.withFreeWatts(150).withFreeRackUnits(2).withAddDropPorts(2);
        base = base.withTopology(base.topology()
                .withNodes(base.topology().nodes().stream()
                        .map(node -> node.id().equals("A") ? node.withLimits(limits) : node)
                        .toList()));

        assertThat(run(base, PLAIN).findings())
                .startsWith(
                        "From 2027 to 2029, spend 10, which leaves 1 demand blocked in 2028 and 2 in 2029.",
                        "2028 needs 50 more watts at A.",
                        "2029 needs 100 more watts at A, 1 more rack unit at A, 1 more add/drop port at A.");
        assertThat(spend(run(base, building(null, null)))).containsExactly(10.0, 10.0, 10.0);
    }

    @Test
    void whatNoReliefHelpsStaysBlocked() {
        Scenario base = STEADY.withServices(List.of(STEADY.services().get(0).withProtection(Disjointness.LINK)));

        assertThat(run(base, PLAIN).findings())
                .contains("No relief was found for what is blocked. Each year gives the reasons.");
        assertThat(run(
                                STEADY.withRequests(
                                        List.of(Sketch.pin("live", "AB", 0, 4).withRestoration(true))),
                                PLAIN)
                        .findings())
                .contains("In 2027, some cuts leave these without restoration: live.");
    }

    @Test
    void lowAndHighStandBesideTheExpected() {
        Scenario base = network(12, "A-B:100")
                .withModes(List.of(Forecasts.mode(100, 50, 10)))
                .withServices(growing("AB", 2));
        Answer spread = run(base, asking(0, 0, 100));
        Answer tagged = run(
                base.withServices(List.of(
                        base.services().get(0), base.services().get(1).withTags(Map.of(Years.FORECAST, "high")))),
                PLAIN);

        assertThat(spread.findings())
                .endsWith(
                        "The low forecast spends 0 to carry everything.",
                        "The high forecast spends 30, which leaves 1 demand blocked in 2027. It first needs relief in 2027.");
        assertThat(tagged.cases()).extracting(Case::name).containsExactly("2027", "2027 high");
        assertThat(new ForecastFormat().inReport(base, tagged).get(0).caption())
                .isEqualTo("The spend of each forecast.");
        Table side = new ForecastFormat().inSummary(base, tagged).get(0);
        assertThat(side.header()).containsExactly("year", "expected", "high");
        assertThat(side.rows().get(0)).extracting(Table::text).containsExactly("2027", "10", "20");
        assertThat(new ForecastFormat().chart(tagged).orElseThrow().svg(""))
                .contains("If each year is planned blind", "Spend 20; planned blind 20");
    }

    @Test
    void withNoPricesCarriersAreCounted() {
        Answer answer = run(
                STEADY.withModes(List.of(Mode.of("any", 400, 50, null))).withObjective(Objective.MAX_PROFIT), PLAIN);

        assertThat(answer.findings()).endsWith("No mode has a cost, so each carrier costs 1.");
        assertThat(spend(answer)).containsExactly(1.0, 0.0, 0.0, 0.0);
    }

    @Test
    void cancelKeepsTheYearsThatWerePlannedBlind() {
        assertThat(cancelledAfter(STEADY, 6).findings())
                .contains(
                        "From 2027 to 2030, spend 40 to carry everything.",
                        "The look ahead was cut short. Each year is planned blind, and a longer run may spend less.");
        assertThat(cancelledAfter(STEADY, 3).cases())
                .extracting(Case::isDone)
                .containsExactly(true, true, false, false);
        assertThat(cancelledAfter(FULL, 5).findings())
                .contains("The search for reliefs was cut short. Later years may need more.");
        assertThat(cancelledAfter(STEADY, 1).findings()).containsExactly("No year was planned.");
    }

    /** It is cancelled as the plan of this number starts. */
    private static Answer cancelledAfter(Scenario base, int plans) {
        List<Double> fractions = new ArrayList<>();
        StudyProgress progress = new StudyProgress() {
            @Override
            public void report(int finished, int total) {}

            @Override
            public void reportCase(String name, double fraction) {
                fractions.add(fraction);
            }

            @Override
            public boolean cancelled() {
                return fractions.size() >= plans;
            }
        };
        Answer answer = StudyRunner.run(Study.of(base, PLAIN), Forecasts.OPTIONS, progress)
                .answers()
                .get(0);
        assertThat(fractions).hasSize(plans).isSorted().allMatch(fraction -> fraction >= 0 && fraction < 1);
        return answer;
    }

    @Test
    void badYearsAndFiguresAreRefused() {
        Service first = STEADY.services().get(0);
        Map<Scenario, String> refused = Map.of(
                STEADY.withServices(List.of(first.withYears(Years.ALWAYS))),
                "No request or service has a year. Import a table of demands by year, or give some a first year.",
                RequestEdits.add(STEADY, List.of(Sketch.rigid("r", "AB", 1).withYears(new Years(1, null)))),
                "The demands start from 1 to 2030, and a forecast has at most 30 years. Correct their years, or give the forecast a last year.",
                STEADY.withServices(List.of(first.withTags(Map.of(Years.FORECAST, "wild")))),
                "AB0 belongs to the forecast \"wild\". Write low, expected or high in its tag \"forecast\", or remove that tag.");

        refused.forEach((base, message) -> assertThatThrownBy(() -> run(base, PLAIN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
        assertThatThrownBy(() -> run(STEADY, asking(101, 0, 0)))
                .hasMessageContaining("101 is out of range. Use 0 to 100.");
        assertThat(ScenarioChecker.faults(STEADY.withServices(List.of(first.withYears(new Years(2030, 2029)))))
                        .toString())
                .contains("2029 is before its first year, 2030. Correct one of them.");
    }

    @Test
    void aYearMayFollowOneWhoseDemandsHaveAllEnded() {
        Request request = Sketch.request("early", "AB", Demand.gbps(100, 100, 1));
        Scenario base = network(40, "A-B:100")
                .withRequests(List.of(
                        request.withYears(new Years(2027, 2027)),
                        request.withId("late").withYears(new Years(2029, null))));

        assertThat(spend(run(base, PLAIN))).containsExactly(10.0, 0.0, 0.0);
    }

    @Test
    void stockThatIsUsedStaysAtItsPlace() {
        Scenario base = network(40, "A-B:100", "B-C:100", "C-D:100")
                .withModes(List.of(Forecasts.mode(100, 50, 10)))
                .withCatalogue(PartCatalogue.NONE
                        .withParts(List.of(Part.of("card", Part.Role.TRANSCEIVER, 5)))
                        .withStock(List.of(new Stock("card", null, 2))));
        Request first = Sketch.request("first", "CD", Demand.gbps(100, 100, 1));
        Request second =
                Sketch.request("second", "AB", Demand.gbps(100, 100, 1)).withYears(new Years(2028, null));

        for (Years years : List.of(new Years(2027, null), new Years(2027, 2027))) {
            Answer answer = run(base.withRequests(List.of(first.withYears(years), second)), PLAIN);

            assertThat(spend(answer)).containsExactly(0.0, 10.0);
            assertThat(YearBudget.of(answer, Outlook.EXPECTED).get(1).purchases())
                    .extracting(YearBudget.Purchase::place)
                    .containsExactly("A", "B");
        }
    }

    @Test
    void theSpareRegeneratorsOfRestorationNeedPortsToo() {
        Scenario base = network(40, "A-B:100", "A-C:100", "C-B:100")
                .withModes(List.of(Forecasts.mode(100, 50, 10).withReachKm(150.0)))
                .withRequests(List.of(Sketch.request("r", "AB", Demand.gbps(100, 100, 1))
                        .withRestoration(true)
                        .withYears(new Years(2027, null))));
        base = base.withTopology(base.topology()
                .withNodes(base.topology().nodes().stream()
                        .map(node -> node.id().equals("C")
                                ? node.withRegenerators(1).withLimits(SiteLimits.NONE.withAddDropPorts(1))
                                : node)
                        .toList()));

        assertThat(run(base, PLAIN).findings()).contains("2027 needs 1 more add/drop port at C.");
    }
}
