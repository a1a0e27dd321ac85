package flexgrid.io.question;

import flexgrid.io.answer.ImpactFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.cut.CutQuestion;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** How a {@link CutQuestion} is asked. */
final class CutKind extends StudyKind<CutQuestion> {
    private static final String EACH = "each";
    private static final Flag LINKS =
            Flag.repeated("--cut", "LINK", "Cut a link, or with 'each' every link in turn; may be repeated.");
    private static final Flag NODES = Flag.repeated("--cut-node", "NODE", "The same for a node.");
    private static final Flag GROUPS = Flag.repeated("--cut-group", "GROUP", "The same for a shared-risk group.");

    private static final Flag NO_RESTORATION = Flag.withoutValue(
                    "--no-restoration", "Do not place the channels that a cut hits again.")
            .onlyWith(LINKS, NODES, GROUPS);
    private static final List<String> RESTORING = List.of("with the installed transceivers", "none");
    private static final Parameter RESTORATION = new Parameter("restoration", "Restoration");
    private static final Parameter PART = new Parameter("part", "What fails");
    private static final Parameter IDS = new Parameter("ids", "Which, one at a time");

    CutKind() {
        super(
                "cut",
                CutQuestion.class,
                "What if a fibre is cut?",
                "Channels that a cut misses stay where they are. The others are restored in what is free.",
                new ImpactFormat());
    }

    @Override
    CutQuestion read(JsonObject fields, StudyFolder folder) {
        return new CutQuestion(
                fields.choice("of", CutQuestion.Part.values(), CutQuestion.Part::id, CutQuestion.Part.LINK),
                someOrAll(fields, "ids"),
                fields.flag("restoration", true));
    }

    @Override
    void write(JsonOutput out, CutQuestion question, StudyFolder folder) throws IOException {
        out.text("of", question.part().id());
        out.texts("ids", question.ids());
        out.flag("restoration", question.restoration(), true);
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

    @Override
    public List<FormField> form(Scenario base) {
        return List.of(
                PART.chosen(
                        Stream.of(CutQuestion.Part.values())
                                .map(CutQuestion.Part::noun)
                                .toList(),
                        0),
                IDS.typed("", "each in turn").naming(form -> part(form).in(base.topology())),
                RESTORATION.chosen(RESTORING, 0));
    }

    @Override
    public CutQuestion fromForm(FormValues form, Scenario base) {
        return new CutQuestion(
                part(form), form.list(IDS), form.text(RESTORATION).equals(RESTORING.get(0)));
    }

    @Override
    Optional<FormValues> toForm(CutQuestion question, Scenario base) {
        return Optional.of(FormValues.NONE
                .with(PART, question.part().noun())
                .with(IDS, question.ids())
                .with(RESTORATION, RESTORING.get(question.restoration() ? 0 : 1)));
    }

    private static CutQuestion.Part part(FormValues form) {
        return Stream.of(CutQuestion.Part.values())
                .filter(each -> each.noun().equals(form.text(PART)))
                .findFirst()
                .orElseThrow();
    }
}
