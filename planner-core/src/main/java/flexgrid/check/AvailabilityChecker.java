package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.limits.Limits;
import flexgrid.model.FailureRates;
import flexgrid.model.Link;
import flexgrid.model.Part;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.text.Location;
import org.jspecify.annotations.Nullable;

/** The figures and the targets that availability rests on. */
final class AvailabilityChecker {
    private AvailabilityChecker() {}

    /** The failure rates and the targets. */
    static void checkAll(Scenario scenario, Findings findings) {
        Entry top = findings.object(Location.Part.TOP);
        FailureRates rates = scenario.failureRates();
        Values.within(top, "failureRates.cutsPer1000Km", rates.cutsPer1000Km(), 0, Limits.CUTS_PER_YEAR, "cuts a year");
        Values.within(top, "failureRates.repairHours", rates.repairHours(), 0, Limits.REPAIR_HOURS, "hours");
        Values.within(top, "failureRates.partRepairHours", rates.partRepairHours(), 0, Limits.REPAIR_HOURS, "hours");
        Values.within(
                top,
                "failureRates.restorationMinutes",
                rates.restorationMinutes(),
                0,
                Limits.RESTORATION_MINUTES,
                "minutes");
        for (int i = 0; i < scenario.requests().size(); i++) {
            Request request = scenario.requests().get(i);
            checkTarget(findings.entry(Location.Part.REQUESTS, i, request.id()), request.availabilityTargetPercent());
        }
        for (int i = 0; i < scenario.services().size(); i++) {
            Service service = scenario.services().get(i);
            checkTarget(findings.entry(Location.Part.SERVICES, i, service.id()), service.availabilityTargetPercent());
        }
    }

    static void checkLink(Entry entry, Link link) {
        Values.within(entry, "cutsPerYear", link.cutsPerYear(), 0, Limits.CUTS_PER_YEAR, "cuts a year");
        Values.within(entry, "repairHours", link.repairHours(), 0, Limits.REPAIR_HOURS, "hours");
    }

    static void checkPart(Entry entry, Part part) {
        Values.within(entry, "mtbfHours", part.mtbfHours(), 1, Limits.MTBF_HOURS, "hours");
    }

    private static void checkTarget(Entry entry, @Nullable Double percent) {
        Values.within(
                entry,
                "availabilityTargetPercent",
                percent,
                Limits.LEAST_TARGET_PERCENT,
                100,
                "per cent, such as 99.99");
    }
}
