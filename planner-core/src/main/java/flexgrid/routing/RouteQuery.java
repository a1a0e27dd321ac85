package flexgrid.routing;

import flexgrid.model.Disjointness;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.RouteRules;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a request's routes must obey. Requests with equal queries have the same routes. */
public final class RouteQuery {
    private static final BitSet NOTHING = new BitSet();

    final PathQuery working;
    final PathQuery backup;
    final @Nullable Disjointness protection;
    /** Whether the working and the backup route could change places. */
    final boolean symmetric;

    private final long maxMetres;

    private RouteQuery(
            PathQuery working, PathQuery backup, @Nullable Disjointness protection, boolean symmetric, long maxMetres) {
        this.working = working;
        this.backup = backup;
        this.protection = protection;
        this.symmetric = symmetric;
        this.maxMetres = maxMetres;
    }

    /** The request must come from a checked scenario. */
    public static RouteQuery of(Network network, Request request) {
        return of(network, request, false);
    }

    /** The working route of a request in a disjoint pair has a duty of its own, so it cannot change places with the backup. */
    public static RouteQuery of(Network network, Request request, boolean paired) {
        int from = network.node(request.from());
        int to = network.node(request.to());
        RouteRules rules = request.rules();
        BitSet links = indices(rules.avoidLinks(), network::link);
        BitSet nodes = indices(rules.avoidNodes(), network::node);
        List<Integer> via = rules.via().isEmpty()
                ? List.of()
                : rules.via().stream().map(network::node).toList();
        PathQuery working = new PathQuery(from, to, network.follow(from, request.route()), via, links, nodes);
        Protection protection = request.protection();
        if (protection == null) {
            return new RouteQuery(working, working, null, false, rules.maxMetres());
        }
        PathQuery backup = new PathQuery(from, to, network.follow(from, protection.route()), List.of(), links, nodes);
        return new RouteQuery(
                working,
                backup,
                protection.disjoint(),
                backup.equals(working) && !request.pinned() && !paired,
                rules.maxMetres());
    }

    private static BitSet indices(List<String> ids, Function<String, Integer> index) {
        BitSet set = ids.isEmpty() ? NOTHING : new BitSet();
        ids.forEach(id -> set.set(index.apply(id)));
        return set;
    }

    public int from() {
        return working.from();
    }

    public int to() {
        return working.to();
    }

    /** Whether a route takes more than a shortest-path search: it has via sites, or must be disjoint from another that is sought too. */
    public boolean isHard() {
        return (working.fixed() == null && !working.via().isEmpty())
                || (protection != null && (working.fixed() == null || backup.fixed() == null));
    }

    /** Whether any one route between its ends will do. */
    public boolean isFree() {
        return protection == null
                && maxMetres == Long.MAX_VALUE
                && working.fixed() == null
                && working.via().isEmpty()
                && working.bannedLinks().isEmpty()
                && working.bannedNodes().isEmpty();
    }

    public long maxMetres() {
        return maxMetres;
    }

    /** This query for the working route alone. */
    public RouteQuery unprotected() {
        return new RouteQuery(working, working, null, false, maxMetres);
    }

    /** This query, with a working route that is disjoint from another request's. */
    public RouteQuery avoiding(Network network, Route other, Disjointness kind) {
        return new RouteQuery(working.avoiding(network, other, kind), backup, protection, false, maxMetres);
    }

    /** Whether routes from outside, such as those of an earlier plan, obey this query. */
    public boolean permits(RoutePair routing) {
        Route second = routing.backup();
        if (!isSimple(routing.working()) || !working.permits(routing.working(), maxMetres)) {
            return false;
        }
        if (protection == null || second == null) {
            return protection == null && second == null;
        }
        return isSimple(second)
                && backup.permits(second, maxMetres)
                && routing.working().disjointFrom(second, protection);
    }

    static boolean isSimple(Route route) {
        BitSet seen = new BitSet();
        for (int i = 0; i <= route.arcs().length; i++) {
            seen.set(route.node(i));
        }
        return seen.cardinality() == route.arcs().length + 1;
    }
}
