package flexgrid.client;

import static flexgrid.client.ServiceFixtures.BRIEFLY;
import static flexgrid.client.ServiceFixtures.plan;
import static flexgrid.client.ServiceFixtures.scenario;
import static flexgrid.client.ServiceFixtures.service;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.client.loads.TrunkLoads;
import flexgrid.model.Disjointness;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteLimits;
import flexgrid.model.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Site H has only so many watts. A card of 100 Gb/s takes 100 of them, and one of 400 Gb/s, which costs five times as much, takes 150. */
class GroomingAtLimitedSitesTest {
    private static final String LEAVES = "ABCDE";

    private static Part part(String id, Part.Role role, int watts) {
        return Part.of(id, role, 1).withWatts(BigDecimal.valueOf(watts));
    }

    private static Scenario hub(int watts, String switches, List<Service> services, Part... more) {
        Scenario star = scenario(
                192, switches, "H-A:100 H-B:100 H-C:100 H-D:100 H-E:100 A-B:100", services.toArray(Service[]::new));
        List<Part> parts = new ArrayList<>(
                List.of(part("small", Part.Role.TRANSCEIVER, 100), part("large", Part.Role.TRANSCEIVER, 150)));
        parts.addAll(List.of(more));
        return star.withModes(List.of(
                        Mode.of("100G", 100, 50, 2000.0)
                                .withCost(BigDecimal.TEN)
                                .withPart("small"),
                        Mode.of("400G", 400, 75, 2000.0)
                                .withCost(BigDecimal.valueOf(50))
                                .withPart("large")))
                .withCatalogue(PartCatalogue.NONE.withParts(parts))
                .withTopology(star.topology()
                        .withNodes(star.topology().nodes().stream()
                                .map(node -> node.id().equals("H")
                                        ? node.withLimits(SiteLimits.NONE.withFreeWatts(watts))
                                        : node)
                                .toList()));
    }

    private static List<Service> to(char leaf, int count, int gbps) {
        return IntStream.range(0, count)
                .mapToObj(i -> service(leaf + " " + gbps + " " + i, "H" + leaf, gbps))
                .toList();
    }

    @Test
    void aDearerCardIsTakenOnlyWhereTheCheaperOnesLackPower() {
        Plan tight = plan(hub(160, "", to('A', 3, 100)));

        assertThat(plan(hub(300, "", to('A', 3, 100))).cost()).isEqualByComparingTo("30");
        assertThat(tight.clients().blocked()).isEmpty();
        assertThat(tight.cost()).isEqualByComparingTo("50");
    }

    @Test
    void aBlockedServiceTakesNoRoomForItsOptics() {
        List<Service> services = new ArrayList<>(to('A', 1, 400));
        services.addAll(to('B', 3, 100));

        Plan plan = plan(hub(190, "", services, part("optic", Part.Role.CLIENT_OPTIC, 30)));

        assertThat(plan.clients().services()).extracting(ServicePath::service).containsExactly("A 400 0");
        assertThat(plan.clients().blocked())
                .extracting(blocked -> blocked.reason().text())
                .containsOnly(
                        "Site limit: H has 10 watts free, and it needs 30 there for its client optics and any protection switch.");
    }

    @Test
    void aShortageIsProvedByFarEndUnlessASwitchLetsServicesShareATrunk() {
        List<Service> services = new ArrayList<>(to('A', 1, 10));
        services.addAll(to('C', 1, 10));
        services.add(service("protected", "HB", 10).withProtection(Disjointness.LINK));

        Plan plan = plan(hub(250, "", services));

        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.provenance().notes())
                .contains("Proved: H lacks at least 150 watts for the services that end there. It has 250 watts free.");
        assertThat(plan(hub(250, "AB", services)).clients().blocked()).isEmpty();
    }

    /** Each link takes 60 watts, so the five cards of 100 watts that H has the power for cannot be lit. */
    @Test
    void roomIsKeptForTheDegreesOfTheLinksThatAreLit() {
        List<Service> services = new ArrayList<>(to('C', 3, 100));
        services.addAll(to('D', 2, 100));

        Plan plan = plan(hub(500, "", services, part("wss", Part.Role.DEGREE, 60)));

        assertThat(plan.clients().blocked()).isEmpty();
        assertThat(plan.cost()).isEqualByComparingTo("74");
    }

    @Test
    void theMostGbpsAreCarriedThatAKnapsackFinds() {
        // In 35 one service of a pair must stay blocked.
        for (int seed : IntStream.concat(IntStream.range(0, Integer.getInteger("flexgrid.seeds", 4)), IntStream.of(35))
                .toArray()) {
            Random random = new Random(31L * seed + 7);
            int watts = 300 + 50 * random.nextInt(8);
            int[] most = new int[watts + 1];
            List<Service> services = new ArrayList<>();
            for (char leaf : LEAVES.toCharArray()) {
                int fast = random.nextInt(2);
                int slow = 1 + random.nextInt(5);
                services.addAll(to(leaf, fast, 400));
                services.addAll(to(leaf, slow, 100));
                most = withLeaf(most, fast, slow);
            }
            Scenario scenario = hub(watts, "", services);

            Plan plan = Planner.plan(scenario, BRIEFLY.withIterations(3000), Progress.NONE);

            assertThat(TrunkLoads.of(scenario, plan).loads().stream()
                            .mapToInt(load -> load.usedGbps().intValue())
                            .sum())
                    .as("seed %d", seed)
                    .isEqualTo(most[watts]);
        }
    }

    /** By watts, the most Gb/s once a further leaf may have cards too. */
    private static int[] withLeaf(int[] most, int fast, int slow) {
        int[] next = Arrays.copyOf(most, most.length);
        for (int large = 0; large <= 3; large++) {
            for (int small = 0; small <= slow; small++) {
                int filled = Math.min(fast, large);
                int gbps = 400 * filled + 100 * Math.min(slow, 4 * (large - filled) + small);
                for (int used = 150 * large + 100 * small, watts = used; watts < most.length; watts++) {
                    next[watts] = Math.max(next[watts], most[watts - used] + gbps);
                }
            }
        }
        return next;
    }
}
