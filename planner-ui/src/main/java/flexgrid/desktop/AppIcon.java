package flexgrid.desktop;

import flexgrid.chart.Palette;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** The window's icon: blocks of spectrum on a dark ground. */
final class AppIcon {
    /** Left, top, width and height, in sixteenths of the side. */
    private static final int[][] BLOCKS = {{2, 2, 3, 12}, {6, 2, 5, 5}, {6, 8, 2, 6}, {9, 8, 5, 6}, {12, 2, 2, 5}};

    private AppIcon() {}

    static List<Image> images() {
        return Stream.of(1, 2, 4).map(AppIcon::image).toList();
    }

    private static Image image(int scale) {
        WritableImage image = new WritableImage(16 * scale, 16 * scale);
        fill(image, scale, new int[] {0, 0, 16, 16}, Palette.DARK.free);
        for (int i = 0; i < BLOCKS.length; i++) {
            fill(image, scale, BLOCKS[i], Palette.category(i));
        }
        return image;
    }

    private static void fill(WritableImage image, int scale, int[] block, int colour) {
        int[] line = new int[block[2] * scale];
        Arrays.fill(line, colour);
        image.getPixelWriter()
                .setPixels(
                        block[0] * scale,
                        block[1] * scale,
                        line.length,
                        block[3] * scale,
                        PixelFormat.getIntArgbInstance(),
                        line,
                        0,
                        0);
    }
}
