package flexgrid.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import flexgrid.model.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON for people and for diffs: one request, link or lightpath to a line. A null or empty value is left out,
 * unless the method says otherwise.
 */
public final class JsonOutput {
    private static final int LARGEST_PLAIN_SCALE = 60;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private final JsonGenerator generator;
    /** Containers down to this depth have a line for each entry; deeper ones stay on one line. */
    private int brokenDepth = 1;

    /** Writes the fields of one object. */
    public interface Fields<T> {
        void write(JsonOutput out, T value) throws IOException;
    }

    private JsonOutput(JsonGenerator generator) {
        this.generator = generator;
    }

    /** Writes a document in UTF-8, and leaves the stream open. */
    public static <T> void write(OutputStream stream, String format, T value, Fields<T> fields) throws IOException {
        try (JsonGenerator generator = FACTORY.createGenerator(stream)) {
            JsonOutput out = new JsonOutput(generator);
            generator.setPrettyPrinter(out.new Layout());
            generator.writeStartObject();
            out.text("format", format);
            fields.write(out, value);
            generator.writeEndObject();
            generator.writeRaw('\n');
        }
    }

    public static <T> String toText(String format, T value, Fields<T> fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(bytes, format, value, fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(UTF_8);
    }

    static <T> String toLine(T value, Fields<T> fields) {
        StringWriter line = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(line)) {
            JsonOutput out = new JsonOutput(generator);
            out.brokenDepth = 0;
            generator.setPrettyPrinter(out.new Layout());
            out.entry(value, fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    /** Written even if it is empty. */
    public void text(String key, @Nullable String value) throws IOException {
        if (value != null) {
            generator.writeStringField(key, value);
        }
    }

    public void textUnlessEmpty(String key, String value) throws IOException {
        text(key, value.isEmpty() ? null : value);
    }

    public void texts(String key, List<String> values) throws IOException {
        if (!values.isEmpty()) {
            generator.writeArrayFieldStart(key);
            for (String value : values) {
                generator.writeString(value);
            }
            generator.writeEndArray();
        }
    }

    /** Written as a number or a flag if its text reads as one. */
    public void scalar(String key, Object value) throws IOException {
        generator.writeFieldName(key);
        scalar(value.toString());
    }

    /** A list of what {@link #scalar} writes, written even if it is empty. */
    public void scalars(String key, List<?> values) throws IOException {
        generator.writeArrayFieldStart(key);
        for (Object value : values) {
            scalar(value.toString());
        }
        generator.writeEndArray();
    }

    private void scalar(String text) throws IOException {
        if (text.matches("true|false|-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?")) {
            generator.writeRawValue(text);
        } else {
            generator.writeString(text);
        }
    }

    void textsByName(String key, Map<String, String> values) throws IOException {
        if (!values.isEmpty()) {
            generator.writeObjectFieldStart(key);
            for (Map.Entry<String, String> value : values.entrySet()) {
                text(value.getKey(), value.getValue());
            }
            generator.writeEndObject();
        }
    }

    /** Written only if it differs from its default. */
    public void flag(String key, boolean value, boolean absent) throws IOException {
        if (value != absent) {
            generator.writeBooleanField(key, value);
        }
    }

    public void whole(String key, @Nullable Integer value) throws IOException {
        if (value != null) {
            generator.writeNumberField(key, value);
        }
    }

    public void decimal(String key, @Nullable BigDecimal value) throws IOException {
        if (value != null) {
            BigDecimal brief = value.scale() > 0 ? value.stripTrailingZeros() : value;
            generator.writeFieldName(key);
            generator.writeNumber(
                    Math.abs(brief.scale()) <= LARGEST_PLAIN_SCALE ? brief.toPlainString() : brief.toString());
        }
    }

    public void real(String key, @Nullable Double value) throws IOException {
        if (value != null && !Double.isFinite(value)) {
            throw new InputException(key, value + " cannot be saved. Use a number.");
        }
        decimal(key, value == null ? null : BigDecimal.valueOf(value));
    }

    /** Written only if it differs from its default. */
    void real(String key, double value, double absent) throws IOException {
        real(key, value == absent ? null : value);
    }

    void reals(String key, List<Double> values) throws IOException {
        if (!values.isEmpty()) {
            scalars(
                    key,
                    values.stream()
                            .map(value -> BigDecimal.valueOf(value)
                                    .stripTrailingZeros()
                                    .toPlainString())
                            .toList());
        }
    }

    /** Megahertz in a larger unit, such as GHz for 3 decimals. */
    void megahertz(String key, @Nullable Number value, int decimals) throws IOException {
        decimal(key, value == null ? null : BigDecimal.valueOf(value.longValue(), decimals));
    }

    /** An object on one line. */
    public <T> void object(String key, @Nullable T value, Fields<T> fields) throws IOException {
        if (value != null) {
            generator.writeFieldName(key);
            entry(value, fields);
        }
    }

    /** A list of objects on one line, written even if it is empty. */
    public <T> void objects(String key, List<T> values, Fields<T> fields) throws IOException {
        generator.writeArrayFieldStart(key);
        for (T value : values) {
            entry(value, fields);
        }
        generator.writeEndArray();
    }

    /** An object with a line for each field. */
    public <T> void section(String key, T value, Fields<T> fields) throws IOException {
        brokenDepth++;
        object(key, value, fields);
        brokenDepth--;
    }

    /** A list with a line for each object, written even if it is empty. */
    public <T> void rows(String key, List<T> values, Fields<T> fields) throws IOException {
        brokenDepth++;
        objects(key, values, fields);
        brokenDepth--;
    }

    <T> void rowsUnlessEmpty(String key, List<T> values, Fields<T> fields) throws IOException {
        if (!values.isEmpty()) {
            rows(key, values, fields);
        }
    }

    private <T> void entry(T value, Fields<T> fields) throws IOException {
        generator.writeStartObject();
        fields.write(this, value);
        generator.writeEndObject();
    }

    @SuppressWarnings("serial") // Jackson's printers are serializable; this one is never serialized.
    private final class Layout extends MinimalPrettyPrinter {
        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            breakLine(0);
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            breakLine(0);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(':');
            out.writeRaw(' ');
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            writeArrayValueSeparator(out);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            if (!breakLine(0)) {
                out.writeRaw(' ');
            }
        }

        @Override
        public void writeEndObject(JsonGenerator out, int entries) throws IOException {
            close(entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator out, int entries) throws IOException {
            close(entries, ']');
        }

        private void close(int entries, char bracket) throws IOException {
            if (entries > 0) {
                breakLine(1);
            }
            generator.writeRaw(bracket);
        }

        private boolean breakLine(int outdent) throws IOException {
            int depth = generator.getOutputContext().getNestingDepth();
            if (depth <= brokenDepth) {
                generator.writeRaw("\n" + "  ".repeat(depth - outdent));
            }
            return depth <= brokenDepth;
        }
    }
}
