package flexgrid.io.controller;

import static flexgrid.io.controller.YangData.text;
import static flexgrid.io.controller.YangData.texts;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.tree.Scalars;
import flexgrid.io.tree.XmlTree;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.NetworkId;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a T-API context: its network, and each photonic connectivity service as a segment of a live channel. */
public final class TapiImport {
    private final XmlTree root;
    private final Draft draft;
    private final ControllerNetwork network;
    private final SpectrumInUse spectrum;
    private final TapiTopology topology;
    private final Map<String, XmlTree> interfaces;
    private final Map<String, XmlTree> connections;

    private TapiImport(XmlTree root, Draft draft) {
        this.root = root;
        this.draft = draft;
        network = new ControllerNetwork(draft);
        spectrum = SpectrumInUse.of(draft);
        topology = new TapiTopology(draft, network, spectrum);
        interfaces = byUuid("service-interface-point");
        connections = byUuid("connection");
    }

    public static boolean recognises(XmlTree root) {
        return contexts(root).findAny().isPresent()
                || Stream.of("topology-context", "connectivity-service")
                        .anyMatch(name -> root.descendants(name).findAny().isPresent());
    }

    public static List<ImportStep> steps(XmlTree root) {
        return List.of(
                new ImportStep(ImportStep.Phase.EDGE_LISTS, draft -> {
                    contexts(root).forEach(context -> readOwnNetwork(context, draft));
                    TapiImport reading = new TapiImport(root, draft);
                    reading.topology.read(root.descendants("topology").toList());
                    Readings.of(draft).put(root, reading);
                }),
                new ImportStep(
                        ImportStep.Phase.CONTROLLER_CHANNELS,
                        draft -> Optional.ofNullable(Readings.of(draft).get(root))
                                .ifPresent(TapiImport::readServices)),
                SpectrumInUse.RESERVING);
    }

    /** The files of one import whose networks could be read. */
    private record Readings(Map<XmlTree, TapiImport> byFile) {
        static Map<XmlTree, TapiImport> of(Draft draft) {
            return draft.shared(Readings.class, () -> new Readings(new HashMap<>()))
                    .byFile();
        }
    }

    private static Stream<XmlTree> contexts(XmlTree root) {
        return root.name().equals("context") ? Stream.of(root) : root.descendants("context");
    }

    /** The planner's own export has its network as a name. */
    private static void readOwnNetwork(XmlTree context, Draft draft) {
        String saved = TapiData.names(context).get(TapiWriter.NETWORK);
        if (saved != null && draft.network().nodes().size() > 0) {
            draft.log().leaveOut("The network that the planner wrote into the file, since there is one already.");
        } else if (saved != null) {
            draft.log().attempt(TapiWriter.NETWORK, () -> draft.add(ScenarioJson.parse(saved, null)));
            draft.log().read("The network that the planner wrote into the file.");
        }
    }

    private Map<String, XmlTree> byUuid(String name) {
        Map<String, XmlTree> index = new HashMap<>();
        root.descendants(name).forEach(object -> texts(object, "uuid").forEach(uuid -> index.put(uuid, object)));
        return index;
    }

    private void readServices() {
        draft.requireNetwork();
        contexts(root)
                .forEach(context ->
                        network.keep(NetworkId.of(ControllerNames.CONTEXT).withUuid(text(context, "uuid"))));
        TapiChannels channels = new TapiChannels(draft, network);
        for (XmlTree service : root.descendants("connectivity-service").toList()) {
            Set<String> layers = new HashSet<>(TapiData.layers(service));
            if (layers.isEmpty()) {
                service.children("end-point").forEach(end -> layers.addAll(TapiData.layers(end)));
            }
            if (TapiData.isPhotonic(layers)) {
                draft.log().attempt(TapiData.name(service), () -> read(service).ifPresent(channels::add));
            } else {
                draft.log().leaveOut("Services of other layers than the photonic", TapiData.name(service));
                service.takeAll();
            }
        }
        channels.addToDraft();
        YangData.account(root, topology.fibres(), draft);
    }

    private Optional<TapiService> read(XmlTree service) {
        List<XmlTree> ends = new ArrayList<>(service.children("end-point"));
        if (ends.size() != 2) {
            throw new InputException(
                    "",
                    "The service has " + Words.count(ends.size(), "end point")
                            + ", and a channel has two. Remove it from the file, and reserve its spectrum.");
        }
        ends.sort(Comparator.comparing(end -> text(end, "direction").matches("OUTPUT|SOURCE")
                || text(end, "local-id").equals("z")));
        List<String> points = ends.stream()
                .map(end -> text(end, "service-interface-point", "service-interface-point-uuid"))
                .toList();
        List<String> sites = points.stream().map(this::site).toList();
        List<XmlTree> passed = connectionEnds(service);
        List<FrequencyRange> blocks = blocks(ends, passed);
        if (blocks.isEmpty() || sites.get(0).equals(sites.get(1))) {
            draft.log()
                    .warn(
                            "These services give no spectrum, or stay within one site, so they are no live channels",
                            TapiData.name(service));
            return Optional.empty();
        }
        return Optional.of(new TapiService(
                YangData.required(service, "uuid"),
                TapiData.name(service),
                TapiData.names(service),
                sites,
                points,
                TapiData.isOneWay(service),
                route(service, sites, passed, blocks),
                blocks,
                ends.stream().flatMap(end -> end.descendants("application-code")).map(XmlTree::text).toList().stream()
                        .findFirst()
                        .orElse("")));
    }

    private String site(String point) {
        return topology.siteOfInterface(point)
                .or(() -> network.owner("port", point, NetworkId.Subject.NODE)
                        .filter(draft.network().nodes()::has))
                .or(() -> Optional.ofNullable(interfaces.get(point))
                        .map(own -> TapiData.names(own).get(TapiWriter.NODE))
                        .map(draft.network().nodes()::require))
                .orElseThrow(() -> new InputException(
                        "",
                        "The service interface point " + Suggestions.quoted(point)
                                + " is at no known site. Export the whole context, with its topology."));
    }

    /** The ends of a service's connections, and of all those below them. */
    private List<XmlTree> connectionEnds(XmlTree service) {
        List<XmlTree> ends = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(texts(service, "connection", "connection-uuid"));
        while (!open.isEmpty()) {
            XmlTree connection = connections.get(open.element());
            if (seen.add(open.remove()) && connection != null) {
                connection.descendants("connection-end-point").forEach(ends::add);
                open.addAll(texts(connection, "lower-connection", "connection-uuid"));
            }
        }
        return ends;
    }

    /** From the first of these that has any: the media channels that were asked for, those that are lit, and the carriers. */
    private List<FrequencyRange> blocks(List<XmlTree> ends, List<XmlTree> passed) {
        Function<List<String>, List<FrequencyRange>> asked = containers -> ends.stream()
                .flatMap(end -> containers.stream().flatMap(end::descendants))
                .flatMap(config ->
                        Stream.concat(TapiData.ranges(config, "spectrum").stream(), flexiGrid(config).stream()))
                .toList();
        return Stream.of(
                        asked.apply(List.of("mc-config", "mc-spectrum-config-pac", "mc-flexi-grid-config-pac")),
                        passed.stream()
                                .flatMap(end -> topology
                                        .spectrumOf(
                                                text(end, "node-edge-point-uuid"),
                                                text(end, "connection-end-point-uuid"))
                                        .stream())
                                .toList(),
                        asked.apply(List.of("otsi-config")))
                .filter(ranges -> !ranges.isEmpty())
                .map(ranges -> FrequencyRange.without(ranges, List.of()))
                .findFirst()
                .orElse(List.of());
    }

    private static Optional<FrequencyRange> flexiGrid(XmlTree config) {
        Integer n = Scalars.whole(text(config, "n"), "n");
        Integer m = Scalars.whole(text(config, "m"), "m");
        return n == null || m == null ? Optional.empty() : Optional.of(FrequencyRange.itu(n, m));
    }

    /** Along the first of these that make one way: the links that it passes, those that it names, those between its sites, and those with its spectrum in use. */
    private List<String> route(XmlTree service, List<String> sites, List<XmlTree> passed, List<FrequencyRange> blocks) {
        List<String> points =
                passed.stream().map(end -> text(end, "node-edge-point-uuid")).toList();
        List<String> visited = points.stream()
                .flatMap(point -> topology.site(point).stream())
                .distinct()
                .toList();
        Set<String> named = service.descendants("include-link")
                .map(link -> link.children("link-uuid").isEmpty() ? link.text() : text(link, "link-uuid"))
                .flatMap(uuid -> network.link(uuid).stream())
                .collect(Collectors.toSet());
        return Stream.<Supplier<Set<String>>>of(
                        () -> points.stream()
                                .flatMap(point -> topology.link(point).stream())
                                .collect(Collectors.toSet()),
                        () -> named,
                        () -> visited.stream()
                                .flatMap(one ->
                                        visited.stream().flatMap(other -> draft.network().between(one, other).stream()))
                                .collect(Collectors.toSet()),
                        () -> spectrum.linksUsing(blocks))
                .map(links -> onlyWay(sites.get(0), sites.get(1), links.get()))
                .filter(route -> !route.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Empty unless just one of these links leads on from each site. */
    private List<String> onlyWay(String from, String to, Set<String> links) {
        List<Link> left =
                links.stream().map(draft.network().links()::get).collect(Collectors.toCollection(ArrayList::new));
        List<String> route = new ArrayList<>();
        String at = from;
        while (!at.equals(to)) {
            String here = at;
            List<Link> onward = left.stream()
                    .filter(link -> link.from().equals(here) || link.to().equals(here))
                    .toList();
            if (onward.size() != 1) {
                return List.of();
            }
            left.removeAll(onward);
            route.add(onward.get(0).id());
            at = onward.get(0).farEnd(at);
        }
        return route;
    }
}
