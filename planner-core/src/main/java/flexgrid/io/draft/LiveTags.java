package flexgrid.io.draft;

import flexgrid.io.table.Table;
import flexgrid.model.Request;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A live channel whose mode is not known is planned around by its slots. Its rate and the name of its mode stay with it as tags. */
public final class LiveTags {

    public static final String MODE = "mode";

    private LiveTags() {}

    public static Request keep(Request channel, @Nullable BigDecimal gbps, String mode, ImportLog log) {
        if (gbps == null && mode.isEmpty()) {
            return channel;
        }
        Map<String, String> tags = new HashMap<>(channel.tags());
        if (gbps != null) {
            tags.putIfAbsent("Gb/s", Table.text(gbps));
        }
        if (!mode.isEmpty()) {
            tags.putIfAbsent(MODE, mode);
        }
        log.assume(
                "Live channels in no known mode keep their rate and mode as tags, and their reach is not checked",
                channel.id());
        return channel.withTags(tags);
    }
}
