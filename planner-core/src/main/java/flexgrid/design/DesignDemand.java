package flexgrid.design;

import flexgrid.model.Demand;
import flexgrid.model.Request;
import flexgrid.routing.Network;
import flexgrid.routing.RouteLimit;
import flexgrid.routing.RouteQuery;
import java.util.BitSet;
import java.util.List;

/**
 * A request, or the like services of one pair of sites, as the choice of links sees it.
 *
 * @param ways how a segment may be carried, the cheapest first
 * @param stops the nodes at which one segment may end and the next begin
 * @param barred the links that its rules forbid
 * @param plain whether any route off the barred links will do, if its ways reach
 */
record DesignDemand(Request request, RouteQuery query, List<Way> ways, BitSet stops, BitSet barred, boolean plain) {

    /**
     * The carriers of one mode.
     *
     * @param reachMetres for a mode with a signal, its reach on a fibre of average quality
     */
    record Way(double cost, double slots, long reachMetres, RouteLimit limit) {}

    /** A connection between two nodes by any links. */
    static DesignDemand joining(Network network, int from, int to) {
        Request request = Request.of("", network.nodeId(from), network.nodeId(to), Demand.slots(1, 1, 1));
        return new DesignDemand(request, RouteQuery.of(network, request), List.of(), new BitSet(), new BitSet(), true)
                .connectionOnly();
    }

    int legs() {
        return request.protection() == null ? 1 : 2;
    }

    /** With no carriers to pay for, and any reach. */
    DesignDemand connectionOnly() {
        return new DesignDemand(
                request, query, List.of(new Way(0, 0, Long.MAX_VALUE, RouteLimit.NONE)), new BitSet(), barred, plain);
    }
}
