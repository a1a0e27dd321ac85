package flexgrid.io.draft;

import flexgrid.io.table.Unit;
import flexgrid.limits.Limits;
import flexgrid.model.InputException;
import flexgrid.model.Objective;
import flexgrid.text.Suggestions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The user's answers to what the files leave open.
 *
 * @param liveWidthMHz the width of live channels that give none; 0 to ask
 * @param trafficUnit the unit of demands in a graph file; null for the file's own, or else Gb/s
 * @param snapKm how far a drawn line may end from its site
 * @param leftOut the attributes of graphs and maps that need not be asked about, in lower case and without punctuation
 * @param services whether demands in Gb/s are read as services
 * @param unitGbps the size of the services that traffic with no type becomes; null to take each rate as one service
 * @param switchCostPerGbps gives a switch to every site that has none; null to give none
 * @param objective that of the scenario, whatever the files say; null for theirs
 * @param genericParts whether the generic catalogue fills the roles that have no part
 */
public record ImportOptions(
        int liveWidthMHz,
        @Nullable Unit trafficUnit,
        double snapKm,
        Set<String> leftOut,
        boolean services,
        @Nullable BigDecimal unitGbps,
        @Nullable BigDecimal switchCostPerGbps,
        @Nullable Objective objective,
        boolean genericParts) {

    public static final ImportOptions DEFAULT = new ImportOptions(0, null, 1, Set.of(), false, null, null, null, false);

    private static final int MAX_UNIT_GBPS = 10_000;

    public ImportOptions {
        leftOut = Set.copyOf(leftOut);
    }

    /** Throws an {@link InputException} with no place for a width that no channel has. */
    public ImportOptions withLiveWidthGHz(double ghz) {
        if (!(ghz >= 1 && ghz * 1000 <= Limits.WIDTH_MHZ)) {
            throw new InputException("", ghz + " GHz is no channel's width. Give one such as 50 or 100.");
        }
        return new ImportOptions(
                (int) Math.round(ghz * 1000),
                trafficUnit,
                snapKm,
                leftOut,
                services,
                unitGbps,
                switchCostPerGbps,
                objective,
                genericParts);
    }

    /** Throws an {@link InputException} with no place unless the name is that of a rate. */
    public ImportOptions withTrafficUnit(String name) {
        Unit unit = Unit.named(name)
                .filter(named -> named.measure() == Unit.Measure.RATE)
                .orElseThrow(() -> new InputException(
                        "", Suggestions.quoted(name) + " is no unit of traffic. Use kb/s, Mb/s, Gb/s or Tb/s."));
        return new ImportOptions(
                liveWidthMHz, unit, snapKm, leftOut, services, unitGbps, switchCostPerGbps, objective, genericParts);
    }

    /** Throws an {@link InputException} with no place for a distance that is out of range. */
    public ImportOptions withSnapKm(double km) {
        if (!(km >= 0.001 && km <= 100)) {
            throw new InputException("", km + " km is out of range. Use 0.001 to 100.");
        }
        return new ImportOptions(
                liveWidthMHz, trafficUnit, km, leftOut, services, unitGbps, switchCostPerGbps, objective, genericParts);
    }

    public ImportOptions withLeftOut(Set<String> value) {
        return new ImportOptions(
                liveWidthMHz,
                trafficUnit,
                snapKm,
                value,
                services,
                unitGbps,
                switchCostPerGbps,
                objective,
                genericParts);
    }

    public ImportOptions withServices(boolean value) {
        return new ImportOptions(
                liveWidthMHz,
                trafficUnit,
                snapKm,
                leftOut,
                value,
                unitGbps,
                switchCostPerGbps,
                objective,
                genericParts);
    }

    /** Also reads demands as services. Throws an {@link InputException} with no place for a size that no service has. */
    public ImportOptions withUnitGbps(double gbps) {
        if (!(gbps >= 0.001 && gbps <= MAX_UNIT_GBPS)) {
            throw new InputException("", gbps + " Gb/s is no size of a service. Give one such as 10 or 100.");
        }
        BigDecimal unit = BigDecimal.valueOf(gbps).setScale(Limits.GBPS_DECIMALS, RoundingMode.HALF_UP);
        return new ImportOptions(
                liveWidthMHz, trafficUnit, snapKm, leftOut, true, unit, switchCostPerGbps, objective, genericParts);
    }

    /** Throws an {@link InputException} with no place for a cost that is out of range. */
    public ImportOptions withSwitchCost(double perGbps) {
        if (!(perGbps >= 0 && perGbps <= Limits.PROFIT.doubleValue())) {
            throw new InputException(
                    "",
                    perGbps
                            + " is out of range. Give the cost of switching one Gb/s, from 0 up, in the unit of the modes' costs.");
        }
        return new ImportOptions(
                liveWidthMHz,
                trafficUnit,
                snapKm,
                leftOut,
                services,
                unitGbps,
                BigDecimal.valueOf(perGbps),
                objective,
                genericParts);
    }

    public ImportOptions withObjective(Objective value) {
        return new ImportOptions(
                liveWidthMHz, trafficUnit, snapKm, leftOut, services, unitGbps, switchCostPerGbps, value, genericParts);
    }

    public ImportOptions withGenericParts(boolean value) {
        return new ImportOptions(
                liveWidthMHz, trafficUnit, snapKm, leftOut, services, unitGbps, switchCostPerGbps, objective, value);
    }
}
