package flexgrid.io.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import flexgrid.io.AtomicFiles;
import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.answer.ArchiveFields;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.json.PlanJson;
import flexgrid.io.json.ScenarioJson;
import flexgrid.io.json.ScenarioParts;
import flexgrid.io.question.StudyFolder;
import flexgrid.io.question.StudyKinds;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.study.Case;
import flexgrid.study.Question;
import flexgrid.study.Study;
import flexgrid.study.StudyResult;
import flexgrid.study.fibre.LinkRanking;
import flexgrid.study.variant.VariantQuestion;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.IdentityHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the index of a {@link StudyArchive}, and each scenario and plan as the index first names it. */
final class ArchiveWriter {
    private final ZipOutputStream zip;
    private final StudyFolder folder;
    private final IdentityHashMap<Object, String> entries = new IdentityHashMap<>();

    ArchiveWriter(ZipOutputStream zip, StudyFolder folder) {
        this.zip = zip;
        this.folder = folder;
    }

    void write(JsonOutput out, ProjectStudy study) throws IOException {
        out.rows("questions", study.questions(), this::question);
        if (study.result() != null) {
            out.section("result", study.result(), this::result);
        }
    }

    void put(String name, AtomicFiles.Content content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // The same study gives the same file.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        content.writeTo(zip);
        zip.closeEntry();
    }

    private void question(JsonOutput out, Question question) throws IOException {
        if (question instanceof VariantQuestion variant && variant.source() != null) {
            StudyKinds.write(out, new VariantQuestion(variant.name(), null, variant.edits()), folder);
            out.text("copy", entry(variant.source().scenario()));
            out.text("copyOf", folder.nameOf(variant.source().file()));
        } else {
            StudyKinds.write(out, question, folder);
        }
    }

    private void result(JsonOutput out, StudyResult result) throws IOException {
        Study study = result.study();
        out.textUnlessEmpty("name", study.name());
        out.textUnlessEmpty("description", study.description());
        out.text("scenario", entry(study.base()));
        out.text("plan", study.live() == null ? null : entry(study.live()));
        out.rows("bases", result.bases(), (inner, base) -> oneCase(inner, base, AnswerFormat.PLAIN));
        out.rows("answers", result.answers(), (inner, answer) -> {
            inner.object("question", answer.question(), this::question);
            inner.texts("findings", answer.findings());
            AnswerFormat format = StudyKinds.formatOf(answer);
            if (answer.detail() != null) {
                format.write(inner, answer.detail());
            }
            ArchiveFields.emptyUnless(inner, "linkRanking", answer.detail() instanceof LinkRanking);
            inner.objects("cases", answer.cases(), (fields, each) -> oneCase(fields, each, format));
        });
    }

    private void oneCase(JsonOutput out, Case each, AnswerFormat format) throws IOException {
        CaseJson.write(out, each, format);
        out.object("solved", each.solved(), (inner, solved) -> {
            inner.text("scenario", entry(solved.scenario()));
            inner.text("plan", entry(solved.plan()));
            inner.objects("leftOut", solved.leftOut(), ScenarioParts.REQUEST.writer());
            inner.flag("rescaled", solved.rescaled(), false);
        });
    }

    private String entry(Scenario scenario) throws IOException {
        return entry(
                scenario,
                ".json",
                out -> out.write(ScenarioJson.toText(scenario).getBytes(UTF_8)));
    }

    private String entry(Plan plan) throws IOException {
        return entry(plan, ".plan.json", out -> PlanJson.write(plan, out));
    }

    private String entry(Object value, String extension, AtomicFiles.Content content) throws IOException {
        String name = entries.get(value);
        if (name == null) {
            name = (entries.size() + 1) + extension;
            entries.put(value, name);
            put(name, content);
        }
        return name;
    }
}
