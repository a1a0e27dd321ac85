package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.model.LineElement;
import flexgrid.model.Link;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpanImportTest {
    private static final String LINKS = "from,to,km\nParis,Dijon,160\nDijon,Lyon,195\n";

    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new Folder(path);
    }

    private Link first(String... texts) {
        return folder.texts(texts).scenario().topology().links().get(0);
    }

    @Test
    void spansFollowOnThroughAmplifierSites() {
        Link link = first(
                LINKS,
                "From;To;Length (km);Span loss (dB);Fibre type\nParis;Sens;75;17,5;G.652\nSens;Dijon;85;20;G.655\n");
        assertThat(link.forward().elements())
                .containsExactly(
                        LineElement.Fibre.of(75).withType("SSMF").withLossDb(17.5),
                        LineElement.Amplifier.AUTOMATIC.withName("Sens"),
                        LineElement.Fibre.of(85).withType("NZDF").withLossDb(20.0));
        assertThat(link.backward()).isNull();
    }

    @Test
    void eachDirectionHasItsOwnLossesAndNumbersGiveTheOrder() {
        Link link = first(
                LINKS,
                "from,to,span number,km,loss dB\nParis,Dijon,2,85,20\nParis,Dijon,1,75,17\nDijon,Paris,1,85,21\nDijon,Paris,2,75,18\n");
        assertThat(link.forward().elements())
                .containsExactly(
                        LineElement.Fibre.of(75).withLossDb(17.0),
                        LineElement.Amplifier.AUTOMATIC,
                        LineElement.Fibre.of(85).withLossDb(20.0));
        assertThat(link.backward().elements())
                .containsExactly(
                        LineElement.Fibre.of(85).withLossDb(21.0),
                        LineElement.Amplifier.AUTOMATIC,
                        LineElement.Fibre.of(75).withLossDb(18.0));
    }

    @Test
    void aTableOfLinksMayGiveAMeasuredLoss() {
        assertThat(first("from,to,km,measured loss\nParis,Dijon,80,19.5\n")
                        .forward()
                        .elements())
                .containsExactly(LineElement.Fibre.of(80).withLossDb(19.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Paris-Dijon,160,-35,|-35 is negative",
                "Paris-Dijon,160,0.22,|call the column \"loss dB/km\"",
                "Paris-Dijon,160,35,medium-gian|Did you mean \"medium-gain\"?",
                "Paris-Dijon,100,22,|add up to 100 km, and the link is 160 km long"
            })
    void aBadFigureIsRefusedWithItsRow(String row, String message) {
        assertThatThrownBy(() -> folder.texts(LINKS, "link,km,loss dB,amplifier\n" + row))
                .hasMessageContainingAll("row 2", message);
    }
}
