package flexgrid.study.cut;

import flexgrid.edit.Changes;
import flexgrid.model.CutPlan;
import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.model.Status;
import flexgrid.restoration.Restoration;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CasePlanner;
import flexgrid.study.LiveNetwork;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.restoration.Outage;
import flexgrid.study.restoration.ServiceImpact;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fails one part of the network at a time. Channels that it does not touch stay where they are, a protected channel goes
 * on over its other leg, and the rest are restored in what is free, with the transceivers that they have. Where the scenario has classes of
 * restoration, only the channels that are sold with it are restored, as the base's plan says.
 */
final class CutSolver implements QuestionSolver {
    private final CutQuestion question;
    private final List<String> ids;

    CutSolver(CutQuestion question, Scenario base) {
        this.question = question;
        List<String> all = question.part().in(base.topology());
        Set<String> known = new LinkedHashSet<>(all);
        List<String> named = question.ids().stream()
                .map(id -> QuestionChecks.spelledAs(id, known))
                .toList();
        QuestionChecks.known("ids", named, known, question.part().noun());
        if (all.isEmpty()) {
            throw new InputException(
                    "of", "The topology has no " + question.part().noun() + ". Add one, or cut something else.");
        }
        ids = named.isEmpty() ? all : named;
        QuestionChecks.cases("ids", ids.size());
    }

    @Override
    public int size() {
        return ids.size();
    }

    /** The cuts that hit most channels come first, in case the time ends. */
    @Override
    public List<Job> jobs(Case base) {
        LiveNetwork live = LiveNetwork.withSpareFree(base.result());
        SoldRestoration sold = new SoldRestoration(base.result());
        Map<String, Long> hits = hits(base.result().plan().lightpaths(), live.scenario());
        return ids.stream()
                .sorted(Comparator.comparingLong(id -> -hits.getOrDefault(id, 0L)))
                .map(id -> Job.of(name(id), planner -> cut(live, sold, id, planner)))
                .toList();
    }

    /** How many lightpaths the failure of each part hits. */
    private Map<String, Long> hits(List<Lightpath> lightpaths, Scenario scenario) {
        Map<String, Link> links = scenario.topology().linksById();
        return lightpaths.stream()
                .flatMap(lightpath -> lightpath.legs().stream()
                        .flatMap(leg -> leg.route().stream())
                        .flatMap(link -> partsOf(Objects.requireNonNull(links.get(link))).stream())
                        .distinct())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    }

    private String name(String id) {
        return "cut "
                + (question.part() == CutQuestion.Part.LINK
                        ? ""
                        : question.part().id().replace('-', ' ') + " ") + id;
    }

    /** The parts whose failure takes a link down. */
    private List<String> partsOf(Link link) {
        return switch (question.part()) {
            case LINK -> List.of(link.id());
            case NODE -> List.of(link.from(), link.to());
            case RISK_GROUP -> List.copyOf(link.riskGroups());
        };
    }

    private Case cut(LiveNetwork live, SoldRestoration sold, String id, CasePlanner planner) {
        Scenario base = live.scenario();
        Set<String> down = base.topology().links().stream()
                .filter(link -> partsOf(link).contains(id))
                .map(Link::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Reservation> reserved = new ArrayList<>(base.reserved());
        if (!down.isEmpty()) {
            reserved.add(new Reservation(
                    List.copyOf(down), new SlotRange(0, base.grid().slots()), "Cut"));
        }
        Outage outage = new Outage(live, base.withReserved(reserved).withDisjointPairs(List.of()), down);
        Optional<CutPlan> plan = sold.planFor(question.part(), id).filter(any -> question.restoration());
        Map<String, Lightpath> planned =
                Changes.byRequest(plan.map(CutPlan::lightpaths).orElse(List.of()));
        List<Impact> impacts = new ArrayList<>();
        for (Request request : live.served()) {
            Lightpath lightpath = live.lightpath(request);
            Lightpath restored = planned.get(request.id());
            List<Leg> intact = lightpath.legs().stream()
                    .filter(leg -> Collections.disjoint(down, leg.route()))
                    .toList();
            if (intact.size() == lightpath.legs().size()) {
                outage.keep(live.installed(request));
            } else if (!intact.isEmpty()) {
                outage.keep(onOneLeg(live.adrift(request).withRequired(request.required()), lightpath, intact.get(0)));
                impacts.add(
                        intact.get(0).equals(lightpath.working())
                                ? Impact.stillUp(
                                        request.id(),
                                        Impact.Fate.BACKUP_LOST,
                                        "It is still up, and its backup is down." + legRestored(restored, 1))
                                : Impact.stillUp(
                                        request.id(),
                                        Impact.Fate.PROTECTED,
                                        "Its backup carries it, " + LiveNetwork.place(intact.get(0)) + "."
                                                + legRestored(restored, 0)));
            } else if (restored != null) {
                Lightpath working = restored.withBackup(null);
                Request asked = live.adrift(request).withProtection(null);
                outage.restoreOn(working.hasSegments() ? asked : inModeOf(asked, working), working);
            } else if (!sold.hasClasses()
                    && !request.pinned()
                    && !request.route().isEmpty()) {
                outage.lose(live.adrift(request), "Its fixed route is cut.");
            } else if (!question.restoration()) {
                outage.lose(live.adrift(request), "Its route is cut, and restoration is off.");
            } else if (!sold.isRestored(request.id())) {
                outage.lose(live.adrift(request), "Its route is cut, and it is not sold with restoration.");
            } else if (plan.isPresent()) {
                outage.lose(
                        live.adrift(request),
                        plan.get().lost().stream()
                                .filter(lost -> lost.request().equals(request.id()))
                                .findFirst()
                                .orElseThrow()
                                .reason()
                                .text());
            } else {
                outage.restore(down(
                        live.adrift(request).withProtection(null).withRoute(List.of()),
                        lightpath.withBackup(null),
                        down));
            }
        }
        Case result = outage.toCase(name(id), planner, UnaryOperator.identity());
        Impacts all = new Impacts(Stream.concat(Impacts.of(result).list().stream(), impacts.stream())
                .toList());
        Case optical = result.withDetail(all)
                .noting(
                        all.isEmpty()
                                ? "Hits no channel."
                                : "Hits " + Words.count(all.list().size(), "channel") + ": " + all.fates() + ".")
                .noting(all.cautions());
        return CutServices.addedTo(optical, live);
    }

    private static Restoration.Down down(Request asked, Lightpath working, Set<String> cut) {
        List<Segment> segments = working.segments();
        return new Restoration.Down(
                working.hasSegments() ? asked : inModeOf(asked, working),
                working,
                IntStream.range(0, segments.size())
                        .filter(i -> !Collections.disjoint(cut, segments.get(i).route()))
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private static String legRestored(@Nullable Lightpath restored, int leg) {
        return restored == null
                ? ""
                : " The leg that is cut is restored "
                        + LiveNetwork.place(restored.legs().get(leg)) + ".";
    }

    /** A working leg whose backup had another mode. */
    private static Request inModeOf(Request request, Lightpath lightpath) {
        return request.demand() instanceof Demand.Rate rate
                ? request.withDemand(rate.withMode(
                        Objects.requireNonNull(lightpath.transmission()).mode()))
                : request;
    }

    /** A backup need not pass the working route's via nodes. */
    private static Request onOneLeg(Request request, Lightpath lightpath, Leg leg) {
        RouteRules rules = request.rules();
        return request.withProtection(null)
                .withRules(rules.withVia(List.of()))
                .withRoute(leg.route())
                .withPin(leg.ranges())
                .withSegments(
                        lightpath.hasSegments()
                                ? lightpath.segments(leg).stream()
                                        .map(PinnedSegment::of)
                                        .toList()
                                : List.of());
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        List<Case> judged = cases.stream()
                .map(cut -> cut.versusLive(base))
                .sorted(Comparator.comparing((Case cut) -> !cut.isDone())
                        .thenComparing(cut -> lostGbps(cut).negate())
                        .thenComparing(Case::isValid)
                        .thenComparing(Case::gain)
                        .thenComparing(
                                cut -> ServiceImpact.totalGbps(Impacts.of(cut).services(Impact.Fate.RESTORED))
                                        .negate())
                        .thenComparingInt(cut -> -Impacts.of(cut).list().size()))
                .toList();
        List<Case> done = judged.stream().filter(Case::isDone).toList();
        List<String> findings = new ArrayList<>();
        if (!done.isEmpty() && done.size() < judged.size()) {
            findings.add("These findings cover only " + done.size() + " of the " + Words.count(judged.size(), "cut")
                    + ". The cuts that hit most channels were tried first.");
        }
        if (!base.result().scenario().services().isEmpty()) {
            findings.addAll(done.isEmpty() ? List.of() : ofServices(base, done));
            return answer(base, judged, findings);
        }
        if (!done.isEmpty()) {
            Case worst = done.get(0);
            boolean proved = done.stream()
                    .allMatch(cut -> cut.result().status() == Status.OPTIMAL
                            || cut.gain().signum() >= 0);
            findings.add((done.size() > 1 ? "Worst: " : "")
                    + (worst.isValid()
                            ? worst.verdict()
                            : worst.name() + " loses " + CutLoss.of(worst).text() + "." + besideTheLargest(worst, done))
                    + " " + worst.note()
                    + (proved || done.size() == 1 || !question.restoration()
                            ? ""
                            : " That it is the worst is not proved."));
        }
        if (done.size() > 1) {
            long harmless =
                    done.stream().filter(cut -> cut.gain().signum() >= 0).count();
            findings.add("Cuts that lose nothing" + (question.restoration() ? " after restoration: " : ": ") + harmless
                    + " of " + done.size() + "."
                    + (done.stream()
                                    .allMatch(cut -> cut.gain().signum() >= 0
                                            || cut.result().status() == Status.INFEASIBLE
                                            || cut.result()
                                                            .upperBound()
                                                            .compareTo(base.result()
                                                                    .profit())
                                                    < 0)
                            ? ""
                            : " That each of the others must lose something is not proved."));
            findings.addAll(uncheckedReach(done));
        }
        return answer(base, judged, findings);
    }

    /** The loss of a required request outweighs any other, which a reader who compares the Gb/s must be told. */
    private static String besideTheLargest(Case worst, List<Case> done) {
        Case largest = Collections.max(
                done, Comparator.comparing(cut -> CutLoss.of(cut).gbps()));
        return largest.isValid()
                        && CutLoss.of(largest)
                                        .gbps()
                                        .compareTo(CutLoss.of(worst).gbps())
                                > 0
                ? " That is less than " + largest.name() + " loses, but it includes a required request."
                : "";
    }

    private Answer answer(Case base, List<Case> cases, List<String> findings) {
        SpareLinks spare = SpareLinks.of(base.result());
        return new Answer(
                question,
                cases,
                Stream.concat(findings.stream(), Stream.ofNullable(spare).map(SpareLinks::finding))
                        .toList(),
                spare);
    }

    private static List<String> uncheckedReach(List<Case> done) {
        long unchecked = done.stream()
                .filter(cut -> Impacts.of(cut).list().stream().anyMatch(Impact::reachUnchecked))
                .count();
        return unchecked == 0
                ? List.of()
                : List.of("In " + Words.count(unchecked, "cut")
                        + ", reach was not checked for some restored channel, which has no mode or one with no limit.");
    }

    private static BigDecimal lostGbps(Case cut) {
        return ServiceImpact.totalGbps(Impacts.of(cut).services(Impact.Fate.LOST));
    }

    /** The findings on a scenario with services, from the cuts that are done, the worst first. */
    private List<String> ofServices(Case base, List<Case> done) {
        List<String> findings = new ArrayList<>();
        Case worst = done.get(0);
        findings.add((done.size() > 1 ? "Worst found: " : "") + worst.name() + ". " + worst.note());
        List<ServiceImpact> lost = done.stream()
                .flatMap(cut -> Impacts.of(cut).services(Impact.Fate.LOST).stream())
                .toList();
        if (done.size() > 1) {
            long harmless =
                    done.stream().filter(cut -> lostGbps(cut).signum() == 0).count();
            List<String> customers = ServiceImpact.customers(lost);
            findings.add("Cuts that lose no service" + (question.restoration() ? " after restoration: " : ": ")
                    + harmless + " of " + done.size() + "."
                    + (customers.isEmpty()
                            ? ""
                            : " Customers who lose one in some cut: " + Words.some(customers) + "."));
            findings.addAll(uncheckedReach(done));
        }
        if (!lost.isEmpty()
                && question.restoration()
                && !base.result().scenario().asksForRestoration()) {
            findings.add(
                    "Services stay on their own trunks. That no other restoration would lose fewer is not proved.");
        }
        int blocked = base.result().plan().clients().blocked().size();
        if (blocked > 0) {
            findings.add(
                    "The base already blocks " + Words.count(blocked, "service") + ", which no cut counts as lost.");
        }
        return findings;
    }
}
