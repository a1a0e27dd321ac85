package flexgrid.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study found for one question.
 *
 * @param findings the answer in a few sentences
 * @param detail null if its kind of study found nothing beyond the cases
 */
public record Answer(
        Question question,
        List<Case> cases,
        List<String> findings,
        @Nullable Detail detail) {
    public Answer {
        cases = List.copyOf(cases);
        findings = List.copyOf(findings);
    }

    public Answer(Question question, List<Case> cases, List<String> findings) {
        this(question, cases, findings, null);
    }
}
