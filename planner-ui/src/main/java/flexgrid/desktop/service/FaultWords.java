package flexgrid.desktop.service;

import flexgrid.model.Fault;
import flexgrid.text.LocatedFault;
import flexgrid.text.Location;
import java.util.Locale;

/** Names the place of a fault as the window shows it. The checker names it as a scenario file has it. */
public final class FaultWords {
    private FaultWords() {}

    /** Such as "Link A-B, length km: ...". A fault in a file keeps its place. */
    public static String of(LocatedFault fault) {
        Location at = fault.location();
        if (at.part() == Location.Part.QUESTIONS) {
            return "Question " + (at.index() + 1) + " in the list: " + new Fault(at.field(), fault.message());
        }
        String noun = noun(at.part());
        if (noun.isEmpty()
                || (!at.inList() && at.part() != Location.Part.GRID && at.part() != Location.Part.LINE_SYSTEM)) {
            return fault.toFault().toString();
        }
        String name = !at.inList() ? "" : " " + (at.id().isEmpty() ? Integer.toString(at.index() + 1) : at.id());
        return noun + name + (at.field().isEmpty() ? "" : ", " + words(at.field())) + ": " + fault.message();
    }

    /** Empty for what lies only in files. */
    private static String noun(Location.Part part) {
        return switch (part) {
            case REQUESTS -> "Request";
            case LINKS -> "Link";
            case NODES -> "Site";
            case MODES -> "Mode";
            case PARTS -> "Part";
            case NETWORK_IDS -> "Network id";
            case STOCK -> "Stock of";
            case SERVICES, BLOCKED_SERVICES -> "Service";
            case TRUNKS -> "Trunk";
            case RESERVED -> "Reservation";
            case DISJOINT_PAIRS -> "Disjoint pair";
            case GAPS -> "Band gap";
            case GRID -> "Grid";
            case LINE_SYSTEM -> "Line system";
            case FIBRE_TYPES -> "Fibre type";
            case AMPLIFIER_TYPES -> "Amplifier type";
            case ROADM_TYPES -> "ROADM type";
            case TOP, TOPOLOGY_FILE_NODES, TOPOLOGY_FILE_LINKS, LIGHTPATHS, BLOCKED, RESTORATIONS, QUESTIONS -> "";
        };
    }

    private static String words(String field) {
        return field.replaceAll("(?<=[a-z])(?=[A-Z])|\\.", " ")
                .toLowerCase(Locale.ROOT)
                .replace("ghz", "GHz")
                .replace("thz", "THz")
                .replace(" db", " dB")
                .replace("osnr", "OSNR")
                .replace(" gbd", " GBd")
                .replace("gbps", "Gb/s");
    }
}
