package flexgrid.io.study;

import flexgrid.io.json.ScenarioJson;
import flexgrid.study.Question;
import flexgrid.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study, and the files that its base comes from.
 *
 * @param plan the file of the plan that is given for the base, or null if the study has none
 */
public record StudyFile(
        Study study, Path scenario, @Nullable Path plan) {
    /** Every file that the study reads, apart from its own. No output may replace one of them. */
    public List<Path> sources() {
        List<Path> sources = new ArrayList<>(ScenarioJson.sources(study.base(), scenario));
        sources.addAll(Stream.ofNullable(plan).toList());
        for (Question question : study.questions()) {
            question.sources()
                    .forEach(source -> sources.addAll(ScenarioJson.sources(source.scenario(), source.file())));
        }
        return sources;
    }
}
