package flexgrid.study.retune;

import static java.util.Objects.requireNonNull;

import flexgrid.migration.Step;
import flexgrid.model.Lightpath;
import flexgrid.model.Segment;
import flexgrid.model.SlotRange;
import flexgrid.text.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A step of a study that takes one block of a lightpath to other slots of the same route.
 *
 * @param backup whether the block is on the backup leg
 * @param segments its place among the lightpath's segments; two places if both legs have the same frequency
 * @param hitless whether traffic stays up with the equipment that is there
 * @param makesRoomFor the request that the move lets in, or null if it only joins up free spectrum
 * @param hitlessWith the spare equipment that would keep traffic up; empty if none is needed, or none would
 */
public record Move(
        String request,
        boolean backup,
        List<Integer> segments,
        SlotRange from,
        SlotRange to,
        boolean hitless,
        @Nullable String makesRoomFor,
        String hitlessWith) {

    /** That of a step which retunes one block. */
    static Move of(Step.OfChannel step, @Nullable String makesRoomFor) {
        Lightpath before = requireNonNull(step.from());
        List<Segment> old = before.segments();
        List<Segment> next = requireNonNull(step.to()).segments();
        List<Integer> changed = IntStream.range(0, old.size())
                .filter(i -> !old.get(i).blocks().equals(next.get(i).blocks()))
                .boxed()
                .toList();
        int first = changed.get(0);
        return new Move(
                step.id(),
                first >= before.segments(before.working()).size(),
                changed,
                onlyIn(old.get(first), next.get(first)),
                onlyIn(next.get(first), old.get(first)),
                !step.hit().effect().isOutage(),
                makesRoomFor,
                step.hit().spare());
    }

    private static SlotRange onlyIn(Segment one, Segment other) {
        return one.ranges().stream()
                .filter(range -> !other.ranges().contains(range))
                .findFirst()
                .orElseThrow();
    }

    /** Such as "3 retunes (1 hitless, and 2 more with spare transceivers)". */
    public static String summary(List<Move> moves) {
        long withSpares =
                moves.stream().filter(move -> !move.hitlessWith.isEmpty()).count();
        return Words.count(moves.size(), "retune") + " ("
                + moves.stream().filter(Move::hitless).count() + " hitless"
                + (withSpares == 0 ? ")" : ", and " + withSpares + " more with spare transceivers)");
    }
}
