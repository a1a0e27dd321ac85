package flexgrid.study.forecast;

import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Plans one forecast: each year blind, then the bound, then with a look ahead, and then with what would make room. */
final class ForecastRun {
    /** Each is a share of the time that is left when its part starts. */
    private static final double BLIND_TIME = 0.35;

    private static final double LOOK_AHEAD_TIME_BEFORE_RELIEFS = 0.5;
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
    void plan() {
        boolean lookedAhead = false;
        try {
            planner.begin(BLIND_TIME, forecast.years());
            while (blind.size() < forecast.years()) {
                Year plain = next(blind);
                blind.add(question.buildsRelief() ? reliefs.relieved(blind, plain) : plain);
            }
            bound();
            boolean proposes = !question.buildsRelief() && blind.stream().anyMatch(reliefs::isShort);
            chosen = LookAhead.best(forecast, ledger, planner, blind, proposes ? LOOK_AHEAD_TIME_BEFORE_RELIEFS : 1);
            lookedAhead = true;
            if (proposes) {
                proposeReliefs();
            }
            note = reliefs.wasCutShort() ? ForecastFindings.RELIEFS_CUT_SHORT : "";
        } catch (CancellationException cutShort) {
            note = blind.size() < forecast.years()
                    ? ""
                    : lookedAhead ? ForecastFindings.RELIEFS_CUT_SHORT : ForecastFindings.CUT_SHORT;
        }
    }

    private Year next(List<Year> earlier) {
        Year last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        Scenario network = last == null ? forecast.scenario() : last.network();
        CaseResult result = planner.plan(
                forecast.in(network, earlier.size()), last == null ? null : last.result(), question.maxChanges());
        return new Year(network, result, question.maxChanges());
    }

    private void proposeReliefs() {
        chosen.stream().takeWhile(year -> !reliefs.isShort(year)).forEach(relieved::add);
        if (relieved.size() < forecast.years()) {
            planner.begin(1, 3 * (forecast.years() - relieved.size()));
            Year first = chosen.get(relieved.size());
            relieved.add(reliefs.relieved(relieved, new Year(first.network(), first.result(), question.maxChanges())));
        }
        while (relieved.size() < forecast.years()) {
            relieved.add(reliefs.relieved(relieved, next(relieved)));
        }
    }

    /** Over the years, any number of movable channels may have moved. */
    private void bound() {
        Year last = blind.get(blind.size() - 1);
        Scenario alone = last.result().scenario().withLeaseYears(0);
        planner.begin(BOUND_TIME, 1);
        int movable = (int) alone.requests().stream().filter(Request::mayMove).count();
        Plan plan = planner.attempt(alone, null, movable).map(CaseResult::plan).orElse(null);
        // With no time to try the changes, a plan's bound speaks only of plans that make none.
        if (plan != null
                && plan.costLowerBound() != null
                && Objects.requireNonNullElse(plan.provenance().maxChanges(), movable) >= movable) {
            leastPresentValue = ledger.leastPresentValue(plan.costLowerBound());
        }
    }

    /** Of the years that were planned. */
    List<Case> cases() {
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
