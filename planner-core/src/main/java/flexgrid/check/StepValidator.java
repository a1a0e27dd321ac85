package flexgrid.check;

import flexgrid.model.ClientPlan;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.ServicePath;
import flexgrid.model.Transmission;
import flexgrid.text.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replays the steps from one plan to another, and judges the state after each by the rules of {@link PlanValidator}. A step takes time in
 * proportion to what it touches. It shares no code with the search that orders the steps.
 *
 * <p>What is lit at the start may break rules, since the scenario may have been edited. Such a fault may stay, and a step may add none.
 */
public final class StepValidator {
    private final Scenario scenario;
    private final Map<String, Request> requests;
    private final Findings findings = new Findings();
    private final UndoLog log = new UndoLog();
    private final LightpathValidator channels;
    private final ServiceReplay services;
    private final Map<String, Lightpath> lit = new HashMap<>();
    private final Map<String, Lightpath> atStart = new HashMap<>();
    private final Map<String, Lightpath> atEnd = new HashMap<>();
    private final Map<String, Set<String>> excused = new HashMap<>();
    private final Set<String> faultySites = new HashSet<>();
    private final Map<String, Link> links;

    /** One state of a network. */
    public record State(List<Lightpath> lightpaths, List<ServicePath> paths) {}

    /**
     * Starts in one state.
     *
     * @param given with a request for every lightpath and a service for every path, of either state
     * @param trunks the requests whose whole rate services may take
     */
    public StepValidator(Scenario given, Set<String> trunks, State start, State end) {
        start.lightpaths.forEach(lightpath -> atStart.put(lightpath.request(), lightpath));
        end.lightpaths.forEach(lightpath -> atEnd.put(lightpath.request(), lightpath));
        // A live channel that the two states have in different places may move, whatever the scenario says.
        scenario = given.withRequests(given.requests().stream()
                .map(request ->
                        request.live() && !legs(atStart.get(request.id())).equals(legs(atEnd.get(request.id())))
                                ? request.withMovable(true)
                                : request)
                .toList());
        requests = scenario.requestsById();
        links = scenario.topology().linksById();
        channels = new LightpathValidator(
                scenario,
                Provenance.UNKNOWN.withSwapsCards(true).withEarlier(new EarlierPlan(start.lightpaths, ClientPlan.NONE)),
                findings,
                log);
        for (Lightpath lightpath : start.lightpaths) {
            excused.put(lightpath.request(), new HashSet<>(place(lightpath)));
        }
        services = new ServiceReplay(scenario, trunks, lit, start.paths, end.paths);
        channels.take(services.carriedAtEnd());
        scenario.topology().nodes().forEach(node -> newFaultsAt(node.id()));
    }

    /**
     * Lights a lightpath, moves it, or with null turns it off. Returns what that breaks, in sentences.
     *
     * @param bothLegs whether the step owns to taking both legs of protected traffic
     */
    public List<String> light(String id, @Nullable Lightpath lightpath, boolean bothLegs) {
        Lightpath old = lit.get(id);
        if (!requests.containsKey(id) || (lightpath == null ? old == null : !id.equals(lightpath.request()))) {
            return List.of("There is no " + id + " for this step.");
        }
        boolean interrupts = old != null && (lightpath == null || Collections.disjoint(legs(old), legs(lightpath)));
        List<String> faults = new ArrayList<>();
        Lightpath last = atEnd.get(id);
        if (interrupts && !bothLegs && isProtected(old) && isProtected(last)) {
            faults.add("Both legs of " + id + " are touched at once.");
        }
        faults.addAll(services.changeTrunk(id, interrupts && !bothLegs, () -> {
            log.undo(id);
            lit.remove(id);
            if (lightpath != null) {
                place(lightpath).stream().filter(fault -> !isExcused(id, fault)).forEach(faults::add);
            }
        }));
        if (lightpath != null
                && (old == null
                        || !old.working().route().equals(lightpath.working().route()))) {
            channels.checkPairsOf(id);
            faults.addAll(findings.drain());
        }
        Stream.of(old, lightpath)
                .filter(Objects::nonNull)
                .flatMap(each -> each.legs().stream())
                .flatMap(leg -> leg.route().stream())
                .map(links::get)
                .filter(Objects::nonNull)
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .distinct()
                .forEach(site -> faults.addAll(newFaultsAt(site)));
        return faults;
    }

    /** The same for a service. */
    public List<String> ride(String id, @Nullable ServicePath path, boolean bothLegs) {
        return services.move(id, path, !bothLegs);
    }

    /** What keeps the steps so far from ending in the other state. */
    public List<String> faultsAtEnd() {
        return Stream.concat(
                        requests.keySet().stream()
                                .filter(id -> !legs(lit.get(id)).equals(legs(atEnd.get(id)))),
                        services.astray())
                .map(id -> id + " does not end where the plan has it.")
                .toList();
    }

    private static boolean isProtected(@Nullable Lightpath lightpath) {
        return lightpath != null && lightpath.backup() != null;
    }

    /** The routes, slots, modes and carriers of each. */
    private static List<Object> legs(@Nullable Lightpath lightpath) {
        return lightpath == null
                ? List.of()
                : lightpath.legs().stream()
                        .<Object>map(leg -> lightpath.segments(leg).stream()
                                .map(segment -> Arrays.asList(
                                        segment.route(),
                                        Set.copyOf(segment.ranges()),
                                        PinnedSegment.of(segment).mode(),
                                        segment.carriers()))
                                .toList())
                        .toList();
    }

    /** A pin that is still to build is judged as any new channel until it is in its place. */
    private List<String> place(Lightpath lightpath) {
        Request request = Objects.requireNonNull(requests.get(lightpath.request()));
        boolean astray = request.toBuild()
                && MovedChannels.hasMoved(request.withToBuild(false).withMovable(true), lightpath);
        channels.check(entry(findings), astray ? MovedChannels.unpinned(request) : request, lightpath);
        lit.put(request.id(), lightpath);
        return findings.drain();
    }

    private static Findings.Entry entry(Findings findings) {
        return findings.object(Location.Part.LIGHTPATHS);
    }

    /** A live channel may break rules for new ones, such as its margin. It keeps those faults while it is on its way. */
    private boolean isExcused(String id, String fault) {
        Lightpath first = atStart.get(id);
        Set<String> known = excused.getOrDefault(id, Set.of());
        if (first == null || known.contains(fault)) {
            return first != null;
        }
        Request asNew = MovedChannels.unpinned(Objects.requireNonNull(requests.get(id)));
        Findings found = new Findings();
        Scenario alone = scenario.withRequests(List.of(asNew)).withDisjointPairs(List.of());
        new LightpathValidator(alone, Provenance.UNKNOWN, found, UndoLog.NONE).check(entry(found), asNew, first);
        for (Leg leg : first.backup() == null ? List.<Leg>of() : first.legs()) {
            Transmission sent = first.segments(leg).get(0).transmission();
            new LightpathValidator(alone, Provenance.UNKNOWN, found, UndoLog.NONE)
                    .check(
                            entry(found),
                            asNew.withProtection(null),
                            first.withWorking(leg).withBackup(null).withTransmission(sent));
        }
        known.addAll(found.drain());
        return known.contains(fault);
    }

    /** None for a site that was beyond its limits before. */
    private List<String> newFaultsAt(String site) {
        channels.checkSite(site);
        List<String> faults = findings.drain();
        boolean known = faults.isEmpty() ? faultySites.remove(site) : !faultySites.add(site);
        return known ? List.of() : faults;
    }
}
