package flexgrid.desktop.session;

import flexgrid.Planner;
import flexgrid.check.ScenarioChecker;
import flexgrid.edit.Changes;
import flexgrid.edit.Renames;
import flexgrid.edit.RequestEdits;
import flexgrid.edit.TrunkEdits;
import flexgrid.model.Demand;
import flexgrid.model.EarlierPlan;
import flexgrid.model.FailureRates;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.LinkUse;
import flexgrid.model.Node;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Trunk;
import flexgrid.optics.LegMargins;
import flexgrid.optics.PlanWarnings;
import flexgrid.routing.Corridor;
import flexgrid.routing.RoutedSegment;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A scenario and its latest plan at one moment. It never changes, so background work may read it. */
public final class Snapshot {
    /** What a page that needs a sound scenario says while it has none. */
    public static final String FAULTS = "The scenario has faults. Mend them under Problems in the workbench.";

    private final Scenario scenario;
    private final @Nullable Plan plan;
    private final @Nullable Scenario planned;
    private final boolean current;
    private final Changes changes;
    private final LegMargins margins;
    private volatile @Nullable Index index;
    private volatile @Nullable PlanWarnings warnings;
    private volatile @Nullable Outcome outcome;
    private volatile boolean indexed;

    /**
     * Pairs a scenario with a plan.
     *
     * @param planned the scenario that the plan was made for; null if that is not known
     */
    public Snapshot(Scenario scenario, @Nullable Plan plan, @Nullable Scenario planned) {
        this(
                scenario,
                plan,
                planned,
                plan == null ? Changes.NONE : marks(scenario, plan),
                marginsIn(
                        planned == null
                                        && plan != null
                                        && ScenarioChecker.faults(scenario).isEmpty()
                                ? scenario
                                : planned));
    }

    /** Against the plan that this one took the place of, or else against what is lit. */
    private static Changes marks(Scenario scenario, Plan plan) {
        Provenance how = plan.provenance();
        List<Lightpath> before = how.earlier() == null || !how.previous().isEmpty()
                ? how.previous()
                : how.earlier().lightpaths();
        return before.isEmpty() ? Changes.NONE : Changes.between(scenario, before, plan.lightpaths());
    }

    private static LegMargins marginsIn(@Nullable Scenario sound) {
        return sound == null ? LegMargins.AS_STATED : LegMargins.of(sound);
    }

    private Snapshot(
            Scenario scenario, @Nullable Plan plan, @Nullable Scenario planned, Changes changes, LegMargins margins) {
        this.changes = changes;
        this.margins = margins;
        this.scenario = scenario;
        this.plan = plan;
        this.planned = planned;
        this.current = plan != null && planned != null && essence(planned).equals(essence(scenario));
    }

    public static Snapshot unplanned(Scenario scenario) {
        return new Snapshot(scenario, null, null);
    }

    /** The scenario without what no figure depends on: its name and description, and its sites' places and tags. */
    public static Scenario withoutLooks(Scenario scenario) {
        List<Node> nodes = scenario.topology().nodes().stream()
                .map(node -> node.withCoordinates(null, null)
                        .withPosition(null, null)
                        .withTags(Map.of()))
                .toList();
        return scenario.withName("")
                .withDescription("")
                .withTopology(
                        scenario.topology().withName("").withDescription("").withNodes(nodes));
    }

    /**
     * The scenario without what no plan depends on: its {@link #withoutLooks looks}, the tags of services, the stock, the currency, what describes
     * a part, and the figures of availability.
     */
    public static Scenario essence(Scenario whole) {
        Scenario scenario = withoutLooks(whole);
        List<Link> links = scenario.topology().links().stream()
                .map(link -> link.withCutsPerYear(null).withRepairHours(null))
                .toList();
        PartCatalogue catalogue = scenario.catalogue();
        List<Part> parts = catalogue.parts().stream()
                .map(part -> part.withDescription("").withIllustrative(false).withMtbfHours(null))
                .toList();
        return scenario.withCatalogue(
                        catalogue.withParts(parts).withCurrency("").withStock(List.of()))
                .withServices(scenario.services().stream()
                        .map(service -> service.withTags(Map.of()).withAvailabilityTargetPercent(null))
                        .toList())
                .withRequests(scenario.requests().stream()
                        .map(request -> request.withAvailabilityTargetPercent(null))
                        .toList())
                .withFailureRates(FailureRates.DEFAULT)
                .withTopology(scenario.topology().withLinks(links));
    }

    /** After an edit. Pinning a lightpath where it lies takes nothing from what the plan proves, so that outdates nothing. */
    public Snapshot with(Scenario edited) {
        if (plan == null) {
            return new Snapshot(edited, null, planned, changes, margins);
        }
        Plan renamed = new Renames(scenario, edited).applyTo(plan);
        Map<String, Request> pinnedTrunks = trunksPinnedInPlace(edited, renamed);
        Plan next = TrunkEdits.withUnpinnedTrunks(
                TrunkEdits.withTrunks(
                        renamed,
                        renamed.clients().trunks().stream()
                                .filter(trunk -> !pinnedTrunks.containsKey(trunk.id()))
                                .toList()),
                scenario,
                edited);
        if (planned == null) {
            return new Snapshot(edited, next, null, changes, margins);
        }
        pinnedTrunks.keySet().removeAll(planned.requestsById().keySet());
        return new Snapshot(
                edited,
                next,
                RequestEdits.add(withPinsOf(edited, planned, plan), List.copyOf(pinnedTrunks.values())),
                changes,
                margins);
    }

    Snapshot withLightpaths(UnaryOperator<List<Lightpath>> change) {
        return plan == null
                ? this
                : new Snapshot(
                        scenario, plan.withLightpaths(change.apply(plan.lightpaths())), planned, changes, margins);
    }

    /** The edited scenario's requests that are trunks of the plan, pinned where they lie. */
    private static Map<String, Request> trunksPinnedInPlace(Scenario edited, Plan plan) {
        Map<String, Request> pins = new LinkedHashMap<>();
        if (edited.requests().stream().anyMatch(TrunkEdits::carriesOnlyServices)) {
            Scenario trunks = edited.withRequests(List.of()).includingTrunks(plan);
            Map<String, Request> inPlace = TrunkEdits.settled(
                            trunks, plan.clients().trunks(), RequestEdits.pin(trunks, plan.lightpaths()))
                    .requestsById();
            edited.requests().stream()
                    .filter(request -> request.withToBuild(true).equals(inPlace.get(request.id())))
                    .forEach(request -> pins.put(request.id(), request));
        }
        return pins;
    }

    private static Scenario withPinsOf(Scenario edited, Scenario planned, Plan plan) {
        Map<String, Request> pins = new HashMap<>();
        edited.requests().stream().filter(Request::pinned).forEach(request -> pins.put(request.id(), request));
        Map<String, Lightpath> lit = pins.isEmpty() ? Map.of() : Changes.byRequest(plan.lightpaths());
        return pins.isEmpty()
                ? planned
                : planned.withRequests(planned.requests().stream()
                        .map(request -> {
                            Request pin = pins.get(request.id());
                            Lightpath lightpath = lit.get(request.id());
                            return pin != null
                                            && lightpath != null
                                            && !pin.equals(request)
                                            && pin.equals(RequestEdits.pinned(request, lightpath)
                                                    .withToBuild(pin.toBuild()))
                                    ? pin
                                    : request;
                        })
                        .toList());
    }

    /** What the latest run added, changed and dropped. */
    public Changes changes() {
        return changes;
    }

    /**
     * The plan's lightpaths that can stay as they are: they are still valid, and their requests ask for what they did. It may take long.
     *
     * @throws InputException if the plan is out of date and the scenario has faults
     */
    public List<Lightpath> unchangedLightpaths() {
        if (plan == null || current) {
            return plan == null ? List.of() : plan.lightpaths();
        }
        Map<String, Request> before = planned == null ? Map.of() : planned.requestsById();
        return Planner.stillValid(
                        withTrunks(), index().plan.map(Plan::lightpaths).orElseThrow())
                .stream()
                .filter(lightpath -> request(lightpath.request())
                        .filter(now -> most(before.getOrDefault(now.id(), now)).equals(most(now)))
                        .isPresent())
                .toList();
    }

    private static Number most(Request request) {
        return request.demand() instanceof Demand.Width width
                ? Integer.valueOf(width.maxSlots())
                : ((Demand.Rate) request.demand()).maxGbps();
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The scenario with a request for each trunk after its own, as all that shows lightpaths needs it. It is never saved. */
    public Scenario withTrunks() {
        return index().withTrunks;
    }

    /** The scenario after a change of {@link #withTrunks}. It takes in the trunks that the change pinned. */
    public Scenario settled(Scenario editedWithTrunks) {
        return TrunkEdits.settled(withTrunks(), riders().trunks(), editedWithTrunks);
    }

    /** What rides what in the plan that is shown. */
    public Riders riders() {
        return index().riders;
    }

    /** The latest plan, without the trunks and the paths of services that edits have broken since. */
    public Optional<Plan> shownPlan() {
        return index().plan;
    }

    /** The latest plan, which may be out of date. */
    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** The plan, if it was made for this very scenario. Only then are its status and bound true. */
    public Optional<Plan> currentPlan() {
        return current ? plan() : Optional.empty();
    }

    /** The scenario that the latest plan was made for, if that is known. */
    public Optional<Scenario> planned() {
        return Optional.ofNullable(planned);
    }

    /** Some links as a line of their own, with the current plan's trunks in place of the services. */
    public Scenario corridor(List<String> links) {
        ScenarioChecker.require(scenario);
        return Corridor.extract(
                withTrunks().withServices(List.of()), currentPlan().orElse(null), links);
    }

    /** Whether there is anything to plan. */
    public boolean hasTraffic() {
        return !scenario.requests().isEmpty() || !scenario.services().isEmpty();
    }

    public boolean stale() {
        return plan != null && !current;
    }

    /** The lightpaths to show: the plan's, with any pins that were set since. */
    public List<Lightpath> lightpaths() {
        return index().lightpaths;
    }

    public Optional<Request> request(String id) {
        return Optional.ofNullable(index().requests.get(id));
    }

    public Optional<Link> link(String id) {
        return Optional.ofNullable(index().links.get(id));
    }

    public Optional<Lightpath> lightpath(String request) {
        return Optional.ofNullable(index().served.get(request));
    }

    /** The margins of each leg, in the scenario that the plan was made for. */
    public LegMargins margins() {
        return margins;
    }

    /** What is wrong with the lightpaths that are shown. */
    public PlanWarnings warnings() {
        PlanWarnings known = warnings;
        if (known == null) {
            known = plan == null ? PlanWarnings.NONE : PlanWarnings.of(withTrunks(), lightpaths(), margins);
            warnings = known;
        }
        return known;
    }

    /** What there is to say of the plan, unless there is none or it is out of date. */
    public Optional<Outcome> outcome() {
        if (outcome == null && current) {
            outcome = Outcome.of(scenario, Objects.requireNonNull(plan), warnings());
        }
        return Optional.ofNullable(outcome);
    }

    /** Each with its own margins; none if its request is gone. */
    public List<RoutedSegment> segments(Lightpath lightpath) {
        return request(lightpath.request())
                .map(request -> margins.segments(index().links::get, request, lightpath))
                .orElse(List.of());
    }

    /** Why the latest plan blocked a request, unless it has been pinned since. */
    public Optional<Reason> blocked(String request) {
        return index().served.containsKey(request)
                ? Optional.empty()
                : Optional.ofNullable(index().blocked.get(request));
    }

    public Optional<LinkUse> use(String link) {
        return Optional.ofNullable(index().uses.get(link));
    }

    /** Builds the indexes now, so that the UI thread need not. Of several threads that ask, one does the work. */
    public synchronized Snapshot indexed() {
        if (!indexed) {
            lightpaths().stream()
                    .filter(lightpath -> lightpath.backup() != null)
                    .forEach(this::segments);
            warnings();
            outcome();
            indexed = true;
        }
        return this;
    }

    /** Whether its {@link #warnings} and its {@link #outcome} are there without any work. */
    public boolean isIndexed() {
        return indexed || plan == null;
    }

    /** What a page that needs a current plan says while there is none. */
    public String whyNoPlan() {
        return stale() ? "The plan is out of date. Plan again in the workbench." : "Plan first, in the workbench.";
    }

    private Index index() {
        Index known = index;
        if (known == null) {
            known = new Index(scenario, plan == null || current ? plan : TrunkEdits.afterEdit(scenario, plan), current);
            index = known;
        }
        return known;
    }

    /** A channel that the plan moved is shown in its new place, as long as its pin is as it was. */
    private static Scenario withMovesKept(Scenario scenario, @Nullable Plan plan) {
        EarlierPlan earlier = plan == null ? null : plan.provenance().earlier();
        Map<String, Lightpath> lit = Changes.byRequest(earlier == null ? List.of() : earlier.lightpaths());
        return RequestEdits.change(
                scenario,
                lit.keySet(),
                request -> request.mayMove() && request.isPinnedTo(Objects.requireNonNull(lit.get(request.id())))
                        ? RequestEdits.released(request)
                        : request);
    }

    private static final class Index {
        final Optional<Plan> plan;
        final Scenario withTrunks;
        final Riders riders;
        final List<Lightpath> lightpaths;
        final Map<String, Request> requests;
        final Map<String, Link> links;
        final Map<String, Lightpath> served = new HashMap<>();
        final Map<String, Reason> blocked = new HashMap<>();
        final Map<String, LinkUse> uses = new HashMap<>();

        Index(Scenario scenario, @Nullable Plan plan, boolean current) {
            this.plan = Optional.ofNullable(plan);
            this.withTrunks = plan == null
                    ? scenario
                    : RequestEdits.add(
                            scenario,
                            plan.clients().trunks().stream()
                                    .map(Trunk::toRequest)
                                    .toList());
            List<Lightpath> planned = plan == null ? List.of() : plan.lightpaths();
            this.lightpaths =
                    current ? planned : RequestEdits.lightpathsAfterEdit(withMovesKept(withTrunks, plan), planned);
            this.riders = new Riders(scenario, plan);
            this.requests = withTrunks.requestsById();
            this.links = scenario.topology().linksById();
            lightpaths.forEach(lightpath -> served.put(lightpath.request(), lightpath));
            if (plan != null) {
                plan.blocked().forEach(entry -> blocked.put(entry.request(), entry.reason()));
                plan.links().forEach(use -> uses.put(use.link(), use));
            }
        }
    }
}
