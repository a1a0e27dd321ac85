package flexgrid.io.question;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.cut.CutQuestion;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One kind of question, and the three ways to ask it. The study file, the command line and the window know no others. */
public abstract class StudyKind<Q extends Question> {
    private final String id;
    private final Class<Q> type;
    private final String title;
    private final String advice;
    private final AnswerFormat format;

    StudyKind(String id, Class<Q> type, String title, String advice, AnswerFormat format) {
        this.id = id;
        this.type = type;
        this.title = title;
        this.advice = advice;
        this.format = format;
    }

    /** The name in files. */
    public final String id() {
        return id;
    }

    /** The class of its questions. */
    public final Class<Q> type() {
        return type;
    }

    /** What a menu calls it. */
    public final String title() {
        return title;
    }

    /** What its form says above the fields. */
    public final String advice() {
        return advice;
    }

    /** How its answers are saved and shown. */
    public final AnswerFormat format() {
        return format;
    }

    /** Whether a scenario has what this question is about. If not, a menu leaves it out. */
    public boolean isOfferedFor(Scenario scenario) {
        return true;
    }

    /** Reads the fields beside "ask" in a study file. Returns null only after it has recorded a fault. */
    abstract @Nullable Q read(JsonObject fields, StudyFolder folder);

    abstract void write(JsonOutput out, Q question, StudyFolder folder) throws IOException;

    /** Its options on the command line. */
    public abstract List<Flag> flags();

    /** Hands over each question that the given options ask, with the option to name if it has a fault. */
    public abstract void ask(FlagValues given, Scenario base, BiConsumer<Flag, Question> questions);

    /** The fields of its form; none if there is nothing to choose. */
    public abstract List<FormField> form(Scenario base);

    /** The question of a filled form, or an {@link InputException} that names a field. */
    public abstract Q fromForm(FormValues form, Scenario base);

    /** What the form holds for a question, if it can hold all of it. Other fields keep their first values. */
    abstract Optional<FormValues> toForm(Q question, Scenario base);

    /** The same for a question that is known to be of this kind. */
    public final Optional<FormValues> formOf(Question question, Scenario base) {
        return toForm(type.cast(question), base);
    }

    final void writeAny(JsonOutput out, Question question, StudyFolder folder) throws IOException {
        write(out, type.cast(question), folder);
    }

    static List<String> nodeIds(Scenario base) {
        return CutQuestion.Part.NODE.in(base.topology());
    }

    static List<String> linkIds(Scenario base) {
        return CutQuestion.Part.LINK.in(base.topology());
    }

    static List<String> requestIds(Scenario base) {
        return base.requests().stream().map(Request::id).toList();
    }

    /** A list whose absence means all, so that an empty one is most likely a slip. */
    static List<String> someOrAll(JsonObject object, String key) {
        List<String> ids = object.texts(key);
        if (ids.isEmpty() && object.has(key)) {
            object.fault(key, "Nothing is named. List some ids, or leave this field out to mean all.");
        }
        return ids;
    }
}
