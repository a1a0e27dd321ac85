package flexgrid.io.sheets;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the figures that a margin or a reach may rest on from harmless numbers, such as a price, a year or a site's height. */
public final class Figures {
    private static final Pattern OPTICAL_UNIT = Pattern.compile("dbm?|dbkm|ps|psnm|nm|[tgm]hz|gbd|gbaud");
    private static final Pattern LENGTH_UNIT =
            Pattern.compile("kms?|kilomet(re|er)s?|met(re|er)s?|miles?|mi|k?ft|feet");
    private static final Pattern METRES = Pattern.compile(".+[^\\p{L}]m[)\\]]?");
    private static final Pattern QUANTITY = Pattern.compile(
            "loss(es)?|atten(uation)?|dampfung|perda|perdida|dispersion|pmd|pdl|dgd|[og]?snr|gain|tilt|penalty|length|distance|reach");
    private static final Set<String> SHORT_QUANTITIES = Set.of("cd", "att", "nf", "il");
    private static final Pattern MONEY =
            Pattern.compile("cost|price|lease|rent|fee|revenue|profit|capex|opex|eur|usd|gbp");
    private static final String MONEY_OR_TIME = MONEY + "|date|year";
    private static final Pattern HARMLESS = Pattern.compile(
            "elev(ation)?|alt(itude)?|height|depth|accuracy|diameter|radius|id|packet|cuts|faults|failures?|"
                    + MONEY_OR_TIME);

    /** Words of numbers that count, price or name something. */
    private static final Pattern OF_STOCK = Pattern.compile(
            "w|watts?|kw|kg|ru|rack|ports?|part|pn|sku|id|code|lead|mttr|mtbf|fib(re|er)s|cores|strands|"
                    + MONEY_OR_TIME);

    private static final Pattern DATE = Pattern.compile("date|year|installed|surveyed|tested|updated");
    private static final Pattern IN_TEXT = Pattern.compile(
            "(?i)(\\d ?(dbm?|[tg]hz|ps)|\\b(no|without) (huts?|ilas?|amps?|amplifiers?)|\\bunrepeatered|\\braman)\\b");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)[<>≤≥±~ ]*[-+−]?[.,]?\\d[\\d.,' ]*+(?:e[-+]?\\d+)?\\h*+([\\p{L}/√²%]*)");
    private static final Pattern DOTTED_DATE = Pattern.compile("\\d{1,4}\\.\\d\\d?\\.\\d{1,4}");
    private static final int LONGEST = 60;

    private Figures() {}

    /** Whether any of the values is a number with an optical unit or one of length, in itself or in its name. */
    public static boolean areOptical(String name, Collection<String> values) {
        List<String> words = Headers.words(name.replace("dB", " db "));
        String key = Headers.key(name);
        boolean harmless = has(words, HARMLESS) || areMoney(name);
        boolean named = has(words, OPTICAL_UNIT)
                || key.matches(".{3,}(dbm?|[tg]hz)")
                || (!harmless
                        && (has(words, LENGTH_UNIT)
                                || has(words, QUANTITY)
                                || SHORT_QUANTITIES.contains(key)
                                || key.matches(".{3,}km")
                                || METRES.matcher(name).matches()));
        return values.stream().map(Figures::unit).flatMap(Optional::stream).anyMatch(unit -> {
            String first = Headers.key(unit.split("/", -1)[0]);
            return named
                    || OPTICAL_UNIT.matcher(first).matches()
                    || (!harmless
                            && (unit.equals("m") || LENGTH_UNIT.matcher(first).matches()));
        });
    }

    /** Whether a name shows its numbers to be prices, part numbers, watts or the like, on which no margin rests. */
    public static boolean areOfStock(String name) {
        return has(Headers.words(name), OF_STOCK) || Headers.key(name).matches("fib(re|er)count");
    }

    public static boolean areMoney(String name) {
        return has(Headers.words(name), MONEY) || name.matches(".*[$€£].*");
    }

    /** Whether a name shows its numbers to be dates, as a spreadsheet counts them, or years. */
    public static boolean areDates(String name) {
        return has(Headers.words(name), DATE);
    }

    /** Whether a remark such as "Fixed 50 GHz" or "no huts" bears on the line. */
    public static boolean bearsOnTheLine(String text) {
        return IN_TEXT.matcher(text).find();
    }

    /** Whether a text is a number, with a unit or without. */
    public static boolean isNumber(String value) {
        return unit(value).isPresent();
    }

    private static boolean has(List<String> words, Pattern word) {
        return words.stream().anyMatch(word.asMatchPredicate());
    }

    /** What follows a number; none if the text is no number. */
    private static Optional<String> unit(String value) {
        Matcher number = NUMBER.matcher(Normalizer.normalize(value, Normalizer.Form.NFKC));
        return value.length() <= LONGEST
                        && number.matches()
                        && !DOTTED_DATE.matcher(value).matches()
                ? Optional.of(number.group(1))
                : Optional.empty();
    }
}
