package flexgrid.cli;

import flexgrid.io.export.Exports;
import flexgrid.io.report.QualityTable;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeMargins;
import flexgrid.physics.AddedAmplifiers;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "quality",
        description =
                "Gives each Gb/s request's margin in each of its modes, on its fixed or shortest route. Services get those of a trunk between their ends.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid quality scenarios/germany-17-margins.json",
            "  flexgrid quality scenarios/germany-17-margins.json -o quality.csv"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class QualityCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
    Path scenarioFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .csv or .xlsx file with every figure. Without it, the margins are printed.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Inputs inputs = new Inputs();
        Scenario scenario = inputs.scenario(scenarioFile);
        boolean judged = scenario.usableModes().stream().anyMatch(mode -> mode.signal() != null);
        if (!judged) {
            spec.commandLine()
                    .getErr()
                    .println(
                            "No mode has a required OSNR, so only reach is judged. To add today's transceivers: flexgrid import SCENARIO --catalogue openroadm -o FILE");
        }
        if (output == null) {
            print(QualityTable.margins(scenario), out);
        } else {
            inputs.requireSafe(output);
            Exports.named("quality").prepare(scenario, null, output).write();
            out.println("Wrote " + output + ".");
        }
        if (judged) {
            AddedAmplifiers.sentences(AddedAmplifiers.of(scenario))
                    .forEach(spec.commandLine().getErr()::println);
        }
        return ExitStatus.DONE;
    }

    private static void print(List<ModeMargins.Margin> margins, PrintWriter out) {
        Table table = QualityTable.of(margins)
                .select(
                        "request",
                        "mode",
                        "km",
                        "gsnrDb",
                        "marginDb",
                        "feasible",
                        "startMarginDb",
                        "remark",
                        "caveats",
                        "workingKm",
                        "workingMarginDb",
                        "backupKm",
                        "backupMarginDb")
                .withoutEmptyColumns(6);
        List<List<String>> lines = Stream.concat(
                        Stream.of(table.header()),
                        table.rows().stream()
                                .map(row -> row.stream().map(Table::text).toList()))
                .toList();
        int[] widths = IntStream.range(0, table.header().size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> line : lines) {
            out.println(IntStream.range(0, widths.length)
                    .mapToObj(column -> line.get(column)
                            + " ".repeat(widths[column] - line.get(column).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }
}
