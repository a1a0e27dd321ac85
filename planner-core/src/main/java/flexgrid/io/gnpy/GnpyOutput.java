package flexgrid.io.gnpy;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.draft.ImportLog;
import flexgrid.io.draft.ImportReport;
import flexgrid.text.LocatedFault;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A document for GNPy.
 *
 * @param remarks what had to be assumed or left out, in sentences
 * @param beside the documents that it names, by the names of their files
 */
public record GnpyOutput(JsonNode document, List<String> remarks, Map<String, GnpyOutput> beside) {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    /** Within GNPy's limits, and with what a log has gathered as its remarks. The log's faults are thrown. */
    static GnpyOutput of(JsonNode document, ImportLog log, Map<String, GnpyOutput> beside) {
        YangLimits.hold(document, "", log);
        if (!log.faults().isEmpty()) {
            throw LocatedFault.refusal(log.faults());
        }
        ImportReport report = log.report();
        return new GnpyOutput(
                document,
                Stream.concat(
                                report.assumed().stream(),
                                report.leftOut().stream().map(line -> "Left out. " + line))
                        .toList(),
                beside);
    }

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Writes UTF-8 and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        MAPPER.writer(new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter))
                .writeValue(out, document);
        out.write('\n');
    }
}
