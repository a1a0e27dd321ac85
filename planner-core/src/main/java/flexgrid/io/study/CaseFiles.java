package flexgrid.io.study;

import flexgrid.io.FileFaults;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.model.InputException;
import flexgrid.study.Case;
import flexgrid.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes each case of a study as a scenario and its plan, which can be checked, opened and worked on like any other. */
public final class CaseFiles {
    private static final int LONGEST_NAME = 60;

    private CaseFiles() {}

    /** Makes the folder. One that holds anything is refused, so that no file is replaced and no old case is left among the new. */
    public static void prepare(Path folder) {
        try (Stream<Path> entries = Files.list(Files.createDirectories(folder))) {
            if (entries.findAny().isPresent()) {
                throw new InputException(folder.toString(), "The folder is not empty. Name a new or empty one.");
            }
        } catch (IOException e) {
            throw FileFaults.cannotWrite(folder, e);
        }
    }

    /** Files are named for the case's place and name, as in 3-cut-A-B.json and 3-cut-A-B.plan.json. The base is 0. */
    public static void write(StudyResult result, Path folder) {
        result.bases().forEach(base -> write(base, 0, folder));
        List<Case> cases = result.cases();
        IntStream.range(0, cases.size())
                .filter(i -> cases.get(i).isDone())
                .forEach(i -> write(cases.get(i), i + 1, folder));
    }

    private static void write(Case each, int number, Path folder) {
        String plain = each.name().replaceAll("[^A-Za-z0-9_=+]+", "-");
        String stem = number + "-" + plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
        ScenarioJson.write(each.result().scenario(), folder.resolve(stem + ".json"));
        PlanJson.write(each.result().plan(), folder.resolve(stem + ".plan.json"));
    }
}
