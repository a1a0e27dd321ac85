package flexgrid.availability;

/** What a request or a service is sold with, the cheapest first: restoration needs no second pair of transceivers. */
public enum ServiceClass {
    UNPROTECTED("unprotected", false, false),
    RESTORED("restored", false, true),
    PROTECTED("1+1", true, false),
    PROTECTED_AND_RESTORED("1+1 with restoration", true, true);

    private final String label;
    private final boolean twoPaths;
    private final boolean restored;

    ServiceClass(String label, boolean twoPaths, boolean restored) {
        this.label = label;
        this.twoPaths = twoPaths;
        this.restored = restored;
    }

    static ServiceClass of(boolean twoPaths, boolean restored) {
        return values()[(twoPaths ? 2 : 0) + (restored ? 1 : 0)];
    }

    public String label() {
        return label;
    }

    boolean twoPaths() {
        return twoPaths;
    }

    public boolean restored() {
        return restored;
    }
}
