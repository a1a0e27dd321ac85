package flexgrid.migration;

/** What a step does to traffic. */
public enum Effect {
    NONE("none", "No traffic is hit."),
    /** The other leg of a protected lightpath or service carries it meanwhile. */
    PROTECTED("protected", "Traffic runs on the other leg, with no protection."),
    DROPS("drops", "Traffic drops during this step."),
    /** Until a later step brings it back. */
    DARK("dark", "Traffic is down until a later step."),
    RETURNS("returns", "Traffic that was down comes back."),
    /** The plan does not carry it. */
    ENDS("ends", "Its traffic ends.");

    private final String id;
    private final String sentence;

    Effect(String id, String sentence) {
        this.id = id;
        this.sentence = sentence;
    }

    /** The name in files. */
    public String id() {
        return id;
    }

    public String sentence() {
        return sentence;
    }

    /** Whether traffic that the plan keeps is interrupted. */
    public boolean isOutage() {
        return this == DROPS || this == DARK;
    }
}
