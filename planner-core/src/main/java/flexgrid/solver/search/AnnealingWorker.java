package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.SpectrumState;
import org.jspecify.annotations.Nullable;

/** One thread's share of the annealing: its own spectrum, the moves that it makes there, and which of them it keeps. */
final class AnnealingWorker {
    private final PricedCandidates priced;
    private final CoolingSchedule cooling;
    private final SpectrumState state;
    private final Assignment plan;
    private final FastRandom random;
    private final MoveLog moveLog;
    private final AnnealingMove ruin;
    private final @Nullable AnnealingMove chain;
    private double temperature;
    /** While this share of the prices counts against the profit, a hole costs less. */
    private double priceShare;

    /** The worker starts work at a share of the way along the network, so that workers keep out of each other's way. */
    AnnealingWorker(
            Problem problem,
            PricedCandidates priced,
            RequestsByFibre requestsByFibre,
            CoolingSchedule cooling,
            double startShare,
            long seed) {
        this.priced = priced;
        this.cooling = cooling;
        state = new SpectrumState(problem, true);
        plan = state.assignment();
        random = new FastRandom(seed);
        moveLog = new MoveLog(problem);
        chain = cooling.chaining() == Chaining.NONE
                ? null
                : new EjectionChain(state, priced, requestsByFibre, cooling.chaining().maxPushes, random);
        ruin = new RuinAndRecreate(state, priced, requestsByFibre, cooling, startShare, random);
    }

    Assignment plan() {
        return plan;
    }

    SpectrumState state() {
        return state;
    }

    /** Starts a round from a plan, when a share of the cooling is done. */
    void begin(Assignment current, double done) {
        temperature = cooling.temperature(done) * priced.slotProfit;
        priceShare = cooling.priceShare(done);
        state.load(current);
        moveLog.clear();
    }

    /** Makes those of another worker's moves of this round that still fit. */
    void takeOver(AnnealingWorker other) {
        other.moveLog.replay(state);
    }

    /** Makes one move, and keeps it by the Metropolis rule. No move that loses a required request is kept. */
    void step() {
        double floor = plan.profit() + temperature * StrictMath.log(random.unit() + Double.MIN_NORMAL);
        int missing = plan.missing();
        AnnealingMove move = chain != null && random.unit() < Tuning.Chain.SHARE ? chain : ruin;
        boolean finished = move.make(
                missing > 0
                        ? Double.NEGATIVE_INFINITY
                        : floor - Tuning.Move.MAX_PACKING_GAIN * priced.slotProfit * priced.meanWidth);
        if (plan.missing() < missing
                || (finished
                        && plan.missing() == missing
                        && plan.profit() - priceShare * move.extraPayment() >= floor)) {
            moveLog.commit(state);
        } else {
            state.undo();
        }
    }
}
