package flexgrid.io.question;

import flexgrid.io.answer.ForecastFormat;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.study.forecast.ForecastQuestion;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** How a {@link ForecastQuestion} is asked. */
final class ForecastKind extends DeclaredKind<ForecastQuestion> {
    private static final Flag FORECAST =
            Flag.withoutValue("--forecast", "Plan the years of the demands in turn, and say what to buy in each.");

    private static final Parameter<ForecastQuestion, BigDecimal> DISCOUNT = Parameter.of(
                    "discountPercent", "Discount in % a year", Syntax.PERCENT, ForecastQuestion::discountPercent)
            .or(BigDecimal.ZERO)
            .by(option("--discount-percent", "P", "The yearly discount of the present value."));
    private static final Parameter<ForecastQuestion, BigDecimal> PRICE_FALL = Parameter.of(
                    "priceFallPercent", "Prices fall by % a year", Syntax.PERCENT, ForecastQuestion::priceFallPercent)
            .or(BigDecimal.ZERO)
            .by(option("--price-fall-percent", "P", "By how much equipment gets cheaper each year."));
    private static final Parameter<ForecastQuestion, BigDecimal> SPREAD = Parameter.of(
                    "spreadPercent", "Low and high, ± % of traffic", Syntax.PERCENT, ForecastQuestion::spreadPercent)
            .or(BigDecimal.ZERO)
            .by(option(
                    "--spread-percent", "P", "Also plan for this much less and more of the traffic that has years."));
    private static final Parameter<ForecastQuestion, Boolean> RELIEF = Parameter.of(
                    "relief",
                    "Relief where room runs out",
                    Syntax.choice(new Boolean[] {false, true}, ForecastKind::reliefWord, ForecastKind::reliefWord),
                    ForecastQuestion::buildsRelief)
            .or(false)
            .by(option("--relief", "propose|build", "Only name what would make room, or plan the years with it."));
    private static final Parameter<ForecastQuestion, BigDecimal> FIBRE_COST = Parameter.of(
                    "fibreCostPerKm", "Second fibre pair, per km", Syntax.NUMBER, ForecastQuestion::fibreCostPerKm)
            .shown("", "as the first pair")
            .by(option("--fibre-cost-per-km", "COST", "Of a second fibre pair. Default: the cost of the first."));
    private static final Parameter<ForecastQuestion, BigDecimal> BAND_COST = Parameter.of(
                    "bandCostPerLink", "L band, per link", Syntax.NUMBER, ForecastQuestion::bandCostPerLink)
            .shown("", "its degrees and amplifiers")
            .by(option("--band-cost-per-link", "COST", "Of the L band. Default: the link's degrees and amplifiers."));
    private static final Parameter<ForecastQuestion, Integer> MAX_CHANGES = Parameter.of(
                    "maxChanges", "Changes allowed in a year", Syntax.WHOLE, ForecastQuestion::maxChanges)
            .or(0)
            .by(option("--max-changes", "N", "How many channels and services may move in a year."));
    private static final Parameter<ForecastQuestion, Integer> LAST_YEAR = Parameter.of(
                    "lastYear", "Last year", Syntax.WHOLE, ForecastQuestion::lastYear)
            .shown("", "the last that a demand names")
            .by(option("--last-year", "YEAR", "Default: the last that a demand names."));

    ForecastKind() {
        super(
                "forecast",
                ForecastQuestion.class,
                "What must we spend each year?",
                "Plans the years of the demands in turn, on top of the live channels. Import a table of Gb/s by year first, or give demands a first year.",
                new ForecastFormat());
    }

    private static String reliefWord(boolean builds) {
        return builds ? "build" : "propose";
    }

    private static Flag option(String name, String label, String description) {
        return Flag.once(name, label, description).onlyWith(FORECAST);
    }

    @Override
    List<Parameter<ForecastQuestion, ?>> parameters() {
        return List.of(DISCOUNT, PRICE_FALL, SPREAD, RELIEF, FIBRE_COST, BAND_COST, MAX_CHANGES, LAST_YEAR);
    }

    @Override
    public List<Flag> flags() {
        return Stream.concat(Stream.of(FORECAST), super.flags().stream()).toList();
    }

    @Override
    ForecastQuestion question(Given values) {
        return new ForecastQuestion(
                values.get(DISCOUNT),
                values.get(PRICE_FALL),
                values.get(SPREAD),
                values.get(MAX_CHANGES),
                values.given(LAST_YEAR).orElse(null),
                values.get(RELIEF),
                values.given(FIBRE_COST).orElse(null),
                values.given(BAND_COST).orElse(null));
    }

    @Override
    public boolean isOfferedFor(Scenario scenario) {
        return Stream.concat(
                        scenario.requests().stream().map(Request::years),
                        scenario.services().stream().map(Service::years))
                .anyMatch(years -> years.fromYear() != null || years.untilYear() != null);
    }
}
