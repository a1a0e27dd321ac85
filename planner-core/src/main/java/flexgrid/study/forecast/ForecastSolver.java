package flexgrid.study.forecast;

import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Objective;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.solver.Budget;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CasePlanner;
import flexgrid.study.QuestionChecks;
import flexgrid.study.QuestionSolver;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the question, and shares its time among the forecasts. Every year is planned for the least cost. */
final class ForecastSolver implements QuestionSolver {
    /** For all forecasts together, if no limit is given. */
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(40);

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final ForecastQuestion question;
    private final List<Forecast> forecasts;
    private final List<String> names;
    private final boolean unpriced;

    ForecastSolver(ForecastQuestion question, Scenario base) {
        this.question = question;
        within("discountPercent", question.discountPercent(), HUNDRED);
        within("priceFallPercent", question.priceFallPercent(), HUNDRED);
        within("spreadPercent", question.spreadPercent(), HUNDRED);
        within("fibreCostPerKm", question.fibreCostPerKm(), Limits.PROFIT.divide(BigDecimal.valueOf(Limits.KM)));
        within("bandCostPerLink", question.bandCostPerLink(), Limits.PROFIT);
        QuestionChecks.within("maxChanges", question.maxChanges(), 0, QuestionChecks.MAX_RETUNES);
        unpriced = base.usableModes().stream().allMatch(mode -> mode.cost() == null);
        Scenario priced = !unpriced
                ? base
                : base.withModes(base.editableModes().stream()
                        .map(mode -> mode.withCost(BigDecimal.ONE))
                        .toList());
        forecasts = Forecast.of(priced.withObjective(Objective.MIN_COST), question);
        forecasts.forEach(forecast -> QuestionChecks.sound("", forecast.scenario()));
        names = forecasts.stream()
                .flatMap(forecast -> IntStream.rangeClosed(forecast.firstYear(), forecast.lastYear())
                        .mapToObj(forecast.outlook()::caseName))
                .toList();
        QuestionChecks.held(
                "",
                (long) names.size() * (base.requests().size() + base.services().size()));
    }

    private static void within(String field, @Nullable BigDecimal value, BigDecimal most) {
        if (value != null
                && (value.signum() < 0 || value.compareTo(most) > 0 || value.scale() > Limits.PROFIT_DECIMALS)) {
            throw new InputException(field, value + " is out of range. Use 0 to " + Words.number(most) + ".");
        }
    }

    @Override
    public int size() {
        return names.size();
    }

    @Override
    public List<Job> jobs(Case base) {
        return List.of(new Job(names, this::plan));
    }

    /** The expected forecast has as long as the others together. */
    private void plan(CasePlanner planner, Consumer<Case> results) {
        Budget whole = planner.budget()
                .lasting(Objects.requireNonNullElse(planner.options().timeLimit(), DEFAULT_TIME));
        for (int i = 0; i < forecasts.size(); i++) {
            Forecast forecast = forecasts.get(i);
            double share = 1.0 / (i == 0 ? Math.min(2, forecasts.size()) : forecasts.size() - i);
            String name = forecast.outlook().id() + " forecast";
            ForecastRun run = new ForecastRun(question, forecast, new YearPlanner(planner, whole.share(share), name));
            List<Case> years;
            try {
                run.plan();
            } finally {
                // A year that fails does not take the earlier ones with it.
                years = run.cases();
                years.forEach(results);
            }
            planner.stopIfCancelled();
            if (years.size() < forecast.years()) {
                throw new CancellationException(CasePlanner.NO_TIME);
            }
        }
    }

    @Override
    public Answer answer(Case base, List<Case> cases) {
        List<String> findings = new ArrayList<>(new ForecastFindings(question, forecasts.get(0), cases).all());
        Map<String, Request> requests = base.result().scenario().requestsById();
        if (base.result().plan().lightpaths().stream()
                .map(each -> requests.get(each.request()))
                .anyMatch(request -> request == null || !request.pinned())) {
            findings.add(
                    "The years start from the live channels, and not from the base's plan. Mark a plan as built to start from it.");
        }
        if (unpriced) {
            findings.add("No mode has a cost, so each carrier costs 1.");
        }
        return new Answer(question, cases, findings);
    }
}
