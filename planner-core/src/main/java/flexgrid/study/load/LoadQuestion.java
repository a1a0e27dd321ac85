package flexgrid.study.load;

import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.solver.load.Policy;
import flexgrid.study.Question;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much traffic that comes and goes does the network carry?
 *
 * @param erlang the loads: the mean number of connections that would be up if none were refused
 * @param routes how many the first-fit policies try, in the order of {@code routeOrder}
 * @param arrivals how many are counted for each load and policy; null for as many of {@link #DEFAULT_ARRIVALS} as there is time for
 * @param retunesPerArrival the most connections that may be retuned to admit one
 * @param targetPercent the blocking at which the load is read off
 * @param moment each case's plan is the state of its first run after so many counted arrivals; null for the end
 */
public record LoadQuestion(
        List<BigDecimal> erlang,
        List<Policy> policies,
        int routes,
        RouteMetric routeOrder,
        @Nullable Integer arrivals,
        int retunesPerArrival,
        BigDecimal targetPercent,
        @Nullable Integer moment)
        implements Question {
    public static final List<Policy> DEFAULT_POLICIES = List.of(Policy.FIRST_FIT, Policy.BEST);
    public static final int DEFAULT_ROUTES = 5;
    public static final int DEFAULT_ARRIVALS = 200_000;
    public static final BigDecimal DEFAULT_TARGET_PERCENT = new BigDecimal("0.1");

    public LoadQuestion {
        erlang = List.copyOf(erlang);
        policies = List.copyOf(policies);
    }

    @Override
    public String title() {
        return "Blocking under load"
                + (retunesPerArrival == 0
                        ? ""
                        : ", with up to " + Words.count(retunesPerArrival, "retune") + " an arrival");
    }

    @Override
    public boolean needsPlanOfBase() {
        return false;
    }

    @Override
    public QuestionSolver solver(Scenario base) {
        return new LoadSolver(this, base);
    }
}
