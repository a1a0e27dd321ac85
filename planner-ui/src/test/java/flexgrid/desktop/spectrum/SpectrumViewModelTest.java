package flexgrid.desktop.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.chart.Tile;
import flexgrid.desktop.Desk;
import flexgrid.desktop.session.Selection;
import flexgrid.edit.BlockMove;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.SlotRange;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumViewModelTest {
    private Desk desk;
    private SpectrumViewModel model;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
        model = new SpectrumViewModel(desk.context);
        desk.session.open(Desk.planned(RequestEdits.change(
                Desk.LINE, Set.of("r10"), request -> request.withPin(List.of(new SlotRange(0, 8))))));
    }

    private Tile tile(String request) {
        return model.chart().get().tilesOf(request).get(0);
    }

    @Test
    void aBlockedRequestShowsWhatIsInItsWay() {
        desk.session.select(Selection.of(Selection.Kind.REQUEST, "r1"));
        assertThat(model.hint())
                .startsWith("r1 needs 10 slots. With the rest of the plan in place, the widest run free along")
                .contains("In its way at slots 0–9", "r2", "r10");
        desk.session.select(Selection.of(Selection.Kind.REQUEST, "r2"));
        assertThat(model.hint()).isEmpty();
    }

    @Test
    void droppingABlockPinsIt() {
        Tile tile = tile("r2");
        model.edits().beginDrag(tile, BlockMove.Grip.WHOLE);
        model.edits().dragBy(3.2 - tile.range().firstSlot());
        assertThat(model.hint()).isEqualTo("r2 in slots 3–10, 100 GHz at 191.3875 THz: free.");
        model.edits().drop();

        assertThat(desk.request("r2").pin()).containsExactly(new SlotRange(3, 8));
        assertThat(tile("r2").range()).isEqualTo(new SlotRange(3, 8));
        assertThat(desk.session.snapshot().stale()).isTrue();
    }

    @Test
    void aBlockCannotBeDroppedOnReservedSpectrumNorAPinReserved() {
        model.edits().reserve(new HandEditsViewModel.Area(new SlotRange(7, 2), 0, 2));
        assertThat(desk.session.scenario().reserved()).isEmpty();
        model.edits().reserve(new HandEditsViewModel.Area(new SlotRange(14, 2), 1, 1));
        assertThat(desk.session.scenario().reserved()).containsExactly(Reservation.of(List.of("bc"), 14, 2));

        model.edits().beginDrag(tile("r10"), BlockMove.Grip.WHOLE);
        model.edits().dragBy(7);
        assertThat(model.hint()).endsWith("collides with reserved spectrum.");
        model.edits().drop();
        assertThat(desk.request("r10").pin()).containsExactly(new SlotRange(0, 8));
    }

    @Test
    void pinAllMakesALiveNetworkThatPlansTheSame() {
        List<Leg> before = desk.session.snapshot().lightpaths().stream()
                .map(Lightpath::working)
                .toList();
        model.edits().pinAll();

        assertThat(desk.session.scenario().requests())
                .extracting(Request::pinned)
                .containsExactly(false, true, true);
        assertThat(Desk.planned(desk.session.scenario()).lightpaths())
                .extracting(Lightpath::working)
                .isEqualTo(before);
        model.edits().unpinAll();
        assertThat(desk.session.scenario()).isEqualTo(Desk.LINE);
    }

    @Test
    void unpinningALiveChannelSaysThatItsEquipmentIsToBuy() {
        model.edits().unpinAll();

        assertThat(desk.session.message().get())
                .isEqualTo(
                        "Unpinned 1 live channel. What is unpinned counts as not built, so the order buys its equipment."
                                + " To let the planner move live channels instead, undo, and choose Make all movable.");
    }

    @Test
    void twoNodesChooseTheCorridorBetweenThem() {
        desk.session.select(new Selection(Selection.Kind.NODE, Set.of("B", "C")));
        model.showSelectedLinks();

        assertThat(model.chart().get().rows())
                .extracting(row -> row.link().id())
                .containsExactly("bc");
    }
}
