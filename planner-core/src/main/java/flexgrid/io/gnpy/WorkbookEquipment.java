package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.gnpy.Elements.Element;
import flexgrid.io.gnpy.Elements.Kind;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.model.PowerTarget;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/** The sheets Eqpt and Roadms of a GNPy workbook, as the fields of the elements that GNPy makes of them. */
final class WorkbookEquipment {
    private static final Map<String, String> SETTINGS = Map.of(
            "amp gain",
            "gain_target",
            "delta p",
            "delta_p",
            "tilt",
            "tilt_target",
            "att_out",
            "out_voa",
            "att_in",
            "in_voa");

    private final ImportLog log;
    /** By the site, the neighbour, and "east" for what leaves towards it or "west" for what arrives from it. */
    private final Map<List<String>, Element> amplifiers = new LinkedHashMap<>();

    private final Map<String, ObjectNode> roadms = new LinkedHashMap<>();
    /** The amplifiers that their rows say something about, until a line takes them. */
    private final Set<List<String>> unused = new LinkedHashSet<>();

    WorkbookEquipment(ImportLog log) {
        this.log = log;
    }

    /** Given the site and the neighbour of a row, which are missing after a fault. */
    void readAmplifiers(Sheet cells, BiFunction<GnpySheet, Integer, List<String>> link) {
        GnpySheet sheet = new GnpySheet(cells, "Node A", "Node Z", "amp type");
        sheet.forEach("Node A", log, row -> {
            List<String> ends = link.apply(sheet, row);
            if (ends.size() == 2) {
                readAmplifier(sheet, row, List.of(ends.get(0), ends.get(1), "east"), sheet::column);
                readAmplifier(sheet, row, List.of(ends.get(0), ends.get(1), "west"), sheet::secondColumn);
            }
        });
        sheet.unread(log).list(log);
    }

    void readRoadms(Sheet cells, BiFunction<GnpySheet, Integer, Optional<String>> site) {
        GnpySheet sheet = new GnpySheet(cells, "Node A", "Node Z");
        sheet.forEach("Node A", log, row -> site.apply(sheet, row).ifPresent(name -> readRoadm(sheet, row, name)));
        sheet.unread(log).list(log);
    }

    Optional<Element> leaving(String site, String neighbour) {
        return take(List.of(site, neighbour, "east"));
    }

    Optional<Element> arriving(String site, String neighbour) {
        return take(List.of(site, neighbour, "west"));
    }

    /** Takes the fields of a site's ROADM, to which the caller may add. */
    Optional<ObjectNode> roadm(String site) {
        return Optional.ofNullable(roadms.remove(site));
    }

    /** After the last site: notes what none of them took. */
    void requireAllUsed() {
        unused.forEach(
                key -> log.fault(
                        Objects.requireNonNull(amplifiers.get(key)).place(),
                        key.get(0)
                                + " is no ROADM, and another row gives its amplifier for this direction. Keep one row for the site, with both directions."));
        roadms.keySet().forEach(site -> log.leaveOut("Rows of the sheet Roadms for sites that are no ROADM", site));
    }

    private Optional<Element> take(List<String> key) {
        unused.remove(key);
        return Optional.ofNullable(amplifiers.get(key));
    }

    private void readAmplifier(GnpySheet sheet, int row, List<String> key, ToIntFunction<String> column) {
        String type = sheet.text(row, column.applyAsInt("amp type"));
        boolean fused = type.equalsIgnoreCase("fused");
        ObjectNode fields = sheet.attach(row, GnpySheet.fields(fused ? "Fused" : "Edfa"));
        if (fused) {
            fields.putObject("params").put("loss", 0);
        } else {
            fields.put("type_variety", type);
        }
        boolean stated = !type.isEmpty();
        for (Map.Entry<String, String> setting : SETTINGS.entrySet()) {
            int at = column.applyAsInt(setting.getKey());
            BigDecimal db = fused ? null : sheet.number(row, at, "dB", log);
            fields.withObjectProperty("operational").put(setting.getValue(), db);
            stated |= db != null;
        }
        String uid = key.get(2) + " edfa in " + key.get(0) + " to " + key.get(1);
        Element earlier = amplifiers.putIfAbsent(
                key, new Element(uid, fused ? Kind.SPLICE : Kind.AMPLIFIER, BigDecimal.ZERO, fields, sheet.place(row)));
        if (earlier != null) {
            throw new InputException("", "This row is a duplicate of " + earlier.place() + ". Remove one of them.");
        }
        if (stated) {
            unused.add(key);
        }
    }

    private void readRoadm(GnpySheet sheet, int row, String site) {
        ObjectNode fields = sheet.attach(row, roadms.computeIfAbsent(site, key -> GnpySheet.fields("Roadm")));
        ObjectNode params = fields.withObjectProperty("params");
        String degree = "east edfa in " + site + " to " + sheet.text(row, "Node Z");
        BigDecimal dbm = sheet.number(row, sheet.column("per degree target"), "dBm", log);
        if (dbm != null) {
            set(
                    params.withObjectProperty(GnpyFigures.targetKey(PowerTarget.Per.CHANNEL, true)),
                    degree,
                    Table.text(dbm));
        }
        if (!sheet.text(row, "type_variety").isEmpty()) {
            set(fields, "type_variety", sheet.text(row, "type_variety"));
        }
        params.withArrayProperty("per_degree_impairments")
                .addObject()
                .put("from_degree", sheet.text(row, "from degrees"))
                .put("impairment_id", sheet.text(row, "from degree to degree"));
    }

    private static void set(ObjectNode object, String key, String value) {
        JsonNode earlier = object.putIfAbsent(key, object.textNode(value));
        if (earlier != null && !earlier.asText().equals(value)) {
            throw new InputException(
                    "",
                    "An earlier row gives this ROADM " + earlier.asText() + ", and this one " + value
                            + ". Keep one of them.");
        }
    }
}
