package flexgrid.bench;

import flexgrid.chart.Palette;
import java.util.List;
import java.util.Locale;

/** The proved gap against the time limit, as SVG. Time runs on a logarithmic scale. */
final class GapPlot {
    private static final int LEFT = 60;
    private static final int RIGHT = 500;
    private static final int TOP = 16;
    private static final int BOTTOM = 336;
    private static final int WIDEST_GAP_PERCENT = 8;
    private static final int[] CATEGORIES = {0, 1, 2, 3, 4, 6};

    private final List<Integer> limitsSeconds;
    private final StringBuilder drawing = new StringBuilder();
    private int curves;

    GapPlot(List<Integer> limitsSeconds) {
        this.limitsSeconds = limitsSeconds;
        for (int gap = 0; gap <= WIDEST_GAP_PERCENT; gap += 2) {
            write("<path d='M%d %.1fH%d' stroke='#d0d7de'/>", LEFT, y(gap), RIGHT);
            write("<text x='%d' y='%.1f' text-anchor='end'>%d%%</text>", LEFT - 10, y(gap) + 4, gap);
        }
        limitsSeconds.forEach(
                limit -> write("<text x='%.1f' y='%d' text-anchor='middle'>%d</text>", x(limit), BOTTOM + 18, limit));
        write("<text x='%d' y='%d' text-anchor='middle'>Time limit in seconds</text>", (LEFT + RIGHT) / 2, BOTTOM + 36);
        write(
                "<text transform='translate(14 %d) rotate(-90)' text-anchor='middle'>Proved gap</text>",
                (TOP + BOTTOM) / 2);
    }

    void add(String name, List<Double> gapsPercent) {
        int colour = Palette.category(CATEGORIES[curves % CATEGORIES.length]) & 0xFFFFFF;
        StringBuilder points = new StringBuilder();
        for (int i = 0; i < gapsPercent.size(); i++) {
            double x = x(limitsSeconds.get(i));
            double y = y(gapsPercent.get(i));
            points.append(String.format(Locale.ROOT, " %.1f,%.1f", x, y));
            write("<circle cx='%.1f' cy='%.1f' r='3.5' fill='#%06x'/>", x, y, colour);
        }
        write("<polyline points='%s' fill='none' stroke='#%06x' stroke-width='2'/>", points.substring(1), colour);

        int keyY = BOTTOM - 20 * curves++;
        write("<circle cx='%d' cy='%d' r='4' fill='#%06x'/>", RIGHT + 22, keyY, colour);
        write("<text x='%d' y='%d'>%s</text>", RIGHT + 32, keyY + 4, name);
    }

    String svg() {
        return """
                <svg xmlns='http://www.w3.org/2000/svg' role='img' width='760' height='380' viewBox='0 0 760 380'
                     font-family='Helvetica, Arial, sans-serif' font-size='11' fill='#57606a'>
                <title>The proved gap against the time limit</title>
                <rect width='760' height='380' fill='#ffffff'/>
                """ + drawing + "</svg>\n";
    }

    private double x(double seconds) {
        double shortest = limitsSeconds.get(0);
        double longest = limitsSeconds.get(limitsSeconds.size() - 1);
        return LEFT + (RIGHT - LEFT) * Math.log(seconds / shortest) / Math.log(longest / shortest);
    }

    private static double y(double gapPercent) {
        return BOTTOM - (BOTTOM - TOP) * gapPercent / WIDEST_GAP_PERCENT;
    }

    private void write(String element, Object... values) {
        drawing.append(String.format(Locale.ROOT, element, values)).append('\n');
    }
}
