package flexgrid.desktop.widget;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import flexgrid.io.table.CsvWriter;
import flexgrid.io.table.Table;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** A read-only table that sorts numbers as numbers, and copies its selected rows for a spreadsheet. */
public final class ResultTable extends TableView<List<Object>> {
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final Set<String> WARNINGS =
            Set.of("failed", "cancelled", "Does not fit", "Some blocked", "lost", "no");
    private static final Set<String> COLUMNS_THAT_WARN =
            Set.of("status", "fate", "proved", "hitless", "feasible", "fits", "met");
    private static final Map<String, String> HEADINGS = Map.ofEntries(
            Map.entry("upperBound", "Bound"),
            Map.entry("gapPercent", "Gap %"),
            Map.entry("changeGHz", "Change GHz"),
            Map.entry("fromTHz", "From THz"),
            Map.entry("toTHz", "To THz"),
            Map.entry("km", "km"),
            Map.entry("marginDb", "Margin dB"),
            Map.entry("gsnrDb", "GSNR dB"),
            Map.entry("requiredOsnrDb", "Required OSNR dB"),
            Map.entry("penaltyDb", "Penalty dB"),
            Map.entry("cdPsPerNm", "CD ps/nm"),
            Map.entry("pmdPs", "PMD ps"),
            Map.entry("pdlDb", "PDL dB"));
    /** Numbers first, then texts. */
    private static final Comparator<Object> ORDER = (a, b) -> a instanceof Number x && b instanceof Number y
            ? Double.compare(x.doubleValue(), y.doubleValue())
            : a instanceof Number ? -1 : b instanceof Number ? 1 : a.toString().compareToIgnoreCase(b.toString());

    public ResultTable(String name) {
        setAccessibleText(name);
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setFixedCellSize(24);
        setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy();
                event.consume();
            }
        });
    }

    public void show(Table table) {
        getColumns()
                .setAll(IntStream.range(
                                0, table.rows().isEmpty() ? 0 : table.header().size())
                        .mapToObj(index -> column(table, index))
                        .toList());
        getItems().setAll(table.rows());
    }

    /** Copies the selected rows, or all if none is. */
    public void copy() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, selectedText()));
    }

    private String selectedText() {
        List<String> headings = getColumns().stream().map(TableColumn::getText).toList();
        return CsvWriter.toText(
                new Table(
                        "",
                        headings,
                        getSelectionModel().isEmpty()
                                ? getItems()
                                : getSelectionModel().getSelectedItems()),
                "\t");
    }

    private static TableColumn<List<Object>, Object> column(Table table, int index) {
        String key = table.header().get(index);
        String words = key.matches(".*[ /].*")
                ? key
                : Words.heading(key).replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
        String heading = HEADINGS.getOrDefault(key, Character.toUpperCase(words.charAt(0)) + words.substring(1));
        TableColumn<List<Object>, Object> column = new TableColumn<>(heading);
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().get(index)));
        column.setComparator(ORDER);
        column.setReorderable(false);
        column.setPrefWidth(Math.min(
                index == table.header().size() - 1 ? 900 : 300,
                Math.max(
                        24 + 7.2 * heading.length(),
                        Widgets.columnWidth(table.rows().stream().map(row -> ResultCells.text(key, row.get(index)))))));
        if (table.rows().stream().anyMatch(row -> row.get(index) instanceof Number)) {
            column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        }
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Object value, boolean empty) {
                super.updateItem(value, empty);
                String shown = value == null || empty ? "" : ResultCells.text(key, value);
                setText(shown);
                setTooltip(shown.length() > 40 ? new Tooltip(shown) : null);
                pseudoClassStateChanged(WARNING, COLUMNS_THAT_WARN.contains(key) && WARNINGS.contains(shown));
            }
        });
        return column;
    }
}
