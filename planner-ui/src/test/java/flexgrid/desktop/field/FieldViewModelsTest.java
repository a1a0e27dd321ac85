package flexgrid.desktop.field;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.service.Background;
import flexgrid.desktop.session.Snapshot;
import flexgrid.io.exchange.Importer;
import flexgrid.io.report.LeaseTable;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.Grid;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
        assertThat(leases.upper.get().text()).startsWith("The plan carries no request in slots");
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

    @Test
    void anAuditFollowsTheScenario() throws IOException {
        AuditViewModel model = new AuditViewModel(desk.context);
        model.shown.set(true);
        assertThat(model.upper.get().text()).startsWith("Open a fresh table of channels");
        Path list = Files.writeString(folder.resolve("list.csv"), "id,from,to,first slot,slots\nlive,A,B,8,4\n");

        model.open(network -> Optional.of(Importer.join(Importer.open(List.of(list), Map.of()), network, null)));

        assertThat(model.upper.get().table().select("finding", "channel").rows())
                .containsExactly(List.of("other frequency", "live"));
        desk.session.edit(
                "retune",
                scenario -> scenario.withRequests(
                        List.of(scenario.requests().get(0).withPin(List.of(new SlotRange(8, 4))))));
        assertThat(model.upper.get().text())
                .isEqualTo("The list agrees with 1 of the scenario's 1 live channel. Nothing is extra.");
    }

    @Test
    void cancelEndsTheSearchAndSaysWhatItDidNotReach() {
        ArrayDeque<Runnable> waiting = new ArrayDeque<>();
        Desk slow = new Desk(folder, Background.of(waiting::add, Runnable::run));
        Runnable finish = () -> {
            while (!waiting.isEmpty()) {
                waiting.remove().run();
            }
        };
        slow.session.open(Desk.planned(WEAK));
        AdviceViewModel model = new AdviceViewModel(slow.context);

        model.shown.set(true);
        assertThat(model.upper.get().text()).isEqualTo("Looking for lightpaths that lack margin…");
        assertThat(model.busy.get()).isTrue();
        model.cancel();
        finish.run();
        assertThat(model.upper.get().text()).isEqualTo("Cancelled. Not checked for margin: live.");

        model.refresh();
        finish.run();
        assertThat(model.upper.get().text()).isEqualTo("These lack margin under full load. Select one for advice.");
        model.select(0);
        assertThat(model.lower.get().text()).isEqualTo("Trying changes to the line…");
        model.cancel();
        finish.run();
        assertThat(model.lower.get().text()).isEqualTo("Cancelled. Lacking margin, and not reached for advice: live.");
        assertThat(model.busy.get()).isFalse();
    }

    @Test
    void theInspectorSaysWhatALeaseOffers() {
        Function<Scenario, List<String>> offers = scenario -> {
            Snapshot snapshot = Desk.planned(scenario);
            return scenario.requests().stream()
                    .map(request ->
                            Listings.REQUESTS.field("Offers").orElseThrow().text(snapshot, request))
                    .toList();
        };
        Link ab = WEAK.topology().links().get(0);
        Scenario sound = WEAK.withModes(List.of(Mode.of("m", 100, 25, null).withSignal(Signal.of(20, 5))))
                .withRequests(WEAK.requests().subList(1, 2));
        Object promised = LeaseTable.of(sound, Desk.planned(sound).plan().orElseThrow())
                .table()
                .select("promised GSNR dB")
                .rows()
                .get(0)
                .get(0);

        assertThat(offers.apply(sound))
                .containsExactly("A promised GSNR of " + Words.db((Double) promised) + "; at best 200 Gb/s, on 2 × m");
        assertThat(offers.apply(WEAK))
                .satisfiesExactly(
                        rate -> assertThat(rate).isEmpty(),
                        lease -> assertThat(lease).endsWith("; no mode works in it"));
        assertThat(offers.apply(WEAK.withTopology(WEAK.topology()
                        .withLinks(List.of(ab.withForward(ab.forward().withUnmodelled(List.of("Raman pumps"))))))))
                .contains("Unknown, as the line has something that is not modelled");
        assertThat(offers.apply(Desk.ONE_DUCT.withRequests(List.of(Request.of("p", "A", "B", Demand.slots(4, 4, 1))
                                .withProtection(Protection.of(Disjointness.LINK)))))
                        .get(0))
                .matches("A to B: a promised GSNR .*\nBackup A to B: a promised GSNR .*");
        assertThat(offers.apply(Desk.LINE)).containsOnly("");
    }
}
