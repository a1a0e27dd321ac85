package flexgrid.io.question;

import flexgrid.io.answer.RetuneFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.defragment.DefragmentQuestion;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** How a {@link DefragmentQuestion} is asked. */
final class DefragmentKind extends StudyKind<DefragmentQuestion> {
    private static final Flag DEFRAGMENT =
            Flag.once("--defragment", "RETUNES", "Find the gain from at most so many retunes, as in 10 or 5,10,20.");
    static final Flag KEEP_CHANNEL = Flag.repeated(
                    "--keep", "REQUEST", "Neither retune nor displace this request's channel; may be repeated.")
            .onlyWith(NewServiceKind.NEW_SERVICE, DEFRAGMENT);

    private static final Parameter RETUNES = new Parameter("retunes", "Most retunes");
    private static final Parameter KEEP = new Parameter("keep", "Requests to leave alone");

    DefragmentKind() {
        super(
                "defragment",
                DefragmentQuestion.class,
                "Is defragmenting worth it?",
                "Finds the gain from at most so many retunes, as an ordered list of moves.",
                new RetuneFormat());
    }

    @Override
    DefragmentQuestion read(JsonObject fields, StudyFolder folder) {
        return new DefragmentQuestion(fields.wholes(fields.required("retunes")), fields.texts("keep"));
    }

    @Override
    void write(JsonOutput out, DefragmentQuestion question, StudyFolder folder) throws IOException {
        out.scalars("retunes", question.retunes());
        out.texts("keep", question.keep());
    }

    @Override
    public List<Flag> flags() {
        return List.of(DEFRAGMENT, KEEP_CHANNEL);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        given.text(DEFRAGMENT)
                .ifPresent(retunes ->
                        questions.accept(DEFRAGMENT, question(DEFRAGMENT.name(), retunes, given.all(KEEP_CHANNEL))));
    }

    @Override
    public List<FormField> form(Scenario base) {
        return List.of(RETUNES.typed("5, 10, 20", ""), KEEP.typed("", "none").naming(requestIds(base)));
    }

    @Override
    public DefragmentQuestion fromForm(FormValues form, Scenario base) {
        return question(RETUNES.label(), form.text(RETUNES), form.list(KEEP));
    }

    @Override
    Optional<FormValues> toForm(DefragmentQuestion question, Scenario base) {
        return Optional.of(FormValues.NONE.with(RETUNES, question.retunes()).with(KEEP, question.keep()));
    }

    private static DefragmentQuestion question(String place, String retunes, List<String> keep) {
        return new DefragmentQuestion(
                QuestionParser.list(retunes).stream()
                        .map(count -> QuestionParser.whole(place, count))
                        .toList(),
                keep);
    }
}
