package flexgrid.desktop.planning;

import flexgrid.chart.Captions;
import flexgrid.desktop.session.Outcome;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.Concern;
import flexgrid.io.report.Headlines.Figure;
import flexgrid.io.report.PlanSentence;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The result, as the workbench leads with it.
 *
 * @param badge the plan's state, in a word or two
 * @param message the plan in one sentence; or what to know or do, where that would not be true
 * @param concerns what needs attention, the gravest first
 * @param notes what else the planner has to say
 */
record PlanSummary(
        State state, String badge, String message, List<Figure> figures, List<Concern> concerns, List<String> notes) {
    static final PlanSummary NONE = new PlanSummary(State.UNPLANNED, "No plan", "");

    private static final String GAIN = "Gain over first fit";
    private static final String UNCONFIRMED =
            "This plan was not saved with the scenario as it is now, so its figures may not hold. Plan again to bring it up to date.";

    enum State {
        UNPLANNED,
        RUNNING,
        STALE,
        /** All that is required is carried, and nothing is wrong. */
        GOOD,
        /** The gravest concern is a risk. */
        AT_RISK,
        /** Something that is required is blocked, or a channel has no margin. */
        FAILED
    }

    private PlanSummary(State state, String badge, String message) {
        this(state, badge, message, List.of(), List.of(), List.of());
    }

    static PlanSummary whileRunning(Scenario scenario, List<Progress.Update> progress) {
        if (progress.isEmpty()) {
            return new PlanSummary(State.RUNNING, "Planning…", "Looking for a first plan.");
        }
        Progress.Update last = progress.get(progress.size() - 1);
        Claim score = Claim.of(scenario, last);
        return new PlanSummary(
                State.RUNNING,
                "Planning…",
                "Looking for a better plan. Stop keeps the best so far.",
                List.of(
                        new Figure(
                                ObjectiveFunction.inWordsOf(scenario).wording().shortName() + " so far",
                                score.valueText(),
                                ""),
                        new Figure("Bound", score.boundText(), ""),
                        new Figure("Gap", score.gapText(), ""),
                        new Figure("Time", Captions.number(last.elapsed().toMillis() / 1000.0, 1) + " s", "")),
                List.of(),
                List.of());
    }

    /** Whether {@link #of} takes no time. To sum up a plan of thousands of services does. */
    static boolean isAtHand(Snapshot snapshot) {
        return snapshot.isIndexed() || (snapshot.stale() && snapshot.planned().isPresent());
    }

    /** First fit and what falls short of its availability are found after the plan, and are empty until then. */
    static PlanSummary of(Snapshot snapshot, Optional<Plan> firstFit, Optional<Concern> availability, int problems) {
        if (snapshot.stale()) {
            return snapshot.planned().isPresent()
                    ? new PlanSummary(State.STALE, "Out of date", "The scenario has changed since this plan was made.")
                    : new PlanSummary(
                            State.STALE,
                            "Unconfirmed",
                            UNCONFIRMED,
                            List.of(),
                            Concern.of(snapshot.warnings()),
                            List.of());
        }
        return snapshot.outcome()
                .map(outcome -> of(snapshot.scenario(), snapshot.plan().orElseThrow(), outcome, firstFit, availability))
                .orElseGet(() -> new PlanSummary(State.UNPLANNED, "No plan", nextStep(snapshot, problems)));
    }

    private static PlanSummary of(
            Scenario scenario, Plan plan, Outcome outcome, Optional<Plan> firstFit, Optional<Concern> availability) {
        List<Concern> concerns =
                Concern.byWeight(outcome.concerns(), availability.stream().toList());
        State state = !plan.status().servesRequired()
                ? State.FAILED
                : switch (concerns.isEmpty()
                        ? Concern.Weight.NOTE
                        : concerns.get(0).weight()) {
                    case FAULT -> State.FAILED;
                    case RISK -> State.AT_RISK;
                    case NOTE -> State.GOOD;
                };
        Stream<Figure> gain = scenario.services().isEmpty()
                ? Stream.of(
                        firstFit.map(baseline -> gain(scenario, plan, baseline)).orElse(new Figure(GAIN, "…", "")))
                : Stream.empty();
        return new PlanSummary(
                state,
                badge(plan, state),
                outcome.sentence(),
                Stream.concat(outcome.figures().stream(), gain).toList(),
                concerns,
                outcome.notes());
    }

    /** A badge has no room for a proof's scope, and does not praise a plan with something wrong. */
    private static String badge(Plan plan, State state) {
        if (!plan.status().servesRequired()) {
            return PlanSentence.name(plan.status());
        }
        return state == State.GOOD
                ? PlanSentence.name(plan.provenance().maxChanges() == null ? plan.status() : Status.FEASIBLE)
                : state == State.FAILED ? "Needs work" : "At risk";
    }

    private static Figure gain(Scenario scenario, Plan plan, Plan firstFit) {
        if (!firstFit.status().servesRequired()) {
            return new Figure(GAIN, "–", "first fit blocks some");
        }
        Claim score = Claim.of(scenario, plan);
        BigDecimal baseline = Claim.of(scenario, firstFit).value();
        double share = score.objective().gain(score.value(), baseline).doubleValue() / baseline.doubleValue();
        return new Figure(
                GAIN,
                Double.isFinite(share) && plan.status().servesRequired()
                        ? (share > 0 ? "+" : "") + Captions.percent(share, 1)
                        : "–",
                "");
    }

    private static String nextStep(Snapshot snapshot, int problems) {
        if (snapshot.scenario().topology().links().isEmpty()) {
            return "Step 1 of 3: draw your sites and links on the map, or paste a list of links or spans.";
        }
        return !snapshot.hasTraffic()
                ? "Step 2 of 3: add requests in the table below."
                : problems > 0
                        ? "Before planning, mend " + Words.count(problems, "problem") + ": see Problems below."
                        : "Step 3 of 3: press Plan.";
    }
}
