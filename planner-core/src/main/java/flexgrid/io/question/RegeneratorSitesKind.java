package flexgrid.io.question;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.sites.RegeneratorSitesQuestion;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** How a {@link RegeneratorSitesQuestion} is asked. */
final class RegeneratorSitesKind extends StudyKind<RegeneratorSitesQuestion> {
    private static final Flag SITES = Flag.once(
                    "--regenerator-sites",
                    "N",
                    "Find the fewest regenerator sites, and what each of N further ones saves. Default: "
                            + RegeneratorSitesQuestion.DEFAULT_FURTHER + ".")
            .withFallback(RegeneratorSitesQuestion.DEFAULT_FURTHER);
    private static final Flag AMONG_NODES = Flag.once(
                    "--among", "NODE,...", "The nodes that may regenerate. Default: all.")
            .onlyWith(SITES);
    private static final Parameter AMONG = new Parameter("among", "Nodes that may regenerate");
    private static final Parameter FURTHER = new Parameter("further", "Further sites to try");

    RegeneratorSitesKind() {
        super(
                "regenerator-sites",
                RegeneratorSitesQuestion.class,
                "Where should regenerators go?",
                "Finds the fewest sites that serve everything, and what each further site saves.",
                AnswerFormat.PLAIN);
    }

    @Override
    RegeneratorSitesQuestion read(JsonObject fields, StudyFolder folder) {
        return new RegeneratorSitesQuestion(
                someOrAll(fields, "among"), fields.whole("further", RegeneratorSitesQuestion.DEFAULT_FURTHER));
    }

    @Override
    void write(JsonOutput out, RegeneratorSitesQuestion question, StudyFolder folder) throws IOException {
        out.texts("among", question.among());
        out.whole("further", question.further());
    }

    @Override
    public List<Flag> flags() {
        return List.of(SITES, AMONG_NODES);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        if (given.has(SITES)) {
            questions.accept(
                    SITES,
                    new RegeneratorSitesQuestion(
                            given.text(AMONG_NODES).map(QuestionParser::list).orElse(List.of()),
                            given.whole(SITES, RegeneratorSitesQuestion.DEFAULT_FURTHER)));
        }
    }

    @Override
    public List<FormField> form(Scenario base) {
        return List.of(
                AMONG.typed("", "all").naming(nodeIds(base)),
                FURTHER.typed(RegeneratorSitesQuestion.DEFAULT_FURTHER, ""));
    }

    @Override
    public RegeneratorSitesQuestion fromForm(FormValues form, Scenario base) {
        return new RegeneratorSitesQuestion(form.list(AMONG), form.whole(FURTHER));
    }

    @Override
    Optional<FormValues> toForm(RegeneratorSitesQuestion question, Scenario base) {
        return Optional.of(FormValues.NONE.with(AMONG, question.among()).with(FURTHER, question.further()));
    }
}
