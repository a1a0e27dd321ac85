package flexgrid.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Free text that travels with a part of a scenario, such as another tool's names for it. */
final class Tags {
    private Tags() {}

    /** An unchangeable copy, in the order of its keys. */
    static Map<String, String> copyOf(Map<String, String> tags) {
        return tags.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(tags));
    }
}
