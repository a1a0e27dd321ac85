package flexgrid.desktop.field;

import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.FieldSheet;
import flexgrid.io.report.LineSheets;
import flexgrid.model.Scenario;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;

/** The list of the line sheets, and the selected one. */
final class LineSheetsViewModel extends PageViewModel {
    private record Found(String notes, List<FieldSheet> sheets) {}

    private final Queue queue = new Queue();
    private Found found = new Found("", List.of());

    LineSheetsViewModel(Context context) {
        super(context);
    }

    @Override
    void show(Snapshot snapshot) {
        queue.run(
                outdated -> obstacle(snapshot.scenario())
                        .map(why -> new Found(why, List.of()))
                        .orElseGet(() -> of(snapshot.scenario())),
                result -> {
                    found = result;
                    lower.set(Part.saying(""));
                    upper.set(
                            result.sheets.isEmpty()
                                    ? Part.saying(result.notes)
                                    : new Part(
                                            "A sheet for each link, hut and site. Export them to print.",
                                            FieldSheet.overview(result.sheets)));
                });
    }

    private static Found of(Scenario scenario) {
        LineSheets lines = new LineSheets(scenario);
        return new Found(
                String.join(" ", lines.notes()),
                Stream.concat(lines.links(), lines.places()).toList());
    }

    @Override
    void select(int row) {
        lower.set(
                row < 0
                        ? Part.saying("")
                        : new Part(found.notes, found.sheets.get(row).table().withoutEmptyColumns(0)));
    }
}
