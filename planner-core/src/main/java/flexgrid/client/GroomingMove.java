package flexgrid.client;

import flexgrid.solver.search.FastRandom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Ruin and recreate on the services' paths. A move takes out some services, and puts them back by falling rate on the paths of
 * least added cost. It takes out enough to save a carrier, or those that could use a new one, or some around one site.
 */
final class GroomingMove {

    private static final double TRIM_SHARE = 0.35;
    private static final double OFFER_SHARE = 0.35;
    private static final double CLOSING_SHARE = 0.4;
    private static final double WHOLE_LINK_SHARE = 0.2;
    private static final double UNSORTED_SHARE = 0.1;
    private static final double MAX_SHARE_WEIGHT = 0.5;
    private static final double SECOND_LINK_SHARE = 0.5;
    private static final double BESIDE_SHARE = 0.3;
    private static final int MAX_NEAR = 10;
    private static final int MAX_REMOVED = 60;
    private static final int MAX_TRIES = 200;
    private static final int MAX_EXCHANGED = 3;
    private static final int MAX_GROUP = 24;
    private static final int REFILL_TRIES = 12;
    private static final double GROUP_OFFER_SHARE = 0.5;
    private static final double WHOLE_GROUP_SHARE = 0.5;

    private final ServiceRouting routing;
    private final ClientProblem problem;
    private final VirtualTopology topology;
    private final ServicePlacer placer;
    private final FastRandom random;
    private final int[] movable;
    private final BitSet isMovable = new BitSet();
    private final int[] removed = new int[MAX_REMOVED];
    private final int[][] before = new int[2 * MAX_REMOVED][];
    private final long[] order = new long[MAX_REMOVED];
    private final BitSet isRemoved = new BitSet();
    private int count;

    // An exchange puts services back in groups, each of which has a turn and an offered link.
    private final int[] groupOf = new int[MAX_REMOVED];
    private final int[] rankOfGroup = new int[1 + 2 * MAX_EXCHANGED + REFILL_TRIES];
    private final int[] offerOfGroup = new int[rankOfGroup.length];
    private int groups;

    GroomingMove(ServiceRouting routing, ServicePlacer placer, int[] movable, FastRandom random) {
        this.routing = routing;
        this.placer = placer;
        this.movable = movable;
        this.random = random;
        problem = routing.problem;
        topology = routing.topology;
        IntStream.of(movable).forEach(isMovable::set);
    }

    int removedCount() {
        return count;
    }

    int removed(int index) {
        return removed[index];
    }

    int[] pathBefore(int index, int leg) {
        return before[2 * index + leg];
    }

    /** Takes some services out. */
    void ruin() {
        clear();
        int service = movable[random.below(movable.length)];
        if (routing.lacksRoom(service)) {
            exchange(service);
            return;
        }
        double kind = random.unit();
        int offered = -1;
        int closed = -1;
        if (!routing.isPlaced(service) || kind >= TRIM_SHARE + OFFER_SHARE) {
            int site = routing.isPlaced(service) ? siteOnPath(service) : problem.from[service];
            remove(service);
            removeAround(site, 1 + random.below(MAX_NEAR));
            removeAround(random.unit() < 0.5 ? problem.to[service] : problem.from[service], random.below(MAX_NEAR));
        } else if (kind < TRIM_SHARE) {
            int link = usedLink(service);
            trim(link);
            closed = random.unit() < CLOSING_SHARE ? link : -1;
            removeAround(topology.links[link].from(), random.below(MAX_NEAR));
            removeAround(topology.links[link].to(), random.below(MAX_NEAR));
        } else {
            int link = usedLink(service);
            int site = random.unit() < 0.5 ? topology.links[link].from() : topology.links[link].to();
            offered = linkToOffer(link, site);
            int other = topology.links[offered].farEnd(site);
            trim(link);
            closed = link != offered && random.unit() < CLOSING_SHARE ? link : -1;
            removePassing(site, other);
            if (random.unit() < SECOND_LINK_SHARE) {
                trim(usedLinkAt(other));
            }
            removeAround(other, random.below(MAX_NEAR));
        }
        placer.weigh(MAX_SHARE_WEIGHT * random.unit(), offered, closed);
    }

    /** Takes out the services of an {@link #exchange}, for a blocked service if one is soon found. */
    void ruinForBlocked() {
        clear();
        int service = movable[random.below(movable.length)];
        for (int tries = 0; tries < MAX_TRIES && !routing.lacksRoom(service); tries++) {
            service = movable[random.below(movable.length)];
        }
        exchange(service);
    }

    private void clear() {
        for (int i = 0; i < count; i++) {
            isRemoved.clear(removed[i]);
        }
        count = 0;
        groups = 0;
    }

    /**
     * Makes room at full sites. The services between the ends of one go back first. Then follow those of some trunks at these ends,
     * and blocked ones that could use what those leave.
     */
    private void exchange(int service) {
        placer.weigh(MAX_SHARE_WEIGHT * random.unit(), -1, -1);
        int[] ends = {problem.from[service], problem.to[service]};
        int[] trunks = IntStream.of(ends)
                .map(site -> random.below(routing.isNearlyFull(site) ? MAX_EXCHANGED + 1 : 1))
                .toArray();
        remove(service);
        endGroup(ends[0], ends[1], true);
        int[] freed = new int[2 + 2 * MAX_EXCHANGED];
        int sites = 0;
        for (int end = 0; end < 2; end++) {
            int site = ends[end];
            for (int i = trunks[end]; i > 0; i--) {
                int link = usedLinkAt(site);
                if (link >= 0 && routing.riderCount(link) > 0) {
                    int far = topology.links[link].farEnd(site);
                    freed[sites++] = far;
                    trim(link);
                    endGroup(site, far, true);
                }
            }
            freed[sites++] = site;
        }
        for (int i = 0; i < REFILL_TRIES; i++) {
            int[] ending = problem.servicesAt[freed[random.below(sites)]];
            int other = ending.length == 0 ? service : ending[random.below(ending.length)];
            if (!routing.isPlaced(other) && !isRemoved.get(other)) {
                remove(other);
                endGroup(problem.from[other], problem.to[other], false);
            }
        }
    }

    /**
     * Takes out the blocked services between two sites, or all of them. They go back together with what was taken out since the last
     * group, and may be offered a link between those sites.
     */
    private void endGroup(int site, int other, boolean placedToo) {
        int[] ending = problem.servicesAt[site];
        // Now and then some stay blocked, or the last few would take a carrier that they do not fill.
        double leftOut = Math.max(0, random.unit() - WHOLE_GROUP_SHARE);
        for (int i = 0, first = random.below(Math.max(1, ending.length)), most = count + MAX_GROUP;
                i < ending.length && count < most;
                i++) {
            int service = ending[(first + i) % ending.length];
            if (problem.farEnd(service, site) == other
                    && (routing.isPlaced(service) ? placedToo : random.unit() >= leftOut)) {
                remove(service);
            }
        }
        offerOfGroup[groups] = random.unit() < GROUP_OFFER_SHARE ? linkBetween(site, other) : -1;
        rankOfGroup[groups] = groups == 0 ? 0 : 1 + random.below(255);
        groups++;
    }

    /** Puts them back, and returns false as soon as the cost passes a limit. One that finds no path costs what is given for it. */
    boolean recreate(double maxCost, IntToDoubleFunction costUnplaced) {
        boolean sorted = random.unit() >= UNSORTED_SHARE;
        for (int i = 0; i < count; i++) {
            order[i] = (groups == 0 ? 0 : (long) rankOfGroup[groupOf[i]] << 50 | (long) groupOf[i] << 44)
                    | (sorted ? (long) problem.rate[removed[i]] << 36 : 0)
                    | (long) random.below(1 << 20) << 16
                    | i;
        }
        Arrays.sort(order, 0, count);
        double unplaced = 0;
        for (int i = 0; i < count; i++) {
            int index = (int) order[i] & 0xFFFF;
            int service = removed[index];
            if (groups > 0) {
                placer.offer(offerOfGroup[groupOf[index]]);
            }
            unplaced += placer.place(service, random.below(6)) ? 0 : costUnplaced.applyAsDouble(service);
            if (routing.cost() + unplaced > maxCost) {
                return false;
            }
        }
        for (int leg = 0; leg < 2 * count; leg++) {
            if (!routing.sitesHold(before[leg])) {
                return false;
            }
        }
        return true;
    }

    void undo() {
        for (int i = 0; i < count; i++) {
            for (int leg = 0; leg < 2; leg++) {
                if (!Arrays.equals(routing.path(removed[i], leg), before[2 * i + leg])) {
                    routing.set(removed[i], leg, before[2 * i + leg]);
                }
            }
        }
    }

    private void remove(int service) {
        if (count < MAX_REMOVED && isMovable.get(service) && !isRemoved.get(service)) {
            isRemoved.set(service);
            before[2 * count] = routing.path(service, 0);
            before[2 * count + 1] = routing.path(service, 1);
            groupOf[count] = groups;
            removed[count++] = service;
            routing.remove(service);
        }
    }

    /** Takes riders off a link until it needs fewer or cheaper carriers, and now and then all of them. */
    private void trim(int link) {
        double cost = routing.cost(link);
        boolean whole = random.unit() < WHOLE_LINK_SHARE && routing.riderCount(link) < MAX_REMOVED / 2;
        for (int tries = 0;
                tries < MAX_TRIES
                        && count < MAX_REMOVED
                        && routing.riderCount(link) > 0
                        && (whole || routing.cost(link) >= cost);
                tries++) {
            remove(routing.rider(link, random.below(routing.riderCount(link))));
        }
    }

    private void removeAround(int site, int services) {
        for (int i = 0; i < services; i++) {
            int link = usedLinkAt(site);
            if (link >= 0 && routing.riderCount(link) > 0) {
                remove(routing.rider(link, random.below(routing.riderCount(link))));
            }
        }
    }

    /** Takes out services that pass two sites with some other between them. */
    private void removePassing(int site, int other) {
        int most = count + (MAX_REMOVED - count) / 2;
        int[] links = topology.linksAt[site];
        for (int i = 0, first = random.below(links.length); i < links.length; i++) {
            int link = links[(first + i) % links.length];
            for (int rider = routing.riderCount(link) - 1;
                    rider >= 0 && count < most && topology.links[link].farEnd(site) != other;
                    rider--) {
                if (passes(routing.rider(link, rider), other)) {
                    remove(routing.rider(link, rider));
                }
            }
        }
    }

    private boolean passes(int service, int site) {
        for (int leg = 0; leg < 2; leg++) {
            for (int link : routing.path(service, leg)) {
                if (topology.links[link].from() == site || topology.links[link].to() == site) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A link from a site to where one of a link's riders goes, or to a neighbour of that. */
    private int linkToOffer(int link, int site) {
        int target = siteOnPath(routing.rider(link, random.below(routing.riderCount(link))));
        if (target == site || target == topology.links[link].farEnd(site) || random.unit() < BESIDE_SHARE) {
            int from = target == site ? topology.links[link].farEnd(site) : target;
            target = topology.links[usedLinkAt(from)].farEnd(from);
        }
        int[] ends = topology.farEnds[site];
        int first = random.below(ends.length);
        for (int i = 0; i < ends.length; i++) {
            if (ends[(first + i) % ends.length] == target) {
                return topology.linksAt[site][(first + i) % ends.length];
            }
        }
        return topology.linksAt[site][first];
    }

    /** Any of the links between two sites, each as likely as the next; negative if there is none. */
    private int linkBetween(int site, int other) {
        int[] ends = topology.farEnds[site];
        int chosen = -1;
        for (int i = 0, found = 0; i < ends.length; i++) {
            if (ends[i] == other && random.below(++found) == 0) {
                chosen = topology.linksAt[site][i];
            }
        }
        return chosen;
    }

    private int siteOnPath(int service) {
        int[] path = routing.path(service, random.below(routing.path(service, 1).length == 0 ? 1 : 2));
        int site = problem.from[service];
        for (int hop = 0, hops = random.below(path.length + 1); hop < hops; hop++) {
            site = topology.links[path[hop]].farEnd(site);
        }
        return site;
    }

    /** A link with riders near a placed service. Those with few are about as likely as those with many. */
    private int usedLink(int service) {
        return usedLinkAt(siteOnPath(service));
    }

    /** One with riders if the site has any; negative if it has no link at all. */
    private int usedLinkAt(int site) {
        int[] links = topology.linksAt[site];
        int chosen = links.length == 0 ? -1 : links[0];
        int used = 0;
        for (int link : links) {
            if (routing.riderCount(link) > 0 && random.below(++used) == 0) {
                chosen = link;
            }
        }
        return chosen;
    }
}
