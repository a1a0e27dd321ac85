package flexgrid.io.map;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.graph.Attributes;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Unread;
import flexgrid.io.tree.JsonLedger;
import flexgrid.io.tree.JsonTree;
import flexgrid.model.GeoPoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads GeoJSON, and the Open Fibre Data Standard in both its forms of JSON: as features, and as a package of networks. */
public final class GeoJson {

    private static final List<String> ENDS = List.of("start", "end");

    private final FibreMap map = new FibreMap();

    /** The points and lines of one geometry, and the kinds of what else it has. */
    private record Shapes(List<GeoPoint> points, List<List<GeoPoint>> lines, List<String> others) {}

    private GeoJson() {}

    public static boolean recognises(JsonNode root) {
        JsonNode network = root.path("networks").path(0);
        return root.path("features").isArray()
                || JsonTree.text(root, "type").equals("Feature")
                || (root.has("type") && (root.has("coordinates") || root.has("geometries")))
                || network.has("nodes")
                || network.has("spans");
    }

    public static List<ImportStep> steps(JsonNode root) {
        GeoJson reader = new GeoJson();
        boolean networks = root.has("networks") && !root.has("features");
        if (networks) {
            JsonTree.items(root.path("networks")).forEach(reader::readNetwork);
        } else if (root.has("features")) {
            reader.map.name(JsonTree.text(root, "name"));
            List<JsonNode> features = JsonTree.items(root.path("features"));
            for (int i = 0; i < features.size(); i++) {
                reader.readFeature(features.get(i), "features[" + i + "]");
            }
        } else if (JsonTree.text(root, "type").equals("Feature")) {
            reader.readFeature(root, "the feature");
        } else {
            reader.add(shapes(root, "the geometry"), new Attributes(), "the geometry");
        }
        // GeoJSON's types tell only what the keys beside them do.
        JsonLedger.takeAll(root.path("type"));
        return reader.map.steps(
                networks ? "the Open Fibre Data Standard" : "GeoJSON",
                new Unread("Other keys").addAll(JsonLedger.unread(root)));
    }

    private void readFeature(JsonNode feature, String place) {
        JsonLedger.takeAll(feature.path("type"));
        JsonNode properties = JsonLedger.peek(feature, "properties").isObject()
                ? feature.path("properties")
                : MissingNode.getInstance();
        Attributes attributes = attributes(properties, JsonTree.text(properties.path("network"), "id"), "", place);
        if (!properties.hasNonNull("id")) {
            attributes.put("id", JsonTree.text(feature, "id"));
        }
        Shapes shapes = shapes(feature.path("geometry"), place);
        if (!shapes.points().isEmpty()
                || !shapes.lines().isEmpty()
                || !shapes.others().isEmpty()) {
            add(shapes, attributes, place);
        } else if (ENDS.stream().allMatch(properties::has)) {
            map.cable(List.of(), attributes, place);
        } else if (properties.path("network").has("id")) {
            map.site(null, attributes, place);
        } else {
            map.leaveOut("no geometry", attributes, place);
        }
    }

    /** Here a node need have no location, and a span need not be drawn. */
    private void readNetwork(JsonNode network) {
        map.name(JsonTree.text(network, "name"));
        String id = JsonTree.text(network, "id").isEmpty() ? "unnamed" : JsonTree.text(network, "id");
        for (JsonNode node : JsonTree.items(network.path("nodes"))) {
            String place = "node " + JsonTree.text(node, "id");
            Attributes attributes = attributes(node, id, "location", place);
            Shapes location = shapes(node.path("location"), place);
            if (location.points().isEmpty()) {
                map.site(null, attributes, place);
            }
            add(location, attributes, place);
        }
        for (JsonNode span : JsonTree.items(network.path("spans"))) {
            String place = "span " + JsonTree.text(span, "id");
            Attributes attributes = attributes(span, id, "route", place);
            Shapes route = shapes(span.path("route"), place);
            if (route.lines().isEmpty()) {
                map.cable(List.of(), attributes, place);
            }
            add(route, attributes, place);
        }
    }

    /** A span may describe the sites at its ends in full. */
    private Attributes attributes(JsonNode object, String network, String geometry, String place) {
        Set<String> except = new HashSet<>(geometry.isEmpty() ? List.of() : List.of(geometry));
        Attributes attributes = new Attributes();
        for (String key : ENDS) {
            JsonNode end = JsonLedger.peek(object, key);
            List<GeoPoint> points = end.has("location")
                    ? shapes(object.path(key).path("location"), place).points()
                    : List.of();
            if (!points.isEmpty()) {
                Attributes site = new Attributes().addAll(end, Set.of("location"));
                site.put(FibreMap.NETWORK_ID, network);
                points.forEach(point -> map.end(point, site, place));
                attributes.put(key + ".id", JsonTree.text(end, "id"));
                attributes.put(key + ".name", JsonTree.text(end, "name"));
                except.add(key);
            }
        }
        attributes.addAll(object, except).put(FibreMap.NETWORK_ID, network);
        return attributes;
    }

    /** The points of a geometry that has lines too are sites with no name. */
    private void add(Shapes shapes, Attributes attributes, String place) {
        shapes.points()
                .forEach(point -> map.site(point, shapes.lines().isEmpty() ? attributes : new Attributes(), place));
        if (!shapes.lines().isEmpty()) {
            map.cable(shapes.lines(), attributes, place);
        }
        shapes.others().forEach(kind -> map.leaveOut(kind, attributes, place));
    }

    private static Shapes shapes(JsonNode geometry, String place) {
        Shapes shapes = new Shapes(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        collect(geometry, shapes, place);
        return shapes;
    }

    private static void collect(JsonNode geometry, Shapes shapes, String place) {
        JsonNode coordinates = geometry.path("coordinates");
        String type = JsonTree.text(geometry, "type");
        switch (Headers.key(type)) {
            case "point" ->
                shapes.points()
                        .addAll(
                                coordinates.isArray() && coordinates.isEmpty()
                                        ? List.of()
                                        : List.of(point(coordinates, place)));
            case "multipoint" -> shapes.points().addAll(points(coordinates, place));
            case "linestring" -> shapes.lines().add(points(coordinates, place));
            case "multilinestring" ->
                JsonTree.items(coordinates).forEach(part -> shapes.lines().add(points(part, place)));
            case "geometrycollection" ->
                JsonTree.items(geometry.path("geometries")).forEach(part -> collect(part, shapes, place));
            default -> {
                if (!geometry.isEmpty() || !JsonTree.text(geometry).isEmpty()) {
                    shapes.others().add(type.isEmpty() ? "a geometry with no type" : type);
                }
            }
        }
    }

    private static List<GeoPoint> points(JsonNode list, String place) {
        return JsonTree.items(list).stream().map(pair -> point(pair, place)).toList();
    }

    /** Adding 0 makes -0.0 the 0 that a saved scenario gives back. */
    private static GeoPoint point(JsonNode pair, String place) {
        JsonNode lon = pair.path(0);
        JsonNode lat = pair.path(1);
        return lon.isNumber() && lat.isNumber() && FibreMap.isOnGlobe(lon.doubleValue(), lat.doubleValue())
                ? new GeoPoint(lat.doubleValue() + 0.0, lon.doubleValue() + 0.0)
                : FibreMap.point(JsonTree.text(lon), JsonTree.text(lat), place);
    }
}
