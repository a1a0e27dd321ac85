package flexgrid.chart;

import flexgrid.model.LineElement;
import flexgrid.model.Link;
import flexgrid.physics.LineRow;
import flexgrid.physics.Stage;
import flexgrid.text.Words;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A link as its two lines, above a plot of a channel's power along each. A figure that the design supplies is in brackets, and
 * an amplifier whose gain it sets is hollow.
 */
public final class LinkDiagram {
    private static final double LEFT = 58;
    private static final double RIGHT = 22;
    private static final double NAMES_Y = 12;
    private static final double THERE_Y = 46;
    private static final double BACK_Y = 76;
    private static final double LABEL_GAP = 15;
    private static final double PLOT_TOP = 108;
    private static final double BOTTOM = 22;
    private static final double SMALL = 10;
    /** How far an amplifier or a splice at a ROADM or beside another stands from it. */
    private static final double ASIDE = 16;

    /** One row of one direction. */
    public record Part(boolean forward, int row) {}

    private final Link link;
    private final List<LineRow> there;
    private final List<LineRow> back;
    private final double lowDbm;
    private final double highDbm;

    public LinkDiagram(Link link, List<LineRow> there, List<LineRow> back) {
        this.link = link;
        this.there = there;
        this.back = back;
        DoubleSummaryStatistics range = Stream.concat(there.stream(), back.stream())
                .flatMapToDouble(row -> DoubleStream.of(row.inDbm(), row.outDbm()))
                .summaryStatistics();
        lowDbm = range.getCount() == 0 ? -20 : Math.floor(range.getMin() - 1);
        highDbm = range.getCount() == 0 ? 0 : Math.ceil(range.getMax() + 1);
    }

    /** Its headline figures, from the link's {@code from} end. */
    public String summary() {
        return link.id() + " from " + link.from() + ": "
                + Words.count(there.stream().filter(row -> row.lengthKm() > 0).count(), "span") + ", "
                + Captions.number(there.stream().mapToDouble(LineRow::lengthKm).sum(), 1) + " km and "
                + Words.db(there.stream().mapToDouble(LineRow::lossDb).sum()) + " of loss.";
    }

    public void draw(Painter painter, Palette palette, double width, double height, Predicate<Part> selected) {
        painter.fill(0, 0, width, height, palette.paper);
        if (height > PLOT_TOP + BOTTOM + 15) {
            drawPower(painter, palette, width, height);
        }
        for (double y : new double[] {THERE_Y, BACK_Y}) {
            painter.line(LEFT, y, width - RIGHT, y, 2, palette.muted);
        }
        parts().filter(selected).forEach(part -> {
            double left = Math.min(start(part, width), end(part, width)) - 9;
            double right = Math.max(start(part, width), end(part, width)) + 9;
            painter.fill(left, y(part) - 9, right - left, 18, Palette.translucent(palette.accent, 0.3));
        });
        double room = (width - LEFT - RIGHT)
                / Math.max(1, there.stream().filter(row -> row.lengthKm() > 0).count());
        parts().forEach(part -> drawPart(painter, palette, part, width, room));
        for (double x : new double[] {LEFT, width - RIGHT}) {
            painter.fill(x - 5, THERE_Y - 9, 10, BACK_Y - THERE_Y + 18, palette.accent);
        }
        drawNames(painter, palette, width);
    }

    private void drawPart(Painter painter, Palette palette, Part part, double width, double room) {
        LineRow row = row(part);
        double x = (start(part, width) + end(part, width)) / 2;
        double y = y(part);
        double labelY = y + (part.forward ? -LABEL_GAP : LABEL_GAP);
        if (row.element() instanceof LineElement.Fibre fibre) {
            double free = Math.abs(end(part, width) - start(part, width)) - (room > 150 ? 64 : 14);
            boolean measured = fibre.lossDb() != null;
            label(painter, palette, figure(row.lossDb(), " dB", measured), x, labelY, free, measured);
            if (part.forward) {
                label(
                        painter,
                        palette,
                        Captions.number(row.lengthKm(), 1) + " km",
                        x,
                        (THERE_Y + BACK_Y) / 2,
                        free,
                        false);
            }
        } else if (row.element() instanceof LineElement.Amplifier amplifier) {
            boolean fixed = amplifier.gainDb() != null;
            double size = Math.max(2, Math.min(7, room / 4)) * (part.forward ? 1 : -1);
            double[] corners = {x - size, y - size, x + size, y, x - size, y + size, x - size, y - size};
            painter.polygon(corners, fixed ? palette.ink : palette.paper);
            painter.polyline(corners, 1.5, palette.ink);
            String gain = figure(((Stage.Amplifier) row.stage()).gainDb(), "", fixed);
            label(painter, palette, gain, x, labelY, room > 150 ? room : 0, fixed);
        } else {
            painter.disc(x, y, 3, palette.ink);
        }
    }

    private static String figure(double value, String unit, boolean given) {
        String text = Captions.number(value, 1) + unit;
        return given ? text : "(" + text + ")";
    }

    private static void label(
            Painter painter, Palette palette, String text, double x, double y, double room, boolean strong) {
        if (Captions.width(text, SMALL) <= room) {
            painter.text(text, x, y, SMALL, Painter.Anchor.MIDDLE, strong ? palette.ink : palette.muted);
        }
    }

    /** The ends are always named, and the huts where there is room. */
    private void drawNames(Painter painter, Palette palette, double width) {
        String first = Captions.shortened(link.from(), Axes.TEXT, width / 3);
        String last = Captions.shortened(link.to(), Axes.TEXT, width / 3);
        painter.text(first, LEFT - 40, NAMES_Y, Axes.TEXT, Painter.Anchor.START, palette.ink);
        painter.text(last, width - 6, NAMES_Y, Axes.TEXT, Painter.Anchor.END, palette.ink);
        double free = LEFT - 40 + Captions.width(first, Axes.TEXT);
        for (Part part : parts().filter(each -> row(each).hut() != null)
                .sorted(Comparator.comparingDouble(each -> start(each, width)))
                .toList()) {
            String name = Captions.shortened(row(part).site(), SMALL, 150);
            double x = start(part, width);
            double half = Captions.width(name, SMALL) / 2 + 2;
            if (x - half > free && x + half < width - 6 - Captions.width(last, Axes.TEXT)) {
                painter.text(name, x, NAMES_Y, SMALL, Painter.Anchor.MIDDLE, palette.ink);
                free = x + half;
            }
        }
    }

    private void drawPower(Painter painter, Palette palette, double width, double height) {
        double step = Captions.roundStep((highDbm - lowDbm) * 16 / (height - PLOT_TOP - BOTTOM));
        for (double dbm = Math.ceil(lowDbm / step) * step; dbm <= highDbm; dbm += step) {
            double y = powerY(dbm, height);
            painter.line(LEFT, y, width - RIGHT, y, 1, palette.rule);
            painter.text(Captions.number(dbm, 0) + " dBm", LEFT - 6, y, SMALL, Painter.Anchor.END, palette.muted);
        }
        double keyX = LEFT;
        for (boolean forward : new boolean[] {true, false}) {
            double thickness = forward ? 2.5 : 1;
            int colour = forward ? palette.accent : palette.ink;
            painter.polyline(
                    parts().filter(part -> part.forward == forward)
                            .flatMapToDouble(part -> DoubleStream.of(
                                    x(forward, row(part).km(), width),
                                    powerY(row(part).inDbm(), height),
                                    x(forward, row(part).km() + row(part).lengthKm(), width),
                                    powerY(row(part).outDbm(), height)))
                            .toArray(),
                    thickness,
                    colour);
            String key = Captions.shortened(
                    "A channel's power from " + (forward ? link.from() : link.to()), SMALL, width / 2 - LEFT);
            painter.line(keyX, height - BOTTOM / 2, keyX + 16, height - BOTTOM / 2, thickness, colour);
            painter.text(key, keyX + 21, height - BOTTOM / 2, SMALL, Painter.Anchor.START, palette.muted);
            keyX += Captions.width(key, SMALL) + 30;
        }
    }

    /** The amplifier or the splice that is near a point on one of the lines, or else the span. */
    public Optional<Part> partAt(double x, double y, double width) {
        boolean forward = y < (THERE_Y + BACK_Y) / 2;
        return parts().filter(part -> part.forward == forward && y < PLOT_TOP)
                .filter(part -> x >= Math.min(start(part, width), end(part, width)) - 8
                        && x <= Math.max(start(part, width), end(part, width)) + 8)
                .min(Comparator.comparing(part -> row(part).lengthKm() > 0));
    }

    public String describe(Part part) {
        LineRow row = row(part);
        String what = row.stage() instanceof Stage.Fibre fibre
                ? Captions.number(row.lengthKm(), 1) + " km of " + fibre.type().name() + ", " + Words.db(row.lossDb())
                : row.stage() instanceof Stage.Amplifier amplifier
                        ? row.role().label() + " at " + row.site() + ": "
                                + amplifier.model().type().name() + ", gain " + Words.db(amplifier.gainDb())
                        : "Splice, " + Words.db(row.lossDb());
        return what + "\n" + Captions.number(row.inDbm(), 1) + " dBm in, " + Captions.number(row.outDbm(), 1)
                + " dBm out";
    }

    private Stream<Part> parts() {
        return Stream.of(true, false)
                .flatMap(forward -> IntStream.range(0, rows(forward).size()).mapToObj(row -> new Part(forward, row)));
    }

    private List<LineRow> rows(boolean forward) {
        return forward ? there : back;
    }

    private LineRow row(Part part) {
        return rows(part.forward).get(part.row);
    }

    private double start(Part part, double width) {
        LineRow row = row(part);
        List<LineRow> rows = rows(part.forward);
        double steps = 0;
        if (row.lengthKm() == 0) {
            int first = part.row;
            int last = part.row;
            while (first > 0 && rows.get(first - 1).lengthKm() == 0) {
                first--;
            }
            while (last < rows.size() - 1 && rows.get(last + 1).lengthKm() == 0) {
                last++;
            }
            steps = part.row - (first == 0 ? -1 : last == rows.size() - 1 ? last + 1 : (first + last) / 2.0);
        }
        return x(part.forward, row.km(), width) + steps * (part.forward ? ASIDE : -ASIDE);
    }

    private double end(Part part, double width) {
        LineRow row = row(part);
        return row.lengthKm() == 0 ? start(part, width) : x(part.forward, row.km() + row.lengthKm(), width);
    }

    private double x(boolean forward, double km, double width) {
        LineRow last = rows(forward).get(rows(forward).size() - 1);
        double share = km / Math.max(1e-3, last.km() + last.lengthKm());
        return LEFT + (width - LEFT - RIGHT) * (forward ? share : 1 - share);
    }

    private static double y(Part part) {
        return part.forward ? THERE_Y : BACK_Y;
    }

    private double powerY(double dbm, double height) {
        return PLOT_TOP + (height - PLOT_TOP - BOTTOM) * (highDbm - dbm) / (highDbm - lowDbm);
    }
}
