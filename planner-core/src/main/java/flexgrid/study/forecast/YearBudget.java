package flexgrid.study.forecast;

import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Detail;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One year of one forecast. Its case has that year's scenario and plan.
 *
 * @param cost of the plan that is chosen
 * @param blind of planning each year with no regard to the next
 * @param watts of all equipment that is in use
 * @param leastPresentValue in the last year, a lower bound on the present value of all years; otherwise null, and also if
 *     something is blocked
 * @param reliefs those that this year needs. They are built or only proposed, as the question says.
 */
public record YearBudget(
        Outlook outlook,
        int year,
        Cost cost,
        Cost blind,
        BigDecimal watts,
        @Nullable BigDecimal leastPresentValue,
        List<Purchase> purchases,
        List<Relief> reliefs)
        implements Detail {
    public YearBudget {
        purchases = List.copyOf(purchases);
        reliefs = List.copyOf(reliefs);
    }

    /**
     * What a year costs, and what it leaves out.
     *
     * @param spend what is paid once, at this year's prices
     * @param yearlyCost the leases of the links that are lit
     * @param presentValue of both, in the first year
     * @param blocked how many requests and services
     */
    public record Cost(BigDecimal spend, BigDecimal yearlyCost, BigDecimal presentValue, int blocked) {}

    /**
     * Something that is paid for in this year, at this year's price.
     *
     * @param place a site, a hut, a link or the spares
     * @param item the id of a part, or what else it is
     */
    public record Purchase(String place, String item, long count, BigDecimal cost) {}

    /** Empty for a case that did not finish. */
    public static Optional<YearBudget> of(Case each) {
        return each.detail() instanceof YearBudget year ? Optional.of(year) : Optional.empty();
    }

    /** The years of one forecast that finished, in order. */
    public static List<YearBudget> of(Answer answer, Outlook outlook) {
        return answer.cases().stream()
                .flatMap(each -> of(each).stream())
                .filter(year -> year.outlook == outlook)
                .toList();
    }

    public static BigDecimal sum(List<YearBudget> years, Function<YearBudget, BigDecimal> figure) {
        return years.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The name of its case. */
    public String name() {
        return outlook.caseName(year);
    }
}
