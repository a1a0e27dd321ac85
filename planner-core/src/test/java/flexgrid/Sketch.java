package flexgrid;

import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Short ways to write scenarios in tests. */
public final class Sketch {
    public static final Options BRIEFLY = Options.DEFAULT.withIterations(2_000).withThreads(1);

    private Sketch() {}

    /** Links as "A-B", or "A-B:80" with km. Their ids are the same text without the km, with a ' for each repeat. */
    public static Topology topology(String... links) {
        Set<String> nodes = new LinkedHashSet<>();
        Set<String> ids = new HashSet<>();
        List<Link> list = new ArrayList<>();
        for (String link : links) {
            String[] parts = link.split("[-:]");
            String id = parts[0] + "-" + parts[1];
            while (!ids.add(id)) {
                id += "'";
            }
            nodes.addAll(List.of(parts[0], parts[1]));
            list.add(Link.of(id, parts[0], parts[1], parts.length > 2 ? Double.parseDouble(parts[2]) : 100));
        }
        return Topology.of(nodes.stream().map(Node::of).toList(), list);
    }

    public static Scenario scenario(int slots, Topology topology, Request... requests) {
        return Scenario.of(Grid.of(slots), topology, List.of(requests));
    }

    /** The ends are two letters, as in "AC". */
    public static Request request(String id, String ends, Demand demand) {
        return Request.of(id, ends.substring(0, 1), ends.substring(1), demand);
    }

    public static Request rigid(String id, String ends, int slots) {
        return request(id, ends, Demand.slots(slots, slots, 1));
    }

    public static Request pin(String id, String ends, int firstSlot, int slots) {
        return rigid(id, ends, slots).withPin(List.of(new SlotRange(firstSlot, slots)));
    }

    public static Plan plan(Scenario scenario) {
        return Planner.plan(scenario, BRIEFLY, Progress.NONE);
    }

    public static Plan plan(Scenario scenario, Algorithm algorithm) {
        return Planner.plan(scenario, BRIEFLY.withAlgorithm(algorithm), Progress.NONE);
    }

    public static Lightpath lightpath(Plan plan, String request) {
        return plan.lightpaths().stream()
                .filter(lightpath -> lightpath.request().equals(request))
                .findFirst()
                .orElseThrow();
    }

    public static Reason reason(Plan plan, String request) {
        return plan.blocked().stream()
                .filter(blocked -> blocked.request().equals(request))
                .findFirst()
                .orElseThrow()
                .reason();
    }

    public static List<String> served(Plan plan) {
        return plan.lightpaths().stream().map(Lightpath::request).toList();
    }
}
