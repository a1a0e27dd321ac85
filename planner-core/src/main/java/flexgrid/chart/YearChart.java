package flexgrid.chart;

import flexgrid.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Spend by year: a bar for each forecast in each year, with a line at what planning that year blind would spend.
 *
 * @param currency may be empty
 * @param bars at least one, in the order in which they stand
 */
public record YearChart(String currency, List<Bar> bars) implements CaseChart {
    private static final double TEXT = 11;
    private static final double LEFT = 84;
    private static final double RIGHT = 16;
    private static final double TOP = 44;
    private static final double BOTTOM = 28;
    private static final double WIDEST_BAR = 64;
    private static final double PAGE_WIDTH = 760;
    private static final double PAGE_HEIGHT = 250;

    /**
     * One year of one forecast.
     *
     * @param label the name of its case
     * @param blocked how many demands it leaves out
     */
    public record Bar(String label, int year, String forecast, double spend, double blindSpend, int blocked) {
        String describe() {
            return label + "\nSpend " + Captions.number(spend, 2) + "; planned blind " + Captions.number(blindSpend, 2)
                    + (blocked == 0 ? "" : "\n" + blocked + " blocked");
        }
    }

    public YearChart {
        bars = List.copyOf(bars);
    }

    @Override
    public String summary() {
        return "Spend" + (currency.isEmpty() ? "" : " in " + currency) + " by year: "
                + Words.some(bars.stream()
                        .map(bar -> bar.label() + ": " + Captions.number(bar.spend(), 2))
                        .toList()) + ".";
    }

    @Override
    public String svg(String title) {
        SvgPainter painter = new SvgPainter(PAGE_WIDTH, PAGE_HEIGHT, title);
        draw(painter, Palette.LIGHT, PAGE_WIDTH, PAGE_HEIGHT, Set.of());
        return painter.finish();
    }

    @Override
    public Optional<Mark> markAt(double x, double y, double width, double height) {
        Layout layout = layout(width);
        return bars.stream()
                .filter(bar -> x >= layout.left(bar) && x < layout.left(bar) + layout.barWidth())
                .findFirst()
                .map(bar -> new Mark(bar.label, bar.describe()));
    }

    @Override
    public void draw(Painter painter, Palette palette, double width, double height, Set<String> marked) {
        painter.fill(0, 0, width, height, palette.paper);
        Layout layout = layout(width);
        double bottom = Math.max(TOP + 20, height - BOTTOM);
        double perUnit = drawAxis(painter, palette, width, bottom);
        double barWidth = Math.max(1, layout.barWidth() - 2);
        for (Bar bar : bars) {
            double x = layout.left(bar) + 1;
            double top = bottom - perUnit * bar.spend;
            double blind = bottom - perUnit * bar.blindSpend;
            painter.describeNext(bar::describe);
            painter.fill(x, top, barWidth, bottom - top, colour(palette, layout, bar.forecast));
            painter.line(x, blind, x + barWidth, blind, 2, palette.ink);
            if (marked.contains(bar.label)) {
                painter.outline(x - 1, TOP - 14, barWidth + 2, bottom - TOP + 14, 1, palette.accent);
            }
            String figure = Captions.number(bar.spend, bar.spend < 100 ? 2 : 0);
            if (Captions.width(figure, TEXT) <= (layout.forecasts.size() == 1 ? layout.pitch : barWidth)) {
                // Above a line that is far from its bar, the figure would seem to be the line's.
                double base = top - blind > 1.6 * TEXT ? top : Math.min(top, blind);
                painter.text(figure, x + barWidth / 2, base - 8, TEXT, Painter.Anchor.MIDDLE, palette.ink);
            }
        }
        for (int i = 0; i < layout.years.size(); i += (int) Math.ceil(3 * TEXT / layout.pitch)) {
            String year = layout.years.get(i).toString();
            painter.text(year, LEFT + (i + 0.5) * layout.pitch, bottom + 14, TEXT, Painter.Anchor.MIDDLE, palette.ink);
        }
        drawKey(painter, palette, layout);
    }

    /** Returns the height of one unit of money. */
    private double drawAxis(Painter painter, Palette palette, double width, double bottom) {
        double most = bars.stream()
                .mapToDouble(bar -> Math.max(bar.spend, bar.blindSpend))
                .max()
                .orElse(0);
        double step = Captions.roundStep((most == 0 ? 1 : most) / Math.max(2, Math.min(6, (bottom - TOP) / 40)));
        int steps = Math.max(1, (int) Math.ceil(most / step));
        double perUnit = (bottom - TOP) / (steps * step);
        IntStream.rangeClosed(0, steps).forEach(tick -> {
            double y = Math.rint(bottom - tick * step * perUnit);
            painter.line(LEFT, y, width - RIGHT, y, 1, palette.rule);
            painter.text(Captions.number(tick * step, 2), LEFT - 8, y, TEXT, Painter.Anchor.END, palette.muted);
        });
        String measure = currency.isEmpty() ? "Spend" : "Spend, " + currency;
        painter.text(measure, 12, (TOP + bottom) / 2, TEXT, Painter.Anchor.UPWARD, palette.muted);
        return perUnit;
    }

    private static void drawKey(Painter painter, Palette palette, Layout layout) {
        double x = LEFT;
        for (String forecast : layout.forecasts) {
            String name = layout.forecasts.size() == 1 ? "Spend" : forecast;
            painter.fill(x, 10, 14, 10, colour(palette, layout, forecast));
            painter.text(name, x + 19, 15, TEXT, Painter.Anchor.START, palette.muted);
            x += 34 + Captions.width(name, TEXT);
        }
        painter.line(x, 15, x + 14, 15, 2, palette.ink);
        painter.text("If each year is planned blind", x + 19, 15, TEXT, Painter.Anchor.START, palette.muted);
    }

    private static int colour(Palette palette, Layout layout, String forecast) {
        return layout.forecasts.size() == 1 ? palette.accent : Palette.category(layout.forecasts.indexOf(forecast));
    }

    private Layout layout(double width) {
        List<Integer> years = bars.stream().map(Bar::year).distinct().sorted().toList();
        return new Layout(
                years,
                bars.stream().map(Bar::forecast).distinct().toList(),
                Math.max(1, width - LEFT - RIGHT) / years.size());
    }

    /** The pitch is the width of a year. */
    private record Layout(List<Integer> years, List<String> forecasts, double pitch) {
        double barWidth() {
            return Math.min(WIDEST_BAR, 0.8 * pitch / forecasts.size());
        }

        double left(Bar bar) {
            return LEFT
                    + (years.indexOf(bar.year) + 0.5) * pitch
                    + (forecasts.indexOf(bar.forecast) - forecasts.size() / 2.0) * barWidth();
        }
    }
}
