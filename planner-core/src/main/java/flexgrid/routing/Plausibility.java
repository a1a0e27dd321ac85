package flexgrid.routing;

import flexgrid.model.Disjointness;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.physics.AddedAmplifiers;
import flexgrid.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a valid scenario may hold that can hardly be meant. */
public final class Plausibility {

    /** Half way round the globe. */
    private static final double LONGEST_LINK_KM = 20_000;
    /** A link is doubted if it is this many times as long as the great circle, and also over the km that follow. */
    private static final double GREATEST_DETOUR = 50;

    private static final double DOUBTED_KM = 500;

    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private Plausibility() {}

    /** Sentences for the engineer; none if all looks sound. */
    public static List<String> warnings(Scenario scenario) {
        Topology topology = scenario.topology();
        List<String> warnings = new ArrayList<>();
        if (topology.links().isEmpty() && topology.nodes().size() > 1) {
            warnings.add(
                    "The network has sites but no links. If a table of links was read as sites, name its ends \"from\" and \"to\".");
        }
        add(warnings, "These links are too long to be true. Check the unit of their lengths", tooLong(topology));
        add(
                warnings,
                "These sites differ only in punctuation or spacing. If they are one site, spell them alike",
                lookAlikes(topology));
        add(
                warnings,
                "The planner cuts a fibre whose loss was measured, and adds an amplifier in it. If there is none, the margins are too high: mark the line as built",
                measuredAndCut(scenario));
        if (topology.links().stream().allMatch(link -> link.riskGroups().isEmpty())) {
            add(
                    warnings,
                    "No link has a risk group, so these are only kept on different links. Give the links their groups",
                    Stream.concat(
                                    scenario.requests().stream()
                                            .filter(request -> request.protection() != null
                                                    && request.protection().disjoint() == Disjointness.RISK_GROUP)
                                            .map(Request::id),
                                    scenario.disjointPairs().stream()
                                            .filter(pair -> pair.disjoint() == Disjointness.RISK_GROUP)
                                            .map(pair -> pair.first() + " with " + pair.second()))
                            .toList());
        }
        return warnings;
    }

    private static List<String> measuredAndCut(Scenario scenario) {
        Topology topology = scenario.topology();
        List<Link> lined = topology.links().stream()
                .filter(link -> Stream.of(link.forward(), link.backward())
                        .anyMatch(line -> line != null
                                && !line.asBuilt()
                                && line.lengthKm() <= LONGEST_LINK_KM
                                && line.elements().stream()
                                        .anyMatch(element ->
                                                element instanceof LineElement.Fibre fibre && fibre.lossDb() != null)))
                .toList();
        return AddedAmplifiers.of(scenario.withTopology(topology.withLinks(lined))).stream()
                .filter(AddedAmplifiers::cutsMeasuredFibre)
                .map(AddedAmplifiers::link)
                .distinct()
                .toList();
    }

    private static List<String> tooLong(Topology topology) {
        Map<String, Node> nodes =
                topology.nodes().stream().collect(Collectors.toMap(Node::id, node -> node, (first, second) -> first));
        List<String> links = new ArrayList<>();
        for (Link link : topology.links()) {
            Node from = nodes.get(link.from());
            Node to = nodes.get(link.to());
            Double straightKm = from == null || to == null ? null : GreatCircle.km(from, to);
            double km = link.lengthMetres() / 1000.0;
            if (km > LONGEST_LINK_KM || (straightKm != null && km > DOUBTED_KM && km > GREATEST_DETOUR * straightKm)) {
                links.add(link.id() + " (" + Math.round(km) + " km)");
            }
        }
        return links;
    }

    /** Punctuation between digits tells 1-12 from 11-2, so it counts. */
    private static List<String> lookAlikes(Topology topology) {
        return topology.nodes().stream()
                .map(Node::id)
                .collect(Collectors.groupingBy(
                        id -> PUNCTUATION
                                .matcher(BETWEEN_DIGITS.matcher(id).replaceAll("x"))
                                .replaceAll("")
                                .toLowerCase(Locale.ROOT),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .filter(alike -> alike.getValue().size() > 1 && alike.getKey().length() > 1)
                .map(alike -> String.join(" = ", alike.getValue()))
                .toList();
    }

    private static void add(List<String> warnings, String topic, List<String> items) {
        if (!items.isEmpty()) {
            warnings.add(topic + ": " + Words.some(items) + ".");
        }
    }
}
