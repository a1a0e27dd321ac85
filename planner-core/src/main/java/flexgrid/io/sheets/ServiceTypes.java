package flexgrid.io.sheets;

import flexgrid.io.table.Sheet;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rates of client signals by their names. A mode's rate is its payload, so a signal counts without the framing that the line adds
 * anyway: an OTU4 as the 100 Gb/s that it holds, and Ethernet at its MAC rate. SDH, SONET and Fibre Channel count at their bit rates.
 */
public final class ServiceTypes {
    private static final Map<String, BigDecimal> NAMED = named();

    private static final Pattern ETHERNET = Pattern.compile(
            "(?:eth(?:ernet)?)?(\\d{1,4}(?:\\.\\d)?)(?:g(?:ig|b|bit|igabit)?e(?:th(?:ernet)?)?(?:lan|wan)?(?:phy)?|gbase\\w*|g(?:lan|wan)(?:phy)?)(?:[a-z]r\\d{0,2})?");
    private static final Pattern PLAIN =
            Pattern.compile("(?:eth(?:ernet)?)?(\\d{1,9}(?:\\.\\d{1,3})?)(g(?:b|bs|bps|bits?)?)?(?:wave(?:length)?)?");
    private static final Pattern OTUCN = Pattern.compile("o[td]uc(\\d{1,2})");
    private static final Pattern COUNTED = Pattern.compile("(?i)(\\d{1,6})\\h*[x×*]\\h*(.+)");
    private static final Pattern BETWEEN_PORTS = Pattern.compile("(?i)\\b(?:or|and)\\b|[|;+]|/(?!s)|,(?!\\d(?!\\d))");
    private static final int LONGEST = 40;

    /** So many signals of one rate, as in 10x10GE. The count is null if none is written. */
    public record Signals(@Nullable Integer count, String type, BigDecimal gbps) {}

    private ServiceTypes() {}

    /** The rate of a type such as 100GE, OTU4, STM-64 or 16GFC, or of one such as 100G or 100. */
    public static Optional<BigDecimal> gbps(String type) {
        Matcher plain = PLAIN.matcher(key(type));
        return (plain.matches() ? Optional.of(new BigDecimal(plain.group(1))) : ofProtocol(key(type)))
                .filter(gbps -> gbps.signum() > 0);
    }

    /** The same, with a count before it or without. */
    public static Optional<Signals> signals(String text) {
        Matcher counted = COUNTED.matcher(text);
        boolean many = counted.matches();
        String type = many ? counted.group(2) : text;
        return gbps(type).map(gbps -> new Signals(many ? Integer.valueOf(counted.group(1)) : null, type, gbps));
    }

    /** Whether a text names a protocol, and not just a rate. */
    public static boolean isProtocol(String text) {
        return signals(text).flatMap(signals -> ofProtocol(key(signals.type()))).isPresent();
    }

    /** Whether a protocol's name is a number with a unit as well, as 100GE is. A request may have it as its rate. */
    public static boolean isAlsoARate(String text) {
        return text.matches("(?i)[\\d.,]+\\h*gb?e");
    }

    /** The ports of a cell such as "10x10GE or 1x100GE", or an {@link InputException} with no place. None stands for any. */
    public static List<Signals> ports(String cell) {
        if (Set.of("any", "all").contains(Headers.key(cell))) {
            return List.of();
        }
        return BETWEEN_PORTS
                .splitAsStream(cell)
                .map(Sheet::strip)
                .filter(port -> !port.isEmpty())
                .map(
                        port -> signals(port)
                                .orElseThrow(
                                        () -> new InputException(
                                                "",
                                                Suggestions.quoted(port)
                                                        + " is no client port. Write types or rates, as in \"10x10GE or 1x100GE\" or \"10 | 100\".")))
                .toList();
    }

    /** Whether any part of a cell is a port. */
    public static boolean namesAPort(String cell) {
        return BETWEEN_PORTS
                .splitAsStream(cell)
                .anyMatch(port -> signals(Sheet.strip(port)).isPresent());
    }

    private static Optional<BigDecimal> ofProtocol(String key) {
        Matcher ethernet = ETHERNET.matcher(key);
        Matcher otucn = OTUCN.matcher(key);
        if (ethernet.matches()) {
            return Optional.of(new BigDecimal(ethernet.group(1)));
        }
        return otucn.matches()
                ? Optional.of(new BigDecimal(otucn.group(1) + "00"))
                : Optional.ofNullable(NAMED.get(key.replaceFirst("fib(re|er)channel", "fc")));
    }

    private static String key(String type) {
        return type.length() > LONGEST
                ? ""
                : Normalizer.normalize(type, Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT)
                        .replace(',', '.')
                        .replaceAll("[\\h_/()\\p{Pd}&&[^-]]|(?<=.)-", "");
    }

    private static Map<String, BigDecimal> named() {
        Map<String, BigDecimal> rates = new HashMap<>();
        BiConsumer<String, String> add =
                (gbps, names) -> Stream.of(names.split(" ")).forEach(name -> rates.put(name, new BigDecimal(gbps)));
        add.accept("0.1", "fe fastethernet");
        add.accept("1", "ge gbe gige gigabitethernet");
        add.accept("1.25", "odu0");
        add.accept("2.5", "otu1 odu1");
        add.accept("10", "otu2 odu2 otu2e odu2e otu1e");
        add.accept("40", "otu3 odu3");
        add.accept("100", "otu4 odu4");
        add.accept("0.156", "stm1 oc3 oc3c");
        add.accept("0.622", "stm4 oc12 oc12c");
        add.accept("2.488", "stm16 oc48 oc48c");
        add.accept("9.953", "stm64 oc192 oc192c stm64oc192 oc192stm64");
        add.accept("39.813", "stm256 oc768 oc768c");
        String[][] fibreChannel = {
            {"1", "1.063"},
            {"2", "2.125"},
            {"4", "4.25"},
            {"8", "8.5"},
            {"10", "10.519"},
            {"16", "14.025"},
            {"32", "28.05"},
            {"64", "57.8"}
        };
        for (String[] speed : fibreChannel) {
            // FC-1200 is 10GFC: this form gives the MB/s.
            String megabytes = speed[0].equals("10") ? "1200" : speed[0] + "00";
            add.accept(speed[1], "#gfc #gbfc fc#g fc# ficon#g #gficon".replace("#", speed[0]) + " fc" + megabytes);
        }
        return Map.copyOf(rates);
    }
}
