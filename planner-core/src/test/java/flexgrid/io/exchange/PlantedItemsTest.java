package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.json.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An unknown item at any level of a map or a graph file is found in the report, and an optical figure there stops the import. */
class PlantedItemsTest {
    private static final Path SEEDS = Fixtures.FOLDER.resolveSibling("fuzz");
    private static final String NAME = "plantedItem";
    private static final String FIGURE = "planted_loss_db";

    @TempDir
    Path path;

    @ParameterizedTest
    @CsvSource({
        "map/seed.geojson",
        "map/seed-open-fibre.json",
        "map/seed.kml",
        "graph/seed-node-link.json",
        "graph/seed.graphml",
        "graph/seed.gml",
        "graph/seed-sndlib.xml",
        "graph/seed-sndlib.txt",
        "net2plan/seed-design.n2p",
        "net2plan/seed-niw.n2p"
    })
    void everyLevelIsAccountedFor(String seed) throws IOException {
        String text = Files.readString(SEEDS.resolve(seed));

        List<String> harmless = planted(text, NAME, "blue");
        List<String> figures = planted(text, FIGURE, "3.5");
        assertThat(harmless).hasSizeGreaterThan(2);
        for (int i = 0; i < harmless.size(); i++) {
            String report = new Folder(path).texts(harmless.get(i)).report().toText();
            String figure = figures.get(i);
            assertThat(report.substring(report.indexOf("Left out")))
                    .as(harmless.get(i))
                    .contains(NAME);
            // Nothing is asked about a link that is left out.
            if (!figure.lines().anyMatch(line -> line.contains(FIGURE) && line.contains("decommissioned"))) {
                assertThatThrownBy(() -> new Folder(path).texts(figure), figure).hasMessageContaining(FIGURE);
            }
        }
    }

    @Test
    void whatOnlyDrawsAMapOrAGraphStopsNothing() {
        assertThat(new Folder(path).texts("""
                <kml><Document><LookAt><tilt>45</tilt></LookAt><Placemark><Point><coordinates>0,0</coordinates></Point></Placemark>
                <Placemark><name>Ring</name><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></Placemark></Document></kml>""").report().leftOut())
                .satisfiesExactly(
                        ring -> assertThat(ring).endsWith("(LinearRing): Ring."),
                        view -> assertThat(view).endsWith("Document.LookAt."));
        assertThat(new Folder(path).texts("""
                <graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b">
                <data key="d"><LineStyle/><EdgeLabel distance="2.0">9 km</EdgeLabel></data></edge></graph></graphml>""").report().leftOut())
                .singleElement()
                .asString()
                .endsWith("edge.data.");
    }

    @Test
    void aTotalThatShrinksIsAWarning() {
        assertThat(new Folder(path)
                        .texts(
                                "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 km 80 ] edge [ source 1 target 1 km 20 ] ]")
                        .report()
                        .warnings())
                .anyMatch(line -> line.contains("100 km in the file, and to 80 km"));
    }

    /** The text once for each object, element, list or section, with an item added to that one. */
    private static List<String> planted(String text, String name, String value) {
        if (text.startsWith("{")) {
            return at(text, "\\{(?!\\s*})", "\"" + name + "\": \"" + value + "\", ");
        }
        if (text.startsWith("<")) {
            String opened = text.replaceAll("<([\\w:]+)([^<>]*)/>", "<$1$2></$1>");
            return Stream.concat(
                            at(opened, "<\\w[\\w:]*", " " + name + "=\"" + value + "\"").stream(),
                            at(opened, "<\\w[^<>]*>", "<" + name + ">" + value + "</" + name + ">").stream())
                    .toList();
        }
        return text.startsWith("?SNDlib")
                ? Stream.concat(
                                at(text, "(?m)^\\)$", "\n" + name + " (\n x " + value + "\n)").stream(),
                                at(text, "META \\(", "\n" + name + " = " + value).stream())
                        .toList()
                : at(text, "\\A|\\[", " " + name + " \"" + value + "\"\n");
    }

    private static List<String> at(String text, String place, String item) {
        return Pattern.compile(place)
                .matcher(text)
                .results()
                .map(found -> text.substring(0, found.end()) + item + text.substring(found.end()))
                .toList();
    }
}
