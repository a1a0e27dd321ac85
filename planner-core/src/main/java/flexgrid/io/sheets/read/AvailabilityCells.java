package flexgrid.io.sheets.read;

import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.table.Numbers;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads cuts, times and targets of availability. Each is null if its cell is empty or faulty. */
final class AvailabilityCells {
    private static final Pattern PERCENT =
            Pattern.compile("(?:[>≥]=?)?\\h*(\\d{1,3}(?:[.,]\\d{1,20})?(?:[eE][-+]?\\d{1,2})?)\\h*(%?)");
    private static final Map<String, Double> MINUTES_IN =
            Map.of("h|hrs?|hours?", 60.0, "mins?|minutes?", 1.0, "d|days?", 1440.0, "y|yrs?|years?", 525_600.0);

    /** A FIT is one failure in so many hours. */
    private static final double FIT_HOURS = 1e9;

    private AvailabilityCells() {}

    static @Nullable Double cutsPerYear(Rows rows) {
        Double cuts = rows.real(Column.CUTS_PER_YEAR);
        if (cuts != null && rows.header(Column.CUTS_PER_YEAR).matches("(?i).*(km|\\bmi(les?)?)\\b.*")) {
            rows.fault(
                    Column.CUTS_PER_YEAR,
                    Suggestions.quoted(rows.header(Column.CUTS_PER_YEAR))
                            + " is a rate by length. Give the cuts of the whole link, or the setting \"cuts per 1000 km\".",
                    new Remedy.LeaveOut(rows.header(Column.CUTS_PER_YEAR)));
        }
        return cuts;
    }

    /** In the unit of the cell, or else of the header, or else in hours. An MTBF may be given as a rate in FIT. */
    static @Nullable Double hours(Rows rows, Column field) {
        Numbers.Value value = rows.parse(field);
        if (value == null) {
            return null;
        }
        double number = value.number().doubleValue();
        String header = Headers.key(rows.header(field));
        String unit = value.unit().isEmpty()
                ? header.replaceFirst("^(mt[tb][rf]|(mean)?timetorepair|repair(time)?)?(in(?=.))?", "")
                : value.unit();
        if (field == Column.MTBF && unit.startsWith("fit")) {
            return number == 0 ? null : Math.rint(FIT_HOURS / number);
        }
        Optional<Double> minutes = unit.isEmpty()
                ? Optional.of(60.0)
                : MINUTES_IN.entrySet().stream()
                        .filter(entry -> unit.matches(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst();
        // A header that the user has given this meaning may say anything.
        if (minutes.isEmpty() && (!value.unit().isEmpty() || Headers.field(rows.header(field)) == field)) {
            rows.fault(
                    field,
                    Suggestions.quoted(unit) + " is not a unit of time. Use h, min, days or years.",
                    new Remedy.LeaveOut(rows.header(field)));
            return null;
        }
        return minutes.orElse(60.0) == 60 ? number : number * minutes.orElseThrow() / 60;
    }

    /** A comma is a decimal mark here, since no target has thousands. A figure up to 1 is a share, as a spreadsheet stores 99.9%. */
    static @Nullable Double targetPercent(Rows rows, ImportLog log) {
        Column field = Column.AVAILABILITY_TARGET;
        String cell = rows.value(field);
        Matcher parts = PERCENT.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC));
        if (!parts.matches()) {
            if (!cell.isEmpty()) {
                rows.fault(
                        field,
                        Suggestions.quoted(cell)
                                + " is not a percentage. Write one such as 99.99, or leave the cell empty.",
                        new Remedy.KeepAsTag(rows.header(field)),
                        new Remedy.LeaveOut(rows.header(field)));
            }
            return null;
        }
        BigDecimal number = new BigDecimal(parts.group(1).replace(',', '.'));
        if (parts.group(2).isEmpty() && number.compareTo(BigDecimal.ONE) <= 0) {
            log.assume(rows.within("An availability target up to 1 is a share, so 0.999 is 99.9%"), cell);
            number = number.movePointRight(2);
        }
        return number.signum() == 0 ? null : Math.rint(number.doubleValue() * 1e10) / 1e10;
    }
}
