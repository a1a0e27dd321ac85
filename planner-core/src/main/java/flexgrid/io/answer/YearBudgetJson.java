package flexgrid.io.answer;

import flexgrid.io.json.JsonObject;
import flexgrid.io.json.JsonOutput;
import flexgrid.study.forecast.Outlook;
import flexgrid.study.forecast.Relief;
import flexgrid.study.forecast.YearBudget;
import flexgrid.study.forecast.YearBudget.Cost;
import flexgrid.study.forecast.YearBudget.Purchase;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;

/** A {@link YearBudget} in a study archive. */
final class YearBudgetJson {
    private static final Cost MISSING = new Cost(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, 0);

    private YearBudgetJson() {}

    static void write(JsonOutput out, YearBudget year) throws IOException {
        out.text("forecast", year.outlook().id());
        out.whole("year", year.year());
        out.object("cost", year.cost(), YearBudgetJson::writeCost);
        out.object("blind", year.blind(), YearBudgetJson::writeCost);
        out.decimal("watts", year.watts());
        out.decimal("leastPresentValue", year.leastPresentValue());
        out.objects("purchases", year.purchases(), (fields, purchase) -> {
            fields.text("place", purchase.place());
            fields.text("item", purchase.item());
            fields.decimal("count", BigDecimal.valueOf(purchase.count()));
            fields.decimal("cost", purchase.cost());
        });
        out.objects("reliefs", year.reliefs(), (fields, relief) -> {
            fields.text("kind", ArchiveFields.id(relief.kind()));
            fields.text("place", relief.place());
            fields.decimal("amount", BigDecimal.valueOf(relief.amount()));
            fields.decimal("cost", relief.cost());
        });
    }

    private static void writeCost(JsonOutput out, Cost cost) throws IOException {
        out.decimal("spend", cost.spend());
        out.decimal("yearlyCost", cost.yearlyCost());
        out.decimal("presentValue", cost.presentValue());
        out.whole("blocked", cost.blocked());
    }

    static YearBudget read(JsonObject year) {
        return new YearBudget(
                ArchiveFields.one(year, "forecast", Outlook.values(), Outlook::id),
                year.whole("year"),
                readCost(year, "cost"),
                readCost(year, "blind"),
                year.decimal("watts"),
                year.decimalOrNull("leastPresentValue"),
                year.objects(
                        "purchases",
                        fields -> new Purchase(
                                fields.text("place"),
                                fields.text("item"),
                                ArchiveFields.count(fields, "count"),
                                fields.decimal("cost"))),
                year.objects(
                        "reliefs",
                        fields -> new Relief(
                                ArchiveFields.one(fields, "kind", Relief.Kind.values(), ArchiveFields::id),
                                fields.text("place"),
                                ArchiveFields.count(fields, "amount"),
                                fields.decimalOrNull("cost"))));
    }

    private static Cost readCost(JsonObject year, String key) {
        Cost cost = year.objectOrNull(
                year.required(key),
                fields -> new Cost(
                        fields.decimal("spend"),
                        fields.decimal("yearlyCost"),
                        fields.decimal("presentValue"),
                        fields.whole("blocked")));
        return Objects.requireNonNullElse(cost, MISSING);
    }
}
