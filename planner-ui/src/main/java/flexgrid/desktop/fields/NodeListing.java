package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.edit.NetworkEdits;
import flexgrid.io.table.Numbers;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.SiteSwitch;
import flexgrid.text.Location;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes. */
final class NodeListing extends Listing<Node> {

    static final String ROADM = "ROADM";
    static final String SWITCH = "Switch";
    static final String SWITCH_COST = "Switch cost";
    static final String SWITCHED = "Switched Gb/s";
    static final String SWITCH_GBPS = "Switch Gb/s";

    NodeListing() {
        super(
                Selection.Kind.NODE,
                "site",
                Location.Part.NODES,
                List.of(
                        Field.of("Id", "The site's name", Content.TEXT, 160, Node::id, (node, id) -> node.withId(id)),
                        place(
                                "Latitude",
                                "Degrees north",
                                Node::lat,
                                (node, lat) -> node.withCoordinates(Cells.realOrNull(lat), node.lon())),
                        place(
                                "Longitude",
                                "Degrees east",
                                Node::lon,
                                (node, lon) -> node.withCoordinates(node.lat(), Cells.realOrNull(lon))),
                        place(
                                "x",
                                "Its place on a map without coordinates, to the right",
                                Node::x,
                                (node, x) -> node.withPosition(Cells.realOrNull(x), node.y())),
                        place(
                                "y",
                                "Its place on a map without coordinates, upward",
                                Node::y,
                                (node, y) -> node.withPosition(node.x(), Cells.realOrNull(y))),
                        Field.of(
                                "Regenerators",
                                "yes if it may regenerate any number of carriers, or else the most that it may",
                                Content.NUMBER,
                                104,
                                node -> node.regenerators() == Node.UNLIMITED
                                        ? "yes"
                                        : node.regenerators() == 0 ? "" : node.regenerators(),
                                (node, text) -> node.withRegenerators(
                                        Numbers.isNumber(text)
                                                ? Cells.whole(text)
                                                : Cells.flag(text) ? Node.UNLIMITED : 0)),
                        SiteLimitFields.DEGREES,
                        SiteLimitFields.PORTS,
                        SiteLimitFields.UNITS,
                        SiteLimitFields.RACK_UNITS,
                        SiteLimitFields.WATTS,
                        Field.tags(Node::tags, (node, tags) -> node.withTags(tags)),
                        Field.flag(
                                SWITCH,
                                "It can pass services from one trunk to another",
                                node -> node.siteSwitch() != null,
                                (node, has) -> node.withSiteSwitch(has ? switchOf(node) : null)),
                        Field.of(
                                SWITCH_COST,
                                "For each Gb/s that passes through its switch",
                                Content.NUMBER,
                                96,
                                node -> Optional.ofNullable(node.siteSwitch()).map(SiteSwitch::costPerGbps),
                                (node, text) -> node.withSiteSwitch(switchOf(node)
                                        .withCostPerGbps(text.isEmpty() ? BigDecimal.ZERO : Cells.decimal(text)))),
                        Field.of(
                                SWITCH_GBPS,
                                "The most that may pass through its switch; empty for no limit",
                                Content.NUMBER,
                                96,
                                node -> Optional.ofNullable(node.siteSwitch()).map(SiteSwitch::maxGbps),
                                (node, text) -> node.withSiteSwitch(
                                        switchOf(node).withMaxGbps(text.isEmpty() ? null : Cells.decimal(text)))),
                        Field.derived(
                                SWITCHED,
                                "What the plan passes through its switch",
                                Content.NUMBER,
                                108,
                                (snapshot, node) -> snapshot.riders().switchedGbps(node.id())),
                        Field.choice(
                                ROADM,
                                "Its type of ROADM; empty for the first",
                                110,
                                scenario -> LineFields.orNone(Listings.ROADM_TYPES.names(scenario)),
                                Node::roadm,
                                (node, type) -> node.withRoadm(type.isEmpty() ? null : type))));
    }

    /** Typing a cost or a capacity gives a site a switch. */
    private static SiteSwitch switchOf(Node node) {
        return Objects.requireNonNullElse(node.siteSwitch(), SiteSwitch.FREE);
    }

    private static Field<Node> place(
            String name, String help, Function<Node, @Nullable Object> value, BiFunction<Node, String, Node> change) {
        return Field.of(name, help, Content.NUMBER, 90, value, change);
    }

    @Override
    public List<Node> rows(Scenario scenario) {
        return scenario.topology().nodes();
    }

    @Override
    Scenario withRows(Scenario scenario, List<Node> rows) {
        return scenario.withTopology(scenario.topology().withNodes(rows));
    }

    @Override
    Node fresh(Scenario scenario) {
        return NetworkEdits.newNode(scenario.topology());
    }

    @Override
    String id(Node row) {
        return row.id();
    }

    @Override
    Scenario renamed(Scenario scenario, String from, String to) {
        return NetworkEdits.renameNode(scenario, from, to);
    }

    @Override
    public Scenario without(Scenario scenario, Set<String> keys) {
        return NetworkEdits.deleteNodes(scenario, keys);
    }
}
