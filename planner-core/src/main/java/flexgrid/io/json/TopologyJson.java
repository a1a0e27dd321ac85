package flexgrid.io.json;

import static java.util.Objects.requireNonNullElse;

import flexgrid.check.ScenarioChecker;
import flexgrid.io.AtomicFiles;
import flexgrid.limits.Limits;
import flexgrid.model.Fault;
import flexgrid.model.GeoPoint;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.SiteLimits;
import flexgrid.model.Topology;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Topology files, and the same fields inline in a scenario. */
public final class TopologyJson {
    public static final String FORMAT = "flexgrid-topology/1";

    private TopologyJson() {}

    /** Reads and checks a topology file. */
    public static Topology read(Path file) {
        JsonInput input = new JsonInput(FORMAT);
        Topology topology = input.read(file, document(input));
        List<Fault> faults = ScenarioChecker.faults(topology);
        if (!faults.isEmpty()) {
            throw new InputException(faults).in(file.toString());
        }
        return topology;
    }

    /** Reads the text of a topology file, and leaves it to be checked with its scenario. */
    public static Topology parse(String text) {
        JsonInput input = new JsonInput(FORMAT);
        return input.parse(text, document(input));
    }

    public static void write(Topology topology, Path file) {
        AtomicFiles.write(file, out -> JsonOutput.write(out, FORMAT, topology, TopologyJson::writeFields));
    }

    private static Function<JsonObject, Topology> document(JsonInput input) {
        Function<JsonObject, Topology> fields = reader(input, "");
        return object -> {
            object.requireAnyOf("format", "nodes", "links");
            return fields.apply(object);
        };
    }

    /** The converter of the topology whose fields' paths begin with {@code prefix}. */
    static Function<JsonObject, Topology> reader(JsonInput input, String prefix) {
        List<Node> nodes = input.stream(prefix + "nodes", Limits.NODES, TopologyJson::readNode);
        List<Link> links = input.stream(prefix + "links", Limits.LINKS, TopologyJson::readLink);
        return object -> {
            object.streamed(object.required("nodes"));
            object.streamed(object.required("links"));
            return new Topology(object.text("name", ""), object.text("description", ""), nodes, links);
        };
    }

    static void writeFields(JsonOutput out, Topology topology) throws IOException {
        out.textUnlessEmpty("name", topology.name());
        out.textUnlessEmpty("description", topology.description());
        out.rows("nodes", topology.nodes(), TopologyJson::writeNode);
        out.rows("links", topology.links(), TopologyJson::writeLink);
    }

    static Node readNode(JsonObject node) {
        return new Node(
                node.sharedText("id"),
                node.realOrNull("lat"),
                node.realOrNull("lon"),
                node.realOrNull("x"),
                node.realOrNull("y"),
                node.textsByName("tags"),
                node.textOrNull("roadm"),
                node.limit("regenerators", Node.UNLIMITED),
                node.objectOrNull("switch", ClientJson::readSwitch),
                Objects.requireNonNullElse(node.objectOrNull("limits", TopologyJson::readLimits), SiteLimits.NONE));
    }

    private static SiteLimits readLimits(JsonObject limits) {
        return new SiteLimits(
                limits.wholeOrNull("degrees"),
                limits.wholeOrNull("addDropPorts"),
                limits.wholeOrNull("addDropUnits"),
                limits.wholeOrNull("freeRackUnits"),
                limits.wholeOrNull("freeWatts"));
    }

    private static void writeLimits(JsonOutput out, SiteLimits limits) throws IOException {
        out.whole("degrees", limits.degrees());
        out.whole("addDropPorts", limits.addDropPorts());
        out.whole("addDropUnits", limits.addDropUnits());
        out.whole("freeRackUnits", limits.freeRackUnits());
        out.whole("freeWatts", limits.freeWatts());
    }

    static void writeNode(JsonOutput out, Node node) throws IOException {
        out.text("id", node.id());
        out.real("lat", node.lat());
        out.real("lon", node.lon());
        out.real("x", node.x());
        out.real("y", node.y());
        out.text("roadm", node.roadm());
        out.flag("regenerators", node.regenerators() == Node.UNLIMITED, false);
        out.whole(
                "regenerators",
                node.regenerators() == 0 || node.regenerators() == Node.UNLIMITED ? null : node.regenerators());
        out.object("switch", node.siteSwitch(), ClientJson::writeSwitch);
        out.object("limits", node.limits().equals(SiteLimits.NONE) ? null : node.limits(), TopologyJson::writeLimits);
        out.textsByName("tags", node.tags());
    }

    static Link readLink(JsonObject link) {
        return new Link(
                link.sharedText("id"),
                link.sharedText("from"),
                link.sharedText("to"),
                link.realOrNull("lengthKm"),
                link.texts("riskGroups"),
                link.textsByName("tags"),
                link.objectOrNull("forward", LineJson::read),
                link.objectOrNull("backward", LineJson::read),
                link.objects("drawnRoute", point -> new GeoPoint(point.real("lat"), point.real("lon"))),
                link.megahertzOrNull("gridGHz", "GHz"),
                requireNonNullElse(link.decimalOrNull("cost"), BigDecimal.ZERO),
                requireNonNullElse(link.decimalOrNull("leasePerYear"), BigDecimal.ZERO),
                link.realOrNull("cutsPerYear"),
                link.realOrNull("repairHours"));
    }

    static void writeLink(JsonOutput out, Link link) throws IOException {
        out.text("id", link.id());
        out.text("from", link.from());
        out.text("to", link.to());
        out.real("lengthKm", link.lengthKm());
        out.megahertz("gridGHz", link.gridMHz(), 3);
        out.decimal("cost", link.cost().signum() == 0 ? null : link.cost());
        out.decimal("leasePerYear", link.leasePerYear().signum() == 0 ? null : link.leasePerYear());
        out.real("cutsPerYear", link.cutsPerYear());
        out.real("repairHours", link.repairHours());
        out.texts("riskGroups", link.riskGroups());
        out.textsByName("tags", link.tags());
        out.object("forward", link.forward(), LineJson::write);
        out.object("backward", link.backward(), LineJson::write);
        if (!link.drawnRoute().isEmpty()) {
            out.objects("drawnRoute", link.drawnRoute(), (inner, point) -> {
                inner.real("lat", point.lat());
                inner.real("lon", point.lon());
            });
        }
    }
}
