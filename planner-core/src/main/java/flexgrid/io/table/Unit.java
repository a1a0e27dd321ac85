package flexgrid.io.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The units that a header or a cell may name. Where one name ends in another, the longer stands first. */
public enum Unit {
    TBPS(Measure.RATE, "1000", "tbitps", "tbits", "tbps", "tbit", "tbs", "t"),
    GBPS(Measure.RATE, "1", "gbitps", "gbits", "gbps", "gbit", "gbs", "gbe", "ge", "gb", "g"),
    MBPS(Measure.RATE, "0.001", "mbitps", "mbits", "mbps", "mbit", "mbs"),
    KBPS(Measure.RATE, "1e-6", "kbitps", "kbits", "kbps", "kbit", "kbs"),
    BPS(Measure.RATE, "1e-9", "bps", "bits"),
    THZ(Measure.FREQUENCY, "1e6", "thz"),
    GHZ(Measure.FREQUENCY, "1000", "ghz"),
    MHZ(Measure.FREQUENCY, "1", "mhz"),
    HZ(Measure.FREQUENCY, "1e-6", "hz"),
    SLOTS(Measure.SLOTS, "1", "slots", "slot", "slices", "fsus", "fsu"),
    KM(Measure.LENGTH, "1", "kilometres", "kilometers", "kilometre", "kilometer", "kms", "km"),
    MILES(Measure.LENGTH, "1.609344", "miles", "mile", "mi"),
    CENTIMETRES(Measure.LENGTH, "0.00001", "centimetres", "centimeters", "cm"),
    METRES(Measure.LENGTH, "0.001", "metres", "meters", "metre", "meter", "m"),
    KILOFEET(Measure.LENGTH, "0.3048", "kilofeet", "kft"),
    FEET(Measure.LENGTH, "0.0003048", "feet", "foot", "ft"),
    YARDS(Measure.LENGTH, "0.0009144", "yards", "yd"),
    INCHES(Measure.LENGTH, "0.0000254", "inches", "inch"),
    NM(Measure.WAVELENGTH, "1", "nanometres", "nanometers", "nm"),
    DB(Measure.LEVEL, "1", "dbm", "db"),
    DB_PER_KM(Measure.LOSS_PER_KM, "1", "dbperkm", "dbkm"),
    GBD(Measure.SYMBOL_RATE, "1", "gbaud", "gbd"),
    PS(Measure.DELAY, "1", "psnm", "ps"),
    NS(Measure.DELAY, "1000", "nsnm", "ns"),
    MS(Measure.LATENCY, "1", "milliseconds", "msec", "ms"),
    MICROSECONDS(Measure.LATENCY, "0.001", "microseconds", "usec", "μs", "us"),
    DEGREES(Measure.ANGLE, "1", "degrees", "deg", "°"),
    MONEY(Measure.PLAIN, "1", "usd", "eur", "gbp", "$", "€", "£");

    /** What is measured. Values are kept in Gb/s, MHz, slots, km, nm, degrees, dB, dB/km, GBd, ps and ms. */
    public enum Measure {
        RATE,
        FREQUENCY,
        SLOTS,
        LENGTH,
        WAVELENGTH,
        ANGLE,
        LEVEL,
        LOSS_PER_KM,
        SYMBOL_RATE,
        /** PMD, and dispersion for one nm. */
        DELAY,
        LATENCY,
        PLAIN
    }

    private final Measure measure;
    private final BigDecimal factor;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    Unit(Measure measure, String factor, String... names) {
        this.measure = measure;
        this.factor = new BigDecimal(factor);
        this.names = List.of(names);
    }

    /** The unit with this name, in any letter case. */
    public static Optional<Unit> named(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("/", "");
        return Stream.of(values()).filter(unit -> unit.names.contains(plain)).findFirst();
    }

    /** The last unit among the words of a header or title. */
    public static Optional<Unit> in(String text, Predicate<Unit> wanted) {
        return Stream.of(text.toLowerCase(Locale.ROOT).replace("/s", "s").split("\\P{L}+", -1))
                .flatMap(word -> named(word).stream())
                .filter(wanted)
                .reduce((first, second) -> second);
    }

    public Measure measure() {
        return measure;
    }

    /** As messages write it. */
    public String label() {
        return switch (this) {
            case GBPS -> "Gb/s";
            case TBPS -> "Tb/s";
            case MBPS -> "Mb/s";
            case KBPS -> "kb/s";
            case THZ -> "THz";
            case GHZ -> "GHz";
            case MHZ -> "MHz";
            case HZ -> "Hz";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }

    public List<String> names() {
        return names;
    }

    public BigDecimal toBase(BigDecimal value) {
        return value.multiply(factor);
    }

    /** Whether it measures an amount that a plan rests on: a rate, spectrum or a length. */
    public boolean isAmount() {
        return measure.compareTo(Measure.WAVELENGTH) <= 0;
    }
}
