package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.model.Scenario;
import flexgrid.model.Stock;
import flexgrid.text.Location;
import java.util.List;
import java.util.stream.Stream;

/** The parts that are on hand. */
final class StockListing extends Listing<Stock> {

    StockListing() {
        super(
                Selection.Kind.STOCK,
                "stock item",
                Location.Part.STOCK,
                List.of(
                        Field.choice("Part", "One of the parts", 200, PartListing::ids, Stock::part, Stock::withPart),
                        Field.choice(
                                "Site",
                                "Where they lie, and where alone they are used; empty for a store for every place",
                                160,
                                scenario -> Stream.concat(Stream.of(""), nodeIds(scenario).stream())
                                        .toList(),
                                Stock::site,
                                (stock, site) -> stock.withSite(site.isEmpty() ? null : site)),
                        Field.of(
                                "Count",
                                "How many are owned and not in use",
                                Content.NUMBER,
                                80,
                                Stock::count,
                                (stock, count) -> stock.withCount(Cells.whole(count)))));
    }

    @Override
    public List<Stock> rows(Scenario scenario) {
        return scenario.catalogue().stock();
    }

    @Override
    Scenario withRows(Scenario scenario, List<Stock> rows) {
        return scenario.withCatalogue(scenario.catalogue().withStock(rows));
    }

    @Override
    Stock fresh(Scenario scenario) {
        return new Stock(
                PartListing.ids(scenario).stream()
                        .findFirst()
                        .orElseThrow(() -> Cells.fault("Stock is of a part. Add the part first.")),
                null,
                0);
    }

    @Override
    public boolean showsPlan() {
        return false;
    }
}
