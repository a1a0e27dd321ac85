package flexgrid.study.forecast;

import flexgrid.model.ClientPlan;
import flexgrid.model.EarlierPlan;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.OwnProfits;
import flexgrid.solver.Budget;
import flexgrid.study.CasePlanner;
import flexgrid.study.CaseResult;
import flexgrid.study.Transfer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the many plans of one forecast, each on top of another, and shares the time among them. */
final class YearPlanner {
    /** With no limit given, one plan takes at most this long, and at most so many steps for each demand. */
    private static final Duration LONGEST_PLAN = Duration.ofSeconds(3);

    private static final long STEPS_PER_DEMAND = 1_000;

    private static final double MOST_OF_THE_REST = 0.3;

    /** Of the time of a plan, for one that keeps the cuts of the year before. */
    private static final double KEPT_CUTS_TIME = 0.5;

    private final CasePlanner planner;
    private final Budget whole;
    private final String name;
    private Budget phase;
    private int plansLeft = 1;
    private double doneBefore;
    private double phaseShare;
    private int plansOfPhase = 1;

    /** The time of a plan of the first part. A later plan has no less, or it would block what the blind years carry. */
    private Duration ofBlindYear = Duration.ZERO;

    private Duration lastTook = Duration.ZERO;

    YearPlanner(CasePlanner planner, Budget whole, String name) {
        this.planner = planner;
        this.whole = whole;
        this.name = name;
        phase = whole;
    }

    /** Starts a part of the work, which has a share of the time that is left for about so many plans. */
    void begin(double share, int plans) {
        doneBefore += phaseShare;
        phaseShare = share * (1 - doneBefore);
        phase = whole.share(share);
        ofBlindYear = doneBefore == 0 ? phase.part(1.0 / plans) : ofBlindYear;
        plansOfPhase = plans;
        plansLeft = plans;
    }

    /** Whether the part in hand has no time left, or the study is cancelled. */
    boolean over() {
        return phase.over();
    }

    /** Whether so many plans, each as long as the last, would end in time. */
    boolean hasTimeFor(int plans) {
        return !whole.keeping(lastTook.multipliedBy(plans)).over();
    }

    /** Whether all of the time has passed, or the study is cancelled. */
    boolean isLate() {
        return whole.over();
    }

    /**
     * Plans on top of an earlier year, or else of the live channels alone.
     *
     * @throws CancellationException if the time has ended, or the study is cancelled
     */
    CaseResult plan(Scenario scenario, @Nullable CaseResult before, int maxChanges) {
        return Optional.ofNullable(before)
                .filter(year -> maxChanges == 0)
                .flatMap(year -> KeptCuts.plan(scenario, year, bare -> plan(bare, year, 0, KEPT_CUTS_TIME)))
                .orElseGet(() -> plan(scenario, before, maxChanges, 1));
    }

    private CaseResult plan(Scenario scenario, @Nullable CaseResult before, int maxChanges, double share) {
        planner.stopIfCancelled();
        if (whole.over()) {
            throw new CancellationException(CasePlanner.NO_TIME);
        }
        planner.report(name, doneBefore + phaseShare * (1 - (double) Math.max(1, plansLeft) / plansOfPhase));
        EarlierPlan earlier = before == null || !leavesAnything(before, scenario)
                ? new EarlierPlan(List.of(), ClientPlan.NONE)
                : carriedOver(before, scenario);
        long demands = scenario.services().size()
                + scenario.requests().stream()
                        .filter(request -> !request.pinned())
                        .count();
        Budget time = timeOfPlan().share(share);
        plansLeft--;
        CaseResult result = (isLimited() ? planner : planner.briefly(STEPS_PER_DEMAND * (demands + 1)))
                .onTopOf(earlier, maxChanges, time)
                .aroundPins(scenario, List.of());
        lastTook = time.elapsed();
        return result;
    }

    /** The planner refuses an earlier plan of which nothing is asked for any more. Trunks stay lit while there are services. */
    private static boolean leavesAnything(CaseResult before, Scenario scenario) {
        Set<String> requests = scenario.requestsById().keySet();
        return !scenario.services().isEmpty()
                || before.plan().lightpaths().stream().map(Lightpath::request).anyMatch(requests::contains);
    }

    private boolean isLimited() {
        return planner.options().timeLimit() != null || planner.options().iterations() != null;
    }

    /** It starts now. Where reliefs or slow plans have used up a part, its other plans draw on the later parts. */
    Budget timeOfPlan() {
        Duration share = Collections.max(
                List.of(ofBlindYear, phase.share(1.0 / Math.max(1, plansLeft)).part(1)));
        return whole.share(MOST_OF_THE_REST)
                .within(isLimited() ? share : Collections.min(List.of(share, LONGEST_PLAN)));
    }

    /** As {@link #plan}, but empty if what is lit cannot stay, as when the L band takes a channel's margin. */
    Optional<CaseResult> attempt(Scenario scenario, @Nullable CaseResult before, int maxChanges) {
        return unlessRefused(() -> plan(scenario, before, maxChanges));
    }

    /** The same with every cut worked out again, so that a restored service which was blocked has another chance. */
    Optional<CaseResult> retry(Scenario scenario, @Nullable CaseResult before, int maxChanges) {
        return unlessRefused(() -> plan(scenario, before, maxChanges, 1));
    }

    private static Optional<CaseResult> unlessRefused(Supplier<CaseResult> planning) {
        try {
            return Optional.of(planning.get());
        } catch (InputException cannotStay) {
            return Optional.empty();
        }
    }

    /** A plan that blocks more than so many demands, with what a second run can add to it. In a crowded network that is often much. */
    CaseResult toppedUp(CaseResult first, int blocked) {
        return first.blocked() <= blocked
                ? first
                : attempt(first.scenario(), first, 0)
                        .filter(more ->
                                more.unrestored().size() <= first.unrestored().size())
                        .orElse(first);
    }

    /** A service whose live channel has ended counts as new. Where a band was added, the lightpaths keep their frequencies. */
    static EarlierPlan carriedOver(CaseResult before, Scenario scenario) {
        Plan plan = before.plan();
        Scenario withTrunks = scenario.includingTrunks(plan);
        Set<String> channels = new HashSet<>(withTrunks.requestsById().keySet());
        List<Lightpath> lightpaths =
                scenario.grid().equals(before.scenario().grid()) ? plan.lightpaths() : Transfer.of(before, withTrunks);
        return new EarlierPlan(
                lightpaths,
                new ClientPlan(
                        plan.clients().trunks(),
                        plan.clients().services().stream()
                                .filter(path -> path.hops().allMatch(channels::contains))
                                .toList(),
                        List.of()),
                plan.restorations());
    }

    /**
     * A plan that was made by way of others, as one that follows the year before. What was proved on that way says nothing of
     * the year, so it claims nothing.
     */
    static CaseResult following(CaseResult before, Scenario scenario, Plan plan, int maxChanges) {
        return CaseResult.checked(scenario, stated(before, scenario, plan, maxChanges));
    }

    /** The same, not yet validated. */
    static Plan stated(CaseResult before, Scenario scenario, Plan plan, int maxChanges) {
        boolean servesAll = plan.status().servesRequired()
                && plan.restorations().stream().allMatch(cut -> cut.lost().isEmpty())
                && plan.blocked().isEmpty()
                && plan.clients().blocked().isEmpty();
        return plan.withStatus(servesAll ? Status.FEASIBLE : Status.INCOMPLETE)
                .withCostLowerBound(BigDecimal.ZERO)
                .withUpperBound(scenario.requests().stream()
                        .map(request -> OwnProfits.inFull(request.demand()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .max(plan.upperBound()))
                .withProvenance(plan.provenance()
                        .withGuarantee("This is one year of a budget. Nothing is proved of that year alone.")
                        .withNotes(List.of())
                        .withMaxChanges(maxChanges)
                        .withEarlier(carriedOver(before, scenario)));
    }
}
