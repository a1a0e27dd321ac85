package flexgrid.io.graph;

import flexgrid.io.draft.Draft;
import flexgrid.io.draft.DraftRequest;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.table.Unit;
import flexgrid.io.tree.Scalars;
import flexgrid.limits.Limits;
import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Request;
import flexgrid.text.LocatedFault;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The demands in a graph file. As in a matrix, they are two-way unless some pair of nodes has different traffic in its two directions. */
final class Traffic {

    private record Entry(String id, String from, String to, String value, String place) {}

    private final List<Entry> entries = new ArrayList<>();
    private String unitName = "";

    /** The id may be empty. The ends are the file's ids of nodes. */
    void add(String id, String from, String to, String value, String place) {
        entries.add(new Entry(id, from, to, value, place));
    }

    /** The unit as the file names it, such as MBITPERSEC. */
    void unit(String name) {
        unitName = name;
    }

    void addTo(Draft draft, Map<String, String> nodeNames) {
        if (entries.isEmpty()) {
            return;
        }
        if (entries.size() > Limits.REQUESTS) {
            throw new InputException("", Limits.tooMany("requests", Limits.REQUESTS));
        }
        ImportLog log = draft.log();
        Unit unit = unit(draft);
        Map<Entry, BigDecimal> values = new LinkedHashMap<>();
        Map<List<String>, BigDecimal> totals = new LinkedHashMap<>();
        for (Entry entry : entries) {
            log.attempt(entry.place(), () -> {
                Stream.of(entry.from(), entry.to())
                        .filter(id -> !nodeNames.containsKey(id))
                        .findFirst()
                        .ifPresent(id -> {
                            throw new InputException(
                                    "",
                                    log.unknown(
                                            "node with the id",
                                            id,
                                            nodeNames.keySet(),
                                            "Correct the demand, or add the node."));
                        });
                BigDecimal value = Scalars.decimal(entry.value(), "The demand");
                if (value == null || value.signum() == 0 || entry.from().equals(entry.to())) {
                    log.leaveOut("Demands with no traffic, or from a node to itself", entry.place());
                } else {
                    values.put(entry, value);
                    totals.merge(List.of(entry.from(), entry.to()), value, BigDecimal::add);
                }
            });
        }
        if (draft.options().services()) {
            Map<List<String>, BigDecimal> gbps = new LinkedHashMap<>();
            totals.forEach((ends, total) -> gbps.put(
                    ends.stream().map(id -> nodeNames.getOrDefault(id, id)).toList(), unit.toBase(total)));
            draft.services().addMatrix(gbps, ends -> "the demand from " + ends.get(0) + " to " + ends.get(1));
        } else {
            addRequests(draft, nodeNames, unit, values, totals);
        }
    }

    private void addRequests(
            Draft draft,
            Map<String, String> nodeNames,
            Unit unit,
            Map<Entry, BigDecimal> values,
            Map<List<String>, BigDecimal> totals) {
        ImportLog log = draft.log();
        boolean oneWay = totals.entrySet().stream()
                .anyMatch(pair -> totals.getOrDefault(
                                        List.of(
                                                pair.getKey().get(1),
                                                pair.getKey().get(0)),
                                        pair.getValue())
                                .compareTo(pair.getValue())
                        != 0);
        Set<List<String>> added = new HashSet<>();
        int before = draft.requests().size();
        List<BigDecimal> kept = new ArrayList<>();
        values.forEach((entry, value) -> {
            if (oneWay || !added.contains(List.of(entry.to(), entry.from()))) {
                added.add(List.of(entry.from(), entry.to()));
                String from = Objects.requireNonNull(nodeNames.get(entry.from()));
                String to = Objects.requireNonNull(nodeNames.get(entry.to()));
                BigDecimal gbps = draft.rate(unit.toBase(value).stripTrailingZeros());
                kept.add(gbps);
                String id = draft.requests().freeId(entry.id().isEmpty() ? from + "-" + to : entry.id());
                draft.requests()
                        .add(
                                id,
                                DraftRequest.free(
                                        Request.of(id, from, to, new Demand.Rate(gbps, gbps, BigDecimal.ONE, null))
                                                .withOneWay(oneWay)),
                                entry.place());
            }
        });
        log.compare(
                "The demands",
                totals.entrySet().stream()
                        .mapToDouble(pair -> unit.toBase(pair.getValue()).doubleValue()
                                / (!oneWay
                                                && totals.containsKey(List.of(
                                                        pair.getKey().get(1),
                                                        pair.getKey().get(0)))
                                        ? 2
                                        : 1))
                        .sum(),
                kept.stream().mapToDouble(BigDecimal::doubleValue).sum(),
                "Gb/s");
        log.assume("A demand is carried whole or not at all, and earns 1 per Gb/s.");
        log.read(Words.count(entries.size(), "demand") + " in " + unit.label() + ", as "
                + Words.count(draft.requests().size() - before, oneWay ? "one-way request" : "two-way request") + ".");
    }

    private Unit unit(Draft draft) {
        Unit given = draft.options().trafficUnit();
        if (given != null) {
            return given;
        }
        if (unitName.isEmpty()) {
            String assumed = "The file names no unit for its demands, so they are read as Gb/s.";
            draft.log().warn(assumed);
            draft.log().offer(assumed, Remedy.Setting.TRAFFIC_UNIT);
            return Unit.GBPS;
        }
        return Unit.named(unitName.replaceFirst("(?i)persec$", "s"))
                .filter(unit -> unit.measure() == Unit.Measure.RATE)
                .orElseThrow(() -> LocatedFault.question(
                        "The demands' unit " + Suggestions.quoted(unitName) + " is not known. Give their unit.",
                        Remedy.Setting.TRAFFIC_UNIT));
    }
}
