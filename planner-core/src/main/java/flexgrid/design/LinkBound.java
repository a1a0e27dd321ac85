package flexgrid.design;

import flexgrid.model.Mode;
import flexgrid.solver.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * A lower bound over all choices of links. It raises the {@link LinkRelaxation} by deflected subgradient steps, and then branches on
 * links, the weakest branch first. It can be stopped and resumed. A step of its budget is the search for one walk.
 */
final class LinkBound {
    private static final int MAX_KEPT_PRICES = 1 << 23;
    private static final float DEFLECTION = 0.9f;
    private static final double FIRST_STEP = 0.5;
    private static final double BRANCH_STEP = 0.25;
    private static final double LAST_STEP = 0.02;
    private static final double LAST_ROOT_STEP = 0.004;
    private static final int ROOT_PATIENCE = 40;
    private static final int BRANCH_PATIENCE = 10;

    /** The plans that pay for some links and leave others dark. */
    private static final class Branch {
        final BitSet paid;
        final BitSet dark;
        float[] prices;
        double bound;
        double step;

        Branch(BitSet paid, BitSet dark, float[] prices, double bound, double step) {
            this.paid = (BitSet) paid.clone();
            this.dark = (BitSet) dark.clone();
            this.prices = prices;
            this.bound = bound;
            this.step = step;
        }
    }

    /** Whether the bound counts the carriers too. It does where lengths alone say what a mode reaches, and there are no services. */
    final boolean withCarriers;

    private final DesignProblem problem;
    private final LinkRelaxation relaxation;
    private final PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(branch -> branch.bound));

    /** Every cost is a multiple of this. */
    private final BigDecimal unit;

    /** How often each link was lit in the latest steps, from 0 to 1. */
    private final double[] litShare;

    /** The least bound of the branches that were dropped. */
    private double leastDropped = Double.POSITIVE_INFINITY;

    /** What {@link #start} proved. In a large network the prices are slow to pass it. */
    private double quick;

    private boolean branched;
    private long steps;

    LinkBound(DesignProblem problem) {
        this.problem = problem;
        List<Mode> modes = ChosenLinks.withShares(problem.scenario).usableModes();
        withCarriers = problem.scenario.services().isEmpty() && modes.stream().allMatch(mode -> mode.signal() == null);
        relaxation = new LinkRelaxation(
                problem,
                withCarriers
                        ? problem.demands
                        : problem.demands.stream()
                                .map(DesignDemand::connectionOnly)
                                .toList());
        unit = commonDivisor(Stream.concat(
                        problem.exactCharges.stream(),
                        modes.stream().map(Mode::cost).filter(Objects::nonNull))
                .toList());
        litShare = new double[problem.links];
        BitSet paid = (BitSet) problem.forced.clone();
        for (int link = 0; link < problem.links; link++) {
            paid.set(link, paid.get(link) || problem.charges[link] == 0);
        }
        open.add(new Branch(paid, new BitSet(), new float[relaxation.slope.length], 0, FIRST_STEP));
    }

    private static BigDecimal commonDivisor(List<BigDecimal> costs) {
        int scale = costs.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
        BigInteger divisor = costs.stream()
                .map(cost -> cost.setScale(scale, RoundingMode.UNNECESSARY).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return new BigDecimal(divisor.max(BigInteger.ONE), scale);
    }

    /** No plan that serves everything costs less: in its links, and in its carriers if {@link #withCarriers}. */
    BigDecimal proved() {
        double least = Math.min(leastDropped, open.isEmpty() ? leastDropped : open.element().bound);
        return roundedUp(Math.max(quick, Double.isFinite(least) ? least : 0));
    }

    /** Proves what needs no prices: each demand's cheapest carriers, and a {@link ForestBound} on the links. */
    void start(Budget budget) {
        Branch root = open.element();
        double alone = relaxation.value(root.prices, root.paid, root.dark, budget::over);
        quick = (Double.isFinite(alone) ? alone : 0) + ForestBound.of(problem, budget::over);
    }

    private BigDecimal roundedUp(double bound) {
        return BigDecimal.valueOf(bound * (1 - 1e-9))
                .divide(unit, 0, RoundingMode.CEILING)
                .multiply(unit);
    }

    /** The links that the relaxation lit most of the time. */
    BitSet suggested() {
        BitSet links = new BitSet();
        problem.onOffer.stream().filter(link -> litShare[link] > 0.4).forEach(links::set);
        return links;
    }

    /** Raises the bound toward a cost that some choice is thought to have. The bound is true whatever that is. */
    void run(Budget budget, double known) {
        steps = 0;
        while (!open.isEmpty() && budget.used(steps) < 1) {
            Branch branch = open.remove();
            double target = Math.min(known, leastDropped);
            boolean settled = raise(branch, target, budget);
            int link = undecided(branch);
            boolean room = (open.size() + 2L) * relaxation.slope.length <= MAX_KEPT_PRICES;
            if (reaches(branch.bound, target) || (settled && (link < 0 || !room))) {
                leastDropped = Math.min(leastDropped, branch.bound);
            } else if (settled) {
                branched = true;
                Branch lit = new Branch(branch.paid, branch.dark, branch.prices, branch.bound, BRANCH_STEP);
                Branch dark = new Branch(branch.paid, branch.dark, branch.prices, branch.bound, BRANCH_STEP);
                lit.paid.set(link);
                dark.dark.set(link);
                open.addAll(List.of(lit, dark));
            } else {
                open.add(branch);
            }
        }
    }

    private boolean reaches(double bound, double target) {
        return bound * (1 - 2e-9) > target * (1 - 1e-8) - unit.doubleValue() * (1 - 1e-3);
    }

    /** The dear link that is the most in doubt; -1 if all are decided. */
    private int undecided(Branch branch) {
        int chosen = -1;
        double most = -1;
        for (int link = 0; link < problem.links; link++) {
            double doubt = problem.charges[link] * (1e-3 + litShare[link] * (1 - litShare[link]));
            if (!branch.paid.get(link) && !branch.dark.get(link) && doubt > most) {
                most = doubt;
                chosen = link;
            }
        }
        return chosen;
    }

    /** Returns whether further steps would gain little. */
    private boolean raise(Branch branch, double target, Budget budget) {
        float[] prices = branch.prices.clone();
        float[] direction = new float[prices.length];
        int idle = 0;
        while (branch.step > (branched ? LAST_STEP : LAST_ROOT_STEP) && !reaches(branch.bound, target)) {
            if (budget.used(steps) >= 1) {
                return false;
            }
            steps += relaxation.searches() + 1;
            double value = relaxation.value(prices, branch.paid, branch.dark, budget::over);
            if (value > branch.bound + 1e-3 * (target - branch.bound)) {
                idle = 0;
            } else if (++idle >= (branched ? BRANCH_PATIENCE : ROOT_PATIENCE)) {
                idle = 0;
                branch.step /= 2;
            }
            if (value > branch.bound) {
                branch.bound = value;
                branch.prices = prices.clone();
            }
            if (Double.isFinite(value)) {
                for (int link = 0; link < problem.links; link++) {
                    boolean lit =
                            branch.paid.get(link) || (!branch.dark.get(link) && relaxation.reducedCharges[link] <= 0);
                    litShare[link] += 0.03 * ((lit ? 1 : 0) - litShare[link]);
                }
                step(prices, direction, branch.step * (1.005 * target - value));
            }
        }
        return true;
    }

    /** Moves the prices along the mean of the latest slopes, as far as would gain so much if that slope held. */
    private void step(float[] prices, float[] direction, double gain) {
        float[] slope = relaxation.slope;
        double norm = 0;
        for (int i = 0; i < prices.length; i++) {
            float along = DEFLECTION * direction[i] + slope[i];
            along = (along < 0 && prices[i] == 0) || Math.abs(along) < 1e-6f ? 0 : along;
            direction[i] = along;
            norm += along * along;
        }
        float length = norm == 0 ? 0 : (float) (gain / norm);
        for (int i = 0; i < prices.length; i++) {
            prices[i] = Math.max(0, prices[i] + length * direction[i]);
        }
    }
}
