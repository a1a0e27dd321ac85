package flexgrid.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Planner;
import flexgrid.check.ScenarioChecker;
import flexgrid.model.AmplifierType;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.Disjointness;
import flexgrid.model.FrequencyBand;
import flexgrid.model.GeoPoint;
import flexgrid.model.Lightpath;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineElement.Amplifier;
import flexgrid.model.LineElement.Fibre;
import flexgrid.model.LineSystem;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.PinnedSegment;
import flexgrid.model.Progress;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.RoadmType;
import flexgrid.model.RouteRules;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.model.SlotRange;
import flexgrid.model.Topology;
import flexgrid.optics.LinkMargin;
import flexgrid.optics.Margins;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LineRow;
import flexgrid.physics.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Edits of a link's rows, huts and spans, and a site that is put into it. */
class LinkEditsTest {
    private static final Amplifier MILL = Amplifier.AUTOMATIC.withName("Mill");
    private static final Amplifier SET_MILL =
            MILL.withTypes(List.of("medium-gain")).withGainDb(20.0);
    private static final Link MEASURED = Link.of("ab", "A", "B", 150)
            .withForward(built(fibre(80, 20), SET_MILL, fibre(70, 17.5)))
            .withBackward(built(fibre(70, 18), MILL, fibre(80, 21)))
            .withRiskGroups(List.of("duct"))
            .withGridMHz(50_000)
            .withDrawnRoute(List.of(new GeoPoint(50, 1.5), new GeoPoint(50, 0.5)));

    private static Fibre fibre(double km, double lossDb) {
        return Fibre.of(km).withLossDb(lossDb);
    }

    private static Line built(LineElement... elements) {
        return Line.of(List.of(elements)).withAsBuilt(true);
    }

    private static Scenario with(Link link, Request... requests) {
        return Scenario.of(
                        Band.C.grid(12_500, 0),
                        Topology.of(
                                List.of(
                                        Node.at("A", 50, 0),
                                        Node.at("B", 50, 2),
                                        Node.at("C", 51, 1).withRegenerators(4)),
                                List.of(link, Link.of("bc", "B", "C", 90), Link.of("ca", "C", "A", 90))),
                        List.of(requests))
                .withModes(List.of(Mode.of("100G", 100, 50, null).withSignal(Signal.of(32, 12))));
    }

    private static Request live(String id, String from, String to, int slot, String... route) {
        return Request.of(id, from, to, Demand.gbps(100, 100, 1))
                .withRoute(List.of(route))
                .withPin(List.of(new SlotRange(slot, 4)));
    }

    private static Link first(Scenario scenario) {
        return scenario.topology().links().get(0);
    }

    private static List<LineRow> rows(Link link, int line) {
        return LineRow.of(new LineNetwork(with(link)), line);
    }

    private static List<Lightpath> planned(Scenario scenario) {
        return Planner.plan(scenario, Options.DEFAULT.withIterations(0), Progress.NONE)
                .lightpaths();
    }

    @Test
    void fixingAGainAtItsDesignedValueLeavesBothLinesAsTheyWere() {
        for (int seed = 0; seed < Integer.getInteger("flexgrid.seeds", 60); seed++) {
            Random random = new Random(seed);
            List<LineElement> elements = new ArrayList<>();
            for (int fibres = 1 + random.nextInt(3); fibres > 0; fibres--) {
                Fibre fibre = Fibre.of(10 * (1 + random.nextInt(30)));
                elements.add(random.nextBoolean() ? fibre : fibre.withLossDb(fibre.lengthKm() / 4));
                elements.addAll(List.of(MILL.withName("h" + fibres), new LineElement.Splice("", 0.5))
                        .subList(random.nextInt(2), 1 + random.nextInt(2)));
            }
            Line line = Line.of(elements).withAsBuilt(random.nextInt(3) == 0);
            Link plain = Link.of("ab", "A", "B", line.lengthKm());
            Link link = List.of(plain, plain.withForward(line), plain.withBackward(line))
                    .get(random.nextInt(3));
            int way = random.nextInt(2);
            List<LineRow> before = rows(link, way);
            for (int row = 0; row < before.size(); row++) {
                if (before.get(row).stage() instanceof Stage.Amplifier designed) {
                    RowEdits edits = new RowEdits(with(link), link);
                    LineElement fixed = ((Amplifier) before.get(row).element()).withGainDb(designed.gainDb());
                    edits.set(way == 0, row, fixed);
                    Link edited = edits.link(false);

                    List<LineElement> expected = new ArrayList<>(
                            before.stream().map(LineRow::element).toList());
                    expected.set(row, fixed);
                    assertThat(rows(edited, way))
                            .as("seed " + seed)
                            .map(LineRow::element)
                            .isEqualTo(expected);
                    for (int each = 0; each < 2; each++) {
                        assertThat(powers(edited, each)).containsExactly(powers(link, each), within(1e-6));
                    }
                }
            }
        }
    }

    private static double[] powers(Link link, int line) {
        return rows(link, line).stream().mapToDouble(LineRow::outDbm).toArray();
    }

    @Test
    void aHutIsAddedAndRemovedBothWays() {
        Scenario added = HutEdits.addHut(with(MEASURED), "ab", 20, "Ford");

        Amplifier ford = MILL.withName("Ford");
        assertThat(first(added))
                .isEqualTo(MEASURED.withForward(built(fibre(20, 5), ford, fibre(60, 15), SET_MILL, fibre(70, 17.5)))
                        .withBackward(built(fibre(70, 18), MILL, fibre(60, 15.75), ford, fibre(20, 5.25))));
        assertThat(HutEdits.removeHut(added, new Hut("ab", "Ford", 20))).isEqualTo(with(MEASURED));
        assertThatThrownBy(() -> HutEdits.addHut(added, "ab", 80.5, "x"))
                .hasMessageContaining("Mill stands there already. Choose another place.");
        assertThatThrownBy(() -> HutEdits.addHut(added, "ab", 150, "x"))
                .hasMessageContaining("ab is 150 km long. Give a place between its ends, in km from A.");
        assertThatThrownBy(() -> HutEdits.addHut(with(Link.of("ab", "A", "B")), "ab", 1, "x"))
                .hasMessageContaining("Give ab its length or its spans first.");
    }

    @Test
    void aHutOfTheDesignStaysRemoved() {
        Link link = Link.of("ab", "A", "B", 240);

        Link edited = first(HutEdits.removeHut(with(link), rows(link, 0).get(2).hut()));

        assertThat(rows(edited, 1).stream().map(LineRow::lengthKm)).containsExactly(0.0, 80.0, 0.0, 160.0, 0.0);
    }

    @Test
    void aSpanIsAddedAndRemovedBothWays() {
        Scenario longer = HutEdits.addSpan(with(MEASURED), "ab", 50);

        assertThat(first(longer).lengthKm()).isEqualTo(200);
        assertThat(Hut.of(first(longer))).map(Hut::name).containsExactly("Mill", "ab km 150");
        assertThat(HutEdits.removeSpan(longer, "ab", 150, 200)).isEqualTo(with(MEASURED));
        Scenario shorter = HutEdits.removeSpan(with(MEASURED), "ab", 0, 80);
        assertThat(first(shorter))
                .isEqualTo(MEASURED.withLengthKm(70.0)
                        .withForward(built(fibre(70, 17.5)))
                        .withBackward(built(fibre(70, 18))));
        assertThatThrownBy(() -> HutEdits.removeSpan(shorter, "ab", 0, 70))
                .hasMessageContaining("That is the only span of ab. Delete the link instead.");
        assertThatThrownBy(() -> HutEdits.addSpan(shorter, "ab", 0)).hasMessageContaining("Give a length above 0 km");
    }

    @Test
    void aSiteAtAHutKeepsAllThatTheLinkHad() {
        LinkSplit split = new LinkSplit(with(MEASURED), "ab", 80, Node.of("Mill"));

        assertThat(split.halves())
                .containsExactly(
                        MEASURED.withId("ab-a")
                                .withEnds("A", "Mill")
                                .withLengthKm(80.0)
                                .withForward(built(fibre(80, 20), SET_MILL))
                                .withBackward(built(fibre(80, 21)))
                                .withDrawnRoute(List.of(new GeoPoint(50, 0.5))),
                        MEASURED.withId("ab-b")
                                .withEnds("Mill", "B")
                                .withLengthKm(70.0)
                                .withForward(built(fibre(70, 17.5)))
                                .withBackward(built(fibre(70, 18), MILL))
                                .withDrawnRoute(List.of(new GeoPoint(50, 1.5))));
        assertThat(split.scenario().topology().nodes().get(3)).isEqualTo(Node.at("Mill", 50, 1.0667));
    }

    @Test
    void whateverNamedTheLinkNamesBothHalvesInItsOwnDirection() {
        List<SlotRange> pin = List.of(new SlotRange(18, 4));
        Scenario before = with(
                        MEASURED,
                        live("there", "A", "B", 2, "ab"),
                        live("back", "C", "A", 6, "bc", "ab"),
                        live("guarded", "B", "A", 10, "bc", "ca")
                                .withProtection(Protection.of(Disjointness.LINK)
                                        .withRoute(List.of("ab"))
                                        .withPin(List.of(new SlotRange(10, 4)))),
                        live("regenerated", "B", "C", 18, "ab", "ca")
                                .withSegments(List.of(
                                        new PinnedSegment(List.of("ab"), pin, "100G"),
                                        new PinnedSegment(List.of("ca"), pin, "100G"))),
                        Request.of("free", "B", "A", Demand.gbps(100, 100, 1)),
                        Request.of("shy", "A", "B", Demand.gbps(100, 100, 1))
                                .withRules(RouteRules.NONE.withAvoidLinks(List.of("ab"))))
                .withReserved(List.of(Reservation.of(List.of("ab"), 100, 8)));
        before = before.withTopology(before.topology()
                .withNodes(before.topology().nodes().stream()
                        .map(node -> node.withRegenerators(4))
                        .toList()));
        List<Lightpath> lit = planned(before);

        LinkSplit split = new LinkSplit(before, "ab", 80, Node.of("Mill"));

        Scenario after = split.scenario();
        assertThat(ScenarioChecker.faults(after)).isEmpty();
        assertThat(after.requests().get(1).route()).containsExactly("bc", "ab-b", "ab-a");
        assertThat(after.requests().get(5).rules().avoidLinks()).containsExactly("ab-a", "ab-b");
        assertThat(after.reserved().get(0).links()).containsExactly("ab-a", "ab-b");
        List<Lightpath> moved = split.applyTo(lit, before.requestsById()).stream()
                .map(Margins::removedFrom)
                .toList();
        assertThat(planned(after).stream().map(Margins::removedFrom).limit(4)).isEqualTo(moved.subList(0, 4));
        assertThat(moved.get(4).working().route()).containsExactly("ab-b", "ab-a");
    }

    @Test
    void itSaysWhatTheRoadmDoesToTheMargins() {
        Scenario roomy = with(MEASURED, live("r", "A", "B", 2, "ab"));
        double hadDb = LinkMargin.on(roomy, planned(roomy), "ab").get(0).marginDb();
        Scenario tight = roomy.withLineSystem(LineSystem.DEFAULT.withMarginDb(2 + hadDb - 0.01));

        LinkSplit split = new LinkSplit(tight, "ab", 80, Node.of("Mill"));

        double nowDb = Margins.least(planned(split.scenario())).orElseThrow();
        assertThat(split.effect(planned(tight), tight.requests()))
                .isEqualTo(
                        "ab became ab-a and ab-b. The ROADM at Mill changes 1 margin by %.2f dB. The least margin is %.2f dB, of r."
                                + " These lose their margin: r.",
                        nowDb - 0.01, nowDb);
        assertThat(new LinkSplit(tight, "ab", 40, Node.of("N")).effect(List.of(), List.of()))
                .isEqualTo(
                        "ab became ab-a and ab-b. The measured loss of the span that was cut is shared out by length.");
    }

    @Test
    void aGivenGsnrHoldsForNeitherHalf() {
        Link pumped = Link.of("ab", "A", "B", 150)
                .withForward(MEASURED.forward()
                        .withUnmodelled(List.of("Raman pumps"))
                        .withGsnrDb(25.0));
        Scenario scenario = with(pumped, live("r", "A", "B", 2, "ab"));

        assertThat(new LinkSplit(scenario, "ab", 80, Node.of("Mill")).effect(planned(scenario), scenario.requests()))
                .isEqualTo(
                        "ab became ab-a and ab-b. The GSNR that was given for the whole link is cleared. These have an unknown margin: r.");
    }

    @Test
    void newAmplifiersPassEveryBandOfTheirLine() {
        Amplifier both = Amplifier.AUTOMATIC
                .withTypes(List.of("C"))
                .withOtherBands(List.of(Amplifier.AUTOMATIC.withTypes(List.of("L"))));
        AmplifierType plain = AmplifierType.DEFAULTS.get(1);
        Scenario scenario = with(Link.of("ab", "A", "B", 80).withForward(built(both, Fibre.of(80), both)))
                .withLineSystem(LineSystem.DEFAULT.withAmplifierTypes(List.of(
                        plain.withName("C").withBand(new FrequencyBand(191_000_000, 196_500_000)),
                        plain.withName("L").withBand(new FrequencyBand(186_000_000, 190_500_000)))));

        assertThat(first(HutEdits.addHut(scenario, "ab", 30, "")).forward())
                .isEqualTo(built(both, Fibre.of(30), both, Fibre.of(50), both));
        assertThat(new LinkSplit(scenario, "ab", 30, Node.of("N")).halves())
                .map(Link::forward)
                .containsExactly(built(both, Fibre.of(30), both), built(both, Fibre.of(50), both));
    }

    @Test
    void aLineBetweenTerminalsKeepsItsBoosterAndGetsARoadm() {
        RoadmType roadm = RoadmType.DEFAULTS.get(0);
        Link link = Link.of("ab", "A", "B", 80).withForward(built(MILL, Fibre.of(80)));
        Scenario scenario = with(link)
                .withLineSystem(LineSystem.DEFAULT.withRoadmTypes(
                        List.of(roadm.withName("none").withTerminal(true), roadm)));
        RowEdits edits = new RowEdits(scenario, link);
        edits.set(true, 0, Amplifier.AUTOMATIC);

        assertThat(edits.link(true).forward()).isEqualTo(built(Amplifier.AUTOMATIC, Fibre.of(80)));
        assertThat(edits.rows(true).get(0).inDbm()).isZero();
        assertThat(new LinkSplit(scenario, "ab", 30, Node.of("N"))
                        .scenario()
                        .topology()
                        .nodes()
                        .get(3)
                        .roadm())
                .isEqualTo("default");
    }

    @Test
    void aLinkThatListsNoSpansBecomesTwoThatListNone() {
        assertThat(new LinkSplit(with(Link.of("A-B", "A", "B", 240)), "A-B", 100, Node.of("N")).halves())
                .containsExactly(Link.of("A-N", "A", "N", 100), Link.of("N-B", "N", "B", 140));
        assertThat(new LinkSplit(with(Link.of("ab", "A", "B")), "ab", 0, Node.of("N")).halves())
                .containsExactly(Link.of("ab-a", "A", "N"), Link.of("ab-b", "N", "B"));
    }

    @Test
    void aSiteThatARouteCannotTakeIsRefused() {
        Scenario scenario = with(MEASURED, live("r", "C", "A", 2, "bc", "ab"));

        assertThatThrownBy(() -> new LinkSplit(scenario, "ab", 80, Node.of("C")))
                .hasMessageContaining("C");
        assertThatThrownBy(() -> new LinkSplit(scenario, "ab", 80, Node.of("A")))
                .hasMessageContaining("A is an end of ab already. Choose another site.");
    }
}
