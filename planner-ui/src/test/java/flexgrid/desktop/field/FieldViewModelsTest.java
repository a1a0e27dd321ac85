package flexgrid.desktop.field;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.session.Snapshot;
import flexgrid.model.Demand;
import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldViewModelsTest {
    private static final Scenario WEAK = Scenario.of(
                    Grid.of(16),
                    Topology.of(
                            List.of(Node.of("A"), Node.of("B")),
                            List.of(Link.of("ab", "A", "B", 90)
                                    .withForward(Line.of(
                                            List.of(LineElement.Fibre.of(90).withLossDb(34.0)))))),
                    List.of(
                            Request.of("live", "A", "B", Demand.gbps(100, 100, 1))
                                    .withPin(List.of(new SlotRange(0, 4))),
                            Request.of("lease", "A", "B", Demand.slots(4, 4, 1))))
            .withModes(List.of(Mode.of("m", 100, 50, null).withSignal(Signal.of(32, 22))));

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void open() {
        desk = new Desk(folder);
        desk.session.open(Desk.planned(WEAK));
    }

    @Test
    void adviceIsFollowedAsOneStepOfUndo() {
        AdviceViewModel model = new AdviceViewModel(desk.context);
        model.shown.set(true);
        model.select(0);
        model.choose(model.lower.get().table().rows().get(0));
        model.follow();

        assertThat(desk.session.message().get()).isEqualTo("Followed the advice: 1 change.");
        assertThat(model.upper.get().text())
                .isEqualTo("No live channel lacks margin. Plan in the workbench to see the blocked requests too.");
        desk.session.planned(Desk.planned(desk.session.scenario()), false);
        assertThat(model.upper.get().text()).startsWith("No live channel lacks margin");
        desk.session.undo();
        assertThat(model.upper.get().table().select("request", "state").rows())
                .containsExactly(List.of("live", "live"));
    }

    @Test
    void theSheetsAndTheLeasesAreThoseOfTheSession() {
        LineSheetsViewModel sheets = new LineSheetsViewModel(desk.context);
        LeaseViewModel leases = new LeaseViewModel(desk.context);
        sheets.shown.set(true);
        leases.shown.set(true);
        sheets.select(0);

        assertThat(sheets.lower.get().table().select("accept up to dB").rows()).contains(List.of(34.0));
        assertThat(leases.upper.get().table().select("request").rows()).containsExactly(List.of("lease"));
        desk.session.open(Desk.planned(WEAK.withRequests(WEAK.requests().subList(0, 1))));
        assertThat(leases.upper.get().text()).startsWith("The plan serves no request in slots");
        desk.session.open(
                Snapshot.unplanned(WEAK.withRequests(List.of(Request.of("r", "A", "nowhere", Demand.slots(1, 1, 1))))));
        assertThat(sheets.upper.get().text()).startsWith("The scenario has faults.");
        assertThat(leases.upper.get().text()).startsWith("Plan first");
    }

    @Test
    void measurementsStayUntilAnotherScenarioIsOpened() throws IOException {
        MeasuredViewModel model = new MeasuredViewModel(desk.context);
        model.shown.set(true);
        desk.dialogs.answers.add(
                Files.writeString(folder.resolve("m.csv"), "id,GSNR\nlive,14\n").toString());
        model.open();

        assertThat(model.upper
                        .get()
                        .table()
                        .select("what disagrees", "cannot be told from")
                        .rows())
                .containsExactly(List.of("link ab", "channel live alone"));
        desk.session.open(Desk.planned(WEAK));
        assertThat(model.upper.get().text()).startsWith("Open a table");
    }
}
