package flexgrid.io.answer;

import flexgrid.equipment.BillOfMaterials;
import flexgrid.io.report.Overview;
import flexgrid.io.table.Table;
import flexgrid.model.Scenario;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.CaseResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What each period must buy, by site and mode. It follows from the plans, so nothing more is saved. */
public final class PurchaseFormat implements AnswerFormat {
    @Override
    public List<Table> details(Answer answer, List<Case> cases) {
        return List.of(purchases(cases));
    }

    @Override
    public Optional<Overview> overview(CaseResult base, Answer answer) {
        return Optional.of(YearsOverview.ofGrowth(base, answer));
    }

    @Override
    public List<Captioned> inReport(Scenario base, Answer answer) {
        return List.of(new Captioned("The transceivers to buy in each period.", purchases(answer.cases())));
    }

    private static Table purchases(List<Case> cases) {
        List<List<Object>> rows = new ArrayList<>();
        for (Case each : cases.stream().filter(Case::isDone).toList()) {
            for (BillOfMaterials.Item item : each.result().bill().items()) {
                if (item.toBuy() > 0) {
                    rows.add(Table.row(
                            each.name(),
                            item.site(),
                            item.regenerator() ? "regenerator" : "terminal",
                            item.mode(),
                            item.toBuy(),
                            new BillOfMaterials(List.of(item)).costToBuy().orElse(null)));
                }
            }
        }
        return new Table("To buy", List.of("case", "site", "use", "mode", "transceivers", "cost"), rows);
    }
}
