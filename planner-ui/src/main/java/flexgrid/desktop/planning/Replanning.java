package flexgrid.desktop.planning;

import flexgrid.Planner;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.Changes;
import flexgrid.edit.StayingServices;
import flexgrid.model.ClientPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Trunk;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run may do to the plan that is shown. */
public enum Replanning {
    NEW_AND_CHANGED("Only new and changed requests", "Every other lightpath stays just as it is"),
    SOME_CHANGES(
            "Change up to", "Every lightpath stays served, and at most so many others change route, slots or mode"),
    AFRESH("Afresh", "Any lightpath that is not pinned may move, or be dropped");

    final String label;
    final String help;

    Replanning(String label, String help) {
        this.label = label;
        this.help = help;
    }

    /** The options of a run on a snapshot, with so many changes if this allows some. It may take long. */
    Options options(Options given, Snapshot shown, int changes) {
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
                .withMaxChanges(outdated.size() + (this == SOME_CHANGES ? changes : 0));
    }

    /** Those that are no trunks. Another run may give a trunk's id to another. */
    static List<Lightpath> ofRequests(List<Lightpath> lightpaths, Snapshot shown) {
        return lightpaths.stream()
                .filter(lightpath -> !shown.riders().isTrunk(lightpath.request()))
                .toList();
    }
}
