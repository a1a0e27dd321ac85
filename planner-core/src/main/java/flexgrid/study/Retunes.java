package flexgrid.study;

import flexgrid.study.retune.Move;
import java.util.List;

/** The moves that lead from the base's channels to a case, in order. */
public record Retunes(List<Move> moves) implements Detail {
    public Retunes {
        moves = List.copyOf(moves);
    }

    /** None for a case that retunes nothing. */
    public static List<Move> of(Case each) {
        return each.detail() instanceof Retunes retunes ? retunes.moves : List.of();
    }

    @Override
    public boolean isEmpty() {
        return moves.isEmpty();
    }
}
