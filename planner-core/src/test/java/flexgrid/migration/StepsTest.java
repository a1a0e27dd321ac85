package flexgrid.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.check.StepValidator;
import flexgrid.equipment.Order;
import flexgrid.io.export.StepFiles;
import flexgrid.io.json.SchemasTest;
import flexgrid.io.report.Procedure;
import flexgrid.io.table.Table;
import flexgrid.model.ClientPlan;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteLimits;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Stock;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import flexgrid.model.Trunk;
import flexgrid.model.TuningRange;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small changes whose steps can be worked out by hand, and what is said of them. */
class StepsTest {
    private static final Topology RING = Sketch.topology("A-B", "B-C", "C-A");
    private static final List<Mode> MODES = List.of(Mode.of("m", 100, 25, 150.0));

    /** Such as "a 0 A-B", or with a backup "a 0 A-B + 2 C-A B-C". Each is two slots wide. */
    private static Plan lit(Scenario scenario, String... lightpaths) {
        return Replay.plan(Stream.of(lightpaths)
                .map(text -> {
                    String id = text.substring(0, text.indexOf(' '));
                    List<Leg> legs = Stream.of(text.substring(id.length() + 1).split(" \\+ "))
                            .map(leg -> List.of(leg.split(" ")))
                            .map(leg -> new Leg(
                                    leg.subList(1, leg.size()),
                                    List.of(scenario.grid().block(Integer.parseInt(leg.get(0)), 2))))
                            .toList();
                    Transmission sent =
                            scenario.modes().isEmpty() ? null : new Transmission("m", 1, BigDecimal.valueOf(100), null);
                    return new Lightpath(id, legs.get(0), legs.size() > 1 ? legs.get(1) : null, sent, null);
                })
                .toList());
    }

    private static Procedure procedure(Scenario scenario, Plan before, Plan after) {
        return new Procedure(Replay.between(scenario, before, after), 2);
    }

    private static List<String> rows(Table table, String... columns) {
        return table.select(columns).rows().stream()
                .map(row -> row.stream().map(Object::toString).collect(Collectors.joining("|")))
                .toList();
    }

    private static Table sheet(Procedure procedure, String name) {
        return procedure.workbook().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Scenario two(int slots, Topology topology) {
        return Sketch.scenario(
                        slots,
                        topology,
                        Sketch.request("a", "AB", Demand.gbps(100, 100, 1)).withTags(Map.of("Customer", "<Bank>")),
                        Sketch.request("b", "AB", Demand.gbps(100, 100, 1)))
                .withModes(MODES);
    }

    private static Procedure swap(Scenario scenario) {
        return procedure(scenario, lit(scenario, "a 0 A-B", "b 2 A-B"), lit(scenario, "a 2 A-B", "b 0 A-B"));
    }

    @Test
    void aCycleIsBrokenByParking() {
        Procedure procedure = swap(two(6, Sketch.topology("A-B")));

        assertThat(rows(procedure.steps(), "window", "do", "what", "where", "to", "customers"))
                .containsExactly(
                        "1|Retune|a|A, B|25 GHz at 191.3625 THz, m, on A > B|<Bank>",
                        "1|Retune|b|A, B|25 GHz at 191.3125 THz, m, on A > B|",
                        "2|Retune|a|A, B|25 GHz at 191.3375 THz, m, on A > B|<Bank>");
        assertThat(rows(procedure.steps(), "traffic").get(0))
                .isEqualTo(
                        "Traffic drops during this step. A second pair of transceivers would avoid that. A later step moves it on.");
        assertThat(procedure.summary()).isEqualTo("3 steps in 2 windows. Traffic is interrupted in 3 steps.");
        assertThat(procedure.warnings()).isEmpty();
        assertThat(rows(sheet(procedure, "Way back"), "window", "undoes step", "to")
                        .subList(0, 2))
                .containsExactly("1|2|25 GHz at 191.3375 THz, m, on A > B", "1|1|25 GHz at 191.3125 THz, m, on A > B");
        assertThat(rows(sheet(procedure, "Windows"), "outages", "customers to tell", "places with work"))
                .containsExactly("2|<Bank>|A, B", "1|<Bank>|A, B");
        assertThat(procedure.page().toHtml())
                .contains(
                        "&lt;Bank&gt;",
                        "The way back from window 2",
                        "To go back from any step",
                        "Each window ends with all traffic up and protected as planned.")
                .doesNotContain("<Bank>");
    }

    @Test
    void aChannelThatCannotTuneToTheFreeSlotsGoesDark() {
        Scenario scenario = two(6, Sketch.topology("A-B"));
        Procedure procedure =
                swap(scenario.withModes(List.of(MODES.get(0).withTuning(TuningRange.ANY.withMaxMHz(191_350_000)))));

        assertThat(rows(procedure.steps(), "window", "do", "traffic"))
                .containsExactly(
                        "1|Turn off|Traffic is down until a later step. Spare equipment would not avoid that.",
                        "1|Retune|Traffic drops during this step. A second pair of transceivers would avoid that.",
                        "1|Light|Traffic that was down comes back.");
        assertThat(procedure.warnings())
                .containsExactly(
                        "No place was found where these could wait, so they are down for several steps: a.",
                        "These windows have more than 2 steps, since no safe state comes sooner: 1.");
    }

    @Test
    void aChannelParksOnAnotherRouteOnlyWithinItsReach() {
        assertThat(rows(swap(two(4, Sketch.topology("A-B", "B-C:70", "C-A:70"))).steps(), "do"))
                .containsExactly("Reroute", "Retune", "Reroute");
        assertThat(rows(swap(two(4, RING)).steps(), "do")).containsExactly("Turn off", "Retune", "Light");
    }

    @Test
    void aProtectedLightpathMovesOneLegAtATime() {
        Request request = Sketch.rigid("p", "AB", 2).withProtection(Protection.of(Disjointness.LINK));
        Scenario scenario = Sketch.scenario(4, RING, request);
        Plan before = lit(scenario, "p 0 A-B + 0 C-A B-C");
        Plan after = lit(scenario, "p 2 A-B + 2 C-A B-C");
        Procedure procedure = procedure(scenario, before, after);

        assertThat(rows(procedure.steps(), "do", "where", "traffic"))
                .containsExactly(
                        "Retune the backup|A, C, B|Traffic runs on the other leg, with no protection. A later step moves it on.",
                        "Retune the working leg|A, B|Traffic runs on the other leg, with no protection.");
        assertThat(procedure.summary()).endsWith("No step interrupts traffic that the plan keeps.");
        assertThat(rows(sheet(procedure, "C"), "do", "equipment", "from"))
                .containsExactly("Pass through|C/degree/C-A, C/degree/B-C|C-A to B-C: 25 GHz at 191.3125 THz");
        assertThat(rows(
                        procedure(scenario, before, lit(scenario, "p 0 C-A B-C + 0 A-B"))
                                .steps(),
                        "do"))
                .containsExactly("Swap the legs");

        Procedure together = procedure(
                scenario.withRequests(
                        List.of(request.withProtection(request.protection().withSameFrequency(true)))),
                before,
                after);
        assertThat(rows(together.steps(), "do", "traffic"))
                .containsExactly(
                        "Retune both legs|Traffic drops during this step. No way was found to take one leg at a time. 2 more pairs of transceivers would avoid that.");
        assertThat(together.warnings()).containsExactly("The steps of these take both legs of protected traffic: p.");
    }

    @Test
    void aWorkSheetHasOnlyWhatChangesAtItsSite() {
        Scenario scenario = two(4, Sketch.topology("A-B", "B-C:70", "C-A:70"));
        Procedure procedure = procedure(scenario, lit(scenario, "a 0 A-B"), lit(scenario, "b 0 C-A B-C"));

        assertThat(rows(sheet(procedure, "A"), "step", "do", "equipment"))
                .containsSubsequence(
                        "1|Disconnect|A/transceiver/a/working/a/1",
                        "1|Take out|A/transceiver/a/working/a/1",
                        "2|Install|A/degree/C-A",
                        "2|Install|A/transceiver/b/working/a/1",
                        "2|Add and drop|A/transceiver/b/working/a/1");
        assertThat(rows(sheet(procedure, "C"), "for")).containsOnly("b");
        assertThat(rows(procedure.steps(), "traffic")).containsExactly("Its traffic ends.", "No traffic is hit.");
        assertThat(procedure.warnings()).containsExactly("The plan no longer carries: a.");
        assertThat(procedure(scenario, lit(scenario, "a 0 A-B"), lit(scenario, "a 0 A-B"))
                        .summary())
                .isEqualTo("The plan is what is lit, so there is nothing to do.");
    }

    private static Plan carrying(Plan plan, ServicePath... paths) {
        return plan.withClients(new ClientPlan(
                plan.lightpaths().stream()
                        .map(lightpath -> new Trunk(lightpath.request(), "A", "B", BigDecimal.valueOf(100)))
                        .toList(),
                List.of(paths),
                List.of()));
    }

    private static ServicePath path(String service, String trunk, String... backup) {
        return new ServicePath(service, List.of(trunk), List.of(backup));
    }

    @Test
    void servicesOnFullTrunksTradePlacesByWayOfAThird(@TempDir Path folder) throws IOException {
        Scenario scenario = Sketch.scenario(6, RING)
                .withModes(MODES)
                .withServices(List.of(Service.of("s", "A", "B", 100), Service.of("t", "A", "B", 100)));
        Plan trunks = lit(scenario, "T1 0 A-B", "T2 2 A-B", "T3 4 A-B");
        Procedure procedure = procedure(
                scenario,
                carrying(trunks, path("s", "T1"), path("t", "T2")),
                carrying(trunks, path("s", "T2"), path("t", "T1")));

        assertThat(rows(procedure.steps(), "do", "what", "from", "to"))
                .containsExactly("Move the service|s|T1|T3", "Move the service|t|T2|T1", "Move the service|s|T3|T2");
        assertThat(rows(procedure.steps(), "traffic").get(1))
                .endsWith("A second client port at each end would avoid that.");
        assertThat(rows(sheet(procedure, "B"), "do", "from", "to")).startsWith("Client port|T1|T3");
        for (Procedure each : List.of(procedure, swap(two(4, RING)))) {
            Path file = folder.resolve("steps.json");
            StepFiles.of(each).write(scenario, trunks, file);
            assertThat(SchemasTest.errors("steps", Files.readString(file))).isEmpty();
            assertThat(SchemasTest.errors("steps", Files.readString(file).replace("\"move\"", "\"retune\"")))
                    .isNotEmpty();
        }
    }

    @Test
    void aProtectedServiceLeavesItsOldTrunksOnePathAtATime() {
        Scenario scenario = Sketch.scenario(4, Sketch.topology("A-B", "A-B"))
                .withModes(MODES)
                .withServices(List.of(Service.of("s", "A", "B", 100).withProtection(Disjointness.LINK)));
        Procedure procedure = procedure(
                scenario,
                carrying(lit(scenario, "T1 0 A-B", "T2 0 A-B'"), path("s", "T1", "T2")),
                carrying(lit(scenario, "T3 2 A-B", "T4 2 A-B'"), path("s", "T3", "T4")));

        assertThat(rows(procedure.steps(), "do", "what"))
                .containsSubsequence("Light|T3", "Move the service's working path|s", "Turn off|T1")
                .containsSubsequence("Light|T4", "Move the service's backup|s", "Turn off|T2")
                .hasSize(6);
        assertThat(procedure.summary()).endsWith("No step interrupts traffic that the plan keeps.");
    }

    @Test
    void aMovablePinStartsWhereTheScenarioHasIt() {
        Scenario scenario = Sketch.scenario(
                6,
                Sketch.topology("A-B"),
                Sketch.pin("live", "AB", 2, 2).withMovable(true),
                Sketch.rigid("new", "AB", 4));
        Plan plan = Planner.plan(scenario, Sketch.BRIEFLY.withMaxChanges(1), Progress.NONE);

        for (Plan each : List.of(plan, plan.withProvenance(Provenance.UNKNOWN))) {
            assertThat(rows(
                            new Procedure(
                                            Migration.of(
                                                    Transition.of(scenario, each, null),
                                                    Duration.ofHours(1),
                                                    () -> false),
                                            9)
                                    .steps(),
                            "do",
                            "what"))
                    .containsExactly("Retune|live", "Light|new");
        }
        assertThat(AsBuilt.of(scenario, plan).requests().get(0))
                .matches(Request::mayMove)
                .extracting(Request::pin)
                .isEqualTo(Sketch.lightpath(plan, "live").working().ranges());
    }

    @Test
    void anEarlierPlanMayBeOfAnEditedScenario() {
        Scenario scenario = Sketch.scenario(4, RING, Sketch.rigid("a", "AC", 2), Sketch.rigid("b", "AB", 2))
                .withReserved(List.of(Reservation.of(List.of("A-B"), 0, 2)));

        assertThat(rows(
                        procedure(
                                        scenario,
                                        lit(scenario, "gone 0 B-C", "a 2 A-B", "b 0 A-B"),
                                        lit(scenario, "a 0 C-A", "b 2 A-B"))
                                .steps(),
                        "do",
                        "what"))
                .containsExactly("Turn off|gone", "Turn off|the earlier a", "Retune|b", "Light|a");
        Map.of(
                        "b 0 X-Y", "b runs on the link \"X-Y\", which the scenario lacks. To clear a link",
                        "b 3 A-B", "b has no route, or lies outside the band.",
                        "b 0 A-B,b 2 A-B", "it lists b twice.",
                        "b 0 A-B + 0 B-C", "the links of b do not follow on from each other.",
                        "b 0 A-B,a 1 A-B B-C", "would be lit in the same slots. Name the plan that is lit today.")
                .forEach((earlier, message) -> assertThatThrownBy(
                                () -> Transition.of(scenario, lit(scenario), lit(scenario, earlier.split(","))))
                        .hasMessageContaining("The earlier plan is not of this network: ")
                        .hasMessageContaining(message));
        assertThatThrownBy(() -> Transition.of(scenario, lit(scenario), carrying(lit(scenario), path("s", "T9"))))
                .hasMessageContaining("s rides T9, which has no lightpath.");
        assertThatThrownBy(() -> StepFiles.whole("--window-steps", "0", 1))
                .hasMessageContaining("\"0\" will not do. Give a whole number from 1 to 999999.");
    }

    @Test
    void theValidatorRefusesWrongSteps() {
        Scenario scenario = Sketch.scenario(4, Sketch.topology("A-B", "A-B"))
                .withModes(MODES)
                .withServices(List.of(
                        Service.of("s", "A", "B", 100).withProtection(Disjointness.LINK),
                        Service.of("t", "A", "B", 100)));
        Plan before =
                carrying(lit(scenario, "T1 0 A-B", "T2 0 A-B'", "T3 2 A-B"), path("s", "T1", "T2"), path("t", "T3"));
        Transition transition = Transition.of(scenario, before, before);
        Function<String, Lightpath> at =
                text -> lit(scenario, text).lightpaths().get(0);

        assertThat(transition.validator().faultsAtEnd()).isEmpty();
        assertThat(transition.validator().light("T3", at.apply("T3 1 A-B"), false))
                .singleElement()
                .asString()
                .contains("overlap on link A-B");
        assertThat(transition.validator().light("T1", at.apply("T1 2 A-B'"), false))
                .containsExactly("s: Both paths use the link A-B'.");
        assertThat(transition.validator().ride("t", path("t", "T1"), false))
                .containsExactly("t: T1 has no room left for this service.");
        assertThat(transition.validator().ride("s", null, false)).containsExactly("Both legs of s are down at once.");
        StepValidator dark = transition.validator();
        assertThat(dark.light("T1", null, false)).isEmpty();
        assertThat(dark.light("T2", at.apply("T2 2 A-B'"), false)).containsExactly("Both legs of s are down at once.");
        assertThat(dark.ride("t", path("t", "T1"), false)).containsExactly("t is put on a trunk that is dark.");
        assertThat(dark.faultsAtEnd())
                .contains("T1 does not end where the plan has it.", "t does not end where the plan has it.");
    }

    @Test
    void theValidatorHoldsTheSitesToTheirLimitsOnTheWay() {
        Topology topology = RING.withNodes(RING.nodes().stream()
                .map(node -> node.withLimits(SiteLimits.NONE.withDegrees(1)))
                .toList());
        Scenario scenario = Sketch.scenario(2, topology, Sketch.rigid("a", "AB", 2), Sketch.rigid("c", "AC", 2));
        Transition transition = Transition.of(scenario, lit(scenario, "c 0 C-A"), lit(scenario, "a 0 A-B"));

        assertThat(transition.validator().light("c", transition.after().get(0), false))
                .containsExactly("A lights 2 links, and has 1 degree.");
    }

    @Test
    void whatIsBuiltIsNotBoughtAgain() {
        Topology topology = RING.withNodes(RING.nodes().stream()
                .map(node -> node.withLimits(SiteLimits.NONE.withFreeWatts(1000))
                        .withSiteSwitch(new SiteSwitch(BigDecimal.ONE, BigDecimal.valueOf(500))))
                .toList());
        Scenario scenario = Sketch.scenario(8, topology)
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(Mode.of("m", 100, 25, 1000.0)))
                .withCatalogue(PartCatalogue.NONE
                        .withParts(List.of(
                                Part.of("card", Part.Role.TRANSCEIVER, 10).withWatts(BigDecimal.valueOf(50)),
                                Part.of("optic", Part.Role.CLIENT_OPTIC, 1)))
                        .withStock(List.of(new Stock("card", "A", 3), new Stock("card", null, 1))))
                .withServices(List.of(Service.of("s", "A", "B", 40)
                        .withProtection(Disjointness.LINK)
                        .withMaxLatencyMs(20.0)
                        .withAvailabilityTargetPercent(99.99)
                        .withTags(Map.of("customer", "Bank"))));
        Scenario built = AsBuilt.of(scenario, Sketch.plan(scenario));
        Plan again = Sketch.plan(built);

        assertThat(built.requests()).hasSize(2).allSatisfy(trunk -> {
            assertThat(trunk.live()).isTrue();
            assertThat(trunk.spareGbps()).isEqualByComparingTo("60");
            assertThat(trunk.clients())
                    .singleElement()
                    .satisfies(client -> assertThat(client.tags())
                            .containsKeys("customer", "path")
                            .containsEntry("maxLatencyMs", "20")
                            .containsEntry("availabilityTargetPercent", "99.99"));
        });
        assertThat(built.disjointPairs()).hasSize(1);
        assertThat(built.catalogue().stock()).containsExactly(new Stock("card", "A", 1));
        assertThat(built.topology().nodes().get(0).limits().freeWatts()).isEqualTo(900);
        assertThat(Order.of(built, again).costToBuy()).isZero();
        assertThat(Transition.of(built, again, null).changes().byRequest()).isEmpty();

        Lightpath first = again.lightpaths().get(0);
        Plan retuned = again.withLightpaths(List.of(
                first.withWorking(
                        first.working().withBlocks(List.of(built.grid().block(6, 2)))),
                again.lightpaths().get(1)));
        assertThat(Replay.between(built, retuned, again).steps())
                .singleElement()
                .extracting(Step::hit)
                .isEqualTo(new Step.Hit(Effect.PROTECTED, List.of("s"), List.of("Bank"), "", false));
    }

    /** Its working leg is one link, so only its backup says which way it ran. */
    @Test
    void aProtectedChannelThatIsGoneIsRemovedWhicheverWayItRan() {
        Scenario scenario = Sketch.scenario(4, RING);

        for (String backup : List.of("C-A B-C", "B-C C-A")) {
            assertThat(Replay.between(scenario, lit(scenario, "gone 0 A-B + 0 " + backup), lit(scenario))
                            .steps())
                    .extracting(Step::action)
                    .containsExactly(Step.Action.REMOVE);
        }
    }
}
