package flexgrid.study;

import flexgrid.edit.Renames;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.List;

/** What a planner is asked. Each gives one or more cases. docs/reference/studies.md has their rules. */
public interface Question {
    /** A scenario and the file that it was read from. */
    record Source(Path file, Scenario scenario) {}

    /** The question as a heading. */
    String title();

    /** Whether the cases keep the base's channels. */
    default boolean startsFromLiveChannels() {
        return false;
    }

    /** If no question needs the base's requests planned, only its pins are laid. */
    default boolean needsPlanOfBase() {
        return true;
    }

    /** Checks the question against its base, and throws {@link InputException} if it is bad. */
    QuestionSolver solver(Scenario base);

    /** Whether the cases follow on from each other, so that a chart may join them. */
    default boolean isSeries() {
        return false;
    }

    /** A case's name where there is little room. */
    default String shortName(Case each) {
        return each.name();
    }

    /** The scenarios that the question reads, besides the base. */
    default List<Source> sources() {
        return List.of();
    }

    /** The same question, after an edit that gave parts of its base other names. */
    default Question following(Renames renames) {
        return this;
    }
}
