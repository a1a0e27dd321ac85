package flexgrid.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flexgrid.Sketch;
import flexgrid.model.ClientPlan;
import flexgrid.model.Cut;
import flexgrid.model.CutPlan;
import flexgrid.model.Disjointness;
import flexgrid.model.FailureRates;
import flexgrid.model.Leg;
import flexgrid.model.Lightpath;
import flexgrid.model.Link;
import flexgrid.model.Plan;
import flexgrid.model.Protection;
import flexgrid.model.Request;
import flexgrid.model.Scenario;
import flexgrid.model.Service;
import flexgrid.model.ServicePath;
import flexgrid.model.Topology;
import flexgrid.model.Trunk;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Every state of every cut of small networks is listed, and each request and service is judged in it by the rules of
 * docs/reference/resilience.md. Links are down for up to a fifth of the year, so that double and triple cuts weigh much.
 */
class EnumerationTest {
    private static final int SEEDS = Integer.getInteger("flexgrid.seeds", 40);

    /** One leg of the lightpath of a request or a trunk. */
    private record Hop(String id, int leg) {}

    private Random random;
    private Topology topology;
    private Map<Cut, Set<String>> cuts;
    private final Map<String, Lightpath> lit = new HashMap<>();
    private final Map<String, String> ends = new HashMap<>();
    private final Map<Cut, Map<Hop, Leg>> moved = new HashMap<>();

    @Test
    void everyFigureIsThatOfAllStates() {
        Set<ServiceClass> helped = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            random = new Random(seed);
            List.of(lit, ends, moved).forEach(Map::clear);
            drawNetwork();
            Map<String, List<List<Hop>>> paths = new HashMap<>();
            List<Request> requests = new ArrayList<>();
            List<Service> services = new ArrayList<>();
            List<Trunk> trunks = new ArrayList<>();
            List<ServicePath> rides = new ArrayList<>();
            for (String pair : List.of("AB", "BC", "AD", "DC")) {
                light(pair, pair, false);
                trunks.add(new Trunk(pair, pair.substring(0, 1), pair.substring(1), BigDecimal.TEN));
            }
            for (ServiceClass sold : ServiceClass.values()) {
                String id = "r" + sold;
                light(id, "AC", sold.twoPaths());
                requests.add(Sketch.rigid(id, "AC", 1)
                        .withProtection(sold.twoPaths() ? Protection.of(Disjointness.LINK) : null)
                        .withRestoration(sold.restored()));
                paths.put(
                        id,
                        IntStream.range(0, sold.twoPaths() ? 2 : 1)
                                .mapToObj(leg -> List.of(new Hop(id, leg)))
                                .toList());
                services.add(Service.of("s" + sold, "A", "C", 1)
                        .withProtection(sold.twoPaths() ? Disjointness.LINK : null)
                        .withRestoration(sold.restored()));
                ServicePath ride = new ServicePath(
                        "s" + sold, List.of("AB", "BC"), sold.twoPaths() ? List.of("AD", "DC") : List.of());
                rides.add(ride);
                paths.put(
                        ride.service(),
                        ride.paths().stream()
                                .map(path -> path.stream()
                                        .map(trunk -> new Hop(trunk, 0))
                                        .toList())
                                .toList());
            }
            Scenario scenario = Scenario.of(Plans.GRID, topology, requests)
                    .withServices(services)
                    .withFailureRates(FailureRates.DEFAULT.withRestorationMinutes(0));
            Plan plan = Plans.of(List.copyOf(lit.values()))
                    .withClients(new ClientPlan(trunks, rides, List.of()))
                    .withRestorations(cuts.keySet().stream().map(this::restore).toList());

            for (Availability.Row row : Availability.of(scenario, plan).rows()) {
                List<List<Hop>> own = paths.get(row.id());
                boolean restored = row.serviceClass().restored();
                Predicate<Set<Cut>> down = state -> !isUp(own, restored, state);
                double alone = own.stream()
                        .mapToDouble(path ->
                                chance(false, state -> !hitting(path, state).isEmpty()))
                        .min()
                        .orElseThrow();
                double expected = Math.min(alone, Math.max(chance(false, down), chance(true, down)));

                assertThat(row.shareDown()).as("seed %d, %s", seed, row.id()).isCloseTo(expected, within(1e-12));
                assertThat(row.lostTo())
                        .containsExactlyElementsOf(cuts.keySet().stream()
                                .filter(cut -> down.test(Set.of(cut)))
                                .toList());
                if (expected < alone - 1e-6) {
                    helped.add(row.serviceClass());
                }
            }
        }
        assertThat(helped)
                .containsOnly(ServiceClass.RESTORED, ServiceClass.PROTECTED, ServiceClass.PROTECTED_AND_RESTORED);
    }

    private void drawNetwork() {
        Topology plain = Sketch.topology("A-B", "B-C", "C-D", "D-A", "A-C", "B-D");
        List<Link> links = new ArrayList<>(plain.links());
        Collections.shuffle(links, random);
        List<List<String>> groups = List.of(List.of("x"), List.of("x", "y"), List.of("y"));
        boolean ducts = random.nextBoolean();
        topology = plain.withLinks(IntStream.range(0, links.size())
                .mapToObj(i -> links.get(i)
                        .withCutsPerYear(1.0 + random.nextInt(20))
                        .withRepairHours(1.0 + random.nextInt(88))
                        .withRiskGroups(ducts && i < groups.size() ? groups.get(i) : List.of()))
                .toList());
        cuts = Cut.all(topology);
    }

    private void light(String id, String pair, boolean twoLegs) {
        Leg working = anyLeg(pair, Set.of());
        ends.put(id, pair);
        lit.put(
                id,
                new Lightpath(
                        id,
                        working,
                        twoLegs ? anyLeg(pair, Set.copyOf(working.route().subList(0, 1))) : null,
                        null,
                        null));
    }

    /** On a random simple route that avoids some links, in one of few slots so that restorations meet. */
    private Leg anyLeg(String pair, Set<String> avoided) {
        while (true) {
            List<String> route = new ArrayList<>();
            Set<String> seen = new HashSet<>();
            String at = pair.substring(0, 1);
            while (seen.add(at) && !at.equals(pair.substring(1))) {
                String here = at;
                List<Link> ways = topology.links().stream()
                        .filter(link -> !avoided.contains(link.id())
                                && (link.from().equals(here) || link.to().equals(here)))
                        .toList();
                Link next = ways.get(random.nextInt(ways.size()));
                route.add(next.id());
                at = next.farEnd(at);
            }
            if (at.equals(pair.substring(1))) {
                return Plans.leg(random.nextInt(Plans.GRID.slots()), route);
            }
        }
    }

    /** Most of what a cut hits gets a new route. */
    private CutPlan restore(Cut cut) {
        Map<Hop, Leg> legs = new HashMap<>();
        moved.put(cut, legs);
        List<Lightpath> replaced = new ArrayList<>();
        for (Lightpath before : lit.values()) {
            Lightpath after = before;
            for (int leg = 0; leg < before.legs().size(); leg++) {
                if (crosses(before.legs().get(leg), cut) && random.nextInt(10) > 0) {
                    Leg detour = anyLeg(ends.get(before.request()), cuts.get(cut));
                    legs.put(new Hop(before.request(), leg), detour);
                    after = leg == 0 ? after.withWorking(detour) : after.withBackup(detour);
                }
            }
            if (!after.equals(before)) {
                replaced.add(after);
            }
        }
        return new CutPlan(cut, replaced, List.of());
    }

    private boolean isUp(List<List<Hop>> paths, boolean restored, Set<Cut> state) {
        if (paths.stream()
                .anyMatch(path -> hitting(path, state).isEmpty() || (restored && isRestored(path, state, Set.of())))) {
            return true;
        }
        // The first of two cuts keeps its restoration, whichever it is.
        return restored
                && paths.size() == 2
                && isRestored(paths.get(0), state, hitting(paths.get(1), state))
                && isRestored(paths.get(1), state, hitting(paths.get(0), state));
    }

    private boolean isRestored(List<Hop> path, Set<Cut> state, Set<Cut> yielding) {
        Set<Cut> hits = hitting(path, state);
        Cut cut = hits.iterator().next();
        return hits.size() == 1
                && path.stream().filter(hop -> crosses(leg(hop), cut)).allMatch(hop -> {
                    Leg detour = moved.get(cut).get(hop);
                    return detour != null
                            && state.stream()
                                    .filter(other -> !other.equals(cut))
                                    .noneMatch(other -> crosses(detour, other)
                                            || (!yielding.contains(other) && takes(other, detour)));
                });
    }

    private boolean takes(Cut cut, Leg detour) {
        return moved.get(cut).values().stream()
                .anyMatch(leg ->
                        leg.blocks().equals(detour.blocks()) && !Collections.disjoint(leg.route(), detour.route()));
    }

    private Set<Cut> hitting(List<Hop> path, Set<Cut> state) {
        Set<Cut> hits = new HashSet<>(state);
        hits.removeIf(cut -> path.stream().noneMatch(hop -> crosses(leg(hop), cut)));
        return hits;
    }

    private Leg leg(Hop hop) {
        return lit.get(hop.id).legs().get(hop.leg);
    }

    private boolean crosses(Leg leg, Cut cut) {
        return !Collections.disjoint(leg.route(), cuts.get(cut));
    }

    private double chance(boolean ductsFail, Predicate<Set<Cut>> event) {
        List<Cut> all = cuts.keySet().stream()
                .filter(cut -> ductsFail || cut.link() != null)
                .toList();
        double[] up = all.stream().mapToDouble(cut -> up(cut, ductsFail)).toArray();
        double sum = 0;
        for (int bits = 0; bits < 1 << all.size(); bits++) {
            Set<Cut> state = new HashSet<>();
            double chance = 1;
            for (int i = 0; i < all.size(); i++) {
                boolean down = (bits >> i & 1) == 1;
                chance *= down ? 1 - up[i] : up[i];
                if (down) {
                    state.add(all.get(i));
                }
            }
            sum += chance > 0 && event.test(state) ? chance : 0;
        }
        return sum;
    }

    /** A duct is up as much as its best link. A link has as its own what its ducts leave. */
    private double up(Cut cut, boolean ductsFail) {
        Map<String, Link> links = topology.linksById();
        double up = cuts.get(cut).stream()
                .map(links::get)
                .mapToDouble(link -> 1 - link.cutsPerYear() * link.repairHours() / 8760)
                .max()
                .orElseThrow();
        if (cut.link() != null && ductsFail) {
            for (String group : links.get(cut.link()).riskGroups()) {
                up /= up(Cut.ofRiskGroup(group), true);
            }
        }
        return Math.min(1, up);
    }
}
