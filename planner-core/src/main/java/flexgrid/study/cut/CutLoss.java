package flexgrid.study.cut;

import flexgrid.client.loads.BuiltService;
import flexgrid.model.Client;
import flexgrid.model.Demand;
import flexgrid.model.Request;
import flexgrid.model.SlotRange;
import flexgrid.study.Case;
import flexgrid.study.restoration.Impact;
import flexgrid.study.restoration.Impacts;
import flexgrid.study.restoration.ServiceImpact;
import flexgrid.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The traffic that one cut loses for good, of services and of requests.
 *
 * @param slots those of requests in slots, which have no rate
 * @param customers each once, in the order of the alphabet
 */
public record CutLoss(BigDecimal gbps, long slots, List<String> customers) {
    /** Of a case that is done. */
    public static CutLoss of(Case cut) {
        Impacts impacts = Impacts.of(cut);
        List<ServiceImpact> services = impacts.services(Impact.Fate.LOST);
        BigDecimal gbps = ServiceImpact.totalGbps(services);
        long slots = 0;
        Set<String> customers = new TreeSet<>(ServiceImpact.customers(services));
        Map<String, Request> requests = cut.result().scenario().requestsById();
        Set<String> stillUp = stillUp(cut);
        Set<String> counted = new HashSet<>();
        for (Impact impact : impacts.list()) {
            Request request = requests.get(impact.request());
            boolean lost = impact.fate() == Impact.Fate.LOST;
            if (request != null && (lost || impact.fate() == Impact.Fate.NARROWED)) {
                // What services may take of a live channel is counted with them. A built service is counted on its
                // first channel.
                BigDecimal notLost = Objects.requireNonNullElse(request.spareGbps(), BigDecimal.ZERO);
                List<Client> down = new ArrayList<>();
                for (Client client : request.clients()) {
                    if (stillUp.contains(client.id()) || (request.spareGbps() != null && !counted.add(client.id()))) {
                        notLost = notLost.add(client.gbps());
                    } else {
                        down.add(client);
                    }
                }
                customers.addAll(request.withClients(down).customers());
                if (request.demand() instanceof Demand.Rate rate) {
                    gbps = gbps.add(rate.maxGbps().subtract(notLost).max(BigDecimal.ZERO));
                } else if (request.demand() instanceof Demand.Width width) {
                    slots += width.maxSlots()
                            - (lost
                                    ? 0
                                    : request.pin().stream()
                                            .mapToInt(SlotRange::slots)
                                            .sum());
                }
            }
        }
        return new CutLoss(gbps, slots, List.copyOf(customers));
    }

    /** The services that are marked as built, and have a path on which no channel is lost. */
    private static Set<String> stillUp(Case cut) {
        Set<String> lost = Impacts.of(cut).list().stream()
                .filter(impact -> impact.fate() == Impact.Fate.LOST)
                .map(Impact::request)
                .collect(Collectors.toSet());
        return BuiltService.in(cut.result().scenario()).stream()
                .filter(built -> built.path().paths().stream().anyMatch(path -> Collections.disjoint(path, lost)))
                .map(built -> built.service().id())
                .collect(Collectors.toSet());
    }

    /** Such as "400 Gb/s and 8 slots, of Acme". */
    String text() {
        return Stream.of(
                                gbps.signum() > 0 || slots == 0 ? Words.number(gbps) + " Gb/s" : "",
                                slots > 0 ? Words.count(slots, "slot") : "")
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" and "))
                + (customers.isEmpty() ? "" : ", of " + Words.some(customers));
    }
}
