package flexgrid.client;

import flexgrid.edit.Changes;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.text.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The paths of an earlier plan over the links of one virtual topology, which say what services have moved. */
final class EarlierPaths {
    /** How many services may have moved, beside the lightpaths that have. */
    final int maxMoved;

    /** The same if no lightpath had. */
    private final int mostMoved;

    private final ClientProblem problem;
    private final int[][] paths;
    private final BitSet carried = new BitSet();

    EarlierPaths(ClientProblem problem, EarlierServices earlier, LitLinks lit, List<Lightpath> lightpaths) {
        this.problem = problem;
        mostMoved = earlier.maxMoved();
        maxMoved = mostMoved == 0
                ? 0
                : Math.max(
                        0,
                        mostMoved
                                - Changes.between(earlier.lightpaths(), lightpaths)
                                        .changed()
                                        .size());
        paths = lit.paths(earlier.paths());
        for (int service = 0; service < problem.from.length; service++) {
            carried.set(
                    service,
                    earlier.paths().containsKey(problem.services.get(service).id()));
        }
    }

    boolean wasCarried(int service) {
        return carried.get(service);
    }

    /** Whether a service was carried, and these are not the paths that it had. One whose trunk is gone has always moved. */
    boolean hasMoved(int service, int[] working, int[] backup) {
        return carried.get(service)
                && (working.length == 0
                        || !Arrays.equals(paths[2 * service], working)
                        || !Arrays.equals(paths[2 * service + 1], backup));
    }

    /** The ids of the services that have moved. */
    List<String> moved(ServiceRouting routing) {
        return carried.stream()
                .filter(service -> hasMoved(service, routing.path(service, 0), routing.path(service, 1)))
                .mapToObj(service -> problem.services.get(service).id())
                .toList();
    }

    /** Refuses a run in which more services must move than may. */
    void requireKept(ServiceRouting routing, int maxChanges) {
        List<String> lost = moved(routing);
        if (lost.size() > mostMoved) {
            throw new InputException(
                    "",
                    Words.count(lost.size(), "earlier service") + " cannot stay on the same trunks, and at most "
                            + mostMoved + " may change: " + Words.some(lost) + ". Allow "
                            + Words.count(lost.size() + maxChanges - mostMoved, "change")
                            + ", or undo what changed in the scenario.");
        }
    }
}
