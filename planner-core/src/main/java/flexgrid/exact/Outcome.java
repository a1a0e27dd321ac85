package flexgrid.exact;

/** How a complete search ended. */
public enum Outcome {
    FOUND,
    /** Proved: there is no solution. */
    NONE,
    /** The budget ran out first. */
    UNKNOWN
}
