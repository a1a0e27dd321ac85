package flexgrid.limits;

import java.math.BigDecimal;
import java.util.Locale;

/** The largest input that is accepted. docs/reference/limits.md lists these for users. */
public final class Limits {
    public static final int REQUESTS = 2_000_000;
    public static final int SERVICES = 200_000;

    /** Different rates among a scenario's services. */
    public static final int SERVICE_RATES = 32;

    /** Sites at which services end or can be switched. */
    public static final int SERVICE_SITES = 1_000;

    public static final int LINKS = 250_000;
    public static final int NODES = 500_000;
    public static final int SLOTS = 65_536;
    /** Links times slots: the size of the spectrum map. */
    public static final long LINK_SLOTS = 1L << 28;

    public static final int RESERVATIONS = 250_000;
    public static final int MODES = 1_000;
    public static final int PARTS = 10_000;
    /** Entries of stock. */
    public static final int STOCK = 100_000;
    /** A part's watts, slots, rack units and ports, and the count of an entry of stock. */
    public static final int PART_FIGURE = 1_000_000;
    /** Two of them are the most that a mode may cost. */
    public static final BigDecimal PART_COST = BigDecimal.valueOf(500_000_000_000L);

    public static final int CURRENCY_CHARACTERS = 20;

    public static final int NETWORK_IDS = 2_000_000;

    /** In one table of measured figures. */
    public static final int MEASUREMENTS = 20_000;
    /** Of one link, and of all links together, where a mode has a required OSNR. */
    public static final int LINK_SPANS = 1_000;

    public static final int SPANS = 100_000;
    /** Each span is worked out for each pair of channels of each mode's full load. */
    public static final long SPAN_CHANNEL_PAIRS = 2_000_000_000L;

    /** What a request may ask for. It may be wider than the band, but two such widths add up within an int. */
    public static final int REQUEST_SLOTS = 1_000_000_000;

    /** Per slot or per Gb/s; also the cost of a mode. */
    public static final BigDecimal PROFIT = BigDecimal.TEN.pow(12);

    public static final int PROFIT_DECIMALS = 30;

    public static final int LEASE_YEARS = 100;

    public static final int YEAR = 9_999;
    /** From the first year of a forecast to its last. */
    public static final int FORECAST_YEARS = 30;

    /** Of one link, and for each 1,000 km. */
    public static final int CUTS_PER_YEAR = 1_000;

    /** A year. */
    public static final int REPAIR_HOURS = 8_760;

    public static final int RESTORATION_MINUTES = 1_440;
    public static final long MTBF_HOURS = 1_000_000_000_000L;

    /** So that a target which is given as a share, such as 0.999, is refused. */
    public static final int LEAST_TARGET_PERCENT = 50;

    public static final BigDecimal GBPS = BigDecimal.TEN.pow(9);
    public static final int GBPS_DECIMALS = 3;
    public static final int KM = 1_000_000;
    /** A slot or a carrier: 10 THz, so a width given in MHz or Hz is refused. */
    public static final int WIDTH_MHZ = 10_000_000;
    /** The start of the band: 1,000 THz, so a frequency given in GHz or Hz is refused. */
    public static final long START_MHZ = 1_000_000_000;

    public static final long FILE_BYTES = 1L << 30;
    public static final int NESTING = 32;
    public static final int ID_CHARACTERS = 1_000;
    public static final int TEXT_CHARACTERS = 1_000_000;

    /** A check stops when it has found this many faults. */
    public static final int FAULTS = 100;

    /** The planner regenerates a leg at no more sites. */
    public static final int REGENERATIONS = 31;

    private Limits() {}

    /** The message for a count that is past its limit. */
    public static String tooMany(String things, long limit) {
        return String.format(
                Locale.ROOT, "There are more than %,d %s, which is the limit. Split the job.", limit, things);
    }

    /** The message for a job that is within the limits but does not fit in this process's heap. */
    public static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "This job needs more than the " + megabytes + " MB of memory that Java was given. Give it more, as with"
                + " JAVA_TOOL_OPTIONS=-Xmx" + (megabytes / 512 + 2) + "g, or split the job.";
    }
}
