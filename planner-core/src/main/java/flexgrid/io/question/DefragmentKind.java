package flexgrid.io.question;

import flexgrid.io.answer.RetuneFormat;
import flexgrid.study.defragment.DefragmentQuestion;
import java.util.List;

/** How a {@link DefragmentQuestion} is asked. */
final class DefragmentKind extends DeclaredKind<DefragmentQuestion> {
    private static final Parameter<DefragmentQuestion, List<Integer>> RETUNES = Parameter.of(
                    "retunes", "Most retunes", Syntax.WHOLES, DefragmentQuestion::retunes)
            .shown("5, 10, 20", "")
            .by(Flag.once(
                    "--defragment", "RETUNES", "Find the gain from at most so many retunes, as in 10 or 5,10,20."));
    static final Flag KEEP_CHANNEL = Flag.repeated(
                    "--keep", "REQUEST", "Neither retune nor displace this request's channel; may be repeated.")
            .onlyWith(NewServiceKind.NEW_SERVICE, RETUNES.option());
    private static final Parameter<DefragmentQuestion, List<String>> KEEP = Parameter.of(
                    "keep", "Requests to leave alone", Syntax.IDS, DefragmentQuestion::keep)
            .or(List.of())
            .shown("", "none")
            .naming((base, form) -> requestIds(base))
            .by(KEEP_CHANNEL);

    DefragmentKind() {
        super(
                "defragment",
                DefragmentQuestion.class,
                "Is defragmenting worth it?",
                "Finds the gain from at most so many retunes, as an ordered list of moves.",
                new RetuneFormat());
    }

    @Override
    List<Parameter<DefragmentQuestion, ?>> parameters() {
        return List.of(RETUNES, KEEP);
    }

    @Override
    DefragmentQuestion question(Given values) {
        return new DefragmentQuestion(values.required(RETUNES, List.of()), values.get(KEEP));
    }
}
