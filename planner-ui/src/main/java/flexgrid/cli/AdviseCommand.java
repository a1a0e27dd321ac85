package flexgrid.cli;

import flexgrid.Planner;
import flexgrid.advice.Advice;
import flexgrid.advice.MarginAdviser;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.report.AdviceTables;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "advise",
        description =
                "Names the smallest change that gives a lightpath its margin: an amplifier, a repair, a hut or a regenerator.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid advise scenario.json plan.json",
            "  flexgrid advise scenario.json --request r7 --follow 1 -o better.json"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class AdviseCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
    Path scenarioFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN",
            description = "A plan of it. Without one, it is planned first.")
    @Nullable
    Path planFile;

    @Option(names = "--request", paramLabel = "ID", description = "The one request to advise on.")
    @Nullable
    String request;

    @Option(
            names = "--follow",
            paramLabel = "N",
            description = "Make the changes of that request's option N, and write the scenario.")
    @Nullable
    Integer follow;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .csv or .xlsx file for the advice; with --follow, the scenario to write.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        if (follow != null && (request == null || output == null)) {
            throw new InputException("--follow", "Give the request with --request, and the scenario to write with -o.");
        }
        PrintWriter out = spec.commandLine().getOut();
        Inputs inputs = new Inputs();
        Scenario scenario = inputs.scenario(scenarioFile);
        Plan given = planFile == null ? null : inputs.validPlan(planFile, scenario);
        if (output != null) {
            inputs.requireSafe(output);
        }
        Plan plan = given == null ? Planner.plan(scenario) : given;
        if (output != null && follow == null) {
            Export.Prepared table = Exports.named("advice")
                    .prepare(scenario, plan, output, Map.of(Exports.REQUEST, Objects.requireNonNullElse(request, "")));
            table.write();
            table.remarks().forEach(spec.commandLine().getErr()::println);
        } else {
            print(new MarginAdviser(scenario, plan), out);
        }
        if (output != null) {
            out.println("Wrote " + output + ".");
        }
        return ExitStatus.DONE;
    }

    private void print(MarginAdviser adviser, PrintWriter out) {
        AdviceTables.Chosen chosen = AdviceTables.chosen(adviser, Objects.requireNonNullElse(request, ""));
        List<Advice> options = List.of();
        for (MarginAdviser.Shortfall shortfall : chosen.shortfalls()) {
            options = adviser.advise(shortfall, () -> false);
            AdviceTables.lines(shortfall, options).forEach(out::println);
            out.flush();
        }
        chosen.remarks().forEach(out::println);
        if (follow != null) {
            if (follow < 1
                    || follow > options.size()
                    || options.get(follow - 1).steps().isEmpty()) {
                throw new InputException(
                        "--follow",
                        "There is no option " + follow + " with a change to make. Give the number of one that has.");
            }
            ScenarioJson.write(options.get(follow - 1).followed(), Objects.requireNonNull(output));
        }
    }
}
