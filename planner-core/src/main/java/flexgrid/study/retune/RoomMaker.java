package flexgrid.study.retune;

import flexgrid.model.SlotRange;
import flexgrid.optics.Conflicts;
import flexgrid.optics.HeldBlock;
import flexgrid.optics.SlotOccupancy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Clears a place for a block by a chain of retunes.
 *
 * <p>The place is booked, so that nothing moves into it. Each channel in the way goes to free slots of its route; if it has
 * none, a place is cleared for it in the same way. A channel moves only when its new slots are free, so the moves are valid
 * in the order in which they are made. No channel moves twice in one attempt.
 */
final class RoomMaker {
    /** The places tried for a channel that itself needs room. */
    private static final int BRANCHING = 4;

    private final SlotOccupancy fibres;

    private final List<Shift> moves = new ArrayList<>();
    private final List<HeldBlock> booked = new ArrayList<>();
    private String purpose = "";
    private int mostMoves;
    private long workLimit;

    RoomMaker(SlotOccupancy fibres) {
        this.fibres = fibres;
    }

    /** An offer's places, and the moves that free them. */
    record Opening(ServiceOption option, List<HeldBlock> blocks, List<Shift> moves) {}

    /** Looks for an opening with at most so many moves and about so much work. It leaves the channels where they were. */
    Optional<Opening> find(ServiceOption option, int most, long work) {
        purpose = option.request().id();
        mostMoves = most;
        workLimit = fibres.work() + work;
        Optional<Opening> opening = openSegments(option, option.segments(fibres))
                ? Optional.of(new Opening(option, List.copyOf(booked), List.copyOf(moves)))
                : Optional.empty();
        undo(0);
        booked.clear();
        return opening;
    }

    /** Opens the segments that are not yet booked. They share no fibre, but a channel that makes way for one may cross another. */
    private boolean openSegments(ServiceOption option, List<int[]> segments) {
        int segment = booked.size();
        if (segment == segments.size()) {
            return true;
        }
        Conflicts conflicts =
                fibres.conflicts(segments.get(segment), option.slots(segment), option.firstSlots(segment), null);
        int before = moves.size();
        for (int place : conflicts.places(mostMoves - before)) {
            HeldBlock block = booked(purpose, segments.get(segment), place, option.slots(segment));
            fibres.add(block);
            booked.add(block);
            boolean opened = clear(block, conflicts.inTheWayAt(place), 0) && openSegments(option, segments);
            fibres.remove(block);
            if (opened) {
                return true;
            }
            booked.remove(segment);
            undo(before);
            if (fibres.work() > workLimit) {
                break;
            }
        }
        return false;
    }

    /** Moves channels off a booked block, keeping {@code owed} moves for those further up the chain. */
    private boolean clear(HeldBlock block, List<HeldBlock> inTheWay, int owed) {
        List<HeldBlock> left = new ArrayList<>(inTheWay);
        while (!left.isEmpty()) {
            if (moves.size() + left.size() + owed > mostMoves) {
                return false;
            }
            if (!moveOneDirectly(left) && !moveByChain(left.get(0), owed + left.size() - 1)) {
                return false;
            }
            left.removeIf(channel -> !channel.meets(
                    block.firstSlot(), block.slots(), fibres.grid().guardSlots()));
        }
        return true;
    }

    private boolean moveOneDirectly(List<HeldBlock> channels) {
        for (HeldBlock channel : channels) {
            Optional<Integer> place = fibres.conflicts(
                            channel.fibres(), channel.slots(), fibres.tuning(channel), channel)
                    .snuggestFor(channel);
            if (place.isPresent()) {
                move(channel, place.get());
                return true;
            }
        }
        return false;
    }

    private boolean moveByChain(HeldBlock channel, int owed) {
        int before = moves.size();
        int spare = mostMoves - before - owed - 1;
        if (spare < 1 || fibres.work() > workLimit) {
            return false;
        }
        Conflicts conflicts = fibres.conflicts(channel.fibres(), channel.slots(), fibres.tuning(channel), channel);
        List<Integer> places = conflicts.places(spare);
        channel.fix(true);
        for (int place : places.subList(0, Math.min(BRANCHING, places.size()))) {
            HeldBlock block = booked(channel.request(), channel.fibres(), place, channel.slots());
            fibres.add(block);
            boolean cleared = clear(block, conflicts.inTheWayAt(place), owed + 1);
            fibres.remove(block);
            if (cleared) {
                move(channel, place);
                return true;
            }
            undo(before);
        }
        channel.fix(false);
        return false;
    }

    private void move(HeldBlock channel, int place) {
        moves.add(Shift.make(channel, place, purpose));
        channel.fix(true);
    }

    private void undo(int keep) {
        for (int last = moves.size() - 1; last >= keep; last--) {
            HeldBlock channel = moves.get(last).block();
            channel.moveTo(moves.remove(last).from().firstSlot());
            channel.fix(false);
        }
    }

    /** Slots that are kept for a request while room is made. */
    private static HeldBlock booked(String request, int[] fibres, int firstSlot, int slots) {
        return new HeldBlock(request, List.of(), fibres, new SlotRange(firstSlot, slots), true);
    }
}
