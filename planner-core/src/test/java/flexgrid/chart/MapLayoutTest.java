package flexgrid.chart;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Topology;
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
