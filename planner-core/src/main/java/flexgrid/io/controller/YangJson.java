package flexgrid.io.controller;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Writes YANG data as JSON, by RFC 7951. */
final class YangJson {
    /** The characters that no string of YANG may hold. */
    private static final Pattern NOT_IN_YANG =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\p{IsNoncharacter_Code_Point}]");

    private static final ObjectWriter WRITER = new ObjectMapper(JsonFactory.builder()
                    .addDecorator((factory, json) -> new JsonGeneratorDelegate(json, false) {
                        @Override
                        public void writeString(String text) throws IOException {
                            super.writeString(NOT_IN_YANG.matcher(text).replaceAll("\uFFFD"));
                        }
                    })
                    .build())
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .writer(new DefaultPrettyPrinter()
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(new DefaultIndenter("  ", "\n")));

    private YangJson() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Leaves the stream open. */
    static void write(JsonNode document, OutputStream out) throws IOException {
        // As text, since a stream would get an emoji as two escapes, which libyang refuses.
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        WRITER.writeValue(text, document);
        text.write('\n');
        text.flush();
    }
}
