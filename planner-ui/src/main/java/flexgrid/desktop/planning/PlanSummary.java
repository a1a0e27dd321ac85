package flexgrid.desktop.planning;

import flexgrid.chart.Captions;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.Headlines;
import flexgrid.io.report.Headlines.Figure;
import flexgrid.model.BlockedService;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.model.Status;
import flexgrid.objective.Claim;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.optics.PlanWarnings;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The headline figures of the plan.
 *
 * @param badge the plan's state, in a word or two
 * @param message what to know or do, in place of figures that would not be true
 * @param warnings what is wrong with the lightpaths, whatever the status
 */
record PlanSummary(
        State state,
        String badge,
        String message,
        List<Figure> figures,
        PlanWarnings warnings,
        List<BlockedService> blockedServices) {

    private static final String GAIN = "Gain over first fit";
    private static final String UNCONFIRMED =
            "This plan was not saved with the scenario as it is now, so its figures may not hold. Plan again to bring it up to date.";

    enum State {
        UNPLANNED,
        RUNNING,
        STALE,
        /** Every required request is served, and nothing is wrong. */
        GOOD,
        /** The same, but one cut can take two routes that are meant to stand in for each other. */
        AT_RISK,
        /** A required request is not served, a service is blocked, or a lightpath has no margin. */
        FAILED
    }

    private PlanSummary(State state, String badge, String message, List<Figure> figures) {
        this(state, badge, message, figures, PlanWarnings.NONE, List.of());
    }

    /** A line on the blocked services, with the reason of the first, and one for each kind of warning. */
    List<String> sentences() {
        Stream<String> blocked = blockedServices.stream()
                .limit(1)
                .map(first -> (blockedServices.size() == 1
                                ? "Service "
                                : Words.count(blockedServices.size(), "service") + " are blocked. ")
                        + first.service()
                        + (blockedServices.size() == 1 ? " is blocked: " : ": ")
                        + first.reason().text());
        return Stream.concat(blocked, warnings.sentences().stream()).toList();
    }

    static PlanSummary whileRunning(Scenario scenario, List<Progress.Update> progress) {
        if (progress.isEmpty()) {
            return new PlanSummary(State.RUNNING, "Planning…", "Looking for a first plan.", List.of());
        }
        Progress.Update last = progress.get(progress.size() - 1);
        Claim score = Claim.of(scenario, last);
        return new PlanSummary(
                State.RUNNING,
                "Planning…",
                "",
                List.of(
                        new Figure(
                                ObjectiveFunction.inWordsOf(scenario).wording().shortName() + " so far",
                                score.valueText(),
                                ""),
                        new Figure("Bound", score.boundText(), ""),
                        new Figure("Gap", score.gapText(), ""),
                        new Figure("Time", Captions.number(last.elapsed().toMillis() / 1000.0, 1) + " s", "")));
    }

    static PlanSummary of(Snapshot snapshot, Optional<Plan> firstFit, int problems) {
        Scenario scenario = snapshot.scenario();
        if (snapshot.stale()) {
            return snapshot.planned().isPresent()
                    ? new PlanSummary(
                            State.STALE, "Out of date", "The scenario has changed since this plan was made.", List.of())
                    : new PlanSummary(
                            State.STALE, "Unconfirmed", UNCONFIRMED, List.of(), snapshot.warnings(), List.of());
        }
        return snapshot.plan()
                .map(plan -> of(scenario, plan, firstFit, snapshot.warnings()))
                .orElseGet(() -> new PlanSummary(State.UNPLANNED, "No plan", nextStep(snapshot, problems), List.of()));
    }

    private static String briefly(PlanWarnings.Kind kind) {
        return switch (kind) {
            case NO_MARGIN -> "no margin";
            case UNKNOWN_MARGIN -> "margin unknown";
            case LEGS_SHARE_RISK, PAIR_SHARES_RISK -> "shared risk";
        };
    }

    private static PlanSummary of(Scenario scenario, Plan plan, Optional<Plan> firstFit, PlanWarnings warnings) {
        boolean lacksMargin = warnings.has(PlanWarnings.Kind.NO_MARGIN);
        return new PlanSummary(
                !plan.status().servesRequired()
                                || lacksMargin
                                || !plan.clients().blocked().isEmpty()
                        ? State.FAILED
                        : warnings.isEmpty() ? State.GOOD : State.AT_RISK,
                Words.capitalised(plan.status().id())
                        + (plan.provenance().maxChanges() == null || plan.status() == Status.FEASIBLE
                                ? ""
                                : " around live")
                        + warnings.all().stream()
                                .findFirst()
                                .map(gravest -> ", " + briefly(gravest.kind()))
                                .orElse(""),
                "",
                Stream.concat(
                                Headlines.of(scenario, plan).stream(),
                                scenario.services().isEmpty()
                                        ? Stream.of(firstFit.map(baseline -> gain(scenario, plan, baseline))
                                                .orElse(new Figure(GAIN, "…", "")))
                                        : Stream.empty())
                        .toList(),
                warnings,
                plan.clients().blocked());
    }

    private static Figure gain(Scenario scenario, Plan plan, Plan firstFit) {

        if (!firstFit.status().servesRequired()) {
            return new Figure(GAIN, "–", "first fit fails");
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
