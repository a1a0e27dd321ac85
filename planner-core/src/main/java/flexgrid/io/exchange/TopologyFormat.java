package flexgrid.io.exchange;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.draft.ImportStep.Phase;
import flexgrid.io.json.TopologyJson;
import flexgrid.model.InputException;
import flexgrid.model.Topology;
import flexgrid.text.Words;
import java.util.List;
import java.util.Optional;

/** A topology file of the planner's own. */
final class TopologyFormat implements ImportFormat {
    @Override
    public String name() {
        return "topologies";
    }

    @Override
    public List<String> extensions() {
        return List.of("json");
    }

    @Override
    public Optional<Reading> read(FileContent file) {
        boolean unnamed = file.declaredFormat().isEmpty()
                && file.json()
                        .map(root -> root.path("links").path(0))
                        .filter(link -> link.has("from") && link.has("id"))
                        .isPresent();
        return file.declaredFormat().startsWith("flexgrid-topology/") || (unnamed && isTopology(file.text()))
                ? Optional.of(Reading.of("topology", List.of(step(TopologyJson.parse(file.text())))))
                : Optional.empty();
    }

    private static ImportStep step(Topology topology) {
        return new ImportStep(Phase.NETWORK, draft -> {
            draft.add(topology);
            draft.suggestName(topology.name(), topology.description());
            draft.log().read("A topology: " + size(topology) + ".");
        });
    }

    /** A topology file need not name its format, and then only its fields tell it from a node-link graph. */
    private static boolean isTopology(String text) {
        try {
            return !TopologyJson.parse(text).links().isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    static String size(Topology topology) {
        return Words.count(topology.nodes().size(), "site") + " and "
                + Words.count(topology.links().size(), "link");
    }
}
