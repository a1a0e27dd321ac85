package flexgrid.run;

import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Plans two small scenarios, so that Java has loaded and compiled the planner before a time limit starts to run. In a new process
 * that takes about a quarter of a second, for which a core is idle while the command's options and files are read.
 */
public final class WarmUp {
    private static final int NODES = 7;
    private static final int REQUESTS = 60;
    private static final Options BRIEF = Options.DEFAULT.withIterations(300).withThreads(1);

    private WarmUp() {}

    /** The plans that were begun before it was stopped. Each scenario has too little spectrum, so that reasons are written too. */
    public static List<Plan> plan(BooleanSupplier stop) {
        List<Plan> plans = new ArrayList<>();
        for (Scenario scenario : List.of(line(), mesh())) {
            if (!stop.getAsBoolean()) {
                plans.add(new TimedRun(scenario, BRIEF, Progress.of(update -> {}, stop), Clocks.SYSTEM)
                        .advised()
                        .plan());
            }
        }
        return plans;
    }

    private static Scenario line() {
        return scenario(List.of(), r -> request(r, Demand.slots(2 + r % 3, 5 + r % 4, 1 + r % 5)));
    }

    private static Scenario mesh() {
        return scenario(
                List.of(link(0, NODES - 1), link(0, 3), link(1, 5), link(2, 4)),
                r -> request(r, Demand.gbps(100 << r % 3, 100 << r % 3, 1))
                        .withProtection(r % 4 == 0 ? Protection.of(Disjointness.LINK) : null));
    }

    /** A line, with further links. */
    private static Scenario scenario(List<Link> further, IntFunction<Request> request) {
        List<Link> links = new ArrayList<>(further);
        for (int node = 1; node < NODES; node++) {
            links.add(link(node - 1, node));
        }
        return Scenario.of(
                Grid.of(40),
                Topology.of(
                        IntStream.range(0, NODES)
                                .mapToObj(node -> Node.of(Integer.toString(node)))
                                .toList(),
                        links),
                IntStream.range(0, REQUESTS).mapToObj(request).toList());
    }

    private static Link link(int from, int to) {
        return Link.of(from + "-" + to, Integer.toString(from), Integer.toString(to), 100 + 30 * to);
    }

    private static Request request(int r, Demand demand) {
        int from = r % NODES;
        int to = (from + 1 + r / NODES % (NODES - 1)) % NODES;
        return Request.of("r" + r, Integer.toString(from), Integer.toString(to), demand);
    }
}
