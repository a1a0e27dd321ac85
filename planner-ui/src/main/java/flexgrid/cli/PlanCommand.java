package flexgrid.cli;

import flexgrid.Planner;
import flexgrid.edit.Changes;
import flexgrid.io.json.PlanJson;
import flexgrid.model.Blocked;
import flexgrid.model.Fault;
import flexgrid.model.Favour;
import flexgrid.model.InputException;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Progress;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.Claim;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "plan",
        description = {
            "Plans a scenario, and prints a short summary.",
            "Ctrl-C ends the search and keeps the best plan so far."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid plan scenarios/atlanta-miami.json",
            "  flexgrid plan scenarios/germany-17.json --time-limit 10 -o plan.json",
            "  flexgrid plan scenarios/atlanta-miami.json --algorithm first-fit -o plan.png",
            "  flexgrid plan scenarios/atlanta-miami.json --iterations 20000 --seed 7 -o -",
            "  flexgrid plan grown.json --live plan.json --max-changes 5 -o next.json",
            "  flexgrid plan movable.json --max-changes 5 -o next.json",
            "",
            "Exit status: 0 done; 1 services, required requests or earlier lightpaths are",
            "blocked (the plan is still written); 2 bad input or usage."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PlanCommand implements Callable<Integer> {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Spec
    CommandSpec spec;

    @ParentCommand
    Main main;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    Path scenarioFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write a file, chosen by its extension: json is the plan; svg and png are its chart; csv, xlsx and html are reports. May be repeated. A dash prints the plan's JSON in place of the summary.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    PlanOptions planOptions;

    @Option(
            names = "--start",
            paramLabel = "PLAN",
            description = "Start from those lightpaths of a plan that still fit.")
    @Nullable
    Path startFile;

    @Option(
            names = "--live",
            paramLabel = "PLAN",
            description = "Plan on top of this earlier plan: all its lightpaths and services stay carried.")
    @Nullable
    Path liveFile;

    @Option(
            names = "--max-changes",
            paramLabel = "N",
            description = "The most movable channels and lightpaths of the earlier plan that may change. Default: 0.")
    @Nullable
    Integer maxChanges;

    @Option(
            names = "--swap-cards",
            negatable = true,
            description =
                    "Whether a change may give a channel other transceivers, which are then bought. Default: only for the lightpaths of --live.")
    @Nullable
    Boolean swapCards;

    @Option(
            names = "--favour",
            paramLabel = "WHAT",
            converter = FavourName.class,
            description =
                    "If not everything fits, carry the most gbps or the most requests, after pins and required requests. Default: as the scenario says, or gbps.")
    @Nullable
    Favour favour;

    @Option(
            names = "--progress",
            negatable = true,
            description = "Show progress on standard error. Default: only on a terminal.")
    @Nullable
    Boolean progress;

    static final class FavourName implements ITypeConverter<Favour> {
        @Override
        public Favour convert(String value) {
            return Stream.of(Favour.values())
                    .filter(each -> each.id().equalsIgnoreCase(value))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException(
                            Suggestions.quoted(value) + " cannot be favoured. Use gbps or requests."));
        }
    }

    @Override
    public Integer call() {
        Inputs inputs = new Inputs();
        Options asked = planOptions.toOptions();
        if (main.ownsProcess && QuickCompiler.suits(asked.timeLimit())) {
            QuickCompiler.choose();
        }
        Scenario saved = inputs.scenario(scenarioFile);
        Scenario scenario = favour == null ? saved : saved.withFavour(favour);
        Options options = withEarlierPlans(scenario, asked, inputs);
        List<Path> files = outputs.stream()
                .filter(file -> !file.equals(STANDARD_OUTPUT))
                .distinct()
                .toList();
        Map<Path, BiConsumer<Scenario, Plan>> writers = new LinkedHashMap<>();
        for (Path file : files) {
            inputs.requireSafe(file);
            writers.put(file, PlanOutput.writerOf(file));
        }
        WarmUpThread.stop();
        long startNanos = System.nanoTime();

        Plan plan = plan(scenario, options);
        double seconds = (System.nanoTime() - startNanos) / 1e9;

        boolean piped = outputs.contains(STANDARD_OUTPUT);
        if (piped) {
            main.pipe(out -> PlanJson.write(plan, out));
        } else {
            new ConsoleSummary(spec.commandLine().getOut()).print(scenario, plan, seconds);
            if (startFile != null && liveFile == null) {
                new ConsoleSummary(spec.commandLine().getOut())
                        .row(
                                "Changes",
                                Changes.between(scenario, options.start(), plan.lightpaths())
                                        .named());
            }
        }
        write(scenario, plan, writers, piped);
        Set<String> live = Changes.byRequest(options.live()).keySet();
        List<String> lost = plan.blocked().stream()
                .map(Blocked::request)
                .filter(live::contains)
                .toList();
        if (!lost.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println("Some lightpaths of the earlier plan could not stay carried: " + Words.some(lost) + ".");
            return ExitStatus.NOT_MET;
        }
        if (plan.status().servesRequired()) {
            return ExitStatus.DONE;
        }
        spec.commandLine()
                .getErr()
                .println((plan.clients().blocked().isEmpty()
                                ? "Some required requests are blocked"
                                : "Some services are blocked")
                        + ": the plan is " + plan.status().id() + ".");
        return ExitStatus.NOT_MET;
    }

    private Options withEarlierPlans(Scenario scenario, Options options, Inputs inputs) {
        if (maxChanges != null
                && liveFile == null
                && scenario.requests().stream().noneMatch(Request::mayMove)) {
            throw new InputException(
                    "--max-changes",
                    "This has no effect alone. Add --live PLAN, or make live channels movable: import them with --movable.");
        }
        if (swapCards != null && maxChanges == null) {
            throw new InputException("--swap-cards", "This has no effect alone. Add --max-changes N, or leave it out.");
        }
        Options started = options.withStart(
                        startFile == null ? List.of() : inputs.plan(startFile).lightpaths())
                .withMaxChanges(Objects.requireNonNullElse(maxChanges, 0))
                .withSwapCards(swapCards);
        return liveFile == null ? started : started.onTopOf(inputs.plan(liveFile));
    }

    private Plan plan(Scenario scenario, Options options) {
        PrintWriter err = spec.commandLine().getErr();
        Plan plan;
        try (Interrupts interrupts = new Interrupts()) {
            try (StatusLine line = new StatusLine(err, progress)) {
                plan = Planner.plan(
                        scenario,
                        options,
                        Progress.of(update -> line.show(describe(update, scenario)), interrupts::pressed));
            } catch (InputException e) {
                throw e.in(scenarioFile.toString());
            }
            if (interrupts.pressed()) {
                err.println("Stopped early. This is the best plan so far.");
            }
        }
        return plan;
    }

    private static String describe(Progress.Update update, Scenario scenario) {
        Claim score = Claim.of(scenario, update);
        return String.format(
                Locale.ROOT,
                "%3.0f%%  %.1f s  %s %s  bound %s  gap %s",
                100 * update.fraction(),
                update.elapsed().toMillis() / 1000.0,
                score.objective().wording().shortName().toLowerCase(Locale.ROOT),
                score.valueText(),
                score.boundText(),
                score.gapText());
    }

    /** One output that fails does not cost the others. */
    private void write(Scenario scenario, Plan plan, Map<Path, BiConsumer<Scenario, Plan>> writers, boolean quietly) {
        List<Fault> faults = new ArrayList<>();
        writers.forEach((file, writer) -> {
            try {
                writer.accept(scenario, plan);
                if (!quietly) {
                    new ConsoleSummary(spec.commandLine().getOut()).row("Wrote", file.toString());
                }
            } catch (InputException e) {
                faults.addAll(e.faults());
            }
        });
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }
}
