package flexgrid.client;

import flexgrid.solver.problem.Footprint;
import flexgrid.solver.problem.SiteUse;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * What a {@link ServiceRouting} takes of the sites' ports, power and space: the cards at the ends of its new trunks, and the client
 * equipment of its services. Not thread-safe.
 */
final class SiteLoads {
    private static final int MAX_REMEMBERED = 1 << 16;

    private final ClientProblem problem;
    private final VirtualLink[] links;
    private final CarrierPacking packing;
    private final SiteUse use;
    private final Footprint[] byLink;
    private final Footprint[] byService;
    private final BitSet equipped = new BitSet();
    private final Map<Long, Footprint> known = new HashMap<>();

    /** It keeps the use, which is that of the lightpaths that stay. */
    SiteLoads(ClientProblem problem, VirtualLink[] links, CarrierPacking packing, SiteUse use) {
        this.problem = problem;
        this.links = links;
        this.packing = packing;
        this.use = use;
        byLink = new Footprint[links.length];
        Arrays.fill(byLink, Footprint.NONE);
        byService = problem.services.stream().map(use.parts()::of).toArray(Footprint[]::new);
    }

    /** What a link's carriers would take beyond the present ones, with so many services of each rate. */
    Footprint more(int link, int[] counts) {
        if (known.size() > MAX_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(
                        packing.key(link, counts),
                        key -> packing.carriers(link, counts).stream()
                                .map(carrier -> carrier.option().end())
                                .reduce(Footprint.NONE, (sum, end) -> sum.plus(end, 1)))
                .plus(byLink[link], -1);
    }

    boolean haveRoom(int link, Footprint more) {
        return hasRoom(links[link].from(), more) && hasRoom(links[link].to(), more);
    }

    boolean isNearlyFull(int site) {
        return use.isNearlyFull(problem.nodeOfSite[site]);
    }

    private boolean hasRoom(int site, Footprint more) {
        return use.fits(problem.nodeOfSite[site], more);
    }

    void add(int link, Footprint more) {
        byLink[link] = byLink[link].plus(more, 1);
        add(links[link].from(), links[link].to(), more, 1);
    }

    /** Whether a service has its client equipment, or both its sites have room for that. */
    boolean canEquip(int service) {
        Footprint end = byService[service];
        return equipped.get(service)
                || end.equals(Footprint.NONE)
                || (hasRoom(problem.from[service], end) && hasRoom(problem.to[service], end));
    }

    void setEquipped(int service, boolean value) {
        if (equipped.get(service) != value) {
            equipped.set(service, value);
            add(problem.from[service], problem.to[service], byService[service], value ? 1 : -1);
        }
    }

    private void add(int site, int other, Footprint equipment, int times) {
        use.add(problem.nodeOfSite[site], equipment, times);
        use.add(problem.nodeOfSite[other], equipment, times);
    }
}
