package flexgrid.desktop.tables;

import atlantafx.base.theme.Tweaks;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.widget.Widgets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;

/** The columns of a {@link DataTable}: which are shown and how wide, and the sorting and the filters in their headings. */
final class Columns<T> {
    private static final PseudoClass FILTERING = PseudoClass.getPseudoClass("filtering");
    private static final int MEASURED_ROWS = 50;
    private static final double MAX_FITTED_WIDTH = 260;

    private final TableView<Integer> table;
    private final TableViewModel<T> model;
    private final Map<TableColumn<Integer, ?>, Field<T>> fields = new HashMap<>();

    /** {@code cells} makes a cell for a field and its place among the columns. */
    Columns(
            TableView<Integer> table,
            TableViewModel<T> model,
            BiFunction<Field<T>, Integer, TableCell<Integer, Integer>> cells) {
        this.table = table;
        this.model = model;
        table.setSortPolicy(sorted -> {
            model.sortBy(table.getSortOrder().stream()
                    .map(by -> new TableViewModel.Sort<>(
                            Objects.requireNonNull(fields.get(by)), by.getSortType() == TableColumn.SortType.ASCENDING))
                    .toList());
            return true;
        });
        model.spec().columns().forEach(field -> add(field, cells));
        model.filteringColumns().addListener((property, before, now) -> showHeadings());
        showHeadings();
    }

    void showUsed() {
        table.getColumns().forEach(each -> each.setVisible(model.shows(Objects.requireNonNull(fields.get(each)))));
    }

    /** Makes room for the names in the first rows. A column that the user has sized stays as it is. */
    void widen(List<Integer> order) {
        fields.forEach((heading, field) -> {
            if (field.content() == Field.Content.TEXT
                    && heading.isVisible()
                    && heading.getWidth() == heading.getPrefWidth()) {
                double needed =
                        Widgets.columnWidth(order.stream().limit(MEASURED_ROWS).map(row -> model.text(row, field)));
                heading.setPrefWidth(Math.max(heading.getPrefWidth(), Math.min(needed, MAX_FITTED_WIDTH)));
            }
        });
    }

    private void add(Field<T> field, BiFunction<Field<T>, Integer, TableCell<Integer, Integer>> cells) {
        TableColumn<Integer, Integer> added = new TableColumn<>();
        added.setText(field.name());
        // A column of exactly the default width, 80, would be fitted to its content by styling a cell for each row.
        added.setPrefWidth(Math.nextDown((double) field.width()));
        added.setReorderable(false);
        added.setVisible(model.shows(field));
        added.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        int place = table.getColumns().size();
        added.setCellFactory(owner -> cells.apply(field, place));
        if (field.content() == Field.Content.NUMBER || field.content() == Field.Content.FLAG) {
            added.getStyleClass()
                    .add(field.content() == Field.Content.NUMBER ? Tweaks.ALIGN_RIGHT : Tweaks.ALIGN_CENTER);
        }
        fields.put(added, field);
        table.getColumns().add(added);
        table.layout();
    }

    private void showHeadings() {
        boolean filtering = model.filteringColumns().get();
        table.pseudoClassStateChanged(FILTERING, filtering);
        fields.forEach((heading, field) -> heading.setGraphic(filtering ? filterBox(heading, field) : null));
    }

    private TextField filterBox(TableColumn<Integer, ?> heading, Field<T> field) {
        TextField box =
                Widgets.named(new TextField(), "Filter " + field.name() + ": part of the text, =all of it, <5 or >100");
        box.setId("filter-" + field.name().toLowerCase(Locale.ROOT).replace(' ', '-'));
        box.textProperty().bindBidirectional(model.filter(field));
        box.prefWidthProperty().bind(heading.widthProperty().subtract(14));
        box.setOnAction(event -> table.requestFocus());
        return box;
    }
}
