package flexgrid.io.json;

import static java.util.Objects.requireNonNullElse;

import flexgrid.check.ScenarioChecker;
import flexgrid.io.AtomicFiles;
import flexgrid.limits.Limits;
import flexgrid.model.ClientLayer;
import flexgrid.model.DisjointPair;
import flexgrid.model.FailureRates;
import flexgrid.model.Favour;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.model.LineSystem;
import flexgrid.model.Mode;
import flexgrid.model.NetworkId;
import flexgrid.model.NetworkIds;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Stock;
import flexgrid.model.Topology;
import flexgrid.text.Suggestions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes scenario files. Saving and opening loses nothing. Every failure, also of the disk, is an
 * {@link InputException} that names the file, the place and the remedy.
 */
public final class ScenarioJson {
    public static final String FORMAT = "flexgrid-scenario/1";

    private static final Topology NO_TOPOLOGY = Topology.of(List.of(), List.of());

    private ScenarioJson() {}

    /** Reads a scenario with its topology file, if it has one, and checks that it makes sense. */
    public static Scenario read(Path file) {
        Scenario scenario = readDraft(file);
        try {
            ScenarioChecker.require(scenario);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
        return scenario;
    }

    /** Internal. Reads a scenario that need not make sense yet, so that an editor can reopen work in progress. */
    public static Scenario readDraft(Path file) {
        JsonInput input = new JsonInput(FORMAT);
        return input.read(file, reader(input, folderOf(file)));
    }

    /**
     * Reads and checks the text of a scenario.
     *
     * @param folder where a topology file is looked for, or null to allow none
     */
    public static Scenario parse(String text, @Nullable Path folder) {
        Scenario scenario = parseDraft(text, folder);
        ScenarioChecker.require(scenario);
        return scenario;
    }

    /** Internal. As {@link #parse}, for a scenario that need not make sense yet. */
    public static Scenario parseDraft(String text, @Nullable Path folder) {
        JsonInput input = new JsonInput(FORMAT);
        return input.parse(text, reader(input, folder));
    }

    /**
     * Writes atomically. The topology stays in its own file if that is found from here and holds the same topology;
     * otherwise it is written inline.
     */
    public static void write(Scenario scenario, Path file) {
        Scenario saved = findsTopology(scenario, folderOf(file)) ? scenario : inline(scenario);
        AtomicFiles.write(file, out -> JsonOutput.write(out, FORMAT, saved, ScenarioJson::writeFields));
    }

    /** A text that stands alone: its topology is inline. */
    public static String toText(Scenario scenario) {
        return JsonOutput.toText(FORMAT, inline(scenario), ScenarioJson::writeFields);
    }

    /** Internal. The files that a scenario was read from: its own, and its topology's if that is not inline. */
    public static List<Path> sources(Scenario scenario, Path file) {
        String topologyFile = scenario.topologyFile();
        return topologyFile == null ? List.of(file) : List.of(file, resolve(folderOf(file), topologyFile));
    }

    private static Function<JsonObject, Scenario> reader(JsonInput input, @Nullable Path folder) {
        Function<JsonObject, Topology> inline = TopologyJson.reader(input, "topology.");
        List<Request> requests = input.stream("requests", Limits.REQUESTS, RequestJson::read);
        List<Reservation> reserved = input.stream("reserved", Limits.RESERVATIONS, ScenarioJson::readReservation);
        List<Mode> modes = input.stream("modes", Limits.MODES, ModeJson::read);
        List<DisjointPair> pairs = input.stream("disjointPairs", Limits.REQUESTS, ScenarioJson::readPair);
        List<Service> services = input.stream("services", Limits.SERVICES, ClientJson::readService);
        List<Part> parts = input.stream("parts", Limits.PARTS, PartJson::readPart);
        List<Stock> stock = input.stream("stock", Limits.STOCK, PartJson::readStock);
        List<NetworkId> ids = input.stream("networkIds", Limits.NETWORK_IDS, NetworkIdJson::read);
        return top -> {
            top.requireAnyOf("format", "grid", "topology", "requests");
            Grid grid = top.objectOrNull(top.required("grid"), GridJson::read);
            Sourced topology = requireNonNullElse(
                    top.objectOrNull(top.required("topology"), object -> readTopology(object, inline, folder)),
                    new Sourced(NO_TOPOLOGY, null));
            top.streamed(top.has("services") ? "requests" : top.required("requests"));
            List.of("reserved", "modes", "disjointPairs", "services", "parts", "stock", "networkIds")
                    .forEach(top::streamed);
            return new Scenario(
                    top.text("name", ""),
                    top.text("description", ""),
                    requireNonNullElse(grid, Grid.of(1)),
                    topology.topology(),
                    topology.file(),
                    requests,
                    reserved,
                    modes,
                    pairs,
                    top.flag("contiguous", true),
                    top.choice("objective", Objective.values(), Objective::id, Objective.MAX_PROFIT),
                    requireNonNullElse(top.objectOrNull("lineSystem", LineSystemJson::read), LineSystem.DEFAULT),
                    top.choice("routeMetric", RouteMetric.values(), RouteMetric::id, RouteMetric.KM),
                    new ClientLayer(services),
                    top.choice("favour", Favour.values(), Favour::id, Favour.GBPS),
                    new PartCatalogue(
                            parts, top.text("currency", ""), top.decimal("sparesPercent", BigDecimal.ZERO), stock),
                    top.whole("leaseYears", Scenario.DEFAULT_LEASE_YEARS),
                    new NetworkIds(ids),
                    requireNonNullElse(top.objectOrNull("failureRates", FailureRatesJson::read), FailureRates.DEFAULT));
        };
    }

    private record Sourced(Topology topology, @Nullable String file) {}

    private static Sourced readTopology(
            JsonObject object, Function<JsonObject, Topology> inline, @Nullable Path folder) {
        String name = object.textOrNull("file");
        if (name == null) {
            // A topology file's text may be pasted in whole.
            object.choiceOrNull("format", new String[] {TopologyJson.FORMAT}, format -> format);
            return new Sourced(inline.apply(object), null);
        }
        if (folder == null) {
            object.fault(
                    "file",
                    "This text has no folder to find " + Suggestions.quoted(name) + " in. Put the topology inline.");
            return new Sourced(NO_TOPOLOGY, name);
        }
        try {
            return new Sourced(readTopologyFile(folder, name), name);
        } catch (InputException e) {
            e.faults().forEach(fault -> object.fault("file", fault.toString()));
            return new Sourced(NO_TOPOLOGY, name);
        }
    }

    private static Topology readTopologyFile(Path folder, String name) {
        Path file = resolve(folder, name);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    "",
                    "The topology file " + Suggestions.quoted(name) + " is missing: there is no file "
                            + file.toAbsolutePath().normalize() + ". Give its path from the scenario's folder.");
        }
        return TopologyJson.read(file);
    }

    /** A scenario that was written on Windows may have backslashes. */
    private static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException(
                    "", Suggestions.quoted(name) + " is not a file name on this system. Rename the file.");
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNullElse(file.getParent(), file.getFileSystem().getPath(""));
    }

    private static boolean findsTopology(Scenario scenario, Path folder) {
        String name = scenario.topologyFile();
        try {
            return name != null && readTopologyFile(folder, name).equals(scenario.topology());
        } catch (InputException e) {
            return false;
        }
    }

    private static Scenario inline(Scenario scenario) {
        return scenario.withTopology(scenario.topology());
    }

    private static void writeFields(JsonOutput out, Scenario scenario) throws IOException {
        out.textUnlessEmpty("name", scenario.name());
        out.textUnlessEmpty("description", scenario.description());
        out.text(
                "objective",
                scenario.objective() == Objective.MAX_PROFIT
                        ? null
                        : scenario.objective().id());
        out.text(
                "routeMetric",
                scenario.routeMetric() == RouteMetric.KM
                        ? null
                        : scenario.routeMetric().id());
        out.text(
                "favour",
                scenario.favour() == Favour.GBPS ? null : scenario.favour().id());
        out.object(
                "failureRates",
                scenario.failureRates().equals(FailureRates.DEFAULT) ? null : scenario.failureRates(),
                FailureRatesJson::write);
        out.whole("leaseYears", scenario.leaseYears() == Scenario.DEFAULT_LEASE_YEARS ? null : scenario.leaseYears());
        out.flag("contiguous", scenario.contiguous(), true);
        out.object("grid", scenario.grid(), GridJson::write);
        if (scenario.topologyFile() == null) {
            out.section("topology", scenario.topology(), TopologyJson::writeFields);
        } else {
            out.object("topology", scenario.topologyFile(), (inner, name) -> inner.text("file", name));
        }
        if (!scenario.lineSystem().equals(LineSystem.DEFAULT)) {
            out.section("lineSystem", scenario.lineSystem(), LineSystemJson::write);
        }
        out.rowsUnlessEmpty("modes", scenario.modes(), ModeJson::write);
        PartJson.writeFields(out, scenario.catalogue());
        out.rowsUnlessEmpty("reserved", scenario.reserved(), ScenarioJson::writeReservation);
        out.rows("requests", scenario.requests(), RequestJson::write);
        out.rowsUnlessEmpty("disjointPairs", scenario.disjointPairs(), ScenarioJson::writePair);
        out.rowsUnlessEmpty("services", scenario.services(), ClientJson::writeService);
        out.rowsUnlessEmpty("networkIds", scenario.networkIds().entries(), NetworkIdJson::write);
    }

    static Reservation readReservation(JsonObject reservation) {
        List<String> links = reservation.texts("links");
        if (links.isEmpty() && reservation.has("links")) {
            reservation.fault(
                    "links", "No link is named. List some, or leave this field out to reserve on every link.");
        }
        return new Reservation(links, GridJson.readRange(reservation), reservation.text("name", ""));
    }

    static void writeReservation(JsonOutput out, Reservation reservation) throws IOException {
        out.textUnlessEmpty("name", reservation.name());
        out.texts("links", reservation.links());
        GridJson.writeRange(out, reservation.range());
    }

    private static DisjointPair readPair(JsonObject pair) {
        return new DisjointPair(pair.text("first"), pair.text("second"), RequestJson.readDisjoint(pair));
    }

    private static void writePair(JsonOutput out, DisjointPair pair) throws IOException {
        out.text("first", pair.first());
        out.text("second", pair.second());
        out.text("disjoint", pair.disjoint().id());
    }
}
