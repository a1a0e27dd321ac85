package flexgrid.io.map;

import flexgrid.io.draft.Catalogue;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.FibrePairing;
import flexgrid.io.draft.FibrePairing.Listed;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.graph.Attributes;
import flexgrid.io.map.DrawnLinks.Made;
import flexgrid.io.sheets.SiteKind;
import flexgrid.io.table.Table;
import flexgrid.limits.Limits;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.routing.GreatCircle;
import flexgrid.text.Names;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;

/** The sites and cables of all the maps of one import, so that one file's lines may meet another's, and end at its sites. */
final class MapNetwork {

    /** A site's id holds within its network, whose id is empty if the file names none. */
    record Reference(String network, String id) {}

    /** A cable, with the length that it states, and the ids and names of its ends. */
    private record Named(
            Cable cable, Attributes.@Nullable Length length, String network, List<String> start, List<String> end) {}

    /** The tag that holds the type of a site. */
    static final String TYPE = "type";

    /** A length with no unit is believed from this share of the drawn line's up to this many times it. */
    private static final double SHORTEST_SHARE = 0.9;

    private static final double GREATEST_DETOUR = 3;

    private final Draft draft;
    private final Catalogue<Node> nodes;
    private final Map<Reference, String> byReference = new HashMap<>();
    private final Map<String, String> byId = new HashMap<>();
    private final Map<String, String> networkOfNode = new HashMap<>();
    private final Set<String> repeatedNames = new HashSet<>();
    private final Map<List<String>, String> fileOfSpan = new HashMap<>();
    private final List<Named> cables = new ArrayList<>();
    private final Set<String> files = new LinkedHashSet<>();
    private final Set<String> amplifierSites = new LinkedHashSet<>();
    private int features;
    private boolean joined;

    private MapNetwork(Draft draft) {
        this.draft = draft;
        nodes = draft.network().nodes();
    }

    static MapNetwork of(Draft draft) {
        return draft.shared(MapNetwork.class, () -> new MapNetwork(draft));
    }

    void countFeature() {
        features++;
    }

    boolean isEmpty() {
        return features == 0;
    }

    /** Sites of one name are one if they lie together, unless their network gives them different ids. */
    void addSite(String name, Reference reference, @Nullable GeoPoint at, Map<String, String> tags, String place) {
        features++;
        String wanted = name.isEmpty() ? "Site" : name;
        Node site = Node.of(wanted)
                .withTags(tags)
                .withCoordinates(at == null ? null : at.lat(), at == null ? null : at.lon());
        String known = reference.network().isEmpty() ? null : byReference.get(reference);
        if (known != null && liesAt(known, site, draft.options().snapKm())) {
            nodes.update(known, old -> old.lat() == null ? old.withCoordinates(site.lat(), site.lon()) : old);
            return;
        }
        boolean same = nodes.has(wanted)
                && liesAt(wanted, site, name.isEmpty() ? 0.001 : draft.options().snapKm())
                && (reference.network().isEmpty() || !reference.network().equals(networkOfNode.get(wanted)));
        String id = same ? wanted : nodes.freeId(wanted);
        if (!id.equals(wanted)) {
            repeatedNames.add(wanted);
            draft.log().assume("Different sites of one name are numbered", id);
        }
        requireRoom(nodes);
        if (!same && SiteKind.of(tags.getOrDefault(TYPE, "")) == SiteKind.AMPLIFIER) {
            amplifierSites.add(id);
        }
        draft.network().mergeNode(site.withId(id), place);
        if (!reference.id().isEmpty()) {
            networkOfNode.put(id, reference.network());
            byReference.merge(reference, id, (one, other) -> one.equals(other) ? one : "");
            byId.merge(reference.id(), id, (one, other) -> one.equals(other) ? one : "");
        }
    }

    private boolean liesAt(String id, Node site, double withinKm) {
        Double apartKm = nodes.has(id) ? GreatCircle.km(nodes.get(id), site) : Double.valueOf(Double.MAX_VALUE);
        return apartKm == null || apartKm <= withinKm;
    }

    /** A publisher may give one network in several forms, and then its spans count once. */
    void addCable(
            Cable cable,
            Attributes.@Nullable Length length,
            Reference reference,
            List<String> start,
            List<String> end) {
        boolean identified = !reference.network().isEmpty() && !reference.id().isEmpty();
        String earlier = identified
                ? fileOfSpan.putIfAbsent(
                        List.of(
                                reference.network(),
                                reference.id(),
                                start.isEmpty() ? "" : start.get(0),
                                end.isEmpty() ? "" : end.get(0)),
                        cable.file())
                : null;
        if (earlier != null && !earlier.equals(cable.file())) {
            draft.log().leaveOut("Spans that " + earlier + " has too", cable.label());
            return;
        }
        if (cables.size() >= Limits.LINKS) {
            throw new InputException("", Limits.tooMany("links", Limits.LINKS));
        }
        files.add(cable.file());
        cables.add(new Named(cable, length, reference.network(), start, end));
    }

    static String addNode(String name, @Nullable GeoPoint at, Draft draft) {
        Catalogue<Node> nodes = draft.network().nodes();
        requireRoom(nodes);
        String id = nodes.freeId(name);
        nodes.add(id, at == null ? Node.of(id) : Node.at(id, at.lat(), DrawnLine.wrapped(at.lon())), "");
        return id;
    }

    private static void requireRoom(Catalogue<Node> nodes) {
        if (nodes.size() >= Limits.NODES) {
            throw new InputException("", Limits.tooMany("nodes", Limits.NODES));
        }
    }

    /** Turns the cables of all files into links, the first time that it is called. */
    void join() {
        if (joined || cables.isEmpty()) {
            return;
        }
        joined = true;
        ImportLog log = draft.log();
        Snapping snapping = new Snapping(nodes.all(), draft.options().snapKm());
        List<Cable> drawn = new ArrayList<>();
        List<Made> made = new ArrayList<>();
        for (Named named : cables) {
            log.enter(named.cable().file());
            log.attempt(named.cable().place(), () -> {
                String start = called(named.network(), named.start());
                String end = called(named.network(), named.end());
                if (named.cable().lines().isEmpty()) {
                    undrawn(named, start, end).ifPresent(made::add);
                } else {
                    drawn.add(new NamedEnds(snapping, draft)
                            .bind(
                                    named.cable()
                                            .withStatedKm(statedKm(
                                                    named, named.cable().drawnKm())),
                                    start,
                                    end,
                                    name -> find(named.network(), name),
                                    repeatedNames));
                }
            });
        }
        Map<DrawnLine, Cable> owners = new LinkedHashMap<>();
        drawn.forEach(cable -> cable.lines().forEach(line -> owners.put(line, cable)));
        boolean hasSites = nodes.size() > 0;
        snapping.join(List.copyOf(owners.keySet()), line -> {
            Cable cable = Objects.requireNonNull(owners.get(line));
            log.enter(cable.file());
            String topic = "These lines end up to " + Table.text(draft.options().snapKm())
                    + " km short of another line, and are joined to it. If they should not be, lower that distance";
            log.warn(topic, cable.label());
            log.offer(topic, Remedy.Setting.SNAP_KM);
        });
        double givenKm = drawn.stream()
                        .mapToDouble(cable -> Objects.requireNonNullElseGet(cable.statedKm(), cable::drawnKm))
                        .sum()
                + made.stream().mapToDouble(Made::km).sum();
        made.addAll(DrawnLinks.of(drawn, hasSites, draft));
        log.enter(files.size() == 1 ? files.iterator().next() : "");
        Map<List<String>, Integer> order = new HashMap<>();
        cables.forEach(named ->
                order.putIfAbsent(List.of(named.cable().file(), named.cable().place()), order.size()));
        made.sort(Comparator.comparing(each ->
                order.getOrDefault(List.of(each.cable().file(), each.cable().place()), 0)));
        addLinks(made);
        log.compare("The lines", givenKm, made.stream().mapToDouble(Made::km).sum(), "km");
        log.compare(
                "The cables",
                cables.size(),
                made.stream()
                        .flatMap(each -> each.pieces().stream())
                        .collect(Collectors.toCollection(() -> Collections.newSetFromMap(new IdentityHashMap<>())))
                        .size(),
                "features");
        report(drawn);
    }

    /** An amplifier's site between two links is no node, as in a table of nodes. Maps are loose with types, so any other stays one. */
    void passAmplifierSites() {
        if (amplifierSites.isEmpty()) {
            return;
        }
        Map<String, List<String>> neighbours = new HashMap<>();
        draft.network()
                .links()
                .all()
                .forEach(link -> Stream.of(link.from(), link.to())
                        .filter(amplifierSites::contains)
                        .forEach(site -> neighbours
                                .computeIfAbsent(site, absent -> new ArrayList<>())
                                .add(link.farEnd(site))));
        for (String site : amplifierSites) {
            List<String> beside = neighbours.getOrDefault(site, List.of());
            if (beside.size() == 2 && !beside.get(0).equals(beside.get(1))) {
                draft.network().lineSites().add(LineElement.Amplifier.AUTOMATIC.withName(site));
            } else if (!beside.isEmpty()) {
                draft.log().warn("Amplifier sites that do not lie between two links are planned as ROADMs", site);
            }
        }
        amplifierSites.clear();
        draft.network().lineSites().join();
    }

    private Optional<String> find(String network, String name) {
        return Optional.ofNullable(byReference.getOrDefault(new Reference(network, name), byId.get(name)))
                .filter(id -> !id.isEmpty())
                .or(() -> nodes.find(name).filter(id -> !repeatedNames.contains(id)));
    }

    /** The first of an end's id and name that is known; else the last, or empty if it has neither. */
    private String called(String network, List<String> names) {
        return names.stream()
                .filter(name -> find(network, name).isPresent())
                .findFirst()
                .orElse(names.isEmpty() ? "" : names.get(names.size() - 1));
    }

    /**
     * Publishers give a length in km or in metres, and seldom say which. The map tells.
     *
     * @param mapKm that of the drawn line, or else of the great circle; null if neither is known
     * @return null to go by the map
     */
    private @Nullable Double statedKm(Named named, @Nullable Double mapKm) {
        Attributes.Length length = named.length();
        if (length == null || length.value() == 0) {
            return null;
        }
        OptionalDouble fitting = (length.unit() == null
                        ? DoubleStream.of(length.value(), length.value() / 1000)
                        : DoubleStream.of(length.km()))
                .filter(km -> mapKm == null || (km >= SHORTEST_SHARE * mapKm && km <= GREATEST_DETOUR * mapKm))
                .findFirst();
        if (fitting.isPresent()) {
            if (length.unit() == null) {
                draft.log()
                        .assume("A line's " + Suggestions.quoted(length.name()) + " is its length in "
                                + (fitting.getAsDouble() == length.value() ? "km." : "metres."));
            }
            return fitting.getAsDouble();
        }
        boolean believed = length.unit() != null || named.cable().lines().isEmpty();
        draft.log()
                .warn(
                        believed
                                ? "These have the length that they state, which does not fit the map"
                                : "These have the length of their drawn line, which their " + length.name()
                                        + " does not fit",
                        named.cable().label());
        return believed ? length.km() : null;
    }

    /** A span that names its ends need not be drawn. */
    private Optional<Made> undrawn(Named named, String start, String end) {
        Cable cable = named.cable();
        if (start.isEmpty() || end.isEmpty() || start.equals(end)) {
            draft.log().leaveOut("Lines that have no length on the map, and name no two ends", cable.label());
            return Optional.empty();
        }
        List<String> ends = Stream.of(start, end)
                .map(name -> find(named.network(), name)
                        .orElseThrow(() -> new InputException(
                                "",
                                repeatedNames.contains(name)
                                        ? "Several sites are named " + Suggestions.quoted(name)
                                                + ". Name the end by its id, or draw the line."
                                        : nodes.unknown(name))))
                .toList();
        Double km = statedKm(named, GreatCircle.km(nodes.get(ends.get(0)), nodes.get(ends.get(1))));
        return Optional.of(new Made(
                cable,
                Link.of(cable.place(), ends.get(0), ends.get(1))
                        .withLengthKm(km)
                        .withRiskGroups(cable.riskGroups())
                        .withTags(cable.tags()),
                List.of(cable),
                km == null ? 0 : km));
    }

    private void addLinks(List<Made> made) {

        Map<String, Integer> numbers = new HashMap<>();
        Set<String> taken = new HashSet<>(draft.network().links().ids());
        List<Listed> entries = new ArrayList<>();
        for (Made each : made) {
            String wanted = each.cable().name().isEmpty()
                    ? each.link().from() + "-" + each.link().to()
                    : each.cable().name();
            String name = wanted;
            while (!taken.add(name)) {
                name = Names.Suffix.BRACKETS.add(wanted, numbers.merge(wanted, 1, Integer::sum) + 1);
            }
            String place = (files.size() == 1 ? "" : each.cable().file() + ": ")
                    + each.cable().place();
            entries.add(new Listed(
                    name,
                    Attributes.withFibre(each.link().withId(place), each.cable().fibre(), draft),
                    each.cable().oneWay()));
        }
        Set<String> ids = new LinkedHashSet<>(FibrePairing.add(draft, entries));
        ids.removeIf(id -> !draft.network().links().has(id));
        draft.network().estimateLengths(ids);
        double km = ids.stream()
                        .mapToLong(id -> draft.network().links().get(id).lengthMetres())
                        .sum()
                / 1000.0;
        draft.log()
                .read(Words.count(cables.size(), "line") + " as " + Words.count(ids.size(), "link") + ", of "
                        + ImportLog.amount(km, "km") + " in all.");
    }

    private void report(List<Cable> drawn) {
        ImportLog log = draft.log();

        if (drawn.stream().anyMatch(cable -> cable.statedKm() == null)) {
            log.assume("A link is as long as its drawn line, which leaves out the fibre's slack.");
        }
        Set<String> reached = draft.network().links().all().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .collect(Collectors.toSet());
        UnionFind<String> parts = new UnionFind<>(reached);
        draft.network().links().all().forEach(link -> parts.union(link.from(), link.to()));
        if (parts.numberOfSets() > 1) {
            log.warn("The links form " + parts.numberOfSets() + " networks that are not joined.");
        }
        nodes.ids().stream()
                .filter(id -> !reached.contains(id))
                .forEach(id -> log.warn("No line reaches these sites", id));
    }
}
