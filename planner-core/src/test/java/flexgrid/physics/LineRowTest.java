package flexgrid.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.model.Band;
import flexgrid.model.Line;
import flexgrid.model.LineElement;
import flexgrid.model.LineElement.Amplifier;
import flexgrid.model.LineElement.Fibre;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineRowTest {
    private static List<LineRow> rows(Link link, int line) {
        Topology topology = Topology.of(List.of(Node.of("A"), Node.of("B")), List.of(link));
        return LineRow.of(new LineNetwork(Scenario.of(Band.C.grid(12_500, 0), topology, List.of())), line);
    }

    private static Line built(LineElement... elements) {
        return Line.of(List.of(elements)).withAsBuilt(true);
    }

    @Test
    void aDesignedLinkHasTheSameHutsBothWays() {
        Link link = Link.of("ab", "A", "B", 240);

        assertThat(rows(link, 0))
                .extracting(row -> row.role().label() + " " + row.site() + " " + row.source())
                .containsExactly(
                        "Booster A -1",
                        "Span A 0",
                        "In-line amplifier ab km 80 -1",
                        "Span ab km 80 0",
                        "In-line amplifier ab km 160 -1",
                        "Span ab km 160 0",
                        "Preamplifier B -1");
        assertThat(rows(link, 1).get(2).site()).isEqualTo("ab km 160");
        assertThat(Hut.of(link)).isEmpty();
    }

    @Test
    void thePowerFollowsGainsLossesAndAttenuators() {
        List<LineRow> rows = rows(
                Link.of("ab", "A", "B", 80)
                        .withForward(built(
                                Amplifier.AUTOMATIC.withGainDb(21.0),
                                new LineElement.Splice("panel", 0.5),
                                Fibre.of(30).withLossDb(9.0).withAttenuatorDb(1),
                                Fibre.of(50).withLossDb(11.0))),
                0);

        assertThat(rows.get(0).inDbm()).isEqualTo(-20);
        assertThat(rows.stream().mapToDouble(LineRow::outDbm).toArray())
                .containsExactly(new double[] {1, 0.5, -9.5, -20.5, 0}, within(1e-9));
        assertThat(rows).extracting(LineRow::source).containsExactly(0, 1, 2, 3, -1);
    }

    @Test
    void aHutIsFoundByItsNameOrItsPlaceInEitherDirection() {
        Link link = Link.of("ab", "A", "B", 200)
                .withForward(built(
                        Fibre.of(60),
                        Amplifier.AUTOMATIC,
                        Fibre.of(70),
                        Amplifier.AUTOMATIC.withName("Mill"),
                        Fibre.of(70)))
                .withBackward(built(
                        Fibre.of(30),
                        Amplifier.AUTOMATIC,
                        Fibre.of(45),
                        Amplifier.AUTOMATIC.withName("Mill"),
                        Fibre.of(64.5),
                        Amplifier.AUTOMATIC.withName("Ford"),
                        Fibre.of(60.5)));

        assertThat(Hut.of(link))
                .containsExactly(
                        new Hut("ab", "Ford", 60), new Hut("ab", "Mill", 130), new Hut("ab", "ab km 170", 170));
        assertThat(rows(link, 0).get(2).site()).isEqualTo("Ford");
    }
}
