package flexgrid.io.measurements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.io.table.CsvReader;
import flexgrid.limits.Limits;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeasurementTableTest {
    private static MeasurementTable read(String text) {
        return MeasurementTable.of(List.of(CsvReader.parse(text)));
    }

    private static List<String> rows(String text) {
        return read(text).measurements().stream()
                .map(each -> each.channel() + " " + each.receiver() + " " + each.direction() + " " + each.figure() + " "
                        + each.db())
                .toList();
    }

    @Test
    void aReportWithATitleDecimalCommasAndBothDirectionsIsRead() {
        String text = """
                Performance, week 12

                Circuit ID;A end;Z end;Required OSNR (dB);OSNR (dB);GSNR A-Z (dB);GSNR Z→A (dB)
                c1;Paris;Lyon;12;25;21,5;20,25 dB
                c2;Paris;Nice;12;24;n/a;-
                c3;Paris;Nice;12;#N/A;;
                Total;;;36;49;;
                """;

        assertThat(rows(text))
                .containsExactly(
                        "c1 Lyon FORWARD GSNR 21.5", "c1 Paris BACKWARD GSNR 20.25", "c2  NOT_STATED OSNR 24.0");
        assertThat(read(text).remarks())
                .containsExactly(
                        "Rows with no channel or no figure: 6, 7.",
                        "Columns that are not used: \"Required OSNR (dB)\".");
    }

    @Test
    void aRowMayNameItsReceiverOrItsDirection() {
        assertThat(rows("id,Rx site,Direction,Q-factor (dB)\nc1,Lyon,,9\nc2,,Z to A,8\n"))
                .containsExactly("c1 Lyon NOT_STATED Q 9.0", "c2  BACKWARD Q 8.0");
        assertThat(rows("channel,gsnrDb\nc1,20\n")).containsExactly("c1  NOT_STATED GSNR 20.0");
        assertThat(rows("channel,SNR (dB/0.1nm)\nc1,20\n")).containsExactly("c1  NOT_STATED GSNR 20.0");
    }

    @Test
    void whatCouldBeMisreadIsRefusedWithItsPlace() {
        Map.of(
                        "id,Q\nc1,4.2\n",
                        "It has no measurements. Give a column for the channel's id",
                        "id,GSNR\nc1,215\n",
                        "row 2, column B: \"215\" is not a figure above 0 and up to 60 dB.",
                        "id,GSNR\nc1,good\n",
                        "row 2, column B: \"good\" is not a number.",
                        "id,GSNR May,GSNR June\nc1,20,21\n",
                        "\"GSNR May\" and \"GSNR June\" both hold the GSNR. Keep one",
                        "id,direction,GSNR\nc1,east,20\n",
                        "row 2, column B: \"east\" is not a direction.",
                        "id,GSNR\n" + "c1,20\n".repeat(Limits.MEASUREMENTS + 1),
                        "more than 20,000 measurements")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text)).hasMessageContaining(message));
    }

    @Test
    void onlyAMeasuredFigureInTheUsualBandwidthIsTaken() {
        assertThat(rows("id,OSNR tolerance,Calculated GSNR,OSNR at 1550.12 nm (dB/0.1 nm)\nc1,12,19,25\n"))
                .containsExactly("c1  NOT_STATED OSNR 25.0");
        assertThatThrownBy(() -> read("id,OSNR (dB/0.5nm)\nc1,18\n"))
                .hasMessageContaining("row 1, column B: \"OSNR (dB/0.5nm)\" is not in 0.1 nm.");
    }
}
