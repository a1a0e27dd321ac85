package flexgrid.study.variant;

import flexgrid.edit.NetworkEdits;
import flexgrid.edit.Renames;
import flexgrid.edit.RequestEdits;
import flexgrid.model.Demand;
import flexgrid.model.InputException;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Request;
import flexgrid.model.Reservation;
import flexgrid.model.Scenario;
import flexgrid.model.Topology;
import flexgrid.study.QuestionChecks;
import flexgrid.study.sweep.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Changes to a scenario. Removals come first, then additions, then profits, then the settings. A node, link, request or
 * mode whose id is taken replaces the one that has it.
 *
 * @param parallelFibres the links that get a second fibre pair beside them
 * @param removeReserved the names of reservations
 */
public record VariantEdits(
        List<String> removeRequests,
        List<String> removeLinks,
        List<String> removeModes,
        List<String> removeReserved,
        List<Node> nodes,
        List<Link> links,
        List<String> parallelFibres,
        List<Request> requests,
        List<Mode> modes,
        List<Reservation> reserved,
        List<ProfitChange> profits,
        Map<Setting, String> settings) {

    public static final VariantEdits NONE = new VariantEdits(
            List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
            List.of(), List.of(), Map.of());

    /**
     * Multiplies what requests earn.
     *
     * @param requests their ids, or empty for all
     */
    public record ProfitChange(List<String> requests, BigDecimal factor) {
        public ProfitChange {
            requests = List.copyOf(requests);
        }
    }

    public VariantEdits {
        removeRequests = List.copyOf(removeRequests);
        removeLinks = List.copyOf(removeLinks);
        removeModes = List.copyOf(removeModes);
        removeReserved = List.copyOf(removeReserved);
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        parallelFibres = List.copyOf(parallelFibres);
        requests = List.copyOf(requests);
        modes = List.copyOf(modes);
        reserved = List.copyOf(reserved);
        profits = List.copyOf(profits);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    VariantEdits following(Renames renames) {
        return new VariantEdits(
                renames.requests(removeRequests),
                renames.links(removeLinks),
                renames.modes(removeModes),
                removeReserved,
                nodes.stream().map(renames::applyTo).toList(),
                links.stream().map(renames::applyTo).toList(),
                renames.links(parallelFibres),
                requests.stream().map(renames::applyTo).toList(),
                modes.stream().map(renames::applyTo).toList(),
                reserved.stream()
                        .map(area -> area.withLinks(renames.links(area.links())))
                        .toList(),
                profits.stream()
                        .map(change -> new ProfitChange(renames.requests(change.requests()), change.factor()))
                        .toList(),
                settings);
    }

    /** The edited scenario. An id that is not there is an {@link InputException}. */
    Scenario applyTo(Scenario base) {
        Scenario scenario = editReserved(editModes(editRequests(base)));
        scenario = editTopology(scenario);
        for (ProfitChange change : profits) {
            scenario = scale(scenario, change);
        }
        QuestionChecks.sound("", scenario);
        for (Map.Entry<Setting, String> setting : settings.entrySet()) {
            scenario = setting.getKey().to(setting.getValue()).apply(scenario);
        }
        QuestionChecks.sound("set", scenario);
        return scenario;
    }

    private Scenario editRequests(Scenario base) {
        QuestionChecks.known(
                "removeRequests", removeRequests, base.requestsById().keySet(), "request");
        return RequestEdits.replaceAll(base, merge(base.requests(), removeRequests, requests, Request::id));
    }

    private Scenario editModes(Scenario base) {
        if (modes.isEmpty() && removeModes.isEmpty()) {
            return base;
        }
        QuestionChecks.known(
                "removeModes",
                removeModes,
                base.editableModes().stream().map(Mode::name).toList(),
                "mode");
        List<Mode> left = merge(base.editableModes(), removeModes, modes, Mode::name);
        if (left.isEmpty()) {
            throw new InputException("removeModes", "No mode would be left. Keep or add one.");
        }
        return base.withModes(left);
    }

    private Scenario editReserved(Scenario base) {
        List<String> names = base.reserved().stream().map(Reservation::name).toList();
        QuestionChecks.known("removeReserved", removeReserved, names, "reservation named");
        Stream<Reservation> kept = base.reserved().stream().filter(each -> !removeReserved.contains(each.name()));
        return base.withReserved(Stream.concat(kept, reserved.stream()).toList());
    }

    private Scenario editTopology(Scenario base) {
        QuestionChecks.known(
                "removeLinks", removeLinks, base.topology().linksById().keySet(), "link");
        Scenario scenario = removeLinks.isEmpty()
                ? base
                : NetworkEdits.deleteLinks(
                        base, Set.copyOf(removeLinks), NetworkEdits.Rerouting.KEEP_LIVE_CHANNELS_REQUIRED);
        if (!nodes.isEmpty() || !links.isEmpty()) {
            Topology topology = scenario.topology();
            scenario = scenario.withTopology(topology.withNodes(merge(topology.nodes(), List.of(), nodes, Node::id))
                    .withLinks(merge(topology.links(), List.of(), links, Link::id)));
        }
        for (String link : parallelFibres) {
            QuestionChecks.known(
                    "parallelFibres",
                    List.of(link),
                    scenario.topology().linksById().keySet(),
                    "link");
            scenario = NetworkEdits.addParallelFibre(scenario, link);
        }
        return scenario;
    }

    private static Scenario scale(Scenario scenario, ProfitChange change) {
        QuestionChecks.known(
                "profits", change.requests(), scenario.requestsById().keySet(), "request");
        BigDecimal factor = change.factor();
        if (factor.signum() <= 0) {
            throw new InputException("profits", "The factor " + factor + " is not positive. Use one such as 1.2.");
        }
        Set<String> chosen = Set.copyOf(change.requests());
        return scenario.withRequests(scenario.requests().stream()
                .map(request -> chosen.isEmpty() || chosen.contains(request.id())
                        ? request.withDemand(scale(request.demand(), factor))
                        : request)
                .toList());
    }

    private static Demand scale(Demand demand, BigDecimal factor) {
        if (demand instanceof Demand.Width width) {
            return width.withProfitPerSlot(width.profitPerSlot().multiply(factor));
        }
        Demand.Rate rate = (Demand.Rate) demand;
        return rate.withProfitPerGbps(rate.profitPerGbps().multiply(factor));
    }

    /** An id that is given twice stays twice, so that the scenario's check names it. */
    private static <T> List<T> merge(List<T> old, List<String> removed, List<T> given, Function<T, String> id) {
        Set<String> gone = Set.copyOf(removed);
        List<T> merged = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (T item : old) {
            if (!gone.contains(id.apply(item))) {
                places.put(id.apply(item), merged.size());
                merged.add(item);
            }
        }
        for (T item : given) {
            Integer place = places.remove(id.apply(item));
            if (place == null) {
                merged.add(item);
            } else {
                merged.set(place, item);
            }
        }
        return merged;
    }
}
