package flexgrid.availability;

import flexgrid.client.loads.BuiltService;
import flexgrid.model.Cut;
import flexgrid.model.FailureRates;
import flexgrid.model.Plan;
import flexgrid.model.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How much of the year each request and service of a plan is up, and which cuts put the most at risk.
 *
 * @param rows the services, those that were built, and then the requests, in the scenario's order
 * @param risks the cuts that hit something, the worst first
 */
public record Availability(List<Row> rows, List<Risk> risks) {
    private static final double MINUTES_PER_YEAR = Causes.HOURS_PER_YEAR * 60;

    /** Less than this is the error of floating point. */
    private static final double NOISE = 1e-13;

    /**
     * One request or service.
     *
     * @param gbps null for a request in slots
     * @param shareDown from 0 to 1; NaN if a link that it rests on has no length and no cuts
     * @param lostTo the cuts of which one alone takes it down
     * @param lacks what keeps it from its class or its target, in sentences; empty if nothing does
     * @param remedy null unless it misses its target, and a dearer class was found to meet that
     */
    public record Row(
            String id,
            boolean service,
            String from,
            String to,
            String customer,
            @Nullable BigDecimal gbps,
            ServiceClass serviceClass,
            @Nullable Double targetPercent,
            boolean served,
            double shareDown,
            List<Cut> lostTo,
            String lacks,
            @Nullable Upgrade remedy) {

        /** Whether it is served, and outlives every single cut if it is sold as restored. */
        public boolean meetsClass() {
            return served && (!serviceClass.restored() || lostTo.isEmpty());
        }

        /** Also if its availability is not known. */
        public boolean missesTarget() {
            return targetPercent != null && !meets(shareDown, targetPercent);
        }

        public boolean atRisk() {
            return !meetsClass() || missesTarget();
        }
    }

    /** A class that meets a target, with its share of time down on the shortest routes. */
    public record Upgrade(ServiceClass serviceClass, double shareDown) {}

    /**
     * What one cut alone does.
     *
     * @param hoursPerYear for how long it lasts; for a duct, at most. NaN if that is not known.
     * @param hit the requests and services that have a path there
     * @param lost those that it takes down until it is repaired
     */
    public record Risk(
            Cut cut,
            List<String> links,
            double hoursPerYear,
            int hit,
            BigDecimal hitGbps,
            int lost,
            BigDecimal lostGbps) {
        /** The traffic that it puts at risk. */
        public double gbpsHours() {
            return lostGbps.doubleValue() * hoursPerYear;
        }
    }

    /** The plan must be a valid one of this scenario. */
    public static Availability of(Scenario scenario, Plan plan) {
        return of(scenario, plan, () -> false);
    }

    /** Throws a {@link java.util.concurrent.CancellationException} once it is to stop. */
    public static Availability of(Scenario scenario, Plan plan, BooleanSupplier stop) {
        return new Assessment(scenario, plan, stop).run();
    }

    /** Whether the scenario has any target or figure of availability. */
    public static boolean isAskedOf(Scenario scenario) {
        return !scenario.failureRates().equals(FailureRates.DEFAULT)
                || countsParts(scenario)
                || scenario.topology().links().stream()
                        .anyMatch(link -> link.cutsPerYear() != null || link.repairHours() != null)
                || Stream.concat(
                                scenario.services().stream(),
                                BuiltService.in(scenario).stream().map(BuiltService::service))
                        .anyMatch(service -> service.availabilityTargetPercent() != null)
                || scenario.requests().stream().anyMatch(request -> request.availabilityTargetPercent() != null);
    }

    public static boolean countsParts(Scenario scenario) {
        return scenario.catalogue().parts().stream().anyMatch(part -> part.mtbfHours() != null);
    }

    /** The availability in per cent, rounded down; null if it is not known. */
    public static @Nullable BigDecimal percent(double shareDown, int decimals) {
        return Double.isNaN(shareDown)
                ? null
                : BigDecimal.valueOf(100 * (1 - shareDown + NOISE)).setScale(decimals, RoundingMode.DOWN);
    }

    /** Those lost in a year, rounded up to a tenth; null if they are not known. */
    public static @Nullable BigDecimal minutes(double shareDown) {
        return Double.isNaN(shareDown)
                ? null
                : BigDecimal.valueOf(Math.max(0, shareDown - NOISE) * MINUTES_PER_YEAR)
                        .setScale(1, RoundingMode.UP);
    }

    static boolean meets(double shareDown, double targetPercent) {
        return shareDown <= 1 - targetPercent / 100 + NOISE;
    }
}
