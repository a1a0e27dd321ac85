package flexgrid.cli;

import flexgrid.io.AtomicFiles;
import flexgrid.io.audit.ChannelAudit;
import flexgrid.io.draft.Imported;
import flexgrid.io.exchange.Importer;
import flexgrid.io.export.Export;
import flexgrid.io.export.Exports;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "audit",
        description =
                "Compares a fresh channel list with the live channels, and lists what is missing, extra or elsewhere.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  flexgrid audit scenario.json channels.csv -o audit.csv",
            "  flexgrid audit scenario.json tapi-context.json"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class AuditCommand implements Callable<Integer> {
    private static final int FINDINGS_SHOWN = 50;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
    Path scenarioFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "LIST",
            description = "A table of channels, or a controller's file.")
    List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .csv or .xlsx file with a row for each finding.")
    @Nullable
    Path output;

    @Mixin
    ReadingOptions reading;

    @Override
    public Integer call() {
        Inputs inputs = new Inputs();
        Scenario scenario = inputs.scenario(scenarioFile);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Imported list;
        try {
            list = Importer.join(
                    reading.open(files), ChannelAudit.emptyNetwork(scenario), null, List.of(), reading.options());
        } catch (InputException e) {
            return ReadingOptions.refuse(e, err);
        }
        err.print(list.report().toText(ImportFlags::offer));
        err.flush();
        ChannelAudit audit = ChannelAudit.of(scenario, list);
        Table table = audit.table();
        table.rows().stream().limit(FINDINGS_SHOWN).map(ChannelAudit::sentence).forEach(out::println);
        if (table.rows().size() > FINDINGS_SHOWN) {
            out.println("And " + (table.rows().size() - FINDINGS_SHOWN) + " more, which -o writes too.");
        }
        audit.summary().forEach(out::println);
        if (output != null) {
            Export.Prepared prepared = Exports.tables(List.of(table), output);
            AtomicFiles.requireNotInput(output, files);
            inputs.requireSafe(output);
            prepared.write();
            out.println("Wrote " + output + ".");
        }
        return audit.agrees() ? ExitStatus.DONE : ExitStatus.NOT_MET;
    }
}
