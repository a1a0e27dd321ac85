package flexgrid.io.controller;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.equipment.Equipment;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Grid;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.NetworkId;
import flexgrid.model.NetworkIds;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.model.Transmission;
import flexgrid.routing.RoutedSegment;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes T-API 2.1.3 configuration, in which frequencies are MHz. */
final class TapiWriter {
    /** The names of a service, an interface point and the context, by which a file comes back as the same channels. */
    static final String SERVICE_NAME = "SERVICE_NAME";

    static final String REQUEST = "REQUEST";
    static final String LEG = "LEG";
    static final String SEGMENT = "SEGMENT";
    static final String GBPS = "GBPS";
    static final String DISJOINT = "DISJOINT";
    static final String NODE = "NODE_NAME";
    static final String NETWORK = "FLEXGRID_NETWORK";

    private static final String LAYER = "PHOTONIC_MEDIA";
    private static final String PHOTONIC = "tapi-photonic-media:";

    private final ControllerNames names;
    private final Map<String, ObjectNode> points = new HashMap<>();

    TapiWriter(ControllerNames names) {
        this.names = names;
    }

    /** The connectivity service of each segment, by its UUID. */
    Map<String, ObjectNode> services(List<LitSegment> segments) {
        Map<String, ObjectNode> services = new LinkedHashMap<>();
        for (LitSegment segment : segments) {
            String item = ControllerNames.service(
                    segment.request().id(),
                    segment.routed().backup(),
                    segment.routed().number());
            String uuid = names.unique("service", "", item, names.uuid(item));
            services.put(uuid, service(uuid, segment));
        }
        return services;
    }

    /** A context with some of the services that were made here, and with the interface points that they name. */
    ObjectNode context(Collection<ObjectNode> services) {
        ObjectNode document = YangJson.object();
        ObjectNode context = document.putObject("tapi-common:context").put("uuid", names.uuid(ControllerNames.CONTEXT));
        if (!services.isEmpty()) {
            ArrayNode named = context.putArray("service-interface-point");
            services.stream()
                    .flatMap(service -> service.findValuesAsText("service-interface-point-uuid").stream())
                    .distinct()
                    .forEach(uuid -> named.add(points.get(uuid)));
            context.putObject("tapi-connectivity:connectivity-context")
                    .putArray("connectivity-service")
                    .addAll(services);
        }
        return document;
    }

    /** The same with the network, so that it can be imported by itself. */
    ObjectNode context(Collection<ObjectNode> services, Scenario scenario) {
        ObjectNode document = context(services);
        name(
                document.withObjectProperty("tapi-common:context"),
                NETWORK,
                ScenarioJson.toText(network(scenario)).replaceAll("\\n *", ""));
        return document;
    }

    /**
     * T-API's topology is read-only, so configuration cannot hold one. A name of the context holds the network instead: only what
     * a channel rests on, with no price, tag or demand.
     */
    private static Scenario network(Scenario scenario) {
        List<Node> nodes = scenario.topology().nodes().stream()
                .map(node -> Node.of(node.id())
                        .withCoordinates(node.lat(), node.lon())
                        .withPosition(node.x(), node.y())
                        .withRoadm(node.roadm())
                        .withRegenerators(node.regenerators()))
                .toList();
        List<Link> links = scenario.topology().links().stream()
                .map(link -> Link.of(link.id(), link.from(), link.to())
                        .withLengthKm(link.lengthKm())
                        .withRiskGroups(link.riskGroups())
                        .withGridMHz(link.gridMHz())
                        .withForward(link.forward())
                        .withBackward(link.backward()))
                .toList();
        LineSystem lines = scenario.lineSystem();
        return Scenario.of(scenario.grid(), Topology.of(nodes, links), List.of())
                .withContiguous(scenario.contiguous())
                .withReserved(scenario.reserved())
                .withModes(scenario.modes().stream()
                        .map(mode -> mode.withCost(null).withPart(null).withTags(Map.of()))
                        .toList())
                .withLineSystem(lines.withAmplifierTypes(lines.amplifierTypes().stream()
                        .map(type -> type.withPart(null))
                        .toList()))
                .withNetworkIds(new NetworkIds(scenario.networkIds().entries().stream()
                        .filter(id -> id.subject(NetworkId.Subject.REQUEST).isEmpty())
                        .toList()));
    }

    private ObjectNode service(String uuid, LitSegment segment) {
        Request request = segment.request();
        RoutedSegment routed = segment.routed();
        ObjectNode service = YangJson.object().put("uuid", uuid);
        name(service, SERVICE_NAME, segment.title());
        name(service, REQUEST, request.id());
        name(service, LEG, segment.leg());
        name(service, SEGMENT, Integer.toString(routed.number()));
        Transmission sent = routed.segment().transmission();
        if (sent != null) {
            name(service, GBPS, sent.gbps().toPlainString());
        }
        if (routed.backup() && request.protection() != null) {
            name(service, DISJOINT, request.protection().disjoint().id());
        }
        long mhz = segment.blocks().stream().mapToLong(FrequencyRange::widthMHz).sum();
        service.put("service-layer", LAYER)
                .put("service-type", "POINT_TO_POINT_CONNECTIVITY")
                .put("connectivity-direction", request.oneWay() ? "UNIDIRECTIONAL" : "BIDIRECTIONAL")
                .put("administrative-state", "UNLOCKED")
                .putObject("requested-capacity")
                .putObject("total-size")
                // The value is a whole number.
                .put("value", Long.toString(mhz % 1000 == 0 ? mhz / 1000 : mhz))
                .put("unit", mhz % 1000 == 0 ? "GHz" : "MHz");
        ArrayNode links = service.putArray("include-link");
        for (int i = 0; i < routed.segment().route().size(); i++) {
            linkUuids(routed.segment().route().get(i), routed.nodes().subList(i, request.oneWay() ? i + 1 : i + 2))
                    .forEach(links::add);
        }
        service.putArray("end-point").add(endPoint(segment, true)).add(endPoint(segment, false));
        return service;
    }

    /** A network may have a link for each direction. Then those are named that start at these sites. */
    private List<String> linkUuids(String link, List<String> starts) {
        List<String> fibres =
                starts.stream().map(site -> ControllerNames.fibre(site, link)).toList();
        List<String> items =
                fibres.stream().noneMatch(fibre -> names.own(fibre).uuid().isEmpty())
                        ? fibres
                        : List.of(ControllerNames.link(link));
        return items.stream()
                .map(item -> names.unique("link", "", item, names.uuid(item)))
                .toList();
    }

    private ObjectNode endPoint(LitSegment segment, boolean start) {
        Equipment.End end = segment.carriers().get(0).at(start);
        String port = new Equipment.Port(end, false).id();
        String uuid = names.uuid(port);
        points.computeIfAbsent(
                uuid, key -> name(name(YangJson.object().put("uuid", uuid), NODE, end.site()), "PORT", port));
        Mode mode = segment.mode();
        ObjectNode point = YangJson.object()
                .put("local-id", start ? "a" : "z")
                .put("layer-protocol-name", LAYER)
                .put(
                        "layer-protocol-qualifier",
                        PHOTONIC + "PHOTONIC_LAYER_QUALIFIER_" + (mode == null ? "MC" : "OTSi"))
                .put("direction", !segment.request().oneWay() ? "BIDIRECTIONAL" : start ? "INPUT" : "OUTPUT");
        point.putObject("service-interface-point").put("service-interface-point-uuid", uuid);
        if (mode != null) {
            ArrayNode carriers = point.putObject(PHOTONIC + "otsia-connectivity-service-end-point-spec")
                    .put("number-of-otsi", Integer.toString(segment.carriers().size()))
                    .putArray("otsi-config");
            for (LitSegment.Carrier carrier : segment.carriers()) {
                ObjectNode config = addSpectrum(carriers, carrier.share());
                constrain(
                        config.putObject("central-frequency")
                                .put("central-frequency", Long.toString(carrier.centreMHz())),
                        carrier.centreMHz());
                config.putObject("application-identifier")
                        .put("application-identifier-type", "PROPRIETARY")
                        .put("application-code", names.name(ControllerNames.mode(mode.name()), mode.name()));
            }
        }
        ArrayNode blocks = point.putObject(PHOTONIC + "mca-connectivity-service-end-point-spec")
                .put("number-of-mc", Integer.toString(segment.blocks().size()))
                .putArray("mc-config");
        segment.blocks().forEach(block -> addSpectrum(blocks, block));
        return point;
    }

    private static ObjectNode addSpectrum(ArrayNode configs, FrequencyRange range) {
        ObjectNode config = configs.addObject().put("local-id", Integer.toString(configs.size()));
        constrain(
                config.putObject("spectrum")
                        .put("lower-frequency", Long.toString(range.lowMHz()))
                        .put("upper-frequency", Long.toString(range.highMHz())),
                range.lowMHz(),
                range.highMHz());
        return config;
    }

    private static void constrain(ObjectNode holder, long... mhz) {
        boolean onGrid =
                Arrays.stream(mhz).allMatch(each -> (each - Grid.ITU_ANCHOR_MHZ) % FrequencyRange.ITU_STEP_MHZ == 0);
        holder.putObject("frequency-constraint")
                .put("grid-type", onGrid ? "FLEX" : "GRIDLESS")
                .put("adjustment-granularity", onGrid ? "G_6_25GHZ" : "UNCONSTRAINED");
    }

    private static ObjectNode name(ObjectNode holder, String name, String value) {
        holder.withArrayProperty("name").addObject().put("value-name", name).put("value", value);
        return holder;
    }
}
