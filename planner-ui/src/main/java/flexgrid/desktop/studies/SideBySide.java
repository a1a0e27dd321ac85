package flexgrid.desktop.studies;

import flexgrid.chart.Colouring;
import flexgrid.chart.SpectrumChart;
import flexgrid.desktop.service.LatestTaskRunner;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.spectrum.SpectrumPane;
import flexgrid.desktop.widget.ResultTable;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import flexgrid.edit.Change;
import flexgrid.io.report.OrderDifference;
import flexgrid.io.study.Comparison;
import flexgrid.io.table.Table;
import flexgrid.model.Request;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Difference;
import flexgrid.study.StudyResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;

/** The spectra of any two cases of a study, with the lightpaths that differ marked. With parts, what they buy differently stands beside them. */
final class SideBySide extends BorderPane {
    private final LatestTaskRunner latest;
    private final Side left;
    private final Side right;
    private final Label verdict = Widgets.paragraph("", "hint");
    private final ResultTable spend = new ResultTable("What the two cases buy differently");
    private final TableHolder spendRoom = new TableHolder(spend);
    private final SplitPane split;
    private Optional<StudyResult> result = Optional.empty();

    private record Side(StringProperty name, ComboBox<String> choice, SpectrumPane pane) {
        static Side of(Context context, String label) {
            StringProperty name = new SimpleStringProperty("");
            return new Side(
                    name, Widgets.choice(label, List.of(), text -> text, name), new SpectrumPane(context.settings()));
        }

        BorderPane view() {
            return new BorderPane(pane, Widgets.bar(choice), null, null, null);
        }

        void show(SpectrumChart chart, Map<String, Change> changes) {
            pane.show(chart, (shown, palette) -> Colouring.ofChanges(shown, palette, changes));
        }
    }

    private record Drawn(
            SpectrumChart left,
            SpectrumChart right,
            Map<String, Change> changes,
            String verdict,
            Optional<Table> spend) {}

    SideBySide(Context context) {
        latest = context.latest();
        left = Side.of(context, "The case on the left");
        right = Side.of(context, "The case on the right");
        left.pane.moveWith(right.pane);
        Stream.of(left, right).forEach(side -> side.name.addListener((property, before, now) -> refresh()));
        split = new SplitPane(left.view(), right.view());
        setCenter(split);
        setBottom(verdict);
    }

    /** Lists a study's cases on both sides. */
    void offer(StudyResult next) {
        result = Optional.of(next);
        List<String> names = Stream.concat(next.bases().stream(), next.cases().stream())
                .filter(Case::isDone)
                .map(Case::name)
                .toList();
        Stream.of(left, right).forEach(side -> side.choice.getItems().setAll(names));
        show(List.of(next.base()));
    }

    /** Shows the first two cases, or one beside the case that it is judged by. */
    void show(List<Case> cases) {
        Case first = cases.get(0);
        Difference change = first.change();
        left.name.set(
                cases.size() > 1
                        ? first.name()
                        : change != null
                                ? change.versus()
                                : result.orElseThrow().base().name());
        right.name.set(cases.get(cases.size() > 1 ? 1 : 0).name());
        refresh();
    }

    private void refresh() {
        find(left)
                .ifPresent(before -> find(right)
                        .ifPresent(after -> latest.run(() -> draw(before, after), drawn -> {
                            left.show(drawn.left, drawn.changes);
                            right.show(drawn.right, drawn.changes);
                            verdict.setText(drawn.verdict);
                            showSpend(drawn.spend);
                        })));
    }

    private void showSpend(Optional<Table> difference) {
        difference.ifPresent(spend::show);
        if (difference.isEmpty()) {
            split.getItems().remove(spendRoom);
        } else if (!split.getItems().contains(spendRoom)) {
            split.getItems().add(spendRoom);
            split.setDividerPositions(0.34, 0.68);
        }
    }

    private Optional<Case> find(Side side) {
        return result.flatMap(found -> Optional.ofNullable(side.name.get()).flatMap(found::find))
                .filter(Case::isDone);
    }

    private static Drawn draw(Case before, Case after) {
        Comparison comparison = Comparison.of(before, after);
        return new Drawn(
                chart(before.result(), before.result()),
                chart(after.result(), before.result()),
                comparison.changes(),
                comparison.text(),
                comparison.spend().map(OrderDifference::inBrief));
    }

    /** Pins are not drawn: a case that starts from live channels pins them all, which would hide the changes. */
    private static SpectrumChart chart(CaseResult solved, CaseResult order) {
        List<Request> unpinned = solved.scenario().includingTrunks(solved.plan()).requests().stream()
                .map(request -> request.withPin(List.of()))
                .toList();
        return SpectrumChart.orderedAs(
                order.scenario().topology(),
                solved.scenario().withRequests(unpinned),
                solved.plan().lightpaths());
    }
}
