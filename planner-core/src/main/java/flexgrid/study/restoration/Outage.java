package flexgrid.study.restoration;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Blocked;
import flexgrid.model.Demand;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.optics.Carriers;
import flexgrid.optics.LegMargins;
import flexgrid.optics.Margins;
import flexgrid.restoration.Restoration;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.study.Case;
import flexgrid.study.CasePlanner;
import flexgrid.study.CaseResult;
import flexgrid.study.LiveNetwork;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the case in which some live channels go down: its scenario, its plan, and what becomes of each channel. */
public final class Outage {
    /** The share of the case's time for restoring with the installed equipment. The rest is for what new equipment would do. */
    private static final double RESTORING_SHARE = 0.75;

    private final LiveNetwork live;
    private final Scenario scenario;
    private final Set<String> cut;
    private final LegMargins margins;
    private final List<Request> up = new ArrayList<>();
    private final List<Restoration.Down> down = new ArrayList<>();
    private final Map<Request, Lightpath> planned = new LinkedHashMap<>();
    private final Map<Request, Reason> beyondHelp = new LinkedHashMap<>();

    /** The scenario is the live network's, with whatever the outage does to its links. */
    public Outage(LiveNetwork live, Scenario scenario, Set<String> cut) {
        this.live = live;
        this.scenario = scenario;
        this.cut = cut;
        margins = LegMargins.of(scenario);
    }

    public void keep(Request pinned) {
        up.add(pinned);
    }

    public void restore(Restoration.Down channel) {
        down.add(channel);
    }

    /** For a channel whose new place the base's plan has. */
    public void restoreOn(Request asked, Lightpath place) {
        planned.put(asked, place);
    }

    public void lose(Request asked, String why) {
        beyondHelp.put(asked, new Reason(Reason.Cause.OTHER, null, why));
    }

    /** The last may change the pinned requests of all that is lit in the end. */
    public Case toCase(String name, CasePlanner planner, UnaryOperator<List<Request>> finish) {
        Restoration.Outcome outcome = down.isEmpty() ? asPlanned() : restored(planner.part(RESTORING_SHARE));
        List<Request> asked = Stream.concat(
                        planned.keySet().stream(), down.stream().map(Restoration.Down::asked))
                .toList();
        List<Request> lit = finish.apply(Stream.concat(
                        up.stream(),
                        asked.stream()
                                .map(request -> outcome.restored().get(request.id()))
                                .filter(Objects::nonNull))
                .toList());
        List<Request> lost = asked.stream()
                .filter(request -> outcome.lost().containsKey(request.id()))
                .toList();
        Map<String, Reason> reasons = new HashMap<>(outcome.lost());
        beyondHelp.forEach((request, reason) -> reasons.put(request.id(), reason));
        List<Request> blocked =
                Stream.concat(lost.stream(), beyondHelp.keySet().stream()).toList();
        Plan plan =
                claimed(PlanFromLightpaths.ofPins(RequestEdits.replaceAll(scenario, lit)), outcome, blocked, reasons);
        CaseResult solved = CaseResult.checked(
                RequestEdits.replaceAll(
                        scenario, Stream.concat(lit.stream(), blocked.stream()).toList()),
                plan);
        Map<String, Lightpath> now = Changes.byRequest(plan.lightpaths());
        Map<String, Lightpath> bought = withNewEquipment(lit, lost, planner);
        return Case.done(name, solved.leavingOut(live.blocked()))
                .withDetail(new Impacts(Stream.concat(asked.stream(), beyondHelp.keySet().stream())
                        .map(request -> {
                            Reason reason = reasons.get(request.id());
                            return reason == null
                                    ? restored(request, Objects.requireNonNull(now.get(request.id())))
                                    : new Impact(
                                            request.id(),
                                            Impact.Fate.LOST,
                                            live.profit(request),
                                            reason.text(),
                                            Optional.ofNullable(bought.get(request.id()))
                                                    .map(lightpath ->
                                                            Words.capitalised(described(request, lightpath)) + ".")
                                                    .orElse(""),
                                            false);
                        })
                        .toList()));
    }

    /** A cut that the base's plan covers leaves nothing to search for. */
    private Restoration.Outcome asPlanned() {
        Map<String, Request> restored = new HashMap<>();
        planned.forEach((asked, place) -> restored.put(asked.id(), asked.pinnedTo(place)));
        return new Restoration.Outcome(restored, Map.of(), BigDecimal.ZERO, false);
    }

    private Restoration.Outcome restored(CasePlanner planner) {
        return new Restoration(scenario, up, down, cut, node -> 0)
                .run((band, share) ->
                        planner.part(share).aroundPins(band, List.of()).plan());
    }

    /** The plan of what is lit, with the lost channels and with what the restoration proved. */
    private Plan claimed(Plan lit, Restoration.Outcome outcome, List<Request> blocked, Map<String, Reason> reasons) {
        BigDecimal restored = lit.lightpaths().stream()
                .filter(lightpath -> outcome.restored().containsKey(lightpath.request()))
                .map(lightpath -> lightpath.profit(
                        Objects.requireNonNull(outcome.restored().get(lightpath.request()))
                                .demand()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal bound =
                lit.profit().add(outcome.mostProfit().subtract(restored).max(BigDecimal.ZERO));
        Claim.Required required = Claim.Required.of(
                blocked.stream().noneMatch(Request::required),
                outcome.infeasible() || beyondHelp.keySet().stream().anyMatch(Request::required));
        return new Claim(ObjectiveFunction.of(scenario), lit.profit(), bound, required, Claim.Scope.RESTORATION)
                .statedIn(lit)
                .withUpperBound(bound)
                .withBlocked(blocked.stream()
                        .map(request -> new Blocked(request.id(), Objects.requireNonNull(reasons.get(request.id()))))
                        .toList());
    }

    /** Plans the lost channels at their rates in any mode, band and regenerator site, in what is left free. */
    private Map<String, Lightpath> withNewEquipment(List<Request> lit, List<Request> lost, CasePlanner planner) {
        // Other cards might split a trunk over several carriers, or lack its ports.
        Set<String> trunks = live.trunks();
        List<Request> free = lost.stream()
                .filter(request -> !trunks.contains(request.id()))
                .filter(request -> request.demand() instanceof Demand.Rate
                        || !scenario.grid().gaps().isEmpty()
                        || scenario.hasOwnModes())
                .map(request -> RequestEdits.alsoAvoiding(request, cut)
                        .withRequired(false)
                        .withDemand(
                                request.demand() instanceof Demand.Rate rate ? rate.withMode(null) : request.demand()))
                .toList();
        return free.isEmpty()
                ? Map.of()
                : Changes.byRequest(planner.aroundPins(
                                RequestEdits.replaceAll(
                                        scenario,
                                        Stream.concat(lit.stream(), free.stream())
                                                .toList()),
                                List.of())
                        .plan()
                        .lightpaths());
    }

    private Impact restored(Request request, Lightpath now) {
        BigDecimal less = live.profit(request).subtract(now.profit(request.demand()));
        List<List<String>> routes =
                live.lightpath(request).segments().stream().map(Segment::route).toList();
        boolean unchecked = now.segments().stream()
                .anyMatch(segment -> !routes.contains(segment.route())
                        && Carriers.modeOf(scenario, segment)
                                .filter(mode -> mode.reachKm() != null || mode.signal() != null)
                                .isEmpty());
        String caution = !unchecked
                ? ""
                : (now.transmission() == null ? " It has no mode" : " Its mode has no limit of reach")
                        + ", so reach was not checked.";
        return new Impact(
                request.id(),
                less.signum() > 0 ? Impact.Fate.NARROWED : Impact.Fate.RESTORED,
                less,
                "Now " + described(request, now) + "." + caution,
                "",
                unchecked);
    }

    /** Such as "in slots 4 to 7 on A-B, B-C (1 × 100G at 191.375 THz, 200 km)". */
    private String described(Request request, Lightpath lightpath) {
        Map<String, Link> links = scenario.topology().linksById();
        return LiveNetwork.place(lightpath.working())
                + margins.segments(links::get, request, lightpath).stream()
                        .filter(routed -> !routed.backup())
                        .map(routed -> {
                            Segment segment = routed.segment();
                            long metres = Objects.requireNonNullElse(routed.metres(), 0L);
                            return (segment.transmission() == null
                                            ? ""
                                            : segment.carriers() + " × "
                                                    + segment.transmission().mode() + " at ")
                                    + segment.ranges().stream()
                                            .map(range -> scenario.grid()
                                                    .centreTHz(range)
                                                    .toPlainString())
                                            .collect(Collectors.joining(" and "))
                                    + " THz"
                                    + (metres == 0
                                            ? ""
                                            : ", " + Words.number(BigDecimal.valueOf(Math.round(metres / 1000.0)))
                                                    + " km")
                                    + Margins.of(segment)
                                            .map(db -> ", margin " + Margins.text(db))
                                            .orElse("");
                        })
                        .collect(Collectors.joining("; ", " (", ")"));
    }
}
