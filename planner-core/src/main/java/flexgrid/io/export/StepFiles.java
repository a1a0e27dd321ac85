package flexgrid.io.export;

import flexgrid.io.json.StepsJson;
import flexgrid.io.report.Procedure;
import flexgrid.io.table.XlsxWriter;
import flexgrid.migration.Migration;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The steps of a change, as a page, a workbook or JSON. */
public final class StepFiles {
    public static final Export.Choice WINDOW_STEPS = new Export.Choice(
            "--window-steps",
            "N",
            "For steps: the most in one maintenance window. Default: " + Migration.DEFAULT_WINDOW_STEPS + ".");
    static final Export.Choice TIME_LIMIT = new Export.Choice(
            "--time-limit",
            "SECONDS",
            "For steps: how long they may take to find. Default: " + Migration.DEFAULT_TIME_LIMIT.toSeconds() + ".");

    static final Export EXPORT = export(job -> {
        int windowSteps = whole(WINDOW_STEPS.flag(), job.chosen(WINDOW_STEPS), Migration.DEFAULT_WINDOW_STEPS);
        Duration limit = Duration.ofSeconds(
                whole(TIME_LIMIT.flag(), job.chosen(TIME_LIMIT), (int) Migration.DEFAULT_TIME_LIMIT.toSeconds()));
        return new Procedure(Migration.of(job.transition(), limit, job.stop), windowSteps);
    });

    private StepFiles() {}

    /** The export of steps that are known already. */
    public static Export of(Procedure procedure) {
        return export(job -> procedure);
    }

    private static Export export(Function<ExportJob, Procedure> source) {
        return new Export(
                "steps", Export.Input.PLAN, "Steps of the change", List.of(".html", ".xlsx", ".json"), job -> {
                    Procedure procedure = source.apply(job);
                    Export.Prepared files = job.writes(".json")
                            ? job.file(out -> StepsJson.write(procedure.migration(), procedure.windows(), out))
                            : job.writes(".html")
                                    ? job.file(procedure.page()::writeTo)
                                    : job.file(out -> XlsxWriter.writeWrapped(procedure.workbook(), out));
                    return new Export.Prepared(
                            files.files(),
                            Stream.concat(Stream.of(procedure.summary()), procedure.warnings().stream())
                                    .toList());
                });
    }

    /** A count as it was typed, or a default for none. */
    public static int whole(String place, String text, int usual) {
        if (text.isBlank()) {
            return usual;
        }
        if (!text.strip().matches("0*[1-9][0-9]{0,5}")) {
            throw new InputException(
                    place, Suggestions.quoted(text) + " will not do. Give a whole number from 1 to 999999.");
        }
        return Integer.parseInt(text.strip());
    }
}
