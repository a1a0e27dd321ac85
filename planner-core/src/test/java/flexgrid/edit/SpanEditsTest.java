package flexgrid.edit;

import static org.assertj.core.api.Assertions.assertThat;

import flexgrid.Sketch;
import flexgrid.edit.SpanEdits.Span;
import flexgrid.model.Demand;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineElement.Amplifier;
import flexgrid.model.LineElement.Fibre;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Scenario;
import flexgrid.model.Signal;
import flexgrid.optics.ModeMargins;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpanEditsTest {
    private static final Amplifier BOOSTER = Amplifier.AUTOMATIC.withName("booster");
    private static final Amplifier FIRST_HUT =
            Amplifier.AUTOMATIC.withName("first").withGainDb(25.0);
    private static final Amplifier SECOND_HUT = Amplifier.AUTOMATIC.withName("second");
    private static final Fibre A =
            Fibre.of(96.2).withType("NZDF").withLossDb(25.0).withPmdPs(3.0);
    private static final Fibre B = Fibre.of(71.6).withType("LOF").withLossDb(17.6);
    private static final Fibre C = Fibre.of(98.1).withLossDb(24.2);
    private static final Link LINK = Link.of("A-B", "A", "B", 266)
            .withForward(
                    Line.of(List.of(BOOSTER, A, FIRST_HUT, B, SECOND_HUT, C)).withAsBuilt(true))
            .withBackward(Line.of(List.of(C.withLossDb(26.0), SECOND_HUT, B, FIRST_HUT, A))
                    .withAsBuilt(true));

    private static Span span(Fibre fibre) {
        return new Span(fibre.lengthKm(), fibre.lossDb(), false);
    }

    private static List<LineElement> forward(Span... spans) {
        Link edited = SpanEdits.withSpans(LINK, true, List.of(spans));
        assertThat(edited.backward()).isEqualTo(LINK.backward());
        assertThat(SpanEdits.spansOf(edited.forward())).containsExactly(spans);
        return edited.forward().elements();
    }

    private static double marginDb(Link link) {
        Scenario scenario = Sketch.scenario(
                        384,
                        Sketch.topology("A-B").withLinks(List.of(link)),
                        Sketch.request("r", "AB", Demand.gbps(100, 100, 1)).withOneWay(true))
                .withModes(List.of(Mode.of("100G", 100, 50, null).withSignal(Signal.of(32, 11.5))));
        return ModeMargins.of(scenario).get(0).verdict().marginDb();
    }

    @Test
    void moreLossInOneSpanChangesNothingElseAndLowersTheMargin() {
        Link edited = SpanEdits.withSpans(LINK, true, List.of(span(A.withLossDb(27.0)), span(B), span(C)));

        assertThat(edited)
                .isEqualTo(LINK.withForward(LINK.forward()
                        .withElements(List.of(BOOSTER, A.withLossDb(27.0), FIRST_HUT, B, SECOND_HUT, C))));
        assertThat(marginDb(edited)).isLessThan(marginDb(LINK));
    }

    @Test
    void spansThatStayKeepTheirFibresAndSitesWhenOthersComeOrGo() {
        assertThat(forward(span(B), span(C))).containsExactly(BOOSTER, B, SECOND_HUT, C);
        assertThat(forward(span(A), span(B))).containsExactly(BOOSTER, A, FIRST_HUT, B);
        assertThat(forward(new Span(167.8, null, false), span(C)))
                .containsExactly(BOOSTER, A.withLengthKm(167.8).withLossDb(null), SECOND_HUT, C);
        assertThat(forward(span(A), new Span(30, null, false), new Span(41.6, null, false), span(C)))
                .containsExactly(
                        BOOSTER,
                        A,
                        FIRST_HUT,
                        B.withLengthKm(30).withLossDb(null),
                        Amplifier.AUTOMATIC,
                        Fibre.of(41.6).withType("LOF"),
                        SECOND_HUT,
                        C);
    }

    @Test
    void aHutIsTakenOutByPatchingItsFibres() {
        assertThat(forward(span(A), new Span(71.6, 17.6, true), span(C))).containsExactly(BOOSTER, A, B, SECOND_HUT, C);
        Link designed = SpanEdits.withAsBuilt(LINK, false);
        assertThat(SpanEdits.withSpans(designed, true, List.of(span(A), new Span(71.6, 17.6, true), span(C)))
                        .forward()
                        .elements())
                .containsExactly(BOOSTER, A, new LineElement.Splice("", 0), B, SECOND_HUT, C);
    }

    @Test
    void theWayBackStartsAsTheMirrorOfTheWayThere() {
        Link edited = SpanEdits.withSpans(
                LINK.withBackward(null), false, List.of(span(C.withLossDb(26.0)), span(B), span(A)));

        assertThat(edited.backward().elements())
                .containsExactly(C.withLossDb(26.0), SECOND_HUT, B, FIRST_HUT.withGainDb(null), A, BOOSTER);
        assertThat(edited.withBackward(null)).isEqualTo(LINK.withBackward(null));
    }

    @Test
    void aSpanThatIsTypedOrALinkAsBuiltGetsNoAmplifierInItsMiddle() {
        Link plain = Link.of("A-B", "A", "B", 224);
        Link built = SpanEdits.withAsBuilt(plain, true);

        assertThat(SpanEdits.withSpans(plain, true, List.of(new Span(224, null, false))))
                .isEqualTo(built);
        assertThat(marginDb(built)).isLessThan(marginDb(plain) - 10);
        assertThat(SpanEdits.withAsBuilt(built, false)).isEqualTo(plain);
    }

    @Test
    void theAmplifierBetweenTwoListedSpansStaysWhenTheLineIsCalledAsBuilt() {
        Link listed = Link.of("A-B", "A", "B", 167.8).withForward(Line.of(List.of(A, B)));

        assertThat(SpanEdits.withAsBuilt(listed, true).forward().elements()).containsExactly(A, Amplifier.AUTOMATIC, B);
    }
}
