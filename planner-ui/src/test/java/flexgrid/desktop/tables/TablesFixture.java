package flexgrid.desktop.tables;

import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.Listings;
import flexgrid.model.Request;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The table of requests of a planned line. */
abstract class TablesFixture {
    Desk desk;
    TableViewModel<Request> requests;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
        requests = new TableViewModel<>(desk.context, TableSpec.requests());
        desk.session.open(Desk.planned(Desk.LINE));
    }

    static Field<Request> field(String name) {
        return Listings.REQUESTS.field(name).orElseThrow();
    }

    static List<String> column(TableViewModel<Request> table, String name) {
        return table.rows().get().order().stream()
                .map(row -> table.text(row, field(name)))
                .toList();
    }

    int place(String name) {
        return requests.spec().columns().indexOf(field(name));
    }
}
