package flexgrid.io.answer;

import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Detail;
import flexgrid.study.Retunes;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A case makes room by retuning, by displacing, or not at all. */
public final class NewServiceFormat implements AnswerFormat {
    private final RetuneFormat retuning = new RetuneFormat();
    private final ImpactFormat displacing = new ImpactFormat();

    @Override
    public void write(JsonOutput out, Detail detail) throws IOException {
        AnswerFormat format = detail instanceof Retunes ? retuning : displacing;
        format.write(out, detail);
    }

    @Override
    public Detail readOfCase(JsonObject fields) {
        Detail moves = retuning.readOfCase(fields);
        Detail impacts = displacing.readOfCase(fields);
        return moves.isEmpty() ? impacts : moves;
    }

    /** A channel is displaced with both its legs, so none goes on over the other. */
    @Override
    public Map<String, Object> cells(Case each) {
        if (!explainsBlocked(each)) {
            return Retunes.of(each).isEmpty() ? Map.of() : retuning.cells(each);
        }
        Map<String, Object> cells = new HashMap<>(displacing.cells(each));
        cells.keySet().removeAll(Set.of("protected", "backupLost"));
        return cells;
    }

    @Override
    public List<Table> details(Answer answer, List<Case> cases) {
        return both(format -> format.details(answer, cases));
    }

    @Override
    public List<Captioned> inReport(Scenario base, Answer answer) {
        return both(format -> format.inReport(base, answer));
    }

    @Override
    public List<Table> inSummary(Scenario base, Answer answer) {
        return retuning.inSummary(base, answer);
    }

    @Override
    public boolean explainsBlocked(Case each) {
        return displacing.explainsBlocked(each);
    }

    private <T> List<T> both(Function<AnswerFormat, List<T>> part) {
        return Stream.of(retuning, displacing).map(part).flatMap(List::stream).toList();
    }
}
