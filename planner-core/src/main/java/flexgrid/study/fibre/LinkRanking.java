package flexgrid.study.fibre;

import flexgrid.model.LinkUse;
import flexgrid.study.Answer;
import flexgrid.study.Detail;
import java.util.List;

/** Every link of the base's plan, the dearest first. */
public record LinkRanking(List<LinkUse> links) implements Detail {
    public LinkRanking {
        links = List.copyOf(links);
    }

    public static List<LinkUse> of(Answer answer) {
        return answer.detail() instanceof LinkRanking ranking ? ranking.links : List.of();
    }
}
