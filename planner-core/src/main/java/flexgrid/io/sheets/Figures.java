package flexgrid.io.sheets;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the figures that a margin or a reach may rest on from harmless numbers, such as a price, a year or a site's height. */
public final class Figures {
    private static final String UNITS =
            "dbm?|dbkm|ps|psnm|nm|[tgm]hz|gbd|gbaud|kms?|kilomet(re|er)s?|met(re|er)s?|miles?|mi|k?ft|feet";
    private static final Pattern UNIT = Pattern.compile(UNITS);
    private static final Pattern QUANTITY = Pattern.compile(
            "loss(es)?|att|atten(uation)?|dampfung|perda|perdida|dispersion|cd|pmd|pdl|dgd|[og]?snr|gain|tilt|nf|penalty|length|distance|reach");
    private static final Pattern HARMLESS = Pattern.compile(
            "elev(ation)?|alt(itude)?|height|depth|accuracy|diameter|radius|cost|price|lease|rent|fee|eur|usd|gbp|date|year|id|packet");
    /** Words of numbers that count, price or name something. */
    private static final Pattern OF_STOCK = Pattern.compile(
            "w|watts?|kw|kg|ru|rack|ports?|part|pn|sku|id|code|ref|cost|price|lease|rent|fee|eur|usd|gbp|date|year|lead|mttr|mtbf|fib(re|er)s|cores|strands");

    private static final Pattern IN_TEXT = Pattern.compile("(?i)\\d ?(dbm?|[tg]hz|ps)\\b");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)[<>≤≥±~ ]*[-+−]?[.,]?\\d[\\d.,' ]*+(?:e[-+]?\\d+)?\\h*+([\\p{L}/√²%]*)");
    private static final int LONGEST = 60;

    private Figures() {}

    /** Whether any of the values is a number with an optical unit or one of length, in itself or in its name. */
    public static boolean areOptical(String name, Collection<String> values) {
        List<String> words = Headers.words(name);
        if (words.stream().anyMatch(HARMLESS.asMatchPredicate()) || name.matches(".*[$€£].*")) {
            return false;
        }
        boolean named = words.stream()
                        .anyMatch(word -> UNIT.matcher(word).matches()
                                || QUANTITY.matcher(word).matches())
                || (words.size() > 1 && words.get(words.size() - 1).equals("m"))
                || Headers.key(name).matches(".{3,}(dbm?|km|[tg]hz)");
        return values.stream()
                .map(Figures::unit)
                .flatMap(Optional::stream)
                .anyMatch(unit -> named
                        || unit.equals("m")
                        || UNIT.matcher(Headers.key(unit.split("/", -1)[0])).matches());
    }

    /** Whether a name shows its numbers to be prices, dates, part numbers, watts or the like, on which no margin rests. */
    public static boolean areOfStock(String name) {
        List<String> words = Headers.words(name);
        return words.stream().anyMatch(OF_STOCK.asMatchPredicate())
                || Headers.key(name).matches("fib(re|er)count");
    }

    /** Whether a remark such as "Fixed 50 GHz" has an optical figure among its words. */
    public static boolean mentionsOne(String text) {
        return IN_TEXT.matcher(text).find();
    }

    /** Whether a text is a number, with a unit or without. */
    public static boolean isNumber(String value) {
        return unit(value).isPresent();
    }

    /** What follows a number; none if the text is no number. */
    private static Optional<String> unit(String value) {
        Matcher number = NUMBER.matcher(value);
        return value.length() <= LONGEST && number.matches() && !value.matches("\\d{1,4}\\.\\d\\d?\\.\\d{1,4}")
                ? Optional.of(number.group(1))
                : Optional.empty();
    }
}
