package flexgrid.routing;

import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A segment of a lightpath, with the nodes that it passes.
 *
 * @param index its place among all the lightpath's segments
 * @param number its place in its leg, from 1
 * @param count how many its leg has
 * @param metres null if a link has no length
 */
public record RoutedSegment(
        Segment segment,
        int index,
        boolean backup,
        int number,
        int count,
        List<String> nodes,
        @Nullable Long metres) {
    /** A link that is not known leads nowhere, so that a plan which is out of date can still be shown. */
    public static List<RoutedSegment> of(Function<String, @Nullable Link> links, Request request, Lightpath lightpath) {
        List<RoutedSegment> all = new ArrayList<>(2);
        for (int leg = 0; leg < lightpath.legs().size(); leg++) {
            List<Segment> segments = lightpath.segments(lightpath.legs().get(leg));
            String node = request.from();
            for (int i = 0; i < segments.size(); i++) {
                List<String> nodes = new ArrayList<>(List.of(node));
                long metres = 0;
                boolean measured = true;
                for (String id : segments.get(i).route()) {
                    Link link = links.apply(id);
                    node = link == null ? node : link.farEnd(node);
                    nodes.add(node);
                    measured &= link != null && link.lengthKm() != null;
                    metres += link == null ? 0 : link.lengthMetres();
                }
                all.add(new RoutedSegment(
                        segments.get(i), all.size(), leg > 0, i + 1, segments.size(), nodes, measured ? metres : null));
            }
        }
        return all;
    }

    /** The nodes at which some segments start anew, each once. */
    public static List<String> sites(List<RoutedSegment> segments) {
        return segments.stream()
                .filter(RoutedSegment::regenerated)
                .map(RoutedSegment::from)
                .distinct()
                .toList();
    }

    /** The nodes at which any of some lightpaths is regenerated. */
    public static Set<String> sites(Scenario scenario, List<Lightpath> lightpaths) {
        List<Lightpath> listed =
                lightpaths.stream().filter(Lightpath::hasSegments).toList();
        Map<String, Link> links =
                listed.isEmpty() ? Map.of() : scenario.topology().linksById();
        Map<String, Request> requests = listed.isEmpty() ? Map.of() : scenario.requestsById();
        return listed.stream()
                .filter(lightpath -> requests.containsKey(lightpath.request()))
                .flatMap(lightpath ->
                        sites(of(links::get, Objects.requireNonNull(requests.get(lightpath.request())), lightpath))
                                .stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Of one leg, one way, in the fibre; empty if there is no such leg, or a link has no length. */
    public static Optional<BigDecimal> latencyMs(List<RoutedSegment> segments, boolean backup) {
        List<RoutedSegment> leg =
                segments.stream().filter(each -> each.backup == backup).toList();
        return leg.isEmpty() || leg.stream().anyMatch(each -> each.metres == null)
                ? Optional.empty()
                : Optional.of(BigDecimal.valueOf(
                                leg.stream()
                                        .mapToLong(each -> Objects.requireNonNull(each.metres))
                                        .sum(),
                                3)
                        .multiply(BigDecimal.valueOf(RouteRules.MS_PER_KM))
                        .setScale(3, RoundingMode.HALF_UP));
    }

    public RoutedSegment withSegment(Segment value) {
        return new RoutedSegment(value, index, backup, number, count, nodes, metres);
    }

    public String from() {
        return nodes.get(0);
    }

    public String to() {
        return nodes.get(nodes.size() - 1);
    }

    /** Whether it starts at a regenerator. */
    public boolean regenerated() {
        return number > 1;
    }
}
