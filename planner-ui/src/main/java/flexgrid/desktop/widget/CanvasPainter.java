package flexgrid.desktop.widget;

import flexgrid.chart.Painter;
import java.util.HashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/**
 * Paints on a JavaFX canvas. A canvas takes some microseconds for each rectangle, so a great many are written straight
 * into pixels and drawn as one image.
 */
public final class CanvasPainter implements Painter {
    private final GraphicsContext graphics;
    private final Map<Integer, Font> fonts = new HashMap<>();
    private final Map<Integer, Color> colours = new HashMap<>();
    private @Nullable Raster raster;
    private boolean rastering;

    public CanvasPainter(Canvas canvas) {
        graphics = canvas.getGraphicsContext2D();
        graphics.setTextBaseline(VPos.BASELINE);
        graphics.setLineCap(javafx.scene.shape.StrokeLineCap.BUTT);
        graphics.setLineJoin(javafx.scene.shape.StrokeLineJoin.BEVEL);
        graphics.setImageSmoothing(false);
    }

    @Override
    public void fill(double x, double y, double width, double height, int colour) {
        if (rastering && raster != null) {
            raster.fill(x, y, width, height, colour);
        } else {
            graphics.setFill(colour(colour));
            graphics.fillRect(x, y, width, height);
        }
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, double thickness, int colour) {
        graphics.setStroke(colour(colour));
        graphics.setLineWidth(thickness);
        graphics.strokeLine(x1, y1, x2, y2);
    }

    @Override
    public void polyline(double[] points, double thickness, int colour) {
        graphics.setStroke(colour(colour));
        graphics.setLineWidth(thickness);
        trace(points);
        graphics.stroke();
    }

    @Override
    public void polygon(double[] points, int colour) {
        graphics.setFill(colour(colour));
        trace(points);
        graphics.fill();
    }

    private void trace(double[] points) {
        graphics.beginPath();
        graphics.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            graphics.lineTo(points[i], points[i + 1]);
        }
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void text(String text, double x, double y, double size, Anchor anchor, int colour) {
        graphics.setFill(colour(colour));
        graphics.setFont(fonts.computeIfAbsent((int) size, Fonts::ofSize));
        graphics.setTextAlign(
                anchor == Anchor.START
                        ? TextAlignment.LEFT
                        : anchor == Anchor.END ? TextAlignment.RIGHT : TextAlignment.CENTER);
        if (anchor == Anchor.UPWARD) {
            graphics.setTransform(0, -1, 1, 0, Math.rint(x + 0.35 * size), Math.rint(y));
            graphics.fillText(text, 0, 0);
            graphics.setTransform(1, 0, 0, 1, 0, 0);
        } else {
            graphics.fillText(text, x, Math.rint(y + 0.35 * size));
        }
    }

    /** A clip that is not on whole pixels would make the canvas draw through a mask, which is slow. */
    @Override
    public void clipped(double x, double y, double width, double height, Runnable drawing) {
        graphics.save();
        graphics.beginPath();
        graphics.rect(Math.rint(x), Math.rint(y), Math.rint(width), Math.rint(height));
        graphics.clip();
        try {
            drawing.run();
        } finally {
            graphics.restore();
        }
    }

    @Override
    public void manyFills(double x, double y, double width, double height, Runnable fills) {
        Raster area = raster;
        if (area == null
                || area.left != (int) x
                || area.top != (int) y
                || area.width != (int) Math.ceil(width)
                || area.height != (int) Math.ceil(height)) {
            area = new Raster((int) x, (int) y, (int) Math.ceil(width), (int) Math.ceil(height));
            raster = area;
        }
        rastering = true;
        try {
            fills.run();
        } finally {
            rastering = false;
        }
        graphics.drawImage(area.finish(), area.left, area.top);
    }

    private Color colour(int argb) {
        return colours.computeIfAbsent(
                argb, key -> Color.rgb((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0));
    }

    private static final class Raster {
        final int left;
        final int top;
        final int width;
        final int height;
        private final int[] pixels;
        private final WritableImage image;

        Raster(int left, int top, int width, int height) {
            this.left = left;
            this.top = top;
            this.width = width;
            this.height = height;
            pixels = new int[width * height];
            image = new WritableImage(width, height);
        }

        void fill(double x, double y, double across, double down, int colour) {
            int firstColumn = Math.max(0, (int) x - left);
            int endColumn = Math.min(width, (int) Math.ceil(x + across) - left);
            int endLine = Math.min(height, (int) Math.ceil(y + down) - top);
            for (int line = Math.max(0, (int) y - top); line < endLine; line++) {
                for (int i = line * width + firstColumn; i < line * width + endColumn; i++) {
                    pixels[i] = colour;
                }
            }
        }

        Image finish() {
            image.getPixelWriter()
                    .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
            return image;
        }
    }
}
