package flexgrid.study.defragment;

import flexgrid.model.Algorithm;
import flexgrid.model.Lightpath;
import flexgrid.model.LinkUse;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.objective.PlanTotals;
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
import flexgrid.study.retune.Move;
import flexgrid.study.retune.RetunedChannels;
import flexgrid.study.retune.Retuner;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Retunes live channels to let blocked requests in, and with the retunes that are left, to join up the free spectrum. Each
 * case is judged against one with no retunes, so that what would have fitted anyway is not counted as a gain.
 */
final class DefragmentSolver implements QuestionSolver {
    /** The share of a case's time in which retunes are sought. The rest is for planning around them. */
    private static final double SEARCH_SHARE = 0.7;

    private static final String OUT_OF_TIME = "There was no time left to look for more retunes.";

    private final DefragmentQuestion question;
    private final List<Integer> limits;

    DefragmentSolver(DefragmentQuestion question, Scenario base) {
        this.question = question;
        QuestionChecks.cases("retunes", question.retunes().size());
        question.retunes().forEach(limit -> QuestionChecks.within("retunes", limit, 1, QuestionChecks.MAX_RETUNES));
        QuestionChecks.known("keep", question.keep(), base.requestsById().keySet(), "request");
        limits = question.retunes().stream().distinct().sorted().toList();
    }

    @Override
    public int size() {
        return limits.size() + 1;
    }

    @Override
    public List<Job> jobs(Case base) {
        List<String> names = Stream.concat(
                        Stream.of("no retunes"), limits.stream().map(limit -> "up to " + Words.count(limit, "retune")))
                .toList();
        return List.of(new Job(names, (given, results) -> {
            CasePlanner planner = given.by(Algorithm.AUTO);
            LiveNetwork live = LiveNetwork.of(base.result());
            RestoredCases restored = new RestoredCases(base.result(), List.of());
            UnaryOperator<Case> whole = optical -> restored.of(live.withServices(optical), planner);
            CaseResult untouched = restored.searching(planner)
                    .aroundPins(live.pinnedWith(live.waiting()), List.of())
                    .leavingOut(live.unplacedPins());
            Case best = whole.apply(Case.done(names.get(0), untouched));
            results.accept(best);
            for (int i = 0; i < limits.size(); i++) {
                Case found = planner.over()
                        ? best.withName(names.get(i + 1)).noting(best.note().endsWith(OUT_OF_TIME) ? "" : OUT_OF_TIME)
                        : whole.apply(retuned(
                                names.get(i + 1),
                                live,
                                LiveNetwork.of(untouched),
                                limits.get(i),
                                restored.searching(planner)));
                // More retunes must not show less than fewer did, nor cost a live channel its restoration.
                best = found.result().unrestored().size()
                                        > best.result().unrestored().size()
                                || isBetter(
                                        live,
                                        best.result().plan().lightpaths(),
                                        found.result().plan().lightpaths())
                        ? best.withName(found.name())
                        : found;
                results.accept(best);
            }
        }));
    }

    /**
     * Searches twice: from the live channels alone, and around the requests that fit with no retune, which may stand in
     * the way of better ones.
     */
    private Case retuned(String name, LiveNetwork live, LiveNetwork filled, int limit, CasePlanner planner) {
        Set<String> fitted = new HashSet<>(filled.lightpaths().keySet());
        fitted.removeAll(live.lightpaths().keySet());
        Attempt chosen =
                attempt(filled, fitted, limit, planner.part(fitted.isEmpty() ? SEARCH_SHARE : SEARCH_SHARE / 2));
        if (!fitted.isEmpty() && !planner.over()) {
            Attempt other = attempt(live, Set.of(), limit, planner.part(SEARCH_SHARE));
            chosen = isBetter(live, other.lightpaths(), chosen.lightpaths()) ? other : chosen;
        }
        Scenario free = live.after(chosen.retuned()).pinnedWith(live.waiting());
        return Case.done(name, planner.aroundPins(free, chosen.lightpaths()).leavingOut(live.unplacedPins()))
                .withDetail(new Retunes(live.movesTo(chosen.retuned(), planner)));
    }

    private static boolean isBetter(LiveNetwork live, List<Lightpath> one, List<Lightpath> other) {
        return ObjectiveFunction.of(Objective.MAX_PROFIT)
                .isBetter(PlanTotals.of(live.scenario(), one), PlanTotals.of(live.scenario(), other));
    }

    /** Some moves, and the lightpaths of the channels and of the requests that the moves let in. */
    private record Attempt(RetunedChannels retuned, List<Lightpath> lightpaths) {}

    private Attempt attempt(LiveNetwork live, Set<String> notYetLit, int limit, CasePlanner planner) {
        Retuner retuner = live.retuner(
                Stream.concat(question.keep().stream(), notYetLit.stream()).toList(), planner);
        // A request of a disjoint pair is left to the planner, which knows the pair's rule.

        List<Request> admitted = retuner.admitMostProfitable(
                live.waiting().stream()
                        .filter(request -> !live.isPaired(request))
                        .toList(),
                limit);
        retuner.joinFreeSpectrum(limit);
        RetunedChannels retuned = retuner.retuned();
        Scenario held = live.after(retuned).pinnedWith(admitted);
        return new Attempt(retuned, PlanFromLightpaths.ofPins(held).lightpaths());
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        Case untouched = cases.get(0);
        List<Case> judged = new ArrayList<>(List.of(untouched.versusLive(base)));
        List<String> findings = new ArrayList<>();
        for (Case each : cases.subList(1, cases.size())) {
            Case compared = each.versus(untouched);
            if (each.isDone()) {
                // The case's bound holds for its own moves. Other moves might let in what it leaves out.
                compared = compared.gain().signum() > 0 || lacksNothing(each.result()) ? compared : compared.unproved();
                compared = compared.noting(
                        Retunes.of(each).isEmpty()
                                ? "No retune was found that helps."
                                : "After " + Move.summary(Retunes.of(each))
                                        + ", the widest free run of a link averages " + widestRun(each)
                                        + " slots, against " + widestRun(untouched) + ".");
                findings.add(compared.verdict() + " " + compared.note());
            }
            judged.add(compared);
        }
        int blocked = base.result().plan().clients().blocked().size();
        if (blocked > 0) {
            findings.add(
                    "The base blocks " + Words.count(blocked, "service")
                            + ", and retunes are not tried for services. Use a case as the working scenario, and plan on top of it.");
        }
        return new Answer(question, judged, findings);
    }

    private static boolean lacksNothing(CaseResult solved) {
        return solved.blocked() == 0
                && solved.plan().lightpaths().stream().allMatch(lightpath -> lightpath.narrowed() == null);
    }

    private static String widestRun(Case each) {
        double mean = each.result().plan().links().stream()
                .mapToInt(LinkUse::widestFreeSlots)
                .average()
                .orElse(0);
        return Words.number(BigDecimal.valueOf(mean).setScale(1, RoundingMode.HALF_UP));
    }
}
