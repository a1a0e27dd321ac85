package flexgrid.desktop.bill;

import flexgrid.chart.Painter;
import flexgrid.chart.SpendChart;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.widget.Surface;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** The chart of where the money goes. Hovering over a bar shows what it is made of. */
final class SpendPane extends Surface {
    private final Settings settings;
    private final ObservableValue<Optional<SpendChart>> chart;

    SpendPane(Settings settings, ObservableValue<Optional<SpendChart>> chart) {
        super("Chart of where the money goes");
        this.settings = settings;
        this.chart = chart;
        settings.dark().addListener((property, before, now) -> repaint());
        chart.addListener((property, before, now) -> repaint());
        setOnMouseMoved(event -> showCard(
                chart.getValue()
                        .flatMap(shown -> shown.describe(event.getX(), event.getY(), getWidth(), getHeight()))
                        .orElse(""),
                event.getX(),
                event.getY()));
    }

    @Override
    protected String figures() {
        return chart.getValue().map(SpendChart::summary).orElse("");
    }

    @Override
    protected void paint(Painter painter, double width, double height) {
        chart.getValue().ifPresent(shown -> shown.draw(painter, settings.palette(), width, height));
    }
}
