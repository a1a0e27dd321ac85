package flexgrid.io.question;

import flexgrid.io.answer.BlockingFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.InputException;
import flexgrid.model.RouteMetric;
import flexgrid.model.Scenario;
import flexgrid.solver.load.Policy;
import flexgrid.study.Question;
import flexgrid.study.load.LoadQuestion;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** How a {@link LoadQuestion} is asked. */
final class LoadKind extends StudyKind<LoadQuestion> {
    private static final Flag LOAD =
            Flag.once("--load", "ERLANG", "Simulate requests that come and go at these loads, as in 100,150,200.");
    private static final Flag POLICY = Flag.repeated(
                    "--policy",
                    "NAME",
                    "first-fit, first-fit-across or best; may be repeated. Default: first-fit and best.")
            .onlyWith(LOAD);
    private static final Flag ROUTES = Flag.once(
                    "--routes", "K", "The routes that first fit tries. Default: " + LoadQuestion.DEFAULT_ROUTES + ".")
            .onlyWith(LOAD);
    private static final Flag ROUTE_ORDER =
            Flag.once("--route-order", "km|hops", "Their order. Default: km.").onlyWith(LOAD);
    private static final Flag ARRIVALS = Flag.once(
                    "--arrivals",
                    "N",
                    "How many are counted for each load and policy. Default: " + LoadQuestion.DEFAULT_ARRIVALS
                            + ", if there is time.")
            .onlyWith(LOAD);
    private static final Flag RETUNES = Flag.once(
                    "--retunes-per-arrival", "N", "The most connections that may be retuned to admit one. Default: 0.")
            .onlyWith(LOAD);
    private static final Flag TARGET = Flag.once(
                    "--blocking-target",
                    "PERCENT",
                    "Read off the load at this blocking. Default: " + LoadQuestion.DEFAULT_TARGET_PERCENT + ".")
            .onlyWith(LOAD);
    private static final Flag MOMENT = Flag.once(
                    "--moment", "N", "Each case's plan is its first run after N counted arrivals. Default: at its end.")
            .onlyWith(LOAD);

    private static final Parameter LOADS_FIELD = new Parameter("erlang", "Loads in Erlang");
    private static final Parameter POLICIES_FIELD = new Parameter("policies", "Policies");
    private static final Parameter ROUTES_FIELD = new Parameter("routes", "Routes for first fit");
    private static final Parameter ORDER_FIELD = new Parameter("routeOrder", "… in order of");
    private static final Parameter ARRIVALS_FIELD = new Parameter("arrivals", "Arrivals to count");
    private static final Parameter RETUNES_FIELD = new Parameter("retunes", "Retunes per arrival");
    private static final Parameter TARGET_FIELD = new Parameter("target", "Blocking target in %");
    private static final Parameter MOMENT_FIELD = new Parameter("moment", "Plan after arrival");

    LoadKind() {
        super(
                "load",
                LoadQuestion.class,
                "How much changing traffic can we carry?",
                "The unpinned requests arrive at random and leave again, on top of the pinned channels. The load is the mean number that would be up if none were refused.",
                new BlockingFormat());
    }

    @Override
    LoadQuestion read(JsonObject fields, StudyFolder folder) {
        List<String> named = someOrAll(fields, "policies");
        List<Policy> policies = LoadQuestion.DEFAULT_POLICIES;
        try {
            policies = policies("", named);
        } catch (InputException unknown) {
            fields.fault("policies", unknown.faults().get(0).message());
        }
        return new LoadQuestion(
                fields.decimals(fields.required("erlang")),
                policies,
                fields.whole("routes", LoadQuestion.DEFAULT_ROUTES),
                fields.choice("routeOrder", RouteMetric.values(), RouteMetric::id, RouteMetric.KM),
                fields.wholeOrNull("arrivals"),
                fields.whole("retunesPerArrival", 0),
                fields.decimal("targetPercent", LoadQuestion.DEFAULT_TARGET_PERCENT),
                fields.wholeOrNull("moment"));
    }

    @Override
    void write(JsonOutput out, LoadQuestion question, StudyFolder folder) throws IOException {
        out.scalars("erlang", question.erlang());
        out.texts("policies", ids(question.policies()));
        out.whole("routes", question.routes());
        out.text("routeOrder", question.routeOrder().id());
        out.whole("arrivals", question.arrivals());
        out.whole("retunesPerArrival", question.retunesPerArrival());
        out.decimal("targetPercent", question.targetPercent());
        out.whole("moment", question.moment());
    }

    @Override
    public List<Flag> flags() {
        return List.of(LOAD, POLICY, ROUTES, ROUTE_ORDER, ARRIVALS, RETUNES, TARGET, MOMENT);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        given.text(LOAD)
                .ifPresent(loads -> questions.accept(
                        LOAD,
                        new LoadQuestion(
                                loads(LOAD.name(), loads),
                                policies(POLICY.name(), QuestionParser.list(String.join(",", given.all(POLICY)))),
                                given.whole(ROUTES, LoadQuestion.DEFAULT_ROUTES),
                                QuestionParser.choice(
                                        ROUTE_ORDER.name(),
                                        given.text(ROUTE_ORDER).orElse(RouteMetric.KM.id()),
                                        RouteMetric.values(),
                                        RouteMetric::id),
                                given.has(ARRIVALS) ? Integer.valueOf(given.whole(ARRIVALS, 0)) : null,
                                given.whole(RETUNES, 0),
                                given.text(TARGET)
                                        .map(text -> percent(TARGET.name(), text))
                                        .orElse(LoadQuestion.DEFAULT_TARGET_PERCENT),
                                given.has(MOMENT) ? Integer.valueOf(given.whole(MOMENT, 0)) : null)));
    }

    @Override
    public List<FormField> form(Scenario base) {
        return List.of(
                LOADS_FIELD.typed("", "such as 100, 150, 200"),
                POLICIES_FIELD.typed(
                        String.join(", ", ids(LoadQuestion.DEFAULT_POLICIES)),
                        String.join(", ", ids(List.of(Policy.values())))),
                ROUTES_FIELD.typed(LoadQuestion.DEFAULT_ROUTES, ""),
                ORDER_FIELD.chosen(
                        Stream.of(RouteMetric.values()).map(RouteMetric::id).toList(), 0),
                ARRIVALS_FIELD.typed("", "as many as there is time for"),
                RETUNES_FIELD.typed(0, ""),
                TARGET_FIELD.typed(LoadQuestion.DEFAULT_TARGET_PERCENT, ""),
                MOMENT_FIELD.typed("", "the last"));
    }

    @Override
    public LoadQuestion fromForm(FormValues form, Scenario base) {
        return new LoadQuestion(
                loads(LOADS_FIELD.label(), form.text(LOADS_FIELD)),
                policies(POLICIES_FIELD.label(), form.list(POLICIES_FIELD)),
                form.whole(ROUTES_FIELD),
                QuestionParser.choice(
                        ORDER_FIELD.label(), form.text(ORDER_FIELD), RouteMetric.values(), RouteMetric::id),
                form.has(ARRIVALS_FIELD) ? Integer.valueOf(form.whole(ARRIVALS_FIELD)) : null,
                form.whole(RETUNES_FIELD),
                percent(TARGET_FIELD.label(), form.text(TARGET_FIELD)),
                form.has(MOMENT_FIELD) ? Integer.valueOf(form.whole(MOMENT_FIELD)) : null);
    }

    @Override
    Optional<FormValues> toForm(LoadQuestion question, Scenario base) {
        return Optional.of(FormValues.NONE
                .with(LOADS_FIELD, question.erlang())
                .with(POLICIES_FIELD, ids(question.policies()))
                .with(ROUTES_FIELD, question.routes())
                .with(ORDER_FIELD, question.routeOrder().id())
                .with(ARRIVALS_FIELD, Stream.ofNullable(question.arrivals()).toList())
                .with(RETUNES_FIELD, question.retunesPerArrival())
                .with(TARGET_FIELD, question.targetPercent())
                .with(MOMENT_FIELD, Stream.ofNullable(question.moment()).toList()));
    }

    /** A negative load is read too, so that it is refused as a load. */
    private static List<BigDecimal> loads(String place, String text) {
        return QuestionParser.list(text).stream()
                .map(load -> load.startsWith("-")
                        ? QuestionParser.number(place, load.substring(1)).negate()
                        : QuestionParser.number(place, load))
                .toList();
    }

    private static BigDecimal percent(String place, String text) {
        return QuestionParser.number(place, text.replaceFirst("%$", ""));
    }

    private static List<Policy> policies(String place, List<String> names) {
        return names.isEmpty()
                ? LoadQuestion.DEFAULT_POLICIES
                : names.stream()
                        .map(name -> QuestionParser.choice(place, name, Policy.values(), Policy::id))
                        .toList();
    }

    private static List<String> ids(List<Policy> policies) {
        return policies.stream().map(Policy::id).toList();
    }
}
