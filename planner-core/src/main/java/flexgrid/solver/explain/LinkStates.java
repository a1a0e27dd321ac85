package flexgrid.solver.explain;

import flexgrid.model.LinkUse;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The state of each link under a finished plan: the slots of its fuller fibre, and its price. */
public final class LinkStates {
    private LinkStates() {}

    /** The state holds the plan, and the prices are those of the bound. */
    public static List<LinkUse> of(Problem problem, Assignment plan, SpectrumState state, Prices prices) {
        FreeSlots free = new FreeSlots(problem, state.spectrum());
        int[] used = usedSlots(problem, plan, free);
        double[] fibrePrices = prices.onFibres();
        List<LinkUse> links = new ArrayList<>();
        for (int link = 0; link < problem.network().links(); link++) {
            int[] fibres = problem.fibreIndex().ofLink(link);
            int fuller = used[fibres[0]] >= used[fibres[fibres.length - 1]] ? fibres[0] : fibres[1];
            double price = problem.profits()
                    .value(Arrays.stream(fibres)
                            .mapToDouble(fibre -> fibrePrices[fibre])
                            .sum());
            links.add(new LinkUse(
                    problem.network().linkId(link),
                    used[fuller],
                    free.count(fuller),
                    free.widest(fuller),
                    Double.parseDouble(Phrases.number(price))));
        }
        return links;
    }

    /** On a fixed grid, a narrower carrier holds its whole channel. */
    private static int[] usedSlots(Problem problem, Assignment plan, FreeSlots free) {
        int[] used = new int[problem.fibres()];
        for (int r = 0; r < problem.requests(); r++) {
            Candidate candidate = plan.candidate(r);
            for (int segment = 0; candidate != null && segment < candidate.segments(); segment++) {
                for (int fibre : candidate.fibres(segment)) {
                    for (int block = plan.blockCount(r, segment) - 1; block >= 0; block--) {
                        used[fibre] += Math.max(
                                plan.slots(r, segment, block),
                                free.channels(fibre).leastHeldSlots());
                    }
                }
            }
        }
        return used;
    }
}
