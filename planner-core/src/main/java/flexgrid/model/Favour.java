package flexgrid.model;

/** Which plan is the better when not all that must be served fits. Pins, and then required requests, go first with either. */
public enum Favour {
    /** The most Gb/s, and of such plans the most requests. */
    GBPS("gbps"),
    /** The most requests, and of such plans the most Gb/s. */
    REQUESTS("requests");

    private final String id;

    Favour(String id) {
        this.id = id;
    }

    /** The name in files. */
    public String id() {
        return id;
    }
}
