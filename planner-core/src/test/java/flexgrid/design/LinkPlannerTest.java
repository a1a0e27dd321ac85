package flexgrid.design;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.check.PlanValidator;
import flexgrid.io.report.Headlines;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.objective.PlanTotals;
import flexgrid.solver.Budget;
import flexgrid.study.Question;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyRunner;
import flexgrid.study.cut.CutQuestion;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.service.NewServiceQuestion;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinkPlannerTest {
    private static final long TICKS = 20_000;
    private static final Options OPTIONS = Options.DEFAULT.withIterations(4000).withThreads(1);

    /** The direct link from A to C is the shortest way, and the dearest. */
    private static final Scenario TRIANGLE = scenario(
            List.of("A", "B", "C"),
            List.of(link("A", "B", 10), link("B", "C", 10), link("A", "C", 50)),
            List.of(request("ab", "A", "B"), request("ac", "A", "C")));

    private static Link link(String from, String to, int cost) {
        return Link.of(from + to, from, to, 100).withCost(BigDecimal.valueOf(cost));
    }

    private static Request request(String id, String from, String to) {
        return Request.of(id, from, to, Demand.gbps(100, 100, 1));
    }

    private static Scenario scenario(List<String> nodes, List<Link> links, List<Request> requests) {
        return Scenario.of(
                        Grid.of(8),
                        new Topology("", "", nodes.stream().map(Node::of).toList(), links),
                        requests)
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(Mode.of("100G", 100, 50, 2000.0).withCost(BigDecimal.ONE)));
    }

    private static Plan plan(Scenario scenario) {
        return Planner.plan(scenario, OPTIONS, Progress.NONE);
    }

    @Test
    void aDetourSavesALinkAndTheValidatorCountsTheLinks() {
        Plan plan = plan(TRIANGLE);

        assertThat(plan.cost()).isEqualByComparingTo("22");
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.provenance().guarantee()).endsWith("The bound holds over all choices of links.");
        assertThat(plan.links().get(2).freeSlots()).isEqualTo(8);
        assertThat(PlanValidator.faults(TRIANGLE, plan.withCost(BigDecimal.valueOf(2)))
                        .get(0)
                        .message())
                .isEqualTo("It says 2, and the carriers and the links cost 22.");
    }

    @Test
    void aSecondFibreIsLitOnlyWhenTheFirstIsFull() {
        Link second = link("A", "B", 0).withId("second").withLeasePerYear(BigDecimal.TEN);
        List<Request> three =
                Stream.of("1", "2", "3").map(id -> request(id, "A", "B")).toList();
        Scenario full = scenario(List.of("A", "B"), List.of(second, link("A", "B", 5)), three)
                .withLeaseYears(3);
        Plan plan = plan(full);

        assertThat(plan(full.withRequests(three.subList(0, 2))).cost()).isEqualByComparingTo("7");
        assertThat(plan.cost()).isEqualByComparingTo("38");
        assertThat(Headlines.of(full, plan))
                .contains(new Headlines.Figure("Whole cost, 3 years of leases", "38", "bound 38"));
    }

    @Test
    void servicesShareLinksUnlessTheyAreProtected() {
        Service service = Service.of("s", "A", "C", 10);
        Scenario groomed = TRIANGLE.withRequests(List.of()).withServices(List.of(service));
        Plan plan = plan(groomed);

        assertThat(plan.cost()).isEqualByComparingTo("21");
        assertThat(plan.costLowerBound()).isEqualByComparingTo("21");
        assertThat(plan.provenance().guarantee()).endsWith("over all choices of links and trunks.");
        assertThat(plan(groomed.withServices(List.of(service.withProtection(Disjointness.LINK))))
                        .cost())
                .isEqualByComparingTo("72");
    }

    /** The trunks to D fill its only link, whichever way they come from A. */
    @Test
    void linksAreChosenForTheServicesThatFit() {
        List<Link> links = new ArrayList<>(TRIANGLE.topology().links());
        links.add(link("C", "D", 1));
        Scenario crowded = scenario(List.of("A", "B", "C", "D"), links, List.of())
                .withServices(IntStream.range(0, 3)
                        .mapToObj(i -> Service.of("s" + i, "A", "D", 100))
                        .toList());

        Plan plan = plan(crowded);

        assertThat(plan.clients().services()).hasSize(2);
        assertThat(plan.cost()).isEqualByComparingTo("23");
        assertThat(plan.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(plan.links()).hasSize(4);
        assertThat(plan.clients().blocked())
                .extracting(blocked -> blocked.reason().cause())
                .containsExactly(Reason.Cause.FULL);
        Scenario local = crowded.withServices(List.of(Service.of("local", "B", "C", 100)));
        Scenario grown = crowded.withServices(Stream.concat(local.services().stream(), crowded.services().stream())
                .toList());
        assertThat(Planner.plan(grown, OPTIONS.onTopOf(plan(local)), Progress.NONE)
                        .clients()
                        .services())
                .hasSize(3);
    }

    @Test
    void linksAreNotChosenWhereARequestDoesNotFitOnTopOfAnEarlierPlan() {
        List<Request> five =
                IntStream.range(0, 5).mapToObj(i -> request("r" + i, "A", "C")).toList();
        Plan earlier = plan(TRIANGLE.withRequests(five.subList(0, 1)));

        assertThat(Planner.plan(TRIANGLE.withRequests(five), OPTIONS.onTopOf(earlier), Progress.NONE)
                        .provenance()
                        .notes())
                .contains("The links were not chosen for their cost, since not everything fits on all of them.");
    }

    /** Two carriers fill an add/drop unit at each end, and with it and a degree two shelves. Half as many again of each part are spare. */
    @Test
    void addDropUnitsShelvesAndSparesAreInTheBoundAndDecideTheMode() {
        Scenario pair = scenario(
                        List.of("A", "B"),
                        List.of(link("A", "B", 0)),
                        List.of(request("1", "A", "B"), request("2", "A", "B")))
                .withModes(List.of(
                        Mode.of("bulky", 100, 50, 2000.0).withPart("bulky"),
                        Mode.of("slim", 100, 50, 2000.0).withPart("slim")))
                .withCatalogue(PartCatalogue.NONE
                        .withSparesPercent(BigDecimal.valueOf(50))
                        .withParts(List.of(
                                Part.of("bulky", Part.Role.TRANSCEIVER, 9).withShelfSlots(2),
                                Part.of("slim", Part.Role.TRANSCEIVER, 10).withShelfSlots(1),
                                Part.of("unit", Part.Role.ADD_DROP, 4)
                                        .withPorts(2)
                                        .withShelfSlots(1),
                                Part.of("wss", Part.Role.DEGREE, 2).withShelfSlots(1),
                                Part.of("shelf", Part.Role.SHELF, 8).withHoldsSlots(2))));

        Plan plan = plan(pair);

        assertThat(plan.cost()).isEqualByComparingTo("126");
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void theLinksOfAnEarlierPlanAreLitAlready() {
        Plan earlier =
                plan(TRIANGLE.withRequests(List.of(request("ac", "A", "C").withRoute(List.of("AC")))));
        Scenario grown = TRIANGLE.withRequests(List.of(request("ac", "A", "C"), request("more", "A", "C")));
        Plan plan = Planner.plan(grown, OPTIONS.onTopOf(earlier), Progress.NONE);

        assertThat(plan.cost()).isEqualByComparingTo("52");
        assertThat(plan.provenance().guarantee()).endsWith("leave the earlier lightpaths as they are.");
    }

    @Test
    void aBlockedRequestHasTheReasonOfTheWholeNetwork() {
        List<Link> links = new ArrayList<>(TRIANGLE.topology().links());
        links.add(link("C", "D", 1).withLengthKm(3000.0));
        Plan plan = plan(scenario(
                List.of("A", "B", "C", "D"), links, List.of(request("ac", "A", "C"), request("far", "A", "D"))));

        assertThat(PlanTotals.litLinks(plan.lightpaths())).containsExactlyInAnyOrder("AB", "BC");
        assertThat(plan.blocked().get(0).reason().cause()).isEqualTo(Reason.Cause.TOO_FAR);

        Plan groomed = plan(scenario(List.of("A", "B", "C", "D"), links, List.of())
                .withServices(List.of(Service.of("ac", "A", "C", 10), Service.of("far", "A", "D", 10))));
        assertThat(PlanTotals.litLinks(groomed.lightpaths())).containsExactlyInAnyOrder("AB", "BC");
        assertThat(groomed.clients().blocked()).hasSize(1);
        assertThat(groomed.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aLinkCostsItsDegrees() {
        Scenario free = scenario(
                        List.of("A", "B", "C"),
                        List.of(link("A", "B", 0), link("B", "C", 0), link("A", "C", 0)),
                        List.of(request("ab", "A", "B"), request("bc", "B", "C"), request("ac", "A", "C")))
                .withCatalogue(PartCatalogue.NONE.withParts(List.of(Part.of("wss", Part.Role.DEGREE, 7))));
        Plan plan = plan(free);

        assertThat(plan.cost()).isEqualByComparingTo("31");
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aSiteKeepsToItsDegrees() {
        List<Node> nodes =
                List.of(Node.of("A"), Node.of("B").withLimits(new SiteLimits(1, null, null, null, null)), Node.of("C"));

        assertThat(plan(TRIANGLE.withTopology(TRIANGLE.topology().withNodes(nodes)))
                        .cost())
                .isEqualByComparingTo("62");
    }

    @Test
    void everyCaseOfAStudyHasAValidPlan() {
        for (Question question : List.of(
                new CutQuestion(CutQuestion.Part.LINK, List.of(), true),
                new CutQuestion(CutQuestion.Part.LINK, List.of(), false),
                new NewServiceQuestion(request("new", "B", "C"), 2, List.of()),
                new DefragmentQuestion(List.of(2), List.of()))) {
            assertThat(StudyRunner.run(Study.of(TRIANGLE, question), OPTIONS, StudyProgress.NONE)
                            .answers()
                            .get(0)
                            .cases())
                    .isNotEmpty()
                    .allSatisfy(each -> assertThat(PlanValidator.faults(
                                    each.result().scenario(), each.result().plan()))
                            .isEmpty());
        }
    }

    /** Each link of the lattice costs 20 to 79. */
    private static Scenario lattice(int rows, int columns, int requests) {
        Random random = new Random(1);
        int nodes = rows * columns;
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            if (node % columns < columns - 1) {
                links.add(link("N" + node, "N" + (node + 1), 20 + random.nextInt(60)));
            }
            if (node < nodes - columns) {
                links.add(link("N" + node, "N" + (node + columns), 20 + random.nextInt(60)));
            }
        }
        List<Request> all = IntStream.range(0, requests)
                .mapToObj(r ->
                        request("r" + r, "N" + 37 * r % nodes, "N" + (37 * r + 1 + random.nextInt(nodes - 1)) % nodes))
                .toList();
        return scenario(IntStream.range(0, nodes).mapToObj(node -> "N" + node).toList(), links, all)
                .withGrid(Grid.of(96));
    }

    @Test
    void theSearchEndsNearItsBoundOnAMesh() {
        assertThat(Planner.plan(lattice(4, 4, 20), OPTIONS.withIterations(60_000), Progress.NONE)
                        .gap())
                .isLessThan(0.02);
    }

    /** The clock ticks whenever it is read, so a loop that reads it and goes on would pass the limit. */
    @Test
    void at750SitesLinksAreSavedWithinTheLimitAndACancelEndsTheRun() {
        Scenario large = lattice(25, 30, 80)
                .withGrid(Grid.of(192))
                .withModes(List.of(Mode.of("100G", 100, 50, 9000.0).withCost(BigDecimal.ONE)));
        AtomicLong ticks = new AtomicLong();
        Budget limited = Budget.of(ticks::incrementAndGet, Duration.ofNanos(TICKS), null, () -> false);

        Plan plan = LinkPlanner.plan(large, OPTIONS, Progress.NONE, limited);

        assertThat(ticks.getAndSet(0)).isLessThanOrEqualTo(TICKS);
        assertThat(PlanValidator.faults(large, plan)).isEmpty();
        BigDecimal unchosen = Planner.plan(large, OPTIONS.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE)
                .cost();

        assertThat(plan.cost().doubleValue()).isLessThan(0.35 * unchosen.doubleValue());
        assertThat(plan.gap()).isLessThan(0.55);

        Budget cancelled =
                Budget.of(ticks::incrementAndGet, Duration.ofNanos(TICKS), null, () -> ticks.get() > TICKS / 5);

        assertThat(PlanValidator.faults(large, LinkPlanner.plan(large, OPTIONS, Progress.NONE, cancelled)))
                .isEmpty();
        assertThat(ticks.get()).isLessThan(TICKS / 5 + 1000);
    }
}
