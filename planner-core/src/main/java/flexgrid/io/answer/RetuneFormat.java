package flexgrid.io.answer;

import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.json.ScenarioParts;
import flexgrid.io.table.Table;
import flexgrid.model.Grid;
import flexgrid.model.Scenario;
import flexgrid.model.SlotRange;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Detail;
import flexgrid.study.Retunes;
import flexgrid.study.retune.Move;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Cases that have {@link Retunes}. */
public final class RetuneFormat implements AnswerFormat {
    @Override
    public void write(JsonOutput out, Detail detail) throws IOException {
        out.objects("moves", ((Retunes) detail).moves(), RetuneFormat::writeMove);
    }

    @Override
    public Detail readOfCase(JsonObject fields) {
        return new Retunes(fields.objects("moves", RetuneFormat::readMove));
    }

    @Override
    public Map<String, Object> cells(Case each) {
        return Map.of("retunes", Retunes.of(each).size());
    }

    @Override
    public List<Table> details(Answer answer, List<Case> cases) {
        return List.of(moves(cases));
    }

    @Override
    public List<Captioned> inReport(Scenario base, Answer answer) {
        return answer.cases().stream()
                .map(each -> new Captioned(
                        "The retunes of \"" + each.name() + "\", in order.",
                        moves(List.of(each)).without("case")))
                .toList();
    }

    @Override
    public List<Table> inSummary(Scenario base, Answer answer) {
        return answer.cases().stream()
                .filter(each -> !Retunes.of(each).isEmpty())
                .reduce((earlier, last) -> last)
                .map(each -> List.of(moves(List.of(each))))
                .orElse(List.of());
    }

    private static Table moves(List<Case> cases) {
        List<List<Object>> rows = new ArrayList<>();
        for (Case each : cases) {
            int step = 0;
            for (Move move : Retunes.of(each)) {
                Grid grid = each.result().scenario().grid();
                rows.add(Table.row(
                        each.name(),
                        ++step,
                        move.request(),
                        move.backup() ? "backup" : "working",
                        move.from().firstSlot(),
                        move.to().firstSlot(),
                        move.to().slots(),
                        grid.centreTHz(move.from()),
                        grid.centreTHz(move.to()),
                        move.hitless(),
                        move.makesRoomFor(),
                        move.hitlessWith()));
            }
        }
        return new Table(
                "Moves",
                List.of(
                        "case",
                        "step",
                        "request",
                        "leg",
                        "fromSlot",
                        "toSlot",
                        "slots",
                        "fromTHz",
                        "toTHz",
                        "hitless",
                        "makesRoomFor",
                        "hitlessWith"),
                rows);
    }

    private static void writeMove(JsonOutput out, Move move) throws IOException {
        out.text("request", move.request());
        out.flag("backup", move.backup(), false);
        out.scalars("segments", move.segments());
        out.object("from", move.from(), ScenarioParts.RANGE.writer());
        out.object("to", move.to(), ScenarioParts.RANGE.writer());
        out.flag("hitless", move.hitless(), false);
        out.text("makesRoomFor", move.makesRoomFor());
        out.textUnlessEmpty("hitlessWith", move.hitlessWith());
    }

    private static Move readMove(JsonObject fields) {
        return new Move(
                fields.text("request"),
                fields.flag("backup", false),
                fields.wholes("segments"),
                range(fields, "from"),
                range(fields, "to"),
                fields.flag("hitless", false),
                fields.textOrNull("makesRoomFor"),
                fields.text("hitlessWith", ""));
    }

    private static SlotRange range(JsonObject fields, String key) {
        return Objects.requireNonNullElse(
                fields.objectOrNull(fields.required(key), ScenarioParts.RANGE.reader()), new SlotRange(0, 1));
    }
}
