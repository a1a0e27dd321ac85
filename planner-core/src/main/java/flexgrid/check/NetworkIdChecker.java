package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.model.NetworkId;
import flexgrid.model.NetworkIds;
import flexgrid.text.Location;
import flexgrid.text.Suggestions;
import java.util.HashSet;
import java.util.Set;

/** Checks the network's own ids. One whose node, link or request is gone is no fault, since it harms nothing. */
final class NetworkIdChecker {
    private static final int LARGEST_MODE_NUMBER = 65_535;

    private NetworkIdChecker() {}

    static void checkAll(NetworkIds ids, Findings findings) {
        Set<String> items = new HashSet<>();
        for (int i = 0; i < ids.entries().size() && !findings.full(); i++) {
            NetworkId id = ids.entries().get(i);
            Entry entry = findings.entry(Location.Part.NETWORK_IDS, i, "");
            if (id.kind().isEmpty()) {
                entry.add(
                        "item",
                        Suggestions.quoted(id.item())
                                + " is no id of the planner. Export the network ids, and take it from that table.");
            } else if (!items.add(id.item())) {
                entry.add("item", Suggestions.quoted(id.item()) + " is listed twice. Remove one of them.");
            }
            if (id.number() != null) {
                Values.whole(
                        entry,
                        "number",
                        id.number(),
                        0,
                        id.kind().equals("mode") ? LARGEST_MODE_NUMBER : Integer.MAX_VALUE);
            }
        }
    }
}
