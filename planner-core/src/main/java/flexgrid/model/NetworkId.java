package flexgrid.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the real network calls one item of a scenario or of its equipment. A text is empty where the planner's own stands.
 *
 * @param item the planner's id, such as "Paris/degree/PAR-LYO"
 * @param uuid in T-API
 * @param name of a device, a port or a mode
 * @param inName of the port at which light enters the ROADM, where that is another than the one at which it leaves
 * @param number the operational mode, or the index of a channel in its device
 */
public record NetworkId(
        String item,
        String uuid,
        String name,
        String inName,
        @Nullable Integer number) {
    /** What a part of an item's id may name. */
    public enum Subject {
        NODE,
        LINK,
        MODE,
        REQUEST
    }

    /** The second part of each id, and what its first and third parts name. */
    private static final Map<String, List<Subject>> KINDS = Map.ofEntries(
            Map.entry("context", List.of()),
            Map.entry("roadm", List.of(Subject.NODE)),
            Map.entry("link", List.of(Subject.LINK)),
            Map.entry("mode", List.of(Subject.MODE)),
            Map.entry("service", List.of(Subject.REQUEST)),
            Map.entry("degree", List.of(Subject.NODE, Subject.LINK)),
            Map.entry("fibre", List.of(Subject.NODE, Subject.LINK)),
            Map.entry("port", List.of(Subject.NODE, Subject.REQUEST)),
            Map.entry("transceiver", List.of(Subject.NODE, Subject.REQUEST)),
            Map.entry("optical-channel", List.of(Subject.NODE, Subject.REQUEST)),
            Map.entry("media-channel", List.of(Subject.NODE, Subject.REQUEST)));

    /** An item that has nothing of its own. */
    public static NetworkId of(String item) {
        return new NetworkId(item, "", "", "", null);
    }

    /** An item's id. A slash in a name is escaped as in a URL, so that no two items share one. */
    public static String item(Object... parts) {
        return Stream.of(parts)
                .map(part -> part.toString().replace("%", "%25").replace("/", "%2F"))
                .collect(Collectors.joining("/"));
    }

    public List<String> parts() {
        return Stream.of(item.split("/", -1))
                .map(part -> part.replace("%2F", "/").replace("%25", "%"))
                .toList();
    }

    /** Such as "degree"; empty if the item is of no known kind. */
    public String kind() {
        List<String> parts = parts();
        return parts.size() > 1 && KINDS.containsKey(parts.get(1)) ? parts.get(1) : "";
    }

    /** The node, link, mode or request that the item belongs to, if it has one. */
    public Optional<String> subject(Subject subject) {
        int place = place(subject);
        return place < 0 ? Optional.empty() : Optional.of(parts().get(place));
    }

    NetworkId renamed(Subject subject, String from, String to) {
        if (!subject(subject).equals(Optional.of(from))) {
            return this;
        }
        Object[] parts = parts().toArray();
        parts[place(subject)] = to;
        return new NetworkId(item(parts), uuid, name, inName, number);
    }

    private int place(Subject subject) {
        int place = 2 * KINDS.getOrDefault(kind(), List.of()).indexOf(subject);
        return place < parts().size() ? place : -1;
    }

    /** This, with another's values where it has none. */
    public NetworkId orElse(NetworkId other) {
        return new NetworkId(
                item,
                uuid.isEmpty() ? other.uuid : uuid,
                name.isEmpty() ? other.name : name,
                inName.isEmpty() ? other.inName : inName,
                number == null ? other.number : number);
    }

    public NetworkId withUuid(String value) {
        return new NetworkId(item, value, name, inName, number);
    }

    public NetworkId withName(String value) {
        return new NetworkId(item, uuid, value, inName, number);
    }

    public NetworkId withInName(String value) {
        return new NetworkId(item, uuid, name, value, number);
    }

    public NetworkId withNumber(@Nullable Integer value) {
        return new NetworkId(item, uuid, name, inName, value);
    }
}
