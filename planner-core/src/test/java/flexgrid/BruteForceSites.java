package flexgrid;

import flexgrid.model.Link;
import flexgrid.model.Mode;
import flexgrid.model.Node;
import flexgrid.model.Part;
import flexgrid.model.Part.Role;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.SiteLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The limits of the sites, for {@link BruteForce}. It knows no amplifiers. */
final class BruteForceSites {
    /** A segment, with a bit for each of its slots. */
    record Lit(Request request, String from, String to, List<String> route, int slots, Mode mode, int carriers) {
        boolean isLive() {
            return request.pinned() && !request.toBuild();
        }

        boolean endsAt(String site) {
            return from.equals(site) || to.equals(site);
        }
    }

    private final Scenario scenario;
    private final List<Node> limited;

    BruteForceSites(Scenario scenario) {
        this.scenario = scenario;
        limited = scenario.topology().nodes().stream()
                .filter(node -> !node.limits().equals(SiteLimits.NONE))
                .toList();
    }

    boolean any() {
        return !limited.isEmpty();
    }

    /** The segments must include those of all live channels. */
    boolean hold(List<Lit> all) {
        List<Lit> live = all.stream().filter(Lit::isLive).toList();
        return limited.stream().allMatch(node -> {
            String site = node.id();
            SiteLimits limits = node.limits();
            return within(limits.degrees(), all, live, lit -> degrees(site, lit))
                    && within(limits.addDropPorts(), all, live, lit -> ports(site, lit))
                    && within(limits.addDropUnits(), all, live, lit -> units(site, lit))
                    && addedWithin(
                            limits.freeWatts(),
                            site,
                            all,
                            live,
                            part -> part.watts().doubleValue())
                    && addedWithin(
                            limits.freeRackUnits(),
                            site,
                            all,
                            live,
                            part -> part.rackUnits().doubleValue());
        });
    }

    private static boolean within(Integer limit, List<Lit> all, List<Lit> live, ToDoubleFunction<List<Lit>> count) {
        return limit == null || count.applyAsDouble(all) <= Math.max(limit, count.applyAsDouble(live));
    }

    private boolean addedWithin(
            Integer free, String site, List<Lit> all, List<Lit> live, ToDoubleFunction<Part> figure) {
        return free == null
                || parts(site, all).stream().mapToDouble(figure).sum()
                        <= free + parts(site, live).stream().mapToDouble(figure).sum();
    }

    private int degrees(String site, List<Lit> lit) {
        int degrees = 0;
        for (Link link : scenario.topology().links()) {
            boolean here = link.from().equals(site) || link.to().equals(site);
            degrees += here && lit.stream().anyMatch(each -> each.route().contains(link.id())) ? 1 : 0;
        }
        return degrees;
    }

    private static int ports(String site, List<Lit> lit) {
        return lit.stream()
                .filter(each -> each.endsAt(site))
                .mapToInt(Lit::carriers)
                .sum();
    }

    private long units(String site, List<Lit> lit) {
        return IntStream.range(0, 2 * scenario.grid().slots())
                .mapToLong(index -> lit.stream()
                        .filter(each -> (each.slots() >> index / 2 & 1) != 0)
                        .filter(each -> each.request().oneWay()
                                ? site.equals(index % 2 == 0 ? each.from() : each.to())
                                : each.endsAt(site))
                        .count())
                .max()
                .orElse(0);
    }

    private List<Part> parts(String site, List<Lit> lit) {
        List<Part> parts = new ArrayList<>();
        lit.stream()
                .filter(each -> each.endsAt(site) && each.mode() != null)
                .forEach(each -> add(parts, Role.TRANSCEIVER, each.mode().part(), each.carriers()));
        List<String> ids = lit.stream().map(each -> each.request().id()).toList();
        add(
                parts,
                Role.PROTECTION_SWITCH,
                null,
                scenario.requests().stream()
                        .filter(request -> ids.contains(request.id()) && request.protection() != null)
                        .filter(request ->
                                request.from().equals(site) || request.to().equals(site))
                        .count());
        add(parts, Role.DEGREE, null, degrees(site, lit));
        scenario.catalogue()
                .first(Role.ADD_DROP)
                .ifPresent(unit -> add(parts, Role.ADD_DROP, null, (double) ports(site, lit) / unit.ports()));
        double slots = parts.stream().mapToInt(Part::shelfSlots).sum();
        scenario.catalogue()
                .first(Role.SHELF)
                .ifPresent(shelf -> add(parts, Role.SHELF, null, slots / shelf.holdsSlots()));
        return parts;
    }

    private void add(List<Part> parts, Role role, String id, double needed) {
        for (int count = 0; count < needed; count++) {
            scenario.catalogue().find(role, id).ifPresent(parts::add);
        }
    }
}
