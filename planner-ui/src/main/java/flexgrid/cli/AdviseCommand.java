package flexgrid.cli;

import flexgrid.Planner;
import flexgrid.advice.Advice;
import flexgrid.advice.AdviceRun;
import flexgrid.advice.MarginAdviser;
import flexgrid.io.export.Exports;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.report.AdviceTables;
import flexgrid.model.InputException;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = PlanOptions.Seconds.class,
            description =
                    "Stop after this long, and name what was not reached. Planning gets a quarter of it. Default: 20.")
    Duration timeLimit = AdviceRun.DEFAULT_TIME_LIMIT;

    @Override
    public Integer call() {
        if (follow != null && (request == null || output == null)) {
            throw new InputException("--follow", "Give the request with --request, and the scenario to write with -o.");
        }
        if (output != null && follow == null) {
            Exports.named("advice").requireSuits(output);
        }
        try (Interrupts interrupts = new Interrupts()) {
            return advise(interrupts);
        }
    }

    private int advise(Interrupts interrupts) {
        AdviceRun run = new AdviceRun(timeLimit, interrupts::pressed);
        Inputs inputs = new Inputs();
        Scenario scenario = inputs.scenario(scenarioFile);
        Plan given = planFile == null ? null : inputs.validPlan(planFile, scenario);
        if (output != null) {
            inputs.requireSafe(output);
        }
        String asked = Objects.requireNonNullElse(request, "");
        AdviceRun.Result result =
                run.adviseAll(new MarginAdviser(scenario, given == null ? plan(scenario, run) : given), asked);
        List<String> remarks = AdviceTables.remarks(run, result, asked);
        PrintWriter out = spec.commandLine().getOut();
        if (output != null && follow == null) {
            Exports.tables(List.of(AdviceTables.options(result)), output).write();
            remarks.forEach(spec.commandLine().getErr()::println);
        } else {
            result.advised()
                    .forEach(each ->
                            AdviceTables.lines(each.shortfall(), each.options()).forEach(out::println));
            remarks.forEach(out::println);
        }
        if (output != null) {
            if (follow != null) {
                ScenarioJson.write(followed(result, follow), output);
            }
            out.println("Wrote " + output + ".");
        }
        return ExitStatus.DONE;
    }

    private Plan plan(Scenario scenario, AdviceRun run) {
        return Planner.plan(
                scenario,
                Options.DEFAULT.withTimeLimit(timeLimit.dividedBy(4)),
                Progress.of(update -> {}, run::wasCancelled));
    }

    private static Scenario followed(AdviceRun.Result result, int option) {
        List<Advice> options = result.advised().stream()
                .flatMap(each -> each.options().stream())
                .toList();
        if (options.isEmpty()
                && !(result.advised().isEmpty() && result.found().unchecked().isEmpty())) {
            throw new InputException(
                    "--follow", "There is no advice to follow yet. Allow more time with --time-limit.");
        }
        if (option < 1
                || option > options.size()
                || options.get(option - 1).steps().isEmpty()) {
            throw new InputException(
                    "--follow",
                    "There is no option " + option + " with a change to make. Give the number of one that has.");
        }
        return options.get(option - 1).followed();
    }
}
