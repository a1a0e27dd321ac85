package flexgrid.cli;

import flexgrid.check.PlanValidator;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.report.ServiceTables;
import flexgrid.model.Fault;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.optics.PlanWarnings;
import flexgrid.routing.Plausibility;
import flexgrid.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Validates a scenario, or a plan against it.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid check scenarios/atlanta-miami.json",
            "  flexgrid check scenarios/atlanta-miami.json plan.json",
            "",
            "Exit status: 0 valid; 1 the plan is invalid; 2 the scenario has a fault, or a",
            "file cannot be read."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
    Path scenarioFile;

    @Parameters(index = "1", arity = "0..1", paramLabel = "PLAN", description = "A plan, from this or any other tool.")
    @Nullable
    Path planFile;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Scenario scenario = ScenarioJson.read(scenarioFile);
        Plausibility.warnings(scenario)
                .forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        if (planFile == null) {
            out.println(scenarioFile + " is valid: " + ConsoleSummary.size(scenario) + ".");
            return ExitStatus.DONE;
        }
        Plan plan = PlanJson.read(planFile);
        List<Fault> faults = PlanValidator.faults(scenario, plan);
        if (!faults.isEmpty()) {
            out.println(planFile + " is invalid:");
            Failures.print(faults, out);
            return ExitStatus.NOT_MET;
        }
        out.println(planFile + " is valid: " + Words.count(plan.lightpaths().size(), "lightpath") + ", "
                + Words.count(plan.blocked().size(), "blocked request") + ", profit "
                + plan.profit().toPlainString() + ", " + Words.count(plan.slotsSpanned(), "slot") + " spanned.");
        if (!scenario.services().isEmpty()) {
            ServiceTables services = new ServiceTables(scenario, plan);
            out.println("Services: " + services.servicesSummary() + "; " + services.trunksSummary() + ".");
        }
        PlanWarnings.of(scenario.includingTrunks(plan), plan.lightpaths())
                .all()
                .forEach(warning -> out.println("Warning: " + warning.request() + ": " + warning.text() + "."));
        return ExitStatus.DONE;
    }
}
