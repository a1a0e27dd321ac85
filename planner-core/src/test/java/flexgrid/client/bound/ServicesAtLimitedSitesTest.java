package flexgrid.client.bound;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Planner;
import flexgrid.RandomSiteLimits;
import flexgrid.equipment.Order;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.model.Status;
import java.math.BigDecimal;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ServicesAtLimitedSitesTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 100) / 8;

    /** The planner throws if a plan fails the validator. */
    @Test
    void plansAreValidAndSomeBlameASite() {
        int blamed = 0;

        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Scenario scenario = RandomSiteLimits.limiting(RandomServices.busy(seed), random, 2);
            Plan plan =
                    Planner.plan(scenario, Options.DEFAULT.withIterations(100).withThreads(1), Progress.NONE);
            blamed += plan.clients().blocked().stream()
                            .anyMatch(blocked -> blocked.reason().cause() == Reason.Cause.SITE)
                    ? 1
                    : 0;
        }
        assertThat(blamed).isPositive();
    }

    /** Each site gets just the watts and rack units that some plan takes there, and then half of them. */
    @Test
    void noShortageIsProvedWhereAPlanFits() {
        Options none = Options.DEFAULT.withIterations(0).withThreads(1);
        int proved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario priced = RandomSiteLimits.limiting(
                    seed % 2 == 0 ? RandomServices.busy(seed) : RandomServices.tiny(seed), new Random(seed), 2);
            Scenario free = limited(priced, site -> SiteLimits.NONE);
            Plan plan = Planner.plan(free, none.withIterations(100), Progress.NONE);
            if (plan.status().servesRequired()) {
                Order order = Order.of(free, plan);

                assertThat(Planner.plan(limited(free, site -> taken(order, site, 1)), none, Progress.NONE)
                                .status())
                        .as("seed %d", seed)
                        .isNotEqualTo(Status.INFEASIBLE);
                proved += Planner.plan(limited(free, site -> taken(order, site, 0.5)), none, Progress.NONE)
                                        .status()
                                == Status.INFEASIBLE
                        ? 1
                        : 0;
            }
        }
        assertThat(proved).isGreaterThan(SEEDS / 3);
    }

    private static Scenario limited(Scenario scenario, Function<String, SiteLimits> limits) {
        return scenario.withTopology(scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> node.withLimits(limits.apply(node.id())))
                        .toList()));
    }

    private static SiteLimits taken(Order order, String site, double share) {
        Function<Function<Order.Row, BigDecimal>, Integer> sum = figure -> (int) Math.ceil(share
                * order.rows().stream()
                        .filter(row -> row.place().equals(Order.Place.site(site)))
                        .map(figure)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue());
        return SiteLimits.NONE
                .withFreeWatts(sum.apply(Order.Row::addedWatts))
                .withFreeRackUnits(sum.apply(Order.Row::addedRackUnits));
    }
}
