package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.equipment.GenericParts;
import flexgrid.migration.AsBuilt;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteLimits;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Restoration, services, parts and tight sites in one network, which is planned, added to, built and changed. */
class FeaturesTogetherTest {
    private static final String SITES = "ABCDE";
    private static final Options BRIEFLY = Options.DEFAULT.withIterations(60).withThreads(1);

    private Random random;
    private int demands;

    /** In 26 the links of new trunks could crowd out earlier services, and in 40 a channel moves to other links. The rest block services at a full site. */
    static IntStream seeds() {
        return IntStream.concat(
                IntStream.range(0, Integer.getInteger("flexgrid.seeds", 1)), IntStream.of(26, 40, 71, 85, 97));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachPlanIsValidAndKeepsWhatIsLit(int seed) {
        random = new Random(7919L * seed + 13);
        Scenario first = grown(network(), 4 + random.nextInt(8));
        Plan plan = valid(first, BRIEFLY);

        Plan onTop = valid(grown(first, 3), BRIEFLY.onTopOf(plan).withMaxChanges(random.nextInt(3)));
        assertThat(onTop.clients().carriedIds()).containsAll(plan.clients().carriedIds());

        Scenario built = AsBuilt.of(first, plan);
        Scenario movable = built.withRequests(built.requests().stream()
                .map(request -> request.withMovable(request.live()))
                .toList());
        Plan changed = valid(grown(movable, 4), BRIEFLY.withMaxChanges(3));
        assertThat(changed.lightpaths())
                .map(Lightpath::request)
                .containsAll(plan.lightpaths().stream().map(Lightpath::request).toList());
    }

    private static Plan valid(Scenario scenario, Options options) {
        Plan plan = Planner.plan(scenario, options, Progress.NONE);
        assertThat(PlanValidator.faults(scenario, plan)).isEmpty();
        return plan;
    }

    /** A ring with two chords. */
    private Scenario network() {
        List<Node> nodes = SITES.chars()
                .mapToObj(site -> Node.of(Character.toString(site))
                        .withRegenerators(random.nextInt(4))
                        .withLimits(SiteLimits.NONE
                                .withAddDropUnits(random.nextInt(4) == 0 ? 1 : null)
                                .withFreeWatts(random.nextBoolean() ? 400 + random.nextInt(1200) : null)))
                .toList();
        List<Link> links = List.of("AB", "BC", "CD", "DE", "EA", "AC", "BD").stream()
                .map(ends -> Link.of(ends, ends.substring(0, 1), ends.substring(1), 100 + 50 * random.nextInt(7)))
                .toList();
        return GenericParts.addTo(Scenario.of(Grid.of(16 + 8 * random.nextInt(4)), Topology.of(nodes, links), List.of())
                .withModes(List.of(
                        Mode.of("100G", 100, 50, 900.0).withCost(BigDecimal.valueOf(14)),
                        Mode.of("400G", 400, 75, 500.0).withCost(BigDecimal.valueOf(20))))
                .withObjective(random.nextInt(4) == 0 ? Objective.MAX_PROFIT : Objective.MIN_COST));
    }

    private Scenario grown(Scenario scenario, int more) {
        List<Service> services = new ArrayList<>(scenario.services());
        List<Request> requests = new ArrayList<>(scenario.requests());
        boolean asServices = random.nextBoolean();
        for (int i = 0; i < more; i++) {
            int start = random.nextInt(SITES.length());
            int end = (start + 1 + random.nextInt(SITES.length() - 1)) % SITES.length();
            String from = SITES.substring(start, start + 1);
            String to = SITES.substring(end, end + 1);
            int gbps = random.nextInt(3) == 0 ? 400 : 100;
            boolean restored = random.nextBoolean();
            if (asServices) {
                services.add(Service.of("s" + demands++, from, to, gbps)
                        .withProtection(random.nextInt(5) == 0 ? Disjointness.LINK : null)
                        .withRestoration(restored));
            } else {
                requests.add(Request.of("r" + demands++, from, to, Demand.gbps(gbps, gbps, 1))
                        .withRestoration(restored));
            }
        }
        return scenario.withServices(services).withRequests(requests);
    }
}
