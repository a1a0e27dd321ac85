package flexgrid.io.question;

import flexgrid.io.answer.NewServiceFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.json.ScenarioParts;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.objective.OwnProfits;
import flexgrid.study.Question;
import flexgrid.study.service.NewServiceQuestion;
import flexgrid.text.Names;
import flexgrid.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a {@link NewServiceQuestion} is asked. */
final class NewServiceKind extends StudyKind<NewServiceQuestion> {
    static final Flag NEW_SERVICE = Flag.repeated(
            "--new-service",
            "FROM TO SIZE",
            "Find room for a service of so many slots, as in 8, or of a rate, as in 400G.");
    private static final Flag MAX_RETUNES = Flag.once(
                    "--max-retunes",
                    "N",
                    "The most retunes for --new-service. Default: " + NewServiceQuestion.DEFAULT_MAX_RETUNES + ".")
            .onlyWith(NEW_SERVICE);

    private static final String UNPROTECTED = "none";
    private static final Prompt NAME = new Prompt("name", "Name");
    private static final Prompt FROM = new Prompt("from", "From");
    private static final Prompt TO = new Prompt("to", "To");
    private static final Prompt SIZE = new Prompt("size", "Size");
    private static final Prompt PROFIT = new Prompt("profit", "Profit per slot or Gb/s");
    private static final Prompt PROTECTION = new Prompt("protection", "Protection");
    private static final Prompt RETUNES = new Prompt("retunes", "Most retunes");
    private static final Prompt KEEP = new Prompt("keep", "Requests to leave alone");

    NewServiceKind() {
        super(
                "new-service",
                NewServiceQuestion.class,
                "Can I sell this new service?",
                "Finds where it fits among the live channels; failing that, the fewest retunes that make room, and what it would displace.",
                new NewServiceFormat());
    }

    @Override
    @Nullable
    NewServiceQuestion read(JsonObject fields, StudyFolder folder) {
        Request request = fields.objectOrNull(fields.required("request"), ScenarioParts.REQUEST.reader());
        int maxRetunes = fields.whole("maxRetunes", NewServiceQuestion.DEFAULT_MAX_RETUNES);
        List<String> keep = fields.texts("keep");
        return request == null ? null : new NewServiceQuestion(request, maxRetunes, keep);
    }

    @Override
    void write(JsonOutput out, NewServiceQuestion question, StudyFolder folder) throws IOException {
        out.object("request", question.request(), ScenarioParts.REQUEST.writer());
        out.whole("maxRetunes", question.maxRetunes());
        out.texts("keep", question.keep());
    }

    @Override
    public List<Flag> flags() {
        return List.of(NEW_SERVICE, MAX_RETUNES);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        List<String> values = given.all(NEW_SERVICE);
        for (int i = 0; i < values.size(); i += NEW_SERVICE.labels().size()) {
            Demand demand = QuestionParser.demand(NEW_SERVICE.name(), values.get(i + 2), BigDecimal.ONE);
            Request request = Request.of(newId(base), values.get(i), values.get(i + 1), demand);
            int maxRetunes = given.whole(MAX_RETUNES, NewServiceQuestion.DEFAULT_MAX_RETUNES);
            questions.accept(
                    NEW_SERVICE, new NewServiceQuestion(request, maxRetunes, given.all(DefragmentKind.KEEP_CHANNEL)));
        }
    }

    @Override
    public List<FormField> form(Scenario base) {
        List<String> nodes = nodeIds(base);
        List<String> protections = Stream.concat(
                        Stream.of(UNPROTECTED), Stream.of(Disjointness.values()).map(Words::protection))
                .toList();
        return List.of(
                NAME.typed(newId(base), ""),
                FROM.chosen(nodes, 0),
                TO.chosen(nodes, nodes.size() - 1),
                SIZE.typed("", "as in 400G, 8 slots or 4-8 slots"),
                PROFIT.typed(1, ""),
                PROTECTION.chosen(protections, 0),
                RETUNES.typed(NewServiceQuestion.DEFAULT_MAX_RETUNES, ""),
                KEEP.typed("", "none").naming(requestIds(base)));
    }

    @Override
    public NewServiceQuestion fromForm(FormValues form, Scenario base) {
        Optional<Protection> protection = Stream.of(Disjointness.values())
                .filter(kind -> Words.protection(kind).equals(form.text(PROTECTION)))
                .findFirst()
                .map(Protection::of);
        Demand demand = QuestionParser.demandIn(base, SIZE.label(), form.text(SIZE), form.number(PROFIT));
        Request request = Request.of(form.text(NAME), form.text(FROM), form.text(TO), demand)
                .withProtection(protection.orElse(null));
        return new NewServiceQuestion(request, form.whole(RETUNES), form.list(KEEP));
    }

    @Override
    Optional<FormValues> toForm(NewServiceQuestion question, Scenario base) {
        Request request = question.request();
        Protection backup = request.protection();
        return Optional.of(FormValues.NONE
                        .with(NAME, request.id())
                        .with(FROM, request.from())
                        .with(TO, request.to())
                        .with(SIZE, QuestionParser.size(request.demand()))
                        .with(PROFIT, OwnProfits.perUnit(request.demand()))
                        .with(PROTECTION, backup == null ? UNPROTECTED : Words.protection(backup.disjoint()))
                        .with(RETUNES, question.maxRetunes())
                        .with(KEEP, question.keep()))
                .filter(form -> QuestionParser.isPlain(request.withProtection(null))
                        && (backup == null || backup.equals(Protection.of(backup.disjoint()))));
    }

    private static String newId(Scenario base) {
        return Names.free("new", Names.Suffix.PLAIN, base.requestsById().keySet());
    }
}
