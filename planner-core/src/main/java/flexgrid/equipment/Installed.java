package flexgrid.equipment;

import flexgrid.model.ClientPlan;
import flexgrid.model.CutPlan;
import flexgrid.model.EarlierPlan;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Provenance;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Segment;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Trunk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What was built before a plan that was made on top of something: the earlier lightpaths and services, and the channels that have been
 * pinned as live since. A lightpath whose request, links or mode are gone is passed over.
 *
 * @param scenario with a request for each of the lightpaths
 * @param plan only its lightpaths, trunks, services and cuts mean anything
 */
record Installed(Scenario scenario, Plan plan) {
    /** Empty if only the scenario's live channels are installed, on their pins. */
    static Optional<Installed> before(Scenario scenario, Plan plan) {
        EarlierPlan earlier = plan.provenance().earlier();
        if (earlier == null) {
            return Optional.empty();
        }
        Plan before = plan.withClients(earlier.clients()).withProvenance(Provenance.UNKNOWN);
        Scenario known = scenario.includingTrunks(before);
        Map<String, Request> requests = known.requestsById();
        Map<String, Link> links = known.topology().linksById();
        Set<String> modes = known.usableModes().stream().map(Mode::name).collect(Collectors.toSet());
        Predicate<Lightpath> stands = lightpath -> {
            Request request = requests.get(lightpath.request());
            return request != null
                    && lightpath.legs().stream().allMatch(leg -> joinsEnds(request, leg, links))
                    && lightpath.segments().stream()
                            .map(Segment::transmission)
                            .allMatch(sent -> sent == null || modes.contains(sent.mode()));
        };
        Map<String, Lightpath> lit = new LinkedHashMap<>();
        earlier.lightpaths().stream().filter(stands).forEach(lightpath -> lit.put(lightpath.request(), lightpath));
        for (Lightpath lightpath : plan.lightpaths()) {
            Request request = requests.get(lightpath.request());
            if (request != null
                    && request.live()
                    && (!lit.containsKey(request.id()) || request.isPinnedTo(lightpath))) {
                lit.put(request.id(), lightpath);
            }
        }
        Set<String> services = scenario.services().stream().map(Service::id).collect(Collectors.toSet());
        List<ServicePath> paths = earlier.clients().services().stream()
                .filter(path -> services.contains(path.service()) && path.hops().allMatch(lit::containsKey))
                .toList();
        List<Trunk> trunks = earlier.clients().trunks().stream()
                .filter(trunk -> lit.containsKey(trunk.id()))
                .toList();
        List<CutPlan> cuts = earlier.restorations().stream()
                .map(cut -> new CutPlan(
                        cut.cut(), cut.lightpaths().stream().filter(stands).toList(), List.of()))
                .toList();
        return Optional.of(new Installed(
                scenario,
                before.withLightpaths(List.copyOf(lit.values()))
                        .withRestorations(cuts)
                        .withClients(new ClientPlan(trunks, paths, List.of()))));
    }

    private static boolean joinsEnds(Request request, Leg leg, Map<String, Link> links) {
        String at = request.from();
        for (String id : leg.route()) {
            Link link = links.get(id);
            if (link == null || !(link.from().equals(at) || link.to().equals(at))) {
                return false;
            }
            at = link.farEnd(at);
        }
        return at.equals(request.to());
    }

    /** A part that was at a place serves there for whatever needs one. */
    List<Order.Row> countedIn(List<Order.Row> rows) {
        Map<List<Object>, Long> left = new HashMap<>();
        Order.of(scenario, plan)
                .rows()
                .forEach(row -> left.merge(List.of(row.place(), row.part().id()), row.count(), Long::sum));
        List<Order.Row> counted = new ArrayList<>();
        for (Order.Row row : rows) {
            long installed = Stocks.take(left, List.of(row.place(), row.part().id()), row.count());
            counted.add(new Order.Row(row.place(), row.part(), installed, 0, row.count() - installed));
        }
        return counted;
    }

    /** The same for transceivers, of which modes with one part share theirs. */
    List<BillOfMaterials.Item> countedInBill(List<BillOfMaterials.Item> items) {
        Map<String, String> cards = new HashMap<>();
        scenario.modes().forEach(mode -> cards.put(mode.name(), Objects.requireNonNullElse(mode.part(), mode.name())));
        Function<BillOfMaterials.Item, List<Object>> key =
                item -> List.of(item.site(), cards.getOrDefault(item.mode(), item.mode()));
        Map<List<Object>, Long> left = new HashMap<>();
        BillOfMaterials.of(scenario, plan)
                .items()
                .forEach(item -> left.merge(key.apply(item), item.count(), Long::sum));
        List<BillOfMaterials.Item> counted = new ArrayList<>();
        for (BillOfMaterials.Item item : items) {
            long installed = Stocks.take(left, key.apply(item), item.count());
            counted.add(new BillOfMaterials.Item(
                    item.site(),
                    item.regenerator(),
                    item.mode(),
                    installed,
                    item.count() - installed,
                    item.unitCost()));
        }
        return counted;
    }

    Set<String> links() {
        return Inventory.of(scenario, plan)
                .fibres()
                .map(Equipment.LitFibre::link)
                .collect(Collectors.toSet());
    }
}
