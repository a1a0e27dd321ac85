package flexgrid.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How much a request asks for, and what it earns: a width in slots, or a bit rate. */
public sealed interface Demand {

    /**
     * A width from {@code minSlots} to {@code maxSlots}.
     *
     * @param stepSlots every block's width is a multiple of this
     * @param minGsnrDb the least GSNR, in 0.1 nm, that each segment must be able to promise; null for any
     */
    record Width(
            int minSlots,
            int maxSlots,
            int stepSlots,
            BigDecimal profitPerSlot,
            @Nullable Double minGsnrDb) implements Demand {
        public Width {
            profitPerSlot = Decimals.plain(profitPerSlot);
        }

        /** With any GSNR. */
        public Width(int minSlots, int maxSlots, int stepSlots, BigDecimal profitPerSlot) {
            this(minSlots, maxSlots, stepSlots, profitPerSlot, null);
        }

        /** The least width of a served request: at least 1, and a multiple of the step. */
        public int narrowestSlots() {
            return (Math.max(1, minSlots) + stepSlots - 1) / stepSlots * stepSlots;
        }

        /** The greatest width that is a multiple of the step. */
        public int widestSlots() {
            return maxSlots / stepSlots * stepSlots;
        }

        public Width withMinSlots(int value) {
            return new Width(value, maxSlots, stepSlots, profitPerSlot, minGsnrDb);
        }

        public Width withMaxSlots(int value) {
            return new Width(minSlots, value, stepSlots, profitPerSlot, minGsnrDb);
        }

        public Width withStepSlots(int value) {
            return new Width(minSlots, maxSlots, value, profitPerSlot, minGsnrDb);
        }

        public Width withMinGsnrDb(@Nullable Double value) {
            return new Width(minSlots, maxSlots, stepSlots, profitPerSlot, value);
        }

        public Width withProfitPerSlot(BigDecimal value) {
            return new Width(minSlots, maxSlots, stepSlots, value, minGsnrDb);
        }
    }

    /**
     * A bit rate from {@code minGbps} to {@code maxGbps}, carried by one or more carriers of one mode. Capacity beyond
     * {@code maxGbps} earns nothing.
     *
     * @param mode the only mode allowed, or null for any that reaches
     */
    record Rate(
            BigDecimal minGbps,
            BigDecimal maxGbps,
            BigDecimal profitPerGbps,
            @Nullable String mode) implements Demand {

        public Rate {
            minGbps = Decimals.plain(minGbps);
            maxGbps = Decimals.plain(maxGbps);
            profitPerGbps = Decimals.plain(profitPerGbps);
        }

        public Rate withMinGbps(BigDecimal value) {
            return new Rate(value, maxGbps, profitPerGbps, mode);
        }

        public Rate withMaxGbps(BigDecimal value) {
            return new Rate(minGbps, value, profitPerGbps, mode);
        }

        public Rate withProfitPerGbps(BigDecimal value) {
            return new Rate(minGbps, maxGbps, value, mode);
        }

        public Rate withMode(@Nullable String value) {
            return new Rate(minGbps, maxGbps, profitPerGbps, value);
        }
    }

    /** Any width in a range. */
    static Width slots(int minSlots, int maxSlots, double profitPerSlot) {
        return new Width(minSlots, maxSlots, 1, BigDecimal.valueOf(profitPerSlot));
    }

    /** Any rate in a range, in any mode. */
    static Rate gbps(double minGbps, double maxGbps, double profitPerGbps) {
        return new Rate(
                BigDecimal.valueOf(minGbps), BigDecimal.valueOf(maxGbps), BigDecimal.valueOf(profitPerGbps), null);
    }
}
