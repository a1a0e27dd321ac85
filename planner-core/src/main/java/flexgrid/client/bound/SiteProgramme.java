package flexgrid.client.bound;

import flexgrid.client.bound.PricedPaths.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The plain linear programme: all paths, fractions of trunks, and rows that make each site end enough of them. Its columns are
 * generated, one for all paths from a site. ojAlgo solves the dual over those known, and {@link PricedPaths} says what the prices prove.
 *
 * <p>ojAlgo cannot be stopped promptly, so a large programme gets steps along the subgradient instead.
 */
final class SiteProgramme {
    private static final int MAX_VARIABLES = 240;
    private static final int MAX_PIVOTS = 4000;
    private static final int MAX_ROUNDS = 150;
    /** A column that has been slack for so many rounds is dropped. */
    private static final int MAX_IDLE_ROUNDS = 4;
    /** No price of a Gb/s is above the dearest mode's cost times this, so that the dual has an optimum. */
    private static final double PRICE_CAP = 100;

    private static final double TOLERANCE = 1e-8;

    /** @param source the site whose paths it holds, or -1 for an empty trunk */
    private record Known(int source, Column column) {}

    private final ClientTraffic traffic;
    private final PricedPaths paths;
    private final boolean small;
    private final double dearest;
    /** Each column, with the last round in which it was tight. */
    private final Map<Known, Integer> columns = new LinkedHashMap<>();

    private double[] prices;
    private List<Column> latest = List.of();
    private int rounds;
    private double best;
    private double ceiling = Double.POSITIVE_INFINITY;

    SiteProgramme(ClientTraffic traffic, PossibleTrunks trunks) {
        this.traffic = traffic;
        paths = new PricedPaths(traffic, trunks);
        prices = new double[paths.needed.length];
        small = traffic.sites
                        + Arrays.stream(paths.needed).filter(need -> need != 0).count()
                <= MAX_VARIABLES;
        dearest = traffic.modes.stream().mapToDouble(TrunkKind::cost).max().orElse(0);
    }

    double best() {
        return best;
    }

    /** Whether further rounds might prove more than this, or than they have. */
    boolean mayExceed(double bound) {
        return rounds < MAX_ROUNDS && Math.max(bound, best) < ceiling * (1 - TOLERANCE);
    }

    /** The first round has no prices, and needs no solver. */
    void round(BooleanSupplier stop) {
        if (rounds++ > 0) {
            prices = small ? solve() : stepped();
        }
        Optional<PricedPaths.Result> result = paths.at(prices, stop);
        if (result.isEmpty()) {
            return;
        }
        best = Math.max(best, result.get().bound());
        latest = result.get().bySource();
        for (int site = 0; small && site < traffic.sites; site++) {
            columns.put(new Known(site, latest.get(site)), rounds);
            paths.bestPaidTrunk(site, prices).ifPresent(trunk -> columns.put(new Known(-1, trunk), rounds));
        }
    }

    private double[] solve() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.iterations_abort = MAX_PIVOTS;
        List<Variable> variables = new ArrayList<>();
        for (int row = 0; row < prices.length; row++) {
            double cap = paths.needed[row] == 0 ? 0 : PRICE_CAP * dearest * traffic.sites;
            variables.add(model.addVariable().lower(0).upper(cap).weight(paths.needed[row]));
        }
        for (int site = 0; site < traffic.sites; site++) {
            variables.add(model.addVariable().lower(0).weight(1));
        }
        for (Known known : columns.keySet()) {
            Expression limit = model.addExpression().upper(known.column().cost());
            known.column().rows().forEach((row, load) -> limit.set(variables.get(row), load));
            if (known.source() >= 0) {
                limit.set(variables.get(prices.length + known.source()), 1);
            }
        }
        Optimisation.Result result = model.maximise();
        if (!result.getState().isOptimal()) {
            return stepped();
        }
        double[] solved = new double[prices.length];
        Arrays.setAll(solved, result::doubleValue);
        ceiling = result.getValue();
        columns.replaceAll((known, tightIn) -> {
            double share = known.source() < 0 ? 0 : result.doubleValue(prices.length + known.source());
            return known.column().reducedCost(solved) - share
                            <= 1e-6 * (1 + known.column().cost())
                    ? rounds
                    : tightIn;
        });
        columns.values().removeIf(tightIn -> tightIn < rounds - MAX_IDLE_ROUNDS);
        return solved;
    }

    /** Each price moves by the share of its row that the latest paths leave unmet, less each round. */
    private double[] stepped() {
        double[] unmet = paths.needed.clone();
        latest.forEach(column -> column.rows().forEach((row, load) -> unmet[row] -= load));
        double cheapest =
                traffic.modes.stream().mapToDouble(TrunkKind::cost).min().orElse(0);
        double[] moved = prices.clone();
        for (int row = 0; row < moved.length; row++) {
            double unit = row < traffic.sites ? cheapest : dearest / traffic.capacities[0];
            if (paths.needed[row] != 0) {
                double share = Math.max(-1, Math.min(1, unmet[row] / Math.abs(paths.needed[row])));
                moved[row] += unit * share / rounds;
            }
        }
        return paths.lawful(moved);
    }
}
