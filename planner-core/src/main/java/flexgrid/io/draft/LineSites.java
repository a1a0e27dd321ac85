package flexgrid.io.draft;

import flexgrid.model.FailureRates;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.physics.Decibels;
import flexgrid.physics.LineNetwork;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sites that hold only an amplifier or a splice. They are nodes while the files are read, so that links may end at them.
 * Then the links on either side of each become one, whose line is as built.
 */
public final class LineSites {

    private static final Pattern NAME = Pattern.compile("(?i)(.*[^\\p{L}])?(ila|ola|amp|hut)([^\\p{L}].*)?");

    private final DraftNetwork network;
    private final ImportLog log;
    private final Map<String, LineElement> waiting = new LinkedHashMap<>();
    private final Catalogue<String> passed;
    private final Set<String> linked = new HashSet<>();
    private final Set<String> doubted = new HashSet<>();

    LineSites(DraftNetwork network, ImportLog log) {
        this.network = network;
        this.log = log;
        passed = new Catalogue<>("amplifier site", log);
    }

    /** Whether a name such as "ILA-3" says that it is an amplifier's site. */
    public static boolean isNamedLikeOne(String name) {
        return name.length() < 100 && NAME.matcher(name).matches();
    }

    /** Says that the node of this element's name holds it and nothing else. */
    public void add(LineElement element) {
        waiting.put(element.name(), element);
    }

    /** Notes that a line passes a site, which a route may then name. */
    public void pass(String site) {
        if (!site.isEmpty()) {
            passed.put(site, site, "");
        }
    }

    public boolean anyPassed() {
        return passed.size() > 0;
    }

    /** Whether a name is that of a site on some line, and of no node. */
    public boolean isPassed(String name) {
        return passed.find(name).isPresent() && network.nodes().find(name).isEmpty();
    }

    /** Whether a node is one of these sites, and no link ends at it. */
    public boolean isUnlinked(String node) {
        return waiting.containsKey(node) && !linked.contains(node);
    }

    /** What a site holds; an amplifier if nothing else is known. */
    public LineElement element(String site) {
        return waiting.getOrDefault(site, LineElement.Amplifier.AUTOMATIC.withName(site));
    }

    void noteLink(Link link) {
        Stream.of(link.from(), link.to()).filter(waiting::containsKey).forEach(linked::add);
    }

    /** A link that is also in these risk groups and has these tags. The values of one tag become a list. */
    public static Link withAlso(Link link, List<String> riskGroups, Map<String, String> tags) {
        Map<String, String> all = new HashMap<>(link.tags());
        tags.forEach((key, value) -> all.merge(
                key,
                value,
                (old, added) -> (" | " + old + " | ").contains(" | " + added + " | ") ? old : old + " | " + added));
        return link.withRiskGroups(Stream.concat(link.riskGroups().stream(), riskGroups.stream())
                        .distinct()
                        .toList())
                .withTags(all);
    }

    /** Joins the links through each site, and takes the sites off the list of nodes. */
    public void join() {
        Map<String, List<Link>> at = new HashMap<>();
        for (Link link : network.links().all()) {
            Stream.of(link.from(), link.to())
                    .filter(end -> waiting.containsKey(end) || isNamedLikeOne(end))
                    .forEach(end ->
                            at.computeIfAbsent(end, key -> new ArrayList<>()).add(link));
        }
        at.keySet().stream()
                .filter(node -> !waiting.containsKey(node)
                        && at.getOrDefault(node, List.of()).size() == 2
                        && !network.nodes().place(node).isEmpty()
                        && doubted.add(node))
                .sorted()
                .forEach(node -> log.warn(
                        "These are named like huts, and are read as sites with a ROADM. If they hold only an amplifier, give them the type ILA in a table of sites",
                        node));
        List<String> branching = waiting.keySet().stream()
                .filter(site -> at.containsKey(site) && at.get(site).size() != 2)
                .toList();
        branching.forEach(site -> log.fault(new LocatedFault(
                Location.named(network.nodes().place(site)),
                Suggestions.quoted(site) + " has no ROADM, so it must lie between two links, and it has "
                        + at.getOrDefault(site, List.of()).size()
                        + ". Correct its type, or list its spans in a table that names each one's link.")));
        if (!branching.isEmpty() || waiting.isEmpty()) {
            waiting.clear();
            return;
        }
        int faults = log.faults().size();
        for (Link link : List.copyOf(network.links().all())) {
            if (network.links().has(link.id()) && waiting.containsKey(link.from()) != waiting.containsKey(link.to())) {
                log.attempt("", () -> join(link, at));
            }
        }
        if (log.faults().size() > faults) {
            // The sites stay, or the links that still end at them would be faulted too.
            waiting.clear();
            return;
        }
        List.copyOf(network.links().ids()).forEach(id -> network.links().update(id, this::withItsSites));
        for (String site : waiting.keySet()) {
            if (!passed.has(site)) {
                log.leaveOut("Amplifier sites that lie on no link", site);
            }
            network.nodes().remove(site);
        }
        waiting.clear();
    }

    private void join(Link first, Map<String, List<Link>> at) {
        String start = waiting.containsKey(first.from()) ? first.to() : first.from();
        List<Link> pieces = new ArrayList<>(List.of(first));
        String end = first.farEnd(start);
        while (waiting.containsKey(end)) {
            pass(end);
            log.assume("Places with no ROADM are huts, and the links on either side are one", end);
            List<Link> two = at.getOrDefault(end, List.of());
            pieces.add(two.get(
                    two.get(0).id().equals(pieces.get(pieces.size() - 1).id()) ? 1 : 0));
            end = pieces.get(pieces.size() - 1).farEnd(end);
        }
        List<Link> reversed = new ArrayList<>(pieces);
        Collections.reverse(reversed);
        Line there = line(start, pieces);
        Line back = line(end, reversed);
        Link link = Link.of("", start, end, Math.max(there.lengthKm(), back.lengthKm()))
                .withForward(there)
                .withBackward(back.equals(LineNetwork.mirrored(there)) ? null : back);
        for (Link piece : pieces) {
            link = withAlso(link, piece.riskGroups(), piece.tags())
                    .withGridMHz(FibrePairing.commonGridMHz(link, piece))
                    .withRepairHours(FibrePairing.greater(link.repairHours(), piece.repairHours()))
                    .withCost(link.cost().add(piece.cost()))
                    .withLeasePerYear(link.leasePerYear().add(piece.leasePerYear()));
            network.removeLink(piece.id());
        }
        String id = network.addLink("", link.withCutsPerYear(cutsPerYear(pieces)), "");
        pieces.forEach(piece -> network.links().alias(piece.id(), id));
    }

    /** Null if no piece states any. Beside one that does, a piece that does not has the default rate. */
    private static @Nullable Double cutsPerYear(List<Link> pieces) {
        return pieces.stream().allMatch(piece -> piece.cutsPerYear() == null)
                ? null
                : Math.rint(1e6
                                * pieces.stream()
                                        .mapToDouble(piece -> FailureRates.DEFAULT
                                                .cutsPerYear(piece)
                                                .orElse(0))
                                        .sum())
                        / 1e6;
    }

    private Line line(String start, List<Link> pieces) {
        List<LineElement> elements = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        String from = start;
        for (Link piece : pieces) {
            if (piece.lengthKm() == null) {
                throw new InputException(
                        "", "Link " + piece.id() + " is a span between amplifiers, and has no length. Give it in km.");
            }
            lines.add(LineNetwork.given(piece, from));
            elements.addAll(lines.get(lines.size() - 1).elements());
            from = piece.farEnd(from);
            int last = elements.size() - 1;
            if (last >= 0 && waiting.containsKey(from) && elements.get(last) instanceof LineElement.Amplifier own) {
                elements.set(last, own.withName(from));
            } else if (waiting.containsKey(from)) {
                elements.add(element(from));
            }
        }
        // The amplifier after one piece is the amplifier before the next, as seen from the other end.
        for (int i = elements.size() - 1; i > 0; i--) {
            if (elements.get(i).equals(LineElement.Amplifier.AUTOMATIC)
                    && elements.get(i - 1) instanceof LineElement.Amplifier) {
                elements.remove(i);
            }
        }
        long given = lines.stream().filter(line -> line.gsnrDb() != null).count();
        return lines.get(0)
                .withElements(elements)
                .withCaveats(lines.stream()
                        .flatMap(line -> line.caveats().stream())
                        .distinct()
                        .toList())
                .withUnmodelled(Stream.concat(
                                lines.stream().flatMap(line -> line.unmodelled().stream()),
                                Stream.of("a GSNR for only a part of the line")
                                        .filter(what -> given > 0 && given < lines.size()))
                        .distinct()
                        .toList())
                .withGsnrDb(
                        given < lines.size()
                                ? null
                                : Decibels.rounded(-Decibels.of(lines.stream()
                                        .mapToDouble(line -> Decibels.ratio(-Objects.requireNonNull(line.gsnrDb())))
                                        .sum())))
                .withAsBuilt(true);
    }

    /** A link that is drawn through its sites, and has their tags. */
    private Link withItsSites(Link link) {
        List<Node> sites = link.forward() == null && link.backward() == null
                ? List.of()
                : LineNetwork.given(link, link.from()).elements().stream()
                        .map(LineElement::name)
                        .filter(waiting::containsKey)
                        .distinct()
                        .map(network.nodes()::get)
                        .toList();
        Map<String, String> tags = new HashMap<>();
        List<GeoPoint> route = new ArrayList<>();
        for (Node site : sites) {
            site.tags().forEach((key, value) -> tags.put(site.id() + " " + key, value));
            if (site.lat() != null && site.lon() != null) {
                route.add(new GeoPoint(site.lat(), site.lon()));
            }
        }
        return withAlso(link, List.of(), tags).withDrawnRoute(link.drawnRoute().isEmpty() ? route : link.drawnRoute());
    }
}
