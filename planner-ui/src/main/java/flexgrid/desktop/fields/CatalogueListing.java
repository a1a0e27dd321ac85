package flexgrid.desktop.fields;

import flexgrid.desktop.fields.Field.Content;
import flexgrid.desktop.session.Selection;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Scenario;
import flexgrid.text.Location;
import java.math.BigDecimal;
import java.util.List;

/** The settings of the catalogue of parts, as a list of one row. */
final class CatalogueListing extends Listing<PartCatalogue> {

    CatalogueListing() {
        super(
                Selection.Kind.SCENARIO,
                "catalogue",
                Location.Part.TOP,
                List.of(
                        Field.of(
                                "Currency",
                                "Of every cost, such as EUR. It is a label: nothing is converted.",
                                Content.TEXT,
                                70,
                                PartCatalogue::currency,
                                PartCatalogue::withCurrency),
                        Field.of(
                                "Spares %",
                                "How many spares are kept for each hundred of a part in use",
                                Content.NUMBER,
                                60,
                                PartCatalogue::sparesPercent,
                                (catalogue, percent) -> catalogue.withSparesPercent(
                                        percent.isEmpty() ? BigDecimal.ZERO : Cells.decimal(percent)))));
    }

    @Override
    public List<PartCatalogue> rows(Scenario scenario) {
        return List.of(scenario.catalogue());
    }

    @Override
    Scenario withRows(Scenario scenario, List<PartCatalogue> rows) {
        return scenario.withCatalogue(rows.get(0));
    }

    @Override
    PartCatalogue fresh(Scenario scenario) {
        return scenario.catalogue();
    }
}
