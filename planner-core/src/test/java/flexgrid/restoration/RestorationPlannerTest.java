package flexgrid.restoration;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.TrafficFamilies;
import flexgrid.check.PlanValidator;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.equipment.Order;
import flexgrid.io.exchange.Importer;
import flexgrid.model.Block;
import flexgrid.model.Blocked;
import flexgrid.model.Cut;
import flexgrid.model.CutPlan;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Fault;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.model.Topology;
import flexgrid.objective.PlanTotals;
import flexgrid.optics.SpareSpectrum;
import flexgrid.solver.Budget;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestorationPlannerTest {
    private static final Topology RING = Sketch.topology("A-B:100", "B-C:100", "C-D:100", "D-A:100");
    private static final Mode SHORT = Mode.of("short", 100, 25, 250.0).withCost(BigDecimal.TEN);
    private static final Mode LONG = Mode.of("long", 100, 25, 900.0).withCost(BigDecimal.valueOf(13));

    @TempDir
    Path folder;

    private static Request restored(String id, String ends, int slots) {
        return Sketch.rigid(id, ends, slots).withRestoration(true);
    }

    private static Scenario byCost(List<Mode> modes, String regenerating, String... ends) {
        Topology topology = RING.withNodes(RING.nodes().stream()
                .map(node -> node.withRegenerators(regenerating.contains(node.id()) ? 1 : 0))
                .toList());
        return Sketch.scenario(
                        8,
                        topology,
                        Stream.of(ends)
                                .map(pair -> Sketch.request(pair, pair, Demand.gbps(100, 100, 1))
                                        .withRestoration(true))
                                .toArray(Request[]::new))
                .withModes(modes)
                .withObjective(Objective.MIN_COST);
    }

    private static List<String> faults(Scenario scenario, Plan plan) {
        return PlanValidator.faults(scenario, plan).stream().map(Fault::message).toList();
    }

    @Test
    void cutsShareTheirSpareSlots() {
        Plan plan = Sketch.plan(Sketch.scenario(8, RING, restored("one", "AB", 2), restored("two", "CD", 2)));

        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.restorations()).map(cut -> cut.cut().link()).containsExactly("A-B", "C-D");
        assertThat(plan.provenance().notes())
                .contains("Restoration is planned for 2 cuts. They share 8 spare slots on all links together.");
        assertThat(plan.provenance().guarantee())
                .endsWith("The bound leaves restoration aside, so it holds among plans with and without it.");
    }

    @Test
    void cutsShareASpareRegeneratorWhichIsBought() {
        Scenario scenario = byCost(List.of(SHORT), "D", "AB", "BC");
        Plan plan = Sketch.plan(scenario);

        assertThat(plan.cost()).isEqualByComparingTo("30");
        assertThat(plan.costLowerBound()).isEqualByComparingTo("20");
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(Order.of(scenario, plan).rows())
                .filteredOn(row -> row.place().name().equals("D"))
                .map(Order.Row::toBuy)
                .containsExactly(2L);
        assertThat(BillOfMaterials.of(scenario, plan).summary())
                .isEqualTo("6 transceivers, 2 of them in regenerators at 1 site");
        assertThat(plan.provenance().notes().get(0)).endsWith(", and 2 spare transceivers in regenerators.");
        assertThat(faults(scenario, plan.withCost(BigDecimal.valueOf(20))))
                .singleElement()
                .asString()
                .contains("cost 30");
        assertThat(faults(scenario.withTopology(RING), plan)).first().asString().contains("D regenerates 1 carrier");
    }

    @Test
    void aWorkingLightpathDoesNotGoRoundToSaveASpareRegenerator() {
        Plan plan = Sketch.plan(byCost(List.of(SHORT), "C", "AB"));

        assertThat(Sketch.lightpath(plan, "AB").working().route()).containsExactly("A-B");
    }

    @Test
    void aStrongerModeIsTakenWhereItCostsLessThanARegenerator() {
        Plan plan = Sketch.plan(byCost(List.of(SHORT, LONG), "D", "AB"));

        assertThat(plan.cost()).isEqualByComparingTo("13");
    }

    @Test
    void whatCannotBeRestoredIsBlockedWithItsCutAndItsLack() {
        Plan plan = Sketch.plan(byCost(List.of(SHORT), "", "AB"));

        assertThat(plan.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(Sketch.reason(plan, "AB").cause()).isEqualTo(Reason.Cause.TOO_FAR);
        assertThat(Sketch.reason(plan, "AB").text())
                .startsWith("After the cut of link A-B, it cannot be restored in short. ")
                .contains("300 km", "250 km");
        assertThat(plan.provenance().guarantee())
                .isEqualTo("Not all that is required is carried and restored, though that is not proved impossible.");
        assertThat(plan.provenance().notes()).contains("Nothing that is carried asks for restoration.");
    }

    @Test
    void aCutThatLeavesNoRouteIsAProof() {
        Topology ducted = RING.withLinks(RING.links().stream()
                .map(link -> link.withRiskGroups(link.id().contains("A") ? List.of("exit") : List.of()))
                .toList());
        Plan plan =
                Sketch.plan(Sketch.scenario(8, ducted, restored("one", "AC", 2).withRequired(true)));

        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.provenance().guarantee())
                .isEqualTo("Proved: one cannot be restored, since the cut of risk group exit leaves it no route.");
    }

    @Test
    void aLiveChannelStaysLitAndIsListedAsLost() {
        Scenario scenario = Sketch.scenario(
                2,
                RING,
                Sketch.pin("live", "AB", 0, 2).withRoute(List.of("A-B")).withRestoration(true),
                Sketch.pin("wall", "CD", 0, 2).withRoute(List.of("C-D")));
        Plan plan = Sketch.plan(scenario);

        assertThat(plan.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(plan.provenance().notes().get(0))
                .contains(
                        "It fails for 1 live channel. live: After the cut of link A-B, it cannot be restored. ", "C-D");
        assertThat(faults(scenario, plan.withStatus(Status.FEASIBLE)))
                .containsExactly("The plan is called feasible, but does not restore a live channel.");
    }

    @Test
    void workingLightpathsMakeRoomForWhatIsRequired() {
        Plan plan = Sketch.plan(Sketch.scenario(
                8,
                RING,
                restored("one", "AB", 2).withRequired(true),
                Sketch.request("wide", "CD", Demand.slots(1, 8, 1))));

        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(Sketch.lightpath(plan, "wide").working().slots()).isEqualTo(6);
        assertThat(Sketch.lightpath(plan, "wide").narrowed().text()).isNotBlank();
    }

    @Test
    void eachLegOfAProtectedRequestIsRestoredApartFromTheOther() {
        Topology three = Sketch.topology("A-B", "A-C", "C-B", "A-D", "D-E", "E-B");
        Plan plan = Sketch.plan(
                Sketch.scenario(8, three, restored("both", "AB", 2).withProtection(Protection.of(Disjointness.LINK))));

        assertThat(plan.restorations())
                .hasSize(3)
                .allSatisfy(cut -> assertThat(cut.lightpaths().get(0).legs())
                        .map(Leg::route)
                        .contains(List.of("A-D", "D-E", "E-B")));
    }

    @Test
    void soIsEachPathOfAProtectedService() {
        Topology three = Sketch.topology("A-B:10", "A-C:10", "C-B:10", "A-D:10", "D-E:10", "E-B:10");
        Plan plan = Sketch.plan(byCost(List.of(LONG), "")
                .withTopology(three)
                .withServices(List.of(Service.of("both", "A", "B", 10)
                        .withProtection(Disjointness.LINK)
                        .withRestoration(true))));
        Set<String> working = PlanTotals.litLinks(plan.lightpaths());

        assertThat(plan.restorations())
                .hasSize(working.size())
                .allSatisfy(
                        cut -> assertThat(PlanTotals.litLinks(cut.lightpaths())).doesNotContainAnyElementsOf(working));
    }

    @Test
    void tablesReadEachClassForRequests() throws IOException {
        Path file = Files.writeString(
                folder.resolve("requests.csv"),
                "id,from,to,slots,protection\na,A,B,4,Unprotected\nb,A,B,4,1+1\nc,A,B,4,Restoration\nd,A,B,4,1+1+R\n");
        Path links = Files.writeString(folder.resolve("links.csv"), "from,to,km\nA,B,10\n");

        assertThat(Importer.read(List.of(links, file)).scenario().requests())
                .map(request -> (request.protection() != null) + " " + request.restoration())
                .containsExactly("false false", "true false", "false true", "true true");
    }

    @Test
    void aTrunkIsRestoredForItsServicesWithinTheirLatency() {
        Scenario scenario = byCost(List.of(LONG), "")
                .withServices(List.of(
                        Service.of("sold", "A", "B", 10).withRestoration(true), Service.of("plain", "C", "D", 10),
                        Service.of("quick", "B", "C", 10).withRestoration(true).withMaxLatencyMs(1.0),
                                Service.of("beside", "B", "C", 10)));
        Plan plan = Sketch.plan(scenario);

        assertThat(plan.restorations()).map(cut -> cut.cut().link()).containsExactly("A-B");
        assertThat(plan.clients().services())
                .map(ServicePath::service)
                .containsExactlyInAnyOrder("sold", "plain", "beside");
        assertThat(plan.clients().blocked().get(0).reason().text())
                .matches(
                        "It would ride on .*\\. After the cut of link B-C, it cannot be restored in long within the 20\\d[.\\d]* km that latency allows\\. .*");
        Scenario strict = scenario.withServices(scenario.services().stream()
                .map(service -> service.withMaxLatencyMs(1.0))
                .toList());
        assertThat(faults(strict, plan)).containsExactly("The path of sold is 300 km long, too long for 1.0 ms.");
    }

    @Test
    void theValidatorFindsEachKindOfFault() {
        Scenario scenario = Sketch.scenario(
                8,
                RING,
                restored("one", "AB", 2),
                Sketch.pin("other", "CD", 6, 2).withRoute(List.of("C-D")));
        Plan plan = Sketch.plan(scenario);
        List<String> round = List.of("D-A", "C-D", "B-C");
        Function<List<Lightpath>, List<String>> with = lightpaths ->
                faults(scenario, plan.withRestorations(List.of(new CutPlan(Cut.ofLink("A-B"), lightpaths, List.of()))));
        Lightpath good = Lightpath.of("one", round, List.of(scenario.grid().block(0, 2)));

        assertThat(with.apply(List.of(good))).isEmpty();
        assertThat(faults(scenario, plan.withRestorations(List.of())))
                .containsExactly("The cut of link A-B hits one, and has no entry.");
        assertThat(faults(
                        scenario,
                        plan.withRestorations(List.of(new CutPlan(Cut.ofRiskGroup("A-B"), List.of(), List.of())))))
                .first()
                .asString()
                .startsWith("It must name one link or one risk group");
        assertThat(with.apply(List.of())).containsExactly("The cut hits one, and nothing takes the place.");
        assertThat(with.apply(List.of(good, good)))
                .singleElement()
                .asString()
                .isEqualTo("\"one\" is no restored lightpath that this cut hits, or it is listed twice.");
        assertThat(with.apply(List.of(good.withBackup(good.working()))))
                .containsExactly("one must have 1 leg, as it has in the plan.");
        assertThat(with.apply(List.of(Sketch.lightpath(plan, "one"))))
                .singleElement()
                .asString()
                .contains("A-B");
        assertThat(with.apply(List.of(
                        Lightpath.of("one", round, List.of(scenario.grid().block(5, 2))))))
                .singleElement()
                .asString()
                .contains("overlap on link C-D");
        assertThat(with.apply(List.of(
                        Lightpath.of("one", round, List.of(scenario.grid().block(0, 1))))))
                .singleElement()
                .asString()
                .contains("must keep the mode");
    }

    @Test
    void theValidatorHoldsALegToItsFrequencyAndTheOtherToItsPlace() {
        Scenario scenario = Sketch.scenario(
                8,
                Sketch.topology("A-B", "A-B", "A-B"),
                restored("one", "AB", 2)
                        .withProtection(Protection.of(Disjointness.LINK).withSameFrequency(true)));
        Plan plan = Sketch.plan(scenario);
        CutPlan first = plan.restorations().stream()
                .filter(cut -> Sketch.lightpath(plan, "one")
                        .working()
                        .route()
                        .contains(cut.cut().link()))
                .findFirst()
                .orElseThrow();
        Lightpath good = first.lightpaths().get(0);
        Function<CutPlan, List<String>> with = other -> faults(
                scenario,
                plan.withRestorations(plan.restorations().stream()
                        .map(cut -> cut.equals(first) ? other : cut)
                        .toList()));
        Function<Lightpath, List<String>> as =
                lightpath -> with.apply(new CutPlan(first.cut(), List.of(lightpath), List.of()));
        List<Block> higher = List.of(scenario.grid().block(4, 2));

        assertThat(as.apply(good.withWorking(good.working().withBlocks(higher))))
                .containsExactly(
                        "one shares its frequency with its other leg, so it must keep that, with no regenerator.");
        assertThat(as.apply(good.withBackup(good.backup().withBlocks(higher))))
                .containsExactly("one (backup leg) is not hit, and must stay as it is.");
        assertThat(as.apply(good.withWorking(good.working().withBlocks(List.of(new Block(0, 2, 1, 1))))))
                .containsExactly("A block of one has the wrong n or m.");
        assertThat(with.apply(new CutPlan(
                        first.cut(),
                        List.of(),
                        List.of(new Blocked("one", new Reason(Reason.Cause.OTHER, null, "None."))))))
                .first()
                .asString()
                .contains("is no restored live channel");
    }

    @Test
    void aLegStaysInItsBand() {
        Scenario whole = Sketch.scenario(
                8,
                RING,
                Sketch.pin("live", "AB", 0, 2).withRoute(List.of("A-B")).withRestoration(true),
                Sketch.pin("wall", "CD", 0, 3).withRoute(List.of("C-D")));
        Scenario twoBands = whole.withGrid(whole.grid().withGaps(List.of(new SlotRange(3, 1))));
        Plan above = Sketch.plan(whole.withReserved(List.of(Reservation.of(List.of(), 3, 1))));

        assertThat(Sketch.plan(twoBands).restorations().get(0).lost()).hasSize(1);
        assertThat(faults(twoBands, above))
                .containsExactly("live must stay in its band, since its mode does not say that it tunes further.");
    }

    @Test
    void aCancelledRunStillGivesAValidPlan() {
        Plan plan = Planner.plan(
                Sketch.scenario(8, RING, restored("one", "AB", 2)),
                Sketch.BRIEFLY,
                Progress.of(update -> {}, () -> true));

        assertThat(Sketch.reason(plan, "one").text()).isEqualTo("The time ran out before its restoration was planned.");
    }

    @Test
    void theSearchEndsNearItsBound() {
        Scenario scenario = lattice();
        Plan plan = Planner.plan(scenario, Sketch.BRIEFLY.withIterations(50_000), Progress.NONE);

        assertThat(plan.blocked()).isEmpty();
        assertThat(SpareSpectrum.of(scenario.topology(), plan).totalSlots() / SpareBound.of(scenario, plan, 300))
                .isBetween(1.0, 1.08);
    }

    @Test
    void aRunThatIsBehindItsTimeTakesMoreSpareSlotsAndBlocksNothing() {
        Scenario scenario = lattice();
        Plan working = Sketch.plan(scenario.withoutRestoration());
        Function<Long, Plan> withSecondsForALook = seconds -> {
            AtomicLong looks = new AtomicLong();
            LongSupplier clock = () -> Duration.ofSeconds(Math.min(500, seconds * looks.getAndIncrement()))
                    .toNanos();
            return RestorationPlanner.plan(
                    scenario,
                    Sketch.BRIEFLY,
                    Progress.NONE,
                    Budget.of(clock, Duration.ofSeconds(1000), 0L, () -> false),
                    (same, options, progress, budget) -> working);
        };
        Plan hurried = withSecondsForALook.apply(8L);

        assertThat(hurried.blocked()).isEmpty();
        assertThat(faults(scenario, hurried)).isEmpty();
        assertThat(SpareSpectrum.of(scenario.topology(), hurried).totalSlots())
                .isGreaterThan(SpareSpectrum.of(scenario.topology(), withSecondsForALook.apply(0L))
                        .totalSlots());
    }

    private static Scenario lattice() {
        Scenario pairs = TrafficFamilies.mesh("", TrafficFamilies.lattice(3, 1), "rigid", 30, 1);
        return pairs.withRequests(pairs.requests().stream()
                .map(request -> request.withDemand(Demand.slots(4, 4, 1)).withRestoration(true))
                .toList());
    }
}
