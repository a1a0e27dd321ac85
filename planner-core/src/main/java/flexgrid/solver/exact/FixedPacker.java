package flexgrid.solver.exact;

import flexgrid.solver.Budget;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Feature;
import flexgrid.solver.problem.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Packs a problem in which every request has one route and takes its narrowest width. */
public final class FixedPacker {
    private static final Set<Feature> SUPPORTED = EnumSet.of(
            Feature.GUARD_SLOTS,
            Feature.FIXED_SPECTRUM,
            Feature.FIXED_GRID,
            Feature.MIXED_DIRECTIONS,
            Feature.BIT_RATE,
            Feature.PROTECTION,
            Feature.ROUTE_RULES,
            Feature.LEAST_GSNR,
            Feature.REGENERATION,
            Feature.WIDTH_STEP);

    /** Beyond these, a step of the search costs too much to be of use. */
    private static final int MAX_BOXES = 1_500;

    private static final long MAX_BOX_FIBRES = 200_000;

    private final Problem problem;
    private final int[] requests;
    private final Skyline skyline;

    public FixedPacker(Problem problem) {
        this.problem = problem;
        requests = movable(problem).toArray();
        List<Box> boxes = new ArrayList<>();
        long[] band = problem.fixedSpectrum().below(problem.slots());
        for (int r : requests) {
            Candidate only = problem.candidates(r)[0];
            for (int segment = 0; segment < only.segments(); segment++) {
                long[] allowed = new long[band.length];
                problem.fixedSpectrum().free(only.fibres(segment), band, allowed);
                boxes.add(new Box(
                        only.fibres(segment),
                        only.slots(segment, only.minLevel()),
                        allowed,
                        only.widths(segment).firstSlots(only.minLevel())));
            }
        }
        skyline = new Skyline(boxes, problem.guard());
    }

    private static IntStream movable(Problem problem) {
        return IntStream.range(0, problem.requests()).filter(r -> problem.required(r) && !problem.frozen(r));
    }

    /** Whether this packer can settle where the problem's required requests go. */
    public static boolean applies(Problem problem) {
        return problem.contiguous()
                && movable(problem).count() <= MAX_BOXES
                && Feature.areSupported(problem, movable(problem), SUPPORTED)
                && movable(problem).allMatch(r -> problem.complete(r) && problem.candidates(r).length == 1)
                && movable(problem)
                                .mapToLong(r -> problem.candidates(r)[0].fibreCount())
                                .sum()
                        <= MAX_BOX_FIBRES;
    }

    /** One attempt. Attempts with other seeds go other ways, and learn from the earlier ones. */
    public SearchOutcome pack(int ceiling, Budget budget, long seed) {
        return skyline.pack(ceiling, budget.steps(), budget::over, seed);
    }

    /** The plan of the last attempt, which must have found one. */
    public Assignment plan() {
        Assignment plan = new Assignment(problem);
        int box = 0;
        for (int r : requests) {
            Candidate only = problem.candidates(r)[0];
            plan.serve(
                    r,
                    only,
                    only.minLevel(),
                    IntStream.range(box, box + only.segments())
                            .map(skyline::start)
                            .toArray());
            box += only.segments();
        }
        return plan;
    }
}
