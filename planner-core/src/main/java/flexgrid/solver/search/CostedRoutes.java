package flexgrid.solver.search;

import flexgrid.routing.RoutePair;
import flexgrid.solver.Tuning;
import flexgrid.solver.problem.Candidate;
import flexgrid.solver.problem.CandidatePool;
import flexgrid.solver.problem.Prices;
import flexgrid.solver.problem.Problem;
import flexgrid.solver.problem.Routing;
import flexgrid.solver.problem.ServiceLevel;
import flexgrid.solver.problem.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the prices say about each request under min-cost: the routes worth trying, each with the least that it can weigh. */
final class CostedRoutes {
    /**
     * @param ideal its lightest candidate in an empty band
     * @param weight that candidate's cost and payment together
     */
    record Choice(Routing routing, Candidate ideal, double weight) {}

    /** The lightest first. None for a pin, which keeps its listed candidates. */
    final Choice[][] choices;

    final @Nullable ServiceLevel[] levels;
    final long[] leastCost;

    /** The logarithm of the number of fibres on the lightest choice. */
    final double[] logFibres;

    final Prices prices;
    final Splitter.Weights weights;

    /** The mean cost of a request, which is the scale of temperatures. */
    final double meanCost;

    /** Once stopped, it is not fit for use. */
    CostedRoutes(Problem problem, Prices givenPrices, BooleanSupplier stop) {
        CandidatePool pool = problem.pool();
        int[] costed = IntStream.range(0, problem.requests())
                .filter(r -> pool.choosesModes(r) && problem.candidates(r).length > 0)
                .toArray();
        meanCost = Math.max(
                1,
                Arrays.stream(costed)
                        .mapToLong(r -> problem.candidates(r)[0].cost())
                        .average()
                        .orElse(1));
        double meanSlots = Arrays.stream(costed)
                .mapToObj(r -> problem.candidates(r)[0])
                .mapToDouble(candidate -> (double) candidate.minSlots() * candidate.fibreCount())
                .average()
                .orElse(1);
        prices = givenPrices.withToll(Tuning.Cost.TOLL * meanCost / meanSlots);
        weights = new Splitter.Weights(prices, pool.maker().costPerEquipment(), 0, 0);
        choices = new Choice[problem.requests()][0];
        levels = new ServiceLevel[problem.requests()];
        leastCost = new long[problem.requests()];
        logFibres = new double[problem.requests()];

        Splitter splitter = new Splitter(problem);
        for (int i = 0; i < costed.length && !stop.getAsBoolean(); i++) {
            int r = costed[i];
            ServiceLevel level = pool.levels(r).get(0);
            levels[r] = level;
            List<Choice> found = new ArrayList<>();
            for (RoutePair routes : pool.routes(r).toList()) {
                Routing routing = pool.maker().routing(problem.request(r), routes);
                Candidate ideal = splitter.lightest(routing, level, weights, Double.POSITIVE_INFINITY);
                if (ideal != null) {
                    found.add(new Choice(routing, ideal, splitter.weight()));
                }
            }
            choices[r] = found.stream()
                    .sorted(Comparator.comparingDouble(Choice::weight))
                    .limit(problem.partners(r).length > 0 ? Integer.MAX_VALUE : Tuning.Cost.ROUTES)
                    .toArray(Choice[]::new);
            logFibres[r] = choices[r].length == 0
                    ? 0
                    : StrictMath.log(choices[r][0].ideal().fibreCount());
            leastCost[r] = Arrays.stream(problem.candidates(r))
                    .mapToLong(Candidate::cost)
                    .min()
                    .orElseThrow();
        }
    }

    double leastWeight(int r) {
        return choices[r].length == 0 ? 0 : choices[r][0].weight();
    }
}
