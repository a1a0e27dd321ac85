package flexgrid.client;

import flexgrid.solver.problem.Footprint;
import flexgrid.solver.problem.SiteUse;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What the new trunks of a {@link ServiceRouting} take at their two ends, against the sites' ports, power and space. Not thread-safe. */
final class TrunkEnds {
    private static final int MAX_REMEMBERED = 1 << 16;

    private final ClientProblem problem;
    private final VirtualLink[] links;
    private final CarrierPacking packing;
    private final SiteUse use;
    private final Footprint[] byLink;
    private final Map<Long, Footprint> known = new HashMap<>();

    /** It keeps the use, which is that of the lightpaths that stay. */
    TrunkEnds(ClientProblem problem, VirtualLink[] links, CarrierPacking packing, SiteUse use) {
        this.problem = problem;
        this.links = links;
        this.packing = packing;
        this.use = use;
        byLink = new Footprint[links.length];
        Arrays.fill(byLink, Footprint.NONE);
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
        return use.lack(problem.nodeOfSite[links[link].from()], more) == null
                && use.lack(problem.nodeOfSite[links[link].to()], more) == null;
    }

    void add(int link, Footprint more) {
        byLink[link] = byLink[link].plus(more, 1);
        use.add(problem.nodeOfSite[links[link].from()], more, 1);
        use.add(problem.nodeOfSite[links[link].to()], more, 1);
    }
}
