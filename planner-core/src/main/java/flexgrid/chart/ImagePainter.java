package flexgrid.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints an image in memory with Java2D, which needs no display. */
final class ImagePainter implements Painter {
    private static final Font BUNDLED = loadBundled();

    private final BufferedImage image;
    private final Graphics2D graphics;

    ImagePainter(double width, double height, int scale) {
        image = new BufferedImage((int) (width * scale), (int) (height * scale), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** The system's fonts are asked only for a script that the bundled one lacks, such as Chinese. */
    static Font fontFor(String text) {
        return BUNDLED.canDisplayUpTo(text) < 0 ? BUNDLED : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }

    private static Font loadBundled() {
        try (InputStream in = BundledFont.REGULAR.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException noTemporaryFolder) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }

    void writePng(OutputStream out) throws IOException {
        graphics.dispose();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    @Override
    public void fill(double x, double y, double width, double height, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, double thickness, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    }

    @Override
    public void polyline(double[] points, double thickness, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(path(points));
    }

    @Override
    public void polygon(double[] points, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(path(points));
    }

    private static Path2D path(double[] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(String text, double x, double y, double size, Anchor anchor, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.setFont(fontFor(text).deriveFont((float) (int) size));
        double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
        AffineTransform level = graphics.getTransform();
        graphics.translate(x, y);
        if (anchor == Anchor.UPWARD) {
            graphics.rotate(-Math.PI / 2);
        }
        double start = anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width : -width / 2;
        graphics.drawString(text, (float) start, (float) (0.35 * size));
        graphics.setTransform(level);
    }

    @Override
    public void clipped(double x, double y, double width, double height, Runnable drawing) {
        graphics.setClip(new Rectangle2D.Double(x, y, width, height));
        drawing.run();
        graphics.setClip(null);
    }
}
