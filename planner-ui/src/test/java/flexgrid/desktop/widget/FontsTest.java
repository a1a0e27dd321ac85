package flexgrid.desktop.widget;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.text.Font;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;

class FontsTest {
    @Test
    void tellsTheBundledFontFromOneWhoseGlyphsAreAllAsWide() throws Exception {
        FxToolkit.registerPrimaryStage();
        assertThat(Fonts.hasLetters(Font.font(Fonts.loadBundled(), 13))).isTrue();
        assertThat(Fonts.hasLetters(Font.font("Monospaced", 13))).isFalse();
    }
}
