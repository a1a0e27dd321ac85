package flexgrid.bench;

import flexgrid.Planner;
import flexgrid.TrafficFamilies;
import flexgrid.model.Lightpath;
import flexgrid.model.Node;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.objective.Claim;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What a few changes to an earlier plan gain. That plan is first fit on the first 60% of the requests. */
public final class ChangeBenchmark {
    private static final int SECONDS = 5;

    private ChangeBenchmark() {}

    public static void main(String[] args) {
        long seed = Long.getLong("seed", 1);
        Timeline.header("Scenario", "No change", "5 changes", "20 changes", "Any number");
        for (Scenario scenario : List.of(
                TrafficFamilies.line("bounded", 300, 12, seed),
                TrafficFamilies.mesh("lattice", TrafficFamilies.lattice(4, seed), "rigid", 700, seed),
                TrafficFamilies.mesh("fewest slots", TrafficFamilies.lattice(4, seed), "rigid", 120, seed)
                        .withObjective(Objective.MIN_SPECTRUM),
                TrafficFamilies.leastCost(4, 100, 160, Node.UNLIMITED, seed))) {
            List<Lightpath> live =
                    TrafficFamilies.firstFitOf(scenario, scenario.requests().size() * 3 / 5);
            Options onTop =
                    Options.DEFAULT.withTimeLimit(Duration.ofSeconds(SECONDS)).withLive(live);
            List<String> cells = new ArrayList<>(List.of(scenario.name()));
            for (int changes : new int[] {0, 5, 20, live.size()}) {
                Plan plan = Planner.plan(scenario, onTop.withMaxChanges(changes), Progress.NONE);
                cells.add(Claim.of(scenario, plan).valueText()
                        + (plan.status().servesRequired()
                                ? ""
                                : ", " + plan.blocked().size() + " blocked"));
            }
            Timeline.row(cells.toArray(String[]::new));
        }
    }
}
