package flexgrid.desktop.map;

import atlantafx.base.controls.Spacer;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.widget.Widgets;
import flexgrid.objective.OwnProfits;
import flexgrid.optics.KnownLines;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The map panel: the network, with its tools. */
public final class MapView extends BorderPane {
    private final MapPane pane;

    /**
     * Builds the panel.
     *
     * @param last the window's own control, which ends the bar
     * @param moreItems further items for the context menu, which act on the selection
     */
    public MapView(Context context, MapViewModel model, Control last, Supplier<List<MenuItem>> moreItems) {
        pane = new MapPane(context, model);
        ComboBox<MapViewModel.Shade> shade =
                Widgets.choice("Colour links by", List.of(MapViewModel.Shade.values()), by -> by.label, model.shade());
        shade.setPrefWidth(116);
        Widgets.offerWhen(
                shade,
                MapViewModel.Shade.PRICE,
                context.session().snapshotProperty().map(snapshot -> OwnProfits.givePrices(snapshot.scenario())));
        Widgets.offerWhen(
                shade,
                MapViewModel.Shade.TRUNKS,
                context.session()
                        .snapshotProperty()
                        .map(snapshot -> !snapshot.riders().fills().isEmpty()));
        Widgets.offerWhen(
                shade,
                MapViewModel.Shade.MARGIN,
                context.session().snapshotProperty().map(snapshot -> KnownLines.areDescribed(snapshot.scenario())));
        setTop(Widgets.bar(
                Widgets.label("Map", "panel-title"),
                shade,
                new Spacer(),
                Widgets.toggle(Feather.EDIT_2, "Draw", "Draw sites and links", model.drawing()),
                Widgets.iconButton(Feather.MAXIMIZE, "Fit the map", pane::fit),
                last));
        VBox empty = Widgets.placeholder(Feather.MAP_PIN, "Draw your network", "Click here to place the first site.");
        empty.setMouseTransparent(true);
        Widgets.shownWhen(
                empty, model.picture().map(picture -> picture.topology().nodes().isEmpty()));
        Label hint = Widgets.label("", "hint");
        hint.textProperty()
                .bind(model.pen()
                        .map(pen -> pen.map(node -> "Click to link " + node + " to the next site. Esc stops.")
                                .orElse("Click to place a site, or on one to link from it.")));
        hint.setMaxWidth(Double.MAX_VALUE);
        hint.setWrapText(true);
        hint.setMouseTransparent(true);
        Widgets.shownWhen(hint, model.drawing().and(empty.visibleProperty().not()));
        StackPane.setAlignment(hint, Pos.BOTTOM_LEFT);
        setCenter(new StackPane(pane, empty, hint));
        setMinSize(0, 0);
        Widgets.contextMenu(
                pane,
                () -> Stream.concat(
                                Stream.of(
                                        Widgets.item("Add site here", pane::addOrInsertNode),
                                        Widgets.item("Link selected sites", model::connectSelected),
                                        Widgets.item("Rename…", model::renameSelected)),
                                moreItems.get().stream())
                        .toList());
    }

    @Override
    public void requestFocus() {
        pane.requestFocus();
    }
}
