package flexgrid.solver.problem;

import flexgrid.model.Request;
import flexgrid.routing.Arcs;
import flexgrid.routing.Network;
import flexgrid.routing.Route;

/**
 * Numbers the fibres that lightpaths compete for.
 *
 * @param directed whether some request is one-way. A fibre is then an arc, and otherwise a whole link.
 */
public record FibreIndex(Network network, boolean directed) {
    public int count() {
        return directed ? 2 * network.links() : network.links();
    }

    public int ofArc(int arc) {
        return directed ? arc : Arcs.link(arc);
    }

    public int[] ofLink(int link) {
        return directed ? new int[] {Arcs.forward(link), Arcs.backward(link)} : new int[] {link};
    }

    public int linkOf(int fibre) {
        return directed ? Arcs.link(fibre) : fibre;
    }

    public String linkId(int fibre) {
        return network.linkId(linkOf(fibre));
    }

    /** The fibres that a request lights on a route. */
    public int[] along(Route route, Request request) {
        if (!directed) {
            return route.links();
        }
        return request.oneWay() ? route.arcs() : route.arcsBothWays();
    }
}
