package flexgrid.study.forecast;

import flexgrid.model.Blocked;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.study.CaseResult;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One year as it is planned.
 *
 * @param network with the reliefs so far, and the demands of all years
 * @param maxChanges the most that may move in it
 */
record Year(Scenario network, CaseResult result, int maxChanges) {
    /** More than any services have, since the planner places requests first. */
    private static final double GBPS_OF_A_REQUEST = 1e9;

    Plan plan() {
        return result.plan();
    }

    /** Their ids. */
    Set<String> blockedServices() {
        return plan().clients().blockedIds();
    }

    /** Their ids. */
    Set<String> blockedRequests() {
        return plan().blocked().stream().map(Blocked::request).collect(Collectors.toSet());
    }

    /** What it blocks, as one figure by which to compare plans. */
    double unserved() {
        Set<String> blocked = blockedServices();
        return GBPS_OF_A_REQUEST * plan().blocked().size()
                + result.scenario().services().stream()
                        .filter(service -> blocked.contains(service.id()))
                        .mapToDouble(service -> service.gbps().doubleValue())
                        .sum();
    }

    boolean isNoWorseThan(Year other) {
        return unserved() <= other.unserved()
                && result.unrestored().size() <= other.result.unrestored().size();
    }

    Year with(CaseResult other) {
        return new Year(network, other, maxChanges);
    }
}
