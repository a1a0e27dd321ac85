package flexgrid.io.sheets;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the year in a date, a quarter or a header, and which forecast a text names. */
public final class YearText {
    public static final String EXPECTED = "expected";

    private static final Pattern IN_FULL = Pattern.compile("(?<!\\d)(19|20|21)\\d\\d(?!\\d)");
    private static final Pattern FINANCIAL = Pattern.compile("(?i)(?<!\\p{L})[fc]y[ '’]?(\\d\\d)(?![\\d/-])");
    private static final Pattern COUNTED = Pattern.compile("(?i)(?<!\\p{L})(?:year|yr|y) ?(\\d\\d?)(?!\\d)");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,4})(?:[.,]0+)?");
    /** As a spreadsheet counts the days, from 1982 to 2091. */
    private static final Pattern DAY_NUMBER = Pattern.compile("([3-6]\\d{4})(?:[.,]\\d+)?");

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern ENDLESS = Pattern.compile("(.*\\D)?(9999)(\\D.*)?");
    private static final Pattern TRAFFIC = Pattern.compile(
            "(traffic|demand|forecast|capacity|bandwidth|total|qty|quantity|year|in|fy|cy|e|f|[gtm](bs|bps|bits|bit)?|low|high|expected|base|medium)*");
    private static final Pattern LOW_OR_HIGH = Pattern.compile(
            "(?i)(?<!\\p{L})(low|high|expected|base|medium)(?=\\P{L}*(forecast|case|scenario|growth|traffic|[gtm]b|[ct]sv|xlsx?|$))");
    private static final int CENTURY = 2000;
    private static final int LONGEST = 60;

    private YearText() {}

    /** Of a cell such as 2028, 2028-03-01, 1/3/2028, Q1 2028, FY28 or Year 2. A year of two digits in a date could be its day. */
    public static Optional<Integer> ofCell(String cell) {
        return within(cell)
                .or(() -> first(NUMBER.matcher(cell)))
                .or(() -> first(DAY_NUMBER.matcher(cell))
                        .map(days -> DAY_ZERO.plusDays(days).getYear()))
                .or(() -> Optional.of(ENDLESS.matcher(cell))
                        .filter(Matcher::matches)
                        .map(match -> Integer.parseInt(match.group(2))));
    }

    /** Whether a header is a year with no more than a unit and words for traffic, as "2028", "FY28 Tb/s" or "Year 2 high". */
    public static boolean headsTraffic(String header) {
        String rest = COUNTED.matcher(FINANCIAL
                        .matcher(IN_FULL.matcher(header.replaceFirst("(?<=\\d{4})/\\d\\d(?!\\d)", ""))
                                .replaceAll(""))
                        .replaceAll(""))
                .replaceAll("");
        return header.length() <= LONGEST
                && within(header).isPresent()
                && TRAFFIC.matcher(Headers.key(rest)).matches();
    }

    /** Whether a header has a year among any other words, as "Q1 2028" and "FY27/28" have. */
    public static boolean mentionsYear(String header) {
        return header.length() <= LONGEST
                && (IN_FULL.matcher(header).find()
                        || FINANCIAL
                                .matcher(header.replace('/', ' ').replace('-', ' '))
                                .find());
    }

    /** "low", "expected" or "high", if a header or the name of a sheet says so. */
    public static Optional<String> forecastIn(String text) {
        return LOW_OR_HIGH.matcher(text).results().findFirst().flatMap(match -> forecast(match.group(1)));
    }

    /** The same for a cell. */
    public static Optional<String> forecast(String cell) {
        return switch (Headers.key(cell).replaceFirst("(case|forecast|scenario|growth)$", "")) {
            case "low", "pessimistic", "conservative" -> Optional.of("low");
            case "expected", "base", "baseline", "medium", "mid", "central", "likely" -> Optional.of(EXPECTED);
            case "high", "optimistic", "aggressive" -> Optional.of("high");
            default -> Optional.empty();
        };
    }

    private static Optional<Integer> first(Matcher whole) {
        return whole.matches() ? Optional.of(Integer.parseInt(whole.group(1))) : Optional.empty();
    }

    /** The one year that a text names. */
    private static Optional<Integer> within(String text) {
        List<String> full =
                IN_FULL.matcher(text).results().map(MatchResult::group).toList();
        if (!full.isEmpty()) {
            return full.size() == 1 ? Optional.of(Integer.parseInt(full.get(0))) : Optional.empty();
        }
        return FINANCIAL
                .matcher(text)
                .results()
                .findFirst()
                .map(match -> CENTURY + Integer.parseInt(match.group(1)))
                .or(() -> COUNTED.matcher(text).results().findFirst().map(match -> Integer.parseInt(match.group(1))));
    }
}
