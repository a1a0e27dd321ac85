package flexgrid.io.draft;

import java.util.function.Consumer;

/** A part of a file, to be read once every part of an earlier phase has been. So files may come in any order. */
public record ImportStep(Phase phase, Consumer<Draft> action) {
    /** Each phase may refer to what the earlier ones read. */
    public enum Phase {
        SCENARIO,
        SETTINGS,
        GRID_HINTS,
        PARTS,
        MODES,
        NODES,
        NETWORK,
        LINKS,
        EDGE_LISTS,
        SPANS,
        LINE_SITES,
        REQUESTS,
        CHANNELS,
        /** A controller's, which may be those of a table under other names. */
        CONTROLLER_CHANNELS,
        RULES
    }
}
