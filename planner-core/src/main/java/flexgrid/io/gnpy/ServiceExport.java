package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.tree.Scalars;
import flexgrid.model.Block;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Quality;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.optics.Carriers;
import flexgrid.physics.LineNetwork;
import flexgrid.routing.RoutedSegment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A plan as GNPy services, each with its route and its N and M fixed, so that GNPy can check the signal quality. Only
 * keys of GNPy's model are written.
 */
public final class ServiceExport {
    /** The transceiver of GNPy's example equipment that has the most modes. */
    static final String DEFAULT_TYPE = "Voyager";

    private static final BigDecimal ASSUMED_GBPS = BigDecimal.valueOf(100);

    /** GNPy stops on a load of fewer than two channels. */
    private static final BigDecimal MAX_ASSUMED_SPACING_GHZ = BigDecimal.valueOf(500);

    private final Scenario scenario;
    private final String otherType;
    private final GnpyNames names;
    private final LineNetwork network;
    private final Map<Set<String>, Long> linksBetween;
    private final ImportLog log = new ImportLog();

    private ServiceExport(Scenario scenario, String otherType) {
        this.scenario = scenario;
        this.otherType = otherType;
        names = new GnpyNames(scenario);
        network = names.network();
        linksBetween = scenario.topology().links().stream()
                .collect(Collectors.groupingBy(link -> Set.of(link.from(), link.to()), Collectors.counting()));
    }

    /**
     * Builds the services, or throws an {@link InputException} if a block is off the ITU grid.
     *
     * @param otherType the transceiver type of lightpaths that did not come from GNPy; empty for their own modes
     */
    public static GnpyOutput of(Scenario scenario, Plan plan, String otherType) {
        ServiceExport export = new ServiceExport(scenario, otherType);
        ImportLog log = export.log;
        Map<String, Request> requests = scenario.requestsById();
        Map<String, Link> links = scenario.topology().linksById();
        Set<String> ids = new HashSet<>(requests.keySet());
        ObjectNode document = GnpyOutput.object();
        ArrayNode services = document.putArray("path-request");
        for (Lightpath lightpath : plan.lightpaths()) {
            Request request = Objects.requireNonNull(requests.get(lightpath.request()));
            log.attempt("request " + request.id(), () -> {
                for (RoutedSegment routed : RoutedSegment.of(links::get, request, lightpath)) {
                    String id = (routed.backup() ? GnpyNames.backupOf(request.id()) : request.id())
                            + (routed.count() > 1 ? " segment " + routed.number() : "");
                    while ((routed.backup() || routed.count() > 1) && !ids.add(id)) {
                        id += "+";
                    }
                    export.write(services.addObject(), id, request, routed);
                    if (routed.regenerated()) {
                        log.assume(
                                "Each segment of these regenerated lightpaths is a service of its own", request.id());
                    }
                }
                export.warnOfMargin(lightpath);
            });
        }
        plan.blocked().forEach(blocked -> log.leaveOut("Blocked requests", blocked.request()));
        return GnpyOutput.of(document, log, Map.of());
    }

    /** The spacing of a mode's carriers. One that has a signal is judged at its own width. */
    static BigDecimal spacingGHz(Mode mode) {
        BigDecimal given = mode.signal() == null ? number(mode.tags(), GnpyTags.SPACING) : null;
        return Objects.requireNonNullElse(given, BigDecimal.valueOf(mode.widthMHz(), 3));
    }

    private void warnOfMargin(Lightpath lightpath) {
        Quality quality = lightpath.transmission() == null
                ? null
                : lightpath.transmission().quality();
        if (quality == null) {
            log.assume(
                    "Warning: these were planned with no margin in dB, so GNPy may refuse them", lightpath.request());
        } else if (quality.isUnknown()) {
            log.assume(
                    "Warning: these have an unknown margin, and GNPy judges them without what is not modelled",
                    lightpath.request());
        } else if (!quality.hasMargin()) {
            log.assume("Warning: these live channels have no margin, so GNPy will refuse them", lightpath.request());
        } else {
            quality.caveats()
                    .forEach(caveat -> log.assume(
                            "Warning: GNPy may judge these otherwise (" + caveat + ")", lightpath.request()));
        }
    }

    private void write(ObjectNode service, String id, Request request, RoutedSegment routed) {
        String source = (routed.regenerated() ? Map.<String, String>of() : request.tags())
                .getOrDefault(GnpyTags.SOURCE, names.transceiver(routed.from()));
        String destination = (routed.number() < routed.count() ? Map.<String, String>of() : request.tags())
                .getOrDefault(GnpyTags.DESTINATION, names.transceiver(routed.to()));
        service.put("request-id", id)
                .put("source", source)
                .put("destination", destination)
                .put("src-tp-id", source)
                .put("dst-tp-id", destination);
        service.put(
                "bidirectional",
                !request.oneWay() && !"false".equals(request.tags().get(GnpyTags.BIDIRECTIONAL)));
        if (request.oneWay()) {
            log.assume(
                    "GNPy takes spectrum in both directions, so it blocks a one-way lightpath whose opposite is lit",
                    id);
        }
        writeLine(service.putObject("path-constraints").putObject("te-bandwidth"), request, routed.segment());
        ArrayNode hops = service.putObject("explicit-route-objects").putArray("route-object-include-exclude");
        addRoadm(routed.from(), hops);
        for (int line : Objects.requireNonNull(
                network.along(routed.from(), routed.segment().route()))) {
            addMarker(line, hops);
            addRoadm(network.start(LineNetwork.opposite(line)), hops);
        }
    }

    private void writeLine(ObjectNode line, Request request, Segment segment) {
        Mode mode = Carriers.modeOf(scenario, segment).orElse(null);
        Map<String, String> tags = new HashMap<>(mode == null ? Map.of() : mode.tags());
        tags.putAll(request.tags());
        line.put("technology", "flexi-grid");
        if (mode != null
                && (otherType.isEmpty() || mode.tags().containsKey(GnpyTags.TYPE))
                && !request.tags().containsKey(GnpyTags.TYPE)) {
            line.put("trx_type", GnpyNames.type(mode));
            if (!mode.tags().containsKey(GnpyTags.TYPE)) {
                line.put("trx_mode", GnpyNames.format(mode));
                log.assume(
                        "Each mode is a transceiver of its own. Give GNPy the exports gnpy-network and gnpy-equipment with these services.");
            }
        } else if (tags.containsKey(GnpyTags.TYPE)) {
            line.put("trx_type", tags.get(GnpyTags.TYPE));
        } else {
            String type = otherType.isEmpty() ? DEFAULT_TYPE : otherType;
            line.put("trx_type", type);
            log.assume(
                    "A lightpath with no GNPy transceiver has a " + type + ", whose mode GNPy chooses", request.id());
        }
        if (tags.containsKey(GnpyTags.TYPE) && tags.containsKey(GnpyTags.MODE)) {
            line.put("trx_mode", tags.get(GnpyTags.MODE));
        }
        writeSlots(line.putArray("effective-freq-slot"), segment);
        BigDecimal ghz = mode != null
                ? spacingGHz(mode)
                : Objects.requireNonNullElse(
                        number(tags, GnpyTags.SPACING),
                        scenario.grid()
                                .widthGHz(segment.blocks().stream()
                                        .mapToInt(Block::slots)
                                        .min()
                                        .orElse(1))
                                .min(MAX_ASSUMED_SPACING_GHZ));
        line.put("spacing", decimal(ghz.movePointRight(9)));
        for (String field : GnpyTags.PASSED_ON) {
            BigDecimal value = number(tags, GnpyTags.of(field));
            if (value != null) {
                line.put(
                        field,
                        field.equals("max-nb-of-channel") ? value.setScale(0, RoundingMode.HALF_UP) : decimal(value));
            }
        }
        BigDecimal gbps = segment.transmission() == null
                ? number(tags, GnpyTags.GBPS)
                : segment.transmission().gbps();
        if (gbps == null) {
            log.assume("A lightpath with no rate carries 100 Gb/s in each block", request.id());
            gbps = ASSUMED_GBPS.multiply(BigDecimal.valueOf(segment.blocks().size()));
        }
        line.put("path_bandwidth", decimal(gbps.movePointRight(9)));
    }

    private void writeSlots(ArrayNode slots, Segment segment) {
        for (Block block : segment.blocks()) {
            Block labelled = scenario.grid().block(block.firstSlot(), block.slots());
            if (labelled.n() == null || labelled.m() == null) {
                throw new InputException(
                        "",
                        FrequencyRange.of(scenario.grid(), block.range()).describe()
                                + " has no N and M. GNPy needs centres on steps of 6.25 GHz and widths in steps of 12.5 GHz: plan on such a grid.");
            }
            slots.addObject().put("N", labelled.n()).put("M", labelled.m());
        }
    }

    /**
     * With an element of every line, GNPy need not search for the route. A uid that another network may lack is a loose hop,
     * which GNPy then passes over, where a strict one would stop it.
     */
    private void addMarker(int line, ArrayNode hops) {
        Link link = network.link(line);
        String imported = names.importedUid(line);
        boolean mayBeCut = imported != null
                && !names.isImportedWhole(line)
                && link.lengthMetres() >= 1000 * StockEquipment.DESIGN.maxSpanKm();
        if (mayBeCut) {
            log.assume(
                    "Warning: GNPy renames a fibre that it cuts into spans, and may then take another way than these links. Import the network again, or use the export gnpy-network",
                    link.id());
        }
        if (linksBetween.getOrDefault(Set.of(link.from(), link.to()), 0L) > 1) {
            log.assume(
                    "Warning: GNPy takes the first of parallel links as the way back of them all, so it may refuse lightpaths on these for spectrum or for signal quality",
                    link.id());
        }
        names.marker(line).ifPresent(uid -> addHop(uid, uid.equals(imported) && !mayBeCut, hops));
    }

    private void addRoadm(String node, ArrayNode hops) {
        Map<String, String> tags = names.tags(node);
        if (!tags.containsKey(GnpyTags.ROADM) && !tags.containsKey(GnpyTags.TRANSCEIVER)) {
            log.assume(
                    "A node with no GNPy uid has those that a GNPy workbook gives, \"roadm\" or \"trx\" and its name",
                    node);
        }
        if (tags.containsKey(GnpyTags.ROADM) || !tags.containsKey(GnpyTags.TRANSCEIVER)) {
            addHop(names.roadm(node), true, hops);
        }
    }

    private static void addHop(String uid, boolean strict, ArrayNode hops) {
        int index = hops.size();
        hops.addObject()
                .put("index", index)
                .put("explicit-route-usage", "route-include-ero")
                .putObject("num-unnum-hop")
                .put("node-id", uid)
                .put("link-tp-id", uid)
                .put("hop-type", strict ? "STRICT" : "LOOSE");
    }

    private static @Nullable BigDecimal number(Map<String, String> tags, String tag) {
        return Scalars.decimal(tags.getOrDefault(tag, ""), "The tag " + tag);
    }

    /** With a decimal point, as GNPy's own files have. */
    private static BigDecimal decimal(BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        return plain.setScale(Math.max(1, plain.scale()));
    }
}
