package flexgrid.study.forecast;

import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Plans one forecast: each year blind, then what would make room, then the bound, and then with a look ahead. */
final class ForecastRun {
    /** Each is a share of the time that is left when its part starts. */
    private static final double BLIND_TIME = 0.35;

    private static final double RELIEF_TIME = 0.3;
    private static final double BOUND_TIME = 0.1;

    private final ForecastQuestion question;
    private final Forecast forecast;
    private final YearPlanner planner;
    private final Ledger ledger;
    private final ReliefSearch reliefs;
    private final List<Year> blind = new ArrayList<>();
    /** The first years with the reliefs that are only proposed. */
    private final List<Year> relieved = new ArrayList<>();

    private List<Year> chosen = blind;
    private @Nullable BigDecimal leastPresentValue;
    private String note = "";

    ForecastRun(ForecastQuestion question, Forecast forecast, YearPlanner planner) {
        this.question = question;
        this.forecast = forecast;
        this.planner = planner;
        ledger = new Ledger(question, forecast);
        reliefs = new ReliefSearch(question, forecast, ledger, planner);
    }

    /** If the time ends or the study is cancelled, the years that were planned blind are the answer. */
    List<Case> cases() {
        try {
            planner.begin(BLIND_TIME, forecast.years());
            while (blind.size() < forecast.years()) {
                Year plain = next(blind);
                blind.add(question.buildsRelief() ? reliefs.relieved(blind, plain) : plain);
            }
            proposeReliefs();
            bound();
            chosen = LookAhead.best(forecast, ledger, planner, blind);

        } catch (CancellationException | InputException cutShort) {
            if (cutShort instanceof InputException && blind.size() < forecast.years()) {
                throw cutShort;
            }
            note = blind.size() < forecast.years() ? "" : ForecastFindings.CUT_SHORT;
        }
        return priced();
    }

    private Year next(List<Year> earlier) {
        Year last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        Scenario network = last == null ? forecast.scenario() : last.network();
        CaseResult result = planner.plan(
                forecast.in(network, earlier.size()), last == null ? null : last.result(), question.maxChanges());
        return new Year(network, result, question.maxChanges());
    }

    private void proposeReliefs() {
        if (question.buildsRelief() || blind.stream().noneMatch(reliefs::isShort)) {
            return;
        }
        blind.stream().takeWhile(year -> !reliefs.isShort(year)).forEach(relieved::add);
        planner.begin(RELIEF_TIME, 2 * (forecast.years() - relieved.size()));
        relieved.add(reliefs.relieved(relieved, blind.get(relieved.size())));
        while (relieved.size() < forecast.years()) {
            relieved.add(reliefs.relieved(relieved, next(relieved)));
        }
    }

    /** Over the years, any number of movable channels may have moved. */
    private void bound() {
        Year last = blind.get(blind.size() - 1);
        Scenario alone = last.result().scenario().withLeaseYears(0);
        planner.begin(BOUND_TIME, 1);
        Plan plan = planner.plan(alone, null, (int)
                        alone.requests().stream().filter(Request::mayMove).count())
                .plan();
        leastPresentValue = plan.costLowerBound() == null ? null : ledger.leastPresentValue(plan.costLowerBound());
    }

    private List<Case> priced() {
        List<Ledger.Entry> entries = ledger.entries(chosen);
        List<Ledger.Entry> ofBlind = ledger.entries(blind);
        List<Ledger.Entry> proposed = ledger.entries(relieved);
        boolean servesAll = entries.stream().allMatch(entry -> entry.cost().blocked() == 0);
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Ledger.Entry entry = entries.get(i);
            boolean last = i == forecast.years() - 1;
            YearBudget year = new YearBudget(
                    forecast.outlook(),
                    forecast.firstYear() + i,
                    entry.cost(),
                    ofBlind.get(i).cost(),
                    entry.watts(),
                    last && servesAll ? leastPresentValue : null,
                    entry.purchases(),
                    (i < proposed.size() && !servesAll ? proposed.get(i) : entry).reliefs());
            cases.add(Case.done(year.name(), chosen.get(i).result())
                    .withDetail(year)
                    .noting(last ? note : ""));
        }
        return cases;
    }
}
