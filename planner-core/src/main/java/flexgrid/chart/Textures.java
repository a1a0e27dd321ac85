package flexgrid.chart;

/** How each kind of spectrum looks, in the chart and in its legend. Each has a shape or pattern of its own. */
record Textures(Painter painter, Palette palette) {

    /** A lit block. A pinned one has a bar at each end, and a backup is hollow. It takes only opaque fills. */
    void block(double x, double y, double width, double height, int colour, boolean pinned, boolean backup) {
        painter.fill(x, y, width, height, colour);
        if (backup && width > 2 && height > 2) {
            double rim = width > 8 && height > 8 ? 2 : 1;
            painter.fill(x + rim, y + rim, width - 2 * rim, height - 2 * rim, hollow(colour));
        }
        if (pinned && height >= 3) {
            double bar = Math.max(1, Math.min(4, Math.floor(height / 4.5)));
            painter.fill(x, y, width, bar, palette.ink);
            painter.fill(x, y + height - bar, width, bar, palette.ink);
        }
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
}
