package flexgrid.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Planner;
import flexgrid.client.loads.TrunkLoads;
import flexgrid.io.TextFiles;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.study.Comparison;
import flexgrid.io.study.ProjectStudy;
import flexgrid.io.study.StudyArchive;
import flexgrid.io.study.StudyOutput;
import flexgrid.io.study.StudyTables;
import flexgrid.io.table.Table;
import flexgrid.migration.AsBuilt;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Years;
import flexgrid.objective.Claim;
import flexgrid.solver.Budget;
import flexgrid.study.algorithms.AlgorithmsQuestion;
import flexgrid.study.cut.CutLoss;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.fibre.NextFibreQuestion;
import flexgrid.study.forecast.Forecasts;
import flexgrid.study.growth.GrowthQuestion;
import flexgrid.study.load.LoadQuestion;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.service.NewServiceQuestion;
import flexgrid.study.sites.RegeneratorSitesQuestion;
import flexgrid.study.switches.SwitchSaving;
import flexgrid.study.switches.SwitchSaving.Verdict;
import flexgrid.study.switches.SwitchSitesQuestion;
import flexgrid.study.variant.VariantEdits;
import flexgrid.study.variant.VariantQuestion;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of scenarios that have services. {@link StudyFixtures#run} validates every case. */
class ServiceStudiesTest {
    private static final Options BRIEFLY = Options.DEFAULT.withIterations(300).withThreads(1);
    private static final Question EACH_CUT = new CutQuestion(CutQuestion.Part.LINK, List.of(), true);

    @TempDir
    Path folder;

    /** Every trunk carries 100 Gb/s in 4 slots, and costs 10. */
    private static Scenario network(int slots, String links, Service... services) {
        return StudyFixtures.network(slots, links)
                .withModes(List.of(Mode.of("100G", 100, 50, 1000.0).withCost(BigDecimal.TEN)))
                .withObjective(Objective.MIN_COST)
                .withServices(List.of(services));
    }

    private static Service service(String id, String ends, double gbps, String customer) {
        return Service.of(id, ends.substring(0, 1), ends.substring(1), gbps)
                .withTags(Map.of(Service.CUSTOMER, customer));
    }

    /** Three trunks without a switch, and two with one at B. */
    private static Scenario line() {
        return network(
                32,
                "AB BC CD",
                service("ab", "AB", 10, "Acme"),
                service("bc", "BC", 10, "Acme"),
                service("ac", "AC", 10, "Bolt"));
    }

    private static StudyResult run(Scenario base, Question... questions) {
        return StudyFixtures.run(Study.of(base, questions), BRIEFLY);
    }

    private static List<String> fates(StudyResult result, String cut) {
        return Impacts.of(result.find(cut).orElseThrow()).services().stream()
                .map(impact -> impact.service() + " " + impact.fate().id())
                .toList();
    }

    private static Map<String, String> row(StudyResult result, int index) {
        Table cases = StudyTables.cases(result);
        return IntStream.range(0, cases.header().size())
                .boxed()
                .collect(Collectors.toMap(
                        cases.header()::get,
                        column -> Table.text(cases.rows().get(index).get(column))));
    }

    /** Every cell of the workbook, and each case's services and grooming. */
    private static List<Object> contents(StudyResult result) {
        return Stream.<Object>concat(
                        StudyTables.all(result).stream()
                                .flatMap(table -> table.rows().stream())
                                .flatMap(List::stream)
                                .map(Table::text),
                        result.cases().stream()
                                .map(Case::result)
                                .map(solved -> List.of(
                                        solved.scenario().services(),
                                        solved.plan().clients(),
                                        solved.plan().lightpaths())))
                .toList();
    }

    @Test
    void aCutNamesTheServicesAndCustomersThatItHits() {
        // Restored by way of C, a trunk from A to B is 200 km long, which takes about 1 ms.
        StudyResult result = run(
                network(
                        32,
                        "AB BC AC CD",
                        service("plain", "AB", 10, "Acme"),
                        service("quick", "AB", 10, "Bolt").withMaxLatencyMs(0.6),
                        service("safe", "AB", 10, "Cole").withProtection(Disjointness.LINK),
                        service("spur", "CD", 40, "Dale, Inc.")),
                EACH_CUT);
        List<String> working = TrunkLoads.of(
                        result.study().base(), result.base().result().plan())
                .rides("safe")
                .get(0)
                .links();
        assertThat(working).containsExactly("AB");

        assertThat(fates(result, "cut CD")).containsExactly("spur lost");
        assertThat(fates(result, "cut AB")).contains("quick lost", "safe protected");
        assertThat(fates(result, "cut BC")).contains("safe backup lost").doesNotContain("quick lost");
        assertThat(Stream.of("cut AB", "cut BC").flatMap(cut -> fates(result, cut).stream()))
                .containsOnlyOnce("plain restored");
        assertThat(row(result, 0))
                .containsAllEntriesOf(Map.of(
                        "case",
                        "cut CD",
                        "gbpsLost",
                        "40",
                        "changeServiceGbps",
                        "-40",
                        "idsLost",
                        "spur",
                        "customersLost",
                        "Dale, Inc.",
                        "profit",
                        "0",
                        "served",
                        "3",
                        "blocked",
                        "1"));
        assertThat(result.answers().get(0).findings().get(1)).contains("2 of 4", "Bolt, Dale, Inc.");
        Path report = folder.resolve("cuts.html");
        StudyOutput.HTML.write(result, report);
        assertThat(TextFiles.read(report)).contains("Cole", "its latency is 0.98");
    }

    @Test
    void aServiceOnALiveChannelSharesItsFate() {
        Request wave = Request.of(
                        "wave",
                        "A",
                        "B",
                        new Demand.Rate(BigDecimal.valueOf(100), BigDecimal.valueOf(100), BigDecimal.ONE, null))
                .withRoute(List.of("AB"))
                .withPin(List.of(new SlotRange(0, 4)))
                .withSpareGbps(BigDecimal.valueOf(80));
        Scenario base = network(4, "AB BC AC", service("s", "AB", 10, "Acme")).withRequests(List.of(wave));

        assertThat(fates(run(base, EACH_CUT), "cut AB")).containsExactly("s restored");
        assertThat(fates(run(base, new CutQuestion(CutQuestion.Part.NODE, List.of("A"), false)), "cut node A"))
                .containsExactly("s lost");
        Request rival = StudyFixtures.rigid("rival", "AB", 4, 1000).withRoute(List.of("AB"));
        assertThat(run(base, new NewServiceQuestion(rival, 1, List.of())).cases())
                .extracting(Case::name)
                .containsExactly("add rival");
    }

    @Test
    void aNewServiceIsTriedOnTheFreeCapacityFirst() {
        Scenario ring = network(32, "AB BC AC", service("s", "AB", 10, "Acme").withProtection(Disjointness.LINK));
        Request fitting = Request.of(
                "new", "B", "A", new Demand.Rate(BigDecimal.valueOf(90), BigDecimal.valueOf(90), BigDecimal.ONE, null));
        List<String> found = Stream.of(
                        fitting,
                        fitting.withProtection(Protection.of(Disjointness.LINK)),
                        fitting.withEnds("A", "C"),
                        fitting.withOneWay(true))
                .map(request -> run(ring, new NewServiceQuestion(request, 0, List.of()))
                        .answers()
                        .get(0)
                        .findings()
                        .get(0))
                .toList();

        assertThat(found)
                .containsExactly(
                        "It needs no new lightpath: it fits in the free capacity of T1. The cases try it as a lightpath of its own.",
                        "It needs no new lightpath: it fits in the free capacity of T1, with its backup on T2. The cases try it as a lightpath of its own.",
                        "No path was found for it in the free capacity of the trunks and live channels. The cases try it as a lightpath of its own.",
                        "It was tried only as a lightpath of its own. To ride on the trunks it must be two-way and in Gb/s, with no mode, no route and no rule but latency.");
    }

    @Test
    void aSwitchPaysWhereItSavesATrunk() {
        StudyResult result = run(line(), new SwitchSitesQuestion(new BigDecimal("0.1"), List.of()));

        // Any of the three ends can join two trunks, for 10 Gb/s at 0.1. D has no trunk to spare.
        assertThat(result.cases())
                .extracting(each -> SwitchSaving.of(each).orElseThrow())
                .extracting(saving -> saving.site() + " " + Table.text(saving.found()))
                .containsExactly("A 9", "B 9", "C 9", "D 0");
        assertThat(row(result, 0)).containsAllEntriesOf(Map.of("cost", "21", "switchedGbps", "10"));
        BigDecimal proved = result.base()
                .result()
                .plan()
                .costLowerBound()
                .subtract(BigDecimal.valueOf(21))
                .max(BigDecimal.ZERO);
        SwitchSaving best = SwitchSaving.of(result.cases().get(0)).orElseThrow();
        assertThat(best.atLeast()).isBetween(proved.subtract(new BigDecimal("0.01")), proved);
        assertThat(best.atMost()).isGreaterThanOrEqualTo(BigDecimal.valueOf(9));
        assertThat(best.verdict()).isIn(Verdict.PAYS, Verdict.ABOVE_NOISE);
        assertThat(run(line(), new SwitchSitesQuestion(BigDecimal.TEN, List.of("B")))
                        .answers()
                        .get(0)
                        .findings())
                .contains("No switch was found to save anything of 30.");
    }

    @Test
    void aSwitchThatUnblocksServicesIsNotJudgedByCost() {
        StudyResult result =
                run(line().withGrid(Grid.of(4)), new SwitchSitesQuestion(BigDecimal.ONE, List.of("D", "B")));

        assertThat(result.cases())
                .extracting(each -> SwitchSaving.of(each).orElseThrow().verdict())
                .containsExactly(Verdict.CARRIES_MORE, Verdict.NOT_COMPARABLE);
        assertThat(row(result, 0)).containsAllEntriesOf(Map.of("site", "B", "saving", "", "changeServiceGbps", "10"));
    }

    @Test
    void theSwitchStudyRefusesWhatItCannotAnswerAndCanBeCancelled() {
        Question question = new SwitchSitesQuestion(BigDecimal.ONE, List.of());
        assertThatThrownBy(() -> run(line().withServices(List.of()), question))
                .hasMessageContaining("Add or import some");
        assertThatThrownBy(() -> run(line().withObjective(Objective.MAX_PROFIT), question))
                .hasMessageContaining("set the goal to min-cost");
        assertThatThrownBy(() -> run(line(), new SwitchSitesQuestion(BigDecimal.ONE.negate(), List.of())))
                .hasMessageContaining("costPerGbps");

        AtomicBoolean cancelled = new AtomicBoolean();
        StudyResult result = StudyRunner.run(Study.of(line(), question), BRIEFLY, new StudyProgress() {
            @Override
            public void report(int finished, int total) {
                cancelled.set(finished >= total - 3);
            }

            @Override
            public boolean cancelled() {
                return cancelled.get();
            }
        });
        assertThat(result.count(Case.State.CANCELLED)).isEqualTo(3);
        assertThat(result.answers().get(0).findings()).contains("Sites tried: 1 of 4.");
    }

    @Test
    void aCaseTakesACheaperGroomingAtItsOwnPrices() {
        CaseResult cheap = withACheapSwitch();
        Scenario dearer = cheap.scenario()
                .withModes(List.of(cheap.scenario().modes().get(0).withCost(BigDecimal.valueOf(20))));
        Plan direct = Planner.plan(line().withModes(dearer.modes()), BRIEFLY, Progress.NONE)
                .withStatus(Status.FEASIBLE)
                .withCostLowerBound(BigDecimal.ONE);
        List<Case> cases = new ArrayList<>(List.of(
                Case.done("donor", cheap),
                Case.done("taker", CaseResult.of(dearer, direct)),
                Case.done("no switch", CaseResult.of(line().withModes(dearer.modes()), direct))));

        Reconciliation.run(List.of(cases), Budget.unlimited());

        assertThat(cases)
                .extracting(each -> Table.text(each.result().plan().cost()))
                .containsExactly("21", "41", "60");
    }

    @Test
    void everyKindAnswersOrRefuses() {
        Scenario base = line().withRequests(List.of(StudyFixtures.rigid("r", "CD", 2, 3)))
                .withObjective(Objective.MAX_PROFIT);
        List<Question> refused = List.of(
                new GrowthQuestion.ByFactor(List.of(BigDecimal.TEN)),
                new RegeneratorSitesQuestion(List.of(), 1),
                new LoadQuestion(
                        List.of(BigDecimal.TEN),
                        LoadQuestion.DEFAULT_POLICIES,
                        1,
                        RouteMetric.KM,
                        100,
                        0,
                        BigDecimal.ONE,
                        null));
        List<Question> answered = List.of(
                StudyFixtures.sweep("slots=4,40"),
                StudyFixtures.sweep("grid=fixed-100"),
                new VariantQuestion("same", null, VariantEdits.NONE),
                EACH_CUT,
                new NewServiceQuestion(StudyFixtures.rigid("new", "AB", 24, 1), 2, List.of()),
                new DefragmentQuestion(List.of(2), List.of()),
                new NextFibreQuestion(1, List.of()),
                new AlgorithmsQuestion());
        List<Question> ofCost = Stream.concat(
                        answered.stream(),
                        Stream.of(new SwitchSitesQuestion(BigDecimal.ZERO, List.of("B")), Forecasts.PLAIN))
                .toList();
        assertThat(Stream.concat(refused.stream(), ofCost.stream()).<Object>map(StudyKinds::of))
                .containsAll(StudyKinds.ALL);
        refused.forEach(question -> assertThatThrownBy(() -> run(base, question))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("has 3 services", "a copy of the scenario"));

        for (Study study : List.of(
                Study.of(base).withQuestions(answered),
                Study.of(line().withServices(line().services().stream()
                                .map(service -> service.withYears(new Years(2027, null)))
                                .toList()))
                        .withQuestions(ofCost))) {
            StudyResult result = StudyFixtures.run(study, BRIEFLY);
            assertThat(result.cases()).allSatisfy(each -> {
                assertThat(each.isDone()).as(each.name() + ": " + each.note()).isTrue();
                assertThat(each.result().scenario().services()).hasSize(3);
                assertThat(each.result().scenario().requests())
                        .extracting(Request::id)
                        .isSubsetOf("r", "new");
                assertThat(Comparison.of(result.base(), each).text()).startsWith(each.name());
            });
            assertThat(result.find("slots=4").orElseThrow().verdict()).contains("carries 10 Gb/s less than base");
            assertThat(result.find("up to 2 retunes").orElseThrow().result().profit())
                    .isEqualByComparingTo(result.base().result().profit());

            ProjectStudy project = new ProjectStudy(study.questions(), result);
            Path archive = folder.resolve("x" + StudyArchive.EXTENSION);
            StudyArchive.write(project, archive);
            ProjectStudy read = StudyArchive.read(archive);
            assertThat(read.questions()).isEqualTo(study.questions());
            assertThat(contents(read.result())).isEqualTo(contents(result));
            StudyOutput.HTML.write(result, folder.resolve("x.html"));
            assertThat(StudyTables.all(result)).extracting(Table::name).contains("Services hit");
        }
    }

    @Test
    void theNextFibreCountsEachBlockedServiceOnce() {
        Scenario full = network(4, "AB", service("s", "AB", 100, "Acme"), service("t", "AB", 100, "Acme"));

        assertThat(run(full, new NextFibreQuestion(1, List.of())).cases().get(0).note())
                .endsWith("and blocks 1 of the services and requests.");
    }

    @Test
    void algorithmsThatCannotLightTheTrunksAreNamedAndNotTried() {
        StudyResult result = run(network(32, "AB BC AC", service("s", "AB", 10, "Acme")), new AlgorithmsQuestion());

        assertThat(result.cases()).extracting(Case::name).containsExactlyInAnyOrder("auto", "first-fit");
        assertThat(result.answers().get(0).findings())
                .anyMatch(finding -> finding.startsWith("max-small does not apply"));
    }

    @Test
    void aCutLosesABuiltServiceOnceAndOnlyIfNoPathIsLeft() {
        Scenario ring = network(
                32,
                "AB BC AC CD",
                service("safe", "AB", 10, "Cole").withProtection(Disjointness.LINK),
                service("spur", "CD", 40, "Dale"));
        Scenario built = AsBuilt.of(ring, Planner.plan(ring, BRIEFLY, Progress.NONE));

        StudyResult result = run(
                built,
                new CutQuestion(CutQuestion.Part.LINK, List.of(), false),
                new CutQuestion(CutQuestion.Part.NODE, List.of("A"), false));

        assertThat(Stream.of("cut AB", "cut CD", "cut node A")
                        .map(name -> CutLoss.of(result.find(name).orElseThrow()))
                        .map(loss -> Table.text(loss.gbps()) + " " + loss.customers()))
                .containsExactly("0 []", "40 [Dale]", "10 [Cole]");
    }

    @Test
    void aCutSaysWhatItLeavesOpenAndFindsACustomerInAnyLetterCase() {
        Scenario spur = network(
                32,
                "AB BC",
                service("s", "AB", 10, "").withTags(Map.of("Customer", "Acme")),
                service("huge", "BC", 400, "Bolt"));

        assertThat(run(spur, EACH_CUT).answers().get(0).findings())
                .endsWith(
                        "Cuts that lose no service after restoration: 1 of 2. Customers who lose one in some cut: Acme.",
                        "Services stay on their own trunks. That no other restoration would lose fewer is not proved.",
                        "The base already blocks 1 service, which no cut counts as lost.");
    }

    @Test
    void theSwitchStudySaysWhatCarriesMoreAndThatSavingsDoNotAddUp() {
        assertThat(run(line().withGrid(Grid.of(4)), new SwitchSitesQuestion(BigDecimal.ONE, List.of("D", "B")))
                        .answers()
                        .get(0)
                        .findings())
                .startsWith(
                        "The base is incomplete, with 1 of its services and requests blocked, so costs compare nothing.",
                        "More is carried with a switch at B.");
        assertThat(run(line(), new SwitchSitesQuestion(new BigDecimal("0.1"), List.of("A", "B")))
                        .answers()
                        .get(0)
                        .findings())
                .endsWith("Each site was tried alone, so the savings do not add up.");
    }

    @Test
    void aCaseCountsTheServicesThatItAloneBlocks() {
        Scenario three = network(
                12,
                "AB",
                service("s", "AB", 100, "Acme"),
                service("t", "AB", 100, "Acme"),
                service("u", "AB", 100, "Acme"));

        assertThat(run(three, StudyFixtures.sweep("slots=4")).cases().get(0).note())
                .startsWith("It blocks 2 services that the base does not, such as ");
    }

    @Test
    void aCaseThatTakesAnothersTrunksKeepsItsOwnScope() {
        CaseResult cheap = withACheapSwitch();
        Plan limited = cheap.plan()
                .withProvenance(Claim.Scope.changingAtMost(3).limit(cheap.plan().provenance()));
        Plan direct = Planner.plan(line(), BRIEFLY, Progress.NONE)
                .withStatus(Status.FEASIBLE)
                .withCostLowerBound(BigDecimal.ONE);
        direct = direct.withProvenance(Claim.Scope.changingAtMost(0).limit(direct.provenance()));
        List<Case> cases = new ArrayList<>(List.of(
                Case.done("donor", CaseResult.of(cheap.scenario(), limited)),
                Case.done("taker", CaseResult.of(cheap.scenario(), direct))));

        Reconciliation.run(List.of(cases), Budget.unlimited());

        assertThat(cases.get(1).result().plan().provenance().guarantee())
                .startsWith("Costs at most 20 more")
                .endsWith("leave the earlier lightpaths as they are.");
    }

    private static Scenario withFreeAtA(Scenario scenario, SiteLimits limits, Part... parts) {
        return scenario.withCatalogue(PartCatalogue.NONE.withParts(List.of(parts)))
                .withTopology(scenario.topology()
                        .withNodes(scenario.topology().nodes().stream()
                                .map(node -> node.id().equals("A") ? node.withLimits(limits) : node)
                                .toList()));
    }

    private static final Part CARD = Part.of("card", Part.Role.TRANSCEIVER, 5)
            .withWatts(BigDecimal.valueOf(100))
            .withShelfSlots(1);
    private static final Part OPTIC = Part.of("optic", Part.Role.CLIENT_OPTIC, 1)
            .withWatts(BigDecimal.TEN)
            .withShelfSlots(1);

    private static Case adding(SiteLimits limits, Part... parts) {
        return run(
                        withFreeAtA(network(32, "AB", service("s", "AB", 100, "Acme")), limits, parts),
                        new NewServiceQuestion(Request.of("new", "A", "B", Demand.gbps(100, 100, 1)), 0, List.of()))
                .cases()
                .get(0);
    }

    @Test
    void aNewServiceLeavesTheClientOpticsTheirPower() {
        Case tight = adding(SiteLimits.NONE.withFreeWatts(205), CARD, OPTIC);

        assertThat(tight.note()).startsWith("It does not fit as things are. Site limit: A has 95 watts free");
        assertThat(tight.result().scenario().topology().nodes().get(0).limits().freeWatts())
                .isEqualTo(205);
        assertThat(adding(SiteLimits.NONE.withFreeWatts(210), CARD, OPTIC).note())
                .startsWith("It fits without touching");
    }

    @Test
    void aCaseFailsInPlainWordsIfTheClientOpticsThenNeedAShelf() {
        Part shelf = Part.of("shelf", Part.Role.SHELF, 1).withHoldsSlots(2).withRackUnits(BigDecimal.ONE);

        assertThat(adding(SiteLimits.NONE.withFreeRackUnits(1), CARD, OPTIC, shelf)
                        .note())
                .isEqualTo(
                        "With the client equipment of the services, this case needs 2 rack units at A, which has 1 free. Give the site more.");
    }

    /** Without the card of the trunk that is lost, the optics no longer find a slot in a shelf that counts as installed. */
    @Test
    void aCutBuysNothingAndSoNeedsNoSpace() {
        Part shelf = Part.of("shelf", Part.Role.SHELF, 1).withHoldsSlots(3).withRackUnits(BigDecimal.ONE);
        Request wave = Request.of("wave", "A", "C", Demand.gbps(100, 100, 1))
                .withRoute(List.of("AC"))
                .withPin(List.of(new SlotRange(0, 4)));
        Scenario base = withFreeAtA(
                network(32, "AB AC", service("s", "AB", 100, "Acme"))
                        .withRequests(List.of(
                                wave,
                                wave.withId("other").withEnds("A", "B").withRoute(List.of("AB")),
                                wave.withId("third")
                                        .withEnds("A", "B")
                                        .withRoute(List.of("AB"))
                                        .withPin(List.of(new SlotRange(4, 4))),
                                wave.withId("fourth").withPin(List.of(new SlotRange(4, 4))))),
                SiteLimits.NONE.withFreeRackUnits(0),
                CARD,
                OPTIC,
                shelf);

        assertThat(run(base, EACH_CUT).cases()).hasSize(2).allMatch(Case::isDone);
    }

    private static CaseResult withACheapSwitch() {
        return run(line(), new SwitchSitesQuestion(new BigDecimal("0.1"), List.of("B")))
                .cases()
                .get(0)
                .result();
    }
}
