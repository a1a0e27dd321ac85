package flexgrid.io.sheets.write;

import flexgrid.io.draft.FibrePairing;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.Lists;
import flexgrid.io.sheets.ProtectionClass;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Table;
import flexgrid.model.GeoPoint;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario as tables that import to the same scenario. */
public final class ScenarioTables {
    private static final List<Column> REQUEST_FIELDS = List.of(
            Column.ID,
            Column.FROM,
            Column.TO,
            Column.MIN_SLOTS,
            Column.MAX_SLOTS,
            Column.STEP_SLOTS,
            Column.PROFIT_PER_SLOT,
            Column.MIN_GBPS,
            Column.MAX_GBPS,
            Column.PROFIT_PER_GBPS,
            Column.MODE,
            Column.REQUIRED,
            Column.TO_BUILD,
            Column.ONE_WAY,
            Column.ROUTE,
            Column.VIA,
            Column.AVOID_NODES,
            Column.AVOID_LINKS,
            Column.MAX_KM,
            Column.MAX_LATENCY,
            Column.MAX_REGENERATORS,
            Column.PROTECTION,
            Column.SAME_FREQUENCY,
            Column.PART_OF,
            Column.FIRST_SLOT,
            Column.SLOTS,
            Column.LEG,
            Column.SEGMENT,
            Column.BLOCK,
            Column.SPARE_GBPS,
            Column.MIN_GSNR,
            Column.MOVABLE,
            Column.AVAILABILITY_TARGET,
            Column.FROM_YEAR,
            Column.UNTIL_YEAR);

    private ScenarioTables() {}

    /** The settings, nodes, links and requests, and each other table that has rows. */
    public static List<Table> of(Scenario scenario) {
        Topology topology = scenario.topology();
        // Parallel links that are written in opposite directions must not be read as the two fibres of one.
        boolean lookOneWay = FibrePairing.listsBothDirections(topology.links());

        Table links = tagged(
                TableKind.LINKS,
                List.of(
                        Column.LINK,
                        Column.FROM,
                        Column.TO,
                        Column.LENGTH,
                        Column.RISK_GROUPS,
                        Column.TWO_WAY,
                        Column.DRAWN_ROUTE,
                        Column.FIXED_GRID,
                        Column.LINK_COST,
                        Column.LEASE,
                        Column.CUTS_PER_YEAR,
                        Column.REPAIR_HOURS),
                topology.links(),
                Link::tags,
                link -> List.of(Table.row(
                        link.id(),
                        link.from(),
                        link.to(),
                        link.lengthKm(),
                        Lists.joinFree(link.riskGroups()),
                        lookOneWay ? "yes" : null,
                        text(link.drawnRoute()),
                        link.gridMHz() == null ? null : "fixed " + Table.text(link.gridMHz() / 1000.0) + " GHz",
                        link.cost().signum() == 0 ? null : link.cost(),
                        link.leasePerYear().signum() == 0 ? null : link.leasePerYear(),
                        link.cutsPerYear(),
                        link.repairHours())));
        Map<String, Link> byId = topology.linksById();
        Table requests = tagged(
                TableKind.REQUESTS,
                REQUEST_FIELDS,
                scenario.requests().stream()
                        .flatMap(request -> RequestCells.of(request, byId))
                        .toList(),
                RequestCells::tags,
                cells -> List.of(REQUEST_FIELDS.stream()
                        .map(field -> cells.values().getOrDefault(field, ""))
                        .toList()));
        Table modes = tagged(
                TableKind.MODES, ModeTable.COLUMNS, scenario.modes(), Mode::tags, mode -> List.of(ModeTable.row(mode)));
        Table spans = tagged(TableKind.SPANS, SpanTable.COLUMNS, topology.links(), link -> Map.of(), SpanTable::rows);
        Table reserved = tagged(
                TableKind.RESERVED,
                List.of(Column.ID, Column.LINKS, Column.FIRST_SLOT, Column.SLOTS),
                scenario.reserved(),
                kept -> Map.of(),
                kept -> List.of(Table.row(
                        kept.name(),
                        Lists.join(kept.links()),
                        kept.range().firstSlot(),
                        kept.range().slots())));
        Table pairs = tagged(
                TableKind.PAIRS,
                TableKind.PAIRS.fields(),
                scenario.disjointPairs(),
                pair -> Map.of(),
                pair -> List.of(
                        Table.row(pair.first(), pair.second(), pair.disjoint().id())));
        return Stream.concat(
                        Stream.of(
                                SettingTable.of(scenario),
                                nodes(topology).withoutEmptyColumns(3),
                                links.withoutEmptyColumns(4),
                                requests.withoutEmptyColumns(7)),
                        Stream.of(
                                        spans.withoutEmptyColumns(6),
                                        modes.withoutEmptyColumns(5),
                                        reserved,
                                        pairs,
                                        services(scenario).withoutEmptyColumns(4),
                                        PartTables.parts(scenario.catalogue()).withoutEmptyColumns(3),
                                        PartTables.stock(scenario.catalogue()),
                                        NetworkIdTable.of(scenario.networkIds().entries()))
                                .filter(table -> !table.rows().isEmpty()))
                .toList();
    }

    private static Table nodes(Topology topology) {
        return tagged(
                TableKind.NODES,
                List.of(
                        Column.NODE,
                        Column.LAT,
                        Column.LON,
                        Column.X,
                        Column.Y,
                        Column.ROADM_TYPE,
                        Column.REGENERATORS,
                        Column.SWITCH,
                        Column.SWITCH_COST,
                        Column.SWITCH_GBPS,
                        Column.DEGREES,
                        Column.ADD_DROP_PORTS,
                        Column.ADD_DROP_UNITS,
                        Column.FREE_RACK_UNITS,
                        Column.FREE_WATTS),
                topology.nodes(),
                Node::tags,
                node -> {
                    SiteSwitch siteSwitch = node.siteSwitch();
                    return List.of(Table.row(
                            node.id(),
                            node.lat(),
                            node.lon(),
                            node.x(),
                            node.y(),
                            node.roadm(),
                            node.regenerators() == Node.UNLIMITED
                                    ? "yes"
                                    : node.regenerators() == 0 ? "" : node.regenerators(),
                            siteSwitch == null ? null : "yes",
                            siteSwitch == null ? null : siteSwitch.costPerGbps(),
                            siteSwitch == null ? null : siteSwitch.maxGbps(),
                            node.limits().degrees(),
                            node.limits().addDropPorts(),
                            node.limits().addDropUnits(),
                            node.limits().freeRackUnits(),
                            node.limits().freeWatts()));
                });
    }

    private static Table services(Scenario scenario) {
        return tagged(
                TableKind.SERVICES,
                List.of(
                        Column.ID,
                        Column.FROM,
                        Column.TO,
                        Column.SERVICE_GBPS,
                        Column.PROTECTION,
                        Column.MAX_SWITCHES,
                        Column.MAX_LATENCY,
                        Column.AVAILABILITY_TARGET,
                        Column.FROM_YEAR,
                        Column.UNTIL_YEAR),
                scenario.services(),
                Service::tags,
                service -> List.of(Table.row(
                        service.id(),
                        service.from(),
                        service.to(),
                        service.gbps(),
                        ProtectionClass.cell(service.protection(), service.restoration()),
                        service.maxSwitches(),
                        service.maxLatencyMs(),
                        service.availabilityTargetPercent(),
                        service.years().fromYear(),
                        service.years().untilYear())));
    }

    /** Empty tables to fill in, after a sheet that says how. */
    public static List<Table> template() {
        return List.of(
                new Table("Help", List.of("where", "what to write", "example"), help()),
                blank("Links", Column.FROM, Column.TO, Column.LENGTH, Column.LINK, Column.RISK_GROUPS),
                blank(
                        "Services",
                        Column.ID,
                        Column.FROM,
                        Column.TO,
                        Column.SERVICE_TYPE,
                        Column.SERVICE_GBPS,
                        Column.COUNT,
                        Column.CUSTOMER,
                        Column.PROTECTION,
                        Column.MAX_SWITCHES,
                        Column.MAX_LATENCY),
                blank(
                        "Requests",
                        Column.ID,
                        Column.FROM,
                        Column.TO,
                        Column.SLOTS,
                        Column.MIN_SLOTS,
                        Column.MAX_SLOTS,
                        Column.GHZ,
                        Column.GBPS,
                        Column.PROFIT_PER_SLOT,
                        Column.PROFIT_PER_GBPS,
                        Column.REQUIRED,
                        Column.ONE_WAY,
                        Column.ROUTE,
                        Column.VIA,
                        Column.AVOID_NODES,
                        Column.PROTECTION),
                blank(
                        "Live channels",
                        Column.ID,
                        Column.FROM,
                        Column.TO,
                        Column.ROUTE,
                        Column.FIRST_SLOT,
                        Column.SLOTS,
                        Column.CENTRE_THZ,
                        Column.GHZ,
                        Column.N,
                        Column.M,
                        Column.SPARE_GBPS),
                blank(
                        TableKind.NODES.sheetName(),
                        Column.NODE,
                        Column.LAT,
                        Column.LON,
                        Column.REGENERATORS,
                        Column.SWITCH,
                        Column.SWITCH_COST,
                        Column.SWITCH_GBPS),
                blank(
                        "Spans",
                        Column.LINK,
                        Column.FROM,
                        Column.TO,
                        Column.LENGTH,
                        Column.LOSS,
                        Column.FIBRE_TYPE,
                        Column.AMPLIFIER,
                        Column.GAIN),
                SettingTable.blank());
    }

    private static List<List<Object>> help() {
        return List.of(
                Table.row(
                        "Links",
                        "Needed. A row is a pair of fibres. Lengths are needed for requests in Gb/s.",
                        "Lyon, Paris, 465"),
                Table.row(
                        "Services",
                        "Services, which share carriers. Give a type such as 10GE, 100GE, OTU4 or STM-64, or the Gb/s of one service.",
                        "s1, Lyon, Paris, 10GE, with a count of 6"),
                Table.row(
                        "Requests",
                        "Lightpaths of their own, beside services or instead. Give one of: slots; min and max slots; width GHz; Gb/s.",
                        "r1, Lyon, Paris, 4"),
                Table.row(
                        "Live channels",
                        "Channels that stay where they are. Give one of: first slot and slots; centre THz and width GHz; n and m.",
                        "ch1, Lyon, Paris, with n -284 and m 4"),
                Table.row(
                        TableKind.NODES.sheetName(),
                        "Optional. Coordinates draw the map, and stand in for missing lengths. Under regenerators, write yes or the most carriers. Under switch, write yes where services may change trunks.",
                        "Lyon, 45.76, 4.84"),
                Table.row(
                        "Spans",
                        "Optional. A row is a span with the amplifier after it, in order along its link. A link with none is designed from its km.",
                        "Lyon-Paris, 92, with a loss of 21.5 dB"),
                Table.row(
                        "Settings",
                        "The band, the guard between channels and the goal. With none, it is min-cost for services and otherwise max-profit.",
                        "guard slots, 1"),
                Table.row(
                        "Any sheet",
                        "Part the names in a list with a bar. Leave empty what you do not need.",
                        "Lyon | Dijon | Paris"));
    }

    private static Table blank(String name, Column... fields) {
        return new Table(name, Stream.of(fields).map(Column::label).toList(), List.of());
    }

    /** A table with a column after its fields for every tag that some item has. */
    private static <T> Table tagged(
            TableKind kind,
            List<Column> fields,
            List<T> items,
            Function<T, Map<String, String>> tags,
            Function<T, List<List<Object>>> cells) {
        List<String> keys = items.stream()
                .flatMap(item -> tags.apply(item).keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (T item : items) {
            for (List<Object> row : cells.apply(item)) {
                rows.add(Stream.concat(
                                row.stream(),
                                keys.stream().map(key -> tags.apply(item).getOrDefault(key, "")))
                        .toList());
            }
        }
        return new Table(
                kind.sheetName(),
                Stream.concat(
                                fields.stream().map(Column::label),
                                keys.stream().map(key -> Headers.TAG_PREFIX + " " + key))
                        .toList(),
                rows);
    }

    /** Such as "48.1 11.5 | 48.3 11.2". */
    private static String text(List<GeoPoint> drawnRoute) {
        return drawnRoute.stream()
                .map(point -> Table.text(point.lat()) + " " + Table.text(point.lon()))
                .collect(Collectors.joining(" | "));
    }
}
