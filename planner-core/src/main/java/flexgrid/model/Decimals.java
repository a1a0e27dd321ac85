package flexgrid.model;

import java.math.BigDecimal;

/** Gives equal numbers one form, so that records which hold 2.5 and 2.50 are equal. */
final class Decimals {
    /** Numbers beyond this exponent stay as they are: they are refused later, and writing one out could fill the heap. */
    private static final int LARGEST_EXPONENT = 40;

    private Decimals() {}

    static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 && stripped.scale() >= -LARGEST_EXPONENT ? stripped.setScale(0) : stripped;
    }
}
