package flexgrid.cli;

import flexgrid.text.Remedy;
import java.util.List;
import java.util.stream.Collectors;

/** Offers the remedies of an import as the flags of its command. */
final class ImportFlags {
    private ImportFlags() {}

    /** A sentence to follow a message, with a space before it; empty for no remedy. */
    static String offer(List<Remedy> remedies) {
        return remedies.isEmpty()
                ? ""
                : remedies.stream().map(ImportFlags::flag).collect(Collectors.joining(" or ", " Use ", "."));
    }

    private static String flag(Remedy remedy) {
        if (remedy instanceof Remedy.ReadAs read) {
            return column(read.name(), read.meaning());
        }
        if (remedy instanceof Remedy.KeepAsTag kept) {
            return column(kept.name(), "tag");
        }
        if (remedy instanceof Remedy.LeaveOut left) {
            return column(left.name(), "none");
        }
        return switch ((Remedy.Setting) remedy) {
            case LIVE_WIDTH -> "--width-ghz GHZ";
            case CODE_PAGE -> "--encoding NAME";
            case TRAFFIC_UNIT -> "--traffic-unit UNIT";
            case SNAP_KM -> "--snap-km KM";
            case SERVICES -> "--services";
            case SERVICE_UNIT -> "--unit-gbps GBPS";
            case SWITCH_COST -> "--switch-cost COST";
            case GENERIC_PARTS -> "--generic-parts";
            case CATALOGUE -> "--catalogue openroadm or openzr";
        };
    }

    /** Headers are matched without their punctuation, so the marks that a shell or this flag would act on can go. */
    private static String column(String header, String meaning) {
        return "--column \"" + header.replaceAll("[\"$`!%=\\\\\\p{Cc}]+", " ").strip() + "=" + meaning + "\"";
    }
}
