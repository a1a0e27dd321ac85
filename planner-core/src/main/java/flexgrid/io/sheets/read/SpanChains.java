package flexgrid.io.sheets.read;

import flexgrid.io.draft.DraftNetwork;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.LineSites;
import flexgrid.io.table.Table;
import flexgrid.model.Line;
import flexgrid.text.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts rows of spans in order along their lines. A row's ends are those of its link, and then its number or its place in the
 * table gives the order. Or they are those of the span, and then the rows follow on from each other in any order.
 */
final class SpanChains {
    /**
     * One row. The link or the ends are empty where the table does not give them.
     *
     * @param number null if it has none
     * @param ofLine what it says about its whole line: a target, caveats and whether it is as built
     */
    record Row(
            String link,
            String from,
            String to,
            @Nullable Double number,
            SpanCells.Described described,
            Line ofLine,
            List<String> riskGroups,
            Map<String, String> tags,
            String place) {}

    private final List<Row> rows;
    private final DraftNetwork network;
    private final boolean nodesKnown;
    private final Map<List<String>, Set<String>> neighbours = new HashMap<>();

    SpanChains(List<Row> rows, DraftNetwork network) {
        this.rows = rows;
        this.network = network;
        nodesKnown = network.nodes().size() > 0;
        for (Row row : rows) {
            neighbours
                    .computeIfAbsent(List.of(row.link(), row.from()), key -> new HashSet<>())
                    .add(row.to());
            neighbours
                    .computeIfAbsent(List.of(row.link(), row.to()), key -> new HashSet<>())
                    .add(row.from());
        }
    }

    /** Whether a row's site lies between the ends of its link. */
    boolean isOnTheWay(String link, String site) {
        if (site.isEmpty()) {
            return false;
        }
        if (!link.isEmpty()) {
            return neighbours.getOrDefault(List.of(link, site), Set.of()).size() > 1;
        }
        return nodesKnown
                ? !network.nodes().has(site) || network.lineSites().isUnlinked(site)
                : LineSites.isNamedLikeOne(site);
    }

    /** The rows of each direction that is listed. A row that belongs to none is a fault. */
    List<List<Row>> chains(ImportLog log) {
        List<List<Row>> chains = new ArrayList<>();
        Map<List<String>, List<Row>> byWholeEnds = new HashMap<>();
        Map<List<String>, List<Row>> onward = new LinkedHashMap<>();
        for (Row row : rows) {
            if (isOnTheWay(row.link(), row.from())) {
                onward.computeIfAbsent(List.of(row.link(), row.from()), key -> new ArrayList<>())
                        .add(row);
                continue;
            }
            List<Row> chain = isOnTheWay(row.link(), row.to())
                    ? new ArrayList<>()
                    : byWholeEnds.computeIfAbsent(List.of(row.link(), row.from(), row.to()), key -> new ArrayList<>());
            if (chain.isEmpty()) {
                chains.add(chain);
            }
            chain.add(row);
        }
        for (List<Row> chain : chains) {
            sort(chain, log);
            follow(chain, onward, log);
        }
        onward.values().stream()
                .flatMap(List::stream)
                .forEach(
                        row -> log.fault(
                                row.place(),
                                "This span starts at " + Suggestions.quoted(row.from())
                                        + ", which is no site, and no span of its line leads there. Correct the name, or add the missing span."));
        return chains;
    }

    private static void sort(List<Row> chain, ImportLog log) {
        if (chain.stream().allMatch(row -> row.number() != null)) {
            chain.sort(Comparator.comparingDouble(row -> Objects.requireNonNull(row.number())));
        }
        for (int i = 1; i < chain.size(); i++) {
            Row row = chain.get(i);
            boolean elements = (row.described().end() == SpanCells.End.LISTED
                            || row.described().end() == SpanCells.End.OTHER_BAND)
                    && row.described().elements().size() < 2;
            if (row.number() != null && row.number().equals(chain.get(i - 1).number()) && !elements) {
                log.fault(
                        row.place(),
                        "Span " + Table.text(Math.abs(row.number())) + " is given already, at "
                                + chain.get(i - 1).place()
                                + ". Remove one of the rows, or name the links of parallel fibres.");
            }
        }
    }

    private void follow(List<Row> chain, Map<List<String>, List<Row>> onward, ImportLog log) {
        Row last = chain.get(chain.size() - 1);
        while (isOnTheWay(last.link(), last.to())) {
            String before = last.from();
            List<Row> leaving = onward.getOrDefault(List.of(last.link(), last.to()), new ArrayList<>());
            List<Row> next =
                    leaving.stream().filter(row -> !row.to().equals(before)).toList();
            if (next.stream().map(Row::to).distinct().count() != 1) {
                log.fault(
                        last.place(),
                        "This span ends at " + Suggestions.quoted(last.to()) + ", which is no site, and "
                                + (next.isEmpty()
                                        ? "no span of its line goes on from there. " + remedy(last.to())
                                        : "several spans go on from there. Name each span's link in a column \"link\"."));
                return;
            }
            last = next.get(0);
            leaving.remove(last);
            chain.add(last);
        }
    }

    private String remedy(String site) {
        return Suggestions.remedy(site, network.nodes().ids(), "Correct the name, or add the missing span.");
    }
}
