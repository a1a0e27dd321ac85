package flexgrid.io.question;

import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.sweep.Setting;
import flexgrid.study.sweep.SweepQuestion;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the parts of a question as people type them, on the command line or in a form. {@code place} names the field. */
public final class QuestionParser {
    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9})?)";
    private static final Pattern LIST_PART = Pattern.compile("\\s*\"((?:[^\"]|\"\")*+)\"\\s*(?=,|\\z)|[^,]+");
    private static final Pattern SLOTS =
            Pattern.compile("(?:(\\d{1,9}) *- *)?(\\d{1,9})(?: *slots?)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern RATE =
            Pattern.compile("(?:" + NUMBER + " *G? *- *)?" + NUMBER + " *G(?:b/s|bps)?", Pattern.CASE_INSENSITIVE);
    private static final Map<String, Setting> SHORT_NAMES =
            Map.of("guard", Setting.GUARD_SLOTS, "slotsize", Setting.SLOT_GHZ);

    private QuestionParser() {}

    /** The parts between commas, trimmed, without empty ones. A part in double quotes may hold commas. */
    static List<String> list(String text) {
        return LIST_PART
                .matcher(text)
                .results()
                .map(part -> part.group(1) == null
                        ? part.group().strip()
                        : part.group(1).replace("\"\"", "\""))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The text that {@link #list} reads as these values. */
    static String listed(List<?> values) {
        return values.stream()
                .map(Table::text)
                .map(text -> text.contains(",") || text.startsWith("\"") || !text.equals(text.strip())
                        ? '"' + text.replace("\"", "\"\"") + '"'
                        : text)
                .collect(Collectors.joining(", "));
    }

    /** The text that {@link #demand} reads as this size. */
    static String size(Demand demand) {
        if (demand instanceof Demand.Width width) {
            return (width.minSlots() == width.maxSlots() ? "" : width.minSlots() + "-") + width.maxSlots() + " slots";
        }
        Demand.Rate rate = (Demand.Rate) demand;
        return (rate.minGbps().compareTo(rate.maxGbps()) == 0 ? "" : Table.text(rate.minGbps()) + "-")
                + Table.text(rate.maxGbps()) + "G";
    }

    /** Whether its ends, its size and its profit say all about a request. */
    static boolean isPlain(Request request) {
        return request.equals(Request.of(request.id(), request.from(), request.to(), request.demand()))
                && (request.demand() instanceof Demand.Width width
                        ? width.stepSlots() == 1
                        : ((Demand.Rate) request.demand()).mode() == null);
    }

    public static BigDecimal number(String place, String text) {
        if (!text.strip().matches(NUMBER)) {
            throw new InputException(
                    place, Suggestions.quoted(text) + " is not a number of 0 or more. Use one such as 2 or 1.5.");
        }
        return new BigDecimal(text.strip());
    }

    static int whole(String place, String text) {
        if (!text.strip().matches("\\d{1,9}")) {
            throw new InputException(
                    place, Suggestions.quoted(text) + " is not a whole number of 0 or more. Use one such as 5.");
        }
        return Integer.parseInt(text.strip());
    }

    static <T> T choice(String place, String text, T[] choices, Function<T, String> id) {
        List<String> ids = Stream.of(choices).map(id).toList();
        return Stream.of(choices)
                .filter(choice -> id.apply(choice).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        "There is no " + Suggestions.quoted(text) + ". "
                                + Suggestions.remedy(text, ids, "Use one of " + String.join(", ", ids) + ".")));
    }

    /** Settings and their values, each as in "slots=320,384". A setting that is named twice gets both lists. */
    public static SweepQuestion sweep(String place, List<String> axes) {
        Map<Setting, List<String>> values = new EnumMap<>(Setting.class);
        for (String axis : axes) {
            int equals = axis.indexOf('=');
            if (equals < 0) {
                throw new InputException(
                        place, Suggestions.quoted(axis) + " has no values. Write it as in slots=320,384.");
            }
            values.computeIfAbsent(setting(place, axis.substring(0, equals).strip()), setting -> new ArrayList<>())
                    .addAll(list(axis.substring(equals + 1)));
        }
        return new SweepQuestion(values);
    }

    /** A width such as "8" or "4-8" slots, or a rate such as "400G" or "200-400G". */
    static Demand demand(String place, String size, BigDecimal unitProfit) {
        Matcher slots = SLOTS.matcher(size.strip());
        if (slots.matches()) {
            String least = Objects.requireNonNullElse(slots.group(1), slots.group(2));
            return new Demand.Width(Integer.parseInt(least), Integer.parseInt(slots.group(2)), 1, unitProfit);
        }
        Matcher rate = RATE.matcher(size.strip());
        if (rate.matches()) {
            String least = Objects.requireNonNullElse(rate.group(1), rate.group(2));
            return new Demand.Rate(new BigDecimal(least), new BigDecimal(rate.group(2)), unitProfit, null);
        }
        throw new InputException(
                place, Suggestions.quoted(size) + " is not a size. Give slots, as in 8 or 4-8, or a rate, as in 400G.");
    }

    /** The same in a form, where a bare number has the unit of the scenario's own requests. */
    static Demand demandIn(Scenario base, String place, String size, BigDecimal unitProfit) {
        long rates = base.requests().stream()
                .filter(request -> !request.pinned() && request.demand() instanceof Demand.Rate)
                .count();
        long all = base.requests().stream().filter(request -> !request.pinned()).count();
        boolean bare = size.strip().matches("[\\d. -]+");
        if (bare && (all == 0 || (rates > 0 && rates < all))) {
            throw new InputException(
                    place,
                    Suggestions.quoted(size) + " could be slots or Gb/s. Write " + size.strip() + "G or " + size.strip()
                            + " slots.");
        }
        return demand(place, bare && rates > 0 ? size.strip() + "G" : size, unitProfit);
    }

    private static Setting setting(String place, String name) {
        String plain = name.replace("-", "").toLowerCase(Locale.ROOT);
        List<String> ids = Stream.of(Setting.values()).map(Setting::id).toList();
        return Stream.of(Setting.values())
                .filter(setting -> setting.id().equalsIgnoreCase(plain) || setting == SHORT_NAMES.get(plain))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        Suggestions.quoted(name) + " cannot be varied. "
                                + Suggestions.remedy(name, ids, "Use one of " + String.join(", ", ids) + ".")));
    }
}
