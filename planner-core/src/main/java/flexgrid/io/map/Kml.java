package flexgrid.io.map;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.graph.Attributes;
import flexgrid.io.tree.XmlTree;
import flexgrid.model.Node;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the placemarks of a KML map. A link to another file is never followed. */
public final class Kml {

    private static final Pattern SPACED_COMMA = Pattern.compile("(?<!\\s)\\s*+,\\s*+");

    private Kml() {}

    public static boolean recognises(XmlTree root) {
        return root.name().equals("kml");
    }

    /** Offers the address of each link to another map. The test tells whether that map is at hand, and will be read. */
    public static void follow(XmlTree root, Predicate<String> atHand) {
        root.descendants("NetworkLink")
                .flatMap(link -> link.descendants("href"))
                .filter(href -> atHand.test(href.text()))
                .forEach(XmlTree::text);
    }

    public static List<ImportStep> steps(XmlTree root) {
        FibreMap map = new FibreMap();
        root.descendants("Placemark").forEach(mark -> {
            String name = mark.children("name").stream()
                    .findFirst()
                    .map(XmlTree::text)
                    .orElse("");
            Attributes attributes = new Attributes();
            mark.descendants("Data")
                    .forEach(data -> data.children("value")
                            .forEach(value -> attributes.put(data.attribute("name"), value.text())));
            mark.descendants("SimpleData").forEach(data -> attributes.put(data.attribute("name"), data.text()));
            String label = name.isEmpty() ? attributes.take("name") : name;
            List<List<Node>> lines =
                    mark.descendants("LineString").map(Kml::points).toList();
            if (lines.isEmpty()) {
                mark.descendants("Point")
                        .flatMap(point -> points(point).stream())
                        .forEach(point -> map.site(label, point, attributes, mark.place()));
            } else {
                map.cable(label, lines, attributes, mark.place());
            }
        });
        Stream.of("Polygon", "Track", "NetworkLink", "GroundOverlay")
                .filter(kind -> root.descendants(kind).findAny().isPresent())
                .forEach(map::leaveOut);
        return map.steps("KML");
    }

    private static List<Node> points(XmlTree geometry) {
        return geometry.children("coordinates").stream()
                .flatMap(list -> Stream.of(
                        SPACED_COMMA.matcher(list.text()).replaceAll(",").split("\\s+", -1)))
                .filter(tuple -> !tuple.isEmpty())
                .map(tuple -> (tuple + ",").split(",", -1))
                .map(parts -> FibreMap.point(parts[0], parts[1], geometry.place()))
                .toList();
    }
}
