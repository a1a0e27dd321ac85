package flexgrid.routing;

import flexgrid.model.Disjointness;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A walk of one or more arcs. The arrays that it hands out are shared, and must not be changed. */
public final class Route {
    private final Network network;
    private final int[] arcs;
    private final int[] links;
    private final long metres;
    private volatile int @Nullable [] arcsBothWays;
    private volatile @Nullable List<String> linkIds;

    Route(Network network, int[] arcs) {
        this.network = network;
        this.arcs = arcs;
        links = new int[arcs.length];
        long length = 0;
        for (int i = 0; i < arcs.length; i++) {
            links[i] = Arcs.link(arcs[i]);
            length += network.metres(arcs[i]);
        }
        metres = length;
    }

    public int[] arcs() {
        return arcs;
    }

    public int[] links() {
        return links;
    }

    /** Each arc, and after it its reverse. */
    public int[] arcsBothWays() {
        int[] both = arcsBothWays;
        if (both == null) {
            both = new int[2 * arcs.length];
            Arrays.setAll(both, i -> arcs[i >> 1] ^ (i & 1));
            arcsBothWays = both;
        }
        return both;
    }

    public List<String> linkIds() {
        List<String> ids = linkIds;
        if (ids == null) {
            String[] names = new String[links.length];
            Arrays.setAll(names, i -> network.linkId(links[i]));
            ids = List.of(names);
            linkIds = ids;
        }
        return ids;
    }

    public long metres() {
        return metres;
    }

    /** The stretch from the node after so many arcs to the node after so many. */
    public Route part(int fromHop, int toHop) {
        return toHop - fromHop == arcs.length ? this : new Route(network, Arrays.copyOfRange(arcs, fromHop, toHop));
    }

    public int hops() {
        return arcs.length;
    }

    /** The node after {@code hops} arcs. */
    public int node(int hops) {
        return hops == 0 ? network.tail(arcs[0]) : network.head(arcs[hops - 1]);
    }

    /** Adds each figure of the arcs between two hops to its sum with a sign, and returns their length in metres. */
    long addUp(int fromHop, int toHop, double[][] arcFigures, int sign, double[] sums) {
        long length = 0;
        for (int hop = fromHop; hop < toHop; hop++) {
            length += network.metres(arcs[hop]);
            for (int i = 0; i < sums.length; i++) {
                sums[i] = Math.max(0, sums[i] + sign * arcFigures[i][arcs[hop]]);
            }
        }
        return length;
    }

    double weight(double[] arcWeights) {
        double sum = 0;
        for (int arc : arcs) {
            sum += arcWeights[arc];
        }
        return sum;
    }

    public boolean disjointFrom(Route other, Disjointness kind) {
        for (int link : links) {
            for (int otherLink : other.links) {
                if (link == otherLink
                        || (kind == Disjointness.RISK_GROUP
                                && !Collections.disjoint(network.riskGroups(link), network.riskGroups(otherLink)))) {
                    return false;
                }
            }
        }
        return kind != Disjointness.NODE || !(passesThroughNodeOf(other) || other.passesThroughNodeOf(this));
    }

    private boolean passesThroughNodeOf(Route other) {
        for (int i = 1; i < arcs.length; i++) {
            for (int j = 0; j <= other.arcs.length; j++) {
                if (node(i) == other.node(j)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route && Arrays.equals(arcs, route.arcs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(arcs);
    }
}
