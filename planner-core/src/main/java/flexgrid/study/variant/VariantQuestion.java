package flexgrid.study.variant;

import flexgrid.edit.Renames;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What if I change this?
 *
 * @param source a scenario to make the edits to in place of the base, or null
 */
public record VariantQuestion(String name, @Nullable Source source, VariantEdits edits) implements Question {

    /** Another scenario as it is, named for its file. */
    public static VariantQuestion of(Path file, Scenario scenario) {
        return new VariantQuestion(
                String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", ""),
                new Source(file, scenario),
                VariantEdits.NONE);
    }

    @Override
    public String title() {
        return "What if: " + name;
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new VariantSolver(this, base);
    }

    @Override
    public List<Source> sources() {
        return source == null ? List.of() : List.of(source);
    }

    @Override
    public Question following(Renames renames) {
        return source == null ? new VariantQuestion(name, null, edits.following(renames)) : this;
    }
}
