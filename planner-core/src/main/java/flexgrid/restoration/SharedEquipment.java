package flexgrid.restoration;

import flexgrid.equipment.PartRules;
import flexgrid.equipment.SpareRegenerators.Spare;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.restoration.LegRoute.End;
import flexgrid.restoration.LegRoute.Part;
import flexgrid.routing.Network;
import flexgrid.routing.Route;
import flexgrid.solver.problem.Footprint;
import flexgrid.solver.problem.SiteUse;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The transceivers and lit links of a plan, with their cost and what they take of the sites. A site has as many spare transceivers of
 * each kind as the cut that needs most. The cost and the count of those leave out what is owned. Not thread-safe.
 */
final class SharedEquipment {
    private record Kind(int node, String mode) {}

    private static final class Pool {
        final int[] neededByCut;
        int spare;
        /** So many spare ones need not be bought. */
        int owned;

        Pool(int cuts) {
            neededByCut = new int[cuts];
        }
    }

    private final List<Node> nodes;
    private final int cuts;
    private final double[] linkCosts;
    private final int[] legsOnLink;
    private final int[] regenerated;
    private final int[] spareEnds;
    private final Map<Kind, Pool> pools = new HashMap<>();
    /** Null if no site has a limit, and while the lightpaths that it has counted already are lit. */
    private @Nullable SiteUse sites;

    private double cost;
    private int spareTransceivers;

    SharedEquipment(Scenario scenario, Network network, int cuts, List<Spare> owned) {
        this.cuts = cuts;
        nodes = scenario.topology().nodes();
        PartRules parts = scenario.catalogue().addsNothing() ? null : new PartRules(scenario);
        linkCosts = scenario.topology().links().stream()
                .mapToDouble(link -> link.costOver(scenario.leaseYears())
                        .add(parts == null ? BigDecimal.ZERO : parts.costToLight(link))
                        .doubleValue())
                .toArray();
        legsOnLink = new int[linkCosts.length];
        regenerated = new int[nodes.size()];
        spareEnds = new int[nodes.size()];
        owned.forEach(each -> pool(network.node(each.site()), each.mode()).owned += (int) each.ends());
    }

    /** From here on, changes count against the sites' limits. They have counted what is lit so far. */
    void limitBy(SiteUse use) {
        sites = use.any() ? use : null;
    }

    double cost() {
        return cost;
    }

    /** In carriers. */
    int workingRegenerators() {
        return Arrays.stream(regenerated).sum();
    }

    int spareTransceivers() {
        return spareTransceivers;
    }

    /** 0 if it is lit. */
    double costToLight(int link) {
        return legsOnLink[link] == 0 ? linkCosts[link] : 0;
    }

    /** Whether a restored leg on this route would need nothing that is not there. */
    boolean needsNothing(LegRoute way) {
        for (int link : way.route().links()) {
            if (legsOnLink[link] == 0 && (linkCosts[link] > 0 || sites != null)) {
                return false;
            }
        }
        return way.spareEnds().isEmpty();
    }

    /** Adds a working leg, or with a sign of -1 takes it out. */
    void takeWorking(LegRoute way, int sign) {
        light(way.route(), sign);
        Part before = null;
        for (Part part : way.parts()) {
            int carriers = part.card().carriers();
            install(part.route().node(0), part.card(), sign * carriers, sign * carriers);
            install(part.route().node(part.route().hops()), part.card(), sign * carriers, sign * carriers);
            if (before != null) {
                regenerated[part.route().node(0)] +=
                        sign * Math.max(carriers, before.card().carriers());
            }
            before = part;
        }
    }

    /** The same for a leg that is restored after a cut. */
    void takeRestored(int cut, LegRoute way, int sign) {
        light(way.route(), sign);
        for (End end : way.spareEnds()) {
            Pool pool = pool(end.node(), end.card().kind());
            pool.neededByCut[cut] += sign * end.count();
            int most = sign > 0
                    ? Math.max(pool.spare, pool.neededByCut[cut])
                    : Arrays.stream(pool.neededByCut).max().orElse(0);
            int bought = Math.max(most, pool.owned) - Math.max(pool.spare, pool.owned);
            install(end.node(), end.card(), most - pool.spare, bought);
            spareEnds[end.node()] += most - pool.spare;
            spareTransceivers += bought;
            pool.spare = most;
        }
    }

    private Pool pool(int node, String mode) {
        return pools.computeIfAbsent(new Kind(node, mode), kind -> new Pool(cuts));
    }

    /** How many more carriers a site may regenerate after a cut, if its spare transceivers are of the right kind. */
    int regeneratorsLeft(int cut, int node, Card card) {
        Pool pool = pools.get(new Kind(node, card.kind()));
        long unused = pool == null ? 0 : pool.spare - pool.neededByCut[cut];
        return (int) Math.max(
                0,
                Math.min(
                        Integer.MAX_VALUE,
                        (2L * (nodes.get(node).regenerators() - regenerated[node]) - spareEnds[node] + unused) / 2));
    }

    /** What a site on a route has too little of, such as "Lyon lacks 150 watts"; null if all are within their limits. */
    @Nullable
    String lack(Route route) {
        for (int hop = 0; hop <= route.hops(); hop++) {
            int node = route.node(hop);
            int beyond = regenerated[node]
                    + (spareEnds[node] + 1) / 2
                    - nodes.get(node).regenerators();
            if (beyond > 0) {
                return nodes.get(node).id() + " lacks " + Words.count(beyond, "regenerator");
            }
            if (sites != null && !sites.fits(node, Footprint.NONE)) {
                return Objects.requireNonNull(sites.lack(node, Footprint.NONE)).shortage();
            }
        }
        return null;
    }

    private void install(int node, Card card, int count, int bought) {
        cost += bought * card.unitCost();
        if (sites != null && count != 0) {
            sites.add(node, card.mode() == null ? Footprint.PORT : sites.parts().of(card.mode()), count);
        }
    }

    private void light(Route route, int sign) {
        for (int link : route.links()) {
            legsOnLink[link] += sign;
            cost += legsOnLink[link] == (sign > 0 ? 1 : 0) ? sign * linkCosts[link] : 0;
        }
        if (sites != null) {
            sites.light(route, sign);
        }
    }
}
