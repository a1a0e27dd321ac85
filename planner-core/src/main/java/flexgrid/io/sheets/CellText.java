package flexgrid.io.sheets;

import flexgrid.io.draft.FrequencyRange;
import flexgrid.io.table.ItuChannels;
import flexgrid.model.Band;
import flexgrid.model.Grid;
import flexgrid.model.InputException;
import flexgrid.text.Suggestions;
import flexgrid.text.Words;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a single cell says, whatever its table. */
public final class CellText {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "1", "x", "ja", "oui", "si", "wahr", "vrai", "on");

    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "nein", "non", "falsch", "faux", "off");

    private static final Set<String> UNKNOWN = Set.of("n/a", "na", "null");
    private static final Set<String> NOTHING = Set.of("-", "–", "—", "none");

    private static final Grid BANDS = Band.C_PLUS_L.grid(Grid.DEFAULT_SLOT_MHZ, 0);

    private static final Set<String> TICKS = Set.of("✓", "✔", "☑");

    private CellText() {}

    /** Whether a cell is empty, or holds a dash or the like for no value. */
    public static boolean isNothing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= 4 && (NOTHING.contains(cell.toLowerCase(Locale.ROOT)) || isUnknown(cell)));
    }
    /** Whether a cell says that its value is not known, as "n/a" does. A dash or "none" may mean 0. */
    public static boolean isUnknown(String cell) {
        return UNKNOWN.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isUnlimited(String cell) {
        return cell.equals("∞") || Headers.key(cell).matches("any|unlimited|nolimit");
    }

    /** Yes or no, or an {@link InputException} with no place. */
    public static boolean flag(String cell) {
        if (!isYes(cell) && !isNo(cell)) {
            throw new InputException("", Suggestions.quoted(cell) + " is neither yes nor no. Write one of those.");
        }
        return isYes(cell);
    }

    public static boolean isYes(String cell) {
        return TICKS.contains(cell) || YES.contains(word(cell));
    }

    public static boolean isNo(String cell) {
        return NO.contains(word(cell));
    }

    private static String word(String cell) {
        return Headers.key(cell.replaceFirst("[.,]0+$", ""));
    }

    /** Whether a cell names an ITU channel of the C or the L band. */
    public static boolean isChannelInBand(String cell) {
        long mhz = ItuChannels.centreMHz(cell).orElse(0);
        FrequencyRange gap = FrequencyRange.of(BANDS, BANDS.gaps().get(0));
        return mhz >= BANDS.startMHz()
                && mhz <= BANDS.edgeMHz(BANDS.slots())
                && (mhz >= gap.highMHz() || mhz < 190_000_000);
    }
    /** The option that a cell names, or an {@link InputException} with no place. */
    public static <T> T choice(String value, T[] options, Function<T, String> id) {
        return Stream.of(options)
                .filter(option -> Headers.key(id.apply(option)).equals(Headers.key(value)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        Suggestions.quoted(value) + " is not known. Use one of "
                                + Words.some(Stream.of(options).map(id).toList()) + "."));
    }
}
