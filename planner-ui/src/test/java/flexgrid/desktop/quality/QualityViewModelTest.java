package flexgrid.desktop.quality;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.table.Table;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.LineSystem;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.optics.ModeCatalogue;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualityViewModelTest {
    private static final Scenario RATES =
            Desk.LINE.withGrid(Grid.of(64)).withRequests(List.of(Request.of("r", "A", "C", Demand.gbps(400, 400, 1))));

    private Desk desk;
    private QualityViewModel model;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
        model = new QualityViewModel(desk.context);
        desk.session.open(Snapshot.unplanned(RATES));
        model.shown().set(true);
    }

    private List<String> modes() {
        return model.rows().get().margins().stream()
                .map(margin -> margin.mode().name())
                .toList();
    }

    @Test
    void modesWithNoThresholdGetAdviceAndAnEditFillsTheTable() {
        assertThat(model.rows().get().advice()).contains("Add transceivers");
        desk.session.edit("add", ModeCatalogue.OPENZR::addTo);
        assertThat(modes()).hasSize(5);
        model.filter().set("A qpsk");
        assertThat(modes()).containsExactly("ZR100-QPSK", "ZR200-QPSK");
    }

    @Test
    void aHigherSystemMarginLeavesFewerModesFeasible() {
        desk.session.edit("add", ModeCatalogue.OPENZR::addTo);
        model.onlyFeasible().set(true);
        assertThat(modes()).contains("ZR300-8QAM");
        desk.session.edit("margin", scenario -> scenario.withLineSystem(LineSystem.DEFAULT.withMarginDb(9)));
        assertThat(modes()).contains("ZR100-QPSK").doesNotContain("ZR300-8QAM");
    }

    @Test
    void theSelectedRowHasALineDiagram() {
        desk.session.edit("add", ModeCatalogue.OPENZR::addTo);
        model.select(model.rows().get().table().rows().get(0));
        assertThat(model.diagram().get()).isPresent();
        model.select(null);
        assertThat(model.diagram().get()).isEmpty();
    }

    @Test
    void eachLegHasItsOwnRowAndDiagram() {
        desk.session.open(Snapshot.unplanned(Desk.ONE_DUCT));
        Table table = model.rows().get().table();
        assertThat(table.select("leg", "km").rows())
                .containsExactly(List.of("working", 50.0), List.of("backup", 1200.0));

        model.select(table.rows().get(0));
        assertThat(model.diagram().get().orElseThrow().title())
                .contains(
                        "working leg",
                        "margin " + table.select("marginDb").rows().get(0).get(0));
    }

    @Test
    void itSaysWhereAmplifiersAreAddedUntilTheLinkIsAsBuilt() {
        desk.session.open(Snapshot.unplanned(Desk.ONE_DUCT));
        assertThat(model.rows().get().assumed())
                .contains("24 in-line amplifiers", "ac (85.7, 171.4, 257.1, 342.9, 428.6, 514.3 km from A)");

        Listings.LINKS.set(
                desk.session, Set.of("ac"), Listings.LINKS.field("As built").orElseThrow(), "yes");
        assertThat(model.rows().get().assumed())
                .contains("12 in-line amplifiers")
                .doesNotContain("ac (", "measured");

        Listings.LINKS.set(
                desk.session, Set.of("ac"), Listings.LINKS.field("Spans").orElseThrow(), "600 = 130");
        Listings.LINKS.set(
                desk.session, Set.of("ac"), Listings.LINKS.field("As built").orElseThrow(), "");
        assertThat(model.rows().get().assumed()).endsWith("tick As built for ac.");
    }
}
