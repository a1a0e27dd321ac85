package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import flexgrid.io.draft.Imported;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.text.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule that turns the lines of a map into links. */
class DrawnLinesTest {
    private static final double DEGREE_KM = 111.195;

    @TempDir
    Path path;

    private static String site(String name, double lon, double lat) {
        return feature("\"name\": \"" + name + "\"", "Point", "[" + lon + "," + lat + "]");
    }

    private static String line(String properties, double... lonLat) {
        return feature(
                properties,
                "LineString",
                IntStream.range(0, lonLat.length / 2)
                        .mapToObj(i -> "[" + lonLat[2 * i] + "," + lonLat[2 * i + 1] + "]")
                        .collect(Collectors.joining(",", "[", "]")));
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{\"type\": \"Feature\", \"properties\": {%s}, \"geometry\": {\"type\": \"%s\", \"coordinates\": %s}}"
                .formatted(properties, type, coordinates);
    }

    private static String map(String... features) {
        return "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}";
    }

    private Imported read(String... features) {
        return new Folder(path).texts(map(features));
    }

    /** Such as "A-B 111", with the ends in order and whole km. */
    private static List<String> links(Imported imported) {
        return imported.scenario().topology().links().stream()
                .map(link -> Stream.of(link.from(), link.to()).sorted().collect(Collectors.joining("-")) + " "
                        + Math.round(link.lengthMetres() / 1000.0))
                .sorted()
                .toList();
    }

    private static double km(Imported imported) {
        return imported.scenario().topology().links().stream()
                        .mapToLong(Link::lengthMetres)
                        .sum()
                / 1000.0;
    }

    @Test
    void aLineIsSplitAtTheSitesThatItPassesAndSharesOutItsLength() {
        Imported imported = read(
                site("A", 0, 0),
                site("B", 0.25, 0.005),
                site("C", 1, 0),
                site("Far", 0.6, 0.02),
                line("\"name\": \"K\", \"srlg\": \"duct\", \"length_km\": 120", 0, 0, 1, 0));
        assertThat(imported.scenario().topology().links())
                .extracting(Link::id, Link::to, Link::lengthKm, Link::riskGroups)
                .containsExactly(tuple("K", "B", 30.0, List.of("duct")), tuple("K (2)", "C", 90.0, List.of("duct")));
        assertThat(imported.report().warnings()).singleElement().asString().contains("No line reaches", "Far");
    }

    @Test
    void aLongLinePassesASiteAsTheMapDrawsIt() {
        assertThat(read(site("A", 10, 50), site("B", 13, 50), site("C", 16, 50), line("", 10, 50, 16, 50))
                        .scenario()
                        .topology()
                        .links())
                .hasSize(2);
    }

    /** A ladder of sites. However its rails and rungs are cut, turned, shuffled and moved round the globe, its links are the same. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 179.9", "3, -180.07", "4, 12"})
    void piecesMakeTheSameLinksInAnyOrderAndDirection(int seed, double west) {
        Random random = new Random(seed);
        List<String> features = new ArrayList<>();
        List<double[]> cables =
                new ArrayList<>(List.of(new double[] {0, 0, 0.27, 0}, new double[] {0, 0.18, 0.27, 0.18}));
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            features.add(site("N" + i, Math.IEEEremainder(west + 0.09 * i, 360), 0.18));
            features.add(site("S" + i, Math.IEEEremainder(west + 0.09 * i, 360), 0));
            cables.add(new double[] {0.09 * i, 0, 0.09 * i, 0.18});
            expected.add("N%d-S%d 20".formatted(i, i));
            if (i > 0) {
                expected.addAll(List.of("N%d-N%d 10".formatted(i - 1, i), "S%d-S%d 10".formatted(i - 1, i)));
            }
        }
        for (double[] cable : cables) {
            double[] cuts = DoubleStream.concat(DoubleStream.of(0, 1), random.doubles(random.nextInt(60)))
                    .sorted()
                    .toArray();
            for (int i = 1; i < cuts.length; i++) {
                int turn = random.nextInt(2);
                features.add(line(
                        "",
                        DoubleStream.of(cuts[i - turn], cuts[i - 1 + turn])
                                .flatMap(share -> DoubleStream.of(
                                        Math.IEEEremainder(west + cable[0] + share * (cable[2] - cable[0]), 360),
                                        cable[1] + share * (cable[3] - cable[1])))
                                .toArray()));
            }
        }
        Collections.shuffle(features, random);
        Imported imported = read(features.toArray(String[]::new));
        assertThat(links(imported)).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(km(imported)).isCloseTo(1.26 * DEGREE_KM, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "3", "4", "5"})
    void aScribbleKeepsEveryKm(int seed) {
        Random random = new Random(seed);
        List<String> features = new ArrayList<>();
        double drawnKm = 0;
        for (int i = 0; i < 40; i++) {
            double[] points =
                    random.ints(6, 0, 12).mapToDouble(step -> 0.004 * step).toArray();
            drawnKm += DEGREE_KM
                    * (Math.hypot(points[2] - points[0], points[3] - points[1])
                            + Math.hypot(points[4] - points[2], points[5] - points[3]));
            features.add(line("", points));
            if (i % 4 == 0) {
                features.add(site("P" + i, 0.05 * random.nextDouble(), 0.05 * random.nextDouble()));
            }
        }
        assertThat(km(read(features.toArray(String[]::new)))).isCloseTo(drawnKm, within(0.05));
    }

    @Test
    void aBranchMakesAJunctionAndACrossingDoesNot() {
        String[] trunk = {site("A", 0, 0), site("B", 2, 0), site("C", 1, 1), site("D", 1, -1), line("", 0, 0, 2, 0)};
        Function<String, List<String>> with = more -> links(read(String.join(",", trunk), more));
        assertThat(with.apply(line("", 1, 1, 1, 0)))
                .containsExactly("A-Junction 1 111", "B-Junction 1 111", "C-Junction 1 111");
        assertThat(with.apply(line("", 1, 1, 1, 0) + "," + line("", 1, 0, 1, -1)))
                .containsExactly("A-B 222", "C-D 222");
    }

    @Test
    void aGapIsBridgedWithAWarningAndThePiecesKeepTheirNamesAndRisks() {
        Imported imported = read(
                site("A", 0, 0),
                site("B", 3, 0),
                line("\"name\": \"west\", \"srlg\": \"a\"", 0, 0, 1, 0),
                line("\"name\": \"east\", \"srlg\": \"b\"", 3, 0, 1.005, 0));
        assertThat(imported.scenario().topology().links())
                .extracting(Link::id, Link::riskGroups, Link::tags)
                .containsExactly(tuple("east", List.of("a", "b"), Map.of("also drawn as", "west")));
        assertThat(imported.report().remedies().values()).contains(List.of(Remedy.Setting.SNAP_KM));
    }

    @Test
    void aLoopKeepsItsLengthAndAnOvershootLeavesNoStub() {
        assertThat(links(read(site("A", 0, 0), line("", 0, 0, 1, 0, 1, 1, 0, 1, 0, 0))))
                .containsExactly("A-Junction 1 222", "A-Junction 1 222");
        assertThat(links(read(site("A", 0, 0), site("B", 1, 0), line("", -0.005, 0, 1.005, 0))))
                .containsExactly("A-B 112");
    }

    @Test
    void withNoSitesLinesOfDifferentNamesMeetAtANode() {
        assertThat(read(
                                line("\"name\": \"a\"", 0, 0, 1, 0),
                                line("\"name\": \"b\"", 1, 0, 2, 0),
                                line("\"name\": \"b\"", 2, 0, 3, 0))
                        .scenario()
                        .topology()
                        .links())
                .extracting(Link::id, Link::lengthKm)
                .containsExactly(tuple("a", DEGREE_KM), tuple("b", 222.39));
    }

    @Test
    void aLineThatNamesItsEndsIsSplitOnlyAtSitesThatNoOtherReaches() {
        String sites = String.join(",", site("A", 0, 0), site("B", 1, 0), site("C", 2, 0));
        String express = line("\"from\": \"C\", \"to\": \"A\"", 0, 0, 2, 0);
        assertThat(links(read(sites, express))).containsExactly("A-B 111", "B-C 111");
        Imported both = read(sites, express, line("\"from\": \"A\", \"to\": \"B\"", 0, 0, 1, 0));
        assertThat(both.scenario().topology().links())
                .extracting(Link::from, Link::to)
                .containsExactly(tuple("C", "A"), tuple("A", "B"));
    }

    @Test
    void aLineThatIsDrawnToAnotherSiteThanItNamesIsNoShortCut() {
        Imported imported = read(
                site("A", 0, 0),
                site("B", 1, 0),
                site("Far", -6, 0),
                line("\"from\": \"A\", \"to\": \"Far\"", 0, 0, 1, 0));
        assertThat(links(imported)).containsExactly("A-B 111");
        assertThat(imported.report().warnings()).anyMatch(warning -> warning.contains("(B, not Far)"));
    }

    @Test
    void anAmplifierSiteOnALineIsNoNode() {
        Imported imported = read(
                site("A", 0, 0),
                site("B", 1, 0),
                feature("\"name\": \"Mid\", \"type\": [\"repeaterSite\"]", "Point", "[0.25, 0]"),
                line("", 0, 0, 1, 0));
        assertThat(links(imported)).containsExactly("A-B 111");
        Line line = imported.scenario().topology().links().get(0).forward();
        assertThat(line.asBuilt()).isTrue();
        assertThat(line.elements())
                .containsSubsequence(
                        LineElement.Fibre.of(27.799),
                        LineElement.Amplifier.AUTOMATIC.withName("Mid"),
                        LineElement.Fibre.of(83.396));
    }

    @Test
    void aCableCutAt180DegreesIsOneLinkOfItsStatedLength() {
        assertThat(links(read(
                        site("W", 178.4, -18.1),
                        site("E", -175.2, -21.1),
                        feature(
                                "\"fibreLength\": 827",
                                "MultiLineString",
                                "[[[-180,-19],[-175.2,-21.1]], [[178.4,-18.1],[180,-19]]]"))))
                .containsExactly("E-W 827");
    }

    @Test
    void theLinesOfTwoFilesMeet() {
        assertThat(links(new Folder(path).texts(map(line("", 0, 0, 1, 0)), "node,lat,lon\nA,0,0\nB,0,2", """
                <kml><Placemark><LineString><coordinates>2,0 1,0</coordinates></LineString></Placemark></kml>""")))
                .containsExactly("A-B 222");
    }

    @Test
    void aLengthThatAGisAddsStopsNothingAndAnotherLengthDoes() {
        String sites = site("A", 0, 0) + "," + site("B", 1, 0);
        assertThat(links(read(
                        sites,
                        line("\"Shape_Length\": 157000, \"LENGTH_MET\": 115000, \"dist_miles\": 71.46", 0, 0, 1, 0))))
                .containsExactly("A-B 115");
        assertThatThrownBy(() -> read(sites, line("\"slack_km\": 9", 0, 0, 1, 0)))
                .hasMessageContaining("\"slack_km\"");
    }

    @Test
    void aGeometryMayStandAloneAndAFeatureMayHaveOnlyAnId() {
        assertThat(links(new Folder(path).texts("""
                {"type": "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [0, 0]}, {"type": "Point", "coordinates": [1, 0]},
                {"type": "LineString", "coordinates": [[0, 0], [1, 0]]}]}"""))).containsExactly("Site-Site (2) 111");
        assertThat(read("""
                {"type": "Feature", "id": "Alder", "properties": null, "geometry": {"type": "Point", "coordinates": [0, 0]}},
                {"type": "Feature", "id": 7, "properties": null, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 0]]}}""").scenario().topology().links())
                .extracting(Link::id, Link::from)
                .containsExactly(tuple("7", "Alder"));
    }
}
