package flexgrid.io.controller;

import com.fasterxml.jackson.databind.node.ObjectNode;
import flexgrid.io.AtomicFiles;
import flexgrid.io.controller.OpenConfigWriter.DeviceChannel;
import flexgrid.io.sheets.write.NetworkIdTable;
import flexgrid.io.table.Table;
import flexgrid.limits.Cancel;
import flexgrid.migration.Transition;
import flexgrid.model.Lightpath;
import flexgrid.model.NetworkId;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The files that take a network's controllers from some lightpaths to others. What is the same in both is in none of them. */
public final class ControllerFiles {
    /** Every archive of the same files has the same bytes. */
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Scenario scenario;
    private final List<LitSegment> before;
    private final List<LitSegment> after;
    private final boolean isWhole;
    private final ControllerNames names;
    /** Those of what is there now are kept apart, since a new channel may take over the port of one that goes. */
    private final ControllerNames namesBefore;

    private final List<String> remarks = new ArrayList<>();

    /** What to set, and what to take away, in the order in which it was listed. */
    private record Delta<T>(List<T> set, List<T> removed) {
        static <T> Delta<T> between(Map<String, T> before, Map<String, T> after) {
            return new Delta<>(
                    after.entrySet().stream()
                            .filter(entry -> !entry.getValue().equals(before.get(entry.getKey())))
                            .map(Map.Entry::getValue)
                            .toList(),
                    before.entrySet().stream()
                            .filter(entry -> !after.containsKey(entry.getKey()))
                            .map(Map.Entry::getValue)
                            .toList());
        }
    }

    /** T-API contexts of the services to create or replace, and of those to delete. */
    public record Contexts(AtomicFiles.Content set, AtomicFiles.Content removed) {}

    private ControllerFiles(
            Scenario scenario, List<Lightpath> before, List<Lightpath> after, boolean isWhole, BooleanSupplier stop) {
        this.isWhole = isWhole;
        this.scenario = scenario;
        this.before = Cancel.checking(LitSegment.of(scenario, Cancel.checking(before, stop)), stop);
        this.after = Cancel.checking(LitSegment.of(scenario, Cancel.checking(after, stop)), stop);
        names = new ControllerNames(scenario);
        namesBefore = new ControllerNames(scenario);
    }

    /** These files throw a {@link java.util.concurrent.CancellationException} once they are to stop. */
    public static ControllerFiles whole(Scenario scenario, Plan plan, BooleanSupplier stop) {
        return new ControllerFiles(scenario.includingTrunks(plan), List.of(), plan.lightpaths(), true, stop);
    }

    public static ControllerFiles changes(Transition transition, BooleanSupplier stop) {
        Set<String> changed = transition.changes().byRequest().keySet();
        Predicate<Lightpath> differs = lightpath -> changed.contains(lightpath.request());
        ControllerFiles files = new ControllerFiles(
                transition.scenario(),
                transition.before().stream().filter(differs).toList(),
                transition.after().stream().filter(differs).toList(),
                false,
                stop);
        files.remarks.add(
                changed.isEmpty()
                        ? "The plan changes no channel, so there is nothing to set."
                        : "Channels: " + transition.changes().counts()
                                + ". The files give the end state. Take the order of the work from the steps.");
        return files;
    }

    public Contexts tapi() {
        TapiWriter writer = new TapiWriter(names);
        TapiWriter earlier = new TapiWriter(namesBefore);
        Delta<ObjectNode> delta = Delta.between(earlier.services(before), writer.services(after));
        remarkOnUsual(
                "UUIDs of links and ports",
                id -> Set.of("link", "port").contains(id.kind()),
                id -> !id.uuid().isEmpty());
        return new Contexts(
                out -> YangJson.write(
                        isWhole ? writer.context(delta.set(), scenario) : writer.context(delta.set()), out),
                out -> YangJson.write(earlier.context(delta.removed()), out));
    }

    /** A ZIP archive. What is to be taken away is in its folder "remove". */
    public AtomicFiles.Content openConfig() {
        OpenConfigWriter writer = new OpenConfigWriter(names);
        Delta<DeviceChannel> delta =
                Delta.between(new OpenConfigWriter(namesBefore).channels(before), writer.channels(after));
        Map<String, String> fileNames = writer.fileNames(scenario.topology());
        Map<String, ObjectNode> documents = new LinkedHashMap<>(writer.devices(delta.set(), fileNames));
        writer.devices(delta.removed(), fileNames)
                .forEach((name, document) -> documents.put("remove/" + name, document));
        remarkOnUsual(
                "Names of ports",
                id -> Set.of("degree", "port", "transceiver").contains(id.kind()),
                id -> !id.name().isEmpty());
        remarkOnUsual("Numbers of modes", id -> id.kind().equals("mode"), id -> id.number() != null);
        List<String> inSlots = after.stream()
                .filter(segment -> segment.mode() == null)
                .map(segment -> segment.request().id())
                .distinct()
                .toList();
        if (!inSlots.isEmpty()) {
            remarks.add("These have no mode, so only their ROADMs are set: " + Words.some(inSlots) + ".");
        }
        return out -> {
            ZipOutputStream zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
            for (Map.Entry<String, ObjectNode> document : documents.entrySet()) {
                ZipEntry entry = new ZipEntry(document.getKey());
                entry.setTimeLocal(NO_DATE);
                zip.putNextEntry(entry);
                YangJson.write(document.getValue(), zip);
            }
            zip.finish();
        };
    }

    /** A row for each item that either kind of file names, with the network's ids so far, and the planner's that stand otherwise. */
    public Table ids() {
        new TapiWriter(names).services(after);
        names.uuid(ControllerNames.CONTEXT);
        OpenConfigWriter devices = new OpenConfigWriter(names);
        devices.channels(after);
        devices.fileNames(scenario.topology());
        Table own = NetworkIdTable.of(
                names.asked().stream().map(id -> names.own(id.item())).toList());
        Iterator<NetworkId> usual = names.asked().iterator();
        return new Table(
                own.name(),
                Stream.concat(own.header().stream(), Stream.of("written if empty"))
                        .toList(),
                own.rows().stream()
                        .map(row -> Stream.concat(row.stream(), Stream.of(describe(usual.next())))
                                .toList())
                        .toList());
    }

    /** What the user should know of the files that were asked for, in sentences. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    private static String describe(NetworkId id) {
        return Stream.of(
                        "uuid " + id.uuid(),
                        "name " + id.name(),
                        "input " + id.inName(),
                        "number " + Objects.toString(id.number(), ""))
                .filter(value -> value.indexOf(' ') < value.length() - 1)
                .collect(Collectors.joining(" | "));
    }

    private void remarkOnUsual(String what, Predicate<NetworkId> counts, Predicate<NetworkId> given) {
        List<NetworkId> all = names.asked().stream().filter(counts).toList();
        long usual =
                all.stream().filter(id -> !given.test(names.own(id.item()))).count();
        if (usual > 0) {
            remarks.add(
                    what + ": " + usual + " of " + all.size()
                            + " are the planner's, which the network will not know. Export the network ids, fill in its own, and import that table.");
        }
    }
}
