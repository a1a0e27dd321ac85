package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.draft.Imported;
import flexgrid.limits.Limits;
import flexgrid.model.Link;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ZIP and KMZ archives, and files that are too large. */
class ArchivesTest {
    private static final String SITES = """
            <Placemark><name>A</name><Point><coordinates>0,0</coordinates></Point></Placemark>
            <Placemark><name>B</name><Point><coordinates>1,0</coordinates></Point></Placemark>""";
    private static final String CABLE =
            "<kml><Placemark><LineString><coordinates>0,0 1,0</coordinates></LineString></Placemark></kml>";
    private static final String LINK = "<NetworkLink><Link><href>./files/the%20cable.kml</href></Link></NetworkLink>";

    @TempDir
    Path path;

    /** Names and contents by turns. A content is a text or bytes. */
    private static byte[] zip(Object... files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < files.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) files[i]));
                zip.write(
                        files[i + 1] instanceof String text
                                ? text.getBytes(StandardCharsets.UTF_8)
                                : (byte[]) files[i + 1]);
            }
        }
        return bytes.toByteArray();
    }

    private Imported read(byte[] bytes) {
        return Folder.read(new Folder(path).file("all.zip", bytes));
    }

    @Test
    void anArchiveIsReadLikeItsFilesAndTheRestIsListed() throws IOException {
        Imported imported = read(zip(
                "net/",
                "",
                "net/links.csv",
                Folder.LINKS,
                "__MACOSX/net/._links.csv",
                "junk",
                "traffic.xlsx",
                Files.readAllBytes(new Folder(path).workbook("t.xlsx", "Requests", "from;to;slots\nParis;Lyon;4")),
                "map.kmz",
                zip("one.kml", "<kml>" + SITES + "</kml>", "two.kml", CABLE),
                "offer.pdf",
                "%PDF",
                "meta.xml",
                "<metadata/>"));
        assertThat(imported.scenario().topology().links())
                .extracting(Link::id)
                .containsExactlyInAnyOrder("Paris-Dijon", "Dijon-Lyon", "A-B");
        assertThat(imported.scenario().requests()).hasSize(1);
        assertThat(imported.report().leftOut()).singleElement().asString().endsWith("offer.pdf, meta.xml.");
    }

    @Test
    void aKmzIsItsMainMapAndThoseThatItLinksTo() throws IOException {
        Imported imported =
                read(zip("doc.kml", "<kml>" + SITES + LINK + "</kml>", "files/the cable.kml", CABLE, "old.kml", CABLE));
        assertThat(imported.scenario().topology().links()).hasSize(1);
        assertThat(imported.report().leftOut()).singleElement().asString().endsWith("old.kml.");
        assertThat(imported.report().warnings()).isEmpty();
        assertThatThrownBy(() -> new Folder(path).texts("<kml>" + LINK + "</kml>"))
                .hasMessageContaining("only links to other maps");
    }

    @Test
    void aFaultNamesTheFileInTheArchive() {
        assertThatThrownBy(() -> read(zip("links.csv", "from,to,km\nA,B,far")))
                .hasMessageContaining("all.zip: sheet links.csv, row 2");
        assertThatThrownBy(() -> read(zip("map.kml", "<kml>"))).hasMessageContaining("all.zip: map.kml: line 1");
        assertThatThrownBy(() -> read(zip("s.json", "{\"topology\": {\"file\": \"t.json\"}}")))
                .hasMessageContaining("Unpack the archive");
        assertThatThrownBy(() -> read(zip("cables.shp", "x", "cables.dbf", "x")))
                .hasMessageContaining("shapefile");
        assertThatThrownBy(() -> read(Arrays.copyOf(zip("links.csv", Folder.LINKS), 60)))
                .hasMessageContaining("damaged");
    }

    @Test
    void theLimitsHoldForAllArchivesInAnArchiveTogether() throws IOException {
        byte[] large = zip("a.bin", new byte[9 << 20]);
        assertThatThrownBy(() -> read(zip("a.zip", large, "b.zip", large))).hasMessageContaining("more than 16 MB");
        assertThatThrownBy(() -> read(zip("a.zip", zip("b.zip", zip("c.zip", zip("links.csv", Folder.LINKS))))))
                .hasMessageContaining("3 deep");
        assertThatThrownBy(() -> read(
                        zip(IntStream.range(0, 2002).mapToObj(i -> i + ".png").toArray())))
                .hasMessageContaining("1000 files");
    }

    /** The text is cut short, so only a count made before it is parsed can name the limit. */
    @Test
    void aMapPastALimitIsRefusedBeforeItIsParsed() {
        String map = "{\"type\": \"FeatureCollection\", \"features\": ["
                + "{\"geometry\": {\"type\": \"LineString\"}},".repeat(Limits.LINKS);
        assertThatThrownBy(() -> new Folder(path).texts(map + "{\"geometry\": {\"type\": \"LineString\""))
                .hasMessageContaining(Limits.tooMany("links", Limits.LINKS));
    }
}
