package flexgrid.io.question;

import flexgrid.io.answer.PurchaseFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.study.growth.GrowthQuestion;
import flexgrid.study.growth.GrowthQuestion.ByFactor;
import flexgrid.study.growth.GrowthQuestion.ByYear;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a {@link GrowthQuestion} is asked. */
final class GrowthKind extends DeclaredKind<GrowthQuestion> {
    private static final Parameter<GrowthQuestion, BigDecimal> PERCENT = Parameter.of(
                    "percentPerYear", "Growth in % a year", Syntax.PERCENT, yearly(ByYear::percentPerYear))
            .shown("20", "")
            .by(Flag.once("--grow-yearly", "PERCENT", "Grow the traffic by this much a year."));
    private static final Parameter<GrowthQuestion, Integer> YEARS = Parameter.of(
                    "years", "Years", Syntax.WHOLE, yearly(ByYear::years))
            .or(ByYear.DEFAULT_YEARS)
            .by(Flag.once("--years", "N", "The years of --grow-yearly.").onlyWith(PERCENT.option()));
    private static final Parameter<GrowthQuestion, Integer> FIRST_YEAR = Parameter.of(
                    "firstYear", "First year", Syntax.WHOLE, yearly(ByYear::firstYear))
            .shown("", "optional, such as 2030");
    private static final Parameter<GrowthQuestion, List<BigDecimal>> FACTORS = Parameter.of(
                    "factors",
                    "Or traffic factors",
                    Syntax.NUMBERS,
                    (GrowthQuestion question) -> question instanceof ByFactor byFactor ? byFactor.factors() : null)
            .shown("", "1.5, 2, 3")
            .by(Flag.once("--grow", "FACTORS", "Grow the traffic to these multiples, as in 1.5,2,3."));

    GrowthKind() {
        super(
                "growth",
                GrowthQuestion.class,
                "When do we run out?",
                "Traffic grows by copies of today's requests, and each period keeps the channels of the one before. Give a yearly rate, or factors.",
                new PurchaseFormat());
    }

    @Override
    List<Parameter<GrowthQuestion, ?>> parameters() {
        return List.of(PERCENT, YEARS, FIRST_YEAR, FACTORS);
    }

    @Override
    GrowthQuestion question(Given values) {
        return values.given(FACTORS)
                .<GrowthQuestion>map(ByFactor::new)
                .orElseGet(() -> new ByYear(
                        values.required(PERCENT, BigDecimal.ONE),
                        values.get(YEARS),
                        values.given(FIRST_YEAR).orElse(null)));
    }

    /** The order in which the questions are asked. */
    @Override
    public List<Flag> flags() {
        return List.of(FACTORS.option(), PERCENT.option(), YEARS.option());
    }

    @Override
    GrowthQuestion read(JsonObject fields, StudyFolder folder) {
        Stream.of(PERCENT, YEARS, FIRST_YEAR)
                .map(Parameter::key)
                .filter(key -> fields.has(FACTORS.key()) && fields.decimalOrNull(key) != null)
                .forEach(key -> fields.fault(
                        key, "The question has both factors and " + key + ". Give growth by factor or by year."));
        return super.read(fields, folder);
    }

    private static <T> Function<GrowthQuestion, @Nullable T> yearly(Function<ByYear, @Nullable T> part) {
        return question -> question instanceof ByYear yearly ? part.apply(yearly) : null;
    }
}
