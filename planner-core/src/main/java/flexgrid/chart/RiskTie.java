package flexgrid.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The line on a map that ties together the links of one risk group, such as a duct. */
record RiskTie(String group, List<Point> points) {
    /** More would hide the network. */
    private static final int MAX_TIES = 100;
    /** How far along its links a tie lies, from the site at which they meet. */
    private static final double SHARE = 0.4;

    /** One for each group of several links, or none if there are too many. */
    static List<RiskTie> among(List<Trace> traces) {
        Map<String, List<Trace>> groups = new TreeMap<>();
        traces.forEach(trace -> trace.link()
                .riskGroups()
                .forEach(group ->
                        groups.computeIfAbsent(group, name -> new ArrayList<>()).add(trace)));
        groups.values().removeIf(members -> members.size() < 2);
        return groups.values().stream().mapToInt(members -> members.size() - 1).sum() > MAX_TIES
                ? List.of()
                : groups.entrySet().stream()
                        .map(group -> of(group.getKey(), group.getValue()))
                        .toList();
    }

    private static RiskTie of(String group, List<Trace> members) {
        return new RiskTie(
                group,
                members.stream()
                        .map(trace -> {
                            long atStart = ending(members, trace.link().from());
                            long atEnd = ending(members, trace.link().to());
                            return trace.at(trace.asDrawn(atStart >= atEnd ? SHARE : 1 - SHARE));
                        })
                        .sorted(Comparator.comparingDouble(Point::x))
                        .toList());
    }

    private static long ending(List<Trace> members, String site) {
        return members.stream()
                .map(Trace::link)
                .filter(link -> link.from().equals(site) || link.to().equals(site))
                .count();
    }

    /** Where its name goes. */
    Point middle() {
        return new Point(
                (points.get(0).x() + points.get(1).x()) / 2,
                (points.get(0).y() + points.get(1).y()) / 2);
    }
}
