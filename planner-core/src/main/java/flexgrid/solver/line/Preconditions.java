package flexgrid.solver.line;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The preconditions of the algorithms. Each method names a request that breaks one, if any does. */
public record Preconditions(LineInstance instance, IntFunction<String> describe) {
    /** Whether no request lies strictly inside another. */
    public boolean proper() {
        return nesting().isEmpty();
    }

    /** Whether all requests have one maximum width and one profit. */
    public boolean uniform() {
        return unequalMaxima().or(this::unequalProfits).isEmpty();
    }

    Optional<String> required() {
        return first(i -> instance.minSlots()[i] > 0)
                .map(i -> describe.apply(i) + ", is required, and this algorithm may block any request");
    }

    Optional<String> unequalProfits() {
        return first(i -> instance.profit()[i] != instance.profit()[0])
                .map(i -> describe.apply(i) + ", earns "
                        + (instance.profit()[i] > instance.profit()[0] ? "more" : "less") + " per slot than "
                        + describe.apply(0));
    }

    Optional<String> unequalMaxima() {
        int[] most = instance.maxSlots();
        return first(i -> most[i] != most[0])
                .map(i -> describe.apply(i) + ", takes up to " + most[i] + (most[i] == 1 ? " slot" : " slots")
                        + ", but " + describe.apply(0) + ", takes up to " + most[0]);
    }

    /** Requests may be identical or share an end: only one that lies strictly inside another is an obstacle. */
    Optional<String> nesting() {
        SortedIntervals line = new SortedIntervals(instance);
        for (int i = 1; i < line.count; i++) {
            if (line.end[i] < line.end[i - 1]) {
                return Optional.of(
                        describe.apply(line.original[i]) + ", lies inside " + describe.apply(line.original[i - 1]));
            }
        }
        return Optional.empty();
    }

    private Optional<Integer> first(IntPredicate breaks) {
        return IntStream.range(0, instance.start().length)
                .filter(breaks)
                .boxed()
                .findFirst();
    }
}
