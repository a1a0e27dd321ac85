package flexgrid.io.controller;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.equipment.Equipment;
import flexgrid.equipment.Equipment.End;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.model.Mode;
import flexgrid.model.NetworkId;
import flexgrid.model.Node;
import flexgrid.model.Topology;
import flexgrid.text.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes OpenConfig configuration for ROADMs and transponders, in which frequencies are MHz. */
final class OpenConfigWriter {
    private static final String TYPES = "openconfig-transport-types:";
    /** The rates of carriers that the model has a class for. */
    private static final Set<String> RATE_CLASSES = IntStream.concat(
                    IntStream.of(10, 40), IntStream.iterate(100, gbps -> gbps <= 1600, gbps -> gbps + 50))
            .mapToObj(Integer::toString)
            .collect(Collectors.toSet());

    /**
     * A media channel of a site's ROADM, or a logical channel of its transponders.
     *
     * @param components those that the channel names
     */
    record DeviceChannel(String site, boolean ofRoadm, ObjectNode channel, List<ObjectNode> components) {}

    private final ControllerNames names;

    OpenConfigWriter(ControllerNames names) {
        this.names = names;
    }

    /** All that these segments need set, by the planner's ids. */
    Map<String, DeviceChannel> channels(List<LitSegment> segments) {
        Map<String, DeviceChannel> channels = new LinkedHashMap<>();
        for (LitSegment segment : segments) {
            List<String> route = segment.routed().segment().route();
            for (LitSegment.Carrier carrier : segment.carriers()) {
                for (End end : List.of(carrier.start(), carrier.end())) {
                    String port = new Equipment.Port(end, false).id();
                    String degree = ControllerNames.degree(end.site(), end.link());
                    String item = end.id("media-channel");
                    addBothWays(
                            channels,
                            segment,
                            end.site(),
                            item,
                            carrier.share(),
                            end.start() ? List.of(port, degree) : List.of(degree, port));
                    Mode mode = segment.mode();
                    if (mode != null) {
                        channels.put(end.id("optical-channel"), transceiver(segment, mode, end, carrier.centreMHz()));
                    }
                }
            }
            for (int hop = 1; hop < route.size(); hop++) {
                String site = segment.routed().nodes().get(hop);
                List<String> degrees = List.of(
                        ControllerNames.degree(site, route.get(hop - 1)), ControllerNames.degree(site, route.get(hop)));
                for (int block = 0; block < segment.blocks().size(); block++) {
                    String item = NetworkId.item(
                            site,
                            "media-channel",
                            segment.request().id(),
                            segment.leg(),
                            "through-" + segment.routed().number(),
                            block + 1);
                    addBothWays(channels, segment, site, item, segment.blocks().get(block), degrees);
                }
            }
        }
        return channels;
    }

    /** A document for each device that has some of these channels, by the name of its file. */
    Map<String, ObjectNode> devices(Collection<DeviceChannel> channels, Map<String, String> fileNames) {
        Map<String, List<DeviceChannel>> byFile = channels.stream()
                .collect(Collectors.groupingBy(
                        channel -> fileNames.get(channel.site())
                                + (channel.ofRoadm() ? "-roadm.json" : "-transponders.json"),
                        TreeMap::new,
                        Collectors.toList()));
        Map<String, ObjectNode> documents = new LinkedHashMap<>();
        byFile.forEach((file, own) -> {
            ObjectNode document = YangJson.object();
            document.putObject("openconfig-platform:components")
                    .putArray("component")
                    .addAll(own.stream()
                            .flatMap(channel -> channel.components().stream())
                            .distinct()
                            .toList());
            (own.get(0).ofRoadm()
                            ? document.putObject("openconfig-wavelength-router:wavelength-router")
                                    .putObject("media-channels")
                            : document.putObject("openconfig-terminal-device:terminal-device")
                                    .putObject("logical-channels"))
                    .putArray("channel")
                    .addAll(own.stream().map(DeviceChannel::channel).toList());
            documents.put(file, document);
        });
        return documents;
    }

    /** For each site, the start of its files' names: its ROADM's name, as far as every system can have it, and unlike any other. */
    Map<String, String> fileNames(Topology topology) {
        Map<String, String> fileNames = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Node node : topology.nodes()) {
            String safe = names.name(ControllerNames.roadm(node.id()), node.id())
                    .replaceAll("[^\\p{L}\\p{M}\\p{N}_-]", "_")
                    .replaceFirst("(.{50}).+", "$1");
            String folded = safe.toLowerCase(Locale.ROOT);
            fileNames.put(
                    node.id(),
                    safe + Names.take(folded, Names.Suffix.BRACKETS, taken).substring(folded.length()));
        }
        return fileNames;
    }

    /** The ports are in the order in which the request's light passes them. */
    private void addBothWays(
            Map<String, DeviceChannel> channels,
            LitSegment segment,
            String site,
            String stem,
            FrequencyRange range,
            List<String> ports) {
        for (int way = 0; way < (segment.request().oneWay() ? 1 : 2); way++) {
            String item = stem + (way == 0 ? "/forward" : "/back");
            String source = portName(site, ports.get(way), true);
            String dest = portName(site, ports.get(1 - way), false);
            ObjectNode channel = YangJson.object();
            config(channel, names.index("media channel", site, item))
                    .put("name", segment.title() + (way == 0 ? "" : " back"))
                    .put("lower-frequency", Long.toString(range.lowMHz()))
                    .put("upper-frequency", Long.toString(range.highMHz()))
                    .put("admin-status", "ENABLED");
            channel.putObject("source").putObject("config").put("port-name", source);
            channel.putObject("dest").putObject("config").put("port-name", dest);
            channels.put(item, new DeviceChannel(site, true, channel, List.of(component(source), component(dest))));
        }
    }

    /** Many carriers may share an add/drop port, but no two links a degree. */
    private String portName(String site, String item, boolean in) {
        String name = names.port(item, in);
        return NetworkId.of(item).kind().equals("degree") ? names.unique("degree", site, item, name) : name;
    }

    private DeviceChannel transceiver(LitSegment segment, Mode mode, End end, long centreMHz) {
        String port = new Equipment.Transceiver(end, mode.name(), false).id();
        String item = end.id("optical-channel");
        String portName = names.unique("component", end.site(), port, names.name(port, port));
        String name = names.unique("component", end.site(), item, names.name(item, item));
        ObjectNode optical = component(name);
        optical.putObject("openconfig-terminal-device:optical-channel")
                .putObject("config")
                .put("frequency", Long.toString(centreMHz))
                .put("operational-mode", names.modeNumber(mode.name()))
                .put("line-port", portName);
        String gbps = mode.gbps().toPlainString();
        ObjectNode channel = YangJson.object();
        ObjectNode config = config(channel, names.index("logical channel", end.site(), item))
                .put("description", segment.title())
                .put("admin-state", "ENABLED")
                .put("logical-channel-type", TYPES + "PROT_OTN");
        if (RATE_CLASSES.contains(gbps)) {
            config.put("rate-class", TYPES + "TRIB_RATE_" + gbps + "G");
        }
        config(
                        channel.putObject("logical-channel-assignments")
                                .putArray("assignment")
                                .addObject(),
                        1)
                .put("assignment-type", "OPTICAL_CHANNEL")
                .put("optical-channel", name)
                .put("allocation", gbps);
        return new DeviceChannel(end.site(), false, channel, List.of(component(portName), optical));
    }

    /** A list's key stands in its entry, and again in the entry's configuration. */
    private static ObjectNode config(ObjectNode entry, int index) {
        return entry.put("index", index).putObject("config").put("index", index);
    }

    private static ObjectNode component(String name) {
        ObjectNode component = YangJson.object().put("name", name);
        component.putObject("config").put("name", name);
        return component;
    }
}
