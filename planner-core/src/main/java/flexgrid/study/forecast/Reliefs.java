package flexgrid.study.forecast;

import flexgrid.edit.Changes;
import flexgrid.equipment.Equipment;
import flexgrid.equipment.Inventory;
import flexgrid.equipment.Order;
import flexgrid.equipment.PartRules;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.ServicePath;
import flexgrid.study.CaseResult;
import flexgrid.study.forecast.Relief.Kind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads from each year's plan what it needs beyond the network of today. So a relief is dated and paid by its first use. */
final class Reliefs {
    private final ForecastQuestion question;
    private final Scenario today;
    private final Map<List<Object>, Long> soFar = new HashMap<>();

    Reliefs(ForecastQuestion question, Scenario today) {
        this.question = question;
        this.today = today;
    }

    /** Call it for the years in turn. The order counts only the live channels as installed. */
    List<Relief> newlyNeeded(CaseResult before, Year year, Order order) {
        List<Relief> reliefs = new ArrayList<>();
        long changes = year.maxChanges() > question.maxChanges() ? changes(before, year.result()) : 0;
        if (changes > question.maxChanges()) {
            reliefs.add(new Relief(Kind.RETUNE, "", changes, BigDecimal.ZERO));
        }
        for (Relief needed : needed(year.result(), order)) {
            List<Object> key = List.of(needed.kind(), needed.place());
            long more = needed.amount() - soFar.getOrDefault(key, 0L);
            if (more > 0) {
                soFar.put(key, needed.amount());
                reliefs.add(new Relief(
                        needed.kind(), needed.place(), needed.kind().atSite() ? more : needed.amount(), needed.cost()));
            }
        }
        return reliefs;
    }

    /** How many lightpaths and services have moved. */
    static long changes(CaseResult before, CaseResult after) {
        EarlierPlan earlier = YearPlanner.carriedOver(before, after.scenario());
        Map<String, ServicePath> paths =
                earlier.clients().services().stream().collect(Collectors.toMap(ServicePath::service, path -> path));
        return Changes.between(earlier.lightpaths(), after.plan().lightpaths())
                        .changed()
                        .size()
                + after.plan().clients().services().stream()
                        .filter(now -> !paths.getOrDefault(now.service(), now).equals(now))
                        .count();
    }

    private List<Relief> needed(CaseResult result, Order order) {
        Scenario scenario = result.scenario();
        List<Relief> reliefs = new ArrayList<>();
        if (!scenario.topology().equals(today.topology()) || !scenario.grid().equals(today.grid())) {
            addOnLinks(result, reliefs);
            addAtSites(result, order, reliefs);
        }
        return reliefs;
    }

    /** A second fibre pair follows its link in the list. */
    private void addOnLinks(CaseResult result, List<Relief> reliefs) {
        Set<String> lit = litLinks(result);
        Set<String> inL = linksBelow(today.grid().startMHz(), result);
        Set<String> known = today.topology().linksById().keySet();
        PartRules rules = new PartRules(result.scenario());
        Map<String, Long> pairs = new HashMap<>();
        String first = "";
        for (Link link : result.scenario().topology().links()) {
            first = known.contains(link.id()) ? link.id() : first;
            if (!known.contains(link.id()) && lit.contains(link.id())) {
                BigDecimal cost = link.cost().add(rules.costToLight(link));
                boolean priced = question.fibreCostPerKm() != null
                        || cost.add(link.leasePerYear()).signum() > 0;
                reliefs.add(
                        new Relief(Kind.SECOND_FIBRE, first, pairs.merge(first, 1L, Long::sum), priced ? cost : null));
            }
            if (inL.contains(link.id())) {
                BigDecimal cost =
                        Objects.requireNonNullElseGet(question.bandCostPerLink(), () -> rules.costToLight(link));
                boolean priced = question.bandCostPerLink() != null || cost.signum() > 0;
                reliefs.add(new Relief(Kind.L_BAND, link.id(), 1, priced ? cost : null));
            }
        }
    }

    static Set<String> litLinks(CaseResult result) {
        return links(segments(result));
    }

    /** The links on which a plan has a carrier below a frequency. */
    static Set<String> linksBelow(long mhz, CaseResult result) {
        return links(segments(result)
                .filter(segment -> segment.blocks().stream()
                        .anyMatch(block -> result.scenario().grid().edgeMHz(block.firstSlot()) < mhz)));
    }

    /** With those that restoration takes. */
    private static Stream<Segment> segments(CaseResult result) {
        return Stream.concat(
                        result.plan().lightpaths().stream(),
                        result.plan().restorations().stream().flatMap(cut -> cut.lightpaths().stream()))
                .flatMap(lightpath -> lightpath.segments().stream());
    }

    private static Set<String> links(Stream<Segment> segments) {
        return segments.flatMap(segment -> segment.route().stream()).collect(Collectors.toSet());
    }

    private void addAtSites(CaseResult result, Order order, List<Relief> reliefs) {
        Map<String, Long> watts = added(order, Order.Row::addedWatts);
        Map<String, Long> rackUnits = added(order, Order.Row::addedRackUnits);
        Map<String, List<Equipment.Port>> ports = Inventory.of(result.scenario(), result.plan())
                .ports()
                .collect(Collectors.groupingBy(port -> port.end().site()));
        for (Node node : today.topology().nodes()) {
            List<Equipment.Port> here = ports.getOrDefault(node.id(), List.of());
            Integer most = node.limits().addDropPorts();
            int installed =
                    (int) here.stream().filter(Equipment.Port::installed).count();
            add(
                    reliefs,
                    Kind.WATTS,
                    node,
                    watts.getOrDefault(node.id(), 0L),
                    node.limits().freeWatts());
            add(
                    reliefs,
                    Kind.RACK_UNITS,
                    node,
                    rackUnits.getOrDefault(node.id(), 0L),
                    node.limits().freeRackUnits());
            add(reliefs, Kind.ADD_DROP_PORTS, node, here.size(), most == null ? null : Math.max(most, installed));
        }
    }

    private static Map<String, Long> added(Order order, Function<Order.Row, BigDecimal> amount) {
        return order.bySite(amount).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        site -> site.getValue().setScale(0, RoundingMode.UP).longValue()));
    }

    private static void add(List<Relief> reliefs, Kind kind, Node site, long needed, @Nullable Integer limit) {
        if (limit != null && needed > limit) {
            reliefs.add(new Relief(kind, site.id(), needed - limit, null));
        }
    }
}
