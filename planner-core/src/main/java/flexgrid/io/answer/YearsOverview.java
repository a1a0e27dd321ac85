package flexgrid.io.answer;

import flexgrid.chart.ChartFiles;
import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.report.AtRiskTable;
import flexgrid.io.report.HtmlPage.Tile;
import flexgrid.io.report.Overview;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.objective.Bottleneck;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.forecast.Outlook;
import flexgrid.study.forecast.Relief;
import flexgrid.study.forecast.YearBudget;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A forecast or a growth study for a manager: what each year spends, what runs out when, and where it builds. */
final class YearsOverview {
    private YearsOverview() {}

    /** Of the expected forecast, of which some year must be done. */
    static Overview ofForecast(Scenario base, Answer answer, boolean buildsRelief) {
        List<YearBudget> years = YearBudget.of(answer, Outlook.EXPECTED);
        String currency = base.catalogue().currency();
        YearBudget last = years.get(years.size() - 1);
        Overview page = new Overview("", answer.findings().get(0))
                .tile(new Tile(
                        "To spend in " + Words.count(years.size(), "year"), Words.number(spend(years)), currency))
                .tile(new Tile(
                        "Present value",
                        Words.number(
                                whole(YearBudget.sum(years, year -> year.cost().presentValue()))),
                        (currency + " with leases").strip()));
        if (buildsRelief
                && years.stream().flatMap(year -> year.reliefs().stream()).anyMatch(relief -> relief.cost() == null)) {
            page.point("Some of what must be built for lack of room has no price, and is not in the spend.");
        }
        List<YearBudget> low = YearBudget.of(answer, Outlook.LOW);
        List<YearBudget> high = YearBudget.of(answer, Outlook.HIGH);
        for (List<YearBudget> other : List.of(low, high)) {
            if (!other.isEmpty()) {
                page.tile(
                        new Tile("If traffic is " + other.get(0).outlook().id(), Words.number(spend(other)), currency));
            }
        }
        page.tile(new Tile(
                "Blocked in " + last.year(),
                Integer.toString(last.cost().blocked()),
                "",
                last.cost().blocked() > 0));
        page.spend(new Table(
                        "Spend by year" + (currency.isEmpty() ? "" : ", " + currency),
                        List.of("year", "spend", "leases", "blocked"),
                        years.stream()
                                .map(year -> Table.row(
                                        Integer.toString(year.year()),
                                        whole(year.cost().spend()),
                                        year.cost().yearlyCost().signum() == 0
                                                ? null
                                                : whole(year.cost().yearlyCost()),
                                        year.cost().blocked() == 0
                                                ? null
                                                : year.cost().blocked()))
                                .toList()))
                .shortages(new Table(
                        "What runs out when",
                        List.of("year", buildsRelief ? "what is built for it" : "what it would take"),
                        years.stream()
                                .filter(year -> !year.reliefs().isEmpty())
                                .map(year -> Table.row(
                                        Integer.toString(year.year()),
                                        Words.capitalised(Words.some(
                                                year.reliefs().stream()
                                                        .map(Relief::words)
                                                        .toList(),
                                                3))))
                                .toList()));
        Set<String> places = years.stream()
                .flatMap(year -> Stream.concat(
                        year.purchases().stream().map(YearBudget.Purchase::place),
                        year.reliefs().stream().filter(relief -> buildsRelief).map(Relief::place)))
                .collect(Collectors.toSet());
        Case end = answer.cases().stream()
                .filter(each -> each.name().equals(last.name()))
                .findFirst()
                .orElseThrow();
        return withEnd(page, end, "in " + end.name(), places, places);
    }

    private static BigDecimal spend(List<YearBudget> years) {
        return whole(YearBudget.sum(years, year -> year.cost().spend()));
    }

    /** Decimals say nothing of a large sum. */
    private static BigDecimal whole(BigDecimal amount) {
        return amount.setScale(amount.doubleValue() < 1000 ? 2 : 0, RoundingMode.HALF_UP);
    }

    /** Some period must be done. Growth buys transceivers alone. */
    static Overview ofGrowth(CaseResult base, Answer answer) {
        List<Case> periods = answer.cases().stream().filter(Case::isDone).toList();
        String currency = base.scenario().catalogue().currency();
        List<List<Object>> spend = new ArrayList<>();
        List<List<Object>> shortages = new ArrayList<>();
        Set<String> sites = new HashSet<>();
        Set<String> full = new HashSet<>();
        Optional<BigDecimal> total = Optional.of(BigDecimal.ZERO);
        for (Case period : periods) {
            CaseResult result = period.result();
            BillOfMaterials bill = result.bill();
            long count = bill.count(BillOfMaterials.Item::toBuy);
            Optional<BigDecimal> cost = count == 0 ? Optional.of(BigDecimal.ZERO) : bill.costToBuy();
            total = total.flatMap(sum -> cost.map(sum::add));
            bill.items().stream().filter(item -> item.toBuy() > 0).forEach(item -> sites.add(item.site()));
            spend.add(Table.row(
                    period.name(), count == 0 ? null : cost.orElse(null), count == 0 ? null : count, result.blocked()));
            List<String> links = Bottleneck.of(result.scenario(), result.plan()).stream()
                    .filter(link -> link.blocked() > 0)
                    .map(link -> link.use().link())
                    .filter(link -> !full.contains(link))
                    .toList();
            full.addAll(links);
            if (!links.isEmpty()) {
                shortages.add(Table.row(period.name(), "Spectrum on " + Words.some(links, 3)));
            }
        }
        Case end = periods.get(periods.size() - 1);
        Optional<BigDecimal> spent = total.filter(sum -> sum.signum() > 0);
        String fit = periods.stream()
                .filter(period -> period.result().blocked() > base.blocked())
                .findFirst()
                .map(first -> "The first plan to block " + (base.blocked() == 0 ? "traffic" : "more than today")
                        + " is that of " + first.name())
                .orElse("The plans block " + (base.blocked() == 0 ? "nothing" : "no more than today") + " up to "
                        + end.name());
        Overview page = new Overview(
                "",
                fit
                        + spent.map(sum -> "; new transceivers cost " + Overview.money(sum, currency))
                                .orElse("") + ".");
        spent.ifPresent(sum -> page.tile(new Tile("To spend on transceivers", Words.number(sum), currency)));
        page.tile(new Tile(
                        "Blocked at " + end.name(),
                        Integer.toString(end.result().blocked()),
                        "",
                        end.result().blocked() > base.blocked()))
                .spend(new Table(
                        spent.isPresent() ? "Spend by period" : "By period",
                        List.of("period", currency.isEmpty() ? "spend" : currency, "transceivers", "blocked"),
                        spend))
                .shortages(new Table("What runs out when", List.of("period", "what"), shortages));
        return withEnd(page, end, "at " + end.name(), sites, Set.of());
    }

    /** With the map and what is left out, as they stand in the last case. */
    private static Overview withEnd(Overview page, Case end, String when, Set<String> sites, Set<String> links) {
        Scenario scenario = end.result().scenario();
        Table atRisk = AtRiskTable.of(scenario, end.result().plan(), null);
        return page.map(
                        sites.isEmpty() ? "The network" : "What is built",
                        ChartFiles.smallMapSvg(
                                scenario.includingTrunks(end.result().plan()),
                                end.result().plan(),
                                sites,
                                links),
                        (sites.isEmpty() ? "" : "A halo marks where something is bought. ")
                                + "A link's colour shows how full it is " + when + ".")
                .atRisk(new Table(atRisk.name() + " " + when, atRisk.header(), atRisk.rows()));
    }
}
