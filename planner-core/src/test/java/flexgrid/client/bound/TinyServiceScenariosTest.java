package flexgrid.client.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Planner;
import flexgrid.model.Link;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The planner beside brute force. */
class TinyServiceScenariosTest {
    private static final Options BRIEFLY = Options.DEFAULT.withIterations(500).withThreads(1);

    @Test
    void theCostIsTheOptimumAndEveryClaimIsTrue() {
        int provedOptimal = 0;
        int provedInfeasible = 0;
        // In 1787 the cheapest carrier for one segment of a regenerated trunk has no port.
        for (long seed : LongStream.concat(LongStream.range(0, Long.getLong("flexgrid.seeds", 50)), LongStream.of(1787))
                .toArray()) {
            Scenario scenario = RandomServices.tiny(seed);
            double liveCost =
                    scenario.requests().size() * scenario.modes().get(0).cost().doubleValue();
            double optimum = liveCost + GroomingBruteForce.optimum(scenario);
            Plan plan = Planner.plan(scenario, BRIEFLY, Progress.NONE);
            if (Double.isInfinite(optimum)) {
                assertThat(plan.status()).as("seed %d", seed).isIn(Status.INFEASIBLE, Status.INCOMPLETE);
                provedInfeasible += plan.status() == Status.INFEASIBLE ? 1 : 0;
            } else {
                assertThat(plan.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.FEASIBLE);
                assertThat(plan.cost().doubleValue()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
                assertThat(plan.costLowerBound()).as("seed %d", seed).isLessThanOrEqualTo(plan.cost());
                assertThat(plan.status() == Status.OPTIMAL)
                        .as("seed %d is optimal", seed)
                        .isEqualTo(plan.costLowerBound().compareTo(plan.cost()) == 0);
                provedOptimal += plan.status() == Status.OPTIMAL ? 1 : 0;
            }
        }
        assertThat(provedOptimal).isPositive();
        assertThat(provedInfeasible).isPositive();
    }

    /** Each link costs something, and the first has a second fibre. The brute force grooms on every set of them. */
    @Test
    void theLinksAndTheTrunksTogetherAreTheCheapest() {
        int served = 0;
        for (long seed = 0; seed < Long.getLong("flexgrid.seeds", 50) / 5; seed++) {
            Scenario plain = RandomServices.tiny(seed).withRequests(List.of());
            Random random = new Random(seed);
            List<Link> links = Stream.concat(
                            plain.topology().links().stream(),
                            Stream.of(plain.topology().links().get(0).withId("second")))
                    .map(link -> link.withCost(BigDecimal.valueOf(1 + random.nextInt(20))))
                    .toList();
            double optimum = Double.POSITIVE_INFINITY;
            for (int mask = (1 << links.size()) - 1; mask > 0; mask--) {
                List<Link> lit = BitSet.valueOf(new long[] {mask}).stream()
                        .mapToObj(links::get)
                        .toList();
                double ofLinks = lit.stream()
                        .mapToDouble(link -> link.cost().doubleValue())
                        .sum();
                if (ofLinks < optimum) {
                    optimum = Math.min(
                            optimum,
                            ofLinks
                                    + GroomingBruteForce.optimum(
                                            plain.withTopology(plain.topology().withLinks(lit))));
                }
            }

            Plan plan = Planner.plan(
                    plain.withTopology(plain.topology().withLinks(links)), BRIEFLY.withIterations(2000), Progress.NONE);

            assertThat(plan.status().servesRequired()).as("seed %d", seed).isEqualTo(Double.isFinite(optimum));
            if (Double.isFinite(optimum)) {
                assertThat(plan.cost().doubleValue()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
                assertThat(plan.costLowerBound().doubleValue())
                        .as("seed %d", seed)
                        .isLessThan(optimum + 1e-6);
                served++;
            }
        }
        assertThat(served).isPositive();
    }
}
