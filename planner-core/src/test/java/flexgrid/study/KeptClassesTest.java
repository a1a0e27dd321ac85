package flexgrid.study;

import static flexgrid.study.StudyFixtures.live;
import static flexgrid.study.StudyFixtures.network;
import static flexgrid.study.StudyFixtures.rigid;
import static flexgrid.study.StudyFixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.solver.load.Policy;
import flexgrid.study.defragment.DefragmentQuestion;
import flexgrid.study.growth.GrowthQuestion;
import flexgrid.study.load.LoadQuestion;
import flexgrid.study.service.NewServiceQuestion;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The cases of a study keep what was sold. The fixture validates each plan, and so each cut. */
class KeptClassesTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 4);
    private static final String RING = "AB BC CD DA";
    private static final Question DOUBLED = new GrowthQuestion.ByFactor(List.of(BigDecimal.valueOf(2)));

    private static Request restored(String id, String ends, int slots) {
        return rigid(id, ends, slots, 1).withRestoration(true);
    }

    private static Question adding(Request request) {
        return new NewServiceQuestion(request, 3, List.of());
    }

    @Test
    void aCopyIsRestoredLikeItsPatternOrIsBlocked() {
        Question growth = new GrowthQuestion.ByFactor(List.of(BigDecimal.valueOf(2), BigDecimal.valueOf(3)));
        List<Case> cases = run(network(8, RING, restored("r", "AB", 4)), growth)
                .answers()
                .get(0)
                .cases();

        assertThat(cases).extracting(each -> each.result().served()).containsExactly(2, 2);
        assertThat(cases.get(1).result().scenario().requests()).hasSize(3).allMatch(Request::restoration);
        assertThat(cases.get(1).result().scenario().reserved()).isEmpty();
    }

    @Test
    void aNewServiceSharesTheSpareSlotsOfTheBase() {
        Scenario base = network(8, RING, live("r", "AB", 0, 4, 1).withRestoration(true));
        Case added = run(base, adding(restored("new", "CD", 4)))
                .answers()
                .get(0)
                .cases()
                .get(0);

        assertThat(added.note()).startsWith("It fits without touching a live channel");
        assertThat(added.result().scenario().requests()).allMatch(Request::restoration);
        assertThat(added.result().plan().provenance().guarantee())
                .endsWith("That holds among plans that leave the base's spare slots free.");
    }

    @Test
    void aNewServiceThatCannotBeRestoredDoesNotFit() {
        Scenario base = network(4, RING, live("full", "CD", 0, 4, 1));

        assertThat(run(base, adding(restored("new", "AB", 4))).answers().get(0).findings())
                .singleElement()
                .asString()
                .startsWith(
                        "It has room, but not with the restoration that is asked for. Retunes and displacing are not tried for that.")
                .contains("cut of link AB");
    }

    @Test
    void servicesKeepTheirClassesBesideANewLightpath() {
        Scenario base = network(32, RING)
                .withModes(List.of(Mode.of("100G", 100, 50, 900.0).withCost(BigDecimal.ONE)))
                .withObjective(Objective.MIN_COST)
                .withServices(List.of(
                        Service.of("s", "A", "B", 100).withRestoration(true).withMaxLatencyMs(2.0)));
        Request added = Request.of("new", "C", "D", Demand.gbps(100, 100, 1)).withRestoration(true);
        StudyResult result = run(base, adding(added), new DefragmentQuestion(List.of(1), List.of()));

        assertThat(result.cases()).allSatisfy(each -> {
            assertThat(each.result().scenario().services()).isEqualTo(base.services());
            assertThat(each.result().blocked()).isZero();
        });
        assertThat(result.answers().get(0).findings().get(0))
                .isEqualTo("It was tried only as a lightpath of its own, since it is to be restored.");
        assertThat(result.answers()
                        .get(0)
                        .cases()
                        .get(0)
                        .result()
                        .plan()
                        .provenance()
                        .guarantee())
                .endsWith("They also leave the base's spare slots free.");
    }

    @Test
    void aSimulationSaysThatItKeepsNoSpareSlots() {
        Question load = new LoadQuestion(
                List.of(BigDecimal.ONE), List.of(Policy.BEST), 1, RouteMetric.KM, 200, 0, BigDecimal.ONE, null);

        assertThat(run(network(8, RING, restored("r", "AB", 4)), load)
                        .answers()
                        .get(0)
                        .findings())
                .contains(
                        "The simulation keeps no spare slots for restoration, so a network that does will block more.");
    }

    @Test
    void noCaseOfACrowdedMeshLosesAClassATargetOrALimit() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            Scenario mesh = StudyFixtures.busyMesh(random, 24, 10);
            Scenario base = mesh.withRequests(mesh.requests().stream()
                    .map(each -> each.withRestoration(random.nextInt(3) == 0)
                            .withProtection(random.nextInt(5) == 0 ? Protection.of(Disjointness.LINK) : null)
                            .withAvailabilityTargetPercent(99.9)
                            .withRules(each.rules().withMaxLatencyMs(2.0)))
                    .toList());
            Request added = rigid("new", "BE", 6, 9).withRestoration(random.nextBoolean());
            StudyResult result = run(base, DOUBLED, adding(added), new DefragmentQuestion(List.of(3), List.of()));

            for (Case each : result.cases()) {
                for (Request request : each.result().asWorkingScenario().requests()) {
                    Request sold = base.requestsById().getOrDefault(request.id().replaceAll("\\+.*", ""), added);
                    assertThat(promises(request))
                            .as("seed %d, %s", seed, each.name())
                            .isEqualTo(promises(sold));
                }
                assertThat(each.note().contains("Some cuts then leave these without restoration: "))
                        .isEqualTo(!each.result().unrestored().isEmpty());
            }
        }
    }

    private static String promises(Request request) {
        return request.restoration() + " " + (request.protection() != null) + " " + request.availabilityTargetPercent()
                + " " + request.rules().maxLatencyMs();
    }
}
