package flexgrid.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The other names of a frequency: its wavelength, and its channel on the fixed grid. C21 is 192.1 THz and H21 is 50 GHz above
 * it. L71 and Q71 are the same in the L band, counted from 180 THz.
 */
public final class ItuChannels {

    /** The speed of light, in nm × MHz. */
    private static final double LIGHT = 299_792_458e3;

    private static final long C_ZERO_MHZ = 190_000_000;
    private static final long L_ZERO_MHZ = 180_000_000;
    private static final int STEP_MHZ = 100_000;
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?:(?:ITU|DWDM)[- ]?)?(?:(?:channel|chan|ch)\\.?[- #]?)?([CHLQ]?)[- ]?(\\d{1,2})(?:[.,]([05])0?)?");

    /** A band's letter before the frequency in THz. */
    private static final Pattern LABEL = Pattern.compile("(?i)[CL][- ]?(1[89]\\d[.,]\\d{1,5})");

    private ItuChannels() {}

    /** The centre of C21, H21, CH 21, ITU 21, 21, 21.5 or L187.50. */
    public static OptionalLong centreMHz(String name) {
        Matcher label = LABEL.matcher(name);
        if (label.matches()) {
            return OptionalLong.of(new BigDecimal(label.group(1).replace(',', '.'))
                    .movePointRight(6)
                    .longValue());
        }
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return OptionalLong.empty();
        }
        String letter = parts.group(1).toUpperCase(Locale.ROOT);
        boolean half = letter.equals("H") || letter.equals("Q") || "5".equals(parts.group(3));
        long zero = letter.equals("L") || letter.equals("Q") ? L_ZERO_MHZ : C_ZERO_MHZ;
        return OptionalLong.of(zero + Long.parseLong(parts.group(2)) * STEP_MHZ + (half ? STEP_MHZ / 2 : 0));
    }

    /** Empty for a centre that is not on the 50 GHz grid. */
    public static String name(BigDecimal centreTHz) {
        long mhz = centreTHz.movePointRight(6).longValue();
        if (mhz % (STEP_MHZ / 2) != 0 || mhz < L_ZERO_MHZ || mhz >= C_ZERO_MHZ + 100L * STEP_MHZ) {
            return "";
        }
        boolean half = mhz % STEP_MHZ != 0;
        String letter = mhz < C_ZERO_MHZ ? (half ? "Q" : "L") : half ? "H" : "C";
        return String.format(Locale.ROOT, "%s%02d", letter, mhz / STEP_MHZ % 100);
    }

    /** The wavelength in a vacuum, to two decimals as ITU-T G.694.1 lists it. */
    public static BigDecimal nm(BigDecimal centreTHz) {
        return BigDecimal.valueOf(LIGHT / 1e6 / centreTHz.doubleValue()).setScale(2, RoundingMode.HALF_UP);
    }

    public static double mhz(double nm) {
        return LIGHT / nm;
    }
}
