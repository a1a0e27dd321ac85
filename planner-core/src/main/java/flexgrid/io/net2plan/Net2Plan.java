package flexgrid.io.net2plan;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.FibrePairing;
import flexgrid.io.draft.Geography;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.sheets.Unread;
import flexgrid.io.table.Unit;
import flexgrid.io.tree.Scalars;
import flexgrid.io.tree.XmlTree;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a design's optical layer, or a traffic matrix for a network that another file gives. */
public final class Net2Plan {
    private static final int NEWEST_VERSION = 6;
    private static final Pattern OPTICAL = Pattern.compile("(?i).*(wdm|optic|fib(re|er)).*");

    private final XmlTree root;
    private final List<XmlTree> nodes;
    private final XmlTree layer;
    private final List<XmlTree> links;
    private final List<XmlTree> demands;
    /** The scenario's ids by the file's. Version 1 has none, and refers to places in the lists. */
    private final Map<String, String> nodeIds = new LinkedHashMap<>();

    private final Map<String, String> linkIds = new HashMap<>();
    private final Set<String> artificial = new HashSet<>();

    private Net2Plan(XmlTree root) {
        this.root = root;
        boolean layered =
                !root.children("layer").isEmpty() || !root.children("node").isEmpty();
        XmlTree topology = layered
                ? root
                : root.children("physicalTopology").stream().findFirst().orElse(root);
        nodes = topology.children("node");
        layer = layered ? opticalLayer(root) : topology;
        links = layer.children("link");
        demands = layered
                ? layer.children("demand")
                : root.descendants("demandEntry").toList();
    }

    public static boolean recognises(XmlTree root) {
        return root.name().equals("network")
                && Stream.of("physicalTopology", "layer", "node", "demandSet")
                        .anyMatch(name -> !root.children(name).isEmpty());
    }

    public static List<ImportStep> steps(XmlTree root) {
        Net2Plan file = new Net2Plan(root);
        boolean matrix = file.links.isEmpty() && !file.demands.isEmpty();
        return List.of(
                matrix
                        ? new ImportStep(ImportStep.Phase.REQUESTS, file::join)
                        : new ImportStep(ImportStep.Phase.NETWORK, file::readNetwork),
                new ImportStep(ImportStep.Phase.REQUESTS, draft -> {
                    file.readDemands(draft);
                    file.reportUnread(draft);
                }));
    }

    /** The value of an element's custom attribute whose key ends so; else empty. */
    static String custom(XmlTree element, String key) {
        return element.children("attribute").stream()
                .filter(child -> child.peek("key").endsWith(key))
                .map(child -> {
                    child.take("key");
                    return child.attribute("value").strip();
                })
                .findFirst()
                .orElse("");
    }

    static List<String> words(String text) {
        return Stream.of(text.split("[\\s,]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The layer that is named as optical, or else the lowest of coupled ones, or else the default, or the first. */
    private static XmlTree opticalLayer(XmlTree root) {
        Set<List<String>> carrying = coupled(root, "lowerLayerId", "lowerLayerDemandId");
        Set<List<String>> carried = coupled(root, "upperLayerId", "upperLayerLinkId");
        Comparator<XmlTree> likeliest = Comparator.<XmlTree, Boolean>comparing(
                        layer -> layer.children("link").isEmpty())
                .thenComparing(
                        layer -> !OPTICAL.matcher(layer.attribute("name")).matches())
                .thenComparing(layer -> holdsAny(layer, "link", carried))
                .thenComparing(layer -> !holdsAny(layer, "demand", carrying))
                .thenComparing(layer -> !layer.attribute("isDefaultLayer").equals("true"));
        return root.children("layer").stream().min(likeliest).orElse(root);
    }

    /** The layer and id of one side of each coupling. Early versions number each layer from 0; later ones name no layer. */
    private static Set<List<String>> coupled(XmlTree root, String layerAttribute, String idAttribute) {
        return Stream.of("layerCoupling", "layerCouplingDemand")
                .flatMap(name -> root.children(name).stream())
                .map(coupling -> List.of(coupling.attribute(layerAttribute), coupling.attribute(idAttribute)))
                .collect(Collectors.toSet());
    }

    private static boolean holdsAny(XmlTree layer, String kind, Set<List<String>> coupled) {
        return layer.children(kind).stream()
                .map(element -> element.attribute("id"))
                .anyMatch(id ->
                        coupled.contains(List.of("", id)) || coupled.contains(List.of(layer.attribute("id"), id)));
    }

    private void readNetwork(Draft draft) {
        ImportLog log = draft.log();
        int version = Objects.requireNonNullElse(Scalars.whole(root.attribute("version"), "version"), 1);
        if (version > NEWEST_VERSION) {
            log.assume(
                    "Version " + version + " is read like version " + NEWEST_VERSION + ", the newest that is known.");
        }
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < nodes.size(); i++) {
            XmlTree node = nodes.get(i);
            String written = node.attribute("name").strip();
            if (written.startsWith("ANYCASTORIGIN") || written.startsWith("ANYCASTDESTINATION")) {
                artificial.add(key(node, i));
                node.takeAll();
                log.leaveOut("Artificial nodes, with their links and demands", written);
                continue;
            }
            String name = written.isEmpty() ? "Node " + i : written;
            while (!taken.add(name)) {
                name += " (" + i + ")";
            }
            if (!name.equals(written)) {
                log.assume("A node with no name of its own is named with its place in the file", name);
            }
            String id = name;
            nodeIds.put(key(node, i), id);
            draft.network()
                    .mergeNode(
                            id,
                            node.place(),
                            () -> new Node(
                                    id,
                                    null,
                                    null,
                                    Scalars.real(node.attribute("xCoord"), "xCoord"),
                                    Scalars.real(node.attribute("yCoord"), "yCoord"),
                                    Map.of()));
        }
        readLinks(draft);
        Geography.settle(draft, nodeIds.values());
        draft.network().estimateLengths(new LinkedHashSet<>(linkIds.values()));
        draft.suggestName(root.attribute("name"), root.attribute("description"));
        log.read("A Net2Plan design of version " + version + ": " + Words.count(nodeIds.size(), "node") + " and "
                + Words.count(links.size(), "one-way link") + ", paired into "
                + Set.copyOf(linkIds.values()).size() + ".");
        new Slots(draft, root, links, linkIds)
                .readBand(OPTICAL.matcher(layer.attribute("name")).matches()
                        || layer.descendants("route")
                                .anyMatch(route -> !Slots.written(route).isEmpty()));
        Stream.concat(nodes.stream(), links.stream())
                .filter(element -> element.attribute("isUp").equals("false"))
                .forEach(element ->
                        log.assume("Nodes and links that are marked as down are in service", element.place()));
    }

    private void readLinks(Draft draft) {
        Map<String, List<String>> risks = riskGroups(draft.log());
        List<Link> fibres = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            XmlTree link = links.get(i);
            String key = key(link, i);
            draft.log().attempt(link.place(), () -> {
                List<String> ends = ends(link, "originNodeId", "destinationNodeId");
                if (!ends.isEmpty()) {
                    fibres.add(new Link(
                            link.place(),
                            ends.get(0),
                            ends.get(1),
                            Scalars.real(link.attribute("lengthInKm", "linkLengthInKm"), "The length"),
                            risks.getOrDefault(key, List.of()),
                            Map.of()));
                    keys.add(key);
                }
            });
        }
        List<FibrePairing.Listed> entries = fibres.stream()
                .map(fibre -> new FibrePairing.Listed("", fibre, true))
                .toList();
        List<String> ids = FibrePairing.add(draft, entries);
        FibrePairing.compareTotals(draft, entries, ids);
        IntStream.range(0, ids.size())
                .filter(i -> !ids.get(i).isEmpty())
                .forEach(i -> linkIds.put(keys.get(i), ids.get(i)));
    }

    /** The groups of each link, by the file's link id. */
    private Map<String, List<String>> riskGroups(ImportLog log) {
        Map<String, List<String>> groups = new HashMap<>();
        List<XmlTree> all = root.descendants("srg").toList();
        for (int i = 0; i < all.size(); i++) {
            XmlTree group = all.get(i);
            String name = group.attribute("name").isBlank() ? "SRG " + key(group, i) : group.attribute("name");
            Stream.concat(
                            words(group.attribute("links")).stream(),
                            group.children("link").stream()
                                    .filter(link ->
                                            List.of("", layer.attribute("id")).contains(link.attribute("layerId")))
                                    .map(link -> link.attribute("linkId", "id")))
                    .forEach(link -> groups.computeIfAbsent(link, key -> new ArrayList<>())
                            .add(name));
            if (!group.attribute("nodes").isBlank() || !group.children("node").isEmpty()) {
                log.leaveOut("The nodes in shared-risk groups", name);
            }
        }
        return groups;
    }

    private void reportUnread(Draft draft) {
        ImportLog log = draft.log();
        for (XmlTree other : root.children("layer")) {
            if (!other.equals(layer)) {
                other.takeAll();
                log.leaveOut("Layer \"" + other.attribute("name") + "\", with "
                        + Words.count(other.children("link").size(), "link") + " and "
                        + Words.count(other.children("demand").size(), "demand")
                        + ". Only the optical layer is planned.");
            }
        }
        Unread unread = new Unread("Other elements and attributes");
        // A speed in km/s is no length.
        root.unread().forEach(item -> unread.add(item.path(), item.path().endsWith("KmPerSecond") ? "" : item.value()));
        if (log.faults().isEmpty()) {
            unread.listOrAsk(draft);
        }
    }

    /** A traffic matrix's nodes are those of the network: by name if all are found so, and else by position. */
    private void join(Draft draft) {
        Catalogue<Node> known = draft.network().nodes();
        if (known.size() == 0) {
            readNetwork(draft);
            draft.log()
                    .assume(
                            "The file has no links, so no demand can be carried yet. Import it together with its network.");
            return;
        }
        List<String> named = nodes.stream()
                .flatMap(node -> known.find(node.attribute("name")).stream())
                .distinct()
                .toList();
        boolean byName = !nodes.isEmpty() && named.size() == nodes.size();
        if (!byName && !nodes.isEmpty() && nodes.size() != known.size()) {
            throw new InputException(
                    "",
                    "The traffic matrix has " + Words.count(nodes.size(), "node") + " and the network " + known.size()
                            + ". They are joined by position, so import the matrix that belongs to this network.");
        }
        List<String> ids = byName ? named : List.copyOf(known.ids());
        for (int i = 0; i < ids.size(); i++) {
            nodeIds.put(nodes.isEmpty() ? Integer.toString(i) : key(nodes.get(i), i), ids.get(i));
        }
        if (!byName) {
            draft.log().assume("The matrix's nodes are the network's, in the same order.");
        }
    }

    private void readDemands(Draft draft) {
        if (demands.isEmpty() || nodeIds.isEmpty()) {
            return;
        }
        Map<String, List<XmlTree>> routes =
                layer.descendants("route").collect(Collectors.groupingBy(route -> route.attribute("demandId")));
        Slots slots = new Slots(draft, root, links, linkIds);
        int before = draft.requests().size();
        for (int i = 0; i < demands.size(); i++) {
            XmlTree demand = demands.get(i);
            String key = key(demand, i);
            draft.log()
                    .attempt(
                            demand.place(),
                            () -> readDemand(demand, key, routes.getOrDefault(key, List.of()), slots, draft));
        }
        draft.log()
                .read(Words.count(demands.size(), "one-way demand") + ", as "
                        + Words.count(draft.requests().size() - before, "request") + ".");
    }

    private void readDemand(XmlTree demand, String key, List<XmlTree> routes, Slots slots, Draft draft) {
        List<String> ends = ends(demand, "ingressNodeId", "egressNodeId");
        String id = demand.attribute("name").isBlank()
                ? "d" + key
                : demand.attribute("name").strip();
        BigDecimal traffic =
                Scalars.decimal(demand.attribute("offeredTraffic", "offeredTrafficInErlangs"), "The offered traffic");
        String unit = layer.attribute("demandTrafficUnitsName").strip().toLowerCase(Locale.ROOT);
        Unit rate = Optional.ofNullable(draft.options().trafficUnit())
                .or(() -> Unit.named(unit).filter(named -> named.measure() == Unit.Measure.RATE))
                .orElse(null);
        Unit taken = Objects.requireNonNullElse(rate, Unit.GBPS);
        boolean needsProtection = custom(demand, "isToBe11Protected").equalsIgnoreCase("true");
        if (ends.isEmpty() || slots.pin(id, ends, routes, needsProtection, route -> carriedGbps(route, taken))) {
            return;
        }
        if (traffic == null || traffic.signum() == 0 || ends.get(0).equals(ends.get(1))) {
            draft.log().leaveOut("Demands with no traffic, or from a node to itself", id);
            return;
        }
        if (rate == null) {
            draft.log()
                    .assume("Traffic is in Gb/s. The file "
                            + (unit.isEmpty() ? "names no unit." : "calls its unit \"" + unit + "\"."));
        }
        if (!routes.isEmpty()) {
            draft.log().leaveOut("The routes of demands that hold no slots from end to end", id);
        }
        draft.log().assume("A demand is carried whole or not at all, and earns 1 per Gb/s.");
        BigDecimal gbps = draft.rate(taken.toBase(traffic));
        Request request = Request.of(
                draft.requests().freeId(id),
                ends.get(0),
                ends.get(1),
                new Demand.Rate(gbps, gbps, BigDecimal.ONE, null));
        draft.requests()
                .add(
                        request.id(),
                        DraftRequest.free(request.withOneWay(true)
                                .withProtection(needsProtection ? Protection.of(Disjointness.LINK) : null)),
                        demand.place());
    }

    private static @Nullable BigDecimal carriedGbps(XmlTree route, Unit unit) {
        BigDecimal traffic = Scalars.decimal(
                route.attribute("currentCarriedTrafficIfNotFailing", "carriedTrafficIfNotFailing", "carriedTraffic"),
                "The carried traffic");
        return traffic == null || traffic.signum() <= 0 ? null : unit.toBase(traffic);
    }

    /** Empty if one end is artificial. */
    private List<String> ends(XmlTree element, String... attributes) {
        List<String> ends = new ArrayList<>();
        for (String attribute : attributes) {
            String key = element.attribute(attribute).strip();
            String id = nodeIds.get(key);
            if (artificial.contains(key)) {
                element.takeAll();
                return List.of();
            }
            if (id == null) {
                throw new InputException(
                        "",
                        attribute + " is " + Suggestions.quoted(key)
                                + ", which is no node's. Correct it, or export the file again.");
            }
            ends.add(id);
        }
        return ends;
    }

    static String key(XmlTree element, int position) {
        return element.attribute("id").isEmpty() ? Integer.toString(position) : element.attribute("id");
    }
}
