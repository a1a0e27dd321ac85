package flexgrid.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import flexgrid.edit.Change;
import flexgrid.edit.Changes;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.LegMargins;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpectrumChartTest {
    private static final Grid GRID = Grid.of(32);
    /** A - B - C - D, with its links out of order and one of them backward. */
    private static final Topology LINE = Topology.of(
            Stream.of("C", "A", "D", "B").map(Node::of).toList(),
            List.of(Link.of("bc", "C", "B"), Link.of("ab", "A", "B"), Link.of("cd", "C", "D")));

    private static Request request(String id, String from, String to) {
        return Request.of(id, from, to, Demand.slots(1, 8, 1));
    }

    private static Lightpath lit(String id, int firstSlot, int slots, String... route) {
        return Lightpath.of(id, List.of(route), List.of(GRID.block(firstSlot, slots)));
    }

    @Test
    void aLineIsInLineOrderAndALightpathIsOneBlock() {
        Scenario scenario = Scenario.of(GRID, LINE, List.of(request("r1", "D", "A")));
        SpectrumChart chart = SpectrumChart.of(scenario, List.of(lit("r1", 0, 4, "cd", "bc", "ab")));

        assertThat(chart.rows()).extracting(Row::ends).containsExactly("A – B", "B – C", "C – D");
        assertThat(chart.tiles()).extracting(Tile::firstRow, Tile::rows).containsExactly(tuple(0, 3));
        assertThat(chart.tileAt(1, 3).orElseThrow().describe(GRID))
                .contains("D ↔ A", "50 GHz at 191.325 THz", "n = -284, m = 4");
        assertThat(chart.tileAt(1, 4)).isEmpty();
        assertThat(chart.use(2)).isEqualTo(0.125);
    }

    @Test
    void theDirectionsOfALineShowApartAndItsBlocksStayWhole() {
        Scenario scenario = Scenario.of(
                GRID,
                LINE,
                List.of(
                        request("out", "A", "C").withOneWay(true),
                        request("back", "C", "A").withOneWay(true),
                        request("both", "B", "D")));
        SpectrumChart chart = SpectrumChart.of(
                scenario,
                List.of(lit("out", 0, 4, "ab", "bc"), lit("back", 0, 4, "bc", "ab"), lit("both", 4, 4, "bc", "cd")));

        assertThat(chart.rows())
                .extracting(Row::ends)
                .containsExactly("A → B", "B → C", "C → D", "A ← B", "B ← C", "C ← D");
        assertThat(chart.tiles())
                .extracting(tile -> tile.request().id(), Tile::firstRow, Tile::rows)
                .containsExactly(tuple("out", 0, 2), tuple("back", 3, 2), tuple("both", 1, 2), tuple("both", 4, 2));
    }

    @Test
    void onAMeshOnlyTheLinksThatDifferAreSplit() {
        Topology ring = LINE.withLinks(Stream.concat(LINE.links().stream(), Stream.of(Link.of("da", "D", "A")))
                .toList());
        SpectrumChart chart = SpectrumChart.of(
                Scenario.of(GRID, ring, List.of(request("r1", "A", "D").withOneWay(true))),
                List.of(lit("r1", 0, 4, "da")));

        assertThat(chart.rows()).hasSize(5);
        assertThat(chart.tiles())
                .singleElement()
                .extracting(tile -> chart.rows().get(tile.firstRow()).ends())
                .isIn("A → D", "D ← A");
    }

    @Test
    void aCorridorShowsItsLinksAloneAndUnknownPartsAreLeftOut() {
        Scenario scenario = Scenario.of(GRID, LINE, List.of(request("r1", "A", "D")));
        SpectrumChart chart = SpectrumChart.of(
                scenario,
                List.of(lit("r1", 0, 4, "ab", "bc", "cd"), lit("deleted", 8, 4, "cd")),
                List.of("cd", "gone", "bc"),
                LegMargins.AS_STATED);

        assertThat(chart.rows()).extracting(row -> row.link().id()).containsExactlyInAnyOrder("bc", "cd");
        assertThat(chart.tiles()).extracting(Tile::rows).containsExactly(2);
    }

    @Test
    void changesAreToldApart() {
        List<Lightpath> before = List.of(
                lit("same", 0, 2, "ab"),
                lit("moved", 2, 2, "ab"),
                lit("resized", 4, 2, "ab"),
                lit("removed", 6, 2, "ab"));
        List<Lightpath> after = List.of(
                lit("same", 0, 2, "ab"),
                lit("moved", 12, 2, "ab"),
                lit("resized", 4, 3, "ab"),
                lit("added", 8, 2, "ab"));

        assertThat(Changes.between(before, after).byRequest())
                .isEqualTo(Map.of(
                        "moved",
                        Change.RETUNED,
                        "resized",
                        Change.RESIZED,
                        "added",
                        Change.ADDED,
                        "removed",
                        Change.DROPPED));
    }

    @Test
    void theLegendListsWhatIsInThePicture() {
        Scenario scenario = Scenario.of(
                        GRID.withGuardSlots(1),
                        LINE,
                        List.of(request("r1", "A", "B").withPin(List.of(new SlotRange(0, 4)))))
                .withReserved(List.of(Reservation.of(List.of(), 20, 2)));
        SpectrumChart chart = SpectrumChart.of(scenario, List.of(lit("r1", 0, 4, "ab")));

        assertThat(Colouring.of(chart, Palette.DARK, ColourBy.MODE).legend().labels())
                .containsExactly("No mode", "Pinned", "Reserved", "Guard", "Free");
    }

    @Test
    void pinsAreShadesOfTheirBlocksAndThoseThatMayMoveLookDifferent() {
        Request fixed = request("OCH-1008", "A", "B").withPin(List.of(new SlotRange(0, 4)));
        String pinned = drawn(fixed);
        String movable = drawn(fixed.withMovable(true));

        String shade = "#%06x".formatted(Palette.mix(Palette.category(0), 0xFF000000, 0.5) & 0xFFFFFF);
        // Each is drawn in the plot and in the legend.
        assertThat(pinned.split(shade, -1)).hasSize(5);
        assertThat(movable.split(shade, -1)).hasSize(3);
        assertThat(pinned).contains(">Pinned<", "(pinned)").doesNotContain("Movable");
        assertThat(movable).contains(">Movable<", "(movable)").doesNotContain("Pinned");
    }

    private static String drawn(Request request) {
        SpectrumChart chart =
                SpectrumChart.of(Scenario.of(GRID, LINE, List.of(request)), List.of(lit(request.id(), 0, 4, "ab")));
        Colouring colouring = Colouring.of(chart, Palette.DARK, ColourBy.REQUEST);
        SvgPainter svg = new SvgPainter(600, 300, "");
        new SpectrumDrawing(
                        svg,
                        chart,
                        colouring,
                        Viewport.fit(chart, colouring.legend(), 600, 300),
                        SpectrumDrawing.Emphasis.NONE)
                .draw(() -> {});
        return svg.finish();
    }

    @Test
    void aSmallBlockShowsTheNumberInItsNameUnlessAnotherHasIt() {
        List<String> ids = List.of("OCH-1008", "A-200", "B-200", "r7");
        SpectrumChart chart = SpectrumChart.of(
                Scenario.of(
                        GRID,
                        LINE,
                        ids.stream().map(id -> request(id, "A", "B")).toList()),
                ids.stream().map(id -> lit(id, 4 * ids.indexOf(id), 4, "ab")).toList());

        assertThat(chart.tiles())
                .map(Colouring.of(chart, Palette.LIGHT, ColourBy.REQUEST)::labels)
                .containsExactly(List.of("OCH-1008", "1008"), List.of("A-200"), List.of("B-200"), List.of("r7"));
    }

    @Test
    void aFullLinkStandsOutFromThePaperMoreThanAnEmptyOneInBothThemes() {
        for (Palette palette : Palette.values()) {
            assertThat(Palette.inkOn(palette.scale(0))).isEqualTo(Palette.inkOn(palette.paper));
            assertThat(Palette.inkOn(palette.scale(1))).isNotEqualTo(Palette.inkOn(palette.paper));
        }
    }

    @Test
    void zoomingKeepsThePointUnderThePointerAndPanningStaysInside() {
        SpectrumChart chart = SpectrumChart.of(Scenario.of(Grid.of(384), LINE, List.of()), List.of());
        Viewport whole = Viewport.fit(
                chart, Colouring.of(chart, Palette.LIGHT, ColourBy.REQUEST).legend(), 1000, 400);
        Viewport zoomed = whole.zoomed(4, 1, 500, 100);

        assertThat(zoomed.slotsShown()).isEqualTo(96);
        assertThat(zoomed.slotAt(500)).isCloseTo(whole.slotAt(500), within(1e-9));
        assertThat(zoomed.panned(-1e6, 1e6).firstSlot()).isEqualTo(288);
        assertThat(zoomed.zoomed(0.01, 0.01, 0, 0)).isEqualTo(whole);
    }
}
