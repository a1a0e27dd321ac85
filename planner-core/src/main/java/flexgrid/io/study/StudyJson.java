package flexgrid.io.study;

import flexgrid.io.AtomicFiles;
import flexgrid.io.TextFiles;
import flexgrid.io.json.JsonInput;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.question.StudyFolder;
import flexgrid.io.question.StudyKinds;
import flexgrid.model.InputException;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.study.Question;
import flexgrid.study.Study;
import flexgrid.study.StudyRunner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and writes study files. Every failure is an {@link InputException} that names the file, the place and the remedy. */
public final class StudyJson {
    public static final String FORMAT = "flexgrid-study/1";
    public static final String EXTENSION = ".study.json";

    private static final Pattern MARK =
            Pattern.compile("\"format\"\\s*:\\s*\"flexgrid-study/|\"questions\"\\s*:\\s*\\[");
    private static final long LARGEST_SNIFFED_BYTES = 1 << 22;

    private StudyJson() {}

    /** Whether a file is meant as a study, by its name or else by its content. */
    public static boolean recognises(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION)
                || (Files.isRegularFile(file)
                        && file.toFile().length() <= LARGEST_SNIFFED_BYTES
                        && MARK.matcher(TextFiles.read(file)).find());
    }

    /** Reads a study with the files that it names, and checks that its questions make sense for its base. */
    public static StudyFile read(Path file) {
        StudyFile read = readDraft(file);
        try {
            StudyRunner.check(read.study());
        } catch (InputException e) {
            throw e.in(file.toString());
        }
        return read;
    }

    /** The same, with the questions and the plan not yet checked against the base. */
    public static StudyFile readDraft(Path file) {
        return new JsonInput(FORMAT)
                .read(file, top -> read(top, StudyFolder.of(file)))
                .orElseThrow();
    }

    /** Writes atomically. The base and its plan are named, not copied. */
    public static void write(StudyFile saved, Path file) {
        StudyFolder folder = StudyFolder.of(file);
        AtomicFiles.write(
                file,
                stream -> JsonOutput.write(stream, FORMAT, saved.study(), (out, study) -> {
                    out.textUnlessEmpty("name", study.name());
                    out.textUnlessEmpty("description", study.description());
                    out.text("scenario", folder.nameOf(saved.scenario()));
                    out.text("plan", saved.plan() == null ? null : folder.nameOf(saved.plan()));
                    out.rows(
                            "questions",
                            study.questions(),
                            (inner, question) -> StudyKinds.write(inner, question, folder));
                }));
    }

    /** Reads questions with no base, as an autosave of release 1.0 holds them. */
    public static List<Question> readQuestions(Path file) {
        return new JsonInput(FORMAT).read(file, top -> readQuestions(top, StudyFolder.of(file)));
    }

    private static List<Question> readQuestions(JsonObject top, StudyFolder folder) {
        return top.objects(top.required("questions"), question -> StudyKinds.read(question, folder)).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** Empty only after a fault was recorded. */
    private static Optional<StudyFile> read(JsonObject top, StudyFolder folder) {
        top.requireAnyOf("format", "scenario", "questions");
        String name = top.text("name", "");
        String description = top.text("description", "");
        StudyFolder.Read<Scenario> base = folder.read(top, top.required("scenario"), ScenarioJson::read);
        StudyFolder.Read<Plan> live = folder.read(top, "plan", PlanJson::read);
        List<Question> questions = readQuestions(top, folder);
        if (base == null) {
            return Optional.empty();
        }
        Study study = new Study(name, description, base.value(), live == null ? null : live.value(), questions);
        return Optional.of(new StudyFile(study, base.file(), live == null ? null : live.file()));
    }
}
