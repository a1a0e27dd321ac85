package flexgrid.cli;

import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Writes a saved plan or a scenario for people and for other tools.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid export gnpy scenario.json plan.json -o services.json",
            "  flexgrid export report scenario.json plan.json -o report.html",
            "  flexgrid export tables scenario.json -o scenario.xlsx",
            "  flexgrid export template -o template.xlsx"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExportCommand implements Callable<Integer> {
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "WHAT", description = "One of the exports above.")
    String what;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SCENARIO", description = "The scenario file.")
    @Nullable
    Path scenarioFile;

    @Parameters(index = "2", arity = "0..1", paramLabel = "PLAN", description = "A plan of that scenario.")
    @Nullable
    Path planFile;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write.")
    Path output;

    private final Map<Export.Choice, OptionSpec> choices = new LinkedHashMap<>();

    @Spec
    void describe(CommandSpec command) {
        spec = command;
        for (Export.Choice choice : Exports.CHOICES) {
            OptionSpec option = OptionSpec.builder(choice.flag())
                    .type(String.class)
                    .initialValue("")
                    .paramLabel(choice.label())
                    .description(choice.description())
                    .build();
            choices.put(choice, option);
            command.addOption(option);
        }
        Stream<String> exports = Exports.ALL.stream()
                .map(export -> String.format(
                        Locale.ROOT,
                        "  %-18s %s (%s)%s",
                        export.id(),
                        export.title(),
                        String.join(", ", export.extensions()),
                        export.needsPlan() ? "" : "; needs no plan"));
        command.usageMessage()
                .description(Stream.concat(Stream.of(command.usageMessage().description()), exports)
                        .toArray(String[]::new));
    }

    @Override
    public Integer call() {
        Export export = Exports.named(what);
        boolean needsScenario = export.input() != Export.Input.NOTHING;
        if (needsScenario != (scenarioFile != null) || export.needsPlan() != (planFile != null)) {
            throw new InputException(
                    "",
                    "Use: flexgrid export " + export.id() + (needsScenario ? " SCENARIO" : "")
                            + (export.needsPlan() ? " PLAN" : "") + " -o FILE");
        }
        Inputs inputs = new Inputs();
        Scenario scenario = scenarioFile == null ? null : inputs.scenario(scenarioFile);
        Plan plan = scenario == null || planFile == null ? null : inputs.validPlan(planFile, scenario);
        Map<Export.Choice, String> chosen = new LinkedHashMap<>();
        choices.forEach((choice, option) -> chosen.put(choice, option.getValue()));
        Stream.of(Exports.LIVE, Exports.VERSUS)
                .map(chosen::get)
                .filter(name -> !name.isEmpty())
                .forEach(name -> inputs.remember(Path.of(name)));
        String other = chosen.getOrDefault(Exports.VERSUS_SCENARIO, "");
        if (!other.isEmpty()) {
            // It is read here for the topology file that it may name, which must not be overwritten either.
            inputs.scenario(Path.of(other));
        }
        Export.Prepared prepared = export.prepare(scenario, plan, output, chosen);
        prepared.files().keySet().forEach(inputs::requireSafe);
        prepared.write();
        prepared.remarks().forEach(spec.commandLine().getErr()::println);
        prepared.files().keySet().forEach(file -> spec.commandLine().getOut().println("Wrote " + file + "."));
        return ExitStatus.DONE;
    }
}
