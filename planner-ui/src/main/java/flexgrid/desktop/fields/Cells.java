package flexgrid.desktop.fields;

import flexgrid.chart.Captions;
import flexgrid.io.table.Numbers;
import flexgrid.io.table.Sheet;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import flexgrid.model.SlotRange;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values as the text of a cell, and back. What cannot be read throws an {@link InputException} that says what to type. */
public final class Cells {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*(?:[-–]|\\.\\.)\\s*(\\d{1,9}))?");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern COMMA_OR_SEMICOLON = Pattern.compile("[,;]");
    private static final Pattern BEFORE_A_TAG = Pattern.compile(";(?=[^;=]+=)");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");
    private static final Set<String> TRUE = Set.of("yes", "y", "true", "1", "x", "✓");
    private static final Set<String> FALSE = Set.of("no", "n", "false", "0", "");
    private static final int CHOICES_LISTED = 8;

    private Cells() {}

    static String text(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return text(optional.orElse(null));
        } else if (value instanceof Boolean flag) {
            return flag ? Field.YES : "";
        } else if (value instanceof List<?> items) {
            return items.stream().map(item -> oneLine(text(item))).collect(Collectors.joining(", "));
        } else if (value instanceof Map<?, ?> tags) {
            return tags.entrySet().stream().map(Cells::oneLine).collect(Collectors.joining("; "));
        } else if (value instanceof SlotRange range) {
            return Captions.slots(range);
        } else if (value instanceof BigDecimal number && Math.abs(number.scale()) > 100) {
            return number.toString();
        }
        return value == null ? "" : Table.text(value);
    }

    /** A number with a decimal point or comma. One that could be read in two ways is refused. */
    public static BigDecimal decimal(String text) {
        if (text.isBlank()) {
            throw fault("A number is needed here.");
        }
        Numbers.Value value = new Numbers(new Sheet("", '\t', List.of()), 0, List.of()).parse(text.strip(), false);
        if (!value.unit().isEmpty()) {
            throw fault(Suggestions.quoted(text) + " has a unit. Type the number alone.");
        }
        return value.number();
    }

    public static int whole(String text) {
        try {
            return decimal(text).intValueExact();
        } catch (ArithmeticException e) {
            throw fault(text + " is not a whole number of at most nine digits.");
        }
    }

    /** Reads a setting's text. A fault is given the setting's name. */
    public static <V> V read(String name, String text, Function<String, V> reader) {
        try {
            return reader.apply(text);
        } catch (InputException unreadable) {
            throw unreadable.in(name);
        }
    }

    static @Nullable Double realOrNull(String text) {
        return text.isEmpty() ? null : decimal(text).doubleValue();
    }

    /** A frequency in a unit of so many powers of ten megahertz. */
    static int megahertz(String text, int power) {
        try {
            return decimal(text).movePointRight(power).intValueExact();
        } catch (ArithmeticException e) {
            throw fault(text + " is too large, or finer than 1 MHz. Check the unit.");
        }
    }

    static boolean flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!TRUE.contains(word) && !FALSE.contains(word)) {
            throw fault(Suggestions.quoted(text) + " is neither yes nor no.");
        }
        return TRUE.contains(word);
    }

    static String oneOf(String text, List<String> known) {
        return known.contains(text)
                ? text
                : known.stream().filter(text::equalsIgnoreCase).findFirst().orElseThrow(() -> {
                    String some = known.stream()
                            .filter(name -> !name.isEmpty())
                            .limit(CHOICES_LISTED)
                            .collect(Collectors.joining(", "));
                    String otherwise = "Use one of " + some + (known.size() > CHOICES_LISTED ? " and so on." : ".");
                    return fault("There is no " + Suggestions.quoted(text) + ". "
                            + Suggestions.remedy(text, known, otherwise));
                });
    }

    /** The constant with this id. */
    static <E> E withId(String id, E[] constants, Function<E, String> idOf) {
        return Stream.of(constants)
                .filter(constant -> idOf.apply(constant).equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Names parted by commas. A known name may hold a comma itself. */
    static List<String> names(String text, List<String> known) {
        return items(text, COMMA, known).stream()
                .map(name -> oneOf(name, known))
                .toList();
    }

    /** Words parted by commas or semicolons. A known one may hold either. */
    static List<String> words(String text, List<String> known) {
        return items(text, COMMA_OR_SEMICOLON, known);
    }

    /** The parts of a text. Where it spells out a known item, that is one part, exactly as it is known. */
    private static List<String> items(String text, Pattern separator, Collection<String> known) {
        Map<String, String> byText = new HashMap<>();
        known.forEach(item -> byText.putIfAbsent(oneLine(item).strip(), item));
        int longest = byText.keySet().stream().mapToInt(String::length).max().orElse(0);
        int[] ends = IntStream.concat(
                        separator.matcher(text).results().mapToInt(MatchResult::start), IntStream.of(text.length()))
                .toArray();
        List<String> items = new ArrayList<>();
        for (int first = 0; first < ends.length; first++) {
            int start = first == 0 ? 0 : ends[first - 1] + 1;
            String item = text.substring(start, ends[first]).strip();
            for (int last = first; last < ends.length; last++) {
                String joined = oneLine(text.substring(start, ends[last])).strip();
                if (joined.length() > longest) {
                    break;
                }
                if (byText.containsKey(joined)) {
                    item = Objects.requireNonNull(byText.get(joined));
                    first = last;
                }
            }
            if (!item.isEmpty()) {
                items.add(item);
            }
        }
        return items;
    }

    /** A text field drops tabs and line breaks, so they are shown as spaces. */
    private static String oneLine(Object item) {
        return CONTROL.matcher(item.toString()).replaceAll(" ");
    }

    public static List<String> words(String text) {
        return words(text, List.of());
    }

    /** Such as "0-3, 8-11". */
    static List<SlotRange> ranges(String text) {
        return words(text).stream()
                .map(part -> {
                    Matcher ends = RANGE.matcher(part);
                    if (ends.matches()) {
                        int first = Integer.parseInt(ends.group(1));
                        int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
                        if (last >= first) {
                            return new SlotRange(first, last - first + 1);
                        }
                    }
                    throw fault(Suggestions.quoted(part)
                            + " is not a range of slots. Give the first and the last, such as 8-11.");
                })
                .toList();
    }

    /** A semicolon starts a new tag only where a name and an equals sign follow it. A tag whose text is unchanged stays as it was. */
    static Map<String, String> tags(String text, Map<String, String> before) {
        Map<String, Map.Entry<String, String>> old = new HashMap<>();
        before.entrySet().forEach(tag -> old.put(tag.toString(), tag));
        Map<String, String> tags = new TreeMap<>();
        for (String tag : items(text, BEFORE_A_TAG, old.keySet())) {
            Map.Entry<String, String> kept = old.get(tag);
            int equals = tag.indexOf('=');
            if (kept != null) {
                tags.put(kept.getKey(), kept.getValue());
            } else if (equals < 1) {
                throw fault(Suggestions.quoted(tag) + " has no name. Write tags as customer=Acme; order=17.");
            } else {
                tags.put(
                        tag.substring(0, equals).strip(),
                        tag.substring(equals + 1).strip());
            }
        }
        return tags;
    }

    static InputException fault(String message) {
        return new InputException("", message);
    }
}
