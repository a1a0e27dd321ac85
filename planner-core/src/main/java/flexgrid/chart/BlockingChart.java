package flexgrid.chart;

import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Blocking against load on a log scale, with a curve for each policy.
 *
 * @param samples by rising load within each curve
 */
public record BlockingChart(List<Sample> samples, double targetPercent) implements CaseChart {
    private static final double TEXT = 11;
    private static final double LEFT = 70;
    private static final double RIGHT = 24;
    private static final double TOP = 34;
    private static final double BOTTOM = 42;
    private static final double NEAR = 14;
    private static final int[] CATEGORIES = {4, 6, 2};

    /** One case. An upper limit is drawn hollow, and is not joined to its curve. */
    public record Sample(
            Mark mark,
            String curve,
            double erlang,
            double percent,
            double lowPercent,
            double highPercent,
            boolean upperLimit) {}

    /** The loads run over whole steps, and the percentages over whole powers of ten. */
    private record Scale(
            double firstErlang, double step, int steps, int lowPower, int highPower, double width, double height) {
        double x(double erlang) {
            return LEFT + (width - LEFT - RIGHT) * (erlang - firstErlang) / (step * steps);
        }

        double y(double percent) {
            return TOP
                    + (height - TOP - BOTTOM)
                            * (highPower - Math.max(lowPower, Math.log10(percent)))
                            / (highPower - lowPower);
        }
    }

    public BlockingChart {
        samples = List.copyOf(samples);
    }

    @Override
    public String summary() {
        return "Blocking by load, against a target of " + Captions.number(targetPercent, 4) + "%: "
                + Words.some(samples.stream()
                        .map(sample -> sample.mark().label() + ": " + (sample.upperLimit() ? "at most " : "")
                                + Captions.number(sample.percent(), 4) + "%")
                        .toList())
                + ".";
    }

    @Override
    public String svg(String title) {
        SvgPainter painter = new SvgPainter(720, 380, title);
        draw(painter, Palette.LIGHT, 720, 380, Set.of());
        return painter.finish();
    }

    @Override
    public Optional<Mark> markAt(double x, double y, double width, double height) {
        Scale scale = scale(width, height);
        ToDoubleFunction<Sample> distance =
                sample -> Math.hypot(scale.x(sample.erlang) - x, scale.y(sample.percent) - y);
        return samples.stream()
                .filter(sample -> distance.applyAsDouble(sample) < NEAR)
                .min(Comparator.comparingDouble(distance))
                .map(Sample::mark);
    }

    @Override
    public void draw(Painter painter, Palette palette, double width, double height, Set<String> marked) {
        painter.fill(0, 0, width, height, palette.paper);
        Scale scale = scale(width, height);
        drawAxes(painter, palette, scale);
        List<String> curves = samples.stream().map(Sample::curve).distinct().toList();
        double keyX = LEFT;
        for (String curve : curves) {
            int colour = Palette.category(CATEGORIES[curves.indexOf(curve) % CATEGORIES.length]);
            Sample before = null;
            for (Sample sample :
                    samples.stream().filter(each -> each.curve.equals(curve)).toList()) {
                double x = scale.x(sample.erlang);
                double y = scale.y(sample.percent);
                if (before != null && !before.upperLimit && !sample.upperLimit) {
                    painter.line(scale.x(before.erlang), scale.y(before.percent), x, y, 2, colour);
                }
                painter.describeNext(sample.mark::description);
                painter.line(
                        x,
                        scale.y(sample.highPercent),
                        x,
                        sample.upperLimit ? Math.min(y + NEAR, height - BOTTOM) : scale.y(sample.lowPercent),
                        1.5,
                        colour);
                dot(painter, palette, x, y, marked.contains(sample.mark.label()) ? 6.5 : 4, colour, sample.upperLimit);
                before = sample;
            }
            dot(painter, palette, keyX + 6, 15, 4, colour, false);
            painter.text(curve, keyX + 16, 15, TEXT, Painter.Anchor.START, palette.muted);
            keyX += 32 + Captions.width(curve, TEXT);
        }
        if (samples.stream().anyMatch(Sample::upperLimit)) {
            dot(painter, palette, keyX + 6, 15, 4, palette.muted, true);
            painter.text("Upper limit", keyX + 16, 15, TEXT, Painter.Anchor.START, palette.muted);
        }
    }

    private static void dot(
            Painter painter, Palette palette, double x, double y, double radius, int colour, boolean hollow) {
        painter.disc(x, y, radius, colour);
        if (hollow) {
            painter.disc(x, y, 0.6 * radius, palette.paper);
        }
    }

    private void drawAxes(Painter painter, Palette palette, Scale scale) {
        double bottom = scale.height - BOTTOM;
        for (int power = scale.lowPower; power <= scale.highPower; power++) {
            double y = scale.y(Math.pow(10, power));
            painter.line(LEFT, y, scale.width - RIGHT, y, 1, palette.rule);
            painter.text(
                    BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString() + "%",
                    LEFT - 8,
                    y,
                    TEXT,
                    Painter.Anchor.END,
                    palette.muted);
        }
        for (int tick = 0; tick <= scale.steps; tick++) {
            double erlang = scale.firstErlang + tick * scale.step;
            painter.line(scale.x(erlang), bottom, scale.x(erlang), bottom + 4, 1, palette.muted);
            painter.text(
                    Captions.number(erlang, 3),
                    scale.x(erlang),
                    bottom + 14,
                    TEXT,
                    Painter.Anchor.MIDDLE,
                    palette.muted);
        }
        painter.line(LEFT, scale.y(targetPercent), scale.width - RIGHT, scale.y(targetPercent), 1, palette.ink);
        painter.text("Target", scale.width - RIGHT, scale.y(targetPercent) + 9, TEXT, Painter.Anchor.END, palette.ink);
        painter.text(
                "Load in Erlang",
                (LEFT + scale.width - RIGHT) / 2,
                bottom + 31,
                TEXT,
                Painter.Anchor.MIDDLE,
                palette.muted);
        painter.text("Arrivals refused", 10, (TOP + bottom) / 2, TEXT, Painter.Anchor.UPWARD, palette.muted);
    }

    private Scale scale(double width, double height) {
        double least = samples.stream().mapToDouble(Sample::erlang).min().orElse(0);
        double most = samples.stream().mapToDouble(Sample::erlang).max().orElse(1);
        double span = most > least ? most - least : most;
        double step = Captions.roundStep(span / 8);
        double first = Math.max(0, Math.floor((least - span / 50) / step) * step);
        int lowPower = (int) Math.floor(
                Math.log10(samples.stream().mapToDouble(Sample::percent).reduce(targetPercent, Math::min) / 1.1));
        int highPower = (int) Math.ceil(
                Math.log10(samples.stream().mapToDouble(Sample::highPercent).reduce(targetPercent, Math::max)));
        return new Scale(
                first,
                step,
                (int) Math.ceil((most + span / 50 - first) / step),
                lowPower,
                highPower,
                width,
                Math.max(height, TOP + BOTTOM + 20));
    }
}
