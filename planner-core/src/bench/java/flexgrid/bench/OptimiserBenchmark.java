package flexgrid.bench;

import flexgrid.Planner;
import flexgrid.TrafficFamilies;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every algorithm and CP-SAT on lines, side by side, in percent of the bound. It takes about five minutes. */
public final class OptimiserBenchmark {
    private static final double SECONDS = 5;
    private static final double CP_SAT_SECONDS = Double.parseDouble(System.getProperty("cpSatSeconds", "15"));

    private OptimiserBenchmark() {}

    public static void main(String[] args) {
        long seed = Long.getLong("seed", 1);
        Timeline.header(
                "Family, requests, links",
                "First fit",
                "Sorted first fit",
                "The paper",
                "Hinted CP-SAT 5 s",
                "Hinted CP-SAT " + (int) CP_SAT_SECONDS + " s",
                "auto 0.5 s",
                "auto 2.5 s",
                "auto 5 s",
                "auto ends, s");
        for (String name : List.of(
                "flex 300 12",
                "bounded 300 12",
                "rigid 300 12",
                "wide 100 16",
                "proper 400 30",
                "uniform 400 20",
                "flex 1000 60",
                "bounded 1000 60",
                "rigid 1000 60",
                "flex 10000 600")) {
            String[] parts = name.split(" ");
            Scenario scenario =
                    TrafficFamilies.line(parts[0], Integer.parseInt(parts[1]), Integer.parseInt(parts[2]), seed);
            Timeline auto = new Timeline(scenario, Algorithm.AUTO, SECONDS);
            Plan firstFit = new Timeline(scenario, Algorithm.FIRST_FIT, SECONDS).plan;
            Plan sorted = new Timeline(byFallingProfitPerLink(scenario), Algorithm.FIRST_FIT, SECONDS).plan;
            String paper = Stream.of(Algorithm.PROPER_FSAP, Algorithm.UNIFORM_PTAS, Algorithm.MAX_SMALL)
                    .filter(algorithm -> !Planner.obstacles(scenario).containsKey(algorithm))
                    .map(algorithm -> algorithm.id() + " "
                            + auto.share(new Timeline(scenario, algorithm, SECONDS)
                                    .plan
                                    .profit()
                                    .doubleValue()))
                    .collect(Collectors.joining(", "));
            Scenario split = scenario.withContiguous(false);
            paper += Stream.of(Algorithm.PAGING, Algorithm.FLOW)
                    .filter(algorithm -> !Planner.obstacles(split).containsKey(algorithm))
                    .limit(1)
                    .map(algorithm -> " (" + algorithm.id() + " "
                            + auto.share(new Timeline(split, algorithm, SECONDS)
                                    .plan
                                    .profit()
                                    .doubleValue()) + ")")
                    .findFirst()
                    .orElse("");
            CpSat cpSat = new CpSat(scenario, sorted, CP_SAT_SECONDS);
            Timeline.row(
                    name,
                    auto.share(firstFit.profit().doubleValue()),
                    auto.share(sorted.profit().doubleValue()),
                    paper.strip(),
                    cpSat.profitAfter(SECONDS).map(auto::share).orElse("no gain"),
                    cpSat.profitAfter(Double.MAX_VALUE).map(auto::share).orElse("no gain"),
                    auto.share(auto.valueAfter(0.5)),
                    auto.share(auto.valueAfter(2.5)),
                    auto.share(),
                    Timeline.seconds(auto.seconds));
        }
    }

    /** In order of profit per slot over the root of the hops, which is how auto makes its first plan. */
    private static Scenario byFallingProfitPerLink(Scenario scenario) {
        return scenario.withRequests(scenario.requests().stream()
                .sorted(Comparator.comparingDouble(request ->
                        -((Demand.Width) request.demand()).profitPerSlot().doubleValue()
                                / Math.sqrt(Integer.parseInt(request.to().substring(1))
                                        - Integer.parseInt(request.from().substring(1)))))
                .toList());
    }
}
