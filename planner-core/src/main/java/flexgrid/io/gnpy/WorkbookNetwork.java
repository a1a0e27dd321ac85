package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.Elements.Element;
import flexgrid.io.gnpy.Elements.Kind;
import flexgrid.io.gnpy.GnpyFigures.Unit;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sheets Nodes and Links into the elements, and under the uids, that GNPy makes of them. */
final class WorkbookNetwork {
    private static final BigDecimal DEFAULT_KM = BigDecimal.valueOf(80);
    private static final String DISTANCE = "Distance";

    private final GnpySheet nodes;
    private final GnpySheet links;
    private final WorkbookEquipment equipment;
    private final ImportLog log;
    private final Elements elements = new Elements();
    private final Map<String, Integer> cityRows = new LinkedHashMap<>();
    private final Map<String, List<Ports>> ports = new HashMap<>();
    private final Map<List<String>, Integer> spanRows = new HashMap<>();

    /** The uids of the two fibres of one span, as seen from one of its ends. */
    private record Ports(String neighbour, String leaving, String arriving) {}

    WorkbookNetwork(Sheet nodeSheet, Sheet linkSheet, ImportLog log) {
        equipment = new WorkbookEquipment(log);
        nodes = new GnpySheet(nodeSheet, "City", "Latitude", "Longitude", "Type");
        links = new GnpySheet(linkSheet, "Node A", "Node Z", DISTANCE, "Fiber type");
        this.log = log;
    }

    void addTo(Optional<Sheet> amplifiers, Optional<Sheet> roadms, Draft draft, Uids uids, LineEquipment types) {
        nodes.require("City");
        nodes.forEach("City", log, this::readCity);
        links.require("Node A", "Node Z");
        links.forEach("Node A", log, this::readSpan);
        boolean sound = log.faults().isEmpty();
        amplifiers.filter(sheet -> sound).ifPresent(sheet -> equipment.readAmplifiers(sheet, this::linkOf));
        roadms.ifPresent(
                sheet -> equipment.readRoadms(sheet, (sheetOfRoadms, row) -> city(sheetOfRoadms, row, "Node A")));
        Map<String, String> sites = new HashMap<>();
        cityRows.forEach((city, row) -> log.attempt(nodes.place(row), () -> {
            List<Ports> spans = ports.getOrDefault(city, List.of());
            if (spans.isEmpty() && sound) {
                log.fault(
                        nodes.place(row, "City"),
                        "The node " + Suggestions.quoted(city)
                                + " has no link. Add one to the sheet Links, or remove the node.");
            }
            if (isRoadm(city, row, spans.size())) {
                addRoadm(city, row, spans);
            } else {
                addInLine(city, row, "west", spans.get(0), spans.get(1));
                addInLine(city, row, "east", spans.get(1), spans.get(0));
                sites.put(city, spans.get(0).leaving());
            }
        }));
        if (log.faults().isEmpty()) {
            equipment.requireAllUsed();
        }
        Stream.of(nodes, links).forEach(sheet -> sheet.unread(log).list(log));
        elements.addTo(draft, uids, types, "workbook");
        sites.forEach(uids::site);
    }

    private void readCity(int row) {
        String city = nodes.text(row, "City");
        Integer earlier = cityRows.putIfAbsent(city, row);
        if (earlier != null) {
            log.fault(
                    nodes.place(row, "City"),
                    "The city " + Suggestions.quoted(city) + " is a duplicate of the one in row " + (earlier + 1)
                            + ". Rename or remove one of them.");
        }
    }

    private void readSpan(int row) {
        List<String> ends = ends(links, row);
        if (ends.size() < 2) {
            return;
        }
        String a = ends.get(0);
        String z = ends.get(1);
        if (a.equals(z)) {
            throw new InputException("", "Both ends are " + a + ". Join two different nodes.");
        }
        String eastCable = links.text(row, "Cable id");
        String westCable = links.text(row, links.secondColumn("Cable id"));
        Integer earlier = spanRows.putIfAbsent(
                Stream.concat(ends.stream().sorted(), Stream.of(eastCable)).toList(), row);
        if (earlier != null) {
            throw new InputException(
                    "",
                    "The link between " + a + " and " + z + " is a duplicate of row " + (earlier + 1)
                            + ". A row is both directions: remove one, or give parallel fibres their own cable ids.");
        }
        BigDecimal east = km(row, links.column(DISTANCE));
        if (east == null) {
            log.assume("A span with a blank distance is 80 km, as in GNPy", a + "-" + z + " (row " + (row + 1) + ")");
            east = DEFAULT_KM;
        }
        String forward = fibre(a, z, eastCable, east, row, false);
        String backward = fibre(
                z,
                a,
                westCable.isEmpty() ? eastCable : westCable,
                Objects.requireNonNullElse(km(row, links.secondColumn(DISTANCE)), east),
                row,
                true);
        ports.computeIfAbsent(a, key -> new ArrayList<>()).add(new Ports(z, forward, backward));
        ports.computeIfAbsent(z, key -> new ArrayList<>()).add(new Ports(a, backward, forward));
    }

    private List<String> ends(GnpySheet sheet, int row) {
        return Stream.of("Node A", "Node Z")
                .flatMap(header -> city(sheet, row, header).stream())
                .toList();
    }

    /** The two ends that a row of another sheet names; fewer after a fault. */
    private List<String> linkOf(GnpySheet sheet, int row) {
        List<String> ends = ends(sheet, row);
        if (ends.size() == 2
                && ports.getOrDefault(ends.get(0), List.of()).stream()
                        .noneMatch(span -> span.neighbour().equals(ends.get(1)))) {
            throw new InputException(
                    "",
                    "The sheet Links has no link between " + ends.get(0) + " and " + ends.get(1)
                            + ". Correct Node A or Node Z, or add the link.");
        }
        return ends;
    }

    private Optional<String> city(GnpySheet sheet, int row, String header) {
        String name = sheet.text(row, header);
        Optional<String> city = cityRows.containsKey(name)
                ? Optional.of(name)
                : cityRows.keySet().stream().filter(name::equalsIgnoreCase).findFirst();
        if (city.isEmpty()) {
            log.fault(
                    sheet.place(row, header),
                    log.unknown("node", name, cityRows.keySet(), "Correct the name, or add it to the sheet Nodes."));
        } else if (!city.get().equals(name)) {
            log.assume("Another spelling means the same node", "\"" + name + "\" is " + city.get());
        }
        return city;
    }

    private @Nullable BigDecimal km(int row, int column) {
        BigDecimal km = links.number(row, column, "km", log);
        if (km != null && km.signum() < 0) {
            throw new InputException("", "The distance " + Table.text(km) + " is negative. Give it in km.");
        }
        return km == null ? null : km.setScale(3, RoundingMode.HALF_EVEN);
    }

    private String fibre(String from, String to, String cable, BigDecimal km, int row, boolean west) {
        String uid = "fiber (" + from + " → " + to + ")-" + cable;
        // An empty cell of the west group repeats the east.
        ToIntFunction<String> column =
                header -> west && !links.text(row, links.secondColumn(header)).isEmpty()
                        ? links.secondColumn(header)
                        : links.column(header);
        ObjectNode fields = links.attach(row, GnpySheet.fields("Fiber"))
                .put("type_variety", links.text(row, column.applyAsInt("Fiber type")));
        BigDecimal pmdPs = links.number(row, column.applyAsInt("PMD"), "ps", log);
        fields.putObject("params")
                .put("loss_coef", links.number(row, column.applyAsInt("lineic att"), "dB/km", log))
                .put("con_in", links.number(row, column.applyAsInt("Con_in"), "dB", log))
                .put("con_out", links.number(row, column.applyAsInt("Con_out"), "dB", log))
                .put(
                        "pmd_coef",
                        pmdPs == null || km.signum() == 0
                                ? 0
                                : Unit.PMD_COEFFICIENT.written(pmdPs.doubleValue() / Math.sqrt(km.doubleValue())));
        elements.add(new Element(uid, Kind.FIBRE, km, fields, links.place(row)));
        return uid;
    }

    /** What stands in one direction at a site that is no ROADM: what the sheet Eqpt lists, or else a splice or an amplifier. */
    private void addInLine(String city, int row, String side, Ports in, Ports out) {
        boolean fused = nodes.text(row, "Type").equalsIgnoreCase("FUSED");
        Element plain = new Element(
                side + (fused ? " fused spans in " : " edfa in ") + city,
                fused ? Kind.SPLICE : Kind.AMPLIFIER,
                BigDecimal.ZERO,
                describe(row, GnpySheet.fields(fused ? "Fused" : "Edfa")),
                nodes.place(row));
        Optional<Element> listed =
                equipment.leaving(city, out.neighbour()).or(() -> equipment.arriving(city, in.neighbour()));
        listed.ifPresent(element -> describe(row, (ObjectNode) element.fields()));
        connect(in.arriving(), Optional.of(listed.orElse(plain)), out.leaving());
    }

    /** What else a site's row says is metadata, where only an optical figure becomes a caveat. */
    private ObjectNode describe(int row, ObjectNode fields) {
        nodes.attach(row, fields.withObjectProperty("metadata"));
        return fields;
    }

    private void connect(String from, Optional<Element> between, String to) {
        between.ifPresent(element -> {
            if (!elements.uids().contains(element.uid())) {
                elements.add(element);
            }
            elements.connect(from, element.uid());
        });
        elements.connect(between.map(Element::uid).orElse(from), to);
    }

    private boolean isRoadm(String city, int row, int spans) {
        String type = nodes.text(row, "Type").toUpperCase(Locale.ROOT);
        if (!type.equals("ROADM") && spans != 2) {
            log.assume("A site that does not have just two links is a ROADM, as in GNPy", city);
        } else if (!Set.of("ROADM", "ILA", "FUSED").contains(type)) {
            log.assume("A site with two links and no known type is an amplifier, as in GNPy", city);
        }
        return type.equals("ROADM") || spans != 2;
    }

    private void addRoadm(String city, int row, List<Ports> spans) {
        String roadm = "roadm " + city;
        ObjectNode fields = describe(row, equipment.roadm(city).orElseGet(() -> GnpySheet.fields("Roadm")));
        fields.withObjectProperty("metadata")
                .put("latitude", nodes.number(row, nodes.column("Latitude"), "degrees", log))
                .put("longitude", nodes.number(row, nodes.column("Longitude"), "degrees", log));
        if (!nodes.list(row, "Booster_restriction").isEmpty()
                || !nodes.list(row, "Preamp_restriction").isEmpty()) {
            ObjectNode lists = fields.withObjectProperty("params").putObject("restrictions");
            nodes.list(row, "Booster_restriction").forEach(lists.putArray("booster_variety_list")::add);
            nodes.list(row, "Preamp_restriction").forEach(lists.putArray("preamp_variety_list")::add);
        }
        elements.add(new Element(roadm, Kind.ROADM, BigDecimal.ZERO, fields, nodes.place(row)));
        elements.add(new Element(
                "trx " + city, Kind.TRANSCEIVER, BigDecimal.ZERO, GnpySheet.fields("Transceiver"), nodes.place(row)));
        elements.connect("trx " + city, roadm);
        for (Ports span : spans) {
            connect(roadm, equipment.leaving(city, span.neighbour()), span.leaving());
            connect(span.arriving(), equipment.arriving(city, span.neighbour()), roadm);
        }
    }
}
