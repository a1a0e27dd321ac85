package flexgrid.io.answer;

import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.table.Table;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Detail;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Cases that have {@link Impacts}. */
sealed class ImpactFormat implements AnswerFormat permits CutFormat {
    /** The workbook has them all. */
    static final int MAX_CASES_IN_REPORT = 3;

    @Override
    public void write(JsonOutput out, Detail detail) throws IOException {
        out.objects("impacts", ((Impacts) detail).list(), ImpactFormat::writeImpact);
    }

    @Override
    public Impacts readOfCase(JsonObject fields) {
        return new Impacts(fields.objects("impacts", ImpactFormat::readImpact));
    }

    @Override
    public Map<String, Object> cells(Case each) {
        Impacts impacts = Impacts.of(each);
        return Map.of(
                "lost", impacts.count(Impact.Fate.LOST),
                "narrowed", impacts.count(Impact.Fate.NARROWED),
                "restored", impacts.count(Impact.Fate.RESTORED),
                "protected", impacts.count(Impact.Fate.PROTECTED),
                "backupLost", impacts.count(Impact.Fate.BACKUP_LOST),
                "needNewEquipment", impacts.needingEquipment());
    }

    @Override
    public List<Table> details(Answer answer, List<Case> cases) {
        return List.of(impacts(cases));
    }

    @Override
    public List<Captioned> inReport(Scenario base, Answer answer) {
        return answer.cases().stream()
                .filter(this::explainsBlocked)
                .limit(MAX_CASES_IN_REPORT)
                .map(each -> new Captioned(
                        "The channels hit by \"" + each.name() + "\".",
                        impacts(List.of(each)).without("case")))
                .toList();
    }

    @Override
    public boolean explainsBlocked(Case each) {
        return !Impacts.of(each).isEmpty();
    }

    private static Table impacts(List<Case> cases) {
        return new Table(
                "Channels hit",
                List.of("case", "request", "fate", "profitLost", "detail", "withNewEquipment", "customers"),
                cases.stream()
                        .flatMap(each -> {
                            Map<String, Request> requests =
                                    each.isDone() ? each.result().scenario().requestsById() : Map.of();
                            return Impacts.of(each).list().stream()
                                    .map(impact -> Table.row(
                                            each.name(),
                                            impact.request(),
                                            impact.fate().id(),

                                            // A trunk is no request, and earns nothing.
                                            requests.containsKey(impact.request()) ? impact.profitLost() : null,
                                            impact.text(),
                                            impact.withNewEquipment().isEmpty() ? null : impact.withNewEquipment(),
                                            Optional.ofNullable(requests.get(impact.request()))
                                                    .map(request -> String.join("; ", request.customers()))
                                                    .filter(names -> !names.isEmpty())
                                                    .orElse(null)));
                        })
                        .toList());
    }

    private static void writeImpact(JsonOutput out, Impact impact) throws IOException {
        out.text("request", impact.request());
        out.text("fate", ArchiveFields.id(impact.fate()));
        out.decimal("profitLost", impact.profitLost());
        out.text("text", impact.text());
        out.textUnlessEmpty("withNewEquipment", impact.withNewEquipment());
        out.flag("reachUnchecked", impact.reachUnchecked(), false);
    }

    private static Impact readImpact(JsonObject fields) {
        return new Impact(
                fields.text("request"),
                ArchiveFields.one(fields, "fate", Impact.Fate.values(), ArchiveFields::id),
                fields.decimal("profitLost"),
                fields.text("text"),
                fields.text("withNewEquipment", ""),
                fields.flag("reachUnchecked", false));
    }
}
