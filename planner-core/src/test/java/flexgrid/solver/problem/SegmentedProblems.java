package flexgrid.solver.problem;

import flexgrid.Sketch;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Mode;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.FixedChannels;
import flexgrid.optics.WidthOptions;
import flexgrid.routing.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems whose candidates have a segment for each link, of differing widths, as regenerators at every site would give. */
public final class SegmentedProblems {
    private static final Mode MODE = Mode.of("100G", 100, 12.5, null);

    private SegmentedProblems() {}

    /** Requests of 100 or 200 Gb/s on a ring of five links, with both ways round as candidates. */
    public static Problem of(long seed, int requests, int slots, boolean required) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Request> all = new ArrayList<>();
        for (int r = 0; r < requests; r++) {
            int from = random.nextInt(5);
            String ends = "" + (char) ('A' + from) + (char) ('A' + (from + 1 + random.nextInt(4)) % 5);
            all.add(Sketch.request("r" + r, ends, Demand.gbps(100, 200, 1 + random.nextInt(5)))
                    .withRequired(required));
        }
        Scenario scenario = Scenario.of(
                        Grid.of(slots).withGuardSlots(random.nextInt(2)),
                        Sketch.topology("A-B", "B-C", "C-D", "D-E", "E-A"),
                        all)
                .withModes(List.of(MODE))
                .withContiguous(requests <= 6 || random.nextInt(3) > 0);
        ProblemBuilder builder = new ProblemBuilder(scenario, RoutingTime.untimed(() -> false));
        builder.findRoutes(3);
        for (int r = 0; r < requests; r++) {
            builder.pool.settle(
                    r,
                    Stream.of(builder.pool.candidates(r))
                            .map(whole -> new Candidate(
                                    whole.routes(),
                                    builder.pool.maker().resources(),
                                    0,
                                    false,
                                    IntStream.range(0, whole.fibreCount())
                                            .mapToObj(hop ->
                                                    segment(whole.route(0).part(hop, hop + 1), 1 + random.nextInt(3)))
                                            .toArray(CandidateSegment[]::new)))
                            .toArray(Candidate[]::new));
        }
        return builder.build();
    }

    /** The most profit, by trying every choice. No block spans two links, so a choice fits if each link has the slots. */
    public static long optimum(Problem problem) {
        int[] room = new int[problem.fibres()];
        Arrays.fill(room, problem.slots() + problem.guard());
        return optimum(problem, 0, room);
    }

    private static long optimum(Problem problem, int r, int[] room) {
        if (r == problem.requests()) {
            return 0;
        }
        long best = optimum(problem, r + 1, room);
        for (Candidate candidate : problem.candidates(r)) {
            for (int level = 1; level <= candidate.maxLevel(); level++) {
                int[] left = room.clone();
                for (int segment = 0; segment < candidate.segments(); segment++) {
                    left[candidate.fibres(segment)[0]] -=
                            candidate.widths(segment).option(level).slots() + problem.guard();
                }
                if (Arrays.stream(left).allMatch(slots -> slots >= 0)) {
                    best = Math.max(best, 100 * level * problem.unitProfit(r) + optimum(problem, r + 1, left));
                }
            }
        }
        return best;
    }

    private static CandidateSegment segment(Route link, int carrierSlots) {
        return new CandidateSegment(
                link,
                link.links(),
                Resources.NONE,
                WidthOptions.of(IntStream.of(1, 2)
                        .mapToObj(carriers -> new WidthOptions.WidthOption(
                                carriers * carrierSlots, 100L * carriers, MODE, carriers, carrierSlots, null))
                        .toList()),
                FixedChannels.NONE);
    }
}
