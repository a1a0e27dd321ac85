package flexgrid.study.forecast;

import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The answer of a forecast in sentences. The first says what to spend. */
final class ForecastFindings {
    static final String CUT_SHORT = "The look ahead was cut short.";

    static final String RELIEFS_CUT_SHORT = "The search for reliefs was cut short.";

    private static final BigDecimal SHOWN_WHOLE_FROM = BigDecimal.valueOf(10_000);

    private final ForecastQuestion question;
    private final Forecast expected;
    private final List<Case> cases;

    ForecastFindings(ForecastQuestion question, Forecast expected, List<Case> cases) {
        this.question = question;
        this.expected = expected;
        this.cases = cases;
    }

    List<String> all() {
        List<YearBudget> years = years(Outlook.EXPECTED);
        if (years.isEmpty()) {
            return List.of("No year was planned.");
        }
        List<String> findings = new ArrayList<>();
        findings.add("From " + years.get(0).year() + " to " + last(years).year() + ", spend " + outcome(years) + ".");
        years.stream()
                .filter(year -> !year.reliefs().isEmpty())
                .map(this::relief)
                .forEach(findings::add);
        if (years.stream().anyMatch(year -> !year.reliefs().isEmpty())) {
            findings.add(
                    question.buildsRelief()
                            ? "The years are planned with these reliefs. The spend leaves out those that have no price."
                            : "These reliefs are proposed, and are not in the spend. Have the study build them to see what the years then cost.");
        }
        if (noted(years, RELIEFS_CUT_SHORT)) {
            findings.add(RELIEFS_CUT_SHORT + " Later years may need more.");
        } else if (last(years).cost().blocked() > 0
                && years.size() == expected.years()
                && !noted(years, CUT_SHORT)
                && (question.buildsRelief()
                        || years.stream().allMatch(year -> year.reliefs().isEmpty()))) {
            findings.add("No relief was found for what is blocked. Each year gives the reasons.");
        }
        cases.stream()
                .limit(years.size())
                .filter(each -> !each.result().unrestored().isEmpty())
                .findFirst()
                .ifPresent(each -> findings.add("In " + each.name() + ", some cuts leave these without restoration: "
                        + Words.some(each.result().unrestored()) + "."));
        findings.add(presentValue(years));
        if (years.size() == expected.years()) {
            findings.add(versusBlind(years));
        }
        Optional.ofNullable(last(years).leastPresentValue())
                .ifPresent(least -> findings.add("Proved from " + last(years).year()
                        + " alone: no plans that carry everything on this network have a present value below "
                        + money(least, RoundingMode.DOWN) + "."));
        for (Outlook outlook : List.of(Outlook.LOW, Outlook.HIGH)) {
            List<YearBudget> other = years(outlook);
            if (other.size() == expected.years()) {
                findings.add("The " + outlook.id() + " forecast spends " + outcome(other)
                        + other.stream()
                                .filter(year -> !year.reliefs().isEmpty())
                                .findFirst()
                                .map(year -> ". It first needs relief in " + year.year())
                                .orElse("")
                        + ".");
            }
        }
        return findings;
    }

    private List<YearBudget> years(Outlook outlook) {
        return YearBudget.of(new Answer(question, cases, List.of()), outlook);
    }

    private static YearBudget last(List<YearBudget> years) {
        return years.get(years.size() - 1);
    }

    private String outcome(List<YearBudget> years) {
        return total(years, year -> year.cost().spend())
                + years.stream()
                        .filter(year -> year.cost().blocked() > 0)
                        .findFirst()
                        .map(year -> ", which leaves " + Words.count(year.cost().blocked(), "demand") + " blocked in "
                                + year.year()
                                + (year.year() == last(years).year()
                                                || last(years).cost().blocked() == 0
                                        ? ""
                                        : " and "
                                                + Words.number(BigDecimal.valueOf(
                                                        last(years).cost().blocked())) + " in "
                                                + last(years).year()))
                        .orElse(" to carry everything");
    }

    private String relief(YearBudget year) {
        return year.year() + " needs "
                + year.reliefs().stream()
                        .map(relief -> relief.words()
                                + (relief.cost() == null
                                        ? relief.kind().atSite() ? "" : " (no price given)"
                                        : relief.cost().signum() == 0
                                                ? ""
                                                : " (" + money(relief.cost(), RoundingMode.HALF_UP) + ")"))
                        .collect(Collectors.collectingAndThen(Collectors.toList(), Words::some))
                + ".";
    }

    private String presentValue(List<YearBudget> years) {
        boolean leases =
                years.stream().anyMatch(year -> year.cost().yearlyCost().signum() > 0);
        return "The present value is " + total(years, year -> year.cost().presentValue()) + ", at a discount of "
                + Words.number(question.discountPercent()) + "% a year"
                + (leases
                        ? ", with leases of " + total(years, year -> year.cost().yearlyCost()) + " in all."
                        : ".");
    }

    private String versusBlind(List<YearBudget> years) {
        BigDecimal saving = YearBudget.sum(
                years, year -> year.blind().presentValue().subtract(year.cost().presentValue()));
        Optional<YearBudget> blocksMore = years.stream()
                .filter(year -> year.blind().blocked() > year.cost().blocked())
                .findFirst();
        String blind = "Planning each year blind has a present value of "
                + total(years, year -> year.blind().presentValue());
        if (blocksMore.isPresent()) {
            return blind + ", and blocks "
                    + Words.count(blocksMore.get().blind().blocked(), "demand") + " in "
                    + blocksMore.get().year() + ".";
        }
        if (saving.signum() != 0) {
            return blind
                    + (saving.signum() > 0
                            ? ", so looking ahead saves " + money(saving, RoundingMode.HALF_UP) + "."
                            : ", and carries less.");
        }
        return noted(years, CUT_SHORT)
                ? CUT_SHORT + " Each year is planned blind, and a longer run may spend less."
                : "Looking ahead found nothing cheaper than planning each year blind.";
    }

    private boolean noted(List<YearBudget> years, String note) {
        return cases.stream().limit(years.size()).anyMatch(each -> each.note().equals(note));
    }

    private String total(List<YearBudget> years, Function<YearBudget, BigDecimal> figure) {
        return money(YearBudget.sum(years, figure), RoundingMode.HALF_UP);
    }

    private String money(BigDecimal amount, RoundingMode rounding) {
        int decimals = amount.compareTo(SHOWN_WHOLE_FROM) < 0 ? 2 : 0;
        return (Words.number(amount.setScale(decimals, rounding).stripTrailingZeros()) + " "
                        + expected.scenario().catalogue().currency())
                .strip();
    }
}
