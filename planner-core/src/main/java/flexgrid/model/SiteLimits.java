package flexgrid.model;

import org.jspecify.annotations.Nullable;

/**
 * What a site can hold. Null is no limit. What live channels need is installed: it takes none of the free space and power, and where it is
 * more than a figure here, it stands in for that figure.
 *
 * @param degrees the most links that may be lit here
 * @param addDropPorts the most carriers that may end here; one that is regenerated ends twice
 * @param addDropUnits how many add/drop units there are, if they are not contentionless. Each adds a frequency once, and drops it once.
 */
public record SiteLimits(
        @Nullable Integer degrees,
        @Nullable Integer addDropPorts,
        @Nullable Integer addDropUnits,
        @Nullable Integer freeRackUnits,
        @Nullable Integer freeWatts) {

    public static final SiteLimits NONE = new SiteLimits(null, null, null, null, null);

    public SiteLimits withDegrees(@Nullable Integer value) {
        return new SiteLimits(value, addDropPorts, addDropUnits, freeRackUnits, freeWatts);
    }

    public SiteLimits withAddDropPorts(@Nullable Integer value) {
        return new SiteLimits(degrees, value, addDropUnits, freeRackUnits, freeWatts);
    }

    public SiteLimits withAddDropUnits(@Nullable Integer value) {
        return new SiteLimits(degrees, addDropPorts, value, freeRackUnits, freeWatts);
    }

    public SiteLimits withFreeRackUnits(@Nullable Integer value) {
        return new SiteLimits(degrees, addDropPorts, addDropUnits, value, freeWatts);
    }

    public SiteLimits withFreeWatts(@Nullable Integer value) {
        return new SiteLimits(degrees, addDropPorts, addDropUnits, freeRackUnits, value);
    }

    /** Whether the choice of a mode can decide if a lightpath fits here. */
    boolean limitsCarriers() {
        return addDropPorts != null || freeRackUnits != null || freeWatts != null;
    }

    /** These, with another's figures where they have none. */
    public SiteLimits orElse(SiteLimits other) {
        return new SiteLimits(
                degrees == null ? other.degrees : degrees,
                addDropPorts == null ? other.addDropPorts : addDropPorts,
                addDropUnits == null ? other.addDropUnits : addDropUnits,
                freeRackUnits == null ? other.freeRackUnits : freeRackUnits,
                freeWatts == null ? other.freeWatts : freeWatts);
    }
}
