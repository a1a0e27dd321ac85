package flexgrid.io.json;

import flexgrid.model.NetworkId;
import java.io.IOException;

/** The fields of one of the network's own ids. */
final class NetworkIdJson {
    private NetworkIdJson() {}

    static NetworkId read(JsonObject id) {
        return new NetworkId(
                id.text("item"),
                id.text("uuid", ""),
                id.text("name", ""),
                id.text("inName", ""),
                id.wholeOrNull("number"));
    }

    static void write(JsonOutput out, NetworkId id) throws IOException {
        out.text("item", id.item());
        out.textUnlessEmpty("uuid", id.uuid());
        out.textUnlessEmpty("name", id.name());
        out.textUnlessEmpty("inName", id.inName());
        out.whole("number", id.number());
    }
}
