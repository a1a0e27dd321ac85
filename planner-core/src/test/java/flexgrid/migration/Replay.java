package flexgrid.migration;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.check.PlanValidator;
import flexgrid.edit.Change;
import flexgrid.edit.Changes;
import flexgrid.model.Block;
import flexgrid.model.ClientPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.model.Status;
import flexgrid.model.Trunk;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes steps one at a time, and has the whole of each state judged by the validator of plans. */
final class Replay {
    private Replay() {}

    static Migration between(Scenario scenario, Plan before, Plan after) {
        return Migration.of(Transition.of(scenario, after, before), Duration.ofHours(1), () -> false);
    }

    /** Forwards to the plan, and back to the start, for two plans that are valid in one scenario. */
    static void forwardsAndBack(Migration migration, String name) {
        Transition transition = migration.transition();
        Map<String, Lightpath> lit = Changes.byRequest(transition.before());
        Map<String, ServicePath> paths = new HashMap<>();
        transition.pathsBefore().forEach(path -> paths.put(path.service(), path));
        List<Step> steps = migration.steps();
        for (int i = 0; i < steps.size(); i++) {
            take(steps.get(i), lit, paths);
            requireValid(transition, lit, paths, name + ", step " + (i + 1));
            if (migration.safe().contains(i + 1)) {
                assertThat(paths.values().stream().flatMap(ServicePath::hops))
                        .as(name)
                        .allMatch(lit::containsKey);
                assertThat(transition.changes().byRequest())
                        .as(name)
                        .allSatisfy((id, change) -> assertThat(
                                        change == Change.ADDED || change == Change.DROPPED || lit.containsKey(id))
                                .isTrue());
            }
        }
        assertThat(Changes.between(List.copyOf(lit.values()), transition.after())
                        .byRequest())
                .as(name)
                .isEmpty();
        assertThat(paths.values()).as(name).containsExactlyInAnyOrderElementsOf(transition.pathsAfter());
        assertThat(migration.windows(3).stream()
                        .mapToInt(Migration.MaintenanceWindow::size)
                        .sum())
                .isEqualTo(steps.size());
        for (int i = steps.size() - 1; i >= 0; i--) {
            take(steps.get(i).undone(), lit, paths);
            requireValid(transition, lit, paths, name + ", back from step " + (i + 1));
        }
        assertThat(lit.values()).as(name).containsExactlyInAnyOrderElementsOf(transition.before());
        assertThat(paths.values()).as(name).containsExactlyInAnyOrderElementsOf(transition.pathsBefore());
    }

    private static void take(Step step, Map<String, Lightpath> lit, Map<String, ServicePath> paths) {
        if (step instanceof Step.OfChannel channel) {
            assertThat(lit.get(step.id())).isEqualTo(channel.from());
            lit.compute(step.id(), (id, old) -> channel.to());
        } else if (step instanceof Step.OfService service) {
            assertThat(paths.get(step.id())).isEqualTo(service.from());
            paths.compute(step.id(), (id, old) -> service.to());
        }
    }

    private static void requireValid(
            Transition transition, Map<String, Lightpath> lit, Map<String, ServicePath> paths, String name) {
        Scenario scenario = transition.scenario();
        List<Lightpath> lightpaths = List.copyOf(lit.values());
        if (transition.trunks().isEmpty()) {
            assertThat(PlanValidator.faults(scenario, lightpaths, Provenance.UNKNOWN.withSwapsCards(true)))
                    .as(name)
                    .isEmpty();
            return;
        }
        List<ServicePath> up = paths.values().stream()
                .filter(path -> !path.trunks().isEmpty() && path.hops().allMatch(lit::containsKey))
                .filter(path -> scenario.services().stream()
                        .anyMatch(service -> service.id().equals(path.service())
                                && (service.protection() == null)
                                        == path.backupTrunks().isEmpty()))
                .toList();
        List<Trunk> trunks = scenario.requests().stream()
                .filter(request -> lit.containsKey(request.id()))
                .map(request -> new Trunk(
                        request.id(),
                        request.from(),
                        request.to(),
                        lit.get(request.id()).transmission().gbps()))
                .toList();
        Scenario carried = scenario.withRequests(List.of())
                .withObjective(Objective.MAX_PROFIT)
                .withServices(scenario.services().stream()
                        .filter(service ->
                                up.stream().anyMatch(path -> path.service().equals(service.id())))
                        .toList());
        assertThat(PlanValidator.faults(carried, plan(lightpaths).withClients(new ClientPlan(trunks, up, List.of()))))
                .as(name)
                .isEmpty();
    }

    /** One that earns nothing, and claims nothing. */
    static Plan plan(List<Lightpath> lightpaths) {
        int spanned = lightpaths.stream()
                .flatMap(lightpath -> lightpath.segments().stream())
                .flatMap(segment -> segment.blocks().stream())
                .mapToInt(Block::endSlot)
                .max()
                .orElse(0);
        return new Plan(
                "",
                Status.FEASIBLE,
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                spanned,
                null,
                lightpaths,
                List.of(),
                List.of(),
                Provenance.UNKNOWN);
    }
}
