package flexgrid.io.question;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.json.ScenarioParts;
import flexgrid.model.InputException;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.sweep.Setting;
import flexgrid.study.variant.VariantEdits;
import flexgrid.study.variant.VariantQuestion;
import flexgrid.text.Suggestions;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/** How a {@link VariantQuestion} is asked. */
final class VariantKind extends StudyKind<VariantQuestion> {
    private static final Flag VARIANT =
            Flag.repeated("--variant", "SCENARIO", "Compare an edited copy of the scenario; may be repeated.");

    VariantKind() {
        super(
                "variant",
                VariantQuestion.class,
                "What if I change this?",
                "A named copy of the scenario with these edits. Separate names with commas.",
                AnswerFormat.PLAIN);
    }

    @Override
    VariantQuestion read(JsonObject fields, StudyFolder folder) {
        String name = fields.text("name");
        StudyFolder.Read<Scenario> source = folder.read(fields, "scenario", ScenarioJson::read);
        VariantEdits edits = new VariantEdits(
                fields.texts("removeRequests"),
                fields.texts("removeLinks"),
                fields.texts("removeModes"),
                fields.texts("removeReserved"),
                fields.objects("nodes", ScenarioParts.NODE.reader()),
                fields.objects("links", ScenarioParts.LINK.reader()),
                fields.texts("parallelFibres"),
                fields.objects("requests", ScenarioParts.REQUEST.reader()),
                fields.objects("modes", ScenarioParts.MODE.reader()),
                fields.objects("reserved", ScenarioParts.RESERVATION.reader()),
                fields.objects(
                        "profits",
                        change ->
                                new VariantEdits.ProfitChange(someOrAll(change, "requests"), change.decimal("factor"))),
                Objects.requireNonNullElse(fields.objectOrNull("set", VariantKind::readSettings), Map.of()));
        return new VariantQuestion(
                name, source == null ? null : new Question.Source(source.file(), source.value()), edits);
    }

    @Override
    void write(JsonOutput out, VariantQuestion question, StudyFolder folder) throws IOException {
        out.text("name", question.name());
        out.text(
                "scenario",
                question.source() == null
                        ? null
                        : folder.nameOf(question.source().file()));
        writeEdits(out, question.edits());
    }

    @Override
    public List<Flag> flags() {
        return List.of(VARIANT);
    }

    @Override
    public void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions) {
        for (String name : given.all(VARIANT)) {
            try {
                Path file = Path.of(name);
                questions.accept(VARIANT, VariantQuestion.of(file, ScenarioJson.read(file)));
            } catch (InvalidPathException e) {
                throw new InputException(
                        VARIANT.name(),
                        Suggestions.quoted(name) + " is not a file name on this system. Rename the file.");
            }
        }
    }

    @Override
    public List<FormField> form(Scenario base) {
        return VariantForm.fields(base);
    }

    @Override
    public VariantQuestion fromForm(FormValues form, Scenario base) {
        return VariantForm.read(form, base);
    }

    @Override
    Optional<FormValues> toForm(VariantQuestion question, Scenario base) {
        return VariantForm.of(question, base);
    }

    private static Map<Setting, String> readSettings(JsonObject object) {
        Map<Setting, String> settings = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            List<String> values = object.scalars(setting.id());
            if (values.size() == 1) {
                settings.put(setting, values.get(0));
            } else if (object.has(setting.id())) {
                object.fault(setting.id(), "A variant sets one value. Give one, or ask for a sweep.");
            }
        }
        return settings;
    }

    private static void writeEdits(JsonOutput out, VariantEdits edits) throws IOException {
        out.texts("removeRequests", edits.removeRequests());
        out.texts("removeLinks", edits.removeLinks());
        out.texts("removeModes", edits.removeModes());
        out.texts("removeReserved", edits.removeReserved());
        writeUnlessEmpty(out, "nodes", edits.nodes(), ScenarioParts.NODE.writer());
        writeUnlessEmpty(out, "links", edits.links(), ScenarioParts.LINK.writer());
        out.texts("parallelFibres", edits.parallelFibres());
        writeUnlessEmpty(out, "requests", edits.requests(), ScenarioParts.REQUEST.writer());
        writeUnlessEmpty(out, "modes", edits.modes(), ScenarioParts.MODE.writer());
        writeUnlessEmpty(out, "reserved", edits.reserved(), ScenarioParts.RESERVATION.writer());
        writeUnlessEmpty(out, "profits", edits.profits(), (inner, change) -> {
            inner.texts("requests", change.requests());
            inner.decimal("factor", change.factor());
        });
        out.object("set", edits.settings().isEmpty() ? null : edits.settings(), (inner, settings) -> {
            for (Map.Entry<Setting, String> setting : settings.entrySet()) {
                inner.scalar(setting.getKey().id(), setting.getValue());
            }
        });
    }

    private static <T> void writeUnlessEmpty(JsonOutput out, String key, List<T> values, JsonOutput.Fields<T> fields)
            throws IOException {
        if (!values.isEmpty()) {
            out.objects(key, values, fields);
        }
    }
}
