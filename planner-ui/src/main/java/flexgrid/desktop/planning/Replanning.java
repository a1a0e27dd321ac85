package flexgrid.desktop.planning;

import flexgrid.Planner;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.Changes;
import flexgrid.edit.StayingServices;
import flexgrid.model.ClientPlan;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Trunk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run may do to the plan that is shown. */
public enum Replanning {
    NEW_AND_CHANGED("Only what is new or changed", "Every other lightpath stays just as it is"),
    SOME_CHANGES(
            "Change up to",
            "At most so many movable channels change. With none movable, so many lightpaths of this plan may"),
    AFRESH("From scratch", "Any lightpath that is not pinned may move, or be dropped");

    final String label;
    final String help;

    Replanning(String label, String help) {
        this.label = label;
        this.help = help;
    }

    /** The options of a run on a snapshot, with so many changes if this allows some. It may take long. */
    Options options(Options given, Snapshot shown, int changes) {
        if (movesLiveChannels(shown)) {
            EarlierPlan built = shown.plan()
                    .map(plan -> plan.provenance().earlier())
                    .orElse(new EarlierPlan(List.of(), ClientPlan.NONE));
            return given.withLive(built.lightpaths().stream()
                            .filter(lightpath -> shown.request(lightpath.request())
                                    .filter(request -> !request.pinned())
                                    .isPresent())
                            .toList())
                    .withEarlierClients(built.clients())
                    .withEarlierRestorations(built.restorations())
                    .withMaxChanges(changes);
        }
        List<Lightpath> lit = shown.shownPlan().map(Plan::lightpaths).orElse(List.of()).stream()
                .filter(lightpath -> shown.request(lightpath.request()).isPresent())
                .toList();
        if (this == AFRESH || lit.isEmpty()) {
            return given.withEarlierClients(shown.shownPlan().map(Plan::clients).orElse(ClientPlan.NONE));
        }
        List<Lightpath> unchanged = shown.unchangedLightpaths();
        Set<String> valid = Changes.byRequest(shown.stale() ? Planner.stillValid(shown.withTrunks(), lit) : lit)
                .keySet();
        // A change that is allowed for such a lightpath could go to a service instead, so beside services it is planned
        // as a new one.
        List<Lightpath> outdated = lit.stream()
                .filter(lightpath -> !valid.contains(lightpath.request())
                        && shown.scenario().services().isEmpty()
                        && !shown.riders().isTrunk(lightpath.request()))
                .toList();
        ClientPlan staying = StayingServices.of(
                shown.planned().orElse(shown.scenario()),
                shown.scenario(),
                shown.shownPlan().orElseThrow(),
                valid);
        Set<String> ridden = staying.trunks().stream().map(Trunk::id).collect(Collectors.toSet());
        // A request that asks for more than it did is free to move, and starts from what it has.
        return given.withStart(ofRequests(lit, shown))
                .withLive(Stream.concat(unchanged.stream(), outdated.stream())
                        .filter(lightpath -> ridden.contains(lightpath.request())
                                || !shown.riders().isTrunk(lightpath.request()))
                        .toList())
                .withEarlierClients(staying)
                .withEarlierRestorations(shown.shownPlan().orElseThrow().restorations())
                .withMaxChanges(outdated.size() + (this == SOME_CHANGES ? changes : 0));
    }

    /** The limit then counts what is lit, and what the shown plan has only planned is planned again. */
    private boolean movesLiveChannels(Snapshot shown) {
        return this == SOME_CHANGES && shown.scenario().requests().stream().anyMatch(Request::mayMove);
    }

    /** The result of a run on a snapshot. The plan that was shown is not built, so it does not count as installed. */
    Snapshot result(Snapshot shown, Plan plan) {
        Scenario scenario = shown.scenario();
        Optional<Plan> before = shown.plan();
        Provenance how = plan.provenance()
                .withEarlier(
                        built(scenario, before.map(each -> each.provenance().earlier()), plan))
                .withPrevious(
                        movesLiveChannels(shown)
                                ? List.of()
                                : before.map(each -> replaced(each, plan)).orElse(List.of()));
        return new Snapshot(scenario, plan.withProvenance(how), scenario);
    }

    /** What was lit before the shown plan, with the live channels on the pins that they have since. */
    private static @Nullable EarlierPlan built(Scenario scenario, Optional<EarlierPlan> known, Plan plan) {
        if (known.isEmpty() && scenario.requests().stream().noneMatch(Request::mayMove)) {
            return null;
        }
        Map<String, Request> requests = scenario.requestsById();
        Map<String, Lightpath> lit =
                Changes.byRequest(known.map(EarlierPlan::lightpaths).orElse(List.of()));
        Stream.concat(
                        plan.lightpaths().stream(),
                        Stream.ofNullable(plan.provenance().earlier())
                                .flatMap(earlier -> earlier.lightpaths().stream()))
                .filter(lightpath -> Optional.ofNullable(requests.get(lightpath.request()))
                        .filter(request -> request.live() && request.isPinnedTo(lightpath))
                        .isPresent())
                .forEach(lightpath -> lit.put(lightpath.request(), lightpath));
        return new EarlierPlan(
                List.copyOf(lit.values()),
                known.map(EarlierPlan::clients).orElse(ClientPlan.NONE),
                known.map(EarlierPlan::restorations).orElse(List.of()));
    }

    /** A trunk whose id has gone to one with other ends gets another, so that it counts as dropped. */
    private static List<Lightpath> replaced(Plan before, Plan plan) {
        Map<String, Trunk> now = new HashMap<>();
        plan.clients().trunks().forEach(trunk -> now.put(trunk.id(), trunk));
        Set<String> reused = before.clients().trunks().stream()
                .filter(trunk -> {
                    Trunk other = now.getOrDefault(trunk.id(), trunk);
                    return !other.from().equals(trunk.from()) || !other.to().equals(trunk.to());
                })
                .map(Trunk::id)
                .collect(Collectors.toSet());
        return before.lightpaths().stream()
                .map(lightpath -> reused.contains(lightpath.request())
                        ? lightpath.withRequest("the earlier " + lightpath.request())
                        : lightpath)
                .toList();
    }

    /** Those that are no trunks. Another run may give a trunk's id to another. */
    static List<Lightpath> ofRequests(List<Lightpath> lightpaths, Snapshot shown) {
        return lightpaths.stream()
                .filter(lightpath -> !shown.riders().isTrunk(lightpath.request()))
                .toList();
    }
}
