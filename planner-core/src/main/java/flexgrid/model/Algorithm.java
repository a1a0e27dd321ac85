package flexgrid.model;

/** The ways to plan. docs/reference/algorithms.md gives each one's precondition and guarantee. */
public enum Algorithm {
    AUTO("auto"),
    PROPER_FSAP("proper-fsap"),
    UNIFORM_PTAS("uniform-ptas"),
    MAX_SMALL("max-small"),
    PAGING("paging"),
    FLOW("flow"),
    FIRST_FIT("first-fit");

    private final String id;

    Algorithm(String id) {
        this.id = id;
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }
}
