package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.draft.Imported;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Open Fibre Data Standard in all its forms. */
class OpenFibreTest {
    private static final String NODES = """
            {"id": "1", "name": "Alder", "location": {"type": "Point", "coordinates": [0, 0]}},
            {"id": "2", "name": "joint", "location": {"type": "Point", "coordinates": [1, 0]}},
            {"id": "3", "name": "joint", "location": {"type": "Point", "coordinates": [1.005, 0]}}, {"id": "4", "name": "Birch"}""";

    @TempDir
    Path path;

    private Imported spans(String spans) {
        return new Folder(path)
                .texts("{\"networks\": [{\"id\": \"n\", \"nodes\": [" + NODES + "], \"spans\": [" + spans + "]}]}");
    }

    private static List<String> links(Imported imported) {
        return imported.scenario().topology().links().stream()
                .map(link -> link.id() + ": " + link.from() + "-" + link.to() + " " + link.lengthKm())
                .toList();
    }

    @Test
    void aSpanJoinsTheNodesWithItsIdsHoweverItIsDrawn() {
        assertThat(links(spans("""
                {"id": "a", "start": "1", "end": "2", "route": {"type": "LineString", "coordinates": [[1, 0], [0, 0]]}},
                {"id": "b", "start": "2", "end": "3"}, {"id": "c", "start": "3", "end": "4", "fibreLength": 80}""")))
                .containsExactly("a: Alder-joint 111.195", "b: joint-joint (2) 0.556", "c: joint (2)-Birch 80.0");
    }

    @Test
    void oppositeDirectedSpansAreOneLink() {
        assertThat(links(spans("""
                {"id": "a", "start": "1", "end": "2", "directed": true, "route": {"type": "LineString", "coordinates": [[0, 0], [1, 0]]}},
                {"id": "b", "start": "2", "end": "1", "directed": true, "route": {"type": "LineString", "coordinates": [[0, 0], [1, 0]]}}"""))).containsExactly("a: Alder-joint 111.195");
    }

    @Test
    void onlyFibreIsALinkAndItHasItsType() {
        Imported imported = spans("""
                {"id": "a", "start": "1", "end": "2", "fibreLength": 120, "transmissionMedium": ["fibre"], "fibreType": "G.655"},
                {"id": "b", "start": "2", "end": "3", "transmissionMedium": ["microwave"]},
                {"id": "c", "start": "3", "end": "4", "fibreLength": 80, "fibreType": "G.653"}""");
        List<Link> links = imported.scenario().topology().links();
        assertThat(links).extracting(Link::id).containsExactly("a", "c");
        assertThat(links.get(0).forward().elements())
                .containsExactly(LineElement.Fibre.of(120).withType("NZDF"));
        assertThat(links.get(1).forward().caveats()).singleElement().asString().contains("G.653");
        assertThat(imported.report().leftOut()).anyMatch(line -> line.endsWith("microwave: b."));
    }

    @Test
    void aWorkbookIsReadWithItsOtherSheets() {
        Imported imported = Folder.read(new Folder(path)
                .workbook(
                        "map.xlsx",
                        "networks",
                        "id;name\nnet;Invented",
                        "nodes",
                        "id;nodes/0/id;nodes/0/name;nodes/0/location\n# a comment\nnet;n1;Alder;POINT (0 0)\nnet;n2;Birch;POINT (1 0)",
                        "nodes_networkProviders",
                        "id;nodes/0/id;nodes/0/networkProviders/0/name\nnet;n1;Us",
                        "spans",
                        "id;spans/0/id;spans/0/start;spans/0/end;spans/0/route;spans/0/planted;note\nnet;s1;n1;n2;LINESTRING (0 0, 1 0);x;y",
                        "Requests",
                        "from;to;slots\nAlder;Birch;4"));
        assertThat(links(imported)).containsExactly("s1: Alder-Birch 111.195");
        assertThat(imported.scenario().name()).isEqualTo("Invented");
        assertThat(imported.scenario().requests()).hasSize(1);
        assertThat(String.join("", imported.report().leftOut())).contains("planted", "note", "networkProviders.name");
    }

    @Test
    void csvTablesMayHaveTheEarlierCoordinatesAndASpanCountsOnce() {
        String spans =
                "id,spans/0/id,spans/0/start,spans/0/end,spans/0/route/type,spans/0/route/coordinates\nn,a,1,2,LineString,\"0,0;1,0\"";
        Imported imported = new Folder(path)
                .texts(
                        spans,
                        "id,nodes/0/id,nodes/0/name,nodes/0/location/type,nodes/0/location/coordinates\nn,1,Alder,Point,0;0\nn,2,Birch,Point,1;0",
                        spans);
        assertThat(links(imported)).containsExactly("a: Alder-Birch 111.195");
        assertThatThrownBy(() -> new Folder(path).texts("spans/0/id,spans/0/route\na,\"LINESTRING (0 0, 1\""))
                .hasMessageContaining("row 2")
                .hasMessageContaining("32,767");
    }

    @Test
    void aLengthIsReadAsASpreadsheetSavesIt() {
        String header = "spans/0/id;spans/0/start;spans/0/end;spans/0/fibreLength;spans/0/route\n";
        assertThat(links(new Folder(path).texts(header + "a;P;Q;120,5;LINESTRING (0 0, 1 0)")))
                .containsExactly("a: P-Q 120.5");
        assertThat(new Folder(path)
                        .texts(header + "a;P;Q;about 120;LINESTRING (0 0, 1 0)")
                        .report()
                        .warnings())
                .singleElement()
                .asString()
                .contains("about 120");
    }

    @Test
    void aFileOfSpansAloneHasTheSitesThatTheyDescribe() {
        assertThat(links(new Folder(path).texts("""
                {"type": "Feature", "geometry": null, "properties": {"id": "a", "network": {"id": "n"},
                "start": {"id": "1", "name": "Alder", "status": "operational", "location": {"type": "Point", "coordinates": [0, 0]}},
                "end": {"id": "2", "name": "Birch", "location": {"type": "Point", "coordinates": [1, 0]}}}}"""))).containsExactly("a: Alder-Birch 111.195");
    }
}
