package flexgrid.client;

import flexgrid.routing.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hop that services can take between two sites: a lightpath that is lit already, or a route on which any number of trunks
 * can be.
 *
 * @param from a site of the {@link ClientProblem}, where the route starts
 * @param metres of its longer leg
 * @param crossed the numbers of its links, nodes and risk groups, as {@link Crossings} gives them
 * @param lit the id of the trunk or the live channel; null for trunks that are still to be lit
 * @param options for one that is lit, only what it has left for services, at no cost
 */
record VirtualLink(
        int from,
        int to,
        Route route,
        long metres,
        int[] crossed,
        @Nullable String lit,
        List<TrunkOption> options) {
    int farEnd(int site) {
        return site == from ? to : from;
    }
}
