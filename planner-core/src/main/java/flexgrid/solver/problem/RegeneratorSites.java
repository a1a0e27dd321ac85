package flexgrid.solver.problem;

import flexgrid.model.Node;
import flexgrid.model.Topology;
import flexgrid.routing.SegmentSearch;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where lightpaths may be regenerated. A site with a limit is priced like a fibre: its place in a list of prices or capacities comes
 * after those of the fibres and the junctions. A list that ends before it leaves the sites free.
 */
public final class RegeneratorSites {
    /** In prices and capacities a carrier counts as this many slots, so that a site's load is of a size with a fibre's. */
    public static final int SLOTS_PER_CARRIER = 16;

    private final int firstPlace;
    private final int[] room;
    private final int[] limited;
    private final int[] limitedIndex;
    private final int count;

    RegeneratorSites(Topology topology, int firstPlace) {
        this.firstPlace = firstPlace;
        room = topology.nodes().stream().mapToInt(Node::regenerators).toArray();
        limited = IntStream.range(0, room.length)
                .filter(node -> room[node] > 0 && room[node] != Node.UNLIMITED)
                .toArray();
        limitedIndex = new int[room.length];
        Arrays.fill(limitedIndex, -1);
        IntStream.range(0, limited.length).forEach(site -> limitedIndex[limited[site]] = site);
        count = (int) Arrays.stream(room).filter(carriers -> carriers > 0).count();
    }

    /** How many sites there are, with a limit or without. */
    public int count() {
        return count;
    }

    /** The most carriers that a node regenerates. */
    public int room(int node) {
        return room[node];
    }

    /** How many sites have a limit. They are numbered from 0. */
    public int limited() {
        return limited.length;
    }

    /** The number of a node among the sites with a limit, or -1. */
    public int limitedIndex(int node) {
        return limitedIndex[node];
    }

    public int node(int site) {
        return limited[site];
    }

    /** The place of a limited site in a list of prices or capacities. */
    public int place(int site) {
        return firstPlace + site;
    }

    /** What one carrier pays at a node. */
    public double price(int node, double[] prices) {
        int site = limitedIndex[node];
        return site < 0 || place(site) >= prices.length ? 0 : SLOTS_PER_CARRIER * prices[place(site)];
    }

    /** The nodes as a search for routes sees them, given what a slot pays to pass through each. */
    public SegmentSearch.Sites at(double[] prices, double[] passPrices) {
        return new SegmentSearch.Sites(
                room,
                IntStream.range(0, room.length)
                        .mapToDouble(node -> price(node, prices))
                        .toArray(),
                passPrices);
    }
}
