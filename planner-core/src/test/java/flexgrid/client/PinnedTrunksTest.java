package flexgrid.client;

import static flexgrid.client.ServiceFixtures.BRIEFLY;
import static flexgrid.client.ServiceFixtures.service;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A trunk from A to C is pinned to give each segment its mode. It is regenerated at B, where an earlier trunk ends. */
class PinnedTrunksTest {
    private static final List<Mode> MODES = List.of(
            Mode.of("long", 100, 50, 1000.0).withCost(BigDecimal.valueOf(30)),
            Mode.of("short", 100, 50, 300.0).withCost(BigDecimal.valueOf(10)),
            Mode.of("other ports", 100, 50, 300.0)
                    .withCost(BigDecimal.valueOf(5))
                    .withClientGbps(List.of(BigDecimal.valueOf(100))));

    private static Plan grown(SiteLimits atB, PartCatalogue parts, Service... added) {
        Scenario star = ServiceFixtures.scenario(16, "", "A-B:900 B-C:250 B-D:100", service("old", "BD", 10));
        Scenario today = star.withModes(MODES)
                .withCatalogue(parts)
                .withTopology(star.topology()
                        .withNodes(star.topology().nodes().stream()
                                .map(node -> node.id().equals("B")
                                        ? node.withRegenerators(Node.UNLIMITED).withLimits(atB)
                                        : node)
                                .toList()));
        Plan earlier = ServiceFixtures.plan(today);
        Plan plan = Planner.plan(
                today.withServices(Stream.concat(today.services().stream(), Stream.of(added))
                        .toList()),
                BRIEFLY.withLive(earlier.lightpaths()).withEarlierClients(earlier.clients()),
                Progress.NONE);

        assertThat(plan.lightpaths()).containsAll(earlier.lightpaths()).isNotEmpty();
        return plan;
    }

    @Test
    void itLeavesTheEarlierTrunkItsFrequencyInTheAddDrop() {
        assertThat(grown(SiteLimits.NONE.withAddDropUnits(2), PartCatalogue.NONE, service("new", "AC", 10))
                        .cost())
                .isEqualByComparingTo("50");
    }

    /** A card draws 100 W, so B has the power for one regenerator beside the earlier trunk. */
    @ParameterizedTest
    @ValueSource(ints = {350, 450})
    void itLeavesTheEarlierTrunkItsPower(int watts) {
        PartCatalogue cards = PartCatalogue.NONE.withParts(
                List.of(Part.of("card", Part.Role.TRANSCEIVER, 1).withWatts(BigDecimal.valueOf(100))));

        assertThat(grown(
                                SiteLimits.NONE.withFreeWatts(watts),
                                cards,
                                service("one", "AC", 60),
                                service("two", "AC", 60))
                        .clients()
                        .blocked())
                .hasSize(1);
    }
}
