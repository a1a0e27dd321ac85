package flexgrid.chart;

import flexgrid.model.Link;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Orders links so that those which follow one another in the network follow one another in the chart. */
public final class LinkOrder {
    private LinkOrder() {}

    /**
     * The links as trails, each begun at a node with an odd number of links left, so that there are few. A line is one
     * trail, from the end that is listed first.
     */
    public static List<Row> trails(List<Link> links) {
        Map<String, Set<Link>> left = new LinkedHashMap<>();
        for (Link link : links) {
            left.computeIfAbsent(link.from(), node -> new LinkedHashSet<>()).add(link);
            left.computeIfAbsent(link.to(), node -> new LinkedHashSet<>()).add(link);
        }
        List<Row> rows = new ArrayList<>();
        left.forEach((node, unused) -> {
            if (unused.size() % 2 == 1) {
                walk(node, left, rows);
            }
        });
        left.forEach((node, unused) -> {
            while (!unused.isEmpty()) {
                walk(node, left, rows);
            }
        });
        return rows;
    }

    /** Whether the rows are one trail that visits no node twice. */
    public static boolean isLine(List<Row> rows) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            seen.add(row.near());
            if (!seen.add(row.far()) || (i > 0 && !rows.get(i - 1).joins(row))) {
                return false;
            }
        }
        return !rows.isEmpty();
    }

    private static void walk(String start, Map<String, Set<Link>> left, List<Row> rows) {
        String node = start;
        Set<Link> onward = Objects.requireNonNull(left.get(node));
        while (!onward.isEmpty()) {
            Link link = onward.iterator().next();
            String far = link.farEnd(node);
            rows.add(new Row(link, node, far, Row.Fibres.BOTH));
            onward.remove(link);
            onward = Objects.requireNonNull(left.get(far));
            onward.remove(link);
            node = far;
        }
    }
}
