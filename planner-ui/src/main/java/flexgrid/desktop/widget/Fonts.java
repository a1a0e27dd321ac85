package flexgrid.desktop.widget;

import flexgrid.chart.BundledFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.collections.ListChangeListener;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.stage.Window;

/** The font of the window: the system's, or the bundled one where that is missing. */
public final class Fonts {
    private static final String FAMILY = hasLetters(Font.getDefault()) ? "System" : loadBundled();

    private Fonts() {}

    static Font ofSize(double pixels) {
        return Font.font(FAMILY, pixels);
    }

    /** Gives the font to each window, dialog and menu that opens from here on. */
    public static void install() {
        if (FAMILY.equals(BundledFont.FAMILY)) {
            String style = "-fx-font-family: '" + FAMILY + "';";
            Window.getWindows().addListener((ListChangeListener<Window>) change -> {
                while (change.next()) {
                    change.getAddedSubList()
                            .forEach(window -> window.getScene().getRoot().setStyle(style));
                }
            });
        }
    }

    /** In place of a missing font JavaFX takes any other, even one of symbols. Only in a font for text is W far wider than i and l. */
    static boolean hasLetters(Font font) {
        return width("W", font) > 2 * Math.max(width("i", font), width("l", font))
                && width("m", font) > 2 * width("i", font);
    }

    static String loadBundled() {
        for (BundledFont font : BundledFont.values()) {
            try (InputStream in = font.open()) {
                Font.loadFont(in, 0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return BundledFont.FAMILY;
    }

    private static double width(String letter, Font font) {
        Text text = new Text(letter);
        text.setFont(font);
        return text.getLayoutBounds().getWidth();
    }
}
