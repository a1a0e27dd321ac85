package flexgrid.io.exchange;

import flexgrid.io.draft.ImportStep;
import flexgrid.io.draft.ImportStep.Phase;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.Scenario;
import flexgrid.text.Words;
import java.util.List;
import java.util.Optional;

/** A scenario to add to. It need not be finished. */
final class ScenarioFormat implements ImportFormat {
    @Override
    public String name() {
        return "scenarios";
    }

    @Override
    public List<String> extensions() {
        return List.of("json");
    }

    @Override
    public Optional<Reading> read(FileContent file) {
        return file.json()
                .filter(root ->
                        file.declaredFormat().startsWith("flexgrid-") || (root.has("grid") && root.has("topology")))
                .map(root -> ScenarioJson.parseDraft(
                        file.text(), file.path().toAbsolutePath().getParent()))
                .map(scenario -> Reading.of("scenario", List.of(step(scenario))));
    }

    private static ImportStep step(Scenario scenario) {
        return new ImportStep(Phase.SCENARIO, draft -> {
            draft.add(scenario);
            draft.log()
                    .read("A scenario: " + TopologyFormat.size(scenario.topology()) + ", with "
                            + Words.count(scenario.requests().size(), "request")
                            + (scenario.services().isEmpty()
                                    ? ""
                                    : " and " + Words.count(scenario.services().size(), "service"))
                            + ".");
        });
    }
}
