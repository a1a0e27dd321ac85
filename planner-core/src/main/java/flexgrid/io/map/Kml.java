package flexgrid.io.map;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.draft.ImportStep.Phase;
import flexgrid.io.graph.Attributes;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Unread;
import flexgrid.io.tree.XmlTree;
import flexgrid.model.GeoPoint;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the placemarks of a KML map. A link to another file is followed only within its archive. */
public final class Kml {

    private static final Pattern SPACED_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");

    private static final List<String> OTHER_SHAPES = List.of("Polygon", "LinearRing", "Track", "Model");

    /** How the map looks, and what is no feature. The tilt of a view is no amplifier's. */
    private static final List<String> LISTED_WHOLE = List.of(
            "Style",
            "StyleMap",
            "CascadingStyle",
            "LookAt",
            "Camera",
            "Region",
            "Schema",
            "GroundOverlay",
            "ScreenOverlay",
            "PhotoOverlay",
            "Tour",
            "NetworkLink");

    private Kml() {}

    public static boolean recognises(XmlTree root) {
        return root.name().equals("kml");
    }

    /** Offers the address of each link to another map. The test tells whether that map is at hand, and will be read. */
    public static void follow(XmlTree root, Predicate<String> atHand) {
        root.descendants("NetworkLink")
                .filter(link -> link.descendants("href").anyMatch(href -> atHand.test(href.text())))
                .forEach(XmlTree::takeAll);
    }

    public static List<ImportStep> steps(XmlTree root) {
        FibreMap map = new FibreMap();
        root.children("Document").stream().limit(1).forEach(document -> map.name(name(document)));
        root.descendants("Placemark").forEach(mark -> read(mark, map));
        LISTED_WHOLE.stream()
                .flatMap(root::descendants)
                .filter(element -> !element.isTaken())
                .forEach(XmlTree::listWhole);
        Unread unread = new Unread("Other elements").addAll(root.unread());
        List<String> links = root.descendants("NetworkLink")
                .filter(link -> !link.isTaken())
                .flatMap(link -> link.descendants("href"))
                .map(XmlTree::text)
                .toList();
        if (links.isEmpty()) {
            return map.steps("KML", unread);
        }
        String others = "links to other maps (NetworkLink), which are not followed: " + Words.some(links)
                + ". Import those maps.";
        List<ImportStep> steps = new ArrayList<>(map.steps("KML", unread, "The file holds only " + others));
        steps.add(new ImportStep(Phase.NETWORK, draft -> draft.log().warn("The file has " + others)));
        return steps;
    }

    /** A point beside a placemark's lines only places its label. */
    private static void read(XmlTree mark, FibreMap map) {
        Attributes attributes = new Attributes();
        attributes.put("name", name(mark));
        mark.descendants("Data")
                .forEach(data -> data.children("value").forEach(value -> put(attributes, data, value.text())));
        mark.descendants("SimpleData").forEach(data -> put(attributes, data, data.text()));
        List<List<GeoPoint>> lines =
                mark.descendants("LineString").map(Kml::points).toList();
        List<GeoPoint> points = lines.isEmpty()
                ? mark.descendants("Point")
                        .flatMap(point -> points(point).stream())
                        .toList()
                : List.of();
        if (name(mark).isEmpty() && attributes.copy().take("name", "id").isEmpty()) {
            attributes.put("id", mark.attribute("id"));
        }
        points.forEach(point -> map.site(point, attributes, mark.place()));
        if (!lines.isEmpty()) {
            map.cable(lines, attributes, mark.place());
        } else if (points.isEmpty()) {
            map.leaveOut(
                    OTHER_SHAPES.stream()
                            .filter(kind -> mark.descendants(kind).findAny().isPresent())
                            .findFirst()
                            .orElse("no geometry"),
                    attributes,
                    mark.place());
            mark.takeAll();
        }
    }

    /** A field that is called like the placemark's own name, and says something else, is kept apart from it. */
    private static void put(Attributes attributes, XmlTree data, String value) {
        String field = data.attribute("name");
        String own = Headers.key(field).equals("name") ? attributes.copy().take("name") : "";
        if (!own.equals(value)) {
            attributes.add(own.isEmpty() ? field : "ExtendedData " + field, value);
        }
    }

    private static String name(XmlTree feature) {
        return feature.children("name").stream().findFirst().map(XmlTree::text).orElse("");
    }

    private static List<GeoPoint> points(XmlTree geometry) {
        return geometry.children("coordinates").stream()
                .flatMap(list -> Stream.of(
                        SPACED_COMMA.matcher(list.text()).replaceAll(",").split("\\s+", -1)))
                .filter(tuple -> !tuple.isEmpty())
                .map(tuple -> (tuple + ",").split(",", -1))
                .map(parts -> FibreMap.point(parts[0], parts[1], geometry.place()))
                .toList();
    }
}
