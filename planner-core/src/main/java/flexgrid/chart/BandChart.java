package flexgrid.chart;

import flexgrid.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Some results side by side, each a dot with a band up to its bound. The first is what the others are judged by.
 *
 * @param measure the name of the vertical axis
 * @param series whether the columns after the first follow on from each other, and are joined by a line
 */
public record BandChart(String measure, List<Column> columns, boolean series) implements CaseChart {
    private static final double TEXT = 11;
    private static final double LEFT = 84;
    private static final double RIGHT = 16;
    private static final double TOP = 34;
    private static final double LONGEST_LABEL = 110;

    /**
     * One result.
     *
     * @param proved false draws the dot hollow
     */
    public record Column(String label, double value, double bound, boolean proved) {
        /** What hovering shows. */
        public String describe() {
            return label + "\n" + figure(value) + (bound == value ? "" : ", bound " + figure(bound))
                    + (proved ? "" : "\nThe change is not proved");
        }
    }

    /** There is at least one column. */
    public BandChart {
        columns = List.copyOf(columns);
    }

    @Override
    public String summary() {
        return measure + " by case: "
                + Words.some(columns.stream()
                        .map(column -> column.label() + ": " + figure(column.value()))
                        .toList()) + ".";
    }

    @Override
    public String svg(String title) {
        double width = Math.min(1100, Math.max(640, 130.0 * columns.size()));
        double height = 260 + labelHeight(width);
        SvgPainter painter = new SvgPainter(width, height, title);
        draw(painter, Palette.LIGHT, width, height, Set.of());
        return painter.finish();
    }

    @Override
    public Optional<Mark> markAt(double x, double y, double width, double height) {
        int index = (int) Math.floor((x - LEFT) / pitch(width));
        return index >= 0 && index < columns.size()
                ? Optional.of(
                        new Mark(columns.get(index).label(), columns.get(index).describe()))
                : Optional.empty();
    }

    @Override
    public void draw(Painter painter, Palette palette, double width, double height, Set<String> marked) {
        painter.fill(0, 0, width, height, palette.paper);
        double bottom = Math.max(TOP + 20, height - labelHeight(width));
        double pitch = pitch(width);
        Scale scale = Scale.of(columns, bottom);
        for (int i = 0; i < columns.size(); i++) {
            if (marked.contains(columns.get(i).label())) {
                painter.outline(LEFT + i * pitch, TOP, pitch, bottom - TOP, 1, palette.accent);
            }
        }
        for (int tick = 0; tick <= scale.steps(); tick++) {
            double value = scale.low() + tick * scale.step();
            painter.line(LEFT, scale.y(value), width - RIGHT, scale.y(value), 1, palette.rule);
            painter.text(
                    Captions.number(value, scale.decimals()),
                    LEFT - 8,
                    scale.y(value),
                    TEXT,
                    Painter.Anchor.END,
                    palette.muted);
        }
        painter.text(measure, 14, (TOP + bottom) / 2, TEXT, Painter.Anchor.UPWARD, palette.muted);
        Column first = columns.get(0);
        band(painter, scale, first, LEFT, width - RIGHT - LEFT, Palette.translucent(palette.muted, 0.16));
        painter.line(LEFT, scale.y(first.value()), width - RIGHT, scale.y(first.value()), 1, palette.muted);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double inset = series ? 0 : Math.max(pitch / 12, (pitch - 56) / 2);
            painter.describeNext(column::describe);
            band(
                    painter,
                    scale,
                    column,
                    LEFT + i * pitch + inset,
                    pitch - 2 * inset,
                    Palette.translucent(palette.accent, 0.3));
            if (series && i > 1) {
                double x = LEFT + (i + 0.5) * pitch;
                painter.line(
                        x - pitch,
                        scale.y(columns.get(i - 1).value()),
                        x,
                        scale.y(column.value()),
                        1.5,
                        palette.accent);
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            dot(
                    painter,
                    palette,
                    LEFT + (i + 0.5) * pitch,
                    scale.y(column.value()),
                    Math.max(2, Math.min(4.5, pitch / 2.5)),
                    column.proved());
        }
        drawLabels(painter, palette, width, bottom);
        drawKey(painter, palette);
    }

    private static void band(Painter painter, Scale scale, Column column, double x, double width, int colour) {
        double top = scale.y(Math.max(column.value(), column.bound()));
        painter.fill(x, top, width, Math.max(1.5, scale.y(Math.min(column.value(), column.bound())) - top), colour);
    }

    private static void dot(Painter painter, Palette palette, double x, double y, double radius, boolean solid) {
        painter.disc(x, y, radius, palette.accent);
        if (!solid) {
            painter.disc(x, y, 0.6 * radius, palette.paper);
        }
    }

    private void drawLabels(Painter painter, Palette palette, double width, double bottom) {
        double pitch = pitch(width);
        boolean level = widestLabel() + 6 <= pitch;
        for (int i = 0; i < columns.size(); i += (int) Math.ceil((TEXT + 2) / pitch)) {
            String label = level
                    ? columns.get(i).label()
                    : Captions.shortened(columns.get(i).label(), TEXT, LONGEST_LABEL);
            double y = bottom + (level ? 14 : 6 + Captions.width(label, TEXT) / 2);
            painter.text(
                    label,
                    LEFT + (i + 0.5) * pitch,
                    y,
                    TEXT,
                    level ? Painter.Anchor.MIDDLE : Painter.Anchor.UPWARD,
                    palette.ink);
        }
    }

    private void drawKey(Painter painter, Palette palette) {
        List<String> names = List.of("Plan", "Plan, change not proved", "Up to the bound", "Base");
        double x = LEFT;
        for (int i = 0; i < names.size(); i++) {
            if (i < 2) {
                dot(painter, palette, x + 7, 15, 4.5, i == 0);
            } else {
                painter.fill(x, 10, 14, 10, Palette.translucent(i == 2 ? palette.accent : palette.muted, 0.3));
            }
            painter.text(names.get(i), x + 19, 15, TEXT, Painter.Anchor.START, palette.muted);
            x += 34 + Captions.width(names.get(i), TEXT);
        }
    }

    private double pitch(double width) {
        return Math.max(1, width - LEFT - RIGHT) / columns.size();
    }

    private double widestLabel() {
        return columns.stream()
                .mapToDouble(column -> Captions.width(column.label(), TEXT))
                .max()
                .orElse(0);
    }

    private double labelHeight(double width) {
        return widestLabel() + 6 <= pitch(width) ? 28 : Math.rint(12 + Math.min(LONGEST_LABEL, widestLabel()));
    }

    private static String figure(double value) {
        return Captions.number(value, Math.abs(value) < 1 ? 8 : 2);
    }

    /** Round steps that span the values and bounds. It need not start at 0, since the marks are dots and not bars. */
    private record Scale(double low, double step, int steps, double bottom) {
        static Scale of(List<Column> columns, double bottom) {
            double least = columns.stream()
                    .mapToDouble(each -> Math.min(each.value(), each.bound()))
                    .min()
                    .orElse(0);
            double most = columns.stream()
                    .mapToDouble(each -> Math.max(each.value(), each.bound()))
                    .max()
                    .orElse(0);
            double span = Math.max(most - least, most == 0 ? 1 : most / 500);
            double rough = span / Math.max(2, Math.min(6, (bottom - TOP) / 40));
            double step = Captions.roundStep(rough);
            double low = Math.max(0, Math.floor((least - span / 25) / step) * step);
            return new Scale(low, step, (int) Math.ceil((most + span / 25 - low) / step), bottom);
        }

        double y(double value) {
            return Math.rint(bottom - (bottom - TOP) * (value - low) / (step * steps));
        }

        int decimals() {
            return (int) Math.max(0, Math.ceil(-Math.log10(step)));
        }
    }
}
