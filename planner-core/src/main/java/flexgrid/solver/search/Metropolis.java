package flexgrid.solver.search;

/**
 * The acceptor of simulated annealing: a move that loses d is kept with probability exp(-d / T). The temperature T falls
 * geometrically, and is in the units of a {@link Score}.
 */
public record Metropolis(double hot, double cold) {

    /** When a share of the cooling is done. StrictMath keeps runs equal from machine to machine. */
    public double temperature(double done) {
        return hot * StrictMath.pow(cold / hot, done);
    }

    /** The least gain with which the next move is kept. It is drawn before the move, which can then give up early. */
    public static double leastGain(double temperature, FastRandom random) {
        return temperature * StrictMath.log(random.unit() + Double.MIN_NORMAL);
    }
}
