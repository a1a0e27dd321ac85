package flexgrid.io.controller;

import static flexgrid.io.controller.YangData.all;
import static flexgrid.io.controller.YangData.text;

import flexgrid.io.controller.ControllerNetwork.DegreePort;
import flexgrid.io.controller.ControllerNetwork.Fibre;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.tree.XmlTree;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an OpenROADM topology. A ROADM is several nodes there, and only the links between two degrees are fibres. */
public final class OpenRoadmImport {
    private static final int MAP_START_MHZ = 191_325_000;

    private final XmlTree root;
    private final Draft draft;
    private final ControllerNetwork network;
    private final SpectrumInUse spectrum;
    /** The site of each degree. */
    private final Map<String, String> sites = new HashMap<>();

    private final Map<String, XmlTree> degrees = new HashMap<>();

    private OpenRoadmImport(XmlTree root, Draft draft) {
        this.root = root;
        this.draft = draft;
        network = new ControllerNetwork(draft);
        spectrum = SpectrumInUse.of(draft);
    }

    public static boolean recognises(XmlTree root) {
        return root.descendants("network-id").findAny().isPresent()
                && root.descendants("node-type").findAny().isPresent();
    }

    public static List<ImportStep> steps(XmlTree root) {
        return List.of(
                new ImportStep(ImportStep.Phase.EDGE_LISTS, draft -> new OpenRoadmImport(root, draft).read()),
                SpectrumInUse.RESERVING);
    }

    private void read() {
        Map<String, String> roadms = new HashMap<>();
        for (XmlTree node : root.descendants("node").toList()) {
            String type = text(node, "node-type");
            if (type.equals("DEGREE")) {
                String id = YangData.required(node, "node-id");
                degrees.put(id, node);
                sites.put(id, roadms.computeIfAbsent(roadmOf(node, id), name -> network.site(name, "")));
            } else {
                draft.log()
                        .leaveOut(
                                "Add/drop groups, transponders and other nodes that are no degree",
                                text(node, "node-id"));
                node.takeAll();
            }
        }
        if (degrees.isEmpty()) {
            throw new InputException(
                    "",
                    "No node is a DEGREE, so this layer has no fibres. Export the network \"openroadm-topology\" instead.");
        }
        List<XmlTree> links = new ArrayList<>();
        List<Fibre> fibres = new ArrayList<>();
        for (XmlTree link : root.descendants("link").toList()) {
            String type = text(link, "link-type");
            if (type.equals("ROADM-TO-ROADM")
                    || (type.isEmpty() && !link.children("OMS-attributes").isEmpty())) {
                draft.log().attempt(text(link, "link-id"), () -> {
                    fibres.add(fibre(link));
                    links.add(link);
                });
            } else {
                draft.log().leaveOut("Links inside a site, of the types", type.isEmpty() ? "none" : type);
                link.takeAll();
            }
        }
        network.add(fibres);
        for (XmlTree link : links) {
            String key = text(link, "link-id");
            network.link(key)
                    .ifPresent(id -> Stream.of(
                                    text(link, "source", "source-node"), text(link, "destination", "dest-node"))
                            .forEach(degree -> draft.log().attempt(degree, () -> readMaps(id, degree))));
        }
        spectrum.giveGrid();
        draft.log()
                .read(Words.count(roadms.size(), "ROADM") + " and " + Words.count(fibres.size(), "one-way fibre")
                        + ".");
        YangData.account(root, links, draft);
    }

    private static String roadmOf(XmlTree degree, String id) {
        return all(degree, "supporting-node")
                .filter(supporting -> text(supporting, "network-ref").equals("openroadm-network"))
                .map(supporting -> text(supporting, "node-ref"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(id.replaceFirst("-DEG\\d+$", ""));
    }

    private Fibre fibre(XmlTree link) {
        List<XmlTree> sections = link.descendants("link-concatenation").toList();
        List<BigDecimal> metres = sections.stream()
                .map(section -> YangData.decimal(section, "SRLG-length"))
                .filter(Objects::nonNull)
                .toList();
        if (!metres.isEmpty()) {
            draft.log().assume("SRLG-length is in metres.");
        }
        Map<String, String> tags = new HashMap<>();
        for (String leaf : List.of("spanloss-current", "spanloss-base", "engineered-spanloss", "fiber-type", "pmd")) {
            String values = link.descendants(leaf).map(XmlTree::text).collect(Collectors.joining(" | "));
            if (!values.isEmpty()) {
                tags.put(leaf, values);
            }
        }
        link.descendants("auto-spanloss").forEach(XmlTree::listWhole);
        if (text(link, "operational-state").matches("outOfService|degraded")) {
            draft.log()
                    .warn(
                            "Links that are out of service or degraded are planned like the others",
                            text(link, "link-id"));
        }
        return new Fibre(
                YangData.required(link, "link-id"),
                false,
                text(link, "opposite-link"),
                true,
                port(text(link, "source", "source-node"), text(link, "source", "source-tp")),
                port(text(link, "destination", "dest-node"), text(link, "destination", "dest-tp")),
                Link.of("", "", "")
                        .withLengthKm(
                                metres.isEmpty() || metres.size() < sections.size()
                                        ? null
                                        : metres.stream()
                                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                                .movePointLeft(3)
                                                .doubleValue())
                        // A controller that knows of no group writes 0.
                        .withRiskGroups(sections.stream()
                                .map(section -> text(section, "SRLG-Id"))
                                .filter(id -> !id.matches("0?"))
                                .distinct()
                                .toList())
                        .withTags(tags));
    }

    private DegreePort port(String degree, String point) {
        String site = sites.get(degree);
        if (site == null) {
            throw new InputException(
                    "", draft.log().unknown("degree", degree, sites.keySet(), "Export the whole topology again."));
        }
        return new DegreePort(site, "", point);
    }

    /** A map has a bit for each step, which is 1 if that is free. Each byte has its lowest bit first. */
    private void readMaps(String link, String degree) {
        List<FrequencyRange> band = new ArrayList<>();
        List<FrequencyRange> used = new ArrayList<>();
        for (XmlTree map : all(Objects.requireNonNull(degrees.get(degree)), "degree-attributes", "avail-freq-maps")
                .toList()) {
            long start = megahertz(map, "start-edge-freq", 6, MAP_START_MHZ);
            long step = megahertz(map, "freq-map-granularity", 3, FrequencyRange.ITU_STEP_MHZ);
            byte[] bytes = bytes(YangData.required(map, "freq-map"));
            FrequencyRange range = new FrequencyRange(start, start + 8L * bytes.length * step);
            if (step < 1000 || step > 200_000 || !range.isOptical()) {
                throw new InputException(
                        "",
                        "The map covers " + range.describe()
                                + ", which is no band of a fibre. Give start-edge-freq in THz, and freq-map-granularity in GHz.");
            }
            band.add(range);
            used.addAll(FrequencyRange.without(
                    List.of(range),
                    BitSet.valueOf(bytes).stream()
                            .mapToObj(bit -> new FrequencyRange(start + bit * step, start + (bit + 1) * step))
                            .toList()));
        }
        if (band.isEmpty()) {
            draft.log()
                    .warn("These degrees have no avail-freq-maps, so all their spectrum is taken to be free", degree);
        }
        spectrum.add(link, band, used);
    }

    private static long megahertz(XmlTree map, String leaf, int decimals, long absent) {
        BigDecimal value = YangData.decimal(map, leaf);
        return value == null
                ? absent
                : Math.round(value.movePointRight(decimals).doubleValue());
    }

    private static byte[] bytes(String base64) {
        try {
            return Base64.getDecoder().decode(base64.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "", "The freq-map " + Suggestions.quoted(base64) + " is not Base64. Export the file again.");
        }
    }
}
