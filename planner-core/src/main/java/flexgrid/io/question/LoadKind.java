package flexgrid.io.question;

import flexgrid.io.answer.BlockingFormat;
import flexgrid.model.RouteMetric;
import flexgrid.solver.load.Policy;
import flexgrid.study.load.LoadQuestion;
import java.math.BigDecimal;
import java.util.List;

/** How a {@link LoadQuestion} is asked. */
final class LoadKind extends DeclaredKind<LoadQuestion> {
    private static final Parameter<LoadQuestion, List<BigDecimal>> LOADS = Parameter.of(
                    "erlang", "Loads in Erlang", Syntax.NUMBERS, LoadQuestion::erlang)
            .shown("", "such as 100, 150, 200")
            .by(Flag.once("--load", "ERLANG", "Simulate requests that come and go at these loads, as in 100,150,200."));
    private static final Parameter<LoadQuestion, List<Policy>> POLICIES = Parameter.of(
                    "policies", "Policies", Syntax.choices(Policy.values(), Policy::id), LoadQuestion::policies)
            .shown("", "first-fit, first-fit-across, best")
            .or(LoadQuestion.DEFAULT_POLICIES)
            .by(Flag.repeated("--policy", "NAME", "first-fit, first-fit-across or best; may be repeated.")
                    .onlyWith(LOADS.option()));
    private static final Parameter<LoadQuestion, Integer> ROUTES = Parameter.of(
                    "routes", "Routes for first fit", Syntax.WHOLE, LoadQuestion::routes)
            .or(LoadQuestion.DEFAULT_ROUTES)
            .by(option("--routes", "K", "The routes that first fit tries."));
    private static final Parameter<LoadQuestion, RouteMetric> ORDER = Parameter.of(
                    "routeOrder",
                    "… in order of",
                    Syntax.choice(RouteMetric.values(), RouteMetric::id, RouteMetric::id),
                    LoadQuestion::routeOrder)
            .or(RouteMetric.KM)
            .by(option("--route-order", "km|hops", "Their order."));
    private static final Parameter<LoadQuestion, Integer> ARRIVALS = Parameter.of(
                    "arrivals", "Arrivals to count", Syntax.WHOLE, LoadQuestion::arrivals)
            .shown("", "as many as there is time for")
            .by(option(
                    "--arrivals",
                    "N",
                    "How many are counted for each load and policy. Default: " + LoadQuestion.DEFAULT_ARRIVALS
                            + ", if there is time."));
    private static final Parameter<LoadQuestion, Integer> RETUNES = Parameter.of(
                    "retunesPerArrival", "Retunes per arrival", Syntax.WHOLE, LoadQuestion::retunesPerArrival)
            .or(0)
            .by(option("--retunes-per-arrival", "N", "The most connections that may be retuned to admit one."));
    private static final Parameter<LoadQuestion, BigDecimal> TARGET = Parameter.of(
                    "targetPercent", "Blocking target in %", Syntax.PERCENT, LoadQuestion::targetPercent)
            .or(LoadQuestion.DEFAULT_TARGET_PERCENT)
            .by(option("--blocking-target", "PERCENT", "Read off the load at this blocking."));
    private static final Parameter<LoadQuestion, Integer> MOMENT = Parameter.of(
                    "moment", "Plan after arrival", Syntax.WHOLE, LoadQuestion::moment)
            .shown("", "the last")
            .by(option(
                    "--moment",
                    "N",
                    "Each case's plan is its first run after N counted arrivals. Default: at its end."));

    LoadKind() {
        super(
                "load",
                LoadQuestion.class,
                "How much changing traffic can we carry?",
                "The unpinned requests arrive at random and leave again, on top of the pinned channels. The load is the mean number that would be up if none were refused.",
                new BlockingFormat());
    }

    @Override
    List<Parameter<LoadQuestion, ?>> parameters() {
        return List.of(LOADS, POLICIES, ROUTES, ORDER, ARRIVALS, RETUNES, TARGET, MOMENT);
    }

    @Override
    LoadQuestion question(Given values) {
        return new LoadQuestion(
                values.required(LOADS, List.of()),
                values.get(POLICIES),
                values.get(ROUTES),
                values.get(ORDER),
                values.given(ARRIVALS).orElse(null),
                values.get(RETUNES),
                values.get(TARGET),
                values.given(MOMENT).orElse(null));
    }

    private static Flag option(String name, String label, String description) {
        return Flag.once(name, label, description).onlyWith(LOADS.option());
    }
}
