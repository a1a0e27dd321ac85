package flexgrid.desktop.session;

import flexgrid.io.report.Concern;
import flexgrid.io.report.Headlines;
import flexgrid.io.report.PlanSentence;
import flexgrid.io.report.Spend;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.optics.PlanWarnings;
import java.util.List;
import java.util.Optional;

/** What there is to say of a current plan. It takes the plan's whole order to work out, so a {@link Snapshot} keeps it. */
public record Outcome(String sentence, List<Headlines.Figure> figures, List<Concern> concerns, List<String> notes) {
    static Outcome of(Scenario scenario, Plan plan, PlanWarnings warnings) {
        Optional<Spend> spend = Spend.of(scenario, plan);
        return new Outcome(
                PlanSentence.of(scenario, plan, spend),
                Headlines.of(scenario, plan, spend),
                Concern.of(scenario, plan, warnings),
                warnings.otherNotes(plan));
    }
}
