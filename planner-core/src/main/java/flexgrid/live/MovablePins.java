package flexgrid.live;

import flexgrid.check.PlanValidator;
import flexgrid.edit.Changes;
import flexgrid.edit.NetworkEdits;
import flexgrid.edit.RequestEdits;
import flexgrid.equipment.Equipment;
import flexgrid.equipment.Inventory;
import flexgrid.equipment.Order;
import flexgrid.model.ClientPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Node;
import flexgrid.model.Options;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.SiteLimits;
import flexgrid.objective.CustomerPriority;
import flexgrid.optics.Margins;
import flexgrid.solver.Budget;
import flexgrid.solver.engine.PlanFromLightpaths;
import flexgrid.solver.engine.SiteRoom;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The movable channels of a scenario, and the forms of that scenario in which the planners below can move them. */
final class MovablePins {
    /** Where each live channel is lit: on its pin, or where the earlier plan has moved it. */
    final Map<String, Lightpath> lit;

    final Set<String> ids = new HashSet<>();

    /** Whether the earlier plan has given one of them other transceivers than its pin. */
    final boolean swapped;

    private final Scenario scenario;
    private final Scenario unbuilt;

    MovablePins(Scenario scenario, Options options, Budget budget) {
        this.scenario = scenario;
        Scenario pins = RequestEdits.replaceAll(
                scenario.withServices(List.of()),
                scenario.requests().stream().filter(Request::live).toList());
        List<Lightpath> onPins =
                PlanFromLightpaths.completed(pins, options.live(), budget).lightpaths();
        lit = Changes.byRequest(onPins);
        Map<String, Request> requests = pins.requestsById();
        pins.requests().stream()
                .filter(request -> request.movable() && lit.containsKey(request.id()))
                .forEach(request -> ids.add(request.id()));
        // The sites' limits count what all live channels have installed, so one channel alone is judged without them.
        Scenario unlimited = NetworkEdits.withLimits(pins, node -> SiteLimits.NONE);
        List<Lightpath> moved = withinLimits(
                pins,
                options.live().stream()
                        .filter(lightpath -> ids.contains(lightpath.request())
                                && !Changes.areAlike(lightpath, Objects.requireNonNull(lit.get(lightpath.request()))))
                        .filter(lightpath -> isValid(unlimited, requests, lightpath, true))
                        .toList(),
                onPins);
        swapped = !moved.stream().allMatch(lightpath -> isValid(unlimited, requests, lightpath, false));
        lit.putAll(Changes.byRequest(moved));
        unbuilt = pinned(withNothingInstalled(pins, onPins), moved);
    }

    /** All of some moves, if the sites hold them together with the other channels; otherwise those that are valid alone. */
    private static List<Lightpath> withinLimits(Scenario pins, List<Lightpath> moved, List<Lightpath> onPins) {
        if (moved.isEmpty() || !pins.topology().hasSiteLimits()) {
            return moved;
        }
        Map<String, Lightpath> all = Changes.byRequest(onPins);
        all.putAll(Changes.byRequest(moved));
        Map<String, Request> requests = pins.requestsById();
        return PlanValidator.faults(
                                pins,
                                all.values().stream().map(Margins::removedFrom).toList(),
                                Provenance.UNKNOWN.withSwapsCards(true))
                        .isEmpty()
                ? moved
                : moved.stream()
                        .filter(lightpath -> isValid(pins, requests, lightpath, true))
                        .toList();
    }

    private static boolean isValid(Scenario pins, Map<String, Request> requests, Lightpath lightpath, boolean swaps) {
        return PlanValidator.faults(
                        RequestEdits.replaceAll(
                                pins, List.of(Objects.requireNonNull(requests.get(lightpath.request())))),
                        List.of(Margins.removedFrom(lightpath)),
                        Provenance.UNKNOWN.withSwapsCards(swaps))
                .isEmpty();
    }

    /** The scenario in which every pin is still to build, and the sites have that much more room. It has the same plans. */
    private Scenario withNothingInstalled(Scenario pins, List<Lightpath> onPins) {
        Scenario toBuild =
                RequestEdits.change(scenario, pins.requestsById().keySet(), request -> request.withToBuild(true));
        Optional<SiteRoom> room = SiteRoom.beside(pins, onPins);
        if (room.isEmpty()) {
            return toBuild;
        }
        Inventory inventory = Inventory.of(pins, onPins);
        Map<String, Long> degrees =
                inventory.fibres().collect(Collectors.groupingBy(Equipment.LitFibre::from, Collectors.counting()));
        Map<String, Long> ports = inventory
                .ports()
                .collect(Collectors.groupingBy(port -> port.end().site(), Collectors.counting()));
        Map<Order.Place, List<Order.Row>> rows =
                Order.of(pins, onPins).rows().stream().collect(Collectors.groupingBy(Order.Row::place));
        List<Node> nodes = new ArrayList<>();
        for (Node node : scenario.topology().nodes()) {
            SiteLimits limits = node.limits();
            List<Order.Row> parts = rows.getOrDefault(Order.Place.site(node.id()), List.of());
            nodes.add(node.withLimits(limits.withDegrees(atLeast(limits.degrees(), degrees.getOrDefault(node.id(), 0L)))
                    .withAddDropPorts(atLeast(limits.addDropPorts(), ports.getOrDefault(node.id(), 0L)))
                    .withAddDropUnits(
                            atLeast(limits.addDropUnits(), room.get().addDrops().units(nodes.size())))
                    .withFreeWatts(plus(limits.freeWatts(), parts.stream().map(Order.Row::watts)))
                    .withFreeRackUnits(
                            plus(limits.freeRackUnits(), parts.stream().map(Order.Row::rackUnits)))));
        }
        return toBuild.withTopology(scenario.topology().withNodes(nodes));
    }

    private static @Nullable Integer atLeast(@Nullable Integer limit, long installed) {
        return limit == null ? null : Integer.valueOf((int) Math.max(limit, installed));
    }

    private static @Nullable Integer plus(@Nullable Integer free, Stream<BigDecimal> installed) {
        return free == null
                ? null
                : Integer.valueOf(installed
                        .reduce(BigDecimal.valueOf(free), BigDecimal::add)
                        .setScale(0, RoundingMode.CEILING)
                        .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                        .intValue());
    }

    private static Scenario pinned(Scenario scenario, List<Lightpath> places) {
        Map<String, Lightpath> byRequest = Changes.byRequest(places);
        return RequestEdits.change(
                scenario,
                byRequest.keySet(),
                request -> RequestEdits.held(
                                RequestEdits.unpinned(request), Objects.requireNonNull(byRequest.get(request.id())))
                        .withMovable(request.movable()));
    }

    List<Lightpath> lightpaths() {
        return lit.values().stream()
                .filter(lightpath -> ids.contains(lightpath.request()))
                .toList();
    }

    /** Those of a plan's lightpaths that are of movable channels, and lie elsewhere. */
    List<Lightpath> movedIn(Plan plan) {
        return plan.lightpaths().stream()
                .filter(lightpath -> ids.contains(lightpath.request())
                        && !Changes.areAlike(lightpath, Objects.requireNonNull(lit.get(lightpath.request()))))
                .toList();
    }

    /** The scenario in which some have new places, and none can move. */
    Scenario fixed(List<Lightpath> moved) {
        return RequestEdits.change(
                pinned(unbuilt, moved), unbuilt.requestsById().keySet(), request -> request.withMovable(false));
    }

    /**
     * The scenario for a search that may move all but some. A channel that earlier services ride keeps its route, on which their
     * protection and latency rest, and has the highest of their priorities.
     */
    Scenario free(Collection<String> stuck, ClientPlan earlier) {
        Map<String, Service> services = scenario.servicesById();
        Map<String, List<Map<String, String>>> riders = new HashMap<>();
        for (ServicePath path : earlier.services()) {
            Service service = services.get(path.service());
            path.hops()
                    .filter(hop -> service != null)
                    .forEach(hop -> riders.computeIfAbsent(hop, id -> new ArrayList<>())
                            .add(Objects.requireNonNull(service).tags()));
        }
        return RequestEdits.change(fixed(List.of()), ids, request -> {
            Request free = request.withMovable(!stuck.contains(request.id()));
            List<Map<String, String>> tags = riders.get(request.id());
            return tags == null ? free : ridden(free, tags);
        });
    }

    private Request ridden(Request request, List<Map<String, String>> riders) {
        Set<String> others = new LinkedHashSet<>(scenario.topology().linksById().keySet());
        Objects.requireNonNull(lit.get(request.id()))
                .legs()
                .forEach(leg -> leg.route().forEach(others::remove));
        Map<String, String> tags = new HashMap<>(request.tags());
        CustomerPriority.highest(riders.stream())
                .ifPresent(priority -> tags.put(
                        CustomerPriority.TAG,
                        Integer.toString(Math.min(
                                priority,
                                CustomerPriority.highest(CustomerPriority.tagsOf(request))
                                        .orElse(priority)))));
        return RequestEdits.alsoAvoiding(request, others).withTags(tags);
    }

    /** Options whose earlier lightpaths include those of the movable channels, some of them in new places. */
    Options withLit(Options options, List<Lightpath> moved) {
        Map<String, Lightpath> live = Changes.byRequest(options.live());
        live.putAll(Changes.byRequest(lightpaths()));
        live.putAll(Changes.byRequest(moved));
        return options.withLive(List.copyOf(live.values()));
    }
}
