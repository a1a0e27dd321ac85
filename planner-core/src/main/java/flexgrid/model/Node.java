package flexgrid.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A site where lightpaths are added, dropped or switched.
 *
 * @param lat degrees north
 * @param lon degrees east
 * @param x the place on a schematic map, growing to the right, for a node with no coordinates
 * @param y the place on a schematic map, growing upward
 * @param tags free text that the planner keeps and does not read
 * @param roadm the name of its {@link RoadmType}; null for the first
 * @param regenerators the most carriers that may be regenerated here, or {@link #UNLIMITED}
 * @param siteSwitch null if services only begin and end here
 */
public record Node(
        String id,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable Double x,
        @Nullable Double y,
        Map<String, String> tags,
        @Nullable String roadm,
        int regenerators,
        @Nullable SiteSwitch siteSwitch,
        SiteLimits limits) {

    public static final int UNLIMITED = Integer.MAX_VALUE;

    public Node {
        tags = Tags.copyOf(tags);
    }

    /** A node with no switch, and no limits. */
    public Node(
            String id,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable Double x,
            @Nullable Double y,
            Map<String, String> tags,
            @Nullable String roadm,
            int regenerators) {
        this(id, lat, lon, x, y, tags, roadm, regenerators, null, SiteLimits.NONE);
    }

    /** A node with the first type of ROADM, and no regenerators. */
    public Node(
            String id,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable Double x,
            @Nullable Double y,
            Map<String, String> tags) {
        this(id, lat, lon, x, y, tags, null, 0);
    }

    public static Node of(String id) {
        return new Node(id, null, null, null, null, Map.of());
    }

    public static Node at(String id, double lat, double lon) {
        return new Node(id, lat, lon, null, null, Map.of());
    }

    public Node withId(String value) {
        return new Node(value, lat, lon, x, y, tags, roadm, regenerators, siteSwitch, limits);
    }

    public Node withCoordinates(@Nullable Double newLat, @Nullable Double newLon) {
        return new Node(id, newLat, newLon, x, y, tags, roadm, regenerators, siteSwitch, limits);
    }

    public Node withPosition(@Nullable Double newX, @Nullable Double newY) {
        return new Node(id, lat, lon, newX, newY, tags, roadm, regenerators, siteSwitch, limits);
    }

    public Node withTags(Map<String, String> value) {
        return new Node(id, lat, lon, x, y, value, roadm, regenerators, siteSwitch, limits);
    }

    public Node withRoadm(@Nullable String value) {
        return new Node(id, lat, lon, x, y, tags, value, regenerators, siteSwitch, limits);
    }

    public Node withRegenerators(int value) {
        return new Node(id, lat, lon, x, y, tags, roadm, value, siteSwitch, limits);
    }

    public Node withSiteSwitch(@Nullable SiteSwitch value) {
        return new Node(id, lat, lon, x, y, tags, roadm, regenerators, value, limits);
    }

    public Node withLimits(SiteLimits value) {
        return new Node(id, lat, lon, x, y, tags, roadm, regenerators, siteSwitch, value);
    }
}
