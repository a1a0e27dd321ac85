package flexgrid.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.draft.ImportOptions;
import flexgrid.io.draft.Imported;
import flexgrid.io.sheets.Column;
import flexgrid.io.sheets.Headers;
import flexgrid.io.table.ItuChannels;
import flexgrid.model.Band;
import flexgrid.model.Demand;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.text.Remedy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Live channels as operators list them. */
class OperatorSpectrumTest {
    private static final String RING = "from,to,km\nA1,B1,60\nB1,C1,70\nC1,A1,80";

    @TempDir
    Path path;

    private Scenario read(String... texts) {
        return new Folder(path).texts(texts).scenario();
    }

    private static List<Double> centres(Scenario scenario) {
        return scenario.requests().stream()
                .map(request -> scenario.grid().centreTHz(request.pin().get(0)).doubleValue())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Channel,C21,192.1",
        "Channel,H21,192.15",
        "Ch no,CH 21,192.1",
        "Channel,21.5,192.15",
        "ITU channel,21,192.1",
        "Channel,L71,187.1",
        "Channel,1550.12,193.4",
        "Wavelength (nm),1560.61,192.1",
        "Lambda,1560.6,192.1",
        "Wavelength,1537,195.05",
        "Tx wavelength,1552.47 nm,193.10625",
        "Frequency,193100,193.1",
        "Frequency,193100000,193.1",
        "Tx Frequency (GHz),193150,193.15",
        "centerFrequencyMHz,193100000,193.1",
        "Frequency,C34,193.4"
    })
    void aPositionIsReadInEveryForm(String header, String cell, double thz) {
        assertThat(centres(read(RING, "from,to,GHz," + header + "\nA1,B1,50," + cell)))
                .containsExactly(thz);
    }

    @ParameterizedTest
    @CsvSource({
        "Channel,7,a channel",
        "Channel,21,a channel",
        "Colour,1550.12,a wavelength",
        "Setting 2,193.1,a frequency",
        "Optic,C21,a channel",
        "Freq at A,193.1,a frequency",
        "Class,1+1,protection",
        "Diversity,gold,protection",
        "Phase,in service,a live status",
        "Measure,Gbps,a unit",
        "Trench,T4,a risk group"
    })
    void aColumnThatMattersIsAskedAbout(String header, String cell, String subject) {
        Folder folder = new Folder(path);
        List<Path> files = List.of(
                folder.file("links.csv", RING),
                folder.file("list.csv", "id,from,to,GHz," + header + "\nx,A1,B1,50," + cell));
        assertThatThrownBy(() -> Importer.read(files))
                .hasMessageContaining("row 1, column E")
                .hasMessageContaining("looks like " + subject)
                .satisfies(refusal -> assertThat(Folder.remedies(refusal)).contains(new Remedy.LeaveOut(header)));
        assertThat(Importer.join(Importer.open(files, Map.of(Headers.key(header), Column.IGNORED)), null, null)
                        .scenario()
                        .requests())
                .hasSize(1);
    }

    @Test
    void columnsThatDoNotMatterAreOnlyReported() {
        assertThat(read(
                                RING,
                                "id,from,to,GHz,Business unit,Order,Cost centre,Country,Channel count\nx,A1,B1,50,Retail,1550,190,GB,2")
                        .requests())
                .hasSize(1);
        assertThatThrownBy(() -> read(RING, "from,to,GHz,Loss at 1550 nm\nA1,B1,50,17"))
                .hasMessageContaining("looks like a figure");
        assertThat(centres(read(RING, "from,to,GHz,Tx frequency,Rx frequency,nm\nA1,B1,50,193.1,193.1,1552.52")))
                .containsExactly(193.1);
        assertThatThrownBy(() -> read(RING, "from,to,GHz,Tx frequency,Rx frequency\nA1,B1,50,193.1,193.2"))
                .hasMessageContaining("\"Rx frequency\"");
    }

    @Test
    void aSheetOfChannelsWithUnknownEndsIsNotPassedOver() {
        Path book = new Folder(path)
                .workbook(
                        "book.xlsx", "Links", RING.replace(',', ';'), "Inventory", "Here;There;Frequency\nA1;B1;193.1");
        assertThatThrownBy(() -> Folder.read(book))
                .hasMessageContaining("sheet Inventory")
                .hasMessageContaining("no known columns for its ends");
    }

    @Test
    void aWavelengthOffTheGridIsRefused() {
        assertThatThrownBy(() -> read(RING, "from,to,GHz,nm\nA1,B1,50,1550"))
                .hasMessageContaining("1550 is no wavelength of the ITU grid");
    }

    @Test
    void aRowInServiceNeedsAPosition() {
        assertThatThrownBy(() -> read(RING, "from,to,GHz,THz,Status\nA1,B1,50,193.1,Active\nA1,C1,50,,In Service"))
                .hasMessageContaining("row 3")
                .hasMessageContaining("in service but has no position");
        assertThatThrownBy(() -> read(RING, "from,to,GHz,Lit\nA1,B1,50,yes"))
                .hasMessageContaining("in service but has no position");
        assertThat(read(RING, "id,from,to,GHz,Status\nnew,A1,B1,50,Planned\nold,A1,C1,50,Decommissioned")
                        .requests())
                .extracting(Request::id)
                .containsExactly("new");
    }

    @Test
    void aChannelNumberMayBeUsedAgain() {
        assertThat(centres(read(RING, "Channel,from,to,THz,GHz\n21,A1,B1,192.1,100\n21,B1,C1,192.1,100")))
                .containsExactly(192.1, 192.1);
        assertThat(centres(read(RING, "Channel,from,to,GHz\nC21,A1,B1,100\nC21,B1,C1,100")))
                .containsExactly(192.1, 192.1);
    }

    @Test
    void aCircuitThatIsListedFromBothEndsIsOneChannel() {
        Imported imported = new Folder(path).texts(RING, "id,from,to,THz,GHz\nw,A1,B1,192.1,100\nw,B1,A1,192.1,100");
        assertThat(imported.scenario().requests()).hasSize(1);
        assertThat(imported.report().warnings()).singleElement().asString().contains("two directions of one channel");
        assertThat(read(RING, "from,to,THz,GHz,route\nA1,B1,192.1,100,A1>B1\nB1,A1,192.1,100,B1>C1>A1")
                        .requests())
                .hasSize(2);
    }

    @Test
    void aListWithNoWidthTakesOneFromTheUserOrTheMode() {
        Folder folder = new Folder(path);
        List<Path> files = List.of(
                folder.file("links.csv", RING),
                folder.file("live.csv", "from,to,THz,Rate,Transponder\nA1,B1,193.1,100G,XP-7"));
        assertThatThrownBy(() -> Importer.read(files))
                .satisfies(refusal -> assertThat(Folder.remedies(refusal)).containsExactly(Remedy.Setting.LIVE_WIDTH));
        Request channel = Importer.join(
                        Importer.open(files, Map.of()),
                        null,
                        null,
                        List.of(),
                        ImportOptions.DEFAULT.withLiveWidthGHz(50))
                .scenario()
                .requests()
                .get(0);
        assertThat(channel.pin().get(0).slots()).isEqualTo(4);
        assertThat(channel.tags()).isEqualTo(Map.of("Gb/s", "100", "mode", "XP-7"));
        Demand.Rate rate = (Demand.Rate) read(RING, "from,to,THz,mode\nA1,B1,193.1,400G-16QAM")
                .requests()
                .get(0)
                .demand();
        assertThat(rate.mode()).isEqualTo("400G-16QAM");
        assertThat(rate.maxGbps()).isEqualByComparingTo("400");
    }

    @Test
    void aChannelInTheLBandGivesBothBandsWithTheirGap() {
        assertThat(Band.of(read(RING, "from,to,THz,GHz\nA1,B1,187.1,100\nA1,B1,193.1,100")
                        .grid()))
                .contains(Band.C_PLUS_L);
        assertThat(read(RING, "from,to,THz,GHz\nA1,B1,191,100").grid().gaps()).isEmpty();
    }

    @Test
    void namesAndWavelengthsAreThoseOfTheGrid() {
        assertThat(Stream.of("192.1", "192.15", "187.15", "192.125")
                        .map(BigDecimal::new)
                        .map(ItuChannels::name))
                .containsExactly("C21", "H21", "Q71", "");
        assertThat(ItuChannels.nm(new BigDecimal("193.1"))).isEqualByComparingTo("1552.52");
    }
}
