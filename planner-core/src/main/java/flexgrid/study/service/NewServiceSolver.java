package flexgrid.study.service;

import flexgrid.client.ClientPlanner;
import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Algorithm;
import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Status;
import flexgrid.objective.OwnProfits;
import flexgrid.restoration.Restoration;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CasePlanner;
import flexgrid.study.CaseResult;
import flexgrid.study.LiveNetwork;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.study.RestoredCases;
import flexgrid.study.Retunes;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.restoration.Outage;
import flexgrid.study.retune.FreePlace;
import flexgrid.study.retune.Move;
import flexgrid.study.retune.RetunedChannels;
import flexgrid.study.retune.Retuner;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries a new service among the live channels. If it does not fit, two more cases say what would make room: the fewest
 * retunes found, and the least profit displaced.
 */
final class NewServiceSolver implements QuestionSolver {
    /** Few requests are free in these cases, and someone is waiting for the answer. */
    private static final long STEPS = 2_000;

    private static final double RETUNING_SHARE = 0.6;
    private static final String NO_RESTORATION =
            "It has room, but not with the restoration that is asked for. Retunes and displacing are not tried for that.";

    private final NewServiceQuestion question;

    /** As the search for room sees it, with no class of restoration. */
    private final Request service;

    NewServiceSolver(NewServiceQuestion question, Scenario base) {
        this.question = question;
        service = question.request().withRequired(false).withRestoration(false);
        QuestionChecks.within("maxRetunes", question.maxRetunes(), 0, QuestionChecks.MAX_RETUNES);
        Set<String> ids = base.requestsById().keySet();
        QuestionChecks.known("keep", question.keep(), ids, "request");
        if (ids.contains(service.id())) {
            throw new InputException(
                    "request",
                    "The id " + Suggestions.quoted(service.id()) + " is taken. Give the new service another.");
        }
        if (service.pinned()) {
            throw new InputException(
                    "request", "The new service has a pin, and the study is to find its slots. Remove the pin.");
        }
        QuestionChecks.sound("request", RequestEdits.replaceAll(base, List.of(service)));
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public List<Job> jobs(Case base) {
        String name = "add " + service.id();
        return List.of(new Job(List.of(name), (given, cases) -> {
            CasePlanner planner = given.briefly(STEPS).by(Algorithm.AUTO);
            LiveNetwork live = LiveNetwork.of(base.result());
            if (live.trunks().contains(service.id())) {
                throw new InputException(
                        "request",
                        "A trunk has the id " + Suggestions.quoted(service.id()) + ". Give the new service another.");
            }
            RestoredCases restored = new RestoredCases(base.result(), List.of(question.request()));
            UnaryOperator<Case> whole = optical -> restored.of(live.withServices(optical), planner);
            CaseResult asItIs = restored.searching(planner)
                    .aroundPins(live.pinnedWith(List.of(service)), List.of())
                    .leavingOut(live.blocked());
            boolean impossible = asItIs.plan().status() == Status.OPTIMAL;
            if (!asItIs.plan().blocked().isEmpty() && !impossible) {
                // The planner tries a few good routes, and the only free one may be a long way round.
                FreePlace free = live.retuner(List.of(), planner).freePlace(service);
                impossible = free.impossible();
                asItIs = free.pinned() == null
                        ? asItIs
                        : widened(live.pinnedWith(List.of()), free.pinned(), planner)
                                .leavingOut(live.blocked());
            }
            Case first = whole.apply(Case.done(name, asItIs));
            if (isCarried(first)) {
                cases.accept(
                        first.notingFirst("It fits without touching a live channel, " + place(first.result()) + "."));
                return;
            }
            boolean hasRoom = asItIs.plan().blocked().isEmpty();
            cases.accept(first.notingFirst(
                            hasRoom
                                    ? NO_RESTORATION
                                    : impossible
                                            ? "It does not fit as things are."
                                            : "No place was found for it as things are.")
                    .noting(first.result().plan().blocked().get(0).reason().text()));
            if (!hasRoom) {
                byRetuning(live, restored.searching(planner))
                        .map(whole)
                        .filter(this::isCarried)
                        .map(each -> each.notingFirst("It fits after " + Move.summary(Retunes.of(each))
                                + ", the fewest found, " + place(each.result()) + "."))
                        .ifPresent(cases);
                byDisplacing(live, restored.searching(planner))
                        .map(whole)
                        .filter(this::isCarried)
                        .ifPresent(cases);
            }
        }));
    }

    /** Whether the new service is lit, in its class. */
    private boolean isCarried(Case each) {
        return each.result().plan().lightpaths().stream()
                        .anyMatch(lit -> lit.request().equals(service.id()))
                && !each.result().unrestored().contains(service.id());
    }

    private Optional<Case> byRetuning(LiveNetwork live, CasePlanner planner) {
        Retuner retuner = live.retuner(question.keep(), planner.part(RETUNING_SHARE));
        Optional<Request> placed = retuner.admitWithFewestMoves(service, question.maxRetunes());
        planner.stopIfCancelled();
        return placed.map(pinned -> {
            RetunedChannels retuned = retuner.retuned();
            List<Move> moves = live.movesTo(retuned, planner);
            CaseResult solved = widened(live.after(retuned).pinnedWith(List.of()), pinned, planner)
                    .leavingOut(live.blocked());
            return Case.done("add " + service.id() + " by retuning", solved).withDetail(new Retunes(moves));
        });
    }

    private Optional<Case> byDisplacing(LiveNetwork live, CasePlanner planner) {
        Map<String, BigDecimal> worth = new HashMap<>();
        Set<String> ridden = live.ridden();
        live.served().stream()
                .filter(request -> !request.required() && !ridden.contains(request.id()))
                .forEach(request -> worth.put(request.id(), live.profit(request)));
        return live.retuner(question.keep(), planner)
                .cheapestDisplacement(service, worth)
                .map(found -> {
                    Outage outage = new Outage(live, live.scenario(), Set.of());
                    outage.keep(found.pinned());
                    for (Request request : live.served()) {
                        Lightpath lightpath = live.lightpath(request);
                        if (!found.displaced().contains(request.id())) {
                            outage.keep(live.installed(request));
                        } else {
                            // The restoration knows no disjoint pairs, so a request of one keeps its route.
                            Request asked = live.adrift(request);
                            outage.restore(new Restoration.Down(
                                    live.isPaired(request)
                                            ? asked.withRoute(
                                                    lightpath.working().route())
                                            : asked,
                                    lightpath,
                                    IntStream.range(0, lightpath.segments().size())
                                            .boxed()
                                            .collect(Collectors.toSet())));
                        }
                    }
                    Case result = outage.toCase(
                            "add " + service.id() + " by displacing",
                            planner,
                            lit -> withServiceWidened(live, lit, planner));
                    Impacts impacts = Impacts.of(result);
                    BigDecimal lost =
                            impacts.list().stream().map(Impact::profitLost).reduce(BigDecimal.ZERO, BigDecimal::add);
                    return result.noting("It fits " + place(result.result()) + ", by displacing "
                                    + Words.count(found.displaced().size(), "channel") + " (" + impacts.fates()
                                    + (OwnProfits.in(live.scenario())
                                            ? ") and a profit of " + Words.number(lost) + "."
                                            : ")."))
                            .noting(impacts.cautions());
                });
    }

    /** The service is the first of some pinned requests. */
    private List<Request> withServiceWidened(LiveNetwork live, List<Request> pinned, CasePlanner planner) {
        List<Request> others = pinned.subList(1, pinned.size());
        CaseResult solved = widened(RequestEdits.replaceAll(live.scenario(), others), pinned.get(0), planner);
        return Stream.concat(
                        others.stream(),
                        Stream.of(service.pinnedTo(lightpath(solved))
                                .withToBuild(pinned.get(0).toBuild())))
                .toList();
    }

    /** Plans with the service where room was made for it, and then lets it take more if it can. */
    private CaseResult widened(Scenario lit, Request pinned, CasePlanner planner) {
        Plan held = PlanFromLightpaths.ofPins(RequestEdits.add(lit, List.of(pinned)));
        return planner.aroundPins(RequestEdits.add(lit, List.of(service.withRequired(true))), held.lightpaths());
    }

    private Lightpath lightpath(CaseResult solved) {
        return Objects.requireNonNull(
                Changes.byRequest(solved.plan().lightpaths()).get(service.id()));
    }

    private String place(CaseResult solved) {
        return lightpath(solved).legs().stream()
                .map(LiveNetwork::place)
                .collect(Collectors.joining(", with its backup "));
    }

    /** What the free capacity of the trunks and live channels could do for it. */
    private String onTrunks(CaseResult base) {
        if (question.request().restoration()) {
            return "It was tried only as a lightpath of its own, since it is to be restored.";
        }
        Protection protection = service.protection();
        Double latency = service.rules().maxLatencyMs();
        if (!(service.demand() instanceof Demand.Rate rate)
                || rate.mode() != null
                || service.oneWay()
                || !service.route().isEmpty()
                || (protection != null && !protection.route().isEmpty())
                || !service.rules().withMaxLatencyMs(null).equals(RouteRules.NONE)) {
            return "It was tried only as a lightpath of its own. To ride on the trunks it must be two-way and in Gb/s, with no mode, no route and no rule but latency.";
        }
        Service client = Service.of(service.id(), service.from(), service.to(), 1)
                .withGbps(rate.maxGbps())
                .withProtection(protection == null ? null : protection.disjoint())
                .withMaxLatencyMs(latency);
        return ClientPlanner.onFreeCapacity(base.scenario(), base.plan(), client)
                        .map(path -> "It needs no new lightpath: it fits in the free capacity of "
                                + String.join(", ", path.trunks())
                                + (path.backupTrunks().isEmpty()
                                        ? ""
                                        : ", with its backup on " + String.join(", ", path.backupTrunks()))
                                + ".")
                        .orElse("No path was found for it in the free capacity of the trunks and live channels.")
                + " The cases try it as a lightpath of its own.";
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        List<String> findings = new ArrayList<>(
                cases.stream().filter(Case::isDone).map(Case::note).toList());
        boolean settled = cases.stream().allMatch(Case::isDone);
        if (settled && !isCarried(cases.get(0)) && !cases.get(0).note().startsWith(NO_RESTORATION)) {
            if (cases.stream().allMatch(each -> Retunes.of(each).isEmpty())) {
                findings.add(
                        1,
                        "No way was found to make room with up to " + Words.count(question.maxRetunes(), "retune")
                                + ".");
            }
            if (cases.stream().allMatch(each -> Impacts.of(each).isEmpty())) {
                findings.add(
                        "No way was found to make room by displacing channels that are neither required nor kept.");
            }
        }
        if (!base.result().scenario().services().isEmpty()) {
            findings.add(0, onTrunks(base.result()));
        }
        return new Answer(
                question, cases.stream().map(each -> each.versusLive(base)).toList(), findings);
    }
}
