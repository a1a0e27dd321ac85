package flexgrid.desktop.line;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.chart.LinkDiagram;
import flexgrid.desktop.Desk;
import flexgrid.desktop.fields.Field;
import flexgrid.desktop.fields.LineEntry;
import flexgrid.desktop.fields.Listing;
import flexgrid.desktop.fields.Listings;
import flexgrid.desktop.session.Selection;
import flexgrid.desktop.session.Session;
import flexgrid.desktop.session.Snapshot;
import flexgrid.edit.SpanEdits;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.FibreType;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineElement.Amplifier;
import flexgrid.model.LineElement.Fibre;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.Topology;
import flexgrid.optics.Margins;
import flexgrid.physics.Hut;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineViewModelTest {
    private static final Line MEASURED = Line.of(List.<LineElement>of(
                    Fibre.of(80).withLossDb(20.0).withType("NZDF"),
                    Amplifier.AUTOMATIC.withName("Mill").withTypes(List.of("medium-gain")),
                    Fibre.of(70)))
            .withAsBuilt(true);
    private static final Scenario START = Scenario.of(
                    Band.C.grid(12_500, 0),
                    Topology.of(
                            Stream.of("A", "B", "C").map(Node::of).toList(),
                            List.of(Link.of("ab", "A", "B", 150).withForward(MEASURED), Link.of("bc", "B", "C", 90))),
                    List.of(Request.of("r", "C", "A", Demand.gbps(100, 100, 1))))
            .withModes(List.of(Mode.of("100G", 100, 50, null).withSignal(Signal.of(32, 12))));
    private static final Snapshot PLANNED = Desk.planned(START);

    private Desk desk;
    private LineViewModel model;
    private LineCommands commands;

    @BeforeEach
    void open(@TempDir Path folder) {
        desk = new Desk(folder);
        desk.session.open(PLANNED);
        model = new LineViewModel(desk.context);
        commands = new LineCommands(desk.context, model);
        model.shown().set(true);
    }

    private static Field<LineEntry> field(String name) {
        return Listings.LINE_ROWS.field(name).orElseThrow();
    }

    private Optional<String> type(int row, String field, String text) {
        return Listings.LINE_ROWS.set(
                desk.session, Set.of(model.entries().get(row).key()), field(field), text);
    }

    private List<String> column(String name) {
        return model.entries().stream()
                .map(entry -> field(name).text(desk.session.snapshot(), entry))
                .toList();
    }

    private List<Object> margin() {
        return model.picture().get().margins().rows().get(0);
    }

    private String said() {
        return desk.session.message().get();
    }

    private Link link(int index) {
        return desk.session.scenario().topology().links().get(index);
    }

    @Test
    void aDesignedFigureIsInBracketsUntilItIsTypedOver() {
        model.open("bc");
        assertThat(column("Loss dB")).containsExactly("", "(20.3)", "", "", "(20.3)", "");

        type(1, "Loss dB", "20.3");

        assertThat(column("Loss dB")).containsExactly("", "20.3", "", "", "(20.3)", "");
        assertThat(said()).isEmpty();
        type(1, "Loss dB", "");
        assertThat(desk.session.scenario()).isEqualTo(START);
        assertThat(type(1, "Gain dB", "20")).contains("Gain dB is no figure of this row: Span.");
    }

    @Test
    void bothDirectionsShareAHutsNameAndASpansLength() {
        type(2, "Name", "Ford");
        type(8, "km", "90");

        assertThat(Hut.of(link(0))).containsExactly(new Hut("ab", "Ford", 90));
        assertThat(link(0).lengthKm()).isEqualTo(160);
        assertThat(link(0).backward()).isNull();
    }

    @Test
    void theMarginsFollowWhatIsBeingTyped() {
        double plannedDb = Margins.least(PLANNED.lightpaths()).orElseThrow();
        assertThat(margin()).containsExactly("r", plannedDb, new BigDecimal("0.00"), "100G");
        assertThat(model.picture().get().verdict()).isEqualTo("1 lightpath. Least margin: %.2f dB.", plannedDb);
        assertThat(model.picture().get().remark()).isEqualTo("The spans from B mirror the other direction.");

        model.draft()
                .set(Optional.of(() ->
                        Listings.LINE_ROWS.entered(PLANNED, List.of(new Listing.Entry<>(1, field("Loss dB"), "2")))));
        assertThat(margin().get(1)).isEqualTo(plannedDb);
        model.draft()
                .set(Optional.of(() ->
                        Listings.LINE_ROWS.entered(PLANNED, List.of(new Listing.Entry<>(1, field("Loss dB"), "27")))));
        List<Object> typed = margin();
        assertThat(desk.session.scenario()).isEqualTo(START);
        model.draft().set(Optional.empty());
        type(1, "Loss dB", "27");

        assertThat(margin()).isEqualTo(typed);
        assertThat(typed.get(1))
                .isEqualTo(Margins.least(Desk.planned(desk.session.scenario()).lightpaths())
                        .orElseThrow());
        assertThat((BigDecimal) typed.get(2)).isNegative();
        type(1, "Loss dB", "45");
        assertThat(model.picture().get().verdict()).startsWith("1 lightpath, 1 without margin. Least margin: -");
        assertThat(model.picture().get().alarming()).isTrue();
    }

    @Test
    void itSaysWhyThereAreNoMargins() {
        desk.session.edit("", scenario -> scenario.withModes(List.of()));
        assertThat(model.picture().get().verdict()).isEqualTo("No lightpath here has a mode with a required OSNR.");
        desk.session.edit(
                "", scenario -> scenario.withLineSystem(scenario.lineSystem().withMarginDb(99)));
        assertThat(model.picture().get().verdict())
                .isEqualTo("Margins wait until the workbench's Problems are put right.");
        Link pumped = link(0).withForward(
                        MEASURED.withUnmodelled(List.of("Raman pumps")).withCaveats(List.of("old filters")));
        desk.session.open(PLANNED.with(START.withTopology(
                START.topology().withLinks(List.of(SpanEdits.withGsnrDb(pumped, true, 25.0), link(1))))));
        assertThat(model.picture().get().verdict()).isEqualTo("1 lightpath, 1 with an unknown margin.");
        assertThat(margin()).containsExactly("r", "unknown", "", "100G");
        assertThat(model.picture().get().remark())
                .isEqualTo(
                        "From A, the given GSNR of 25.00 dB replaces the noise of these rows. From B, the margin is unknown: Raman pumps. Caveats: old filters.");
        desk.session.open(Snapshot.unplanned(Session.BLANK));
        assertThat(model.picture().get().verdict()).isEqualTo("There is no link yet.");
    }

    @Test
    void hutsAndSpansComeAndGoInOneStepEach() {
        desk.dialogs.answers.addAll(List.of("200", "40", "55"));
        commands.addHut();
        assertThat(desk.dialogs.shown)
                .containsExactly("km from A", "ab is 150 km long. Give a place between its ends, in km from A.");
        assertThat(said()).isEqualTo("Added a hut in both directions. A measured loss is shared out by length.");
        commands.remove();
        assertThat(said()).isEqualTo("Removed a hut in both directions.");
        assertThat(desk.session.scenario()).isEqualTo(START);

        commands.addSpan();
        assertThat(link(0).lengthKm()).isEqualTo(205);
        model.select(new LinkDiagram.Part(false, 0));
        commands.remove();
        assertThat(said())
                .isEqualTo("Only a hut or a span can be removed. Clear a cell to leave its figure to the design.");
        model.select(new LinkDiagram.Part(false, 1));
        commands.remove();
        assertThat(desk.session.scenario()).isEqualTo(START);
        commands.remove();
        assertThat(said()).isEqualTo("Select one hut or one span. It is removed in both directions.");
        desk.session.undo();
        assertThat(link(0).lengthKm()).isEqualTo(205);
    }

    @Test
    void aSiteAtAFoundHutKeepsThePlansLightpaths() {
        model.open("bc");
        desk.session.select(LineEntry.selecting(START, Hut.of(link(0)).get(0)));
        assertThat(model.link().get()).isEqualTo("ab");
        desk.dialogs.answers.add("Mill");

        commands.putSite();

        assertThat(said()).startsWith("ab became ab-a and ab-b. The ROADM at Mill changes 1 margin by -");
        assertThat(model.link().get()).isEqualTo("ab-a");
        assertThat(desk.session.snapshot().lightpaths().get(0).working())
                .isEqualTo(PLANNED.lightpaths().get(0).working().withRoute(List.of("bc", "ab-b", "ab-a")));
        desk.session.undo();
        assertThat(desk.session.snapshot()).isSameAs(PLANNED);
    }

    @Test
    void aTypeInUseIsRenamedEverywhereAndDeletedOnlyForAnother() {
        Listings.AMPLIFIER_TYPES.set(
                desk.session,
                Set.of("medium-gain"),
                Listings.AMPLIFIER_TYPES.fields().get(0),
                "EDFA");
        assertThat(column("Amplifier").get(2)).isEqualTo("EDFA");

        desk.session.select(new Selection(Selection.Kind.FIBRE_TYPE, Set.of("SSMF")));
        Listings.deleteSelected(desk.session);
        assertThat(said())
                .isEqualTo("Not deleted. It is used by ab, bc. Delete it in the Line view, which asks for another.");
        desk.dialogs.answers.add("LOF");
        commands.delete(Listings.FIBRE_TYPES);

        assertThat(said()).isEqualTo("LOF took the place of SSMF.");
        assertThat(desk.session.scenario().lineSystem().fibreTypes())
                .map(FibreType::name)
                .containsExactly("LOF", "NZDF");
        assertThat(column("Fibre")).contains("NZDF", "(LOF)");
        desk.session.select(Selection.of(Selection.Kind.ROADM_TYPE, "default"));
        commands.delete(Listings.ROADM_TYPES);
        assertThat(said()).isEqualTo("Not deleted. A line system needs one ROADM type at least.");
    }

    @Test
    void aScenarioWithoutALineSystemIsNotOfferedOne() {
        assertThat(LineViewModel.usesLineSystem(Desk.LINE)).isFalse();
        assertThat(LineViewModel.usesLineSystem(START)).isTrue();
    }
}
