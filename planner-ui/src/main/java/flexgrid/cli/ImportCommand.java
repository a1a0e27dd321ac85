package flexgrid.cli;

import static flexgrid.cli.ReadingOptions.checked;

import flexgrid.io.AtomicFiles;
import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.exchange.ImportFile;
import flexgrid.io.exchange.ImportFormats;
import flexgrid.io.exchange.Importer;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.sheets.Headers;
import flexgrid.limits.Limits;
import flexgrid.model.Band;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeCatalogue;
import flexgrid.text.Suggestions;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Joins tables and other tools' files into one scenario.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid import links.csv requests.csv -o scenario.json",
            "  flexgrid import net.xlsx demands.csv --services --switch-cost 5 -o new.json",
            "  flexgrid import network.json services.json eqpt_config.json -o scenario.json",
            "  flexgrid import scenario.json channels.xlsx -o live.json",
            "  flexgrid import net.xlsx --column Near=from --column Far=to -o scenario.json"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ImportCommand implements Callable<Integer> {
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files to join, in any order.")
    List<Path> files;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SCENARIO",
            description = "The scenario to write; - for standard output.")
    Path output;

    @Mixin
    ReadingOptions reading;

    @Option(
            names = "--traffic-unit",
            paramLabel = "UNIT",
            description = "The unit of the demands of SNDlib, TopoHub and Net2Plan. Default: the file's, or else Gb/s.")
    @Nullable
    String trafficUnit;

    @Option(
            names = "--snap-km",
            paramLabel = "KM",
            description = "How far a line on a map may end from its site. Default: 1.")
    @Nullable
    Double snapKm;

    @Option(
            names = "--band",
            paramLabel = "BAND",
            description = "C, extended-C, L or C+L. Default: what the files say, or else C.")
    @Nullable
    String band;

    @Option(names = "--slots", paramLabel = "N", description = "The number of 12.5 GHz slots. Default: the whole band.")
    @Nullable
    Integer slots;

    @Option(
            names = "--catalogue",
            paramLabel = "NAME",
            description = "Add today's transceivers as modes: openroadm or openzr. Repeat it for both.")
    List<String> catalogues = new ArrayList<>();

    @Option(
            names = "--generic-parts",
            description = "Add illustrative parts for the roles that have none, so that a plan has a whole order.")
    boolean genericParts;

    @Option(
            names = "--movable",
            description = "Make every live channel movable, for plan --max-changes. A column Movable marks only some.")
    boolean movable;

    @Option(
            names = "--services",
            description =
                    "Read demands in Gb/s as services, which share carriers. A table with a service type and no rate needs no flag.")
    boolean services;

    @Option(
            names = "--unit-gbps",
            paramLabel = "GBPS",
            description = "Read demands in Gb/s as bulk traffic, which becomes services of this size.")
    @Nullable
    Double unitGbps;

    @Option(
            names = "--switch-cost",
            paramLabel = "COST",
            description = "Give every site a switch for services, at this cost per Gb/s.")
    @Nullable
    Double switchCost;

    @Option(
            names = "--combine",
            description =
                    "Combine requests in Gb/s with the same ends and rules into one, so that they share carriers.")
    boolean combine;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description =
                    "max-profit, min-spectrum or min-cost. Default: what the files say, or else min-cost for services and max-profit for requests.")
    @Nullable
    String objective;

    @Option(names = "--name", paramLabel = "NAME", description = "The scenario's name.")
    @Nullable
    String name;

    @Spec
    void describe(CommandSpec command) {
        spec = command;
        command.usageMessage()
                .description(
                        command.usageMessage().description()[0],
                        "Each file is recognised by its content. " + ImportFormats.sentence());
    }

    @Override
    public Integer call() {
        boolean piped = output.toString().equals("-");
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (!piped) {
            AtomicFiles.requireNotInput(output, files);
            AtomicFiles.requireWritable(output);
        }
        Imported imported;
        try {
            List<ImportFile> sources = reading.open(files);
            for (ImportFile source : sources) {
                if (!piped && source.isScenario() && Files.isRegularFile(source.file())) {
                    AtomicFiles.requireNotInput(
                            output, ScenarioJson.sources(ScenarioJson.readDraft(source.file()), source.file()));
                }
            }
            imported = Importer.join(
                    sources,
                    null,
                    grid(),
                    catalogues.stream().map(ImportCommand::catalogue).toList(),
                    options());
        } catch (InputException e) {
            return ReadingOptions.refuse(e, err);
        }
        imported = combine ? Importer.combined(imported) : imported;
        Scenario named =
                name == null ? imported.scenario() : imported.scenario().withName(name);
        Scenario scenario = movable ? withMovableChannels(named) : named;

        if (piped) {
            out.print(ScenarioJson.toText(scenario));
            err.print(imported.report().toText(ImportFlags::offer));
        } else {
            ScenarioJson.write(scenario, output);
            out.print(imported.report().toText(ImportFlags::offer));
            out.println("Wrote " + output + ": " + ConsoleSummary.size(scenario) + ".");
        }
        return ExitStatus.DONE;
    }

    private static Scenario withMovableChannels(Scenario scenario) {
        if (scenario.requests().stream().noneMatch(Request::live)) {
            throw new InputException(
                    "--movable", "The files have no live channel. Add a channel list, or leave this out.");
        }
        return scenario.withRequests(scenario.requests().stream()
                .map(request -> request.withMovable(request.live()))
                .toList());
    }

    private ImportOptions options() {
        ImportOptions options = reading.options();
        options = trafficUnit == null ? options : checked("--traffic-unit", trafficUnit, options::withTrafficUnit);
        options = options.withServices(services).withGenericParts(genericParts);
        options = unitGbps == null ? options : checked("--unit-gbps", unitGbps, options::withUnitGbps);
        options = switchCost == null ? options : checked("--switch-cost", switchCost, options::withSwitchCost);
        options = objective == null ? options : options.withObjective(objective(objective));
        return snapKm == null ? options : checked("--snap-km", snapKm, options::withSnapKm);
    }

    private static Objective objective(String name) {
        return Stream.of(Objective.values())
                .filter(each -> each.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--objective",
                        Suggestions.quoted(name) + " is not a goal. Use max-profit, min-spectrum or min-cost."));
    }

    private static ModeCatalogue catalogue(String name) {
        return Stream.of(ModeCatalogue.values())
                .filter(catalogue -> Headers.key(name).equals(catalogue.id()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--catalogue", Suggestions.quoted(name) + " is not a catalogue. Use openroadm or openzr."));
    }

    private @Nullable Grid grid() {
        if (band == null && slots == null) {
            return null;
        }
        if (slots != null && (slots < 1 || slots > Limits.SLOTS)) {
            throw new InputException("--slots", slots + " is out of range. Use 1 to " + Limits.SLOTS + ".");
        }
        Grid grid = Stream.of(Band.values())
                .filter(preset -> preset.id().equalsIgnoreCase(Objects.requireNonNullElse(band, Band.C.id())))
                .findFirst()
                .orElseThrow(() -> new InputException("--band", band + " is not a band. Use C, extended-C, L or C+L."))
                .grid(Grid.DEFAULT_SLOT_MHZ, 0);
        return slots == null ? grid : grid.withSlots(slots);
    }
}
