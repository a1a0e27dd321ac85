package flexgrid.design;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.BruteForce;
import flexgrid.Planner;
import flexgrid.RandomRegenerators;
import flexgrid.edit.NetworkEdits;
import flexgrid.model.Link;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the choice of links, and its bound, to the brute force on every set of links. */
class TinyLinkChoicesTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 40);

    private static Scenario priced(long seed) {
        Scenario scenario = RandomRegenerators.of(seed, 4, 4, 2).withObjective(Objective.MIN_COST);
        Random random = new Random(seed);
        return scenario.withLeaseYears(2)
                .withTopology(scenario.topology()
                        .withLinks(scenario.topology().links().stream()
                                .map(link -> link.withCost(
                                                BigDecimal.valueOf(random.nextInt(3) * random.nextInt(40), 1))
                                        .withLeasePerYear(BigDecimal.valueOf(random.nextInt(3))))
                                .toList()));
    }

    /** Null if not everything can be served. */
    private static BigDecimal leastCost(Scenario scenario) {
        List<Link> links = scenario.topology().links();
        BigDecimal least = null;
        for (int mask = (1 << links.size()) - 1; mask >= 0; mask--) {
            Set<String> dark = new HashSet<>();
            BigDecimal cost = BigDecimal.ZERO;
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(i);
                if ((mask >> i & 1) == 0) {
                    dark.add(link.id());
                } else {
                    cost = cost.add(link.cost()).add(link.leasePerYear()).add(link.leasePerYear());
                }
            }
            Scenario rest = NetworkEdits.deleteLinks(scenario, dark, NetworkEdits.Rerouting.RELEASE);
            if ((least == null || cost.compareTo(least) < 0) && keepsItsRoutes(scenario, rest)) {
                BruteForce force = new BruteForce(rest);
                if (force.feasible()) {
                    least = least == null ? cost.add(force.cost()) : least.min(cost.add(force.cost()));
                } else if (dark.isEmpty()) {
                    return null;
                }
            }
        }
        return least;
    }

    private static boolean keepsItsRoutes(Scenario scenario, Scenario rest) {
        return scenario.requests().stream().allMatch(request -> {
            var after = rest.requestsById().get(request.id());
            return request.withRules(after.rules()).equals(after);
        });
    }

    @Test
    void thePlanIsTheCheapestAndNoBoundIsAboveIt() {
        int served = 0;
        int proved = 0;
        int tight = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = priced(seed);
            if (scenario.modes().isEmpty() || scenario.modes().stream().anyMatch(mode -> mode.cost() == null)) {
                continue;
            }
            BigDecimal least = leastCost(scenario);
            Plan plan =
                    Planner.plan(scenario, Options.DEFAULT.withIterations(5000).withThreads(1), Progress.NONE);
            assertThat(plan.status().servesRequired()).as("seed %d", seed).isEqualTo(least != null);
            assertThat(plan.links()).hasSameSizeAs(scenario.topology().links());
            if (least != null) {
                LinkBound alone = new LinkBound(new DesignProblem(scenario, Options.DEFAULT));
                alone.run(Budget.unlimited().withSteps(20_000), 2 * least.doubleValue() + 1);
                assertThat(alone.proved()).as("seed %d", seed).isLessThanOrEqualTo(least);
                assertThat(plan.costLowerBound()).as("seed %d", seed).isLessThanOrEqualTo(least);
                assertThat(plan.cost()).as("seed %d", seed).isEqualByComparingTo(least);
                served++;
                proved += plan.status() == Status.OPTIMAL ? 1 : 0;
                tight += alone.proved().doubleValue() >= 0.95 * least.doubleValue() ? 1 : 0;
            }
        }
        assertThat(served).isGreaterThan(SEEDS / 8);
        assertThat(proved).isGreaterThanOrEqualTo(served * 9 / 10);
        assertThat(tight).isGreaterThanOrEqualTo(served / 2);
    }
}
