package flexgrid.io.sheets;

import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What headers mean in a table of parts or of stock. Most of them mean something else in other tables. */
public final class PartHeaders {
    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());
    private static final Map<String, String> SIGNS = Map.of("€", "EUR", "£", "GBP", "$", "$");
    private static final Pattern MONEY =
            Pattern.compile("((?<!\\p{L})[kKmM] ?|(?<!\\p{L})|(?=[€£$]))(\\p{L}{3}(?!\\p{L})|[€£$])");
    private static final Pattern PRICE = Pattern.compile(
            "(?:unit|list|net|purchase)?(?:cost|price)(?:ofone|each|perunit)?(?:in)?(?:[km]|000s?|thousands)?([a-z]{3})?(?:[km]|000s?)?");
    private static final Pattern SCALE =
            Pattern.compile("(?i)(?<![\\p{L}\\d/]|per )(?:(k|000s?|thousands?|tsd)|m|mio|millions?)(?![\\p{L}\\d])");
    private static final String DRAW = "(max|typ|typical)?(dc)?power(consumption|draw)";
    private static final Pattern WATTS =
            Pattern.compile("watts|" + DRAW + "|(" + DRAW + "?|consumption)(max|typ|typical)?(in)?(k?w|watts)");
    private static final List<Map.Entry<Column, String>> OTHERS = List.of(
            Map.entry(
                    Column.PART_ROLE,
                    "role|type|kind|category|class|function|(part|equipment|item|card)(type|category)"),
            Map.entry(Column.WATTS, "power|k?w"),
            Map.entry(Column.SHELF_SLOTS, "slots?|slots(used|taken|needed|occupied)|(slot|card)width"),
            Map.entry(Column.HOLDS_SLOTS, "slots(held|provided|available)|slotcapacity"),
            Map.entry(Column.RACK_UNITS, "r?u|he|rack(units|space)r?u?|(height|size)r?u"),
            Map.entry(Column.PORTS, "(adddrop|numberof|noof)?ports|channels"),
            Map.entry(Column.PART_DESCRIPTION, "(item|product)?description|desc"),
            Map.entry(Column.CURRENCY, "currency|ccy"),
            Map.entry(Column.ON_HAND, "(qty|quantity)?(onhand|instock|available)|stock(qty|level)?"));

    private PartHeaders() {}

    /** {@link Column#IGNORED} if the header has no meaning of its own there. */
    public static Column field(String header) {
        String key = Headers.key(header);
        Matcher price = PRICE.matcher(key);
        if (price.matches() && (price.group(1) == null || isCurrency(price.group(1)))) {
            return Column.PART_COST;
        }
        return isWatts(header)
                ? Column.WATTS
                : OTHERS.stream()
                        .filter(entry -> key.matches(entry.getValue()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(Column.IGNORED);
    }

    /** Whether it is surely the power that is drawn, and not that of the light. */
    public static boolean isWatts(String header) {
        return WATTS.matcher(Headers.key(header)).matches();
    }

    /**
     * The currency that a header or a cell names. A dollar sign stays one, since many currencies have it. Thousands and millions
     * are currencies of their own, such as kEUR, so that they are never added to single ones.
     */
    public static Optional<String> currency(String text) {
        return MONEY.matcher(text)
                .results()
                .filter(found -> SIGNS.containsKey(found.group(2)) || isCurrency(found.group(2)))
                .min(Comparator.comparing(found -> SIGNS.containsKey(found.group(2))))
                .map(found -> found.group(1).strip().replace('K', 'k').replace('m', 'M')
                        + SIGNS.getOrDefault(found.group(2), found.group(2).toUpperCase(Locale.ROOT)));
    }

    /** The same for a header, whose thousands or millions may also follow the currency, as in "EUR '000", or stand alone. */
    public static Optional<String> currencyOfHeader(String header) {
        String currency = currency(header).orElse("");
        String scale = currency.matches("[kM](\\p{L}{3}|\\$)")
                ? ""
                : SCALE.matcher(header.replace("O&M", ""))
                        .results()
                        .findFirst()
                        .map(found -> found.group(1) == null ? "M" : "k")
                        .orElse("");
        return Optional.of(scale + currency).filter(named -> !named.isEmpty());
    }

    /** A code that is also a word, as in "cost, all in", must be in capitals. */
    private static boolean isCurrency(String word) {
        return CURRENCIES.contains(word.toUpperCase(Locale.ROOT)) && !word.matches("[Aa]ll|[Tt](op|ry)");
    }
}
