package flexgrid.physics;

import flexgrid.model.PowerTarget;

/** Between decibels and ratios. */
public final class Decibels {
    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private Decibels() {}

    public static double ratio(double db) {
        return Math.exp(db * NEPERS_PER_DB);
    }

    public static double of(double ratio) {
        return Math.log(ratio) / NEPERS_PER_DB;
    }

    /** To 0.01 dB, as figures are shown and judged. */
    public static double rounded(double db) {
        return Math.rint(db * 100) / 100 + 0.0;
    }

    static double watts(double dbm) {
        return ratio(dbm) / 1000;
    }

    static double dbm(double watts) {
        return of(watts * 1000);
    }

    /** A channel's power under a ROADM's target. */
    public static double dbm(PowerTarget target, double baudGBd, int spacingMHz) {
        return target.dbm()
                + switch (target.per()) {
                    case CHANNEL -> 0;
                    case WIDTH_50_GHZ -> of(spacingMHz / 50_000.0);
                    case BAUD_50_GBD -> of(baudGBd / 50);
                };
    }
}
