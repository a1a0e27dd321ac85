package flexgrid.solver.engine;

import flexgrid.model.Scenario;
import flexgrid.solver.Budget;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.RoutingTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which requests can be served at all with a scenario's regenerator sites, whatever the others take. */
public final class RegeneratorNeeds {
    private RegeneratorNeeds() {}

    /** For each request of a checked scenario for which a way was found in time: the sites of that way. */
    public static Map<String, Set<String>> of(Scenario scenario, Budget budget) {
        Problem problem = Problem.of(scenario, 1, RoutingTime.within(budget));
        Map<String, Set<String>> needs = new HashMap<>();
        for (int r = 0; r < problem.requests(); r++) {
            if (problem.candidates(r).length > 0) {
                Candidate way = problem.candidates(r)[0];
                needs.put(
                        problem.request(r).id(),
                        IntStream.range(1, way.segments())
                                .filter(segment -> segment != way.workingSegments())
                                .mapToObj(segment -> problem.network()
                                        .nodeId(way.route(segment).node(0)))
                                .collect(Collectors.toSet()));
            }
        }
        return needs;
    }
}
