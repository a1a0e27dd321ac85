package flexgrid.io.sheets;

import static flexgrid.io.sheets.Column.ALIAS;
import static flexgrid.io.sheets.Column.AMPLIFIER;
import static flexgrid.io.sheets.Column.AS_BUILT;
import static flexgrid.io.sheets.Column.ATTENUATOR;
import static flexgrid.io.sheets.Column.AVOID_LINKS;
import static flexgrid.io.sheets.Column.AVOID_NODES;
import static flexgrid.io.sheets.Column.BAUD;
import static flexgrid.io.sheets.Column.BLOCK;
import static flexgrid.io.sheets.Column.CAVEATS;
import static flexgrid.io.sheets.Column.CD_PENALTIES;
import static flexgrid.io.sheets.Column.CD_TOLERANCE;
import static flexgrid.io.sheets.Column.CENTRE_THZ;
import static flexgrid.io.sheets.Column.CHANNEL;
import static flexgrid.io.sheets.Column.CLIENT_GBPS;
import static flexgrid.io.sheets.Column.CONNECTOR_IN;
import static flexgrid.io.sheets.Column.CONNECTOR_OUT;
import static flexgrid.io.sheets.Column.COST;
import static flexgrid.io.sheets.Column.COUNT;
import static flexgrid.io.sheets.Column.CUSTOMER;
import static flexgrid.io.sheets.Column.DISJOINT;
import static flexgrid.io.sheets.Column.DRAWN_ROUTE;
import static flexgrid.io.sheets.Column.ELEMENT;
import static flexgrid.io.sheets.Column.FIBRE_TYPE;
import static flexgrid.io.sheets.Column.FIRST_REQUEST;
import static flexgrid.io.sheets.Column.FIRST_SLOT;
import static flexgrid.io.sheets.Column.FROM;
import static flexgrid.io.sheets.Column.GAIN;
import static flexgrid.io.sheets.Column.GBPS;
import static flexgrid.io.sheets.Column.GHZ;
import static flexgrid.io.sheets.Column.HIGH_THZ;
import static flexgrid.io.sheets.Column.HUTS;
import static flexgrid.io.sheets.Column.ID;
import static flexgrid.io.sheets.Column.IN_SERVICE;
import static flexgrid.io.sheets.Column.LAST_SLOT;
import static flexgrid.io.sheets.Column.LAT;
import static flexgrid.io.sheets.Column.LAT_MINUTES;
import static flexgrid.io.sheets.Column.LAT_SECONDS;
import static flexgrid.io.sheets.Column.LAT_SIDE;
import static flexgrid.io.sheets.Column.LEG;
import static flexgrid.io.sheets.Column.LENGTH;
import static flexgrid.io.sheets.Column.LINK;
import static flexgrid.io.sheets.Column.LON;
import static flexgrid.io.sheets.Column.LON_MINUTES;
import static flexgrid.io.sheets.Column.LON_SECONDS;
import static flexgrid.io.sheets.Column.LON_SIDE;
import static flexgrid.io.sheets.Column.LOSS;
import static flexgrid.io.sheets.Column.LOSS_BACK;
import static flexgrid.io.sheets.Column.LOSS_PER_KM;
import static flexgrid.io.sheets.Column.LOSS_PER_KM_BACK;
import static flexgrid.io.sheets.Column.LOW_THZ;
import static flexgrid.io.sheets.Column.M;
import static flexgrid.io.sheets.Column.MAX_GBPS;
import static flexgrid.io.sheets.Column.MAX_GHZ;
import static flexgrid.io.sheets.Column.MAX_KM;
import static flexgrid.io.sheets.Column.MAX_LATENCY;
import static flexgrid.io.sheets.Column.MAX_REGENERATORS;
import static flexgrid.io.sheets.Column.MAX_SLOTS;
import static flexgrid.io.sheets.Column.MAX_SWITCHES;
import static flexgrid.io.sheets.Column.MAX_THZ;
import static flexgrid.io.sheets.Column.MAX_WIDTH;
import static flexgrid.io.sheets.Column.MEASURED_AT;
import static flexgrid.io.sheets.Column.MIN_GBPS;
import static flexgrid.io.sheets.Column.MIN_GHZ;
import static flexgrid.io.sheets.Column.MIN_SLOTS;
import static flexgrid.io.sheets.Column.MIN_THZ;
import static flexgrid.io.sheets.Column.MIN_WIDTH;
import static flexgrid.io.sheets.Column.MODE;
import static flexgrid.io.sheets.Column.MODULATION;
import static flexgrid.io.sheets.Column.N;
import static flexgrid.io.sheets.Column.NODE_TYPE;
import static flexgrid.io.sheets.Column.ONE_WAY;
import static flexgrid.io.sheets.Column.OPPOSITE;
import static flexgrid.io.sheets.Column.PART_OF;
import static flexgrid.io.sheets.Column.PDL_PENALTIES;
import static flexgrid.io.sheets.Column.PDL_TOLERANCE;
import static flexgrid.io.sheets.Column.PMD;
import static flexgrid.io.sheets.Column.PMD_BACK;
import static flexgrid.io.sheets.Column.PMD_COEFFICIENT;
import static flexgrid.io.sheets.Column.PMD_PENALTIES;
import static flexgrid.io.sheets.Column.PMD_TOLERANCE;
import static flexgrid.io.sheets.Column.POWER_OFFSET;
import static flexgrid.io.sheets.Column.PROFIT;
import static flexgrid.io.sheets.Column.PROFIT_PER_GBPS;
import static flexgrid.io.sheets.Column.PROFIT_PER_SLOT;
import static flexgrid.io.sheets.Column.PROTECTION;
import static flexgrid.io.sheets.Column.REACH;
import static flexgrid.io.sheets.Column.REGENERATORS;
import static flexgrid.io.sheets.Column.REQUIRED;
import static flexgrid.io.sheets.Column.REQUIRED_OSNR;
import static flexgrid.io.sheets.Column.RISK_GROUPS;
import static flexgrid.io.sheets.Column.ROADM_TYPE;
import static flexgrid.io.sheets.Column.ROUTE;
import static flexgrid.io.sheets.Column.SAME_FREQUENCY;
import static flexgrid.io.sheets.Column.SECOND_REQUEST;
import static flexgrid.io.sheets.Column.SEGMENT;
import static flexgrid.io.sheets.Column.SERVICE_GBPS;
import static flexgrid.io.sheets.Column.SERVICE_TYPE;
import static flexgrid.io.sheets.Column.SETTING;
import static flexgrid.io.sheets.Column.SLOTS;
import static flexgrid.io.sheets.Column.SPAN_COUNT;
import static flexgrid.io.sheets.Column.SPAN_NUMBER;
import static flexgrid.io.sheets.Column.SPARE_GBPS;
import static flexgrid.io.sheets.Column.STATUS;
import static flexgrid.io.sheets.Column.STEP_SLOTS;
import static flexgrid.io.sheets.Column.SWITCH;
import static flexgrid.io.sheets.Column.SWITCH_COST;
import static flexgrid.io.sheets.Column.SWITCH_GBPS;
import static flexgrid.io.sheets.Column.TAG;
import static flexgrid.io.sheets.Column.TARGET;
import static flexgrid.io.sheets.Column.TARGET_PER;
import static flexgrid.io.sheets.Column.TO;
import static flexgrid.io.sheets.Column.TOTAL_PROFIT;
import static flexgrid.io.sheets.Column.TO_BUILD;
import static flexgrid.io.sheets.Column.TUNING_GRID;
import static flexgrid.io.sheets.Column.TWO_WAY;
import static flexgrid.io.sheets.Column.TX_OSNR;
import static flexgrid.io.sheets.Column.UNIT;
import static flexgrid.io.sheets.Column.VIA;
import static flexgrid.io.sheets.Column.WAVELENGTH;
import static flexgrid.io.sheets.Column.WIDTH;
import static flexgrid.io.sheets.Column.X;
import static flexgrid.io.sheets.Column.Y;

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
            Column.MIN_GSNR,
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
            TO_BUILD,
            Column.MOVABLE,
            Column.FROM_YEAR,
            Column.UNTIL_YEAR,
            Column.FORECAST,
            ONE_WAY,
            TWO_WAY,
            ROUTE,
            VIA,
            AVOID_NODES,
            AVOID_LINKS,
            MAX_KM,
            MAX_LATENCY,
            MAX_REGENERATORS,
            PROTECTION,
            Column.RESTORATION,
            SAME_FREQUENCY,
            PART_OF,
            SEGMENT,
            FIRST_SLOT,
            LAST_SLOT,
            CENTRE_THZ,
            LOW_THZ,
            HIGH_THZ,
            WAVELENGTH,
            CHANNEL,
            N,
            M,
            LEG,
            BLOCK,
            STATUS,
            IN_SERVICE,
            SPARE_GBPS,
            Column.RIDERS,
            Column.AVAILABILITY_TARGET,
            UNIT,
            TAG),
    SERVICES(
            "Services",
            ID,
            FROM,
            TO,
            SERVICE_TYPE,
            SERVICE_GBPS,
            GBPS,
            COUNT,
            CUSTOMER,
            PROTECTION,
            Column.RESTORATION,
            MAX_SWITCHES,
            MAX_LATENCY,
            Column.FROM_YEAR,
            Column.UNTIL_YEAR,
            Column.YEAR_GBPS,
            Column.YEAR_OF_TOTAL,
            Column.GROWTH,
            Column.FORECAST,
            Column.AVAILABILITY_TARGET,
            ONE_WAY,
            TWO_WAY,
            STATUS,
            IN_SERVICE,
            UNIT,
            TAG),
    LINKS(
            "Links",
            ID,
            FROM,
            TO,
            LENGTH,
            RISK_GROUPS,
            DRAWN_ROUTE,
            Column.FIXED_GRID,
            Column.LINK_COST,
            Column.LEASE,
            Column.MONTHLY_LEASE,
            Column.CUTS_PER_YEAR,
            Column.REPAIR_HOURS,
            FIBRE_TYPE,
            LOSS_PER_KM,
            LOSS,
            LOSS_BACK,
            LOSS_PER_KM_BACK,
            PMD,
            PMD_BACK,
            PMD_COEFFICIENT,
            MEASURED_AT,
            Column.DIRECTION,
            HUTS,
            SPAN_COUNT,
            AS_BUILT,
            Column.UNMODELLED,
            Column.LINE_GSNR,
            SLOTS,
            ONE_WAY,
            TWO_WAY,
            OPPOSITE,
            STATUS,
            UNIT,
            TAG),
    /** A row is a fibre with the amplifier after it, unless its element says otherwise. */
    SPANS(
            "Spans",
            LINK,
            FROM,
            TO,
            SPAN_NUMBER,
            ELEMENT,
            ID,
            LENGTH,
            FIBRE_TYPE,
            LOSS_PER_KM,
            LOSS,
            LOSS_BACK,
            LOSS_PER_KM_BACK,
            PMD,
            PMD_BACK,
            PMD_COEFFICIENT,
            MEASURED_AT,
            Column.DIRECTION,
            RISK_GROUPS,
            CONNECTOR_IN,
            CONNECTOR_OUT,
            ATTENUATOR,
            AMPLIFIER,
            GAIN,
            POWER_OFFSET,
            TARGET,
            TARGET_PER,
            CAVEATS,
            AS_BUILT,
            Column.TILT,
            Column.INPUT_ATTENUATOR,
            Column.UNMODELLED,
            Column.LINE_GSNR,
            UNIT,
            TAG),
    NODES(
            "Sites",
            ID,
            ALIAS,
            LAT,
            LON,
            LAT_MINUTES,
            LAT_SECONDS,
            LAT_SIDE,
            LON_MINUTES,
            LON_SECONDS,
            LON_SIDE,
            X,
            Y,
            ROADM_TYPE,
            NODE_TYPE,
            REGENERATORS,
            Column.DEGREES,
            Column.ADD_DROP_PORTS,
            Column.ADD_DROP_UNITS,
            Column.CONTENTIONLESS,
            Column.FREE_RACK_UNITS,
            Column.FREE_WATTS,
            SWITCH,
            SWITCH_COST,
            SWITCH_GBPS,
            TAG),
    /** The column of row names has the field that says what the cells hold. */
    MATRIX("Matrix", GBPS, SLOTS, GHZ, LENGTH),
    MODES(
            "Modes",
            ID,
            GBPS,
            GHZ,
            SLOTS,
            REACH,
            COST,
            BAUD,
            REQUIRED_OSNR,
            TX_OSNR,
            POWER_OFFSET,
            CD_PENALTIES,
            PMD_PENALTIES,
            PDL_PENALTIES,
            CD_TOLERANCE,
            PMD_TOLERANCE,
            PDL_TOLERANCE,
            MODULATION,
            MIN_THZ,
            MAX_THZ,
            TUNING_GRID,
            CLIENT_GBPS,
            Column.MIN_RX,
            Column.MAX_RX,
            Column.PART,
            Column.WATTS,
            UNIT,
            TAG),
    PARTS(
            "Parts",
            Column.PART,
            Column.PART_ROLE,
            Column.PART_COST,
            Column.CURRENCY,
            Column.WATTS,
            Column.SHELF_SLOTS,
            Column.RACK_UNITS,
            Column.PORTS,
            Column.HOLDS_SLOTS,
            Column.MTBF,
            GBPS,
            Column.PART_DESCRIPTION,
            Column.ILLUSTRATIVE,
            Column.ON_HAND),
    STOCK("Stock", Column.PART, Column.ON_HAND, Column.NODE),
    RESERVED(
            "Reserved",
            ID,
            Column.LINKS,
            FIRST_SLOT,
            LAST_SLOT,
            SLOTS,
            GHZ,
            CENTRE_THZ,
            LOW_THZ,
            HIGH_THZ,
            WAVELENGTH,
            CHANNEL,
            N,
            M,
            UNIT),
    NETWORK_IDS("Network ids", Column.ITEM, Column.OWN_UUID, Column.OWN_NAME, Column.OWN_IN_NAME, Column.OWN_NUMBER),
    PAIRS("Disjoint pairs", FIRST_REQUEST, SECOND_REQUEST, DISJOINT),
    /** A setting's value is under "value", or else in the cell after its name. */
    SETTINGS("Settings", SETTING),
    NONE("Leave out");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Column> fields;

    TableKind(String label, Column... fields) {
        this.label = label;
        this.fields = List.of(fields);
    }

    public String label() {
        return label;
    }

    /** The name of its sheet or file in an export. Programs look the sites up under their released name. */
    public String sheetName() {
        return this == NODES ? "Nodes" : label;
    }

    public List<Column> fields() {
        return fields;
    }
}
