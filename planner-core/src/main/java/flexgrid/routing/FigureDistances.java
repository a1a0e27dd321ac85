package flexgrid.routing;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;

/** The {@link Distances} by each figure of some {@link RouteTest}s. Modes have most figures in common, and share those. */
final class FigureDistances {
    private final Network network;
    private final IdentityHashMap<double[], Distances> known = new IdentityHashMap<>();

    FigureDistances(Network network) {
        this.network = network;
    }

    Distances by(double[] arcFigure) {
        Distances distances = known.get(arcFigure);
        if (distances == null) {
            distances = known.entrySet().stream()
                    .filter(entry -> Arrays.equals(entry.getKey(), arcFigure))
                    .map(Map.Entry::getValue)
                    .findAny()
                    .orElseGet(() -> new Distances(network, arcFigure));
            known.put(arcFigure, distances);
        }
        return distances;
    }
}
