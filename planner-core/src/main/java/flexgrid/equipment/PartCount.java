package flexgrid.equipment;

import flexgrid.equipment.Equipment.LineAmplifier;
import flexgrid.equipment.Equipment.LitFibre;
import flexgrid.equipment.Order.Place;
import flexgrid.equipment.Order.Row;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Node;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.physics.Hut;
import flexgrid.physics.LineNetwork;
import flexgrid.physics.LinkHuts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;

/** Counts parts at their places, twice over: for the whole plan, and for its live channels alone. */
final class PartCount {
    private static final Comparator<Part> BY_ROLE = Comparator.comparing(Part::role)
            .thenComparing(Part::id)
            .thenComparing(Part::cost, Comparator.nullsFirst(Comparator.naturalOrder()));

    private record Count(long all, long installed) {
        static final Count NONE = new Count(0, 0);

        static Count one(boolean installed) {
            return new Count(1, installed ? 1 : 0);
        }

        Count plus(Count other) {
            return new Count(all + other.all, installed + other.installed);
        }

        Count map(LongUnaryOperator rule) {
            return new Count(rule.applyAsLong(all), rule.applyAsLong(installed));
        }

        /** The units that hold these, at so many each. */
        Count inUnitsOf(int size) {
            return map(count -> (count + size - 1) / Math.max(1, size));
        }
    }

    private final PartRules rules;
    private final Map<Place, Map<Part, Count>> places = new LinkedHashMap<>();

    PartCount(PartRules rules) {
        this.rules = rules;
    }

    /** Puts the sites first among the rows, in the order of the nodes. */
    void addSites(List<Node> nodes) {
        nodes.forEach(node -> places.put(Place.site(node.id()), new HashMap<>()));
    }

    /** The transceivers and the add/drop units. */
    void addCarriers(Inventory inventory) {
        inventory
                .transceivers()
                .forEach(each -> add(
                        Place.site(each.end().site()), rules.transceiver(each.mode()), Count.one(each.installed())));
        rules.first(Role.ADD_DROP).ifPresent(unit -> {
            Map<String, Count> ports = new HashMap<>();
            inventory.ports().forEach(port -> ports.merge(port.end().site(), Count.one(port.installed()), Count::plus));
            ports.forEach((site, count) -> add(Place.site(site), unit, count.inUnitsOf(unit.ports())));
        });
    }

    /** The client optics and the protection switches. */
    void addClientSide(Scenario scenario, List<Lightpath> lightpaths, List<ServicePath> services) {
        Optional<Part> selector = rules.first(Role.PROTECTION_SWITCH);
        Set<String> carried = services.stream().map(ServicePath::service).collect(Collectors.toSet());
        for (Service service : scenario.services()) {
            if (carried.contains(service.id())) {
                rules.clientOptic(service.gbps())
                        .ifPresent(optic -> addPair(service.from(), service.to(), optic, false));
                if (service.protection() != null) {
                    selector.ifPresent(part -> addPair(service.from(), service.to(), part, false));
                }
            }
        }
        Set<String> served = lightpaths.stream().map(Lightpath::request).collect(Collectors.toSet());
        for (Request request : scenario.requests()) {
            if (request.protection() != null && served.contains(request.id())) {
                selector.ifPresent(part -> addPair(request.from(), request.to(), part, request.live()));
            }
        }
    }

    /** The degrees and the amplifiers. Lines are designed only if amplifiers have a part. */
    void addLines(List<LitFibre> fibres) {
        rules.first(Role.DEGREE)
                .ifPresent(degree ->
                        fibres.forEach(fibre -> add(Place.site(fibre.from()), degree, Count.one(fibre.installed()))));
        if (rules.first(Role.AMPLIFIER).isEmpty()) {
            return;
        }
        LineNetwork network = rules.network();
        Map<String, LinkHuts> huts = new HashMap<>();
        for (LitFibre fibre : fibres) {
            Link link = network.link(Objects.requireNonNull(network.along(fibre.from(), List.of(fibre.link())))[0]);
            for (LineAmplifier amplifier : Inventory.amplifiers(network, fibre)) {
                Place place = amplifier.site() != null
                        ? Place.site(amplifier.site())
                        : place(huts.computeIfAbsent(link.id(), id -> new LinkHuts(network, link))
                                .at(fibre.from(), amplifier.km()));
                add(place, rules.amplifier(amplifier.type()).orElseThrow(), Count.one(amplifier.installed()));
            }
        }
    }

    private static Place place(Hut hut) {
        return new Place(hut.name(), Place.Kind.HUT, hut.link());
    }

    /** For the cards that have been counted. */
    void addShelves() {
        rules.first(Role.SHELF)
                .ifPresent(shelf -> places.forEach((place, parts) -> {
                    Count slots = parts.entrySet().stream()
                            .map(card -> card.getValue()
                                    .map(count -> count * card.getKey().shelfSlots()))
                            .reduce(Count.NONE, Count::plus);
                    parts.merge(shelf, slots.inUnitsOf(shelf.holdsSlots()), Count::plus);
                }));
    }

    /** For all that has been counted. */
    void addSpares(BigDecimal percent) {
        Map<Part, Count> inUse = new HashMap<>();
        places.values().forEach(parts -> parts.forEach((part, count) -> inUse.merge(part, count, Count::plus)));
        BigDecimal share = percent.movePointLeft(2);
        inUse.forEach((part, count) -> add(
                Place.SPARES,
                part,
                count.map(used -> share.multiply(BigDecimal.valueOf(used))
                        .setScale(0, RoundingMode.CEILING)
                        .longValue())));
    }

    /** With nothing on hand. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        places.forEach((place, parts) -> parts.entrySet().stream()
                .filter(entry -> entry.getValue().all() > 0)
                .sorted(Map.Entry.comparingByKey(BY_ROLE))
                .forEach(entry -> rows.add(new Row(
                        place,
                        entry.getKey(),
                        entry.getValue().installed(),
                        0,
                        entry.getValue().all() - entry.getValue().installed()))));
        return rows;
    }

    private void addPair(String one, String other, Part part, boolean installed) {
        add(Place.site(one), part, Count.one(installed));
        add(Place.site(other), part, Count.one(installed));
    }

    private void add(Place place, Part part, Count count) {
        places.computeIfAbsent(place, absent -> new HashMap<>()).merge(part, count, Count::plus);
    }
}
