package flexgrid.io.report;

import flexgrid.availability.Availability;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Plan;
import flexgrid.model.Reason;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.objective.Bottleneck;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The services and requests that are left out or fall short, for a manager. Those of one customer, way and fault share a row. */
public final class AtRiskTable {
    private static final int AVAILABILITY_DECIMALS = 4;

    private record Kind(String customer, String ends, String fault) {}

    private record Group(List<String> ids, BigDecimal gbps) {}

    private final Map<Kind, Group> groups = new LinkedHashMap<>();

    /** Those such as "St. Louis", whose point ends no sentence. */
    private final List<String> dottedNames;

    private AtRiskTable(Scenario scenario) {
        dottedNames = Stream.of(
                        scenario.topology().nodes().stream().map(Node::id),
                        scenario.topology().links().stream().map(Link::id),
                        scenario.usableModes().stream().map(Mode::name))
                .flatMap(names -> names)
                .filter(name -> name.contains(". "))
                .toList();
    }

    /** The most Gb/s first. With no availability, it has only what is blocked. */
    public static Table of(Scenario scenario, Plan plan, @Nullable Availability availability) {
        AtRiskTable table = new AtRiskTable(scenario);
        Map<String, Reason> reasons = new HashMap<>();
        plan.clients().blocked().forEach(blocked -> reasons.put(blocked.service(), blocked.reason()));
        for (Service service : scenario.services()) {
            table.addBlocked(
                    service.id(),
                    service.tags().getOrDefault(Service.CUSTOMER, ""),
                    service.from(),
                    service.to(),
                    service.gbps(),
                    reasons);
        }
        reasons.clear();
        plan.blocked().forEach(blocked -> reasons.put(blocked.request(), blocked.reason()));
        for (Request request : scenario.requests()) {
            BigDecimal gbps = request.demand() instanceof Demand.Rate rate ? rate.maxGbps() : null;
            table.addBlocked(
                    request.id(), String.join("; ", request.customers()), request.from(), request.to(), gbps, reasons);
        }
        for (Availability.Row row : availability == null ? List.<Availability.Row>of() : availability.rows()) {
            if (row.served() && row.atRisk()) {
                table.add(row.id(), new Kind(row.customer(), ends(row.from(), row.to()), fault(row)), row.gbps());
            }
        }
        return new Table(
                scenario.services().isEmpty() ? "Requests at risk" : "Services at risk",
                List.of(scenario.services().isEmpty() ? "request" : "service", "customer", "between", "Gb/s", "why"),
                table.groups.entrySet().stream()
                        .sorted(Comparator.comparing(
                                entry -> entry.getValue().gbps.negate()))
                        .map(entry -> row(entry.getKey(), entry.getValue()))
                        .toList());
    }

    private void addBlocked(
            String id,
            String customer,
            String from,
            String to,
            @Nullable BigDecimal gbps,
            Map<String, Reason> reasons) {
        Reason reason = reasons.get(id);
        if (reason != null) {
            String first = reason.link() != null && Bottleneck.LACK_OF_SPECTRUM.contains(reason.cause())
                    ? "There is no room on " + reason.link() + "."
                    : reason.cause() == Reason.Cause.SITE ? reason.text() : firstSentence(reason.text());
            add(id, new Kind(customer, ends(from, to), "Blocked. " + first), gbps);
        }
    }

    private String firstSentence(String text) {
        String masked = text;
        for (String name : dottedNames) {
            masked = masked.replace(name, name.replace(". ", "_ "));
        }
        int end = masked.indexOf(". ");
        return end < 0 ? text : text.substring(0, end + 1);
    }

    private static String ends(String from, String to) {
        return from + " – " + to;
    }

    private static String fault(Availability.Row row) {
        BigDecimal percent = Availability.percent(row.shareDown(), AVAILABILITY_DECIMALS);
        if (percent == null || !row.missesTarget()) {
            return row.lacks();
        }
        return "Up " + Words.number(percent) + "% of the year, against "
                + Table.text(Objects.requireNonNull(row.targetPercent())) + "%. "
                + (row.remedy() == null
                        ? "No class was found to meet that."
                        : "It needs the class " + row.remedy().serviceClass().label() + ".");
    }

    private void add(String id, Kind kind, @Nullable BigDecimal gbps) {
        Group group = groups.getOrDefault(kind, new Group(new ArrayList<>(), BigDecimal.ZERO));
        group.ids.add(id);
        groups.put(kind, new Group(group.ids, gbps == null ? group.gbps : group.gbps.add(gbps)));
    }

    private static List<Object> row(Kind kind, Group group) {
        return Table.row(
                Words.some(group.ids, 1),
                kind.customer,
                kind.ends,
                group.gbps.signum() == 0 ? null : group.gbps,
                kind.fault);
    }
}
