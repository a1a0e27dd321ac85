package flexgrid.desktop.quality;

import flexgrid.chart.LineDiagram;
import flexgrid.chart.Painter;
import flexgrid.desktop.service.Settings;
import flexgrid.desktop.widget.Surface;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** A line diagram. Hovering names the span or the amplifier. */
public final class DiagramPane extends Surface {
    private final Settings settings;
    private final ObjectProperty<Optional<LineDiagram>> diagram = new SimpleObjectProperty<>(Optional.empty());

    public DiagramPane(Settings settings) {
        super("Line diagram: sites, spans and amplifiers, with the GSNR along them");
        this.settings = settings;
        settings.dark().addListener((property, before, now) -> repaint());
        diagram.addListener((property, before, now) -> repaint());
        setOnMouseMoved(event -> showCard(
                diagram.get()
                        .map(shown -> shown.describe(event.getX(), getWidth()))
                        .orElse(""),
                event.getX(),
                event.getY()));
    }

    public ObjectProperty<Optional<LineDiagram>> diagram() {
        return diagram;
    }

    @Override
    protected String figures() {
        return diagram.get().map(LineDiagram::title).orElse("");
    }

    @Override
    protected void paint(Painter painter, double width, double height) {
        diagram.get().ifPresent(shown -> shown.draw(painter, settings.palette(), width, height));
    }
}
