package flexgrid.io.question;

import flexgrid.io.answer.LinkRankingFormat;
import flexgrid.study.fibre.NextFibreQuestion;
import java.util.List;

/** How a {@link NextFibreQuestion} is asked. */
final class NextFibreKind extends DeclaredKind<NextFibreQuestion> {
    private static final Parameter<NextFibreQuestion, Integer> CONFIRM = Parameter.of(
                    "confirm", "Links to try", Syntax.WHOLE, NextFibreQuestion::confirm)
            .or(NextFibreQuestion.DEFAULT_CONFIRM)
            .by(Flag.once(
                            "--next-fibre",
                            "N",
                            "Try a second fibre beside each of the N links that block most or are dearest.")
                    .withFallback(NextFibreQuestion.DEFAULT_CONFIRM));
    private static final Parameter<NextFibreQuestion, List<String>> LINKS = Parameter.of(
                    "links", "Or just these links", Syntax.SOME_OR_ALL, NextFibreQuestion::links)
            .or(List.of())
            .naming((base, form) -> linkIds(base))
            .by(Flag.repeated(
                    "--second-fibre", "LINK", "Measure what a second fibre beside this link brings; may be repeated."));

    NextFibreKind() {
        super(
                "next-fibre",
                NextFibreQuestion.class,
                "Where should the next fibre go?",
                "Plans again with a second fibre beside each of the links that block most or are dearest.",
                new LinkRankingFormat());
    }

    @Override
    List<Parameter<NextFibreQuestion, ?>> parameters() {
        return List.of(CONFIRM, LINKS);
    }

    @Override
    NextFibreQuestion question(Given values) {
        return new NextFibreQuestion(values.get(CONFIRM), values.get(LINKS));
    }
}
