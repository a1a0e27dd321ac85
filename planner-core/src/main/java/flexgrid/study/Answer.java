package flexgrid.study;

import flexgrid.model.LinkUse;
import java.util.List;

/**
 * What a study found for one question.
 *
 * @param findings the answer in a few sentences
 * @param linkRanking for the question of the next fibre, every link, the dearest first; otherwise empty
 */
public record Answer(Question question, List<Case> cases, List<String> findings, List<LinkUse> linkRanking) {
    public Answer {
        cases = List.copyOf(cases);
        findings = List.copyOf(findings);
        linkRanking = List.copyOf(linkRanking);
    }

    Answer(Question question, List<Case> cases, List<String> findings) {
        this(question, cases, findings, List.of());
    }
}
