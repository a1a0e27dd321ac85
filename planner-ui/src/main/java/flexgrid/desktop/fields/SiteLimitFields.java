package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.model.Node;
import flexgrid.model.SiteLimits;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a site can hold. */
final class SiteLimitFields {
    static final Field<Node> DEGREES = limit(
            "Max degrees",
            "The most links that may be lit here; empty for no limit",
            SiteLimits::degrees,
            (limits, value) -> limits.withDegrees(value));
    static final Field<Node> PORTS = limit(
            "Add/drop ports",
            "The most carriers that may end here, live ones included; empty for no limit",
            SiteLimits::addDropPorts,
            (limits, value) -> limits.withAddDropPorts(value));
    static final Field<Node> UNITS = limit(
            "Add/drop units",
            "Units that are not contentionless, and take each frequency once; empty if the site is contentionless",
            SiteLimits::addDropUnits,
            (limits, value) -> limits.withAddDropUnits(value));
    static final Field<Node> RACK_UNITS = limit(
            "Free rack units",
            "Space for new equipment; empty for no limit",
            SiteLimits::freeRackUnits,
            (limits, value) -> limits.withFreeRackUnits(value));
    static final Field<Node> WATTS = limit(
            "Free watts",
            "Power for new equipment; empty for no limit",
            SiteLimits::freeWatts,
            (limits, value) -> limits.withFreeWatts(value));

    private SiteLimitFields() {}

    private static Field<Node> limit(
            String name,
            String help,
            Function<SiteLimits, @Nullable Integer> value,
            BiFunction<SiteLimits, @Nullable Integer, SiteLimits> change) {
        return Field.of(
                name,
                help,
                Content.NUMBER,
                112,
                node -> value.apply(node.limits()),
                (node, text) ->
                        node.withLimits(change.apply(node.limits(), text.isEmpty() ? null : Cells.whole(text))));
    }
}
