package flexgrid.chart;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LineRow;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MapLayoutTest {

    @Test
    void coordinatesPutNorthUpAndSurviveTheRoundTrip() {
        Node oslo = Node.at("Oslo", 59.91, 10.75);
        MapLayout layout = MapLayout.of(Topology.of(
                List.of(oslo, Node.at("Rome", 41.9, 12.5), Node.of("Hut")),
                List.of(Link.of("1", "Oslo", "Hut"), Link.of("2", "Hut", "Rome"))));
        Map<String, Point> places = layout.places();

        assertThat(places.get("Hut").y())
                .isStrictlyBetween(places.get("Rome").y(), places.get("Oslo").y());
        assertThat(layout.placed(Node.of("Oslo"), places.get("Oslo"))).isEqualTo(oslo);
    }

    @Test
    void aRingWithNoCoordinatesIsLaidOutRound() {
        Topology ring = Topology.of(
                IntStream.range(0, 10).mapToObj(i -> Node.of("n" + i)).toList(),
                IntStream.range(0, 10)
                        .mapToObj(i -> Link.of("l" + i, "n" + i, "n" + (i + 1) % 10))
                        .toList());
        Map<String, Point> places = MapLayout.of(ring).places();

        for (int i = 0; i < 10; i++) {
            Point here = places.get("n" + i);
            assertThat(here.distanceTo(places.get("n" + (i + 5) % 10)))
                    .isGreaterThan(2.8 * here.distanceTo(places.get("n" + (i + 1) % 10)));
        }
        assertThat(MapLayout.of(ring).places()).isEqualTo(places);
    }

    @Test
    void aHutLiesAtItsShareOfTheWayFromItsLinksStart() {
        Link link = Link.of("ba", "B", "A", 100)
                .withForward(Line.of(List.of(
                        LineElement.Fibre.of(25),
                        LineElement.Amplifier.AUTOMATIC.withName("Mill"),
                        LineElement.Fibre.of(75))));
        Topology pair = Topology.of(List.of(Node.at("A", 0, 0), Node.at("B", 0, 1)), List.of(link));
        MapLayout layout = MapLayout.of(pair);
        MapDrawing drawing = new MapDrawing(pair, layout, MapViewport.fit(layout, 400, 300));
        Point a = drawing.pixelOf("A").orElseThrow();
        Point place = new Point(
                0.25 * a.x() + 0.75 * drawing.pixelOf("B").orElseThrow().x(), a.y());
        SvgPainter svg = new SvgPainter(400, 300, "");
        drawing.draw(svg, Palette.LIGHT, LinkShading.NONE, MapDrawing.Emphasis.NONE);

        assertThat(drawing.hutAt(place)).contains(new Hut("ba", "Mill", 25));
        assertThat(drawing.shareAlong(link, place)).isEqualTo(0.25);
        assertThat(svg.finish())
                .contains("<title>Mill</title></polygon>", ">Mill</text>", ">Hut</text>", ">100 km</text>");
    }

    @Test
    void aLinksDiagramTellsGivenFiguresFromDesignedOnes() {
        Link link = Link.of("ab", "A", "B", 80)
                .withForward(Line.of(List.of(LineElement.Fibre.of(80).withLossDb(21.0))))
                .withBackward(Line.of(List.of(LineElement.Fibre.of(80))));
        LineNetwork network = new LineNetwork(
                Scenario.of(Grid.of(8), Topology.of(List.of(Node.of("A"), Node.of("B")), List.of(link)), List.of()));
        LinkDiagram diagram = new LinkDiagram(link, LineRow.of(network, 0), LineRow.of(network, 1));
        SvgPainter svg = new SvgPainter(600, 240, "");
        diagram.draw(svg, Palette.LIGHT, 600, 240, part -> false);

        assertThat(svg.finish()).contains(">21 dB<", ">(18.1 dB)<", ">80 km<", "power from B<");
        assertThat(diagram.summary()).isEqualTo("ab from A: 1 span, 80 km and 21.00 dB of loss.");
        assertThat(diagram.partAt(300, 76, 600).map(diagram::describe))
                .contains("80 km of SSMF, 18.10 dB\n-0.5 dBm in, -18.6 dBm out");
        assertThat(diagram.partAt(74, 46, 600).map(diagram::describe))
                .contains("Booster at A: medium-gain, gain 20.50 dB\n-20 dBm in, 0.5 dBm out");
    }

    @Test
    void theHutsThatTheDesignAddsAreOnTheMapOfADescribedLine() {
        Link link = Link.of("ab", "A", "B", 240);
        Scenario plain = Scenario.of(
                Grid.of(8), Topology.of(List.of(Node.at("A", 0, 0), Node.at("B", 0, 1)), List.of(link)), List.of());
        Scenario described = plain.withTopology(
                plain.topology().withLinks(List.of(link.withForward(Line.of(List.of(LineElement.Fibre.of(240)))))));
        List<Hut> huts = DesignedHuts.of(described);
        MapLayout layout = MapLayout.of(plain.topology());
        MapDrawing drawing =
                new MapDrawing(described.topology(), layout, MapViewport.fit(layout, 400, 300), huts, false);

        assertThat(DesignedHuts.of(plain)).isEmpty();
        assertThat(huts).map(Hut::name).containsExactly("ab km 80", "ab km 160");
        assertThat(svg(drawing))
                .contains("<title>ab km 80</title>", ">Designed hut<")
                .doesNotContain(">Hut<", "Risk group");
    }

    @Test
    void linksOfOneRiskGroupAreTiedAndACrowdedMapLeavesItsDetailsOut() {
        Topology fork = Topology.of(
                List.of(Node.at("A", 0, 0), Node.at("B", 1, 1), Node.at("C", -1, 1)),
                List.of(
                        Link.of("ab", "A", "B", 80).withRiskGroups(List.of("bridge", "alone")),
                        Link.of("ca", "C", "A", 80).withRiskGroups(List.of("bridge"))));
        MapLayout layout = MapLayout.of(fork);
        MapViewport view = MapViewport.fit(layout, 600, 400);

        assertThat(svg(new MapDrawing(fork, layout, view)))
                .contains(">bridge<", ">Risk group<", ">80 km<")
                .doesNotContain("alone");
        assertThat(svg(new MapDrawing(fork, layout, view.zoomed(0.15, new Point(300, 200)))))
                .contains(">A<", ">Risk group<")
                .doesNotContain("bridge", " km");
    }

    private static String svg(MapDrawing drawing) {
        SvgPainter svg = new SvgPainter(600, 400, "");
        drawing.draw(svg, Palette.LIGHT, LinkShading.NONE, MapDrawing.Emphasis.NONE);
        return svg.finish();
    }

    @Test
    void parallelLinksCanBeToldApart() {
        Topology pair = Topology.of(
                List.of(Node.at("A", 0, 0), Node.at("B", 0, 1)),
                List.of(Link.of("1", "A", "B"), Link.of("2", "B", "A")));
        MapLayout layout = MapLayout.of(pair);
        MapDrawing drawing = new MapDrawing(pair, layout, MapViewport.fit(layout, 400, 300));
        double y = drawing.pixelOf("A").orElseThrow().y();

        assertThat(Stream.of(-4, 4)
                        .map(dy -> drawing.linkAt(new Point(200, y + dy))
                                .orElseThrow()
                                .id()))
                .containsExactlyInAnyOrder("1", "2");
    }
}
