package flexgrid.solver.problem;

import flexgrid.routing.Arcs;
import flexgrid.routing.Route;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What some lightpaths take of the {@link SiteCapacities}. A link takes its degrees and amplifiers once, with its first lightpath. Not thread-safe. */
public final class SiteUse {
    /** What a site has too little of, in thousandths. */
    public record Lack(CountedResource kind, int node, String site, long free, long needed) {
        /** Such as "Lyon has 300 watts free, and it needs 450". */
        public String text() {
            return site + " has " + amount(free) + " free, and it needs " + number(needed);
        }

        /** Such as "Lyon lacks 150 watts". */
        public String shortage() {
            return site + " lacks " + amount(needed - free);
        }

        /** Such as "150 watts". */
        public String amount(long thousandths) {
            return number(thousandths) + " " + kind.noun() + (thousandths == 1000 ? "" : "s");
        }

        private static String number(long thousandths) {
            return Words.number(BigDecimal.valueOf(thousandths, 3));
        }
    }

    private final SiteCapacities sites;
    private final Footprint[] added;
    private final int[] addedDegrees;

    /** By link, the legs on it; 0 on a link that is installed. */
    private final int[] legs;

    /** With nothing but the live channels and the ends of the services. */
    public SiteUse(SiteCapacities sites) {
        this.sites = sites;
        added = sites.any() ? sites.ofServices.clone() : new Footprint[0];
        addedDegrees = new int[added.length];
        legs = new int[sites.any() ? sites.network.links() : 0];
    }

    public SiteUse copy() {
        SiteUse copy = new SiteUse(sites);
        copy.adopt(this);
        return copy;
    }

    void adopt(SiteUse other) {
        System.arraycopy(other.added, 0, added, 0, added.length);
        System.arraycopy(other.addedDegrees, 0, addedDegrees, 0, added.length);
        System.arraycopy(other.legs, 0, legs, 0, legs.length);
    }

    public SiteParts parts() {
        return sites.parts();
    }

    /** Whether any site has a limit that counts. */
    public boolean any() {
        return added.length > 0;
    }

    /** Adds a candidate at a level, or with a sign of -1 takes it out. */
    public void take(Candidate candidate, int level, int sign) {
        if (!any()) {
            return;
        }
        for (Route leg : candidate.routes().legs()) {
            light(leg, sign);
        }
        if (!candidate.isLive() && candidate.routes().backup() != null) {
            Route working = candidate.routes().working();
            add(working.node(0), parts().protectionSwitch, sign);
            add(working.node(working.hops()), parts().protectionSwitch, sign);
        }
        for (int segment = 0; !candidate.isLive() && segment < candidate.segments(); segment++) {
            Route route = candidate.route(segment);
            Footprint end = parts().of(candidate.widths(segment), level);
            add(route.node(0), end, sign * candidate.legsPerSegment());
            add(route.node(route.hops()), end, sign * candidate.legsPerSegment());
        }
    }

    /** Puts equipment at a node so many times, or takes it away. */
    public void add(int node, Footprint equipment, int times) {
        if (any()) {
            added[node] = added[node].plus(equipment, times);
        }
    }

    /** Takes what a link needs at its two sites, unless it is lit. */
    public void light(int link) {
        if (any()) {
            light(sites.network.along(new int[] {Arcs.forward(link)}), 1);
        }
    }

    /** Counts one more leg on some links, or with a sign of -1 one less. Some site must have a limit. */
    public void light(Route leg, int sign) {
        for (int arc : leg.arcs()) {
            int link = Arcs.link(arc);
            if (!sites.isLive(link)) {
                legs[link] += sign;
                if (legs[link] == (sign > 0 ? 1 : 0)) {
                    addLinkEnd(arc, sign);
                    addLinkEnd(Arcs.reverse(arc), sign);
                }
            }
        }
    }

    private void addLinkEnd(int arc, int sign) {
        addedDegrees[sites.network.tail(arc)] += sign;
        add(sites.network.tail(arc), parts().ofLinkEnd(arc), sign);
    }

    private long used(CountedResource kind, int node) {
        return used(kind, node, added[node]);
    }

    private long used(CountedResource kind, int node, Footprint all) {
        return kind == CountedResource.DEGREES ? 1000L * addedDegrees[node] : sites.used(kind, node, all);
    }

    private boolean exceeds(CountedResource kind, int node, Footprint all) {
        return sites.isLimited(kind, node) && used(kind, node, all) > sites.free(kind, node);
    }

    private @Nullable CountedResource exceeded(int node) {
        return exceeded(node, added[node]);
    }

    private @Nullable CountedResource exceeded(int node, Footprint all) {
        for (CountedResource kind : SiteCapacities.KINDS) {
            if (exceeds(kind, node, all)) {
                return kind;
            }
        }
        return null;
    }

    /** The first thing that a candidate would lack at a level, or null. */
    public @Nullable Lack lack(Candidate candidate, int level) {
        if (!any()) {
            return null;
        }
        take(candidate, level, 1);
        for (Route leg : candidate.routes().legs()) {
            for (int hop = 0; hop <= leg.hops(); hop++) {
                int node = leg.node(hop);
                CountedResource kind = exceeded(node);
                if (kind != null) {
                    long with = used(kind, node);
                    take(candidate, level, -1);
                    return lack(kind, node, with);
                }
            }
        }
        take(candidate, level, -1);
        return null;
    }

    /** Whether a node has room for some more equipment. */
    public boolean fits(int node, Footprint equipment) {
        return !any() || exceeded(node, added[node].plus(equipment, 1)) == null;
    }

    /** The first thing that some more equipment would lack at a node, or null. */
    public @Nullable Lack lack(int node, Footprint equipment) {
        if (!any()) {
            return null;
        }
        Footprint with = added[node].plus(equipment, 1);
        CountedResource kind = exceeded(node, with);
        return kind == null ? null : lack(kind, node, used(kind, node, with));
    }

    /** All that some more equipment would lack at a node. */
    public List<Lack> lacks(int node, Footprint equipment) {
        if (!any()) {
            return List.of();
        }
        Footprint with = added[node].plus(equipment, 1);
        return SiteCapacities.KINDS.stream()
                .filter(kind -> exceeds(kind, node, with))
                .map(kind -> lack(kind, node, used(kind, node, with)))
                .toList();
    }

    private Lack lack(CountedResource kind, int node, long with) {
        long without = used(kind, node);
        return new Lack(kind, node, sites.network.nodeId(node), sites.free(kind, node) - without, with - without);
    }

    /** Whether a link is lit, or both its sites have what it takes to light it. */
    public boolean canLight(int link) {
        if (!any() || sites.isLive(link) || legs[link] > 0) {
            return true;
        }
        Route hop = sites.network.along(new int[] {Arcs.forward(link)});
        light(hop, 1);
        boolean can = exceeded(hop.node(0)) == null && exceeded(hop.node(1)) == null;
        light(hop, -1);
        return can;
    }

    /** Whether a node lacks the room for two more carriers in some mode. */
    public boolean isNearlyFull(int node) {
        return !fits(node, parts().mostOfACarrier.times(2));
    }

    /** Whether a site can light no further link, though it has more. */
    public boolean isOutOfDegrees(int node) {
        return any()
                && sites.isLimited(CountedResource.DEGREES, node)
                && used(CountedResource.DEGREES, node) >= sites.free(CountedResource.DEGREES, node);
    }

    /** Everything that is beyond a site's limits. */
    public List<Lack> excesses() {
        List<Lack> all = new ArrayList<>();
        for (int node = 0; node < added.length; node++) {
            for (CountedResource kind : SiteCapacities.KINDS) {
                if (exceeds(kind, node, added[node])) {
                    all.add(new Lack(kind, node, sites.network.nodeId(node), sites.free(kind, node), used(kind, node)));
                }
            }
        }
        return all;
    }

    /** Whether taking out a candidate helps to free something at a node: it ends there, or is on the new link there that is soonest dark. */
    boolean holds(Candidate candidate, CountedResource kind, int node) {
        boolean holds = false;
        for (int segment = 0; kind != CountedResource.DEGREES && segment < candidate.segments(); segment++) {
            holds |= !candidate.isLive() && candidate.endsAt(segment, node);
        }
        int emptiest = -1;
        for (int arc : kind == CountedResource.PORTS ? Resources.NONE : sites.network.arcsFrom(node)) {
            int link = Arcs.link(arc);
            emptiest = legs[link] > 0 && (emptiest < 0 || legs[link] < legs[emptiest]) ? link : emptiest;
        }
        for (Route leg : emptiest < 0 ? List.<Route>of() : candidate.routes().legs()) {
            for (int link : leg.links()) {
                holds |= link == emptiest;
            }
        }
        return holds;
    }
}
