package flexgrid.io.json;

import flexgrid.migration.Migration;
import flexgrid.migration.Migration.MaintenanceWindow;
import flexgrid.migration.Step;
import flexgrid.model.ServicePath;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the steps of a change for other tools. docs/schemas/steps.schema.json has the format. */
public final class StepsJson {
    public static final String FORMAT = "flexgrid-steps/1";

    private record Numbered(Step step, int number, int window) {}

    private StepsJson() {}

    /** Writes UTF-8, and leaves the stream open. */
    public static void write(Migration migration, List<MaintenanceWindow> windows, OutputStream stream)
            throws IOException {
        Map<Boolean, List<Numbered>> ofChannels = windows.stream()
                .flatMap(window -> IntStream.range(window.first(), window.end())
                        .mapToObj(index -> new Numbered(migration.steps().get(index), index + 1, window.number())))
                .collect(Collectors.partitioningBy(each -> each.step instanceof Step.OfChannel));
        JsonOutput.write(stream, FORMAT, windows, (out, all) -> {
            out.rows("steps", ofChannels.getOrDefault(true, List.of()), StepsJson::writeStep);
            out.rowsUnlessEmpty("serviceSteps", ofChannels.getOrDefault(false, List.of()), StepsJson::writeStep);
            out.rows("windows", all, (fields, window) -> {
                fields.whole("window", window.number());
                fields.whole("firstStep", window.first() + 1);
                fields.whole("lastStep", window.end());
            });
        });
    }

    private static void writeStep(JsonOutput out, Numbered numbered) throws IOException {
        Step step = numbered.step;
        out.whole("number", numbered.number);
        out.whole("window", numbered.window);
        writeAction(out, step);
        out.flag("interim", step.interim(), false);
        out.text("traffic", step.hit().effect().id());
        out.flag("bothLegs", step.hit().bothLegs(), false);
        out.textUnlessEmpty("avoidedBy", step.hit().spare());
        out.texts("services", step.hit().services());
        out.texts("customers", step.hit().customers());
        out.object("undo", step.undone(), StepsJson::writeAction);
    }

    private static void writeAction(JsonOutput out, Step step) throws IOException {
        out.text("action", step.action().id());
        if (step instanceof Step.OfChannel channel) {
            out.text("request", step.id());
            out.object("lightpath", channel.to(), LightpathJson::write);
        } else if (step instanceof Step.OfService service) {
            out.text("service", step.id());
            ServicePath path = service.to();
            out.texts("trunks", path == null ? List.of() : path.trunks());
            out.texts("backupTrunks", path == null ? List.of() : path.backupTrunks());
        }
    }
}
