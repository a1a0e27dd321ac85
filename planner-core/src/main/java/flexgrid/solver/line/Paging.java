package flexgrid.solver.line;

import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * Paging_FBA (section 3 and appendix A of the paper): the optimal non-contiguous assignment for equal profits, with least widths, in O(n log n) for the widths.
 *
 * <p>It is Belady's rule. From left to right each request enters at its greatest width; while the link is overloaded,
 * the request that ends last gives up slots, down to its least width. Of two that end together, the later one gives.
 */
public final class Paging implements LineAlgorithm {
    @Override
    public Optional<String> obstacle(LineInstance instance, IntFunction<String> describe) {
        return new Preconditions(instance, describe).unequalProfits();
    }

    @Override
    public LineSolution solve(LineInstance instance, double epsilon, BooleanSupplier stop) {
        return SlotSets.solve(new SortedIntervals(instance), "paging", Relaxation::byPaging);
    }

    /** The widths with the greatest sum that fit in {@code capacity}. The least widths must fit. */
    static int[] widths(SortedIntervals line, int capacity) {
        int[] widths = line.maxSlots.clone();
        long[] released = new long[line.links + 1];
        Queue<Integer> shrinkable = new PriorityQueue<>(
                (one, other) -> line.end[one] != line.end[other] ? line.end[other] - line.end[one] : other - one);
        long load = 0;
        int link = 0;
        for (int i = 0; i < line.count; i++) {
            while (link < line.start[i]) {
                load -= released[++link];
            }
            load += widths[i];
            released[line.end[i]] += widths[i];
            shrinkable.add(i);
            // Requests that have ended stay in the heap, below every active one, and are never reached.
            while (load > capacity) {
                int victim = shrinkable.element();
                int given = (int) Math.min(load - capacity, widths[victim] - line.minSlots[victim]);
                widths[victim] -= given;
                released[line.end[victim]] -= given;
                load -= given;
                if (widths[victim] == line.minSlots[victim]) {
                    shrinkable.remove();
                }
            }
        }
        return widths;
    }

    @Override
    public boolean splitsBlocks() {
        return true;
    }

    @Override
    public boolean endsSoon() {
        return true;
    }
}
