package flexgrid.advice;

import flexgrid.model.Mode;
import flexgrid.model.PinnedSegment;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.SignalQuality;
import flexgrid.physics.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a lightpath from one transceiver to the next.
 *
 * @param lines as a {@link LineNetwork} numbers them, which no advice changes
 * @param pinned what a live channel holds there; null for a blocked request
 */
@SuppressWarnings("ArrayRecordComponent")
record Section(
        Mode mode,
        int[] lines,
        boolean oneWay,
        boolean backup,
        int carriers,
        @Nullable PinnedSegment pinned) {
    /** The lines of each direction that is lit. */
    Stream<int[]> directions() {
        return oneWay ? Stream.of(lines) : Stream.of(lines, LineNetwork.reversed(lines));
    }

    /** That of each direction. It is negative infinity beyond the mode's reach, and infinity for a mode with no signal or where it is unknown. */
    DoubleStream marginsDb(SignalQuality quality) {
        long metres = Arrays.stream(lines)
                .mapToLong(line -> quality.network().link(line).lengthMetres())
                .sum();
        return directions()
                .mapToDouble(route -> metres > mode.reachMetres()
                        ? Double.NEGATIVE_INFINITY
                        : mode.signal() == null
                                ? Double.POSITIVE_INFINITY
                                : knownDb(quality.of(mode).on(route)));
    }

    private static double knownDb(Verdict figures) {
        return figures.isUnknown() ? Double.POSITIVE_INFINITY : figures.marginDb();
    }

    double marginDb(SignalQuality quality) {
        return marginsDb(quality).min().orElseThrow();
    }

    /** Whether its line has something that is not modelled, so that its margin must not be shown. */
    boolean isUnknown(SignalQuality quality) {
        return mode.signal() != null
                && directions().anyMatch(route -> quality.of(mode).on(route).isUnknown());
    }

    static double leastMarginDb(List<Section> sections, SignalQuality quality) {
        return sections.stream()
                .mapToDouble(section -> section.marginDb(quality))
                .min()
                .orElse(0);
    }

    Section part(int fromHop, int toHop) {
        return new Section(
                mode,
                Arrays.copyOfRange(lines, fromHop, toHop),
                oneWay,
                backup,
                carriers,
                pinned == null ? null : pinned.withRoute(pinned.route().subList(fromHop, toHop)));
    }

    /** Its parts between some hops, which rise. */
    List<Section> cutAt(List<Integer> hops) {
        return IntStream.rangeClosed(0, hops.size())
                .mapToObj(i -> part(i == 0 ? 0 : hops.get(i - 1), i == hops.size() ? lines.length : hops.get(i)))
                .toList();
    }
}
