package flexgrid.io.sheets;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Headers of loss, dispersion and polarisation, whose words may also give a direction, a wavelength, a limit or "per km".
 * A header with any other word has no meaning here, and so is asked about.
 */
public final class ImpairmentHeaders {
    private static final Pattern BREAK =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=\\p{L})(?=\\d{4})|(?<=\\d{4})(?=\\p{L})");
    private static final Pattern THERE = words("a (to )?[zb]|a2?[zb]|forward|fwd");
    private static final Pattern BACK = words("[zb] (to )?a|[zb]2?a|back|backward|reverse|rev|return");
    private static final Pattern AT_1550 = words("1550( nm)?");
    private static final Pattern AT_OTHER = words("(1310|1383|1490|1625|1650)( nm)?");
    private static final Pattern PER_KM = words("(db|ps|sqrt|root)?km|coef|coeff|coefficient");
    private static final Pattern LIMIT = words("tolerance|tol|limit|max|maximum");
    private static final Pattern FURTHER = words(
            "span|link|section|fib(re|er)|optical|otdr|measured|actual|total|insertion|average|avg|mean|chromatic|accumulated|end to end|at|in|per|sqrt|root");
    private static final Pattern LOSS =
            Pattern.compile("(loss|attenuation|atten|att|db loss|dampfung|perda|perdida|affaiblissement)( db)?");
    private static final int LONGEST = 80;

    private String rest;

    private ImpairmentHeaders(String header) {
        rest = header.length() > LONGEST
                ? ""
                : BREAK.splitAsStream(header.replaceAll("dB|\\bD B\\b", " db ").replace("√", " sqrt "))
                        .map(Headers::key)
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining(" "));
    }

    private static Pattern words(String words) {
        return Pattern.compile("\\b(" + words + ")\\b");
    }

    /** {@link Column#IGNORED} for a loss at another wavelength than 1550 nm, and none for a header of something else. */
    static Optional<Column> field(String header) {
        return Optional.ofNullable(new ImpairmentHeaders(header).read());
    }

    /** Whether it is a loss at a wavelength that no plan uses, such as 1310 nm. */
    public static boolean isLossAtOtherWavelength(String header) {
        return new ImpairmentHeaders(header).read() == Column.IGNORED;
    }

    /** Whether a cell below such a header only adds a direction or a wavelength to it, as "Z-A" does. */
    public static boolean isQualifier(String cell, String header) {
        ImpairmentHeaders words = new ImpairmentHeaders(cell);
        return Stream.of(THERE, BACK, AT_1550, AT_OTHER).anyMatch(words::take)
                && field(header + " " + cell).isPresent()
                && field(header).isPresent();
    }

    private @Nullable Column read() {
        boolean there = take(THERE);
        boolean back = take(BACK);
        boolean perKm = take(PER_KM);
        boolean limit = take(LIMIT);
        boolean at1550 = take(AT_1550);
        boolean atOther = take(AT_OTHER);
        take(FURTHER);
        if ((there && back) || (at1550 && atOther) || (limit && (perKm || there || back))) {
            return null;
        }
        if (LOSS.matcher(rest).matches() && !limit) {
            if (atOther) {
                return Column.IGNORED;
            }
            if (perKm) {
                return back ? Column.LOSS_PER_KM_BACK : Column.LOSS_PER_KM;
            }
            return back ? Column.LOSS_BACK : Column.LOSS;
        }
        if (rest.matches("pmd( ps)?")) {
            if (perKm) {
                return back ? null : Column.PMD_COEFFICIENT;
            }
            if (limit) {
                return Column.PMD_TOLERANCE;
            }
            return back ? Column.PMD_BACK : Column.PMD;
        }
        if (rest.matches("(cd|dispersion)( [pn]s ?nm)?") && !perKm) {
            return Column.CD_TOLERANCE;
        }
        return rest.matches("pdl( db)?") && limit ? Column.PDL_TOLERANCE : null;
    }

    private boolean take(Pattern words) {
        Matcher found = words.matcher(rest);
        if (!found.find()) {
            return false;
        }
        rest = found.replaceAll("").replaceAll(" +", " ").strip();
        return true;
    }
}
