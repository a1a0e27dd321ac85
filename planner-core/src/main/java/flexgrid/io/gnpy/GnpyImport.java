package flexgrid.io.gnpy;

import com.fasterxml.jackson.databind.JsonNode;
import flexgrid.io.TextFiles;
import flexgrid.io.draft.Draft;
import flexgrid.io.draft.ImportStep;
import flexgrid.io.draft.ImportStep.Phase;
import flexgrid.io.sheets.Unread;
import flexgrid.io.table.Sheet;
import flexgrid.io.tree.JsonLedger;
import flexgrid.io.tree.JsonTree;
import flexgrid.model.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the GNPy files of one import, which refer to one another by uid. */
public final class GnpyImport {
    private static final List<String> EQUIPMENT_SECTIONS =
            List.of("Transceiver", "Edfa", "SI", "Span", "Roadm", "Fiber");

    private static final Set<String> WRAPPERS = Set.of("result", "request", "input", "topology", "service");

    private final Uids uids = new Uids();
    private final Transceivers transceivers = new Transceivers();

    private final LineEquipment equipment = new LineEquipment();

    private GnpyImport() {}

    /** The steps for each GNPy document in the JSON of this file; none if it is not GNPy's. */
    public static List<ImportStep> steps(JsonNode root, Path file) {
        List<ImportStep> steps = documents(root, file);
        if (!steps.isEmpty()) {
            // The steps may run again, with other files beside this one.
            steps.add(0, new ImportStep(Phase.SETTINGS, draft -> JsonLedger.forget(root)));
            steps.add(new ImportStep(Phase.RULES, draft -> listUnread(root, "Keys", draft)));
        }
        return steps;
    }

    private static void listUnread(JsonNode root, String topic, Draft draft) {
        Unread unread = new Unread(topic);
        JsonLedger.unread(root)
                .forEach(item -> unread.add(
                        item.path().replaceAll("gnpy-[a-z-]+:", "").replaceAll("roadm-(add|drop|express)-path", "*"),
                        item.value()));
        unread.list(draft.log());
    }

    private static List<ImportStep> documents(JsonNode document, Path file) {
        List<ImportStep> steps = new ArrayList<>();
        if (document.has("dgt") || document.has("nf_fit_coeff")) {
            steps.add(new ImportStep(Phase.SETTINGS, draft -> {
                of(draft).equipment.addConfiguration(String.valueOf(file.getFileName()), document);
                draft.log().read("The ripple and noise of a GNPy amplifier.");
            }));
        }
        if (document.has("elements") && document.has("connections")) {
            steps.add(new ImportStep(Phase.NETWORK, draft -> {
                Elements elements = GnpyDocuments.network(document, draft.log());
                elements.addTo(draft, of(draft).uids, of(draft).equipment, "network");
                elements.listUnread(draft.log());
                draft.suggestName(JsonTree.text(document, "network_name"), "");
            }));
        }
        if (EQUIPMENT_SECTIONS.stream()
                .anyMatch(section -> document.path(section).isArray())) {
            steps.add(new ImportStep(Phase.MODES, draft -> {
                of(draft).transceivers.read(document, draft);
                Map<String, Optional<JsonNode>> named = new LinkedHashMap<>();
                of(draft)
                        .equipment
                        .read(document, name -> named.computeIfAbsent(name, key -> beside(file, key)), draft);
                named.forEach((name, found) -> found.ifPresent(other -> listUnread(other, "Keys of " + name, draft)));
            }));
        }
        if (document.has("path-request")) {
            steps.add(new ImportStep(
                    Phase.REQUESTS, draft -> GnpyDocuments.services(document, services(draft), draft.log())));
        }
        if (document.path("response").isArray()) {
            steps.add(new ImportStep(
                    Phase.CHANNELS, draft -> GnpyDocuments.responses(document, services(draft), draft.log())));
        }
        // The YANG style wraps the same documents, and the API's bundle and TransportPCE's request wrap those.
        document.properties().stream()
                .filter(part -> part.getKey().startsWith("gnpy-")
                        || part.getKey().startsWith("extra-")
                        || WRAPPERS.contains(part.getKey()))
                .forEach(
                        part -> JsonTree.items(part.getValue()).forEach(inner -> steps.addAll(documents(inner, file))));
        return steps;
    }

    /** The steps for a GNPy workbook; none for plain tables, even if they share some of its headers. */
    public static List<ImportStep> steps(List<Sheet> sheets) {
        if (!hasNetwork(sheets) && sheets.stream().noneMatch(ServiceSheet::recognises)) {
            return List.of();
        }
        List<ImportStep> steps = new ArrayList<>();
        List<Sheet> others = new ArrayList<>(sheets);
        if (hasNetwork(sheets)) {
            Sheet nodes = named("Nodes", sheets)
                    .orElseThrow(() -> new InputException(
                            "", "The sheet Nodes is missing. A GNPy workbook lists its cities there."));
            Sheet links = named("Links", sheets)
                    .orElseThrow(() -> new InputException(
                            "", "The sheet Links is missing. A GNPy workbook lists its spans there."));
            Optional<Sheet> amplifiers = named("Eqpt", sheets);
            Optional<Sheet> roadms = named("Roadms", sheets);
            List<Sheet> network = Stream.of(Optional.of(nodes), Optional.of(links), amplifiers, roadms)
                    .flatMap(Optional::stream)
                    .toList();
            others.removeAll(network);
            steps.add(new ImportStep(Phase.LINKS, draft -> {
                Uids uids = of(draft).uids;
                uids.recallNodes(draft.network());
                if (uids.isEmpty()) {
                    new WorkbookNetwork(nodes, links, draft.log())
                            .addTo(amplifiers, roadms, draft, uids, of(draft).equipment);
                } else {
                    network.forEach(sheet -> draft.log()
                            .leaveOut("Sheets of a network, since a GNPy network was read already", sheet.name()));
                }
            }));
        }
        for (Sheet sheet : others) {
            if (ServiceSheet.recognises(sheet)) {
                steps.add(new ImportStep(
                        Phase.REQUESTS,
                        draft -> new ServiceSheet(sheet, draft.log()).addTo(draft, () -> services(draft))));
            } else if (!sheet.isEmpty()) {
                steps.add(new ImportStep(
                        Phase.RULES, draft -> draft.log().leaveOutAll("Sheets", List.of(sheet.name()))));
            }
        }
        return steps;
    }

    /** A file that the equipment names, from the equipment's own folder and no other. */
    private static Optional<JsonNode> beside(Path file, String name) {
        try {
            Path other = file.resolveSibling(name.replaceFirst("(?s).*[/\\\\]", ""));
            return Files.isRegularFile(other)
                    ? Optional.of(JsonTree.parse(TextFiles.decode(TextFiles.bytes(other))))
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        } catch (InputException e) {
            throw e.in(name);
        }
    }

    private static GnpyImport of(Draft draft) {
        return draft.shared(GnpyImport.class, GnpyImport::new);
    }

    private static Services services(Draft draft) {
        return new Services(draft, of(draft).uids, of(draft).transceivers);
    }

    private static boolean hasNetwork(List<Sheet> sheets) {
        boolean links = named("Links", sheets)
                .filter(sheet -> GnpySheet.mentions(sheet, "Node A") || GnpySheet.mentions(sheet, "Node Z"))
                .filter(sheet -> GnpySheet.mentions(sheet, "east cable")
                        || GnpySheet.mentions(sheet, "lineic att")
                        || sheet.rows().stream().limit(4).anyMatch(row -> row.contains("east")))
                .isPresent();
        return links
                || named("Nodes", sheets)
                        .filter(sheet -> GnpySheet.mentions(sheet, "Booster_restriction")
                                || (GnpySheet.mentions(sheet, "City")
                                        && sheet.rows().stream().anyMatch(row -> row.contains("ILA"))))
                        .isPresent();
    }

    private static Optional<Sheet> named(String name, List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst();
    }
}
