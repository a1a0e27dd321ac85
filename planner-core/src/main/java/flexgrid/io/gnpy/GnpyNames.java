package flexgrid.io.gnpy;

import flexgrid.model.Line;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.Stage;
import flexgrid.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The uids of a scenario's parts in GNPy. An element that came from GNPy keeps its uid, and one that the design cut or added
 * has the uid that GNPy's design gives it. So exported services fit both the exported network and the one that was imported.
 */
final class GnpyNames {
    private static final Pattern BACKUP = Pattern.compile("(?s)(.+) backup\\+*");

    private final LineNetwork network;
    private final Map<String, Node> nodes = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final List<List<String>> elements = new ArrayList<>();

    GnpyNames(Scenario scenario) {
        network = new LineNetwork(scenario);
        for (Node node : scenario.topology().nodes()) {
            nodes.put(node.id(), node);
            taken.addAll(List.of(roadm(node.id()), transceiver(node.id())));
        }
        for (int line = 0; line < network.lineCount(); line++) {
            elements.add(name(line));
        }
    }

    static String booster(String roadm, String fibre) {
        return "Edfa_booster_" + roadm + "_to_" + fibre;
    }

    /** The id of a backup's service, if no request has it. */
    static String backupOf(String request) {
        return request + " backup";
    }

    /** The request whose backup a service would be. */
    static Optional<String> protectedBy(String service) {
        Matcher backup = BACKUP.matcher(service);
        return backup.matches() ? Optional.of(backup.group(1)) : Optional.empty();
    }

    /** A mode that did not come from GNPy is a transceiver of its own. */
    static String type(Mode mode) {
        return mode.tags().getOrDefault(GnpyTags.TYPE, mode.name());
    }

    static String format(Mode mode) {
        return mode.tags().getOrDefault(GnpyTags.MODE, mode.name());
    }

    LineNetwork network() {
        return network;
    }

    String roadm(String node) {
        return tags(node).getOrDefault(GnpyTags.ROADM, "roadm " + node);
    }

    String transceiver(String node) {
        return tags(node).getOrDefault(GnpyTags.TRANSCEIVER, "trx " + node);
    }

    Map<String, String> tags(String node) {
        Node found = nodes.get(node);
        return found == null ? Map.of() : found.tags();
    }

    /** One for each stage of the designed line. */
    List<String> elements(int line) {
        return elements.get(line);
    }

    /** The uid that the import kept for a line; null if it did not come from GNPy. */
    @Nullable
    String importedUid(int line) {
        return network.link(line).tags().get(line % 2 == 0 ? GnpyTags.FORWARD : GnpyTags.BACKWARD);
    }

    /** Whether a line lists the elements that it had in GNPy. */
    boolean isImportedWhole(int line) {
        Line given = line % 2 == 0
                ? network.link(line).forward()
                : network.link(line).backward();
        return given != null
                && given.elements().stream().anyMatch(element -> element.name().equals(importedUid(line)));
    }

    /** An element that only this line passes: the one that the import kept, or its first part; else the first fibre. */
    Optional<String> marker(int line) {
        List<Stage> stages = network.line(line).stages();
        return IntStream.range(0, stages.size())
                .boxed()
                .min(Comparator.comparing((Integer i) -> !stages.get(i).name().equals(importedUid(line)))
                        .thenComparing(i -> !(stages.get(i) instanceof Stage.Fibre)))
                .map(elements(line)::get);
    }

    private List<String> name(int line) {
        List<Stage> stages = network.line(line).stages();
        String from = network.start(line);
        String to = network.start(LineNetwork.opposite(line));
        String[] uids = new String[stages.size()];
        // A link that lists no elements lends the uid that the import kept to its first fibre.
        String lent = isImportedWhole(line) ? null : importedUid(line);
        for (int i = 0; i < uids.length; i++) {
            Stage stage = stages.get(i);
            String way = " (" + from + " → " + to + ")-";
            String own = isImportedWhole(line)
                    ? stage.name()
                    : stage.name().isEmpty()
                            ? ""
                            : stage.name() + way + network.link(line).id();
            if (stage instanceof Stage.Fibre fibre) {
                uids[i] = free(
                        lent != null
                                ? lent
                                : (own.isEmpty()
                                                ? "fiber" + way
                                                        + network.link(line).id()
                                                : own)
                                        + (fibre.parts() == 1 ? "" : "_(" + fibre.part() + "/" + fibre.parts() + ")"));
                lent = null;
            } else if (!own.isEmpty() || stage instanceof Stage.Splice) {
                uids[i] =
                        free(own.isEmpty() ? "fused" + way + network.link(line).id() : own);
            }
        }
        for (int i = 0; i < uids.length; i++) {
            if (uids[i] == null) {
                String before = i == 0 ? roadm(from) : uids[i - 1];
                uids[i] = free(
                        i == 0 && uids.length > 1 && uids[1] != null
                                ? booster(before, uids[1])
                                : i == uids.length - 1
                                        ? "Edfa_preamp_" + roadm(to) + "_from_" + before
                                        : "Edfa_" + before);
            }
        }
        return List.of(uids);
    }

    /** A uid that no other element has, which is then taken. */
    String free(String wanted) {
        return Names.take(wanted, Names.Suffix.BRACKETS, taken);
    }
}
