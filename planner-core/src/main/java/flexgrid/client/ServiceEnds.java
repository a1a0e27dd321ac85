package flexgrid.client;

import flexgrid.model.Lightpath;
import flexgrid.model.Reason;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.solver.engine.SiteRoom;
import flexgrid.solver.problem.Footprint;
import flexgrid.solver.problem.SiteUse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The client optics and protection switches of the services, which take power and space before any trunk does. By falling rate, each service
 * has room kept for them, or is refused.
 */
final class ServiceEnds {
    /** The services that have room kept. */
    final List<Service> kept = new ArrayList<>();

    private final @Nullable Reason[] refusals;

    /** With no room kept, and no service refused. */
    ServiceEnds(int services) {
        refusals = new Reason[services];
    }

    /** Beside some lightpaths of a scenario that has no services. Some services come first, whatever their rate. */
    void keepRoom(ClientProblem problem, Scenario scenario, List<Lightpath> lightpaths, Set<String> first) {
        SiteUse use = SiteRoom.beside(scenario, lightpaths).map(SiteRoom::use).orElse(null);
        if (use == null || !use.any()) {
            return;
        }
        for (int next : IntStream.of(problem.byFallingRate)
                .boxed()
                .sorted(Comparator.comparing(
                        service -> !first.contains(problem.services.get(service).id())))
                .toList()) {
            Footprint end = use.parts().of(problem.services.get(next));
            int from = problem.nodeOfSite[problem.from[next]];
            int to = problem.nodeOfSite[problem.to[next]];
            SiteUse.Lack lack = use.lack(from, end);
            lack = lack == null ? use.lack(to, end) : lack;
            if (lack != null) {
                refusals[next] = new Reason(
                        Reason.Cause.SITE, null, "Site limit: " + lack.text() + " there for its client equipment.");
            } else if (!end.equals(Footprint.NONE)) {
                use.add(from, end, 1);
                use.add(to, end, 1);
                kept.add(problem.services.get(next));
            }
        }
    }

    /** Null if the service may be carried. */
    @Nullable
    Reason refusal(int service) {
        return refusals[service];
    }
}
