package flexgrid.chart;

import java.util.Collection;

/**
 * The part of a map that a surface shows.
 *
 * @param centre the place on the map that lies in the middle
 * @param scale pixels to a unit of the map
 */
public record MapViewport(double width, double height, Point centre, double scale) {

    /** Every node, with room for names and the legend. */
    public static MapViewport fit(MapLayout layout, double width, double height) {
        Collection<Point> places = layout.places().values();
        double west = places.stream().mapToDouble(Point::x).min().orElse(0);
        double east = places.stream().mapToDouble(Point::x).max().orElse(0);
        double south = places.stream().mapToDouble(Point::y).min().orElse(0);
        double north = places.stream().mapToDouble(Point::y).max().orElse(0);
        double across = Math.max(40, width - Math.min(170, width * 0.3)) / (east - west);
        double down = Math.max(40, height - Math.min(84, 30 + 0.13 * height)) / (north - south);
        double scale = Double.isFinite(Math.min(across, down)) ? Math.min(across, down) : layout.geographic() ? 40 : 1;
        return new MapViewport(width, height, new Point((west + east) / 2, (south + north) / 2 - 10 / scale), scale);
    }

    public Point toScreen(Point place) {
        return new Point(width / 2 + (place.x() - centre.x()) * scale, height / 2 - (place.y() - centre.y()) * scale);
    }

    public Point toMap(Point pixel) {
        return new Point(centre.x() + (pixel.x() - width / 2) / scale, centre.y() - (pixel.y() - height / 2) / scale);
    }

    /** Whether anything within so many pixels of a pixel is on the surface. */
    boolean shows(Point pixel, double reach) {
        return pixel.x() >= -reach && pixel.y() >= -reach && pixel.x() <= width + reach && pixel.y() <= height + reach;
    }

    /** With the map dragged by so many pixels. */
    public MapViewport panned(double dx, double dy) {
        return new MapViewport(width, height, new Point(centre.x() - dx / scale, centre.y() + dy / scale), scale);
    }

    /** Magnified about a pixel that stays where it is. */
    public MapViewport zoomed(double factor, Point pixel) {
        MapViewport scaled = new MapViewport(width, height, centre, Math.max(1e-6, Math.min(1e7, scale * factor)));
        Point moved = scaled.toScreen(toMap(pixel));
        return scaled.panned(pixel.x() - moved.x(), pixel.y() - moved.y());
    }
}
