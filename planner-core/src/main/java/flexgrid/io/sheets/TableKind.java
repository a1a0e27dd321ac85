package flexgrid.io.sheets;

import static flexgrid.io.sheets.Field.ALIAS;
import static flexgrid.io.sheets.Field.AVOID_LINKS;
import static flexgrid.io.sheets.Field.AVOID_NODES;
import static flexgrid.io.sheets.Field.BLOCK;
import static flexgrid.io.sheets.Field.CENTRE_THZ;
import static flexgrid.io.sheets.Field.COST;
import static flexgrid.io.sheets.Field.COUNT;
import static flexgrid.io.sheets.Field.DISJOINT;
import static flexgrid.io.sheets.Field.FIRST_REQUEST;
import static flexgrid.io.sheets.Field.FIRST_SLOT;
import static flexgrid.io.sheets.Field.FROM;
import static flexgrid.io.sheets.Field.GBPS;
import static flexgrid.io.sheets.Field.GHZ;
import static flexgrid.io.sheets.Field.HIGH_THZ;
import static flexgrid.io.sheets.Field.ID;
import static flexgrid.io.sheets.Field.LAST_SLOT;
import static flexgrid.io.sheets.Field.LAT;
import static flexgrid.io.sheets.Field.LEG;
import static flexgrid.io.sheets.Field.LENGTH;
import static flexgrid.io.sheets.Field.LON;
import static flexgrid.io.sheets.Field.LOW_THZ;
import static flexgrid.io.sheets.Field.M;
import static flexgrid.io.sheets.Field.MAX_GBPS;
import static flexgrid.io.sheets.Field.MAX_GHZ;
import static flexgrid.io.sheets.Field.MAX_KM;
import static flexgrid.io.sheets.Field.MAX_SLOTS;
import static flexgrid.io.sheets.Field.MAX_WIDTH;
import static flexgrid.io.sheets.Field.MIN_GBPS;
import static flexgrid.io.sheets.Field.MIN_GHZ;
import static flexgrid.io.sheets.Field.MIN_SLOTS;
import static flexgrid.io.sheets.Field.MIN_WIDTH;
import static flexgrid.io.sheets.Field.MODE;
import static flexgrid.io.sheets.Field.N;
import static flexgrid.io.sheets.Field.ONE_WAY;
import static flexgrid.io.sheets.Field.PROFIT;
import static flexgrid.io.sheets.Field.PROFIT_PER_GBPS;
import static flexgrid.io.sheets.Field.PROFIT_PER_SLOT;
import static flexgrid.io.sheets.Field.PROTECTION;
import static flexgrid.io.sheets.Field.REACH;
import static flexgrid.io.sheets.Field.REQUIRED;
import static flexgrid.io.sheets.Field.RISK_GROUPS;
import static flexgrid.io.sheets.Field.ROUTE;
import static flexgrid.io.sheets.Field.SECOND_REQUEST;
import static flexgrid.io.sheets.Field.SETTING;
import static flexgrid.io.sheets.Field.SLOTS;
import static flexgrid.io.sheets.Field.STATUS;
import static flexgrid.io.sheets.Field.STEP_SLOTS;
import static flexgrid.io.sheets.Field.TAG;
import static flexgrid.io.sheets.Field.TO;
import static flexgrid.io.sheets.Field.TOTAL_PROFIT;
import static flexgrid.io.sheets.Field.TWO_WAY;
import static flexgrid.io.sheets.Field.VIA;
import static flexgrid.io.sheets.Field.WIDTH;
import static flexgrid.io.sheets.Field.X;
import static flexgrid.io.sheets.Field.Y;

import java.util.List;

/** What a table holds, and the columns that it may have. */
public enum TableKind {
    REQUESTS(
            "Requests",
            ID,
            FROM,
            TO,
            SLOTS,
            MIN_SLOTS,
            MAX_SLOTS,
            STEP_SLOTS,
            GHZ,
            MIN_GHZ,
            MAX_GHZ,
            GBPS,
            MIN_GBPS,
            MAX_GBPS,
            WIDTH,
            MIN_WIDTH,
            MAX_WIDTH,
            MODE,
            PROFIT_PER_SLOT,
            PROFIT_PER_GBPS,
            PROFIT,
            TOTAL_PROFIT,
            COUNT,
            REQUIRED,
            ONE_WAY,
            TWO_WAY,
            ROUTE,
            VIA,
            AVOID_NODES,
            AVOID_LINKS,
            MAX_KM,
            PROTECTION,
            FIRST_SLOT,
            LAST_SLOT,
            CENTRE_THZ,
            LOW_THZ,
            HIGH_THZ,
            N,
            M,
            LEG,
            BLOCK,
            STATUS,
            TAG),
    LINKS("Links", ID, FROM, TO, LENGTH, RISK_GROUPS, TAG),
    NODES("Nodes", ID, ALIAS, LAT, LON, X, Y, TAG),
    /** The column of row names has the field that says what the cells hold. */
    MATRIX("Matrix", GBPS, SLOTS, GHZ, LENGTH),
    MODES("Modes", ID, GBPS, GHZ, SLOTS, REACH, COST, TAG),
    RESERVED("Reserved", ID, Field.LINKS, FIRST_SLOT, LAST_SLOT, SLOTS, GHZ, CENTRE_THZ, LOW_THZ, HIGH_THZ, N, M),
    PAIRS("Disjoint pairs", FIRST_REQUEST, SECOND_REQUEST, DISJOINT),
    /** A setting's value is in the cell after its name. */
    SETTINGS("Settings", SETTING),
    NONE("Leave out");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Field> fields;

    TableKind(String label, Field... fields) {
        this.label = label;
        this.fields = List.of(fields);
    }

    public String label() {
        return label;
    }

    public List<Field> fields() {
        return fields;
    }
}
