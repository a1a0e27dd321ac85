package flexgrid.client;

import flexgrid.model.Options;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Trunk;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Names new trunks T1, T2 and so on. The id of an earlier trunk goes to no other trunk: only a run afresh uses it again, for one with
 * the same ends and rate.
 */
final class TrunkIds {
    private final Set<String> taken = new HashSet<>();
    private final Map<Trunk, List<String>> earlier = new HashMap<>();
    private int lastNumber;

    TrunkIds(Scenario scenario, Options options, List<Request> kept) {
        scenario.requests().forEach(request -> taken.add(request.id()));
        scenario.services().forEach(service -> taken.add(service.id()));
        kept.forEach(trunk -> taken.add(trunk.id()));
        for (Trunk trunk : options.earlierClients().trunks()) {
            if (taken.add(trunk.id()) && options.live().isEmpty()) {
                earlier.computeIfAbsent(unnamed(trunk.from(), trunk.to(), trunk.gbps()), key -> new ArrayList<>())
                        .add(trunk.id());
            }
        }
        options.live().forEach(lightpath -> taken.add(lightpath.request()));
    }

    String next(String from, String to, BigDecimal gbps) {
        List<String> alike = earlier.get(unnamed(from, to, gbps));
        if (alike != null && !alike.isEmpty()) {
            return alike.remove(0);
        }
        String id;
        do {
            id = "T" + ++lastNumber;
        } while (taken.contains(id));
        return id;
    }

    private static Trunk unnamed(String from, String to, BigDecimal gbps) {
        return new Trunk("", from, to, gbps.stripTrailingZeros());
    }
}
