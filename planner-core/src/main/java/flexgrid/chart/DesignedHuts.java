package flexgrid.chart;

import flexgrid.check.ScenarioChecker;
import flexgrid.model.Scenario;
import flexgrid.optics.KnownLines;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LinkHuts;
import java.util.List;

/** The huts that the design adds within long fibres, for the map. */
public final class DesignedHuts {
    private DesignedHuts() {}

    /** None unless the scenario describes its lines or prices its parts, and its network is sound. */
    public static List<Hut> of(Scenario scenario) {
        Scenario network =
                scenario.withRequests(List.of()).withDisjointPairs(List.of()).withServices(List.of());
        boolean asked = KnownLines.areDescribed(scenario)
                || (!scenario.catalogue().parts().isEmpty()
                        && KnownLines.obstacle(scenario).isEmpty());
        if (!asked || !ScenarioChecker.faults(network).isEmpty()) {
            return List.of();
        }
        LineNetwork lines = new LineNetwork(network);
        return network.topology().links().stream()
                .flatMap(link -> new LinkHuts(lines, link).designed().stream())
                .toList();
    }
}
