package flexgrid.cli;

/** What scripts can rely on. */
final class ExitStatus {
    static final int DONE = 0;
    /** Required requests could not be placed, or a plan is invalid. */
    static final int NOT_MET = 1;

    static final int BAD_INPUT = 2;
    static final int INTERNAL_FAULT = 3;

    private ExitStatus() {}
}
