package flexgrid.text;

/** An answer that the user can give to an import. The command line offers it as a flag, and the window as a button. */
public sealed interface Remedy {
    /**
     * Reads a column as if it had another header.
     *
     * @param meaning that header, such as "loss dB"
     */
    record ReadAs(String name, String meaning) implements Remedy {}

    /** Keeps a column as a tag, which no plan depends on. */
    record KeepAsTag(String name) implements Remedy {}

    /** Leaves out a column, an attribute or a key. */
    record LeaveOut(String name) implements Remedy {}

    /** Gives a value for the whole import. */
    enum Setting implements Remedy {
        /** The width of live channels that give none. */
        LIVE_WIDTH,
        /** The code page of text that is not Unicode. */
        CODE_PAGE,
        /** The unit of the demands in a graph file. */
        TRAFFIC_UNIT,
        /** How far a drawn line may end from its site. */
        SNAP_KM,
        /** A catalogue of transceivers. */
        CATALOGUE,
        /** Fills the roles that have no part from the generic catalogue. It takes no value. */
        GENERIC_PARTS,
        /** Reads demands in Gb/s as services. It takes no value. */
        SERVICES,
        /** The size of the services that bulk traffic becomes. */
        SERVICE_UNIT,
        /** The cost per Gb/s of a switch at every site. */
        SWITCH_COST
    }
}
