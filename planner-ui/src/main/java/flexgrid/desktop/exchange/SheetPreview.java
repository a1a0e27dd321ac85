package flexgrid.desktop.exchange;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import flexgrid.desktop.widget.TableHolder;
import flexgrid.desktop.widget.Widgets;
import flexgrid.io.exchange.ImportFile;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.ColumnMapping;
import flexgrid.io.sheets.TableKind;
import flexgrid.io.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A sheet's rows under a list, for each column, of what it can mean. */
final class SheetPreview extends VBox {
    private static final int COLUMNS_SHOWN = 80;
    private static final int LAST_HEADER_ROW = 200;

    private final ImportViewModel model;
    private final ObjectProperty<TableKind> kind = new SimpleObjectProperty<>(TableKind.NONE);
    private final SpinnerValueFactory<Integer> headerRow =
            new SpinnerValueFactory.IntegerSpinnerValueFactory(0, LAST_HEADER_ROW);
    private final TableView<Integer> table = Widgets.named(new TableView<>(), "Preview");
    private final List<ObjectProperty<Column>> meanings = new ArrayList<>();
    private ImportFile.@Nullable Part shown;
    private boolean updating;

    SheetPreview(ImportViewModel model) {
        super(8);
        this.model = model;
        ComboBox<TableKind> kinds =
                Widgets.choice("What the table holds", List.of(TableKind.values()), TableKind::label, kind);
        Spinner<Integer> rows = Widgets.named(new Spinner<>(headerRow), "The header's row, or 0 for none");
        rows.setPrefWidth(80);
        HBox bar = new HBox(8, new Label("This table holds"), kinds, new Label("  Header in row"), rows);
        if (model.purpose.isJob()) {
            CheckBox used = new CheckBox("Use this table");
            used.setId("use-table");
            used.setOnAction(event -> model.useSelected(used.isSelected()));
            model.selected.addListener(
                    (property, before, now) -> now.ifPresent(item -> used.setSelected(!item.aside())));
            model.selected.get().ifPresent(item -> used.setSelected(!item.aside()));
            bar.getChildren().addAll(new Spacer(), used);
        }
        bar.setAlignment(Pos.CENTER_LEFT);
        table.setId("preview");
        table.getStyleClass().add("dense");
        table.setPlaceholder(Widgets.label("No rows below the header.", Styles.TEXT_MUTED));
        TableHolder room = new TableHolder(table);
        setVgrow(room, Priority.ALWAYS);
        getChildren().addAll(bar, room);
        kind.addListener((property, before, now) -> byUser(() -> model.setKind(now)));
        headerRow.valueProperty().addListener((property, before, now) -> byUser(() -> model.setHeaderRow(now)));
        model.preview().addListener((property, before, now) -> now.ifPresent(this::show));
        model.preview().get().ifPresent(this::show);
    }

    private void byUser(Runnable change) {
        if (!updating) {
            change.run();
        }
    }

    /** The columns are kept when only their meanings changed, so that the table stays scrolled to where it is. */
    private void show(ImportFile.Part part) {
        updating = true;
        ColumnMapping mapping = part.mapping();
        kind.set(mapping.kind());
        headerRow.setValue(mapping.headerRow() + 1);
        if (shown == null
                || !shown.sheet().equals(part.sheet())
                || shown.mapping().kind() != mapping.kind()
                || shown.mapping().headerRow() != mapping.headerRow()) {
            build(part.sheet(), mapping);
        }
        for (int column = 0; column < meanings.size(); column++) {
            meanings.get(column).set(mapping.field(column));
        }
        shown = part;
        updating = false;
    }

    private void build(Sheet sheet, ColumnMapping mapping) {
        meanings.clear();
        List<TableColumn<Integer, String>> columns =
                new ArrayList<>(List.of(column(row -> Integer.toString(row + 1), 56)));
        columns.get(0).setText("Row");
        for (int column = 0; column < Math.min(COLUMNS_SHOWN, sheet.columnCount()); column++) {
            columns.add(dataColumn(sheet, mapping, column));
        }
        table.getColumns().setAll(columns);
        table.getItems()
                .setAll(IntStream.range(mapping.headerRow() + 1, sheet.rows().size())
                        .boxed()
                        .toList());
    }

    private TableColumn<Integer, String> dataColumn(Sheet sheet, ColumnMapping mapping, int index) {
        ObjectProperty<Column> meaning = new SimpleObjectProperty<>(mapping.field(index));
        meaning.addListener((property, before, now) -> byUser(() -> model.assign(index, now)));
        meanings.add(meaning);
        String letter = Sheet.columnName(index);
        String header = sheet.cell(mapping.headerRow(), index);
        VBox heading = new VBox(4, new Label(header.isEmpty() ? letter : letter + ": " + header));
        heading.setPadding(new Insets(4, 2, 4, 2));
        List<Column> choices = model.choices(index);
        if (choices.size() > 1) {
            boolean matrix = mapping.kind() == TableKind.MATRIX;
            ComboBox<Column> box = Widgets.choice(
                    "Meaning of column " + letter,
                    choices,
                    field -> matrix && field == Column.IGNORED ? "(no unit)" : field.label(),
                    meaning);
            box.setId("meaning-" + letter);
            meaning.addListener((property, before, now) ->
                    box.pseudoClassStateChanged(Styles.STATE_DANGER, now == Column.UNDECIDED));
            box.pseudoClassStateChanged(Styles.STATE_DANGER, meaning.get() == Column.UNDECIDED);
            box.setPrefWidth(128);
            box.setVisibleRowCount(14);
            heading.getChildren().add(box);
        }
        TableColumn<Integer, String> column =
                column(row -> sheet.cell(row, index).replace('\n', ' '), 144);
        column.setGraphic(heading);
        return column;
    }

    private static TableColumn<Integer, String> column(IntFunction<String> text, double width) {
        TableColumn<Integer, String> column = new TableColumn<>();
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width);
        return column;
    }
}
