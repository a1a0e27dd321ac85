package flexgrid.bench;

import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.solver.Budget;
import flexgrid.solver.load.OfferedTraffic;
import flexgrid.solver.load.Policy;
import flexgrid.solver.load.Simulation;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times first fit on one core, on the NSFNET sample with the traffic mix of the DeepRMSA benchmark. */
public final class LoadBenchmark {
    private static final int ARRIVALS = 10_000_000;

    private LoadBenchmark() {}

    public static void main(String[] args) {
        Topology topology = ScenarioJson.read(
                        Path.of(System.getProperty("flexgrid.root"), "scenarios", "nsfnet-min-spectrum.json"))
                .topology();
        List<Request> requests = new ArrayList<>();
        for (Node from : topology.nodes()) {
            for (Node to : topology.nodes()) {
                for (int gbps = 25; gbps <= 100 && !from.equals(to); gbps++) {
                    requests.add(Request.of("r" + requests.size(), from.id(), to.id(), Demand.gbps(gbps, gbps, 1))
                            .withOneWay(true));
                }
            }
        }
        Scenario scenario = Scenario.of(Grid.of(99).withGuardSlots(1), topology, requests)
                .withModes(List.of(
                        Mode.of("BPSK", 12.5, 12.5, null),
                        Mode.of("QPSK", 25, 12.5, 2500.0),
                        Mode.of("8QAM", 37.5, 12.5, 1250.0),
                        Mode.of("16QAM", 50, 12.5, 625.0)));
        System.out.println("| Policy | Blocking | Arrivals a second | Heap in use, MB |");
        System.out.println("|---|---|---|---|");
        for (Policy policy : Policy.values()) {
            int arrivals = policy == Policy.BEST ? ARRIVALS / 20 : ARRIVALS;
            Simulation run = new Simulation(
                    policy == Policy.BEST
                            ? OfferedTraffic.onManyRoutes(scenario, Budget.unlimited())
                            : OfferedTraffic.onShortestRoutes(scenario, RouteMetric.KM, 5, Budget.unlimited()),
                    172,
                    policy,
                    0,
                    1);
            run.run(arrivals / 10);
            run.startCounting();
            long before = heapMegabytes();
            long began = System.nanoTime();
            run.run(arrivals);
            double rate = arrivals * 1e9 / (System.nanoTime() - began);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f%% | %,.0f | %d before, %d after |%n",
                    policy.id(),
                    100.0 * run.counts().refused() / arrivals,
                    rate,
                    before,
                    heapMegabytes());
            Reference.reachabilityFence(run);
        }
    }

    private static long heapMegabytes() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
    }
}
