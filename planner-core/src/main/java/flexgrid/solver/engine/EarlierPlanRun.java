package flexgrid.solver.engine;

import flexgrid.check.PlanValidator;
import flexgrid.edit.ChangeNotes;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Algorithm;
import flexgrid.model.Blocked;
import flexgrid.model.Demand;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Provenance;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.Claim;
import flexgrid.optics.Margins;
import flexgrid.solver.Budget;
import flexgrid.solver.Tuning;
import flexgrid.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plans on top of earlier lightpaths. They are pinned first. If some may change, a {@link ChangeSearch} then spends those changes.
 * With no change allowed, the bound is that of the pinned scenario.
 */
final class EarlierPlanRun {
    private static final int FAULTS_SHOWN = 3;
    private static final Duration GRACE = Duration.ofMillis(700);
    private static final Reason KEPT = new Reason(
            Reason.Cause.OTHER,
            null,
            "It keeps what it has in the earlier plan. Allow more changes to let it try for more.");

    private final Scenario scenario;
    private final Options options;
    private final Progress progress;
    private final Budget whole;
    private final Map<String, Lightpath> earlier;

    /** Those that can stay as they are. */
    private final Map<String, Lightpath> valid;

    /** The requests of those that cannot. */
    private final List<String> outdated;

    private volatile boolean reports;

    EarlierPlanRun(Scenario scenario, Options options, Progress progress, Budget whole) {
        this.scenario = scenario;
        this.options = options;
        this.progress = progress;
        this.whole = whole;
        earlier = Changes.byRequest(options.live());
        valid = Changes.byRequest(ValidLightpaths.of(scenario, options.live()));
        outdated = scenario.requests().stream()
                .map(Request::id)
                .filter(id -> earlier.containsKey(id) && !valid.containsKey(id))
                .toList();
    }

    Plan plan() {
        refuseWhatCannotBeKept();
        boolean searches = options.algorithm() == Algorithm.AUTO;
        int spare = searches ? Math.min(valid.size(), options.maxChanges() - outdated.size()) : 0;
        // A new request that is required must not take the only place of an earlier one.
        boolean outdatedFirst = !outdated.isEmpty()
                && scenario.requests().stream()
                        .anyMatch(request -> scenario.mustServe(request) && !earlier.containsKey(request.id()));
        Map<String, Lightpath> held = outdatedFirst
                ? Changes.byRequest(run(
                                holding(valid, request -> request.pinned() || earlier.containsKey(request.id())),
                                Tuning.Changes.OUTDATED_TIME)
                        .lightpaths())
                : valid;
        // A pin lights only the carriers that it needs, so the last step must give the others back.
        boolean spareCarriers = scenario.requests().stream()
                .anyMatch(request -> valid.containsKey(request.id())
                        && WarmStart.hasSpareCarriers(scenario, request, valid.get(request.id())));
        reports = spare == 0 && !outdatedFirst && !spareCarriers;
        boolean last = reports;
        Plan unchanged = run(holding(held, request -> true), last ? 1 : Tuning.Changes.UNCHANGED_TIME);
        if (!last && !outdatedFirst && isTooLateForChanges()) {
            return stated(
                    unchanged.withNote("There was no time to try the changes that are allowed. Plan for longer."),
                    outdated.size());
        }
        return stated(
                withKeptReasons(last ? unchanged : improved(unchanged, spare)),
                searches ? options.maxChanges() : outdated.size());
    }

    /** To prepare and finish the search for changes takes about as long as the plan without them did. */
    private boolean isTooLateForChanges() {
        return options.timeLimit() != null
                && whole.overdrawn(GRACE).keeping(whole.elapsed()).over();
    }

    private void refuseWhatCannotBeKept() {
        if (Solver.of(options.algorithm()) instanceof LineSolver) {
            throw new InputException(
                    "",
                    options.algorithm().id()
                            + " plans from nothing, and cannot keep earlier lightpaths. Use auto, or plan from scratch.");
        }
        if (valid.isEmpty() && outdated.isEmpty()) {
            throw new InputException(
                    "",
                    "None of the earlier lightpaths (" + Words.some(earlier.keySet())
                            + ") belongs to a request of this scenario. Name the scenario's own plan, or plan from scratch.");
        }
        if (outdated.size() > options.maxChanges()) {
            throw new InputException(
                    "",
                    Words.count(outdated.size(), "earlier lightpath") + " cannot stay as "
                            + (outdated.size() == 1 ? "it is" : "they are")
                            + ", and at most " + options.maxChanges() + " may change: " + Words.some(outdated) + ". "
                            + outdated.stream()
                                    .limit(FAULTS_SHOWN)
                                    .map(this::whyOutdated)
                                    .collect(Collectors.joining(" "))
                            + " Allow " + Words.count(outdated.size(), "change")
                            + ", or undo what changed in the scenario.");
        }
    }

    private String whyOutdated(String request) {
        List<Lightpath> beside = Stream.concat(
                        valid.values().stream(),
                        Stream.of(Margins.removedFrom(Objects.requireNonNull(earlier.get(request)))))
                .toList();
        return request + ": "
                + PlanValidator.faults(scenario, beside).stream()
                        .map(Fault::message)
                        .findFirst()
                        .orElse("A pin has its slots, or it has more carriers than it needs.");
    }

    /** The scenario with some of its requests, in which the earlier ones are required and some of those are pinned. */
    private Scenario holding(Map<String, Lightpath> held, Predicate<Request> wanted) {
        return RequestEdits.replaceAll(
                scenario,
                scenario.requests().stream()
                        .filter(wanted)
                        .map(request -> {
                            Lightpath lightpath = held.get(request.id());
                            return lightpath != null
                                    ? RequestEdits.held(request, lightpath)
                                    : earlier.containsKey(request.id()) ? request.withRequired(true) : request;
                        })
                        .toList());
    }

    private Plan run(Scenario part, double share) {
        return PlanningRun.plan(part, options.withLive(List.of()), follower(), whole.share(share));
    }

    /** The user sees only the last step, whose plans and bounds are those of the whole run. */
    private Progress follower() {
        return Progress.of(
                update -> {
                    if (reports) {
                        progress.report(
                                update.at(whole.elapsed(), Math.max(update.fraction(), Math.min(1, whole.used(0)))));
                    }
                },
                progress::cancelled);
    }

    /** A narrow lightpath that is as it was, and that nothing else keeps from growing, is narrow because it must stay. */
    private Plan withKeptReasons(Plan plan) {
        Map<String, Request> requests = scenario.requestsById();
        return plan.withLightpaths(plan.lightpaths().stream()
                .map(lightpath -> {
                    Request request = Objects.requireNonNull(requests.get(lightpath.request()));
                    boolean narrow = request.demand() instanceof Demand.Width width
                            ? lightpath.working().slots() < width.widestSlots()
                            : Objects.requireNonNull(lightpath.transmission())
                                            .gbps()
                                            .compareTo(((Demand.Rate) request.demand()).maxGbps())
                                    < 0;
                    Lightpath before = valid.get(request.id());
                    boolean unexplained =
                            lightpath.narrowed() == null || lightpath.narrowed().cause() == Reason.Cause.OTHER;
                    return narrow
                                    && unexplained
                                    && !request.pinned()
                                    && before != null
                                    && Changes.areAlike(before, lightpath)
                            ? lightpath.withNarrowed(KEPT)
                            : lightpath;
                })
                .toList());
    }

    private Plan improved(Plan unchanged, int spare) {
        ChangeSearch search = new ChangeSearch(
                holding(Map.of(), request -> true),
                options.withStart(unchanged.lightpaths()).withMaxChanges(spare),
                valid,
                earlier.keySet(),
                follower(),
                whole.share(1));
        search.bound();
        reports = true;
        Plan plan = search.plan();
        int changes = Changes.between(List.copyOf(valid.values()), plan.lightpaths())
                .changed()
                .size();
        return spare == 0 ? plan : plan.withNote(0, ChangeNotes.bought(scenario, unchanged, plan, changes));
    }

    /** Says what changed, and for which plans the claims hold. */
    private Plan stated(Plan found, int maxChanges) {
        Map<String, Request> requests = scenario.requestsById();
        List<String> lost = found.blocked().stream()
                .map(Blocked::request)
                .filter(earlier::containsKey)
                .toList();
        boolean failsScenario = found.blocked().stream()
                .anyMatch(blocked -> scenario.mustServe(Objects.requireNonNull(requests.get(blocked.request()))));
        Provenance how = found.provenance();
        List<String> notes = new ArrayList<>(List.of(
                ChangeNotes.what("the earlier plan", Changes.between(scenario, options.live(), found.lightpaths()))));
        if (!lost.isEmpty()) {
            notes.add(
                    "Warning: these were in the earlier plan, and no place was found for them as the scenario now is: "
                            + Words.some(lost) + ".");
        }
        if (outdated.size() > lost.size()) {
            notes.add(ChangeNotes.forced(
                    outdated.stream().filter(id -> !lost.contains(id)).toList()));
        }
        notes.addAll(how.notes());
        if (!lost.isEmpty() && !failsScenario) {
            // What was proved speaks of plans that serve the lost ones, and this is not such a plan.
            Plan plain = PlanFromLightpaths.plan(scenario, found.lightpaths(), whole);
            return plain.withAlgorithm(found.algorithm())
                    .withBlocked(found.blocked())
                    .withProvenance(plain.provenance().withNotes(notes));
        }
        return found.withProvenance(Claim.Scope.changingAtMost(maxChanges).limit(how.withNotes(notes)));
    }
}
