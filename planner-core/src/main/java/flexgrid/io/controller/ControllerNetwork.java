package flexgrid.io.controller;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.FibrePairing;
import flexgrid.model.Link;
import flexgrid.model.NetworkId;
import flexgrid.model.Node;
import flexgrid.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds the sites and fibres of a controller's file to an import, with their ids. Those that the import has already are only matched. */
final class ControllerNetwork {
    /**
     * One end of a fibre.
     *
     * @param uuid empty for none
     * @param name empty for none
     */
    record DegreePort(String site, String uuid, String name) {}

    /**
     * A link, or one direction of it.
     *
     * @param key what the file calls it: a UUID in T-API, else its name
     * @param opposite the key of the other direction; empty if the file does not say
     * @param figures a link with its length, risk groups and tags
     */
    record Fibre(
            String key,
            boolean keyIsUuid,
            String opposite,
            boolean oneWay,
            DegreePort from,
            DegreePort to,
            Link figures) {}

    private final Draft draft;
    private final DraftNetwork network;
    private final boolean extending;
    /** By the kind of item and its UUID or name. */
    private final Map<List<String>, NetworkId> known = new HashMap<>();

    private final Map<String, String> links = new HashMap<>();

    ControllerNetwork(Draft draft) {
        this.draft = draft;
        network = draft.network();
        extending = network.nodes().size() > 0;
        for (NetworkId id : draft.ids().all().entries()) {
            Stream.of(id.uuid(), id.name())
                    .filter(key -> !key.isEmpty())
                    .forEach(key -> known.putIfAbsent(List.of(id.kind(), key), id));
        }
        network.links().ids().forEach(link -> links.put(ControllerNames.usualUuid(ControllerNames.link(link)), link));
    }

    /** The item of this kind that had this UUID or name before the file was read. */
    Optional<NetworkId> known(String kind, String key) {
        return Optional.ofNullable(known.get(List.of(kind, key)));
    }

    /** The node, link or mode to which the import's ids give this UUID or name. */
    Optional<String> owner(String kind, String key, NetworkId.Subject subject) {
        return known(kind, key).flatMap(id -> id.subject(subject));
    }

    /** The node of a ROADM, which is added unless it is known. */
    String site(String name, String uuid) {
        String site = Stream.of(uuid, name)
                .flatMap(key -> owner("roadm", key, NetworkId.Subject.NODE).stream())
                .filter(network.nodes()::has)
                .findFirst()
                .or(() -> extending ? network.nodes().find(name) : Optional.empty())
                .orElseGet(() -> {
                    String id = network.nodes().freeId(name);
                    network.mergeNode(Node.of(id), "");
                    if (extending) {
                        draft.log()
                                .warn(
                                        "These ROADMs are no site of the scenario, and are added. If they are, give the sites their names in a table of network ids",
                                        name);
                    }
                    return id;
                });
        keep(NetworkId.of(ControllerNames.roadm(site)).withUuid(uuid));
        return site;
    }

    /** The link that a file's key means. */
    Optional<String> link(String key) {
        return Optional.ofNullable(links.get(key))
                .or(() -> owner("link", key, NetworkId.Subject.LINK))
                .or(() -> owner("fibre", key, NetworkId.Subject.LINK))
                .filter(network.links()::has);
    }

    /** Keeps an id, unless it is the one that the planner would write anyway. */
    void keep(NetworkId id) {
        draft.ids().add(id.uuid().equals(ControllerNames.usualUuid(id.item())) ? id.withUuid("") : id, "");
    }

    void add(List<Fibre> fibres) {
        Map<List<String>, Long> listed = fibres.stream()
                .flatMap(fibre -> fibre.oneWay()
                        ? Stream.of(ends(fibre))
                        : Stream.of(
                                ends(fibre),
                                List.of(fibre.to().site(), fibre.from().site())))
                .collect(Collectors.groupingBy(ends -> ends, Collectors.counting()));
        List<Fibre> fresh = new ArrayList<>();
        for (Fibre fibre : fibres) {
            List<String> there = network.between(fibre.from().site(), fibre.to().site());
            Optional<String> match = link(fibre.key())
                    .or(() -> Optional.of(fibre.key()))
                    .filter(there::contains)
                    .or(() -> there.stream()
                            .findFirst()
                            .filter(only -> there.size() == 1 && listed.getOrDefault(ends(fibre), 0L) == 1));
            if (match.isPresent()) {
                links.put(fibre.key(), match.get());
                draft.log().assume("Links that the scenario has keep their lengths and lines", match.get());
            } else if (there.stream().allMatch(id -> hasOwnId(id, fibre))) {
                fresh.add(fibre);
            } else {
                draft.log()
                        .fault(
                                fibre.key(),
                                "Several links join " + fibre.from().site() + " and "
                                        + fibre.to().site() + ", so this may or may not be "
                                        + String.join(" or ", there)
                                        + ". Say which in a table of network ids, and import that too.");
            }
        }
        addNew(fresh);
        fibres.forEach(fibre -> link(fibre.key()).ifPresent(link -> keepIds(fibre, link)));
    }

    private boolean hasOwnId(String link, Fibre like) {
        return draft.ids()
                .has(like.oneWay() ? ControllerNames.fibre(like.from().site(), link) : ControllerNames.link(link));
    }

    private static List<String> ends(Fibre fibre) {
        return List.of(fibre.from().site(), fibre.to().site());
    }

    /** A link is named by its ends, since a controller's own name for it is long, and is that of one direction. */
    private void addNew(List<Fibre> fibres) {
        Set<String> taken = new HashSet<>(network.links().ids());
        Map<String, String> names = new HashMap<>();
        fibres.forEach(fibre ->
                names.put(fibre.key(), Names.take(String.join("-", ends(fibre)), Names.Suffix.BRACKETS, taken)));
        List<FibrePairing.Listed> entries = fibres.stream()
                .map(fibre -> new FibrePairing.Listed(
                        names.getOrDefault(fibre.key(), ""),
                        fibre.figures()
                                .withId(fibre.key())
                                .withEnds(fibre.from().site(), fibre.to().site()),
                        fibre.oneWay(),
                        names.getOrDefault(fibre.opposite(), "")))
                .toList();
        List<String> ids = FibrePairing.add(draft, entries);
        FibrePairing.compareTotals(draft, entries, ids);
        IntStream.range(0, ids.size()).forEach(i -> links.put(fibres.get(i).key(), ids.get(i)));
        network.estimateLengths(
                ids.stream().filter(network.links()::has).distinct().toList());
        if (fibres.stream().anyMatch(fibre -> !fibre.figures().tags().isEmpty())) {
            draft.log()
                    .warn(
                            "The fibres' losses, types and PMD are kept as tags, and each line is designed from its length. For true margins, import a table of spans too.");
        }
    }

    private void keepIds(Fibre fibre, String link) {
        DegreePort from = fibre.from();
        DegreePort to = fibre.to();
        NetworkId id =
                NetworkId.of(fibre.oneWay() ? ControllerNames.fibre(from.site(), link) : ControllerNames.link(link));
        keep(fibre.keyIsUuid() ? id.withUuid(fibre.key()) : id.withName(fibre.key()));
        keep(NetworkId.of(ControllerNames.degree(from.site(), link))
                .withUuid(from.uuid())
                .withName(from.name()));
        NetworkId far = NetworkId.of(ControllerNames.degree(to.site(), link));
        keep(
                fibre.oneWay()
                        ? far.withInName(to.name())
                        : far.withUuid(to.uuid()).withName(to.name()));
    }
}
