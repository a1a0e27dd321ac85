package flexgrid.io.tree;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import flexgrid.io.json.SyntaxFaults;
import flexgrid.io.table.Table;
import flexgrid.model.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON as Python tools write it, in which a number may be a string and null has several forms. */
public final class JsonTree {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonTree() {}

    public static JsonNode parse(String text) {
        try {
            return MAPPER.reader().with(new JsonLedger.Document()).readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException(
                    at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr(),
                    SyntaxFaults.message(e));
        }
    }

    /** A value as text, with 1.0 as "1". Empty for a missing one, null, "null", NaN, a list or an object. */
    public static String text(JsonNode value) {
        if (value.isFloatingPointNumber()) {
            return Double.isNaN(value.doubleValue()) ? "" : Table.text(value.doubleValue());
        }
        return value.isValueNode() && !value.asText().equals("null") ? value.asText() : "";
    }

    /** A list or an object is no text, so it stays untaken in the {@link JsonLedger}. */
    public static String text(JsonNode object, String key) {
        return JsonLedger.peek(object, key).isContainerNode() ? "" : text(object.path(key));
    }

    /** The text of a field, or an {@link InputException} with no place if it has none. */
    public static String required(JsonNode object, String key) {
        String text = text(object, key);
        if (text.isBlank()) {
            throw new InputException("", "\"" + key + "\" is missing. Add it.");
        }
        return text;
    }

    public static @Nullable BigDecimal decimal(JsonNode object, String key) {
        return Scalars.decimal(text(object, key), key);
    }

    /** The items of a list. A lone object or value counts as a list of one, and null as none. */
    public static List<JsonNode> items(JsonNode value) {
        List<JsonNode> items = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(items::add);
        } else if (!value.isMissingNode()) {
            items.add(value);
        }
        items.removeIf(JsonNode::isNull);
        return items;
    }
}
