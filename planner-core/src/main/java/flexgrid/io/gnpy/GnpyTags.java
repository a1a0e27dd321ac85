package flexgrid.io.gnpy;

import java.util.List;

/** The tags under which GNPy's names travel with a scenario, so that an export can use them again. */
final class GnpyTags {
    /** On a node. */
    static final String ROADM = "gnpy.roadm";
    /** On a node: its first transceiver. */
    static final String TRANSCEIVER = "gnpy.transceiver";
    /** On a link: an element that only its fibre from {@code from} to {@code to} passes. */
    static final String FORWARD = "gnpy.forward";

    static final String BACKWARD = "gnpy.backward";
    /** On a mode, or on a request that asks for a width. */
    static final String TYPE = "gnpy.trx_type";

    static final String MODE = "gnpy.trx_mode";
    /** Beside {@link #TYPE}, in GHz. A mode that has it was made for a service, and is not the equipment's own. */
    static final String SPACING = "gnpy.spacingGHz";
    /** On a request that asks for a width. */
    static final String GBPS = "gnpy.gbps";
    /** On a request whose transceiver is not its node's first. */
    static final String SOURCE = "gnpy.source";

    static final String DESTINATION = "gnpy.destination";
    static final String BIDIRECTIONAL = "gnpy.bidirectional";
    /** Fields of te-bandwidth that only GNPy reads. A request keeps each under {@link #of its tag}. */
    static final List<String> PASSED_ON = List.of("max-nb-of-channel", "output-power", "tx_power");

    private GnpyTags() {}

    static String of(String field) {
        return "gnpy." + field;
    }
}
