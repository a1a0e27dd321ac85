package flexgrid.study;

import flexgrid.model.Blocked;
import flexgrid.model.BlockedService;
import flexgrid.model.Request;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What a case does to requests that the base had no trouble with, as sentences. Each is empty if there is nothing to say. */
final class Disturbance {
    private Disturbance() {}

    static String unpinned(CaseResult base, CaseResult solved) {
        Map<String, Request> before = base.scenario().requestsById();
        List<String> ids = solved.scenario().requests().stream()
                .filter(request -> !request.pinned()
                        && before.getOrDefault(request.id(), request).pinned())
                .map(Request::id)
                .toList();
        return ids.isEmpty()
                ? ""
                : "It places " + Words.count(ids.size(), "live channel") + " again: " + Words.some(ids) + ".";
    }

    /** With the reason of the first. */
    static String newlyBlockedServices(CaseResult base, CaseResult solved) {
        Set<String> before = base.plan().clients().blockedIds();
        List<BlockedService> blocked = solved.plan().clients().blocked().stream()
                .filter(each -> !before.contains(each.service()))
                .toList();
        return blocked.isEmpty()
                ? ""
                : "It blocks "
                        + (blocked.size() == 1
                                ? "the service "
                                : blocked.size() + " services that the base does not, such as ")
                        + blocked.get(0).service() + ". "
                        + blocked.get(0).reason().text();
    }

    /** With the reason of the first: a required one, or else one that the base does not have. */
    static String newlyBlocked(CaseResult base, CaseResult solved) {
        Set<String> before =
                base.plan().blocked().stream().map(Blocked::request).collect(Collectors.toSet());
        Set<String> known = base.scenario().requestsById().keySet();
        Map<String, Request> requests = solved.scenario().requestsById();
        List<Blocked> blocked = solved.plan().blocked().stream()
                .filter(each -> !before.contains(each.request()))
                .sorted(Comparator.comparing((Blocked each) ->
                                !solved.scenario().mustServe(Objects.requireNonNull(requests.get(each.request()))))
                        .thenComparing(each -> known.contains(each.request())))
                .toList();
        return blocked.isEmpty()
                ? ""
                : "It blocks "
                        + (blocked.size() == 1 ? "" : blocked.size() + " requests that the base does not, such as ")
                        + blocked.get(0).request() + ". "
                        + blocked.get(0).reason().text();
    }
}
