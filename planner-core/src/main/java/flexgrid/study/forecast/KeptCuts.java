package flexgrid.study.forecast;

import flexgrid.check.PlanValidator;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Order;
import flexgrid.model.BlockedService;
import flexgrid.model.ClientPlan;
import flexgrid.model.CutPlan;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.optics.SpareSpectrum;
import flexgrid.study.CaseResult;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plans a year in which nothing new is restored around the spare slots of the year before, and keeps its plan for each cut. Working all
 * cuts out again takes long, and in a crowded network may fail for a channel that had its restoration.
 */
final class KeptCuts {
    private KeptCuts() {}

    /** The cuts of a plan, for those of its lightpaths that are lit. */
    static List<CutPlan> of(Plan plan, Set<String> lit) {
        return plan.restorations().stream()
                .map(cut -> new CutPlan(
                        cut.cut(),
                        cut.lightpaths().stream()
                                .filter(each -> lit.contains(each.request()))
                                .toList(),
                        cut.lost().stream()
                                .filter(each -> lit.contains(each.request()))
                                .toList()))
                .filter(cut -> !cut.lightpaths().isEmpty() || !cut.lost().isEmpty())
                .toList();
    }

    /**
     * A restored service that was blocked stays so.
     *
     * @param onTop plans a scenario with no restoration on top of the year before
     * @return empty if something new is restored, something more is blocked, or the cuts do not hold any more
     */
    static Optional<CaseResult> plan(Scenario scenario, CaseResult before, Function<Scenario, CaseResult> onTop) {
        Plan earlier = before.plan();
        Set<String> lit = Changes.byRequest(earlier.lightpaths()).keySet();
        Set<String> carried = earlier.clients().carriedIds();
        Set<String> waiting = scenario.services().stream()
                .filter(each -> each.restoration() && !carried.contains(each.id()))
                .map(Service::id)
                .collect(Collectors.toSet());
        Set<String> wasBlocked = earlier.clients().blockedIds();
        if (earlier.restorations().isEmpty()
                || !scenario.grid().equals(before.scenario().grid())
                || !wasBlocked.containsAll(waiting)
                || scenario.requests().stream().anyMatch(each -> each.restoration() && !lit.contains(each.id()))) {
            return Optional.empty();
        }
        Plan found = onTop.apply(SpareSpectrum.of(scenario.topology(), earlier)
                        .reservedIn(RequestEdits.keepServices(scenario, id -> !waiting.contains(id)))
                        .withoutRestoration())
                .plan();
        ClientPlan clients = found.clients();
        if (found.blocked().size() > earlier.blocked().size() || !wasBlocked.containsAll(clients.blockedIds())) {
            return Optional.empty();
        }
        List<BlockedService> blocked = Stream.concat(
                        clients.blocked().stream(),
                        earlier.clients().blocked().stream().filter(each -> waiting.contains(each.service())))
                .toList();
        Plan whole = found.withClients(new ClientPlan(clients.trunks(), clients.services(), blocked))
                .withRestorations(
                        of(earlier, Changes.byRequest(found.lightpaths()).keySet()));
        Plan stated = YearPlanner.stated(
                before, scenario, whole.withCost(Order.of(scenario, whole).cost()), 0);
        return PlanValidator.faults(scenario, stated).isEmpty()
                ? Optional.of(CaseResult.of(scenario, stated))
                : Optional.empty();
    }
}
