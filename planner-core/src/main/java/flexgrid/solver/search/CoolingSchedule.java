package flexgrid.solver.search;

import flexgrid.solver.Tuning;
import java.util.function.ToDoubleFunction;

/** The settings of the annealing for one problem, between those for easy and for hard ones. */
final class CoolingSchedule {
    private final Chaining chaining;
    private final double hardness;
    private final double unit;
    final double maxWidthBias;
    final double minDetourMargin;

    /** The shortfall is the share by which quick plans of the problem miss the bound. */
    CoolingSchedule(PricedCandidates priced, double shortfall, Chaining chaining) {
        this.chaining = chaining;
        unit = priced.slotProfit
                * switch (chaining) {
                    case NONE -> Math.max(1, priced.meanWidth / Tuning.Cooling.USUAL_WIDTH_SLOTS);
                    case SHORT -> 1;
                    case LONG -> priced.meanWidth;
                };
        hardness = Math.min(1, Math.max(Tuning.Cooling.MIN_SHORTFALL, shortfall) / Tuning.Cooling.MAX_SHORTFALL);
        maxWidthBias = between(Tuning.Cooling::maxWidthBias);
        minDetourMargin = between(Tuning.Cooling::minDetourMargin);
    }

    Metropolis acceptor() {
        if (chaining == Chaining.LONG) {
            return new Metropolis(unit * Tuning.Chain.HOT, unit * Tuning.Chain.COLD);
        }
        double hot = between(Tuning.Cooling::hot) * (chaining == Chaining.SHORT ? Tuning.Chain.SHORT_HOT_FACTOR : 1);
        return new Metropolis(unit * hot, unit * between(Tuning.Cooling::cold));
    }

    double firstPriceShare() {
        return chaining == Chaining.LONG ? Tuning.Chain.FIRST_PRICE_SHARE : between(Tuning.Cooling::firstPriceShare);
    }

    private double between(ToDoubleFunction<Tuning.Cooling> setting) {
        return (1 - hardness) * setting.applyAsDouble(Tuning.Cooling.EASY)
                + hardness * setting.applyAsDouble(Tuning.Cooling.HARD);
    }
}
