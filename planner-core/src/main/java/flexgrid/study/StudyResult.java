package flexgrid.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A study that has run, in full or until it was cancelled. No two cases have one name.
 *
 * @param bases the base; and if its plan was given and a question plans afresh, also the base planned afresh
 * @param answers one for each question
 */
public record StudyResult(Study study, List<Case> bases, List<Answer> answers) {
    public StudyResult {
        bases = List.copyOf(bases);
        answers = List.copyOf(answers);
    }

    public Case base() {
        return bases.get(0);
    }

    /** Every question's cases, without the base. */
    public List<Case> cases() {
        return answers.stream().flatMap(answer -> answer.cases().stream()).toList();
    }

    /** The case of this name, which may be a base. */
    public Optional<Case> find(String name) {
        return Stream.concat(bases.stream(), cases().stream())
                .filter(each -> each.name().equals(name))
                .findFirst();
    }

    public long count(Case.State state) {
        return cases().stream().filter(each -> each.state() == state).count();
    }
}
