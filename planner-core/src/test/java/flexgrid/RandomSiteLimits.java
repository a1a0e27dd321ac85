package flexgrid;

import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import flexgrid.model.Topology;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded scenarios whose sites have limits of every kind, with parts that cost nothing beyond the modes. */
public final class RandomSiteLimits {
    private RandomSiteLimits() {}

    public static Scenario of(long seed, int nodes, int slots, int requests) {
        Random random = new Random(new SplittableRandom(seed + 991).nextLong());
        Scenario plain = RandomRegenerators.of(seed, nodes, slots, requests);
        boolean regenerates = random.nextBoolean();
        Topology topology = plain.topology();
        Scenario scenario = plain.withObjective(random.nextBoolean() ? Objective.MAX_PROFIT : plain.objective())
                .withTopology(topology.withNodes(topology.nodes().stream()
                        .map(node -> node.withRegenerators(regenerates ? node.regenerators() : 0))
                        .toList()))
                .withRequests(plain.requests().stream()
                        .map(request -> request.withToBuild(
                                request.pinned() && (request.route().isEmpty() || random.nextInt(3) == 0)))
                        .toList());
        return limiting(scenario, random, 1 + requests / nodes);
    }

    /** With limits for about so many lightpaths at a site. */
    public static Scenario limiting(Scenario scenario, Random random, int each) {
        List<Part> parts = new ArrayList<>(List.of(
                part("degree", Role.DEGREE, 30, 1),
                part("switch", Role.PROTECTION_SWITCH, 10, 1),
                part("add/drop", Role.ADD_DROP, 20, 1).withPorts(2),
                part("shelf", Role.SHELF, 40, 0).withHoldsSlots(4).withRackUnits(BigDecimal.valueOf(2))));
        List<Mode> modes = new ArrayList<>();
        for (Mode mode : scenario.usableModes()) {
            parts.add(part(
                    "card " + mode.name(), Role.TRANSCEIVER, 40.5 + 30 * random.nextInt(5), 1 + random.nextInt(2)));
            modes.add(mode.withPart("card " + mode.name()));
        }
        int kinds = 1 + random.nextInt(31);
        Topology topology = scenario.topology();
        return scenario.withModes(modes)
                .withCatalogue(PartCatalogue.NONE.withParts(parts))
                .withTopology(topology.withNodes(topology.nodes().stream()
                        .map(node -> node.withLimits(new SiteLimits(
                                limit(kinds & 1, random, 1, 3),
                                limit(kinds & 2, random, each, 3 * each),
                                limit(kinds & 4, random, 1, 1 + random.nextInt(2)),
                                limit(kinds & 8, random, 2 * each, 4 * each),
                                limit(kinds & 16, random, 150 * each, 400 * each))))
                        .toList()));
    }

    private static Integer limit(int wanted, Random random, int least, int spread) {
        return wanted == 0 || random.nextInt(3) == 0 ? null : Integer.valueOf(least + random.nextInt(spread));
    }

    private static Part part(String id, Role role, double watts, int shelfSlots) {
        return Part.of(id, role, role == Role.TRANSCEIVER ? 1 : 0)
                .withWatts(BigDecimal.valueOf(watts))
                .withShelfSlots(shelfSlots);
    }
}
