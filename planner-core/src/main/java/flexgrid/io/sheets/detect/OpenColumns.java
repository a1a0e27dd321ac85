package flexgrid.io.sheets.detect;

import flexgrid.io.draft.ImportLog;
import flexgrid.io.sheets.CellText;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.LongHeaders;
import flexgrid.io.sheets.Subject;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Sheet;
import flexgrid.text.Remedy;
import flexgrid.text.Suggestions;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the columns that would not be read although a plan may depend on them, and asks about them. */
public final class OpenColumns {

    private final Sheet sheet;
    private final ColumnMapping mapping;

    public OpenColumns(Sheet sheet, ColumnMapping mapping) {
        this.sheet = sheet;
        this.mapping = mapping;
    }

    /** The mapping with those of the open columns that matter marked as undecided. */
    ColumnMapping marked(IntPredicate open) {
        ColumnMapping marked = mapping;
        for (int column = 0; column < mapping.columns().size(); column++) {
            int index = column;
            if (mapping.field(column) == Column.IGNORED
                    && open.test(column)
                    && subject(column)
                            .filter(subject -> matters(subject, index))
                            .isPresent()) {
                marked = marked.with(column, Column.UNDECIDED);
            }
        }
        return marked;
    }

    /** Notes a fault for each undecided column. */
    public void ask(ImportLog log) {
        for (int column = 0; column < mapping.columns().size(); column++) {
            if (mapping.field(column) == Column.UNDECIDED) {
                Subject subject = subject(column).orElse(Subject.CHANNEL);
                String header = sheet.cell(mapping.headerRow(), column);
                String example =
                        sheet.below(mapping.headerRow(), column).findFirst().orElse("");
                boolean usable = mapping.kind().fields().contains(subject.field())
                        && !mapping.columns().contains(subject.field());
                log.fault(
                        sheet.place(Math.max(0, mapping.headerRow()), column),
                        "The column " + Suggestions.quoted(header) + ", with values such as "
                                + Suggestions.quoted(example) + ", looks like " + subject.words()
                                + (mapping.kind() == TableKind.NONE
                                        ? ", but the table has no known columns for its ends. Assign those as \"from\" and \"to\","
                                        : " and would not be read. Rename it or give it a meaning,")
                                + " or leave it out.",
                        usable
                                ? new Remedy[] {
                                    new Remedy.ReadAs(header, subject.field().label()), new Remedy.LeaveOut(header)
                                }
                                : new Remedy[] {new Remedy.LeaveOut(header)});
            }
        }
    }

    private Optional<Subject> subject(int column) {
        return Subject.of(
                sheet.cell(mapping.headerRow(), column),
                sheet.below(mapping.headerRow(), column).toList());
    }

    private boolean matters(Subject subject, int column) {
        ChannelColumns channels = new ChannelColumns(sheet, mapping.headerRow());
        return switch (mapping.kind()) {
            case REQUESTS, RESERVED ->
                switch (subject) {
                    case FREQUENCY, WAVELENGTH, CHANNEL ->
                        channels.isOnlyPosition(column, mapping.columns()) || differsFromItsLike(column);
                    // A row that has a position is live whatever it is called.
                    case STATUS ->
                        channels.isOnlyPosition(column, mapping.columns())
                                && !mapping.hasAny(List.of(Column.STATUS, Column.IN_SERVICE));
                    case PROTECTION, RISK_GROUP, UNIT -> true;
                };
            case LINKS -> true;
            case SPANS -> subject == Subject.UNIT || subject == Subject.RISK_GROUP;
            case MODES -> subject == Subject.UNIT;
            case NONE -> subject.isPosition();
            case NODES, MATRIX, PAIRS, SETTINGS -> false;
        };
    }

    /** "Rx frequency" beside "Tx frequency" adds nothing only if the two are equal. */
    private boolean differsFromItsLike(int column) {
        Column field = LongHeaders.field(sheet.cell(mapping.headerRow(), column));
        int read = field == Column.IGNORED ? -1 : mapping.columns().indexOf(field);
        return read >= 0
                && IntStream.range(mapping.headerRow() + 1, sheet.rows().size())
                        .anyMatch(row -> !CellText.isNothing(sheet.cell(row, column))
                                && !sheet.cell(row, column).equals(sheet.cell(row, read)));
    }
}
