package flexgrid.solver.search;

import flexgrid.solver.problem.Assignment;
import flexgrid.solver.problem.SpectrumState;

/** One thread's share of the annealing: its own spectrum, in which it makes moves, scores them, and keeps those that are accepted. */
final class AnnealingWorker {
    final SpectrumState state;
    private final FastRandom random;
    private final AnnealingMove move;
    final Score score;
    private final MoveLog moveLog;
    private double temperature;

    AnnealingWorker(SpectrumState state, FastRandom random, AnnealingMove move, Score score) {
        this.state = state;
        this.random = random;
        this.move = move;
        this.score = score;
        moveLog = new MoveLog(state.problem());
    }

    Assignment plan() {
        return state.assignment();
    }

    /** Starts a round from a plan, when a share of the cooling is done. */
    void begin(Assignment current, Metropolis acceptor, double done) {
        temperature = acceptor.temperature(done);
        state.load(current);
        score.begin(plan(), done);
        moveLog.clear();
    }

    /** Makes those of another worker's moves of this round that still fit. */
    void takeOver(AnnealingWorker other) {
        other.moveLog.replay(state, score);
    }

    /** Makes one move, and says whether the plan has changed. */
    boolean step() {
        double leastGain = Metropolis.leastGain(temperature, random);
        int changed = 0;
        if (move.make(leastGain) && score.permits(state) && score.gain(state) >= leastGain) {
            changed = moveLog.commit(state);
        } else {
            state.undo();
        }
        score.stepped(state, changed);
        return changed > 0;
    }
}
