package flexgrid.io.answer;

import flexgrid.chart.CaseChart;
import flexgrid.chart.YearChart;
import flexgrid.edit.Changes;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.report.Overview;
import flexgrid.io.table.Table;
import flexgrid.model.Lightpath;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Detail;
import flexgrid.study.forecast.ForecastQuestion;
import flexgrid.study.forecast.Outlook;
import flexgrid.study.forecast.Relief;
import flexgrid.study.forecast.YearBudget;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cases that have a {@link YearBudget}. */
public final class ForecastFormat implements AnswerFormat {
    private static final List<String> COLUMNS = List.of(
            "year",
            "forecast",
            "spend",
            "yearlyCost",
            "watts",
            "presentValue",
            "blindSpend",
            "blindPresentValue",
            "blindBlocked",
            "leastPresentValue",
            "relief");
    private static final List<Outlook> RISING = List.of(Outlook.LOW, Outlook.EXPECTED, Outlook.HIGH);

    @Override
    public void write(JsonOutput out, Detail detail) throws IOException {
        out.object("budget", (YearBudget) detail, YearBudgetJson::write);
    }

    @Override
    public @Nullable Detail readOfCase(JsonObject fields) {
        return fields.objectOrNull("budget", YearBudgetJson::read);
    }

    @Override
    public List<String> columns() {
        return COLUMNS;
    }

    /** The bound is on all years together, so no year has a gap of its own. */
    @Override
    public Map<String, Object> cells(Case each) {
        Map<String, Object> cells = new HashMap<>(Map.of("gapPercent", "", "costLowerBound", ""));
        YearBudget.of(each).ifPresent(year -> {
            List<Object> row = Table.row(
                    year.year(),
                    year.outlook().id(),
                    year.cost().spend(),
                    year.cost().yearlyCost(),
                    year.watts(),
                    year.cost().presentValue(),
                    year.blind().spend(),
                    year.blind().presentValue(),
                    year.blind().blocked(),
                    year.leastPresentValue(),
                    year.reliefs().stream().map(Relief::words).collect(Collectors.joining("; ")));
            cells.putAll(AnswerFormat.byColumn(COLUMNS, row));
        });
        return cells;
    }

    @Override
    public Optional<Table> brief(Answer answer) {
        return Optional.of(new Table(
                        answer.question().title(),
                        List.of(
                                "case",
                                "spend",
                                "leases",
                                "present value",
                                "watts",
                                "blocked",
                                "spend if blind",
                                "note"),
                        answer.cases().stream().map(ForecastFormat::briefRow).toList())
                .withoutEmptyColumns(1));
    }

    private static List<Object> briefRow(Case each) {
        return YearBudget.of(each)
                .map(year -> Table.row(
                        each.name(),
                        money(year.cost().spend()),
                        year.cost().yearlyCost().signum() == 0
                                ? null
                                : money(year.cost().yearlyCost()),
                        money(year.cost().presentValue()),
                        year.watts().signum() == 0 ? null : year.watts(),
                        year.cost().blocked(),
                        money(year.blind().spend()),
                        each.note()))
                .orElseGet(() -> Table.row(
                        each.name(), null, null, null, null, null, null, (each.status() + ". " + each.note()).strip()));
    }

    private static BigDecimal money(BigDecimal amount) {
        return amount.setScale(amount.compareTo(BigDecimal.valueOf(10_000)) < 0 ? 2 : 0, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    @Override
    public List<Table> details(Answer answer, List<Case> cases) {
        return List.of(purchases(cases), toLight(answer, cases), reliefs(cases));
    }

    @Override
    public Optional<Overview> overview(CaseResult base, Answer answer) {
        return YearBudget.of(answer, Outlook.EXPECTED).isEmpty()
                ? Optional.empty()
                : Optional.of(YearsOverview.ofForecast(
                        base.scenario(), answer, ((ForecastQuestion) answer.question()).buildsRelief()));
    }

    @Override
    public List<Captioned> inReport(Scenario base, Answer answer) {
        List<Case> expected = answer.cases().stream()
                .filter(each -> YearBudget.of(each)
                        .filter(year -> year.outlook() == Outlook.EXPECTED)
                        .isPresent())
                .toList();
        return List.of(
                new Captioned("The spend of each forecast.", sideBySide(answer)),
                new Captioned("What makes room, and when.", reliefs(answer.cases())),
                new Captioned("What to buy in each year.", purchases(expected)),
                new Captioned("What to light in each year.", toLight(answer, expected)));
    }

    @Override
    public List<Table> inSummary(Scenario base, Answer answer) {
        return List.of(sideBySide(answer));
    }

    /** It has no rows if there is only one forecast. */
    private static Table sideBySide(Answer answer) {
        List<List<YearBudget>> forecasts = RISING.stream()
                .map(outlook -> YearBudget.of(answer, outlook))
                .filter(years -> !years.isEmpty())
                .toList();
        List<YearBudget> expected = forecasts.size() < 2 ? List.of() : YearBudget.of(answer, Outlook.EXPECTED);
        return new Table(
                "Forecasts",
                Stream.concat(
                                Stream.of("year"),
                                forecasts.stream()
                                        .map(years -> years.get(0).outlook().id()))
                        .toList(),
                IntStream.range(0, expected.size())
                        .mapToObj(i -> Stream.<Object>concat(
                                        Stream.of(expected.get(i).name()),
                                        forecasts.stream()
                                                .map(years -> i < years.size()
                                                        ? money(years.get(i)
                                                                .cost()
                                                                .spend())
                                                        : ""))
                                .toList())
                        .toList());
    }

    private static Stream<YearBudget> years(List<Case> cases) {
        return cases.stream().flatMap(each -> YearBudget.of(each).stream());
    }

    private static Table purchases(List<Case> cases) {
        return new Table(
                "Purchases",
                List.of("case", "place", "item", "count", "cost"),
                years(cases)
                        .flatMap(year -> year.purchases().stream()
                                .map(each ->
                                        Table.row(year.name(), each.place(), each.item(), each.count(), each.cost())))
                        .toList());
    }

    private static Table reliefs(List<Case> cases) {
        return new Table(
                "Reliefs",
                List.of("case", "relief", "cost"),
                years(cases)
                        .flatMap(year -> year.reliefs().stream()
                                .map(each -> Table.row(
                                        year.name(), each.words(), each.cost() == null ? "no price" : each.cost())))
                        .toList());
    }

    /** A row for each segment of the lightpaths that are new in a year. */
    private static Table toLight(Answer answer, List<Case> cases) {
        List<List<Object>> rows = new ArrayList<>();
        Map<Outlook, Set<String>> lit = new HashMap<>();
        Set<String> wanted = cases.stream().map(Case::name).collect(Collectors.toSet());
        for (Case each : answer.cases()) {
            YearBudget.of(each).ifPresent(year -> {
                CaseResult result = each.result();
                Set<String> before = lit.getOrDefault(year.outlook(), Set.of());
                lit.put(
                        year.outlook(),
                        Changes.byRequest(result.plan().lightpaths()).keySet());
                Map<String, Request> requests =
                        result.scenario().includingTrunks(result.plan()).requestsById();
                for (Lightpath lightpath : result.plan().lightpaths()) {
                    Request request = Objects.requireNonNull(requests.get(lightpath.request()));
                    if (wanted.contains(each.name()) && !request.live() && !before.contains(request.id())) {
                        lightpath.segments().forEach(segment -> rows.add(row(each, request, segment)));
                    }
                }
            });
        }
        return new Table(
                "To light",
                List.of("case", "lightpath", "from", "to", "mode", "route", "centre THz", "width GHz"),
                rows);
    }

    private static List<Object> row(Case each, Request request, Segment segment) {
        Scenario scenario = each.result().scenario();
        return Table.row(
                each.name(),
                request.id(),
                request.from(),
                request.to(),
                segment.transmission() == null ? null : segment.transmission().mode(),
                String.join(" | ", segment.route()),
                segment.ranges().size() == 1
                        ? scenario.grid().centreTHz(segment.ranges().get(0))
                        : null,
                scenario.grid().widthGHz(segment.slots()));
    }

    @Override
    public Optional<CaseChart> chart(Answer answer) {
        List<YearChart.Bar> bars = years(answer.cases())
                .sorted(Comparator.comparing(year -> RISING.indexOf(year.outlook())))
                .map(year -> new YearChart.Bar(
                        year.name(),
                        year.year(),
                        year.outlook().id(),
                        year.cost().spend().doubleValue(),
                        year.blind().spend().doubleValue(),
                        year.cost().blocked()))
                .toList();
        return answer.cases().stream()
                .filter(Case::isDone)
                .findFirst()
                .map(first ->
                        new YearChart(first.result().scenario().catalogue().currency(), bars));
    }

    @Override
    public String chartCaption() {
        return "The spend of each year. The line is what planning each year blind would spend.";
    }
}
