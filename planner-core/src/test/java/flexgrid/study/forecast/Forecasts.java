package flexgrid.study.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.check.PlanValidator;
import flexgrid.model.Mode;
import flexgrid.model.Objective;
import flexgrid.model.Options;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.Years;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Study;
import flexgrid.study.StudyProgress;
import flexgrid.study.StudyRunner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Small forecasts, and a way to run one that also validates every year, and counts what it moves. */
public final class Forecasts {
    public static final ForecastQuestion PLAIN = asking(0, 0, 0);
    static final Options OPTIONS = Options.DEFAULT.withIterations(200).withThreads(1);
    static final int FIRST = 2027;

    private Forecasts() {}

    static ForecastQuestion asking(int discount, int priceFall, int spread) {
        return new ForecastQuestion(
                BigDecimal.valueOf(discount),
                BigDecimal.valueOf(priceFall),
                BigDecimal.valueOf(spread),
                0,
                null,
                false,
                null,
                null);
    }

    static ForecastQuestion building(BigDecimal fibreCostPerKm, BigDecimal bandCostPerLink) {
        return new ForecastQuestion(
                BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, 0, null, true, fibreCostPerKm, bandCostPerLink);
    }

    static Mode mode(int gbps, double widthGHz, int cost) {
        return Mode.of(gbps + "G", gbps, widthGHz, null).withCost(BigDecimal.valueOf(cost));
    }

    /** With a card of 100 Gb/s for 10, and one of 400 Gb/s for 22. Each takes 4 slots. */
    static Scenario network(int slots, String... links) {
        return Sketch.scenario(slots, Sketch.topology(links))
                .withObjective(Objective.MIN_COST)
                .withModes(List.of(mode(100, 50, 10), mode(400, 50, 22)));
    }

    /** So many further services of 100 Gb/s in each year. */
    static List<Service> growing(String ends, int... added) {
        List<Service> services = new ArrayList<>();
        for (int year = 0; year < added.length; year++) {
            for (int i = 0; i < added[year]; i++) {
                services.add(Service.of(ends + services.size(), ends.substring(0, 1), ends.substring(1), 100)
                        .withYears(new Years(FIRST + year, null)));
            }
        }
        return services;
    }

    static Answer run(Scenario base, ForecastQuestion question) {
        Answer answer = StudyRunner.run(Study.of(base, question), OPTIONS, StudyProgress.NONE)
                .answers()
                .get(0);
        Case before = null;
        for (Case each : answer.cases()) {
            assertThat(each.isDone()).as(each.note()).isTrue();
            assertThat(PlanValidator.faults(
                            each.result().scenario(), each.result().plan()))
                    .isEmpty();
            YearBudget year = YearBudget.of(each).orElseThrow();
            if (before != null
                    && YearBudget.of(before).orElseThrow().outlook() == year.outlook()
                    && year.reliefs().stream()
                            .noneMatch(relief -> question.buildsRelief() && relief.kind() == Relief.Kind.RETUNE)) {
                assertThat(Reliefs.changes(before.result(), each.result())).isLessThanOrEqualTo(question.maxChanges());
            }
            before = each;
        }
        return answer;
    }

    static List<Double> figures(Answer answer, Function<YearBudget, Number> figure) {
        return YearBudget.of(answer, Outlook.EXPECTED).stream()
                .map(figure)
                .map(Number::doubleValue)
                .toList();
    }

    static List<Double> spend(Answer answer) {
        return figures(answer, year -> year.cost().spend());
    }
}
