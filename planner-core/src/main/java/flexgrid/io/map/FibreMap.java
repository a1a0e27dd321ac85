package flexgrid.io.map;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.draft.ImportStep.Phase;
import flexgrid.io.graph.Attributes;
import flexgrid.io.map.MapNetwork.Reference;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Unread;
import flexgrid.io.tree.Scalars;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The points and lines of one map, whatever its format, and the reading of their attributes. */
final class FibreMap {

    /** The attribute that holds the id of a feature's network, in the Open Fibre Data Standard. */
    static final String NETWORK_ID = "network.id";

    /** A site that is only named as a span's end is not counted among the map's points. */
    private record Site(@Nullable GeoPoint at, boolean counted, Attributes attributes, String place) {}

    private record Drawn(List<List<GeoPoint>> parts, Attributes attributes, String place) {}

    private final List<Site> sites = new ArrayList<>();
    private final List<Drawn> cables = new ArrayList<>();
    private final Map<String, List<String>> others = new TreeMap<>();
    private String name = "";

    /** A point, or an {@link InputException} if it is not in degrees. */
    static GeoPoint point(String lon, String lat, String place) {
        try {
            Double east = Scalars.real(lon, "The longitude");
            Double north = Scalars.real(lat, "The latitude");
            if (east == null || north == null || !isOnGlobe(east, north)) {
                throw new InputException(
                        "",
                        Suggestions.quoted(lon + "," + lat)
                                + " is not a longitude and a latitude. Export the map in WGS 84 (EPSG:4326).");
            }
            return new GeoPoint(north, east);
        } catch (InputException e) {
            throw new InputException(place, e.faults().get(0).message());
        }
    }

    static boolean isOnGlobe(double lon, double lat) {
        return Math.abs(lon) <= 360 && Math.abs(lat) <= 90;
    }

    /** Names the map, unless something earlier did. */
    void name(String value) {
        name = name.isEmpty() ? value : name;
    }

    /** The place may be null. */
    void site(@Nullable GeoPoint at, Attributes attributes, String place) {
        sites.add(new Site(at, true, attributes, place));
    }

    /** A site that a span describes as its end. */
    void end(GeoPoint at, Attributes attributes, String place) {
        sites.add(new Site(at, false, attributes, place));
    }

    /** It has no parts if it is not drawn. */
    void cable(List<List<GeoPoint>> parts, Attributes attributes, String place) {
        cables.add(new Drawn(parts, attributes, place));
    }

    /** Notes a feature that is no site and no cable, by its kind, such as "Polygon". */
    void leaveOut(String kind, Attributes attributes, String place) {
        String label = attributes.copy().take("name", "label", "title", "id");
        others.computeIfAbsent(kind, absent -> new ArrayList<>()).add(label.isEmpty() ? place : label);
    }

    /**
     * All maps give their sites first, and their lines are joined last.
     *
     * @param unread what the file has outside its features' attributes, and was not taken
     * @param ifEmpty what to say if no map of the import has a point or a line
     */
    List<ImportStep> steps(String format, Unread unread, String ifEmpty) {
        return List.of(
                new ImportStep(Phase.NETWORK, draft -> {
                    read(draft, format);
                    unread.listOrAsk(draft);
                }),
                new ImportStep(Phase.LINKS, draft -> {
                    if (MapNetwork.of(draft).isEmpty() && draft.log().faults().isEmpty()) {
                        throw new InputException("", ifEmpty);
                    }
                    MapNetwork.of(draft).join();
                }),
                new ImportStep(Phase.LINE_SITES, draft -> MapNetwork.of(draft).passAmplifierSites()));
    }

    List<ImportStep> steps(String format, Unread unread) {
        return steps(
                format,
                unread,
                "The map has no points and no lines. Choose a file that holds the sites or the cables.");
    }

    private void read(Draft draft, String format) {
        ImportLog log = draft.log();
        if (!name.isEmpty()) {
            draft.suggestName(name, "");
        }
        Attributes.report(
                "Attributes of nodes",
                sites.stream().map(site -> addSite(site, draft)).toList(),
                draft);
        List<Attributes> left = new ArrayList<>();
        cables.forEach(cable -> log.attempt(cable.place(), () -> left.add(addCable(cable, draft))));
        Attributes.reportOfLinks(left, draft);
        others.forEach((kind, names) -> names.forEach(
                label -> log.leaveOut("Features that are neither a site nor a cable (" + kind + ")", label)));
        int rest = others.values().stream().mapToInt(List::size).sum();
        if (!sites.isEmpty() || !cables.isEmpty() || rest > 0) {
            log.read("A map in " + format + ": "
                    + Words.count(sites.stream().filter(Site::counted).count(), "point") + (rest == 0 ? " and " : ", ")
                    + Words.count(cables.size(), "line")
                    + (rest == 0 ? "" : " and " + Words.count(rest, "other feature")) + ".");
        }
    }

    /** Returns the attributes that are left. The window reads a file again at every change, so they are a copy. */
    private static Attributes addSite(Site site, Draft draft) {
        Attributes attributes = site.attributes().copy();
        Reference reference = reference(attributes, draft);
        Map<String, String> tags = new HashMap<>();
        String name = name(attributes, reference, tags);
        String type = attributes.take(Stream.of("type", "nodetype", "sitetype")
                .filter(key -> !draft.options().leftOut().contains(key))
                .toArray(String[]::new));
        if (!type.isEmpty()) {
            tags.put(MapNetwork.TYPE, type);
        }
        MapNetwork.of(draft).addSite(name, reference, site.at(), tags, site.place());
        return attributes;
    }

    /** Returns the attributes that are left. */
    private static Attributes addCable(Drawn drawn, Draft draft) {
        Attributes attributes = drawn.attributes().copy();
        Reference reference = reference(attributes, draft);
        Map<String, String> tags = new HashMap<>();
        String name = name(attributes, reference, tags);
        String label = name.isEmpty() ? drawn.place() : name;
        MapNetwork.of(draft).countFeature();
        Cable cable = new Cable(
                name,
                lines(drawn.parts(), label, draft.log()),
                null,
                Set.of("true", "yes", "1").contains(Headers.key(attributes.take("directed"))),
                attributes.takeRiskGroups(draft),
                tags,
                attributes.takeFibreType(draft),
                draft.log().locate(""),
                drawn.place());
        Attributes.Length length = attributes.takeStatedLength(draft);
        attributes.excuseLength(cable.drawnKm());
        if (length != null) {
            attributes.excuseLength(length.km());
        }
        List<String> start = end(attributes, "start", "from", "source");
        List<String> end = end(attributes, "end", "to", "target");
        String medium = attributes.take("transmissionmedium");
        boolean ofFibre = medium.isEmpty() || Headers.key(medium).matches(".*(fib(re|er)|optic).*");
        if (!ofFibre) {
            draft.log().leaveOut("Spans that are not of fibre but of " + medium, label);
        }
        if (ofFibre && attributes.takeStatus(label, draft)) {
            MapNetwork.of(draft).addCable(cable, length, reference, start, end);
        } else {
            attributes.excuseAll();
        }
        return attributes;
    }

    private static Reference reference(Attributes attributes, Draft draft) {
        String network = attributes.take("networkname");
        if (!network.isEmpty()) {
            draft.suggestName(network, "");
        }
        return new Reference(attributes.take(Headers.key(NETWORK_ID)), attributes.take("id"));
    }

    /** A feature with no name is named by its id. Otherwise the id is a tag. */
    private static String name(Attributes attributes, Reference reference, Map<String, String> tags) {
        String name = attributes.take("name", "label", "title");
        if (!name.isEmpty() && !reference.id().isEmpty() && !name.equals(reference.id())) {
            tags.put("id", reference.id());
        }
        return name.isEmpty() ? reference.id() : name;
    }

    /** What an end is called: its id, and then its name. */
    private static List<String> end(Attributes attributes, String... keys) {
        return Stream.of(attributes.take(keys[0] + "id"), attributes.take(keys), attributes.take(keys[0] + "name"))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Parts that follow on from one another are one line, also where they are cut at 180 degrees. */
    private static List<DrawnLine> lines(List<List<GeoPoint>> parts, String label, ImportLog log) {
        List<List<GeoPoint>> runs = new ArrayList<>();
        for (List<GeoPoint> part : parts) {
            List<GeoPoint> last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null
                    && !part.isEmpty()
                    && DrawnLine.km(last.get(last.size() - 1), part.get(0)) <= Snapping.TOUCHING_KM) {
                last.addAll(part);
            } else if (!part.isEmpty()) {
                runs.add(new ArrayList<>(part));
            }
        }
        List<DrawnLine> lines =
                runs.stream().map(DrawnLine::new).filter(line -> line.km() > 0).toList();
        if (!lines.isEmpty() && lines.size() < runs.size()) {
            log.leaveOut("Parts of lines that have no length", label);
        }
        return lines;
    }
}
