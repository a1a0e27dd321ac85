package flexgrid.io.answer;

import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.io.json.PlanJson;
import flexgrid.io.table.Table;
import flexgrid.model.LinkUse;
import flexgrid.model.Scenario;
import flexgrid.objective.Bottleneck;
import flexgrid.objective.OwnProfits;
import flexgrid.study.Answer;
import flexgrid.study.Case;
import flexgrid.study.Detail;
import flexgrid.study.fibre.LinkRanking;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/** An answer that has a {@link LinkRanking}. Prices mean little where nobody entered a profit, so only the details have them then. */
public final class LinkRankingFormat implements AnswerFormat {
    private static final int MAX_IN_REPORT = 20;
    private static final int MAX_IN_SUMMARY = 12;

    @Override
    public void write(JsonOutput out, Detail detail) throws IOException {
        out.objects("linkRanking", ((LinkRanking) detail).links(), PlanJson::writeLinkUse);
    }

    @Override
    public Detail readOfAnswer(JsonObject fields) {
        return new LinkRanking(fields.objects("linkRanking", PlanJson::readLinkUse));
    }

    @Override
    public List<Table> details(Answer answer, List<Case> cases) {
        return List.of(dearest(answer, Integer.MAX_VALUE));
    }

    @Override
    public List<Captioned> inReport(Scenario base, Answer answer) {
        return OwnProfits.givePrices(base)
                ? List.of(new Captioned("The dearest links. " + Bottleneck.PRICE, dearest(answer, MAX_IN_REPORT)))
                : List.of();
    }

    @Override
    public List<Table> inSummary(Scenario base, Answer answer) {
        return OwnProfits.givePrices(base) ? List.of(dearest(answer, MAX_IN_SUMMARY)) : List.of();
    }

    private static Table dearest(Answer answer, int most) {
        List<LinkUse> ranking = LinkRanking.of(answer);
        return new Table(
                "Links by price",
                List.of("rank", "link", "pricePerSlot", "usedSlots", "freeSlots"),
                IntStream.range(0, Math.min(most, ranking.size()))
                        .mapToObj(i -> Table.row(
                                i + 1,
                                ranking.get(i).link(),
                                BigDecimal.valueOf(ranking.get(i).pricePerSlot())
                                        .round(new MathContext(4)),
                                ranking.get(i).usedSlots(),
                                ranking.get(i).freeSlots()))
                        .toList());
    }
}
