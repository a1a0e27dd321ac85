package flexgrid.io.study;

import flexgrid.io.answer.AnswerFormat;
import flexgrid.io.answer.ArchiveFields;
import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.model.Status;
import flexgrid.objective.ObjectiveFunction;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import flexgrid.study.Detail;
import flexgrid.study.Difference;
import flexgrid.study.Retunes;
import flexgrid.study.restoration.Impacts;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The fields of a case in a {@link StudyArchive}, apart from its scenario and plan. */
final class CaseJson {
    private CaseJson() {}

    static void write(JsonOutput out, Case each, AnswerFormat format) throws IOException {
        out.text("name", each.name());
        out.text("state", ArchiveFields.id(each.state()));
        out.decimal("nanoseconds", BigDecimal.valueOf(each.time().toNanos()));
        out.textUnlessEmpty("note", each.note());
        out.object("change", each.change(), CaseJson::writeChange);
        if (each.detail() != null) {
            format.write(out, each.detail());
        }
        ArchiveFields.emptyUnless(out, "moves", each.detail() instanceof Retunes);
        ArchiveFields.emptyUnless(out, "impacts", each.detail() instanceof Impacts);
    }

    static Case read(JsonObject fields, @Nullable CaseResult solved, AnswerFormat format) {
        Detail detail = format.readOfCase(fields);
        ArchiveFields.passOver(fields, "moves", "impacts");
        return new Case(
                fields.text("name"),
                ArchiveFields.one(fields, "state", Case.State.values(), ArchiveFields::id),
                solved,
                Duration.ofNanos(ArchiveFields.count(fields, "nanoseconds")),
                fields.text("note", ""),
                fields.objectOrNull("change", CaseJson::readChange),
                detail);
    }

    private static void writeChange(JsonOutput out, Difference change) throws IOException {
        out.text("versus", change.versus());
        out.decimal("amount", change.amount());
        out.text("objective", change.objective().id());
        out.flag("proved", change.proved(), false);
        out.text("status", change.status().id());
        out.text("otherStatus", change.otherStatus().id());
    }

    private static Difference readChange(JsonObject fields) {
        return new Difference(
                fields.text("versus"),
                fields.decimal("amount"),
                ArchiveFields.one(fields, "objective", ObjectiveFunction.all(), ObjectiveFunction::id),
                fields.flag("proved", false),
                ArchiveFields.one(fields, "status", Status.values(), Status::id),
                ArchiveFields.one(fields, "otherStatus", Status.values(), Status::id));
    }
}
