package flexgrid.desktop.studies;

import flexgrid.chart.CaseChart;
import flexgrid.chart.Painter;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.widget.Surface;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** An answer's chart. Hovering shows a case's figures, and a click selects it. */
final class ChartPane extends Surface {
    private final Settings settings;
    private Optional<CaseChart> chart = Optional.empty();
    private Set<String> marked = Set.of();

    ChartPane(Settings settings, Consumer<String> select) {
        super("Chart of the cases");
        this.settings = settings;
        settings.dark().addListener((property, before, now) -> repaint());
        setOnMouseMoved(event -> showCard(
                markAt(event.getX(), event.getY())
                        .map(CaseChart.Mark::description)
                        .orElse(""),
                event.getX(),
                event.getY()));
        setOnMouseClicked(event ->
                markAt(event.getX(), event.getY()).map(CaseChart.Mark::label).ifPresent(select));
    }

    void show(CaseChart next) {
        chart = Optional.of(next);
        repaint();
    }

    void mark(Set<String> cases) {
        marked = cases;
        repaint();
    }

    @Override
    protected String figures() {
        return chart.map(CaseChart::summary).orElse("");
    }

    @Override
    protected void paint(Painter painter, double width, double height) {
        chart.ifPresent(shown -> shown.draw(painter, settings.palette(), width, height, marked));
    }

    private Optional<CaseChart.Mark> markAt(double x, double y) {
        return chart.flatMap(shown -> shown.markAt(x, y, getWidth(), getHeight()));
    }
}
