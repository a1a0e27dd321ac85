package flexgrid.chart;

import java.util.Optional;
import java.util.Set;

/** A chart of the cases of a study, for the window and for the report. */
public interface CaseChart {
    /** A case's label, and what hovering over it shows. */
    record Mark(String label, String description) {}

    /** Draws the chart, and marks the cases with these labels. */
    void draw(Painter painter, Palette palette, double width, double height, Set<String> marked);

    /** The case at a place in a chart of this size. */
    Optional<Mark> markAt(double x, double y, double width, double height);

    /** What it shows, with its headline figures. */
    String summary();

    /** The chart as an svg element, which can stand inside HTML. */
    String svg(String title);
}
