package flexgrid.study;

import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Questions about a base scenario, which no case changes. The name and description may be empty.
 *
 * @param live the base's channels as they are lit today, or null to plan the base first
 */
public record Study(
        String name,
        String description,
        Scenario base,
        @Nullable Plan live,
        List<Question> questions) {
    public Study {
        questions = List.copyOf(questions);
    }

    public static Study of(Scenario base, Question... questions) {
        return new Study("", "", base, null, List.of(questions));
    }

    public Study withLive(@Nullable Plan plan) {
        return new Study(name, description, base, plan, questions);
    }

    public Study withQuestions(List<Question> changed) {
        return new Study(name, description, base, live, changed);
    }

    /** The name, or else one made from the base's. */
    public String title() {
        return !name.isEmpty() ? name : base.name().isEmpty() ? "Study" : "Study of " + base.name();
    }
}
