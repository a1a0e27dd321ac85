package flexgrid.io.sheets.read;

import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.sheets.RoadmClass;
import flexgrid.io.table.Numbers;
import flexgrid.model.SiteLimits;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a row of a table of nodes says that its site can hold. A column of figures goes before the name of its ROADM. */
final class SiteLimitCells {
    /** By unit, the power of ten that makes it watts or rack units. */
    private static final Map<String, Integer> POWER = Map.of("", 0, "w", 0, "watt", 0, "watts", 0, "kw", 3);

    private static final Map<String, Integer> SPACE = Map.of("", 0, "u", 0, "ru", 0, "he", 0);

    private static final double LEAST_LIKELY_WATTS = 20;
    private static final List<Column> FIGURES = List.of(
            Column.DEGREES, Column.ADD_DROP_PORTS, Column.ADD_DROP_UNITS, Column.FREE_RACK_UNITS, Column.FREE_WATTS);

    private final Rows rows;
    private final ImportLog log;

    SiteLimitCells(Rows rows, ImportLog log) {
        this.rows = rows;
        this.log = log;
    }

    SiteLimits read(String site) {
        SiteLimits given = new SiteLimits(
                most(Column.DEGREES, 0),
                most(Column.ADD_DROP_PORTS, 0),
                most(Column.ADD_DROP_UNITS, 1),
                free(Column.FREE_RACK_UNITS, SPACE, "U"),
                free(Column.FREE_WATTS, POWER, "W or kW"));
        String type = rows.value(Column.NODE_TYPE);
        RoadmClass named = RoadmClass.of(type);
        SiteLimits limits = given.orElse(named.limits());
        for (Column column : FIGURES) {
            String cell = rows.text(column);
            if (!cell.isEmpty() && CellText.isNothing(cell) && !isNoneFree(column)) {
                log.warn(
                        rows.within("These sites have no figure for " + Suggestions.quoted(rows.header(column))
                                + ", so it sets them no limit. Write 0 where there is none"),
                        site);
            }
        }
        if (named.saysAnything()) {
            log.assume(
                    "Types of site were read, where no other column gives the figure",
                    Suggestions.quoted(type) + " as " + named.reading());
        }
        if (rows.value(Column.CONTENTIONLESS).isEmpty()) {
            return limits;
        }
        return rows.flag(Column.CONTENTIONLESS, true)
                ? limits.withAddDropUnits(null)
                : limits.orElse(SiteLimits.NONE.withAddDropUnits(1));
    }

    private @Nullable Integer most(Column field, int least) {
        return CellText.isUnlimited(rows.text(field)) ? null : rows.whole(field, least);
    }

    private boolean isNoneFree(Column field) {
        return (field == Column.FREE_RACK_UNITS || field == Column.FREE_WATTS)
                && rows.text(field).equalsIgnoreCase("none");
    }

    /** Rounded down, so that a plan never counts on more than there is. */
    private @Nullable Integer free(Column field, Map<String, Integer> units, String wanted) {
        if (CellText.isUnlimited(rows.text(field))) {
            return null;
        }
        Numbers.Value value = isNoneFree(field) ? new Numbers.Value(BigDecimal.ZERO, "", "") : rows.parse(field);
        if (value == null) {
            return null;
        }
        boolean kilowatts =
                field == Column.FREE_WATTS && Headers.key(rows.header(field)).endsWith("kw");
        Integer power = units.get(value.unit().isEmpty() && kilowatts ? "kw" : Headers.key(value.unit()));
        if (power == null) {
            rows.fault(
                    field,
                    Suggestions.quoted(rows.text(field)) + " has a unit that does not fit the column \"" + field.label()
                            + "\". Write it in " + wanted + ".");
            return null;
        }
        if (power == 0 && value.number().scale() > 0 && rows.text(field).matches("[1-9]\\d{0,2}[.,]\\d{3}\\D*")) {
            rows.fault(
                    field,
                    Suggestions.quoted(rows.text(field))
                            + " may have thousands or decimals. Write it with neither mark.");
            return null;
        }
        if (field == Column.FREE_WATTS
                && value.unit().isEmpty()
                && !Headers.key(rows.header(field)).matches(".*w(atts)?")
                && value.number().signum() > 0
                && value.number().doubleValue() < LEAST_LIKELY_WATTS) {
            rows.fault(
                    field, Suggestions.quoted(rows.text(field)) + " may be in W or in kW. Put the unit in the header.");
            return null;
        }
        log.assume(
                "These columns give what is free at a site, beside the equipment of its live channels",
                Suggestions.quoted(rows.header(field)));
        BigDecimal amount = value.number().scaleByPowerOfTen(power);
        return rows.whole(field, amount.scale() > 0 ? amount.setScale(0, RoundingMode.FLOOR) : amount, 0);
    }
}
