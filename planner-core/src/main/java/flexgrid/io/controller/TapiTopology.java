package flexgrid.io.controller;

import static flexgrid.io.controller.YangData.all;
import static flexgrid.io.controller.YangData.text;
import static flexgrid.io.controller.YangData.texts;

import flexgrid.io.controller.ControllerNetwork.DegreePort;
import flexgrid.io.controller.ControllerNetwork.Fibre;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.table.Table;
import flexgrid.io.tree.XmlTree;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the topologies of a T-API context as sites and links, and says where each of its edge points lies. */
final class TapiTopology {
    private static final String POINT = "owned-node-edge-point";
    private static final String POINT_UUID = "node-edge-point-uuid";

    private final Draft draft;
    private final ControllerNetwork network;
    private final SpectrumInUse spectrum;
    // All by UUID.
    private final Map<String, XmlTree> nodes = new LinkedHashMap<>();
    private final Map<String, XmlTree> points = new HashMap<>();
    private final Map<String, String> nodeOfPoint = new HashMap<>();
    /** The point of the layer below, which carries this one. */
    private final Map<String, String> serverOfPoint = new HashMap<>();

    private final Map<String, String> pointOfInterface = new HashMap<>();
    private final Map<String, String> siteOfNode = new HashMap<>();
    private final Set<String> transponders = new HashSet<>();
    private final Map<String, String> linkOfPoint = new HashMap<>();
    private final List<XmlTree> fibres = new ArrayList<>();

    TapiTopology(Draft draft, ControllerNetwork network, SpectrumInUse spectrum) {
        this.draft = draft;
        this.network = network;
        this.spectrum = spectrum;
    }

    void read(List<XmlTree> topologies) {
        topologies.forEach(topology -> topology.children("node").forEach(this::index));
        Map<String, XmlTree> links = new LinkedHashMap<>();
        for (XmlTree link :
                topologies.stream().flatMap(topology -> all(topology, "link")).toList()) {
            if (TapiData.isPhotonic(TapiData.layers(link))) {
                draft.log().attempt(TapiData.name(link), () -> links.putIfAbsent(requireEnds(link), link));
            } else {
                draft.log().leaveOut("Links of other layers than the photonic", TapiData.name(link));
                link.takeAll();
            }
        }
        placeNodes(links.values());
        links.values().stream()
                .filter(link -> nodesOf(link).stream().noneMatch(transponders::contains))
                .forEach(fibres::add);
        List<Fibre> read = new ArrayList<>();
        fibres.forEach(link -> draft.log().attempt(TapiData.name(link), () -> read.add(fibre(link))));
        network.add(read);
        for (XmlTree link : fibres) {
            network.link(text(link, "uuid"))
                    .ifPresent(id -> pointsOf(link).forEach(point -> linkOfPoint.put(point, id)));
        }
        new TreeMap<>(points)
                .forEach((uuid, point) -> link(uuid)
                        .ifPresent(id -> draft.log().attempt(TapiData.name(point), () -> readSpectrum(id, point))));
        spectrum.giveGrid();
        if (!nodes.isEmpty()) {
            draft.log()
                    .read(Words.count(Set.copyOf(siteOfNode.values()).size(), "ROADM") + " and "
                            + Words.count(fibres.size(), "link") + ".");
        }
    }

    /** The links between ROADMs, as the file has them. */
    List<XmlTree> fibres() {
        return fibres;
    }

    Optional<String> siteOfInterface(String uuid) {
        return Optional.ofNullable(pointOfInterface.get(uuid)).flatMap(this::site);
    }

    Optional<String> site(String point) {
        return Optional.ofNullable(nodeOfPoint.get(point)).map(siteOfNode::get);
    }

    /** The link that ends at an edge point, or at one below it. */
    Optional<String> link(String point) {
        return Stream.iterate(point, Objects::nonNull, serverOfPoint::get)
                .limit(Limits.NESTING)
                .map(linkOfPoint::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** What one connection takes at an edge point: its own spectrum, or all that of a transponder's port. */
    List<FrequencyRange> spectrumOf(String point, String connectionEnd) {
        XmlTree found = points.get(point);
        if (found == null) {
            return List.of();
        }
        return (transponders.contains(nodeOfPoint.get(point))
                        ? Stream.of(found)
                        : all(found, "cep-list", "connection-end-point")
                                .filter(end -> text(end, "uuid").equals(connectionEnd)
                                        && !text(end, "layer-protocol-qualifier")
                                                .matches(".*_O[MT]S")))
                .flatMap(holder -> TapiData.ranges(holder, "occupied-spectrum").stream())
                .toList();
    }

    private void index(XmlTree node) {
        String uuid = YangData.required(node, "uuid");
        nodes.putIfAbsent(uuid, node);
        for (XmlTree point : node.children(POINT)) {
            String own = YangData.required(point, "uuid");
            points.putIfAbsent(own, point);
            nodeOfPoint.putIfAbsent(own, uuid);
            texts(point, "mapped-service-interface-point", "service-interface-point-uuid")
                    .forEach(mapped -> pointOfInterface.put(mapped, own));
            texts(point, "cep-list", "connection-end-point", "client-node-edge-point", POINT_UUID).stream()
                    .filter(client -> !client.equals(own))
                    .forEach(client -> serverOfPoint.put(client, own));
        }
    }

    private String requireEnds(XmlTree link) {
        if (pointsOf(link).size() != 2 || !points.keySet().containsAll(pointsOf(link))) {
            throw new InputException(
                    "", "The link does not join two edge points of the file's nodes. Export the whole context again.");
        }
        return YangData.required(link, "uuid");
    }

    private static List<String> pointsOf(XmlTree link) {
        return texts(link, "node-edge-point", POINT_UUID);
    }

    private List<String> nodesOf(XmlTree link) {
        return pointsOf(link).stream().map(nodeOfPoint::get).toList();
    }

    /** A transponder has digital layers, and is patched to one ROADM that has none. It stands at that ROADM's site. */
    private void placeNodes(Collection<XmlTree> links) {
        Map<String, Set<String>> neighbours = new HashMap<>();
        Set<String> onLongLinks = new HashSet<>();
        for (XmlTree link : links) {
            List<String> ends = nodesOf(link);
            IntStream.range(0, 2)
                    .forEach(i -> neighbours
                            .computeIfAbsent(ends.get(i), key -> new HashSet<>())
                            .add(ends.get(1 - i)));
            if (pointsOf(link).stream()
                    .allMatch(point ->
                            point(point).descendants("length").findAny().isPresent())) {
                onLongLinks.addAll(ends);
            }
        }
        nodes.forEach((uuid, node) -> {
            Set<String> near = neighbours.getOrDefault(uuid, Set.of());
            if (isDigital(uuid)
                    && near.size() <= 1
                    && near.stream().noneMatch(this::isDigital)
                    && !onLongLinks.contains(uuid)) {
                transponders.add(uuid);
            } else {
                siteOfNode.put(uuid, network.site(TapiData.name(node).replaceFirst("\\+PHOTONIC_MEDIA$", ""), uuid));
            }
        });
        nodes.keySet().stream().filter(transponders::contains).forEach(uuid -> {
            String name = TapiData.name(Objects.requireNonNull(nodes.get(uuid)));
            Optional<String> site =
                    neighbours.getOrDefault(uuid, Set.of()).stream().findFirst().map(siteOfNode::get);
            site.ifPresent(id -> siteOfNode.put(uuid, id));
            if (site.isPresent()) {
                draft.log().assume("Transponders are at the site of the ROADM that they are patched to", name);
            } else {
                draft.log().leaveOut("Transponders that are patched to no ROADM", name);
            }
        });
    }

    private boolean isDigital(String node) {
        return TapiData.layers(Objects.requireNonNull(nodes.get(node))).stream()
                .anyMatch(layer -> !layer.equals("PHOTONIC_MEDIA"));
    }

    private XmlTree point(String uuid) {
        return Objects.requireNonNull(points.get(uuid));
    }

    private Fibre fibre(XmlTree link) {
        List<XmlTree> directions = pointsOf(link).stream()
                .flatMap(point -> point(point).descendants("ots-impairments"))
                .toList();
        Link figures = Link.of("", "", "")
                .withLengthKm(largestSum(directions, "length"))
                .withRiskGroups(texts(link, "risk-characteristic", "risk-identifier-list").stream()
                        .distinct()
                        .toList());
        Double loss = largestSum(directions, "total-loss");
        if (text(link, "operational-state").equals("DISABLED")) {
            draft.log().warn("Links that are disabled are planned like the others", TapiData.name(link));
        }
        List<DegreePort> ends = pointsOf(link).stream()
                .map(point -> new DegreePort(
                        site(point).orElseThrow(),
                        point,
                        TapiData.names(point(point)).isEmpty() ? "" : TapiData.name(point(point))))
                .toList();
        // A list has no order, so an end that takes light in is the second.
        int first = Stream.of("direction", "link-port-direction")
                        .anyMatch(leaf -> text(point(ends.get(0).uuid()), leaf).matches("INPUT|SINK"))
                ? 1
                : 0;
        return new Fibre(
                text(link, "uuid"),
                true,
                "",
                TapiData.isOneWay(link),
                ends.get(first),
                ends.get(1 - first),
                loss == null ? figures : figures.withTags(Map.of("total-loss", Table.text(loss))));
    }

    /** Of a figure of the spans, in the direction that has most; null if none has it. */
    private static @Nullable Double largestSum(List<XmlTree> directions, String leaf) {
        return directions.stream()
                .flatMap(direction -> direction
                        .descendants("ots-fiber-span-impairments")
                        .map(span -> YangData.decimal(span, leaf))
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal::add)
                        .stream())
                .max(Comparator.naturalOrder())
                .map(BigDecimal::doubleValue)
                .orElse(null);
    }

    /** The pool of an edge point speaks for its whole port. Its connections' ends may have a line's whole band as theirs. */
    private void readSpectrum(String link, XmlTree point) {
        for (XmlTree pool : Stream.concat(point.descendants("mc-pool"), point.descendants("spectrum-capability-pac"))
                .toList()) {
            List<FrequencyRange> band = TapiData.ranges(pool, "supportable-spectrum");
            List<FrequencyRange> free = TapiData.ranges(pool, "available-spectrum");
            List<FrequencyRange> used = new ArrayList<>(TapiData.ranges(pool, "occupied-spectrum"));
            used.addAll(free.isEmpty() ? List.of() : FrequencyRange.without(band, free));
            // A point of a higher layer has only its own channel's band.
            spectrum.add(link, linkOfPoint.containsKey(text(point, "uuid")) ? band : List.of(), used);
        }
    }
}
