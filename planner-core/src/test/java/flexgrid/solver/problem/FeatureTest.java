package flexgrid.solver.problem;

import static flexgrid.Sketch.request;
import static flexgrid.Sketch.rigid;
import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.model.Demand;
import flexgrid.model.DisjointPair;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeatureTest {
    private static final Request PLAIN = rigid("r", "AC", 2).withRequired(true);
    private static final Scenario RING = Sketch.scenario(
            8,
            Sketch.topology("A-B", "B-C", "C-A"),
            PLAIN,
            rigid("other", "AB", 2).withRequired(true));

    /** A new feature does not compile until it has an example here. */
    private static Scenario with(Feature feature) {
        return switch (feature) {
            case FIXED_GRID ->
                RING.withTopology(RING.topology()
                        .withLinks(RING.topology().links().stream()
                                .map(link -> link.withGridMHz(50_000))
                                .toList()));
            case GUARD_SLOTS -> RING.withGrid(Grid.of(8).withGuardSlots(1));
            case FIXED_SPECTRUM -> RING.withReserved(List.of(Reservation.of(List.of(), 0, 1)));
            case SPLIT_BLOCKS -> RING.withContiguous(false);
            case MIXED_DIRECTIONS ->
                RING.withRequests(List.of(PLAIN, PLAIN.withId("other").withOneWay(true)));
            case BIT_RATE -> with(PLAIN.withDemand(Demand.gbps(100, 100, 1)));
            case LEAST_GSNR ->
                with(PLAIN.withDemand(Demand.slots(2, 2, 1).withMinGsnrDb(10.0)))
                        .withTopology(Sketch.topology("A-B:50", "B-C:50", "C-A:50"));
            case PIN -> with(PLAIN.withPin(List.of(new SlotRange(0, 2))));
            case DISJOINT_PARTNER -> RING.withDisjointPairs(List.of(new DisjointPair("r", "other", Disjointness.LINK)));
            case PROTECTION -> with(PLAIN.withProtection(Protection.of(Disjointness.LINK)));
            case ROUTE_RULES -> with(PLAIN.withRules(RouteRules.NONE.withVia(List.of("B"))));
            case REGENERATION -> withRegenerators(Node.UNLIMITED);
            case COUNTED_RESOURCES -> withRegenerators(1);
            case WIDTH_STEP -> with(PLAIN.withDemand(new Demand.Width(2, 4, 2, BigDecimal.ONE)));
            case OPTIONAL -> with(request("r", "AC", Demand.slots(1, 2, 1)));
            case LEAST_WIDTH_OR_NOTHING -> with(PLAIN.withRequired(false));
        };
    }

    private static Scenario with(Request request) {
        return RING.withRequests(List.of(request));
    }

    private static Scenario withRegenerators(int count) {
        return RING.withTopology(RING.topology()
                .withNodes(RING.topology().nodes().stream()
                        .map(node -> node.withRegenerators(count))
                        .toList()));
    }

    @ParameterizedTest
    @EnumSource(Feature.class)
    void aFeatureIsRefusedUnlessItIsListed(Feature feature) {
        Set<Feature> others = EnumSet.complementOf(EnumSet.of(feature));

        assertThat(Feature.unsupported(Problem.of(with(feature), 3, () -> false), 0, others))
                .contains(feature);
        assertThat(Feature.unsupported(Problem.of(RING, 3, () -> false), 0, others))
                .isEmpty();
    }
}
