package flexgrid.desktop.map;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.chart.MapDrawing;
import flexgrid.chart.Point;
import flexgrid.desktop.Desk;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.NetworkEdits;
import flexgrid.model.Link;
import flexgrid.model.Reservation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapViewModelTest {
    private Desk desk;
    private MapViewModel model;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
        model = new MapViewModel(desk.context);
        desk.session.open(Snapshot.unplanned(Session.BLANK));
    }

    @Test
    void aNodeThatIsAddedOnALinkSplitsIt() {
        desk.session.open(Desk.planned(Desk.LINE));

        model.insertNode(Desk.LINE.topology().links().get(0), 0.25, Optional.empty(), new Point(3, 4));

        assertThat(desk.session.scenario().topology().links())
                .startsWith(Link.of("ab-a", "A", "D", 20), Link.of("ab-b", "D", "B", 60));
        assertThat(model.picture().get().layout().places()).containsEntry("D", new Point(3, 4));
        assertThat(desk.session.message().get()).isEqualTo("ab became ab-a and ab-b.");
        desk.session.undo();
        assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);
    }

    @Test
    void clicksDrawAChainThatCanBeClosedAndUndone() {
        Stream.of(new Point(0, 0), new Point(50, 0), new Point(50, 50)).forEach(model::drawNode);
        model.drawTo("A");
        assertThat(desk.session.scenario().topology().links())
                .extracting(Link::id)
                .containsExactly("A-B", "B-C", "C-A");

        model.drawNode(new Point(9, 9));
        desk.session.undo();
        assertThat(model.pen().get()).isEmpty();
        assertThat(model.picture().get().layout().places()).containsOnlyKeys("A", "B", "C");
    }

    @Test
    void theSiteThatWasClickedLastIsRenamedAndItsDrawnLinksFollow() {
        Stream.of(new Point(0, 0), new Point(50, 0), new Point(50, 50)).forEach(model::drawNode);
        desk.session.edit(
                "reserve",
                scenario -> NetworkEdits.renameLink(scenario, "B-C", "own name")
                        .withReserved(List.of(Reservation.of(List.of("A-B"), 0, 4))));
        model.liftPen();
        model.drawTo("B");
        desk.dialogs.answers.add("Oslo");
        model.renameSelected();

        assertThat(desk.session.scenario().topology().links())
                .extracting(Link::id)
                .containsExactly("A-Oslo", "own name");
        assertThat(desk.session.scenario().reserved().get(0).links()).containsExactly("A-Oslo");
    }

    @Test
    void aTakenNameIsAskedForAgain() {
        desk.session.open(Snapshot.unplanned(Desk.LINE));
        desk.session.select(Selection.of(Selection.Kind.NODE, "A"));
        desk.dialogs.answers.addAll(List.of("B", " Oslo "));
        model.renameSelected();

        assertThat(desk.dialogs.shown).last().asString().contains("named B already");
        assertThat(desk.request("r1").from()).isEqualTo("Oslo");
    }

    @Test
    void linksAreShadedByUseAndTheSelectedRouteStandsOut() {
        desk.session.open(Desk.planned(Desk.LINE));
        desk.session.select(Selection.of(Selection.Kind.REQUEST, "r2"));

        assertThat(model.picture().get().shading().shares()).isEqualTo(Map.of("ab", 0.5, "bc", 0.5));
        assertThat(model.emphasis())
                .isEqualTo(new MapDrawing.Emphasis(Set.of("A", "B"), Set.of("ab"), Set.of(), Set.of()));
    }

    @Test
    void thePricesOfAPlanThatIsOutOfDateAreNotShown() {
        desk.session.open(Desk.planned(Desk.LINE));
        model.shade().set(MapViewModel.Shade.PRICE);
        assertThat(model.picture().get().shading().shares()).hasSize(2);
        desk.addSlot();
        assertThat(model.picture().get().shading().shares()).isEmpty();
    }

    @Test
    void drawingEndsWhenSeveralSitesArriveAtOnce() {
        model.drawNode(new Point(0, 0));
        assertThat(model.drawing().get()).isTrue();

        desk.session.edit("paste", scenario -> Desk.LINE);
        assertThat(model.drawing().get()).isFalse();
    }

    @Test
    void aServiceLightsItsFibresOrItsTrunks() {
        desk.session.open(Desk.planned(Desk.GROOMED));
        desk.session.select(Selection.of(Selection.Kind.SERVICE, "s3"));
        List<String> trunks =
                desk.session.snapshot().riders().path("s3").orElseThrow().trunks();
        assertThat(model.emphasis().links()).containsExactlyInAnyOrder("ab", "bc");

        model.shade().set(MapViewModel.Shade.TRUNKS);
        MapViewModel.Picture picture = model.picture().get();
        assertThat(picture.topology().linksById()).containsOnlyKeys(trunks);
        assertThat(picture.shading().shares()).containsEntry(trunks.get(0), 0.5);
        assertThat(model.emphasis().links()).containsExactlyInAnyOrderElementsOf(trunks);
        assertThat(model.describe(picture.topology().linksById().get(trunks.get(0))))
                .endsWith("2 services: 200 of 400 Gb/s, 200 free");
    }

    @Test
    void theMapSaysWhatItShowsAndWhichLinksShareARisk() {
        desk.session.open(Snapshot.unplanned(Desk.ONE_DUCT));
        desk.session.select(Selection.of(Selection.Kind.NODE, "B"));

        assertThat(model.summary()).isEqualTo("3 sites and 3 links. B is selected.");
        assertThat(model.describe(Desk.ONE_DUCT.topology().links().get(0)))
                .isEqualTo("ab\n50 km\nRisk group duct, with ac");
        assertThat(model.describe(model.picture().get().designedHuts().get(0))).contains("\nDesigned hut on ac, ");
    }
}
