package flexgrid.desktop.tables;

import flexgrid.desktop.fields.Cells;
import flexgrid.edit.TrafficGenerator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The traffic generator's settings, as they are typed. */
final class TrafficForm {
    private static final String USUAL_SLOTS = "3, 4, 6, 8, 12";
    private static final String USUAL_GBPS = "100, 200, 400";

    final StringProperty count = new SimpleStringProperty("100");
    final ObjectProperty<TrafficGenerator.Unit> unit = new SimpleObjectProperty<>(TrafficGenerator.Unit.SLOTS);
    final StringProperty sizes = new SimpleStringProperty(USUAL_SLOTS);
    final StringProperty leastPercent = new SimpleStringProperty("50");
    final StringProperty lowProfit = new SimpleStringProperty("1");
    final StringProperty highProfit = new SimpleStringProperty("5");
    final StringProperty seed = new SimpleStringProperty("1");

    TrafficForm() {
        unit.addListener(
                (property, before, now) -> sizes.set(now == TrafficGenerator.Unit.SLOTS ? USUAL_SLOTS : USUAL_GBPS));
    }

    /** Throws an {@link InputException} that names the setting which is wrong. */
    TrafficGenerator generator() {
        return new TrafficGenerator(
                Cells.read("Requests", count.get(), Cells::whole),
                Cells.read("Seed", seed.get(), Cells::whole),
                unit.get(),
                Cells.read(
                        "Sizes",
                        sizes.get(),
                        text -> Cells.words(text).stream().map(Cells::whole).toList()),
                Cells.read("Minimum", leastPercent.get(), Cells::decimal).doubleValue() / 100,
                Cells.read("Lowest profit", lowProfit.get(), Cells::decimal).doubleValue(),
                Cells.read("Highest profit", highProfit.get(), Cells::decimal).doubleValue());
    }
}
