package flexgrid.solver.problem;

import flexgrid.model.Node;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out, slot by slot, what a search keeps up to date as it goes. */
public final class Recount {
    private static final int NOBODY = -1;

    private Recount() {}

    /** Fails unless the blocks are as wide as their levels and keep their guards, and the totals are their sums. */
    public static int[][] assertSound(Problem problem, Assignment plan) {
        int[][] holder = new int[problem.fibres()][problem.slots()];
        Stream.of(holder).forEach(slots -> Arrays.fill(slots, NOBODY));
        long profit = 0;
        int missing = 0;
        int[] regenerated = new int[problem.network().nodes()];
        for (int r = 0; r < problem.requests(); r++) {
            Candidate candidate = plan.candidate(r);
            require(plan.served(r) == (candidate != null), "a request has a level just if it has a candidate");
            if (candidate == null) {
                missing += problem.required(r) ? 1 : 0;
                continue;
            }
            require(
                    plan.level(r) >= candidate.minLevel() && plan.level(r) <= candidate.maxLevel(),
                    "the level is allowed");
            require(plan.suitsPartners(r, candidate), "partners are disjoint");
            profit += problem.unitProfit(r) * candidate.quantity(plan.level(r)) - candidate.cost();
            for (int segment = 0; segment < candidate.segments(); segment++) {
                light(problem, plan, r, segment, holder);
                if (segment > 0 && segment != candidate.workingSegments()) {
                    regenerated[candidate.route(segment).node(0)] += Math.max(
                            candidate.widths(segment - 1).carriers(plan.level(r)),
                            candidate.widths(segment).carriers(plan.level(r)));
                }
            }
        }
        for (int node = 0; node < regenerated.length; node++) {
            int limit = problem.scenario().topology().nodes().get(node).regenerators();
            require(
                    limit == 0
                            || limit == Node.UNLIMITED
                            || (regenerated[node] <= limit
                                    && plan.spare(problem.resources().of(CountedResource.REGENERATORS, node))
                                            == limit - regenerated[node]),
                    "the regenerators are counted, and kept within their limits");
        }
        require(plan.profit() == profit, "the profit is the sum of the requests'");
        require(plan.missing() == missing, "the missing requests are counted");
        return holder;
    }

    /** The same for a state that has no edit pending, whose bitsets must show just those blocks. */
    public static void assertSound(SpectrumState state) {
        Problem problem = state.problem();
        int[][] holder = assertSound(problem, state.assignment());
        require(
                IntStream.range(0, problem.requests())
                        .allMatch(r -> state.assignment().agrees(r, state.committed())),
                "no edit is pending");
        require(state.assignment().profit() == state.committed().profit(), "the committed profit is the same");
        int[] found = new int[problem.slots() + 1];
        for (int fibre = 0; fibre < holder.length; fibre++) {
            for (int slot = 0; slot < problem.slots(); slot++) {
                int r = holder[fibre][slot];
                boolean movable = r != NOBODY && !problem.frozen(r);
                boolean fixed = problem.fixedSpectrum().taken(fibre, slot);
                require(!(movable && fixed), "no block lies in the fixed spectrum");
                require(
                        state.spectrum().taken(fibre, slot) == (movable || fixed),
                        "a slot is taken just if something holds it");
                require(
                        !movable || (state.holders(fibre, slot, slot + 1, found) == 1 && found[0] == r),
                        "a slot's holder is known");
            }
        }
    }

    private static void light(Problem problem, Assignment plan, int r, int segment, int[][] holder) {
        int width = 0;
        for (int block = 0; block < plan.blockCount(r, segment); block++) {
            int first = plan.firstSlot(r, segment, block);
            int end = first + plan.slots(r, segment, block);
            width += end - first;
            for (int fibre : plan.candidate(r).fibres(segment)) {
                for (int slot = Math.max(0, first - problem.guard());
                        slot < Math.min(problem.slots(), end + problem.guard());
                        slot++) {
                    require(holder[fibre][slot] == NOBODY, "blocks keep their guards");
                }
                Arrays.fill(holder[fibre], first, end, r);
            }
        }
        require(width == plan.candidate(r).slots(segment, plan.level(r)), "a segment is as wide as its level");
    }

    /** Millions of slots are checked, which would be slow with an assertion object for each. */
    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new AssertionError("Broken: " + rule);
        }
    }
}
