package flexgrid.chart;

import java.util.List;

/** How each kind of spectrum looks, in the chart and in its legend. Each has a shape or pattern of its own. */
record Textures(Painter painter, Palette palette) {

    /** A lit block. A backup is hollow. It takes only opaque fills. */
    void block(double x, double y, double width, double height, int colour, boolean backup) {
        painter.fill(x, y, width, height, colour);
        if (backup && width > 2 && height > 2) {
            double rim = width > 8 && height > 8 ? 2 : 1;
            painter.fill(x + rim, y + rim, width - 2 * rim, height - 2 * rim, hollow(colour));
        }
    }

    /** A bar at each end of a pinned block, in a darker shade of its colour. One that may move has one thicker bar, at its foot. */
    void pin(double x, double y, double width, double height, int colour, boolean movable) {
        if (height >= 3) {
            double bar = movable ? 2 * pinBar(height) - 1 : pinBar(height);
            int shade = Palette.mix(colour, 0xFF000000, 0.5);
            painter.fill(x, y + height - bar, width, bar, shade);
            if (!movable) {
                painter.fill(x, y, width, bar, shade);
            }
        }
    }

    static double pinBar(double blockHeight) {
        return Math.max(1, Math.min(3, Math.floor(blockHeight / 4.5)));
    }

    /** A notch in the corner of each block of a regenerated leg. */
    void regenerated(double x, double y, double width, double height) {
        double side = Math.floor(Math.min(5, Math.min(width, height) / 2.5));
        if (side >= 2) {
            painter.fill(x, y, side + 1, side + 1, palette.paper);
            painter.fill(x, y, side, side, palette.ink);
        }
    }

    int hollow(int colour) {
        return Palette.mix(colour, palette.paper, 0.8);
    }

    /** A low bar, like a spacer between two blocks. */
    void guard(double x, double y, double width, double height) {
        double bar = Math.max(1, Math.min(6, height / 5));
        painter.fill(x, y + (height - bar) / 2, width, bar, Palette.mix(palette.muted, palette.free, 0.3));
    }

    void fixedGrid(double x, double y, double width, double height) {
        painter.fill(x, y, width, height, Palette.mix(palette.rule, palette.free, 0.65));
    }

    void channelEdge(double x, double y, double height) {
        painter.fill(x, y, 1, height, Palette.mix(palette.muted, palette.free, 0.35));
    }

    void reserved(double x, double y, double width, double height) {
        painter.fill(x, y, width, height, Palette.mix(palette.rule, palette.free, 0.4));
        painter.hatch(x, y, width, height, true, palette.muted);
    }

    void gap(double x, double y, double width, double height) {
        reserved(x, y, width, height);
        painter.hatch(x, y, width, height, false, palette.muted);
    }

    /** A site with a switch: a disc with a cross. */
    void siteSwitch(double x, double y, double radius, int colour) {
        painter.disc(x, y, radius, colour);
        cross(x, y, radius, palette.paper);
    }

    void cross(double x, double y, double radius, int colour) {
        double arm = 0.45 * radius;
        painter.line(x - arm, y - arm, x + arm, y + arm, radius / 4, colour);
        painter.line(x - arm, y + arm, x + arm, y - arm, radius / 4, colour);
    }

    /** A small triangle, as amplifiers are drawn. That of a hut which the design added is hollow. */
    void hut(Point at, double size, boolean designed) {
        triangle(at, 1.3 * size, designed ? palette.ink : palette.paper);
        triangle(at, designed ? 0.8 * size : size, designed ? palette.paper : palette.ink);
    }

    private void triangle(Point at, double size, int colour) {
        double base = at.y() + 0.7 * size;
        painter.polygon(new double[] {at.x() - size, base, at.x() + size, base, at.x(), at.y() - 1.1 * size}, colour);
    }

    /** A line with a dot on each link that one cut would take. */
    void riskGroup(List<Point> points) {
        painter.polyline(Point.flat(points), 1.5, Palette.RISK);
        points.forEach(point -> painter.disc(point.x(), point.y(), 2.5, Palette.RISK));
    }
}
