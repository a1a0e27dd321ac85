package flexgrid.chart;

import flexgrid.edit.Change;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import flexgrid.optics.LegMargins;
import flexgrid.routing.RoutedSegment;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The pictures of a plan, as files. They are the window's drawings, at a size where the labels fit. */
public final class ChartFiles {
    private static final double TALLEST_PLOT = 4000;
    private static final double MAX_PIXELS_TO_DOUBLE = 2_000_000;

    private static final double PAGE_PLOT_WIDTH = 860;
    private static final int PAGE_SLOTS = 500;
    private static final int PAGE_ROWS = 50;
    private static final int MAX_PAGES = 24;
    private static final double SMALL_MAP_WIDTH = 580;
    private static final double SMALL_MAP_HEIGHT = 500;

    private ChartFiles() {}

    /** The spectrum chart as an svg element, which is a whole file and can also stand inside HTML. */
    public static String svg(Scenario scenario, Plan plan) {
        SpectrumChart chart = SpectrumChart.of(scenario, plan.lightpaths());
        return svg(chart, Colouring.of(chart, Palette.LIGHT, ColourBy.REQUEST));
    }

    /** The spectrum chart in pieces that can each be read on a page: every stretch of the band for some links, and then for the next. */
    public static List<String> svgPages(Scenario scenario, Plan plan, ColourBy by) {
        SpectrumChart chart = SpectrumChart.of(scenario, plan.lightpaths(), List.of(), LegMargins.of(scenario));
        Colouring colouring = Colouring.of(chart, Palette.LIGHT, by);
        int slots = chart.grid().slots();
        int rows = Math.max(1, chart.rows().size());
        int across = (slots + PAGE_SLOTS - 1) / PAGE_SLOTS;
        int down = (rows + PAGE_ROWS - 1) / PAGE_ROWS;
        if ((long) across * down > MAX_PAGES) {
            return List.of(svg(chart, colouring));
        }
        List<String> pages = new ArrayList<>();
        for (int row = 0; row < down; row++) {
            int firstRow = row * rows / down;
            int rowCount = (row + 1) * rows / down - firstRow;
            for (int part = 0; part < across; part++) {
                Viewport page = page(chart, colouring, PAGE_PLOT_WIDTH, rowCount)
                        .showing((double) part * slots / across, (double) slots / across, firstRow, rowCount);
                pages.add(svg(chart, colouring, page));
            }
        }
        return pages;
    }

    /** A line diagram as an svg element. */
    public static String svg(LineDiagram diagram) {
        SvgPainter painter = new SvgPainter(900, 260, diagram.title());
        diagram.draw(painter, Palette.LIGHT, 900, 260);
        return painter.finish();
    }

    /** The spectrum chart with lightpaths marked by request id; see {@link flexgrid.edit.Changes}. */
    public static String svg(Scenario scenario, Plan plan, Map<String, Change> changes) {
        SpectrumChart chart = SpectrumChart.of(scenario, plan.lightpaths());
        return svg(chart, Colouring.ofChanges(chart, Palette.LIGHT, changes));
    }

    /** Writes the spectrum chart as PNG, and leaves the stream open. */
    public static void png(Scenario scenario, Plan plan, OutputStream out) throws IOException {
        SpectrumChart chart = SpectrumChart.of(scenario, plan.lightpaths());
        Colouring colouring = Colouring.of(chart, Palette.LIGHT, ColourBy.REQUEST);
        Viewport page = page(chart, colouring);
        int scale = page.width() * page.height() <= MAX_PIXELS_TO_DOUBLE ? 2 : 1;
        ImagePainter painter = new ImagePainter(page.width(), page.height(), scale);
        new SpectrumDrawing(painter, chart, colouring, page, SpectrumDrawing.Emphasis.NONE).draw(() -> {});
        painter.writePng(out);
    }

    /** The network map as an svg element, with links coloured by use. */
    public static String mapSvg(Scenario scenario, Plan plan) {
        return map(scenario, plan, view -> new SvgPainter(view.width(), view.height(), title("Network map", scenario)))
                .finish();
    }

    /** Writes the same map as PNG, and leaves the stream open. */
    public static void mapPng(Scenario scenario, Plan plan, OutputStream out) throws IOException {
        map(scenario, plan, view -> new ImagePainter(view.width(), view.height(), 2))
                .writePng(out);
    }

    /** The map for half of a page, with a halo round some sites and links. */
    public static String smallMapSvg(Scenario scenario, Plan plan, Set<String> sites, Set<String> links) {

        return map(
                        scenario,
                        plan,
                        SMALL_MAP_WIDTH,
                        SMALL_MAP_HEIGHT,
                        new MapDrawing.Emphasis(sites, links, Set.of(), Set.of()),
                        view -> new SvgPainter(view.width(), view.height(), title("Map", scenario)))
                .finish();
    }

    private static <P extends Painter> P map(Scenario scenario, Plan plan, Function<MapViewport, P> surface) {
        Set<String> regenerators = RoutedSegment.sites(scenario, plan.lightpaths());
        return map(
                scenario, plan, 900, 600, new MapDrawing.Emphasis(Set.of(), Set.of(), Set.of(), regenerators), surface);
    }

    private static <P extends Painter> P map(
            Scenario scenario,
            Plan plan,
            double width,
            double mostHeight,
            MapDrawing.Emphasis emphasis,
            Function<MapViewport, P> surface) {
        MapLayout layout = MapLayout.of(scenario.topology());
        MapViewport tallest = MapViewport.fit(layout, width, mostHeight);
        double top = layout.places().values().stream()
                .mapToDouble(place -> tallest.toScreen(place).y())
                .min()
                .orElse(0);
        MapViewport view =
                MapViewport.fit(layout, width, Math.rint(Math.max(180, mostHeight - 2 * Math.max(0, top - 32))));
        P painter = surface.apply(view);
        LinkShading use = LinkShading.byUse(SpectrumChart.of(scenario, plan.lightpaths()));
        new MapDrawing(scenario.topology(), layout, view, DesignedHuts.of(scenario), false)
                .draw(painter, Palette.LIGHT, use, emphasis);
        return painter;
    }

    private static String svg(SpectrumChart chart, Colouring colouring) {
        return svg(chart, colouring, page(chart, colouring));
    }

    private static String svg(SpectrumChart chart, Colouring colouring, Viewport page) {
        SvgPainter painter = new SvgPainter(page.width(), page.height(), title("Spectrum", chart.scenario()));
        new SpectrumDrawing(painter, chart, colouring, page, SpectrumDrawing.Emphasis.NONE).draw(() -> {});
        return painter.finish();
    }

    private static Viewport page(SpectrumChart chart, Colouring colouring) {
        return page(
                chart,
                colouring,
                Math.max(720, Math.min(3200, 3.5 * chart.grid().slots())),
                Math.max(1, chart.rows().size()));
    }

    private static Viewport page(SpectrumChart chart, Colouring colouring, double plotWidth, int rows) {
        double width = Math.rint(Viewport.namesWidth(chart) + plotWidth + Viewport.RIGHT);
        double plotHeight = Math.min(TALLEST_PLOT, rows * Math.max(24.0, Math.min(60, Math.rint(720.0 / rows))));
        double height =
                Viewport.TOP + plotHeight + Viewport.AXIS + colouring.legend().height(width);
        return Viewport.fit(chart, colouring.legend(), width, height);
    }

    private static String title(String picture, Scenario scenario) {
        return scenario.name().isEmpty() ? picture : picture + ": " + scenario.name();
    }
}
