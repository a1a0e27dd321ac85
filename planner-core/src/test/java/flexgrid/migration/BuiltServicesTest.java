package flexgrid.migration;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.availability.Availability;
import flexgrid.check.ScenarioChecker;
import flexgrid.client.loads.BuiltService;
import flexgrid.edit.Grooming;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.CarriedTraffic;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a service was sold with still holds once it is marked as built. */
class BuiltServicesTest {
    private static final Topology RING = Sketch.topology("A-B:100", "B-C:100", "C-D:300", "D-A:300");

    private static Scenario carrying(Topology topology, double reachKm, Service... services) {
        return Sketch.scenario(16, topology)
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(Mode.of("m", 100, 25, reachKm).withCost(BigDecimal.ONE)))
                .withServices(List.of(services));
    }

    private static Scenario built(Scenario scenario) {
        return AsBuilt.of(scenario, Sketch.plan(scenario));
    }

    @Test
    void eachKeepsItsClassItsTargetAndItsVerdict() {
        Scenario scenario = carrying(
                RING,
                1000,
                Service.of("plain", "A", "B", 10).withAvailabilityTargetPercent(99.999),
                Service.of("restored", "A", "B", 10).withRestoration(true).withAvailabilityTargetPercent(99.9),
                Service.of("protected", "A", "C", 10)
                        .withProtection(Disjointness.LINK)
                        .withAvailabilityTargetPercent(99.9));
        Scenario built = built(scenario);
        Availability before = Availability.of(scenario, Sketch.plan(scenario));
        Availability after = Availability.of(built, Sketch.plan(built));

        assertThat(Availability.isAskedOf(built)).isTrue();
        assertThat(after.rows().stream().filter(Availability.Row::service))
                .containsExactlyInAnyOrderElementsOf(before.rows());
        assertThat(after.rows())
                .filteredOn(Availability.Row::atRisk)
                .extracting(Availability.Row::id)
                .containsExactly("plain");
        assertThat(after.risks().get(0).lostGbps())
                .isEqualByComparingTo(before.risks().get(0).lostGbps());
    }

    @Test
    void theChannelsOfAPathShareWhatItsLatencyLeaves() {
        Topology switching = RING.withNodes(RING.nodes().stream()
                .map(node -> node.withSiteSwitch(SiteSwitch.FREE))
                .toList());
        Scenario built =
                built(carrying(switching, 150, Service.of("s", "A", "C", 10).withMaxLatencyMs(1.47)));

        assertThat(built.requests())
                .extracting(each -> each.rules().maxMetres())
                .containsExactly(150_000L, 150_000L);
        assertThat(BuiltService.in(built)).singleElement().satisfies(each -> {
            assertThat(List.of(each.service().from(), each.service().to())).containsExactlyInAnyOrder("A", "C");
            assertThat(each.service().maxLatencyMs()).isEqualTo(1.47);
        });
    }

    @Test
    void aLimitOfOneServiceLeavesTheRestorationOfAnother() {
        Scenario built = built(carrying(
                RING,
                1000,
                Service.of("quick", "A", "B", 10).withMaxLatencyMs(0.6),
                Service.of("restored", "A", "B", 10).withRestoration(true)));
        Plan again = Sketch.plan(built);

        assertThat(ScenarioChecker.faults(built)).isEmpty();
        assertThat(again.restorations())
                .singleElement()
                .satisfies(cut -> assertThat(cut.lost()).isEmpty());
    }

    @Test
    void aChannelThatIsUnpinnedAndSplitGivesEachRequestItsOwnPromises() {
        Scenario built = built(carrying(
                RING, 1000, Service.of("s", "A", "B", 10).withMaxLatencyMs(2.0).withAvailabilityTargetPercent(99.9)));
        Request split = Grooming.split(built.withRequests(
                        built.requests().stream().map(RequestEdits::unpinned).toList()))
                .requests()
                .get(0);

        assertThat(split.availabilityTargetPercent()).isEqualTo(99.9);
        assertThat(split.rules().maxLatencyMs()).isEqualTo(2.0);
    }

    @Test
    void aServiceOnAChannelThatIsBlockedSaysSoAndOtherTextPromisesNothing() {
        Scenario scenario = Sketch.scenario(
                        2,
                        RING,
                        Sketch.rigid("wide", "AB", 4)
                                .withDemand(Demand.gbps(400, 400, 1))
                                .withClients(List.of(new Client(
                                        "s",
                                        BigDecimal.TEN,
                                        Map.of("availabilityTargetPercent", "99", "maxLatencyMs", "low")))))
                .withModes(List.of(Mode.of("m", 100, 25, null)));

        assertThat(BuiltService.in(scenario).get(0).service().maxLatencyMs()).isNull();
        assertThat(Availability.of(scenario, Sketch.plan(scenario))
                        .rows()
                        .get(0)
                        .lacks())
                .endsWith("A channel that it rides is blocked.");
    }

    private static Scenario switching(Service... services) {
        return carrying(
                RING.withNodes(RING.nodes().stream()
                        .map(node -> node.withSiteSwitch(SiteSwitch.FREE))
                        .toList()),
                350,
                services);
    }

    @Test
    void aServiceStillCountsOnceInTheTraffic() {
        Scenario built = built(switching(
                Service.of("s", "A", "C", 10).withProtection(Disjointness.LINK), Service.of("t", "A", "B", 40)));

        assertThat(built.requests()).hasSizeGreaterThan(2);
        assertThat(CarriedTraffic.of(built, Sketch.plan(built)).gbps()).isEqualByComparingTo("50");
    }

    @Test
    void aChannelInSlotsNamesItsServicesInATag() {
        Request wave = Sketch.pin("wave", "AB", 0, 4).withRoute(List.of("A-B")).withSpareGbps(BigDecimal.valueOf(100));
        Scenario first =
                built(carrying(RING, 1000, Service.of("s", "A", "B", 10)).withRequests(List.of(wave)));
        Scenario second = built(first.withServices(List.of(Service.of("t", "A", "B", 10))));

        assertThat(second.requests()).singleElement().satisfies(channel -> {
            assertThat(channel.tags()).containsEntry("services", "s, t");
            assertThat(channel.spareGbps()).isEqualByComparingTo("80");
        });
    }

    @Test
    void thePowerOfAnEarlierPlanComesOffTheSitesToo() {
        Scenario one = carrying(
                        RING.withNodes(RING.nodes().stream()
                                .map(node -> node.withLimits(SiteLimits.NONE.withFreeWatts(250)))
                                .toList()),
                        1000,
                        Service.of("s", "A", "B", 100))
                .withCatalogue(PartCatalogue.NONE.withParts(
                        List.of(Part.of("card", Part.Role.TRANSCEIVER, 5).withWatts(BigDecimal.valueOf(100)))));
        Scenario two = one.withServices(List.of(Service.of("s", "A", "B", 100), Service.of("t", "A", "B", 100)));

        Scenario built = AsBuilt.of(two, Planner.plan(two, Sketch.BRIEFLY.onTopOf(Sketch.plan(one)), Progress.NONE));

        assertThat(built.topology().nodes())
                .extracting(node -> node.limits().freeWatts())
                .containsExactly(50, 50, 250, 250);
        assertThat(built(built).topology()).isEqualTo(built.topology());
    }
}
