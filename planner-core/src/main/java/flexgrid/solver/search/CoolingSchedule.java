package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import java.util.function.ToDoubleFunction;

/** The settings of the annealing for one problem, between those for easy and for hard ones. */
public final class CoolingSchedule {
    private final Chaining chaining;
    private final double hardness;
    private final double widthFactor;
    private final double maxWidthBias;
    private final double minDetourMargin;

    /** The shortfall is the share by which quick plans of the problem miss the bound. */
    public CoolingSchedule(PricedCandidates priced, double shortfall, Chaining chaining) {
        this.chaining = chaining;
        widthFactor = chaining == Chaining.NONE ? Math.max(1, priced.meanWidth / Tuning.Cooling.USUAL_WIDTH_SLOTS) : 1;
        hardness = Math.min(1, Math.max(Tuning.Cooling.MIN_SHORTFALL, shortfall) / Tuning.Cooling.MAX_SHORTFALL);
        maxWidthBias = between(Tuning.Cooling::maxWidthBias);
        minDetourMargin = between(Tuning.Cooling::minDetourMargin);
    }

    /** When a share of the cooling is done. StrictMath keeps runs equal from machine to machine. */
    double temperature(double done) {
        if (chaining == Chaining.LONG) {
            return Tuning.Chain.HOT * StrictMath.pow(Tuning.Chain.COLD / Tuning.Chain.HOT, done);
        }
        double hot = between(Tuning.Cooling::hot) * (chaining == Chaining.SHORT ? Tuning.Chain.SHORT_HOT_FACTOR : 1);
        return widthFactor * hot * StrictMath.pow(between(Tuning.Cooling::cold) / hot, done);
    }

    double priceShare(double done) {
        return (chaining == Chaining.LONG ? Tuning.Chain.FIRST_PRICE_SHARE : between(Tuning.Cooling::firstPriceShare))
                * (1 - done);
    }

    Chaining chaining() {
        return chaining;
    }

    int stepsInRound() {
        return chaining == Chaining.LONG ? Tuning.Chain.STEPS_IN_ROUND : Tuning.Steps.IN_ROUND;
    }

    double maxWidthBias() {
        return maxWidthBias;
    }

    double minDetourMargin() {
        return minDetourMargin;
    }

    private double between(ToDoubleFunction<Tuning.Cooling> setting) {
        return (1 - hardness) * setting.applyAsDouble(Tuning.Cooling.EASY)
                + hardness * setting.applyAsDouble(Tuning.Cooling.HARD);
    }
}
