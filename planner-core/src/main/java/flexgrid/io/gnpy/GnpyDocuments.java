package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.Elements.Element;
import flexgrid.io.gnpy.Elements.Kind;
import flexgrid.io.tree.JsonTree;
import flexgrid.io.tree.Scalars;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads GNPy's JSON documents, in the legacy style and the YANG style. */
final class GnpyDocuments {
    private static final Pattern MODULE = Pattern.compile("^gnpy-[a-z-]+:");
    private static final int MIN_WIDTH_MHZ = 1000;

    private GnpyDocuments() {}

    static Elements network(JsonNode network, ImportLog log) {
        Elements elements = new Elements();
        Set<String> faulty = new HashSet<>();
        each(network, "elements", "uid", log, (element, place) -> {
            faulty.add(JsonTree.text(element, "uid"));
            elements.add(element(element, place));
            faulty.remove(JsonTree.text(element, "uid"));
        });
        each(network, "connections", "from_node", log, (connection, place) -> {
            List<String> ends =
                    List.of(JsonTree.required(connection, "from_node"), JsonTree.required(connection, "to_node"));
            if (elements.uids().containsAll(ends)) {
                elements.connect(ends.get(0), ends.get(1));
            }
            ends.stream()
                    .filter(uid -> !elements.uids().contains(uid) && !faulty.contains(uid))
                    .forEach(uid -> log.fault(
                            place,
                            log.unknown("element", uid, elements.uids(), "Correct the uid, or add the element.")));
        });
        return elements;
    }

    static void services(JsonNode document, Services services, ImportLog log) {
        each(document, "path-request", "request-id", log, (request, place) -> services.add(service(request, place)));
        services.joinBackups();
        int faults = log.faults().size();
        each(document, "synchronization", "synchronization-id", log, (entry, place) -> {
            JsonNode svec = entry.path("svec");
            if (faults == 0) {
                services.keepApart(
                        JsonTree.items(svec.path("request-id-number")).stream()
                                .map(JsonTree::text)
                                .toList(),
                        JsonTree.text(svec, "disjointness"));
            }
        });
        services.allowSharedNodes();
        log.read(Words.count(JsonTree.items(document.path("path-request")).size(), "GNPy service") + " and "
                + Words.count(JsonTree.items(document.path("synchronization")).size(), "disjoint group") + ".");
    }

    static void responses(JsonNode document, Services services, ImportLog log) {
        each(document, "response", "response-id", log, (response, place) -> {
            String id = JsonTree.required(response, "response-id");
            JsonNode path = response.path("path-properties");
            List<JsonNode> objects = JsonTree.items(path.path("path-route-objects")).stream()
                    .map(object -> object.path("path-route-object"))
                    .toList();
            List<GnpyService.Hop> hops = objects.stream()
                    .filter(object -> object.has("num-unnum-hop"))
                    .map(object ->
                            new GnpyService.Hop(JsonTree.text(object.path("num-unnum-hop"), "node-id"), false, true))
                    .toList();
            List<GnpyService.Slot> slots =
                    theOne(objects, "label-hop", GnpyDocuments::slots).orElse(List.of());
            if (hops.isEmpty()
                    || slots.isEmpty()
                    || slots.stream().anyMatch(slot -> slot.n() == null || slot.m() == null)) {
                log.leaveOut(
                        "Responses that hold no spectrum",
                        (id + " " + JsonTree.text(response.path("no-path"), "no-path")).strip());
                return;
            }
            List<String> transponder = theOne(
                            objects,
                            "transponder",
                            one -> List.of(
                                    JsonTree.required(one, "transponder-type"), JsonTree.text(one, "transponder-mode")))
                    .orElseThrow(() -> new InputException("", "\"transponder\" is missing. Add it."));
            BigDecimal gbps = JsonTree.items(path.path("path-metric")).stream()
                    .filter(metric -> text(metric, "metric-type").equals("path_bandwidth"))
                    .map(metric -> gbps(metric, "accumulative-value"))
                    .findFirst()
                    .orElse(BigDecimal.ZERO);
            services.addResponse(new GnpyService(
                    id,
                    hops.get(0).name(),
                    hops.get(hops.size() - 1).name(),
                    transponder.get(0),
                    transponder.get(1),
                    0,
                    gbps,
                    slots,
                    hops,
                    Map.of(),
                    place));
        });
        services.joinBackups();
        services.allowSharedNodes();
        log.read(
                Words.count(JsonTree.items(document.path("response")).size(), "GNPy response") + ", as live channels.");
    }

    /** A text less the YANG module's name before it. */
    static String text(JsonNode object, String key) {
        return MODULE.matcher(JsonTree.text(object, key).strip()).replaceFirst("");
    }

    /** A field in Hz. */
    static int widthMHz(JsonNode object, String key) {
        String hz = JsonTree.required(object, key);
        double mhz = Objects.requireNonNull(Scalars.real(hz, key)) / 1e6;
        if (mhz < MIN_WIDTH_MHZ || mhz > Limits.WIDTH_MHZ) {
            throw new InputException("", key + " is " + hz + ", but it is in Hz. For 50 GHz write 50e9.");
        }
        return (int) Math.round(mhz);
    }

    /** A field in bit/s; 0 if it is missing. */
    static BigDecimal gbps(JsonNode object, String key) {
        BigDecimal gbps = Objects.requireNonNullElse(JsonTree.decimal(object, key), BigDecimal.ZERO)
                .movePointLeft(9);
        if (gbps.signum() != 0 && (gbps.doubleValue() < 0.001 || gbps.compareTo(Limits.GBPS) > 0)) {
            throw new InputException(
                    "", key + " is " + JsonTree.text(object, key) + ", but it is in bit/s. For 100 Gb/s write 100e9.");
        }
        return gbps;
    }

    private static Element element(JsonNode element, String place) {
        String type = text(element, "type");
        Kind kind = switch (type.toLowerCase(Locale.ROOT)) {
            case "roadm" -> Kind.ROADM;
            case "transceiver" -> Kind.TRANSCEIVER;
            case "fiber", "ramanfiber" -> Kind.FIBRE;
            case "edfa", "multiband_amplifier" -> Kind.AMPLIFIER;
            case "fused" -> Kind.SPLICE;
            default ->
                throw new InputException(
                        "",
                        "The type " + Suggestions.quoted(type)
                                + " is not known. Use Transceiver, Roadm, Fiber, RamanFiber, Edfa, Multiband_amplifier or Fused.");
        };
        return new Element(
                JsonTree.required(element, "uid"),
                kind,
                kind == Kind.FIBRE ? km(element.path("params")) : BigDecimal.ZERO,
                element,
                place);
    }

    private static BigDecimal km(JsonNode params) {
        BigDecimal length = JsonTree.decimal(params, "length");
        String unit = text(params, "length_units").strip().toLowerCase(Locale.ROOT);
        if (length == null || length.signum() < 0) {
            throw new InputException("", "params.length is missing or negative. Give the fibre's length.");
        }
        if (!unit.equals("km") && !unit.equals("m")) {
            throw new InputException(
                    "",
                    "params.length_units is " + (unit.isEmpty() ? "missing" : Suggestions.quoted(unit))
                            + ". Write km or m.");
        }
        return unit.equals("m") ? length.movePointLeft(3) : length;
    }

    private static GnpyService service(JsonNode request, String place) {
        JsonNode line = request.path("path-constraints").path("te-bandwidth");
        Map<String, String> tags = new HashMap<>();
        GnpyTags.PASSED_ON.stream()
                .filter(field -> JsonTree.decimal(line, field) != null)
                .forEach(field -> tags.put(GnpyTags.of(field), JsonTree.text(line, field)));
        if (!JsonTree.text(request, "bidirectional").equalsIgnoreCase("true")) {
            tags.put(GnpyTags.BIDIRECTIONAL, "false");
        }
        JsonNode objects = request.path("explicit-route-objects");
        List<GnpyService.Hop> hops = new ArrayList<>();
        JsonTree.items(objects.path("route-object-include-exclude")).stream()
                .map(object -> Map.entry(object.path("index").asInt(), object))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .forEach(object -> hops.add(hop(
                        object, JsonTree.text(object, "explicit-route-usage").contains("exclude"))));
        JsonTree.items(objects.path("route-object-exclude-always")).forEach(object -> hops.add(hop(object, true)));
        // GNPy 1.x listed the nodes to pass here.
        JsonTree.items(request.path("optimizations").path("explicit-route-include-objects"))
                .forEach(object -> hops.add(hop(object, false)));
        return new GnpyService(
                JsonTree.required(request, "request-id"),
                JsonTree.required(request, "source"),
                JsonTree.required(request, "destination"),
                JsonTree.required(line, "trx_type"),
                JsonTree.text(line, "trx_mode"),
                widthMHz(line, "spacing"),
                gbps(line, "path_bandwidth"),
                slots(line.path("effective-freq-slot")),
                hops,
                tags,
                place);
    }

    private static GnpyService.Hop hop(JsonNode object, boolean exclude) {
        JsonNode hop = object.path(object.has("unnumbered-hop") ? "unnumbered-hop" : "num-unnum-hop");
        return new GnpyService.Hop(
                JsonTree.required(hop, "node-id"),
                exclude,
                !exclude && JsonTree.text(hop, "hop-type").equalsIgnoreCase("loose"));
    }

    private static List<GnpyService.Slot> slots(JsonNode list) {
        List<GnpyService.Slot> slots = new ArrayList<>();
        for (JsonNode entry : JsonTree.items(list)) {
            Integer n = Scalars.whole(JsonTree.text(entry, entry.has("n") ? "n" : "N"), "N");
            Integer m = Scalars.whole(JsonTree.text(entry, entry.has("m") ? "m" : "M"), "M");
            if (m != null && m < 1) {
                throw new InputException("", "M is " + m + ". Give the width in steps of 12.5 GHz, from 1 up.");
            }
            if (n != null || m != null) {
                slots.add(new GnpyService.Slot(n, m));
            }
        }
        return slots;
    }

    /** What the objects of a route that have this field all say. */
    private static <T> Optional<T> theOne(List<JsonNode> objects, String key, Function<JsonNode, T> reader) {
        List<T> values = objects.stream()
                .filter(object -> object.has(key))
                .map(object -> reader.apply(object.path(key)))
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new InputException(
                    "", "Its " + key + " changes along the route. Give each part a response of its own.");
        }
        return values.stream().findFirst();
    }

    /** Reads each item of a list, with a place such as "elements[3] (roadm A)". */
    private static void each(
            JsonNode document, String list, String idKey, ImportLog log, BiConsumer<JsonNode, String> reader) {
        List<JsonNode> items = JsonTree.items(document.path(list));
        for (int i = 0; i < items.size(); i++) {
            JsonNode item = items.get(i);
            String id = JsonTree.text(item, idKey);
            String place = list + "[" + i + "]" + (id.isEmpty() ? "" : " (" + id + ")");
            log.attempt(place, () -> reader.accept(item, place));
        }
    }
}
