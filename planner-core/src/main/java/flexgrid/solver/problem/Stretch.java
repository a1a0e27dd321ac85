package flexgrid.solver.problem;

import flexgrid.optics.FixedChannels;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;
import flexgrid.routing.RouteTest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A part of a route that could be one segment. It remembers which modes have their margin on it. Any number of threads may use one. */
final class Stretch {
    private static final RouteTest[] NO_TESTS = {};

    final Route route;
    final int[] fibres;
    final int[] junctions;
    final FixedChannels channels;

    // A scenario has few modes, and these are read far more often than written.
    private volatile RouteTest[] passed = NO_TESTS;
    private volatile RouteTest[] failed = NO_TESTS;

    Stretch(Route route, int[] fibres, int[] junctions, FixedChannels channels) {
        this.channels = channels;
        this.route = route;
        this.fibres = fibres;
        this.junctions = junctions;
    }

    CandidateSegment lit(WidthOptions widths) {
        return new CandidateSegment(route, fibres, junctions, widths, channels);
    }

    boolean allows(SegmentOption option) {
        RouteTest test = option.limit().test();
        return route.metres() <= option.limit().maxMetres()
                && (!channels.isFixed()
                        || !Objects.requireNonNull(firstSlots(option)).isEmpty())
                && (test == null || holds(passed, test) || (!holds(failed, test) && passes(test)));
    }

    /** Whether {@link #allows} has found that the option lacks its margin. */
    boolean hasFailed(SegmentOption option) {
        return holds(failed, option.limit().test());
    }

    private synchronized boolean passes(RouteTest test) {
        boolean passes = test.passes(route);
        if (passes) {
            passed = with(passed, test);
        } else {
            failed = with(failed, test);
        }
        return passes;
    }

    private static RouteTest[] with(RouteTest[] tests, RouteTest test) {
        RouteTest[] more = Arrays.copyOf(tests, tests.length + 1);
        more[tests.length] = test;
        return more;
    }

    private static boolean holds(RouteTest[] tests, @Nullable RouteTest test) {
        for (RouteTest each : tests) {
            if (each.equals(test)) {
                return true;
            }
        }
        return false;
    }

    /** Where an option may start here, as in {@link SegmentOption}; null for anywhere. */
    @Nullable
    BitSet firstSlots(SegmentOption option) {
        return option.firstSlotsOn(channels);
    }
}
