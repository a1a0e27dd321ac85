package flexgrid.model;

/** What is known about a plan. */
public enum Status {
    /** Proved to be the best. */
    OPTIMAL("optimal"),
    /** Serves every required request. */
    FEASIBLE("feasible"),
    /** The required requests are proved not to fit. */
    INFEASIBLE("infeasible"),
    /** Some required request is unplaced, with no proof that it must be. */
    INCOMPLETE("incomplete");

    private final String id;

    Status(String id) {
        this.id = id;
    }

    /** The name in files. */
    public String id() {
        return id;
    }

    public boolean servesRequired() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
