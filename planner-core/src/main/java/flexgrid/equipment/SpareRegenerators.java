package flexgrid.equipment;

import flexgrid.model.CutPlan;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Plan;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Stock;
import flexgrid.model.Transmission;
import flexgrid.routing.RoutedSegment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The regenerators that only restoration needs. After a cut, a restored lightpath may use the regenerators of any that is replaced. A
 * site has as many further transceivers of each mode as the cut that needs most.
 */
public final class SpareRegenerators {
    /**
     * Those of one mode at one site.
     *
     * @param mode empty for requests in slots, which take only ports
     * @param ends transceivers, of which a regenerator has two for each carrier
     */
    public record Spare(String site, String mode, long ends) {}

    private SpareRegenerators() {}

    /** By site, and then by mode. */
    public static List<Spare> of(Scenario scenario, Plan plan) {
        if (plan.restorations().isEmpty()) {
            return List.of();
        }
        Scenario optical = scenario.includingTrunks(plan);
        Map<String, Request> requests = optical.requestsById();
        Map<String, Link> links = optical.topology().linksById();
        Map<String, Lightpath> working = new HashMap<>();
        plan.lightpaths().forEach(lightpath -> working.put(lightpath.request(), lightpath));
        Map<List<String>, Long> most = new HashMap<>();
        for (CutPlan cut : plan.restorations()) {
            Map<List<String>, Long> needed = new HashMap<>();
            for (Lightpath restored : cut.lightpaths()) {
                Request request = requests.get(restored.request());
                Lightpath replaced = working.get(restored.request());
                if (request != null && replaced != null) {
                    count(RoutedSegment.of(links::get, request, restored), 1, needed);
                    count(RoutedSegment.of(links::get, request, replaced), -1, needed);
                }
            }
            needed.forEach((kind, ends) -> most.merge(kind, ends, Math::max));
        }
        return most.entrySet().stream()
                .filter(kind -> kind.getValue() > 0)
                .map(kind -> new Spare(kind.getKey().get(0), kind.getKey().get(1), kind.getValue()))
                .sorted(Comparator.comparing(Spare::site).thenComparing(Spare::mode))
                .toList();
    }

    /** Those that a plan need not buy: the spare ones of the plan that it is made on top of, and the cards in a site's own stock. A site and mode may be listed twice. */
    public static List<Spare> owned(Scenario scenario, Plan plan) {
        List<Spare> owned = new ArrayList<>();
        Installed.before(scenario, plan).ifPresent(built -> owned.addAll(of(scenario, built.plan())));
        PartRules rules = new PartRules(scenario);
        for (Stock stock : scenario.catalogue().stock()) {
            for (Mode mode : scenario.usableModes()) {
                if (stock.site() != null && rules.transceiver(mode.name()).id().equals(stock.part())) {
                    owned.add(new Spare(stock.site(), mode.name(), stock.count()));
                }
            }
        }
        return owned;
    }

    /** The transceivers at a leg's own ends are the same in both lightpaths, and cancel out. */
    private static void count(List<RoutedSegment> segments, int sign, Map<List<String>, Long> ends) {
        for (RoutedSegment routed : segments) {
            Transmission sent = routed.segment().transmission();
            for (String site : List.of(routed.from(), routed.to())) {
                ends.merge(
                        List.of(site, sent == null ? "" : sent.mode()),
                        (long) sign * routed.segment().carriers(),
                        Long::sum);
            }
        }
    }
}
