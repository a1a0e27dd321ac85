package flexgrid.client;

import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import java.util.List;

/**
 * What one search starts from.
 *
 * @param trunks those that are lit already
 * @param lightpaths of those trunks, and of the requests that new trunks must keep clear of
 * @param paths that services start on, as {@link ServiceRouting#paths()} has them
 */
record GroomingRound(
        VirtualTopology topology,
        List<Request> trunks,
        List<Lightpath> lightpaths,
        EarlierPaths earlier,
        int[][] paths) {
    GroomingRound withPaths(int[][] value) {
        return new GroomingRound(topology, trunks, lightpaths, earlier, value);
    }
}
