package flexgrid.study.cut;

import flexgrid.model.Cut;
import flexgrid.model.CutPlan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.study.CaseResult;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which channels of a base are restored after a cut, and where its plan has put them. */
final class SoldRestoration {
    /** Null if the scenario has no classes of restoration, so that every channel is tried. */
    private final @Nullable Set<String> restored;

    private final Map<Cut, CutPlan> plans = new HashMap<>();

    SoldRestoration(CaseResult base) {
        Scenario scenario = base.scenario();
        Set<String> services = scenario.services().stream()
                .filter(Service::restoration)
                .map(Service::id)
                .collect(Collectors.toSet());
        restored = !scenario.asksForRestoration()
                ? null
                : Stream.concat(
                                scenario.requests().stream()
                                        .filter(Request::restoration)
                                        .map(Request::id),
                                base.plan().clients().services().stream()
                                        .filter(path -> services.contains(path.service()))
                                        .flatMap(ServicePath::hops))
                        .collect(Collectors.toSet());
        base.plan().restorations().forEach(plan -> plans.put(plan.cut(), plan));
    }

    boolean hasClasses() {
        return restored != null;
    }

    boolean isRestored(String channel) {
        return restored == null || restored.contains(channel);
    }

    /** Empty for a node, whose failure no plan covers. */
    Optional<CutPlan> planFor(CutQuestion.Part part, String id) {
        return Optional.ofNullable(
                switch (part) {
                    case LINK -> plans.get(Cut.ofLink(id));
                    case RISK_GROUP -> plans.get(Cut.ofRiskGroup(id));
                    case NODE -> null;
                });
    }
}
