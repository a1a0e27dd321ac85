package flexgrid.solver.search;

/** One kind of move of the annealing. It edits a worker's spectrum, and the worker keeps or undoes what it did. */
interface AnnealingMove {

    /**
     * Makes a move, and says whether it is fit to be judged.
     *
     * @param leastGain it may give up once it is unlikely to raise the {@link Score} by so much, which is never positive
     */
    boolean make(double leastGain);
}
