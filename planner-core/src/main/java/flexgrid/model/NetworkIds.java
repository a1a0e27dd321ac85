package flexgrid.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The real network's own ids, which the files for its controllers use. No plan depends on them. */
public record NetworkIds(List<NetworkId> entries) {
    public static final NetworkIds NONE = new NetworkIds(List.of());

    public NetworkIds {
        entries = List.copyOf(entries);
    }

    /** A new index of the entries, in their order. */
    public Map<String, NetworkId> byItem() {
        Map<String, NetworkId> index = new LinkedHashMap<>();
        entries.forEach(entry -> index.putIfAbsent(entry.item(), entry));
        return index;
    }

    /** The ids follow a node, a link, a mode or a request to its new name. Those that a deleted one left under that name go. */
    public NetworkIds renamed(NetworkId.Subject subject, String from, String to) {
        return new NetworkIds(entries.stream()
                .filter(entry -> from.equals(to) || !entry.subject(subject).equals(Optional.of(to)))
                .map(entry -> entry.renamed(subject, from, to))
                .toList());
    }
}
