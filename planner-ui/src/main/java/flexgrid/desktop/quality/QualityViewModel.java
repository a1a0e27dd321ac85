package flexgrid.desktop.quality;

import flexgrid.chart.LineDiagram;
import flexgrid.check.ScenarioChecker;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.report.QualityTable;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeMargins;
import flexgrid.physics.AddedAmplifiers;
import flexgrid.physics.SignalQuality;
import flexgrid.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Each request's margin in each mode. It is worked out only while the view is shown. */
final class QualityViewModel {
    private static final String[] COLUMNS = {
        "request",
        "from",
        "to",
        "leg",
        "km",
        "mode",
        "marginDb",
        "startMarginDb",
        "feasible",
        "gsnrDb",
        "requiredOsnrDb",
        "penaltyDb",
        "cdPsPerNm",
        "pmdPs",
        "pdlDb",
        "remark",
        "caveats"
    };

    /**
     * What the view shows.
     *
     * @param advice why there are no rows; empty if there are some
     * @param added the amplifiers that the margins assume, and the scenario does not list
     */
    record Rows(
            Scenario scenario,
            List<ModeMargins.Margin> margins,
            Table table,
            String advice,
            List<AddedAmplifiers> added) {
        /** How many those are and where; empty if there are none. */
        String assumed() {
            List<String> cut = added.stream()
                    .filter(AddedAmplifiers::cutsMeasuredFibre)
                    .map(AddedAmplifiers::link)
                    .distinct()
                    .toList();
            return String.join(" ", AddedAmplifiers.sentences(added))
                    + (cut.isEmpty()
                            ? ""
                            : " Some stand in a fibre whose loss was measured. If they do not exist, tick As built for "
                                    + Words.some(cut) + ".");
        }
    }

    private final Context context;
    private final LatestTaskRunner tables;
    private final LatestTaskRunner diagrams;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final BooleanProperty onlyFeasible = new SimpleBooleanProperty();
    private final StringProperty filter = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Rows> rows =
            new ReadOnlyObjectWrapper<>(rows(Session.BLANK, List.of(), "Working out the margins…"));
    private final ReadOnlyObjectWrapper<Optional<LineDiagram>> diagram = new ReadOnlyObjectWrapper<>(Optional.empty());

    QualityViewModel(Context context) {
        this.context = context;
        tables = context.latest();
        diagrams = context.latest();
        context.session().onChange(this::refresh);
        Stream.of(shown, onlyFeasible, filter)
                .forEach(property -> property.addListener((changed, before, now) -> refresh()));
    }

    BooleanProperty shown() {
        return shown;
    }

    BooleanProperty onlyFeasible() {
        return onlyFeasible;
    }

    /** Rows are kept whose request, ends or mode hold all of its words. */
    StringProperty filter() {
        return filter;
    }

    ReadOnlyObjectProperty<Rows> rows() {
        return rows.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<LineDiagram>> diagram() {
        return diagram.getReadOnlyProperty();
    }

    /** Draws the line of one of the table's rows, or with null of none. */
    void select(@Nullable List<Object> row) {
        Rows now = rows.get();
        int index = row == null ? -1 : now.table().rows().indexOf(row);
        diagrams.run(
                () -> index < 0
                        ? Optional.<LineDiagram>empty()
                        : LineDiagram.of(
                                new SignalQuality(now.scenario()), now.margins().get(index)),
                diagram::set);
    }

    private void refresh() {
        Snapshot snapshot = context.session().snapshot();
        List<String> words = List.of(filter.get().toLowerCase(Locale.ROOT).split("\\s+", -1));
        boolean all = !onlyFeasible.get();
        if (shown.get()) {
            tables.run(
                    () -> work(snapshot.withTrunks(), margin -> (all || margin.feasible()) && matches(margin, words)),
                    rows::set);
        }
    }

    private static boolean matches(ModeMargins.Margin margin, List<String> words) {
        String text = String.join(
                        " ",
                        margin.request().id(),
                        margin.request().from(),
                        margin.request().to(),
                        margin.mode().name())
                .toLowerCase(Locale.ROOT);
        return words.stream().allMatch(text::contains);
    }

    private static Rows work(Scenario scenario, Predicate<ModeMargins.Margin> wanted) {
        if (!ScenarioChecker.faults(scenario).isEmpty()) {
            return rows(scenario, List.of(), Snapshot.FAULTS);
        }
        if (scenario.modes().stream().allMatch(mode -> mode.signal() == null)) {
            return rows(
                    scenario,
                    List.of(),
                    "No mode has a required OSNR. Choose Edit > Add transceivers, or give one in the Modes table.");
        }
        List<ModeMargins.Margin> all = ModeMargins.of(scenario);
        List<ModeMargins.Margin> margins = all.stream()
                .filter(wanted)
                .flatMap(margin -> margin.eachLeg().stream())
                .toList();
        return rows(
                scenario,
                margins,
                all.isEmpty()
                        ? "No request asks for Gb/s, and only those have a mode."
                        : margins.isEmpty() ? "No row passes the filter." : "");
    }

    private static Rows rows(Scenario scenario, List<ModeMargins.Margin> margins, String advice) {
        return new Rows(
                scenario,
                margins,
                QualityTable.ofLegs(margins)
                        .select(COLUMNS)
                        .withoutEmptyColumns(margins.isEmpty() ? COLUMNS.length : 0),
                advice,
                margins.isEmpty() ? List.of() : AddedAmplifiers.of(scenario));
    }
}
