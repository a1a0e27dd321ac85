package flexgrid.text;

/**
 * Where in a scenario, a plan or a study a fault lies. Its text is the place as the file has it, such as
 * "requests[3].maxSlots (r4)".
 *
 * @param index of the entry in its list; -1 for the part as a whole
 * @param field empty for the entry as a whole
 * @param id of the entry; empty if it has none that is fit to show
 */
public record Location(Part part, int index, String field, String id) {
    /** The lists and objects of the files. */
    public enum Part {
        /** The top of the file. */
        TOP(""),
        GRID("grid"),
        GAPS("grid.gaps"),
        NODES("topology.nodes"),
        LINKS("topology.links"),
        MODES("modes"),
        PARTS("parts"),
        STOCK("stock"),
        NETWORK_IDS("networkIds"),
        LINE_SYSTEM("lineSystem"),
        FIBRE_TYPES("lineSystem.fibreTypes"),
        AMPLIFIER_TYPES("lineSystem.amplifierTypes"),
        ROADM_TYPES("lineSystem.roadmTypes"),
        RESERVED("reserved"),
        REQUESTS("requests"),
        DISJOINT_PAIRS("disjointPairs"),
        TOPOLOGY_FILE_NODES("nodes"),
        TOPOLOGY_FILE_LINKS("links"),
        LIGHTPATHS("lightpaths"),
        BLOCKED("blocked"),
        RESTORATIONS("restorations"),
        QUESTIONS("questions"),
        SERVICES("services"),
        TRUNKS("trunks"),
        BLOCKED_SERVICES("blockedServices");

        private final String path;

        Part(String path) {
            this.path = path;
        }
    }

    public static Location of(Part part) {
        return new Location(part, -1, "", "");
    }

    /** A field at the top of a file, or any other place that is known only as text. */
    public static Location named(String place) {
        return new Location(Part.TOP, -1, place, "");
    }

    public boolean inList() {
        return index >= 0;
    }

    /** For an entry whose place in its list means nothing to the user. */
    public Location withoutIndex() {
        return new Location(part, -1, field, id);
    }

    /** Such as "maxSlots (r4)". */
    public String fieldAndId() {
        return field + (id.isEmpty() ? "" : " (" + id + ")");
    }

    @Override
    public String toString() {
        return part.path
                + (inList() ? "[" + index + "]" : "")
                + (part == Part.TOP || field.isEmpty() ? "" : ".")
                + fieldAndId();
    }
}
