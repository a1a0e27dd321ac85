package flexgrid.io.json;

import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object, read by name and type.
 *
 * <p>A getter that meets a missing or wrong value records the fault and returns a stand-in, so that one reading finds
 * every fault. A field that no getter asks for is reported as unknown. A null counts as absent.
 */
public final class JsonObject {
    enum Absent {
        NULL
    }

    private static final List<String> NAMING_FIELDS = List.of("id", "request", "name");

    private final JsonInput input;
    private final @Nullable JsonObject parent;
    private final String name;
    private final int index;
    private final int line;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final List<String> asked = new ArrayList<>(20);
    private List<String> missing = List.of();

    private static final class Field {
        final Object value;
        final int line;
        boolean read;

        Field(Object value, int line) {
            this.value = value;
            this.line = line;
        }
    }

    JsonObject(JsonInput input, @Nullable JsonObject parent, String name, int index, int line) {
        this.input = input;
        this.parent = parent;
        this.name = name;
        this.index = index;
        this.line = line;
    }

    void put(String key, Object value, int keyLine) {
        Field earlier = fields.put(key, new Field(value, keyLine));
        if (earlier != null) {
            fault(
                    key,
                    "Duplicate key " + Suggestions.quoted(key) + ": line " + earlier.line + " has it too. Keep one.");
        }
    }

    /** Converts this object, then reports its unknown and missing fields. */
    <T> T as(Function<JsonObject, T> convert) {
        T result = convert.apply(this);
        List<String> misspelt = new ArrayList<>(0);
        for (Map.Entry<String, Field> field : fields.entrySet()) {
            if (!field.getValue().read && !input.full()) {
                String key = field.getKey();
                List<String> known = asked.stream()
                        .distinct()
                        .filter(k -> !k.startsWith("$"))
                        .toList();
                Suggestions.didYouMean(key, known).ifPresent(misspelt::add);
                String otherwise = "Remove it. The fields here are " + String.join(", ", known) + ".";
                fault(
                        key,
                        "Unknown field " + Suggestions.quoted(key) + ". " + Suggestions.remedy(key, known, otherwise));
            }
        }
        for (String key : missing) {
            if (!misspelt.contains(key)) {
                fault(key, "This field is missing. Add \"" + key + "\".");
            }
        }
        return result;
    }

    /** Refuses a document that has none of these fields, in one message rather than one for each of its own. */
    public void requireAnyOf(String... keys) {
        if (Arrays.stream(keys).noneMatch(fields::containsKey)) {
            throw SyntaxFaults.foreign(input.kind());
        }
    }

    public boolean has(String key) {
        Field field = fields.get(key);
        return field != null && field.value != Absent.NULL;
    }

    /** Records a fault of a field, or of the object if the key is empty. */
    public void fault(String key, String message) {
        if (!input.full()) {
            Field field = fields.get(key);
            input.fault("line " + (field == null ? line : field.line) + ", " + path(key) + label(), message);
        }
    }

    /** Reports the field if it is absent. Returns its key, to pass on to a getter. */
    public String required(String key) {
        if (!has(key)) {
            missing = new ArrayList<>(missing);
            missing.add(key);
        }
        return key;
    }

    public String text(String key) {
        return text(required(key), "");
    }

    public String text(String key, String absent) {
        return Objects.requireNonNullElse(textOrNull(key), absent);
    }

    public @Nullable String textOrNull(String key) {
        Object value = get(key);
        return value == null ? null : asText(key, value);
    }

    /** A required text that recurs, such as a node's id. */
    String sharedText(String key) {
        return input.shared(text(key));
    }

    public List<String> texts(String key) {
        List<?> values = list(key);
        if (values.isEmpty()) {
            return List.of();
        }
        String[] texts = new String[values.size()];
        Arrays.setAll(texts, i -> input.shared(asText(key, values.get(i))));
        return List.of(texts);
    }

    /** Texts, numbers and flags, each as it was typed. A list of one may be written without its brackets. */
    public List<String> scalars(String key) {
        List<String> texts = new ArrayList<>();
        for (Object value : oneOrList(key)) {
            if (value instanceof BigDecimal || value instanceof Boolean || value instanceof String) {
                texts.add(value.toString());
            } else {
                fault(key, mismatch(value, "a number, a text, true or false"));
            }
        }
        return texts;
    }

    /** A list of numbers. A list of one may be written without its brackets. */
    public List<BigDecimal> decimals(String key) {
        List<BigDecimal> numbers = new ArrayList<>();
        for (Object value : oneOrList(key)) {
            if (value instanceof BigDecimal number) {
                numbers.add(number);
            } else {
                fault(key, mismatch(value, "a number without quotes"));
            }
        }
        return numbers;
    }

    double real(String key) {
        return real(required(key), 1);
    }

    double real(String key, double absent) {
        return Objects.requireNonNullElse(realOrNull(key), absent);
    }

    List<Double> reals(String key) {
        return decimals(key).stream().map(BigDecimal::doubleValue).toList();
    }

    @Nullable
    Integer megahertzOrNull(String key, String unit) {
        int value = megahertz(key, unit, 1);
        return has(key) ? value : null;
    }

    public List<Integer> wholes(String key) {
        return decimals(key).stream()
                .map(number -> asWhole(key, number))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Takes every field as known, once a fault has left it unclear which belong here. */
    public void skipTheRest() {
        fields.values().forEach(field -> field.read = true);
    }

    private List<?> oneOrList(String key) {
        Object value = get(key);
        return value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
    }

    /** An object whose keys are free and whose values are texts. */
    Map<String, String> textsByName(String key) {
        JsonObject object = typed(key, JsonObject.class, "an object in braces");
        if (object == null) {
            return Map.of();
        }
        Map<String, String> texts = new LinkedHashMap<>();
        object.fields.forEach((tag, field) -> texts.put(tag, object.asText(tag, field.value)));
        return texts;
    }

    public boolean flag(String key, boolean absent) {
        return Objects.requireNonNullElse(typed(key, Boolean.class, "true or false"), absent);
    }

    public BigDecimal decimal(String key) {
        return decimal(required(key), BigDecimal.ONE);
    }

    public BigDecimal decimal(String key, BigDecimal absent) {
        return Objects.requireNonNullElse(decimalOrNull(key), absent);
    }

    public @Nullable BigDecimal decimalOrNull(String key) {
        return typed(key, BigDecimal.class, "a number without quotes, such as 12.5");
    }

    public @Nullable Double realOrNull(String key) {
        BigDecimal value = decimalOrNull(key);
        if (value != null && Double.isInfinite(value.doubleValue())) {
            fault(key, value + " is out of range. Check its exponent.");
        }
        return value == null ? null : value.doubleValue();
    }

    /** A whole number, or true for no limit, or false or nothing for 0. */
    int limit(String key, int unlimited) {
        if (get(key) instanceof Boolean any) {
            return any ? unlimited : 0;
        }
        BigDecimal value = typed(key, BigDecimal.class, "true, or a whole number without quotes");
        return value == null ? 0 : Objects.requireNonNullElse(asWhole(key, value), 0);
    }

    public int whole(String key) {
        return whole(required(key), 1);
    }

    public int whole(String key, int absent) {
        return Objects.requireNonNullElse(wholeOrNull(key), absent);
    }

    public @Nullable Integer wholeOrNull(String key) {
        BigDecimal value = typed(key, BigDecimal.class, "a whole number without quotes");
        return value == null ? null : asWhole(key, value);
    }

    private @Nullable Integer asWhole(String key, BigDecimal value) {
        try {
            return value.intValueExact();
        } catch (ArithmeticException e) {
            fault(
                    key,
                    value
                            + (isWhole(value)
                                    ? " is out of range. Use a smaller number."
                                    : " is not a whole number. Round it up or down."));
            return null;
        }
    }

    /** A frequency in GHz or THz, as whole megahertz. */
    int megahertz(String key, String unit, int absent) {
        BigDecimal value = decimalOrNull(key);
        if (value == null) {
            return absent;
        }
        BigDecimal megahertz = value.scaleByPowerOfTen(unit.equals("THz") ? 6 : 3);
        try {
            return megahertz.intValueExact();
        } catch (ArithmeticException e) {
            fault(
                    key,
                    value + (isWhole(megahertz) ? " is out of range" : " is finer than 1 MHz") + ". Give it in " + unit
                            + ", to whole megahertz.");
            return absent;
        }
    }

    /** One of an enum's constants, by its name in files. */
    public <E> @Nullable E choiceOrNull(String key, E[] choices, Function<E, String> id) {
        String text = textOrNull(key);
        if (text == null) {
            return null;
        }
        for (E choice : choices) {
            if (id.apply(choice).equals(text)) {
                return choice;
            }
        }
        List<String> ids = Arrays.stream(choices).map(id).toList();
        fault(key, "Unknown value " + Suggestions.quoted(text) + ". Use one of " + String.join(", ", ids) + ".");
        return null;
    }

    public <E> E choice(String key, E[] choices, Function<E, String> id, E absent) {
        return Objects.requireNonNullElse(choiceOrNull(key, choices, id), absent);
    }

    public <T> @Nullable T objectOrNull(String key, Function<JsonObject, T> convert) {
        JsonObject object = typed(key, JsonObject.class, "an object in braces");
        return object == null ? null : object.as(convert);
    }

    public <T> List<T> objects(String key, Function<JsonObject, T> convert) {
        List<T> converted = new ArrayList<>();
        for (Object value : list(key)) {
            if (value instanceof JsonObject object) {
                converted.add(object.as(convert));
            } else {
                fault(key, mismatch(value, "an object in braces"));
            }
        }
        return converted;
    }

    /** A list of objects, where a list of one may be written without its brackets. */
    <T> List<T> oneOrMore(String key, Function<JsonObject, T> convert) {
        Object value = get(key);
        if (value instanceof JsonObject object) {
            return List.of(object.as(convert));
        }
        if (value != null && !(value instanceof List)) {
            fault(key, mismatch(value, "an object in braces"));
        }
        return value instanceof List ? objects(key, convert) : List.of();
    }

    /** Accepts a list whose entries {@link JsonInput#stream} has taken. */
    public void streamed(String key) {
        list(key);
    }

    <T> T shared(T value) {
        return input.shared(value);
    }

    boolean inList() {
        return index >= 0 || (parent != null && parent.inList());
    }

    /** Such as "requests[3].pin.slots". */
    String path(String key) {
        String own = parent == null ? "" : parent.path(name) + (index < 0 ? "" : "[" + index + "]");
        return own.isEmpty() || key.isEmpty() ? own + shown(key) : own + "." + shown(key);
    }

    static String mismatch(Object value, String wanted) {
        String found = value instanceof String text
                ? "the text " + Suggestions.quoted(text)
                : value instanceof JsonObject
                        ? "an object"
                        : value instanceof List ? "a list" : value == Absent.NULL ? "null" : value.toString();
        return "Found " + found + ". Use " + wanted + ".";
    }

    /** The id of the list entry that this is or lies in, in brackets. */
    private String label() {
        for (String key : NAMING_FIELDS) {
            Field field = fields.get(key);
            if (index >= 0 && field != null && field.value instanceof String id) {
                return " (" + shown(id) + ")";
            }
        }
        return parent == null ? "" : parent.label();
    }

    private static String shown(String text) {
        String quoted = Suggestions.quoted(text);
        return quoted.substring(1, quoted.length() - 1);
    }

    private @Nullable Object get(String key) {
        asked.add(key);
        Field field = fields.get(key);
        if (field == null) {
            return null;
        }
        field.read = true;
        return field.value == Absent.NULL ? null : field.value;
    }

    private <T> @Nullable T typed(String key, Class<T> type, String wanted) {
        Object value = get(key);
        if (value != null && !type.isInstance(value)) {
            fault(key, mismatch(value, wanted));
            return null;
        }
        return type.cast(value);
    }

    private List<?> list(String key) {
        List<?> list = typed(key, List.class, "a list in square brackets");
        return list == null ? List.of() : list;
    }

    /** An id that was typed as the number 1 is the text "1". */
    private String asText(String key, Object value) {
        if (value instanceof String || (value instanceof BigDecimal number && number.scale() == 0)) {
            return value.toString();
        }
        fault(key, mismatch(value, "a text in quotes"));
        return "";
    }

    private static boolean isWhole(BigDecimal value) {
        return value.stripTrailingZeros().scale() <= 0;
    }
}
