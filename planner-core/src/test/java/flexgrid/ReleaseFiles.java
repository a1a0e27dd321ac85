package flexgrid;

import flexgrid.io.export.Exports;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.study.ProjectStudy;
import flexgrid.io.study.StudyArchive;
import flexgrid.io.study.StudyJson;
import flexgrid.model.Progress;
import flexgrid.model.Scenario;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Completes a release's folder for {@link FrozenMeaningTest}. The folder holds a {@code defaults.json} and its study file. */
final class ReleaseFiles {
    private ReleaseFiles() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        ScenarioJson.write(EveryFieldTest.WITH_PARTS, folder.resolve("every-field.json"));
        Exports.named("tables").write(EveryFieldTest.WITH_PARTS, null, folder.resolve("every-field.xlsx"));
        for (String name : FrozenMeaningTest.SCENARIOS) {
            Scenario scenario = ScenarioJson.read(folder.resolve(name + ".json"));
            Path plan = folder.resolve(name + ".plan.json");
            PlanJson.write(Planner.plan(scenario, Sketch.BRIEFLY.onTopOf(Sketch.plan(scenario)), Progress.NONE), plan);
            write(folder.resolve(name + ".values.txt"), FrozenMeaningTest.values("", scenario));
            write(folder.resolve(name + ".margins.txt"), FrozenMeaningTest.margins(scenario));
            write(folder.resolve(name + ".plan.values.txt"), FrozenMeaningTest.values("", PlanJson.read(plan)));
        }
        Study study = StudyJson.read(folder.resolve("defaults.study.json")).study();
        write(folder.resolve("defaults.study.values.txt"), FrozenMeaningTest.values("", study.questions()));
        StudyArchive.write(
                new ProjectStudy(study.questions(), StudyRunner.run(study, Sketch.BRIEFLY, StudyProgress.NONE)),
                folder.resolve("defaults" + StudyArchive.EXTENSION));
    }

    private static void write(Path file, Stream<String> lines) throws IOException {
        Files.writeString(file, String.join("\n", lines.toList()) + "\n");
    }
}
