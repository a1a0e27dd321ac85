package flexgrid.desktop.tables;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.LineEntry;
import flexgrid.desktop.fields.Listings;
import flexgrid.model.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rows of a line have no ids, and a paste adds none. */
class LinePasteTest {
    private Desk desk;
    private TableViewModel<LineEntry> table;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
        table = new TableViewModel<>(
                desk.context,
                new TableSpec<>(
                        "Line",
                        Listings.LINE_ROWS,
                        Listings.LINE_ROWS.fields(),
                        (snapshot, row) -> row.link().id().equals("bc"),
                        false,
                        ""));
        table.allColumns().set(true);
        desk.session.open(Desk.planned(Desk.LINE));
    }

    private List<String> column(String name) {
        return table.rows().get().order().stream()
                .map(row -> table.text(row, Listings.LINE_ROWS.field(name).orElseThrow()))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    @Test
    void rowsComeBackFromASpreadsheetThatTookBracketsForMinusSigns() {
        AtomicReference<String> clipboard = new AtomicReference<>("");
        table.copy(clipboard::set);
        Scenario before = desk.session.scenario();
        String loss = column("Loss dB").get(0);

        table.paste(clipboard.get(), 0, false);
        assertThat(desk.session.message().get()).isEqualTo("Pasted into 6 rows.");
        assertThat(desk.session.scenario()).isEqualTo(before);

        table.paste(
                clipboard.get().replace("\t90\t" + loss, "\t90\t23.5").replaceAll("\\(([\\d.]*[1-9][\\d.]*)\\)", "-$1"),
                0,
                false);
        assertThat(column("Loss dB")).containsExactly("23.5", "23.5");
        assertThat(column("Gain dB")).hasSize(4).allMatch(gain -> gain.startsWith("("));
    }

    @Test
    void aBlockGoesOverTheCellsAtTheCursor() {
        Listings.LINE_ROWS.select(
                desk.session, List.of(table.rows().get().order().get(1)));

        table.paste(
                "91\t24",
                table.spec().columns().indexOf(Listings.LINE_ROWS.field("km").orElseThrow()),
                false);
        assertThat(column("km")).startsWith("91");
        assertThat(column("Loss dB")).startsWith("24");

        table.paste("91\t24", 0, false);
        assertThat(desk.dialogs.shown.toString()).contains("From follows from the line, and cannot be set.");
    }
}
