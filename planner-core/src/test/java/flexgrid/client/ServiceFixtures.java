package flexgrid.client;

import flexgrid.Planner;
import flexgrid.Sketch;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.List;

/** Small scenarios of services, whose sites have one letter each. */
final class ServiceFixtures {
    static final List<Mode> MODES = List.of(
            Mode.of("100G", 100, 50, 2000.0).withCost(BigDecimal.valueOf(14)),
            Mode.of("400G", 400, 75, 600.0).withCost(BigDecimal.valueOf(20)));
    static final SiteSwitch SWITCH = new SiteSwitch(new BigDecimal("0.01"), null);
    static final Options BRIEFLY = Options.DEFAULT.withIterations(600).withThreads(1);

    private ServiceFixtures() {}

    static Scenario scenario(int slots, String switches, String links, Service... services) {
        Topology topology = Sketch.topology(links.split(" "));
        return Sketch.scenario(
                        slots,
                        topology.withNodes(topology.nodes().stream()
                                .map(node -> node.withSiteSwitch(switches.contains(node.id()) ? SWITCH : null))
                                .toList()))
                .withModes(MODES)
                .withObjective(Objective.MIN_COST)
                .withServices(List.of(services));
    }

    static Service service(String id, String ends, double gbps) {
        return Service.of(id, ends.substring(0, 1), ends.substring(1), gbps);
    }

    static Scenario line() {
        return scenario(
                96, "B", "A-B:100 B-C:100", service("ab", "AB", 10), service("bc", "BC", 10), service("ac", "AC", 10));
    }

    static Plan plan(Scenario scenario) {
        return Planner.plan(scenario, BRIEFLY, Progress.NONE);
    }

    static ServicePath path(Plan plan, String service) {
        return plan.clients().services().stream()
                .filter(path -> path.service().equals(service))
                .findFirst()
                .orElseThrow();
    }
}
