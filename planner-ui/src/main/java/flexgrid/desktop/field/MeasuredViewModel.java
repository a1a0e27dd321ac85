package flexgrid.desktop.field;

import flexgrid.advice.LivePlan;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.measurements.ComparisonTables;
import flexgrid.io.measurements.MeasurementTable;
import flexgrid.measured.MeasuredComparison;
import flexgrid.model.Part;
import flexgrid.model.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;

/** A table of measurements against the model. The comparison follows each edit of the scenario. */
final class MeasuredViewModel extends PageViewModel {
    private static final List<Dialogs.FileType> TABLES =
            List.of(Dialogs.FileType.of("Tables", "*.csv", "*.tsv", "*.txt", "*.xlsx", "*.xls"));

    private final Queue queue = new Queue();
    private Optional<MeasurementTable> table = Optional.empty();

    MeasuredViewModel(Context context) {
        super(context);
        context.session().onOpen(() -> use(Optional.empty()));
    }

    /** Asks for a file, and compares it. */
    void open() {
        context.dialogs()
                .fileToOpen("Measured figures", TABLES)
                .ifPresent(file -> context.run(
                        "The measurements could not be read",
                        () -> Optional.of(MeasurementTable.read(file)),
                        this::use));
    }

    private void use(Optional<MeasurementTable> read) {
        table = read;
        refresh();
    }

    @Override
    void show(Snapshot snapshot) {
        Optional<MeasurementTable> read = table;
        queue.run(
                outdated -> read.map(each -> obstacle(snapshot.scenario())
                                .map(MeasuredViewModel::only)
                                .orElseGet(() -> compared(snapshot, each, outdated)))
                        .orElse(
                                only(
                                        "Open a table with each live channel's id, and its measured GSNR, SNR, OSNR or Q in dB.")),
                parts -> {
                    upper.set(parts.get(0));
                    lower.set(parts.get(1));
                });
    }

    private static List<Part> only(String text) {
        return List.of(Part.saying(text), Part.saying(""));
    }

    private static List<Part> compared(Snapshot snapshot, MeasurementTable table, BooleanSupplier outdated) {
        Scenario scenario = snapshot.scenario();
        MeasuredComparison comparison = MeasuredComparison.of(
                scenario,
                snapshot.currentPlan().orElseGet(() -> LivePlan.of(scenario)),
                table.measurements(),
                outdated);
        return List.of(
                new Part(
                        String.join(" ", ComparisonTables.summary(comparison)),
                        ComparisonTables.suspects(comparison).without("link")),
                new Part(
                        ("Each measurement, the one furthest below the model first. "
                                        + String.join(" ", table.remarks()))
                                .strip(),
                        ComparisonTables.channels(comparison).withoutEmptyColumns(1)));
    }
}
