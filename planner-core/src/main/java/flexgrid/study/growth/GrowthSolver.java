package flexgrid.study.growth;

import flexgrid.edit.Changes;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.limits.Limits;
import flexgrid.model.Blocked;
import flexgrid.model.ClientPlan;
import flexgrid.model.Demand;
import flexgrid.model.EarlierPlan;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Objective;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.OwnProfits;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.LiveNetwork;
import flexgrid.study.Question;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.study.RestoredCases;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Traffic grows by copies of the base's requests, drawn evenly in a seeded order. Each period keeps the channels of the one
 * before, and tries again whatever was blocked.
 */
final class GrowthSolver implements QuestionSolver {
    private static final int MAX_YEARS = 100;
    private static final Set<Reason.Cause> FOR_WANT_OF_SPECTRUM = Set.of(
            Reason.Cause.FULL,
            Reason.Cause.FRAGMENTED,
            Reason.Cause.OUTBID,
            Reason.Cause.REGENERATORS,
            Reason.Cause.SITE);

    private final Question question;
    private final List<String> names;
    /** The number of requests in each period. */
    private final List<Integer> counts = new ArrayList<>();

    private GrowthSolver(Question question, String field, List<String> names, List<BigDecimal> factors, Scenario base) {
        this.question = question;
        this.names = names;
        QuestionChecks.withoutServices(
                base,
                "growth copies only requests",
                "Add the further services to a copy of the scenario, each with its first year, and ask for a forecast.");
        for (BigDecimal factor : factors) {
            BigDecimal count =
                    factor.multiply(BigDecimal.valueOf(base.requests().size()));
            if (count.compareTo(BigDecimal.valueOf(Limits.REQUESTS)) > 0) {
                throw new InputException(field, Limits.tooMany("requests after this growth", Limits.REQUESTS));
            }
            counts.add(count.setScale(0, RoundingMode.HALF_UP).intValueExact());
        }
        QuestionChecks.held(field, counts.stream().mapToLong(count -> count).sum());
    }

    static GrowthSolver of(GrowthQuestion.ByFactor question, Scenario base) {
        QuestionChecks.cases("factors", question.factors().size());
        BigDecimal earlier = BigDecimal.ONE;
        for (BigDecimal factor : question.factors()) {
            if (factor.compareTo(earlier) < 0 || factor.compareTo(BigDecimal.valueOf(Limits.REQUESTS)) > 0) {
                throw new InputException(
                        "factors", factor + " is out of place. List rising factors of 1 or more, such as 1.5, 2, 3.");
            }
            earlier = factor;
        }
        List<String> names = question.factors().stream()
                .map(factor -> "traffic x" + Words.number(factor))
                .toList();
        return new GrowthSolver(question, "factors", names, question.factors(), base);
    }

    static GrowthSolver of(GrowthQuestion.ByYear question, Scenario base) {
        QuestionChecks.within("years", question.years(), 1, MAX_YEARS);
        BigDecimal percent = question.percentPerYear();
        if (percent.signum() <= 0 || percent.compareTo(BigDecimal.valueOf(10_000)) > 0) {
            throw new InputException("percentPerYear", percent + " is out of range. Use a positive number such as 25.");
        }
        BigDecimal yearly = BigDecimal.ONE.add(percent.movePointLeft(2), MathContext.DECIMAL64);
        long first = Objects.requireNonNullElse(question.firstYear(), 1);
        return new GrowthSolver(
                question,
                "years",
                IntStream.range(0, question.years())
                        .mapToObj(year -> "year " + (first + year))
                        .toList(),
                IntStream.rangeClosed(1, question.years()).mapToObj(yearly::pow).toList(),
                base);
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public List<Job> jobs(Case base) {
        return List.of(new Job(names, (planner, results) -> {
            CaseResult before = base.result();

            Objective objective = base.result().scenario().objective() == Objective.MIN_COST
                    ? Objective.MIN_COST
                    : Objective.MAX_PROFIT;
            List<Request> unplaced = LiveNetwork.of(before).unplacedPins();
            List<Request> patterns =
                    new ArrayList<>(LiveNetwork.forProfit(before.scenario()).requests());
            Collections.shuffle(patterns, new Random(planner.options().seed()));
            Set<String> ids = new HashSet<>(before.scenario().requestsById().keySet());
            for (int period = 0; period < names.size(); period++) {
                List<Request> copies = new ArrayList<>();
                while (ids.size() < counts.get(period)) {
                    Request pattern = patterns.get(ids.size() % patterns.size());
                    String id =
                            Names.take(pattern.id() + "+" + ids.size() / patterns.size(), Names.Suffix.BRACKETS, ids);
                    copies.add((pattern.pinned() ? RequestEdits.released(pattern) : pattern)
                            .withId(id)
                            .withRequired(false));
                }
                LiveNetwork live = LiveNetwork.of(before);
                RestoredCases restored = new RestoredCases(before, copies);
                Scenario grown = RequestEdits.add(live.pinnedWith(live.waiting()), copies)
                        .withObjective(objective);
                CaseResult solved = restored.searching(planner)
                        .aroundPins(grown.withoutRestoration(), List.of())
                        .leavingOut(unplaced);
                Case done = restored.of(Case.done(names.get(period), solved), planner);
                results.accept(
                        Case.done(done.name(), onTopOf(before, done.result())).noting(done.note()));
                before = done.result();
            }
        }));
    }

    /**
     * Under site limits the earlier channels are pinned as still to build, and no pin stands for a spare regenerator. So the plan must say
     * that those have been bought.
     */
    private static CaseResult onTopOf(CaseResult before, CaseResult period) {
        Plan earlier = before.plan();
        if (!period.scenario().topology().hasSiteLimits()
                && earlier.restorations().isEmpty()) {
            return period;
        }
        Provenance how = period.plan()
                .provenance()
                .withEarlier(new EarlierPlan(earlier.lightpaths(), ClientPlan.NONE, earlier.restorations()));
        return CaseResult.of(period.scenario(), period.plan().withProvenance(how))
                .leavingOut(period.leftOut());
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        List<String> findings = new ArrayList<>();
        if (!base.isValid()) {
            findings.add("The base blocks a required request.");
        }
        int before = starved(base).size();
        if (before > 0) {
            findings.add("The base's plan already blocks " + shortage(base) + ".");
        }
        List<Case> done = cases.stream().filter(Case::isDone).toList();
        Optional<Case> first =
                done.stream().filter(period -> starved(period).size() > before).findFirst();
        if (first.isPresent()) {
            findings.add("The first period to block" + (before > 0 ? " more" : "") + " is "
                    + first.get().name() + ": " + shortage(first.get()) + "."
                    + (blockingIsProved(first.get().result()) ? "" : " That they cannot all fit is not proved."));
        } else if (!done.isEmpty()) {
            findings.add("Up to " + done.get(done.size() - 1).name()
                    + (before > 0 ? ", no period blocks more requests" : ", nothing is blocked")
                    + " for want of spectrum.");
        }
        List<Case> judged = cases.stream()
                .map(period -> period.versusLive(base)
                        .noting(purchase(period))
                        .noting(starved(period).isEmpty() ? "" : "Blocks " + shortage(period) + "."))
                .toList();
        return new Answer(question, judged, findings);
    }

    /** Such as "Buy 24 transceivers, for 310." */
    private static String purchase(Case period) {
        BillOfMaterials bill = period.isDone() ? period.result().bill() : new BillOfMaterials(List.of());
        long count = bill.count(BillOfMaterials.Item::toBuy);
        return count == 0
                ? ""
                : "Buy " + Words.count(count, "transceiver")
                        + bill.costToBuy()
                                .map(cost -> ", for " + Words.number(cost))
                                .orElse("") + ".";
    }

    private static List<Blocked> starved(Case period) {
        return !period.isDone()
                ? List.of()
                : period.result().plan().blocked().stream()
                        .filter(blocked ->
                                FOR_WANT_OF_SPECTRUM.contains(blocked.reason().cause()))
                        .toList();
    }

    /** Such as "5 requests, 3 of them at link A-B". */
    private static String shortage(Case period) {
        List<Blocked> starved = starved(period);
        Map<String, Integer> blame = new TreeMap<>();
        for (Blocked blocked : starved) {
            if (blocked.reason().link() != null) {
                blame.merge(blocked.reason().link(), 1, Integer::sum);
            }
        }
        return Words.count(starved.size(), "request")
                + blame.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(worst -> (worst.getValue() == starved.size() ? "" : ", " + worst.getValue() + " of them")
                                + " at link " + worst.getKey())
                        .orElse("");
    }

    /** Whether the bound is below what the pins and every request that competes for spectrum earn at their least. */
    private static boolean blockingIsProved(CaseResult solved) {
        if (solved.scenario().objective() == Objective.MIN_COST) {
            return solved.plan().status() == Status.INFEASIBLE
                    && solved.plan().blocked().stream()
                            .allMatch(blocked -> FOR_WANT_OF_SPECTRUM.contains(
                                    blocked.reason().cause()));
        }
        Set<String> hopeless = solved.plan().blocked().stream()
                .filter(blocked ->
                        !FOR_WANT_OF_SPECTRUM.contains(blocked.reason().cause()))
                .map(Blocked::request)
                .collect(Collectors.toSet());
        Map<String, Lightpath> served = Changes.byRequest(solved.plan().lightpaths());
        BigDecimal least = BigDecimal.ZERO;
        for (Request request : solved.scenario().requests()) {
            Lightpath lightpath = served.get(request.id());
            if (request.pinned() && lightpath != null) {
                least = least.add(lightpath.profit(request.demand()));
            } else if (!hopeless.contains(request.id())) {
                least = least.add(OwnProfits.perUnit(request.demand())
                        .multiply(
                                request.demand() instanceof Demand.Width width
                                        ? BigDecimal.valueOf(width.narrowestSlots())
                                        : ((Demand.Rate) request.demand()).minGbps()));
            }
        }
        return solved.upperBound().compareTo(least) < 0;
    }
}
