package flexgrid.bench;

import flexgrid.edit.RequestEdits;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Algorithm;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.Claim;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The least cost on the continental sample, with its traffic as it is and grown by seeded copies until the network is crowded. */
public final class CostBenchmark {
    private CostBenchmark() {}

    public static void main(String[] args) {
        Scenario sample =
                ScenarioJson.read(Path.of(System.getProperty("flexgrid.root"), "scenarios", "europe-min-cost.json"));
        List<Request> patterns =
                sample.requests().stream().filter(request -> !request.pinned()).toList();
        Timeline.header("Requests", "First fit blocks", "Cost", "Lower bound", "Gap", "Blocked", "Seconds");
        for (int more : new int[] {0, 30, 60, 90}) {
            Random random = new Random(Long.getLong("seed", 1));
            Scenario scenario = RequestEdits.add(
                    sample,
                    IntStream.range(0, more)
                            .mapToObj(i -> patterns.get(random.nextInt(patterns.size()))
                                    .withId("copy " + i))
                            .toList());
            Timeline auto = new Timeline(scenario, Algorithm.AUTO, 10);
            Claim score = Claim.of(scenario, auto.plan);
            Timeline.row(
                    "" + scenario.requests().size(),
                    ""
                            + new Timeline(scenario, Algorithm.FIRST_FIT, 1)
                                    .plan
                                    .blocked()
                                    .size(),
                    score.valueText(),
                    score.boundText(),
                    auto.plan.blocked().isEmpty() ? score.gapText() : "",
                    "" + auto.plan.blocked().size(),
                    Timeline.seconds(auto.seconds));
        }
    }
}
