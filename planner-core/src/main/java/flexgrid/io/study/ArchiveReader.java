package flexgrid.io.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.answer.ArchiveFields;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.json.ScenarioParts;
import flexgrid.io.question.StudyFolder;
import flexgrid.io.question.StudyKinds;
import flexgrid.io.table.Archives;
import flexgrid.model.InputException;
import flexgrid.model.Lightpath;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Detail;
import flexgrid.study.Question;
import flexgrid.study.Study;
import flexgrid.study.StudyResult;
import flexgrid.study.variant.VariantQuestion;
import flexgrid.text.Suggestions;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads what {@link ArchiveWriter} wrote. */
final class ArchiveReader {
    private final ZipFile zip;
    private final StudyFolder folder;
    private final Map<String, Scenario> scenarios = new HashMap<>();
    private final Map<String, Plan> plans = new HashMap<>();
    // Most cases differ from the base in a few rows, so the others are held once.
    private final Map<Request, Request> requests = new HashMap<>();
    private final Map<Lightpath, Lightpath> lightpaths = new HashMap<>();

    ArchiveReader(ZipFile zip, StudyFolder folder) {
        this.zip = zip;
        this.folder = folder;
    }

    ProjectStudy read(JsonObject top) {
        return new ProjectStudy(
                top.objects(top.required("questions"), this::question).stream()
                        .flatMap(Optional::stream)
                        .toList(),
                top.objectOrNull("result", this::result));
    }

    <T> T parse(String name, Function<String, T> parser) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new InputException(
                    "",
                    "The archive has no entry " + Suggestions.quoted(name)
                            + ". Restore it from a backup, or ask its questions again.");
        }
        String text;
        try {
            text = new String(Archives.unpacked(zip, entry), UTF_8);
        } catch (IOException e) {
            throw new InputException(
                    name, "This entry is damaged. Restore the archive from a backup, or ask its questions again.");
        }
        try {
            return parser.apply(text);
        } catch (InputException e) {
            throw e.in(name);
        }
    }

    private Optional<Question> question(JsonObject fields) {
        Optional<Question> question = StudyKinds.read(fields, folder);
        if (question.orElse(null) instanceof VariantQuestion variant && fields.has("copy")) {
            Question.Source source = new Question.Source(
                    folder.path().resolve(fields.text("copyOf")).normalize(), scenario(fields.text("copy")));
            return Optional.of(new VariantQuestion(variant.name(), source, variant.edits()));
        }
        return question;
    }

    private StudyResult result(JsonObject fields) {
        List<Answer> answers = fields.objects("answers", this::answer).stream()
                .flatMap(Optional::stream)
                .toList();
        List<Case> bases = fields.objects("bases", base -> oneCase(base, AnswerFormat.PLAIN));
        if (bases.isEmpty()) {
            fields.fault("bases", "The base is missing. Remove the result, and run the study again.");
        }
        Study study = new Study(
                fields.text("name", ""),
                fields.text("description", ""),
                scenario(fields.text("scenario")),
                fields.has("plan") ? plan(fields.text("plan")) : null,
                answers.stream().map(Answer::question).toList());
        return new StudyResult(study, bases, answers);
    }

    private Optional<Answer> answer(JsonObject fields) {
        Optional<Question> question = Optional.ofNullable(
                        fields.objectOrNull(fields.required("question"), this::question))
                .flatMap(read -> read);
        if (question.isEmpty()) {
            fields.skipTheRest();
            return Optional.empty();
        }
        AnswerFormat format = StudyKinds.of(question.get()).format();
        Detail detail = format.readOfAnswer(fields);
        ArchiveFields.passOver(fields, "linkRanking");
        return Optional.of(new Answer(
                question.get(),
                fields.objects("cases", each -> oneCase(each, format)),
                fields.texts("findings"),
                detail));
    }

    private Case oneCase(JsonObject fields, AnswerFormat format) {
        return CaseJson.read(
                fields,
                fields.objectOrNull(
                        "solved",
                        solved -> new CaseResult(
                                scenario(solved.text("scenario")), plan(solved.text("plan")),
                                shared(solved.objects("leftOut", ScenarioParts.REQUEST.reader()), requests),
                                        solved.flag("rescaled", false))),
                format);
    }

    private Scenario scenario(String name) {
        return scenarios.computeIfAbsent(name, absent -> {
            Scenario scenario = parse(name, text -> ScenarioJson.parseDraft(text, null));
            return scenario.withRequests(shared(scenario.requests(), requests));
        });
    }

    private Plan plan(String name) {
        return plans.computeIfAbsent(name, absent -> {
            Plan plan = parse(name, PlanJson::parse);
            return plan.withLightpaths(shared(plan.lightpaths(), lightpaths));
        });
    }

    private static <T> List<T> shared(List<T> values, Map<T, T> known) {
        return values.stream()
                .map(value -> known.computeIfAbsent(value, first -> first))
                .toList();
    }
}
