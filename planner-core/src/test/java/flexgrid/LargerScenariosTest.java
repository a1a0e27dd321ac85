package flexgrid;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Algorithm;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scenarios past the reach of the complete search. The planner validates each plan, so a wrong one fails here. */
class LargerScenariosTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 400) / 20;
    private static final Options OPTIONS = Options.DEFAULT.withIterations(3_000);

    private static Scenario scenario(int seed) {
        return RandomScenarios.of(seed, seed % 2 == 0, seed % 3 == 0 ? 14 : 7, 70, 50, 9);
    }

    @Test
    void aSeedAndIterationsGiveOnePlanOnAnyNumberOfThreads() {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(Planner.plan(scenario(seed), OPTIONS.withThreads(1), Progress.NONE))
                    .as("seed " + seed)
                    .isEqualTo(Planner.plan(scenario(seed), OPTIONS.withThreads(3), Progress.NONE));
        }
    }

    @Test
    void aValidStartIsNeverMadeWorseAndNoBoundFallsBelowIt() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenario(seed);
            Plan first = Planner.plan(scenario, OPTIONS, Progress.NONE);
            Plan again = Planner.plan(scenario, OPTIONS.withIterations(0).withStart(first.lightpaths()), Progress.NONE);
            Plan firstFit = Planner.plan(scenario, OPTIONS.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE);
            if (first.status().servesRequired() && first.lowerBound() == null) {
                compared++;
                assertThat(again.profit()).as("seed " + seed).isGreaterThanOrEqualTo(first.profit());
                assertThat(firstFit.upperBound()).as("seed " + seed).isGreaterThanOrEqualTo(again.profit());
            } else if (first.status().servesRequired()) {
                assertThat(again.slotsSpanned()).as("seed " + seed).isLessThanOrEqualTo(first.slotsSpanned());
                assertThat(firstFit.lowerBound()).as("seed " + seed).isLessThanOrEqualTo(again.slotsSpanned());
            }
        }
        assertThat(compared).isPositive();
    }

    @Test
    void theRunningProfitEqualsARecount() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = scenario(seed).withObjective(Objective.MAX_PROFIT);
            List<Progress.Update> updates = new ArrayList<>();
            Plan plan = Planner.plan(scenario, OPTIONS, updates::add);
            Progress.Update last = updates.get(updates.size() - 1);
            assertThat(last.value()).as("seed " + seed).isEqualTo(plan.profit().doubleValue());
            assertThat(last.fraction()).isEqualTo(1);
        }
    }

    @Test
    void aCancelledRunKeepsItsBestPlan() {
        List<Progress.Update> updates = Collections.synchronizedList(new ArrayList<>());
        Plan plan = Planner.plan(
                scenario(1).withObjective(Objective.MAX_PROFIT),
                OPTIONS.withIterations(Long.MAX_VALUE - 1),
                new Progress() {
                    @Override
                    public void report(Update update) {
                        updates.add(update);
                    }

                    @Override
                    public boolean cancelled() {
                        return !updates.isEmpty();
                    }
                });
        assertThat(plan.profit().doubleValue())
                .isPositive()
                .isGreaterThanOrEqualTo(updates.get(0).value());
    }
}
