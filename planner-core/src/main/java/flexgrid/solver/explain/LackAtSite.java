package flexgrid.solver.explain;

import flexgrid.model.Reason;
import flexgrid.routing.Route;
import flexgrid.solver.problem.AddDrops;
import flexgrid.solver.problem.Bits;
import flexgrid.solver.problem.BlockPairs;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SiteUse;
import flexgrid.solver.problem.SpectrumState;
import flexgrid.text.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says which limit of a site keeps an unserved request from a candidate. */
final class LackAtSite {
    private LackAtSite() {}

    static Reason of(SiteUse.Lack lack) {
        return new Reason(Reason.Cause.SITE, null, "Site limit: " + lack.text() + " there.");
    }

    /** Null if the add/drop units take the request in some slots that are free on its links. Those must have room for it. */
    static @Nullable Reason ofContention(SpectrumState state, int r, Candidate candidate, int level) {
        Problem problem = state.problem();
        AddDrops addDrops = state.addDrops();
        if (!addDrops.any()) {
            return null;
        }
        if (problem.pinned(r)) {
            return addDrops.admits(r, candidate, problem.pins(r, candidate))
                    ? null
                    : contention(
                            state, candidate, IntStream.range(0, candidate.segments()), "its pinned slots are taken");
        }
        long[] band = state.spectrum().below(problem.slots());
        long[][] free = new long[candidate.segments()][band.length];
        for (int segment = 0; segment < free.length; segment++) {
            state.spectrum().free(candidate.fibres(segment), band, free[segment]);
            addDrops.restrict(r, candidate, segment, free[segment]);
            boolean fits = problem.contiguous()
                    ? Bits.lowestRun(
                                    free[segment],
                                    0,
                                    candidate.slots(segment, level),
                                    candidate.widths(segment).firstSlots(level))
                            >= 0
                    : BlockPairs.fillFromBelow(free[segment], problem.guard(), candidate.widths(segment), level, null)
                            > 0;
            if (!fits) {
                return contention(
                        state,
                        candidate,
                        IntStream.of(segment),
                        candidate.legsPerSegment() > 1
                                ? "no free block can be added twice, as both its legs need,"
                                : "every block that is free on its route is taken");
            }
        }
        return addDrops.keepApart(r, candidate, level, free)
                ? null
                : contention(
                        state,
                        candidate,
                        IntStream.range(0, candidate.segments()),
                        "the only free blocks of its segments share a frequency");
    }

    private static Reason contention(SpectrumState state, Candidate candidate, IntStream segments, String what) {
        List<String> sites = segments.mapToObj(candidate::route)
                .flatMapToInt((Route route) -> IntStream.of(route.node(0), route.node(route.hops())))
                .filter(state.addDrops()::hasContention)
                .distinct()
                .mapToObj(node -> state.problem().network().nodeId(node) + " ("
                        + Words.count(state.addDrops().units(node), "unit") + ")")
                .toList();
        return new Reason(
                Reason.Cause.SITE,
                null,
                "Contention: " + what + " in the add/drop at " + String.join(" or ", sites)
                        + ". A unit takes each frequency once, so add one there.");
    }
}
