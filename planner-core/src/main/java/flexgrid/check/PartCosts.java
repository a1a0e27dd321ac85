package flexgrid.check;

import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.PartCatalogue;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Transmission;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LinkHuts;
import flexgrid.physics.Stage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/** The validator's own count of the parts of a plan whose lightpaths are valid. */
final class PartCosts {
    private final Scenario scenario;
    private final PartCatalogue catalogue;
    private final Map<String, Link> links;
    private final Map<String, Part> cards = new HashMap<>();
    private final Map<String, Long> ports = new HashMap<>();
    private final Set<String> lit = new HashSet<>();
    private final Map<Part, Long> counts = new HashMap<>();
    /** By a node's id, or by a hut's link and name. */
    private final Map<List<String>, Long> shelfSlots = new HashMap<>();

    private BigDecimal carriers = BigDecimal.ZERO;

    private PartCosts(Scenario scenario) {
        this.scenario = scenario;
        catalogue = scenario.catalogue();
        links = scenario.topology().linksById();
        for (Mode mode : scenario.usableModes()) {
            BigDecimal pair = Objects.requireNonNullElse(mode.cost(), BigDecimal.ZERO);
            cards.put(
                    mode.name(),
                    catalogue
                            .find(Role.TRANSCEIVER, mode.part())
                            .orElse(Part.of(mode.name(), Role.TRANSCEIVER, 0))
                            .withCost(pair.divide(BigDecimal.valueOf(2))));
        }
    }

    /** The cost of all parts and spares, less that of the working transceivers. The scenario includes the plan's trunks. */
    static BigDecimal beyondCarriers(
            Scenario scenario, Plan plan, Map<RestorationValidator.SpareEnd, Long> spare, Set<String> restoredOn) {
        if (scenario.catalogue().addsNothing() && spare.isEmpty()) {
            return BigDecimal.ZERO;
        }
        PartCosts costs = new PartCosts(scenario);
        Map<String, Request> requests = scenario.requestsById();
        plan.lightpaths()
                .forEach(lightpath ->
                        costs.addLightpath(Objects.requireNonNull(requests.get(lightpath.request())), lightpath));
        costs.addServices(plan);
        BigDecimal inUse = costs.carriers;
        spare.forEach(
                (end, count) -> LongStream.range(0, count).forEach(each -> costs.addEnd(end.site(), end.segment())));
        costs.lit.addAll(restoredOn);
        costs.addLinks();
        return costs.total().subtract(inUse);
    }

    private void addLightpath(Request request, Lightpath lightpath) {
        for (Leg leg : lightpath.legs()) {
            String at = request.from();
            for (Segment segment : lightpath.segments(leg)) {
                addEnd(at, segment);
                for (String link : segment.route()) {
                    lit.add(link);
                    at = Objects.requireNonNull(links.get(link)).farEnd(at);
                }
                addEnd(at, segment);
            }
        }
        if (request.protection() != null) {
            addAtBoth(request.from(), request.to(), catalogue.first(Role.PROTECTION_SWITCH));
        }
    }

    private void addEnd(String site, Segment segment) {
        Transmission sent = segment.transmission();
        long count = sent == null ? segment.blocks().size() : sent.carriers();
        ports.merge(site, count, Long::sum);
        if (sent != null) {
            Part card = Objects.requireNonNull(cards.get(sent.mode()));
            add(List.of(site), card, count);
            carriers = carriers.add(cost(card, count));
        }
    }

    private void addServices(Plan plan) {
        Map<String, Service> services = new HashMap<>();
        scenario.services().forEach(service -> services.put(service.id(), service));
        Map<BigDecimal, Optional<Part>> optics = new HashMap<>();
        for (ServicePath path : plan.clients().services()) {
            Service service = Objects.requireNonNull(services.get(path.service()));
            addAtBoth(service.from(), service.to(), optics.computeIfAbsent(service.gbps(), this::optic));
            if (!path.backupTrunks().isEmpty()) {
                addAtBoth(service.from(), service.to(), catalogue.first(Role.PROTECTION_SWITCH));
            }
        }
    }

    private Optional<Part> optic(BigDecimal gbps) {
        return catalogue.parts().stream()
                .filter(part -> part.role() == Role.CLIENT_OPTIC
                        && (part.gbps() == null || part.gbps().compareTo(gbps) >= 0))
                .min(Comparator.comparingDouble(part ->
                        part.gbps() == null ? Double.MAX_VALUE : part.gbps().doubleValue()));
    }

    private void addLinks() {
        LineNetwork network = catalogue.first(Role.AMPLIFIER).isEmpty() ? null : new LineNetwork(scenario);
        for (String id : lit) {
            Link link = Objects.requireNonNull(links.get(id));
            addAtBoth(link.from(), link.to(), catalogue.first(Role.DEGREE));
            if (network != null && (link.lengthKm() != null || link.forward() != null || link.backward() != null)) {
                LinkHuts huts = new LinkHuts(network, link);
                addAmplifiers(network, link, link.from(), huts);
                addAmplifiers(network, link, link.to(), huts);
            }
        }
    }

    private void addAmplifiers(LineNetwork network, Link link, String from, LinkHuts huts) {
        List<Stage> stages = network.line(Objects.requireNonNull(network.along(from, List.of(link.id())))[0])
                .stages();
        long spans = stages.stream().filter(Stage.Fibre.class::isInstance).count();
        long passed = 0;
        double km = 0;
        for (Stage stage : stages) {
            if (stage instanceof Stage.Fibre fibre) {
                passed++;
                km += fibre.lengthKm();
            } else if (stage instanceof Stage.Amplifier amplifier) {
                List<String> place = passed == 0 || passed == spans
                        ? List.of(passed == 0 ? from : link.farEnd(from))
                        : List.of(link.id(), huts.at(from, km).name());
                for (Stage.Amplifier each : amplifier.eachBand()) {
                    add(
                            place,
                            catalogue
                                    .find(Role.AMPLIFIER, each.model().type().part())
                                    .orElseThrow(),
                            1);
                }
            }
        }
    }

    private BigDecimal total() {
        catalogue
                .first(Role.ADD_DROP)
                .ifPresent(unit ->
                        ports.forEach((site, count) -> add(List.of(site), unit, units(count, unit.ports()))));
        catalogue
                .first(Role.SHELF)
                .ifPresent(shelf -> shelfSlots
                        .values()
                        .forEach(slots -> counts.merge(shelf, units(slots, shelf.holdsSlots()), Long::sum)));
        BigDecimal total = BigDecimal.ZERO;
        for (Map.Entry<Part, Long> used : counts.entrySet()) {
            long spares = catalogue
                    .sparesPercent()
                    .multiply(BigDecimal.valueOf(used.getValue()))
                    .divide(BigDecimal.valueOf(100), 0, RoundingMode.UP)
                    .longValue();
            total = total.add(cost(used.getKey(), used.getValue() + spares));
        }
        return total;
    }

    private static long units(long needed, int each) {
        return needed / each + (needed % each == 0 ? 0 : 1);
    }

    private static BigDecimal cost(Part part, long count) {
        return Objects.requireNonNull(part.cost()).multiply(BigDecimal.valueOf(count));
    }

    private void addAtBoth(String one, String other, Optional<Part> part) {
        part.ifPresent(each -> List.of(one, other).forEach(site -> add(List.of(site), each, 1)));
    }

    private void add(List<String> place, Part part, long count) {
        counts.merge(part, count, Long::sum);
        shelfSlots.merge(place, count * part.shelfSlots(), Long::sum);
    }
}
