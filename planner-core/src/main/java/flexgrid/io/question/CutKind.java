package flexgrid.io.question;

import flexgrid.io.answer.CutFormat;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.cut.CutQuestion;
import java.util.List;
import java.util.function.BiConsumer;

/** How a {@link CutQuestion} is asked. */
final class CutKind extends DeclaredKind<CutQuestion> {
    private static final String EACH = "each";
    private static final Flag LINKS =
            Flag.repeated("--cut", "LINK", "Cut a link, or with 'each' every link in turn; may be repeated.");
    private static final Flag NODES = Flag.repeated("--cut-node", "SITE", "The same for a site.");
    private static final Flag GROUPS = Flag.repeated("--cut-group", "GROUP", "The same for a shared-risk group.");

    private static final Flag NO_RESTORATION = Flag.withoutValue(
                    "--no-restoration", "Do not place the channels that a cut hits again.")
            .onlyWith(LINKS, NODES, GROUPS);
    private static final Parameter<CutQuestion, CutQuestion.Part> PART = Parameter.of(
                    "of",
                    "What fails",
                    Syntax.choice(CutQuestion.Part.values(), CutQuestion.Part::id, CutQuestion.Part::noun),
                    CutQuestion::part)
            .or(CutQuestion.Part.LINK);
    private static final Parameter<CutQuestion, List<String>> IDS = Parameter.of(
                    "ids", "Which, one at a time", Syntax.SOME_OR_ALL, CutQuestion::ids)
            .or(List.of())
            .shown("", "each in turn")
            .naming((base, form) -> valuesOf(form).get(PART).in(base.topology()));
    private static final Parameter<CutQuestion, Boolean> RESTORATION = Parameter.of(
                    "restoration",
                    "Restoration",
                    Syntax.onOrOff("with the installed transceivers", "none"),
                    CutQuestion::restoration)
            .or(true);

    CutKind() {
        super(
                "cut",
                CutQuestion.class,
                "What if a fibre is cut?",
                "Channels that a cut misses stay where they are. The others are restored in what is free.",
                new CutFormat());
    }

    @Override
    List<Parameter<CutQuestion, ?>> parameters() {
        return List.of(PART, IDS, RESTORATION);
    }

    @Override
    CutQuestion question(Given values) {
        return new CutQuestion(values.get(PART), values.get(IDS), values.get(RESTORATION));
    }

    @Override
    public List<Flag> flags() {
        return List.of(LINKS, NODES, GROUPS, NO_RESTORATION);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        for (CutQuestion.Part part : CutQuestion.Part.values()) {
            Flag flag = switch (part) {
                case LINK -> LINKS;
                case NODE -> NODES;
                case RISK_GROUP -> GROUPS;
            };
            List<String> ids = given.all(flag);
            if (!ids.isEmpty()) {
                questions.accept(
                        flag, new CutQuestion(part, ids.contains(EACH) ? List.of() : ids, !given.has(NO_RESTORATION)));
            }
        }
    }
}
