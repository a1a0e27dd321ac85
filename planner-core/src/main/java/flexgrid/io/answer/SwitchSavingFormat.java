package flexgrid.io.answer;

import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.table.Table;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Detail;
import flexgrid.study.switches.SwitchSaving;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cases that have a {@link SwitchSaving}. */
public final class SwitchSavingFormat implements AnswerFormat {
    private static final List<String> COLUMNS =
            List.of("site", "saving", "savingAtLeast", "savingAtMost", "switchedGbps", "verdict");

    @Override
    public void write(JsonOutput out, Detail detail) throws IOException {
        out.object("switchSaving", (SwitchSaving) detail, (fields, saving) -> {
            fields.text("site", saving.site());
            fields.decimal("switchedGbps", saving.switchedGbps());
            fields.text("verdict", ArchiveFields.id(saving.verdict()));
            fields.decimal("found", saving.found());
            fields.decimal("atLeast", saving.atLeast());
            fields.decimal("atMost", saving.atMost());
        });
    }

    @Override
    public @Nullable Detail readOfCase(JsonObject fields) {
        return fields.objectOrNull(
                "switchSaving",
                saving -> new SwitchSaving(
                        saving.text("site"),
                        saving.decimal("switchedGbps"),
                        ArchiveFields.one(saving, "verdict", SwitchSaving.Verdict.values(), ArchiveFields::id),
                        saving.decimalOrNull("found"),
                        saving.decimalOrNull("atLeast"),
                        saving.decimalOrNull("atMost")));
    }

    @Override
    public List<String> serviceColumns() {
        return COLUMNS;
    }

    @Override
    public Map<String, Object> cells(Case each) {
        return SwitchSaving.of(each)
                .map(saving -> {
                    List<Object> row = Table.row(
                            saving.site(),
                            saving.found(),
                            saving.atLeast(),
                            saving.atMost(),
                            saving.switchedGbps(),
                            saving.verdict().words());
                    return AnswerFormat.byColumn(COLUMNS, row);
                })
                .orElse(Map.of());
    }

    @Override
    public Optional<Table> brief(Answer answer) {
        return Optional.of(new Table(
                        answer.question().title(),
                        List.of(
                                "case",
                                "verdict",
                                "saving",
                                "savingAtLeast",
                                "savingAtMost",
                                "cost",
                                "switchedGbps",
                                "trunks",
                                "blocked",
                                "note"),
                        answer.cases().stream()
                                .map(SwitchSavingFormat::briefRow)
                                .toList())
                .withoutEmptyColumns(1));
    }

    private static List<Object> briefRow(Case each) {
        return SwitchSaving.of(each)
                .map(saving -> Table.row(
                        each.name(),
                        saving.verdict().words(),
                        saving.found(),
                        saving.atLeast(),
                        saving.atMost(),
                        each.result().plan().cost(),
                        saving.switchedGbps(),
                        each.result().plan().clients().trunks().size(),
                        each.result().blocked() == 0 ? null : each.result().blocked(),
                        each.note()))
                .orElseGet(() ->
                        Table.row(each.name(), each.status(), null, null, null, null, null, null, null, each.note()));
    }
}
