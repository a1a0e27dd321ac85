package flexgrid.edit;

/** How a lightpath differs between two plans. One that is in both may differ in several ways, of which the first is the gravest. */
public enum Change {
    ADDED("added"),
    /** Other or more transceivers, or a regenerator at another site. */
    NEW_CARD("new card"),
    REROUTED("new route"),
    /** Another mode of the same transceivers. */
    NEW_MODE("new mode"),
    /** More or fewer slots, with no other transceiver or mode. */
    RESIZED("resized"),
    RETUNED("new frequency"),
    DROPPED("dropped");

    private final String word;

    Change(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }
}
