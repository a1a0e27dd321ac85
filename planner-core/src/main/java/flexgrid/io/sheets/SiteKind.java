package flexgrid.io.sheets;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a cell says that a site, or the end of a span, holds. */
public enum SiteKind {
    AMPLIFIER(
            "((in)?line|optical|opticalline)?(ila|ola|amp|amplifier|edfa|repeater|hut){1,2}(site|hut|only|shelter|node)?"),
    PASSIVE(
            "(fused|splice|spliced|patch|patched|patchpanel|patchthrough|passive|bypass|manhole|handhole|joint|noamp|noamplifier)(point|site|closure)?"),
    /** A ROADM, or something that is not known. */
    OTHER(".*");

    private final Pattern keys;

    SiteKind(String keys) {
        this.keys = Pattern.compile(keys);
    }

    public static SiteKind of(String cell) {
        String key = Headers.key(cell);
        return Stream.of(values())
                .filter(kind -> kind.keys.matcher(key).matches())
                .findFirst()
                .orElse(OTHER);
    }

    /** What a cell says of a node. It may be a yes or a no under a header such as "ROADM" or "ILA". */
    public static SiteKind ofNode(String header, String cell) {
        boolean only = Headers.key(header).equals("roadm")
                ? CellText.isNo(cell)
                : of(header) == AMPLIFIER && CellText.isYes(cell);
        return only ? AMPLIFIER : of(cell);
    }

    /** Whether a cell under a header of amplifiers says that there is none. */
    public static boolean isNoAmplifier(String cell) {
        return cell.equalsIgnoreCase("none") || CellText.isNo(cell) || of(cell) == PASSIVE;
    }

    /** Whether a cell names a kind of switch for services. */
    public static boolean isSwitch(String cell) {
        return Headers.key(cell).matches("(otn|odu|ip|mpls)?(switch|router|xc)?")
                && !CellText.isNothing(cell)
                && !Headers.key(cell).isEmpty();
    }
}
