package flexgrid.desktop.job;

import flexgrid.desktop.exchange.ImportViewModel;
import flexgrid.desktop.fields.Cells;
import flexgrid.desktop.service.Dialogs;
import flexgrid.desktop.session.Context;
import flexgrid.io.sheets.Column;
import flexgrid.model.InputException;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.study.forecast.ForecastQuestion;
import java.math.BigDecimal;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** A job that is being prepared: its tables, and what it asks beside them, as that is typed. */
final class JobForm {
    static final String CHANGES = "Most live channels to touch";
    static final String DISCOUNT = "Discount, % a year";

    final Job job;
    final ImportViewModel tables;
    final StringProperty maxChanges = new SimpleStringProperty("5");
    final StringProperty discountPercent = new SimpleStringProperty("0");
    final BooleanProperty buildsRelief = new SimpleBooleanProperty(true);

    /** The open scenario is null while the start page is shown. */
    JobForm(Job job, Context context, @Nullable Scenario open) {
        this.job = job;
        tables = new ImportViewModel(context, open, job.purpose());
        tables.objection.bind(Bindings.createStringBinding(this::fault, maxChanges, discountPercent));
    }

    /** A change that may touch live channels may touch any, unless the files say which. */
    Scenario scenario() {
        Scenario read = tables.scenario();
        boolean marked =
                tables.hasColumn(Column.MOVABLE) || read.requests().stream().anyMatch(Request::mayMove);
        return job != Job.CHANGE || marked || changes() == 0
                ? read
                : read.withRequests(read.requests().stream()
                        .map(request -> request.withMovable(request.live()))
                        .toList());
    }

    int changes() {
        int changes = Cells.read(CHANGES, maxChanges.get(), Cells::whole);
        if (changes < 0) {
            throw new InputException(CHANGES, changes + " is negative. Use 0 or more.");
        }
        return changes;
    }

    ForecastQuestion question() {
        BigDecimal discount = Cells.read(DISCOUNT, discountPercent.get(), Cells::decimal);
        if (discount.signum() < 0 || discount.doubleValue() > 100) {
            throw new InputException(DISCOUNT, discount.toPlainString() + " is out of range. Use 0 to 100.");
        }
        return new ForecastQuestion(
                discount, BigDecimal.ZERO, BigDecimal.ZERO, 0, null, buildsRelief.get(), null, null);
    }

    private String fault() {
        try {
            changes();
            question();
            return "";
        } catch (InputException wrong) {
            return Dialogs.causeOf(wrong);
        }
    }
}
