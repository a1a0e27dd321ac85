package flexgrid.desktop.planning;

import flexgrid.chart.Captions;
import flexgrid.chart.Painter;
import flexgrid.chart.Palette;
import flexgrid.desktop.session.Context;
import flexgrid.desktop.widget.Surface;
import flexgrid.model.Progress;
import flexgrid.objective.ObjectiveFunction;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The best plan's profit and the bound, over the time of a run. */
final class ProgressPlot extends Surface {
    private static final double TEXT = 10;
    private static final double TOP = 24;
    private static final double BOTTOM = 18;

    private final PlanningViewModel model;
    private final Context context;

    ProgressPlot(Context context, PlanningViewModel model) {
        super("Plot of the best plan against the bound");
        this.model = model;
        this.context = context;
        setId("progress-plot");
        setPrefHeight(132);
        setMinHeight(132);
        model.progress().addListener((property, before, now) -> repaint());
        context.settings().dark().addListener((property, before, now) -> repaint());
    }

    @Override
    protected String figures() {
        return model.progress().get().stream()
                .filter(update -> Double.isFinite(update.value() + update.bound()))
                .reduce((earlier, later) -> later)
                .map(last -> "Best " + Captions.number(last.value(), 0) + ", bound " + Captions.number(last.bound(), 0)
                        + ".")
                .orElse("");
    }

    @Override
    protected void paint(Painter painter, double width, double height) {
        List<Progress.Update> updates = model.progress().get().stream()
                .filter(update -> Double.isFinite(update.value() + update.bound()))
                .toList();
        if (updates.isEmpty()) {
            return;
        }
        Palette palette = context.settings().palette();
        Progress.Update last = updates.get(updates.size() - 1);
        // The first figures can lie far off. The scale leaves them out of sight, to show the part that is still moving.
        double reach = Math.max(6 * Math.abs(last.bound() - last.value()), 0.02 * Math.max(1, last.bound()));
        double low = Math.max(
                Math.min(last.value(), last.bound()) - reach,
                updates.stream()
                        .mapToDouble(update -> Math.min(update.value(), update.bound()))
                        .min()
                        .orElseThrow());
        double most = Math.min(
                Math.max(last.value(), last.bound()) + reach,
                updates.stream()
                        .mapToDouble(update -> Math.max(update.value(), update.bound()))
                        .max()
                        .orElseThrow());
        double high = Math.max(most, low + 1);
        double left = 10 + 6.4 * Captions.number(high, 0).length();
        double seconds = Math.max(0.01, last.elapsed().toMillis() / 1000.0);
        double span = model.running().get() && last.fraction() > 0.01 ? seconds / last.fraction() : seconds;
        double plotHeight = height - TOP - BOTTOM;
        ToDoubleFunction<Progress.Update> x =
                update -> left + (width - left - 1) * update.elapsed().toMillis() / 1000 / span;
        java.util.function.DoubleUnaryOperator y = value -> TOP
                + 5
                + (plotHeight - 10) * (high - Math.max(low - reach, Math.min(high + reach, value))) / (high - low);
        painter.fill(left, TOP, width - left, plotHeight, palette.free);
        painter.clipped(left, TOP, width - left, plotHeight, () -> {
            for (int i = 0; i < updates.size(); i++) {
                Progress.Update from = updates.get(Math.max(0, i - 1));
                Progress.Update to = updates.get(i);
                painter.line(
                        x.applyAsDouble(from),
                        y.applyAsDouble(from.bound()),
                        x.applyAsDouble(to),
                        y.applyAsDouble(to.bound()),
                        1,
                        palette.ink);
                painter.line(
                        x.applyAsDouble(from),
                        y.applyAsDouble(from.value()),
                        x.applyAsDouble(to),
                        y.applyAsDouble(to.value()),
                        2.5,
                        palette.accent);
            }
        });
        painter.disc(x.applyAsDouble(last) - 2, y.applyAsDouble(last.value()), 3, palette.accent);
        painter.text(
                Captions.number(high, 0), left - 5, y.applyAsDouble(high), TEXT, Painter.Anchor.END, palette.muted);
        painter.text(Captions.number(low, 0), left - 5, y.applyAsDouble(low), TEXT, Painter.Anchor.END, palette.muted);
        painter.text("0 s", left, height - 8, TEXT, Painter.Anchor.START, palette.muted);
        painter.text(
                Captions.number(span, span < 1 ? 2 : 1) + " s",
                width - 1,
                height - 8,
                TEXT,
                Painter.Anchor.END,
                palette.muted);
        painter.line(left, 10, left + 14, 10, 2.5, palette.accent);
        painter.text(
                ObjectiveFunction.inWordsOf(context.session().scenario())
                        .wording()
                        .shortName(),
                left + 19,
                10,
                TEXT + 1,
                Painter.Anchor.START,
                palette.muted);
        painter.line(left + 70, 10, left + 84, 10, 1, palette.ink);
        painter.text("Bound", left + 89, 10, TEXT + 1, Painter.Anchor.START, palette.muted);
    }
}
