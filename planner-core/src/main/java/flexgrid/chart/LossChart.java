package flexgrid.chart;

import flexgrid.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What each cut loses, as bars from the worst down. It shows as many as it has room for.
 *
 * @param bars the longest first
 * @param unit such as "Gb/s"
 */
public record LossChart(List<Bar> bars, String unit) implements CaseChart {
    private static final double TEXT = 11;
    private static final double TOP = 30;
    private static final double PITCH = 20;
    private static final double LABEL = 170;
    private static final int MOST_IN_A_FILE = 20;

    /** One cut, with who loses by it; that may be empty. */
    public record Bar(String label, double lost, String customers) {}

    public LossChart {
        bars = List.copyOf(bars);
    }

    @Override
    public String summary() {
        return "Lost by cut, worst first: "
                + Words.some(bars.stream()
                        .map(bar -> bar.label() + ": " + Captions.number(bar.lost(), 0) + " " + unit)
                        .toList())
                + ".";
    }

    @Override
    public String svg(String title) {
        double height = TOP + PITCH * (Math.min(bars.size(), MOST_IN_A_FILE) + 0.5);
        SvgPainter painter = new SvgPainter(720, height, title);
        draw(painter, Palette.LIGHT, 720, height, Set.of());
        return painter.finish();
    }

    @Override
    public Optional<Mark> markAt(double x, double y, double width, double height) {
        int row = (int) Math.floor((y - TOP) / PITCH);
        return row >= 0 && row < shown(height)
                ? Optional.of(new Mark(bars.get(row).label(), bars.get(row).label() + "\n" + caption(bars.get(row))))
                : Optional.empty();
    }

    @Override
    public void draw(Painter painter, Palette palette, double width, double height, Set<String> marked) {
        painter.fill(0, 0, width, height, palette.paper);
        int shown = shown(height);
        painter.text(
                "Traffic lost"
                        + (shown < bars.size() ? ", in the worst " + shown + " of " + bars.size() + " cuts" : ""),
                LABEL,
                15,
                TEXT,
                Painter.Anchor.START,
                palette.muted);
        double most = bars.stream().mapToDouble(Bar::lost).max().orElse(0);
        for (int row = 0; row < shown; row++) {
            Bar bar = bars.get(row);
            double y = TOP + row * PITCH;
            double length = most == 0 ? 0 : Math.max(0, width - LABEL) * 0.55 * bar.lost() / most;
            if (marked.contains(bar.label())) {
                painter.outline(4, y, width - 8, PITCH, 1, palette.accent);
            }
            painter.text(
                    Captions.shortened(bar.label(), TEXT, LABEL - 16),
                    LABEL - 8,
                    y + PITCH / 2,
                    TEXT,
                    Painter.Anchor.END,
                    palette.ink);
            painter.fill(LABEL, y + 4, Math.max(1, length), PITCH - 8, palette.accent);
            painter.text(
                    Captions.shortened(caption(bar), TEXT, width - LABEL - length - 20),
                    LABEL + length + 8,
                    y + PITCH / 2,
                    TEXT,
                    Painter.Anchor.START,
                    palette.muted);
        }
    }

    private int shown(double height) {
        return (int) Math.max(0, Math.min(bars.size(), (height - TOP) / PITCH));
    }

    private String caption(Bar bar) {
        return Captions.number(bar.lost(), 0) + " " + unit
                + (bar.customers().isEmpty() ? "" : ", of " + bar.customers());
    }
}
