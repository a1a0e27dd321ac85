package flexgrid.check;

import flexgrid.check.Findings.Entry;
import flexgrid.limits.Limits;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.SiteSwitch;
import flexgrid.text.Location;
import flexgrid.text.Location.Part;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The part of {@link ScenarioChecker} that checks services, switches, client ports and spare capacity. */
final class ServiceChecker {
    private ServiceChecker() {}

    static void check(Scenario scenario, Set<String> nodes, Findings findings) {
        Set<String> sites = new HashSet<>();
        for (int i = 0; i < scenario.topology().nodes().size(); i++) {
            Node node = scenario.topology().nodes().get(i);
            if (node.siteSwitch() != null) {
                sites.add(node.id());
                checkSwitch(findings.entry(Part.NODES, i, node.id()), node.siteSwitch());
            }
        }
        for (int i = 0; i < scenario.modes().size(); i++) {
            Entry entry = findings.entry(Part.MODES, i, scenario.modes().get(i).name());
            scenario.modes().get(i).clientGbps().forEach(gbps -> Values.gbps(entry, "clientGbps", gbps));
        }
        for (int i = 0; i < scenario.requests().size(); i++) {
            Request request = scenario.requests().get(i);
            if (request.spareGbps() != null) {
                checkSpare(findings.entry(Part.REQUESTS, i, request.id()), request, request.spareGbps());
            }
        }
        Set<String> ids = new HashSet<>();
        Set<BigDecimal> rates = new HashSet<>();
        for (int i = 0; i < scenario.services().size() && !findings.full(); i++) {
            Service service = scenario.services().get(i);
            Entry entry = findings.entry(Part.SERVICES, i, service.id());
            Values.id(entry, "id", service.id(), ids, "service");
            Values.ends(entry, service.from(), service.to(), nodes);
            Values.gbps(entry, "gbps", service.gbps());
            Values.years(entry, service.years());
            Values.within(entry, "maxLatencyMs", service.maxLatencyMs(), 0, 1_000_000, "ms");
            if (service.maxSwitches() != null) {
                Values.whole(entry, "maxSwitches", service.maxSwitches(), 0, Limits.SERVICE_SITES);
            }
            rates.add(service.gbps());
            sites.addAll(List.of(service.from(), service.to()));
        }
        if (rates.size() > Limits.SERVICE_RATES) {
            findings.add(
                    Location.of(Part.SERVICES),
                    "The services have " + rates.size() + " different rates, and the limit is " + Limits.SERVICE_RATES
                            + ". Round them up to the rates of their ports, or cut bulk traffic into units.");
        }
        if (!ids.isEmpty() && sites.size() > Limits.SERVICE_SITES) {
            findings.add(
                    Location.of(Part.SERVICES),
                    Limits.tooMany("sites at which services end or can be switched", Limits.SERVICE_SITES));
        }
    }

    private static void checkSwitch(Entry entry, SiteSwitch siteSwitch) {
        if (siteSwitch.costPerGbps().signum() != 0) {
            Values.profit(entry, "switch.costPerGbps", siteSwitch.costPerGbps());
        }
        if (siteSwitch.maxGbps() != null && siteSwitch.maxGbps().signum() != 0) {
            Values.gbps(entry, "switch.maxGbps", siteSwitch.maxGbps());
        }
    }

    private static void checkSpare(Entry entry, Request request, BigDecimal spareGbps) {
        if (spareGbps.signum() == 0 || !Values.gbps(entry, "spareGbps", spareGbps)) {
            return;
        }
        if (request.oneWay()) {
            entry.add(
                    "spareGbps",
                    "The channel runs one way, and services run both. Clear its spare capacity, or make it two-way.");
        }
    }
}
