package flexgrid.cli;

import flexgrid.check.PlanValidator;
import flexgrid.io.AtomicFiles;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.measurements.MeasurementTable;
import flexgrid.model.Fault;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a command's files and remembers them, so that it writes over none. */
final class Inputs {
    private final List<Path> files = new ArrayList<>();

    Scenario scenario(Path file) {
        Scenario scenario = ScenarioJson.read(file);
        files.addAll(ScenarioJson.sources(scenario, file));
        return scenario;
    }

    Plan plan(Path file) {
        files.add(file);
        return PlanJson.read(file);
    }

    /** For a file that something else reads. */
    void remember(Path file) {
        files.add(file);
    }

    MeasurementTable measurements(Path file) {
        files.add(file);
        return MeasurementTable.read(file);
    }

    Plan validPlan(Path file, Scenario scenario) {
        Plan plan = plan(file);
        List<Fault> faults = PlanValidator.faults(scenario, plan);
        if (!faults.isEmpty()) {
            throw new InputException(faults).in(file + " is not a valid plan of this scenario");
        }
        return plan;
    }

    /** Refuses an output that is one of the files read so far, or that cannot be written. */
    void requireSafe(Path output) {
        AtomicFiles.requireNotInput(output, files);
        AtomicFiles.requireWritable(output);
    }
}
