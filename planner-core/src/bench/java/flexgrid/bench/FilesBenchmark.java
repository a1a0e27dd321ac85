package flexgrid.bench;

import flexgrid.Planner;
import flexgrid.check.PlanValidator;
import flexgrid.check.ScenarioChecker;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Time and memory from file to file, at a usual size and at ten, a hundred and a thousand times that. */
public final class FilesBenchmark {
    private final List<String> cells = new ArrayList<>();

    private FilesBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile("flexgrid", ".json");
        try {
            new FilesBenchmark().measure(10_000, file);
            System.out.println(
                    "| Requests | Links | Scenario, MB | Read, s | Check, s | First fit, s | Validate, s | Write plan, s | Heap held, MB |");
            System.out.println("|---:|---:|---:|---:|---:|---:|---:|---:|---:|");
            for (int requests = 1_000; requests <= 1_000_000; requests *= 10) {
                System.out.println("| " + String.join(" | ", new FilesBenchmark().measure(requests, file)) + " |");
            }
        } finally {
            Files.delete(file);
        }
    }

    private List<String> measure(int requests, Path file) throws IOException {
        int links = requests / 100;
        ScenarioJson.write(line(requests, links), file);
        add("%,d", requests);
        add("%,d", links);
        add("%.1f", Files.size(file) / 1e6);
        long before = heapInUse();
        Scenario scenario = timed(() -> ScenarioJson.readDraft(file));
        requireNone(timed(() -> ScenarioChecker.faults(scenario)));
        Plan plan =
                timed(() -> Planner.plan(scenario, Options.DEFAULT.withAlgorithm(Algorithm.FIRST_FIT), Progress.NONE));
        requireNone(timed(() -> PlanValidator.faults(scenario, plan)));
        timed(() -> {
            PlanJson.write(plan, file);
            return file;
        });
        add("%.1f", (heapInUse() - before) / 1e6);
        Reference.reachabilityFence(List.of(scenario, plan));
        return cells;
    }

    /** Requests of one to four links, which together ask for about twice what 768 slots hold. */
    private static Scenario line(int requests, int links) {
        Random random = new Random(1);
        Topology topology = Topology.of(
                IntStream.rangeClosed(0, links).mapToObj(i -> Node.of("N" + i)).toList(),
                IntStream.range(0, links)
                        .mapToObj(i -> Link.of("L" + i, "N" + i, "N" + (i + 1), 80))
                        .toList());
        List<Request> list = new ArrayList<>();
        for (int i = 0; i < requests; i++) {
            int hops = 1 + random.nextInt(4);
            int from = random.nextInt(links - hops + 1);
            list.add(Request.of(
                    "r" + i,
                    "N" + from,
                    "N" + (from + hops),
                    Demand.slots(3, 3 + random.nextInt(7), 1 + random.nextInt(10))));
        }
        return Scenario.of(Grid.of(768), topology, list);
    }

    private <T> T timed(Supplier<T> step) {
        long start = System.nanoTime();
        T result = step.get();
        add("%.3f", (System.nanoTime() - start) / 1e9);
        return result;
    }

    private void add(String format, Object value) {
        cells.add(String.format(Locale.ROOT, format, value));
    }

    private static void requireNone(List<?> faults) {
        if (!faults.isEmpty()) {
            throw new IllegalStateException(faults.toString());
        }
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
