package flexgrid.availability;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.availability.Availability.Row;
import flexgrid.model.Demand;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The advised classes are given, and planned in a network with room. */
class FollowedAdviceTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 4);
    private static final List<Double> TARGETS = List.of(99.95, 99.99, 99.999, 99.9995, 99.9999);

    private static Availability planned(Scenario scenario) {
        return Availability.of(scenario, Planner.plan(scenario, Sketch.BRIEFLY.withIterations(100), Progress.NONE));
    }

    @Test
    void eachAdvisedClassMeetsItsTarget() {
        Set<ServiceClass> advised = EnumSet.noneOf(ServiceClass.class);
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = mesh(new Random(seed));
            Availability before = planned(scenario);
            List<Row> after = planned(Upgrades.applied(scenario, before)).rows();

            for (int i = 0; i < after.size(); i++) {
                Availability.Upgrade remedy = before.rows().get(i).remedy();
                if (remedy != null) {
                    advised.add(remedy.serviceClass());
                    assertThat(after.get(i).serviceClass()).isEqualTo(remedy.serviceClass());
                    assertThat(after.get(i).atRisk())
                            .as("seed %d: %s gave %s", seed, remedy, after.get(i))
                            .isFalse();
                }
            }
        }
        assertThat(advised)
                .containsOnly(ServiceClass.RESTORED, ServiceClass.PROTECTED, ServiceClass.PROTECTED_AND_RESTORED);
    }

    private static Scenario mesh(Random random) {
        Topology topology = Sketch.topology(Stream.of("A-B", "B-C", "C-D", "D-E", "E-F", "F-A", "A-D", "B-E", "C-F")
                .map(link -> link + ":" + (100 + random.nextInt(400)))
                .toArray(String[]::new));
        List<Request> requests = new ArrayList<>();
        List<Service> services = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            int from = random.nextInt(6);
            String ends = "" + (char) ('A' + from) + (char) ('A' + (from + 1 + random.nextInt(5)) % 6);
            Double target = TARGETS.get(random.nextInt(TARGETS.size()));
            if (i % 2 == 0) {
                requests.add(
                        Sketch.request("r" + i, ends, Demand.gbps(100, 100, 1)).withAvailabilityTargetPercent(target));
            } else {
                services.add(Service.of("s" + i, ends.substring(0, 1), ends.substring(1), 10)
                        .withAvailabilityTargetPercent(target));
            }
        }
        return Scenario.of(
                        Plans.GRID.withSlots(96),
                        Plans.inDucts(topology, Map.of("A-B", "duct", "A-D", "duct")),
                        requests)
                .withServices(services)
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(Mode.of("m", 100, 50, null).withCost(BigDecimal.ONE)));
    }
}
