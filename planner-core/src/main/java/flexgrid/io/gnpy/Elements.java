package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FibrePairing;
import flexgrid.io.draft.Geography;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Unread;
import flexgrid.io.table.Table;
import flexgrid.io.tree.JsonLedger;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A GNPy network: elements and one-way connections. Its nodes are the ROADMs and the transceivers that have none. A
 * link is a chain of fibres and amplifiers from one node to the next, with its opposite.
 */
final class Elements {
    private static final Pattern ROLE = Pattern.compile("(?i)^(roadm|trx)[ _]+(?=\\S)");

    enum Kind {
        ROADM,
        TRANSCEIVER,
        FIBRE,
        AMPLIFIER,
        SPLICE
    }

    /** An element, with its fields as GNPy's JSON has them; {@code km} is 0 for all but a fibre. */
    record Element(String uid, Kind kind, BigDecimal km, JsonNode fields, String place) {
        /** GNPy's name for what it is. */
        String type() {
            return GnpyDocuments.text(fields, "type");
        }

        /** For the figures that were not read. */
        List<String> caveats() {
            return Caveats.of(fields, type());
        }

        @Nullable
        Double degrees(String key) {
            JsonNode metadata = fields.path("metadata");
            return GnpyFigures.real(metadata.has("location") ? metadata.path("location") : metadata, key);
        }
    }

    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Map<String, Set<String>> successors = new HashMap<>();
    /** The node of each ROADM and transceiver. */
    private final Map<String, String> nodeIds = new LinkedHashMap<>();
    /** The uids of the amplifiers and splices between a transceiver and its ROADM. */
    private final Set<String> addDrop = new HashSet<>();
    /** By a ROADM's uid, what lies on each way from a transceiver to it. */
    private final Map<String, List<List<Element>>> adding = new HashMap<>();
    /** The same from it to a transceiver. */
    private final Map<String, List<List<Element>>> dropping = new HashMap<>();
    /** By a node's id, what the model lacks of those. */
    private final Map<String, List<String>> ofNodes = new HashMap<>();

    /** Throws an {@link InputException} with no place for a uid that is taken. */
    void add(Element element) {
        Element earlier = elements.putIfAbsent(element.uid(), element);
        if (earlier != null) {
            throw new InputException(
                    "",
                    "The uid " + Suggestions.quoted(element.uid()) + " is a duplicate of the one at " + earlier.place()
                            + ". Rename one of them.");
        }
    }

    Set<String> uids() {
        return elements.keySet();
    }

    void connect(String from, String to) {
        successors.computeIfAbsent(from, key -> new LinkedHashSet<>()).add(to);
    }

    /** Adds the nodes and links to the draft, and their uids to the names. */
    void addTo(Draft draft, Uids names, LineEquipment equipment, String format) {
        LineReader lines = new LineReader(draft, equipment);
        addNodes(draft, lines);
        nodeIds.forEach(names::node);
        List<List<Element>> chains = new ArrayList<>();
        List<Link> fibres = new ArrayList<>();
        Set<String> walked = new HashSet<>(addDrop);
        nodeIds.forEach((uid, node) -> after(uid).stream()
                .filter(first -> !addDrop.contains(first))
                .forEach(first -> {
                    List<Element> chain = new ArrayList<>();
                    String end = follow(first, chain, walked, draft.log());
                    if (end != null && !(chain.isEmpty() && node.equals(nodeIds.get(end)))) {
                        BigDecimal km = chain.stream().map(Element::km).reduce(BigDecimal.ZERO, BigDecimal::add);
                        fibres.add(Link.of(
                                        element(first).place(),
                                        node,
                                        Objects.requireNonNull(nodeIds.get(end)),
                                        km.doubleValue())
                                .withForward(lines.line(element(uid), chain, element(end))));
                        chains.add(chain);
                    }
                }));
        addCaveats(fibres, draft.log());
        List<String> linkIds = FibrePairing.pair(draft, fibres, (forward, backward) -> {
            Map<String, String> tags = new HashMap<>();
            marker(chains.get(forward)).ifPresent(uid -> tags.put(GnpyTags.FORWARD, uid));
            marker(backward < 0 ? List.of() : chains.get(backward)).ifPresent(uid -> tags.put(GnpyTags.BACKWARD, uid));
            return tags;
        });
        for (int i = 0; i < chains.size(); i++) {
            for (Element element : linkIds.get(i).isEmpty() ? List.<Element>of() : chains.get(i)) {
                names.link(element.uid(), linkIds.get(i), fibres.get(i).from());
            }
        }
        elements.keySet().stream()
                .filter(uid -> !nodeIds.containsKey(uid) && !walked.contains(uid))
                .forEach(uid -> draft.log().leaveOut("Elements that no ROADM or transceiver leads to", uid));
        Set<String> nodes = new LinkedHashSet<>(nodeIds.values());
        Geography.settle(draft, nodes);
        List<String> links =
                linkIds.stream().filter(id -> !id.isEmpty()).distinct().toList();
        BigDecimal km = BigDecimal.valueOf(compareTotals(links, draft));
        draft.log()
                .read("A GNPy " + format + ": " + Words.count(nodes.size(), "node") + " and "
                        + Words.count(fibres.size(), "one-way line") + " of "
                        + Table.text(km.setScale(3, RoundingMode.HALF_UP)) + " km in all, paired into "
                        + Words.count(links.size(), "link") + ".");
    }

    /** Lists the keys that were not read, by the type of their element. */
    void listUnread(ImportLog log) {
        Map<String, Unread> byType = new LinkedHashMap<>();
        elements.values()
                .forEach(element -> byType.computeIfAbsent(
                                element.type(), type -> new Unread("Keys of " + type + " elements"))
                        .addAll(JsonLedger.takeUnread(element.fields())));
        byType.values().forEach(unread -> unread.list(log));
    }

    /** A line also has the caveats of the nodes at its ends, which are known once every line has taken its target. */
    private void addCaveats(List<Link> fibres, ImportLog log) {
        nodeIds.forEach((uid, node) -> ofNodes.computeIfAbsent(node, key -> new ArrayList<>())
                .addAll(element(uid).caveats()));
        fibres.replaceAll(fibre -> {
            Line line = Objects.requireNonNull(fibre.forward());
            for (String node : List.of(fibre.from(), fibre.to())) {
                line = Caveats.addedTo(line, ofNodes.getOrDefault(node, List.of()));
            }
            String way = fibre.from() + " to " + fibre.to();
            line.caveats()
                    .forEach(
                            caveat -> log.leaveOut("Not modelled, and shown beside the margins (" + caveat + ")", way));
            line.unmodelled()
                    .forEach(what -> log.warn(
                            "Not modelled (" + what
                                    + "), so the margins on these lines are unknown. Give each its measured or vendor's GSNR",
                            way));
            return fibre.withForward(line);
        });
    }

    /** Holds the fibres of the file against those of the links that were made of them. Returns the km of the latter. */
    private double compareTotals(List<String> linkIds, Draft draft) {
        List<LineElement.Fibre> kept = linkIds.stream()
                .filter(draft.network().links()::has)
                .map(draft.network().links()::get)
                .flatMap(link -> Stream.concat(Stream.ofNullable(link.forward()), Stream.ofNullable(link.backward())))
                .flatMap(line -> line.elements().stream())
                .flatMap(element -> element instanceof LineElement.Fibre fibre ? Stream.of(fibre) : Stream.empty())
                .toList();
        double keptKm = kept.stream().mapToDouble(LineElement.Fibre::lengthKm).sum();
        if (draft.log().faults().isEmpty()) {
            List<Element> given = elements.values().stream()
                    .filter(element -> element.kind() == Kind.FIBRE)
                    .toList();
            draft.log()
                    .compare(
                            "The fibres",
                            given.stream()
                                    .mapToDouble(fibre -> fibre.km().doubleValue())
                                    .sum(),
                            keptKm,
                            "km");
            draft.log()
                    .attempt(
                            "",
                            () -> draft.log()
                                    .compare(
                                            "The fibres' losses",
                                            given.stream()
                                                    .mapToDouble(fibre -> lossDb(
                                                            GnpyFigures.real(
                                                                    fibre.fields()
                                                                            .path("params"),
                                                                    "total_loss"),
                                                            LineReader.lossDbPerKm(fibre.fields()
                                                                    .path("params")),
                                                            fibre.km().doubleValue()))
                                                    .sum(),
                                            kept.stream()
                                                    .mapToDouble(fibre -> lossDb(
                                                            fibre.lossDb(), fibre.lossDbPerKm(), fibre.lengthKm()))
                                                    .sum(),
                                            "dB"));
        }
        return keptKm;
    }

    private static double lossDb(@Nullable Double totalDb, @Nullable Double perKm, double km) {
        return Objects.requireNonNullElse(totalDb, Objects.requireNonNullElse(perKm, 0.0) * km);
    }

    private void addNodes(Draft draft, LineReader lines) {
        Map<String, String> roadms = new HashMap<>();
        for (Element element : elements.values()) {
            if (element.kind() == Kind.TRANSCEIVER) {
                neighbours(element, Kind.ROADM).forEach(roadm -> roadms.put(element.uid(), roadm));
            } else if (element.kind() == Kind.ROADM) {
                neighbours(element, Kind.TRANSCEIVER)
                        .forEach(transceiver -> roadms.putIfAbsent(transceiver, element.uid()));
            }
        }
        Map<String, List<Element>> sites = new LinkedHashMap<>();
        elements.values().stream()
                .filter(element -> element.kind() == Kind.ROADM || element.kind() == Kind.TRANSCEIVER)
                .forEach(element -> sites.computeIfAbsent(
                                roadms.getOrDefault(element.uid(), element.uid()), key -> new ArrayList<>())
                        .add(element));
        Map<String, Long> shortNames =
                sites.keySet().stream().collect(Collectors.groupingBy(Elements::shortName, Collectors.counting()));
        sites.forEach((uid, members) -> {
            String id = shortNames.getOrDefault(shortName(uid), 0L) == 1 ? shortName(uid) : uid;
            Map<String, String> tags = new HashMap<>();
            for (Element member : members) {
                tags.putIfAbsent(member.kind() == Kind.ROADM ? GnpyTags.ROADM : GnpyTags.TRANSCEIVER, member.uid());
                nodeIds.put(member.uid(), id);
            }
            Element main = element(uid);
            List<String> caveats = ofNodes.computeIfAbsent(id, key -> new ArrayList<>());
            List<Element> added = longest(adding.getOrDefault(uid, List.of()), lines, caveats);
            List<Element> dropped = longest(dropping.getOrDefault(uid, List.of()), lines, caveats);
            draft.network()
                    .mergeNode(
                            id,
                            main.place(),
                            () -> new Node(
                                    id,
                                    null,
                                    null,
                                    main.degrees("longitude"),
                                    main.degrees("latitude"),
                                    tags,
                                    lines.roadmType(main, added, dropped, caveats),
                                    0));
        });
    }

    /** A node has one way to add and one to drop. */
    private static List<Element> longest(List<List<Element>> ways, LineReader lines, List<String> caveats) {
        if (ways.size() > 1
                && ways.stream()
                                .map(way -> lines.addDropElements(way, caveats))
                                .distinct()
                                .count()
                        > 1) {
            caveats.add("transceivers that reach one ROADM through different elements");
        }
        return ways.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    }

    /** The elements of a kind that follow with no fibre in between. What does lie between is noted as add and drop equipment. */
    private List<String> neighbours(Element start, Kind kind) {
        List<String> found = new ArrayList<>();
        Map<String, String> before = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(List.of(start.uid()));
        while (!open.isEmpty()) {
            String uid = open.remove();
            for (String next : after(uid)) {
                Kind nextKind = element(next).kind();
                if (nextKind == kind) {
                    found.add(next);
                    List<Element> chain = new ArrayList<>();
                    for (String between = uid;
                            before.containsKey(between);
                            between = Objects.requireNonNull(before.get(between))) {
                        addDrop.add(between);
                        chain.add(element(between));
                    }
                    Collections.reverse(chain);
                    (kind == Kind.ROADM ? adding : dropping)
                            .computeIfAbsent(kind == Kind.ROADM ? next : start.uid(), key -> new ArrayList<>())
                            .add(chain);
                } else if ((nextKind == Kind.AMPLIFIER || nextKind == Kind.SPLICE)
                        && before.putIfAbsent(next, uid) == null) {
                    open.add(next);
                }
            }
        }
        return found;
    }

    /** Follows a line to the next node, whose uid it returns; null if it reaches none. */
    private @Nullable String follow(String first, List<Element> chain, Set<String> walked, ImportLog log) {
        String uid = first;
        while (!nodeIds.containsKey(uid)) {
            Set<String> next = after(uid);
            if (!walked.add(uid) || next.isEmpty()) {
                log.leaveOut(
                        "Lines that reach no ROADM or transceiver, or run into another line, by their first element",
                        first);
                return null;
            }
            if (next.size() > 1) {
                log.leaveOut("All but the first connection of line elements that have several", uid);
            }
            chain.add(element(uid));
            uid = next.iterator().next();
        }
        return uid;
    }

    /** An amplifier if there is one, since GNPy renames a long fibre when it splits it. */
    private static Optional<String> marker(List<Element> chain) {
        return chain.stream().min(Comparator.comparing(Element::km)).map(Element::uid);
    }

    private static String shortName(String uid) {
        return ROLE.matcher(uid).replaceFirst("");
    }

    private Set<String> after(String uid) {
        return successors.getOrDefault(uid, Set.of());
    }

    private Element element(String uid) {
        return Objects.requireNonNull(elements.get(uid));
    }
}
