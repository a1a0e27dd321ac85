package flexgrid.solver.exact;

import flexgrid.solver.Budget;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.Feature;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best plan of a small problem, or the proof that it has none.
 *
 * <p>It settles each request's routes and width in turn. At each node a few subgradient steps look for fibre prices
 * under which the remaining requests cannot beat the best plan. Slots are sought only for a full set of choices; if
 * there are none, the search returns to the first choice that made it so.
 */
public final class BranchAndBound {
    /** The most movable requests. */
    public static final int MAX_REQUESTS = 18;

    private static final Set<Feature> SUPPORTED = EnumSet.of(
            Feature.GUARD_SLOTS,
            Feature.FIXED_SPECTRUM,
            Feature.FIXED_GRID,
            Feature.SPLIT_BLOCKS,
            Feature.MIXED_DIRECTIONS,
            Feature.BIT_RATE,
            Feature.PIN,
            Feature.DISJOINT_PARTNER,
            Feature.PROTECTION,
            Feature.ROUTE_RULES,
            Feature.LEAST_GSNR,
            Feature.REGENERATION,
            Feature.COUNTED_RESOURCES,
            Feature.WIDTH_STEP,
            Feature.OPTIONAL,
            Feature.LEAST_WIDTH_OR_NOTHING);

    private static final int PRICE_STEPS = 6;
    private static final int CARRY_ON = Integer.MAX_VALUE;

    private final Problem problem;
    private final Budget budget;
    private final int[] order;
    private final int[] fibres;
    private final int[] room;

    /** For each depth. Only the fibres have a price. */
    private final double[][] nodePrices;

    private final double[] demand;
    private final long profitStep;
    private final Assignment chosen;
    private final List<Choice> choices = new ArrayList<>();
    private final ChoicePacker packer;

    private long stepsLeft;
    private boolean gaveUp;
    /** The least profit that would be an improvement. */
    private long wanted;

    private @Nullable Assignment best;

    private record Option(@Nullable Candidate candidate, int level, double surplus) {}

    /** Searches the slots below a ceiling. The prices are a first guess, and the profits of two plans differ by a multiple of the step. */
    public BranchAndBound(Problem problem, int ceiling, Prices firstPrices, long profitStep, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        this.profitStep = profitStep;
        order = movable(problem)
                .boxed()
                .sorted(Comparator.comparingDouble(r -> -bulk(problem, r)))
                .mapToInt(r -> r)
                .toArray();
        fibres = Arrays.stream(order)
                .boxed()
                .flatMap(r -> Arrays.stream(problem.candidates(r)))
                .flatMapToInt(Candidate::allFibres)
                .distinct()
                .toArray();
        room = problem.fixedSpectrum().capacities(ceiling);
        nodePrices = new double[order.length + 1][problem.resources().count()];
        Arrays.setAll(nodePrices[0], resource -> resource < problem.fibres() ? firstPrices.of(resource) : 0);
        demand = new double[problem.fibres()];
        chosen = new Assignment(problem);
        packer = new ChoicePacker(problem, ceiling, budget::over);
        stepsLeft = budget.steps();
    }

    private static IntStream movable(Problem problem) {
        return IntStream.range(0, problem.requests())
                .filter(r -> !problem.frozen(r) && problem.candidates(r).length > 0);
    }

    /** Requests that take most, and least flexibly, are settled first. */
    private static double bulk(Problem problem, int r) {
        Candidate candidate = problem.candidates(r)[0];
        return problem.pinned(r)
                ? Double.MAX_VALUE
                : (3.0 * candidate.minSlots() + candidate.maxSlots()) * Math.sqrt(candidate.fibreCount());
    }

    /** Whether the problem is small enough, and all its routes and ways to split a width are known. */
    public static boolean applies(Problem problem) {
        return movable(problem).count() <= MAX_REQUESTS
                && Feature.areSupported(problem, movable(problem), SUPPORTED)
                && IntStream.range(0, problem.requests())
                        .allMatch(
                                r -> problem.complete(r) && (problem.candidates(r).length > 0 || !problem.required(r)))
                // A candidate has the narrowest mode for each rate, but a wider one may split into
                // blocks that fit better.
                && (problem.contiguous() || movable(problem).allMatch(r -> problem.candidates(r)[0].inSlots()));
    }

    /**
     * Looks for the best plan that serves every required request and earns at least so much.
     *
     * @return FOUND if {@link #best} is proved the best; NONE if there is no such plan
     */
    public SearchOutcome solve(long leastProfit) {
        wanted = leastProfit;
        branch(0);
        if (gaveUp) {
            return SearchOutcome.UNKNOWN;
        }
        return best == null ? SearchOutcome.NONE : SearchOutcome.FOUND;
    }

    /** The best plan found, whatever the outcome. */
    public @Nullable Assignment best() {
        return best;
    }

    /** Returns how many of the choices are already too many to pack, or {@link #CARRY_ON}. */
    private int branch(int depth) {
        if (--stepsLeft < 0 || (stepsLeft % 32 == 0 && budget.over())) {
            gaveUp = true;
            return 0;
        }
        if (depth == order.length) {
            return chosen.profit() < wanted ? CARRY_ON : packChoices();
        }
        double bound = lowestBound(depth);
        int r = order[depth];
        List<Option> options =
                bound < wanted ? List.of() : options(r, new Prices(problem.resources(), nodePrices[depth]));
        for (Option option : options) {
            if (bound - (options.get(0).surplus() - option.surplus()) < wanted) {
                break;
            }
            System.arraycopy(nodePrices[depth], 0, nodePrices[depth + 1], 0, demand.length);
            Candidate candidate = option.candidate();
            if (candidate != null) {
                choices.add(new Choice(r, candidate, option.level()));
                chosen.choose(r, candidate, option.level());
                take(candidate, option.level(), 1);
            }
            int tooMany = branch(depth + 1);
            if (candidate != null) {
                take(candidate, option.level(), -1);
                chosen.unassign(r);
                choices.remove(choices.size() - 1);
            }
            if (tooMany <= choices.size()) {
                return tooMany;
            }
        }
        return CARRY_ON;
    }

    private int packChoices() {
        SearchOutcome outcome = pack(choices.size());
        if (outcome == SearchOutcome.FOUND) {
            best = packer.plan();
            wanted = chosen.profit() + profitStep;
            return CARRY_ON;
        }
        gaveUp |= outcome == SearchOutcome.UNKNOWN;
        int tooMany = choices.size();
        while (outcome == SearchOutcome.NONE && tooMany > 1 && pack(tooMany - 1) == SearchOutcome.NONE) {
            tooMany--;
        }
        return tooMany;
    }

    private SearchOutcome pack(int count) {
        SearchOutcome outcome = packer.pack(choices.subList(0, count), stepsLeft);
        stepsLeft = packer.stepsLeft();
        return outcome;
    }

    /** Takes the slots of a level out of the capacities, or with a sign of -1 gives them back. */
    private void take(Candidate candidate, int level, int sign) {
        for (int segment = 0; segment < candidate.segments(); segment++) {
            int slots = sign * (candidate.slots(segment, level) + problem.guard());
            for (int fibre : candidate.fibres(segment)) {
                room[fibre] -= slots;
            }
        }
    }

    /** The highest level that the capacities still allow, or 0. */
    private int highestLevel(int r, Candidate candidate) {
        int level = chosen.suitsPartners(r, candidate) ? candidate.maxLevel() : 0;
        for (int segment = 0; segment < candidate.segments(); segment++) {
            int least = Integer.MAX_VALUE;
            for (int fibre : candidate.fibres(segment)) {
                least = Math.min(least, room[fibre]);
            }
            level = Math.min(level, candidate.widths(segment).fit(least - problem.guard()));
        }
        return chosen.levelWithinLimits(candidate, level);
    }

    private List<Option> options(int r, Prices at) {
        List<Option> options = new ArrayList<>();
        for (Candidate candidate : problem.candidates(r)) {
            double price = candidate.price(at);
            for (int level = highestLevel(r, candidate); level > 0; level = candidate.below(level)) {
                options.add(new Option(candidate, level, problem.surplus(r, candidate, level, at, price)));
            }
        }
        if (!problem.required(r)) {
            options.add(new Option(null, 0, 0));
        }
        options.sort(Comparator.comparingDouble(option -> -option.surplus()));
        return options;
    }

    /** The lowest bound that a few Polyak steps reach. The node's prices are left at those that gave it. */
    private double lowestBound(int depth) {
        double[] trial = nodePrices[depth + 1];
        System.arraycopy(nodePrices[depth], 0, trial, 0, trial.length);
        double lowest = Double.POSITIVE_INFINITY;
        for (int step = 0; step < PRICE_STEPS && lowest >= wanted; step++) {
            double bound = bound(depth, new Prices(problem.resources(), trial));
            if (bound < lowest) {
                lowest = bound;
                System.arraycopy(trial, 0, nodePrices[depth], 0, trial.length);
            }
            double norm = 0;
            for (int fibre : fibres) {
                demand[fibre] =
                        trial[fibre] > 0 ? demand[fibre] - room[fibre] : Math.max(0, demand[fibre] - room[fibre]);
                norm += demand[fibre] * demand[fibre];
            }
            if (norm == 0) {
                break;
            }
            for (int fibre : fibres) {
                trial[fibre] = Math.max(0, trial[fibre] + 1.5 * (bound - wanted + profitStep) / norm * demand[fibre]);
            }
        }
        return lowest;
    }

    /** The price bound, with a margin for rounding. It leaves in {@link #demand} what the requests would take. */
    private double bound(int depth, Prices at) {
        double worth = 0;
        for (int fibre : fibres) {
            worth += at.of(fibre) * room[fibre];
            demand[fibre] = 0;
        }
        double bound = chosen.profit() + worth;
        for (int i = depth; i < order.length; i++) {
            int r = order[i];
            double most = problem.required(r) ? Double.NEGATIVE_INFINITY : 0;
            Candidate favourite = null;
            int favouriteLevel = 0;
            for (Candidate candidate : problem.candidates(r)) {
                double price = candidate.price(at);
                // Profit is linear in a width of slots, so one of the two ends is best.
                for (int level = highestLevel(r, candidate);
                        level > 0;
                        level = candidate.inSlots() && level > candidate.minLevel()
                                ? candidate.minLevel()
                                : candidate.below(level)) {
                    double surplus = problem.surplus(r, candidate, level, at, price);
                    if (surplus > most) {
                        most = surplus;
                        favourite = candidate;
                        favouriteLevel = level;
                    }
                }
            }
            if (most == Double.NEGATIVE_INFINITY) {
                return most;
            }
            bound += most;
            for (int segment = 0; favourite != null && segment < favourite.segments(); segment++) {
                int slots = favourite.slots(segment, favouriteLevel) + problem.guard();
                for (int fibre : favourite.fibres(segment)) {
                    demand[fibre] += slots;
                }
            }
        }
        return bound + 1e-11 * (Math.abs(bound) + MAX_REQUESTS * worth);
    }
}
