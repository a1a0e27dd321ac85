package flexgrid.io.question;

import flexgrid.io.answer.PurchaseFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.growth.GrowthQuestion;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** How a {@link GrowthQuestion} is asked. */
final class GrowthKind extends StudyKind<GrowthQuestion> {
    private static final Flag GROW =
            Flag.once("--grow", "FACTORS", "Grow the traffic to these multiples, as in 1.5,2,3.");
    private static final Flag GROW_YEARLY =
            Flag.once("--grow-yearly", "PERCENT", "Grow the traffic by this much a year.");
    private static final Flag FOR_YEARS = Flag.once(
                    "--years", "N", "The years of --grow-yearly. Default: " + GrowthQuestion.ByYear.DEFAULT_YEARS + ".")
            .onlyWith(GROW_YEARLY);

    private static final Parameter PERCENT = new Parameter("percent", "Growth in % a year");
    private static final Parameter YEARS = new Parameter("years", "Years");
    private static final Parameter FIRST_YEAR = new Parameter("firstYear", "First year");
    private static final Parameter FACTORS = new Parameter("factors", "Or traffic factors");

    GrowthKind() {
        super(
                "growth",
                GrowthQuestion.class,
                "When do we run out?",
                "Traffic grows by copies of today's requests, and each period keeps the channels of the one before. Give a yearly rate, or factors.",
                new PurchaseFormat());
    }

    @Override
    GrowthQuestion read(JsonObject fields, StudyFolder folder) {
        List<BigDecimal> factors = fields.decimals("factors");
        GrowthQuestion yearly = new GrowthQuestion.ByYear(
                fields.decimal("percentPerYear", BigDecimal.ONE),
                fields.whole("years", GrowthQuestion.ByYear.DEFAULT_YEARS),
                fields.wholeOrNull("firstYear"));
        if (!fields.has("factors")) {
            fields.required("percentPerYear");
            return yearly;
        }
        Stream.of("percentPerYear", "years", "firstYear")
                .filter(fields::has)
                .forEach(key -> fields.fault(
                        key, "The question has both factors and " + key + ". Give growth by factor or by year."));
        return new GrowthQuestion.ByFactor(factors);
    }

    @Override
    void write(JsonOutput out, GrowthQuestion question, StudyFolder folder) throws IOException {
        if (question instanceof GrowthQuestion.ByYear yearly) {
            out.decimal("percentPerYear", yearly.percentPerYear());
            out.whole("years", yearly.years());
            out.whole("firstYear", yearly.firstYear());
        } else {
            out.scalars("factors", ((GrowthQuestion.ByFactor) question).factors());
        }
    }

    @Override
    public List<Flag> flags() {
        return List.of(GROW, GROW_YEARLY, FOR_YEARS);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        given.text(GROW).ifPresent(factors -> questions.accept(GROW, byFactor(GROW.name(), factors)));
        given.text(GROW_YEARLY)
                .map(text -> QuestionParser.number(GROW_YEARLY.name(), text.replaceFirst("%$", "")))
                .map(percent -> new GrowthQuestion.ByYear(
                        percent, given.whole(FOR_YEARS, GrowthQuestion.ByYear.DEFAULT_YEARS), null))
                .ifPresent(yearly -> questions.accept(GROW_YEARLY, yearly));
    }

    @Override
    public List<FormField> form(Scenario base) {
        return List.of(
                PERCENT.typed(20, ""),
                YEARS.typed(GrowthQuestion.ByYear.DEFAULT_YEARS, ""),
                FIRST_YEAR.typed("", "optional, such as 2030"),
                FACTORS.typed("", "1.5, 2, 3"));
    }

    @Override
    public GrowthQuestion fromForm(FormValues form, Scenario base) {
        return form.has(FACTORS)
                ? byFactor(FACTORS.label(), form.text(FACTORS))
                : new GrowthQuestion.ByYear(
                        form.number(PERCENT),
                        form.whole(YEARS),
                        form.has(FIRST_YEAR) ? Integer.valueOf(form.whole(FIRST_YEAR)) : null);
    }

    @Override
    Optional<FormValues> toForm(GrowthQuestion question, Scenario base) {
        return Optional.of(
                question instanceof GrowthQuestion.ByYear yearly
                        ? FormValues.NONE
                                .with(PERCENT, yearly.percentPerYear())
                                .with(YEARS, yearly.years())
                                .with(
                                        FIRST_YEAR,
                                        Stream.ofNullable(yearly.firstYear()).toList())
                        : FormValues.NONE.with(FACTORS, ((GrowthQuestion.ByFactor) question).factors()));
    }

    private static GrowthQuestion byFactor(String place, String factors) {
        return new GrowthQuestion.ByFactor(QuestionParser.list(factors).stream()
                .map(factor -> QuestionParser.number(place, factor))
                .toList());
    }
}
