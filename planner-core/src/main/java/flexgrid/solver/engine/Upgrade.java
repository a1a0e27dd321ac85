package flexgrid.solver.engine;

import flexgrid.model.Lightpath;
import flexgrid.text.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What to build, and the lightpaths of blocked requests that then have room beside all those of a plan.
 *
 * @param fibres the links that get a second fibre pair
 * @param regenerators how many more each site gets
 */
record Upgrade(List<String> fibres, Map<String, Integer> regenerators, List<Lightpath> lightpaths) {
    private static final int MAX_NAMED = 30;

    int regeneratorCount() {
        return regenerators.values().stream().mapToInt(count -> count).sum();
    }

    /** Whether it serves as many as another, with no more regenerators. */
    boolean doesAsWellAs(Upgrade other) {
        return lightpaths.size() >= other.lightpaths.size() && regeneratorCount() <= other.regeneratorCount();
    }

    /** Such as "a second fibre pair on A-B, B-C, and 1 more regenerator at B". */
    String words() {
        List<String> sites = regenerators.entrySet().stream()
                .map(site -> Words.count(site.getValue(), "more regenerator") + " at " + site.getKey())
                .toList();
        return String.join(
                ", and ",
                Stream.of(
                                fibres.isEmpty() ? "" : "a second fibre pair on " + Words.some(fibres, MAX_NAMED),
                                Words.some(sites, MAX_NAMED))
                        .filter(part -> !part.isEmpty())
                        .toList());
    }
}
