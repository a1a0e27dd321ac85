package flexgrid.model;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The failure of one link, or of all the links of one risk group. Just one of the two is given. */
public record Cut(@Nullable String link, @Nullable String riskGroup) {
    public static Cut ofLink(String id) {
        return new Cut(id, null);
    }

    public static Cut ofRiskGroup(String name) {
        return new Cut(null, name);
    }

    /** The cut of each link and then of each risk group, with the ids of the links that it takes down. */
    public static Map<Cut, Set<String>> all(Topology topology) {
        Map<Cut, Set<String>> cuts = new LinkedHashMap<>();
        topology.links().forEach(each -> cuts.put(ofLink(each.id()), Set.of(each.id())));
        for (Link each : topology.links()) {
            for (String group : each.riskGroups()) {
                cuts.computeIfAbsent(ofRiskGroup(group), cut -> new LinkedHashSet<>())
                        .add(each.id());
            }
        }
        return cuts;
    }

    /** Such as "link A-B" or "risk group Rhone". */
    public String name() {
        return link != null ? "link " + link : "risk group " + riskGroup;
    }
}
