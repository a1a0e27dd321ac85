package flexgrid.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the money goes: a bar for each kind of thing that is bought, and beside them a bar for each place in the same colours. */
public final class SpendChart {
    private static final double TEXT = 11;
    private static final double TOP = 34;
    private static final double PITCH = 20;
    private static final double BAR = 13;
    private static final double MARGIN = 12;
    private static final double PAGE_WIDTH = 900;
    private static final int PAGE_BARS = 15;

    /** Money that is spent on one kind of thing at one place. */
    public record Amount(String kind, String place, double cost) {}

    /** Its costs are by kind. */
    private record Bar(String name, Map<String, Double> costs) {
        double cost() {
            return costs.values().stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    private final String currency;
    private final List<String> kinds;
    private final List<Bar> byKind;
    private final List<Bar> byPlace;
    private final double total;

    /**
     * Sums some amounts.
     *
     * @param kinds all that there can be, so that each keeps its colour from plan to plan
     * @param currency may be empty
     */
    public SpendChart(List<Amount> amounts, List<String> kinds, String currency) {
        this.currency = currency;
        this.kinds = List.copyOf(kinds);
        byKind = bars(amounts, true);
        byPlace = bars(amounts, false);
        total = byKind.stream().mapToDouble(Bar::cost).sum();
    }

    private static List<Bar> bars(List<Amount> amounts, boolean byKind) {
        Map<String, Bar> bars = new LinkedHashMap<>();
        for (Amount amount : amounts) {
            if (amount.cost > 0) {
                bars.computeIfAbsent(byKind ? amount.kind : amount.place, name -> new Bar(name, new LinkedHashMap<>()))
                        .costs
                        .merge(amount.kind, amount.cost, Double::sum);
            }
        }
        return bars.values().stream()
                .sorted(Comparator.comparingDouble(Bar::cost).reversed())
                .toList();
    }

    /** Whether nothing is spent. */
    public boolean isEmpty() {
        return byKind.isEmpty();
    }

    /** Its headline figures. */
    public String summary() {
        return (Captions.number(total, 2) + " " + currency).strip() + " in all."
                + (isEmpty() ? "" : " The most is on " + byKind.get(0).name + ", and at " + byPlace.get(0).name + ".");
    }

    /** The chart as an svg element, which can stand inside HTML. */
    public String svg() {
        double height = TOP + PITCH * Math.max(byKind.size(), Math.min(PAGE_BARS, byPlace.size() + 1)) + MARGIN;
        SvgPainter painter = new SvgPainter(PAGE_WIDTH, height, "Where the money goes");
        draw(painter, Palette.LIGHT, PAGE_WIDTH, height);
        return painter.finish();
    }

    /** The places that do not fit are summed in a last line. */
    public void draw(Painter painter, Palette palette, double width, double height) {
        painter.fill(0, 0, width, height, palette.paper);
        if (!isEmpty()) {
            String unit = currency.isEmpty() ? "" : ", " + currency;
            panel(painter, palette, "Spend by kind" + unit, byKind, 0, width / 2, height);
            panel(painter, palette, "Spend by place" + unit, byPlace, width / 2, width / 2, height);
        }
    }

    /** What hovering over a point shows, in a chart of this size. */
    public Optional<String> describe(double x, double y, double width, double height) {
        List<Bar> bars = x < width / 2 ? byKind : byPlace;
        int row = (int) Math.floor((y - TOP) / PITCH);
        return row >= 0 && row < shown(bars, height) ? Optional.of(describe(bars.get(row))) : Optional.empty();
    }

    private String describe(Bar bar) {
        List<String> lines = new ArrayList<>(List.of(bar.name + ": " + figures(bar.cost())));
        kinds.stream()
                .filter(kind -> bar.costs.containsKey(kind) && !kind.equals(bar.name))
                .forEach(kind -> lines.add(kind + " " + Captions.number(bar.costs.getOrDefault(kind, 0.0), 2)));
        return String.join("\n", lines);
    }

    private static int shown(List<Bar> bars, double height) {
        int rows = (int) Math.max(2, (height - TOP - MARGIN) / PITCH);
        return bars.size() <= rows ? bars.size() : rows - 1;
    }

    private void panel(
            Painter painter, Palette palette, String title, List<Bar> all, double left, double width, double height) {
        painter.text(title, left + MARGIN, TOP / 2, TEXT + 1, Painter.Anchor.START, palette.ink);
        List<Bar> bars = all.subList(0, shown(all, height));
        double names = Math.min(
                width / 3,
                bars.stream()
                        .mapToDouble(bar -> Captions.width(bar.name, TEXT))
                        .max()
                        .orElse(0));
        double start = Math.rint(left + MARGIN + names + 8);
        double most = bars.get(0).cost();
        double scale = Math.max(0, left + width - MARGIN - Captions.width(figures(most), TEXT) - 6 - start) / most;
        double y = TOP + PITCH / 2;
        for (Bar bar : bars) {
            painter.text(
                    Captions.shortened(bar.name, TEXT, names), start - 8, y, TEXT, Painter.Anchor.END, palette.ink);
            double x = start;
            for (Bar kind : byKind) {
                double length = scale * bar.costs.getOrDefault(kind.name, 0.0);
                if (length > 0) {
                    painter.describeNext(() -> describe(bar));
                    painter.fill(x, y - BAR / 2, Math.max(1, length), BAR, Palette.category(kinds.indexOf(kind.name)));
                    x += length;
                }
            }
            painter.text(figures(bar.cost()), x + 6, y, TEXT, Painter.Anchor.START, palette.muted);
            y += PITCH;
        }
        List<Bar> rest = all.subList(bars.size(), all.size());
        if (!rest.isEmpty()) {
            String sum = figures(rest.stream().mapToDouble(Bar::cost).sum());
            painter.text(rest.size() + " more: " + sum, start, y, TEXT, Painter.Anchor.START, palette.muted);
        }
    }

    private String figures(double cost) {
        return Captions.number(cost, 2) + " (" + Captions.percent(cost / total, cost < total / 100 ? 1 : 0) + ")";
    }
}
