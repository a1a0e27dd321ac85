package flexgrid.chart;

import java.io.InputStream;
import java.util.Objects;

/** DejaVu Sans, which comes with the planner so that text does not depend on the fonts of the system. */
public enum BundledFont {
    REGULAR("DejaVuSans.ttf"),
    BOLD("DejaVuSans-Bold.ttf");

    public static final String FAMILY = "DejaVu Sans";

    private final String file;

    BundledFont(String file) {
        this.file = file;
    }

    /** The TrueType file. */
    public InputStream open() {
        return Objects.requireNonNull(
                BundledFont.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file), file);
    }
}
