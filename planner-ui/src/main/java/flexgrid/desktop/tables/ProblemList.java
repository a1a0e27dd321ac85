package flexgrid.desktop.tables;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import flexgrid.desktop.service.FaultWords;
import flexgrid.text.LocatedFault;
import java.util.Optional;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;

/** What keeps the scenario from being planned. Choosing a line selects what it is about. */
final class ProblemList extends ListView<LocatedFault> {
    ProblemList(Problems found) {
        super(found.faults());
        setId("problems");
        setFixedCellSize(24);
        setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable LocatedFault fault, boolean empty) {
                super.updateItem(fault, empty);
                setText(fault == null ? "" : FaultWords.of(fault));
            }
        });
        setAccessibleText("Problems that keep the scenario from being planned");
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, now) -> Optional.ofNullable(now).ifPresent(found::select));
    }
}
