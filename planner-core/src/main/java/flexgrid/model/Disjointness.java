package flexgrid.model;

/** What two routes may not share. They never share a link. */
public enum Disjointness {
    LINK("link"),
    /** Nor any node, unless both routes end there. */
    NODE("node"),
    /** Nor any shared-risk group. */
    RISK_GROUP("risk-group");

    private final String id;

    Disjointness(String id) {
        this.id = id;
    }

    /** The name in files. */
    public String id() {
        return id;
    }
}
