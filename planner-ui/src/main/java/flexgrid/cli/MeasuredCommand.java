package flexgrid.cli;

import flexgrid.advice.LivePlan;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.measurements.ComparisonTables;
import flexgrid.io.measurements.MeasurementTable;
import flexgrid.measured.MeasuredComparison;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "measured",
        description = "Compares measured figures of live channels with the model, and ranks the links that disagree.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  flexgrid measured scenario.json gsnr.csv -o comparison.xlsx")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class MeasuredCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
    Path scenarioFile;

    @Parameters(
            index = "1",
            paramLabel = "TABLE",
            description = "A CSV file or a workbook with each channel's id, and its GSNR, SNR, OSNR or Q in dB.")
    Path tableFile;

    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            description = "A plan whose lightpaths are lit too. Without one, only live channels are known.")
    @Nullable
    Path planFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "An .xlsx file with the links and the channels, or a .csv file of each.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        Inputs inputs = new Inputs();
        Scenario scenario = inputs.scenario(scenarioFile);
        MeasurementTable table = inputs.measurements(tableFile);
        Plan plan = planFile == null ? LivePlan.of(scenario) : inputs.validPlan(planFile, scenario);
        MeasuredComparison comparison = MeasuredComparison.of(scenario, plan, table.measurements(), () -> false);
        table.remarks().forEach(spec.commandLine().getErr()::println);
        if (comparison.channels().isEmpty()) {
            throw new InputException(tableFile.toString(), String.join(" ", ComparisonTables.summary(comparison)));
        }
        PrintWriter out = spec.commandLine().getOut();
        ComparisonTables.ranking(comparison).forEach(out::println);
        ComparisonTables.summary(comparison).forEach(out::println);
        if (output != null) {
            Export.Prepared prepared = Exports.tables(
                    List.of(ComparisonTables.suspects(comparison), ComparisonTables.channels(comparison)), output);
            prepared.files().keySet().forEach(inputs::requireSafe);
            prepared.write();
            prepared.files().keySet().forEach(file -> out.println("Wrote " + file + "."));
        }
        return ExitStatus.DONE;
    }
}
