package flexgrid.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import org.junit.jupiter.api.Test;

class ImagePainterTest {
    @Test
    void drawsInTheBundledFontWhateverItHasLettersFor() {
        assertThat(ImagePainter.fontFor("Łódź → Αθήνα").getName()).isEqualTo(BundledFont.FAMILY);
        assertThat(ImagePainter.fontFor("東京").getName()).isEqualTo(Font.SANS_SERIF);
    }
}
