package flexgrid.io.question;

import flexgrid.io.answer.LinkRankingFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.fibre.NextFibreQuestion;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** How a {@link NextFibreQuestion} is asked. */
final class NextFibreKind extends StudyKind<NextFibreQuestion> {
    private static final Flag NEXT_FIBRE = Flag.once(
                    "--next-fibre",
                    "N",
                    "Try a second fibre beside each of the N links that block most or are dearest. Default: "
                            + NextFibreQuestion.DEFAULT_CONFIRM + ".")
            .withFallback(NextFibreQuestion.DEFAULT_CONFIRM);

    private static final Flag SECOND_FIBRE = Flag.repeated(
            "--second-fibre", "LINK", "Measure what a second fibre beside this link brings; may be repeated.");
    private static final Parameter CONFIRM = new Parameter("confirm", "Links to try");
    private static final Parameter LINKS = new Parameter("links", "Or just these links");

    NextFibreKind() {
        super(
                "next-fibre",
                NextFibreQuestion.class,
                "Where should the next fibre go?",
                "Plans again with a second fibre beside each of the links that block most or are dearest.",
                new LinkRankingFormat());
    }

    @Override
    NextFibreQuestion read(JsonObject fields, StudyFolder folder) {
        return new NextFibreQuestion(
                fields.whole("confirm", NextFibreQuestion.DEFAULT_CONFIRM), someOrAll(fields, "links"));
    }

    @Override
    void write(JsonOutput out, NextFibreQuestion question, StudyFolder folder) throws IOException {
        out.whole("confirm", question.confirm());
        out.texts("links", question.links());
    }

    @Override
    public List<Flag> flags() {
        return List.of(NEXT_FIBRE, SECOND_FIBRE);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        if (given.has(NEXT_FIBRE)) {
            questions.accept(
                    NEXT_FIBRE,
                    new NextFibreQuestion(given.whole(NEXT_FIBRE, NextFibreQuestion.DEFAULT_CONFIRM), List.of()));
        }
        if (given.has(SECOND_FIBRE)) {
            questions.accept(
                    SECOND_FIBRE, new NextFibreQuestion(NextFibreQuestion.DEFAULT_CONFIRM, given.all(SECOND_FIBRE)));
        }
    }

    @Override
    public List<FormField> form(Scenario base) {
        return List.of(
                CONFIRM.typed(NextFibreQuestion.DEFAULT_CONFIRM, ""),
                LINKS.typed("", "").naming(linkIds(base)));
    }

    @Override
    public NextFibreQuestion fromForm(FormValues form, Scenario base) {
        return new NextFibreQuestion(form.whole(CONFIRM), form.list(LINKS));
    }

    @Override
    Optional<FormValues> toForm(NextFibreQuestion question, Scenario base) {
        return Optional.of(FormValues.NONE.with(CONFIRM, question.confirm()).with(LINKS, question.links()));
    }
}
