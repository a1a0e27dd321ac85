package flexgrid.io.sheets.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flexgrid.model.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridCellsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Fixed 50 GHz|50000",
                "50|50000",
                "100GHz fixed|100000",
                "FIXED-50|50000",
                "ITU-T 100 GHz|100000",
                "fixed (37,5 GHz)|37500",
                "fixed 12.5 GHz|12500",
                "Flex|",
                "Flexgrid 6.25 GHz|",
                "gridless|"
            })
    void aCellGivesItsSpacing(String cell, Integer spacingMHz) {
        assertThat(GridCells.spacingMHz(cell)).isEqualTo(spacingMHz);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Fixed|does not say which grid",
                "50/100|does not say which grid",
                "Flex / fixed 50|does not say which grid",
                "0.4 nm|does not say which grid",
                "-50|does not say which grid",
                "12.5 GHz|may be the step of a flexible grid"
            })
    void aCellThatWouldNeedAGuessIsRefused(String cell, String message) {
        assertThatThrownBy(() -> GridCells.spacingMHz(cell))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
