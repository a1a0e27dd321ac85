package flexgrid.study;

import flexgrid.model.Plan;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps one copy of what a study's cases have in common. A cut changes a few channels, and every case's plan is kept. */
final class SharedRecords {
    private final Map<Record, Record> known = new ConcurrentHashMap<>();

    /** An equal case. */
    Case in(Case each) {
        CaseResult solved = each.solved();
        if (solved == null) {
            return each;
        }
        Plan plan = solved.plan();
        return each.withSolved(new CaseResult(
                solved.scenario().withRequests(shared(solved.scenario().requests())),
                plan.withLightpaths(shared(plan.lightpaths()))
                        .withBlocked(shared(plan.blocked()))
                        .withLinks(shared(plan.links())),
                solved.leftOut(),
                solved.rescaled()));
    }

    @SuppressWarnings("unchecked") // Only a record of the same class is equal.
    private <T extends Record> List<T> shared(List<T> records) {
        return records.stream()
                .map(each -> (T) known.computeIfAbsent(each, first -> first))
                .toList();
    }
}
